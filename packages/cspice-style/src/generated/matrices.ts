// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { InputArray, InputRows, OutputArray, OutputRows } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer9A = new Float64Array(9);

/**
 * Multiplies a 3x3 matrix by a vector.
 * @param m - 3 by 3 matrix
 * @param vin - 3 doubles
 * @param vout - output: 3 doubles
 */
export function mxv_c(m: InputRows, vin: InputArray, vout: OutputArray): void {
  try {
    const mArg = args.readMatrix(m, 'm', 3, buffer9A);
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    args.checkArray(vout, 'vout', 3);
    core.multiplyMatrixVector(mArg, vinArg, buffer3B);
    args.writeVector(vout, buffer3B);
  } catch (error) {
    internal.signal(error, 'mxv_c');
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
  if (internal.mustReturn()) return;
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
