import { SpiceError } from '../errors/spice-error';
import { MAX_DOUBLE } from '../math/constants';
import type { ReadonlyVector, Vector } from '../math/types';
import {
  combineVectors,
  completeBasis,
  copyVector,
  dot,
  isZeroVector,
  negateVector,
  norm,
  scaleVector,
  setVector,
  unitAndNorm,
  unitCross,
  unitVector,
} from '../math/vectors';
import { zeroVector } from './ellipsoid';
import type { Plane } from './types';

/** How far from 1 the length of a plane's normal may be. */
const UNIT_TOLERANCE = 1e-14;

/** NAIF's limit on distances in `intersectRayPlane`, which leaves room for their sums. */
const FURTHEST = MAX_DOUBLE / 3;

const unit = new Float64Array(3);

/** Turns the normal away from the origin, so that each plane has one form. */
function setPlane(unitNormal: ReadonlyVector, constant: number, out: Plane): Plane {
  if (constant < 0) negateVector(unitNormal, out.normal);
  else copyVector(unitNormal, out.normal);
  out.constant = Math.abs(constant);
  return out;
}

function requireUnitNormal(plane: Plane): void {
  const length = norm(plane.normal);
  if (Math.abs(length - 1) <= UNIT_TOLERANCE) return;
  throw new SpiceError(
    'SPICE(NONUNITNORMAL)',
    `The plane's normal has length ${length}, not 1. Make planes with the routines for that.`,
  );
}

/** The plane of points whose dot product with `normal` is `constant`. SPICE: `nvc2pl`. */
export function planeFromNormalAndConstant(
  normal: ReadonlyVector,
  constant: number,
  out: Plane,
): Plane {
  const length = unitAndNorm(normal, unit);
  if (length === 0) throw zeroVector("plane's normal");
  return setPlane(unit, constant / length, out);
}

/** The plane through `point` that is perpendicular to `normal`. SPICE: `nvp2pl`. */
export function planeFromNormalAndPoint(
  normal: ReadonlyVector,
  point: ReadonlyVector,
  out: Plane,
): Plane {
  if (unitAndNorm(normal, unit) === 0) throw zeroVector("plane's normal");
  return setPlane(unit, dot(point, unit), out);
}

/** The plane through `point` that two vectors span. SPICE: `psv2pl`. */
export function planeFromSpan(
  point: ReadonlyVector,
  first: ReadonlyVector,
  second: ReadonlyVector,
  out: Plane,
): Plane {
  if (isZeroVector(unitCross(first, second, unit))) {
    throw new SpiceError(
      'SPICE(DEGENERATECASE)',
      'The two vectors are parallel, or one is zero, so they span no plane.',
    );
  }
  return setPlane(unit, dot(point, unit), out);
}

/** Writes a plane's unit normal, and returns its distance from the origin. SPICE: `pl2nvc`. */
export function planeToNormalAndConstant(plane: Plane, normal: Vector): number {
  copyVector(plane.normal, normal);
  return plane.constant;
}

/** Writes a plane's unit normal, and its nearest point to the origin. SPICE: `pl2nvp`. */
export function planeToNormalAndPoint(plane: Plane, normal: Vector, point: Vector): void {
  scaleVector(planeToNormalAndConstant(plane, normal), normal, point);
}

/** Writes a plane's nearest point to the origin, and an orthonormal pair that spans it. SPICE: `pl2psv`. */
export function planeToSpan(plane: Plane, point: Vector, first: Vector, second: Vector): void {
  planeToNormalAndPoint(plane, unit, point);
  completeBasis(unit, first, second);
}

/** The point of `plane` that is nearest to `point`. SPICE: `vprjp`. */
export function projectOntoPlane(point: ReadonlyVector, plane: Plane, out: Vector): Vector {
  requireUnitNormal(plane);
  return combineVectors(1, point, plane.constant - dot(point, plane.normal), plane.normal, out);
}

/**
 * Writes the point of `source` whose projection onto `plane` is `point`. Returns whether there is
 * one, which there is not where the planes are perpendicular. SPICE: `vprjpi`.
 */
export function invertPlaneProjection(
  point: ReadonlyVector,
  plane: Plane,
  source: Plane,
  out: Vector,
): boolean {
  requireUnitNormal(plane);
  requireUnitNormal(source);
  const gap = source.constant - dot(point, source.normal);
  const cosine = dot(plane.normal, source.normal);
  if (Math.abs(cosine) <= (10 / MAX_DOUBLE) * Math.max(1, Math.abs(gap))) return false;
  combineVectors(1, point, gap / cosine, plane.normal, out);
  return true;
}

/**
 * Writes where a ray meets a plane, and returns at how many points: 1, 0 (and the zero vector), or
 * -1 (and the vertex) for a ray that lies in the plane. SPICE: `inrypl`.
 */
export function intersectRayPlane(
  vertex: ReadonlyVector,
  direction: ReadonlyVector,
  plane: Plane,
  out: Vector,
): number {
  if (norm(vertex) >= FURTHEST || plane.constant >= FURTHEST) {
    throw new SpiceError(
      'SPICE(VECTORTOOBIG)',
      `The ray's vertex and the plane must be within ${FURTHEST} of the origin.`,
    );
  }
  if (isZeroVector(direction)) throw zeroVector("ray's direction");
  const gap = plane.constant - dot(vertex, plane.normal);
  const cosine = dot(unitVector(direction, unit), plane.normal);
  if (gap === 0) {
    copyVector(vertex, out);
    return cosine === 0 ? -1 : 1;
  }
  const range = gap / cosine;
  if (!(range > 0 && range < FURTHEST)) {
    setVector(0, 0, 0, out);
    return 0;
  }
  combineVectors(1, vertex, range, unit, out);
  return 1;
}
