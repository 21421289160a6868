// The point x of an ellipsoid that is nearest to p has xᵢ = aᵢ² pᵢ / (aᵢ² + λ) for one multiplier λ.
// The unknown here is the shift, λ + min aᵢ², which is positive and keeps its digits deep inside.

import { MAX_DOUBLE } from '../math/constants';
import { largestOf, magnitude } from '../math/magnitude';
import { diagonalizeSymmetric2x2 } from '../math/matrices';
import type { ReadonlyVector, Vector } from '../math/types';
import { setState } from '../math/vector-rates';
import {
  combineVectors,
  completeBasis,
  copyVector,
  distance,
  dot,
  isZeroVector,
  negateVector,
  norm,
  setVector,
} from '../math/vectors';
import {
  badSemiAxes,
  ellipsoidNormal,
  ellipsoidPointWithNormal,
  intersectRayEllipsoid,
  requireComparableAxes,
  requireSemiAxes,
  zeroVector,
} from './ellipsoid';

/** NAIF's limit on scaled inputs, which leaves room for sums of them. */
const LARGEST_TERM = MAX_DOUBLE / 100;

const near = new Float64Array(3);
const normal = new Float64Array(3);
const along = new Float64Array(3);
const across = new Float64Array(3);
const up = new Float64Array(3);
const outline = new Float64Array(4);
const turn = new Float64Array(4);

/**
 * Finds the least `shift` ≥ 0 that leaves the vector of `wᵢ / (dᵢ + shift)` no longer than 1, writes
 * that vector and returns the shift. The vector's inverse length is concave and nearly linear in the
 * shift, so Newton's method climbs from a lower bound to the root in a few steps.
 */
function solveShift(
  wx: number,
  wy: number,
  wz: number,
  dx: number,
  dy: number,
  dz: number,
  out: Vector,
): number {
  let shift = Math.max(
    0,
    Math.abs(wx) - dx,
    Math.abs(wy) - dy,
    Math.abs(wz) - dz,
    magnitude(wx, wy, wz) - Math.max(dx, dy, dz),
  );
  // A term that is zero must stay so where its denominator vanishes.
  if (wx === 0) dx = 1;
  if (wy === 0) dy = 1;
  if (wz === 0) dz = 1;
  for (let i = 0; i < 200; i++) {
    const sx = dx + shift;
    const sy = dy + shift;
    const sz = dz + shift;
    const x = wx / sx;
    const y = wy / sy;
    const z = wz / sz;
    const square = x * x + y * y + z * z;
    if (!(square > 1)) break;
    const step = ((Math.sqrt(square) - 1) * square) / ((x * x) / sx + (y * y) / sy + (z * z) / sz);
    shift += step;
    // Convergence is quadratic, so the next step would be lost in rounding.
    if (step <= 1e-9 * shift) break;
  }
  setVector(wx / (dx + shift), wy / (dy + shift), wz / (dz + shift), out);
  return shift;
}

function requireInRange(a: number, b: number, c: number, ratio: number, largestTerm: number): void {
  if (ratio * ratio > LARGEST_TERM) {
    throw badSemiAxes(a, b, c, 'SPICE(BADAXISLENGTH)', 'they differ too much to compute with');
  }
  if (largestTerm > LARGEST_TERM) {
    throw badSemiAxes(
      a,
      b,
      c,
      'SPICE(INPUTSTOOLARGE)',
      'the point is too far from so small a body to compute with',
    );
  }
}

/** Sets `near`, and returns the shift in units of the least semi-axis squared: above 1 outside. */
function locateNearPoint(point: ReadonlyVector, a: number, b: number, c: number): number {
  requireSemiAxes(a, b, c, 'SPICE(BADAXISLENGTH)');
  const least = Math.min(a, b, c);
  const ax = a / least;
  const ay = b / least;
  const az = c / least;
  const wx = ax * (point[0] / least);
  const wy = ay * (point[1] / least);
  const wz = az * (point[2] / least);
  requireInRange(a, b, c, Math.max(ax, ay, az), largestOf(wx, wy, wz));
  const shift = solveShift(
    wx,
    wy,
    wz,
    (ax - 1) * (ax + 1),
    (ay - 1) * (ay + 1),
    (az - 1) * (az + 1),
    near,
  );
  if (shift === 0) {
    // Two points or more are nearest. Take the one on the positive side of the first shortest axis.
    near[a === least ? 0 : b === least ? 1 : 2] = Math.sqrt(Math.max(0, 1 - dot(near, near)));
  }
  setVector(a * near[0], b * near[1], c * near[2], near);
  return shift;
}

