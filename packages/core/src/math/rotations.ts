// Axes are numbered 1, 2 and 3 for X, Y and Z, as in the names of Euler sequences such as 3-1-3.

import { SpiceError } from '../errors/spice-error';
import { scaledMagnitude } from './magnitude';
import { copyMatrix, determinant, identityMatrix, setMatrix } from './matrices';
import type { Matrix, ReadonlyMatrix, ReadonlyVector, Vector } from './types';
import { copyVector, isZeroVector, unitCross, unitVector } from './vectors';

/** NAIF's tolerance where a rotation is required: loose, so as to catch only gross mistakes. */
const ROTATION_TOLERANCE = 0.1;

const unitized = new Float64Array(9);
const basis = [new Float64Array(3), new Float64Array(3), new Float64Array(3)];

/** The 0-based index of the axis that follows axis number `axis`, which is taken modulo 3. */
export function indexAfter(axis: number): number {
  return ((axis % 3) + 3) % 3;
}

/** The matrix that gives coordinates in a frame turned by `angle` about an axis. SPICE: `rotate`. */
export function frameRotation(angle: number, axis: number, out: Matrix): Matrix {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const next = indexAfter(axis);
  if (next === 1) return setMatrix(1, 0, 0, 0, cos, sin, 0, -sin, cos, out);
  if (next === 2) return setMatrix(cos, 0, -sin, 0, 1, 0, sin, 0, cos, out);
  return setMatrix(cos, sin, 0, -sin, cos, 0, 0, 0, 1, out);
}

/** The derivative of `frameRotation` by its angle. SPICE: `drotat`. */
export function frameRotationDerivative(angle: number, axis: number, out: Matrix): Matrix {
  if (axis !== 1 && axis !== 2 && axis !== 3) {
    throw new SpiceError('SPICE(BADAXIS)', `The axis is ${axis}; it must be 1, 2 or 3.`);
  }
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  if (axis === 1) return setMatrix(0, 0, 0, 0, -sin, cos, 0, -cos, -sin, out);
  if (axis === 2) return setMatrix(-sin, 0, -cos, 0, 0, 0, cos, 0, -sin, out);
  return setMatrix(-sin, cos, 0, -cos, -sin, 0, 0, 0, 0, out);
}

function turnPair(values: Vector, i: number, j: number, cos: number, sin: number): void {
  const first = values[i];
  const second = values[j];
  values[i] = cos * first + sin * second;
  values[j] = cos * second - sin * first;
}

/** `frameRotation(angle, axis) m`. SPICE: `rotmat`. */
export function applyFrameRotation(
  m: ReadonlyMatrix,
  angle: number,
  axis: number,
  out: Matrix,
): Matrix {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const i = 3 * indexAfter(axis);
  const j = (i + 3) % 9;
  if (out !== m) copyMatrix(m, out);
  for (let column = 0; column < 3; column++) turnPair(out, i + column, j + column, cos, sin);
  return out;
}

/** The coordinates of `v` in a frame turned by `angle` about an axis. SPICE: `rotvec`. */
export function vectorInRotatedFrame(
  v: ReadonlyVector,
  angle: number,
  axis: number,
  out: Vector,
): Vector {
  const i = indexAfter(axis);
  turnPair(copyVector(v, out), i, (i + 1) % 3, Math.cos(angle), Math.sin(angle));
  return out;
}

/** Scales each column to length 1, and returns the most by which a length differed from 1. */
export function unitizeColumns(m: ReadonlyMatrix, out: Matrix): number {
  let worst = 0;
  for (let column = 0; column < 3; column++) {
    const length = scaledMagnitude(m[column], m[column + 3], m[column + 6]);
    for (let i = column; i < 9; i += 3) out[i] = length === 0 ? 0 : m[i] / length;
    worst = Math.max(worst, Math.abs(length - 1));
  }
  return worst;
}

/**
 * Whether each column's length is within `normTolerance` of 1, and the determinant of the unit
 * columns is within `determinantTolerance` of 1. SPICE: `isrot`.
 */
