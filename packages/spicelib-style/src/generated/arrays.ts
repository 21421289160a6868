// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input, InputArray, OutputArray } from '../types';

/**
 * Clears an array of strings.
 * @param ARRAY - output: ndim strings
 */
export function CLEARC(NDIM: Input<number>, ARRAY: OutputArray<string>): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    args.checkArray(ARRAY, 'ARRAY', 0);
    const arrayOut = internal.newList(ndimArg, '');
    internal.fillItems('', ndimArg, arrayOut);
    args.writeStrings(ARRAY, 'ARRAY', arrayOut);
  } catch (error) {
    internal.signal(error, 'CLEARC');
  }
}

/**
 * Clears an array of doubles.
 * @param ARRAY - output: ndim doubles
 */
export function CLEARD(NDIM: Input<number>, ARRAY: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    args.checkArray(ARRAY, 'ARRAY', 0);
    const arrayOut = internal.scratchNumbers(0, ndimArg);
    internal.fillItems(0, ndimArg, arrayOut);
    args.writeArray(ARRAY, 'ARRAY', arrayOut);
  } catch (error) {
    internal.signal(error, 'CLEARD');
  }
}

/**
 * Clears an array of integers.
 * @param ARRAY - output: ndim integers
 */
export function CLEARI(NDIM: Input<number>, ARRAY: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    args.checkArray(ARRAY, 'ARRAY', 0);
    const arrayOut = internal.scratchNumbers(0, ndimArg);
    internal.fillItems(0, ndimArg, arrayOut);
    args.writeArray(ARRAY, 'ARRAY', arrayOut);
  } catch (error) {
    internal.signal(error, 'CLEARI');
  }
}

/**
 * Fills an array with a double.
 * @param ARRAY - output: ndim doubles
 */
export function FILLD(VALUE: Input<number>, NDIM: Input<number>, ARRAY: OutputArray): void {
  try {
    const valueArg = args.readDouble(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    args.checkArray(ARRAY, 'ARRAY', 0);
    const arrayOut = internal.scratchNumbers(0, ndimArg);
    internal.fillItems(valueArg, ndimArg, arrayOut);
    args.writeArray(ARRAY, 'ARRAY', arrayOut);
  } catch (error) {
    internal.signal(error, 'FILLD');
  }
}

/**
 * Fills an array with an integer.
 * @param ARRAY - output: ndim integers
 */
export function FILLI(VALUE: Input<number>, NDIM: Input<number>, ARRAY: OutputArray): void {
  try {
    const valueArg = args.readInt(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    args.checkArray(ARRAY, 'ARRAY', 0);
    const arrayOut = internal.scratchNumbers(0, ndimArg);
    internal.fillItems(valueArg, ndimArg, arrayOut);
    args.writeArray(ARRAY, 'ARRAY', arrayOut);
  } catch (error) {
    internal.signal(error, 'FILLI');
  }
}

/**
 * Whether an array holds each of its own indices once.
 * @param ARRAY - n indices counted from 1
 */
export function ISORDV(ARRAY: InputArray, N: Input<number>): boolean {
  try {
    const nArg = args.readInt(N, 'N');
    const arrayArg = internal.shifted(args.readArray(ARRAY, 'ARRAY', internal.INTEGERS, nArg), -1);
    return internal.isOrderVector(arrayArg);
  } catch (error) {
    internal.signal(error, 'ISORDV');
    return false;
  }
}

/**
 * Copies an array of doubles.
 * @param ARRFRM - ndim doubles
 * @param ARRTO - output: ndim doubles
 */
export function MOVED(ARRFRM: InputArray, NDIM: Input<number>, ARRTO: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrfrmArg = args.readArray(ARRFRM, 'ARRFRM', internal.NUMBERS, ndimArg);
    args.checkArray(ARRTO, 'ARRTO', 0);
    const arrtoOut = internal.scratchNumbers(0, ndimArg);
    core.copyVectorN(arrfrmArg, ndimArg, arrtoOut);
    args.writeArray(ARRTO, 'ARRTO', arrtoOut);
  } catch (error) {
    internal.signal(error, 'MOVED');
  }
}

/**
 * The indices that put an array of strings in order.
 * @param ARRAY - ndim strings
 * @param IORDER - output: ndim indices counted from 1
 */
export function ORDERC(ARRAY: InputArray<string>, NDIM: Input<number>, IORDER: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.STRINGS, ndimArg);
    args.checkArray(IORDER, 'IORDER', 0);
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    args.writeArray(IORDER, 'IORDER', internal.shifted(iorderOut, 1));
  } catch (error) {
    internal.signal(error, 'ORDERC');
  }
}

