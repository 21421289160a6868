import {
  createContext,
  loadedKernels,
  loadKernel,
  mountKernel,
  SpiceError,
  type Context,
} from '@fourspice/core';
import { metaKernelFiles } from '@fourspice/core/internal';

export interface KernelFile {
  readonly name: string;
  readonly bytes: ArrayBuffer;
}

/** A kernel's type where it loaded, or else the reason why not. */
export interface KernelStatus {
  readonly name: string;
  readonly type?: string;
  readonly error?: string;
}

/** The paths that `file` lists, if it is a sound meta-kernel. */
function pathsListedBy({ name, bytes }: KernelFile): string[] {
  const context = createContext();
  try {
    mountKernel(context, name, bytes);
    return metaKernelFiles(context, name) ?? [];
  } catch (error) {
    // Loading the file reports its fault.
    if (error instanceof SpiceError) return [];
    throw error;
  }
}

/** The samples and the user's kernels, ready to be loaded into any number of contexts. */
export class KernelSet {
  readonly statuses: KernelStatus[] = [];
  private readonly mounts: KernelFile[];
  private readonly loadable: string[] = [];

  constructor(
    private readonly samples: readonly KernelFile[],
    own: readonly KernelFile[],
  ) {
    const listed = own.map(pathsListedBy);
    // A dropped file has no folder, so a meta-kernel finds it by the last part of a path.
    const atListedPaths = listed.flat().flatMap((path) => {
      const file = own.find(({ name }) => name === path.split(/[/\\]/).at(-1));
      return file ? [{ name: path, bytes: file.bytes }] : [];
    });
    this.mounts = [...own, ...atListedPaths];
    const context = this.newContext();
    // Meta-kernels go last, so that their order sets the priority.
    const metaKernels = own.filter((_, i) => listed[i].length > 0);
    const others = own.filter((file) => !metaKernels.includes(file));
    for (const { name } of [...others, ...metaKernels]) this.statuses.push(this.add(context, name));
  }

  get hasOwnKernels(): boolean {
    return this.loadable.length > 0;
  }

  newContext(): Context {
    const context = createContext();
    for (const { name, bytes } of this.samples) {
      mountKernel(context, name, bytes);
      loadKernel(context, name);
    }
    for (const { name, bytes } of this.mounts) mountKernel(context, name, bytes);
    for (const name of this.loadable) loadKernel(context, name);
    return context;
  }

  private add(context: Context, name: string): KernelStatus {
    const position = loadedKernels(context).length;
    try {
      loadKernel(context, name);
    } catch (error) {
      if (!(error instanceof SpiceError)) throw error;
      const reason = error.long.replace(/Call fetchKernel.*? first\./, 'Add that file too.');
      return { name, error: `${reason} ${error.short}` };
    }
    this.loadable.push(name);
    return { name, type: loadedKernels(context)[position].type };
  }
}
