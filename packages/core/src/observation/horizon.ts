import { bodyStateFromPoint } from '../ephemeris/moving-points';
import { resolveBody, type NameOrCode } from '../ephemeris/state-query';
import type { Context } from '../kernels/context';
import { rectangularToAzEl } from '../math/coordinates';
import { rectangularToAzElJacobian } from '../math/jacobians';
import { multiplyMatrixVector } from '../math/matrix-vector';
import { twoVectorRotation } from '../math/rotations';
import type { ReadonlyVector, Vector } from '../math/types';
import { joinState, velocityOf } from '../math/vector-rates';
import { ownFrame, requireCenteredFrame } from './names';
import { ellipsoidOf } from './surface';

/** A place that is fixed to a body, such as a ground station. */
export interface Site {
  readonly body: NameOrCode;
  /** By default, the body's own. */
  readonly frame?: NameOrCode;
  /** From the body's centre, in km. */
  readonly position: ReadonlyVector;
}

/** A body in the sky of a site. */
export interface HorizonView {
  readonly target: NameOrCode;
  readonly site: Site;
  /** `NONE` by default. */
  readonly correction?: string;
  /** Whether azimuth runs from north through west. By default it runs through east. */
  readonly counterclockwise?: boolean;
  /** Whether elevation grows towards the zenith, as it does by default. */
  readonly upward?: boolean;
}

const NORTH_POLE = [0, 0, 1];
const PRIME_MERIDIAN = [1, 0, 0];

const state = new Float64Array(6);
const up = new Float64Array(3);
const position = new Float64Array(3);
const velocity = new Float64Array(3);
const matrix = new Float64Array(9);

/**
 * Writes `[range, azimuth, elevation]` and then their rates, and returns the light time.
 * SPICE: `azlcpo`.
 */
export function horizonState(context: Context, view: HorizonView, et: number, out: Vector): number {
  const { target, site, correction = 'NONE', counterclockwise = false, upward = true } = view;
  const center = resolveBody(context, site.body, "site's body");
  const name = site.frame ?? ownFrame(context, center);
  const frame = requireCenteredFrame(context, name, center, 'SPICE(UNKNOWNFRAME)').id;
  const surface = ellipsoidOf(context, center);
  const from = { center, frame, state: site.position };
  const lightTime = bodyStateFromPoint(
    context,
    target,
    et,
    frame,
    'OBSERVER',
    correction,
    from,
    state,
  );
  surface.nadir(site.position, up);
  surface.normal(up, up);
  twoVectorRotation(up, 3, up[0] === 0 && up[1] === 0 ? PRIME_MERIDIAN : NORTH_POLE, 1, matrix);
  multiplyMatrixVector(matrix, state, position);
  multiplyMatrixVector(matrix, velocityOf(state, velocity), velocity);
  rectangularToAzElJacobian(
    position[0],
    position[1],
    position[2],
    counterclockwise,
    upward,
    matrix,
  );
  multiplyMatrixVector(matrix, velocity, velocity);
  joinState(rectangularToAzEl(position, counterclockwise, upward, position), velocity, out);
  return lightTime;
}
