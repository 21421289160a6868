import { execFileSync } from 'node:child_process';
import { referenceFolder } from '@fourspice/conformance/reference';
import { repositoryPath } from '@fourspice/test-support/paths';
import type { Samples } from '../measure';
import type { Inputs, Workload } from '../workload';

const ROUTINES = 'spkezr spkpos pxform sxform str2et et2utc subpnt reclat latcyl'.split(' ');

/** SpiceyPy's vectorized Cython layer, timed inside its own process. */
export function timeCyice(
  { routine, kernels }: Workload,
  { numbers, names }: Inputs,
): Samples | undefined {
  if (!ROUTINES.includes(routine)) return undefined;
  const output = execFileSync('python3', [repositoryPath('tools/bench/python/cyice_loops.py')], {
    input: JSON.stringify({ routine, kernels, names, numbers: [...numbers] }),
    env: { ...process.env, PYTHONPATH: referenceFolder() },
  });
  return JSON.parse(output.toString()) as Samples;
}
