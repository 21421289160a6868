import { chebyshevVector, chebyshevVectorAndRate } from '../../math/chebyshev-vector';
import type { Vector } from '../../math/types';
import type { DafArray } from './daf-array';

/** A record starts with the midpoint and the radius of its interval. */
export const INTERVAL_WORDS = 2;

/** Records end in the first epoch, the length of an interval, the record size and the count. */
const TRAILER_WORDS = 4;

/**
 * Chebyshev series over equal intervals. With 3 components (SPK and PCK type 2) the rates are the
 * series' derivatives; with 6 (SPK type 3) they have series of their own.
 */
export class ChebyshevRecords {
  readonly array: DafArray;
  private readonly hasRates: boolean;
  readonly firstEpoch: number;
  readonly intervalLength: number;
  private readonly count: number;
  private readonly terms: number;
  readonly record: Float64Array;
  private index = -1;

  constructor(array: DafArray, components: 3 | 6) {
    const trailer = array.length - TRAILER_WORDS;
    const recordSize = array.integer(trailer + 2, 'record size', INTERVAL_WORDS + components);
    this.array = array;
    this.hasRates = components === 6;
    this.firstEpoch = array.finite(trailer, 'first epoch');
    this.intervalLength = array.positive(trailer + 1, 'interval length');
    this.count = array.integer(trailer + 3, 'count of records', 1);
    this.terms = ((recordSize - INTERVAL_WORDS) / components) | 0;
    array.expectLength(this.count * recordSize + TRAILER_WORDS);
    this.record = new Float64Array(recordSize);
  }

  /** Writes the three values and their three rates at `t`. */
  evaluate(t: number, out: Vector): void {
    const { record, terms } = this;
    this.select(t);
    if (this.hasRates) {
      chebyshevVector(record, INTERVAL_WORDS, terms, t, out, 0);
      chebyshevVector(record, INTERVAL_WORDS + 3 * terms, terms, t, out, 3);
    } else {
      chebyshevVectorAndRate(record, terms, t, out);
    }
  }

  /** Writes the three values alone, which takes half the work. */
  evaluateValues(t: number, out: Vector): void {
    this.select(t);
    chebyshevVector(this.record, INTERVAL_WORDS, this.terms, t, out, 0);
  }

  indexAt(t: number): number {
    const intervals = (t - this.firstEpoch) / this.intervalLength;
    return intervals >= this.count ? this.count - 1 : intervals > 0 ? intervals | 0 : 0;
  }

  private select(t: number): void {
    const index = this.indexAt(t);
    if (index !== this.index) this.load(index);
  }

  private load(index: number): void {
    const { array, record } = this;
    this.index = -1;
    array.read(index * record.length, record.length, record);
    checkRadius(array, record, index);
    this.index = index;
  }
}

/** The words of a segment that holds just the records needed from `start` to `end`. */
export function excerptChebyshevRecords(
  reader: ChebyshevRecords,
  start: number,
  end: number,
): Float64Array {
  const first = reader.indexAt(start);
  const count = reader.indexAt(end) - first + 1;
  const size = reader.record.length;
  const words = new Float64Array(count * size + TRAILER_WORDS);
  reader.array.read(first * size, count * size, words);
  const firstEpoch = reader.firstEpoch + first * reader.intervalLength;
  words.set([firstEpoch, reader.intervalLength, size, count], count * size);
  return words;
}

export function checkRadius(array: DafArray, record: Float64Array, index: number): void {
  if (!(record[1] > 0)) throw array.damaged(`record ${index + 1} has a radius of ${record[1]}`);
}
