import { chebyshevVector } from '../../math/chebyshev-vector';
import { JULIAN_DATE_J2000, SECONDS_PER_DAY } from '../../math/constants';
import type { Vector } from '../../math/types';
import { INTERVAL_WORDS } from './chebyshev-records';
import type { DafArray } from './daf-array';

/** Two scales, the first Julian date in two parts, the days in an interval, size and count. */
const TRAILER_WORDS = 7;

/** Chebyshev series of three rates, with the values at each midpoint: SPK and PCK type 20. */
export class ChebyshevRates {
  readonly array: DafArray;
  readonly valueScale: number;
  readonly timeScale: number;
  readonly firstDay: number;
  readonly firstFraction: number;
  readonly intervalDays: number;
  private readonly count: number;
  /** Words for each component: the rate's coefficients, then the value at the midpoint. */
  private readonly terms: number;
  readonly stored: Float64Array;
  /** The record as series of the values, then of the rates, in the caller's units. */
  private readonly record: Float64Array;
  private index = -1;

  constructor(array: DafArray) {
    const trailer = array.length - TRAILER_WORDS;
    const recordSize = array.integer(trailer + 5, 'record size', 6);
    this.array = array;
    this.valueScale = array.positive(trailer, 'scale of values');
    this.timeScale = array.positive(trailer + 1, 'scale of time');
    this.firstDay = array.finite(trailer + 2, 'first Julian date');
    this.firstFraction = array.finite(trailer + 3, 'fraction of the first day');
    this.intervalDays = array.positive(trailer + 4, 'interval length');
    this.count = array.integer(trailer + 6, 'count of records', 1);
    this.terms = (recordSize / 3) | 0;
    array.expectLength(this.count * 3 * this.terms + TRAILER_WORDS);
    this.stored = new Float64Array(3 * this.terms);
    this.record = new Float64Array(INTERVAL_WORDS + 6 * this.terms);
  }

  /** Writes the three values and their three rates at `t`. */
  evaluate(t: number, out: Vector): void {
    this.evaluateValues(t, out);
    chebyshevVector(this.record, INTERVAL_WORDS + 3 * this.terms, this.terms, t, out, 3);
  }

  /** Writes the three values alone. */
  evaluateValues(t: number, out: Vector): void {
    const index = this.indexAt(t);
    if (index !== this.index) this.load(index);
    chebyshevVector(this.record, INTERVAL_WORDS, this.terms, t, out, 0);
  }

  indexAt(t: number): number {
    const firstEpoch = (this.firstDay - JULIAN_DATE_J2000 + this.firstFraction) * SECONDS_PER_DAY;
    const intervals = (t - firstEpoch) / (this.intervalDays * SECONDS_PER_DAY);
    return intervals >= this.count ? this.count - 1 : intervals > 0 ? intervals | 0 : 0;
  }

  private load(index: number): void {
    const { stored, record, terms, intervalDays } = this;
    this.array.read(index * stored.length, stored.length, stored);
    // Whole days and fractions stay apart until both are seconds, to keep their digits.
    const start = (this.firstDay - JULIAN_DATE_J2000 + index * intervalDays) * SECONDS_PER_DAY;
    record[0] = start + (this.firstFraction + intervalDays / 2) * SECONDS_PER_DAY;
    record[1] = (intervalDays * SECONDS_PER_DAY) / 2;
    const rateScale = this.valueScale / this.timeScale;
    for (let axis = 0; axis < 3; axis++) {
      const values = INTERVAL_WORDS + axis * terms;
      const rates = values + 3 * terms;
      for (let k = 0; k < terms - 1; k++) record[rates + k] = stored[axis * terms + k] * rateScale;
      this.integrate(rates, values, stored[axis * terms + terms - 1] * this.valueScale);
    }
    this.index = index;
  }

  /** Integrates term by term, with the constant that gives `midpointValue` at the midpoint. */
  private integrate(rates: number, values: number, midpointValue: number): void {
    const { record, terms } = this;
    let atMidpoint = 0;
    for (let k = terms - 1; k > 0; k--) {
      const before = k === 1 ? 2 * record[rates] : record[rates + k - 1];
      const after = k + 1 < terms ? record[rates + k + 1] : 0;
      record[values + k] = (record[1] * (before - after)) / (2 * k);
      if (k % 2 === 0) atMidpoint += k % 4 === 0 ? record[values + k] : -record[values + k];
    }
    record[values] = midpointValue - atMidpoint;
  }
}

/** The words of a segment that holds just the records needed from `start` to `end`. */
export function excerptChebyshevRates(
  reader: ChebyshevRates,
  start: number,
  end: number,
): Float64Array {
  const first = reader.indexAt(start);
  const count = reader.indexAt(end) - first + 1;
  const size = reader.stored.length;
  const words = new Float64Array(count * size + TRAILER_WORDS);
  reader.array.read(first * size, count * size, words);
  const skipped = first * reader.intervalDays;
  const fraction = reader.firstFraction + (skipped % 1);
  const day = reader.firstDay + Math.trunc(skipped) + Math.trunc(fraction);
  const { valueScale, timeScale, intervalDays } = reader;
  words.set([valueScale, timeScale, day, fraction % 1, intervalDays, size, count], count * size);
  return words;
}
