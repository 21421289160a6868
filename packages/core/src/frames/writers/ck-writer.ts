import { SpiceError, type ShortMessage } from '../../errors/spice-error';
import { openDraft, type KernelDraft } from '../../files/daf/draft';
import { DIRECTORY_STEP, directoryOf } from '../../files/daf/epoch-list';
import { interleave, joinWords } from '../../files/daf/words';
import type { Context } from '../../kernels/context';
import type { ReadonlyVector } from '../../math/types';
import type * as Data from './ck-data';
import {
  addSegment,
  checkIncreasing,
  checkLength,
  checkPositive,
  checkSpan,
  countOf,
  frameIdOf,
  windowSize,
} from './segment-checks';

/** What a new segment of a CK is about. */
export interface CkHeader {
  /** The ID of the instrument or structure. */
  readonly instrument: number;
  /** The frame that its attitude is measured from. */
  readonly frame: string | number;
  /** The first time that it is to cover, in encoded clock ticks. */
  readonly start: number;
  /** The last time that it is to cover. */
  readonly end: number;
  /** Up to 40 printable ASCII characters. */
  readonly name: string;
}

/** By subtype of type 5. */
const PACKET_SIZES = [8, 4, 14, 7];

/** SPICE's reader has room for no more. */
const MAX_DEGREE = 23;

/** Adds a segment to the draft of a CK. A failure changes nothing. SPICE: `ckw01` to `ckw05`. */
export function addCkSegment(
  context: Context,
  draft: KernelDraft,
  header: CkHeader,
  data: Data.CkData,
): void {
  const daf = openDraft(draft, 'CK');
  const words = encode(header, data);
  const hasRates = data.type === 5 ? data.hasAngularVelocity : !!data.angularVelocities;
  const frame = frameIdOf(context, header.frame);
  addSegment(daf, header, [header.instrument, frame, data.type, hasRates ? 1 : 0], words);
}

/** How many numbers a packet of type 5 has; 0 for an unknown subtype. */
export function ckPacketSize(subtype: number): number {
  return PACKET_SIZES[subtype] ?? 0;
}

function encode(header: CkHeader, data: Data.CkData): Float64Array {
  switch (data.type) {
    case 1: {
      const { ticks } = data;
      return joinWords([
        attitudes(header, data),
        ticks,
        gapDirectory(ticks, ticks),
        [ticks.length],
      ]);
    }
    case 2:
      return encodeSteady(header, data);
    case 3:
      return encodeLinear(header, data);
    case 5:
      return encodePolynomial(header, data);
    default:
      throw new SpiceError(
        'SPICE(NOTSUPPORTED)',
        `the type is ${(data as Data.CkData).type}. Types 1, 2, 3 and 5 can be written.`,
      );
  }
}

/** The records of types 1 and 3. */
function attitudes(
  header: CkHeader,
  data: Data.DiscretePointingData | Data.LinearPointingData,
): Float64Array {
  const { ticks, quaternions, angularVelocities } = data;
  const count = checkTicks(ticks, 'SPICE(INVALIDNUMREC)');
  checkEncloses(header, ticks[0], ticks[count - 1]);
  checkQuaternions(quaternions, count, 4);
  if (!angularVelocities) return Float64Array.from(quaternions);
  checkLength(angularVelocities, 3 * count, 'angular velocities');
  return interleave(count, [
    [quaternions, 4],
    [angularVelocities, 3],
  ]);
}

function encodeSteady(header: CkHeader, data: Data.SteadyPointingData): Float64Array {
  const { starts, stops, quaternions, angularVelocities, secondsPerTick } = data;
  const count = checkTicks(starts, 'SPICE(INVALIDNUMREC)');
  checkLength(stops, count, 'stop times');
  checkEncloses(header, starts[0], stops[count - 1]);
  for (let i = 0; i < count; i++) {
    const length = stops[i] - starts[i];
    checkPositive(length, 'SPICE(DEGENERATEINTERVAL)', `length of interval ${i + 1}`);
    if (i > 0 && stops[i - 1] > starts[i]) {
      throw new SpiceError('SPICE(BADSTOPTIME)', `interval ${i} stops after the next one starts.`);
    }
  }
  checkQuaternions(quaternions, count, 4);
  checkLength(angularVelocities, 3 * count, 'angular velocities');
  checkLength(secondsPerTick, count, 'clock rates');
  const records = interleave(count, [
    [quaternions, 4],
    [angularVelocities, 3],
    [secondsPerTick, 1],
  ]);
  return joinWords([records, starts, stops, gapDirectory(starts, stops)]);
}

