// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input, InputArray, OutputArray } from '../types';

/**
 * Adds a string at the end of a cell.
 * @param CELL - cell of strings
 */
export function APPNDC(ITEM: Input<string>, CELL: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const cellArg = args.readCell(CELL, 'CELL', 'string');
    const itemArg = internal.fitItem(args.readString(ITEM, 'ITEM'), cellArg);
    core.appendToCell(itemArg, cellArg);
    args.writeCell(CELL, cellArg);
  } catch (error) {
    internal.signal(error, 'APPNDC');
  }
}

/**
 * Adds a double at the end of a cell.
 * @param CELL - cell of doubles
 */
export function APPNDD(ITEM: Input<number>, CELL: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readDouble(ITEM, 'ITEM');
    const cellArg = args.readCell(CELL, 'CELL', 'double');
    core.appendToCell(itemArg, cellArg);
    args.writeCell(CELL, cellArg);
  } catch (error) {
    internal.signal(error, 'APPNDD');
  }
}

/**
 * Adds an integer at the end of a cell.
 * @param CELL - cell of integers
 */
export function APPNDI(ITEM: Input<number>, CELL: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readInt(ITEM, 'ITEM');
    const cellArg = args.readCell(CELL, 'CELL', 'int');
    core.appendToCell(itemArg, cellArg);
    args.writeCell(CELL, cellArg);
  } catch (error) {
    internal.signal(error, 'APPNDI');
  }
}

/**
 * How many items a cell holds.
 * @param CELL - cell of strings
 */
export function CARDC(CELL: InputArray<string>): number {
  if (internal.mustReturn()) return 0;
  try {
    const cellArg = args.readCell(CELL, 'CELL', 'string');
    return internal.cellCount(cellArg);
  } catch (error) {
    internal.signal(error, 'CARDC');
    return 0;
  }
}

/**
 * How many items a cell holds.
 * @param CELL - cell of doubles
 */
export function CARDD(CELL: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const cellArg = args.readCell(CELL, 'CELL', 'double');
    return internal.cellCount(cellArg);
  } catch (error) {
    internal.signal(error, 'CARDD');
    return 0;
  }
}

/**
 * How many items a cell holds.
 * @param CELL - cell of integers
 */
export function CARDI(CELL: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const cellArg = args.readCell(CELL, 'CELL', 'int');
    return internal.cellCount(cellArg);
  } catch (error) {
    internal.signal(error, 'CARDI');
    return 0;
  }
}

/**
 * Copies the items of a cell into another.
 * @param CELL - cell of strings
 * @param COPY - output: cell of strings
 */
export function COPYC(CELL: InputArray<string>, COPY: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const cellArg = args.readCell(CELL, 'CELL', 'string');
    const copyOut = args.readCell(COPY, 'COPY', 'string');
    core.copyCell(cellArg, copyOut);
    internal.fitItems(copyOut);
    args.writeCell(COPY, copyOut);
  } catch (error) {
    internal.signal(error, 'COPYC');
  }
}

/**
 * Copies the items of a cell into another.
 * @param CELL - cell of doubles
 * @param COPY - output: cell of doubles
 */
export function COPYD(CELL: InputArray, COPY: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const cellArg = args.readCell(CELL, 'CELL', 'double');
    const copyOut = args.readCell(COPY, 'COPY', 'double');
    core.copyCell(cellArg, copyOut);
    args.writeCell(COPY, copyOut);
  } catch (error) {
    internal.signal(error, 'COPYD');
  }
}

/**
 * Copies the items of a cell into another.
 * @param CELL - cell of integers
 * @param COPY - output: cell of integers
 */
export function COPYI(CELL: InputArray, COPY: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const cellArg = args.readCell(CELL, 'CELL', 'int');
    const copyOut = args.readCell(COPY, 'COPY', 'int');
    core.copyCell(cellArg, copyOut);
    args.writeCell(COPY, copyOut);
  } catch (error) {
    internal.signal(error, 'COPYI');
  }
}

/**
 * The items of one set that are not in another.
 * @param A - cell of strings
 * @param B - cell of strings
 * @param C - output: cell of strings
 */
export function DIFFC(A: InputArray<string>, B: InputArray<string>, C: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'string');
    const bArg = args.readCell(B, 'B', 'string');
    const cOut = args.readCell(C, 'C', 'string');
    core.setDifference(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'DIFFC');
  }
}

/**
 * The items of one set that are not in another.
 * @param A - cell of doubles
 * @param B - cell of doubles
 * @param C - output: cell of doubles
 */
