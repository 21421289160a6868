// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { InputArray, InputRows, OutputArray, OutputRows } from '../types';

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
export function det_c(m1: InputRows): number {
  try {
    const m1Arg = internal.isDoubles(m1, 9) ? m1 : args.readMatrix(m1, 'm1', 3, buffer9A);
    return core.determinant(m1Arg);
  } catch (error) {
    internal.signal(error, 'det_c');
    return 0;
  }
}

/**
 * Diagonalizes a symmetric 2x2 matrix by the smallest rotation.
 * @param symmat - 2 by 2 matrix
 * @param diag - output: 2 by 2 matrix
 * @param rotate - output: 2 by 2 matrix
 */
export function diags2_c(symmat: InputRows, diag: OutputRows, rotate: OutputRows): void {
  try {
    const symmatArg = internal.isDoubles(symmat, 4)
      ? symmat
      : args.readMatrix(symmat, 'symmat', 2, buffer4A);
    const diagOut = internal.isDoubles(diag, 4)
      ? diag
      : args.matrixStandIn(diag, 'diag', 2, buffer4B);
    const rotateOut = internal.isDoubles(rotate, 4)
      ? rotate
      : args.matrixStandIn(rotate, 'rotate', 2, buffer4C);
    core.diagonalizeSymmetric2x2(symmatArg, diagOut, rotateOut);
    if (diagOut !== diag) args.writeMatrix(diag, 2, diagOut);
    if (rotateOut !== rotate) args.writeMatrix(rotate, 2, rotateOut);
  } catch (error) {
    internal.signal(error, 'diags2_c');
  }
}

/**
 * The 3x3 identity matrix.
 * @param matrix - output: 3 by 3 matrix
 */
export function ident_c(matrix: OutputRows): void {
  try {
    const matrixOut = internal.isDoubles(matrix, 9)
      ? matrix
      : args.matrixStandIn(matrix, 'matrix', 3, buffer9A);
    core.identityMatrix(matrixOut);
    if (matrixOut !== matrix) args.writeMatrix(matrix, 3, matrixOut);
  } catch (error) {
    internal.signal(error, 'ident_c');
  }
}

/**
 * The inverse of a 3x3 matrix; zero where it is singular.
 * @param m - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function invert_c(m: InputRows, mout: OutputRows): void {
  try {
    const mArg = internal.isDoubles(m, 9) ? m : args.readMatrix(m, 'm', 3, buffer9A);
    const moutOut = internal.isDoubles(mout, 9)
      ? mout
      : args.matrixStandIn(mout, 'mout', 3, buffer9B);
    core.invertMatrix(mArg, moutOut);
    if (moutOut !== mout) args.writeMatrix(mout, 3, moutOut);
  } catch (error) {
    internal.signal(error, 'invert_c');
  }
}

/**
 * The inverse of a 3x3 matrix whose columns are orthogonal.
 * @param m - 3 by 3 matrix
 * @param mit - output: 3 by 3 matrix
 */
export function invort_c(m: InputRows, mit: OutputRows): void {
  if (internal.mustReturn()) return;
  try {
    const mArg = internal.isDoubles(m, 9) ? m : args.readMatrix(m, 'm', 3, buffer9A);
    args.checkMatrix(mit, 'mit', 3, 9);
    core.invertOrthogonal(mArg, buffer9B);
    args.writeMatrix(mit, 3, buffer9B);
  } catch (error) {
    internal.signal(error, 'invort_c');
  }
}

/**
 * Copies a 3x3 matrix.
 * @param m1 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function mequ_c(m1: InputRows, mout: OutputRows): void {
  try {
    const m1Arg = internal.isDoubles(m1, 9) ? m1 : args.readMatrix(m1, 'm1', 3, buffer9A);
    const moutOut = internal.isDoubles(mout, 9)
      ? mout
      : args.matrixStandIn(mout, 'mout', 3, buffer9B);
    core.copyMatrix(m1Arg, moutOut);
    if (moutOut !== mout) args.writeMatrix(mout, 3, moutOut);
  } catch (error) {
    internal.signal(error, 'mequ_c');
  }
}

/**
 * Copies a matrix of any size.
 * @param m1 - nr by nc matrix
 * @param mout - output: nr by nc matrix
 */
