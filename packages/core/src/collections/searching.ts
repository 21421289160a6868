import { SpiceError } from '../errors/spice-error';
import { areEquivalent } from '../text/comparison';
import { compareItems, type Item } from './items';

/** How many of the `count` sorted items from `start` on are less than `item`. */
export function countBelow<T extends Item>(
  item: T,
  items: ArrayLike<T>,
  start: number,
  count: number,
): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (compareItems(items[start + middle], item) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the `count` sorted items from `start` on are at most `item`. */
export function countAtMost<T extends Item>(
  item: T,
  items: ArrayLike<T>,
  start: number,
  count: number,
): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (compareItems(items[start + middle], item) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the last sorted item below `item`, or -1. SPICE: `lstltc`, `lstltd`, `lstlti`. */
export function lastIndexBelow<T extends Item>(
  item: T,
  items: ArrayLike<T>,
  count = items.length,
): number {
  return countBelow(item, items, 0, count) - 1;
}

/** The index of the last sorted item up to `item`, or -1. SPICE: `lstlec`, `lstled`, `lstlei`. */
export function lastIndexAtMost<T extends Item>(
  item: T,
  items: ArrayLike<T>,
  count = items.length,
): number {
  return countAtMost(item, items, 0, count) - 1;
}

export function notAnOrderVector(count: number): SpiceError {
  return new SpiceError(
    'SPICE(INVALIDINDEX)',
    `The order vector must hold the index of each of the ${count} items once.`,
  );
}

function bisect<T extends Item>(
  item: T,
  items: ArrayLike<T>,
  order: ArrayLike<number> | undefined,
  count: number,
): number {
  for (let low = 0, high = count - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const index = order ? order[middle] : middle;
    if (!(index >= 0 && index < count)) throw notAnOrderVector(count);
    const side = compareItems(item, items[index]);
    if (side === 0) return index;
    if (side < 0) high = middle - 1;
    else low = middle + 1;
  }
  return -1;
}

/** The index of `item` among sorted items, or -1. SPICE: `bsrchc`, `bsrchd`, `bsrchi`. */
export function binarySearch<T extends Item>(
  item: T,
  items: ArrayLike<T>,
  count = items.length,
): number {
  return bisect(item, items, undefined, count);
}

/** The index of `item` among items that `order` sorts, or -1. SPICE: `bschoc`, `bschoi`. */
export function binarySearchByOrder<T extends Item>(
  item: T,
  items: ArrayLike<T>,
  order: ArrayLike<number>,
  count = items.length,
): number {
  return bisect(item, items, order, count);
}

/** The index of the first item that equals `item`, or -1. SPICE: `isrchc`, `isrchd`, `isrchi`. */
export function linearSearch<T extends Item>(
  item: T,
  items: ArrayLike<T>,
  count = items.length,
): number {
  for (let i = 0; i < count; i++) if (compareItems(item, items[i]) === 0) return i;
  return -1;
}

/** The index of the first string that is `text` but for case and blanks, or -1. SPICE: `esrchc`. */
export function searchEquivalent(
  text: string,
  items: ArrayLike<string>,
  count = items.length,
): number {
  for (let i = 0; i < count; i++) if (areEquivalent(text, items[i])) return i;
  return -1;
}
