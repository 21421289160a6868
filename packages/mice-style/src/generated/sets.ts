// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Vector } from '../types';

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
 * Where the nth smallest item of a set is stored.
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
