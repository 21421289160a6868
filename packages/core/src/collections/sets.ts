import { SpiceError } from '../errors/spice-error';
import {
  cellCount,
  cellItems,
  longestItem,
  overflow,
  requireItemLength,
  spliceCell,
  storeItems,
  type Cell,
} from './cell';
import { compareItems, type Item } from './items';
import { orderVector, sortedCopy } from './ordering';
import { inclusionHolds } from './relations';
import { countBelow } from './searching';

/** The three parts of the union of two sets, as bits that say which to keep. */
const ONLY_A = 1;
const ONLY_B = 2;
const BOTH = 4;

function setCount(set: Cell<Item>): number {
  if (set.isSet) return cellCount(set);
  throw new SpiceError(
    'SPICE(NOTASET)',
    'The cell is not known to be sorted and free of repeats. Validate it as a set first.',
  );
}

/** Makes a set of size `capacity` from the first `count` items stored in `cell`. SPICE: `valid`. */
export function validateSet<T extends Item>(
  cell: Cell<T>,
  count = cell.count,
  capacity = cell.capacity,
): Cell<T> {
  const stored = cell.storage.length - cell.start;
  if (count > capacity || count > stored || capacity < 0) {
    throw new SpiceError(
      'SPICE(INVALIDSIZE)',
      `A set of size ${Math.min(capacity, stored)} cannot hold the ${count} items to validate.`,
    );
  }
  const sorted = sortedCopy(cell.storage, cell.start, count);
  cell.count = 0;
  for (let i = 0; i < count; i++) {
    if (i === 0 || compareItems(sorted[i - 1], sorted[i]) !== 0) {
      cell.storage[cell.start + cell.count++] = sorted[i];
    }
  }
  cell.capacity = capacity;
  cell.isSet = true;
  return cell;
}

/** The place of `item` in the order of `set`, or -1. SPICE: `ordc`, `ordd`, `ordi`. */
export function indexInSet<T extends Item>(item: T, set: Cell<T>): number {
  const index = countBelow(item, set.storage, set.start, setCount(set));
  return index < set.count && compareItems(item, set.storage[set.start + index]) === 0 ? index : -1;
}

/** Whether `item` is in `set`. SPICE: `elemc`, `elemd`, `elemi`. */
export function isInSet<T extends Item>(item: T, set: Cell<T>): boolean {
  return indexInSet(item, set) >= 0;
}

/**
 * Where `cell` stores the item that has `rank` items below it, in whatever order they are stored.
 * SPICE: `fetchc`, `fetchd`, `fetchi`.
 */
export function indexOfRank<T extends Item>(rank: number, cell: Cell<T>): number {
  const { storage, start } = cell;
  const count = cellCount(cell);
  if (!(rank >= 0 && rank < count)) {
    throw new SpiceError(
      'SPICE(INVALIDINDEX)',
      `The set has ${count} items, so it has no item number ${rank + 1}.`,
    );
  }
  for (let i = start + 1; i < start + count; i++) {
    if (compareItems(storage[i - 1], storage[i]) > 0) {
      return orderVector(cellItems(cell), count, [])[rank];
    }
  }
  return rank;
}

/** Puts `item` in `set`, unless it is there already. SPICE: `insrtc`, `insrtd`, `insrti`. */
export function insertIntoSet<T extends Item>(item: T, set: Cell<T>): void {
  const { storage, start } = set;
  const count = setCount(set);
  const index = countBelow(item, storage, start, count);
  if (index < count && compareItems(item, storage[start + index]) === 0) return;
  if (count === set.capacity) throw overflow('SPICE(SETEXCESS)', count + 1, set);
  spliceCell(set, index, index, 1);
  storage[start + index] = item;
}

/** Takes `item` out of `set`, if it is there. SPICE: `removc`, `removd`, `removi`. */
export function removeFromSet<T extends Item>(item: T, set: Cell<T>): void {
  const index = indexInSet(item, set);
  if (index >= 0) spliceCell(set, index, index + 1, 0);
}

/** The items in the given `parts` of the union of two sets, in order. */
function merge<T extends Item>(a: Cell<T>, b: Cell<T>, parts: number): T[] {
  const aEnd = a.start + setCount(a);
  const bEnd = b.start + setCount(b);
  const items: T[] = [];
  for (let i = a.start, j = b.start; i < aEnd || j < bEnd;) {
    const side = i === aEnd ? 1 : j === bEnd ? -1 : compareItems(a.storage[i], b.storage[j]);
    const part = side < 0 ? ONLY_A : side > 0 ? ONLY_B : BOTH;
    if (parts & part) items.push(part === ONLY_B ? b.storage[j] : a.storage[i]);
    if (part !== ONLY_B) i++;
    if (part !== ONLY_A) j++;
  }
  return items;
}

function declaredLength({ itemLength = Infinity }: Cell<Item>): number {
  return itemLength === Infinity ? 0 : itemLength;
}

function combine<T extends Item>(a: Cell<T>, b: Cell<T>, parts: number, out: Cell<T>): Cell<T> {
  const items = merge(a, b, parts);
  const length = Math.max(declaredLength(a), declaredLength(b), longestItem(items));
  requireItemLength(length, out);
  storeItems(items, out, 'SPICE(SETEXCESS)').isSet = true;
  return out;
}

/** The items that are in either set. SPICE: `union`. */
export function setUnion<T extends Item>(a: Cell<T>, b: Cell<T>, out: Cell<T>): Cell<T> {
  return combine(a, b, ONLY_A | ONLY_B | BOTH, out);
}

/** The items that are in both sets. SPICE: `inter`. */
export function setIntersection<T extends Item>(a: Cell<T>, b: Cell<T>, out: Cell<T>): Cell<T> {
  return combine(a, b, BOTH, out);
}

/** The items that are in `a` and not in `b`. SPICE: `diff`. */
export function setDifference<T extends Item>(a: Cell<T>, b: Cell<T>, out: Cell<T>): Cell<T> {
  return combine(a, b, ONLY_A, out);
}

/** The items that are in just one of the sets. SPICE: `sdiff`. */
export function setSymmetricDifference<T extends Item>(
  a: Cell<T>,
  b: Cell<T>,
  out: Cell<T>,
): Cell<T> {
  return combine(a, b, ONLY_A | ONLY_B, out);
}

/**
 * Whether `a operator b` holds: `=`, `<>`, the inclusions `<=`, `<`, `>=` and `>`, `&` for sets
 * that meet, or `~` for sets that don't. SPICE: `set`.
 */
export function compareSets<T extends Item>(a: Cell<T>, operator: string, b: Cell<T>): boolean {
  const shared = merge(a, b, BOTH).length;
  if (operator.trimEnd() === '&') return shared > 0;
  if (operator.trimEnd() === '~') return shared === 0;
  return inclusionHolds(operator, shared === a.count, shared === b.count);
}
