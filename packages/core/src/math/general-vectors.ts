import { isSafeSquare, largestElement } from './magnitude';
import type { ReadonlyVector, Vector } from './types';
import { angleFromChord } from './vectors';

/** A copy of the first `n` elements of `v`. SPICE: `vequg`, `moved`. */
export function copyVectorN(v: ReadonlyVector, n: number, out: Vector): Vector {
  for (let i = 0; i < n; i++) out[i] = v[i];
  return out;
}

/** Whether `n` is positive and all `n` components are zero. SPICE: `vzerog`. */
export function isZeroVectorN(v: ReadonlyVector, n: number): boolean {
  return n > 0 && largestElement(v, n) === 0;
}

/** `a + b` in `n` dimensions. SPICE: `vaddg`. */
export function addVectorsN(a: ReadonlyVector, b: ReadonlyVector, n: number, out: Vector): Vector {
  return combineVectorsN(1, a, 1, b, n, out);
}

/** `a - b` in `n` dimensions. SPICE: `vsubg`. */
export function subtractVectorsN(
  a: ReadonlyVector,
  b: ReadonlyVector,
  n: number,
  out: Vector,
): Vector {
  return combineVectorsN(1, a, -1, b, n, out);
}

/** `-v` in `n` dimensions. SPICE: `vminug`. */
export function negateVectorN(v: ReadonlyVector, n: number, out: Vector): Vector {
  return scaleVectorN(-1, v, n, out);
}

/** `s v` in `n` dimensions. SPICE: `vsclg`. */
export function scaleVectorN(s: number, v: ReadonlyVector, n: number, out: Vector): Vector {
  for (let i = 0; i < n; i++) out[i] = s * v[i];
  return out;
}

/** The linear combination `a u + b v` in `n` dimensions. SPICE: `vlcomg`. */
export function combineVectorsN(
  a: number,
  u: ReadonlyVector,
  b: number,
  v: ReadonlyVector,
  n: number,
  out: Vector,
): Vector {
  for (let i = 0; i < n; i++) out[i] = a * u[i] + b * v[i];
  return out;
}

/** The dot product in `n` dimensions. SPICE: `vdotg`. */
export function dotN(a: ReadonlyVector, b: ReadonlyVector, n: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += a[i] * b[i];
  return sum;
}

/** The dot product of `a / aScale` and `b / bScale`. */
function scaledDot(
  a: ReadonlyVector,
  aScale: number,
  b: ReadonlyVector,
  bScale: number,
  n: number,
): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += (a[i] / aScale) * (b[i] / bScale);
  return sum;
}

/** The distance between `a / aScale` and `b / bScale`. */
function scaledDistance(
  a: ReadonlyVector,
  aScale: number,
  b: ReadonlyVector,
  bScale: number,
  n: number,
): number {
  let largest = 0;
  for (let i = 0; i < n; i++) largest = Math.max(largest, Math.abs(a[i] / aScale - b[i] / bScale));
  if (largest === 0 || largest === Infinity) return largest;
  let sum = 0;
  for (let i = 0; i < n; i++) {
    const difference = (a[i] / aScale - b[i] / bScale) / largest;
    sum += difference * difference;
  }
  return largest * Math.sqrt(sum);
}

function scaledNorm(v: ReadonlyVector, n: number): number {
  const scale = largestElement(v, n);
  if (scale === 0 || scale === Infinity) return scale;
  return scale * Math.sqrt(scaledDot(v, scale, v, scale, n));
}

/** The length of `v` in `n` dimensions, free of overflow and underflow. SPICE: `vnormg`. */
export function normN(v: ReadonlyVector, n: number): number {
  const square = dotN(v, v, n);
  return isSafeSquare(square) ? Math.sqrt(square) : scaledNorm(v, n);
}

/** The distance between two points in `n` dimensions. SPICE: `vdistg`. */
export function distanceN(a: ReadonlyVector, b: ReadonlyVector, n: number): number {
  return scaledDistance(a, 1, b, 1, n);
}

/** The distance between two `n`-vectors over the length of the longer one. SPICE: `vrelg`. */
export function relativeDifferenceN(a: ReadonlyVector, b: ReadonlyVector, n: number): number {
  const difference = distanceN(a, b, n);
  return difference === 0 ? 0 : difference / Math.max(normN(a, n), normN(b, n));
}

/** Writes the unit `n`-vector along `v`, or zero, and returns the length of `v`. SPICE: `unormg`. */
export function unitAndNormN(v: ReadonlyVector, n: number, out: Vector): number {
  const length = normN(v, n);
  for (let i = 0; i < n; i++) out[i] = length === 0 ? 0 : v[i] / length;
  return length;
}

/** The unit `n`-vector along `v`; zero where `v` is zero. SPICE: `vhatg`. */
export function unitVectorN(v: ReadonlyVector, n: number, out: Vector): Vector {
  unitAndNormN(v, n, out);
  return out;
}

/** The part of the `n`-vector `a` that is parallel to `b`; zero where `b` is zero. SPICE: `vprojg`. */
export function projectN(a: ReadonlyVector, b: ReadonlyVector, n: number, out: Vector): Vector {
  const along = dotN(a, b, n);
  const square = dotN(b, b, n);
  if (isSafeSquare(square) && isSafeSquare(dotN(a, a, n))) {
    return scaleVectorN(along / square, b, n, out);
  }
  const aScale = largestElement(a, n) || 1;
  const bScale = largestElement(b, n);
  const factor = (scaledDot(a, aScale, b, bScale, n) / scaledDot(b, bScale, b, bScale, n)) * aScale;
  for (let i = 0; i < n; i++) out[i] = bScale === 0 ? 0 : factor * (b[i] / bScale);
  return out;
}

/** The angle between two `n`-vectors, from 0 to π; zero where either is zero. SPICE: `vsepg`. */
export function separationN(a: ReadonlyVector, b: ReadonlyVector, n: number): number {
  const aNorm = scaledNorm(a, n);
  const bNorm = scaledNorm(b, n);
  if (aNorm === 0 || bNorm === 0) return 0;
  const cosine = scaledDot(a, aNorm, b, bNorm, n);
  return angleFromChord(cosine, scaledDistance(a, aNorm, b, cosine > 0 ? bNorm : -bNorm, n));
}
