import { SpiceError } from '../errors/spice-error';
import { SPEED_OF_LIGHT } from '../math/constants';
import type { ReadonlyVector, Vector } from '../math/types';
import { magnitude } from '../math/magnitude';

// With u the direction of the target and w the part of (observer's velocity) / c across it,
// the apparent direction is cos(phi) u + w, where sin(phi) = |w|.

/** Where an object at `position` appears to an observer with `velocity`. SPICE: `stelab`. */
export function correctForAberration(
  position: ReadonlyVector,
  velocity: ReadonlyVector,
  out: Vector,
): Vector {
  return aberratePosition(position, velocity, 0, -1, out);
}

/** Where an observer with `velocity` must aim at an object at `position`. SPICE: `stlabx`. */
export function correctForTransmission(
  position: ReadonlyVector,
  velocity: ReadonlyVector,
  out: Vector,
): Vector {
  return aberratePosition(position, velocity, 0, 1, out);
}

/** The velocity starts at `velocity[at]`, and `sign` is that of a `Correction`. */
export function aberratePosition(
  position: ReadonlyVector,
  velocity: ReadonlyVector,
  at: number,
  sign: number,
  out: Vector,
): Vector {
  const bx = (-sign * velocity[at]) / SPEED_OF_LIGHT;
  const by = (-sign * velocity[at + 1]) / SPEED_OF_LIGHT;
  const bz = (-sign * velocity[at + 2]) / SPEED_OF_LIGHT;
  if (bx * bx + by * by + bz * bz >= 1) throw tooFast();
  const x = position[0];
  const y = position[1];
  const z = position[2];
  const range = magnitude(position[0], position[1], position[2]);
  const divisor = range === 0 ? 1 : range;
  const ux = x / divisor;
  const uy = y / divisor;
  const uz = z / divisor;
  const along = bx * ux + by * uy + bz * uz;
  const wx = bx - along * ux;
  const wy = by - along * uy;
  const wz = bz - along * uz;
  const cosine = Math.sqrt(1 - (wx * wx + wy * wy + wz * wz));
  out[0] = cosine * x + range * wx;
  out[1] = cosine * y + range * wy;
  out[2] = cosine * z + range * wz;
  return out;
}

/** Corrects a position and its derivative in place, given the observer's state and acceleration. */
export function aberrateState(
  state: Float64Array,
  observer: ReadonlyVector,
  acceleration: ReadonlyVector,
  sign: number,
): void {
  const range = magnitude(state[0], state[1], state[2]);
  if (range === 0) return;
  const scale = -sign / SPEED_OF_LIGHT;
  let rangeRate = 0;
  let along = 0;
  let speedSquared = 0;
  for (let k = 0; k < 3; k++) {
    const u = (direction[k] = state[k] / range);
    const beta = scale * observer[k + 3];
    rangeRate += u * state[k + 3];
    along += u * beta;
    speedSquared += beta * beta;
  }
  if (speedSquared >= 1) throw tooFast();
  let alongRate = 0;
  for (let k = 0; k < 3; k++) {
    directionRate[k] = (state[k + 3] - rangeRate * direction[k]) / range;
    alongRate += scale * (acceleration[k] * direction[k] + observer[k + 3] * directionRate[k]);
  }
  let sineSquared = 0;
  let sineTimesRate = 0;
  for (let k = 0; k < 3; k++) {
    across[k] = scale * observer[k + 3] - along * direction[k];
    acrossRate[k] = scale * acceleration[k] - alongRate * direction[k] - along * directionRate[k];
    sineSquared += across[k] * across[k];
    sineTimesRate += across[k] * acrossRate[k];
  }
  const cosine = Math.sqrt(1 - sineSquared);
  const cosineRate = -sineTimesRate / cosine;
  for (let k = 0; k < 3; k++) {
    const turning = rangeRate * across[k] + range * acrossRate[k];
    // Adding the small correction whole rounds the state just once.
    state[k + 3] += (cosine - 1) * state[k + 3] + cosineRate * state[k] + turning;
    state[k] += (cosine - 1) * state[k] + range * across[k];
  }
}

const direction = new Float64Array(3);
const directionRate = new Float64Array(3);
const across = new Float64Array(3);
const acrossRate = new Float64Array(3);

function tooFast(): SpiceError {
  return new SpiceError(
    'SPICE(VALUEOUTOFRANGE)',
    "the observer's speed is that of light or more. Give its velocity in km/s.",
  );
}
