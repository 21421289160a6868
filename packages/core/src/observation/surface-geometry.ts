import { resolveBody, type NameOrCode } from '../ephemeris/state-query';
import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { latitudinalToRectangular } from '../math/coordinates';
import type { ReadonlyVector, Vector } from '../math/types';
import { dot } from '../math/vectors';
import { ellipsoidOf, inSemiAxes } from './surface';

const ORIGIN = [0, 0, 0];

/** How far a point's level may be from 1, for the point to count as on the surface. */
const MEMBERSHIP_MARGIN = 1e-7;

const scratch = new Float64Array(3);

/** The point of a body's surface at a planetocentric longitude and latitude. SPICE: `srfrec`, `latsrf`. */
export function surfacePointAt(
  context: Context,
  body: NameOrCode,
  lon: number,
  lat: number,
  out: Vector,
): Vector {
  const surface = ellipsoidOf(context, resolveBody(context, body, 'body'));
  surface.intercept(ORIGIN, latitudinalToRectangular(1, lon, lat, scratch), out);
  return out;
}

/** The outward unit normal at a point that is on a body's surface. SPICE: `srfnrm`. */
export function surfaceNormalAt(
  context: Context,
  body: NameOrCode,
  point: ReadonlyVector,
  out: Vector,
): Vector {
  const surface = ellipsoidOf(context, resolveBody(context, body, 'body'));
  inSemiAxes(point, surface, scratch);
  if (Math.abs(dot(scratch, scratch) - 1) < MEMBERSHIP_MARGIN) return surface.normal(point, out);
  throw new SpiceError(
    'SPICE(POINTNOTONSURFACE)',
    `the point (${point[0]}, ${point[1]}, ${point[2]}) is not on the body's surface.`,
  );
}
