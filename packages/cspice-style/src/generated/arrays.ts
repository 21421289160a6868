// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { InputArray, OutputArray } from '../types';

/**
 * Clears an array of strings.
 * @param arrlen - buffer length for array
 * @param array - output: ndim strings
 */
export function clearc_c(ndim: number, arrlen: number, array: OutputArray<string>): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrlenArg = internal.readBufferLength(arrlen, 'arrlen');
    args.checkArray(array, 'array', 0);
    const arrayOut = internal.newList(ndimArg, '');
    internal.fillItems(internal.blankBuffer(arrlenArg), ndimArg, arrayOut);
    args.writeStrings(array, 'array', arrayOut, arrlenArg);
  } catch (error) {
    internal.signal(error, 'clearc_c');
  }
}

/**
 * Clears an array of doubles.
 * @param array - output: ndim doubles
 */
export function cleard_c(ndim: number, array: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    args.checkArray(array, 'array', 0);
    const arrayOut = internal.scratchNumbers(0, ndimArg);
    internal.fillItems(0, ndimArg, arrayOut);
    args.writeArray(array, 'array', arrayOut);
  } catch (error) {
    internal.signal(error, 'cleard_c');
  }
}

/**
 * Clears an array of integers.
 * @param array - output: ndim integers
 */
export function cleari_c(ndim: number, array: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    args.checkArray(array, 'array', 0);
    const arrayOut = internal.scratchNumbers(0, ndimArg);
    internal.fillItems(0, ndimArg, arrayOut);
    args.writeArray(array, 'array', arrayOut);
  } catch (error) {
    internal.signal(error, 'cleari_c');
  }
}

/**
 * Fills an array with a double.
 * @param array - output: ndim doubles
 */
export function filld_c(value: number, ndim: number, array: OutputArray): void {
  try {
    const valueArg = args.readDouble(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    args.checkArray(array, 'array', 0);
    const arrayOut = internal.scratchNumbers(0, ndimArg);
    internal.fillItems(valueArg, ndimArg, arrayOut);
    args.writeArray(array, 'array', arrayOut);
  } catch (error) {
    internal.signal(error, 'filld_c');
  }
}

/**
 * Fills an array with an integer.
 * @param array - output: ndim integers
 */
export function filli_c(value: number, ndim: number, array: OutputArray): void {
  try {
    const valueArg = args.readInt(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    args.checkArray(array, 'array', 0);
    const arrayOut = internal.scratchNumbers(0, ndimArg);
    internal.fillItems(valueArg, ndimArg, arrayOut);
    args.writeArray(array, 'array', arrayOut);
  } catch (error) {
    internal.signal(error, 'filli_c');
  }
}

/**
 * Whether an array holds each of its own indices once.
 * @param array - n indices counted from 0
 */
export function isordv_c(array: InputArray, n: number): boolean {
  try {
    const nArg = args.readInt(n, 'n');
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, nArg);
    return internal.isOrderVector(arrayArg);
  } catch (error) {
    internal.signal(error, 'isordv_c');
    return false;
  }
}

/**
 * Copies an array of doubles.
 * @param arrfrm - ndim doubles
 * @param arrto - output: ndim doubles
 */
export function moved_c(arrfrm: InputArray, ndim: number, arrto: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrfrmArg = args.readArray(arrfrm, 'arrfrm', internal.NUMBERS, ndimArg);
    args.checkArray(arrto, 'arrto', 0);
    const arrtoOut = internal.scratchNumbers(0, ndimArg);
    core.copyVectorN(arrfrmArg, ndimArg, arrtoOut);
    args.writeArray(arrto, 'arrto', arrtoOut);
  } catch (error) {
    internal.signal(error, 'moved_c');
  }
}

/**
 * The indices that put an array of strings in order.
 * @param arrlen - buffer length for array
 * @param array - ndim strings
 * @param iorder - output: ndim indices counted from 0
 */
export function orderc_c(
  arrlen: number,
  array: InputArray<string>,
  ndim: number,
  iorder: OutputArray,
): void {
  try {
    internal.readBufferLength(arrlen, 'arrlen');
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrayArg = args.readArray(array, 'array', internal.STRINGS, ndimArg);
    args.checkArray(iorder, 'iorder', 0);
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    args.writeArray(iorder, 'iorder', iorderOut);
  } catch (error) {
    internal.signal(error, 'orderc_c');
  }
}

/**
 * The indices that put an array of doubles in order.
 * @param array - ndim doubles
 * @param iorder - output: ndim indices counted from 0
 */