export function DIFFD(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'double');
    const bArg = args.readCell(B, 'B', 'double');
    const cOut = args.readCell(C, 'C', 'double');
    core.setDifference(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'DIFFD');
  }
}

/**
 * The items of one set that are not in another.
 * @param A - cell of integers
 * @param B - cell of integers
 * @param C - output: cell of integers
 */
export function DIFFI(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'int');
    const bArg = args.readCell(B, 'B', 'int');
    const cOut = args.readCell(C, 'C', 'int');
    core.setDifference(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'DIFFI');
  }
}

/**
 * Whether a string is in a set.
 * @param A - cell of strings
 */
export function ELEMC(ITEM: Input<string>, A: InputArray<string>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const itemArg = args.readString(ITEM, 'ITEM');
    const aArg = args.readCell(A, 'A', 'string');
    return core.isInSet(itemArg, aArg);
  } catch (error) {
    internal.signal(error, 'ELEMC');
    return false;
  }
}

/**
 * Whether a double is in a set.
 * @param A - cell of doubles
 */
export function ELEMD(ITEM: Input<number>, A: InputArray): boolean {
  if (internal.mustReturn()) return false;
  try {
    const itemArg = args.readDouble(ITEM, 'ITEM');
    const aArg = args.readCell(A, 'A', 'double');
    return core.isInSet(itemArg, aArg);
  } catch (error) {
    internal.signal(error, 'ELEMD');
    return false;
  }
}

/**
 * Whether an integer is in a set.
 * @param A - cell of integers
 */
export function ELEMI(ITEM: Input<number>, A: InputArray): boolean {
  if (internal.mustReturn()) return false;
  try {
    const itemArg = args.readInt(ITEM, 'ITEM');
    const aArg = args.readCell(A, 'A', 'int');
    return core.isInSet(itemArg, aArg);
  } catch (error) {
    internal.signal(error, 'ELEMI');
    return false;
  }
}

/**
 * Where the nth smallest item of a set of strings is stored.
 * @param NTH - index counted from 1
 * @param SET - cell of strings
 * @returns fetchc: index counted from 1
 */
export function FETCHC(NTH: Input<number>, SET: InputArray<string>): number {
  if (internal.mustReturn()) return 0;
  try {
    const nthArg = args.readInt(NTH, 'NTH') - 1;
    const setArg = args.readCell(SET, 'SET', 'string');
    const result = core.indexOfRank(nthArg, setArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'FETCHC');
    return 0;
  }
}

/**
 * Where the nth smallest item of a set of doubles is stored.
 * @param NTH - index counted from 1
 * @param SET - cell of doubles
 * @returns fetchd: index counted from 1
 */
export function FETCHD(NTH: Input<number>, SET: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const nthArg = args.readInt(NTH, 'NTH') - 1;
    const setArg = args.readCell(SET, 'SET', 'double');
    const result = core.indexOfRank(nthArg, setArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'FETCHD');
    return 0;
  }
}

/**
 * Where the nth smallest item of a set of integers is stored.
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
 * Inserts a double into a set.
 * @param A - cell of doubles
 */
export function INSRTD(ITEM: Input<number>, A: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readDouble(ITEM, 'ITEM');
    const aArg = args.readCell(A, 'A', 'double');
    core.insertIntoSet(itemArg, aArg);
    args.writeCell(A, aArg);
  } catch (error) {
    internal.signal(error, 'INSRTD');
  }
}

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
 * The items that are in both of two sets.
 * @param A - cell of strings
 * @param B - cell of strings
 * @param C - output: cell of strings
 */
export function INTERC(A: InputArray<string>, B: InputArray<string>, C: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'string');
    const bArg = args.readCell(B, 'B', 'string');
    const cOut = args.readCell(C, 'C', 'string');
    core.setIntersection(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'INTERC');
  }
}

/**
 * The items that are in both of two sets.
 * @param A - cell of doubles
 * @param B - cell of doubles
 * @param C - output: cell of doubles
 */
export function INTERD(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'double');
    const bArg = args.readCell(B, 'B', 'double');
    const cOut = args.readCell(C, 'C', 'double');
    core.setIntersection(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'INTERD');
  }
}

/**
 * The items that are in both of two sets.
 * @param A - cell of integers
 * @param B - cell of integers
 * @param C - output: cell of integers
 */
export function INTERI(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'int');
    const bArg = args.readCell(B, 'B', 'int');
    const cOut = args.readCell(C, 'C', 'int');
    core.setIntersection(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'INTERI');
  }
}

/**
 * The place of a string in the order of a set.
 * @param SET - cell of strings
 * @returns ordc: index counted from 1
 */