/**
 * The indices that put an array of doubles in order.
 * @param ARRAY - ndim doubles
 * @param IORDER - output: ndim indices counted from 1
 */
export function ORDERD(ARRAY: InputArray, NDIM: Input<number>, IORDER: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.NUMBERS, ndimArg);
    args.checkArray(IORDER, 'IORDER', 0);
    const iorderOut = internal.scratchNumbers(0, ndimArg);
    core.orderVector(arrayArg, ndimArg, iorderOut);
    args.writeArray(IORDER, 'IORDER', internal.shifted(iorderOut, 1));
  } catch (error) {
    internal.signal(error, 'ORDERD');
  }
}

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

/**
 * Rearranges an array of strings by an order vector.
 * @param IORDER - ndim indices counted from 1
 * @param ARRAY - ndim strings
 */
export function REORDC(IORDER: InputArray, NDIM: Input<number>, ARRAY: OutputArray<string>): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const iorderArg = internal.shifted(
      args.readArray(IORDER, 'IORDER', internal.INTEGERS, ndimArg),
      -1,
    );
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.STRINGS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    args.writeStrings(ARRAY, 'ARRAY', arrayArg);
  } catch (error) {
    internal.signal(error, 'REORDC');
  }
}

/**
 * Rearranges an array of doubles by an order vector.
 * @param IORDER - ndim indices counted from 1
 * @param ARRAY - ndim doubles
 */
export function REORDD(IORDER: InputArray, NDIM: Input<number>, ARRAY: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const iorderArg = internal.shifted(
      args.readArray(IORDER, 'IORDER', internal.INTEGERS, ndimArg),
      -1,
    );
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.NUMBERS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    args.writeArray(ARRAY, 'ARRAY', arrayArg);
  } catch (error) {
    internal.signal(error, 'REORDD');
  }
}

/**
 * Rearranges an array of integers by an order vector.
 * @param IORDER - ndim indices counted from 1
 * @param ARRAY - ndim integers
 */
export function REORDI(IORDER: InputArray, NDIM: Input<number>, ARRAY: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const iorderArg = internal.shifted(
      args.readArray(IORDER, 'IORDER', internal.INTEGERS, ndimArg),
      -1,
    );
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.INTEGERS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    args.writeArray(ARRAY, 'ARRAY', arrayArg);
  } catch (error) {
    internal.signal(error, 'REORDI');
  }
}

/**
 * Rearranges an array of logical values by an order vector.
 * @param IORDER - ndim indices counted from 1
 * @param ARRAY - ndim logicals
 */
export function REORDL(IORDER: InputArray, NDIM: Input<number>, ARRAY: OutputArray<boolean>): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const iorderArg = internal.shifted(
      args.readArray(IORDER, 'IORDER', internal.INTEGERS, ndimArg),
      -1,
    );
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.LOGICALS, ndimArg);
    core.reorder(iorderArg, arrayArg);
    args.writeArray(ARRAY, 'ARRAY', arrayArg);
  } catch (error) {
    internal.signal(error, 'REORDL');
  }
}

/**
 * Sorts an array of strings.
 * @param ARRAY - ndim strings
 */
export function SHELLC(NDIM: Input<number>, ARRAY: OutputArray<string>): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.STRINGS, ndimArg);
    core.sortItems(arrayArg);
    args.writeStrings(ARRAY, 'ARRAY', arrayArg);
  } catch (error) {
    internal.signal(error, 'SHELLC');
  }
}

/**
 * Sorts an array of doubles.
 * @param ARRAY - ndim doubles
 */
export function SHELLD(NDIM: Input<number>, ARRAY: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.NUMBERS, ndimArg);
    core.sortItems(arrayArg);
    args.writeArray(ARRAY, 'ARRAY', arrayArg);
  } catch (error) {
    internal.signal(error, 'SHELLD');
  }
}

/**
 * Sorts an array of integers.
 * @param ARRAY - ndim integers
 */
export function SHELLI(NDIM: Input<number>, ARRAY: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.INTEGERS, ndimArg);
    core.sortItems(arrayArg);
    args.writeArray(ARRAY, 'ARRAY', arrayArg);
  } catch (error) {
    internal.signal(error, 'SHELLI');
  }
}

