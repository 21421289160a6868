// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';

/** Loads a kernel, or a meta-kernel and the kernels that it lists. */
export function furnsh_c(file: string): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(file, 'file');
    core.loadKernel(core.currentContext(), fileArg);
  } catch (error) {
    internal.signal(error, 'furnsh_c');
  }
}
