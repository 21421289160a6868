import { Random } from '@fourspice/conformance/random';
import type { Target, Trial } from '../trial';
import { extremeArguments } from './arguments';
import * as binaryKernels from './binary-kernels';
import * as programs from './programs';
import * as strings from './strings';
import * as textKernels from './text-kernels';

const TARGETS: Record<string, Target> = {
  ...textKernels,
  ...binaryKernels,
  ...strings,
  ...programs,
  extremeArguments,
};

/** The input with this number. The targets take turns, unless `only` names one. */
export function trialAt(seed: string, index: number, only?: string): Trial & { target: string } {
  const names = Object.keys(TARGETS);
  const target = only ?? names[index % names.length];
  if (!names.includes(target)) throw new Error(`The targets are ${names.join(', ')}.`);
  return { target, ...TARGETS[target](new Random(`${index}/${seed}`)) };
}
