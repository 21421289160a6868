import type { DafArray } from '../../files/daf/daf-array';
import { DIRECTORY_STEP, directoryOf, EpochList } from '../../files/daf/epoch-list';
import { joinWords } from '../../files/daf/words';
import type { SpkReader } from './spk-reader';

const TYPE_1_TERMS = 15;
const MAX_TERMS = 100;

/** A record has four runs of `terms` words, and these others. */
const OTHER_WORDS = 11;

// The integrals of the basis polynomials, which every segment works out afresh for each epoch.
const repeated = new Float64Array(MAX_TERMS + 1);
const once = new Float64Array(MAX_TERMS);
const twice = new Float64Array(MAX_TERMS);

/**
 * Types 1 and 21: the steps of JPL's variable-order Adams integrator, after Krogh. A record holds
 * a state, and the acceleration as a Newton polynomial in modified divided differences:
 * its epoch, the spans back to earlier steps, x, x', y, y', z, z', the differences of each axis,
 * one more than the highest order, and the order of each axis.
 */
export class DifferenceLines implements SpkReader {
  readonly array: DafArray;
  readonly type: 1 | 21;
  readonly terms: number;
  /** The last epoch that each record serves. */
  readonly epochs: EpochList;
  readonly record: Float64Array;
  private readonly orders = new Int32Array(3);
  private highestOrder = 0;
  private index = -1;

  constructor(array: DafArray, type: 1 | 21) {
    const count = array.integer(array.length - 1, 'count of records', 1);
    const terms =
      type === 1 ? TYPE_1_TERMS : array.integer(array.length - 2, 'order', 1, MAX_TERMS);
    const size = 4 * terms + OTHER_WORDS;
    const directory = Math.floor(count / DIRECTORY_STEP);
    array.expectLength(count * (size + 1) + directory + (type === 1 ? 1 : 2));
    this.array = array;
    this.type = type;
    this.terms = terms;
    this.epochs = new EpochList(array, count * size, count);
    this.record = new Float64Array(size);
  }

  evaluate(et: number, out: Float64Array): void {
    const index = this.indexAt(et);
    if (index !== this.index) this.load(index);
    const { record, terms, orders } = this;
    const delta = et - record[0];
    this.integrateBasis(et);
    for (let axis = 0; axis < 3; axis++) {
      const differences = terms + 7 + axis * terms;
      let displacement = 0;
      let change = 0;
      for (let j = orders[axis] - 1; j >= 0; j--) {
        displacement += record[differences + j] * twice[j];
        change += record[differences + j] * once[j];
      }
      const position = record[terms + 1 + 2 * axis];
      const velocity = record[terms + 2 + 2 * axis];
      out[axis] = position + delta * (velocity + delta * displacement);
      out[axis + 3] = velocity + delta * change;
    }
  }

  /**
   * Integrates each basis polynomial from the record's epoch to `et`, scaled by powers of the span.
   * By parts, the q-fold integral of one follows from the q- and (q+1)-fold of the one before.
   */
  private integrateBasis(et: number): void {
    const { record, highestOrder } = this;
    const delta = et - record[0];
    for (let q = 0; q <= highestOrder; q++) repeated[q] = 1 / (q + 1);
    once[0] = 1;
    twice[0] = 0.5;
    let sinceNode = delta;
    for (let j = 1; j < highestOrder; j++) {
      const span = record[j];
      const factor = sinceNode / span;
      const share = delta / span;
      for (let q = 0; q <= highestOrder - j; q++) {
        repeated[q] = factor * repeated[q] - share * repeated[q + 1];
      }
      once[j] = repeated[0];
      twice[j] = repeated[1];
      sinceNode = delta + span;
    }
  }

  indexAt(et: number): number {
    return Math.min(this.epochs.countBefore(et), this.epochs.count - 1);
  }

  private load(index: number): void {
    const { array, record, orders, terms } = this;
    const end = (index + 1) * record.length;
    this.index = -1;
    array.read(end - record.length, record.length, record);
    for (let axis = 0; axis < 3; axis++) {
      orders[axis] = array.integer(end - 3 + axis, 'order of integration', 0, terms);
    }
    this.highestOrder = Math.max(orders[0], orders[1], orders[2]);
    this.index = index;
  }
}

export function excerptDifferenceLines(
  reader: DifferenceLines,
  start: number,
  end: number,
): Float64Array {
  const first = reader.indexAt(start);
  const count = Math.max(reader.indexAt(end) - first + 1, 1);
  const size = reader.record.length;
  const epochs = reader.array.slice(reader.epochs.count * size + first, count);
  return joinWords([
    reader.array.slice(first * size, count * size),
    epochs,
    directoryOf(epochs, Math.floor(count / DIRECTORY_STEP)),
    reader.type === 1 ? [count] : [reader.terms, count],
  ]);
}
