// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { InputArray, Logical, OutputArray, OutputRows } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer9A = new Float64Array(9);

/**
 * Converts range, azimuth and elevation to rectangular coordinates.
 * @param rectan - output: 3 doubles
 */
export function azlrec_c(
  range: number,
  az: number,
  el: number,
  azccw: Logical,
  elplsz: Logical,
  rectan: OutputArray,
): void {
  try {
    const rangeArg = args.readDouble(range, 'range');
    const azArg = args.readDouble(az, 'az');
    const elArg = args.readDouble(el, 'el');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    const rectanOut = internal.isDoubles(rectan, 3)
      ? rectan
      : args.vectorStandIn(rectan, 'rectan', buffer3A);
    core.azElToRectangular(rangeArg, azArg, elArg, azccwArg, elplszArg, rectanOut);
    if (rectanOut !== rectan) args.writeVector(rectan, rectanOut);
  } catch (error) {
    internal.signal(error, 'azlrec_c');
  }
}

/** Converts cylindrical coordinates to latitudinal ones. */
export function cyllat_c(
  r: number,
  clon: number,
  z: number,
  radius: Ref<number>,
  lon: Ref<number>,
  lat: Ref<number>,
): void {
  try {
    const rArg = args.readDouble(r, 'r');
    const clonArg = args.readDouble(clon, 'clon');
    const zArg = args.readDouble(z, 'z');
    args.checkRef(radius, 'radius');
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    core.cylindricalToLatitudinal(rArg, clonArg, zArg, buffer3A);
    radius.value = buffer3A[0];
    lon.value = buffer3A[1];
    lat.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'cyllat_c');
  }
}

/**
 * Converts cylindrical coordinates to rectangular ones.
 * @param rectan - output: 3 doubles
 */
export function cylrec_c(r: number, clon: number, z: number, rectan: OutputArray): void {
  try {
    const rArg = args.readDouble(r, 'r');
    const clonArg = args.readDouble(clon, 'clon');
    const zArg = args.readDouble(z, 'z');
    const rectanOut = internal.isDoubles(rectan, 3)
      ? rectan
      : args.vectorStandIn(rectan, 'rectan', buffer3A);
    core.cylindricalToRectangular(rArg, clonArg, zArg, rectanOut);
    if (rectanOut !== rectan) args.writeVector(rectan, rectanOut);
  } catch (error) {
    internal.signal(error, 'cylrec_c');
  }
}

/** Converts cylindrical coordinates to spherical ones. */
export function cylsph_c(
  r: number,
  clon: number,
  z: number,
  radius: Ref<number>,
  colat: Ref<number>,
  slon: Ref<number>,
): void {
  try {
    const rArg = args.readDouble(r, 'r');
    const clonArg = args.readDouble(clon, 'clon');
    const zArg = args.readDouble(z, 'z');
    args.checkRef(radius, 'radius');
    args.checkRef(colat, 'colat');
    args.checkRef(slon, 'slon');
    core.cylindricalToSpherical(rArg, clonArg, zArg, buffer3A);
    radius.value = buffer3A[0];
    colat.value = buffer3A[1];
    slon.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'cylsph_c');
  }
}

/**
 * The derivative of range, azimuth and elevation by rectangular coordinates.
 * @param jacobi - output: 3 by 3 matrix
 */
export function dazldr_c(
  x: number,
  y: number,
  z: number,
  azccw: Logical,
  elplsz: Logical,
  jacobi: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    args.checkMatrix(jacobi, 'jacobi', 3, 9);
    core.rectangularToAzElJacobian(xArg, yArg, zArg, azccwArg, elplszArg, buffer9A);
    args.writeMatrix(jacobi, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'dazldr_c');
  }
}

/**
 * The derivative of cylindrical coordinates by rectangular ones.
 * @param jacobi - output: 3 by 3 matrix
 */
export function dcyldr_c(x: number, y: number, z: number, jacobi: OutputRows): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    args.checkMatrix(jacobi, 'jacobi', 3, 9);
    core.rectangularToCylindricalJacobian(xArg, yArg, zArg, buffer9A);
    args.writeMatrix(jacobi, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'dcyldr_c');
  }
}

/**
 * The derivative of geodetic coordinates by rectangular ones.
 * @param jacobi - output: 3 by 3 matrix
 */
export function dgeodr_c(
  x: number,
  y: number,
  z: number,
  re: number,
  f: number,
  jacobi: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkMatrix(jacobi, 'jacobi', 3, 9);
    core.rectangularToGeodeticJacobian(xArg, yArg, zArg, reArg, fArg, buffer9A);
    args.writeMatrix(jacobi, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'dgeodr_c');
  }
}

/**
 * The derivative of latitudinal coordinates by rectangular ones.
 * @param jacobi - output: 3 by 3 matrix
 */