function encodeLinear(header: CkHeader, data: Data.LinearPointingData): Float64Array {
  const { ticks, starts } = data;
  const records = attitudes(header, data);
  countOf(starts, 1, 1, 'SPICE(INVALIDNUMINT)', 'intervals');
  if (starts[0] !== ticks[0]) {
    throw new SpiceError(
      'SPICE(TIMESDONTMATCH)',
      `the first interval starts at ${starts[0]}, and not at the first time, ${ticks[0]}.`,
    );
  }
  return joinWords([records, ...intervals(ticks, starts), [starts.length, ticks.length]]);
}

function encodePolynomial(header: CkHeader, data: Data.PolynomialPointingData): Float64Array {
  const { subtype, ticks, packets, starts, secondsPerTick } = data;
  if (ckPacketSize(subtype) === 0) {
    throw new SpiceError('SPICE(NOTSUPPORTED)', `the subtype is ${subtype}. Use 0, 1, 2 or 3.`);
  }
  const count = checkTicks(ticks, 'SPICE(TOOFEWPACKETS)');
  countOf(starts, 1, 1, 'SPICE(INVALIDNUMINTS)', 'intervals');
  checkQuaternions(packets, count, ckPacketSize(subtype));
  const size = windowSize(data.degree, MAX_DEGREE, subtype % 2 === 0, true);
  checkSpan(header, true);
  if (!Array.from(ticks).some((tick) => tick >= header.start && tick <= header.end)) {
    throw new SpiceError(
      'SPICE(EMPTYSEGMENT)',
      `no packet's time is from ${header.start} to ${header.end}, the segment's span.`,
    );
  }
  checkPositive(secondsPerTick, 'SPICE(INVALIDVALUE)', 'length of a tick');
  const trailer = [secondsPerTick, subtype, size, starts.length, count];
  return joinWords([packets, ...intervals(ticks, starts), trailer]);
}

/** The times and the starts of intervals, each with its directory. */
function intervals(ticks: ReadonlyVector, starts: ReadonlyVector): ArrayLike<number>[] {
  checkIncreasing(starts, 'SPICE(TIMESOUTOFORDER)');
  for (let i = 0, at = 0; i < starts.length; i++) {
    while (ticks[at] < starts[i]) at++;
    if (ticks[at] === starts[i]) continue;
    throw new SpiceError(
      'SPICE(INVALIDSTARTTIME)',
      `interval ${i + 1} starts at ${starts[i]}, for which there is no attitude.`,
    );
  }
  return [ticks, directoryOf(ticks), starts, directoryOf(starts)];
}

/** Types 1 and 2 list the middle of the gap after every hundredth record. */
function gapDirectory(starts: ReadonlyVector, stops: ReadonlyVector): number[] {
  return directoryOf(stops).map((stop, i) => (stop + starts[(i + 1) * DIRECTORY_STEP]) / 2);
}

function checkTicks(ticks: ReadonlyVector, none: ShortMessage): number {
  const count = countOf(ticks, 1, 1, none, 'attitudes');
  if (ticks[0] < 0) {
    throw new SpiceError('SPICE(INVALIDSCLKTIME)', `the first time, ${ticks[0]}, is negative.`);
  }
  checkIncreasing(ticks, 'SPICE(TIMESOUTOFORDER)');
  return count;
}

function checkEncloses({ start, end }: CkHeader, first: number, last: number): void {
  if (start <= first && end >= last) return;
  throw new SpiceError(
    'SPICE(INVALIDDESCRTIME)',
    `the segment's span, ${start} to ${end}, must hold its data, from ${first} to ${last}.`,
  );
}

/** Each packet of `width` numbers starts with a quaternion. */
function checkQuaternions(packets: ReadonlyVector, count: number, width: number): void {
  checkLength(packets, count * width, width === 4 ? 'quaternions' : 'packets');
  for (let at = 0; at < packets.length; at += width) {
    if ([0, 1, 2, 3].some((k) => packets[at + k] !== 0)) continue;
    throw new SpiceError('SPICE(ZEROQUATERNION)', `quaternion ${at / width + 1} is zero.`);
  }
}
