// A quantity is searched in two stages: for where it turns, and then between each pair of turns.

import type { Cell } from '../collections/cell';
import { isInWindow } from '../collections/windows';
import { SpiceError } from '../errors/spice-error';
import { TWO_PI } from '../math/constants';

import { piecesOf, Search, windowOf, type Interval, type SearchOptions } from './search';

/** A number that changes smoothly with time. */
export interface Quantity {
  value(et: number): number;
  /** Its derivative, or any number with the same sign. */
  rate(et: number): number;
  /** For an angle that wraps round: the least of its values, in radians. */
  readonly wrapsAt?: number;
  /** For one that doesn't always exist. */
  isDefined?(et: number): boolean;
}

/** What to look for. An absolute extremum takes in all that is within `margin` of it. */
export type Constraint =
  | { readonly is: 'below' | 'equal' | 'above'; readonly value: number }
  | { readonly is: 'localMinimum' | 'localMaximum' }
  | { readonly is: 'minimum' | 'maximum'; readonly margin?: number };

type Comparison = 'below' | 'equal' | 'above';

const COMPARISONS = ['below', 'equal', 'above'];
const RELATIONS = [...COMPARISONS, 'localMinimum', 'localMaximum', 'minimum', 'maximum'];

/** How far past each end SPICE looks for an equality, in seconds, so as not to lose one there. */
const EQUALITY_REACH = 0.5;

/** How far inside the span of its existence a quantity is evaluated, in seconds. */
const EXISTENCE_MARGIN = 1;

/** A span over which a quantity only rises or only falls. */
interface Slope {
  readonly span: Interval;
  readonly falls: boolean;
  /** Whether it begins at a turn, rather than at an edge of the window. */
  readonly followsTurn: boolean;
}

function slopesOf(search: Search, quantity: Quantity, intervals: readonly Interval[]): Slope[] {
  return intervals.flatMap((interval) => {
    const { edges, startsNegative } = search.partition((et) => quantity.rate(et), interval);
    return piecesOf(edges).map((span, i) => ({
      span,
      falls: (i % 2 === 0) === startsNegative,
      followsTurn: i > 0,
    }));
  });
}

/** When the quantity passes `level` on one slope. An angle may do so once in each turn. */
function crossings(search: Search, quantity: Quantity, level: number, span: Interval): number[] {
  const excess = (et: number): number => quantity.value(et) - level;
  if (quantity.wrapsAt === undefined) {
    const root = search.soleRoot(excess, span);
    return root === undefined ? [] : [root];
  }
  const { edges } = search.partition((et) => Math.sin(excess(et)), span);
  return edges.slice(1, -1).filter((et) => Math.cos(excess(et)) > 0);
}

function compare(
  search: Search,
  quantity: Quantity,
  slopes: readonly Slope[],
  comparison: Comparison,
  value: number,
): Interval[] {
  const { wrapsAt } = quantity;
  const level =
    wrapsAt === undefined ? value : value - TWO_PI * Math.floor((value - wrapsAt) / TWO_PI);
  return slopes.flatMap(({ span }): Interval[] => {
    const roots = crossings(search, quantity, level, span);
    if (comparison === 'equal') return roots.map((root) => [root, root]);
    const jumps = wrapsAt === undefined ? [] : crossings(search, quantity, wrapsAt, span);
    const edges = [...span, ...roots, ...jumps].sort((a, b) => a - b);
    return piecesOf(edges).filter(
      ([left, right]) => quantity.value((left + right) / 2) < level === (comparison === 'below'),
    );
  });
}

