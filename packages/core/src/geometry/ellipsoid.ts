// An ellipsoid is centred on the origin, with semi-axes a, b and c along X, Y and Z.

import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { largestOf, magnitude } from '../math/magnitude';
import type { ReadonlyVector, Vector } from '../math/types';
import { joinState, unitState, velocityOf } from '../math/vector-rates';
import {
  combineVectors,
  copyVector,
  distance,
  dot,
  isZeroVector,
  setUnitVector,
  setVector,
} from '../math/vectors';

const intercept = new Float64Array(3);
const normal = new Float64Array(3);
const velocity = new Float64Array(3);
const heading = new Float64Array(6);

/** Fails with `short`, which differs from routine to routine, unless all three are positive. */
export function requireSemiAxes(a: number, b: number, c: number, short: ShortMessage): void {
  if (!(a > 0 && b > 0 && c > 0)) throw badSemiAxes(a, b, c, short, 'all must be positive');
}

export function badSemiAxes(
  a: number,
  b: number,
  c: number,
  short: ShortMessage,
  reason: string,
): SpiceError {
  return new SpiceError(short, `The semi-axes are ${a}, ${b} and ${c}; ${reason}.`);
}

/** Fails where the square of the ratio of two semi-axes underflows. */
export function requireComparableAxes(a: number, b: number, c: number): void {
  const ratio = Math.min(a, b, c) / Math.max(a, b, c);
  if (ratio * ratio > 0) return;
  throw badSemiAxes(a, b, c, 'SPICE(DEGENERATECASE)', 'they differ too much to compute with');
}

export function zeroVector(role: string): SpiceError {
  return new SpiceError(
    'SPICE(ZEROVECTOR)',
    `The ${role} is the zero vector, which has no direction.`,
  );
}

/** The outward unit normal at a point on an ellipsoid. SPICE: `surfnm`. */
export function ellipsoidNormal(
  a: number,
  b: number,
  c: number,
  point: ReadonlyVector,
  out: Vector,
): Vector {
  requireSemiAxes(a, b, c, 'SPICE(BADAXISLENGTH)');
  const least = Math.min(a, b, c);
  const x = least / a;
  const y = least / b;
  const z = least / c;
  setUnitVector(point[0] * (x * x), point[1] * (y * y), point[2] * (z * z), out);
  return out;
}

/** The point on an ellipsoid where the outward normal is along `direction`. SPICE: `ednmpt`. */
export function ellipsoidPointWithNormal(
  a: number,
  b: number,
  c: number,
  direction: ReadonlyVector,
  out: Vector,
): Vector {
  requireSemiAxes(a, b, c, 'SPICE(BADAXISLENGTH)');
  const scale = Math.max(a, b, c);
  if (Math.min(a, b, c) / scale === 0) {
    throw badSemiAxes(a, b, c, 'SPICE(AXISUNDERFLOW)', 'they differ too much to compute with');
  }
  if (isZeroVector(direction)) throw zeroVector('normal');
  if (
    setUnitVector(
      (a / scale) * direction[0],
      (b / scale) * direction[1],
      (c / scale) * direction[2],
      out,
    ) === 0
  ) {
    throw badSemiAxes(
      a,
      b,
      c,
      'SPICE(DEGENERATECASE)',
      'with them, the normal is too short to compute with',
    );
  }
  return setVector(a * out[0], b * out[1], c * out[2], out);
}

/** The multiple of `point` that lies on an ellipsoid. SPICE: `edpnt`. */
export function scaleToEllipsoid(
  point: ReadonlyVector,
  a: number,
  b: number,
  c: number,
  out: Vector,
): Vector {
  requireSemiAxes(a, b, c, 'SPICE(INVALIDRADII)');
  if (isZeroVector(point)) throw zeroVector('point');
  const level = magnitude(point[0] / a, point[1] / b, point[2] / c);
  if (level * level === 0) {
    throw new SpiceError(
      'SPICE(POINTTOOSMALL)',
      `The point is too near the centre to scale: its largest coordinate is ${largestOf(point[0], point[1], point[2])}.`,
    );
  }
  return setVector(point[0] / level, point[1] / level, point[2] / level, out);
}

/** Writes where a ray first meets an ellipsoid, or zero, and returns whether it does. SPICE: `surfpt`. */
export function intersectRayEllipsoid(
  vertex: ReadonlyVector,
  direction: ReadonlyVector,
  a: number,
  b: number,
  c: number,
  out: Vector,
): boolean {
  if (isZeroVector(direction)) throw zeroVector("ray's direction");
  requireSemiAxes(a, b, c, 'SPICE(BADAXISLENGTH)');
  // In units of the semi-axes, the ellipsoid is the unit sphere.
  const x = vertex[0] / a;
  const y = vertex[1] / b;
  const z = vertex[2] / c;
  const level = x * x + y * y + z * z;
  if (level === 1) {
    copyVector(vertex, out);
    return true;
  }
  setUnitVector(direction[0] / a, direction[1] / b, direction[2] / c, normal);
  const ux = normal[0];
  const uy = normal[1];
  const uz = normal[2];
  // Working from the line's nearest point to the centre keeps a distant vertex from costing digits.
  const along = x * ux + y * uy + z * uz;
  const px = x - along * ux;
  const py = y - along * uy;
  const pz = z - along * uz;
  const halfChordSquared = 1 - (px * px + py * py + pz * pz);
  if (level > 1 && (along > 0 || halfChordSquared < 0)) {
    setVector(0, 0, 0, out);
    return false;
  }
  const reach = (level > 1 ? -1 : 1) * Math.sqrt(Math.max(0, halfChordSquared));
  setVector((px + reach * ux) * a, (py + reach * uy) * b, (pz + reach * uz) * c, out);
  return true;
}

/**
 * Writes the state of the point where a moving ray first meets an ellipsoid, and returns whether
 * there is one: a ray that misses or only grazes has none. SPICE: `surfpv`.
 */
export function rayEllipsoidInterceptState(
  vertex: ReadonlyVector,
  direction: ReadonlyVector,
  a: number,
  b: number,
  c: number,
  out: Vector,
): boolean {
  if (!intersectRayEllipsoid(vertex, direction, a, b, c, intercept)) return false;
  const range = distance(vertex, intercept);
  if (range === 0) {
    throw new SpiceError(
      'SPICE(INVALIDVERTEX)',
      "The ray's vertex is on the ellipsoid, where the intercept has no velocity.",
    );
  }
  unitState(direction, heading);
  combineVectors(1, velocityOf(vertex, normal), range, velocityOf(heading, velocity), velocity);
  // The range changes at whatever rate keeps the intercept on the surface.
  ellipsoidNormal(a, b, c, intercept, normal);
  const rangeRate = -dot(velocity, normal) / dot(heading, normal);
  if (!Number.isFinite(rangeRate)) return false;
  joinState(intercept, combineVectors(1, velocity, rangeRate, heading, velocity), out);
  return true;
}
