import { describeBody, requireBodyCode } from '../bodies/body-names';
import { orientationQuery } from '../ephemeris/frame-query';
import { resolveBody, stateQuery, type NameOrCode } from '../ephemeris/state-query';
import { SpiceError } from '../errors/spice-error';
import { FrameClass, J2000 } from '../frames/frame';
import { findFrameByClassId } from '../frames/frame-lists';
import type { Context } from '../kernels/context';
import { SECONDS_PER_DAY, TWO_PI } from '../math/constants';
import { polarAngle, positiveAngle } from '../math/coordinates';
import { multiplyMatrixVector } from '../math/matrix-vector';
import { twoVectorRotation } from '../math/rotations';
import { velocityOf } from '../math/vector-rates';
import { setVector, unitCross } from '../math/vectors';
import { ownFrame, SUN } from './names';
import { spinRate } from './planetographic';

const EARTH = 399;

const state = new Float64Array(6);
const orbitPole = new Float64Array(3);
const spinPole = new Float64Array(3);
const rotation = new Float64Array(9);

function spinSense(context: Context, body: number): number {
  const rate = body === EARTH ? 1 : spinRate(context, body);
  if (rate !== undefined) return rate < 0 ? -1 : 1;
  throw new SpiceError(
    'SPICE(CANTGETROTATIONTYPE)',
    `no loaded kernel says which way ${describeBody(context, body)} spins. ` +
      `Load a text PCK with BODY${body}_PM.`,
  );
}

/**
 * The time that a sundial shows at a planetocentric longitude, in 86,400ths of the body's day since
 * midnight. SPICE: `et2lst`.
 */
export function localSolarTime(
  context: Context,
  body: NameOrCode,
  lon: number,
  et: number,
): number {
  const code = resolveBody(context, body, 'body');
  if (code === SUN) return SECONDS_PER_DAY / 2;
  const frame = ownFrame(context, code, 'SPICE(CANTFINDFRAME)');
  stateQuery(context, SUN, frame, 'LT+S', code).position(et, state);
  const turns = (spinSense(context, code) * (lon - polarAngle(state[0], state[1]))) / TWO_PI + 0.5;
  return ((turns - Math.floor(turns)) * SECONDS_PER_DAY) % SECONDS_PER_DAY;
}

/** The Sun's longitude from a body's northern spring equinox, from 0 to 2π. SPICE: `lspcn`. */
export function solarLongitude(
  context: Context,
  body: NameOrCode,
  et: number,
  correction = 'NONE',
): number {
  const code =
    typeof body === 'string'
      ? requireBodyCode(context, body, 'body', 'SPICE(NOTRANSLATION)')
      : body;
  const frame =
    findFrameByClassId(context, FrameClass.bodyFixed, code)?.id ??
    ownFrame(context, code, 'SPICE(FRAMEDATANOTFOUND)');
  const { matrix } = orientationQuery(context, J2000, frame).at(et, false);
  setVector(matrix[6], matrix[7], matrix[8], spinPole);
  stateQuery(context, code, J2000, 'NONE', SUN).state(et, state);
  unitCross(state, velocityOf(state, orbitPole), orbitPole);
  twoVectorRotation(orbitPole, 3, spinPole, 2, rotation);
  stateQuery(context, SUN, J2000, correction, code).position(et, state);
  multiplyMatrixVector(rotation, state, state);
  return positiveAngle(polarAngle(state[0], state[1]));
}
