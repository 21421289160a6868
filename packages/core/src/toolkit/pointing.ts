import { checkEpoch } from '../calendar/epoch';
import { findAttitude } from '../ephemeris/attitude';
import { SpiceError } from '../errors/spice-error';
import { NO_DATA } from '../frames/link';
import { Orientation } from '../frames/orientation';
import { createAttitude, type Attitude } from '../frames/pointing/attitude';
import { CkSegment } from '../frames/pointing/ck-segment';
import type { ConstantRateReader } from '../frames/pointing/constant-rate';
import { instrumentClock, instrumentSpacecraft } from '../frames/pointing/instruments';
import type { LinearReader } from '../frames/pointing/linear';
import { PointingLink } from '../frames/pointing/pointing-link';
import { contextCache, type Context } from '../kernels/context';
import { dafByHandle } from '../kernels/loaded-files';
import { copyMatrix } from '../math/matrices';
import { assembleStateTransform } from '../math/state-transforms';
import type { Matrix, ReadonlyVector } from '../math/types';

const STATE_TRANSFORM_SIZE = 36;

const attitude = createAttitude();
const orientation = new Orientation();
const linksOf = contextCache(() => new Map<number, PointingLink>());

/** The result holds until the next call. SPICE: `ckgp`, `ckgpav`. */
export function foundAttitude(
  context: Context,
  instrument: number,
  ticks: number,
  tolerance: number,
  frame: string,
  withAngularVelocity: boolean,
): Attitude | undefined {
  return findAttitude(context, instrument, ticks, tolerance, frame, withAngularVelocity, attitude)
    ? attitude
    : undefined;
}

/**
 * Writes the rotation, or where `out` is 6x6 the state transformation, from an instrument's frame
 * to its segment's, and returns that frame's ID. SPICE: `ckfrot`, `ckfxfm`.
 */
export function pointingToBase(
  context: Context,
  instrument: number,
  et: number,
  out: Matrix,
): number | undefined {
  checkEpoch(et);
  const links = linksOf(context);
  const link = links.get(instrument) ?? new PointingLink(context, instrument);
  links.set(instrument, link);
  const withRate = out.length === STATE_TRANSFORM_SIZE;
  const base = link.evaluate(et, orientation, withRate);
  if (base === NO_DATA) return undefined;
  orientation.invert(withRate);
  if (withRate) assembleStateTransform(orientation.matrix, orientation.rate, out);
  else copyMatrix(orientation.matrix, out);
  return base;
}

/** SPICE: `ckmeta`. */
export function instrumentMeta(context: Context, instrument: number, item: string): number {
  const word = item.trim().toUpperCase();
  if (word === 'SCLK') return instrumentClock(context, instrument) ?? 0;
  if (word === 'SPK') return instrumentSpacecraft(context, instrument) ?? 0;
  throw new SpiceError('SPICE(UNKNOWNCKMETA)', `meta must be SCLK or SPK, not '${item}'.`);
}

function recordReader(
  context: Context,
  handle: number,
  descriptor: ReadonlyVector,
  type: number,
): ConstantRateReader | LinearReader {
  const integers = new Int32Array(Float64Array.from(descriptor).buffer, 16, 6);
  if (integers[2] !== type) {
    throw new SpiceError(
      'SPICE(CKWRONGDATATYPE)',
      `the segment is of type ${integers[2]}, not ${type}.`,
    );
  }
  const file = dafByHandle(context, handle)?.daf;
  if (!file) throw new SpiceError('SPICE(NOSUCHHANDLE)', `no open file has the handle ${handle}.`);
  const array = file.arrays.find((candidate) =>
    integers.every((value, i) => candidate.integers[i] === value),
  );
  if (!array)
    throw new SpiceError(
      'SPICE(INVALIDDESCRIPTOR)',
      `descr describes no segment of ${file.source.name}.`,
    );
  return new CkSegment(array).reader as ConstantRateReader | LinearReader;
}

/** SPICE: `cknr02`, `cknr03`. */
export function pointingRecordCount(
  context: Context,
  handle: number,
  descriptor: ReadonlyVector,
  type: number,
): number {
  return recordReader(context, handle, descriptor, type).count;
}

/** `number` counts from 1 in every flavour. SPICE: `ckgr02`, `ckgr03`. */
export function pointingRecord(
  context: Context,
  handle: number,
  descriptor: ReadonlyVector,
  type: number,
  number: number,
): number[] {
  const reader = recordReader(context, handle, descriptor, type);
  if (number >= 1 && number <= reader.count) return reader.recordAt(number - 1);
  throw new SpiceError(
    'SPICE(CKNONEXISTREC)',
    `recno is ${number}, but the records are 1 to ${reader.count}.`,
  );
}
