// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Vector } from '../types';

/**
 * The indices that put an array of integers in order.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param array - ndim integers
 * @returns iorder: ndim indices counted from 1
 */
export function cspice_orderi(array: number | Vector): [iorder: number[]] {
  try {
    const ndimArg = args.outerLength(array, 'array');
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, ndimArg);
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    return [internal.toVector(internal.shifted(iorderOut, 1))];
  } catch (error) {
    throw args.raise(error, 'cspice_orderi');
  }
}
