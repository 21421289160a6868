/** What a cell or a sorted list can hold. */
export type Item = number | string;

/** A plain or typed array of items. */
export interface Storage<T> {
  readonly length: number;
  [index: number]: T;
}

/**
 * A list of bounded size, which also serves as a set and as a window of intervals.
 * Item `i` is `storage[start + i]`, so that each flavour's own layout can be used in place.
 */
export interface Cell<T extends Item = number> {
  readonly storage: Storage<T>;
  readonly start: number;
  /** The most items it can hold: SPICE's size. */
  capacity: number;
  /** How many it holds: SPICE's cardinality. */
  count: number;
  /** Whether the items are known to be in increasing order with no repeats. */
  isSet: boolean;
}

/** An empty cell, which grows as needed up to `capacity`. */
export function createCell<T extends Item = number>(capacity = Infinity): Cell<T> {
  return { storage: [] as T[], start: 0, capacity, count: 0, isSet: true };
}

/** A copy of the items of `cell`. */
export function cellItems<T extends Item>(cell: Cell<T>): T[] {
  const { storage, start, count } = cell;
  const items: T[] = [];
  for (let i = 0; i < count; i++) items.push(storage[start + i]);
  return items;
}
