import { SpiceError } from '../errors/spice-error';
import { SPEED_OF_LIGHT } from '../math/constants';
import type { ReadonlyVector } from '../math/types';
import { magnitude } from '../math/magnitude';
import type { Correction } from './correction';
import type { Motion } from './motion';

// A sighting is a state followed by these. In one array, no double is boxed between calls.
export const LIGHT_TIME = 6;
export const LIGHT_TIME_RATE = 7;
export const TARGET_EPOCH = 8;

export function createSighting(): Float64Array {
  return new Float64Array(9);
}

/** SPICE converges a position in just so many iterations, and a state until its light time settles. */
const POSITION_ITERATIONS = 3;
const MAX_ITERATIONS = 5;

/** A change of light time below this share of the epoch is lost in the epoch's rounding. */
const CONVERGENCE = 1e-17;

/** Beyond this share of the speed of light, the rate of the light time has no digits left. */
const MAX_RADIAL_SPEED = 1 - 1e-10;

/**
 * Writes the position of `target` less `observer`, with the light time. Both are barycentric.
 * With `asInState` it is the very position that `sightState` gives.
 */
export function sightPosition(
  target: Motion,
  et: number,
  correction: Correction,
  observer: ReadonlyVector,
  out: Float64Array,
  asInState = false,
): void {
  target.position(et, out);
  subtractObserver(observer, out);
  out[TARGET_EPOCH] = et;
  const toConverge = asInState ? MAX_ITERATIONS : POSITION_ITERATIONS;
  const iterations = correction.sign === 0 ? 0 : correction.converged ? toConverge : 1;
  for (let i = 0; i < iterations; i++) {
    const previous = out[LIGHT_TIME];
    const epoch = et + correction.sign * previous;
    if (epoch === out[TARGET_EPOCH]) return;
    target.position(epoch, out);
    subtractObserver(observer, out);
    out[TARGET_EPOCH] = epoch;
    if (
      asInState &&
      Math.abs(out[LIGHT_TIME] - previous) <= CONVERGENCE * Math.max(1, Math.abs(epoch))
    )
      return;
  }
}

/** Like `sightPosition`, with the derivatives of the position and of the light time. */
export function sightState(
  target: Motion,
  et: number,
  correction: Correction,
  observer: ReadonlyVector,
  out: Float64Array,
): void {
  const { sign } = correction;
  // The iteration needs positions alone, so the state is evaluated just once, at its end.
  if (correction.converged) {
    sightPosition(target, et, correction, observer, out, true);
  } else if (sign === 0) {
    out[TARGET_EPOCH] = et;
  } else {
    target.position(et, out);
    subtractObserver(observer, out);
    out[TARGET_EPOCH] = et + sign * out[LIGHT_TIME];
  }
  target.state(out[TARGET_EPOCH], out);
  subtractObserver(observer, out);
  const rate = lightTimeRate(sign, observer, out);
  const clockRate = 1 + sign * rate;
  for (let k = 3; k < 6; k++) out[k] = clockRate * out[k] - observer[k];
  out[LIGHT_TIME_RATE] = rate;
}

function subtractObserver(observer: ReadonlyVector, out: Float64Array): void {
  out[0] -= observer[0];
  out[1] -= observer[1];
  out[2] -= observer[2];
  out[LIGHT_TIME] = magnitude(out[0], out[1], out[2]) / SPEED_OF_LIGHT;
}

/** From the relative position and the target's barycentric velocity. See abcorr.req. */
function lightTimeRate(sign: number, observer: ReadonlyVector, sighting: Float64Array): number {
  if (sighting[LIGHT_TIME] === 0) return 0;
  let relative = 0;
  let barycentric = 0;
  for (let k = 0; k < 3; k++) {
    relative += sighting[k] * (sighting[k + 3] - observer[k + 3]);
    barycentric += sighting[k] * sighting[k + 3];
  }
  const scale = 1 / (SPEED_OF_LIGHT * magnitude(sighting[0], sighting[1], sighting[2]));
  const radialSpeed = sign * barycentric * scale;
  if (radialSpeed > MAX_RADIAL_SPEED) throw fasterThanLight();
  return (scale * relative) / (1 - radialSpeed);
}

function fasterThanLight(): SpiceError {
  return new SpiceError(
    'SPICE(DIVIDEBYZERO)',
    'the target moves along the line of sight at the speed of light or more. Check its ephemeris.',
  );
}
