import { compareItems, type Item, type ItemStorage } from './items';
import { notAnOrderVector } from './searching';

/** Shell's sort can take quadratic time, so it is kept to lists where that doesn't matter. */
const MOST_ITEMS_FOR_SHELL_SORT = 4096;

/** A sorted copy of the `count` items from `start` on. */
export function sortedCopy<T extends Item>(
  items: ArrayLike<T>,
  start: number,
  count: number,
): ArrayLike<T> {
  const copy: T[] = [];
  for (let i = 0; i < count; i++) copy.push(items[start + i]);
  if (typeof copy[0] === 'string') return copy.sort(compareItems);
  // A typed array sorts natively, several times faster than through a callback.
  return new Float64Array(copy as number[]).sort() as ArrayLike<number> as ArrayLike<T>;
}

/** Sorts the first `count` items in place. SPICE: `shellc`, `shelld`, `shelli`. */
export function sortItems<T extends Item>(
  items: ItemStorage<T>,
  count = items.length,
): ItemStorage<T> {
  const sorted = sortedCopy(items, 0, count);
  for (let i = 0; i < count; i++) items[i] = sorted[i];
  return items;
}

/** Shell's sort with halving gaps, which leaves equal items in the order that CSPICE does. */
function shellSort(order: number[], compare: (i: number, j: number) => number): void {
  for (let gap = order.length >> 1; gap > 0; gap >>= 1) {
    for (let next = gap; next < order.length; next++) {
      const index = order[next];
      let at = next;
      for (; at >= gap && compare(order[at - gap], index) > 0; at -= gap)
        order[at] = order[at - gap];
      order[at] = index;
    }
  }
}

/**
 * The indices of the first `count` items, from that of the least to that of the greatest.
 * Equal items need not keep their order. SPICE: `orderc`, `orderd`, `orderi`.
 */
export function orderVector<T extends Item>(
  items: ArrayLike<T>,
  count: number,
  out: ItemStorage<number>,
): ItemStorage<number> {
  const order = Array.from({ length: count }, (_, index) => index);
  const compare = (i: number, j: number): number => compareItems(items[i], items[j]);
  if (count <= MOST_ITEMS_FOR_SHELL_SORT) shellSort(order, compare);
  else order.sort(compare);
  for (let i = 0; i < count; i++) out[i] = order[i];
  return out;
}

/** Whether `order` holds each index below a positive `count` once. SPICE: `isordv`. */
export function isOrderVector(order: ArrayLike<number>, count = order.length): boolean {
  if (!(count >= 1 && count <= order.length)) return false;
  const seen = new Uint8Array(count);
  for (let i = 0; i < count; i++) {
    // What is no index of `seen` reads as undefined.
    if (seen[order[i]] !== 0) return false;
    seen[order[i]] = 1;
  }
  return true;
}

/** Moves item `order[i]` to place `i`, in place. SPICE: `reordc`, `reordd`, `reordi`, `reordl`. */
export function reorder<T>(
  order: ArrayLike<number>,
  items: ItemStorage<T>,
  count = order.length,
): ItemStorage<T> {
  if (count < 2) return items;
  if (!isOrderVector(order, count)) throw notAnOrderVector(count);
  const moved = Array.from({ length: count }, (_, i) => items[order[i]]);
  for (let i = 0; i < count; i++) items[i] = moved[i];
  return items;
}
