import type { DafArray } from '../../files/daf/daf-array';
import type { EpochList } from '../../files/daf/epoch-list';
import { dotN, normN } from '../../math/general-vectors';
import { interpolateHermite, interpolateLagrangeWithRate } from '../../math/interpolation';
import { quaternionAngularVelocity, quaternionToMatrix } from '../../math/quaternions';
import type { Attitude } from './attitude';

/** By subtype. The even ones have derivatives, and the last two have angular velocities. */
const PACKET_SIZES = [8, 4, 14, 7];
const LARGEST_WINDOW = 64;

const pair = new Float64Array(2);
const quaternion = new Float64Array(4);
const quaternionRate = new Float64Array(4);

/** Polynomials through the packets nearest to a time, as CK types 5 and 6 have them. */
export class SlidingWindow {
  readonly packetSize: number;
  private readonly secondsPerTick: number;
  private readonly subtype: number;
  private readonly halfSize: number;
  private readonly epochs: Float64Array;
  private readonly packets: Float64Array;
  private first = -1;
  private count = 0;

  /** The clock's rate, the subtype and the window's size are the words from `offset` on. */
  constructor(
    private readonly array: DafArray,
    offset: number,
  ) {
    this.secondsPerTick = array.positive(offset, 'clock rate');
    this.subtype = array.integer(offset + 1, 'subtype', 0, PACKET_SIZES.length - 1);
    this.halfSize = Math.ceil(array.integer(offset + 2, 'window size', 1, LARGEST_WINDOW) / 2);
    this.packetSize = PACKET_SIZES[this.subtype];
    this.epochs = new Float64Array(2 * this.halfSize);
    this.packets = new Float64Array(2 * this.halfSize * this.packetSize);
  }

  /**
   * The window is centred between instance `before` and the next. It stays within instances
   * `lowest` to `highest`, and is cut short to do so.
   */
  evaluate(
    ticks: number,
    times: EpochList,
    before: number,
    lowest: number,
    highest: number,
    out: Attitude,
  ): void {
    const left = Math.min(Math.max(before, lowest), highest);
    const first = Math.max(left - this.halfSize + 1, lowest);
    const count = Math.min(left + this.halfSize, highest) - first + 1;
    if (first !== this.first || count !== this.count) this.read(times, first, count);
    for (let k = 0; k < 4; k++) {
      this.interpolate(ticks, k, 4);
      quaternion[k] = pair[0];
      quaternionRate[k] = pair[1] / this.secondsPerTick;
    }
    const length = normN(quaternion, 4);
    if (length === 0) throw this.array.damaged('its quaternions interpolate to zero');
    for (let k = 0; k < 4; k++) {
      quaternion[k] /= length;
      // The rate's part along the quaternion turns nothing, so scaling is all that it needs.
      quaternionRate[k] /= length;
    }
    quaternionToMatrix(quaternion, out.rotation);
    if (this.subtype < 2) {
      quaternionAngularVelocity(quaternion, quaternionRate, out.angularVelocity);
      return;
    }
    for (let k = 0; k < 3; k++) {
      this.interpolate(ticks, (this.subtype === 2 ? 8 : 4) + k, 3);
      out.angularVelocity[k] = pair[0];
    }
  }

  private interpolate(ticks: number, component: number, slopeOffset: number): void {
    const { count, epochs, packets, packetSize } = this;
    if (this.subtype % 2 === 0)
      interpolateHermite(count, epochs, packets, ticks, pair, component, packetSize, slopeOffset);
    else interpolateLagrangeWithRate(count, epochs, packets, ticks, pair, component, packetSize);
  }

  private read(times: EpochList, first: number, count: number): void {
    const { packets, packetSize } = this;
    this.first = -1;
    times.read(first, count, this.epochs);
    this.array.read(first * packetSize, count * packetSize, packets);
    for (let at = 0; at < count * packetSize; at += packetSize) {
      if (this.subtype % 2 === 0) this.slopesPerTick(at);
      if (at > 0) this.alignWithPrevious(at);
    }
    this.first = first;
    this.count = count;
  }

  private slopesPerTick(at: number): void {
    for (let k = 4; k < this.packetSize; k++)
      if (k < 8 || k > 10) this.packets[at + k] *= this.secondsPerTick;
  }

  /** q and -q are one attitude, but only the nearer to its neighbour can be interpolated. */
  private alignWithPrevious(at: number): void {
    const { packets } = this;
    if (dotN(packets.subarray(at), packets.subarray(at - this.packetSize), 4) >= 0) return;
    if (this.subtype % 2 === 0)
      throw this.array.damaged('neighbouring quaternions have opposite signs');
    for (let k = 0; k < 4; k++) packets[at + k] = -packets[at + k];
  }
}
