import type { ReadonlyVector } from './types';

/** Below this, a sum of squares may have lost digits to underflow. */
const SMALLEST_SAFE_SQUARE = 1e-290;

/** Whether a sum of squares has neither overflowed nor underflowed. */
export function isSafeSquare(square: number): boolean {
  return square > SMALLEST_SAFE_SQUARE && square < Infinity;
}

/** The largest absolute value among three. */
export function largestOf(x: number, y: number, z: number): number {
  return Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
}

/** The largest absolute value among the first `n` elements. */
export function largestElement(v: ReadonlyVector, n: number): number {
  let largest = 0;
  for (let i = 0; i < n; i++) largest = Math.max(largest, Math.abs(v[i]));
  return largest;
}

/** The length of `(x, y, z)`, always scaled before squaring, and so rounded as CSPICE rounds it. */
export function scaledMagnitude(x: number, y: number, z: number): number {
  const scale = largestOf(x, y, z);
  if (scale === 0 || scale === Infinity) return scale;
  x /= scale;
  y /= scale;
  z /= scale;
  return scale * Math.sqrt(x * x + y * y + z * z);
}

/** The length of `(x, y, z)`: a fast `Math.hypot`. */
export function magnitude(x: number, y: number, z: number): number {
  const square = x * x + y * y + z * z;
  return isSafeSquare(square) ? Math.sqrt(square) : scaledMagnitude(x, y, z);
}
