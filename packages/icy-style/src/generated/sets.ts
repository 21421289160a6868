// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Cell } from '../cells';
import type { Input } from '../types';

/**
 * Adds a string at the end of a cell.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param cell - cell of strings
 */
export function cspice_appndc(item: Input<string>, cell: Input<Cell<string>>): void {
  try {
    const cellArg = args.readCell(cell, 'cell', 'string');
    const itemArg = internal.fitItem(args.readText(item, 'item'), cellArg);
    core.appendToCell(itemArg, cellArg);
    args.writeCell(cell, cellArg);
  } catch (error) {
    throw args.raise(error, 'cspice_appndc');
  }
}

/**
 * Adds a double at the end of a cell.
 * @param item - double, or n of them
 * @param cell - cell of doubles
 */
export function cspice_appndd(
  item: Input<number | ArrayLike<number>>,
  cell: Input<Cell<number>>,
): void {
  if (args.isVectorized(item, 0)) return appnddVectorized(item, cell);
  try {
    const itemArg = args.readDouble(item, 'item');
    const cellArg = args.readCell(cell, 'cell', 'double');
    core.appendToCell(itemArg, cellArg);
    args.writeCell(cell, cellArg);
  } catch (error) {
    throw args.raise(error, 'cspice_appndd');
  }
}