export function isRotation(
  m: ReadonlyMatrix,
  normTolerance: number,
  determinantTolerance: number,
): boolean {
  if (normTolerance < 0 || determinantTolerance < 0) {
    throw new SpiceError(
      'SPICE(VALUEOUTOFRANGE)',
      `The tolerances are ${normTolerance} and ${determinantTolerance}; neither can be negative.`,
    );
  }
  return (
    unitizeColumns(m, unitized) <= normTolerance &&
    Math.abs(determinant(unitized) - 1) <= determinantTolerance
  );
}

export function requireRotation(m: ReadonlyMatrix): void {
  if (isRotation(m, ROTATION_TOLERANCE, ROTATION_TOLERANCE)) return;
  throw new SpiceError(
    'SPICE(NOTAROTATION)',
    `The matrix is not a rotation: its columns must be right-handed, perpendicular unit vectors. Its determinant is ${determinant(m)}.`,
  );
}

function requireTwoAxes(primaryAxis: number, secondaryAxis: number): void {
  if (!(Math.min(primaryAxis, secondaryAxis) >= 1 && Math.max(primaryAxis, secondaryAxis) <= 3)) {
    throw new SpiceError(
      'SPICE(BADINDEX)',
      `The axes are ${primaryAxis} and ${secondaryAxis}; each must be 1, 2 or 3.`,
    );
  }
  if (primaryAxis === secondaryAxis) {
    throw new SpiceError(
      'SPICE(UNDEFINEDFRAME)',
      `Both vectors are given for axis ${primaryAxis}; a frame needs two different axes.`,
    );
  }
}

/**
 * Writes the three `axes` of the frame that two vectors define. With the state forms of `unit` and
 * `unitProduct`, the vectors and the axes are states.
 */
export function twoVectorAxes(
  primary: ReadonlyVector,
  primaryAxis: number,
  secondary: ReadonlyVector,
  secondaryAxis: number,
  unit: typeof unitVector,
  unitProduct: typeof unitCross,
  axes: readonly Vector[],
): void {
  requireTwoAxes(primaryAxis, secondaryAxis);
  const next = axes[primaryAxis % 3];
  const last = axes[(primaryAxis + 1) % 3];
  unit(primary, axes[primaryAxis - 1]);
  if (axes[secondaryAxis - 1] === next) {
    unitProduct(unitProduct(primary, secondary, last), primary, next);
  } else {
    unitProduct(primary, unitProduct(secondary, primary, next), last);
  }
  if (isZeroVector(next)) {
    throw new SpiceError(
      'SPICE(DEPENDENTVECTORS)',
      'The two vectors are parallel, or one is zero, so they define no frame.',
    );
  }
}

/**
 * The rotation into the frame that has `primary` along one axis, and `secondary` in the half-plane
 * of that axis and the positive side of another. SPICE: `twovec`.
 */
export function twoVectorRotation(
  primary: ReadonlyVector,
  primaryAxis: number,
  secondary: ReadonlyVector,
  secondaryAxis: number,
  out: Matrix,
): Matrix {
  twoVectorAxes(primary, primaryAxis, secondary, secondaryAxis, unitVector, unitCross, basis);
  const x = basis[0];
  const y = basis[1];
  const z = basis[2];
  return setMatrix(x[0], x[1], x[2], y[0], y[1], y[2], z[0], z[1], z[2], out);
}

/** The matrix that turns vectors by `angle`, right-handed about `axis`. SPICE: `axisar`. */
export function axisAngleToMatrix(axis: ReadonlyVector, angle: number, out: Matrix): Matrix {
  if (isZeroVector(axis)) return identityMatrix(out);
  const unit = unitVector(axis, basis[0]);
  const x = unit[0];
  const y = unit[1];
  const z = unit[2];
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const versine = 1 - cos;
  // prettier-ignore
  return setMatrix(
    versine * x * x + cos, versine * x * y - sin * z, versine * x * z + sin * y,
    versine * x * y + sin * z, versine * y * y + cos, versine * y * z - sin * x,
    versine * x * z - sin * y, versine * y * z + sin * x, versine * z * z + cos,
    out,
  );
}