/**
 * The sum of an array of doubles.
 * @param ARRAY - n doubles
 */
export function SUMAD(ARRAY: InputArray, N: Input<number>): number {
  try {
    const nArg = args.readInt(N, 'N');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.NUMBERS, nArg);
    return internal.sumOf(arrayArg);
  } catch (error) {
    internal.signal(error, 'SUMAD');
    return 0;
  }
}

/**
 * The sum of an array of integers.
 * @param ARRAY - n integers
 */
export function SUMAI(ARRAY: InputArray, N: Input<number>): number {
  try {
    const nArg = args.readInt(N, 'N');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.INTEGERS, nArg);
    return internal.sumOf(arrayArg);
  } catch (error) {
    internal.signal(error, 'SUMAI');
    return 0;
  }
}

/**
 * Finds a string by bisection in an array that an order vector sorts.
 * @param ARRAY - ndim strings
 * @param ORDER - ndim indices counted from 1
 * @returns bschoc: index counted from 1
 */
export function BSCHOC(
  VALUE: Input<string>,
  NDIM: Input<number>,
  ARRAY: InputArray<string>,
  ORDER: InputArray,
): number {
  try {
    const valueArg = args.readString(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.STRINGS, ndimArg);
    const orderArg = internal.shifted(
      args.readArray(ORDER, 'ORDER', internal.INTEGERS, ndimArg),
      -1,
    );
    const result = core.binarySearchByOrder(valueArg, arrayArg, orderArg, ndimArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'BSCHOC');
    return 0;
  }
}

/**
 * Finds an integer by bisection in an array that an order vector sorts.
 * @param ARRAY - ndim integers
 * @param ORDER - ndim indices counted from 1
 * @returns bschoi: index counted from 1
 */
export function BSCHOI(
  VALUE: Input<number>,
  NDIM: Input<number>,
  ARRAY: InputArray,
  ORDER: InputArray,
): number {
  try {
    const valueArg = args.readInt(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.INTEGERS, ndimArg);
    const orderArg = internal.shifted(
      args.readArray(ORDER, 'ORDER', internal.INTEGERS, ndimArg),
      -1,
    );
    const result = core.binarySearchByOrder(valueArg, arrayArg, orderArg, ndimArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'BSCHOI');
    return 0;
  }
}

/**
 * Finds a string in a sorted array by bisection.
 * @param ARRAY - ndim strings
 * @returns bsrchc: index counted from 1
 */
export function BSRCHC(
  VALUE: Input<string>,
  NDIM: Input<number>,
  ARRAY: InputArray<string>,
): number {
  try {
    const valueArg = args.readString(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.STRINGS, ndimArg);
    const result = core.binarySearch(valueArg, arrayArg, ndimArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'BSRCHC');
    return 0;
  }
}

/**
 * Finds a double in a sorted array by bisection.
 * @param ARRAY - ndim doubles
 * @returns bsrchd: index counted from 1
 */
export function BSRCHD(VALUE: Input<number>, NDIM: Input<number>, ARRAY: InputArray): number {
  try {
    const valueArg = args.readDouble(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.NUMBERS, ndimArg);
    const result = core.binarySearch(valueArg, arrayArg, ndimArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'BSRCHD');
    return 0;
  }
}

/**
 * Finds an integer in a sorted array by bisection.
 * @param ARRAY - ndim integers
 * @returns bsrchi: index counted from 1
 */
export function BSRCHI(VALUE: Input<number>, NDIM: Input<number>, ARRAY: InputArray): number {
  try {
    const valueArg = args.readInt(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.INTEGERS, ndimArg);
    const result = core.binarySearch(valueArg, arrayArg, ndimArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'BSRCHI');
    return 0;
  }
}

/**
 * Finds a string in an array, whatever its case and blanks.
 * @param ARRAY - ndim strings
 * @returns esrchc: index counted from 1
 */
export function ESRCHC(
  VALUE: Input<string>,
  NDIM: Input<number>,
  ARRAY: InputArray<string>,
): number {
  try {
    const valueArg = args.readString(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.STRINGS, ndimArg);
    const result = internal.searchEquivalent(valueArg, arrayArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'ESRCHC');
    return 0;
  }
}

/**
 * Finds a string in an array.
 * @param ARRAY - ndim strings
 * @returns isrchc: index counted from 1
 */
