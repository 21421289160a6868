import type { ItemStorage } from '../../collections/items';
import { SpiceError } from '../../errors/spice-error';
import type { ReadonlyVector } from '../../math/types';
import { ArgumentError, arrayError, isArray } from './argument-error';
import { checkArray } from './fixed-arrays';
import { isInt, isLogical } from './scalars';

/** The most elements that a size argument may ask for: 2 GB of doubles. */
const MOST_ELEMENTS = 2 ** 28;
/** The same for what may end up in a plain array, since a full heap ends the process. */
const MOST_ELEMENTS_ON_HEAP = 2 ** 24;
const MOST_ELEMENTS_KEPT = 1024;

/** What each element of an array argument must be. */
export interface ElementKind<T> {
  readonly plural: string;
  accepts(element: unknown): element is T;
}

export const NUMBERS: ElementKind<number> = {
  plural: 'numbers',
  accepts: (element) => typeof element === 'number',
};
export const INTEGERS: ElementKind<number> = { plural: 'integers', accepts: isInt };
export const STRINGS: ElementKind<string> = {
  plural: 'strings',
  accepts: (element) => typeof element === 'string',
};
export const LOGICALS: ElementKind<boolean> = {
  plural: 'logical values',
  accepts: (element): element is boolean => isLogical(element),
};

function holdsOnly<T>(array: ArrayLike<unknown>, count: number, kind: ElementKind<T>): boolean {
  // A typed array's first element speaks for the rest, unless fractions are to be found.
  const uniform = kind === NUMBERS ? !Array.isArray(array) : array instanceof Int32Array;
  const checked = uniform && kind !== LOGICALS ? Math.min(count, 1) : count;
  for (let i = 0; i < checked; i++) if (!kind.accepts(array[i])) return false;
  return true;
}

/** The first `count` elements of `value`, in place where that is possible. */
export function readArray<T>(
  value: unknown,
  name: string,
  kind: ElementKind<T>,
  count: number,
): ItemStorage<T> & Iterable<T> {
  const length = Math.max(count, 0);
  if (!isArray(value) || !(value.length >= length) || !holdsOnly(value, length, kind)) {
    throw arrayError(name, length, kind.plural, value);
  }
  if (value.length === length) return value as T[];
  return Array.isArray(value)
    ? value.slice(0, length)
    : ((value as Float64Array).subarray(0, length) as unknown as T[]);
}

/**
 * An array that core will search by bisection, up to a count that it is given. Checking or
 * copying all of it would cost more than the search, so only its ends are checked.
 */
export function readSearchedArray<T>(
  value: unknown,
  name: string,
  kind: ElementKind<T>,
  count: number,
): ItemStorage<T> {
  if (isArray(value) && (count < 1 || (kind.accepts(value[0]) && kind.accepts(value[count - 1])))) {
    return value as ItemStorage<T>;
  }
  throw arrayError(name, count, kind.plural, value);
}

/** A copy of a whole array, or of one element alone, which must have `count` where given. */
export function readExactArray<T>(
  value: unknown,
  name: string,
  kind: ElementKind<T>,
  count?: number,
): T[] {
  const array = kind.accepts(value) ? [value] : value;
  if (!isArray(array) || !holdsOnly(array, array.length, kind)) {
    throw new ArgumentError(name, `an array of ${kind.plural}`, value);
  }
  if (count !== undefined && array.length !== Math.max(count, 0)) {
    throw arrayError(name, count, kind.plural, value);
  }
  return Array.from(array as ArrayLike<T>);
}

/** Copies a result whose length is known only after the call. */
export function writeArray<T>(target: unknown, name: string, source: ArrayLike<T>): void {
  checkArray(target, name, source.length);
  if (target === source) return;
  for (let i = 0; i < source.length; i++) (target as ItemStorage<T>)[i] = source[i];
}

/** Indices moved to another base. */
export function shifted(indices: ReadonlyVector, by: number): number[] {
  return Array.from(indices, (index) => index + by);
}

function checkedSize(count: number, limit = MOST_ELEMENTS): number {
  if (count > limit) {
    throw new SpiceError(
      'SPICE(MALLOCFAILED)',
      `the sizes given ask for ${count} elements; the limit is ${limit}.`,
    );
  }
  return Math.max(count, 0);
}

export function newNumbers(count: number): Float64Array {
  return new Float64Array(checkedSize(count));
}

export function newIntegers(count: number): Int32Array {
  return new Int32Array(checkedSize(count));
}

export function newList<T>(count: number, blank: T): T[] {
  return new Array<T>(checkedSize(count, MOST_ELEMENTS_ON_HEAP)).fill(blank);
}

const kept: Float64Array[] = [];

/** Room for the `slot`th variable-size result of a call, reused while its size stays the same. */
export function scratchNumbers(slot: number, count: number): Float64Array {
  if (kept[slot]?.length === count) return kept[slot];
  const numbers = new Float64Array(checkedSize(count, MOST_ELEMENTS_ON_HEAP));
  if (count <= MOST_ELEMENTS_KEPT) kept[slot] = numbers;
  return numbers;
}

/** The length of an array whose extent no other argument gives. */
export function wholeLength(value: unknown, name: string): number {
  if (!isArray(value)) throw new ArgumentError(name, 'an array', value);
  return value.length;
}

/** Workspace is never touched, but its absence means that the arguments after it have slipped. */
export function checkWorkspace(value: unknown, name: string): void {
  if (typeof value !== 'object' || value === null) throw new ArgumentError(name, 'an array', value);
}

/** Checks a vectorized argument's elements before any is used, so that a bad one undoes nothing. */
export function checkEach(
  list: ArrayLike<unknown>,
  name: string,
  kind: ElementKind<unknown>,
  base: number,
): void {
  for (let i = 0; i < list.length; i++) {
    if (kind.accepts(list[i])) continue;
    throw Object.assign(new ArgumentError(name, `a list of ${kind.plural}`, list), {
      index: i + base,
    });
  }
}
