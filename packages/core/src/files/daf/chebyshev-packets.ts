import { chebyshevVector } from '../../math/chebyshev-vector';
import type { Vector } from '../../math/types';
import { checkRadius, INTERVAL_WORDS } from './chebyshev-records';
import type { DafArray } from './daf-array';
import { excerptGenericSegment, GenericSegment, SearchRule } from './generic-segment';

/** Chebyshev series of three values and their rates over unequal intervals: SPK 14, PCK 3. */
export class ChebyshevPackets {
  private readonly array: DafArray;
  readonly segment: GenericSegment;
  private readonly terms: number;
  private readonly record: Float64Array;
  private index = -1;

  constructor(array: DafArray) {
    const segment = new GenericSegment(array);
    const terms = (segment.packetSize - INTERVAL_WORDS) / 6;
    if (!Number.isInteger(terms) || terms < 1 || terms !== segment.constants[0]) {
      throw array.damaged(`packets of ${segment.packetSize} words don't fit its degree`);
    }
    this.array = array;
    this.segment = segment;
    this.terms = terms | 0;
    this.record = new Float64Array(segment.packetSize);
  }

  /** Writes the three values and their three rates at `t`. */
  evaluate(t: number, out: Vector): void {
    this.evaluateValues(t, out);
    chebyshevVector(this.record, INTERVAL_WORDS + 3 * this.terms, this.terms, t, out, 3);
  }

  /** Writes the three values alone. */
  evaluateValues(t: number, out: Vector): void {
    const index = this.indexAt(t);
    if (index !== this.index) {
      this.index = -1;
      this.segment.readPacket(index, this.record);
      checkRadius(this.array, this.record, index);
      this.index = index;
    }
    chebyshevVector(this.record, INTERVAL_WORDS, this.terms, t, out, 0);
  }

  indexAt(t: number): number {
    return Math.max(this.segment.epochs.countThrough(t) - 1, 0);
  }
}

/** The words of a segment that holds just the packets needed from `start` to `end`. */
export function excerptChebyshevPackets(
  reader: ChebyshevPackets,
  start: number,
  end: number,
): Float64Array {
  return excerptGenericSegment(
    reader.segment,
    reader.indexAt(start),
    reader.indexAt(end),
    SearchRule.lastAtOrBefore,
  );
}
