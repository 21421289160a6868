// The IAU 1976 precession and the 1980 obliquity (Lieske and others 1977, A&A 58, 1).

import { RADIANS_PER_ARCSECOND, SECONDS_PER_CENTURY } from '../../math/constants';
import type { Orientation } from '../orientation';
import { nutationAngles } from './nutation';

/** Cubics in centuries from J2000, in arcseconds. */
type Cubic = readonly [number, number, number, number];

const ZETA: Cubic = [0, 2306.2181, 0.30188, 0.017998];
const THETA: Cubic = [0, 2004.3109, -0.42665, -0.041833];
const Z: Cubic = [0, 2306.2181, 1.09468, 0.018203];
const OBLIQUITY: Cubic = [84381.448, -46.815, -0.00059, 0.001813];

const angle = new Float64Array(2);
const nutation = new Float64Array(4);

function evaluate(c: Cubic, et: number, out: Float64Array): void {
  const t = et / SECONDS_PER_CENTURY;
  out[0] = (c[0] + t * (c[1] + t * (c[2] + t * c[3]))) * RADIANS_PER_ARCSECOND;
  out[1] = ((c[1] + t * (2 * c[2] + 3 * t * c[3])) * RADIANS_PER_ARCSECOND) / SECONDS_PER_CENTURY;
}

/** Writes the mean obliquity of the ecliptic and its rate. */
export function meanObliquity(et: number, out: Float64Array): void {
  evaluate(OBLIQUITY, et, out);
}

/** Turns `orientation` on from J2000 to the mean equator and equinox of date. */
export function precess(et: number, orientation: Orientation): void {
  evaluate(ZETA, et, angle);
  orientation.turn(3, -angle[0], -angle[1]);
  evaluate(THETA, et, angle);
  orientation.turn(2, angle[0], angle[1]);
  evaluate(Z, et, angle);
  orientation.turn(3, -angle[0], -angle[1]);
}

/** Turns `orientation` on from the mean equator and equinox of date to the true ones. */
export function nutate(et: number, orientation: Orientation): void {
  meanObliquity(et, angle);
  nutationAngles(et, nutation);
  orientation.turn(1, angle[0], angle[1]);
  orientation.turn(3, -nutation[0], -nutation[2]);
  orientation.turn(1, -angle[0] - nutation[1], -angle[1] - nutation[3]);
}
