// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input, InputArray, OutputArray } from '../types';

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
 * @param M1 - 3 by 3 matrix
 */
export function DET(M1: InputArray): number {
  try {
    const m1Arg = args.readMatrix(M1, 'M1', 3, buffer9A);
    return core.determinant(m1Arg);
  } catch (error) {
    internal.signal(error, 'DET');
    return 0;
  }
}

/**
 * Diagonalizes a symmetric 2x2 matrix by the smallest rotation.
 * @param SYMMAT - 2 by 2 matrix
 * @param DIAG - output: 2 by 2 matrix
 * @param ROTATE - output: 2 by 2 matrix
 */
export function DIAGS2(SYMMAT: InputArray, DIAG: OutputArray, ROTATE: OutputArray): void {
  try {
    const symmatArg = args.readMatrix(SYMMAT, 'SYMMAT', 2, buffer4A);
    args.checkMatrix(DIAG, 'DIAG', 2, 4);
    args.checkMatrix(ROTATE, 'ROTATE', 2, 4);
    core.diagonalizeSymmetric2x2(symmatArg, buffer4B, buffer4C);
    args.writeMatrix(DIAG, 2, buffer4B);
    args.writeMatrix(ROTATE, 2, buffer4C);
  } catch (error) {
    internal.signal(error, 'DIAGS2');
  }
}

/**
 * The 3x3 identity matrix.
 * @param MATRIX - output: 3 by 3 matrix
 */
export function IDENT(MATRIX: OutputArray): void {
  try {
    args.checkMatrix(MATRIX, 'MATRIX', 3, 9);
    core.identityMatrix(buffer9A);
    args.writeMatrix(MATRIX, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'IDENT');
  }
}

/**
 * The inverse of a 3x3 matrix; zero where it is singular.
 * @param M - 3 by 3 matrix
 * @param MOUT - output: 3 by 3 matrix
 */
export function INVERT(M: InputArray, MOUT: OutputArray): void {
  try {
    const mArg = args.readMatrix(M, 'M', 3, buffer9A);
    args.checkMatrix(MOUT, 'MOUT', 3, 9);
    core.invertMatrix(mArg, buffer9B);
    args.writeMatrix(MOUT, 3, buffer9B);
  } catch (error) {
    internal.signal(error, 'INVERT');
  }
}

/**
 * The inverse of a 3x3 matrix whose columns are orthogonal.
 * @param M - 3 by 3 matrix
 * @param MIT - output: 3 by 3 matrix
 */
export function INVORT(M: InputArray, MIT: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const mArg = args.readMatrix(M, 'M', 3, buffer9A);
    args.checkMatrix(MIT, 'MIT', 3, 9);
    core.invertOrthogonal(mArg, buffer9B);
    args.writeMatrix(MIT, 3, buffer9B);
  } catch (error) {
    internal.signal(error, 'INVORT');
  }
}

/**
 * Copies a 3x3 matrix.
 * @param M1 - 3 by 3 matrix
 * @param MOUT - output: 3 by 3 matrix
 */
export function MEQU(M1: InputArray, MOUT: OutputArray): void {
  try {
    const m1Arg = args.readMatrix(M1, 'M1', 3, buffer9A);
    args.checkMatrix(MOUT, 'MOUT', 3, 9);
    core.copyMatrix(m1Arg, buffer9B);
    args.writeMatrix(MOUT, 3, buffer9B);
  } catch (error) {
    internal.signal(error, 'MEQU');
  }
}

/**
 * Copies a matrix of any size.
 * @param M1 - nr by nc matrix
 * @param MOUT - output: nr by nc matrix
 */
export function MEQUG(
  M1: InputArray,
  NR: Input<number>,
  NC: Input<number>,
  MOUT: OutputArray,
): void {
  try {
    const nrArg = args.readInt(NR, 'NR');
    const ncArg = args.readInt(NC, 'NC');
    const m1Arg = args.readGeneralMatrix(M1, 'M1', nrArg, ncArg);
    args.checkMatrix(MOUT, 'MOUT', 1, 0);
    const moutOut = internal.scratchNumbers(0, nrArg * ncArg);
    core.copyMatrixN(m1Arg, nrArg, ncArg, moutOut);
    args.writeGeneralMatrix(MOUT, 'MOUT', nrArg, moutOut);
  } catch (error) {
    internal.signal(error, 'MEQUG');
  }
}

