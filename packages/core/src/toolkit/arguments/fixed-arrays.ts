// Arguments of a fixed size are copied to and from private buffers. That checks every element,
// makes any aliasing safe, and lets core see one kind of array.

import type { Storage } from '../../collections/items';
import type { ReadonlyVector, Vector } from '../../math/types';
import { ArgumentError, arrayError, isArray } from './argument-error';

/** Copies `count` numbers to `out` from position `at`, and tells whether `value` had them. */
export function loadNumbers(value: unknown, count: number, out: Vector, at: number): boolean {
  if (!isArray(value)) return false;
  for (let i = 0; i < count; i++) {
    const element = value[i];
    if (typeof element !== 'number') return false;
    out[at + i] = element;
  }
  return true;
}

/** Fills `out` from nested rows of exactly `columns` numbers, and tells whether it could. */
export function loadRows(value: ArrayLike<unknown>, columns: number, out: Vector): boolean {
  for (let i = 0, at = 0; at < out.length; i++, at += columns) {
    const row = value[i] as ArrayLike<unknown>;
    if (!loadNumbers(row, columns, out, at) || row.length !== columns) return false;
  }
  return true;
}

/** The leading numbers of `value`, as C and Fortran read them through a pointer. */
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
  if (!isArray(value) || !(value.length >= count)) return false;
  const kind = typeof value[0];
  return kind !== 'object' && kind !== 'bigint';
}

export function checkArray(value: unknown, name: string, count: number): void {
  if (!hasRoom(value, count)) throw arrayError(name, count, 'elements', value);
}

/** Copies `count` numbers of `source`, from position `at`, to a checked output. */
export function storeNumbers(
  target: Storage<number>,
  source: ReadonlyVector,
  at: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) target[i] = source[at + i];
}

export function writeVector(target: Storage<number>, source: ReadonlyVector): void {
  storeNumbers(target, source, 0, source.length);
}

/** Stores by columns a matrix that `source` holds in rows of `columns`. They must not overlap. */
export function transposeInto(target: Vector, source: ReadonlyVector, columns: number): Vector {
  const count = source.length;
  for (let j = 0, at = 0; at < count; j++) {
    for (let from = j; from < count; from += columns) target[at++] = source[from];
  }
  return target;
}
