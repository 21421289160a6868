import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { lastNonBlank } from '../text/blanks';
import { compareItems, type Item, type ItemStorage } from './items';

/**
 * A list of bounded size, which also serves as a set and as a window of intervals.
 * Item `i` is `storage[start + i]`, so that each flavour's own layout can be used in place.
 */
export interface Cell<T extends Item = number> {
  readonly storage: ItemStorage<T>;
  readonly start: number;
  /** The most items it can hold: SPICE's size. */
  capacity: number;
  /** How many it holds: SPICE's cardinality. */
  count: number;
  /** Whether the items are known to be in increasing order with no repeats. */
  isSet: boolean;
  /** The most characters that a string item can have, where the storage sets a limit. */
  readonly itemLength?: number;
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

/** How many items `cell` can hold. SPICE: `size`. */
export function cellCapacity(cell: Cell<Item>): number {
  cellCount(cell);
  return cell.capacity;
}

/** How many items `cell` holds. SPICE: `card`. */
export function cellCount(cell: Cell<Item>): number {
  requireCapacity(cell.capacity);
  requireCount(cell.count, cell.capacity);
  return cell.count;
}

function requireCapacity(capacity: number): void {
  if (capacity >= 0) return;
  throw new SpiceError(
    'SPICE(INVALIDSIZE)',
    `The cell's size is ${capacity}; it cannot be negative.`,
  );
}

function requireCount(count: number, capacity: number): void {
  if (count >= 0 && count <= capacity) return;
  throw new SpiceError(
    'SPICE(INVALIDCARDINALITY)',
    `The cell's cardinality is ${count}; it must be from 0 to its size, ${capacity}.`,
  );
}

/** Empties `cell` and sets how many items it can hold. SPICE: `ssize`. */
export function setCellCapacity(capacity: number, cell: Cell<Item>): void {
  requireCapacity(capacity);
  cell.capacity = capacity;
  cell.count = 0;
  cell.isSet = true;
}

/** Sets how many of the stored items count as being in `cell`. SPICE: `scard`. */
export function setCellCount(count: number, cell: Cell<Item>): void {
  requireCount(count, Math.min(cell.capacity, cell.storage.length - cell.start));
  cell.isSet = count === 0 || (cell.isSet && count <= cell.count);
  cell.count = count;
}

/** The failure of putting `needed` items in `cell`. */
export function overflow(short: ShortMessage, needed: number, cell: Cell<Item>): SpiceError {
  return new SpiceError(
    short,
    `The result needs room for ${needed} items, but the cell's size is ${cell.capacity}. Declare a larger cell.`,
  );
}

/** Replaces the items of `cell`, or fails with `short` and leaves it alone where they don't fit. */
export function storeItems<T extends Item>(
  items: ArrayLike<T>,
  cell: Cell<T>,
  short: ShortMessage,
): Cell<T> {
  if (items.length > cell.capacity) throw overflow(short, items.length, cell);
  const { storage, start } = cell;
  for (let i = 0; i < items.length; i++) storage[start + i] = items[i];
  cell.count = items.length;
  return cell;
}

/** The length of the longest string among `items`, without its padding; 0 where they are numbers. */
export function longestItem(items: readonly Item[]): number {
  if (typeof items[0] !== 'string') return 0;
  return items.reduce<number>((most, item) => Math.max(most, lastNonBlank(String(item)) + 1), 0);
}

export function requireItemLength(length: number, cell: Cell<Item>): void {
  if (length <= 0 || length <= (cell.itemLength ?? Infinity)) return;
  throw new SpiceError(
    'SPICE(ELEMENTSTOOSHORT)',
    `The result needs items of ${length} characters, but the cell's have ${cell.itemLength}.`,
  );
}

/** Replaces the items from `from` up to `to` with a gap of `length` items for the caller to fill. */
export function spliceCell<T extends Item>(
  cell: Cell<T>,
  from: number,
  to: number,
  length: number,
): void {
  const { storage, start, count } = cell;
  const shift = length - (to - from);
  if (shift > 0) {
    for (let i = start + count - 1; i >= start + to; i--) storage[i + shift] = storage[i];
  } else if (shift < 0) {
    for (let i = start + to; i < start + count; i++) storage[i + shift] = storage[i];
  }
  cell.count += shift;
}

/** Adds `item` at the end of `cell`. SPICE: `appndc`, `appndd`, `appndi`. */
export function appendToCell<T extends Item>(item: T, cell: Cell<T>): void {
  const count = cellCount(cell);
  if (count === cell.capacity) throw overflow('SPICE(CELLTOOSMALL)', count + 1, cell);
  const end = cell.start + count;
  if (count > 0 && compareItems(item, cell.storage[end - 1]) <= 0) cell.isSet = false;
  cell.storage[end] = item;
  cell.count++;
}

/** Gives `out` the items of `cell`. SPICE: `copy`. */
export function copyCell<T extends Item>(cell: Cell<T>, out: Cell<T>): Cell<T> {
  cellCount(cell);
  const items = cellItems(cell);
  requireItemLength(longestItem(items), out);
  storeItems(items, out, 'SPICE(CELLTOOSMALL)').isSet = cell.isSet;
  return out;
}