function extremum(
  search: Search,
  quantity: Quantity,
  slopes: readonly Slope[],
  isMinimum: boolean,
  margin: number,
): Interval[] {
  const sign = isMinimum ? 1 : -1;
  const candidates = slopes.map(({ span, falls }) => span[falls === isMinimum ? 1 : 0]);
  if (candidates.length === 0) return [];
  const values = candidates.map((et) => sign * quantity.value(et));
  const { wrapsAt } = quantity;
  // An angle has both its extremes where it wraps.
  const [jump] =
    wrapsAt === undefined
      ? []
      : slopes.flatMap(({ span }) => crossings(search, quantity, wrapsAt, span));
  const [lowest, highest] =
    wrapsAt === undefined ? [-Infinity, Infinity] : [wrapsAt, wrapsAt + TWO_PI];
  if (jump !== undefined) {
    candidates.push(jump);
    values.push(isMinimum ? lowest : -highest);
  }
  const best = values.reduce((least, value, i) => (value < values[least] ? i : least), 0);
  if (margin === 0) return [[candidates[best], candidates[best]]];
  const level = sign * (values[best] + margin);
  if (level <= lowest || level >= highest) return slopes.map(({ span }) => span);
  return compare(search, quantity, slopes, isMinimum ? 'below' : 'above', level);
}

function checkConstraint(constraint: Constraint): void {
  if (!RELATIONS.includes(constraint.is)) {
    throw new SpiceError(
      'SPICE(NOTRECOGNIZED)',
      `"${constraint.is}" is not a relation. Use one of ${RELATIONS.join(', ')}.`,
    );
  }
  const { margin = 0 } = constraint as { margin?: number };
  if (!(margin >= 0)) {
    throw new SpiceError(
      'SPICE(VALUEOUTOFRANGE)',
      `the margin is ${margin}; it cannot be negative.`,
    );
  }
  const { value } = constraint as { value?: number };
  if (COMPARISONS.includes(constraint.is) && !(typeof value === 'number' && !Number.isNaN(value))) {
    throw new SpiceError('SPICE(INVALIDVALUE)', `the value to compare with is ${value}.`);
  }
}

function domainOf(search: Search, quantity: Quantity, reach: number): readonly Interval[] {
  if (!quantity.isDefined)
    return search.intervals.map(([left, right]) => [left - reach, right + reach]);
  const margin = EXISTENCE_MARGIN + search.tolerance;
  return search
    .whereNegative((et) => (quantity.isDefined?.(et) ? -1 : 1))
    .map(([left, right]): Interval => [left + margin, right - margin])
    .filter(([left, right]) => left <= right);
}

function solve(search: Search, quantity: Quantity, constraint: Constraint): Interval[] {
  const reach = constraint.is === 'equal' ? EQUALITY_REACH : 0;
  const slopes = slopesOf(search, quantity, domainOf(search, quantity, reach));
  switch (constraint.is) {
    case 'localMinimum':
    case 'localMaximum':
      return slopes
        .filter(
          ({ falls, followsTurn }) => followsTurn && falls === (constraint.is === 'localMaximum'),
        )
        .map(({ span }) => [span[0], span[0]]);
    case 'minimum':
    case 'maximum':
      return extremum(
        search,
        quantity,
        slopes,
        constraint.is === 'minimum',
        constraint.margin ?? 0,
      );
    case 'equal': {
      const window = windowOf(search.intervals);
      return compare(search, quantity, slopes, 'equal', constraint.value)
        .filter(([et]) => isInWindow(et, window))
        .sort(([a], [b]) => a - b);
    }
    default:
      return compare(search, quantity, slopes, constraint.is, constraint.value);
  }
}

/**
 * The window in which a quantity meets a constraint. A single epoch is an interval of no length.
 * SPICE: `gfuds`, and with the built-in quantities `gfdist`, `gfposc`, `gfsep` and their kin.
 */
export function findEvents(
  quantity: Quantity,
  constraint: Constraint,
  options: SearchOptions,
): Cell {
  checkConstraint(constraint);
  // An angle is stepped through again for its extremes, its level and where it wraps.
  const passes = (quantity.isDefined ? 2 : 1) + (quantity.wrapsAt === undefined ? 0 : 3);
  const search = new Search(options, passes);
  return search.finish(solve(search, quantity, constraint));
}
