// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Matrix, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer9A = new Float64Array(9);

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
