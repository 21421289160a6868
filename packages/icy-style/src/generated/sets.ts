// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Cell } from '../cells';
import type { Input } from '../types';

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
    const itemList = args.readList(item, 'item');
    const length = itemList.length;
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
 * Where the nth smallest item of a set is stored.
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
