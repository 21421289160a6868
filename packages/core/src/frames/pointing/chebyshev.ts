import type { DafArray } from '../../files/daf/daf-array';
import { VariableGenericSegment } from '../../files/daf/generic-segment';
import { chebyshevValue } from '../../math/chebyshev';
import { quaternionToMatrix } from '../../math/quaternions';
import { nearer, type Attitude, type CkReader } from './attitude';

/** A packet's third word holds the length of each of its seven series as a digit in this base. */
const LENGTH_BASE = 128;
const HEADER_SIZE = 3;

const domain = new Float64Array(2);
const coefficients = new Float64Array(LENGTH_BASE);
const components = new Float64Array(7);

/** CK type 4: Chebyshev series for the quaternion and the angular velocity. */
export class ChebyshevReader implements CkReader {
  private readonly segment: VariableGenericSegment;

  constructor(private readonly array: DafArray) {
    this.segment = new VariableGenericSegment(array);
  }

  nearest(ticks: number): number {
    const { epochs } = this.segment;
    const next = epochs.countThrough(ticks);
    const before = next > 0 ? this.edge(next - 1, 1) : -Infinity;
    if (ticks <= before) return ticks;
    return nearer(ticks, before, next < epochs.count ? epochs.at(next) : Infinity);
  }

  evaluate(ticks: number, out: Attitude): void {
    const { array, segment } = this;
    const packet = segment.packetOffset(segment.epochs.countThrough(ticks) - 1);
    array.read(packet, 2, domain);
    let lengths = array.positive(packet + 2, 'lengths of series');
    for (let k = 0, offset = packet + HEADER_SIZE; k < components.length; k++) {
      const length = Math.floor(lengths % LENGTH_BASE);
      array.read(offset, length, coefficients);
      components[k] = length > 0 ? chebyshevValue(coefficients, length - 1, domain, ticks) : 0;
      offset += length;
      lengths = Math.floor(lengths / LENGTH_BASE);
    }
    quaternionToMatrix(components, out.rotation);
    for (let k = 0; k < 3; k++) out.angularVelocity[k] = components[4 + k];
  }

  forEachInterval(visit: (start: number, end: number) => void): void {
    for (let i = 0; i < this.segment.epochs.count; i++) visit(this.edge(i, -1), this.edge(i, 1));
  }

  /** The midpoint of a packet's interval, plus or minus its radius. */
  private edge(index: number, side: number): number {
    const packet = this.segment.packetOffset(index);
    return this.array.word(packet) + side * this.array.word(packet + 1);
  }
}
