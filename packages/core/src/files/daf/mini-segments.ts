import type { DafArray } from './daf-array';
import { directoryLength, EpochList } from './epoch-list';

/** A segment made of smaller ones, each for an interval of time: SPK type 19 and CK type 6. */
export class MiniSegments {
  readonly count: number;
  /** The start of each interval, then the end of the last. */
  readonly boundaries: EpochList;
  /** Whether the later of two intervals serves the epoch that they share. */
  readonly prefersLater: boolean;
  private readonly array: DafArray;
  private readonly pointersOffset: number;

  constructor(array: DafArray) {
    const count = array.integer(array.length - 1, 'count of intervals', 1);
    this.array = array;
    this.count = count;
    this.prefersLater = array.integer(array.length - 2, 'choice at boundaries', -1, 1) === 1;
    this.pointersOffset = array.length - 2 - (count + 1);
    const boundariesOffset = this.pointersOffset - directoryLength(count + 1) - (count + 1);
    this.boundaries = new EpochList(array, boundariesOffset, count + 1);
  }

  /** The index of the interval that serves `t`; the nearest one where none holds it. */
  select(t: number): number {
    const { boundaries } = this;
    const started = this.prefersLater ? boundaries.countThrough(t) : boundaries.countBefore(t);
    return Math.min(Math.max(started - 1, 0), this.count - 1);
  }

  /** The words of mini-segment `index`. */
  part(index: number): DafArray {
    const { array, pointersOffset } = this;
    const first = array.integer(pointersOffset + index, 'pointer to a mini-segment', 1);
    const next = array.integer(pointersOffset + index + 1, 'pointer to a mini-segment', first);
    return array.part(first - 1, next - first);
  }
}
