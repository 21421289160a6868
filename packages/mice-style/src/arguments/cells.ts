// Mice has no cells: a set or a window is a plain array, and grows as it needs to.

import type { Item } from '@fourspice/core';
import {
  ArgumentError,
  INTEGERS,
  isArray,
  NUMBERS,
  STRINGS,
  withoutPadding,
  type CellType,
  type CellView,
} from '@fourspice/core/internal';
import { readArray } from './arrays';

function typeOf(value: unknown): CellType {
  return typeof (isArray(value) ? value[0] : value) === 'string' ? 'string' : 'double';
}

function view<T extends Item>(items: T[], type: CellType, capacity: number): CellView<T> {
  const isSet = items.every((item, i) => i === 0 || items[i - 1] < item);
  return {
    storage: items,
    start: 0,
    capacity,
    count: items.length,
    isSet,
    type,
    itemLength: Infinity,
  };
}

/** An empty cell for a result, with room for `room` items. */
export function newCell<T extends Item = number>(type: CellType, room = Infinity): CellView<T> {
  if (room < 0) throw new ArgumentError('the room for the result', 'zero or more', room);
  return view<T>([], type, room);
}

/** A copy of `value`, with room for `room` more items. */
export function readCell<T extends Item>(
  value: ArrayLike<T>,
  name: string,
  type: CellType = typeOf(value),
  room = 0,
): CellView<T> {
  const items: Item[] =
    type === 'string'
      ? readArray(value, name, STRINGS).map(withoutPadding)
      : readArray(value, name, type === 'int' ? INTEGERS : NUMBERS);
  return view(items as T[], type, items.length + newCell(type, room).capacity);
}

/** Like `readCell`, for a cell whose items must be of the same type as those of `other`. */
export function readLikeCell<T extends Item>(
  value: ArrayLike<T>,
  name: string,
  other: CellView<T>,
): CellView<T> {
  return readCell(value, name, other.count > 0 ? other.type : undefined);
}

export function readWindow(value: ArrayLike<number>, name: string, room = 0): CellView<number> {
  const window = readCell(value, name, 'double', room);
  if (window.count % 2 !== 0) throw new ArgumentError(name, 'pairs of endpoints', value);
  return window;
}