export function orderd_c(array: InputArray, ndim: number, iorder: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrayArg = args.readArray(array, 'array', internal.NUMBERS, ndimArg);
    args.checkArray(iorder, 'iorder', 0);
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    args.writeArray(iorder, 'iorder', iorderOut);
  } catch (error) {
    internal.signal(error, 'orderd_c');
  }
}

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

/**
 * Rearranges an array of strings by an order vector.
 * @param iorder - ndim indices counted from 0
 * @param arrlen - buffer length for array
 * @param array - ndim strings
 */
export function reordc_c(
  iorder: InputArray,
  ndim: number,
  arrlen: number,
  array: OutputArray<string>,
): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrlenArg = internal.readBufferLength(arrlen, 'arrlen');
    const iorderArg = args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg);
    const arrayArg = args.readArray(array, 'array', internal.STRINGS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    args.writeStrings(array, 'array', arrayArg, arrlenArg);
  } catch (error) {
    internal.signal(error, 'reordc_c');
  }
}

/**
 * Rearranges an array of doubles by an order vector.
 * @param iorder - ndim indices counted from 0
 * @param array - ndim doubles
 */
export function reordd_c(iorder: InputArray, ndim: number, array: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const iorderArg = args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg);
    const arrayArg = args.readArray(array, 'array', internal.NUMBERS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    args.writeArray(array, 'array', arrayArg);
  } catch (error) {
    internal.signal(error, 'reordd_c');
  }
}

/**
 * Rearranges an array of integers by an order vector.
 * @param iorder - ndim indices counted from 0
 * @param array - ndim integers
 */
export function reordi_c(iorder: InputArray, ndim: number, array: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const iorderArg = args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg);
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    args.writeArray(array, 'array', arrayArg);
  } catch (error) {
    internal.signal(error, 'reordi_c');
  }
}

/**
 * Rearranges an array of logical values by an order vector.
 * @param iorder - ndim indices counted from 0
 * @param array - ndim logicals
 */
export function reordl_c(iorder: InputArray, ndim: number, array: OutputArray<boolean>): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const iorderArg = args.readArray(iorder, 'iorder', internal.INTEGERS, ndimArg);
    const arrayArg = args.readArray(array, 'array', internal.LOGICALS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    args.writeArray(array, 'array', arrayArg);
  } catch (error) {
    internal.signal(error, 'reordl_c');
  }
}

/**
 * Sorts an array of strings.
 * @param arrlen - buffer length for array
 * @param array - ndim strings
 */
export function shellc_c(ndim: number, arrlen: number, array: OutputArray<string>): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrlenArg = internal.readBufferLength(arrlen, 'arrlen');
    const arrayArg = args.readArray(array, 'array', internal.STRINGS, ndimArg);
    core.sortItems(arrayArg);
    args.writeStrings(array, 'array', arrayArg, arrlenArg);
  } catch (error) {
    internal.signal(error, 'shellc_c');
  }
}

/**
 * Sorts an array of doubles.
 * @param array - ndim doubles
 */
export function shelld_c(ndim: number, array: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrayArg = args.readArray(array, 'array', internal.NUMBERS, ndimArg);
    core.sortItems(arrayArg);
    args.writeArray(array, 'array', arrayArg);
  } catch (error) {
    internal.signal(error, 'shelld_c');
  }
}

/**
 * Sorts an array of integers.
 * @param array - ndim integers
 */
export function shelli_c(ndim: number, array: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, ndimArg);
    core.sortItems(arrayArg);
    args.writeArray(array, 'array', arrayArg);
  } catch (error) {
    internal.signal(error, 'shelli_c');
  }
}

/**
 * The sum of an array of doubles.
 * @param array - n doubles
 */
export function sumad_c(array: InputArray, n: number): number {
  try {
    const nArg = args.readInt(n, 'n');
    const arrayArg = args.readArray(array, 'array', internal.NUMBERS, nArg);
    return internal.sumOf(arrayArg);
  } catch (error) {
    internal.signal(error, 'sumad_c');
    return 0;
  }
}

/**
 * The sum of an array of integers.
 * @param array - n integers
 */
export function sumai_c(array: InputArray, n: number): number {
  try {
    const nArg = args.readInt(n, 'n');
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, nArg);
    return internal.sumOf(arrayArg);
  } catch (error) {
    internal.signal(error, 'sumai_c');
    return 0;
  }
}

/**
 * Finds a string by bisection in an array that an order vector sorts.
 * @param arrlen - buffer length for array
 * @param array - ndim strings
 * @param order - ndim indices counted from 0
 * @returns bschoc: index counted from 0
 */
