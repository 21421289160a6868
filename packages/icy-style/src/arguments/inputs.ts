// Every input may be a variable, so each reader looks through one before it checks.

import type { Ellipse, Plane, Vector } from '@fourspice/core';
import * as shared from '@fourspice/core/internal';
import {
  ArgumentError,
  dereference,
  isArray,
  newNumbers,
  type ElementKind,
} from '@fourspice/core/internal';

export {
  readBooleanOrRef as readBoolean,
  readDoubleOrRef as readDouble,
  readIntOrRef as readInt,
} from '@fourspice/core/internal';

export function readString(value: unknown, name: string): string {
  return shared.readString(dereference(value), name);
}

export function readText(value: unknown, name: string): string {
  return shared.readText(dereference(value), name);
}

export function readCharacter(value: unknown, name: string): string {
  return shared.readCharacter(dereference(value), name);
}

/** A string that is an input or an output as another argument says, like `timdef`'s value. */
export function readSetting(value: unknown, name: string): string {
  return shared.isRef(value) && value.value === undefined ? '' : readText(value, name);
}

export function readVector(value: unknown, name: string, out: Float64Array): Float64Array {
  return shared.readExactVector(dereference(value), name, out);
}

export function readMatrix(
  value: unknown,
  name: string,
  columns: number,
  out: Float64Array,
): Float64Array {
  return shared.readExactRows(dereference(value), name, columns, out);
}

export function readArray<T>(
  value: unknown,
  name: string,
  kind: ElementKind<T>,
  count?: number,
): T[] {
  return shared.readExactArray(dereference(value), name, kind, count);
}

export function readGeneralMatrix(
  value: unknown,
  name: string,
  rows: number,
  columns: number,
): Vector {
  return readMatrix(value, name, columns, newNumbers(rows * columns));
}

export function readVectors(
  value: unknown,
  name: string,
  kind: ElementKind<number>,
  width: number,
  count: number,
): Vector {
  // IDL drops a trailing dimension of 1, so a [3,1] array is a [3].
  const rows = isVectorized(value, 1) ? value : [dereference(value)];
  return shared.readArray(
    readGeneralMatrix(rows, name, count, width),
    name,
    kind,
    count * width,
  ) as Vector;
}

export function readPlane(value: unknown, name: string, out: Plane): Plane {
  return shared.readPlane(dereference(value), name, out);
}

export function readEllipse(value: unknown, name: string, out: Ellipse): Ellipse {
  return shared.readEllipse(dereference(value), name, out, 'semimajor', 'semiminor');
}

export function outerLength(value: unknown, name: string): number {
  return shared.outerLength(dereference(value), name);
}

export function innerLength(value: unknown, name: string): number {
  return shared.innerLength(dereference(value), name);
}

export function vectorCount(value: unknown, name: string): number {
  return isVectorized(value, 1) ? outerLength(value, name) : 1;
}

export function isVectorized(value: unknown, rank: number): boolean {
  return shared.isVectorized(dereference(value), rank);
}

/** The single values of a vectorized argument, each to be read in its turn. `leader` is the first such. */
export function readList(value: unknown, name: string, leader: string): ArrayLike<unknown> {
  const list = dereference(value);
  if (!isArray(list)) throw new ArgumentError(name, `vectorized, as ${leader} is`, list);
  return list;
}
