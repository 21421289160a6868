import type { DafArray } from './daf-array';

/** A segment repeats every hundredth epoch in a directory after its epochs. */
export const DIRECTORY_STEP = 100;

/** The length of a directory that never repeats the last of `count` epochs. */
export function directoryLength(count: number): number {
  return Math.floor((count - 1) / DIRECTORY_STEP);
}

/** The directory of `epochs`. */
export function directoryOf(
  epochs: ArrayLike<number>,
  length = directoryLength(epochs.length),
): number[] {
  return Array.from({ length }, (_, i) => epochs[(i + 1) * DIRECTORY_STEP - 1]);
}

/**
 * Increasing epochs in a segment. The search bisects the epochs themselves, whose pages are
 * cached, so a damaged directory can't mislead it; and it remembers the last gap that it found.
 */
export class EpochList {
  readonly count: number;
  private readonly array: DafArray;
  private readonly offset: number;
  private below = 0;
  private previous = NaN;
  private next = NaN;

  constructor(array: DafArray, offset: number, count: number) {
    this.array = array;
    this.offset = offset;
    this.count = count;
  }

  at(index: number): number {
    return this.array.word(this.offset + index);
  }

  /** Copies `count` epochs from `first` on. */
  read(first: number, count: number, out: Float64Array): void {
    this.array.read(this.offset + first, count, out);
  }

  /** How many epochs are before `t`, which is also the index of the first that isn't. */
  countBefore(t: number): number {
    if (!(t > this.previous && t <= this.next)) this.search(t);
    return this.below;
  }

  /** How many epochs are at or before `t`. */
  countThrough(t: number): number {
    let count = this.countBefore(t);
    if (t === this.next) while (count < this.count && this.at(count) === t) count++;
    return count;
  }

  private search(t: number): void {
    let low = 0;
    let high = this.count;
    let previous = -Infinity;
    let next = Infinity;
    // Time usually runs forward, so the first two probes are where the last search ended.
    let guesses = t > this.next ? 2 : 0;
    while (low < high) {
      const probe = guesses-- > 0 ? Math.max(low, this.below) : (low + high) >>> 1;
      const epoch = this.at(probe);
      if (epoch < t) {
        low = probe + 1;
        previous = epoch;
      } else {
        high = probe;
        next = epoch;
      }
    }
    this.below = low;
    this.previous = previous;
    this.next = next;
  }
}
