// The angles (α, β, γ) about axes (a, b, c) stand for the product of frame rotations [α]a [β]b [γ]c.

import { SpiceError } from '../errors/spice-error';
import { multiplyMatrixTranspose } from './matrices';
import { applyFrameRotation, frameRotation, requireRotation, unitizeColumns } from './rotations';
import { assembleStateTransform, blockOf, RATE_BLOCK, ROTATION_BLOCK } from './state-transforms';
import type { Matrix, ReadonlyMatrix, ReadonlyVector, Vector } from './types';
import { setVector } from './vectors';

const rotation = new Float64Array(9);
const rate = new Float64Array(9);
const spin = new Float64Array(3);

function isAxis(axis: number): boolean {
  return axis === 1 || axis === 2 || axis === 3;
}

function badAxes(a: number, b: number, c: number, rule: string): SpiceError {
  return new SpiceError('SPICE(BADAXISNUMBERS)', `The axes are ${a}, ${b} and ${c}; ${rule}.`);
}

function requireAxes(a: number, b: number, c: number): void {
  if (!isAxis(a) || !isAxis(b) || !isAxis(c)) throw badAxes(a, b, c, 'each must be 1, 2 or 3');
}

/** 1 where axis `b` follows axis `a` in the cycle X, Y, Z, and -1 where it comes before. */
function handedness(a: number, b: number): number {
  return b === (a % 3) + 1 ? 1 : -1;
}

/** `atan2` that gives π, never -π, where the sine is a zero of either sign. */
function angleOf(sine: number, cosine: number): number {
  return Math.atan2(sine + 0, cosine);
}

/** The rotation `[alpha]a [beta]b [gamma]c`, for axes numbered 1 to 3. SPICE: `eul2m`. */
export function eulerToMatrix(
  alpha: number,
  beta: number,
  gamma: number,
  a: number,
  b: number,
  c: number,
  out: Matrix,
): Matrix {
  requireAxes(a, b, c);
  frameRotation(gamma, c, out);
  applyFrameRotation(out, beta, b, out);
  return applyFrameRotation(out, alpha, a, out);
}

/**
 * The angles `[alpha, beta, gamma]` for which `m` is `[alpha]a [beta]b [gamma]c`. `beta` is from
 * 0 to π where `a` is `c`, and from -π/2 to π/2 otherwise. In gimbal lock `alpha` is zero.
 * SPICE: `m2eul`.
 */
export function matrixToEuler(
  m: ReadonlyMatrix,
  a: number,
  b: number,
  c: number,
  out: Vector,
): Vector {
  requireAxes(a, b, c);
  if (b === a || b === c) throw badAxes(a, b, c, 'the middle one must differ from the others');
  requireRotation(m);
  unitizeColumns(m, rotation);

  // Renaming the axes as (i, j, k) reduces all twelve sequences to 1-2-1 and 1-2-3.
  const i = a - 1;
  const j = b - 1;
  const k = 3 - i - j;
  const sign = handedness(a, b);
  const ii = rotation[4 * i];
  const ij = rotation[3 * i + j];
  const ik = rotation[3 * i + k];
  const ji = rotation[3 * j + i];
  const jj = rotation[4 * j];
  const jk = rotation[3 * j + k];
  if (a === c) {
    const ki = rotation[3 * k + i];
    const beta = Math.acos(ii);
    const locked = Math.abs(ii) === 1 || (ji === 0 && ki === 0) || (ij === 0 && ik === 0);
    if (locked) return setVector(0, beta, angleOf(sign * jk, jj), out);
    return setVector(angleOf(ji, sign * ki), beta, angleOf(ij, -sign * ik), out);
  }
  const kk = rotation[4 * k];
  const beta = Math.asin(-sign * ik);
  const locked = Math.abs(ik) === 1 || (ii === 0 && ij === 0) || (jk === 0 && kk === 0);
  if (locked) return setVector(0, beta, angleOf(-sign * ji, jj), out);
  return setVector(angleOf(sign * jk, kk), beta, angleOf(sign * ij, ii), out);
}

/** The state transformation for `[alpha, beta, gamma]` followed by their rates. SPICE: `eul2xf`. */
export function eulerToStateTransform(
  angles: ReadonlyVector,
  a: number,
  b: number,
  c: number,
  out: Matrix,
): Matrix {
  const r = eulerToMatrix(angles[0], angles[1], angles[2], a, b, c, rotation);
  const outer = frameRotation(angles[0], a, rate);
  // The angular velocity in the rotated frame: each rate along its own axis, as seen from there.
  for (let i = 0; i < 3; i++) {
    spin[i] = angles[4] * outer[3 * i + b - 1] + angles[5] * r[3 * i + c - 1];
  }
  spin[a - 1] += angles[3];
  for (let column = 0; column < 3; column++) {
    rate[column] = spin[2] * r[column + 3] - spin[1] * r[column + 6];
    rate[column + 3] = spin[0] * r[column + 6] - spin[2] * r[column];
    rate[column + 6] = spin[1] * r[column] - spin[0] * r[column + 3];
  }
  return assembleStateTransform(r, rate, out);
}

/**
 * Writes `[alpha, beta, gamma]` of a state transformation followed by their rates, and returns
 * whether they are unique. Where they are not, `alpha` and its rate are zero. SPICE: `xf2eul`.
 */
export function stateTransformToEuler(
  m: ReadonlyMatrix,
  a: number,
  b: number,
  c: number,
  out: Vector,
): boolean {
  blockOf(m, ROTATION_BLOCK, rotation);
  const skew = multiplyMatrixTranspose(blockOf(m, RATE_BLOCK, rate), rotation, rate);
  setVector(skew[5], skew[6], skew[1], spin);
  matrixToEuler(rotation, a, b, c, out);

  const sign = handedness(a, b);
  const cosAlpha = Math.cos(out[0]);
  const sinAlpha = sign * Math.sin(out[0]);
  const aboutA = spin[a - 1];
  const aboutB = spin[b - 1];
  const aboutThird = spin[5 - a - b];
  // The components of gamma's axis along alpha's axis and across it.
  const along = a === c ? Math.cos(out[1]) : -sign * Math.sin(out[1]);
  const across = a === c ? sign * Math.sin(out[1]) : Math.cos(out[1]);
  const unique = Math.abs(along) !== 1;
  out[4] = cosAlpha * aboutB - sinAlpha * aboutThird;
  out[5] = unique ? (sinAlpha * aboutB + cosAlpha * aboutThird) / across : aboutA / along;
  out[3] = unique ? aboutA - along * out[5] : 0;
  return unique;
}
