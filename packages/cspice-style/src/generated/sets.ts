// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { SpiceCell } from '../cells';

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
 * Where the nth smallest item of a set is stored.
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
