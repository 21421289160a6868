import { SpiceError } from '../errors/spice-error';
import { combineVectorsN } from './general-vectors';
import type { ReadonlyVector, Vector } from './types';

function centralWeight(step: number): number {
  if (step !== 0) return 0.5 / step;
  throw new SpiceError('SPICE(DIVIDEBYZERO)', 'The step of a difference quotient cannot be zero.');
}

/** The derivative of an `n`-vector, from its values `step` before and after. SPICE: `qderiv`. */
export function centralDifference(
  before: ReadonlyVector,
  after: ReadonlyVector,
  step: number,
  n: number,
  out: Vector,
): Vector {
  const weight = centralWeight(step);
  return combineVectorsN(weight, after, -weight, before, n, out);
}

/** The derivative of `f` at `x`, from its values `step` before and after. SPICE: `uddf`. */
export function numericalDerivative(f: (x: number) => number, x: number, step: number): number {
  const weight = centralWeight(step);
  const before = f(x - step);
  return weight * f(x + step) - weight * before;
}

/** Whether `numericalDerivative` is negative. SPICE: `uddc`. */
export function isDecreasing(f: (x: number) => number, x: number, step: number): boolean {
  return numericalDerivative(f, x, step) < 0;
}
