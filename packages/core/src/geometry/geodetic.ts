// Geodetic coordinates refer to a spheroid with an equatorial radius and a flattening, which is
// negative for a prolate body.

import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { polarAngle } from '../math/coordinates';
import { pointOffAxis } from '../math/jacobians';
import { magnitude } from '../math/magnitude';
import { invertOrthogonal, setMatrix } from '../math/matrices';
import type { Matrix, ReadonlyVector, Vector } from '../math/types';
import { setVector } from '../math/vectors';
import { nearestPointOnEllipsoid } from './near-point';

const scratch = new Float64Array(3);

function requireSpheroid(radius: number, flattening: number, badRadius: ShortMessage): void {
  if (!(flattening < 1)) {
    throw new SpiceError(
      'SPICE(VALUEOUTOFRANGE)',
      `The flattening is ${flattening}; it must be less than 1.`,
    );
  }
  if (!(radius > 0)) {
    throw new SpiceError(badRadius, `The equatorial radius is ${radius}; it must be positive.`);
  }
}

/** The point at a geodetic longitude, latitude and altitude. SPICE: `georec`. */
export function geodeticToRectangular(
  lon: number,
  lat: number,
  altitude: number,
  radius: number,
  flattening: number,
  out: Vector,
): Vector {
  requireSpheroid(radius, flattening, 'SPICE(VALUEOUTOFRANGE)');
  const cos = Math.cos(lat);
  const sin = Math.sin(lat);
  const ratio = 1 - flattening;
  const primeVertical = radius / magnitude(cos, ratio * sin, 0);
  const fromAxis = (primeVertical + altitude) * cos;
  return setVector(
    fromAxis * Math.cos(lon),
    fromAxis * Math.sin(lon),
    (primeVertical * ratio * ratio + altitude) * sin,
    out,
  );
}

/** Geodetic `[lon, lat, altitude]` of a point, with `lon` from -π to π. SPICE: `recgeo`. */
export function rectangularToGeodetic(
  point: ReadonlyVector,
  radius: number,
  flattening: number,
  out: Vector,
): Vector {
  requireSpheroid(radius, flattening, 'SPICE(VALUEOUTOFRANGE)');
  const lon = polarAngle(point[0], point[1]);
  const ratio = 1 - flattening;
  const altitude = nearestPointOnEllipsoid(
    point,
    radius,
    radius,
    radius - flattening * radius,
    scratch,
  );
  const lat = polarAngle(magnitude(scratch[0], scratch[1], 0) * ratio, scratch[2] / ratio);
  return setVector(lon, lat, altitude, out);
}

/** The derivative of `(x, y, z)` by geodetic `(lon, lat, altitude)`. SPICE: `drdgeo`. */
export function geodeticToRectangularJacobian(
  lon: number,
  lat: number,
  altitude: number,
  radius: number,
  flattening: number,
  out: Matrix,
): Matrix {
  requireSpheroid(radius, flattening, 'SPICE(BADRADIUS)');
  const cosLon = Math.cos(lon);
  const sinLon = Math.sin(lon);
  const cosLat = Math.cos(lat);
  const sinLat = Math.sin(lat);
  const ratio = 1 - flattening;
  const g = magnitude(cosLat, ratio * sinLat, 0);
  // The radii of the point's paths as it moves east and as it moves north.
  const east = (radius / g + altitude) * cosLat;
  const north = (radius / g) * (ratio / g) * (ratio / g) + altitude;
  // prettier-ignore
  return setMatrix(
    -east * sinLon, -north * sinLat * cosLon, cosLat * cosLon,
    east * cosLon, -north * sinLat * sinLon, cosLat * sinLon,
    0, north * cosLat, sinLat,
    out,
  );
}

/** The derivative of geodetic `(lon, lat, altitude)` by `(x, y, z)`. SPICE: `dgeodr`. */
export function rectangularToGeodeticJacobian(
  x: number,
  y: number,
  z: number,
  radius: number,
  flattening: number,
  out: Matrix,
): Matrix {
  requireSpheroid(radius, flattening, 'SPICE(BADRADIUS)');
  const at = rectangularToGeodetic(pointOffAxis(x, y, z, scratch), radius, flattening, scratch);
  geodeticToRectangularJacobian(at[0], at[1], at[2], radius, flattening, out);
  return invertOrthogonal(out, out);
}