export function ORDC(ITEM: Input<string>, SET: InputArray<string>): number {
  if (internal.mustReturn()) return 0;
  try {
    const itemArg = args.readString(ITEM, 'ITEM');
    const setArg = args.readCell(SET, 'SET', 'string');
    const result = core.indexInSet(itemArg, setArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'ORDC');
    return 0;
  }
}

/**
 * The place of a double in the order of a set.
 * @param SET - cell of doubles
 * @returns ordd: index counted from 1
 */
export function ORDD(ITEM: Input<number>, SET: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const itemArg = args.readDouble(ITEM, 'ITEM');
    const setArg = args.readCell(SET, 'SET', 'double');
    const result = core.indexInSet(itemArg, setArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'ORDD');
    return 0;
  }
}

/**
 * The place of an integer in the order of a set.
 * @param SET - cell of integers
 * @returns ordi: index counted from 1
 */
export function ORDI(ITEM: Input<number>, SET: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const itemArg = args.readInt(ITEM, 'ITEM');
    const setArg = args.readCell(SET, 'SET', 'int');
    const result = core.indexInSet(itemArg, setArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'ORDI');
    return 0;
  }
}

/**
 * Removes a string from a set.
 * @param A - cell of strings
 */
export function REMOVC(ITEM: Input<string>, A: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readString(ITEM, 'ITEM');
    const aArg = args.readCell(A, 'A', 'string');
    core.removeFromSet(itemArg, aArg);
    args.writeCell(A, aArg);
  } catch (error) {
    internal.signal(error, 'REMOVC');
  }
}

/**
 * Removes a double from a set.
 * @param A - cell of doubles
 */
export function REMOVD(ITEM: Input<number>, A: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readDouble(ITEM, 'ITEM');
    const aArg = args.readCell(A, 'A', 'double');
    core.removeFromSet(itemArg, aArg);
    args.writeCell(A, aArg);
  } catch (error) {
    internal.signal(error, 'REMOVD');
  }
}

/**
 * Removes an integer from a set.
 * @param A - cell of integers
 */
export function REMOVI(ITEM: Input<number>, A: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readInt(ITEM, 'ITEM');
    const aArg = args.readCell(A, 'A', 'int');
    core.removeFromSet(itemArg, aArg);
    args.writeCell(A, aArg);
  } catch (error) {
    internal.signal(error, 'REMOVI');
  }
}

/**
 * Sets how many items a cell holds.
 * @param CELL - cell of strings
 */
export function SCARDC(CARD: Input<number>, CELL: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const cardArg = args.readInt(CARD, 'CARD');
    const cellArg = args.readCell(CELL, 'CELL', 'string');
    core.setCellCount(cardArg, cellArg);
    args.writeCell(CELL, cellArg);
  } catch (error) {
    internal.signal(error, 'SCARDC');
  }
}

/**
 * Sets how many items a cell holds.
 * @param CELL - cell of doubles
 */
export function SCARDD(CARD: Input<number>, CELL: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const cardArg = args.readInt(CARD, 'CARD');
    const cellArg = args.readCell(CELL, 'CELL', 'double');
    core.setCellCount(cardArg, cellArg);
    args.writeCell(CELL, cellArg);
  } catch (error) {
    internal.signal(error, 'SCARDD');
  }
}

/**
 * Sets how many items a cell holds.
 * @param CELL - cell of integers
 */
export function SCARDI(CARD: Input<number>, CELL: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const cardArg = args.readInt(CARD, 'CARD');
    const cellArg = args.readCell(CELL, 'CELL', 'int');
    core.setCellCount(cardArg, cellArg);
    args.writeCell(CELL, cellArg);
  } catch (error) {
    internal.signal(error, 'SCARDI');
  }
}

/**
 * The items that are in just one of two sets.
 * @param A - cell of strings
 * @param B - cell of strings
 * @param C - output: cell of strings
 */
export function SDIFFC(A: InputArray<string>, B: InputArray<string>, C: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'string');
    const bArg = args.readCell(B, 'B', 'string');
    const cOut = args.readCell(C, 'C', 'string');
    core.setSymmetricDifference(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'SDIFFC');
  }
}

/**
 * The items that are in just one of two sets.
 * @param A - cell of doubles
 * @param B - cell of doubles
 * @param C - output: cell of doubles
 */
export function SDIFFD(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'double');
    const bArg = args.readCell(B, 'B', 'double');
    const cOut = args.readCell(C, 'C', 'double');
    core.setSymmetricDifference(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'SDIFFD');
  }
}

