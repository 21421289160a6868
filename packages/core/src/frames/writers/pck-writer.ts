import { SpiceError } from '../../errors/spice-error';
import { openDraft, type KernelDraft } from '../../files/daf/draft';
import type { Context } from '../../kernels/context';
import type { ReadonlyVector } from '../../math/types';
import { encodeChebyshevRecords } from './chebyshev-records';
import {
  addSegment,
  CHEBYSHEV_NAME_TOO_LONG,
  checkDegree,
  checkSpan,
  frameIdOf,
} from './segment-checks';

/** What a new segment of a binary PCK is about. */
export interface PckHeader {
  /** The class ID of the body-fixed frame. */
  readonly classId: number;
  /** The inertial frame that its angles are measured from. */
  readonly frame: string | number;
  /** The first epoch that it is to cover, in TDB seconds past J2000. */
  readonly start: number;
  /** The last epoch that it is to cover. */
  readonly end: number;
  /** Up to 40 printable ASCII characters. */
  readonly name: string;
}

/** Chebyshev series of three Euler angles, in radians, over equal intervals. */
export interface PckData {
  readonly type: 2;
  readonly firstEpoch: number;
  readonly intervalLength: number;
  readonly degree: number;
  /** For each interval, `degree + 1` for each angle. */
  readonly coefficients: ReadonlyVector;
}

/** SPICE's reader has room for no more. */
const MAX_DEGREE = 50;

/** Adds a segment to the draft of a binary PCK. A failure changes nothing. SPICE: `pckw02`. */
export function addPckSegment(
  context: Context,
  draft: KernelDraft,
  header: PckHeader,
  data: PckData,
): void {
  const daf = openDraft(draft, 'PCK');
  if (data.type !== 2) {
    throw new SpiceError('SPICE(NOTSUPPORTED)', `the type is ${data.type}. Type 2 can be written.`);
  }
  const frame = frameIdOf(context, header.frame);
  checkSpan(header, true);
  checkDegree(data.degree, 0, MAX_DEGREE);
  const words = encodeChebyshevRecords(header, data, 3, 'SPICE(BADDESCRTIMES)');
  addSegment(daf, header, [header.classId, frame, data.type], words, CHEBYSHEV_NAME_TOO_LONG);
}
