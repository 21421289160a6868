import { SpiceError } from '../errors/spice-error';
import { HALF_PI } from '../math/constants';
import { magnitude } from '../math/magnitude';
import { diagonalizeSymmetric2x2 } from '../math/matrices';
import type { ReadonlyVector, Vector } from '../math/types';
import {
  combineThreeVectors,
  combineVectors,
  copyVector,
  distance,
  dot,
  isZeroVector,
  norm,
  perpendicular,
  separation,
  setVector,
  subtractVectors,
  unitAndNorm,
} from '../math/vectors';
import { requireComparableAxes, requireSemiAxes } from './ellipsoid';
import { nearestPointOnEllipsoid } from './near-point';
import { planeFromNormalAndConstant, planeToSpan, projectOntoPlane } from './planes';
import { createPlane, type Ellipse, type Plane } from './types';

/** How far from a right angle an ellipse's semi-axes may be, in radians. */
const RIGHT_ANGLE_TOLERANCE = 1e-9;

const u = new Float64Array(3);
const v = new Float64Array(3);
const center = new Float64Array(3);
const gram = new Float64Array(4);
const turn = new Float64Array(4);
const section = createPlane();

/** The semi-axes of the ellipse `cos(t) first + sin(t) second`. SPICE: `saelgv`. */
export function ellipseSemiAxes(
  first: ReadonlyVector,
  second: ReadonlyVector,
  semiMajor: Vector,
  semiMinor: Vector,
): void {
  const scale = Math.max(norm(first), norm(second)) || 1;
  setVector(first[0] / scale, first[1] / scale, first[2] / scale, u);
  setVector(second[0] / scale, second[1] / scale, second[2] / scale, v);
  gram[0] = dot(u, u);
  gram[1] = dot(u, v);
  gram[3] = dot(v, v);
  diagonalizeSymmetric2x2(gram, gram, turn);
  const major = Math.abs(gram[0]) >= Math.abs(gram[3]) ? 0 : 1;
  combineVectors(scale * turn[major], u, scale * turn[2 + major], v, semiMajor);
  combineVectors(scale * turn[1 - major], u, scale * turn[3 - major], v, semiMinor);
}

/** The ellipse `middle + cos(t) first + sin(t) second`. SPICE: `cgv2el`. */
export function ellipseFromGenerators(
  middle: ReadonlyVector,
  first: ReadonlyVector,
  second: ReadonlyVector,
  out: Ellipse,
): Ellipse {
  copyVector(middle, center);
  ellipseSemiAxes(first, second, out.semiMajor, out.semiMinor);
  copyVector(center, out.center);
  return out;
}

/** Writes the centre and the semi-axes of an ellipse. SPICE: `el2cgv`. */
export function ellipseToGenerators(
  ellipse: Ellipse,
  middle: Vector,
  semiMajor: Vector,
  semiMinor: Vector,
): void {
  copyVector(ellipse.center, middle);
  copyVector(ellipse.semiMajor, semiMajor);
  copyVector(ellipse.semiMinor, semiMinor);
}

/** The orthogonal projection of an ellipse onto a plane. SPICE: `pjelpl`. */
export function projectEllipse(ellipse: Ellipse, plane: Plane, out: Ellipse): Ellipse {
  projectOntoPlane(ellipse.center, plane, center);
  perpendicular(ellipse.semiMajor, plane.normal, u);
  perpendicular(ellipse.semiMinor, plane.normal, v);
  return ellipseFromGenerators(center, u, v, out);
}

/** Writes the point of an ellipse that is nearest to `point`, and returns how near. SPICE: `npelpt`. */
export function nearestPointOnEllipse(
  point: ReadonlyVector,
  ellipse: Ellipse,
  out: Vector,
): number {
  const major = unitAndNorm(ellipse.semiMajor, u);
  const minor = unitAndNorm(ellipse.semiMinor, v);
  if (major === 0 || minor === 0) {
    throw new SpiceError(
      'SPICE(DEGENERATECASE)',
      `The ellipse's semi-axes have lengths ${major} and ${minor}; neither can be zero.`,
    );
  }
  const offset = subtractVectors(point, ellipse.center, center);
  // With a long third axis, the ellipsoid's nearest point is on this ellipse, also from inside.
  const near = setVector(dot(offset, u), dot(offset, v), 0, center);
  nearestPointOnEllipsoid(near, major, minor, 2 * Math.max(major, minor), near);
  combineThreeVectors(1, ellipse.center, near[0], u, near[1], v, near);
  const gap = distance(point, near);
  copyVector(near, out);
  return gap;
}

