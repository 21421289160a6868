import { ticksToTdb } from '../clocks/clock';
import { SpiceError } from '../errors/spice-error';
import { findFrame, requireFrame } from '../frames/find-frame';
import { FrameClass } from '../frames/frame';
import type { Attitude } from '../frames/pointing/attitude';
import { instrumentClock } from '../frames/pointing/instruments';
import { loadedCkSegments, searchAttitude } from '../frames/pointing/search';
import type { Context } from '../kernels/context';
import { multiplyMatrices, multiplyTransposeMatrix } from '../math/matrices';
import { multiplyTransposeVector } from '../math/matrix-vector';
import { orientationQuery } from './frame-query';
import type { NameOrCode } from './state-query';

const spin = new Float64Array(9);

/** Re-expresses an attitude that is given in the frame `base`. */
function changeReference(
  context: Context,
  instrument: number,
  base: number,
  frame: NameOrCode,
  withRate: boolean,
  out: Attitude,
): void {
  const reference = requireFrame(context, frame);
  if (reference.id === base) return;
  const isFixed =
    reference.frameClass === FrameClass.inertial &&
    findFrame(context, base)?.frameClass === FrameClass.inertial;
  // Between inertial frames the epoch is idle, so the clock's kernel isn't needed.
  const et = isFixed
    ? 0
    : ticksToTdb(context, instrumentClock(context, instrument) ?? 0, out.ticks);
  const { matrix, rate } = orientationQuery(context, reference.id, base).at(et, withRate);
  multiplyMatrices(out.rotation, matrix, out.rotation);
  if (!withRate) return;
  const { angularVelocity } = out;
  multiplyTransposeVector(matrix, angularVelocity, angularVelocity);
  multiplyTransposeMatrix(rate, matrix, spin);
  angularVelocity[0] += spin[7];
  angularVelocity[1] += spin[2];
  angularVelocity[2] += spin[3];
}

/**
 * Writes an instrument's attitude in `frame` at a time within `tolerance` ticks of `ticks`, and
 * returns whether there is one. With `withAngularVelocity`, only data that have it count.
 * SPICE: `ckgp`, `ckgpav`.
 */
export function findAttitude(
  context: Context,
  instrument: number,
  ticks: number,
  tolerance: number,
  frame: NameOrCode,
  withAngularVelocity: boolean,
  out: Attitude,
): boolean {
  const index = loadedCkSegments(context);
  if (index.isEmpty)
    throw new SpiceError('SPICE(NOLOADEDFILES)', 'no CK is loaded. Load one first.');
  if (Number.isNaN(ticks)) throw new SpiceError('SPICE(INVALIDEPOCH)', 'the clock time is NaN.');
  const segment = searchAttitude(
    index.timeline(instrument),
    ticks,
    tolerance,
    withAngularVelocity,
    out,
  );
  if (segment) changeReference(context, instrument, segment.frame, frame, withAngularVelocity, out);
  return segment !== undefined;
}
