// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as args from '../arguments';
import type { Input } from '../types';

/**
 * Loads a kernel, or a meta-kernel and the kernels that it lists.
 * @param file - string, or n of them
 */
export function cspice_furnsh(file: Input<string | readonly string[]>): void {
  if (args.isVectorized(file, 0)) return furnshVectorized(file);
  try {
    const fileArg = args.readString(file, 'file');
    core.loadKernel(core.currentContext(), fileArg);
  } catch (error) {
    throw args.raise(error, 'cspice_furnsh');
  }
}

function furnshVectorized(file: Input<string | readonly string[]>): void {
  let at = -1;
  try {
    const fileList = args.readList(file, 'file');
    const length = fileList.length;
    for (at = 0; at < length; at++) {
      const fileArg = args.readString(fileList[at], 'file');
      core.loadKernel(core.currentContext(), fileArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_furnsh', at);
  }
}
