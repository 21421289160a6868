import { SpiceError } from '../errors/spice-error';
import type { Cell } from './cell';
import { inclusionHolds } from './relations';
import { endOf, pushInterval, requireInterval, storeWindow, windowIncludes } from './windows';

/** The points that are in either window. SPICE: `wnunid`. */
export function windowUnion(a: Cell, b: Cell, out: Cell): Cell {
  const aEnd = endOf(a);
  const bEnd = endOf(b);
  const endpoints: number[] = [];
  for (let i = a.start, j = b.start; i < aEnd || j < bEnd;) {
    if (j === bEnd || (i < aEnd && a.storage[i] < b.storage[j])) {
      pushInterval(a.storage[i++], a.storage[i++], endpoints);
    } else {
      pushInterval(b.storage[j++], b.storage[j++], endpoints);
    }
  }
  return storeWindow(endpoints, out);
}

/** The points that are in both windows. SPICE: `wnintd`. */
export function windowIntersection(a: Cell, b: Cell, out: Cell): Cell {
  const aEnd = endOf(a);
  const bEnd = endOf(b);
  const endpoints: number[] = [];
  for (let i = a.start, j = b.start; i < aEnd && j < bEnd;) {
    const left = Math.max(a.storage[i], b.storage[j]);
    const right = Math.min(a.storage[i + 1], b.storage[j + 1]);
    if (left <= right) endpoints.push(left, right);
    if (a.storage[i + 1] < b.storage[j + 1]) i += 2;
    else j += 2;
  }
  return storeWindow(endpoints, out);
}

/** The points of `a` that are not in `b`, with the endpoints that close them. SPICE: `wndifd`. */
export function windowDifference(a: Cell, b: Cell, out: Cell): Cell {
  const aEnd = endOf(a);
  const bEnd = endOf(b);
  const endpoints: number[] = [];
  for (let i = a.start, first = b.start; i < aEnd; i += 2) {
    let left = a.storage[i];
    const right = a.storage[i + 1];
    while (first < bEnd && b.storage[first + 1] < left) first += 2;
    let j = first;
    for (; j < bEnd && b.storage[j] <= right; j += 2) {
      if (left < b.storage[j]) pushInterval(left, b.storage[j], endpoints);
      left = b.storage[j + 1];
    }
    if (left < right || j === first) pushInterval(left, right, endpoints);
  }
  return storeWindow(endpoints, out);
}

/** The points from `left` to `right` that are not inside `window`. SPICE: `wncomd`. */
export function windowComplement(left: number, right: number, window: Cell, out: Cell): Cell {
  requireInterval(left, right);
  const whole = { storage: [left, right], start: 0, capacity: 2, count: 2, isSet: false };
  return windowDifference(whole, window, out);
}

function isWithin(a: Cell, b: Cell): boolean {
  for (let i = a.start, end = endOf(a); i < end; i += 2) {
    if (!windowIncludes(a.storage[i], a.storage[i + 1], b)) return false;
  }
  return true;
}

/** Whether `a operator b` holds: `=`, `<>`, or the inclusions `<=`, `<`, `>=`, `>`. SPICE: `wnreld`. */
export function compareWindows(a: Cell, operator: string, b: Cell): boolean {
  return inclusionHolds(operator, isWithin(a, b), isWithin(b, a));
}

/** Replaces each interval with what `change` adds to the new endpoints for it. */
function rewrite(
  window: Cell,
  change: (left: number, right: number, endpoints: number[]) => void,
): Cell {
  const endpoints: number[] = [];
  for (let i = window.start, end = endOf(window); i < end; i += 2) {
    change(window.storage[i], window.storage[i + 1], endpoints);
  }
  return storeWindow(endpoints, window);
}

/** Moves each left endpoint down by `before` and each right one up by `after`. SPICE: `wnexpd`. */
export function expandWindow(before: number, after: number, window: Cell): Cell {
  return rewrite(window, (left, right, endpoints) => {
    if (left - before <= right + after) pushInterval(left - before, right + after, endpoints);
  });
}

/** Moves each left endpoint up by `before` and each right one down by `after`. SPICE: `wncond`. */
export function contractWindow(before: number, after: number, window: Cell): Cell {
  return expandWindow(-before, -after, window);
}

/** Joins the intervals that are at most `gap` apart. SPICE: `wnfild`. */
export function fillWindowGaps(gap: number, window: Cell): Cell {
  return rewrite(window, (left, right, endpoints) => {
    const last = endpoints.length - 1;
    if (last > 0 && endpoints[last] + gap >= left) endpoints[last] = right;
    else endpoints.push(left, right);
  });
}

/** Removes the intervals that are at most `length` long. SPICE: `wnfltd`. */
export function dropShortIntervals(length: number, window: Cell): Cell {
  return rewrite(window, (left, right, endpoints) => {
    if (right - left > length) endpoints.push(left, right);
  });
}

/** Shrinks each interval to its left (`L`) or right (`R`) endpoint. SPICE: `wnextd`. */
export function extractEndpoints(side: string, window: Cell): Cell {
  const letter = side.charAt(0).toUpperCase();
  if (letter !== 'L' && letter !== 'R') {
    throw new SpiceError('SPICE(INVALIDENDPNTSPEC)', `The side is '${side}'; it must be L or R.`);
  }
  return rewrite(window, (left, right, endpoints) => {
    const point = letter === 'L' ? left : right;
    endpoints.push(point, point);
  });
}
