import { SpiceError } from '../../errors/spice-error';
import { TWO_PI } from '../../math/constants';
import type { ReadonlyVector, Vector } from '../../math/types';
import type { Edition } from './editions';
import { Geophysical, type MeanElements } from './elements';

const MAX_KEPLER_STEPS = 10;

/** Stands in for 1 + cos(i) in an orbit that is exactly retrograde. */
const SMALLEST_DIVISOR = 1.5e-12;

/** Solves Kepler's equation for E + ω, with the eccentricity vector measured from the node. */
function solveKepler(meanArgument: number, ex: number, ey: number, edition: Edition): number {
  const { keplerTolerance, longestKeplerStep } = edition;
  let argument = meanArgument;
  for (let i = 1; i < MAX_KEPLER_STEPS; i++) {
    const sine = Math.sin(argument);
    const cosine = Math.cos(argument);
    const step =
      (meanArgument - ey * cosine + ex * sine - argument) / (1 - cosine * ex - sine * ey);
    if (Math.abs(step) < keplerTolerance) break;
    argument += Math.max(-longestKeplerStep, Math.min(step, longestKeplerStep));
  }
  return argument;
}

/**
 * Adds the long-period terms of J3 and the short-period terms of J2, as they are at
 * `termsInclination`, to a mean orbit whose semi-major axis is `a` Earth radii. Writes the state in
 * km and km/s, and returns the distance in radii.
 */
export function osculatingState(
  constants: ReadonlyVector,
  orbit: MeanElements,
  a: number,
  termsInclination: number,
  edition: Edition,
  out: Vector,
): number {
  const { eccentricity: e, inclination, perigee } = orbit;
  const j2 = constants[Geophysical.j2];
  const rootGm = constants[Geophysical.rootGm];
  const sinI = Math.sin(termsInclination);
  const cosI = Math.cos(termsInclination);

  const pear = (-0.5 * (constants[Geophysical.j3] / j2) * sinI) / (a * (1 - e * e));
  const ex = e * Math.cos(perigee);
  const ey = e * Math.sin(perigee) + pear;
  const advance = (0.5 * pear * ex * (3 + 5 * cosI)) / Math.max(1 + cosI, SMALLEST_DIVISOR);
  const argument = solveKepler((orbit.meanAnomaly + perigee + advance) % TWO_PI, ex, ey, edition);

  const sine = Math.sin(argument);
  const cosine = Math.cos(argument);
  const eSinE = ex * sine - ey * cosine;
  const beta2 = 1 - (ex * ex + ey * ey);
  const p = a * beta2;
  if (p < 0) throw openOrbit();
  const beta = Math.sqrt(beta2);
  const r = a * (1 - (ex * cosine + ey * sine));
  const sinU = (a / r) * (sine - ey - (ex * eSinE) / (1 + beta));
  const cosU = (a / r) * (cosine - ex + (ey * eSinE) / (1 + beta));
  const sin2U = 2 * cosU * sinU;
  const cos2U = 1 - 2 * sinU * sinU;

  const k1 = (0.5 * j2) / p;
  const k2 = k1 / p;
  const kRate = (orbit.meanMotion * k1) / rootGm;
  const sinI2 = 1 - cosI * cosI;
  const polar = 3 * cosI * cosI - 1;
  const distance = r * (1 - 1.5 * k2 * beta * polar) + 0.5 * k1 * sinI2 * cos2U;
  const radialSpeed = (Math.sqrt(a) * eSinE) / r - kRate * sinI2 * sin2U;
  const crossSpeed = Math.sqrt(p) / r + kRate * (sinI2 * cos2U + 1.5 * polar);
  const u = Math.atan2(sinU, cosU) - 0.25 * k2 * (7 * cosI * cosI - 1) * sin2U;
  const node = orbit.node + 1.5 * k2 * cosI * sin2U;
  const tilt = inclination + 1.5 * k2 * cosI * sinI * cos2U;

  const km = constants[Geophysical.radius];
  const kmPerSecond = (km * rootGm) / 60;
  const alongNode = Math.cos(u);
  const pastNode = Math.sin(u);
  const rise = Math.sin(tilt);
  const level = Math.cos(tilt);
  const cosNode = Math.cos(node);
  const sinNode = Math.sin(node);
  for (let k = 0; k < 3; k++) {
    const toNode = k === 0 ? cosNode : k === 1 ? sinNode : 0;
    const toApex = k === 0 ? -sinNode * level : k === 1 ? cosNode * level : rise;
    const outward = toApex * pastNode + toNode * alongNode;
    const forward = toApex * alongNode - toNode * pastNode;
    out[k] = distance * outward * km;
    out[k + 3] = (radialSpeed * outward + crossSpeed * forward) * kmPerSecond;
  }
  return distance;
}

function openOrbit(): SpiceError {
  return new SpiceError(
    'SPICE(BADSEMILATUS)',
    'the perturbed orbit is no longer closed. Use elements from nearer to the epoch.',
  );
}
