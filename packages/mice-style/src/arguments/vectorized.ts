// A vectorized number, vector or matrix is one typed row for each of its elements.

import type { ReadonlyVector } from '@fourspice/core';
import { ArgumentError, isArray, loadNumbers } from '@fourspice/core/internal';
import { notFinite } from './numbers';

/** Whether the innermost rows of a vectorized argument are typed, as the results' then are. */
export function hasTypedRows(value: unknown): boolean {
  return value instanceof Float64Array || (Array.isArray(value) && hasTypedRows(value[0]));
}

/** A quick proof that every element is finite, which only an overflow fails to give. */
function sumsToFinite(row: Float64Array): boolean {
  let sum = 0;
  let i = 0;
  for (; i + 3 < row.length; i += 4) sum += row[i] + row[i + 1] + (row[i + 2] + row[i + 3]);
  for (; i < row.length; i++) sum += row[i];
  return Number.isFinite(sum);
}

export function readRow(value: unknown, name: string): Float64Array {
  if (!isArray(value)) throw new ArgumentError(name, 'vectorized, as the call is', value);
  const row = value instanceof Float64Array ? value : new Float64Array(value.length);
  if (row !== value && !loadNumbers(value, row.length, row, 0)) {
    throw new ArgumentError(name, 'a row of numbers', value);
  }
  const at = sumsToFinite(row) ? -1 : row.findIndex((element) => !Number.isFinite(element));
  if (at >= 0) throw Object.assign(notFinite(name, row[at]), { index: at + 1 });
  return row;
}

function leaves(value: unknown, name: string, shape: readonly number[]): unknown[] {
  if (shape.length === 0) return [value];
  if (!Array.isArray(value) || value.length !== shape[0]) {
    throw new ArgumentError(name, `nested ${shape.join(' by ')} by n`, value);
  }
  return Array.from(value).flatMap((part) => leaves(part, name, shape.slice(1)));
}

/** The rows of a `[3,n]` or a `[3,3,n]`, in core's order of elements. */
export function readRows(value: unknown, name: string, ...shape: number[]): Float64Array[] {
  const rows = leaves(value, name, shape).map((row) => readRow(row, name));
  if (rows.some((row) => row.length !== rows[0].length)) {
    throw new ArgumentError(name, 'rows of one length', value);
  }
  return rows;
}

/** The strings of a vectorized argument, each to be read in its turn. */
export function readList(value: unknown, name: string): unknown[] {
  if (!Array.isArray(value)) throw new ArgumentError(name, 'vectorized, as the call is', value);
  return value;
}

export function newRows(height: number, count: number): Float64Array[] {
  return Array.from({ length: height }, () => new Float64Array(count));
}

export function getColumn(rows: Float64Array[], at: number, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = rows[i][at];
}

export function setColumn(rows: Float64Array[], at: number, source: ReadonlyVector): void {
  for (let i = 0; i < rows.length; i++) rows[i][at] = source[i];
}

export function asRow(row: Float64Array, typed: boolean): Float64Array | number[] {
  if (typed) return row;
  const plain = new Array<number>(row.length);
  for (let i = 0; i < row.length; i++) plain[i] = row[i];
  return plain;
}

export function asRows(rows: Float64Array[], typed: boolean): (Float64Array | number[])[] {
  return rows.map((row) => asRow(row, typed));
}

export function asMatrices(
  rows: Float64Array[],
  columns: number,
  typed: boolean,
): (Float64Array | number[])[][] {
  return Array.from({ length: rows.length / columns }, (_, i) =>
    asRows(rows.slice(i * columns, (i + 1) * columns), typed),
  );
}
