import { transposeN } from '@fourspice/core';
import { NUMBERS, signal } from '@fourspice/core/internal';
import * as args from '../arguments';
import { storageOf } from '../arguments/arrays';
import type { Input, InputArray, OutputArray } from '../types';

/**
 * Transposes a matrix of any size, in place with no second matrix.
 * @param MATRIX - NROW by NCOL matrix
 * @param XPOSEM - output: NCOL by NROW matrix
 */
export function XPOSEG(
  MATRIX: InputArray,
  NROW: Input<number>,
  NCOL: Input<number>,
  XPOSEM: OutputArray,
): void {
  try {
    const rows = args.readInt(NROW, 'NROW');
    const columns = args.readInt(NCOL, 'NCOL');
    const source = args.readArray(MATRIX, 'MATRIX', NUMBERS, Math.max(rows, 0) * columns);
    args.checkArray(XPOSEM, 'XPOSEM', source.length);
    // Read by rows, Fortran's storage has NCOL rows of NROW.
    transposeN(source, columns, rows, storageOf(XPOSEM, 'XPOSEM'));
  } catch (error) {
    signal(error, 'XPOSEG');
  }
}
