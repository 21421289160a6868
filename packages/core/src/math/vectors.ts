import { HALF_PI, PI } from './constants';
import { largestOf, magnitude, scaledMagnitude } from './magnitude';
import type { ReadonlyVector, Vector } from './types';

const SMALLEST_NORMAL_DOUBLE = 2.2250738585072014e-308;

const scratch = new Float64Array(3);
const parallelPart = new Float64Array(3);

/** The vector `(x, y, z)`. SPICE: `vpack`. */
export function setVector(x: number, y: number, z: number, out: Vector): Vector {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/** A copy of `v`. SPICE: `vequ`, `vupack`. */
export function copyVector(v: ReadonlyVector, out: Vector): Vector {
  return setVector(v[0], v[1], v[2], out);
}

/** Whether every component is zero. SPICE: `vzero`. */
export function isZeroVector(v: ReadonlyVector): boolean {
  return v[0] === 0 && v[1] === 0 && v[2] === 0;
}

/** `a + b`. SPICE: `vadd`. */
export function addVectors(a: ReadonlyVector, b: ReadonlyVector, out: Vector): Vector {
  return setVector(a[0] + b[0], a[1] + b[1], a[2] + b[2], out);
}

/** `a - b`. SPICE: `vsub`. */
export function subtractVectors(a: ReadonlyVector, b: ReadonlyVector, out: Vector): Vector {
  return setVector(a[0] - b[0], a[1] - b[1], a[2] - b[2], out);
}

/** `-v`. SPICE: `vminus`. */
export function negateVector(v: ReadonlyVector, out: Vector): Vector {
  return setVector(-v[0], -v[1], -v[2], out);
}

/** `s v`. SPICE: `vscl`. */
export function scaleVector(s: number, v: ReadonlyVector, out: Vector): Vector {
  return setVector(s * v[0], s * v[1], s * v[2], out);
}

/** The linear combination `a u + b v`. SPICE: `vlcom`. */
export function combineVectors(
  a: number,
  u: ReadonlyVector,
  b: number,
  v: ReadonlyVector,
  out: Vector,
): Vector {
  return setVector(a * u[0] + b * v[0], a * u[1] + b * v[1], a * u[2] + b * v[2], out);
}

/** The linear combination `a u + b v + c w`. SPICE: `vlcom3`. */
export function combineThreeVectors(
  a: number,
  u: ReadonlyVector,
  b: number,
  v: ReadonlyVector,
  c: number,
  w: ReadonlyVector,
  out: Vector,
): Vector {
  return setVector(
    a * u[0] + b * v[0] + c * w[0],
    a * u[1] + b * v[1] + c * w[1],
    a * u[2] + b * v[2] + c * w[2],
    out,
  );
}

/** The dot product. SPICE: `vdot`. */
export function dot(a: ReadonlyVector, b: ReadonlyVector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** The cross product `a × b`. SPICE: `vcrss`. */
export function cross(a: ReadonlyVector, b: ReadonlyVector, out: Vector): Vector {
  return setVector(
    a[1] * b[2] - a[2] * b[1],
    a[2] * b[0] - a[0] * b[2],
    a[0] * b[1] - a[1] * b[0],
    out,
  );
}

/** The length of `v`, free of overflow and underflow. SPICE: `vnorm`. */
export function norm(v: ReadonlyVector): number {
  return magnitude(v[0], v[1], v[2]);
}

/** The distance between two points. SPICE: `vdist`. */
export function distance(a: ReadonlyVector, b: ReadonlyVector): number {
  return magnitude(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

/** The distance between two vectors over the length of the longer one. SPICE: `vrel`. */
export function relativeDifference(a: ReadonlyVector, b: ReadonlyVector): number {
  const difference = distance(a, b);
  return difference === 0 ? 0 : difference / Math.max(norm(a), norm(b));
}

/** Writes the unit vector along `(x, y, z)`, or zero, and returns the length that it had. */
export function setUnitVector(x: number, y: number, z: number, out: Vector): number {
  const length = magnitude(x, y, z);
  if (length === 0) setVector(0, 0, 0, out);
  else setVector(x / length, y / length, z / length, out);
  return length;
}

/** Writes the unit vector along `v`, or zero, and returns the length of `v`. SPICE: `unorm`. */
export function unitAndNorm(v: ReadonlyVector, out: Vector): number {
  return setUnitVector(v[0], v[1], v[2], out);
}

/** The unit vector along `v`; zero where `v` is zero. SPICE: `vhat`. */
export function unitVector(v: ReadonlyVector, out: Vector): Vector {
  setUnitVector(v[0], v[1], v[2], out);
  return out;
}

/** The unit vector along `a × b`; zero where they are parallel. SPICE: `ucrss`. */
export function unitCross(a: ReadonlyVector, b: ReadonlyVector, out: Vector): Vector {
  const aScale = largestOf(a[0], a[1], a[2]) || 1;
  const bScale = largestOf(b[0], b[1], b[2]) || 1;
  const ax = a[0] / aScale;
  const ay = a[1] / aScale;
  const az = a[2] / aScale;
  const bx = b[0] / bScale;
  const by = b[1] / bScale;
  const bz = b[2] / bScale;
  setUnitVector(ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx, out);
  return out;
}

/** A divisor that brings `v` near 1, and whose reciprocal is finite. */
function scaleOf(v: ReadonlyVector): number {
  return Math.max(largestOf(v[0], v[1], v[2]), SMALLEST_NORMAL_DOUBLE);
}

/** The part of `a` that is parallel to `b`; zero where `b` is zero. SPICE: `vproj`. */
export function project(a: ReadonlyVector, b: ReadonlyVector, out: Vector): Vector {
  if (isZeroVector(a) || isZeroVector(b)) return setVector(0, 0, 0, out);
  const aScale = scaleOf(a);
  const aShrink = 1 / aScale;
  const bShrink = 1 / scaleOf(b);
  const x = bShrink * b[0];
  const y = bShrink * b[1];
  const z = bShrink * b[2];
  const along = aShrink * a[0] * x + aShrink * a[1] * y + aShrink * a[2] * z;
  const factor = (along * aScale) / (x * x + y * y + z * z);
  return setVector(factor * x, factor * y, factor * z, out);
}

/** The part of `a` that is perpendicular to `b`; zero where `b` is zero. SPICE: `vperp`. */
export function perpendicular(a: ReadonlyVector, b: ReadonlyVector, out: Vector): Vector {
  if (isZeroVector(a) || isZeroVector(b)) return setVector(0, 0, 0, out);
  const scale = scaleOf(a);
  scaleVector(1 / scale, a, scratch);
  project(scratch, scaleVector(1 / scaleOf(b), b, parallelPart), parallelPart);
  return scaleVector(scale, subtractVectors(scratch, parallelPart, scratch), out);
}

/**
 * The angle between two unit vectors, from their dot product and the chord from one to the nearer
 * of the other and its opposite. Unlike an arc cosine, this keeps its digits near 0 and π.
 */
export function angleFromChord(cosine: number, chord: number): number {
  if (cosine === 0) return HALF_PI;
  const angle = 2 * Math.asin(0.5 * chord);
  return cosine > 0 ? angle : PI - angle;
}

/** The angle between two vectors, from 0 to π; zero where either is zero. SPICE: `vsep`. */
export function separation(a: ReadonlyVector, b: ReadonlyVector): number {
  // A small angle magnifies the last digits of the unit vectors, so they are rounded as in CSPICE.
  const aNorm = scaledMagnitude(a[0], a[1], a[2]);
  const bNorm = scaledMagnitude(b[0], b[1], b[2]);
  if (aNorm === 0 || bNorm === 0) return 0;
  const ax = a[0] / aNorm;
  const ay = a[1] / aNorm;
  const az = a[2] / aNorm;
  const bx = b[0] / bNorm;
  const by = b[1] / bNorm;
  const bz = b[2] / bNorm;
  const cosine = ax * bx + ay * by + az * bz;
  const side = cosine > 0 ? 1 : -1;
  return angleFromChord(cosine, magnitude(ax - side * bx, ay - side * by, az - side * bz));
}

/** `v` turned by `angle`, right-handed about `axis`; `v` where `axis` is zero. SPICE: `vrotv`. */
export function rotateAboutAxis(
  v: ReadonlyVector,
  axis: ReadonlyVector,
  angle: number,
  out: Vector,
): Vector {
  if (unitAndNorm(axis, scratch) === 0) return copyVector(v, out);
  const ux = scratch[0];
  const uy = scratch[1];
  const uz = scratch[2];
  const parallel = project(v, scratch, scratch);
  const x = v[0] - parallel[0];
  const y = v[1] - parallel[1];
  const z = v[2] - parallel[2];
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return setVector(
    cos * x + sin * (uy * z - uz * y) + parallel[0],
    cos * y + sin * (uz * x - ux * z) + parallel[1],
    cos * z + sin * (ux * y - uy * x) + parallel[2],
    out,
  );
}

/**
 * Makes `x` a unit vector and completes a right-handed orthonormal basis with `y` and `z`.
 * A zero `x` gives the standard basis. SPICE: `frame`.
 */
export function completeBasis(x: Vector, y: Vector, z: Vector): void {
  if (unitAndNorm(x, x) === 0) {
    setVector(1, 0, 0, x);
    setVector(0, 1, 0, y);
    setVector(0, 0, 1, z);
    return;
  }
  // The axis that is furthest from `x` gives the best-conditioned cross product.
  const a = Math.abs(x[0]);
  const b = Math.abs(x[1]);
  const c = Math.abs(x[2]);
  if (a <= b && a <= c) setUnitVector(0, -x[2], x[1], y);
  else if (b <= c) setUnitVector(x[2], 0, -x[0], y);
  else setUnitVector(-x[1], x[0], 0, y);
  cross(x, y, z);
}
