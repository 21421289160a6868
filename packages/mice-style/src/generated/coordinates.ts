// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Logical, RowLike, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer9A = new Float64Array(9);

/**
 * Converts range, azimuth and elevation to rectangular coordinates.
 * @returns rectan: 3 doubles
 */
export function cspice_azlrec(
  range: number,
  az: number,
  el: number,
  azccw: Logical,
  elplsz: Logical,
): [rectan: number[]] {
  try {
    const rangeArg = args.readDouble(range, 'range');
    const azArg = args.readDouble(az, 'az');
    const elArg = args.readDouble(el, 'el');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    core.azElToRectangular(rangeArg, azArg, elArg, azccwArg, elplszArg, buffer3A);
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_azlrec');
  }
}

/**
 * Converts cylindrical coordinates to latitudinal ones.
 * @param r - double, or n of them
 * @param clon - double, or n of them
 * @param z - double, or n of them
 */
export function cspice_cyllat(
  r: number,
  clon: number,
  z: number,
): [radius: number, lon: number, lat: number];
/** Converts cylindrical coordinates to latitudinal ones. Vectorized over r, clon, z. */
export function cspice_cyllat<Row extends Vector>(
  r: Row,
  clon: Vector,
  z: Vector,
): [radius: RowLike<Row>, lon: RowLike<Row>, lat: RowLike<Row>];
export function cspice_cyllat(r: unknown, clon: unknown, z: unknown): unknown[] {
  if (args.isVectorized(r, 0)) return cyllatVectorized(r, clon, z);
  try {
    const rArg = args.readDouble(r, 'r');
    const clonArg = args.readDouble(clon, 'clon');
    const zArg = args.readDouble(z, 'z');
    core.cylindricalToLatitudinal(rArg, clonArg, zArg, buffer3A);
    return [buffer3A[0], buffer3A[1], buffer3A[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_cyllat');
  }
}

function cyllatVectorized(r: unknown, clon: unknown, z: unknown): unknown[] {
  let at = -1;
  try {
    const rRows = args.readRow(r, 'r');
    const clonRows = args.readRow(clon, 'clon');
    const zRows = args.readRow(z, 'z');
    const length = internal.commonMeasure({ r: rRows, clon: clonRows, z: zRows });
    const radiusRows = new Float64Array(length);
    const lonRows = new Float64Array(length);
    const latRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const rArg = rRows[at];
      const clonArg = clonRows[at];
      const zArg = zRows[at];
      core.cylindricalToLatitudinal(rArg, clonArg, zArg, buffer3A);
      radiusRows[at] = buffer3A[0];
      lonRows[at] = buffer3A[1];
      latRows[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(r);
    return [args.asRow(radiusRows, typed), args.asRow(lonRows, typed), args.asRow(latRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_cyllat', at);
  }
}

/**
 * Converts cylindrical coordinates to rectangular ones.
 * @param r - double, or n of them
 * @param clon - double, or n of them
 * @param z - double, or n of them
 * @returns rectan: 3 doubles
 */
export function cspice_cylrec(r: number, clon: number, z: number): [rectan: number[]];
/** Converts cylindrical coordinates to rectangular ones. Vectorized over r, clon, z. */
export function cspice_cylrec<Row extends Vector>(
  r: Row,
  clon: Vector,
  z: Vector,
): [rectan: RowLike<Row>[]];
export function cspice_cylrec(r: unknown, clon: unknown, z: unknown): unknown[] {
  if (args.isVectorized(r, 0)) return cylrecVectorized(r, clon, z);
  try {
    const rArg = args.readDouble(r, 'r');
    const clonArg = args.readDouble(clon, 'clon');
    const zArg = args.readDouble(z, 'z');
    core.cylindricalToRectangular(rArg, clonArg, zArg, buffer3A);
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_cylrec');
  }
}

function cylrecVectorized(r: unknown, clon: unknown, z: unknown): unknown[] {
  let at = -1;
  try {
    const rRows = args.readRow(r, 'r');
    const clonRows = args.readRow(clon, 'clon');
    const zRows = args.readRow(z, 'z');
    const length = internal.commonMeasure({ r: rRows, clon: clonRows, z: zRows });
    const rectanRows = args.newRows(3, length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      const rArg = rRows[at];
      const clonArg = clonRows[at];
      const zArg = zRows[at];
      core.cylindricalToRectangular(rArg, clonArg, zArg, buffer3A);
      rectanRow1[at] = buffer3A[0];
      rectanRow2[at] = buffer3A[1];
      rectanRow3[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(r);
    return [args.asRows(rectanRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_cylrec', at);
  }
}

/**
 * Converts cylindrical coordinates to spherical ones.
 * @param r - double, or n of them
 * @param clon - double, or n of them
 * @param z - double, or n of them
 */
export function cspice_cylsph(
  r: number,
  clon: number,
  z: number,
): [radius: number, colat: number, slon: number];
/** Converts cylindrical coordinates to spherical ones. Vectorized over r, clon, z. */
export function cspice_cylsph<Row extends Vector>(
  r: Row,
  clon: Vector,
  z: Vector,
): [radius: RowLike<Row>, colat: RowLike<Row>, slon: RowLike<Row>];
export function cspice_cylsph(r: unknown, clon: unknown, z: unknown): unknown[] {
  if (args.isVectorized(r, 0)) return cylsphVectorized(r, clon, z);
  try {
    const rArg = args.readDouble(r, 'r');
    const clonArg = args.readDouble(clon, 'clon');
    const zArg = args.readDouble(z, 'z');
    core.cylindricalToSpherical(rArg, clonArg, zArg, buffer3A);
    return [buffer3A[0], buffer3A[1], buffer3A[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_cylsph');
  }
}

function cylsphVectorized(r: unknown, clon: unknown, z: unknown): unknown[] {
  let at = -1;
  try {
    const rRows = args.readRow(r, 'r');
    const clonRows = args.readRow(clon, 'clon');
    const zRows = args.readRow(z, 'z');
    const length = internal.commonMeasure({ r: rRows, clon: clonRows, z: zRows });
    const radiusRows = new Float64Array(length);
    const colatRows = new Float64Array(length);
    const slonRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const rArg = rRows[at];
      const clonArg = clonRows[at];
      const zArg = zRows[at];
      core.cylindricalToSpherical(rArg, clonArg, zArg, buffer3A);
      radiusRows[at] = buffer3A[0];
      colatRows[at] = buffer3A[1];
      slonRows[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(r);
    return [
      args.asRow(radiusRows, typed),
      args.asRow(colatRows, typed),
      args.asRow(slonRows, typed),
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_cylsph', at);
  }
}

/**
 * The derivative of range, azimuth and elevation by rectangular coordinates.
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_dazldr(
  x: number,
  y: number,
  z: number,
  azccw: Logical,
  elplsz: Logical,
): [jacobi: number[][]] {
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    core.rectangularToAzElJacobian(xArg, yArg, zArg, azccwArg, elplszArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_dazldr');
  }
}

/**
 * The derivative of cylindrical coordinates by rectangular ones.
 * @param x - double, or n of them
 * @param y - double, or n of them
 * @param z - double, or n of them
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_dcyldr(x: number, y: number, z: number): [jacobi: number[][]];
/** The derivative of cylindrical coordinates by rectangular ones. Vectorized over x, y, z. */
export function cspice_dcyldr<Row extends Vector>(
  x: Row,
  y: Vector,
  z: Vector,
): [jacobi: RowLike<Row>[][]];
export function cspice_dcyldr(x: unknown, y: unknown, z: unknown): unknown[] {
  if (args.isVectorized(x, 0)) return dcyldrVectorized(x, y, z);
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    core.rectangularToCylindricalJacobian(xArg, yArg, zArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_dcyldr');
  }
}

function dcyldrVectorized(x: unknown, y: unknown, z: unknown): unknown[] {
  let at = -1;
  try {
    const xRows = args.readRow(x, 'x');
    const yRows = args.readRow(y, 'y');
    const zRows = args.readRow(z, 'z');
    const length = internal.commonMeasure({ x: xRows, y: yRows, z: zRows });
    const jacobiRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const xArg = xRows[at];
      const yArg = yRows[at];
      const zArg = zRows[at];
      core.rectangularToCylindricalJacobian(xArg, yArg, zArg, buffer9A);
      args.setColumn(jacobiRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(x);
    return [args.asMatrices(jacobiRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_dcyldr', at);
  }
}

/**
 * The derivative of geodetic coordinates by rectangular ones.
 * @param x - double, or n of them
 * @param y - double, or n of them
 * @param z - double, or n of them
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_dgeodr(
  x: number,
  y: number,
  z: number,
  re: number,
  f: number,
): [jacobi: number[][]];
/** The derivative of geodetic coordinates by rectangular ones. Vectorized over x, y, z. */
export function cspice_dgeodr<Row extends Vector>(
  x: Row,
  y: Vector,
  z: Vector,
  re: number,
  f: number,
): [jacobi: RowLike<Row>[][]];
export function cspice_dgeodr(
  x: unknown,
  y: unknown,
  z: unknown,
  re: number,
  f: number,
): unknown[] {
  if (args.isVectorized(x, 0)) return dgeodrVectorized(x, y, z, re, f);
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    core.rectangularToGeodeticJacobian(xArg, yArg, zArg, reArg, fArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_dgeodr');
  }
}

function dgeodrVectorized(x: unknown, y: unknown, z: unknown, re: number, f: number): unknown[] {
  let at = -1;
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const xRows = args.readRow(x, 'x');
    const yRows = args.readRow(y, 'y');
    const zRows = args.readRow(z, 'z');
    const length = internal.commonMeasure({ x: xRows, y: yRows, z: zRows });
    const jacobiRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const xArg = xRows[at];
      const yArg = yRows[at];
      const zArg = zRows[at];
      core.rectangularToGeodeticJacobian(xArg, yArg, zArg, reArg, fArg, buffer9A);
      args.setColumn(jacobiRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(x);
    return [args.asMatrices(jacobiRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_dgeodr', at);
  }
}

/**
 * The derivative of latitudinal coordinates by rectangular ones.
 * @param x - double, or n of them
 * @param y - double, or n of them
 * @param z - double, or n of them
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_dlatdr(x: number, y: number, z: number): [jacobi: number[][]];
/** The derivative of latitudinal coordinates by rectangular ones. Vectorized over x, y, z. */
export function cspice_dlatdr<Row extends Vector>(
  x: Row,
  y: Vector,
  z: Vector,
): [jacobi: RowLike<Row>[][]];
export function cspice_dlatdr(x: unknown, y: unknown, z: unknown): unknown[] {
  if (args.isVectorized(x, 0)) return dlatdrVectorized(x, y, z);
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    core.rectangularToLatitudinalJacobian(xArg, yArg, zArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_dlatdr');
  }
}

function dlatdrVectorized(x: unknown, y: unknown, z: unknown): unknown[] {
  let at = -1;
  try {
    const xRows = args.readRow(x, 'x');
    const yRows = args.readRow(y, 'y');
    const zRows = args.readRow(z, 'z');
    const length = internal.commonMeasure({ x: xRows, y: yRows, z: zRows });
    const jacobiRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const xArg = xRows[at];
      const yArg = yRows[at];
      const zArg = zRows[at];
      core.rectangularToLatitudinalJacobian(xArg, yArg, zArg, buffer9A);
      args.setColumn(jacobiRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(x);
    return [args.asMatrices(jacobiRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_dlatdr', at);
  }
}

/**
 * The derivative of rectangular coordinates by range, azimuth and elevation.
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_drdazl(
  range: number,
  az: number,
  el: number,
  azccw: Logical,
  elplsz: Logical,
): [jacobi: number[][]] {
  try {
    const rangeArg = args.readDouble(range, 'range');
    const azArg = args.readDouble(az, 'az');
    const elArg = args.readDouble(el, 'el');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    core.azElToRectangularJacobian(rangeArg, azArg, elArg, azccwArg, elplszArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdazl');
  }
}

/**
 * The derivative of rectangular coordinates by cylindrical ones.
 * @param r - double, or n of them
 * @param clon - double, or n of them
 * @param z - double, or n of them
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_drdcyl(r: number, clon: number, z: number): [jacobi: number[][]];
/** The derivative of rectangular coordinates by cylindrical ones. Vectorized over r, clon, z. */
export function cspice_drdcyl<Row extends Vector>(
  r: Row,
  clon: Vector,
  z: Vector,
): [jacobi: RowLike<Row>[][]];
export function cspice_drdcyl(r: unknown, clon: unknown, z: unknown): unknown[] {
  if (args.isVectorized(r, 0)) return drdcylVectorized(r, clon, z);
  try {
    const rArg = args.readDouble(r, 'r');
    const clonArg = args.readDouble(clon, 'clon');
    const zArg = args.readDouble(z, 'z');
    core.cylindricalToRectangularJacobian(rArg, clonArg, zArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdcyl');
  }
}

function drdcylVectorized(r: unknown, clon: unknown, z: unknown): unknown[] {
  let at = -1;
  try {
    const rRows = args.readRow(r, 'r');
    const clonRows = args.readRow(clon, 'clon');
    const zRows = args.readRow(z, 'z');
    const length = internal.commonMeasure({ r: rRows, clon: clonRows, z: zRows });
    const jacobiRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const rArg = rRows[at];
      const clonArg = clonRows[at];
      const zArg = zRows[at];
      core.cylindricalToRectangularJacobian(rArg, clonArg, zArg, buffer9A);
      args.setColumn(jacobiRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(r);
    return [args.asMatrices(jacobiRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdcyl', at);
  }
}

/**
 * The derivative of rectangular coordinates by geodetic ones.
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param alt - double, or n of them
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_drdgeo(
  lon: number,
  lat: number,
  alt: number,
  re: number,
  f: number,
): [jacobi: number[][]];
/** The derivative of rectangular coordinates by geodetic ones. Vectorized over lon, lat, alt. */
export function cspice_drdgeo<Row extends Vector>(
  lon: Row,
  lat: Vector,
  alt: Vector,
  re: number,
  f: number,
): [jacobi: RowLike<Row>[][]];
export function cspice_drdgeo(
  lon: unknown,
  lat: unknown,
  alt: unknown,
  re: number,
  f: number,
): unknown[] {
  if (args.isVectorized(lon, 0)) return drdgeoVectorized(lon, lat, alt, re, f);
  try {
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    core.geodeticToRectangularJacobian(lonArg, latArg, altArg, reArg, fArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdgeo');
  }
}

function drdgeoVectorized(
  lon: unknown,
  lat: unknown,
  alt: unknown,
  re: number,
  f: number,
): unknown[] {
  let at = -1;
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const lonRows = args.readRow(lon, 'lon');
    const latRows = args.readRow(lat, 'lat');
    const altRows = args.readRow(alt, 'alt');
    const length = internal.commonMeasure({ lon: lonRows, lat: latRows, alt: altRows });
    const jacobiRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const lonArg = lonRows[at];
      const latArg = latRows[at];
      const altArg = altRows[at];
      core.geodeticToRectangularJacobian(lonArg, latArg, altArg, reArg, fArg, buffer9A);
      args.setColumn(jacobiRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(lon);
    return [args.asMatrices(jacobiRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdgeo', at);
  }
}

/**
 * The derivative of rectangular coordinates by latitudinal ones.
 * @param r - double, or n of them
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_drdlat(r: number, lon: number, lat: number): [jacobi: number[][]];
/** The derivative of rectangular coordinates by latitudinal ones. Vectorized over r, lon, lat. */
export function cspice_drdlat<Row extends Vector>(
  r: Row,
  lon: Vector,
  lat: Vector,
): [jacobi: RowLike<Row>[][]];
export function cspice_drdlat(r: unknown, lon: unknown, lat: unknown): unknown[] {
  if (args.isVectorized(r, 0)) return drdlatVectorized(r, lon, lat);
  try {
    const rArg = args.readDouble(r, 'r');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    core.latitudinalToRectangularJacobian(rArg, lonArg, latArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdlat');
  }
}

function drdlatVectorized(r: unknown, lon: unknown, lat: unknown): unknown[] {
  let at = -1;
  try {
    const rRows = args.readRow(r, 'r');
    const lonRows = args.readRow(lon, 'lon');
    const latRows = args.readRow(lat, 'lat');
    const length = internal.commonMeasure({ r: rRows, lon: lonRows, lat: latRows });
    const jacobiRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const rArg = rRows[at];
      const lonArg = lonRows[at];
      const latArg = latRows[at];
      core.latitudinalToRectangularJacobian(rArg, lonArg, latArg, buffer9A);
      args.setColumn(jacobiRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(r);
    return [args.asMatrices(jacobiRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdlat', at);
  }
}

/**
 * The derivative of rectangular coordinates by spherical ones.
 * @param r - double, or n of them
 * @param colat - double, or n of them
 * @param slon - double, or n of them
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_drdsph(r: number, colat: number, slon: number): [jacobi: number[][]];
/** The derivative of rectangular coordinates by spherical ones. Vectorized over r, colat, slon. */
export function cspice_drdsph<Row extends Vector>(
  r: Row,
  colat: Vector,
  slon: Vector,
): [jacobi: RowLike<Row>[][]];
export function cspice_drdsph(r: unknown, colat: unknown, slon: unknown): unknown[] {
  if (args.isVectorized(r, 0)) return drdsphVectorized(r, colat, slon);
  try {
    const rArg = args.readDouble(r, 'r');
    const colatArg = args.readDouble(colat, 'colat');
    const slonArg = args.readDouble(slon, 'slon');
    core.sphericalToRectangularJacobian(rArg, colatArg, slonArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdsph');
  }
}

function drdsphVectorized(r: unknown, colat: unknown, slon: unknown): unknown[] {
  let at = -1;
  try {
    const rRows = args.readRow(r, 'r');
    const colatRows = args.readRow(colat, 'colat');
    const slonRows = args.readRow(slon, 'slon');
    const length = internal.commonMeasure({ r: rRows, colat: colatRows, slon: slonRows });
    const jacobiRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const rArg = rRows[at];
      const colatArg = colatRows[at];
      const slonArg = slonRows[at];
      core.sphericalToRectangularJacobian(rArg, colatArg, slonArg, buffer9A);
      args.setColumn(jacobiRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(r);
    return [args.asMatrices(jacobiRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdsph', at);
  }
}

/**
 * The derivative of spherical coordinates by rectangular ones.
 * @param x - double, or n of them
 * @param y - double, or n of them
 * @param z - double, or n of them
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_dsphdr(x: number, y: number, z: number): [jacobi: number[][]];
/** The derivative of spherical coordinates by rectangular ones. Vectorized over x, y, z. */
export function cspice_dsphdr<Row extends Vector>(
  x: Row,
  y: Vector,
  z: Vector,
): [jacobi: RowLike<Row>[][]];
export function cspice_dsphdr(x: unknown, y: unknown, z: unknown): unknown[] {
  if (args.isVectorized(x, 0)) return dsphdrVectorized(x, y, z);
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    core.rectangularToSphericalJacobian(xArg, yArg, zArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_dsphdr');
  }
}

function dsphdrVectorized(x: unknown, y: unknown, z: unknown): unknown[] {
  let at = -1;
  try {
    const xRows = args.readRow(x, 'x');
    const yRows = args.readRow(y, 'y');
    const zRows = args.readRow(z, 'z');
    const length = internal.commonMeasure({ x: xRows, y: yRows, z: zRows });
    const jacobiRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const xArg = xRows[at];
      const yArg = yRows[at];
      const zArg = zRows[at];
      core.rectangularToSphericalJacobian(xArg, yArg, zArg, buffer9A);
      args.setColumn(jacobiRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(x);
    return [args.asMatrices(jacobiRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_dsphdr', at);
  }
}

/**
 * Converts geodetic coordinates to rectangular ones.
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param alt - double, or n of them
 * @returns rectan: 3 doubles
 */
export function cspice_georec(
  lon: number,
  lat: number,
  alt: number,
  re: number,
  f: number,
): [rectan: number[]];
/** Converts geodetic coordinates to rectangular ones. Vectorized over lon, lat, alt. */
export function cspice_georec<Row extends Vector>(
  lon: Row,
  lat: Vector,
  alt: Vector,
  re: number,
  f: number,
): [rectan: RowLike<Row>[]];
export function cspice_georec(
  lon: unknown,
  lat: unknown,
  alt: unknown,
  re: number,
  f: number,
): unknown[] {
  if (args.isVectorized(lon, 0)) return georecVectorized(lon, lat, alt, re, f);
  try {
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    core.geodeticToRectangular(lonArg, latArg, altArg, reArg, fArg, buffer3A);
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_georec');
  }
}

function georecVectorized(
  lon: unknown,
  lat: unknown,
  alt: unknown,
  re: number,
  f: number,
): unknown[] {
  let at = -1;
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const lonRows = args.readRow(lon, 'lon');
    const latRows = args.readRow(lat, 'lat');
    const altRows = args.readRow(alt, 'alt');
    const length = internal.commonMeasure({ lon: lonRows, lat: latRows, alt: altRows });
    const rectanRows = args.newRows(3, length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      const lonArg = lonRows[at];
      const latArg = latRows[at];
      const altArg = altRows[at];
      core.geodeticToRectangular(lonArg, latArg, altArg, reArg, fArg, buffer3A);
      rectanRow1[at] = buffer3A[0];
      rectanRow2[at] = buffer3A[1];
      rectanRow3[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(lon);
    return [args.asRows(rectanRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_georec', at);
  }
}

/**
 * Converts latitudinal coordinates to cylindrical ones.
 * @param radius - double, or n of them
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 */
export function cspice_latcyl(
  radius: number,
  lon: number,
  lat: number,
): [r: number, clon: number, z: number];
/** Converts latitudinal coordinates to cylindrical ones. Vectorized over radius, lon, lat. */
export function cspice_latcyl<Row extends Vector>(
  radius: Row,
  lon: Vector,
  lat: Vector,
): [r: RowLike<Row>, clon: RowLike<Row>, z: RowLike<Row>];
export function cspice_latcyl(radius: unknown, lon: unknown, lat: unknown): unknown[] {
  if (args.isVectorized(radius, 0)) return latcylVectorized(radius, lon, lat);
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    core.latitudinalToCylindrical(radiusArg, lonArg, latArg, buffer3A);
    return [buffer3A[0], buffer3A[1], buffer3A[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_latcyl');
  }
}

function latcylVectorized(radius: unknown, lon: unknown, lat: unknown): unknown[] {
  let at = -1;
  try {
    const radiusRows = args.readRow(radius, 'radius');
    const lonRows = args.readRow(lon, 'lon');
    const latRows = args.readRow(lat, 'lat');
    const length = internal.commonMeasure({ radius: radiusRows, lon: lonRows, lat: latRows });
    const rRows = new Float64Array(length);
    const clonRows = new Float64Array(length);
    const zRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const radiusArg = radiusRows[at];
      const lonArg = lonRows[at];
      const latArg = latRows[at];
      core.latitudinalToCylindrical(radiusArg, lonArg, latArg, buffer3A);
      rRows[at] = buffer3A[0];
      clonRows[at] = buffer3A[1];
      zRows[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(radius);
    return [args.asRow(rRows, typed), args.asRow(clonRows, typed), args.asRow(zRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_latcyl', at);
  }
}

/**
 * Converts latitudinal coordinates to rectangular ones.
 * @param radius - double, or n of them
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @returns rectan: 3 doubles
 */
export function cspice_latrec(radius: number, lon: number, lat: number): [rectan: number[]];
/** Converts latitudinal coordinates to rectangular ones. Vectorized over radius, lon, lat. */
export function cspice_latrec<Row extends Vector>(
  radius: Row,
  lon: Vector,
  lat: Vector,
): [rectan: RowLike<Row>[]];
export function cspice_latrec(radius: unknown, lon: unknown, lat: unknown): unknown[] {
  if (args.isVectorized(radius, 0)) return latrecVectorized(radius, lon, lat);
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    core.latitudinalToRectangular(radiusArg, lonArg, latArg, buffer3A);
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_latrec');
  }
}

function latrecVectorized(radius: unknown, lon: unknown, lat: unknown): unknown[] {
  let at = -1;
  try {
    const radiusRows = args.readRow(radius, 'radius');
    const lonRows = args.readRow(lon, 'lon');
    const latRows = args.readRow(lat, 'lat');
    const length = internal.commonMeasure({ radius: radiusRows, lon: lonRows, lat: latRows });
    const rectanRows = args.newRows(3, length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      const radiusArg = radiusRows[at];
      const lonArg = lonRows[at];
      const latArg = latRows[at];
      core.latitudinalToRectangular(radiusArg, lonArg, latArg, buffer3A);
      rectanRow1[at] = buffer3A[0];
      rectanRow2[at] = buffer3A[1];
      rectanRow3[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(radius);
    return [args.asRows(rectanRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_latrec', at);
  }
}

/**
 * Converts latitudinal coordinates to spherical ones.
 * @param radius - double, or n of them
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 */
export function cspice_latsph(
  radius: number,
  lon: number,
  lat: number,
): [rho: number, colat: number, slon: number];
/** Converts latitudinal coordinates to spherical ones. Vectorized over radius, lon, lat. */
export function cspice_latsph<Row extends Vector>(
  radius: Row,
  lon: Vector,
  lat: Vector,
): [rho: RowLike<Row>, colat: RowLike<Row>, slon: RowLike<Row>];
export function cspice_latsph(radius: unknown, lon: unknown, lat: unknown): unknown[] {
  if (args.isVectorized(radius, 0)) return latsphVectorized(radius, lon, lat);
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    core.latitudinalToSpherical(radiusArg, lonArg, latArg, buffer3A);
    return [buffer3A[0], buffer3A[1], buffer3A[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_latsph');
  }
}

function latsphVectorized(radius: unknown, lon: unknown, lat: unknown): unknown[] {
  let at = -1;
  try {
    const radiusRows = args.readRow(radius, 'radius');
    const lonRows = args.readRow(lon, 'lon');
    const latRows = args.readRow(lat, 'lat');
    const length = internal.commonMeasure({ radius: radiusRows, lon: lonRows, lat: latRows });
    const rhoRows = new Float64Array(length);
    const colatRows = new Float64Array(length);
    const slonRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const radiusArg = radiusRows[at];
      const lonArg = lonRows[at];
      const latArg = latRows[at];
      core.latitudinalToSpherical(radiusArg, lonArg, latArg, buffer3A);
      rhoRows[at] = buffer3A[0];
      colatRows[at] = buffer3A[1];
      slonRows[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(radius);
    return [args.asRow(rhoRows, typed), args.asRow(colatRows, typed), args.asRow(slonRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_latsph', at);
  }
}

/**
 * Converts range, right ascension and declination to rectangular coordinates.
 * @param range - double, or n of them
 * @param ra - double, or n of them
 * @param dec - double, or n of them
 * @returns rectan: 3 doubles
 */
export function cspice_radrec(range: number, ra: number, dec: number): [rectan: number[]];
/** Converts range, right ascension and declination to rectangular coordinates. Vectorized over range, ra, dec. */
export function cspice_radrec<Row extends Vector>(
  range: Row,
  ra: Vector,
  dec: Vector,
): [rectan: RowLike<Row>[]];
export function cspice_radrec(range: unknown, ra: unknown, dec: unknown): unknown[] {
  if (args.isVectorized(range, 0)) return radrecVectorized(range, ra, dec);
  try {
    const rangeArg = args.readDouble(range, 'range');
    const raArg = args.readDouble(ra, 'ra');
    const decArg = args.readDouble(dec, 'dec');
    core.latitudinalToRectangular(rangeArg, raArg, decArg, buffer3A);
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_radrec');
  }
}

function radrecVectorized(range: unknown, ra: unknown, dec: unknown): unknown[] {
  let at = -1;
  try {
    const rangeRows = args.readRow(range, 'range');
    const raRows = args.readRow(ra, 'ra');
    const decRows = args.readRow(dec, 'dec');
    const length = internal.commonMeasure({ range: rangeRows, ra: raRows, dec: decRows });
    const rectanRows = args.newRows(3, length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      const rangeArg = rangeRows[at];
      const raArg = raRows[at];
      const decArg = decRows[at];
      core.latitudinalToRectangular(rangeArg, raArg, decArg, buffer3A);
      rectanRow1[at] = buffer3A[0];
      rectanRow2[at] = buffer3A[1];
      rectanRow3[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(range);
    return [args.asRows(rectanRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_radrec', at);
  }
}

/**
 * Converts rectangular coordinates to range, azimuth and elevation.
 * @param rectan - 3 doubles
 */
export function cspice_recazl(
  rectan: Vector,
  azccw: Logical,
  elplsz: Logical,
): [range: number, az: number, el: number] {
  try {
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    core.rectangularToAzEl(rectanArg, azccwArg, elplszArg, buffer3B);
    return [buffer3B[0], buffer3B[1], buffer3B[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_recazl');
  }
}

/**
 * Converts rectangular coordinates to cylindrical ones.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_reccyl(rectan: Vector): [r: number, clon: number, z: number];
/** Converts rectangular coordinates to cylindrical ones. Vectorized over rectan. */
export function cspice_reccyl<Row extends Vector>(
  rectan: readonly Row[],
): [r: RowLike<Row>, clon: RowLike<Row>, z: RowLike<Row>];
export function cspice_reccyl(rectan: unknown): unknown[] {
  if (args.isVectorized(rectan, 1)) return reccylVectorized(rectan);
  try {
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    core.rectangularToCylindrical(rectanArg, buffer3B);
    return [buffer3B[0], buffer3B[1], buffer3B[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_reccyl');
  }
}

function reccylVectorized(rectan: unknown): unknown[] {
  let at = -1;
  try {
    const rectanRows = args.readRows(rectan, 'rectan', 3);
    const length = rectanRows[0].length;
    const rRows = new Float64Array(length);
    const clonRows = new Float64Array(length);
    const zRows = new Float64Array(length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = rectanRow1[at];
      buffer3A[1] = rectanRow2[at];
      buffer3A[2] = rectanRow3[at];
      core.rectangularToCylindrical(buffer3A, buffer3B);
      rRows[at] = buffer3B[0];
      clonRows[at] = buffer3B[1];
      zRows[at] = buffer3B[2];
    }
    const typed = args.hasTypedRows(rectan);
    return [args.asRow(rRows, typed), args.asRow(clonRows, typed), args.asRow(zRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_reccyl', at);
  }
}

/**
 * Converts rectangular coordinates to geodetic ones.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_recgeo(
  rectan: Vector,
  re: number,
  f: number,
): [lon: number, lat: number, alt: number];
/** Converts rectangular coordinates to geodetic ones. Vectorized over rectan. */
export function cspice_recgeo<Row extends Vector>(
  rectan: readonly Row[],
  re: number,
  f: number,
): [lon: RowLike<Row>, lat: RowLike<Row>, alt: RowLike<Row>];
export function cspice_recgeo(rectan: unknown, re: number, f: number): unknown[] {
  if (args.isVectorized(rectan, 1)) return recgeoVectorized(rectan, re, f);
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    core.rectangularToGeodetic(rectanArg, reArg, fArg, buffer3B);
    return [buffer3B[0], buffer3B[1], buffer3B[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_recgeo');
  }
}

function recgeoVectorized(rectan: unknown, re: number, f: number): unknown[] {
  let at = -1;
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const rectanRows = args.readRows(rectan, 'rectan', 3);
    const length = rectanRows[0].length;
    const lonRows = new Float64Array(length);
    const latRows = new Float64Array(length);
    const altRows = new Float64Array(length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = rectanRow1[at];
      buffer3A[1] = rectanRow2[at];
      buffer3A[2] = rectanRow3[at];
      core.rectangularToGeodetic(buffer3A, reArg, fArg, buffer3B);
      lonRows[at] = buffer3B[0];
      latRows[at] = buffer3B[1];
      altRows[at] = buffer3B[2];
    }
    const typed = args.hasTypedRows(rectan);
    return [args.asRow(lonRows, typed), args.asRow(latRows, typed), args.asRow(altRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_recgeo', at);
  }
}

/**
 * Converts rectangular coordinates to latitudinal ones.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_reclat(rectan: Vector): [radius: number, lon: number, lat: number];
/** Converts rectangular coordinates to latitudinal ones. Vectorized over rectan. */
export function cspice_reclat<Row extends Vector>(
  rectan: readonly Row[],
): [radius: RowLike<Row>, lon: RowLike<Row>, lat: RowLike<Row>];
export function cspice_reclat(rectan: unknown): unknown[] {
  if (args.isVectorized(rectan, 1)) return reclatVectorized(rectan);
  try {
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    core.rectangularToLatitudinal(rectanArg, buffer3B);
    return [buffer3B[0], buffer3B[1], buffer3B[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_reclat');
  }
}

function reclatVectorized(rectan: unknown): unknown[] {
  let at = -1;
  try {
    const rectanRows = args.readRows(rectan, 'rectan', 3);
    const length = rectanRows[0].length;
    const radiusRows = new Float64Array(length);
    const lonRows = new Float64Array(length);
    const latRows = new Float64Array(length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = rectanRow1[at];
      buffer3A[1] = rectanRow2[at];
      buffer3A[2] = rectanRow3[at];
      core.rectangularToLatitudinal(buffer3A, buffer3B);
      radiusRows[at] = buffer3B[0];
      lonRows[at] = buffer3B[1];
      latRows[at] = buffer3B[2];
    }
    const typed = args.hasTypedRows(rectan);
    return [args.asRow(radiusRows, typed), args.asRow(lonRows, typed), args.asRow(latRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_reclat', at);
  }
}

/**
 * Converts rectangular coordinates to range, right ascension and declination.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_recrad(rectan: Vector): [range: number, ra: number, dec: number];
/** Converts rectangular coordinates to range, right ascension and declination. Vectorized over rectan. */
export function cspice_recrad<Row extends Vector>(
  rectan: readonly Row[],
): [range: RowLike<Row>, ra: RowLike<Row>, dec: RowLike<Row>];
export function cspice_recrad(rectan: unknown): unknown[] {
  if (args.isVectorized(rectan, 1)) return recradVectorized(rectan);
  try {
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    core.rectangularToRaDec(rectanArg, buffer3B);
    return [buffer3B[0], buffer3B[1], buffer3B[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_recrad');
  }
}

function recradVectorized(rectan: unknown): unknown[] {
  let at = -1;
  try {
    const rectanRows = args.readRows(rectan, 'rectan', 3);
    const length = rectanRows[0].length;
    const rangeRows = new Float64Array(length);
    const raRows = new Float64Array(length);
    const decRows = new Float64Array(length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = rectanRow1[at];
      buffer3A[1] = rectanRow2[at];
      buffer3A[2] = rectanRow3[at];
      core.rectangularToRaDec(buffer3A, buffer3B);
      rangeRows[at] = buffer3B[0];
      raRows[at] = buffer3B[1];
      decRows[at] = buffer3B[2];
    }
    const typed = args.hasTypedRows(rectan);
    return [args.asRow(rangeRows, typed), args.asRow(raRows, typed), args.asRow(decRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_recrad', at);
  }
}

/**
 * Converts rectangular coordinates to spherical ones.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_recsph(rectan: Vector): [r: number, colat: number, slon: number];
/** Converts rectangular coordinates to spherical ones. Vectorized over rectan. */
export function cspice_recsph<Row extends Vector>(
  rectan: readonly Row[],
): [r: RowLike<Row>, colat: RowLike<Row>, slon: RowLike<Row>];
export function cspice_recsph(rectan: unknown): unknown[] {
  if (args.isVectorized(rectan, 1)) return recsphVectorized(rectan);
  try {
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    core.rectangularToSpherical(rectanArg, buffer3B);
    return [buffer3B[0], buffer3B[1], buffer3B[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_recsph');
  }
}

function recsphVectorized(rectan: unknown): unknown[] {
  let at = -1;
  try {
    const rectanRows = args.readRows(rectan, 'rectan', 3);
    const length = rectanRows[0].length;
    const rRows = new Float64Array(length);
    const colatRows = new Float64Array(length);
    const slonRows = new Float64Array(length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = rectanRow1[at];
      buffer3A[1] = rectanRow2[at];
      buffer3A[2] = rectanRow3[at];
      core.rectangularToSpherical(buffer3A, buffer3B);
      rRows[at] = buffer3B[0];
      colatRows[at] = buffer3B[1];
      slonRows[at] = buffer3B[2];
    }
    const typed = args.hasTypedRows(rectan);
    return [args.asRow(rRows, typed), args.asRow(colatRows, typed), args.asRow(slonRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_recsph', at);
  }
}

/**
 * Converts spherical coordinates to cylindrical ones.
 * @param radius - double, or n of them
 * @param colat - double, or n of them
 * @param slon - double, or n of them
 */
export function cspice_sphcyl(
  radius: number,
  colat: number,
  slon: number,
): [r: number, clon: number, z: number];
/** Converts spherical coordinates to cylindrical ones. Vectorized over radius, colat, slon. */
export function cspice_sphcyl<Row extends Vector>(
  radius: Row,
  colat: Vector,
  slon: Vector,
): [r: RowLike<Row>, clon: RowLike<Row>, z: RowLike<Row>];
export function cspice_sphcyl(radius: unknown, colat: unknown, slon: unknown): unknown[] {
  if (args.isVectorized(radius, 0)) return sphcylVectorized(radius, colat, slon);
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const colatArg = args.readDouble(colat, 'colat');
    const slonArg = args.readDouble(slon, 'slon');
    core.sphericalToCylindrical(radiusArg, colatArg, slonArg, buffer3A);
    return [buffer3A[0], buffer3A[1], buffer3A[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_sphcyl');
  }
}

function sphcylVectorized(radius: unknown, colat: unknown, slon: unknown): unknown[] {
  let at = -1;
  try {
    const radiusRows = args.readRow(radius, 'radius');
    const colatRows = args.readRow(colat, 'colat');
    const slonRows = args.readRow(slon, 'slon');
    const length = internal.commonMeasure({ radius: radiusRows, colat: colatRows, slon: slonRows });
    const rRows = new Float64Array(length);
    const clonRows = new Float64Array(length);
    const zRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const radiusArg = radiusRows[at];
      const colatArg = colatRows[at];
      const slonArg = slonRows[at];
      core.sphericalToCylindrical(radiusArg, colatArg, slonArg, buffer3A);
      rRows[at] = buffer3A[0];
      clonRows[at] = buffer3A[1];
      zRows[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(radius);
    return [args.asRow(rRows, typed), args.asRow(clonRows, typed), args.asRow(zRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_sphcyl', at);
  }
}

/**
 * Converts spherical coordinates to latitudinal ones.
 * @param r - double, or n of them
 * @param colat - double, or n of them
 * @param slon - double, or n of them
 */
export function cspice_sphlat(
  r: number,
  colat: number,
  slon: number,
): [radius: number, lon: number, lat: number];
/** Converts spherical coordinates to latitudinal ones. Vectorized over r, colat, slon. */
export function cspice_sphlat<Row extends Vector>(
  r: Row,
  colat: Vector,
  slon: Vector,
): [radius: RowLike<Row>, lon: RowLike<Row>, lat: RowLike<Row>];
export function cspice_sphlat(r: unknown, colat: unknown, slon: unknown): unknown[] {
  if (args.isVectorized(r, 0)) return sphlatVectorized(r, colat, slon);
  try {
    const rArg = args.readDouble(r, 'r');
    const colatArg = args.readDouble(colat, 'colat');
    const slonArg = args.readDouble(slon, 'slon');
    core.sphericalToLatitudinal(rArg, colatArg, slonArg, buffer3A);
    return [buffer3A[0], buffer3A[1], buffer3A[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_sphlat');
  }
}

function sphlatVectorized(r: unknown, colat: unknown, slon: unknown): unknown[] {
  let at = -1;
  try {
    const rRows = args.readRow(r, 'r');
    const colatRows = args.readRow(colat, 'colat');
    const slonRows = args.readRow(slon, 'slon');
    const length = internal.commonMeasure({ r: rRows, colat: colatRows, slon: slonRows });
    const radiusRows = new Float64Array(length);
    const lonRows = new Float64Array(length);
    const latRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const rArg = rRows[at];
      const colatArg = colatRows[at];
      const slonArg = slonRows[at];
      core.sphericalToLatitudinal(rArg, colatArg, slonArg, buffer3A);
      radiusRows[at] = buffer3A[0];
      lonRows[at] = buffer3A[1];
      latRows[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(r);
    return [args.asRow(radiusRows, typed), args.asRow(lonRows, typed), args.asRow(latRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_sphlat', at);
  }
}

/**
 * Converts spherical coordinates to rectangular ones.
 * @param r - double, or n of them
 * @param colat - double, or n of them
 * @param slon - double, or n of them
 * @returns rectan: 3 doubles
 */
export function cspice_sphrec(r: number, colat: number, slon: number): [rectan: number[]];
/** Converts spherical coordinates to rectangular ones. Vectorized over r, colat, slon. */
export function cspice_sphrec<Row extends Vector>(
  r: Row,
  colat: Vector,
  slon: Vector,
): [rectan: RowLike<Row>[]];
export function cspice_sphrec(r: unknown, colat: unknown, slon: unknown): unknown[] {
  if (args.isVectorized(r, 0)) return sphrecVectorized(r, colat, slon);
  try {
    const rArg = args.readDouble(r, 'r');
    const colatArg = args.readDouble(colat, 'colat');
    const slonArg = args.readDouble(slon, 'slon');
    core.sphericalToRectangular(rArg, colatArg, slonArg, buffer3A);
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_sphrec');
  }
}

function sphrecVectorized(r: unknown, colat: unknown, slon: unknown): unknown[] {
  let at = -1;
  try {
    const rRows = args.readRow(r, 'r');
    const colatRows = args.readRow(colat, 'colat');
    const slonRows = args.readRow(slon, 'slon');
    const length = internal.commonMeasure({ r: rRows, colat: colatRows, slon: slonRows });
    const rectanRows = args.newRows(3, length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      const rArg = rRows[at];
      const colatArg = colatRows[at];
      const slonArg = slonRows[at];
      core.sphericalToRectangular(rArg, colatArg, slonArg, buffer3A);
      rectanRow1[at] = buffer3A[0];
      rectanRow2[at] = buffer3A[1];
      rectanRow3[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(r);
    return [args.asRows(rectanRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_sphrec', at);
  }
}

/**
 * The length of the shortest arc between two points on a sphere.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 */
export function cspice_sphsd(
  radius: number,
  lon1: number,
  lat1: number,
  lon2: number,
  lat2: number,
): [sphsd: number] {
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const lon1Arg = args.readDouble(lon1, 'lon1');
    const lat1Arg = args.readDouble(lat1, 'lat1');
    const lon2Arg = args.readDouble(lon2, 'lon2');
    const lat2Arg = args.readDouble(lat2, 'lat2');
    const result = core.greatCircleDistance(radiusArg, lon1Arg, lat1Arg, lon2Arg, lat2Arg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_sphsd');
  }
}
