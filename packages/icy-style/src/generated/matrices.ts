// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Rows, Vector } from '../types';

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
 * @param m1 - 3 by 3 matrix
 */
export function cspice_det(m1: Input<Rows>): number {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    return core.determinant(m1Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_det');
  }
}

/**
 * Diagonalizes a symmetric 2x2 matrix by the smallest rotation.
 * @param symmat - 2 by 2 matrix
 * @param diag - output: 2 by 2 matrix
 * @param rotate - output: 2 by 2 matrix
 */
export function cspice_diags2(
  symmat: Input<Rows>,
  diag: Ref<number[][]>,
  rotate: Ref<number[][]>,
): void {
  try {
    const symmatArg = args.readMatrix(symmat, 'symmat', 2, buffer4A);
    args.checkRef(diag, 'diag');
    args.checkRef(rotate, 'rotate');
    core.diagonalizeSymmetric2x2(symmatArg, buffer4B, buffer4C);
    diag.value = internal.toRows(buffer4B, 2);
    rotate.value = internal.toRows(buffer4C, 2);
  } catch (error) {
    throw args.raise(error, 'cspice_diags2');
  }
}

/**
 * The 3x3 identity matrix.
 * @param matrix - output: 3 by 3 matrix
 */
export function cspice_ident(matrix: Ref<number[][]>): void {
  try {
    args.checkRef(matrix, 'matrix');
    core.identityMatrix(buffer9A);
    matrix.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_ident');
  }
}

/**
 * The inverse of a 3x3 matrix; zero where it is singular.
 * @param m - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function cspice_invert(m: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const mArg = args.readMatrix(m, 'm', 3, buffer9A);
    args.checkRef(mout, 'mout');
    core.invertMatrix(mArg, buffer9B);
    mout.value = internal.toRows(buffer9B, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_invert');
  }
}

/**
 * The inverse of a 3x3 matrix whose columns are orthogonal.
 * @param m - 3 by 3 matrix
 * @param mit - output: 3 by 3 matrix
 */
export function cspice_invort(m: Input<Rows>, mit: Ref<number[][]>): void {
  try {
    const mArg = args.readMatrix(m, 'm', 3, buffer9A);
    args.checkRef(mit, 'mit');
    core.invertOrthogonal(mArg, buffer9B);
    mit.value = internal.toRows(buffer9B, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_invort');
  }
}

/**
 * Copies a 3x3 matrix.
 * @param m1 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function cspice_mequ(m1: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    args.checkRef(mout, 'mout');
    core.copyMatrix(m1Arg, buffer9B);
    mout.value = internal.toRows(buffer9B, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_mequ');
  }
}

/**
 * Copies a matrix of any size.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param m1 - nr by nc matrix
 * @param mout - output: nr by nc matrix
 */
export function cspice_mequg(m1: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const nrArg = args.outerLength(m1, 'm1');
    const ncArg = args.innerLength(m1, 'm1');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nrArg, ncArg);
    args.checkRef(mout, 'mout');
    const moutOut = internal.scratchNumbers(0, nrArg * ncArg);
    core.copyMatrixN(m1Arg, nrArg, ncArg, moutOut);
    mout.value = internal.toRows(moutOut, ncArg);
  } catch (error) {
    throw args.raise(error, 'cspice_mequg');
  }
}

/**
 * Multiplies the transpose of a 3x3 matrix by another matrix.
 * @param m1 - 3 by 3 matrix
 * @param m2 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function cspice_mtxm(m1: Input<Rows>, m2: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    const m2Arg = args.readMatrix(m2, 'm2', 3, buffer9B);
    args.checkRef(mout, 'mout');
    core.multiplyTransposeMatrix(m1Arg, m2Arg, buffer9C);
    mout.value = internal.toRows(buffer9C, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_mtxm');
  }
}

/**
 * Multiplies the transpose of a matrix of any size by another matrix.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param m1 - nr1r2 by nc1 matrix
 * @param m2 - nr1r2 by nc2 matrix
 * @param mout - output: nc1 by nc2 matrix
 */
