import type { ReadonlyMatrix, Vector } from '@fourspice/core';
import {
  arrayError,
  checkArray,
  hasRoom,
  isArray,
  isDoubles,
  loadRows,
  NUMBERS,
  readArray,
  readVector,
  storeNumbers,
  writeArray,
  writeVector,
  type ElementKind,
} from '@fourspice/core/internal';
import type { OutputRows } from '../types';

function isNested(value: unknown): value is ArrayLike<unknown>[] {
  return Array.isArray(value) && typeof value[0] === 'object';
}

function shapeError(name: string, count: number, columns: number, found: unknown): Error {
  return arrayError(name, count / columns, `rows of ${columns} numbers`, found);
}

export function readMatrix(
  value: unknown,
  name: string,
  columns: number,
  out: Float64Array,
): Float64Array {
  if (!isNested(value)) return readVector(value, name, out);
  if (loadRows(value, columns, out)) return out;
  throw shapeError(name, out.length, columns, value);
}

export function checkMatrix(value: unknown, name: string, columns: number, count: number): void {
  if (!isNested(value)) return checkArray(value, name, count);
  for (let i = 0; i * columns < count; i++) {
    const row = value[i];
    if (!isDoubles(row, columns) && !(hasRoom(row, columns) && row.length === columns)) {
      throw shapeError(name, count, columns, value);
    }
  }
}

/** Like `vectorStandIn`. */
export function matrixStandIn(
  value: unknown,
  name: string,
  columns: number,
  buffer: Float64Array,
): Float64Array {
  checkMatrix(value, name, columns, buffer.length);
  return buffer;
}

export function writeMatrix(target: OutputRows, columns: number, source: ReadonlyMatrix): void {
  if (!isNested(target)) return writeVector(target as Vector, source);
  for (let i = 0, at = 0; at < source.length; i++, at += columns) {
    storeNumbers(target[i] as Vector, source, at, columns);
  }
}

export function readVectors(
  value: unknown,
  name: string,
  kind: ElementKind<number>,
  width: number,
  count: number,
): Vector {
  if (!isNested(value)) return readArray(value, name, kind, width * count) as Vector;
  checkMatrix(value, name, width, width * count);
  const flat = flatten(value.slice(0, Math.max(count, 0)), name, width * count);
  return readArray(flat, name, kind, width * count) as Vector;
}

/** How many vectors are to come is known only after the call, so only the first row is checked. */
export function checkVectors(target: unknown, name: string, width: number): void {
  checkMatrix(target, name, width, isNested(target) ? width : 0);
}

export function writeVectors(
  target: OutputRows,
  name: string,
  width: number,
  source: ReadonlyMatrix,
): void {
  checkMatrix(target, name, width, source.length);
  writeMatrix(target, width, source);
}

/** The one buffer under the rows of `doubles(rows, columns)`, if that is what they are. */
function sharedBuffer(rows: ArrayLike<unknown>[]): Float64Array | undefined {
  const first = rows[0];
  if (!(first instanceof Float64Array)) return undefined;
  const adjoining = rows.every(
    (row, i) =>
      row instanceof Float64Array &&
      row.buffer === first.buffer &&
      row.length === first.length &&
      row.byteOffset === first.byteOffset + i * first.byteLength,
  );
  if (!adjoining) return undefined;
  return new Float64Array(first.buffer, first.byteOffset, rows.length * first.length);
}

/** The memory of a matrix, where it is all in one array. */
export function contiguousStorage(matrix: OutputRows): Vector | undefined {
  return isNested(matrix) ? sharedBuffer(matrix) : (matrix as Vector);
}

/** Nested rows as they would lie in C's memory. */
function flatten(rows: ArrayLike<unknown>[], name: string, count: number): ArrayLike<unknown> {
  if (!Array.from(rows).every(isArray)) throw arrayError(name, count, 'numbers', rows);
  return sharedBuffer(rows) ?? rows.flatMap((row) => Array.from(row));
}

/** A `void *` matrix, which C reads as memory whatever its declared shape. */
export function readGeneralMatrix(
  value: unknown,
  name: string,
  rows: number,
  columns: number,
): Vector {
  const count = Math.max(rows, 0) * Math.max(columns, 0);
  const flat = isNested(value) ? flatten(value, name, count) : value;
  return readArray(flat, name, NUMBERS, count) as Vector;
}

export function writeGeneralMatrix(
  target: OutputRows,
  name: string,
  _rows: number,
  source: ReadonlyMatrix,
): void {
  if (!isNested(target)) return writeArray(target, name, source);
  checkArray(flatten(target, name, source.length), name, source.length);
  let at = 0;
  for (const row of target as Vector[]) {
    storeNumbers(row, source, at, Math.min(row.length, source.length - at));
    at += row.length;
  }
}