/**
 * The items that are in just one of two sets.
 * @param A - cell of integers
 * @param B - cell of integers
 * @param C - output: cell of integers
 */
export function SDIFFI(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'int');
    const bArg = args.readCell(B, 'B', 'int');
    const cOut = args.readCell(C, 'C', 'int');
    core.setSymmetricDifference(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'SDIFFI');
  }
}

/**
 * Whether a relation holds between two sets.
 * @param A - cell of strings
 * @param B - cell of strings
 */
export function SETC(A: InputArray<string>, OP: Input<string>, B: InputArray<string>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const opArg = args.readString(OP, 'OP');
    const aArg = args.readCell(A, 'A', 'string');
    const bArg = args.readCell(B, 'B', 'string');
    return core.compareSets(aArg, opArg, bArg);
  } catch (error) {
    internal.signal(error, 'SETC');
    return false;
  }
}

/**
 * Whether a relation holds between two sets.
 * @param A - cell of doubles
 * @param B - cell of doubles
 */
export function SETD(A: InputArray, OP: Input<string>, B: InputArray): boolean {
  if (internal.mustReturn()) return false;
  try {
    const opArg = args.readString(OP, 'OP');
    const aArg = args.readCell(A, 'A', 'double');
    const bArg = args.readCell(B, 'B', 'double');
    return core.compareSets(aArg, opArg, bArg);
  } catch (error) {
    internal.signal(error, 'SETD');
    return false;
  }
}

/**
 * Whether a relation holds between two sets.
 * @param A - cell of integers
 * @param B - cell of integers
 */
export function SETI(A: InputArray, OP: Input<string>, B: InputArray): boolean {
  if (internal.mustReturn()) return false;
  try {
    const opArg = args.readString(OP, 'OP');
    const aArg = args.readCell(A, 'A', 'int');
    const bArg = args.readCell(B, 'B', 'int');
    return core.compareSets(aArg, opArg, bArg);
  } catch (error) {
    internal.signal(error, 'SETI');
    return false;
  }
}

/**
 * How many items a cell can hold.
 * @param CELL - cell of strings
 */
export function SIZEC(CELL: InputArray<string>): number {
  if (internal.mustReturn()) return 0;
  try {
    const cellArg = args.readCell(CELL, 'CELL', 'string');
    return internal.cellCapacity(cellArg);
  } catch (error) {
    internal.signal(error, 'SIZEC');
    return 0;
  }
}

/**
 * How many items a cell can hold.
 * @param CELL - cell of doubles
 */
export function SIZED(CELL: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const cellArg = args.readCell(CELL, 'CELL', 'double');
    return internal.cellCapacity(cellArg);
  } catch (error) {
    internal.signal(error, 'SIZED');
    return 0;
  }
}

/**
 * How many items a cell can hold.
 * @param CELL - cell of integers
 */
export function SIZEI(CELL: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const cellArg = args.readCell(CELL, 'CELL', 'int');
    return internal.cellCapacity(cellArg);
  } catch (error) {
    internal.signal(error, 'SIZEI');
    return 0;
  }
}

/**
 * Empties a cell, and sets how many items it can hold.
 * @param CELL - cell of strings
 */
export function SSIZEC(SIZE: Input<number>, CELL: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const cellArg = args.readRawCell(CELL, 'CELL', 'string');
    const sizeArg = args.readCapacity(SIZE, 'SIZE', cellArg);
    core.setCellCapacity(sizeArg, cellArg);
    args.writeCell(CELL, cellArg);
  } catch (error) {
    internal.signal(error, 'SSIZEC');
  }
}

/**
 * Empties a cell, and sets how many items it can hold.
 * @param CELL - cell of doubles
 */
export function SSIZED(SIZE: Input<number>, CELL: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const cellArg = args.readRawCell(CELL, 'CELL', 'double');
    const sizeArg = args.readCapacity(SIZE, 'SIZE', cellArg);
    core.setCellCapacity(sizeArg, cellArg);
    args.writeCell(CELL, cellArg);
  } catch (error) {
    internal.signal(error, 'SSIZED');
  }
}

/**
 * Empties a cell, and sets how many items it can hold.
 * @param CELL - cell of integers
 */
export function SSIZEI(SIZE: Input<number>, CELL: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const cellArg = args.readRawCell(CELL, 'CELL', 'int');
    const sizeArg = args.readCapacity(SIZE, 'SIZE', cellArg);
    core.setCellCapacity(sizeArg, cellArg);
    args.writeCell(CELL, cellArg);
  } catch (error) {
    internal.signal(error, 'SSIZEI');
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
