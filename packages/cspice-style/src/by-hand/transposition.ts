import { transposeN } from '@fourspice/core';
import { newNumbers, signal } from '@fourspice/core/internal';
import * as args from '../arguments';
import { contiguousStorage } from '../arguments/matrices';
import type { InputRows, OutputRows } from '../types';

/**
 * Transposes a matrix of any size. A flat matrix, or one from `doubles`, is transposed in place with
 * no second matrix.
 * @param matrix - nrow by ncol matrix
 * @param xposem - output: ncol by nrow matrix
 */
export function xposeg_c(matrix: InputRows, nrow: number, ncol: number, xposem: OutputRows): void {
  try {
    const rows = args.readInt(nrow, 'nrow');
    const columns = args.readInt(ncol, 'ncol');
    const source = args.readGeneralMatrix(matrix, 'matrix', rows, columns);
    const target = contiguousStorage(xposem);
    if (target) {
      args.checkArray(target, 'xposem', source.length);
      transposeN(source, rows, columns, target);
    } else {
      const result = transposeN(source, rows, columns, newNumbers(source.length));
      args.writeGeneralMatrix(xposem, 'xposem', columns, result);
    }
  } catch (error) {
    signal(error, 'xposeg_c');
  }
}
