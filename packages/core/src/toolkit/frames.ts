// SPICE's ways of asking for frames by body, by class ID and by inertial index.

import { checkEpoch } from '../calendar/epoch';
import { bodyFixedLink } from '../frames/body-fixed/body-fixed-link';
import { loadedPckSegments } from '../frames/body-fixed/pck-segments';
import { findInertialFrame, inertialRotation } from '../frames/inertial';
import { Orientation } from '../frames/orientation';
import type { Context } from '../kernels/context';
import { poolNumbers } from '../kernels/pool-values';
import { HALF_PI, RADIANS_PER_DEGREE } from '../math/constants';
import { positiveAngle } from '../math/coordinates';
import { matrixToEuler } from '../math/euler-angles';
import { copyMatrix, multiplyMatrixTranspose } from '../math/matrices';
import { assembleStateTransform } from '../math/state-transforms';
import type { Matrix, Vector } from '../math/types';

const orientation = new Orientation();

/** SPICE: `irfnum`. */
export function inertialFrameIndex(name: string): number {
  return findInertialFrame(name.trim().toUpperCase())?.id ?? 0;
}

/** SPICE: `irfnam`. */
export function inertialFrameName(index: number): string {
  return findInertialFrame(index)?.name ?? '';
}

/** SPICE: `irfrot`. */
export function rotationBetweenInertial(from: number, to: number, out: Matrix): Matrix {
  return multiplyMatrixTranspose(inertialRotation(to), inertialRotation(from), out);
}

function orient(
  context: Context,
  frame: string,
  body: number,
  et: number,
  withRate: boolean,
): Orientation {
  checkEpoch(et);
  bodyFixedLink(context, body).evaluate(et, orientation, withRate);
  if (frame === 'J2000') return orientation;
  const base = inertialRotation(inertialFrameIndex(frame));
  multiplyMatrixTranspose(orientation.matrix, base, orientation.matrix);
  multiplyMatrixTranspose(orientation.rate, base, orientation.rate);
  return orientation;
}

/** SPICE: `tipbod`, `bodmat`. */
export function bodyRotation(
  context: Context,
  frame: string,
  body: number,
  et: number,
  out: Matrix,
): Matrix {
  return copyMatrix(orient(context, frame, body, et, false).matrix, out);
}

/** SPICE: `tisbod`. */
export function bodyStateTransform(
  context: Context,
  frame: string,
  body: number,
  et: number,
  out: Matrix,
): Matrix {
  const { matrix, rate } = orient(context, frame, body, et, true);
  return assembleStateTransform(matrix, rate, out);
}

/** The pole's right ascension and declination, the prime meridian and the long axis. SPICE: `bodeul`. */
export function bodyAngles(context: Context, body: number, et: number, out: Vector): void {
  const [w, delta, phi] = matrixToEuler(
    orient(context, 'J2000', body, et, false).matrix,
    3,
    1,
    3,
    out,
  );
  out[0] = positiveAngle(phi - HALF_PI);
  out[1] = HALF_PI - delta;
  out[2] = positiveAngle(w);
  const longAxis = poolNumbers(context, `BODY${body}_LONG_AXIS`)?.[0] ?? 0;
  out[3] = positiveAngle((longAxis % 360) * RADIANS_PER_DEGREE);
}

/** Writes a type 2 PCK's `[phi, delta, w]` and their rates, and names their frame. SPICE: `pckeul`. */
export function binaryPckAngles(
  context: Context,
  body: number,
  et: number,
  out: Float64Array,
): string | undefined {
  checkEpoch(et);
  const segment = loadedPckSegments(context).timeline(body).select(et);
  if (segment?.type !== 2) return undefined;
  segment.evaluate(et, out);
  return inertialFrameName(segment.frame);
}
