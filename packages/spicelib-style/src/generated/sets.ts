// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input, InputArray, OutputArray } from '../types';

/**
 * Inserts an integer into a set.
 * @param A - cell of integers
 */
export function INSRTI(ITEM: Input<number>, A: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readInt(ITEM, 'ITEM');
    const aArg = args.readCell(A, 'A', 'int');
    core.insertIntoSet(itemArg, aArg);
    args.writeCell(A, aArg);
  } catch (error) {
    internal.signal(error, 'INSRTI');
  }
}

/**
 * Inserts a string into a set.
 * @param A - cell of strings
 */
export function INSRTC(ITEM: Input<string>, A: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'string');
    const itemArg = internal.fitItem(args.readString(ITEM, 'ITEM'), aArg);
    core.insertIntoSet(itemArg, aArg);
    args.writeCell(A, aArg);
  } catch (error) {
    internal.signal(error, 'INSRTC');
  }
}

/**
 * Where the nth smallest item of a set is stored.
 * @param NTH - index counted from 1
 * @param SET - cell of integers
 * @returns fetchi: index counted from 1
 */
export function FETCHI(NTH: Input<number>, SET: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const nthArg = args.readInt(NTH, 'NTH') - 1;
    const setArg = args.readCell(SET, 'SET', 'int');
    const result = core.indexOfRank(nthArg, setArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'FETCHI');
    return 0;
  }
}

/**
 * The items that are in either of two sets.
 * @param A - cell of strings
 * @param B - cell of strings
 * @param C - output: cell of strings
 */
export function UNIONC(A: InputArray<string>, B: InputArray<string>, C: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'string');
    const bArg = args.readCell(B, 'B', 'string');
    const cOut = args.readCell(C, 'C', 'string');
    core.setUnion(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'UNIONC');
  }
}

/**
 * The items that are in either of two sets.
 * @param A - cell of doubles
 * @param B - cell of doubles
 * @param C - output: cell of doubles
 */
export function UNIOND(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'double');
    const bArg = args.readCell(B, 'B', 'double');
    const cOut = args.readCell(C, 'C', 'double');
    core.setUnion(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'UNIOND');
  }
}

/**
 * The items that are in either of two sets.
 * @param A - cell of integers
 * @param B - cell of integers
 * @param C - output: cell of integers
 */
export function UNIONI(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'int');
    const bArg = args.readCell(B, 'B', 'int');
    const cOut = args.readCell(C, 'C', 'int');
    core.setUnion(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'UNIONI');
  }
}

/**
 * Sorts the first n items of a cell and drops repeats, to make a set.
 * @param A - cell of strings
 */
export function VALIDC(SIZE: Input<number>, N: Input<number>, A: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(N, 'N');
    const aArg = args.readRawCell(A, 'A', 'string');
    const sizeArg = args.readCapacity(SIZE, 'SIZE', aArg);
    core.validateSet(aArg, nArg, sizeArg);
    args.writeCell(A, aArg);
  } catch (error) {
    internal.signal(error, 'VALIDC');
  }
}

/**
 * Sorts the first n items of a cell and drops repeats, to make a set.
 * @param A - cell of doubles
 */
export function VALIDD(SIZE: Input<number>, N: Input<number>, A: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(N, 'N');
    const aArg = args.readRawCell(A, 'A', 'double');
    const sizeArg = args.readCapacity(SIZE, 'SIZE', aArg);
    core.validateSet(aArg, nArg, sizeArg);
    args.writeCell(A, aArg);
  } catch (error) {
    internal.signal(error, 'VALIDD');
  }
}

/**
 * Sorts the first n items of a cell and drops repeats, to make a set.
 * @param A - cell of integers
 */
export function VALIDI(SIZE: Input<number>, N: Input<number>, A: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(N, 'N');
    const aArg = args.readRawCell(A, 'A', 'int');
    const sizeArg = args.readCapacity(SIZE, 'SIZE', aArg);
    core.validateSet(aArg, nArg, sizeArg);
    args.writeCell(A, aArg);
  } catch (error) {
    internal.signal(error, 'VALIDI');
  }
}
