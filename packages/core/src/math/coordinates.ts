import { SpiceError } from '../errors/spice-error';
import { HALF_PI, TWO_PI } from './constants';
import { magnitude } from './magnitude';
import type { ReadonlyVector, Vector } from './types';
import { setVector } from './vectors';

/** The angle of `(x, y)` from -π to π; zero at the origin, whatever the signs of its zeros. */
export function polarAngle(x: number, y: number): number {
  return x === 0 && y === 0 ? 0 : Math.atan2(y, x);
}

/** An angle between -2π and 2π, brought between 0 and 2π. */
export function positiveAngle(angle: number): number {
  return angle < 0 ? angle + TWO_PI : angle;
}

/** `[radius, lon, lat]` of a point, with `lon` from -π to π. SPICE: `reclat`. */
export function rectangularToLatitudinal(point: ReadonlyVector, out: Vector): Vector {
  const x = point[0];
  const y = point[1];
  const z = point[2];
  return setVector(magnitude(x, y, z), polarAngle(x, y), polarAngle(magnitude(x, y, 0), z), out);
}

/** The point at a radius, longitude (or right ascension) and latitude. SPICE: `latrec`, `radrec`. */
export function latitudinalToRectangular(
  radius: number,
  lon: number,
  lat: number,
  out: Vector,
): Vector {
  const cosLat = Math.cos(lat);
  return setVector(
    radius * Math.cos(lon) * cosLat,
    radius * Math.sin(lon) * cosLat,
    radius * Math.sin(lat),
    out,
  );
}

/** `[range, ra, dec]` of a point, with `ra` from 0 to 2π. SPICE: `recrad`. */
export function rectangularToRaDec(point: ReadonlyVector, out: Vector): Vector {
  rectangularToLatitudinal(point, out);
  out[1] = positiveAngle(out[1]);
  return out;
}

/** `[r, lon, z]` of a point, with `lon` from 0 to 2π. SPICE: `reccyl`. */
export function rectangularToCylindrical(point: ReadonlyVector, out: Vector): Vector {
  const x = point[0];
  const y = point[1];
  return setVector(magnitude(x, y, 0), positiveAngle(polarAngle(x, y)), point[2], out);
}

/** The point at a distance `r` from the Z axis, a longitude and a height. SPICE: `cylrec`. */
export function cylindricalToRectangular(r: number, lon: number, z: number, out: Vector): Vector {
  return setVector(r * Math.cos(lon), r * Math.sin(lon), z, out);
}

/** `[radius, colat, lon]` of a point, with `lon` from -π to π. SPICE: `recsph`. */
export function rectangularToSpherical(point: ReadonlyVector, out: Vector): Vector {
  const x = point[0];
  const y = point[1];
  const z = point[2];
  return setVector(magnitude(x, y, z), polarAngle(z, magnitude(x, y, 0)), polarAngle(x, y), out);
}

/** The point at a radius, colatitude and longitude. SPICE: `sphrec`. */
export function sphericalToRectangular(
  radius: number,
  colat: number,
  lon: number,
  out: Vector,
): Vector {
  const sinColat = Math.sin(colat);
  return setVector(
    radius * Math.cos(lon) * sinColat,
    radius * Math.sin(lon) * sinColat,
    radius * Math.cos(colat),
    out,
  );
}

/** `[r, lon, z]` from latitudinal coordinates. SPICE: `latcyl`. */
export function latitudinalToCylindrical(
  radius: number,
  lon: number,
  lat: number,
  out: Vector,
): Vector {
  return setVector(radius * Math.cos(lat), lon, radius * Math.sin(lat), out);
}

/** `[radius, colat, lon]` from latitudinal coordinates. SPICE: `latsph`. */
export function latitudinalToSpherical(
  radius: number,
  lon: number,
  lat: number,
  out: Vector,
): Vector {
  return setVector(radius, HALF_PI - lat, lon, out);
}

/** `[radius, lon, lat]` from cylindrical coordinates. SPICE: `cyllat`. */
export function cylindricalToLatitudinal(r: number, lon: number, z: number, out: Vector): Vector {
  return setVector(magnitude(r, z, 0), lon, polarAngle(r, z), out);
}

/** `[radius, colat, lon]` from cylindrical coordinates. SPICE: `cylsph`. */
export function cylindricalToSpherical(r: number, lon: number, z: number, out: Vector): Vector {
  return setVector(magnitude(r, z, 0), polarAngle(z, r), lon, out);
}

/** `[r, lon, z]` from spherical coordinates. SPICE: `sphcyl`. */
export function sphericalToCylindrical(
  radius: number,
  colat: number,
  lon: number,
  out: Vector,
): Vector {
  return setVector(radius * Math.sin(colat), lon, radius * Math.cos(colat), out);
}

/** `[radius, lon, lat]` from spherical coordinates. SPICE: `sphlat`. */
export function sphericalToLatitudinal(
  radius: number,
  colat: number,
  lon: number,
  out: Vector,
): Vector {
  return setVector(radius, lon, HALF_PI - colat, out);
}

/**
 * `[range, az, el]` of a point. Azimuth runs from 0 to 2π, counterclockwise about +Z or clockwise;
 * elevation is positive towards +Z or towards -Z. SPICE: `recazl`.
 */
export function rectangularToAzEl(
  point: ReadonlyVector,
  counterclockwise: boolean,
  towardsPlusZ: boolean,
  out: Vector,
): Vector {
  rectangularToRaDec(point, out);
  if (!counterclockwise && out[1] > 0) out[1] = TWO_PI - out[1];
  if (!towardsPlusZ && out[2] !== 0) out[2] = -out[2];
  return out;
}

/** The point at a range, azimuth and elevation, whose senses the flags give. SPICE: `azlrec`. */
export function azElToRectangular(
  range: number,
  az: number,
  el: number,
  counterclockwise: boolean,
  towardsPlusZ: boolean,
  out: Vector,
): Vector {
  return latitudinalToRectangular(range, counterclockwise ? az : -az, towardsPlusZ ? el : -el, out);
}

/** The length of the shortest arc between two points on a sphere. SPICE: `sphsd`. */
export function greatCircleDistance(
  radius: number,
  lon1: number,
  lat1: number,
  lon2: number,
  lat2: number,
): number {
  if (radius < 0) {
    throw new SpiceError(
      'SPICE(INPUTOUTOFRANGE)',
      `The radius is ${radius}; it cannot be negative.`,
    );
  }
  const sines = Math.sin(lat1) * Math.sin(lat2);
  const cosine = Math.cos(lon1 - lon2) * (Math.cos(lat1 - lat2) - sines) + sines;
  return radius * Math.acos(Math.max(-1, Math.min(1, cosine)));
}
