import type { DafArray } from '../../files/daf/daf-array';
import type { Attitude, CkReader } from './attitude';
import { InstanceIntervals } from './instances';
import { SlidingWindow } from './sliding-window';

const TRAILER_SIZE = 5;

/** CK type 5: Hermite or Lagrange interpolation within intervals. */
export class InterpolatedReader implements CkReader {
  private readonly window: SlidingWindow;
  private readonly intervals: InstanceIntervals;

  constructor(array: DafArray) {
    this.window = new SlidingWindow(array, array.length - TRAILER_SIZE);
    this.intervals = new InstanceIntervals(array, this.window.packetSize, TRAILER_SIZE);
  }

  nearest(ticks: number): number {
    return this.intervals.nearest(ticks);
  }

  evaluate(ticks: number, out: Attitude): void {
    const { times, first, last } = this.intervals;
    this.window.evaluate(ticks, times, times.countThrough(ticks) - 1, first, last, out);
  }

  forEachInterval(visit: (start: number, end: number) => void): void {
    this.intervals.forEachInterval(visit);
  }
}
