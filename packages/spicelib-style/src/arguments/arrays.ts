import type { ReadonlyVector, ItemStorage, Vector } from '@fourspice/core';
import * as shared from '@fourspice/core/internal';
import { ArgumentError, withoutPadding, type ElementKind } from '@fourspice/core/internal';
import { DeclaredArray } from '../fortran-array';

/** The flat storage of an array argument. */
export function storageOf(value: unknown, name: string): Vector {
  if (value instanceof DeclaredArray) return value.data;
  if (Array.isArray(value) && typeof value[0] === 'object') {
    throw new ArgumentError(name, 'declared or flat (nesting could mean rows or columns)', value);
  }
  return value as Vector;
}

export function readVector(value: unknown, name: string, out: Float64Array): Float64Array {
  return shared.readVector(storageOf(value, name), name, out);
}

export function checkArray(value: unknown, name: string, count: number): void {
  shared.checkArray(storageOf(value, name), name, count);
}

export function writeVector(target: unknown, source: ReadonlyVector): void {
  shared.writeVector(storageOf(target, 'the output'), source);
}

export function readArray<T>(
  value: unknown,
  name: string,
  kind: ElementKind<T>,
  count: number,
): ItemStorage<T> & Iterable<T> {
  const array = shared.readArray(storageOf(value, name), name, kind, count);
  if (kind !== (shared.STRINGS as unknown)) return array;
  return Array.from(array as ItemStorage<string>, withoutPadding) as T[];
}

export function readSearchedArray<T>(
  value: unknown,
  name: string,
  kind: ElementKind<T>,
  count: number,
): ItemStorage<T> {
  return shared.readSearchedArray(storageOf(value, name), name, kind, count);
}

export function writeArray<T>(target: unknown, name: string, source: ArrayLike<T>): void {
  shared.writeArray(storageOf(target, name), name, source);
}

export function writeStrings(target: unknown, name: string, texts: ArrayLike<string>): void {
  const fit = (text: string): unknown =>
    target instanceof DeclaredArray ? target.type.store(text, name) : withoutPadding(text);
  writeArray(target, name, Array.from(texts, fit));
}

/** `(width, count)` by columns is the vectors one after another, as core has them. */
export function readVectors(
  value: unknown,
  name: string,
  kind: ElementKind<number>,
  width: number,
  count: number,
): Vector {
  return readArray(value, name, kind, width * count);
}

export function writeVectors(
  target: unknown,
  name: string,
  _width: number,
  source: ReadonlyVector,
): void {
  writeArray(target, name, source);
}

export function wholeLength(value: unknown, name: string): number {
  return shared.wholeLength(storageOf(value, name), name);
}
