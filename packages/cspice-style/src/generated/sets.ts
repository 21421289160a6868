// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { SpiceCell } from '../cells';

/**
 * Adds a string at the end of a cell.
 * @param cell - cell of strings
 */
export function appndc_c(item: string, cell: SpiceCell<string>): void {
  if (internal.mustReturn()) return;
  try {
    const cellArg = args.readCell(cell, 'cell', 'string');
    const itemArg = internal.fitItem(args.readText(item, 'item'), cellArg);
    core.appendToCell(itemArg, cellArg);
    args.writeCell(cell, cellArg);
  } catch (error) {
    internal.signal(error, 'appndc_c');
  }
}

/**
 * Adds a double at the end of a cell.
 * @param cell - cell of doubles
 */
export function appndd_c(item: number, cell: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readDouble(item, 'item');
    const cellArg = args.readCell(cell, 'cell', 'double');
    core.appendToCell(itemArg, cellArg);
    args.writeCell(cell, cellArg);
  } catch (error) {
    internal.signal(error, 'appndd_c');
  }
}

/**
 * Adds an integer at the end of a cell.
 * @param cell - cell of integers
 */
export function appndi_c(item: number, cell: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readInt(item, 'item');
    const cellArg = args.readCell(cell, 'cell', 'int');
    core.appendToCell(itemArg, cellArg);
    args.writeCell(cell, cellArg);
  } catch (error) {
    internal.signal(error, 'appndi_c');
  }
}

/**
 * How many items a cell holds.
 * @param cell - cell
 */
export function card_c<T extends number | string>(cell: SpiceCell<T>): number {
  if (internal.mustReturn()) return 0;
  try {
    const cellArg = args.readCell(cell, 'cell', undefined);
    return internal.cellCount(cellArg);
  } catch (error) {
    internal.signal(error, 'card_c');
    return 0;
  }
}

/**
 * Copies the items of a cell into another.
 * @param cell - cell
 * @param copy - output: cell
 */
export function copy_c<T extends number | string>(cell: SpiceCell<T>, copy: SpiceCell<T>): void {
  if (internal.mustReturn()) return;
  try {
    const cellArg = args.readCell(cell, 'cell', undefined);
    const copyOut = args.readCell(copy, 'copy', cellArg.type);
    core.copyCell(cellArg, copyOut);
    internal.fitItems(copyOut);
    args.writeCell(copy, copyOut);
  } catch (error) {
    internal.signal(error, 'copy_c');
  }
}

/**
 * The items of one set that are not in another.
 * @param a - cell
 * @param b - cell
 * @param c - output: cell
 */
export function diff_c<T extends number | string>(
  a: SpiceCell<T>,
  b: SpiceCell<T>,
  c: SpiceCell<T>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(a, 'a', undefined);
    const bArg = args.readCell(b, 'b', aArg.type);
    const cOut = args.readCell(c, 'c', aArg.type);
    core.setDifference(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    internal.signal(error, 'diff_c');
  }
}

/**
 * Whether a string is in a set.
 * @param a - cell of strings
 */
export function elemc_c(item: string, a: SpiceCell<string>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const itemArg = args.readText(item, 'item');
    const aArg = args.readCell(a, 'a', 'string');
    return core.isInSet(itemArg, aArg);
  } catch (error) {
    internal.signal(error, 'elemc_c');
    return false;
  }
}

/**
 * Whether a double is in a set.
 * @param a - cell of doubles
 */
export function elemd_c(item: number, a: SpiceCell<number>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const itemArg = args.readDouble(item, 'item');
    const aArg = args.readCell(a, 'a', 'double');
    return core.isInSet(itemArg, aArg);
  } catch (error) {
    internal.signal(error, 'elemd_c');
    return false;
  }
}

/**
 * Whether an integer is in a set.
 * @param a - cell of integers
 */
export function elemi_c(item: number, a: SpiceCell<number>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const itemArg = args.readInt(item, 'item');
    const aArg = args.readCell(a, 'a', 'int');
    return core.isInSet(itemArg, aArg);
  } catch (error) {
    internal.signal(error, 'elemi_c');
    return false;
  }
}

/**
 * Where the nth smallest item of a set of strings is stored.
 * An extension: NAIF's C toolkit doesn't have it.
 * @param nth - index counted from 0
 * @param set - cell of strings
 * @returns fetchc: index counted from 0
 */