/**
 * Multiplies the transpose of a 3x3 matrix by another matrix.
 * @param M1 - 3 by 3 matrix
 * @param M2 - 3 by 3 matrix
 * @param MOUT - output: 3 by 3 matrix
 */
export function MTXM(M1: InputArray, M2: InputArray, MOUT: OutputArray): void {
  try {
    const m1Arg = args.readMatrix(M1, 'M1', 3, buffer9A);
    const m2Arg = args.readMatrix(M2, 'M2', 3, buffer9B);
    args.checkMatrix(MOUT, 'MOUT', 3, 9);
    core.multiplyTransposeMatrix(m1Arg, m2Arg, buffer9C);
    args.writeMatrix(MOUT, 3, buffer9C);
  } catch (error) {
    internal.signal(error, 'MTXM');
  }
}

/**
 * Multiplies the transpose of a matrix of any size by another matrix.
 * @param M1 - nr1r2 by nc1 matrix
 * @param M2 - nr1r2 by nc2 matrix
 * @param MOUT - output: nc1 by nc2 matrix
 */
export function MTXMG(
  M1: InputArray,
  M2: InputArray,
  NC1: Input<number>,
  NR1R2: Input<number>,
  NC2: Input<number>,
  MOUT: OutputArray,
): void {
  try {
    const nc1Arg = args.readInt(NC1, 'NC1');
    const nr1r2Arg = args.readInt(NR1R2, 'NR1R2');
    const nc2Arg = args.readInt(NC2, 'NC2');
    const m1Arg = args.readGeneralMatrix(M1, 'M1', nr1r2Arg, nc1Arg);
    const m2Arg = args.readGeneralMatrix(M2, 'M2', nr1r2Arg, nc2Arg);
    args.checkMatrix(MOUT, 'MOUT', 1, 0);
    const moutOut = internal.scratchNumbers(0, nc1Arg * nc2Arg);
    core.multiplyTransposeMatrixN(m1Arg, m2Arg, nc1Arg, nr1r2Arg, nc2Arg, moutOut);
    args.writeGeneralMatrix(MOUT, 'MOUT', nc1Arg, moutOut);
  } catch (error) {
    internal.signal(error, 'MTXMG');
  }
}

/**
 * Multiplies the transpose of a 3x3 matrix by a vector.
 * @param M - 3 by 3 matrix
 * @param VIN - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function MTXV(M: InputArray, VIN: InputArray, VOUT: OutputArray): void {
  try {
    const mArg = args.readMatrix(M, 'M', 3, buffer9A);
    const vinArg = args.readVector(VIN, 'VIN', buffer3A);
    args.checkArray(VOUT, 'VOUT', 3);
    core.multiplyTransposeVector(mArg, vinArg, buffer3B);
    args.writeVector(VOUT, buffer3B);
  } catch (error) {
    internal.signal(error, 'MTXV');
  }
}

/**
 * Multiplies the transpose of a matrix of any size by a vector.
 * @param M1 - nr1r2 by nc1 matrix
 * @param V2 - nr1r2 doubles
 * @param VOUT - output: nc1 doubles
 */
export function MTXVG(
  M1: InputArray,
  V2: InputArray,
  NC1: Input<number>,
  NR1R2: Input<number>,
  VOUT: OutputArray,
): void {
  try {
    const nc1Arg = args.readInt(NC1, 'NC1');
    const nr1r2Arg = args.readInt(NR1R2, 'NR1R2');
    const m1Arg = args.readGeneralMatrix(M1, 'M1', nr1r2Arg, nc1Arg);
    const v2Arg = args.readArray(V2, 'V2', internal.NUMBERS, nr1r2Arg);
    args.checkArray(VOUT, 'VOUT', 0);
    const voutOut = internal.scratchNumbers(0, nc1Arg);
    core.multiplyTransposeVectorN(m1Arg, v2Arg, nc1Arg, nr1r2Arg, voutOut);
    args.writeArray(VOUT, 'VOUT', voutOut);
  } catch (error) {
    internal.signal(error, 'MTXVG');
  }
}

/**
 * Multiplies two 3x3 matrices.
 * @param M1 - 3 by 3 matrix
 * @param M2 - 3 by 3 matrix
 * @param MOUT - output: 3 by 3 matrix
 */
