// A state transformation is the 6x6 matrix [[R, 0], [dR/dt, R]] for a rotation R.

import { copyMatrix, setMatrix, transpose } from './matrices';
import { twoVectorAxes } from './rotations';
import type { Matrix, ReadonlyMatrix, ReadonlyVector, Vector } from './types';
import { unitCrossState, unitState } from './vector-rates';
import { setVector } from './vectors';

/** Where the blocks start among the 36 elements. */
export const ROTATION_BLOCK = 0;
export const RATE_BLOCK = 18;

const rotationPart = new Float64Array(9);
const ratePart = new Float64Array(9);
const axisStates = [new Float64Array(6), new Float64Array(6), new Float64Array(6)];

/** The 3x3 block of a 6x6 matrix that starts at element `at`. */
export function blockOf(m: ReadonlyMatrix, at: number, out: Matrix): Matrix {
  // prettier-ignore
  return setMatrix(
    m[at], m[at + 1], m[at + 2],
    m[at + 6], m[at + 7], m[at + 8],
    m[at + 12], m[at + 13], m[at + 14],
    out,
  );
}

/** The state transformation for a rotation and its derivative, neither of which may be `out`. */
export function assembleStateTransform(
  rotation: ReadonlyMatrix,
  rate: ReadonlyMatrix,
  out: Matrix,
): Matrix {
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      const at = 6 * i + j;
      out[at] = out[at + RATE_BLOCK + 3] = rotation[3 * i + j];
      out[at + 3] = 0;
      out[at + RATE_BLOCK] = rate[3 * i + j];
    }
  }
  return out;
}

/** The inverse of a state transformation. SPICE: `invstm`. */
export function invertStateTransform(m: ReadonlyMatrix, out: Matrix): Matrix {
  transpose(blockOf(m, ROTATION_BLOCK, rotationPart), rotationPart);
  transpose(blockOf(m, RATE_BLOCK, ratePart), ratePart);
  return assembleStateTransform(rotationPart, ratePart, out);
}

/**
 * The state transformation into a frame, from the rotation into it and its angular velocity in the
 * first frame's coordinates. SPICE: `rav2xf`.
 */
export function rotationToStateTransform(
  rotation: ReadonlyMatrix,
  angularVelocity: ReadonlyVector,
  out: Matrix,
): Matrix {
  const x = angularVelocity[0];
  const y = angularVelocity[1];
  const z = angularVelocity[2];
  const r = copyMatrix(rotation, rotationPart);
  for (let row = 0; row < 9; row += 3) {
    ratePart[row] = y * r[row + 2] - z * r[row + 1];
    ratePart[row + 1] = z * r[row] - x * r[row + 2];
    ratePart[row + 2] = x * r[row + 1] - y * r[row];
  }
  return assembleStateTransform(r, ratePart, out);
}

/** Splits a state transformation into its rotation and angular velocity. SPICE: `xf2rav`. */
export function stateTransformToRotation(
  m: ReadonlyMatrix,
  rotation: Matrix,
  angularVelocity: Vector,
): void {
  const r = blockOf(m, ROTATION_BLOCK, rotationPart);
  const rate = blockOf(m, RATE_BLOCK, ratePart);
  setVector(
    rate[2] * r[1] + rate[5] * r[4] + rate[8] * r[7],
    rate[0] * r[2] + rate[3] * r[5] + rate[6] * r[8],
    rate[1] * r[0] + rate[4] * r[3] + rate[7] * r[6],
    angularVelocity,
  );
  copyMatrix(r, rotation);
}

/** Like `twoVectorRotation`, for a frame that two states define. SPICE: `twovxf`. */
export function twoVectorStateTransform(
  primary: ReadonlyVector,
  primaryAxis: number,
  secondary: ReadonlyVector,
  secondaryAxis: number,
  out: Matrix,
): Matrix {
  twoVectorAxes(
    primary,
    primaryAxis,
    secondary,
    secondaryAxis,
    unitState,
    unitCrossState,
    axisStates,
  );
  const x = axisStates[0];
  const y = axisStates[1];
  const z = axisStates[2];
  setMatrix(x[0], x[1], x[2], y[0], y[1], y[2], z[0], z[1], z[2], rotationPart);
  setMatrix(x[3], x[4], x[5], y[3], y[4], y[5], z[3], z[4], z[5], ratePart);
  return assembleStateTransform(rotationPart, ratePart, out);
}
