import { ArgumentError, isArray, isInt, NUMBERS, readExactArray } from '@fourspice/core/internal';
import { raise } from './arguments/raise';
import type { Matrix, Vector } from './types';

/** `[v1, v2, ...]`: column vectors side by side, as a vectorized call takes them. */
export function columns(...vectors: Vector[]): number[][] {
  try {
    const height = vectors[0]?.length;
    const checked = vectors.map((v, i) => readExactArray(v, `vector ${i + 1}`, NUMBERS, height));
    return (checked[0] ?? []).map((_, i) => checked.map((vector) => vector[i]));
  } catch (error) {
    throw raise(error, 'columns');
  }
}

/** `a(:,i)`, with `i` counted from 1. */
export function column(a: Matrix, i: number): number[] {
  try {
    const rows = isArray(a) ? Array.from(a) : [];
    if (rows.length === 0 || !rows.every(isArray)) throw new ArgumentError('a', 'rows', a);
    if (!isInt(i) || i < 1 || rows.some((row) => i > row.length)) {
      throw new ArgumentError('i', `from 1 to ${rows[0].length}`, i);
    }
    return rows.map((row) => row[i - 1]);
  } catch (error) {
    throw raise(error, 'column');
  }
}
