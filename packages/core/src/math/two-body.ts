// Kepler's problem in universal variables, one form for every conic (Danby, 1988, chapter 6).

import { SpiceError } from '../errors/spice-error';
import { TWO_PI } from './constants';
import type { ReadonlyVector, Vector } from './types';
import { setState, velocityOf } from './vector-rates';
import { cross, dot, isZeroVector, norm } from './vectors';

/** The hyperbolic anomaly beyond which cosh overflows. */
const LARGEST_ANOMALY = 700;

/** Enough for bisection alone to narrow any bracket to one double. */
const MOST_ITERATIONS = 2200;

const velocity = new Float64Array(3);
const momentum = new Float64Array(3);
const universal = new Float64Array(4);

/** Sets `universal[k]` to `s^k c_k(beta s²)`, where `c_k` are Stumpff's functions. */
function evaluateUniversalFunctions(beta: number, s: number): void {
  const z = beta * s * s;
  let c0, c1, c2, c3;
  if (Math.abs(z) > 1) {
    const angle = Math.sqrt(Math.abs(z));
    c0 = z > 0 ? Math.cos(angle) : Math.cosh(angle);
    c1 = (z > 0 ? Math.sin(angle) : Math.sinh(angle)) / angle;
    c2 = (1 - c0) / z;
    c3 = (1 - c1) / z;
  } else {
    c2 = c3 = 1;
    for (let k = 18; k > 2; k -= 2) {
      c2 = 1 - (z / (k * (k - 1))) * c2;
      c3 = 1 - (z / (k * (k + 1))) * c3;
    }
    c2 /= 2;
    c3 /= 6;
    c0 = 1 - z * c2;
    c1 = 1 - z * c3;
  }
  universal[0] = c0;
  universal[1] = s * c1;
  universal[2] = s * s * c2;
  universal[3] = s * s * s * c3;
}

/**
 * Solves Kepler's equation for the universal anomaly between 0 and `limit`, by Halley's method held
 * within a bracket, and leaves `universal` at the solution. Returns whether there is one.
 */
function solveKepler(
  gm: number,
  radius: number,
  radial: number,
  beta: number,
  dt: number,
  limit: number,
): boolean {
  const g = universal;
  let low = Math.min(0, limit);
  let high = Math.max(0, limit);
  let s = Math.abs(dt / radius) < Math.abs(limit) ? dt / radius : limit / 2;
  let lastStep = 2 * (high - low);
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    evaluateUniversalFunctions(beta, s);
    const excess = radius * g[1] + radial * g[2] + gm * g[3] - dt;
    if (excess === 0) return true;
    // An overflow means that `s` is too far from zero.
    if (Number.isFinite(excess) ? excess > 0 : s > 0) high = s;
    else low = s;
    const slope = radius * g[0] + radial * g[1] + gm * g[2];
    const curvature = radial * g[0] + (gm - beta * radius) * g[1];
    const newton = excess / slope;
    let step = newton / Math.max(0.5, 1 - (0.5 * newton * curvature) / slope);
    if (Math.abs(newton) <= 1e-9 * Math.abs(s) && slope < Infinity) {
      evaluateUniversalFunctions(beta, s - step);
      return true;
    }
    if (!(s - step > low && s - step < high && Math.abs(step) < lastStep / 2)) {
      step = s - (low + high) / 2;
    }
    if (step === 0) break;
    s -= step;
    lastStep = Math.abs(step);
  }
  return false;
}

export function requirePositiveMass(gm: number): void {
  if (gm > 0) return;
  throw new SpiceError(
    'SPICE(NONPOSITIVEMASS)',
    `The gravitational parameter is ${gm}; it must be positive.`,
  );
}

function notAnOrbit(state: ReadonlyVector): SpiceError {
  if (isZeroVector(state))
    return new SpiceError('SPICE(ZEROPOSITION)', 'The position is zero, so there is no orbit.');
  if (isZeroVector(velocity))
    return new SpiceError('SPICE(ZEROVELOCITY)', 'The velocity is zero, so the path is no conic.');
  return new SpiceError(
    'SPICE(NONCONICMOTION)',
    'The position and velocity are parallel, so the path is no conic.',
  );
}

/** The state `dt` later, under the gravity `gm` of a point mass at the origin. SPICE: `prop2b`. */
export function propagateTwoBody(
  gm: number,
  state: ReadonlyVector,
  dt: number,
  out: Vector,
): Vector {
  requirePositiveMass(gm);
  cross(state, velocityOf(state, velocity), momentum);
  const semiLatusRectum = dot(momentum, momentum) / gm;
  if (semiLatusRectum === 0) throw notAnOrbit(state);

  const radius = norm(state);
  const radial = dot(state, velocity);
  const beta = (2 * gm) / radius - dot(velocity, velocity);
  const rootBeta = Math.sqrt(Math.abs(beta));
  const elapsed = beta > 0 ? dt % ((TWO_PI * gm) / (beta * rootBeta)) : dt;
  // Time runs at `r` per unit of anomaly, and `r` is above half the periapsis distance.
  const eccentricity = Math.sqrt(Math.max(0, 1 - (beta * semiLatusRectum) / gm));
  const limit = Math.min(
    (2 * Math.abs(elapsed) * (1 + eccentricity)) / semiLatusRectum,
    (beta > 0 ? 2 * TWO_PI : LARGEST_ANOMALY) / rootBeta,
  );
  if (!solveKepler(gm, radius, radial, beta, elapsed, elapsed < 0 ? -limit : limit)) {
    throw new SpiceError(
      'SPICE(DTOUTOFRANGE)',
      `The orbit cannot be followed for ${dt} s: the numbers are out of range.`,
    );
  }

  const u = universal;
  const newRadius = radius * u[0] + radial * u[1] + gm * u[2];
  const f = 1 - (gm * u[2]) / radius;
  const g = radius * u[1] + radial * u[2];
  const fRate = -(gm / radius) * (u[1] / newRadius);
  const gRate = (radius * u[0] + radial * u[1]) / newRadius;
  return setState(
    f * state[0] + g * state[3],
    f * state[1] + g * state[4],
    f * state[2] + g * state[5],
    fRate * state[0] + gRate * state[3],
    fRate * state[1] + gRate * state[4],
    fRate * state[2] + gRate * state[5],
    out,
  );
}
