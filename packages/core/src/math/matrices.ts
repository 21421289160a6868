import { SpiceError } from '../errors/spice-error';
import { magnitude } from './magnitude';
import type { Matrix, ReadonlyMatrix } from './types';

/** NAIF takes a matrix whose determinant is smaller than this to be singular. */
const SINGULAR_DETERMINANT = 1e-16;

/** The 3x3 matrix with the given elements, row by row. */
// prettier-ignore
export function setMatrix(
  m00: number, m01: number, m02: number,
  m10: number, m11: number, m12: number,
  m20: number, m21: number, m22: number,
  out: Matrix,
): Matrix {
  out[0] = m00; out[1] = m01; out[2] = m02;
  out[3] = m10; out[4] = m11; out[5] = m12;
  out[6] = m20; out[7] = m21; out[8] = m22;
  return out;
}

/** The 3x3 identity. SPICE: `ident`. */
export function identityMatrix(out: Matrix): Matrix {
  return setMatrix(1, 0, 0, 0, 1, 0, 0, 0, 1, out);
}

/** A copy of `m`. SPICE: `mequ`. */
export function copyMatrix(m: ReadonlyMatrix, out: Matrix): Matrix {
  return setMatrix(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8], out);
}

/** `mᵀ`. SPICE: `xpose`. */
export function transpose(m: ReadonlyMatrix, out: Matrix): Matrix {
  return setMatrix(m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8], out);
}

/**
 * The product of two matrices, whose elements (i, j) are at `i * down + j * across`. Each element
 * is read once, and all before the first is written.
 */
// prettier-ignore
function product(
  a: ReadonlyMatrix, aDown: number, aAcross: number,
  b: ReadonlyMatrix, bDown: number, bAcross: number,
  out: Matrix,
): Matrix {
  const a00 = a[0], a01 = a[aAcross], a02 = a[2 * aAcross];
  const a10 = a[aDown], a11 = a[4], a12 = a[aAcross + 4];
  const a20 = a[2 * aDown], a21 = a[aDown + 4], a22 = a[8];
  const b00 = b[0], b01 = b[bAcross], b02 = b[2 * bAcross];
  const b10 = b[bDown], b11 = b[4], b12 = b[bAcross + 4];
  const b20 = b[2 * bDown], b21 = b[bDown + 4], b22 = b[8];
  out[0] = a00 * b00 + a01 * b10 + a02 * b20;
  out[1] = a00 * b01 + a01 * b11 + a02 * b21;
  out[2] = a00 * b02 + a01 * b12 + a02 * b22;
  out[3] = a10 * b00 + a11 * b10 + a12 * b20;
  out[4] = a10 * b01 + a11 * b11 + a12 * b21;
  out[5] = a10 * b02 + a11 * b12 + a12 * b22;
  out[6] = a20 * b00 + a21 * b10 + a22 * b20;
  out[7] = a20 * b01 + a21 * b11 + a22 * b21;
  out[8] = a20 * b02 + a21 * b12 + a22 * b22;
  return out;
}

/** `a b`. SPICE: `mxm`. */
export function multiplyMatrices(a: ReadonlyMatrix, b: ReadonlyMatrix, out: Matrix): Matrix {
  return product(a, 3, 1, b, 3, 1, out);
}

/** `aᵀ b`. SPICE: `mtxm`. */
export function multiplyTransposeMatrix(a: ReadonlyMatrix, b: ReadonlyMatrix, out: Matrix): Matrix {
  return product(a, 1, 3, b, 3, 1, out);
}

/** `a bᵀ`. SPICE: `mxmt`. */
export function multiplyMatrixTranspose(a: ReadonlyMatrix, b: ReadonlyMatrix, out: Matrix): Matrix {
  return product(a, 3, 1, b, 1, 3, out);
}

/** The sum of the diagonal. SPICE: `trace`. */
export function trace(m: ReadonlyMatrix): number {
  return m[0] + m[4] + m[8];
}

/** The determinant. SPICE: `det`. */
export function determinant(m: ReadonlyMatrix): number {
  return (
    m[0] * (m[4] * m[8] - m[5] * m[7]) -
    m[1] * (m[3] * m[8] - m[5] * m[6]) +
    m[2] * (m[3] * m[7] - m[4] * m[6])
  );
}

/** The inverse of `m`; all zero where the determinant is within 1e-16 of zero. SPICE: `invert`. */
export function invertMatrix(m: ReadonlyMatrix, out: Matrix): Matrix {
  const volume = determinant(m);
  if (Math.abs(volume) < SINGULAR_DETERMINANT) return setMatrix(0, 0, 0, 0, 0, 0, 0, 0, 0, out);
  const scale = 1 / volume;
  return setMatrix(
    scale * (m[4] * m[8] - m[7] * m[5]),
    scale * -(m[1] * m[8] - m[7] * m[2]),
    scale * (m[1] * m[5] - m[4] * m[2]),
    scale * -(m[3] * m[8] - m[6] * m[5]),
    scale * (m[0] * m[8] - m[6] * m[2]),
    scale * -(m[0] * m[5] - m[3] * m[2]),
    scale * (m[3] * m[7] - m[6] * m[4]),
    scale * -(m[0] * m[7] - m[6] * m[1]),
    scale * (m[0] * m[4] - m[3] * m[1]),
    out,
  );
}

function invertibleColumnNorm(m: ReadonlyMatrix, column: number): number {
  const length = magnitude(m[column], m[column + 3], m[column + 6]);
  if (1 / length !== Infinity) return length;
  throw new SpiceError(
    length === 0 ? 'SPICE(ZEROLENGTHCOLUMN)' : 'SPICE(COLUMNTOOSMALL)',
    `The ${['first', 'second', 'third'][column]} column has length ${length}, too short to invert.`,
  );
}

/** The inverse of a matrix whose columns are orthogonal, of any length but 0. SPICE: `invort`. */
export function invertOrthogonal(m: ReadonlyMatrix, out: Matrix): Matrix {
  const a = invertibleColumnNorm(m, 0);
  const b = invertibleColumnNorm(m, 1);
  const c = invertibleColumnNorm(m, 2);
  return setMatrix(
    m[0] / a / a,
    m[3] / a / a,
    m[6] / a / a,
    m[1] / b / b,
    m[4] / b / b,
    m[7] / b / b,
    m[2] / c / c,
    m[5] / c / c,
    m[8] / c / c,
    out,
  );
}

/**
 * Finds the smallest 2x2 `rotation` for which `rotationᵀ m rotation` is diagonal, and that
 * `diagonal`. Only the upper triangle of the symmetric `m` is read. SPICE: `diags2`.
 */
export function diagonalizeSymmetric2x2(
  m: ReadonlyMatrix,
  diagonal: Matrix,
  rotation: Matrix,
): void {
  const a = m[0];
  const b = m[1];
  const c = m[3];
  // Jacobi's rotation: its tangent is the smaller root of t² + 2 t cot(2θ) - 1.
  const cotangent = (a / 2 - c / 2) / b;
  const size = b === 0 ? 0 : 1 / (Math.abs(cotangent) + magnitude(cotangent, 1, 0));
  // Of two equally small rotations, take the one that puts the lesser eigenvalue first.
  const tangent = cotangent < 0 || (cotangent === 0 && b > 0) ? -size : size;
  const cos = 1 / Math.sqrt(1 + tangent * tangent);
  diagonal[0] = a + tangent * b;
  diagonal[1] = diagonal[2] = 0;
  diagonal[3] = c - tangent * b;
  rotation[0] = rotation[3] = cos;
  rotation[1] = 0 - tangent * cos;
  rotation[2] = tangent * cos;
}
