import { cellItems, createCell, type Cell } from '../collections/cell';
import { intervalCount, pushInterval, requireInterval, storeWindow } from '../collections/windows';
import { SpiceError } from '../errors/spice-error';
import { refineRoot } from '../math/roots';

/** Where to search, how finely, and who is watching. */
export interface SearchOptions {
  /** The epochs to search: `[start, end]`, or a window. */
  readonly within: readonly [number, number] | Cell;
  /**
   * In seconds. It must be shorter than every event and every gap between events; for a quantity,
   * than every span over which it only rises or only falls.
   */
  readonly step: number;
  /** How closely each epoch is found, in seconds. 1e-6 by default. */
  readonly tolerance?: number;
  /** Is told the share that is done, up to a thousand times, and 1 at the end. */
  readonly onProgress?: (share: number) => void;
  /** Once `aborted` is true, the search fails with `SPICE(INTERRUPTED)`. An `AbortSignal` fits. */
  readonly signal?: { readonly aborted: boolean };
}

/** A function of time that is negative while something holds. Smooth ones are refined faster. */
export type Measure = (et: number) => number;

export type Interval = readonly [number, number];

export const DEFAULT_TOLERANCE = 1e-6;

/** More steps than this would take hours at the least. */
const MAX_STEPS = 1e10;

const REPORT_COUNT = 1000;

export function checkTolerance(tolerance: number): number {
  if (tolerance > 0) return tolerance;
  throw new SpiceError(
    'SPICE(INVALIDTOLERANCE)',
    `the tolerance is ${tolerance} s; it must be positive.`,
  );
}

function notEpochs(): SpiceError {
  return new SpiceError(
    'SPICE(BADENDPOINTS)',
    'a search needs `within`: a window, or two epochs in TDB seconds. `parseTime` reads dates.',
  );
}

function intervalsOf(within: SearchOptions['within']): Interval[] {
  if (typeof within !== 'object' || within === null) throw notEpochs();
  const ends = 'storage' in within ? cellItems(within) : within;
  const count = 'storage' in within ? intervalCount(within) : 1;
  if (ends.length !== 2 * count) throw notEpochs();
  return Array.from({ length: count }, (_, i) => {
    const [left, right] = [ends[2 * i], ends[2 * i + 1]];
    if (typeof left !== 'number' || typeof right !== 'number') throw notEpochs();
    requireInterval(left, right);
    if (Number.isFinite(right - left)) return [left, right];
    throw new SpiceError('SPICE(BADENDPOINTS)', `a search from ${left} to ${right} has no end.`);
  });
}

export function windowOf(intervals: readonly Interval[]): Cell {
  const endpoints: number[] = [];
  for (const [left, right] of intervals) pushInterval(left, right, endpoints);
  return storeWindow(endpoints, createCell());
}

/** One run of stepping, bracketing and refining. It shares nothing, so searches may nest. */
export class Search {
  readonly intervals: readonly Interval[];
  readonly tolerance: number;
  private readonly options: SearchOptions;
  /** Seconds of the window: to cover in all passes, covered so far, and at the next report. */
  private readonly total: number;
  private done = 0;
  private due = 0;

  /** `passes` is how many times the whole window will be stepped through. */
  constructor(options: SearchOptions, passes = 1) {
    this.options = options;
    this.intervals = intervalsOf(options?.within);
    const { step } = options;
    this.tolerance = checkTolerance(options.tolerance ?? DEFAULT_TOLERANCE);
    const length = this.intervals.reduce((sum, [left, right]) => sum + (right - left), 0);
    this.total = passes * length;
    if (!(typeof step === 'number' && step > 0)) {
      throw new SpiceError(
        'SPICE(INVALIDSTEP)',
        `the step is ${step} s; it must be a positive number.`,
      );
    }
    const stalls = this.intervals.some((ends) => ends.some((end) => end + step / 2 === end));
    if (stalls || length / step > MAX_STEPS) {
      throw new SpiceError(
        'SPICE(INVALIDSTEP)',
        `a step of ${step} s is too short to get through this window. Steps are in seconds.`,
      );
    }
  }

  /** Steps through an interval, and gives its ends with each change of sign between them. */
  partition(
    measure: Measure,
    [left, right]: Interval,
  ): { edges: number[]; startsNegative: boolean } {
    const { step } = this.options;
    const edges = [left];
    this.advance(0);
    let before = measure(left);
    const startsNegative = before < 0;
    for (let et = left; et < right;) {
      const next = Math.min(et + step, right);
      const after = measure(next);
      if (after < 0 !== before < 0) {
        edges.push(refineRoot(measure, et, before, next, after, this.tolerance));
      }
      this.advance(next - et);
      et = next;
      before = after;
    }
    edges.push(right);
    return { edges, startsNegative };
  }

  /** The parts of the window in which `measure` is negative. */
  whereNegative(measure: Measure): Interval[] {
    return this.intervals.flatMap((interval) => {
      const { edges, startsNegative } = this.partition(measure, interval);
      return piecesOf(edges).filter((_, i) => (i % 2 === 0) === startsNegative);
    });
  }

  /** The change of sign in an interval that has at most one. */
  soleRoot(measure: Measure, [left, right]: Interval): number | undefined {
    this.advance(0);
    const [before, after] = [measure(left), measure(right)];
    if (before < 0 === after < 0) return undefined;
    return refineRoot(measure, left, before, right, after, this.tolerance);
  }

  finish(found: readonly Interval[]): Cell {
    this.options.onProgress?.(1);
    return windowOf(found);
  }

  private advance(seconds: number): void {
    const { onProgress, signal } = this.options;
    this.done += seconds;
    if (onProgress && this.done >= this.due && this.done < this.total) {
      this.due = this.done + this.total / REPORT_COUNT;
      onProgress(this.done / this.total);
    }
    if (signal?.aborted) throw new SpiceError('SPICE(INTERRUPTED)', 'the search was cancelled.');
  }
}

/** The intervals between successive epochs. */
export function piecesOf(edges: readonly number[]): Interval[] {
  return edges.slice(1).map((right, i) => [edges[i], right]);
}

/** The window in which a test holds. SPICE: `gfudb`. */
export function findIntervals(test: (et: number) => boolean, options: SearchOptions): Cell {
  return findNegative((et) => (test(et) ? -1 : 1), options);
}

export function findNegative(measure: Measure, options: SearchOptions): Cell {
  const search = new Search(options);
  return search.finish(search.whereNegative(measure));
}
