// Fortran stores a matrix by columns and core by rows, so each passes through a transposition.

import type { ReadonlyMatrix, Vector } from '@fourspice/core';
import { newNumbers, NUMBERS, transposeInto } from '@fourspice/core/internal';
import { checkArray, readArray, readVector, storageOf } from './arrays';

/** Matrices of a fixed size are square, so they are transposed where they lie. */
export function readMatrix(
  value: unknown,
  name: string,
  columns: number,
  out: Float64Array,
): Float64Array {
  readVector(value, name, out);
  for (let i = 1; i < columns; i++) {
    for (let j = 0; j < i; j++) {
      const below = out[i * columns + j];
      out[i * columns + j] = out[j * columns + i];
      out[j * columns + i] = below;
    }
  }
  return out;
}

export function checkMatrix(value: unknown, name: string, _columns: number, count: number): void {
  checkArray(value, name, count);
}

export function writeMatrix(target: unknown, columns: number, source: ReadonlyMatrix): void {
  transposeInto(storageOf(target, 'the output'), source, columns);
}

export function readGeneralMatrix(
  value: unknown,
  name: string,
  rows: number,
  columns: number,
): Vector {
  const stored = readArray(value, name, NUMBERS, Math.max(rows, 0) * Math.max(columns, 0));
  return transposeInto(newNumbers(stored.length), stored, rows);
}

export function writeGeneralMatrix(
  target: unknown,
  name: string,
  rows: number,
  source: ReadonlyMatrix,
): void {
  checkArray(target, name, source.length);
  transposeInto(storageOf(target, name), source, source.length / rows);
}