export function cspice_mtxmg(m1: Input<Rows>, m2: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const nc1Arg = args.innerLength(m1, 'm1');
    const nr1r2Arg = args.outerLength(m1, 'm1');
    const nc2Arg = args.innerLength(m2, 'm2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1r2Arg, nc1Arg);
    const m2Arg = args.readGeneralMatrix(m2, 'm2', nr1r2Arg, nc2Arg);
    args.checkRef(mout, 'mout');
    const moutOut = internal.scratchNumbers(0, nc1Arg * nc2Arg);
    core.multiplyTransposeMatrixN(m1Arg, m2Arg, nc1Arg, nr1r2Arg, nc2Arg, moutOut);
    mout.value = internal.toRows(moutOut, nc2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_mtxmg');
  }
}

/**
 * Multiplies the transpose of a 3x3 matrix by a vector.
 * @param m - 3 by 3 matrix
 * @param vin - 3 doubles
 * @param vout - output: 3 doubles
 */
export function cspice_mtxv(m: Input<Rows>, vin: Input<Vector>, vout: Ref<number[]>): void {
  try {
    const mArg = args.readMatrix(m, 'm', 3, buffer9A);
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    args.checkRef(vout, 'vout');
    core.multiplyTransposeVector(mArg, vinArg, buffer3B);
    vout.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_mtxv');
  }
}

/**
 * Multiplies the transpose of a matrix of any size by a vector.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param m1 - nr1r2 by nc1 matrix
 * @param v2 - nr1r2 doubles
 * @param vout - output: nc1 doubles
 */
export function cspice_mtxvg(
  m1: Input<Rows>,
  v2: Input<number | Vector>,
  vout: Ref<number[]>,
): void {
  try {
    const nc1Arg = args.innerLength(m1, 'm1');
    const nr1r2Arg = args.outerLength(m1, 'm1');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1r2Arg, nc1Arg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, nr1r2Arg);
    args.checkRef(vout, 'vout');
    const voutOut = internal.scratchNumbers(0, nc1Arg);
    core.multiplyTransposeVectorN(m1Arg, v2Arg, nc1Arg, nr1r2Arg, voutOut);
    vout.value = internal.toVector(voutOut);
  } catch (error) {
    throw args.raise(error, 'cspice_mtxvg');
  }
}

/**
 * Multiplies two 3x3 matrices.
 * @param m1 - 3 by 3 matrix
 * @param m2 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function cspice_mxm(m1: Input<Rows>, m2: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    const m2Arg = args.readMatrix(m2, 'm2', 3, buffer9B);
    args.checkRef(mout, 'mout');
    core.multiplyMatrices(m1Arg, m2Arg, buffer9C);
    mout.value = internal.toRows(buffer9C, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_mxm');
  }
}

/**
 * Multiplies two matrices of any size.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param m1 - nr1 by nc1r2 matrix
 * @param m2 - nc1r2 by nc2 matrix
 * @param mout - output: nr1 by nc2 matrix
 */
