// Icy and Mice take shapes from their arguments, and give each result as a new plain value.

import type { Plane } from '../../geometry/types';
import type { ReadonlyVector } from '../../math/types';
import { ArgumentError, isArray } from './argument-error';

/** The length of an array; a lone number or string counts as one. */
export function outerLength(value: unknown, name: string): number {
  if (isArray(value)) return value.length;
  if (['number', 'string', 'boolean'].includes(typeof value)) return 1;
  throw new ArgumentError(name, 'an array', value);
}

/** The length of the rows of an array. */
export function innerLength(value: unknown, name: string): number {
  if (!isArray(value)) throw new ArgumentError(name, 'an array of rows', value);
  return value.length === 0 ? 0 : isArray(value[0]) ? value[0].length : 1;
}

/** Whether `value` has a dimension more than the `rank` of a single value. */
export function isVectorized(value: unknown, rank: number): boolean {
  let inner = value;
  for (let level = 0; level < rank; level++) {
    if (!isArray(inner)) return false;
    if (inner.length === 0) return true;
    inner = inner[0];
  }
  return isArray(inner);
}

/** The count that the vectorized arguments share. Nothing broadcasts. */
export function commonMeasure(vectorized: Record<string, ArrayLike<unknown>>): number {
  const [[firstName, { length }], ...others] = Object.entries(vectorized);
  for (const [name, values] of others) {
    if (values.length !== length) {
      throw new ArgumentError(name, `vectorized over ${length}, as ${firstName} is`, values);
    }
  }
  return length;
}

function slice(source: ReadonlyVector, at: number, count: number): number[] {
  // A literal is sized and typed at once, which makes it several times faster than a loop.
  if (count === 3) return [source[at], source[at + 1], source[at + 2]];
  if (count === 6) {
    const [a, b, c] = [source[at], source[at + 1], source[at + 2]];
    return [a, b, c, source[at + 3], source[at + 4], source[at + 5]];
  }
  const numbers: number[] = [];
  for (let i = 0; i < count; i++) numbers.push(source[at + i]);
  return numbers;
}

export function toVector(source: ReadonlyVector): number[] {
  return slice(source, 0, source.length);
}

export function toRows(source: ReadonlyVector, columns: number): number[][] {
  const rows: number[][] = [];
  for (let at = 0; at < source.length; at += columns) rows.push(slice(source, at, columns));
  return rows;
}

export function toPlane(plane: Plane): { normal: number[]; constant: number } {
  return { normal: toVector(plane.normal), constant: plane.constant };
}
