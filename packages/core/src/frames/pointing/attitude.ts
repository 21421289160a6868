/** How an instrument or a spacecraft is turned at one tick of its clock. */
export interface Attitude {
  /** The C-matrix, which takes components in the reference frame to the instrument's. */
  readonly rotation: Float64Array;
  /** In radians a second, in the reference frame. */
  readonly angularVelocity: Float64Array;
  /** The encoded clock time that it is for, which a tolerance lets differ from the one asked. */
  ticks: number;
}

/** A zeroed attitude to pass as `out`. */
export function createAttitude(): Attitude {
  return { rotation: new Float64Array(9), angularVelocity: new Float64Array(3), ticks: NaN };
}

/** One type of CK segment. */
export interface CkReader {
  /** The time nearest to `ticks` for which there are data, which `evaluate` may then be given. */
  nearest(ticks: number): number;
  /** Writes the rotation, and the angular velocity where the segment has one. */
  evaluate(ticks: number, out: Attitude): void;
  /** Calls `visit` with each interval that has data, in order. */
  forEachInterval(visit: (start: number, end: number) => void): void;
}

/** The nearer to `ticks` of the times on either side of a gap, where there is one on that side. */
export function nearer(ticks: number, before: number, after: number): number {
  return ticks - before <= after - ticks ? before : after;
}

/** A quaternion, then an angular velocity where the segment has them. */
export function instanceSize(hasRates: boolean): number {
  return hasRates ? 7 : 4;
}