export function cspice_mxmg(m1: Input<Rows>, m2: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const nr1Arg = args.outerLength(m1, 'm1');
    const nc1r2Arg = args.innerLength(m1, 'm1');
    const nc2Arg = args.innerLength(m2, 'm2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1Arg, nc1r2Arg);
    const m2Arg = args.readGeneralMatrix(m2, 'm2', nc1r2Arg, nc2Arg);
    args.checkRef(mout, 'mout');
    const moutOut = internal.scratchNumbers(0, nr1Arg * nc2Arg);
    core.multiplyMatricesN(m1Arg, m2Arg, nr1Arg, nc1r2Arg, nc2Arg, moutOut);
    mout.value = internal.toRows(moutOut, nc2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_mxmg');
  }
}

/**
 * Multiplies a 3x3 matrix by the transpose of another.
 * @param m1 - 3 by 3 matrix
 * @param m2 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function cspice_mxmt(m1: Input<Rows>, m2: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    const m2Arg = args.readMatrix(m2, 'm2', 3, buffer9B);
    args.checkRef(mout, 'mout');
    core.multiplyMatrixTranspose(m1Arg, m2Arg, buffer9C);
    mout.value = internal.toRows(buffer9C, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_mxmt');
  }
}

/**
 * Multiplies a matrix of any size by the transpose of another.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param m1 - nr1 by nc1c2 matrix
 * @param m2 - nr2 by nc1c2 matrix
 * @param mout - output: nr1 by nr2 matrix
 */
export function cspice_mxmtg(m1: Input<Rows>, m2: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const nr1Arg = args.outerLength(m1, 'm1');
    const nc1c2Arg = args.innerLength(m1, 'm1');
    const nr2Arg = args.outerLength(m2, 'm2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1Arg, nc1c2Arg);
    const m2Arg = args.readGeneralMatrix(m2, 'm2', nr2Arg, nc1c2Arg);
    args.checkRef(mout, 'mout');
    const moutOut = internal.scratchNumbers(0, nr1Arg * nr2Arg);
    core.multiplyMatrixTransposeN(m1Arg, m2Arg, nr1Arg, nc1c2Arg, nr2Arg, moutOut);
    mout.value = internal.toRows(moutOut, nr2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_mxmtg');
  }
}

/**
 * Multiplies a 3x3 matrix by a vector.
 * @param m - 3 by 3 matrix
 * @param vin - 3 doubles
 * @param vout - output: 3 doubles
 */
export function cspice_mxv(m: Input<Rows>, vin: Input<Vector>, vout: Ref<number[]>): void {
  try {
    const mArg = args.readMatrix(m, 'm', 3, buffer9A);
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    args.checkRef(vout, 'vout');
    core.multiplyMatrixVector(mArg, vinArg, buffer3B);
    vout.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_mxv');
  }
}

/**
 * Multiplies a matrix of any size by a vector.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param m1 - nr1 by nc1r2 matrix
 * @param v2 - nc1r2 doubles
 * @param vout - output: nr1 doubles
 */
export function cspice_mxvg(
  m1: Input<Rows>,
  v2: Input<number | Vector>,
  vout: Ref<number[]>,
): void {
  try {
    const nr1Arg = args.outerLength(m1, 'm1');
    const nc1r2Arg = args.innerLength(m1, 'm1');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1Arg, nc1r2Arg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, nc1r2Arg);
    args.checkRef(vout, 'vout');
    const voutOut = internal.scratchNumbers(0, nr1Arg);
    core.multiplyMatrixVectorN(m1Arg, v2Arg, nr1Arg, nc1r2Arg, voutOut);
    vout.value = internal.toVector(voutOut);
  } catch (error) {
    throw args.raise(error, 'cspice_mxvg');
  }
}

/**
 * The sum of the diagonal of a 3x3 matrix.
 * @param matrix - 3 by 3 matrix
 */
export function cspice_trace(matrix: Input<Rows>): number {
  try {
    const matrixArg = args.readMatrix(matrix, 'matrix', 3, buffer9A);
    return core.trace(matrixArg);
  } catch (error) {
    throw args.raise(error, 'cspice_trace');
  }
}

/**
 * The product of a row vector, a 3x3 matrix and a column vector.
 * @param v1 - 3 doubles
 * @param matrix - 3 by 3 matrix
 * @param v2 - 3 doubles
 */
export function cspice_vtmv(v1: Input<Vector>, matrix: Input<Rows>, v2: Input<Vector>): number {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const matrixArg = args.readMatrix(matrix, 'matrix', 3, buffer9A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    return core.bilinearForm(v1Arg, matrixArg, v2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_vtmv');
  }
}

/**
 * The product of a row vector, a matrix of any size and a column vector.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param v1 - nrow doubles
 * @param matrix - nrow by ncol matrix
 * @param v2 - ncol doubles
 */
export function cspice_vtmvg(
  v1: Input<number | Vector>,
  matrix: Input<Rows>,
  v2: Input<number | Vector>,
): number {
  try {
    const nrowArg = args.outerLength(v1, 'v1');
    const ncolArg = args.innerLength(matrix, 'matrix');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, nrowArg);
    const matrixArg = args.readGeneralMatrix(matrix, 'matrix', nrowArg, ncolArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ncolArg);
    return core.bilinearFormN(v1Arg, matrixArg, v2Arg, nrowArg, ncolArg);
  } catch (error) {
    throw args.raise(error, 'cspice_vtmvg');
  }
}

/**
 * Transposes a 3x3 matrix.
 * @param m1 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function cspice_xpose(m1: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    args.checkRef(mout, 'mout');
    core.transpose(m1Arg, buffer9B);
    mout.value = internal.toRows(buffer9B, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_xpose');
  }
}

/**
 * Transposes a 6x6 matrix.
 * @param m1 - 6 by 6 matrix
 * @param mout - output: 6 by 6 matrix
 */
export function cspice_xpose6(m1: Input<Rows>, mout: Ref<number[][]>): void {
  try {
    const m1Arg = args.readMatrix(m1, 'm1', 6, buffer36A);
    args.checkRef(mout, 'mout');
    core.transposeN(m1Arg, 6, 6, buffer36B);
    mout.value = internal.toRows(buffer36B, 6);
  } catch (error) {
    throw args.raise(error, 'cspice_xpose6');
  }
}

/**
 * Transposes a matrix of any size.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param matrix - nrow by ncol matrix
 * @param xposem - output: ncol by nrow matrix
 */
export function cspice_xposeg(matrix: Input<Rows>, xposem: Ref<number[][]>): void {
  try {
    const nrowArg = args.outerLength(matrix, 'matrix');
    const ncolArg = args.innerLength(matrix, 'matrix');
    const matrixArg = args.readGeneralMatrix(matrix, 'matrix', nrowArg, ncolArg);
    args.checkRef(xposem, 'xposem');
    const xposemOut = internal.scratchNumbers(0, ncolArg * nrowArg);
    core.transposeN(matrixArg, nrowArg, ncolArg, xposemOut);
    xposem.value = internal.toRows(xposemOut, nrowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_xposeg');
  }
}
