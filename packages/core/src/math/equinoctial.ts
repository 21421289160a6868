// Broucke and Cefola's equinoctial elements (1972), with a steadily turning node and periapsis.

import { SpiceError } from '../errors/spice-error';
import { TWO_PI } from './constants';
import type { ReadonlyVector, Vector } from './types';
import { joinState } from './vector-rates';
import { combineVectors, setVector } from './vectors';
import { setMatrix } from './matrices';
import { multiplyMatrixVector } from './matrix-vector';

const LARGEST_ECCENTRICITY = 0.9;

const f = new Float64Array(3);
const g = new Float64Array(3);
const position = new Float64Array(3);
const velocity = new Float64Array(3);
const toInertial = new Float64Array(9);

function requireEllipse(axis: number, eccentricity: number): void {
  if (axis <= 0) {
    throw new SpiceError(
      'SPICE(BADSEMIAXIS)',
      `The semi-major axis is ${axis}; it must be positive.`,
    );
  }
  if (eccentricity > LARGEST_ECCENTRICITY) {
    throw new SpiceError(
      'SPICE(ECCOUTOFRANGE)',
      `The elements h and k give an eccentricity of ${eccentricity}; it must be at most ${LARGEST_ECCENTRICITY}.`,
    );
  }
}

/** Solves `mean = F + h cos F - k sin F` by Newton's method, from Danby's starting value. */
function eccentricLongitude(mean: number, h: number, k: number, eccentricity: number): number {
  const cos = Math.cos(mean);
  const sin = Math.sin(mean);
  const eCos = k * cos + h * sin;
  const eSin = k * sin - h * cos;
  let lead = 0.85 * eccentricity * Math.sign(eSin);
  for (let i = 0, step = 1; i < 50 && Math.abs(step) > 1e-10; i++) {
    const cosLead = Math.cos(lead);
    const sinLead = Math.sin(lead);
    step = (lead - eSin * cosLead - eCos * sinLead) / (1 + eSin * sinLead - eCos * cosLead);
    lead -= step;
  }
  return mean + lead;
}

/**
 * The inertial state at `et` from `[a, h, k, mean longitude, p, q]` at `epoch`, followed by the rates
 * of the longitude of periapsis, the mean longitude and the node. They refer to the equator whose
 * pole is at `poleRa` and `poleDec`. SPICE: `eqncpv`.
 */
export function equinoctialElementsToState(
  et: number,
  epoch: number,
  elements: ReadonlyVector,
  poleRa: number,
  poleDec: number,
  out: Vector,
): Vector {
  const axis = elements[0];
  const eccentricity = Math.sqrt(elements[1] * elements[1] + elements[2] * elements[2]);
  requireEllipse(axis, eccentricity);
  const dt = et - epoch;
  const apseRate = elements[6];
  const meanRate = elements[7];
  const nodeRate = elements[8];

  const cosApse = Math.cos(apseRate * dt);
  const sinApse = Math.sin(apseRate * dt);
  const h = elements[1] * cosApse + elements[2] * sinApse;
  const k = elements[2] * cosApse - elements[1] * sinApse;
  const cosNode = Math.cos(nodeRate * dt);
  const sinNode = Math.sin(nodeRate * dt);
  const p = elements[4] * cosNode + elements[5] * sinNode;
  const q = elements[5] * cosNode - elements[4] * sinNode;
  const scale = 1 / (1 + p * p + q * q);
  setVector((1 - p * p + q * q) * scale, 2 * p * q * scale, -2 * p * scale, f);
  setVector(2 * p * q * scale, (1 + p * p - q * q) * scale, 2 * q * scale, g);

  const longitude = eccentricLongitude(
    elements[3] + ((meanRate * dt) % TWO_PI),
    h,
    k,
    eccentricity,
  );
  const cos = Math.cos(longitude);
  const sin = Math.sin(longitude);
  const b = 1 / (1 + Math.sqrt(1 - h * h - k * k));
  const x = axis * ((1 - h * h * b) * cos + (h * k * b * sin - k));
  const y = axis * ((1 - k * k * b) * sin + (h * k * b * cos - h));
  combineVectors(x, f, y, g, position);

  // The motion along the ellipse, the ellipse's turn in its plane, and the plane's turn about the pole.
  const eCos = h * sin + k * cos;
  const speed = ((meanRate - apseRate) * axis) / (1 - eCos);
  const turn = apseRate - nodeRate;
  combineVectors(
    speed * (h * b * eCos - sin) - turn * y,
    f,
    speed * (cos - k * b * eCos) + turn * x,
    g,
    velocity,
  );
  velocity[0] -= nodeRate * position[1];
  velocity[1] += nodeRate * position[0];

  const cosRa = Math.cos(poleRa);
  const sinRa = Math.sin(poleRa);
  const cosDec = Math.cos(poleDec);
  const sinDec = Math.sin(poleDec);
  // prettier-ignore
  setMatrix(
    -sinRa, -cosRa * sinDec, cosRa * cosDec,
    cosRa, -sinRa * sinDec, sinRa * cosDec,
    0, cosDec, sinDec,
    toInertial,
  );
  multiplyMatrixVector(toInertial, position, position);
  return joinState(position, multiplyMatrixVector(toInertial, velocity, velocity), out);
}
