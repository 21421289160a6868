// Clenshaw's recurrence for one series. A `domain` is the midpoint and the radius of its interval.

import { SpiceError } from '../errors/spice-error';
import type { ReadonlyVector, Vector } from './types';

function requireDegree(degree: number): void {
  if (degree >= 0) return;
  throw new SpiceError('SPICE(INVALIDDEGREE)', `The degree is ${degree}; it cannot be negative.`);
}

/** The value at `x` of a Chebyshev series. SPICE: `chbval`. */
export function chebyshevValue(
  coefficients: ReadonlyVector,
  degree: number,
  domain: ReadonlyVector,
  x: number,
): number {
  requireDegree(degree);
  const s = (x - domain[0]) / domain[1];
  let last = 0;
  let beforeLast = 0;
  for (let k = degree; k > 0; k--) {
    const next = coefficients[k] + (2 * s * last - beforeLast);
    beforeLast = last;
    last = next;
  }
  return s * last - beforeLast + coefficients[0];
}

/** The recurrence's last two terms for each derivative, side by side. */
let terms = new Float64Array(8);

/** The value at `x` of a Chebyshev series, then its first `order` derivatives. SPICE: `chbder`, `chbint`. */
export function chebyshevDerivatives(
  coefficients: ReadonlyVector,
  degree: number,
  domain: ReadonlyVector,
  x: number,
  order: number,
  out: Vector,
): Vector {
  requireDegree(degree);
  const radius = domain[1];
  const s = (x - domain[0]) / radius;
  if (terms.length < 2 * order + 2) terms = new Float64Array(2 * order + 2);
  for (let i = 0; i < 2 * order + 2; i++) terms[i] = 0;
  for (let k = degree; k > 0; k--) {
    for (let i = order; i >= 0; i--) {
      const twice = 2 * s * terms[2 * i];
      const next =
        i === 0
          ? coefficients[k] + (twice - terms[1])
          : 2 * i * terms[2 * i - 2] + twice - terms[2 * i + 1];
      terms[2 * i + 1] = terms[2 * i];
      terms[2 * i] = next;
    }
  }
  out[0] = coefficients[0] + (s * terms[0] - terms[1]);
  for (let i = 1, scale = radius; i <= order; i++, scale *= radius) {
    out[i] = (i * terms[2 * i - 2] + s * terms[2 * i] - terms[2 * i + 1]) / scale;
  }
  return out;
}

/** `[value, integral]` at `x` of a Chebyshev series, integrated from the midpoint. SPICE: `chbigr`. */
export function chebyshevIntegral(
  coefficients: ReadonlyVector,
  degree: number,
  domain: ReadonlyVector,
  x: number,
  out: Vector,
): Vector {
  const radius = domain[1];
  requireDegree(degree);
  if (!(radius > 0)) {
    throw new SpiceError(
      'SPICE(INVALIDRADIUS)',
      `The interval's radius is ${radius}; it must be positive.`,
    );
  }
  const s = (x - domain[0]) / radius;
  let last = 0;
  let beforeLast = 0;
  let atMidpoint = 0;
  for (let k = degree + 1; k > 0; k--) {
    const lower = k === 1 ? 2 * coefficients[0] : coefficients[k - 1];
    const coefficient = (lower - (k < degree ? coefficients[k + 1] : 0)) / (2 * k);
    const next = coefficient + (2 * s * last - beforeLast);
    beforeLast = last;
    last = next;
    if (k % 2 === 0) atMidpoint += k % 4 === 0 ? coefficient : -coefficient;
  }
  out[0] = chebyshevValue(coefficients, degree, domain, x);
  out[1] = radius * (s * last - beforeLast - atMidpoint);
  return out;
}
