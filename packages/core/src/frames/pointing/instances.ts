import type { DafArray } from '../../files/daf/daf-array';
import { directoryLength, EpochList } from '../../files/daf/epoch-list';
import { nearer } from './attitude';

/** The time of the instance nearest to `ticks`. */
export function nearestInstance(times: EpochList, ticks: number): number {
  const next = times.countBefore(ticks);
  return nearer(
    ticks,
    next > 0 ? times.at(next - 1) : -Infinity,
    next < times.count ? times.at(next) : Infinity,
  );
}

/** Pointing instances, grouped in intervals within which they may be interpolated: types 3 and 5. */
export class InstanceIntervals {
  readonly times: EpochList;
  private readonly starts: EpochList;
  // The interval found last, by its instances and by their times.
  first = 0;
  last = -1;
  private from = NaN;
  private until = NaN;

  /** The two counts are the array's last words, and `trailer` is how many words end it. */
  constructor(array: DafArray, packetSize: number, trailer: number) {
    const count = array.integer(array.length - 1, 'count of instances', 1);
    const intervals = array.integer(array.length - 2, 'count of intervals', 1, count);
    const startsOffset = count * (packetSize + 1) + directoryLength(count);
    array.expectLength(startsOffset + intervals + directoryLength(intervals) + trailer);
    this.times = new EpochList(array, count * packetSize, count);
    this.starts = new EpochList(array, startsOffset, intervals);
  }

  /** Also makes `first` and `last` those of the interval that holds the answer. */
  nearest(ticks: number): number {
    if (ticks >= this.from && ticks <= this.until) return ticks;
    this.enter(Math.max(this.starts.countThrough(ticks) - 1, 0));
    if (ticks >= this.from && ticks <= this.until) return ticks;
    const nearest = nearestInstance(this.times, ticks);
    if (nearest > this.until) this.enter(Math.max(this.starts.countThrough(nearest) - 1, 0));
    return nearest;
  }

  forEachInterval(visit: (start: number, end: number) => void): void {
    for (let i = 0; i < this.starts.count; i++) {
      this.enter(i);
      visit(this.from, this.until);
    }
  }

  private enter(interval: number): void {
    const { times, starts } = this;
    const end =
      interval + 1 < starts.count ? times.countBefore(starts.at(interval + 1)) : times.count;
    this.first = Math.min(times.countBefore(starts.at(interval)), times.count - 1);
    this.last = Math.max(end - 1, this.first);
    this.from = times.at(this.first);
    this.until = times.at(this.last);
  }
}
