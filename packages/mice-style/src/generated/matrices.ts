// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Matrix, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer4A = new Float64Array(4);
const buffer4B = new Float64Array(4);
const buffer4C = new Float64Array(4);
const buffer9A = new Float64Array(9);
const buffer9B = new Float64Array(9);
const buffer9C = new Float64Array(9);
const buffer36A = new Float64Array(36);
const buffer36B = new Float64Array(36);

/**
 * The determinant of a 3x3 matrix.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - 3 by 3 matrix
 */
export function cspice_det(m1: Matrix): [det: number] {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    const result = core.determinant(m1Arg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_det');
  }
}

/**
 * Diagonalizes a symmetric 2x2 matrix by the smallest rotation.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param symmat - 2 by 2 matrix
 * @returns diag: 2 by 2 matrix; rotate: 2 by 2 matrix
 */
export function cspice_diags2(symmat: Matrix): [diag: number[][], rotate: number[][]] {
  try {
    const symmatArg = args.readMatrix(symmat, 'symmat', 2, buffer4A);
    core.diagonalizeSymmetric2x2(symmatArg, buffer4B, buffer4C);
    return [internal.toRows(buffer4B, 2), internal.toRows(buffer4C, 2)];
  } catch (error) {
    throw args.raise(error, 'cspice_diags2');
  }
}

/**
 * The 3x3 identity matrix.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @returns matrix: 3 by 3 matrix
 */
export function cspice_ident(): [matrix: number[][]] {
  core.identityMatrix(buffer9A);
  return [internal.toRows(buffer9A, 3)];
}

/**
 * The inverse of a 3x3 matrix; zero where it is singular.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m - 3 by 3 matrix
 * @returns mout: 3 by 3 matrix
 */
