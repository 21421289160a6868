import { compareItems, type Item, type Storage } from './items';
import { notAnOrderVector } from './searching';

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
export function sortItems<T extends Item>(items: Storage<T>, count = items.length): Storage<T> {
  const sorted = sortedCopy(items, 0, count);
  for (let i = 0; i < count; i++) items[i] = sorted[i];
  return items;
}

/**
 * The indices of the first `count` items, from that of the least to that of the greatest.
 * Equal items keep their order. SPICE: `orderc`, `orderd`, `orderi`.
 */
export function orderVector<T extends Item>(
  items: ArrayLike<T>,
  count: number,
  out: Storage<number>,
): Storage<number> {
  const order = Array.from({ length: count }, (_, index) => index);
  order.sort((i, j) => compareItems(items[i], items[j]));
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
  items: Storage<T>,
  count = order.length,
): Storage<T> {
  if (count < 2) return items;
  if (!isOrderVector(order, count)) throw notAnOrderVector(count);
  const moved = Array.from({ length: count }, (_, i) => items[order[i]]);
  for (let i = 0; i < count; i++) items[i] = moved[i];
  return items;
}
