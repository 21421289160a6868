import type { DafArray } from '../../files/daf/daf-array';
import { normN, unitVectorN } from '../../math/general-vectors';
import { multiplyQuaternions, quaternionToMatrix } from '../../math/quaternions';
import { sinCos } from '../../math/sin-cos';
import { instanceSize, type Attitude, type CkReader } from './attitude';
import { InstanceIntervals } from './instances';

const quaternion = new Float64Array(4);
const trig = new Float64Array(2);

/** CK type 3: a steady turn about a fixed axis from each instance to the next. */
export class LinearReader implements CkReader {
  private readonly intervals: InstanceIntervals;
  private readonly size: number;
  // The pair of instances used last. The attitude between them is cos(a) left + sin(a) toward.
  private readonly left = new Float64Array(7);
  private readonly right = new Float64Array(7);
  private readonly toward = new Float64Array(4);
  private halfAngle = NaN;
  private from = NaN;
  private until = NaN;

  constructor(
    private readonly array: DafArray,
    hasRates: boolean,
  ) {
    this.size = instanceSize(hasRates);
    this.intervals = new InstanceIntervals(array, this.size, 2);
  }

  get count(): number {
    return this.intervals.times.count;
  }

  nearest(ticks: number): number {
    return this.intervals.nearest(ticks);
  }

  evaluate(ticks: number, out: Attitude): void {
    if (!(ticks >= this.from && ticks < this.until)) this.readPair(ticks);
    const { left, right, toward, from } = this;
    const share = ticks === from ? 0 : (ticks - from) / (this.until - from);
    sinCos(share * this.halfAngle, trig, 0);
    for (let k = 0; k < 4; k++) quaternion[k] = trig[1] * left[k] + trig[0] * toward[k];
    quaternionToMatrix(quaternion, out.rotation);
    for (let k = 0; k < 3; k++)
      out.angularVelocity[k] = (1 - share) * left[4 + k] + share * right[4 + k];
  }

  forEachInterval(visit: (start: number, end: number) => void): void {
    this.intervals.forEachInterval(visit);
  }

  /** The time, the quaternion, and the angular velocity where there is one. */
  recordAt(index: number): number[] {
    return [this.intervals.times.at(index), ...this.array.slice(index * this.size, this.size)];
  }

  private readPair(ticks: number): void {
    const { left, right, toward, size } = this;
    const { times, last } = this.intervals;
    const first = Math.max(times.countThrough(ticks) - 1, 0);
    const second = Math.min(first + 1, last);
    this.from = NaN;
    this.readInstance(first * size, left);
    this.readInstance(second * size, right);
    // The turn between them, the shorter way round.
    for (let k = 0; k < 4; k++) toward[k] = k === 0 ? left[k] : -left[k];
    multiplyQuaternions(toward, right, toward);
    const cosine = toward[0];
    toward[0] = 0;
    const sine = normN(toward, 4);
    this.halfAngle = Math.atan2(cosine < 0 ? -sine : sine, Math.abs(cosine));
    multiplyQuaternions(left, unitVectorN(toward, 4, toward), toward);
    this.from = times.at(first);
    this.until = times.at(second);
  }

  private readInstance(offset: number, out: Float64Array): void {
    this.array.read(offset, this.size, out);
    // SPICE takes a zero quaternion for no rotation.
    if (normN(out, 4) === 0) out[0] = 1;
    unitVectorN(out, 4, out);
  }
}