export function mequg_c(m1: InputRows, nr: number, nc: number, mout: OutputRows): void {
  try {
    const nrArg = args.readInt(nr, 'nr');
    const ncArg = args.readInt(nc, 'nc');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nrArg, ncArg);
    args.checkMatrix(mout, 'mout', 1, 0);
    const moutOut = internal.scratchNumbers(0, nrArg * ncArg);
    core.copyMatrixN(m1Arg, nrArg, ncArg, moutOut);
    args.writeGeneralMatrix(mout, 'mout', nrArg, moutOut);
  } catch (error) {
    internal.signal(error, 'mequg_c');
  }
}

/**
 * Multiplies the transpose of a 3x3 matrix by another matrix.
 * @param m1 - 3 by 3 matrix
 * @param m2 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function mtxm_c(m1: InputRows, m2: InputRows, mout: OutputRows): void {
  try {
    const m1Arg = internal.isDoubles(m1, 9) ? m1 : args.readMatrix(m1, 'm1', 3, buffer9A);
    const m2Arg = internal.isDoubles(m2, 9) ? m2 : args.readMatrix(m2, 'm2', 3, buffer9B);
    const moutOut = internal.isDoubles(mout, 9)
      ? mout
      : args.matrixStandIn(mout, 'mout', 3, buffer9C);
    core.multiplyTransposeMatrix(m1Arg, m2Arg, moutOut);
    if (moutOut !== mout) args.writeMatrix(mout, 3, moutOut);
  } catch (error) {
    internal.signal(error, 'mtxm_c');
  }
}

/**
 * Multiplies the transpose of a matrix of any size by another matrix.
 * @param m1 - nr1r2 by nc1 matrix
 * @param m2 - nr1r2 by nc2 matrix
 * @param mout - output: nc1 by nc2 matrix
 */
export function mtxmg_c(
  m1: InputRows,
  m2: InputRows,
  nc1: number,
  nr1r2: number,
  nc2: number,
  mout: OutputRows,
): void {
  try {
    const nc1Arg = args.readInt(nc1, 'nc1');
    const nr1r2Arg = args.readInt(nr1r2, 'nr1r2');
    const nc2Arg = args.readInt(nc2, 'nc2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1r2Arg, nc1Arg);
    const m2Arg = args.readGeneralMatrix(m2, 'm2', nr1r2Arg, nc2Arg);
    args.checkMatrix(mout, 'mout', 1, 0);
    const moutOut = internal.scratchNumbers(0, nc1Arg * nc2Arg);
    core.multiplyTransposeMatrixN(m1Arg, m2Arg, nc1Arg, nr1r2Arg, nc2Arg, moutOut);
    args.writeGeneralMatrix(mout, 'mout', nc1Arg, moutOut);
  } catch (error) {
    internal.signal(error, 'mtxmg_c');
  }
}

/**
 * Multiplies the transpose of a 3x3 matrix by a vector.
 * @param m - 3 by 3 matrix
 * @param vin - 3 doubles
 * @param vout - output: 3 doubles
 */
export function mtxv_c(m: InputRows, vin: InputArray, vout: OutputArray): void {
  try {
    const mArg = internal.isDoubles(m, 9) ? m : args.readMatrix(m, 'm', 3, buffer9A);
    const vinArg = internal.isDoubles(vin, 3) ? vin : args.readVector(vin, 'vin', buffer3A);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3B);
    core.multiplyTransposeVector(mArg, vinArg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'mtxv_c');
  }
}

/**
 * Multiplies the transpose of a matrix of any size by a vector.
 * @param m1 - nr1r2 by nc1 matrix
 * @param v2 - nr1r2 doubles
 * @param vout - output: nc1 doubles
 */
