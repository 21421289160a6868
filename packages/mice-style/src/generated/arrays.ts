// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Vector } from '../types';

/**
 * The indices that put an array of strings in order.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param array - ndim strings
 * @returns iorder: ndim indices counted from 1
 */
export function cspice_orderc(array: string | readonly string[]): [iorder: number[]] {
  try {
    const ndimArg = args.outerLength(array, 'array');
    const arrayArg = args.readArray(array, 'array', internal.STRINGS, ndimArg);
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    return [internal.toVector(internal.shifted(iorderOut, 1))];
  } catch (error) {
    throw args.raise(error, 'cspice_orderc');
  }
}

/**
 * The indices that put an array of doubles in order.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param array - ndim doubles
 * @returns iorder: ndim indices counted from 1
 */
export function cspice_orderd(array: number | Vector): [iorder: number[]] {
  try {
    const ndimArg = args.outerLength(array, 'array');
    const arrayArg = args.readArray(array, 'array', internal.NUMBERS, ndimArg);
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    return [internal.toVector(internal.shifted(iorderOut, 1))];
  } catch (error) {
    throw args.raise(error, 'cspice_orderd');
  }
}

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

/**
 * Rearranges an array of strings by an order vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param iorder - ndim indices counted from 1
 * @param array - ndim strings
 * @returns array: ndim strings
 */
export function cspice_reordc(
  iorder: number | Vector,
  array: string | readonly string[],
): [array: string[]] {
  try {
    const ndimArg = args.outerLength(iorder, 'iorder');
    const iorderArg = internal.shifted(
      args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg),
      -1,
    );
    const arrayArg = args.readArray(array, 'array', internal.STRINGS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    return [Array.from(arrayArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_reordc');
  }
}

/**
 * Rearranges an array of doubles by an order vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param iorder - ndim indices counted from 1
 * @param array - ndim doubles
 * @returns array: ndim doubles
 */
export function cspice_reordd(iorder: number | Vector, array: number | Vector): [array: number[]] {
  try {
    const ndimArg = args.outerLength(iorder, 'iorder');
    const iorderArg = internal.shifted(
      args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg),
      -1,
    );
    const arrayArg = args.readArray(array, 'array', internal.NUMBERS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    return [internal.toVector(arrayArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_reordd');
  }
}

/**
 * Rearranges an array of integers by an order vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param iorder - ndim indices counted from 1
 * @param array - ndim integers
 * @returns array: ndim integers
 */
export function cspice_reordi(iorder: number | Vector, array: number | Vector): [array: number[]] {
  try {
    const ndimArg = args.outerLength(iorder, 'iorder');
    const iorderArg = internal.shifted(
      args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg),
      -1,
    );
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    return [internal.toVector(arrayArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_reordi');
  }
}

/**
 * Rearranges an array of logical values by an order vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param iorder - ndim indices counted from 1
 * @param array - ndim logicals
 * @returns array: ndim logicals
 */
export function cspice_reordl(
  iorder: number | Vector,
  array: boolean | readonly boolean[],
): [array: boolean[]] {
  try {
    const ndimArg = args.outerLength(iorder, 'iorder');
    const iorderArg = internal.shifted(
      args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg),
      -1,
    );
    const arrayArg = args.readArray(array, 'array', internal.LOGICALS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    return [Array.from(arrayArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_reordl');
  }
}
