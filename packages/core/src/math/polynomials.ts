import { SpiceError } from '../errors/spice-error';
import { copyVectorN } from './general-vectors';
import { largestOf } from './magnitude';
import type { ReadonlyVector, Vector } from './types';

/**
 * The value at `t` of the polynomial whose constant term is first in `coefficients`, then its first
 * `order` derivatives. SPICE: `polyds`.
 */
export function polynomialDerivatives(
  coefficients: ReadonlyVector,
  degree: number,
  order: number,
  t: number,
  out: Vector,
): Vector {
  const source = out === coefficients ? copyVectorN(coefficients, degree + 1, []) : coefficients;
  for (let i = 0; i <= order; i++) out[i] = 0;
  for (let k = degree; k >= 0 && order >= 0; k--) {
    for (let i = order; i > 0; i--) out[i] = t * out[i] + i * out[i - 1];
    out[0] = t * out[0] + source[k];
  }
  return out;
}

function setRoots(
  firstReal: number,
  secondReal: number,
  imaginary: number,
  first: Vector,
  second: Vector,
): void {
  first[0] = firstReal;
  first[1] = imaginary;
  second[0] = secondReal;
  second[1] = 0 - imaginary;
}

/**
 * The roots of `a x² + b x + c`, each as `[real, imaginary]`. The `first` is the one that adds the
 * root of the discriminant. SPICE: `rquad`.
 */
export function quadraticRoots(
  a: number,
  b: number,
  c: number,
  first: Vector,
  second: Vector,
): void {
  if (a === 0 && b === 0) {
    throw new SpiceError(
      'SPICE(DEGENERATECASE)',
      'The coefficients of x² and x are both zero, so there is no root to find.',
    );
  }
  const scale = largestOf(a, b, c);
  a /= scale;
  b /= scale;
  c /= scale;
  if (a === 0) return setRoots(-c / b, -c / b, 0, first, second);
  const discriminant = b * b - 4 * a * c;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return setRoots(-b / (2 * a), -b / (2 * a), root / (2 * a), first, second);
  // Only terms of one sign are added; the other root follows from the product of the two.
  if (b > 0) return setRoots((2 * c) / (-b - root), (-b - root) / (2 * a), 0, first, second);
  if (b < 0) return setRoots((root - b) / (2 * a), (2 * c) / (root - b), 0, first, second);
  return setRoots(root / (2 * a), -root / (2 * a), 0, first, second);
}
