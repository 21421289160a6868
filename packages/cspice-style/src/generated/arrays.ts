// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { InputArray, OutputArray } from '../types';

/**
 * The indices that put an array of integers in order.
 * @param array - ndim integers
 * @param iorder - output: ndim indices counted from 0
 */
export function orderi_c(array: InputArray, ndim: number, iorder: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, ndimArg);
    args.checkArray(iorder, 'iorder', 0);
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    args.writeArray(iorder, 'iorder', iorderOut);
  } catch (error) {
    internal.signal(error, 'orderi_c');
  }
}
