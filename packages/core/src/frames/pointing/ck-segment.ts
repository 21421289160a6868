import { SpiceError } from '../../errors/spice-error';
import type { DafArray } from '../../files/daf/daf-array';
import type { Attitude, CkReader } from './attitude';
import { ChebyshevReader } from './chebyshev';
import { ConstantRateReader } from './constant-rate';
import { DiscreteReader } from './discrete';
import { InterpolatedReader } from './interpolated';
import { LinearReader } from './linear';
import { PiecewiseReader } from './piecewise';

/** By type, from 1. */
const READERS: readonly (new (array: DafArray, hasRates: boolean) => CkReader)[] = [
  DiscreteReader,
  ConstantRateReader,
  LinearReader,
  ChebyshevReader,
  InterpolatedReader,
  PiecewiseReader,
];

/** What a segment of a CK says of itself. */
export interface CkSummary {
  readonly name: string;
  readonly instrument: number;
  /** The ID of its reference frame. */
  readonly frame: number;
  readonly type: number;
  readonly hasAngularVelocity: boolean;
  /** The first time that it covers, in ticks of the instrument's clock. */
  readonly start: number;
  /** The last time that it covers. */
  readonly end: number;
}

/** The attitude of one instrument over a span of time. Its data are read when they are needed. */
export class CkSegment implements CkSummary {
  readonly name: string;
  readonly instrument: number;
  readonly frame: number;
  readonly type: number;
  readonly hasAngularVelocity: boolean;
  readonly start: number;
  readonly end: number;
  private opened: CkReader | undefined = undefined;

  constructor(readonly array: DafArray) {
    this.name = array.name;
    [this.instrument, this.frame, this.type] = array.integers;
    this.hasAngularVelocity = array.integers[3] !== 0;
    [this.start, this.end] = array.doubles;
  }

  get reader(): CkReader {
    return (this.opened ??= this.open());
  }

  /** Writes the attitude at the nearest time with data, if that is within `tolerance`. */
  attitude(ticks: number, tolerance: number, withRate: boolean, out: Attitude): boolean {
    if (ticks + tolerance < this.start || ticks - tolerance > this.end) return false;
    if (withRate && !this.hasAngularVelocity) return false;
    const { reader } = this;
    // Types 5 and 6 may have padding past the segment's ends, which is not for use.
    const nearest = reader.nearest(
      this.type < 5 ? ticks : Math.min(Math.max(ticks, this.start), this.end),
    );
    if (!(Math.abs(nearest - ticks) <= tolerance)) return false;
    reader.evaluate(nearest, out);
    out.ticks = nearest;
    const sum =
      out.rotation[0] +
      out.rotation[4] +
      out.angularVelocity[0] +
      out.angularVelocity[1] +
      out.angularVelocity[2];
    if (sum - sum !== 0) throw this.array.damaged('the data give an attitude that is not finite');
    return true;
  }

  private open(): CkReader {
    const Reader = READERS[this.type - 1];
    if (Reader) return new Reader(this.array, this.hasAngularVelocity);
    throw new SpiceError(
      'SPICE(CKUNKNOWNDATATYPE)',
      `${this.array.fileName} has a segment of type ${this.type}; the types of CK are 1 to 6.`,
    );
  }
}