function appnddVectorized(
  item: Input<number | ArrayLike<number>>,
  cell: Input<Cell<number>>,
): void {
  let at = -1;
  try {
    const cellArg = args.readCell(cell, 'cell', 'double');
    const itemList = args.readList(item, 'item', 'item');
    const length = itemList.length;
    internal.checkEach(itemList, 'item', internal.NUMBERS, 0);
    for (at = 0; at < length; at++) {
      const itemArg = args.readDouble(itemList[at], 'item');
      core.appendToCell(itemArg, cellArg);
      args.writeCell(cell, cellArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_appndd', at);
  }
}

/**
 * Adds an integer at the end of a cell.
 * @param item - integer, or n of them
 * @param cell - cell of integers
 */
export function cspice_appndi(
  item: Input<number | ArrayLike<number>>,
  cell: Input<Cell<number>>,
): void {
  if (args.isVectorized(item, 0)) return appndiVectorized(item, cell);
  try {
    const itemArg = args.readInt(item, 'item');
    const cellArg = args.readCell(cell, 'cell', 'int');
    core.appendToCell(itemArg, cellArg);
    args.writeCell(cell, cellArg);
  } catch (error) {
    throw args.raise(error, 'cspice_appndi');
  }
}

function appndiVectorized(
  item: Input<number | ArrayLike<number>>,
  cell: Input<Cell<number>>,
): void {
  let at = -1;
  try {
    const cellArg = args.readCell(cell, 'cell', 'int');
    const itemList = args.readList(item, 'item', 'item');
    const length = itemList.length;
    internal.checkEach(itemList, 'item', internal.INTEGERS, 0);
    for (at = 0; at < length; at++) {
      const itemArg = args.readInt(itemList[at], 'item');
      core.appendToCell(itemArg, cellArg);
      args.writeCell(cell, cellArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_appndi', at);
  }
}

/**
 * How many items a cell holds.
 * @param cell - cell
 */
export function cspice_card<T extends number | string>(cell: Input<Cell<T>>): number {
  try {
    const cellArg = args.readCell(cell, 'cell', undefined);
    return internal.cellCount(cellArg);
  } catch (error) {
    throw args.raise(error, 'cspice_card');
  }
}

/**
 * Copies the items of a cell into another.
 * @param cell - cell
 * @param copy - output: cell
 */
export function cspice_copy<T extends number | string>(
  cell: Input<Cell<T>>,
  copy: Input<Cell<T>>,
): void {
  try {
    const cellArg = args.readCell(cell, 'cell', undefined);
    const copyOut = args.readCell(copy, 'copy', cellArg.type);
    core.copyCell(cellArg, copyOut);
    internal.fitItems(copyOut);
    args.writeCell(copy, copyOut);
  } catch (error) {
    throw args.raise(error, 'cspice_copy');
  }
}

/**
 * The items of one set that are not in another.
 * @param a - cell
 * @param b - cell
 * @param c - output: cell
 */
export function cspice_diff<T extends number | string>(
  a: Input<Cell<T>>,
  b: Input<Cell<T>>,
  c: Input<Cell<T>>,
): void {
  try {
    const aArg = args.readCell(a, 'a', undefined);
    const bArg = args.readCell(b, 'b', aArg.type);
    const cOut = args.readCell(c, 'c', aArg.type);
    core.setDifference(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    throw args.raise(error, 'cspice_diff');
  }
}

/**
 * Whether a string is in a set.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param a - cell of strings
 */
export function cspice_elemc(item: Input<string>, a: Input<Cell<string>>): boolean {
  try {
    const itemArg = args.readText(item, 'item');
    const aArg = args.readCell(a, 'a', 'string');
    return core.isInSet(itemArg, aArg);
  } catch (error) {
    throw args.raise(error, 'cspice_elemc');
  }
}

/**
 * Whether a double is in a set.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param a - cell of doubles
 */
export function cspice_elemd(item: Input<number>, a: Input<Cell<number>>): boolean {
  try {
    const itemArg = args.readDouble(item, 'item');
    const aArg = args.readCell(a, 'a', 'double');
    return core.isInSet(itemArg, aArg);
  } catch (error) {
    throw args.raise(error, 'cspice_elemd');
  }
}

/**
 * Whether an integer is in a set.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param a - cell of integers
 */
export function cspice_elemi(item: Input<number>, a: Input<Cell<number>>): boolean {
  try {
    const itemArg = args.readInt(item, 'item');
    const aArg = args.readCell(a, 'a', 'int');
    return core.isInSet(itemArg, aArg);
  } catch (error) {
    throw args.raise(error, 'cspice_elemi');
  }
}

/**
 * Where the nth smallest item of a set of strings is stored.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param nth - index counted from 0
 * @param set - cell of strings
 * @returns fetchc: index counted from 0
 */
export function cspice_fetchc(nth: Input<number>, set: Input<Cell<string>>): number {
  try {
    const nthArg = args.readInt(nth, 'nth');
    const setArg = args.readCell(set, 'set', 'string');
    return core.indexOfRank(nthArg, setArg);
  } catch (error) {
    throw args.raise(error, 'cspice_fetchc');
  }
}

/**
 * Where the nth smallest item of a set of doubles is stored.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param nth - index counted from 0
 * @param set - cell of doubles
 * @returns fetchd: index counted from 0
 */
export function cspice_fetchd(nth: Input<number>, set: Input<Cell<number>>): number {
  try {
    const nthArg = args.readInt(nth, 'nth');
    const setArg = args.readCell(set, 'set', 'double');
    return core.indexOfRank(nthArg, setArg);
  } catch (error) {
    throw args.raise(error, 'cspice_fetchd');
  }
}

/**
 * Where the nth smallest item of a set of integers is stored.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param nth - index counted from 0
 * @param set - cell of integers
 * @returns fetchi: index counted from 0
 */
export function cspice_fetchi(nth: Input<number>, set: Input<Cell<number>>): number {
  try {
    const nthArg = args.readInt(nth, 'nth');
    const setArg = args.readCell(set, 'set', 'int');
    return core.indexOfRank(nthArg, setArg);
  } catch (error) {
    throw args.raise(error, 'cspice_fetchi');
  }
}

/**
 * Inserts a string into a set.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param a - cell of strings
 */
export function cspice_insrtc(item: Input<string>, a: Input<Cell<string>>): void {
  try {
    const aArg = args.readCell(a, 'a', 'string');
    const itemArg = internal.fitItem(args.readText(item, 'item'), aArg);
    core.insertIntoSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    throw args.raise(error, 'cspice_insrtc');
  }
}

/**
 * Inserts a double into a set.
 * @param item - double, or n of them
 * @param a - cell of doubles
 */
export function cspice_insrtd(
  item: Input<number | ArrayLike<number>>,
  a: Input<Cell<number>>,
): void {
  if (args.isVectorized(item, 0)) return insrtdVectorized(item, a);
  try {
    const itemArg = args.readDouble(item, 'item');
    const aArg = args.readCell(a, 'a', 'double');
    core.insertIntoSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    throw args.raise(error, 'cspice_insrtd');
  }
}

function insrtdVectorized(item: Input<number | ArrayLike<number>>, a: Input<Cell<number>>): void {
  let at = -1;
  try {
    const aArg = args.readCell(a, 'a', 'double');
    const itemList = args.readList(item, 'item', 'item');
    const length = itemList.length;
    internal.checkEach(itemList, 'item', internal.NUMBERS, 0);
    for (at = 0; at < length; at++) {
      const itemArg = args.readDouble(itemList[at], 'item');
      core.insertIntoSet(itemArg, aArg);
      args.writeCell(a, aArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_insrtd', at);
  }
}

/**
 * Inserts an integer into a set.
 * @param item - integer, or n of them
 * @param a - cell of integers
 */
export function cspice_insrti(
  item: Input<number | ArrayLike<number>>,
  a: Input<Cell<number>>,
): void {
  if (args.isVectorized(item, 0)) return insrtiVectorized(item, a);
  try {
    const itemArg = args.readInt(item, 'item');
    const aArg = args.readCell(a, 'a', 'int');
    core.insertIntoSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    throw args.raise(error, 'cspice_insrti');
  }
}

function insrtiVectorized(item: Input<number | ArrayLike<number>>, a: Input<Cell<number>>): void {
  let at = -1;
  try {
    const aArg = args.readCell(a, 'a', 'int');
    const itemList = args.readList(item, 'item', 'item');
    const length = itemList.length;
    internal.checkEach(itemList, 'item', internal.INTEGERS, 0);
    for (at = 0; at < length; at++) {
      const itemArg = args.readInt(itemList[at], 'item');
      core.insertIntoSet(itemArg, aArg);
      args.writeCell(a, aArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_insrti', at);
  }
}

/**
 * The items that are in both of two sets.
 * @param a - cell
 * @param b - cell
 * @param c - output: cell
 */
export function cspice_inter<T extends number | string>(
  a: Input<Cell<T>>,
  b: Input<Cell<T>>,
  c: Input<Cell<T>>,
): void {
  try {
    const aArg = args.readCell(a, 'a', undefined);
    const bArg = args.readCell(b, 'b', aArg.type);
    const cOut = args.readCell(c, 'c', aArg.type);
    core.setIntersection(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    throw args.raise(error, 'cspice_inter');
  }
}

/**
 * The place of a string in the order of a set.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param set - cell of strings
 * @returns ordc: index counted from 0
 */
export function cspice_ordc(item: Input<string>, set: Input<Cell<string>>): number {
  try {
    const itemArg = args.readText(item, 'item');
    const setArg = args.readCell(set, 'set', 'string');
    return core.indexInSet(itemArg, setArg);
  } catch (error) {
    throw args.raise(error, 'cspice_ordc');
  }
}

/**
 * The place of a double in the order of a set.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param set - cell of doubles
 * @returns ordd: index counted from 0
 */
export function cspice_ordd(item: Input<number>, set: Input<Cell<number>>): number {
  try {
    const itemArg = args.readDouble(item, 'item');
    const setArg = args.readCell(set, 'set', 'double');
    return core.indexInSet(itemArg, setArg);
  } catch (error) {
    throw args.raise(error, 'cspice_ordd');
  }
}

/**
 * The place of an integer in the order of a set.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param set - cell of integers
 * @returns ordi: index counted from 0
 */
export function cspice_ordi(item: Input<number>, set: Input<Cell<number>>): number {
  try {
    const itemArg = args.readInt(item, 'item');
    const setArg = args.readCell(set, 'set', 'int');
    return core.indexInSet(itemArg, setArg);
  } catch (error) {
    throw args.raise(error, 'cspice_ordi');
  }
}

/**
 * Removes a string from a set.
 * An extension: NAIF's IDL toolkit doesn't have it.
 * @param a - cell of strings
 */
export function cspice_removc(item: Input<string>, a: Input<Cell<string>>): void {
  try {
    const itemArg = args.readText(item, 'item');
    const aArg = args.readCell(a, 'a', 'string');
    core.removeFromSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    throw args.raise(error, 'cspice_removc');
  }
}

/**
 * Removes a double from a set.
 * @param item - double, or n of them
 * @param a - cell of doubles
 */
export function cspice_removd(
  item: Input<number | ArrayLike<number>>,
  a: Input<Cell<number>>,
): void {
  if (args.isVectorized(item, 0)) return removdVectorized(item, a);
  try {
    const itemArg = args.readDouble(item, 'item');
    const aArg = args.readCell(a, 'a', 'double');
    core.removeFromSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    throw args.raise(error, 'cspice_removd');
  }
}

function removdVectorized(item: Input<number | ArrayLike<number>>, a: Input<Cell<number>>): void {
  let at = -1;
  try {
    const aArg = args.readCell(a, 'a', 'double');
    const itemList = args.readList(item, 'item', 'item');
    const length = itemList.length;
    internal.checkEach(itemList, 'item', internal.NUMBERS, 0);
    for (at = 0; at < length; at++) {
      const itemArg = args.readDouble(itemList[at], 'item');
      core.removeFromSet(itemArg, aArg);
      args.writeCell(a, aArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_removd', at);
  }
}

/**
 * Removes an integer from a set.
 * @param item - integer, or n of them
 * @param a - cell of integers
 */
export function cspice_removi(
  item: Input<number | ArrayLike<number>>,
  a: Input<Cell<number>>,
): void {
  if (args.isVectorized(item, 0)) return removiVectorized(item, a);
  try {
    const itemArg = args.readInt(item, 'item');
    const aArg = args.readCell(a, 'a', 'int');
    core.removeFromSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    throw args.raise(error, 'cspice_removi');
  }
}

function removiVectorized(item: Input<number | ArrayLike<number>>, a: Input<Cell<number>>): void {
  let at = -1;
  try {
    const aArg = args.readCell(a, 'a', 'int');
    const itemList = args.readList(item, 'item', 'item');
    const length = itemList.length;
    internal.checkEach(itemList, 'item', internal.INTEGERS, 0);
    for (at = 0; at < length; at++) {
      const itemArg = args.readInt(itemList[at], 'item');
      core.removeFromSet(itemArg, aArg);
      args.writeCell(a, aArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_removi', at);
  }
}

/**
 * Sets how many items a cell holds.
 * @param cell - cell
 */
export function cspice_scard<T extends number | string>(
  card: Input<number>,
  cell: Input<Cell<T>>,
): void {
  try {
    const cardArg = args.readInt(card, 'card');
    const cellArg = args.readCell(cell, 'cell', undefined);
    core.setCellCount(cardArg, cellArg);
    args.writeCell(cell, cellArg);
  } catch (error) {
    throw args.raise(error, 'cspice_scard');
  }
}

/**
 * The items that are in just one of two sets.
 * @param a - cell
 * @param b - cell
 * @param c - output: cell
 */
export function cspice_sdiff<T extends number | string>(
  a: Input<Cell<T>>,
  b: Input<Cell<T>>,
  c: Input<Cell<T>>,
): void {
  try {
    const aArg = args.readCell(a, 'a', undefined);
    const bArg = args.readCell(b, 'b', aArg.type);
    const cOut = args.readCell(c, 'c', aArg.type);
    core.setSymmetricDifference(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    throw args.raise(error, 'cspice_sdiff');
  }
}

/**
 * Whether a relation holds between two sets.
 * @param a - cell
 * @param b - cell
 */
export function cspice_set<T extends number | string>(
  a: Input<Cell<T>>,
  op: Input<string>,
  b: Input<Cell<T>>,
): boolean {
  try {
    const opArg = args.readString(op, 'op');
    const aArg = args.readCell(a, 'a', undefined);
    const bArg = args.readCell(b, 'b', aArg.type);
    return core.compareSets(aArg, opArg, bArg);
  } catch (error) {
    throw args.raise(error, 'cspice_set');
  }
}

/**
 * How many items a cell can hold.
 * @param cell - cell
 */
export function cspice_size<T extends number | string>(cell: Input<Cell<T>>): number {
  try {
    const cellArg = args.readCell(cell, 'cell', undefined);
    return internal.cellCapacity(cellArg);
  } catch (error) {
    throw args.raise(error, 'cspice_size');
  }
}

/**
 * Empties a cell, and sets how many items it can hold.
 * @param cell - cell
 */
export function cspice_ssize<T extends number | string>(
  size: Input<number>,
  cell: Input<Cell<T>>,
): void {
  try {
    const cellArg = args.readRawCell(cell, 'cell', undefined);
    const sizeArg = args.readCapacity(size, 'size', cellArg);
    core.setCellCapacity(sizeArg, cellArg);
    args.writeCell(cell, cellArg);
  } catch (error) {
    throw args.raise(error, 'cspice_ssize');
  }
}

/**
 * The items that are in either of two sets.
 * @param a - cell
 * @param b - cell
 * @param c - output: cell
 */
export function cspice_union<T extends number | string>(
  a: Input<Cell<T>>,
  b: Input<Cell<T>>,
  c: Input<Cell<T>>,
): void {
  try {
    const aArg = args.readCell(a, 'a', undefined);
    const bArg = args.readCell(b, 'b', aArg.type);
    const cOut = args.readCell(c, 'c', aArg.type);
    core.setUnion(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    throw args.raise(error, 'cspice_union');
  }
}

/**
 * Sorts the first n items of a cell and drops repeats, to make a set.
 * @param a - cell
 */
export function cspice_valid<T extends number | string>(
  size: Input<number>,
  n: Input<number>,
  a: Input<Cell<T>>,
): void {
  try {
    const nArg = args.readInt(n, 'n');
    const aArg = args.readRawCell(a, 'a', undefined);
    const sizeArg = args.readCapacity(size, 'size', aArg);
    core.validateSet(aArg, nArg, sizeArg);
    args.writeCell(a, aArg);
  } catch (error) {
    throw args.raise(error, 'cspice_valid');
  }
}
