import { bodyConstant } from '../bodies/body-constants';
import { describeBody } from '../bodies/body-names';
import { SpiceError } from '../errors/spice-error';
import { ellipsoidNormal, intersectRayEllipsoid, requireSemiAxes } from '../geometry/ellipsoid';
import { nearestPointOnEllipsoid } from '../geometry/near-point';
import type { Context } from '../kernels/context';
import type { ReadonlyVector, Vector } from '../math/types';
import { recentlyResolved } from './recent';

/** A body's shape in its own frame, in km. */
export interface Surface {
  /** The semi-axes of its reference ellipsoid, on which limbs and terminators are found. */
  readonly a: number;
  readonly b: number;
  readonly c: number;
  /** The radius of a sphere about the centre that holds it all. */
  readonly boundingRadius: number;
  /** Writes where a ray first meets it, and returns whether it does. */
  intercept(vertex: ReadonlyVector, direction: ReadonlyVector, out: Vector): boolean;
  /** Writes the point that is under `point`, and returns the altitude over it. */
  nadir(point: ReadonlyVector, out: Vector): number;
  /** The outward unit normal at a point on it. */
  normal(point: ReadonlyVector, out: Vector): Vector;
}

class EllipsoidSurface implements Surface {
  readonly boundingRadius: number;

  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
  ) {
    requireSemiAxes(a, b, c, 'SPICE(BADAXISLENGTH)');
    this.boundingRadius = Math.max(a, b, c);
  }

  intercept(vertex: ReadonlyVector, direction: ReadonlyVector, out: Vector): boolean {
    return intersectRayEllipsoid(vertex, direction, this.a, this.b, this.c, out);
  }

  nadir(point: ReadonlyVector, out: Vector): number {
    return nearestPointOnEllipsoid(point, this.a, this.b, this.c, out);
  }

  normal(point: ReadonlyVector, out: Vector): Vector {
    return ellipsoidNormal(this.a, this.b, this.c, point, out);
  }
}

/** The ellipsoid that the pool gives a body. */
export const ellipsoidOf = recentlyResolved((context: Context, body: number): Surface => {
  const radii = bodyConstant(context, body, 'RADII');
  if (radii.length === 3) return new EllipsoidSurface(radii[0], radii[1], radii[2]);
  throw new SpiceError(
    radii.length > 3 ? 'SPICE(ARRAYTOOSMALL)' : 'SPICE(INVALIDCOUNT)',
    `${describeBody(context, body)} has ${radii.length} radii in the pool, where three are needed.`,
  );
});

/** In these units a surface's reference ellipsoid is the unit sphere. */
export function inSemiAxes(v: ReadonlyVector, { a, b, c }: Surface, out: Vector): Vector {
  out[0] = v[0] / a;
  out[1] = v[1] / b;
  out[2] = v[2] / c;
  return out;
}