function altitudeOver(point: ReadonlyVector, shift: number): number {
  return shift < 1 ? 0 - distance(point, near) : distance(point, near);
}

/**
 * Writes the point of an ellipsoid that is nearest to `point`, and returns the altitude over it,
 * which is negative inside. SPICE: `nearpt`.
 */
export function nearestPointOnEllipsoid(
  point: ReadonlyVector,
  a: number,
  b: number,
  c: number,
  out: Vector,
): number {
  const altitude = altitudeOver(point, locateNearPoint(point, a, b, c));
  copyVector(near, out);
  return altitude;
}

/**
 * Writes the state of the point of an ellipsoid that is nearest to a moving one, and `[altitude,
 * rate]`. Returns whether the rates exist, which they do where one point is nearest. SPICE: `dnearp`.
 */
export function nearestPointState(
  state: ReadonlyVector,
  a: number,
  b: number,
  c: number,
  out: Vector,
  altitude: Vector,
): boolean {
  const shift = locateNearPoint(state, a, b, c);
  const height = altitudeOver(state, shift);
  const vx = state[3];
  const vy = state[4];
  const vz = state[5];
  const n = ellipsoidNormal(a, b, c, near, normal);
  if (shift === 0) {
    setState(near[0], near[1], near[2], 0, 0, 0, out);
  } else {
    const least = Math.min(a, b, c);
    const gx = gain(a / least, shift);
    const gy = gain(b / least, shift);
    const gz = gain(c / least, shift);
    // The multiplier changes at whatever rate keeps the near point on the surface.
    const lift =
      (gx * n[0] * vx + gy * n[1] * vy + gz * n[2] * vz) /
      (gx * n[0] * n[0] + gy * n[1] * n[1] + gz * n[2] * n[2]);
    setState(
      near[0],
      near[1],
      near[2],
      gx * (vx - lift * n[0]),
      gy * (vy - lift * n[1]),
      gz * (vz - lift * n[2]),
      out,
    );
  }
  altitude[0] = height;
  altitude[1] = vx * n[0] + vy * n[1] + vz * n[2];
  return shift !== 0;
}

/** The ratio of a coordinate of the near point to that of the point. */
function gain(axis: number, shift: number): number {
  return (axis * axis) / ((axis - 1) * (axis + 1) + shift);
}

/**
 * Writes the point of an ellipsoid that is nearest to a line, and returns the distance between them.
 * Where they meet, that is an intercept and zero. SPICE: `npedln`.
 */
export function nearestEllipsoidPointToLine(
  a: number,
  b: number,
  c: number,
  point: ReadonlyVector,
  direction: ReadonlyVector,
  out: Vector,
): number {
  if (isZeroVector(direction)) throw zeroVector("line's direction");
  requireSemiAxes(a, b, c, 'SPICE(INVALIDAXISLENGTH)');
  requireComparableAxes(a, b, c);
  if (
    intersectRayEllipsoid(point, direction, a, b, c, near) ||
    intersectRayEllipsoid(point, negateVector(direction, along), a, b, c, near)
  ) {
    copyVector(near, out);
    return 0;
  }

  // Seen along the line, the ellipsoid is an ellipse and the line is a point.
  completeBasis(along, across, up);
  const scale = Math.max(a, b, c);
  setVector((a / scale) * across[0], (b / scale) * across[1], (c / scale) * across[2], near);
  setVector((a / scale) * up[0], (b / scale) * up[1], (c / scale) * up[2], normal);
  outline[0] = dot(near, near);
  outline[1] = dot(near, normal);
  outline[3] = dot(normal, normal);
  diagonalizeSymmetric2x2(outline, outline, turn);
  combineVectors(turn[0], across, turn[2], up, along);
  combineVectors(turn[1], across, turn[3], up, up);
  const x = dot(point, along) / scale;
  const y = dot(point, up) / scale;

  const least = Math.min(outline[0], outline[3]);
  if (!(least > 0))
    throw badSemiAxes(
      a,
      b,
      c,
      'SPICE(DEGENERATECASE)',
      'seen along the line, the ellipsoid is too thin to compute with',
    );
  const dx = outline[0] - least;
  const dy = outline[3] - least;
  const shift = solveShift(
    Math.sqrt(outline[0]) * x,
    Math.sqrt(outline[3]) * y,
    0,
    dx,
    dy,
    0,
    near,
  );
  // The ellipse's normal at its nearest point is the ellipsoid's too.
  combineVectors(x / (dx + shift), along, y / (dy + shift), up, normal);
  ellipsoidPointWithNormal(a, b, c, normal, out);
  return scale * Math.max(0, shift - least) * norm(normal);
}
