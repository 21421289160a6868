import type { Ellipse, Plane, ReadonlyVector, Vector } from '@fourspice/core';
import * as shared from '@fourspice/core/internal';
import {
  INTEGERS,
  isVectorized,
  newNumbers,
  NUMBERS,
  toVector,
  transposeInto,
  type ElementKind,
} from '@fourspice/core/internal';
import type * as mice from '../types';
import { checkFinite, int32 } from './numbers';

export function readVector(value: unknown, name: string, out: Float64Array): Float64Array {
  return checkFinite(shared.readExactVector(value, name, out), name);
}

export function readMatrix(
  value: unknown,
  name: string,
  columns: number,
  out: Float64Array,
): Float64Array {
  return checkFinite(shared.readExactRows(value, name, columns, out), name);
}

/** Always a copy, since core may work in place and Mice never changes an input. */
export function readArray<T>(
  value: unknown,
  name: string,
  kind: ElementKind<T>,
  count?: number,
): T[] {
  const wanted: unknown = kind;
  if (wanted !== NUMBERS && wanted !== INTEGERS) {
    return shared.readExactArray(value, name, kind, count);
  }
  const numbers = checkFinite(shared.readExactArray(value, name, NUMBERS, count), name);
  return (wanted === INTEGERS ? numbers.map(int32) : numbers) as T[];
}

export function readGeneralMatrix(
  value: unknown,
  name: string,
  rows: number,
  columns: number,
): Vector {
  const out = newNumbers(rows * columns);
  const isFlatColumn = columns === 1 && !isVectorized(value, 1);
  return isFlatColumn ? readVector(value, name, out) : readMatrix(value, name, columns, out);
}

/** A `[width,count]` array, as core's vectors one after another. */
export function readVectors(
  value: unknown,
  name: string,
  kind: ElementKind<number>,
  width: number,
  count: number,
): Vector {
  const rows = readGeneralMatrix(value, name, width, count);
  const vectors = transposeInto(newNumbers(rows.length), rows, count);
  return kind === INTEGERS ? Array.from(vectors, int32) : vectors;
}

export function toVectors(source: ReadonlyVector, width: number): number[][] {
  const count = source.length / width;
  return Array.from({ length: width }, (_, i) =>
    Array.from({ length: count }, (_, j) => source[j * width + i]),
  );
}

export function readPlane(value: unknown, name: string, out: Plane): Plane {
  shared.readPlane(value, name, out);
  checkFinite([...out.normal, out.constant], name);
  return out;
}

export function readEllipse(value: unknown, name: string, out: Ellipse): Ellipse {
  shared.readEllipse(value, name, out);
  checkFinite([...out.center, ...out.semiMajor, ...out.semiMinor], name);
  return out;
}

export function toEllipse({ center, semiMajor, semiMinor }: Ellipse): mice.Ellipse {
  return {
    center: toVector(center),
    semiMajor: toVector(semiMajor),
    semiMinor: toVector(semiMinor),
  };
}
