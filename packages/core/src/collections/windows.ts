// A window is a cell of endpoints: disjoint closed intervals [left, right], in increasing order.

import { SpiceError } from '../errors/spice-error';
import { cellCount, overflow, spliceCell, storeItems, type Cell } from './cell';
import type { ItemStorage } from './items';
import { countAtMost, countBelow } from './searching';

/** The lengths of a window's intervals, in brief. */
export interface WindowSummary {
  /** Their sum. */
  measure: number;
  average: number;
  standardDeviation: number;
  /** The index of the left endpoint of the first shortest interval; -1 in an empty window. */
  shortest: number;
  /** The index of the left endpoint of the first longest interval; -1 in an empty window. */
  longest: number;
}

export function requireInterval(left: number, right: number): void {
  if (left <= right) return;
  throw new SpiceError(
    'SPICE(BADENDPOINTS)',
    `The left endpoint, ${left}, must not be greater than the right one, ${right}.`,
  );
}

/** Where the last whole interval of `window` ends in its storage. */
export function endOf(window: Cell): number {
  const count = cellCount(window);
  return window.start + count - (count % 2);
}

/** Adds an interval that starts no earlier than the last of `endpoints`, joining them if they meet. */
export function pushInterval(left: number, right: number, endpoints: number[]): void {
  const last = endpoints.length - 1;
  if (last < 0 || left > endpoints[last]) endpoints.push(left, right);
  else if (right > endpoints[last]) endpoints[last] = right;
}

/** Replaces the intervals of `out`. */
export function storeWindow(endpoints: number[], out: Cell): Cell {
  return storeItems(endpoints, out, 'SPICE(WINDOWEXCESS)');
}

/** How many intervals `window` has. SPICE: `wncard`. */
export function intervalCount(window: Cell): number {
  const count = cellCount(window);
  if (count % 2 === 0) return count / 2;
  throw new SpiceError('SPICE(INVALIDSIZE)', unpaired(count));
}

function unpaired(count: number): string {
  return `A window has two endpoints for each interval, but this one has ${count}.`;
}

/** `[left, right]` of the interval at `index`. SPICE: `wnfetd`. */
export function intervalAt(
  window: Cell,
  index: number,
  out: ItemStorage<number>,
): ItemStorage<number> {
  const at = window.start + 2 * index;
  if (!(index >= 0 && at < endOf(window))) {
    throw new SpiceError(
      'SPICE(NOINTERVAL)',
      `The window has ${window.count >> 1} intervals, so it has no interval number ${index + 1}.`,
    );
  }
  out[0] = window.storage[at];
  out[1] = window.storage[at + 1];
  return out;
}

/** Adds `[left, right]` to `window`, joining the intervals that it meets. SPICE: `wninsd`. */
export function insertInterval(left: number, right: number, window: Cell): void {
  requireInterval(left, right);
  const { storage, start } = window;
  const count = endOf(window) - start;
  let from = countBelow(left, storage, start, count);
  let to = countAtMost(right, storage, start, count);
  // An odd number of endpoints before a point puts it inside an interval.
  if (from % 2 === 1) left = storage[start + --from];
  if (to % 2 === 1) right = storage[start + to++];
  if (from === to && window.count + 2 > window.capacity) {
    throw overflow('SPICE(WINDOWEXCESS)', window.count + 2, window);
  }
  spliceCell(window, from, to, 2);
  storage[start + from] = left;
  storage[start + from + 1] = right;
}

/**
 * Makes a window of size `capacity` from the first `count` endpoints stored in `window`, whose
 * intervals may overlap and be in any order. SPICE: `wnvald`.
 */
export function validateWindow(
  window: Cell,
  count = window.count,
  capacity = window.capacity,
): Cell {
  const { storage, start } = window;
  if (count % 2 !== 0) throw new SpiceError('SPICE(UNMATCHENDPTS)', unpaired(count));
  const room = Math.min(capacity, storage.length - start);
  if (count > room) {
    throw new SpiceError(
      'SPICE(WINDOWTOOSMALL)',
      `A window of size ${room} cannot hold the ${count} endpoints to validate.`,
    );
  }
  const lefts = new Float64Array(Math.max(count / 2, 0));
  const rights = new Float64Array(lefts.length);
  for (let i = 0; i < lefts.length; i++) {
    lefts[i] = storage[start + 2 * i];
    rights[i] = storage[start + 2 * i + 1];
    requireInterval(lefts[i], rights[i]);
  }
  // Which left endpoint goes with which right one makes no difference to the union.
  lefts.sort();
  rights.sort();
  const endpoints: number[] = [];
  for (let i = 0; i < lefts.length; i++) pushInterval(lefts[i], rights[i], endpoints);
  window.capacity = capacity;
  return storeWindow(endpoints, window);
}

/** Whether one interval of `window` holds all of `[left, right]`. SPICE: `wnincd`. */
export function windowIncludes(left: number, right: number, window: Cell): boolean {
  const { storage, start } = window;
  const before = countAtMost(left, storage, start, endOf(window) - start);
  if (before === 0) return false;
  // The last interval that starts by `left` reaches furthest.
  return right <= storage[start + ((before - 1) | 1)];
}

/** Whether an interval of `window` holds `point`. SPICE: `wnelmd`. */
export function isInWindow(point: number, window: Cell): boolean {
  return windowIncludes(point, point, window);
}

/** The sum, mean, spread and extremes of the lengths of the intervals. SPICE: `wnsumd`. */
export function summarizeWindow(window: Cell): WindowSummary {
  const { storage, start } = window;
  const count = cellCount(window);
  if (count % 2 !== 0) throw new SpiceError('SPICE(INVALIDCARDINALITY)', unpaired(count));
  if (count === 0)
    return { measure: 0, average: 0, standardDeviation: 0, shortest: -1, longest: -1 };
  const lengthAt = (index: number): number => storage[start + index + 1] - storage[start + index];
  let measure = 0;
  let squares = 0;
  let shortest = 0;
  let longest = 0;
  for (let i = 0; i < count; i += 2) {
    const length = lengthAt(i);
    measure += length;
    squares += length * length;
    if (length < lengthAt(shortest)) shortest = i;
    if (length > lengthAt(longest)) longest = i;
  }
  const average = measure / (count / 2);
  const variance = Math.max(0, squares / (count / 2) - average * average);
  return { measure, average, standardDeviation: Math.sqrt(variance), shortest, longest };
}