export function ISRCHC(
  VALUE: Input<string>,
  NDIM: Input<number>,
  ARRAY: InputArray<string>,
): number {
  try {
    const valueArg = args.readString(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.STRINGS, ndimArg);
    const result = internal.linearSearch(valueArg, arrayArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'ISRCHC');
    return 0;
  }
}

/**
 * Finds a double in an array.
 * @param ARRAY - ndim doubles
 * @returns isrchd: index counted from 1
 */
export function ISRCHD(VALUE: Input<number>, NDIM: Input<number>, ARRAY: InputArray): number {
  try {
    const valueArg = args.readDouble(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.NUMBERS, ndimArg);
    const result = internal.linearSearch(valueArg, arrayArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'ISRCHD');
    return 0;
  }
}

/**
 * Finds an integer in an array.
 * @param ARRAY - ndim integers
 * @returns isrchi: index counted from 1
 */
export function ISRCHI(VALUE: Input<number>, NDIM: Input<number>, ARRAY: InputArray): number {
  try {
    const valueArg = args.readInt(VALUE, 'VALUE');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const arrayArg = args.readArray(ARRAY, 'ARRAY', internal.INTEGERS, ndimArg);
    const result = internal.linearSearch(valueArg, arrayArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'ISRCHI');
    return 0;
  }
}

/**
 * The last item of a sorted array that is at most a string.
 * @param ARRAY - n strings
 * @returns lstlec: index counted from 1
 */
export function LSTLEC(STRING: Input<string>, N: Input<number>, ARRAY: InputArray<string>): number {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const nArg = args.readInt(N, 'N');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.STRINGS, nArg);
    const result = core.lastIndexAtMost(stringArg, arrayArg, nArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'LSTLEC');
    return 0;
  }
}

/**
 * The last item of a sorted array that is at most a double.
 * @param ARRAY - n doubles
 * @returns lstled: index counted from 1
 */
export function LSTLED(X: Input<number>, N: Input<number>, ARRAY: InputArray): number {
  try {
    const xArg = args.readDouble(X, 'X');
    const nArg = args.readInt(N, 'N');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.NUMBERS, nArg);
    const result = core.lastIndexAtMost(xArg, arrayArg, nArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'LSTLED');
    return 0;
  }
}

/**
 * The last item of a sorted array that is at most an integer.
 * @param ARRAY - n integers
 * @returns lstlei: index counted from 1
 */
export function LSTLEI(X: Input<number>, N: Input<number>, ARRAY: InputArray): number {
  try {
    const xArg = args.readInt(X, 'X');
    const nArg = args.readInt(N, 'N');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.INTEGERS, nArg);
    const result = core.lastIndexAtMost(xArg, arrayArg, nArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'LSTLEI');
    return 0;
  }
}

/**
 * The last item of a sorted array that is less than a string.
 * @param ARRAY - n strings
 * @returns lstltc: index counted from 1
 */
export function LSTLTC(STRING: Input<string>, N: Input<number>, ARRAY: InputArray<string>): number {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const nArg = args.readInt(N, 'N');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.STRINGS, nArg);
    const result = core.lastIndexBelow(stringArg, arrayArg, nArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'LSTLTC');
    return 0;
  }
}

/**
 * The last item of a sorted array that is less than a double.
 * @param ARRAY - n doubles
 * @returns lstltd: index counted from 1
 */
export function LSTLTD(X: Input<number>, N: Input<number>, ARRAY: InputArray): number {
  try {
    const xArg = args.readDouble(X, 'X');
    const nArg = args.readInt(N, 'N');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.NUMBERS, nArg);
    const result = core.lastIndexBelow(xArg, arrayArg, nArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'LSTLTD');
    return 0;
  }
}

/**
 * The last item of a sorted array that is less than an integer.
 * @param ARRAY - n integers
 * @returns lstlti: index counted from 1
 */
export function LSTLTI(X: Input<number>, N: Input<number>, ARRAY: InputArray): number {
  try {
    const xArg = args.readInt(X, 'X');
    const nArg = args.readInt(N, 'N');
    const arrayArg = args.readSearchedArray(ARRAY, 'ARRAY', internal.INTEGERS, nArg);
    const result = core.lastIndexBelow(xArg, arrayArg, nArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'LSTLTI');
    return 0;
  }
}