export function fetchc_c(nth: number, set: SpiceCell<string>): number {
  if (internal.mustReturn()) return -1;
  try {
    const nthArg = args.readInt(nth, 'nth');
    const setArg = args.readCell(set, 'set', 'string');
    return core.indexOfRank(nthArg, setArg);
  } catch (error) {
    internal.signal(error, 'fetchc_c');
    return -1;
  }
}

/**
 * Where the nth smallest item of a set of doubles is stored.
 * An extension: NAIF's C toolkit doesn't have it.
 * @param nth - index counted from 0
 * @param set - cell of doubles
 * @returns fetchd: index counted from 0
 */
export function fetchd_c(nth: number, set: SpiceCell<number>): number {
  if (internal.mustReturn()) return -1;
  try {
    const nthArg = args.readInt(nth, 'nth');
    const setArg = args.readCell(set, 'set', 'double');
    return core.indexOfRank(nthArg, setArg);
  } catch (error) {
    internal.signal(error, 'fetchd_c');
    return -1;
  }
}

/**
 * Where the nth smallest item of a set of integers is stored.
 * An extension: NAIF's C toolkit doesn't have it.
 * @param nth - index counted from 0
 * @param set - cell of integers
 * @returns fetchi: index counted from 0
 */
export function fetchi_c(nth: number, set: SpiceCell<number>): number {
  if (internal.mustReturn()) return -1;
  try {
    const nthArg = args.readInt(nth, 'nth');
    const setArg = args.readCell(set, 'set', 'int');
    return core.indexOfRank(nthArg, setArg);
  } catch (error) {
    internal.signal(error, 'fetchi_c');
    return -1;
  }
}

/**
 * Inserts a string into a set.
 * @param a - cell of strings
 */
export function insrtc_c(item: string, a: SpiceCell<string>): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(a, 'a', 'string');
    const itemArg = internal.fitItem(args.readText(item, 'item'), aArg);
    core.insertIntoSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    internal.signal(error, 'insrtc_c');
  }
}

/**
 * Inserts a double into a set.
 * @param a - cell of doubles
 */
export function insrtd_c(item: number, a: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readDouble(item, 'item');
    const aArg = args.readCell(a, 'a', 'double');
    core.insertIntoSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    internal.signal(error, 'insrtd_c');
  }
}

/**
 * Inserts an integer into a set.
 * @param a - cell of integers
 */
export function insrti_c(item: number, a: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readInt(item, 'item');
    const aArg = args.readCell(a, 'a', 'int');
    core.insertIntoSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    internal.signal(error, 'insrti_c');
  }
}

/**
 * The items that are in both of two sets.
 * @param a - cell
 * @param b - cell
 * @param c - output: cell
 */
export function inter_c<T extends number | string>(
  a: SpiceCell<T>,
  b: SpiceCell<T>,
  c: SpiceCell<T>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(a, 'a', undefined);
    const bArg = args.readCell(b, 'b', aArg.type);
    const cOut = args.readCell(c, 'c', aArg.type);
    core.setIntersection(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    internal.signal(error, 'inter_c');
  }
}

/**
 * The place of a string in the order of a set.
 * @param set - cell of strings
 * @returns ordc: index counted from 0
 */
export function ordc_c(item: string, set: SpiceCell<string>): number {
  if (internal.mustReturn()) return -1;
  try {
    const itemArg = args.readText(item, 'item');
    const setArg = args.readCell(set, 'set', 'string');
    return core.indexInSet(itemArg, setArg);
  } catch (error) {
    internal.signal(error, 'ordc_c');
    return -1;
  }
}

/**
 * The place of a double in the order of a set.
 * @param set - cell of doubles
 * @returns ordd: index counted from 0
 */
export function ordd_c(item: number, set: SpiceCell<number>): number {
  if (internal.mustReturn()) return -1;
  try {
    const itemArg = args.readDouble(item, 'item');
    const setArg = args.readCell(set, 'set', 'double');
    return core.indexInSet(itemArg, setArg);
  } catch (error) {
    internal.signal(error, 'ordd_c');
    return -1;
  }
}

/**
 * The place of an integer in the order of a set.
 * @param set - cell of integers
 * @returns ordi: index counted from 0
 */
export function ordi_c(item: number, set: SpiceCell<number>): number {
  if (internal.mustReturn()) return -1;
  try {
    const itemArg = args.readInt(item, 'item');
    const setArg = args.readCell(set, 'set', 'int');
    return core.indexInSet(itemArg, setArg);
  } catch (error) {
    internal.signal(error, 'ordi_c');
    return -1;
  }
}

/**
 * Removes a string from a set.
 * @param a - cell of strings
 */