export function dlatdr_c(x: number, y: number, z: number, jacobi: OutputRows): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    args.checkMatrix(jacobi, 'jacobi', 3, 9);
    core.rectangularToLatitudinalJacobian(xArg, yArg, zArg, buffer9A);
    args.writeMatrix(jacobi, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'dlatdr_c');
  }
}

/**
 * The derivative of rectangular coordinates by range, azimuth and elevation.
 * @param jacobi - output: 3 by 3 matrix
 */
export function drdazl_c(
  range: number,
  az: number,
  el: number,
  azccw: Logical,
  elplsz: Logical,
  jacobi: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const rangeArg = args.readDouble(range, 'range');
    const azArg = args.readDouble(az, 'az');
    const elArg = args.readDouble(el, 'el');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    args.checkMatrix(jacobi, 'jacobi', 3, 9);
    core.azElToRectangularJacobian(rangeArg, azArg, elArg, azccwArg, elplszArg, buffer9A);
    args.writeMatrix(jacobi, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'drdazl_c');
  }
}

/**
 * The derivative of rectangular coordinates by cylindrical ones.
 * @param jacobi - output: 3 by 3 matrix
 */
export function drdcyl_c(r: number, clon: number, z: number, jacobi: OutputRows): void {
  try {
    const rArg = args.readDouble(r, 'r');
    const clonArg = args.readDouble(clon, 'clon');
    const zArg = args.readDouble(z, 'z');
    const jacobiOut = internal.isDoubles(jacobi, 9)
      ? jacobi
      : args.matrixStandIn(jacobi, 'jacobi', 3, buffer9A);
    core.cylindricalToRectangularJacobian(rArg, clonArg, zArg, jacobiOut);
    if (jacobiOut !== jacobi) args.writeMatrix(jacobi, 3, jacobiOut);
  } catch (error) {
    internal.signal(error, 'drdcyl_c');
  }
}

/**
 * The derivative of rectangular coordinates by geodetic ones.
 * @param jacobi - output: 3 by 3 matrix
 */
export function drdgeo_c(
  lon: number,
  lat: number,
  alt: number,
  re: number,
  f: number,
  jacobi: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkMatrix(jacobi, 'jacobi', 3, 9);
    core.geodeticToRectangularJacobian(lonArg, latArg, altArg, reArg, fArg, buffer9A);
    args.writeMatrix(jacobi, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'drdgeo_c');
  }
}

/**
 * The derivative of rectangular coordinates by latitudinal ones.
 * @param jacobi - output: 3 by 3 matrix
 */
export function drdlat_c(r: number, lon: number, lat: number, jacobi: OutputRows): void {
  try {
    const rArg = args.readDouble(r, 'r');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const jacobiOut = internal.isDoubles(jacobi, 9)
      ? jacobi
      : args.matrixStandIn(jacobi, 'jacobi', 3, buffer9A);
    core.latitudinalToRectangularJacobian(rArg, lonArg, latArg, jacobiOut);
    if (jacobiOut !== jacobi) args.writeMatrix(jacobi, 3, jacobiOut);
  } catch (error) {
    internal.signal(error, 'drdlat_c');
  }
}

/**
 * The derivative of rectangular coordinates by spherical ones.
 * @param jacobi - output: 3 by 3 matrix
 */
export function drdsph_c(r: number, colat: number, slon: number, jacobi: OutputRows): void {
  try {
    const rArg = args.readDouble(r, 'r');
    const colatArg = args.readDouble(colat, 'colat');
    const slonArg = args.readDouble(slon, 'slon');
    const jacobiOut = internal.isDoubles(jacobi, 9)
      ? jacobi
      : args.matrixStandIn(jacobi, 'jacobi', 3, buffer9A);
    core.sphericalToRectangularJacobian(rArg, colatArg, slonArg, jacobiOut);
    if (jacobiOut !== jacobi) args.writeMatrix(jacobi, 3, jacobiOut);
  } catch (error) {
    internal.signal(error, 'drdsph_c');
  }
}

/**
 * The derivative of spherical coordinates by rectangular ones.
 * @param jacobi - output: 3 by 3 matrix
 */
export function dsphdr_c(x: number, y: number, z: number, jacobi: OutputRows): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    args.checkMatrix(jacobi, 'jacobi', 3, 9);
    core.rectangularToSphericalJacobian(xArg, yArg, zArg, buffer9A);
    args.writeMatrix(jacobi, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'dsphdr_c');
  }
}

/**
 * Converts geodetic coordinates to rectangular ones.
 * @param rectan - output: 3 doubles
 */