function invalidPlane(plane: Plane): SpiceError {
  return new SpiceError(
    'SPICE(INVALIDPLANE)',
    `The plane has a normal of length ${norm(plane.normal)} and the constant ${plane.constant}. Make planes with the routines for that.`,
  );
}

function pointAt(ellipse: Ellipse, angle: number, out: Vector): void {
  combineThreeVectors(
    1,
    ellipse.center,
    Math.cos(angle),
    ellipse.semiMajor,
    Math.sin(angle),
    ellipse.semiMinor,
    out,
  );
}

/**
 * Writes where an ellipse meets a plane, and returns at how many points: 0, 1 (written twice), 2, or
 * -1 for an ellipse that lies in the plane. SPICE: `inelpl`.
 */
export function intersectEllipsePlane(
  ellipse: Ellipse,
  plane: Plane,
  first: Vector,
  second: Vector,
): number {
  const { semiMajor, semiMinor } = ellipse;
  if (isZeroVector(plane.normal) || plane.constant < 0) throw invalidPlane(plane);
  const angle = separation(semiMajor, semiMinor);
  if (!isZeroVector(semiMinor) && Math.abs(angle - HALF_PI) > RIGHT_ANGLE_TOLERANCE) {
    throw new SpiceError(
      'SPICE(INVALIDELLIPSE)',
      `The ellipse's semi-axes are ${angle} radians apart; they must be perpendicular.`,
    );
  }
  // The points are where x cos(t) + y sin(t) is the gap from the centre to the plane.
  const gap = plane.constant - dot(ellipse.center, plane.normal);
  const side = gap < 0 ? -1 : 1;
  const x = side * dot(semiMajor, plane.normal);
  const y = side * dot(semiMinor, plane.normal);
  const reach = magnitude(x, y, 0);
  if (reach < side * gap || (reach === 0 && !isZeroVector(semiMajor))) {
    setVector(0, 0, 0, first);
    setVector(0, 0, 0, second);
    return gap === 0 ? -1 : 0;
  }
  const towards = Math.atan2(y, x);
  const spread = reach === 0 ? 0 : Math.acos((side * gap) / reach);
  pointAt(ellipse, towards - spread, first);
  pointAt(ellipse, towards + spread, second);
  return spread === 0 || isZeroVector(semiMinor) ? 1 : 2;
}

/** Writes the ellipse that `section` cuts from the unit sphere, stretched by the semi-axes. */
function stretchedSection(a: number, b: number, c: number, out: Ellipse): Ellipse {
  const radius = Math.sqrt(Math.max(0, 1 - section.constant * section.constant));
  planeToSpan(section, center, u, v);
  setVector(a * center[0], b * center[1], c * center[2], center);
  setVector(a * radius * u[0], b * radius * u[1], c * radius * u[2], u);
  setVector(a * radius * v[0], b * radius * v[1], c * radius * v[2], v);
  return ellipseFromGenerators(center, u, v, out);
}

/** Writes the ellipse in which a plane cuts an ellipsoid, and returns whether it does. SPICE: `inedpl`. */
export function intersectEllipsoidPlane(
  a: number,
  b: number,
  c: number,
  plane: Plane,
  out: Ellipse,
): boolean {
  requireSemiAxes(a, b, c, 'SPICE(DEGENERATECASE)');
  const { normal, constant } = plane;
  if (isZeroVector(normal)) throw invalidPlane(plane);
  planeFromNormalAndConstant(
    setVector(a * normal[0], b * normal[1], c * normal[2], u),
    constant,
    section,
  );
  if (section.constant > 1) return false;
  stretchedSection(a, b, c, out);
  return true;
}

/** The outline of an ellipsoid as seen from a point outside it. SPICE: `edlimb`. */
export function ellipsoidLimb(
  a: number,
  b: number,
  c: number,
  viewpoint: ReadonlyVector,
  out: Ellipse,
): Ellipse {
  requireSemiAxes(a, b, c, 'SPICE(DEGENERATECASE)');
  requireComparableAxes(a, b, c);
  if (dot(setVector(viewpoint[0] / a, viewpoint[1] / b, viewpoint[2] / c, u), u) < 1) {
    throw new SpiceError(
      'SPICE(DEGENERATECASE)',
      'The viewpoint is inside the ellipsoid, from where it has no limb.',
    );
  }
  planeFromNormalAndConstant(u, 1, section);
  return stretchedSection(a, b, c, out);
}
