import { resolveBody, type NameOrCode } from '../ephemeris/state-query';
import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { latitudinalToRectangular } from '../math/coordinates';
import type { ReadonlyVector, Vector } from '../math/types';
import { norm } from '../math/vectors';
import { ellipsoidOf, inSemiAxes } from './surface';

const ORIGIN = [0, 0, 0];

/** As in SPICE, a point may be this share of its distance off the surface for each km of radius. */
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
  if (Math.abs(norm(scratch) - 1) < MEMBERSHIP_MARGIN * surface.boundingRadius)
    return surface.normal(point, out);
  throw new SpiceError(
    'SPICE(POINTNOTONSURFACE)',
    `the point (${point[0]}, ${point[1]}, ${point[2]}) is not on the body's surface.`,
  );
}
