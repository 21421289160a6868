// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Vector } from '../types';

/**
 * The indices that put an array of strings in order.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param array - ndim strings
 * @param iorder - output: ndim indices counted from 0
 */
export function cspice_orderc(
  array: Input<string | readonly string[]>,
  iorder: Ref<number[]>,
): void {
  try {
    const ndimArg = args.outerLength(array, 'array');
    const arrayArg = args.readArray(array, 'array', internal.STRINGS, ndimArg);
    args.checkRef(iorder, 'iorder');
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    iorder.value = internal.toVector(iorderOut);
  } catch (error) {
    throw args.raise(error, 'cspice_orderc');
  }
}

/**
 * The indices that put an array of doubles in order.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param array - ndim doubles
 * @param iorder - output: ndim indices counted from 0
 */
export function cspice_orderd(array: Input<number | Vector>, iorder: Ref<number[]>): void {
  try {
    const ndimArg = args.outerLength(array, 'array');
    const arrayArg = args.readArray(array, 'array', internal.NUMBERS, ndimArg);
    args.checkRef(iorder, 'iorder');
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    iorder.value = internal.toVector(iorderOut);
  } catch (error) {
    throw args.raise(error, 'cspice_orderd');
  }
}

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

/**
 * Rearranges an array of strings by an order vector.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param iorder - ndim indices counted from 0
 * @param array - ndim strings
 */
export function cspice_reordc(iorder: Input<number | Vector>, array: Ref<string[]>): void {
  try {
    const ndimArg = args.outerLength(iorder, 'iorder');
    const iorderArg = args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg);
    const arrayArg = args.readArray(array, 'array', internal.STRINGS, ndimArg);
    args.checkRef(array, 'array');
    core.reorder(iorderArg, arrayArg);
    array.value = Array.from(arrayArg);
  } catch (error) {
    throw args.raise(error, 'cspice_reordc');
  }
}

/**
 * Rearranges an array of doubles by an order vector.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param iorder - ndim indices counted from 0
 * @param array - ndim doubles
 */
export function cspice_reordd(iorder: Input<number | Vector>, array: Ref<number[]>): void {
  try {
    const ndimArg = args.outerLength(iorder, 'iorder');
    const iorderArg = args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg);
    const arrayArg = args.readArray(array, 'array', internal.NUMBERS, ndimArg);
    args.checkRef(array, 'array');
    core.reorder(iorderArg, arrayArg);
    array.value = internal.toVector(arrayArg);
  } catch (error) {
    throw args.raise(error, 'cspice_reordd');
  }
}

/**
 * Rearranges an array of integers by an order vector.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param iorder - ndim indices counted from 0
 * @param array - ndim integers
 */
export function cspice_reordi(iorder: Input<number | Vector>, array: Ref<number[]>): void {
  try {
    const ndimArg = args.outerLength(iorder, 'iorder');
    const iorderArg = args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg);
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, ndimArg);
    args.checkRef(array, 'array');
    core.reorder(iorderArg, arrayArg);
    array.value = internal.toVector(arrayArg);
  } catch (error) {
    throw args.raise(error, 'cspice_reordi');
  }
}

/**
 * Rearranges an array of logical values by an order vector.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param iorder - ndim indices counted from 0
 * @param array - ndim logicals
 */
export function cspice_reordl(iorder: Input<number | Vector>, array: Ref<boolean[]>): void {
  try {
    const ndimArg = args.outerLength(iorder, 'iorder');
    const iorderArg = args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg);
    const arrayArg = args.readArray(array, 'array', internal.LOGICALS, ndimArg);
    args.checkRef(array, 'array');
    core.reorder(iorderArg, arrayArg);
    array.value = Array.from(arrayArg);
  } catch (error) {
    throw args.raise(error, 'cspice_reordl');
  }
}

/**
 * The sum of an array of doubles.
 * @param array - n doubles
 */
export function cspice_sumad(array: Input<number | Vector>): number {
  try {
    const nArg = args.outerLength(array, 'array');
    const arrayArg = args.readArray(array, 'array', internal.NUMBERS, nArg);
    return internal.sumOf(arrayArg);
  } catch (error) {
    throw args.raise(error, 'cspice_sumad');
  }
}

/**
 * The sum of an array of integers.
 * @param array - n integers
 */
export function cspice_sumai(array: Input<number | Vector>): number {
  try {
    const nArg = args.outerLength(array, 'array');
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, nArg);
    return internal.sumOf(arrayArg);
  } catch (error) {
    throw args.raise(error, 'cspice_sumai');
  }
}
