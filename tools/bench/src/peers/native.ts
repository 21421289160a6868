import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { cspiceLibraryPath, Toolkit } from '@fourspice/conformance/reference';
import { repositoryPath } from '@fourspice/test-support/paths';
import koffi from 'koffi';
import type { Batch, Inputs, Workload } from '../workload';

/** CSPICE N0067, called from loops in C so that nothing else is in the timing. */
export class NativePeer {
  private readonly toolkit = new Toolkit();
  private readonly loops: koffi.IKoffiLib;

  constructor() {
    const library = cspiceLibraryPath();
    const built = repositoryPath('.cache', 'loops.so');
    const source = repositoryPath('tools/bench/native/loops.c');
    execFileSync(
      'cc',
      ['-O2', '-shared', '-fPIC', '-o', built, source, library, `-Wl,-rpath,${dirname(library)}`],
      { stdio: 'inherit' },
    );
    this.loops = koffi.load(built);
  }

  prepare({ routine, kernels }: Workload, { count, numbers, names }: Inputs): Batch {
    this.toolkit.outputs('kclear', {});
    for (const kernel of kernels) this.toolkit.load(kernel);
    const loop = this.loops.func(`double ${routine}(int, const double *, const void *)`);
    // The strings are laid out once, ahead of the timing.
    const bytes = Buffer.from(`${names.join('\0')}\0`);
    const storage = koffi.alloc('uint8', bytes.length);
    bytes.copy(Buffer.from(koffi.view(storage, bytes.length)));
    let next = koffi.address(storage);
    const pointers = BigUint64Array.from([...names, ''], (name) => {
      const start = next;
      next += BigInt(Buffer.byteLength(name) + 1);
      return start;
    });
    return () => loop(count, numbers, pointers) as number;
  }
}
