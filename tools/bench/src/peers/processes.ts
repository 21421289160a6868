// Peers that are timed inside processes of their own. One is Python, and WebAssembly would slow
// every typed array in this one.

import { execFileSync } from 'node:child_process';
import { referenceFolder } from '@fourspice/conformance/reference';
import { repositoryPath } from '@fourspice/test-support/paths';
import type { Samples } from '../measure';
import type { Inputs, Workload } from '../workload';

export interface Job extends Omit<Inputs, 'numbers'>, Pick<Workload, 'routine' | 'kernels'> {
  readonly numbers: number[];
}

const BOTH_HAVE = 'spkezr spkpos pxform sxform str2et et2utc subpnt';
const TSPICE = [process.execPath, repositoryPath('tools/bench/dist/tspice-loops.js')];

const PEERS = [
  { command: [...TSPICE, 'node'], routines: `${BOTH_HAVE} sincpt` },
  { command: [...TSPICE, 'wasm'], routines: `${BOTH_HAVE} sincpt` },
  {
    command: ['python3', repositoryPath('tools/bench/python/cyice_loops.py')],
    routines: `${BOTH_HAVE} reclat latcyl`,
  },
];

/** The times of tspice's add-on, its WebAssembly and SpiceyPy's cyice, where they have the routine. */
export function timeOtherPeers(
  { routine, kernels }: Workload,
  inputs: Inputs,
): (Samples | undefined)[] {
  const job: Job = { ...inputs, routine, kernels, numbers: [...inputs.numbers] };
  const options = {
    input: JSON.stringify(job),
    env: { ...process.env, PYTHONPATH: referenceFolder() },
  };
  return PEERS.map(({ command: [program, ...argv], routines }) =>
    routines.split(' ').includes(routine)
      ? (JSON.parse(execFileSync(program, argv, options).toString()) as Samples)
      : undefined,
  );
}