export function mtxvg_c(
  m1: InputRows,
  v2: InputArray,
  nc1: number,
  nr1r2: number,
  vout: OutputArray,
): void {
  try {
    const nc1Arg = args.readInt(nc1, 'nc1');
    const nr1r2Arg = args.readInt(nr1r2, 'nr1r2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1r2Arg, nc1Arg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, nr1r2Arg);
    args.checkArray(vout, 'vout', 0);
    const voutOut = internal.scratchNumbers(0, nc1Arg);
    core.multiplyTransposeVectorN(m1Arg, v2Arg, nc1Arg, nr1r2Arg, voutOut);
    args.writeArray(vout, 'vout', voutOut);
  } catch (error) {
    internal.signal(error, 'mtxvg_c');
  }
}

/**
 * Multiplies two 3x3 matrices.
 * @param m1 - 3 by 3 matrix
 * @param m2 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function mxm_c(m1: InputRows, m2: InputRows, mout: OutputRows): void {
  try {
    const m1Arg = internal.isDoubles(m1, 9) ? m1 : args.readMatrix(m1, 'm1', 3, buffer9A);
    const m2Arg = internal.isDoubles(m2, 9) ? m2 : args.readMatrix(m2, 'm2', 3, buffer9B);
    const moutOut = internal.isDoubles(mout, 9)
      ? mout
      : args.matrixStandIn(mout, 'mout', 3, buffer9C);
    core.multiplyMatrices(m1Arg, m2Arg, moutOut);
    if (moutOut !== mout) args.writeMatrix(mout, 3, moutOut);
  } catch (error) {
    internal.signal(error, 'mxm_c');
  }
}

/**
 * Multiplies two matrices of any size.
 * @param m1 - nr1 by nc1r2 matrix
 * @param m2 - nc1r2 by nc2 matrix
 * @param mout - output: nr1 by nc2 matrix
 */
export function mxmg_c(
  m1: InputRows,
  m2: InputRows,
  nr1: number,
  nc1r2: number,
  nc2: number,
  mout: OutputRows,
): void {
  try {
    const nr1Arg = args.readInt(nr1, 'nr1');
    const nc1r2Arg = args.readInt(nc1r2, 'nc1r2');
    const nc2Arg = args.readInt(nc2, 'nc2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1Arg, nc1r2Arg);
    const m2Arg = args.readGeneralMatrix(m2, 'm2', nc1r2Arg, nc2Arg);
    args.checkMatrix(mout, 'mout', 1, 0);
    const moutOut = internal.scratchNumbers(0, nr1Arg * nc2Arg);
    core.multiplyMatricesN(m1Arg, m2Arg, nr1Arg, nc1r2Arg, nc2Arg, moutOut);
    args.writeGeneralMatrix(mout, 'mout', nr1Arg, moutOut);
  } catch (error) {
    internal.signal(error, 'mxmg_c');
  }
}

/**
 * Multiplies a 3x3 matrix by the transpose of another.
 * @param m1 - 3 by 3 matrix
 * @param m2 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function mxmt_c(m1: InputRows, m2: InputRows, mout: OutputRows): void {
  try {
    const m1Arg = internal.isDoubles(m1, 9) ? m1 : args.readMatrix(m1, 'm1', 3, buffer9A);
    const m2Arg = internal.isDoubles(m2, 9) ? m2 : args.readMatrix(m2, 'm2', 3, buffer9B);
    const moutOut = internal.isDoubles(mout, 9)
      ? mout
      : args.matrixStandIn(mout, 'mout', 3, buffer9C);
    core.multiplyMatrixTranspose(m1Arg, m2Arg, moutOut);
    if (moutOut !== mout) args.writeMatrix(mout, 3, moutOut);
  } catch (error) {
    internal.signal(error, 'mxmt_c');
  }
}

/**
 * Multiplies a matrix of any size by the transpose of another.
 * @param m1 - nr1 by nc1c2 matrix
 * @param m2 - nr2 by nc1c2 matrix
 * @param mout - output: nr1 by nr2 matrix
 */
export function mxmtg_c(
  m1: InputRows,
  m2: InputRows,
  nr1: number,
  nc1c2: number,
  nr2: number,
  mout: OutputRows,
): void {
  try {
    const nr1Arg = args.readInt(nr1, 'nr1');
    const nc1c2Arg = args.readInt(nc1c2, 'nc1c2');
    const nr2Arg = args.readInt(nr2, 'nr2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1Arg, nc1c2Arg);
    const m2Arg = args.readGeneralMatrix(m2, 'm2', nr2Arg, nc1c2Arg);
    args.checkMatrix(mout, 'mout', 1, 0);
    const moutOut = internal.scratchNumbers(0, nr1Arg * nr2Arg);
    core.multiplyMatrixTransposeN(m1Arg, m2Arg, nr1Arg, nc1c2Arg, nr2Arg, moutOut);
    args.writeGeneralMatrix(mout, 'mout', nr1Arg, moutOut);
  } catch (error) {
    internal.signal(error, 'mxmtg_c');
  }
}

/**
 * Multiplies a 3x3 matrix by a vector.
 * @param m - 3 by 3 matrix
 * @param vin - 3 doubles
 * @param vout - output: 3 doubles
 */
export function mxv_c(m: InputRows, vin: InputArray, vout: OutputArray): void {
  try {
    const mArg = internal.isDoubles(m, 9) ? m : args.readMatrix(m, 'm', 3, buffer9A);
    const vinArg = internal.isDoubles(vin, 3) ? vin : args.readVector(vin, 'vin', buffer3A);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3B);
    core.multiplyMatrixVector(mArg, vinArg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'mxv_c');
  }
}

/**
 * Multiplies a matrix of any size by a vector.
 * @param m1 - nr1 by nc1r2 matrix
 * @param v2 - nc1r2 doubles
 * @param vout - output: nr1 doubles
 */
export function mxvg_c(
  m1: InputRows,
  v2: InputArray,
  nr1: number,
  nc1r2: number,
  vout: OutputArray,
): void {
  try {
    const nr1Arg = args.readInt(nr1, 'nr1');
    const nc1r2Arg = args.readInt(nc1r2, 'nc1r2');
    const m1Arg = args.readGeneralMatrix(m1, 'm1', nr1Arg, nc1r2Arg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, nc1r2Arg);
    args.checkArray(vout, 'vout', 0);
    const voutOut = internal.scratchNumbers(0, nr1Arg);
    core.multiplyMatrixVectorN(m1Arg, v2Arg, nr1Arg, nc1r2Arg, voutOut);
    args.writeArray(vout, 'vout', voutOut);
  } catch (error) {
    internal.signal(error, 'mxvg_c');
  }
}

/**
 * The sum of the diagonal of a 3x3 matrix.
 * @param matrix - 3 by 3 matrix
 */
export function trace_c(matrix: InputRows): number {
  try {
    const matrixArg = internal.isDoubles(matrix, 9)
      ? matrix
      : args.readMatrix(matrix, 'matrix', 3, buffer9A);
    return core.trace(matrixArg);
  } catch (error) {
    internal.signal(error, 'trace_c');
    return 0;
  }
}

/**
 * The product of a row vector, a 3x3 matrix and a column vector.
 * @param v1 - 3 doubles
 * @param matrix - 3 by 3 matrix
 * @param v2 - 3 doubles
 */
export function vtmv_c(v1: InputArray, matrix: InputRows, v2: InputArray): number {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const matrixArg = internal.isDoubles(matrix, 9)
      ? matrix
      : args.readMatrix(matrix, 'matrix', 3, buffer9A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    return core.bilinearForm(v1Arg, matrixArg, v2Arg);
  } catch (error) {
    internal.signal(error, 'vtmv_c');
    return 0;
  }
}

/**
 * The product of a row vector, a matrix of any size and a column vector.
 * @param v1 - nrow doubles
 * @param matrix - nrow by ncol matrix
 * @param v2 - ncol doubles
 */
export function vtmvg_c(
  v1: InputArray,
  matrix: InputRows,
  v2: InputArray,
  nrow: number,
  ncol: number,
): number {
  try {
    const nrowArg = args.readInt(nrow, 'nrow');
    const ncolArg = args.readInt(ncol, 'ncol');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, nrowArg);
    const matrixArg = args.readGeneralMatrix(matrix, 'matrix', nrowArg, ncolArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ncolArg);
    return core.bilinearFormN(v1Arg, matrixArg, v2Arg, nrowArg, ncolArg);
  } catch (error) {
    internal.signal(error, 'vtmvg_c');
    return 0;
  }
}

/**
 * Transposes a 3x3 matrix.
 * @param m1 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function xpose_c(m1: InputRows, mout: OutputRows): void {
  try {
    const m1Arg = internal.isDoubles(m1, 9) ? m1 : args.readMatrix(m1, 'm1', 3, buffer9A);
    const moutOut = internal.isDoubles(mout, 9)
      ? mout
      : args.matrixStandIn(mout, 'mout', 3, buffer9B);
    core.transpose(m1Arg, moutOut);
    if (moutOut !== mout) args.writeMatrix(mout, 3, moutOut);
  } catch (error) {
    internal.signal(error, 'xpose_c');
  }
}

/**
 * Transposes a 6x6 matrix.
 * @param m1 - 6 by 6 matrix
 * @param mout - output: 6 by 6 matrix
 */
export function xpose6_c(m1: InputRows, mout: OutputRows): void {
  try {
    const m1Arg = internal.isDoubles(m1, 36) ? m1 : args.readMatrix(m1, 'm1', 6, buffer36A);
    const moutOut = internal.isDoubles(mout, 36)
      ? mout
      : args.matrixStandIn(mout, 'mout', 6, buffer36B);
    core.transposeN(m1Arg, 6, 6, moutOut);
    if (moutOut !== mout) args.writeMatrix(mout, 6, moutOut);
  } catch (error) {
    internal.signal(error, 'xpose6_c');
  }
}
