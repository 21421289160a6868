// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Vector } from '../types';

/**
 * The indices that put an array of integers in order.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param array - ndim integers
 * @param iorder - output: ndim indices counted from 0
 */
export function cspice_orderi(array: Input<number | Vector>, iorder: Ref<number[]>): void {
  try {
    const ndimArg = args.outerLength(array, 'array');
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, ndimArg);
    args.checkRef(iorder, 'iorder');
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    iorder.value = internal.toVector(iorderOut);
  } catch (error) {
    throw args.raise(error, 'cspice_orderi');
  }
}