export function MXM(M1: InputArray, M2: InputArray, MOUT: OutputArray): void {
  try {
    const m1Arg = args.readMatrix(M1, 'M1', 3, buffer9A);
    const m2Arg = args.readMatrix(M2, 'M2', 3, buffer9B);
    args.checkMatrix(MOUT, 'MOUT', 3, 9);
    core.multiplyMatrices(m1Arg, m2Arg, buffer9C);
    args.writeMatrix(MOUT, 3, buffer9C);
  } catch (error) {
    internal.signal(error, 'MXM');
  }
}

/**
 * Multiplies two matrices of any size.
 * @param M1 - nr1 by nc1r2 matrix
 * @param M2 - nc1r2 by nc2 matrix
 * @param MOUT - output: nr1 by nc2 matrix
 */
export function MXMG(
  M1: InputArray,
  M2: InputArray,
  NR1: Input<number>,
  NC1R2: Input<number>,
  NC2: Input<number>,
  MOUT: OutputArray,
): void {
  try {
    const nr1Arg = args.readInt(NR1, 'NR1');
    const nc1r2Arg = args.readInt(NC1R2, 'NC1R2');
    const nc2Arg = args.readInt(NC2, 'NC2');
    const m1Arg = args.readGeneralMatrix(M1, 'M1', nr1Arg, nc1r2Arg);
    const m2Arg = args.readGeneralMatrix(M2, 'M2', nc1r2Arg, nc2Arg);
    args.checkMatrix(MOUT, 'MOUT', 1, 0);
    const moutOut = internal.scratchNumbers(0, nr1Arg * nc2Arg);
    core.multiplyMatricesN(m1Arg, m2Arg, nr1Arg, nc1r2Arg, nc2Arg, moutOut);
    args.writeGeneralMatrix(MOUT, 'MOUT', nr1Arg, moutOut);
  } catch (error) {
    internal.signal(error, 'MXMG');
  }
}

/**
 * Multiplies a 3x3 matrix by the transpose of another.
 * @param M1 - 3 by 3 matrix
 * @param M2 - 3 by 3 matrix
 * @param MOUT - output: 3 by 3 matrix
 */
export function MXMT(M1: InputArray, M2: InputArray, MOUT: OutputArray): void {
  try {
    const m1Arg = args.readMatrix(M1, 'M1', 3, buffer9A);
    const m2Arg = args.readMatrix(M2, 'M2', 3, buffer9B);
    args.checkMatrix(MOUT, 'MOUT', 3, 9);
    core.multiplyMatrixTranspose(m1Arg, m2Arg, buffer9C);
    args.writeMatrix(MOUT, 3, buffer9C);
  } catch (error) {
    internal.signal(error, 'MXMT');
  }
}

/**
 * Multiplies a matrix of any size by the transpose of another.
 * @param M1 - nr1 by nc1c2 matrix
 * @param M2 - nr2 by nc1c2 matrix
 * @param MOUT - output: nr1 by nr2 matrix
 */
export function MXMTG(
  M1: InputArray,
  M2: InputArray,
  NR1: Input<number>,
  NC1C2: Input<number>,
  NR2: Input<number>,
  MOUT: OutputArray,
): void {
  try {
    const nr1Arg = args.readInt(NR1, 'NR1');
    const nc1c2Arg = args.readInt(NC1C2, 'NC1C2');
    const nr2Arg = args.readInt(NR2, 'NR2');
    const m1Arg = args.readGeneralMatrix(M1, 'M1', nr1Arg, nc1c2Arg);
    const m2Arg = args.readGeneralMatrix(M2, 'M2', nr2Arg, nc1c2Arg);
    args.checkMatrix(MOUT, 'MOUT', 1, 0);
    const moutOut = internal.scratchNumbers(0, nr1Arg * nr2Arg);
    core.multiplyMatrixTransposeN(m1Arg, m2Arg, nr1Arg, nc1c2Arg, nr2Arg, moutOut);
    args.writeGeneralMatrix(MOUT, 'MOUT', nr1Arg, moutOut);
  } catch (error) {
    internal.signal(error, 'MXMTG');
  }
}

/**
 * Multiplies a 3x3 matrix by a vector.
 * @param M - 3 by 3 matrix
 * @param VIN - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function MXV(M: InputArray, VIN: InputArray, VOUT: OutputArray): void {
  try {
    const mArg = args.readMatrix(M, 'M', 3, buffer9A);
    const vinArg = args.readVector(VIN, 'VIN', buffer3A);
    args.checkArray(VOUT, 'VOUT', 3);
    core.multiplyMatrixVector(mArg, vinArg, buffer3B);
    args.writeVector(VOUT, buffer3B);
  } catch (error) {
    internal.signal(error, 'MXV');
  }
}

/**
 * Multiplies a matrix of any size by a vector.
 * @param M1 - nr1 by nc1r2 matrix
 * @param V2 - nc1r2 doubles
 * @param VOUT - output: nr1 doubles
 */
