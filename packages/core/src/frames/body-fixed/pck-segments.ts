import { createCell, type Cell } from '../../collections/cell';
import { insertIntoSet } from '../../collections/sets';
import { insertInterval } from '../../collections/windows';
import { SpiceError } from '../../errors/spice-error';
import { ChebyshevPackets } from '../../files/daf/chebyshev-packets';
import { ChebyshevRates } from '../../files/daf/chebyshev-rates';
import { ChebyshevRecords } from '../../files/daf/chebyshev-records';
import type { DafArray } from '../../files/daf/daf-array';
import { SegmentIndex } from '../../files/daf/segment-index';
import { withBinaryKernel } from '../../kernels/binary-kernels';
import { contextCache, contextState, type Context } from '../../kernels/context';
import { loadedDafs } from '../../kernels/loaded-files';
import { HALF_PI, RADIANS_PER_DEGREE } from '../../math/constants';
import { withinOneTurn } from '../../math/sin-cos';

/** What a segment of a binary PCK says of itself. */
export interface PckSummary {
  readonly name: string;
  /** The class ID of the body-fixed frame. */
  readonly classId: number;
  /** The ID of the inertial frame of its angles. */
  readonly frame: number;
  readonly type: number;
  /** The first epoch that it covers, in TDB seconds past J2000. */
  readonly start: number;
  /** The last epoch that it covers. */
  readonly end: number;
}

interface AngleReader {
  evaluate(et: number, out: Float64Array): void;
}

function summarize({ name, doubles, integers }: DafArray): PckSummary {
  const [classId, frame, type] = integers;
  return { name, classId, frame, type, start: doubles[0], end: doubles[1] };
}

function createReader(array: DafArray, type: number): AngleReader {
  if (type === 2) return new ChebyshevRecords(array, 3);
  if (type === 3) return new ChebyshevPackets(array);
  if (type === 20) return new ChebyshevRates(array);
  throw new SpiceError(
    'SPICE(UNKNOWNPCKTYPE)',
    `${array.fileName} has a segment of type ${type}; the types of binary PCK are 2, 3 and 20.`,
  );
}

/** Type 3 gives the pole's right ascension and declination, and everything in degrees. */
function fromPoleAndDegrees(angles: Float64Array): void {
  for (let k = 0; k < 6; k++) angles[k] *= RADIANS_PER_DEGREE;
  angles[0] += HALF_PI;
  angles[1] = HALF_PI - angles[1];
}

/** The Euler angles of one body-fixed frame over a span of time. */
export class PckSegment {
  readonly frame: number;
  readonly type: number;
  readonly start: number;
  readonly end: number;
  /** Whether the rates are the angular velocity in the body's own frame, as type 3 has them. */
  readonly hasSpin: boolean;
  private reader: AngleReader | undefined = undefined;

  constructor(readonly array: DafArray) {
    ({ frame: this.frame, type: this.type, start: this.start, end: this.end } = summarize(array));
    this.hasSpin = this.type === 3;
  }

  /** Writes `[phi, delta, w]` and their rates. */
  evaluate(et: number, out: Float64Array): void {
    (this.reader ??= createReader(this.array, this.type)).evaluate(et, out);
    const sum = out[0] + out[1] + out[2] + out[3] + out[4] + out[5];
    if (sum - sum !== 0) throw this.array.damaged('the data give angles that are not finite');
    if (this.hasSpin) fromPoleAndDegrees(out);
    else out[2] = withinOneTurn(out[2]);
  }
}

const indexOf = contextState(() => new SegmentIndex((array) => new PckSegment(array)));

/** The segments of the binary PCKs that are loaded now. */
export const loadedPckSegments = contextCache((context) =>
  indexOf(context).update(loadedDafs(context, 'PCK').map(({ daf }) => daf)),
);

/** The segments of a binary PCK, loaded or not, from the lowest priority to the highest. */
export function pckSummaries(context: Context, name: string): PckSummary[] {
  return withBinaryKernel(context, name, 'PCK', (file) => file.arrays.map(summarize));
}

/** Adds the class IDs of the frames that a binary PCK has data for to a set. SPICE: `pckfrm`. */
export function pckFrames(context: Context, name: string, out: Cell = createCell()): Cell {
  for (const { classId } of pckSummaries(context, name)) insertIntoSet(classId, out);
  return out;
}

/** Adds the times at which a binary PCK has data for a frame to a window. SPICE: `pckcov`. */
export function pckCoverage(
  context: Context,
  name: string,
  classId: number,
  out: Cell = createCell(),
): Cell {
  for (const segment of pckSummaries(context, name)) {
    if (segment.classId === classId) insertInterval(segment.start, segment.end, out);
  }
  return out;
}
