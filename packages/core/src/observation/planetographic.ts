// Planetographic coordinates are geodetic ones, with longitude counted against the body's spin.

import { describeBody } from '../bodies/body-names';
import { resolveBody, type NameOrCode } from '../ephemeris/state-query';
import { SpiceError } from '../errors/spice-error';
import {
  geodeticToRectangular,
  geodeticToRectangularJacobian,
  rectangularToGeodetic,
  rectangularToGeodeticJacobian,
} from '../geometry/geodetic';
import type { Context } from '../kernels/context';
import { poolNumbers, poolStrings } from '../kernels/pool-values';
import { positiveAngle } from '../math/coordinates';
import type { Matrix, ReadonlyVector, Vector } from '../math/types';
import { chooseKeyword, SUN } from './names';
import { recentlyResolved } from './recent';

/** The Earth, the Moon and the Sun, whose longitudes run east by tradition. */
const EASTWARD_BODIES = [399, 301, SUN];

/** The rate of a body's prime meridian, which is negative where its spin is retrograde. */
export function spinRate(context: Context, body: number): number | undefined {
  return poolNumbers(context, `BODY${body}_PM`)?.[1];
}

/** 1 where a body's planetographic longitude runs east, and -1 where it runs west. */
export const longitudeSense = recentlyResolved((context: Context, body: NameOrCode): number => {
  const code = resolveBody(context, body, 'body');
  const name = `BODY${code}_PGR_POSITIVE_LON`;
  const stated = poolStrings(context, name)?.[0];
  if (stated !== undefined) {
    const way = chooseKeyword(
      stated,
      ['EAST', 'WEST'],
      `a value of ${name}`,
      'SPICE(INVALIDOPTION)',
    );
    return way === 'EAST' ? 1 : -1;
  }
  if (EASTWARD_BODIES.includes(code)) return 1;
  const rate = spinRate(context, code);
  if (rate !== undefined) return rate < 0 ? 1 : -1;
  throw new SpiceError(
    'SPICE(MISSINGDATA)',
    `no loaded kernel says which way ${describeBody(context, code)} spins. ` +
      `Load a text PCK with BODY${code}_PM, or set ${name}.`,
  );
});

/** The point with given planetographic coordinates. SPICE: `pgrrec`. */
export function planetographicToRectangular(
  context: Context,
  body: NameOrCode,
  lon: number,
  lat: number,
  altitude: number,
  radius: number,
  flattening: number,
  out: Vector,
): Vector {
  const east = longitudeSense(context, body) * lon;
  return geodeticToRectangular(east, lat, altitude, radius, flattening, out);
}

/** `[lon, lat, altitude]` of a point, with a longitude from 0 to 2π. SPICE: `recpgr`. */
export function rectangularToPlanetographic(
  context: Context,
  body: NameOrCode,
  point: ReadonlyVector,
  radius: number,
  flattening: number,
  out: Vector,
): Vector {
  const sense = longitudeSense(context, body);
  rectangularToGeodetic(point, radius, flattening, out);
  out[0] = positiveAngle(sense * out[0]);
  return out;
}

/** The geodetic Jacobians have another name for this failure. */
function requireRadius(radius: number): void {
  if (radius > 0) return;
  throw new SpiceError(
    'SPICE(VALUEOUTOFRANGE)',
    `the equatorial radius is ${radius}; it must be positive.`,
  );
}

/** The derivative of `planetographicToRectangular`. SPICE: `drdpgr`. */
export function planetographicToRectangularJacobian(
  context: Context,
  body: NameOrCode,
  lon: number,
  lat: number,
  altitude: number,
  radius: number,
  flattening: number,
  out: Matrix,
): Matrix {
  const sense = longitudeSense(context, body);
  requireRadius(radius);
  geodeticToRectangularJacobian(sense * lon, lat, altitude, radius, flattening, out);
  for (let row = 0; row < 3; row++) out[3 * row] *= sense;
  return out;
}

/** The derivative of `rectangularToPlanetographic`. SPICE: `dpgrdr`. */
export function rectangularToPlanetographicJacobian(
  context: Context,
  body: NameOrCode,
  x: number,
  y: number,
  z: number,
  radius: number,
  flattening: number,
  out: Matrix,
): Matrix {
  const sense = longitudeSense(context, body);
  requireRadius(radius);
  rectangularToGeodeticJacobian(x, y, z, radius, flattening, out);
  for (let column = 0; column < 3; column++) out[column] *= sense;
  return out;
}
