// A state is a 3-vector followed by its derivative. These carry the derivative through an operation.

import { SpiceError } from '../errors/spice-error';
import { MAX_DOUBLE } from './constants';
import { scaleVectorN } from './general-vectors';
import { largestOf, scaledMagnitude } from './magnitude';
import type { ReadonlyVector, Vector } from './types';
import { cross, dot, norm, perpendicular, scaleVector, setVector } from './vectors';

const direction = new Float64Array(3);
const rate = new Float64Array(3);
const first = new Float64Array(6);
const second = new Float64Array(6);

/** The state with the given components. */
export function setState(
  x: number,
  y: number,
  z: number,
  vx: number,
  vy: number,
  vz: number,
  out: Vector,
): Vector {
  out[3] = vx;
  out[4] = vy;
  out[5] = vz;
  return setVector(x, y, z, out);
}

/** The last three elements of a state. */
export function velocityOf(state: ReadonlyVector, out: Vector): Vector {
  return setVector(state[3], state[4], state[5], out);
}

/** The state made of two 3-vectors. */
export function joinState(position: ReadonlyVector, velocity: ReadonlyVector, out: Vector): Vector {
  return setState(
    position[0],
    position[1],
    position[2],
    velocity[0],
    velocity[1],
    velocity[2],
    out,
  );
}

/** The derivative of the dot product of two states' positions. SPICE: `dvdot`. */
export function dotRate(a: ReadonlyVector, b: ReadonlyVector): number {
  return a[0] * b[3] + a[1] * b[4] + a[2] * b[5] + a[3] * b[0] + a[4] * b[1] + a[5] * b[2];
}

/** Sets `direction` and returns the length. Rates magnify their last digits, so both are CSPICE's. */
function findDirection(state: ReadonlyVector): number {
  const length = scaledMagnitude(state[0], state[1], state[2]);
  if (length === 0) setVector(0, 0, 0, direction);
  else setVector(state[0] / length, state[1] / length, state[2] / length, direction);
  return length;
}

function reciprocal(length: number): number {
  return Math.min(1 / length, MAX_DOUBLE);
}

/** The derivative of the length of a state's position; zero at the origin. SPICE: `dvnorm`. */
export function normRate(state: ReadonlyVector): number {
  findDirection(state);
  return dot(velocityOf(state, rate), direction);
}

/** The cross product of two states' positions, and its derivative. SPICE: `dvcrss`. */
export function crossState(a: ReadonlyVector, b: ReadonlyVector, out: Vector): Vector {
  const vx = a[4] * b[2] - a[5] * b[1] + (a[1] * b[5] - a[2] * b[4]);
  const vy = a[5] * b[0] - a[3] * b[2] + (a[2] * b[3] - a[0] * b[5]);
  const vz = a[3] * b[1] - a[4] * b[0] + (a[0] * b[4] - a[1] * b[3]);
  cross(a, b, direction);
  return setState(direction[0], direction[1], direction[2], vx, vy, vz, out);
}

/** The unit vector along a state's position, and its derivative. SPICE: `dvhat`. */
export function unitState(state: ReadonlyVector, out: Vector): Vector {
  const length = findDirection(state);
  velocityOf(state, rate);
  if (length !== 0) {
    perpendicular(rate, direction, rate);
    scaleVector(reciprocal(length), rate, rate);
  }
  return joinState(direction, rate, out);
}

/** A state scaled to keep products of its position within range. */
function rescale(state: ReadonlyVector, out: Vector): Vector {
  return scaleVectorN(reciprocal(largestOf(state[0], state[1], state[2]) || 1), state, 6, out);
}

/** The unit cross product of two states' positions, and its derivative. SPICE: `ducrss`. */
export function unitCrossState(a: ReadonlyVector, b: ReadonlyVector, out: Vector): Vector {
  return unitState(crossState(rescale(a, first), rescale(b, second), first), out);
}

/** The derivative of the angle between two states' positions; zero if parallel. SPICE: `dvsep`. */
export function separationRate(a: ReadonlyVector, b: ReadonlyVector): number {
  unitState(a, first);
  unitState(b, second);
  const sine = norm(cross(first, second, direction));
  if (sine === 0) return 0;
  const result = -dotRate(first, second) / sine;
  if (Math.abs(result) === Infinity) {
    throw new SpiceError(
      'SPICE(NUMERICOVERFLOW)',
      'The angle between the two positions changes too fast for a double to hold its rate.',
    );
  }
  return result;
}