export function georec_c(
  lon: number,
  lat: number,
  alt: number,
  re: number,
  f: number,
  rectan: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkArray(rectan, 'rectan', 3);
    core.geodeticToRectangular(lonArg, latArg, altArg, reArg, fArg, buffer3A);
    args.writeVector(rectan, buffer3A);
  } catch (error) {
    internal.signal(error, 'georec_c');
  }
}

/** Converts latitudinal coordinates to cylindrical ones. */
export function latcyl_c(
  radius: number,
  lon: number,
  lat: number,
  r: Ref<number>,
  clon: Ref<number>,
  z: Ref<number>,
): void {
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    args.checkRef(r, 'r');
    args.checkRef(clon, 'clon');
    args.checkRef(z, 'z');
    core.latitudinalToCylindrical(radiusArg, lonArg, latArg, buffer3A);
    r.value = buffer3A[0];
    clon.value = buffer3A[1];
    z.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'latcyl_c');
  }
}

/**
 * Converts latitudinal coordinates to rectangular ones.
 * @param rectan - output: 3 doubles
 */
export function latrec_c(radius: number, lon: number, lat: number, rectan: OutputArray): void {
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const rectanOut = internal.isDoubles(rectan, 3)
      ? rectan
      : args.vectorStandIn(rectan, 'rectan', buffer3A);
    core.latitudinalToRectangular(radiusArg, lonArg, latArg, rectanOut);
    if (rectanOut !== rectan) args.writeVector(rectan, rectanOut);
  } catch (error) {
    internal.signal(error, 'latrec_c');
  }
}

/** Converts latitudinal coordinates to spherical ones. */
export function latsph_c(
  radius: number,
  lon: number,
  lat: number,
  rho: Ref<number>,
  colat: Ref<number>,
  slon: Ref<number>,
): void {
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    args.checkRef(rho, 'rho');
    args.checkRef(colat, 'colat');
    args.checkRef(slon, 'slon');
    core.latitudinalToSpherical(radiusArg, lonArg, latArg, buffer3A);
    rho.value = buffer3A[0];
    colat.value = buffer3A[1];
    slon.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'latsph_c');
  }
}

/**
 * Converts range, right ascension and declination to rectangular coordinates.
 * @param rectan - output: 3 doubles
 */
export function radrec_c(range: number, ra: number, dec: number, rectan: OutputArray): void {
  try {
    const rangeArg = args.readDouble(range, 'range');
    const raArg = args.readDouble(ra, 'ra');
    const decArg = args.readDouble(dec, 'dec');
    const rectanOut = internal.isDoubles(rectan, 3)
      ? rectan
      : args.vectorStandIn(rectan, 'rectan', buffer3A);
    core.latitudinalToRectangular(rangeArg, raArg, decArg, rectanOut);
    if (rectanOut !== rectan) args.writeVector(rectan, rectanOut);
  } catch (error) {
    internal.signal(error, 'radrec_c');
  }
}

/**
 * Converts rectangular coordinates to range, azimuth and elevation.
 * @param rectan - 3 doubles
 */
export function recazl_c(
  rectan: InputArray,
  azccw: Logical,
  elplsz: Logical,
  range: Ref<number>,
  az: Ref<number>,
  el: Ref<number>,
): void {
  try {
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    const rectanArg = internal.isDoubles(rectan, 3)
      ? rectan
      : args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(range, 'range');
    args.checkRef(az, 'az');
    args.checkRef(el, 'el');
    core.rectangularToAzEl(rectanArg, azccwArg, elplszArg, buffer3B);
    range.value = buffer3B[0];
    az.value = buffer3B[1];
    el.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'recazl_c');
  }
}

/**
 * Converts rectangular coordinates to cylindrical ones.
 * @param rectan - 3 doubles
 */
export function reccyl_c(
  rectan: InputArray,
  r: Ref<number>,
  clon: Ref<number>,
  z: Ref<number>,
): void {
  try {
    const rectanArg = internal.isDoubles(rectan, 3)
      ? rectan
      : args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(r, 'r');
    args.checkRef(clon, 'clon');
    args.checkRef(z, 'z');
    core.rectangularToCylindrical(rectanArg, buffer3B);
    r.value = buffer3B[0];
    clon.value = buffer3B[1];
    z.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'reccyl_c');
  }
}

/**
 * Converts rectangular coordinates to geodetic ones.
 * @param rectan - 3 doubles
 */
export function recgeo_c(
  rectan: InputArray,
  re: number,
  f: number,
  lon: Ref<number>,
  lat: Ref<number>,
  alt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const rectanArg = internal.isDoubles(rectan, 3)
      ? rectan
      : args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    args.checkRef(alt, 'alt');
    core.rectangularToGeodetic(rectanArg, reArg, fArg, buffer3B);
    lon.value = buffer3B[0];
    lat.value = buffer3B[1];
    alt.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'recgeo_c');
  }
}

