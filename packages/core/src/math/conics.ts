// Conic elements are [periapsis distance, eccentricity, inclination, longitude of the ascending
// node, argument of periapsis, mean anomaly, epoch, gravitational parameter].

import { SpiceError } from '../errors/spice-error';
import { PI, TWO_PI } from './constants';
import { positiveAngle } from './coordinates';
import { magnitude } from './magnitude';
import { propagateTwoBody, requirePositiveMass } from './two-body';
import type { ReadonlyVector, Vector } from './types';
import { setState, velocityOf } from './vector-rates';
import {
  combineVectors,
  cross,
  dot,
  isZeroVector,
  norm,
  scaleVector,
  setVector,
  unitCross,
  unitVector,
} from './vectors';

/** NAIF takes an eccentricity this near 1, or an inclination this near 0 or π, to be exactly so. */
const SNAP = 1e-10;

const atPeriapsis = new Float64Array(6);
const velocity = new Float64Array(3);
const momentum = new Float64Array(3);
const node = new Float64Array(3);
const apse = new Float64Array(3);
const ahead = new Float64Array(3);

function requireConic(periapsis: number, eccentricity: number, gm: number): void {
  if (eccentricity < 0) {
    throw new SpiceError(
      'SPICE(BADECCENTRICITY)',
      `The eccentricity is ${eccentricity}; it cannot be negative.`,
    );
  }
  if (periapsis <= 0) {
    throw new SpiceError(
      'SPICE(BADPERIAPSEVALUE)',
      `The periapsis distance is ${periapsis}; it must be positive.`,
    );
  }
  if (gm <= 0) {
    throw new SpiceError(
      'SPICE(BADGM)',
      `The gravitational parameter is ${gm}; it must be positive.`,
    );
  }
}

function meanMotion(periapsis: number, eccentricity: number, gm: number): number {
  if (eccentricity === 1) return Math.sqrt(gm / (2 * periapsis)) / periapsis;
  const inverseAxis = Math.abs(1 - eccentricity) / periapsis;
  return Math.sqrt(gm * inverseAxis) * inverseAxis;
}

/** The state at `et` on the orbit that eight conic elements describe. SPICE: `conics`. */
export function conicElementsToState(elements: ReadonlyVector, et: number, out: Vector): Vector {
  const periapsis = elements[0];
  const eccentricity = elements[1];
  const gm = elements[7];
  requireConic(periapsis, eccentricity, gm);
  const cosTilt = Math.cos(elements[2]);
  const sinTilt = Math.sin(elements[2]);
  const cosNode = Math.cos(elements[3]);
  const sinNode = Math.sin(elements[3]);
  const cosApse = Math.cos(elements[4]);
  const sinApse = Math.sin(elements[4]);
  const speed = Math.sqrt((gm * (1 + eccentricity)) / periapsis);
  setState(
    periapsis * (cosNode * cosApse - sinNode * cosTilt * sinApse),
    periapsis * (sinNode * cosApse + cosNode * cosTilt * sinApse),
    periapsis * (sinTilt * sinApse),
    speed * (-cosNode * sinApse - sinNode * cosTilt * cosApse),
    speed * (-sinNode * sinApse + cosNode * cosTilt * cosApse),
    speed * (sinTilt * cosApse),
    atPeriapsis,
  );
  const motion = meanMotion(periapsis, eccentricity, gm);
  const elapsed = et - elements[6] + elements[5] / motion;
  return propagateTwoBody(
    gm,
    atPeriapsis,
    eccentricity < 1 ? elapsed % (TWO_PI / motion) : elapsed,
    out,
  );
}

/** The angle from the unit vector `from` to `to`, in the sense of the orbit, from -π to π. */
function angleInOrbit(from: ReadonlyVector, to: ReadonlyVector): number {
  return Math.atan2(dot(to, unitCross(momentum, from, ahead)), dot(to, from));
}

/** `distance` is in units of the periapsis distance. */
function meanAnomaly(trueAnomaly: number, eccentricity: number, distance: number): number {
  if (eccentricity === 1) {
    const tangent = Math.tan(trueAnomaly / 2);
    return tangent + (tangent * tangent * tangent) / 3;
  }
  // The sine of the eccentric anomaly, or the sinh of the hyperbolic one.
  const sine =
    distance * Math.sqrt(Math.abs(1 - eccentricity) / (1 + eccentricity)) * Math.sin(trueAnomaly);
  if (eccentricity > 1) return eccentricity * sine - Math.asinh(sine);
  const cosTrue = Math.cos(trueAnomaly);
  const anomaly = Math.atan2(sine, (eccentricity + cosTrue) / (1 + eccentricity * cosTrue));
  return positiveAngle(anomaly - eccentricity * Math.sin(anomaly));
}

/** Writes the eight conic elements, and returns the true anomaly. */
function findElements(state: ReadonlyVector, et: number, gm: number, out: Vector): number {
  requirePositiveMass(gm);
  if (isZeroVector(cross(state, velocityOf(state, velocity), momentum))) {
    throw new SpiceError(
      'SPICE(DEGENERATECASE)',
      'The position and velocity are parallel, or one is zero, so the path is no conic.',
    );
  }
  const radius = norm(state);
  combineVectors(
    dot(velocity, velocity) - gm / radius,
    state,
    -dot(state, velocity),
    velocity,
    apse,
  );
  let eccentricity = norm(scaleVector(1 / gm, apse, apse));
  if (Math.abs(eccentricity - 1) <= SNAP) eccentricity = 1;
  const periapsis = dot(momentum, momentum) / gm / (1 + eccentricity);

  let inclination = Math.atan2(magnitude(momentum[0], momentum[1], 0), momentum[2]);
  if (inclination < SNAP || PI - inclination < SNAP) {
    inclination = inclination < SNAP ? 0 : PI;
    setVector(1, 0, 0, node);
  } else {
    unitVector(setVector(-momentum[1], momentum[0], 0, node), node);
  }
  unitVector(eccentricity === 0 ? node : apse, apse);
  const trueAnomaly = angleInOrbit(apse, state);

  out[0] = periapsis;
  out[1] = eccentricity;
  out[2] = inclination;
  out[3] = positiveAngle(Math.atan2(node[1], node[0]));
  out[4] = eccentricity === 0 ? 0 : positiveAngle(angleInOrbit(node, apse));
  out[5] = meanAnomaly(trueAnomaly, eccentricity, radius / periapsis);
  out[6] = et;
  out[7] = gm;
  return trueAnomaly;
}

/** The eight conic elements of the orbit through `state` at `et`. SPICE: `oscelt`. */
export function stateToConicElements(
  state: ReadonlyVector,
  et: number,
  gm: number,
  out: Vector,
): Vector {
  findElements(state, et, gm, out);
  return out;
}

/**
 * The eight conic elements, then the true anomaly, the semi-major axis and the period. The last two
 * are zero where the orbit has none. SPICE: `oscltx`.
 */
export function stateToExtendedElements(
  state: ReadonlyVector,
  et: number,
  gm: number,
  out: Vector,
): Vector {
  out[8] = positiveAngle(findElements(state, et, gm, out));
  const axis = out[0] / (1 - out[1]);
  const period = TWO_PI * axis * Math.sqrt(axis / gm);
  out[9] = Number.isFinite(axis) ? axis : 0;
  out[10] = Number.isFinite(period) ? period : 0;
  return out;
}