export function cspice_invert(m: Matrix): [mout: number[][]] {
  try {
    const mArg = args.readMatrix(m, 'm', 3, buffer9A);
    core.invertMatrix(mArg, buffer9B);
    return [internal.toRows(buffer9B, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_invert');
  }
}

/**
 * The inverse of a 3x3 matrix whose columns are orthogonal.
 * @param m - 3 by 3 matrix
 * @returns mit: 3 by 3 matrix
 */
export function cspice_invort(m: Matrix): [mit: number[][]] {
  try {
    const mArg = args.readMatrix(m, 'm', 3, buffer9A);
    core.invertOrthogonal(mArg, buffer9B);
    return [internal.toRows(buffer9B, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_invort');
  }
}

/**
 * Copies a 3x3 matrix.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - 3 by 3 matrix
 * @returns mout: 3 by 3 matrix
 */
export function cspice_mequ(m1: Matrix): [mout: number[][]] {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    core.copyMatrix(m1Arg, buffer9B);
    return [internal.toRows(buffer9B, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_mequ');
  }
}

/**
 * Copies a matrix of any size.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - nr by nc matrix
 * @returns mout: nr by nc matrix
 */
export function cspice_mequg(m1: Matrix): [mout: number[][]] {
  try {
    const nrArg = args.outerLength(m1, 'm1');
    const ncArg = args.innerLength(m1, 'm1');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nrArg, ncArg);
    const moutOut = internal.scratchNumbers(0, nrArg * ncArg);
    core.copyMatrixN(m1Arg, nrArg, ncArg, moutOut);
    return [internal.toRows(moutOut, ncArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_mequg');
  }
}

/**
 * Multiplies the transpose of a 3x3 matrix by another matrix.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - 3 by 3 matrix
 * @param m2 - 3 by 3 matrix
 * @returns mout: 3 by 3 matrix
 */
export function cspice_mtxm(m1: Matrix, m2: Matrix): [mout: number[][]] {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    const m2Arg = args.readMatrix(m2, 'm2', 3, buffer9B);
    core.multiplyTransposeMatrix(m1Arg, m2Arg, buffer9C);
    return [internal.toRows(buffer9C, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_mtxm');
  }
}

/**
 * Multiplies the transpose of a matrix of any size by another matrix.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - nr1r2 by nc1 matrix
 * @param m2 - nr1r2 by nc2 matrix
 * @returns mout: nc1 by nc2 matrix
 */
export function cspice_mtxmg(m1: Matrix, m2: Matrix): [mout: number[][]] {
  try {
    const nc1Arg = args.innerLength(m1, 'm1');
    const nr1r2Arg = args.outerLength(m1, 'm1');
    const nc2Arg = args.innerLength(m2, 'm2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1r2Arg, nc1Arg);
    const m2Arg = args.readGeneralMatrix(m2, 'm2', nr1r2Arg, nc2Arg);
    const moutOut = internal.scratchNumbers(0, nc1Arg * nc2Arg);
    core.multiplyTransposeMatrixN(m1Arg, m2Arg, nc1Arg, nr1r2Arg, nc2Arg, moutOut);
    return [internal.toRows(moutOut, nc2Arg)];
  } catch (error) {
    throw args.raise(error, 'cspice_mtxmg');
  }
}

/**
 * Multiplies the transpose of a 3x3 matrix by a vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m - 3 by 3 matrix
 * @param vin - 3 doubles
 * @returns vout: 3 doubles
 */
export function cspice_mtxv(m: Matrix, vin: Vector): [vout: number[]] {
  try {
    const mArg = args.readMatrix(m, 'm', 3, buffer9A);
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    core.multiplyTransposeVector(mArg, vinArg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_mtxv');
  }
}

/**
 * Multiplies the transpose of a matrix of any size by a vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - nr1r2 by nc1 matrix
 * @param v2 - nr1r2 doubles
 * @returns vout: nc1 doubles
 */
export function cspice_mtxvg(m1: Matrix, v2: number | Vector): [vout: number[]] {
  try {
    const nc1Arg = args.innerLength(m1, 'm1');
    const nr1r2Arg = args.outerLength(m1, 'm1');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1r2Arg, nc1Arg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, nr1r2Arg);
    const voutOut = internal.scratchNumbers(0, nc1Arg);
    core.multiplyTransposeVectorN(m1Arg, v2Arg, nc1Arg, nr1r2Arg, voutOut);
    return [internal.toVector(voutOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_mtxvg');
  }
}

/**
 * Multiplies two 3x3 matrices.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - 3 by 3 matrix
 * @param m2 - 3 by 3 matrix
 * @returns mout: 3 by 3 matrix
 */
export function cspice_mxm(m1: Matrix, m2: Matrix): [mout: number[][]] {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    const m2Arg = args.readMatrix(m2, 'm2', 3, buffer9B);
    core.multiplyMatrices(m1Arg, m2Arg, buffer9C);
    return [internal.toRows(buffer9C, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_mxm');
  }
}

/**
 * Multiplies two matrices of any size.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - nr1 by nc1r2 matrix
 * @param m2 - nc1r2 by nc2 matrix
 * @returns mout: nr1 by nc2 matrix
 */
export function cspice_mxmg(m1: Matrix, m2: Matrix): [mout: number[][]] {
  try {
    const nr1Arg = args.outerLength(m1, 'm1');
    const nc1r2Arg = args.innerLength(m1, 'm1');
    const nc2Arg = args.innerLength(m2, 'm2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1Arg, nc1r2Arg);
    const m2Arg = args.readGeneralMatrix(m2, 'm2', nc1r2Arg, nc2Arg);
    const moutOut = internal.scratchNumbers(0, nr1Arg * nc2Arg);
    core.multiplyMatricesN(m1Arg, m2Arg, nr1Arg, nc1r2Arg, nc2Arg, moutOut);
    return [internal.toRows(moutOut, nc2Arg)];
  } catch (error) {
    throw args.raise(error, 'cspice_mxmg');
  }
}

/**
 * Multiplies a 3x3 matrix by the transpose of another.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - 3 by 3 matrix
 * @param m2 - 3 by 3 matrix
 * @returns mout: 3 by 3 matrix
 */
export function cspice_mxmt(m1: Matrix, m2: Matrix): [mout: number[][]] {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    const m2Arg = args.readMatrix(m2, 'm2', 3, buffer9B);
    core.multiplyMatrixTranspose(m1Arg, m2Arg, buffer9C);
    return [internal.toRows(buffer9C, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_mxmt');
  }
}

/**
 * Multiplies a matrix of any size by the transpose of another.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - nr1 by nc1c2 matrix
 * @param m2 - nr2 by nc1c2 matrix
 * @returns mout: nr1 by nr2 matrix
 */
export function cspice_mxmtg(m1: Matrix, m2: Matrix): [mout: number[][]] {
  try {
    const nr1Arg = args.outerLength(m1, 'm1');
    const nc1c2Arg = args.innerLength(m1, 'm1');
    const nr2Arg = args.outerLength(m2, 'm2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1Arg, nc1c2Arg);
    const m2Arg = args.readGeneralMatrix(m2, 'm2', nr2Arg, nc1c2Arg);
    const moutOut = internal.scratchNumbers(0, nr1Arg * nr2Arg);
    core.multiplyMatrixTransposeN(m1Arg, m2Arg, nr1Arg, nc1c2Arg, nr2Arg, moutOut);
    return [internal.toRows(moutOut, nr2Arg)];
  } catch (error) {
    throw args.raise(error, 'cspice_mxmtg');
  }
}

/**
 * Multiplies a 3x3 matrix by a vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m - 3 by 3 matrix
 * @param vin - 3 doubles
 * @returns vout: 3 doubles
 */
export function cspice_mxv(m: Matrix, vin: Vector): [vout: number[]] {
  try {
    const mArg = args.readMatrix(m, 'm', 3, buffer9A);
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    core.multiplyMatrixVector(mArg, vinArg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_mxv');
  }
}

/**
 * Multiplies a matrix of any size by a vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - nr1 by nc1r2 matrix
 * @param v2 - nc1r2 doubles
 * @returns vout: nr1 doubles
 */
export function cspice_mxvg(m1: Matrix, v2: number | Vector): [vout: number[]] {
  try {
    const nr1Arg = args.outerLength(m1, 'm1');
    const nc1r2Arg = args.innerLength(m1, 'm1');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1Arg, nc1r2Arg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, nc1r2Arg);
    const voutOut = internal.scratchNumbers(0, nr1Arg);
    core.multiplyMatrixVectorN(m1Arg, v2Arg, nr1Arg, nc1r2Arg, voutOut);
    return [internal.toVector(voutOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_mxvg');
  }
}

/**
 * The sum of the diagonal of a 3x3 matrix.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param matrix - 3 by 3 matrix
 */
export function cspice_trace(matrix: Matrix): [trace: number] {
  try {
    const matrixArg = args.readMatrix(matrix, 'matrix', 3, buffer9A);
    const result = core.trace(matrixArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_trace');
  }
}

/**
 * The product of a row vector, a 3x3 matrix and a column vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @param matrix - 3 by 3 matrix
 * @param v2 - 3 doubles
 */
export function cspice_vtmv(v1: Vector, matrix: Matrix, v2: Vector): [vtmv: number] {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const matrixArg = args.readMatrix(matrix, 'matrix', 3, buffer9A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    const result = core.bilinearForm(v1Arg, matrixArg, v2Arg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vtmv');
  }
}

/**
 * The product of a row vector, a matrix of any size and a column vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - nrow doubles
 * @param matrix - nrow by ncol matrix
 * @param v2 - ncol doubles
 */
export function cspice_vtmvg(
  v1: number | Vector,
  matrix: Matrix,
  v2: number | Vector,
): [vtmvg: number] {
  try {
    const nrowArg = args.outerLength(v1, 'v1');
    const ncolArg = args.innerLength(matrix, 'matrix');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, nrowArg);
    const matrixArg = args.readGeneralMatrix(matrix, 'matrix', nrowArg, ncolArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ncolArg);
    const result = core.bilinearFormN(v1Arg, matrixArg, v2Arg, nrowArg, ncolArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vtmvg');
  }
}

/**
 * Transposes a 3x3 matrix.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - 3 by 3 matrix
 * @returns mout: 3 by 3 matrix
 */
export function cspice_xpose(m1: Matrix): [mout: number[][]] {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    core.transpose(m1Arg, buffer9B);
    return [internal.toRows(buffer9B, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_xpose');
  }
}

/**
 * Transposes a 6x6 matrix.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param m1 - 6 by 6 matrix
 * @returns mout: 6 by 6 matrix
 */
export function cspice_xpose6(m1: Matrix): [mout: number[][]] {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 6, buffer36A);
    core.transposeN(m1Arg, 6, 6, buffer36B);
    return [internal.toRows(buffer36B, 6)];
  } catch (error) {
    throw args.raise(error, 'cspice_xpose6');
  }
}

/**
 * Transposes a matrix of any size.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param matrix - nrow by ncol matrix
 * @returns xposem: ncol by nrow matrix
 */
export function cspice_xposeg(matrix: Matrix): [xposem: number[][]] {
  try {
    const nrowArg = args.outerLength(matrix, 'matrix');
    const ncolArg = args.innerLength(matrix, 'matrix');
    const matrixArg = args.readGeneralMatrix(matrix, 'matrix', nrowArg, ncolArg);
    const xposemOut = internal.scratchNumbers(0, ncolArg * nrowArg);
    core.transposeN(matrixArg, nrowArg, ncolArg, xposemOut);
    return [internal.toRows(xposemOut, nrowArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_xposeg');
  }
}
