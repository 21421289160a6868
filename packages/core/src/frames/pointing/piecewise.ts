import type { DafArray } from '../../files/daf/daf-array';
import { directoryLength, EpochList } from '../../files/daf/epoch-list';
import { MiniSegments } from '../../files/daf/mini-segments';
import { nearer, type Attitude, type CkReader } from './attitude';
import { SlidingWindow } from './sliding-window';

const TRAILER_SIZE = 4;

class Piece {
  readonly window: SlidingWindow;
  readonly times: EpochList;
  readonly start: number;
  /** Where the data end, which may be before the next piece starts. */
  readonly end: number;

  constructor(
    pieces: MiniSegments,
    readonly index: number,
  ) {
    const array = pieces.part(index);
    const count = array.integer(array.length - 1, 'count of packets', 1);
    this.window = new SlidingWindow(array, array.length - TRAILER_SIZE);
    array.expectLength(
      count * (this.window.packetSize + 1) + directoryLength(count) + TRAILER_SIZE,
    );
    this.times = new EpochList(array, count * this.window.packetSize, count);
    this.start = pieces.boundaries.at(index);
    this.end = Math.min(pieces.boundaries.at(index + 1), this.times.at(count - 1));
  }
}

/** CK type 6: adjoining pieces, each like a segment of type 5. */
export class PiecewiseReader implements CkReader {
  private readonly pieces: MiniSegments;
  /** The piece that `nearest` chose last. */
  private piece: Piece;

  constructor(array: DafArray) {
    this.pieces = new MiniSegments(array);
    this.piece = new Piece(this.pieces, 0);
  }

  nearest(ticks: number): number {
    const { pieces } = this;
    const { start, end, index } = this.enter(pieces.select(ticks));
    if (ticks <= end) return Math.max(ticks, start);
    const nearest = nearer(
      ticks,
      end,
      index + 1 < pieces.count ? pieces.boundaries.at(index + 1) : Infinity,
    );
    if (nearest > end) this.enter(index + 1);
    return nearest;
  }

  evaluate(ticks: number, out: Attitude): void {
    const { window, times } = this.piece;
    window.evaluate(ticks, times, times.countBefore(ticks) - 1, 0, times.count - 1, out);
  }

  forEachInterval(visit: (start: number, end: number) => void): void {
    for (let i = 0; i < this.pieces.count; i++) visit(this.enter(i).start, this.piece.end);
  }

  private enter(index: number): Piece {
    if (index !== this.piece.index) this.piece = new Piece(this.pieces, index);
    return this.piece;
  }
}
