// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input } from '../types';

/** Loads a kernel, or a meta-kernel and the kernels that it lists. */
export function FURNSH(FILE: Input<string>): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(FILE, 'FILE');
    core.loadKernel(core.currentContext(), fileArg);
  } catch (error) {
    internal.signal(error, 'FURNSH');
  }
}
