import {
  attribute,
  newIntegers,
  newList,
  newNumbers,
  readBufferLength,
  readDeclaredSize,
} from '@fourspice/core/internal';
import type { OutputArray } from './types';

/** The `dtype` of a character cell. */
export const SPICE_CHR = 0;
/** The `dtype` of a double precision cell. */
export const SPICE_DP = 1;
/** The `dtype` of an integer cell. */
export const SPICE_INT = 2;

/** A cell, a set or a window, with the fields of C's `SpiceCell`. */
export interface SpiceCell<T extends number | string = number | string> {
  readonly dtype: typeof SPICE_CHR | typeof SPICE_DP | typeof SPICE_INT;
  /** In a character cell, the size of each item's buffer, with its terminating null. */
  readonly length: number;
  size: number;
  card: number;
  isSet: boolean;
  readonly data: OutputArray<T>;
}

function declare<T extends number | string>(
  macro: string,
  dtype: SpiceCell['dtype'],
  size: number,
  allocate: (size: number) => OutputArray<T>,
  length?: number,
): SpiceCell<T> {
  try {
    const data = allocate(readDeclaredSize(size, 'size'));
    const itemSize = dtype === SPICE_CHR ? readBufferLength(length, 'length') : 0;
    return { dtype, length: itemSize, size, card: 0, isSet: true, data };
  } catch (error) {
    throw attribute(error, macro);
  }
}

/** Declares an empty cell for `size` doubles. */
export function SPICEDOUBLE_CELL(size: number): SpiceCell<number> {
  return declare('SPICEDOUBLE_CELL', SPICE_DP, size, newNumbers);
}

/** Declares an empty cell for `size` integers. */
export function SPICEINT_CELL(size: number): SpiceCell<number> {
  return declare('SPICEINT_CELL', SPICE_INT, size, newIntegers);
}

/** Declares an empty cell for `size` strings of at most `length - 1` characters. */
export function SPICECHAR_CELL(size: number, length: number): SpiceCell<string> {
  return declare('SPICECHAR_CELL', SPICE_CHR, size, (count) => newList(count, ''), length);
}
