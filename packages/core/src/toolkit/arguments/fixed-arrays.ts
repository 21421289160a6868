// Core sees only Float64Arrays of the exact size: the caller's own where it is one, and otherwise
// a checked copy or a private buffer.
//
// The engine tunes each element access to the kinds of array that it has met, and gives up past
// four. So each kind has loops of its own here, alike as they look.

import type { ItemStorage } from '../../collections/items';
import type { ReadonlyVector, Vector } from '../../math/types';
import { ArgumentError, arrayError, isArray } from './argument-error';

/** Whether core can read `value` where it lies. */
export function isDoubles(value: unknown, count: number): value is Float64Array {
  return value instanceof Float64Array && value.length === count;
}

/** Copies `count` numbers to `out` from position `at`, and tells whether `value` had them. */
export function loadNumbers(value: unknown, count: number, out: Float64Array, at: number): boolean {
  if (!Array.isArray(value)) {
    if (!hasRoom(value, count)) return false;
    const typed = value as Float64Array;
    for (let i = 0; i < count; i++) out[at + i] = typed[i];
    return true;
  }
  for (let i = 0; i < count; i++) {
    const element: unknown = value[i];
    if (typeof element !== 'number') return false;
    out[at + i] = element;
  }
  return true;
}

/** Fills `out` from nested rows of exactly `columns` numbers, and tells whether it could. */
export function loadRows(value: ArrayLike<unknown>, columns: number, out: Float64Array): boolean {
  for (let i = 0, at = 0; at < out.length; i++, at += columns) {
    const row = value[i] as ArrayLike<unknown>;
    if (!loadNumbers(row, columns, out, at) || row.length !== columns) return false;
  }
  return true;
}

/** A copy of the leading numbers of `value`, as C and Fortran read them through a pointer. */
export function readVector(value: unknown, name: string, out: Float64Array): Float64Array {
  if (loadNumbers(value, out.length, out, 0)) return out;
  throw arrayError(name, out.length, 'numbers', value);
}

/** Like `readVector`, for the flavours in which an array knows its size. */
export function readExactVector(value: unknown, name: string, out: Float64Array): Float64Array {
  if (loadNumbers(value, out.length, out, 0) && (value as Vector).length === out.length) return out;
  throw arrayError(name, out.length, 'numbers', value);
}

/** Nested rows of exactly the shape of `out`. */
export function readExactRows(
  value: unknown,
  name: string,
  columns: number,
  out: Float64Array,
): Float64Array {
  const rows = columns === 0 ? 0 : out.length / columns;
  const fits = isArray(value) && (value.length === rows || out.length === 0);
  if (fits && loadRows(value, columns, out)) return out;
  throw new ArgumentError(name, `${rows} rows of ${columns} numbers`, value);
}

/** Whether `value` is a flat array with room for `count` elements. */
export function hasRoom(value: unknown, count: number): boolean {
  if (Array.isArray(value)) return value.length >= count && typeof value[0] !== 'object';
  const typed = value as Float64Array;
  return ArrayBuffer.isView(value) && typed.length >= count && typeof typed[0] !== 'bigint';
}

export function checkArray(value: unknown, name: string, count: number): void {
  if (value instanceof Float64Array ? value.length < count : !hasRoom(value, count)) {
    throw arrayError(name, count, 'elements', value);
  }
}

/** Copies `count` numbers of `source`, from position `at`, to a checked output. */
export function storeNumbers(
  target: ItemStorage<number>,
  source: ReadonlyVector,
  at: number,
  count: number,
): void {
  if (target instanceof Float64Array) for (let i = 0; i < count; i++) target[i] = source[at + i];
  else for (let i = 0; i < count; i++) target[i] = source[at + i];
}

export function writeVector(target: ItemStorage<number>, source: ReadonlyVector): void {
  storeNumbers(target, source, 0, source.length);
}

/** Checks an output that core can't write in place, and gives the buffer that stands in for it. */
export function vectorStandIn(value: unknown, name: string, buffer: Float64Array): Float64Array {
  checkArray(value, name, buffer.length);
  return buffer;
}

/** Stores by columns a matrix that `source` holds in rows of `columns`. They must not overlap. */
export function transposeInto(target: Vector, source: ReadonlyVector, columns: number): Vector {
  const count = source.length;
  for (let j = 0, at = 0; at < count; j++) {
    for (let from = j; from < count; from += columns) target[at++] = source[from];
  }
  return target;
}