export function bschoc_c(
  value: string,
  ndim: number,
  arrlen: number,
  array: InputArray<string>,
  order: InputArray,
): number {
  try {
    const valueArg = args.readText(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    internal.readBufferLength(arrlen, 'arrlen');
    const arrayArg = args.readSearchedArray(array, 'array', internal.STRINGS, ndimArg);
    const orderArg = args.readArray(order, 'order', internal.INTEGERS, ndimArg);
    return core.binarySearchByOrder(valueArg, arrayArg, orderArg, ndimArg);
  } catch (error) {
    internal.signal(error, 'bschoc_c');
    return -1;
  }
}

/**
 * Finds an integer by bisection in an array that an order vector sorts.
 * @param array - ndim integers
 * @param order - ndim indices counted from 0
 * @returns bschoi: index counted from 0
 */
export function bschoi_c(
  value: number,
  ndim: number,
  array: InputArray,
  order: InputArray,
): number {
  try {
    const valueArg = args.readInt(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrayArg = args.readSearchedArray(array, 'array', internal.INTEGERS, ndimArg);
    const orderArg = args.readArray(order, 'order', internal.INTEGERS, ndimArg);
    return core.binarySearchByOrder(valueArg, arrayArg, orderArg, ndimArg);
  } catch (error) {
    internal.signal(error, 'bschoi_c');
    return -1;
  }
}

/**
 * Finds a string in a sorted array by bisection.
 * @param arrlen - buffer length for array
 * @param array - ndim strings
 * @returns bsrchc: index counted from 0
 */
export function bsrchc_c(
  value: string,
  ndim: number,
  arrlen: number,
  array: InputArray<string>,
): number {
  try {
    const valueArg = args.readText(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    internal.readBufferLength(arrlen, 'arrlen');
    const arrayArg = args.readSearchedArray(array, 'array', internal.STRINGS, ndimArg);
    return core.binarySearch(valueArg, arrayArg, ndimArg);
  } catch (error) {
    internal.signal(error, 'bsrchc_c');
    return -1;
  }
}

/**
 * Finds a double in a sorted array by bisection.
 * @param array - ndim doubles
 * @returns bsrchd: index counted from 0
 */
export function bsrchd_c(value: number, ndim: number, array: InputArray): number {
  try {
    const valueArg = args.readDouble(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrayArg = args.readSearchedArray(array, 'array', internal.NUMBERS, ndimArg);
    return core.binarySearch(valueArg, arrayArg, ndimArg);
  } catch (error) {
    internal.signal(error, 'bsrchd_c');
    return -1;
  }
}

/**
 * Finds an integer in a sorted array by bisection.
 * @param array - ndim integers
 * @returns bsrchi: index counted from 0
 */
export function bsrchi_c(value: number, ndim: number, array: InputArray): number {
  try {
    const valueArg = args.readInt(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrayArg = args.readSearchedArray(array, 'array', internal.INTEGERS, ndimArg);
    return core.binarySearch(valueArg, arrayArg, ndimArg);
  } catch (error) {
    internal.signal(error, 'bsrchi_c');
    return -1;
  }
}

/**
 * Finds a string in an array, whatever its case and blanks.
 * @param arrlen - buffer length for array
 * @param array - ndim strings
 * @returns esrchc: index counted from 0
 */
export function esrchc_c(
  value: string,
  ndim: number,
  arrlen: number,
  array: InputArray<string>,
): number {
  try {
    const valueArg = args.readText(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    internal.readBufferLength(arrlen, 'arrlen');
    const arrayArg = args.readArray(array, 'array', internal.STRINGS, ndimArg);
    return internal.searchEquivalent(valueArg, arrayArg);
  } catch (error) {
    internal.signal(error, 'esrchc_c');
    return -1;
  }
}

/**
 * Finds a string in an array.
 * @param arrlen - buffer length for array
 * @param array - ndim strings
 * @returns isrchc: index counted from 0
 */
export function isrchc_c(
  value: string,
  ndim: number,
  arrlen: number,
  array: InputArray<string>,
): number {
  try {
    const valueArg = args.readText(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    internal.readBufferLength(arrlen, 'arrlen');
    const arrayArg = args.readArray(array, 'array', internal.STRINGS, ndimArg);
    return internal.linearSearch(valueArg, arrayArg);
  } catch (error) {
    internal.signal(error, 'isrchc_c');
    return -1;
  }
}

/**
 * Finds a double in an array.
 * @param array - ndim doubles
 * @returns isrchd: index counted from 0
 */
export function isrchd_c(value: number, ndim: number, array: InputArray): number {
  try {
    const valueArg = args.readDouble(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrayArg = args.readArray(array, 'array', internal.NUMBERS, ndimArg);
    return internal.linearSearch(valueArg, arrayArg);
  } catch (error) {
    internal.signal(error, 'isrchd_c');
    return -1;
  }
}

/**
 * Finds an integer in an array.
 * @param array - ndim integers
 * @returns isrchi: index counted from 0
 */
export function isrchi_c(value: number, ndim: number, array: InputArray): number {
  try {
    const valueArg = args.readInt(value, 'value');
    const ndimArg = args.readInt(ndim, 'ndim');
    const arrayArg = args.readArray(array, 'array', internal.INTEGERS, ndimArg);
    return internal.linearSearch(valueArg, arrayArg);
  } catch (error) {
    internal.signal(error, 'isrchi_c');
    return -1;
  }
}

/**
 * The last item of a sorted array that is at most a string.
 * @param arrlen - buffer length for array
 * @param array - n strings
 * @returns lstlec: index counted from 0
 */
export function lstlec_c(
  string: string,
  n: number,
  arrlen: number,
  array: InputArray<string>,
): number {
  try {
    const stringArg = args.readText(string, 'string');
    const nArg = args.readInt(n, 'n');
    internal.readBufferLength(arrlen, 'arrlen');
    const arrayArg = args.readSearchedArray(array, 'array', internal.STRINGS, nArg);
    return core.lastIndexAtMost(stringArg, arrayArg, nArg);
  } catch (error) {
    internal.signal(error, 'lstlec_c');
    return -1;
  }
}

/**
 * The last item of a sorted array that is at most a double.
 * @param array - n doubles
 * @returns lstled: index counted from 0
 */
export function lstled_c(x: number, n: number, array: InputArray): number {
  try {
    const xArg = args.readDouble(x, 'x');
    const nArg = args.readInt(n, 'n');
    const arrayArg = args.readSearchedArray(array, 'array', internal.NUMBERS, nArg);
    return core.lastIndexAtMost(xArg, arrayArg, nArg);
  } catch (error) {
    internal.signal(error, 'lstled_c');
    return -1;
  }
}

/**
 * The last item of a sorted array that is at most an integer.
 * @param array - n integers
 * @returns lstlei: index counted from 0
 */
export function lstlei_c(x: number, n: number, array: InputArray): number {
  try {
    const xArg = args.readInt(x, 'x');
    const nArg = args.readInt(n, 'n');
    const arrayArg = args.readSearchedArray(array, 'array', internal.INTEGERS, nArg);
    return core.lastIndexAtMost(xArg, arrayArg, nArg);
  } catch (error) {
    internal.signal(error, 'lstlei_c');
    return -1;
  }
}

/**
 * The last item of a sorted array that is less than a string.
 * @param arrlen - buffer length for array
 * @param array - n strings
 * @returns lstltc: index counted from 0
 */
export function lstltc_c(
  string: string,
  n: number,
  arrlen: number,
  array: InputArray<string>,
): number {
  try {
    const stringArg = args.readText(string, 'string');
    const nArg = args.readInt(n, 'n');
    internal.readBufferLength(arrlen, 'arrlen');
    const arrayArg = args.readSearchedArray(array, 'array', internal.STRINGS, nArg);
    return core.lastIndexBelow(stringArg, arrayArg, nArg);
  } catch (error) {
    internal.signal(error, 'lstltc_c');
    return -1;
  }
}

/**
 * The last item of a sorted array that is less than a double.
 * @param array - n doubles
 * @returns lstltd: index counted from 0
 */
export function lstltd_c(x: number, n: number, array: InputArray): number {
  try {
    const xArg = args.readDouble(x, 'x');
    const nArg = args.readInt(n, 'n');
    const arrayArg = args.readSearchedArray(array, 'array', internal.NUMBERS, nArg);
    return core.lastIndexBelow(xArg, arrayArg, nArg);
  } catch (error) {
    internal.signal(error, 'lstltd_c');
    return -1;
  }
}

/**
 * The last item of a sorted array that is less than an integer.
 * @param array - n integers
 * @returns lstlti: index counted from 0
 */
export function lstlti_c(x: number, n: number, array: InputArray): number {
  try {
    const xArg = args.readInt(x, 'x');
    const nArg = args.readInt(n, 'n');
    const arrayArg = args.readSearchedArray(array, 'array', internal.INTEGERS, nArg);
    return core.lastIndexBelow(xArg, arrayArg, nArg);
  } catch (error) {
    internal.signal(error, 'lstlti_c');
    return -1;
  }
}
