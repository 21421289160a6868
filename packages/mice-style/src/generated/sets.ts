// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Vector } from '../types';

/**
 * Adds a string at the end of a cell.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param cell - array of strings
 * @returns cell: array of strings
 */
export function cspice_appndc(item: string, cell: readonly string[]): [cell: string[]] {
  try {
    const cellArg = args.readCell(cell, 'cell', 'string', Infinity);
    const itemArg = internal.fitItem(args.readText(item, 'item'), cellArg);
    core.appendToCell(itemArg, cellArg);
    return [core.cellItems(cellArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_appndc');
  }
}

/**
 * Adds a double at the end of a cell.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param item - double, or n of them
 * @param cell - array of doubles
 * @returns cell: array of doubles
 */
export function cspice_appndd(item: number | Vector, cell: Vector): [cell: number[]] {
  if (args.isVectorized(item, 0)) return appnddVectorized(item, cell);
  try {
    const itemArg = args.readDouble(item, 'item');
    const cellArg = args.readCell(cell, 'cell', 'double', Infinity);
    core.appendToCell(itemArg, cellArg);
    return [core.cellItems(cellArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_appndd');
  }
}

function appnddVectorized(item: number | Vector, cell: Vector): [cell: number[]] {
  let at = -1;
  try {
    const cellArg = args.readCell(cell, 'cell', 'double', Infinity);
    const itemRows = args.readRow(item, 'item');
    const length = itemRows.length;
    for (at = 0; at < length; at++) {
      const itemArg = itemRows[at];
      core.appendToCell(itemArg, cellArg);
    }
    return [core.cellItems(cellArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_appndd', at);
  }
}

/**
 * Adds an integer at the end of a cell.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param item - integer, or n of them
 * @param cell - array of integers
 * @returns cell: array of integers
 */
export function cspice_appndi(item: number | Vector, cell: Vector): [cell: number[]] {
  if (args.isVectorized(item, 0)) return appndiVectorized(item, cell);
  try {
    const itemArg = args.readInt(item, 'item');
    const cellArg = args.readCell(cell, 'cell', 'int', Infinity);
    core.appendToCell(itemArg, cellArg);
    return [core.cellItems(cellArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_appndi');
  }
}

function appndiVectorized(item: number | Vector, cell: Vector): [cell: number[]] {
  let at = -1;
  try {
    const cellArg = args.readCell(cell, 'cell', 'int', Infinity);
    const itemRows = args.readRow(item, 'item');
    const length = itemRows.length;
    for (at = 0; at < length; at++) {
      const itemArg = args.readInt(itemRows[at], 'item');
      core.appendToCell(itemArg, cellArg);
    }
    return [core.cellItems(cellArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_appndi', at);
  }
}

/**
 * How many items a cell holds.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param cell - array
 */
export function cspice_card<T extends number | string>(cell: ArrayLike<T>): [card: number] {
  try {
    const cellArg = args.readCell(cell, 'cell', undefined, 0);
    const result = internal.cellCount(cellArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_card');
  }
}

/**
 * Copies the items of a cell into another.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param cell - array
 * @returns copy: array
 */
export function cspice_copy<T extends number | string>(cell: ArrayLike<T>): [copy: T[]] {
  try {
    const cellArg = args.readCell(cell, 'cell', undefined, 0);
    const copyOut = args.newCell<T>(cellArg.type, Infinity);
    core.copyCell(cellArg, copyOut);
    return [core.cellItems(copyOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_copy');
  }
}

/**
 * The items of one set that are not in another.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array
 * @param b - array
 * @returns c: array
 */
export function cspice_diff<T extends number | string>(a: ArrayLike<T>, b: ArrayLike<T>): [c: T[]] {
  try {
    const aArg = args.readCell(a, 'a', undefined, 0);
    const bArg = args.readLikeCell(b, 'b', aArg);
    const cOut = args.newCell<T>(aArg.type, Infinity);
    core.setDifference(aArg, bArg, cOut);
    return [core.cellItems(cOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_diff');
  }
}

/**
 * Whether a string is in a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array of strings
 */
export function cspice_elemc(item: string, a: readonly string[]): [elemc: boolean] {
  try {
    const itemArg = args.readText(item, 'item');
    const aArg = args.readCell(a, 'a', 'string', 0);
    const result = core.isInSet(itemArg, aArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_elemc');
  }
}

/**
 * Whether a double is in a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array of doubles
 */
export function cspice_elemd(item: number, a: Vector): [elemd: boolean] {
  try {
    const itemArg = args.readDouble(item, 'item');
    const aArg = args.readCell(a, 'a', 'double', 0);
    const result = core.isInSet(itemArg, aArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_elemd');
  }
}

/**
 * Whether an integer is in a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array of integers
 */
export function cspice_elemi(item: number, a: Vector): [elemi: boolean] {
  try {
    const itemArg = args.readInt(item, 'item');
    const aArg = args.readCell(a, 'a', 'int', 0);
    const result = core.isInSet(itemArg, aArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_elemi');
  }
}

/**
 * Where the nth smallest item of a set of strings is stored.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param nth - index counted from 1
 * @param set - array of strings
 * @returns fetchc: index counted from 1
 */
export function cspice_fetchc(nth: number, set: readonly string[]): [fetchc: number] {
  try {
    const nthArg = args.readInt(nth, 'nth') - 1;
    const setArg = args.readCell(set, 'set', 'string', 0);
    const result = core.indexOfRank(nthArg, setArg);
    return [result + 1];
  } catch (error) {
    throw args.raise(error, 'cspice_fetchc');
  }
}

/**
 * Where the nth smallest item of a set of doubles is stored.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param nth - index counted from 1
 * @param set - array of doubles
 * @returns fetchd: index counted from 1
 */
export function cspice_fetchd(nth: number, set: Vector): [fetchd: number] {
  try {
    const nthArg = args.readInt(nth, 'nth') - 1;
    const setArg = args.readCell(set, 'set', 'double', 0);
    const result = core.indexOfRank(nthArg, setArg);
    return [result + 1];
  } catch (error) {
    throw args.raise(error, 'cspice_fetchd');
  }
}

/**
 * Where the nth smallest item of a set of integers is stored.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param nth - index counted from 1
 * @param set - array of integers
 * @returns fetchi: index counted from 1
 */
export function cspice_fetchi(nth: number, set: Vector): [fetchi: number] {
  try {
    const nthArg = args.readInt(nth, 'nth') - 1;
    const setArg = args.readCell(set, 'set', 'int', 0);
    const result = core.indexOfRank(nthArg, setArg);
    return [result + 1];
  } catch (error) {
    throw args.raise(error, 'cspice_fetchi');
  }
}

/**
 * Inserts a string into a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array of strings
 * @returns a: array of strings
 */
export function cspice_insrtc(item: string, a: readonly string[]): [a: string[]] {
  try {
    const aArg = args.readCell(a, 'a', 'string', Infinity);
    const itemArg = internal.fitItem(args.readText(item, 'item'), aArg);
    core.insertIntoSet(itemArg, aArg);
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_insrtc');
  }
}

/**
 * Inserts a double into a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param item - double, or n of them
 * @param a - array of doubles
 * @returns a: array of doubles
 */
export function cspice_insrtd(item: number | Vector, a: Vector): [a: number[]] {
  if (args.isVectorized(item, 0)) return insrtdVectorized(item, a);
  try {
    const itemArg = args.readDouble(item, 'item');
    const aArg = args.readCell(a, 'a', 'double', Infinity);
    core.insertIntoSet(itemArg, aArg);
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_insrtd');
  }
}

function insrtdVectorized(item: number | Vector, a: Vector): [a: number[]] {
  let at = -1;
  try {
    const aArg = args.readCell(a, 'a', 'double', Infinity);
    const itemRows = args.readRow(item, 'item');
    const length = itemRows.length;
    for (at = 0; at < length; at++) {
      const itemArg = itemRows[at];
      core.insertIntoSet(itemArg, aArg);
    }
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_insrtd', at);
  }
}

/**
 * Inserts an integer into a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param item - integer, or n of them
 * @param a - array of integers
 * @returns a: array of integers
 */
export function cspice_insrti(item: number | Vector, a: Vector): [a: number[]] {
  if (args.isVectorized(item, 0)) return insrtiVectorized(item, a);
  try {
    const itemArg = args.readInt(item, 'item');
    const aArg = args.readCell(a, 'a', 'int', Infinity);
    core.insertIntoSet(itemArg, aArg);
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_insrti');
  }
}

function insrtiVectorized(item: number | Vector, a: Vector): [a: number[]] {
  let at = -1;
  try {
    const aArg = args.readCell(a, 'a', 'int', Infinity);
    const itemRows = args.readRow(item, 'item');
    const length = itemRows.length;
    for (at = 0; at < length; at++) {
      const itemArg = args.readInt(itemRows[at], 'item');
      core.insertIntoSet(itemArg, aArg);
    }
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_insrti', at);
  }
}

/**
 * The items that are in both of two sets.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array
 * @param b - array
 * @returns c: array
 */
export function cspice_inter<T extends number | string>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
): [c: T[]] {
  try {
    const aArg = args.readCell(a, 'a', undefined, 0);
    const bArg = args.readLikeCell(b, 'b', aArg);
    const cOut = args.newCell<T>(aArg.type, Infinity);
    core.setIntersection(aArg, bArg, cOut);
    return [core.cellItems(cOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_inter');
  }
}

/**
 * The place of a string in the order of a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param set - array of strings
 * @returns ordc: index counted from 1
 */
export function cspice_ordc(item: string, set: readonly string[]): [ordc: number] {
  try {
    const itemArg = args.readText(item, 'item');
    const setArg = args.readCell(set, 'set', 'string', 0);
    const result = core.indexInSet(itemArg, setArg);
    return [result + 1];
  } catch (error) {
    throw args.raise(error, 'cspice_ordc');
  }
}

/**
 * The place of a double in the order of a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param set - array of doubles
 * @returns ordd: index counted from 1
 */
export function cspice_ordd(item: number, set: Vector): [ordd: number] {
  try {
    const itemArg = args.readDouble(item, 'item');
    const setArg = args.readCell(set, 'set', 'double', 0);
    const result = core.indexInSet(itemArg, setArg);
    return [result + 1];
  } catch (error) {
    throw args.raise(error, 'cspice_ordd');
  }
}

/**
 * The place of an integer in the order of a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param set - array of integers
 * @returns ordi: index counted from 1
 */
export function cspice_ordi(item: number, set: Vector): [ordi: number] {
  try {
    const itemArg = args.readInt(item, 'item');
    const setArg = args.readCell(set, 'set', 'int', 0);
    const result = core.indexInSet(itemArg, setArg);
    return [result + 1];
  } catch (error) {
    throw args.raise(error, 'cspice_ordi');
  }
}

/**
 * Removes a string from a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array of strings
 * @returns a: array of strings
 */
export function cspice_removc(item: string, a: readonly string[]): [a: string[]] {
  try {
    const itemArg = args.readText(item, 'item');
    const aArg = args.readCell(a, 'a', 'string', Infinity);
    core.removeFromSet(itemArg, aArg);
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_removc');
  }
}

/**
 * Removes a double from a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param item - double, or n of them
 * @param a - array of doubles
 * @returns a: array of doubles
 */
export function cspice_removd(item: number | Vector, a: Vector): [a: number[]] {
  if (args.isVectorized(item, 0)) return removdVectorized(item, a);
  try {
    const itemArg = args.readDouble(item, 'item');
    const aArg = args.readCell(a, 'a', 'double', Infinity);
    core.removeFromSet(itemArg, aArg);
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_removd');
  }
}

function removdVectorized(item: number | Vector, a: Vector): [a: number[]] {
  let at = -1;
  try {
    const aArg = args.readCell(a, 'a', 'double', Infinity);
    const itemRows = args.readRow(item, 'item');
    const length = itemRows.length;
    for (at = 0; at < length; at++) {
      const itemArg = itemRows[at];
      core.removeFromSet(itemArg, aArg);
    }
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_removd', at);
  }
}

/**
 * Removes an integer from a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param item - integer, or n of them
 * @param a - array of integers
 * @returns a: array of integers
 */
export function cspice_removi(item: number | Vector, a: Vector): [a: number[]] {
  if (args.isVectorized(item, 0)) return removiVectorized(item, a);
  try {
    const itemArg = args.readInt(item, 'item');
    const aArg = args.readCell(a, 'a', 'int', Infinity);
    core.removeFromSet(itemArg, aArg);
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_removi');
  }
}

function removiVectorized(item: number | Vector, a: Vector): [a: number[]] {
  let at = -1;
  try {
    const aArg = args.readCell(a, 'a', 'int', Infinity);
    const itemRows = args.readRow(item, 'item');
    const length = itemRows.length;
    for (at = 0; at < length; at++) {
      const itemArg = args.readInt(itemRows[at], 'item');
      core.removeFromSet(itemArg, aArg);
    }
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_removi', at);
  }
}

/**
 * Sets how many items a cell holds.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param cell - array
 * @returns cell: array
 */
export function cspice_scard<T extends number | string>(
  card: number,
  cell: ArrayLike<T>,
): [cell: T[]] {
  try {
    const cardArg = args.readInt(card, 'card');
    const cellArg = args.readCell(cell, 'cell', undefined, Infinity);
    core.setCellCount(cardArg, cellArg);
    return [core.cellItems(cellArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_scard');
  }
}

/**
 * The items that are in just one of two sets.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array
 * @param b - array
 * @returns c: array
 */
export function cspice_sdiff<T extends number | string>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
): [c: T[]] {
  try {
    const aArg = args.readCell(a, 'a', undefined, 0);
    const bArg = args.readLikeCell(b, 'b', aArg);
    const cOut = args.newCell<T>(aArg.type, Infinity);
    core.setSymmetricDifference(aArg, bArg, cOut);
    return [core.cellItems(cOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_sdiff');
  }
}

/**
 * Whether a relation holds between two sets.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array
 * @param b - array
 */
export function cspice_set<T extends number | string>(
  a: ArrayLike<T>,
  op: string,
  b: ArrayLike<T>,
): [set: boolean] {
  try {
    const opArg = args.readString(op, 'op');
    const aArg = args.readCell(a, 'a', undefined, 0);
    const bArg = args.readLikeCell(b, 'b', aArg);
    const result = core.compareSets(aArg, opArg, bArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_set');
  }
}

/**
 * How many items a cell can hold.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param cell - array
 */
export function cspice_size<T extends number | string>(cell: ArrayLike<T>): [size: number] {
  try {
    const cellArg = args.readCell(cell, 'cell', undefined, 0);
    const result = internal.cellCapacity(cellArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_size');
  }
}

/**
 * Empties a cell, and sets how many items it can hold.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param cell - array
 * @returns cell: array
 */
export function cspice_ssize<T extends number | string>(
  size: number,
  cell: ArrayLike<T>,
): [cell: T[]] {
  try {
    const cellArg = args.readCell(cell, 'cell', undefined, Infinity);
    const sizeArg = args.readInt(size, 'size');
    core.setCellCapacity(sizeArg, cellArg);
    return [core.cellItems(cellArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_ssize');
  }
}

/**
 * The items that are in either of two sets.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array
 * @param b - array
 * @returns c: array
 */
export function cspice_union<T extends number | string>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
): [c: T[]] {
  try {
    const aArg = args.readCell(a, 'a', undefined, 0);
    const bArg = args.readLikeCell(b, 'b', aArg);
    const cOut = args.newCell<T>(aArg.type, Infinity);
    core.setUnion(aArg, bArg, cOut);
    return [core.cellItems(cOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_union');
  }
}

/**
 * Sorts the first n items of a cell and drops repeats, to make a set.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param a - array
 * @returns a: array
 */
export function cspice_valid<T extends number | string>(
  size: number,
  n: number,
  a: ArrayLike<T>,
): [a: T[]] {
  try {
    const nArg = args.readInt(n, 'n');
    const aArg = args.readCell(a, 'a', undefined, Infinity);
    const sizeArg = args.readInt(size, 'size');
    core.validateSet(aArg, nArg, sizeArg);
    return [core.cellItems(aArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_valid');
  }
}
