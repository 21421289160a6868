import type { Context } from '../../kernels/context';
import { findLoadedKernel, loadedKernels, type LoadedKernel } from '../../kernels/kernel-list';

/** A loaded kernel under SPICE's names, with blanks where there is none. */
interface KernelRecord {
  readonly file: string;
  readonly filtyp: string;
  readonly srcfil: string;
  readonly handle: number;
  readonly found: boolean;
}

function recordOf(kernel: LoadedKernel | undefined): KernelRecord {
  if (!kernel) return { file: '', filtyp: '', srcfil: '', handle: 0, found: false };
  const { name, type, metaKernel = '', handle } = kernel;
  return { file: name, filtyp: type, srcfil: metaKernel, handle, found: true };
}

export function nthKernelRecord(context: Context, index: number, types: string): KernelRecord {
  return recordOf(loadedKernels(context, types)[index]);
}

export function kernelRecord(context: Context, name: string): KernelRecord {
  return recordOf(findLoadedKernel(context, name));
}