/**
 * Converts rectangular coordinates to latitudinal ones.
 * @param rectan - 3 doubles
 */
export function reclat_c(
  rectan: InputArray,
  radius: Ref<number>,
  lon: Ref<number>,
  lat: Ref<number>,
): void {
  try {
    const rectanArg = internal.isDoubles(rectan, 3)
      ? rectan
      : args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(radius, 'radius');
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    core.rectangularToLatitudinal(rectanArg, buffer3B);
    radius.value = buffer3B[0];
    lon.value = buffer3B[1];
    lat.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'reclat_c');
  }
}

/**
 * Converts rectangular coordinates to range, right ascension and declination.
 * @param rectan - 3 doubles
 */
export function recrad_c(
  rectan: InputArray,
  range: Ref<number>,
  ra: Ref<number>,
  dec: Ref<number>,
): void {
  try {
    const rectanArg = internal.isDoubles(rectan, 3)
      ? rectan
      : args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(range, 'range');
    args.checkRef(ra, 'ra');
    args.checkRef(dec, 'dec');
    core.rectangularToRaDec(rectanArg, buffer3B);
    range.value = buffer3B[0];
    ra.value = buffer3B[1];
    dec.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'recrad_c');
  }
}

/**
 * Converts rectangular coordinates to spherical ones.
 * @param rectan - 3 doubles
 */
export function recsph_c(
  rectan: InputArray,
  r: Ref<number>,
  colat: Ref<number>,
  slon: Ref<number>,
): void {
  try {
    const rectanArg = internal.isDoubles(rectan, 3)
      ? rectan
      : args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(r, 'r');
    args.checkRef(colat, 'colat');
    args.checkRef(slon, 'slon');
    core.rectangularToSpherical(rectanArg, buffer3B);
    r.value = buffer3B[0];
    colat.value = buffer3B[1];
    slon.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'recsph_c');
  }
}

/** Converts spherical coordinates to cylindrical ones. */
export function sphcyl_c(
  radius: number,
  colat: number,
  slon: number,
  r: Ref<number>,
  clon: Ref<number>,
  z: Ref<number>,
): void {
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const colatArg = args.readDouble(colat, 'colat');
    const slonArg = args.readDouble(slon, 'slon');
    args.checkRef(r, 'r');
    args.checkRef(clon, 'clon');
    args.checkRef(z, 'z');
    core.sphericalToCylindrical(radiusArg, colatArg, slonArg, buffer3A);
    r.value = buffer3A[0];
    clon.value = buffer3A[1];
    z.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'sphcyl_c');
  }
}

/** Converts spherical coordinates to latitudinal ones. */
export function sphlat_c(
  r: number,
  colat: number,
  slon: number,
  radius: Ref<number>,
  lon: Ref<number>,
  lat: Ref<number>,
): void {
  try {
    const rArg = args.readDouble(r, 'r');
    const colatArg = args.readDouble(colat, 'colat');
    const slonArg = args.readDouble(slon, 'slon');
    args.checkRef(radius, 'radius');
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    core.sphericalToLatitudinal(rArg, colatArg, slonArg, buffer3A);
    radius.value = buffer3A[0];
    lon.value = buffer3A[1];
    lat.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'sphlat_c');
  }
}

/**
 * Converts spherical coordinates to rectangular ones.
 * @param rectan - output: 3 doubles
 */
export function sphrec_c(r: number, colat: number, slon: number, rectan: OutputArray): void {
  try {
    const rArg = args.readDouble(r, 'r');
    const colatArg = args.readDouble(colat, 'colat');
    const slonArg = args.readDouble(slon, 'slon');
    const rectanOut = internal.isDoubles(rectan, 3)
      ? rectan
      : args.vectorStandIn(rectan, 'rectan', buffer3A);
    core.sphericalToRectangular(rArg, colatArg, slonArg, rectanOut);
    if (rectanOut !== rectan) args.writeVector(rectan, rectanOut);
  } catch (error) {
    internal.signal(error, 'sphrec_c');
  }
}

/**
 * The length of the shortest arc between two points on a sphere.
 * An extension: NAIF's C toolkit doesn't have it.
 */
export function sphsd_c(
  radius: number,
  lon1: number,
  lat1: number,
  lon2: number,
  lat2: number,
): number {
  if (internal.mustReturn()) return 0;
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const lon1Arg = args.readDouble(lon1, 'lon1');
    const lat1Arg = args.readDouble(lat1, 'lat1');
    const lon2Arg = args.readDouble(lon2, 'lon2');
    const lat2Arg = args.readDouble(lat2, 'lat2');
    return core.greatCircleDistance(radiusArg, lon1Arg, lat1Arg, lon2Arg, lat2Arg);
  } catch (error) {
    internal.signal(error, 'sphsd_c');
    return 0;
  }
}
