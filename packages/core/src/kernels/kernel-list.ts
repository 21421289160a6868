import type { Assignment } from '../files/assignments';
import { contextState, type Context } from './context';
import type { Variables } from './pool';

/** `PCK` is a binary PCK; a text PCK is `TEXT`. */
export type KernelType = 'SPK' | 'CK' | 'PCK' | 'DSK' | 'EK' | 'TEXT' | 'META';

/** A kernel that `loadKernel` has loaded. */
export interface LoadedKernel {
  readonly name: string;
  readonly type: KernelType;
  /** The meta-kernel that listed it, if one did. */
  readonly metaKernel: string | undefined;
  /** The number that SPICE's low-level routines know a binary kernel by; 0 for a text kernel. */
  readonly handle: number;
}

export interface KernelEntry {
  readonly kernel: LoadedKernel;
  readonly parent: KernelEntry | undefined;
  /** Kept so that the pool can be rebuilt without the file, which may have changed since. */
  readonly assignments: readonly Assignment[];
  /** Kept by the first rebuild, unless a `+=` makes them depend on the kernels before. */
  changes?: Variables;
}

/** One entry for each load, oldest first. */
export const kernelListOf = contextState(() => ({ entries: [] as KernelEntry[] }));

/**
 * The loaded kernels in the order of loading. `types` is a list such as `'SPK CK'`.
 * SPICE: `ktotal`, `kdata`.
 */
export function loadedKernels(context: Context, types = 'ALL'): LoadedKernel[] {
  const wanted = types.toUpperCase().split(/\s+/);
  const kernels = kernelListOf(context).entries.map(({ kernel }) => kernel);
  return wanted.includes('ALL') ? kernels : kernels.filter(({ type }) => wanted.includes(type));
}

/** The kernel that was loaded under exactly this name. SPICE: `kinfo`. */
export function findLoadedKernel(context: Context, name: string): LoadedKernel | undefined {
  const wanted = name.trimEnd();
  return kernelListOf(context).entries.find(({ kernel }) => kernel.name === wanted)?.kernel;
}
