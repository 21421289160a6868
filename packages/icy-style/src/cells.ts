import {
  CELL_TYPES,
  CONTROL_SIZE,
  dereference,
  newIntegers,
  newList,
  newNumbers,
  readDeclaredSize,
  type CellType,
} from '@fourspice/core/internal';
import { raise } from './arguments/raise';
import type { Input } from './types';

/** A cell, a set or a window, with the fields of Icy's structure. Item `i` is `base[data + i]`. */
export interface Cell<T extends number | string = number | string> {
  /** 0 for strings, 1 for doubles and 2 for integers. */
  readonly dtype: number;
  /** In a character cell, how many characters an item can have. */
  readonly length: number;
  size: number;
  card: number;
  isset: boolean;
  readonly adjust: boolean;
  readonly init: boolean;
  readonly base: { readonly length: number; [index: number]: T } & Iterable<T>;
  readonly data: number;
}

function declare<T extends number | string>(
  routine: string,
  type: CellType,
  allocate: (count: number) => Cell<T>['base'],
  size: Input<number>,
  length: Input<number>,
): Cell<T> {
  try {
    const capacity = readDeclaredSize(dereference(size), 'size');
    return {
      dtype: CELL_TYPES.indexOf(type),
      length: readDeclaredSize(dereference(length), 'length'),
      size: capacity,
      card: 0,
      isset: true,
      adjust: false,
      init: true,
      base: allocate(CONTROL_SIZE + capacity),
      data: CONTROL_SIZE,
    };
  } catch (error) {
    throw raise(error, routine);
  }
}

/** An empty cell for `size` doubles. */
export function cspice_celld(size: Input<number>): Cell<number> {
  return declare('cspice_celld', 'double', newNumbers, size, 0);
}

/** An empty cell for `size` integers. */
export function cspice_celli(size: Input<number>): Cell<number> {
  return declare('cspice_celli', 'int', newIntegers, size, 0);
}

/** An empty cell for `size` strings of at most `length` characters. An extension: Icy has none. */
export function cspice_cellc(size: Input<number>, length: Input<number>): Cell<string> {
  return declare('cspice_cellc', 'string', (count) => newList(count, ''), size, length);
}