export function MXVG(
  M1: InputArray,
  V2: InputArray,
  NR1: Input<number>,
  NC1R2: Input<number>,
  VOUT: OutputArray,
): void {
  try {
    const nr1Arg = args.readInt(NR1, 'NR1');
    const nc1r2Arg = args.readInt(NC1R2, 'NC1R2');
    const m1Arg = args.readGeneralMatrix(M1, 'M1', nr1Arg, nc1r2Arg);
    const v2Arg = args.readArray(V2, 'V2', internal.NUMBERS, nc1r2Arg);
    args.checkArray(VOUT, 'VOUT', 0);
    const voutOut = internal.scratchNumbers(0, nr1Arg);
    core.multiplyMatrixVectorN(m1Arg, v2Arg, nr1Arg, nc1r2Arg, voutOut);
    args.writeArray(VOUT, 'VOUT', voutOut);
  } catch (error) {
    internal.signal(error, 'MXVG');
  }
}

/**
 * The sum of the diagonal of a 3x3 matrix.
 * @param MATRIX - 3 by 3 matrix
 */
export function TRACE(MATRIX: InputArray): number {
  try {
    const matrixArg = args.readMatrix(MATRIX, 'MATRIX', 3, buffer9A);
    return core.trace(matrixArg);
  } catch (error) {
    internal.signal(error, 'TRACE');
    return 0;
  }
}

/**
 * The product of a row vector, a 3x3 matrix and a column vector.
 * @param V1 - 3 doubles
 * @param MATRIX - 3 by 3 matrix
 * @param V2 - 3 doubles
 */
export function VTMV(V1: InputArray, MATRIX: InputArray, V2: InputArray): number {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const matrixArg = args.readMatrix(MATRIX, 'MATRIX', 3, buffer9A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    return core.bilinearForm(v1Arg, matrixArg, v2Arg);
  } catch (error) {
    internal.signal(error, 'VTMV');
    return 0;
  }
}

/**
 * The product of a row vector, a matrix of any size and a column vector.
 * @param V1 - nrow doubles
 * @param MATRIX - nrow by ncol matrix
 * @param V2 - ncol doubles
 */
export function VTMVG(
  V1: InputArray,
  MATRIX: InputArray,
  V2: InputArray,
  NROW: Input<number>,
  NCOL: Input<number>,
): number {
  try {
    const nrowArg = args.readInt(NROW, 'NROW');
    const ncolArg = args.readInt(NCOL, 'NCOL');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, nrowArg);
    const matrixArg = args.readGeneralMatrix(MATRIX, 'MATRIX', nrowArg, ncolArg);
    const v2Arg = args.readArray(V2, 'V2', internal.NUMBERS, ncolArg);
    return core.bilinearFormN(v1Arg, matrixArg, v2Arg, nrowArg, ncolArg);
  } catch (error) {
    internal.signal(error, 'VTMVG');
    return 0;
  }
}

/**
 * Transposes a 3x3 matrix.
 * @param M1 - 3 by 3 matrix
 * @param MOUT - output: 3 by 3 matrix
 */
export function XPOSE(M1: InputArray, MOUT: OutputArray): void {
  try {
    const m1Arg = args.readMatrix(M1, 'M1', 3, buffer9A);
    args.checkMatrix(MOUT, 'MOUT', 3, 9);
    core.transpose(m1Arg, buffer9B);
    args.writeMatrix(MOUT, 3, buffer9B);
  } catch (error) {
    internal.signal(error, 'XPOSE');
  }
}

/**
 * Transposes a 6x6 matrix.
 * An extension: NAIF's Fortran toolkit doesn't have it.
 * @param M1 - 6 by 6 matrix
 * @param MOUT - output: 6 by 6 matrix
 */
export function XPOSE6(M1: InputArray, MOUT: OutputArray): void {
  try {
    const m1Arg = args.readMatrix(M1, 'M1', 6, buffer36A);
    args.checkMatrix(MOUT, 'MOUT', 6, 36);
    core.transposeN(m1Arg, 6, 6, buffer36B);
    args.writeMatrix(MOUT, 6, buffer36B);
  } catch (error) {
    internal.signal(error, 'XPOSE6');
  }
}