export function removc_c(item: string, a: SpiceCell<string>): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readText(item, 'item');
    const aArg = args.readCell(a, 'a', 'string');
    core.removeFromSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    internal.signal(error, 'removc_c');
  }
}

/**
 * Removes a double from a set.
 * @param a - cell of doubles
 */
export function removd_c(item: number, a: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readDouble(item, 'item');
    const aArg = args.readCell(a, 'a', 'double');
    core.removeFromSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    internal.signal(error, 'removd_c');
  }
}

/**
 * Removes an integer from a set.
 * @param a - cell of integers
 */
export function removi_c(item: number, a: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readInt(item, 'item');
    const aArg = args.readCell(a, 'a', 'int');
    core.removeFromSet(itemArg, aArg);
    args.writeCell(a, aArg);
  } catch (error) {
    internal.signal(error, 'removi_c');
  }
}

/**
 * Sets how many items a cell holds.
 * @param cell - cell
 */
export function scard_c<T extends number | string>(card: number, cell: SpiceCell<T>): void {
  if (internal.mustReturn()) return;
  try {
    const cardArg = args.readInt(card, 'card');
    const cellArg = args.readCell(cell, 'cell', undefined);
    core.setCellCount(cardArg, cellArg);
    args.writeCell(cell, cellArg);
  } catch (error) {
    internal.signal(error, 'scard_c');
  }
}

/**
 * The items that are in just one of two sets.
 * @param a - cell
 * @param b - cell
 * @param c - output: cell
 */
export function sdiff_c<T extends number | string>(
  a: SpiceCell<T>,
  b: SpiceCell<T>,
  c: SpiceCell<T>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(a, 'a', undefined);
    const bArg = args.readCell(b, 'b', aArg.type);
    const cOut = args.readCell(c, 'c', aArg.type);
    core.setSymmetricDifference(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    internal.signal(error, 'sdiff_c');
  }
}

/**
 * Whether a relation holds between two sets.
 * @param a - cell
 * @param b - cell
 */
export function set_c<T extends number | string>(
  a: SpiceCell<T>,
  op: string,
  b: SpiceCell<T>,
): boolean {
  if (internal.mustReturn()) return false;
  try {
    const opArg = args.readString(op, 'op');
    const aArg = args.readCell(a, 'a', undefined);
    const bArg = args.readCell(b, 'b', aArg.type);
    return core.compareSets(aArg, opArg, bArg);
  } catch (error) {
    internal.signal(error, 'set_c');
    return false;
  }
}

/**
 * How many items a cell can hold.
 * @param cell - cell
 */
export function size_c<T extends number | string>(cell: SpiceCell<T>): number {
  if (internal.mustReturn()) return 0;
  try {
    const cellArg = args.readCell(cell, 'cell', undefined);
    return internal.cellCapacity(cellArg);
  } catch (error) {
    internal.signal(error, 'size_c');
    return 0;
  }
}

/**
 * Empties a cell, and sets how many items it can hold.
 * @param cell - cell
 */
export function ssize_c<T extends number | string>(size: number, cell: SpiceCell<T>): void {
  if (internal.mustReturn()) return;
  try {
    const cellArg = args.readRawCell(cell, 'cell', undefined);
    const sizeArg = args.readCapacity(size, 'size', cellArg);
    core.setCellCapacity(sizeArg, cellArg);
    args.writeCell(cell, cellArg);
  } catch (error) {
    internal.signal(error, 'ssize_c');
  }
}

/**
 * The items that are in either of two sets.
 * @param a - cell
 * @param b - cell
 * @param c - output: cell
 */
export function union_c<T extends number | string>(
  a: SpiceCell<T>,
  b: SpiceCell<T>,
  c: SpiceCell<T>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(a, 'a', undefined);
    const bArg = args.readCell(b, 'b', aArg.type);
    const cOut = args.readCell(c, 'c', aArg.type);
    core.setUnion(aArg, bArg, cOut);
    internal.fitItems(cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    internal.signal(error, 'union_c');
  }
}

/**
 * Sorts the first n items of a cell and drops repeats, to make a set.
 * @param a - cell
 */
export function valid_c<T extends number | string>(size: number, n: number, a: SpiceCell<T>): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(n, 'n');
    const aArg = args.readRawCell(a, 'a', undefined);
    const sizeArg = args.readCapacity(size, 'size', aArg);
    core.validateSet(aArg, nArg, sizeArg);
    args.writeCell(a, aArg);
  } catch (error) {
    internal.signal(error, 'valid_c');
  }
}
