// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input, InputArray, OutputArray } from '../types';

/**
 * The indices that put an array of integers in order.
 * @param ARRAY - ndim integers
 * @param IORDER - output: ndim indices counted from 1
 */
export function ORDERI(ARRAY: InputArray, NDIM: Input<number>, IORDER: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.INTEGERS, ndimArg);
    args.checkArray(IORDER, 'IORDER', 0);
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    args.writeArray(IORDER, 'IORDER', internal.shifted(iorderOut, 1));
  } catch (error) {
    internal.signal(error, 'ORDERI');
  }
}
