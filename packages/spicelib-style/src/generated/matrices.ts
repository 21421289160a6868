// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input, InputArray, OutputArray } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer9A = new Float64Array(9);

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
  if (internal.mustReturn()) return;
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
