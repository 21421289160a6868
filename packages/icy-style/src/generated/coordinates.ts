// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Logical, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer9A = new Float64Array(9);

/**
 * Converts range, azimuth and elevation to rectangular coordinates.
 * @param rectan - output: 3 doubles
 */
export function cspice_azlrec(
  range: Input<number>,
  az: Input<number>,
  el: Input<number>,
  azccw: Input<Logical>,
  elplsz: Input<Logical>,
  rectan: Ref<number[]>,
): void {
  try {
    const rangeArg = args.readDouble(range, 'range');
    const azArg = args.readDouble(az, 'az');
    const elArg = args.readDouble(el, 'el');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    args.checkRef(rectan, 'rectan');
    core.azElToRectangular(rangeArg, azArg, elArg, azccwArg, elplszArg, buffer3A);
    rectan.value = internal.toVector(buffer3A);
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
  r: Input<number | ArrayLike<number>>,
  clon: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  radius: Ref<number | number[]>,
  lon: Ref<number | number[]>,
  lat: Ref<number | number[]>,
): void {
  if (args.isVectorized(r, 0)) return cyllatVectorized(r, clon, z, radius, lon, lat);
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
    throw args.raise(error, 'cspice_cyllat');
  }
}

function cyllatVectorized(
  r: Input<number | ArrayLike<number>>,
  clon: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  radius: Ref<number | number[]>,
  lon: Ref<number | number[]>,
  lat: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(radius, 'radius');
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    const rList = args.readList(r, 'r', 'r');
    const clonList = args.readList(clon, 'clon', 'r');
    const zList = args.readList(z, 'z', 'r');
    const length = internal.commonMeasure({ r: rList, clon: clonList, z: zList });
    internal.checkEach(rList, 'r', internal.NUMBERS, 0);
    internal.checkEach(clonList, 'clon', internal.NUMBERS, 0);
    internal.checkEach(zList, 'z', internal.NUMBERS, 0);
    const radiusList: number[] = [];
    const lonList: number[] = [];
    const latList: number[] = [];
    for (at = 0; at < length; at++) {
      const rArg = args.readDouble(rList[at], 'r');
      const clonArg = args.readDouble(clonList[at], 'clon');
      const zArg = args.readDouble(zList[at], 'z');
      core.cylindricalToLatitudinal(rArg, clonArg, zArg, buffer3A);
      radiusList.push(buffer3A[0]);
      lonList.push(buffer3A[1]);
      latList.push(buffer3A[2]);
    }
    radius.value = radiusList;
    lon.value = lonList;
    lat.value = latList;
  } catch (error) {
    throw args.raise(error, 'cspice_cyllat', at);
  }
}

/**
 * Converts cylindrical coordinates to rectangular ones.
 * @param r - double, or n of them
 * @param clon - double, or n of them
 * @param z - double, or n of them
 * @param rectan - output: 3 doubles
 */
export function cspice_cylrec(
  r: Input<number | ArrayLike<number>>,
  clon: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  rectan: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(r, 0)) return cylrecVectorized(r, clon, z, rectan);
  try {
    const rArg = args.readDouble(r, 'r');
    const clonArg = args.readDouble(clon, 'clon');
    const zArg = args.readDouble(z, 'z');
    args.checkRef(rectan, 'rectan');
    core.cylindricalToRectangular(rArg, clonArg, zArg, buffer3A);
    rectan.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_cylrec');
  }
}

function cylrecVectorized(
  r: Input<number | ArrayLike<number>>,
  clon: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  rectan: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(rectan, 'rectan');
    const rList = args.readList(r, 'r', 'r');
    const clonList = args.readList(clon, 'clon', 'r');
    const zList = args.readList(z, 'z', 'r');
    const length = internal.commonMeasure({ r: rList, clon: clonList, z: zList });
    internal.checkEach(rList, 'r', internal.NUMBERS, 0);
    internal.checkEach(clonList, 'clon', internal.NUMBERS, 0);
    internal.checkEach(zList, 'z', internal.NUMBERS, 0);
    const rectanList: number[][] = [];
    for (at = 0; at < length; at++) {
      const rArg = args.readDouble(rList[at], 'r');
      const clonArg = args.readDouble(clonList[at], 'clon');
      const zArg = args.readDouble(zList[at], 'z');
      core.cylindricalToRectangular(rArg, clonArg, zArg, buffer3A);
      rectanList.push(internal.toVector(buffer3A));
    }
    rectan.value = rectanList;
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
  r: Input<number | ArrayLike<number>>,
  clon: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  radius: Ref<number | number[]>,
  colat: Ref<number | number[]>,
  slon: Ref<number | number[]>,
): void {
  if (args.isVectorized(r, 0)) return cylsphVectorized(r, clon, z, radius, colat, slon);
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
    throw args.raise(error, 'cspice_cylsph');
  }
}

function cylsphVectorized(
  r: Input<number | ArrayLike<number>>,
  clon: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  radius: Ref<number | number[]>,
  colat: Ref<number | number[]>,
  slon: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(radius, 'radius');
    args.checkRef(colat, 'colat');
    args.checkRef(slon, 'slon');
    const rList = args.readList(r, 'r', 'r');
    const clonList = args.readList(clon, 'clon', 'r');
    const zList = args.readList(z, 'z', 'r');
    const length = internal.commonMeasure({ r: rList, clon: clonList, z: zList });
    internal.checkEach(rList, 'r', internal.NUMBERS, 0);
    internal.checkEach(clonList, 'clon', internal.NUMBERS, 0);
    internal.checkEach(zList, 'z', internal.NUMBERS, 0);
    const radiusList: number[] = [];
    const colatList: number[] = [];
    const slonList: number[] = [];
    for (at = 0; at < length; at++) {
      const rArg = args.readDouble(rList[at], 'r');
      const clonArg = args.readDouble(clonList[at], 'clon');
      const zArg = args.readDouble(zList[at], 'z');
      core.cylindricalToSpherical(rArg, clonArg, zArg, buffer3A);
      radiusList.push(buffer3A[0]);
      colatList.push(buffer3A[1]);
      slonList.push(buffer3A[2]);
    }
    radius.value = radiusList;
    colat.value = colatList;
    slon.value = slonList;
  } catch (error) {
    throw args.raise(error, 'cspice_cylsph', at);
  }
}

/**
 * The derivative of range, azimuth and elevation by rectangular coordinates.
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_dazldr(
  x: Input<number>,
  y: Input<number>,
  z: Input<number>,
  azccw: Input<Logical>,
  elplsz: Input<Logical>,
  jacobi: Ref<number[][]>,
): void {
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    args.checkRef(jacobi, 'jacobi');
    core.rectangularToAzElJacobian(xArg, yArg, zArg, azccwArg, elplszArg, buffer9A);
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_dazldr');
  }
}

/**
 * The derivative of cylindrical coordinates by rectangular ones.
 * @param x - double, or n of them
 * @param y - double, or n of them
 * @param z - double, or n of them
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_dcyldr(
  x: Input<number | ArrayLike<number>>,
  y: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(x, 0)) return dcyldrVectorized(x, y, z, jacobi);
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    args.checkRef(jacobi, 'jacobi');
    core.rectangularToCylindricalJacobian(xArg, yArg, zArg, buffer9A);
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_dcyldr');
  }
}

function dcyldrVectorized(
  x: Input<number | ArrayLike<number>>,
  y: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    args.checkRef(jacobi, 'jacobi');
    const xList = args.readList(x, 'x', 'x');
    const yList = args.readList(y, 'y', 'x');
    const zList = args.readList(z, 'z', 'x');
    const length = internal.commonMeasure({ x: xList, y: yList, z: zList });
    internal.checkEach(xList, 'x', internal.NUMBERS, 0);
    internal.checkEach(yList, 'y', internal.NUMBERS, 0);
    internal.checkEach(zList, 'z', internal.NUMBERS, 0);
    const jacobiList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const xArg = args.readDouble(xList[at], 'x');
      const yArg = args.readDouble(yList[at], 'y');
      const zArg = args.readDouble(zList[at], 'z');
      core.rectangularToCylindricalJacobian(xArg, yArg, zArg, buffer9A);
      jacobiList.push(internal.toRows(buffer9A, 3));
    }
    jacobi.value = jacobiList;
  } catch (error) {
    throw args.raise(error, 'cspice_dcyldr', at);
  }
}

/**
 * The derivative of geodetic coordinates by rectangular ones.
 * @param x - double, or n of them
 * @param y - double, or n of them
 * @param z - double, or n of them
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_dgeodr(
  x: Input<number | ArrayLike<number>>,
  y: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(x, 0)) return dgeodrVectorized(x, y, z, re, f, jacobi);
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(jacobi, 'jacobi');
    core.rectangularToGeodeticJacobian(xArg, yArg, zArg, reArg, fArg, buffer9A);
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_dgeodr');
  }
}

function dgeodrVectorized(
  x: Input<number | ArrayLike<number>>,
  y: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(jacobi, 'jacobi');
    const xList = args.readList(x, 'x', 'x');
    const yList = args.readList(y, 'y', 'x');
    const zList = args.readList(z, 'z', 'x');
    const length = internal.commonMeasure({ x: xList, y: yList, z: zList });
    internal.checkEach(xList, 'x', internal.NUMBERS, 0);
    internal.checkEach(yList, 'y', internal.NUMBERS, 0);
    internal.checkEach(zList, 'z', internal.NUMBERS, 0);
    const jacobiList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const xArg = args.readDouble(xList[at], 'x');
      const yArg = args.readDouble(yList[at], 'y');
      const zArg = args.readDouble(zList[at], 'z');
      core.rectangularToGeodeticJacobian(xArg, yArg, zArg, reArg, fArg, buffer9A);
      jacobiList.push(internal.toRows(buffer9A, 3));
    }
    jacobi.value = jacobiList;
  } catch (error) {
    throw args.raise(error, 'cspice_dgeodr', at);
  }
}

/**
 * The derivative of latitudinal coordinates by rectangular ones.
 * @param x - double, or n of them
 * @param y - double, or n of them
 * @param z - double, or n of them
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_dlatdr(
  x: Input<number | ArrayLike<number>>,
  y: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(x, 0)) return dlatdrVectorized(x, y, z, jacobi);
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    args.checkRef(jacobi, 'jacobi');
    core.rectangularToLatitudinalJacobian(xArg, yArg, zArg, buffer9A);
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_dlatdr');
  }
}

function dlatdrVectorized(
  x: Input<number | ArrayLike<number>>,
  y: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    args.checkRef(jacobi, 'jacobi');
    const xList = args.readList(x, 'x', 'x');
    const yList = args.readList(y, 'y', 'x');
    const zList = args.readList(z, 'z', 'x');
    const length = internal.commonMeasure({ x: xList, y: yList, z: zList });
    internal.checkEach(xList, 'x', internal.NUMBERS, 0);
    internal.checkEach(yList, 'y', internal.NUMBERS, 0);
    internal.checkEach(zList, 'z', internal.NUMBERS, 0);
    const jacobiList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const xArg = args.readDouble(xList[at], 'x');
      const yArg = args.readDouble(yList[at], 'y');
      const zArg = args.readDouble(zList[at], 'z');
      core.rectangularToLatitudinalJacobian(xArg, yArg, zArg, buffer9A);
      jacobiList.push(internal.toRows(buffer9A, 3));
    }
    jacobi.value = jacobiList;
  } catch (error) {
    throw args.raise(error, 'cspice_dlatdr', at);
  }
}

/**
 * The derivative of rectangular coordinates by range, azimuth and elevation.
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_drdazl(
  range: Input<number>,
  az: Input<number>,
  el: Input<number>,
  azccw: Input<Logical>,
  elplsz: Input<Logical>,
  jacobi: Ref<number[][]>,
): void {
  try {
    const rangeArg = args.readDouble(range, 'range');
    const azArg = args.readDouble(az, 'az');
    const elArg = args.readDouble(el, 'el');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    args.checkRef(jacobi, 'jacobi');
    core.azElToRectangularJacobian(rangeArg, azArg, elArg, azccwArg, elplszArg, buffer9A);
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_drdazl');
  }
}

/**
 * The derivative of rectangular coordinates by cylindrical ones.
 * @param r - double, or n of them
 * @param clon - double, or n of them
 * @param z - double, or n of them
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_drdcyl(
  r: Input<number | ArrayLike<number>>,
  clon: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(r, 0)) return drdcylVectorized(r, clon, z, jacobi);
  try {
    const rArg = args.readDouble(r, 'r');
    const clonArg = args.readDouble(clon, 'clon');
    const zArg = args.readDouble(z, 'z');
    args.checkRef(jacobi, 'jacobi');
    core.cylindricalToRectangularJacobian(rArg, clonArg, zArg, buffer9A);
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_drdcyl');
  }
}

function drdcylVectorized(
  r: Input<number | ArrayLike<number>>,
  clon: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    args.checkRef(jacobi, 'jacobi');
    const rList = args.readList(r, 'r', 'r');
    const clonList = args.readList(clon, 'clon', 'r');
    const zList = args.readList(z, 'z', 'r');
    const length = internal.commonMeasure({ r: rList, clon: clonList, z: zList });
    internal.checkEach(rList, 'r', internal.NUMBERS, 0);
    internal.checkEach(clonList, 'clon', internal.NUMBERS, 0);
    internal.checkEach(zList, 'z', internal.NUMBERS, 0);
    const jacobiList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const rArg = args.readDouble(rList[at], 'r');
      const clonArg = args.readDouble(clonList[at], 'clon');
      const zArg = args.readDouble(zList[at], 'z');
      core.cylindricalToRectangularJacobian(rArg, clonArg, zArg, buffer9A);
      jacobiList.push(internal.toRows(buffer9A, 3));
    }
    jacobi.value = jacobiList;
  } catch (error) {
    throw args.raise(error, 'cspice_drdcyl', at);
  }
}

/**
 * The derivative of rectangular coordinates by geodetic ones.
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param alt - double, or n of them
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_drdgeo(
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  alt: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(lon, 0)) return drdgeoVectorized(lon, lat, alt, re, f, jacobi);
  try {
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(jacobi, 'jacobi');
    core.geodeticToRectangularJacobian(lonArg, latArg, altArg, reArg, fArg, buffer9A);
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_drdgeo');
  }
}

function drdgeoVectorized(
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  alt: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(jacobi, 'jacobi');
    const lonList = args.readList(lon, 'lon', 'lon');
    const latList = args.readList(lat, 'lat', 'lon');
    const altList = args.readList(alt, 'alt', 'lon');
    const length = internal.commonMeasure({ lon: lonList, lat: latList, alt: altList });
    internal.checkEach(lonList, 'lon', internal.NUMBERS, 0);
    internal.checkEach(latList, 'lat', internal.NUMBERS, 0);
    internal.checkEach(altList, 'alt', internal.NUMBERS, 0);
    const jacobiList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const lonArg = args.readDouble(lonList[at], 'lon');
      const latArg = args.readDouble(latList[at], 'lat');
      const altArg = args.readDouble(altList[at], 'alt');
      core.geodeticToRectangularJacobian(lonArg, latArg, altArg, reArg, fArg, buffer9A);
      jacobiList.push(internal.toRows(buffer9A, 3));
    }
    jacobi.value = jacobiList;
  } catch (error) {
    throw args.raise(error, 'cspice_drdgeo', at);
  }
}

/**
 * The derivative of rectangular coordinates by latitudinal ones.
 * @param r - double, or n of them
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_drdlat(
  r: Input<number | ArrayLike<number>>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(r, 0)) return drdlatVectorized(r, lon, lat, jacobi);
  try {
    const rArg = args.readDouble(r, 'r');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    args.checkRef(jacobi, 'jacobi');
    core.latitudinalToRectangularJacobian(rArg, lonArg, latArg, buffer9A);
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_drdlat');
  }
}

function drdlatVectorized(
  r: Input<number | ArrayLike<number>>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    args.checkRef(jacobi, 'jacobi');
    const rList = args.readList(r, 'r', 'r');
    const lonList = args.readList(lon, 'lon', 'r');
    const latList = args.readList(lat, 'lat', 'r');
    const length = internal.commonMeasure({ r: rList, lon: lonList, lat: latList });
    internal.checkEach(rList, 'r', internal.NUMBERS, 0);
    internal.checkEach(lonList, 'lon', internal.NUMBERS, 0);
    internal.checkEach(latList, 'lat', internal.NUMBERS, 0);
    const jacobiList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const rArg = args.readDouble(rList[at], 'r');
      const lonArg = args.readDouble(lonList[at], 'lon');
      const latArg = args.readDouble(latList[at], 'lat');
      core.latitudinalToRectangularJacobian(rArg, lonArg, latArg, buffer9A);
      jacobiList.push(internal.toRows(buffer9A, 3));
    }
    jacobi.value = jacobiList;
  } catch (error) {
    throw args.raise(error, 'cspice_drdlat', at);
  }
}

/**
 * The derivative of rectangular coordinates by spherical ones.
 * @param r - double, or n of them
 * @param colat - double, or n of them
 * @param slon - double, or n of them
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_drdsph(
  r: Input<number | ArrayLike<number>>,
  colat: Input<number | ArrayLike<number>>,
  slon: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(r, 0)) return drdsphVectorized(r, colat, slon, jacobi);
  try {
    const rArg = args.readDouble(r, 'r');
    const colatArg = args.readDouble(colat, 'colat');
    const slonArg = args.readDouble(slon, 'slon');
    args.checkRef(jacobi, 'jacobi');
    core.sphericalToRectangularJacobian(rArg, colatArg, slonArg, buffer9A);
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_drdsph');
  }
}

function drdsphVectorized(
  r: Input<number | ArrayLike<number>>,
  colat: Input<number | ArrayLike<number>>,
  slon: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    args.checkRef(jacobi, 'jacobi');
    const rList = args.readList(r, 'r', 'r');
    const colatList = args.readList(colat, 'colat', 'r');
    const slonList = args.readList(slon, 'slon', 'r');
    const length = internal.commonMeasure({ r: rList, colat: colatList, slon: slonList });
    internal.checkEach(rList, 'r', internal.NUMBERS, 0);
    internal.checkEach(colatList, 'colat', internal.NUMBERS, 0);
    internal.checkEach(slonList, 'slon', internal.NUMBERS, 0);
    const jacobiList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const rArg = args.readDouble(rList[at], 'r');
      const colatArg = args.readDouble(colatList[at], 'colat');
      const slonArg = args.readDouble(slonList[at], 'slon');
      core.sphericalToRectangularJacobian(rArg, colatArg, slonArg, buffer9A);
      jacobiList.push(internal.toRows(buffer9A, 3));
    }
    jacobi.value = jacobiList;
  } catch (error) {
    throw args.raise(error, 'cspice_drdsph', at);
  }
}

/**
 * The derivative of spherical coordinates by rectangular ones.
 * @param x - double, or n of them
 * @param y - double, or n of them
 * @param z - double, or n of them
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_dsphdr(
  x: Input<number | ArrayLike<number>>,
  y: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(x, 0)) return dsphdrVectorized(x, y, z, jacobi);
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    args.checkRef(jacobi, 'jacobi');
    core.rectangularToSphericalJacobian(xArg, yArg, zArg, buffer9A);
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_dsphdr');
  }
}

function dsphdrVectorized(
  x: Input<number | ArrayLike<number>>,
  y: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    args.checkRef(jacobi, 'jacobi');
    const xList = args.readList(x, 'x', 'x');
    const yList = args.readList(y, 'y', 'x');
    const zList = args.readList(z, 'z', 'x');
    const length = internal.commonMeasure({ x: xList, y: yList, z: zList });
    internal.checkEach(xList, 'x', internal.NUMBERS, 0);
    internal.checkEach(yList, 'y', internal.NUMBERS, 0);
    internal.checkEach(zList, 'z', internal.NUMBERS, 0);
    const jacobiList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const xArg = args.readDouble(xList[at], 'x');
      const yArg = args.readDouble(yList[at], 'y');
      const zArg = args.readDouble(zList[at], 'z');
      core.rectangularToSphericalJacobian(xArg, yArg, zArg, buffer9A);
      jacobiList.push(internal.toRows(buffer9A, 3));
    }
    jacobi.value = jacobiList;
  } catch (error) {
    throw args.raise(error, 'cspice_dsphdr', at);
  }
}

/**
 * Converts geodetic coordinates to rectangular ones.
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param alt - double, or n of them
 * @param rectan - output: 3 doubles
 */
export function cspice_georec(
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  alt: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  rectan: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(lon, 0)) return georecVectorized(lon, lat, alt, re, f, rectan);
  try {
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(rectan, 'rectan');
    core.geodeticToRectangular(lonArg, latArg, altArg, reArg, fArg, buffer3A);
    rectan.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_georec');
  }
}

function georecVectorized(
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  alt: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  rectan: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(rectan, 'rectan');
    const lonList = args.readList(lon, 'lon', 'lon');
    const latList = args.readList(lat, 'lat', 'lon');
    const altList = args.readList(alt, 'alt', 'lon');
    const length = internal.commonMeasure({ lon: lonList, lat: latList, alt: altList });
    internal.checkEach(lonList, 'lon', internal.NUMBERS, 0);
    internal.checkEach(latList, 'lat', internal.NUMBERS, 0);
    internal.checkEach(altList, 'alt', internal.NUMBERS, 0);
    const rectanList: number[][] = [];
    for (at = 0; at < length; at++) {
      const lonArg = args.readDouble(lonList[at], 'lon');
      const latArg = args.readDouble(latList[at], 'lat');
      const altArg = args.readDouble(altList[at], 'alt');
      core.geodeticToRectangular(lonArg, latArg, altArg, reArg, fArg, buffer3A);
      rectanList.push(internal.toVector(buffer3A));
    }
    rectan.value = rectanList;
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
  radius: Input<number | ArrayLike<number>>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  r: Ref<number | number[]>,
  clon: Ref<number | number[]>,
  z: Ref<number | number[]>,
): void {
  if (args.isVectorized(radius, 0)) return latcylVectorized(radius, lon, lat, r, clon, z);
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
    throw args.raise(error, 'cspice_latcyl');
  }
}

function latcylVectorized(
  radius: Input<number | ArrayLike<number>>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  r: Ref<number | number[]>,
  clon: Ref<number | number[]>,
  z: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(r, 'r');
    args.checkRef(clon, 'clon');
    args.checkRef(z, 'z');
    const radiusList = args.readList(radius, 'radius', 'radius');
    const lonList = args.readList(lon, 'lon', 'radius');
    const latList = args.readList(lat, 'lat', 'radius');
    const length = internal.commonMeasure({ radius: radiusList, lon: lonList, lat: latList });
    internal.checkEach(radiusList, 'radius', internal.NUMBERS, 0);
    internal.checkEach(lonList, 'lon', internal.NUMBERS, 0);
    internal.checkEach(latList, 'lat', internal.NUMBERS, 0);
    const rList: number[] = [];
    const clonList: number[] = [];
    const zList: number[] = [];
    for (at = 0; at < length; at++) {
      const radiusArg = args.readDouble(radiusList[at], 'radius');
      const lonArg = args.readDouble(lonList[at], 'lon');
      const latArg = args.readDouble(latList[at], 'lat');
      core.latitudinalToCylindrical(radiusArg, lonArg, latArg, buffer3A);
      rList.push(buffer3A[0]);
      clonList.push(buffer3A[1]);
      zList.push(buffer3A[2]);
    }
    r.value = rList;
    clon.value = clonList;
    z.value = zList;
  } catch (error) {
    throw args.raise(error, 'cspice_latcyl', at);
  }
}

/**
 * Converts latitudinal coordinates to rectangular ones.
 * @param radius - double, or n of them
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param rectan - output: 3 doubles
 */
export function cspice_latrec(
  radius: Input<number | ArrayLike<number>>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  rectan: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(radius, 0)) return latrecVectorized(radius, lon, lat, rectan);
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    args.checkRef(rectan, 'rectan');
    core.latitudinalToRectangular(radiusArg, lonArg, latArg, buffer3A);
    rectan.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_latrec');
  }
}

function latrecVectorized(
  radius: Input<number | ArrayLike<number>>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  rectan: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(rectan, 'rectan');
    const radiusList = args.readList(radius, 'radius', 'radius');
    const lonList = args.readList(lon, 'lon', 'radius');
    const latList = args.readList(lat, 'lat', 'radius');
    const length = internal.commonMeasure({ radius: radiusList, lon: lonList, lat: latList });
    internal.checkEach(radiusList, 'radius', internal.NUMBERS, 0);
    internal.checkEach(lonList, 'lon', internal.NUMBERS, 0);
    internal.checkEach(latList, 'lat', internal.NUMBERS, 0);
    const rectanList: number[][] = [];
    for (at = 0; at < length; at++) {
      const radiusArg = args.readDouble(radiusList[at], 'radius');
      const lonArg = args.readDouble(lonList[at], 'lon');
      const latArg = args.readDouble(latList[at], 'lat');
      core.latitudinalToRectangular(radiusArg, lonArg, latArg, buffer3A);
      rectanList.push(internal.toVector(buffer3A));
    }
    rectan.value = rectanList;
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
  radius: Input<number | ArrayLike<number>>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  rho: Ref<number | number[]>,
  colat: Ref<number | number[]>,
  slon: Ref<number | number[]>,
): void {
  if (args.isVectorized(radius, 0)) return latsphVectorized(radius, lon, lat, rho, colat, slon);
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
    throw args.raise(error, 'cspice_latsph');
  }
}

function latsphVectorized(
  radius: Input<number | ArrayLike<number>>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  rho: Ref<number | number[]>,
  colat: Ref<number | number[]>,
  slon: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(rho, 'rho');
    args.checkRef(colat, 'colat');
    args.checkRef(slon, 'slon');
    const radiusList = args.readList(radius, 'radius', 'radius');
    const lonList = args.readList(lon, 'lon', 'radius');
    const latList = args.readList(lat, 'lat', 'radius');
    const length = internal.commonMeasure({ radius: radiusList, lon: lonList, lat: latList });
    internal.checkEach(radiusList, 'radius', internal.NUMBERS, 0);
    internal.checkEach(lonList, 'lon', internal.NUMBERS, 0);
    internal.checkEach(latList, 'lat', internal.NUMBERS, 0);
    const rhoList: number[] = [];
    const colatList: number[] = [];
    const slonList: number[] = [];
    for (at = 0; at < length; at++) {
      const radiusArg = args.readDouble(radiusList[at], 'radius');
      const lonArg = args.readDouble(lonList[at], 'lon');
      const latArg = args.readDouble(latList[at], 'lat');
      core.latitudinalToSpherical(radiusArg, lonArg, latArg, buffer3A);
      rhoList.push(buffer3A[0]);
      colatList.push(buffer3A[1]);
      slonList.push(buffer3A[2]);
    }
    rho.value = rhoList;
    colat.value = colatList;
    slon.value = slonList;
  } catch (error) {
    throw args.raise(error, 'cspice_latsph', at);
  }
}

/**
 * Converts range, right ascension and declination to rectangular coordinates.
 * @param range - double, or n of them
 * @param ra - double, or n of them
 * @param dec - double, or n of them
 * @param rectan - output: 3 doubles
 */
export function cspice_radrec(
  range: Input<number | ArrayLike<number>>,
  ra: Input<number | ArrayLike<number>>,
  dec: Input<number | ArrayLike<number>>,
  rectan: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(range, 0)) return radrecVectorized(range, ra, dec, rectan);
  try {
    const rangeArg = args.readDouble(range, 'range');
    const raArg = args.readDouble(ra, 'ra');
    const decArg = args.readDouble(dec, 'dec');
    args.checkRef(rectan, 'rectan');
    core.latitudinalToRectangular(rangeArg, raArg, decArg, buffer3A);
    rectan.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_radrec');
  }
}

function radrecVectorized(
  range: Input<number | ArrayLike<number>>,
  ra: Input<number | ArrayLike<number>>,
  dec: Input<number | ArrayLike<number>>,
  rectan: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(rectan, 'rectan');
    const rangeList = args.readList(range, 'range', 'range');
    const raList = args.readList(ra, 'ra', 'range');
    const decList = args.readList(dec, 'dec', 'range');
    const length = internal.commonMeasure({ range: rangeList, ra: raList, dec: decList });
    internal.checkEach(rangeList, 'range', internal.NUMBERS, 0);
    internal.checkEach(raList, 'ra', internal.NUMBERS, 0);
    internal.checkEach(decList, 'dec', internal.NUMBERS, 0);
    const rectanList: number[][] = [];
    for (at = 0; at < length; at++) {
      const rangeArg = args.readDouble(rangeList[at], 'range');
      const raArg = args.readDouble(raList[at], 'ra');
      const decArg = args.readDouble(decList[at], 'dec');
      core.latitudinalToRectangular(rangeArg, raArg, decArg, buffer3A);
      rectanList.push(internal.toVector(buffer3A));
    }
    rectan.value = rectanList;
  } catch (error) {
    throw args.raise(error, 'cspice_radrec', at);
  }
}

/**
 * Converts rectangular coordinates to range, azimuth and elevation.
 * @param rectan - 3 doubles
 */
export function cspice_recazl(
  rectan: Input<Vector>,
  azccw: Input<Logical>,
  elplsz: Input<Logical>,
  range: Ref<number>,
  az: Ref<number>,
  el: Ref<number>,
): void {
  try {
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(range, 'range');
    args.checkRef(az, 'az');
    args.checkRef(el, 'el');
    core.rectangularToAzEl(rectanArg, azccwArg, elplszArg, buffer3B);
    range.value = buffer3B[0];
    az.value = buffer3B[1];
    el.value = buffer3B[2];
  } catch (error) {
    throw args.raise(error, 'cspice_recazl');
  }
}

/**
 * Converts rectangular coordinates to cylindrical ones.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_reccyl(
  rectan: Input<Vector | ArrayLike<Vector>>,
  r: Ref<number | number[]>,
  clon: Ref<number | number[]>,
  z: Ref<number | number[]>,
): void {
  if (args.isVectorized(rectan, 1)) return reccylVectorized(rectan, r, clon, z);
  try {
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(r, 'r');
    args.checkRef(clon, 'clon');
    args.checkRef(z, 'z');
    core.rectangularToCylindrical(rectanArg, buffer3B);
    r.value = buffer3B[0];
    clon.value = buffer3B[1];
    z.value = buffer3B[2];
  } catch (error) {
    throw args.raise(error, 'cspice_reccyl');
  }
}

function reccylVectorized(
  rectan: Input<Vector | ArrayLike<Vector>>,
  r: Ref<number | number[]>,
  clon: Ref<number | number[]>,
  z: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(r, 'r');
    args.checkRef(clon, 'clon');
    args.checkRef(z, 'z');
    const rectanList = args.readList(rectan, 'rectan', 'rectan');
    const length = rectanList.length;
    const rList: number[] = [];
    const clonList: number[] = [];
    const zList: number[] = [];
    for (at = 0; at < length; at++) {
      const rectanArg = args.readVector(rectanList[at], 'rectan', buffer3A);
      core.rectangularToCylindrical(rectanArg, buffer3B);
      rList.push(buffer3B[0]);
      clonList.push(buffer3B[1]);
      zList.push(buffer3B[2]);
    }
    r.value = rList;
    clon.value = clonList;
    z.value = zList;
  } catch (error) {
    throw args.raise(error, 'cspice_reccyl', at);
  }
}

/**
 * Converts rectangular coordinates to geodetic ones.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_recgeo(
  rectan: Input<Vector | ArrayLike<Vector>>,
  re: Input<number>,
  f: Input<number>,
  lon: Ref<number | number[]>,
  lat: Ref<number | number[]>,
  alt: Ref<number | number[]>,
): void {
  if (args.isVectorized(rectan, 1)) return recgeoVectorized(rectan, re, f, lon, lat, alt);
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    args.checkRef(alt, 'alt');
    core.rectangularToGeodetic(rectanArg, reArg, fArg, buffer3B);
    lon.value = buffer3B[0];
    lat.value = buffer3B[1];
    alt.value = buffer3B[2];
  } catch (error) {
    throw args.raise(error, 'cspice_recgeo');
  }
}

function recgeoVectorized(
  rectan: Input<Vector | ArrayLike<Vector>>,
  re: Input<number>,
  f: Input<number>,
  lon: Ref<number | number[]>,
  lat: Ref<number | number[]>,
  alt: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    args.checkRef(alt, 'alt');
    const rectanList = args.readList(rectan, 'rectan', 'rectan');
    const length = rectanList.length;
    const lonList: number[] = [];
    const latList: number[] = [];
    const altList: number[] = [];
    for (at = 0; at < length; at++) {
      const rectanArg = args.readVector(rectanList[at], 'rectan', buffer3A);
      core.rectangularToGeodetic(rectanArg, reArg, fArg, buffer3B);
      lonList.push(buffer3B[0]);
      latList.push(buffer3B[1]);
      altList.push(buffer3B[2]);
    }
    lon.value = lonList;
    lat.value = latList;
    alt.value = altList;
  } catch (error) {
    throw args.raise(error, 'cspice_recgeo', at);
  }
}

/**
 * Converts rectangular coordinates to latitudinal ones.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_reclat(
  rectan: Input<Vector | ArrayLike<Vector>>,
  radius: Ref<number | number[]>,
  lon: Ref<number | number[]>,
  lat: Ref<number | number[]>,
): void {
  if (args.isVectorized(rectan, 1)) return reclatVectorized(rectan, radius, lon, lat);
  try {
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(radius, 'radius');
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    core.rectangularToLatitudinal(rectanArg, buffer3B);
    radius.value = buffer3B[0];
    lon.value = buffer3B[1];
    lat.value = buffer3B[2];
  } catch (error) {
    throw args.raise(error, 'cspice_reclat');
  }
}

function reclatVectorized(
  rectan: Input<Vector | ArrayLike<Vector>>,
  radius: Ref<number | number[]>,
  lon: Ref<number | number[]>,
  lat: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(radius, 'radius');
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    const rectanList = args.readList(rectan, 'rectan', 'rectan');
    const length = rectanList.length;
    const radiusList: number[] = [];
    const lonList: number[] = [];
    const latList: number[] = [];
    for (at = 0; at < length; at++) {
      const rectanArg = args.readVector(rectanList[at], 'rectan', buffer3A);
      core.rectangularToLatitudinal(rectanArg, buffer3B);
      radiusList.push(buffer3B[0]);
      lonList.push(buffer3B[1]);
      latList.push(buffer3B[2]);
    }
    radius.value = radiusList;
    lon.value = lonList;
    lat.value = latList;
  } catch (error) {
    throw args.raise(error, 'cspice_reclat', at);
  }
}

/**
 * Converts rectangular coordinates to range, right ascension and declination.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_recrad(
  rectan: Input<Vector | ArrayLike<Vector>>,
  range: Ref<number | number[]>,
  ra: Ref<number | number[]>,
  dec: Ref<number | number[]>,
): void {
  if (args.isVectorized(rectan, 1)) return recradVectorized(rectan, range, ra, dec);
  try {
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(range, 'range');
    args.checkRef(ra, 'ra');
    args.checkRef(dec, 'dec');
    core.rectangularToRaDec(rectanArg, buffer3B);
    range.value = buffer3B[0];
    ra.value = buffer3B[1];
    dec.value = buffer3B[2];
  } catch (error) {
    throw args.raise(error, 'cspice_recrad');
  }
}

function recradVectorized(
  rectan: Input<Vector | ArrayLike<Vector>>,
  range: Ref<number | number[]>,
  ra: Ref<number | number[]>,
  dec: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(range, 'range');
    args.checkRef(ra, 'ra');
    args.checkRef(dec, 'dec');
    const rectanList = args.readList(rectan, 'rectan', 'rectan');
    const length = rectanList.length;
    const rangeList: number[] = [];
    const raList: number[] = [];
    const decList: number[] = [];
    for (at = 0; at < length; at++) {
      const rectanArg = args.readVector(rectanList[at], 'rectan', buffer3A);
      core.rectangularToRaDec(rectanArg, buffer3B);
      rangeList.push(buffer3B[0]);
      raList.push(buffer3B[1]);
      decList.push(buffer3B[2]);
    }
    range.value = rangeList;
    ra.value = raList;
    dec.value = decList;
  } catch (error) {
    throw args.raise(error, 'cspice_recrad', at);
  }
}

/**
 * Converts rectangular coordinates to spherical ones.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_recsph(
  rectan: Input<Vector | ArrayLike<Vector>>,
  r: Ref<number | number[]>,
  colat: Ref<number | number[]>,
  slon: Ref<number | number[]>,
): void {
  if (args.isVectorized(rectan, 1)) return recsphVectorized(rectan, r, colat, slon);
  try {
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(r, 'r');
    args.checkRef(colat, 'colat');
    args.checkRef(slon, 'slon');
    core.rectangularToSpherical(rectanArg, buffer3B);
    r.value = buffer3B[0];
    colat.value = buffer3B[1];
    slon.value = buffer3B[2];
  } catch (error) {
    throw args.raise(error, 'cspice_recsph');
  }
}

function recsphVectorized(
  rectan: Input<Vector | ArrayLike<Vector>>,
  r: Ref<number | number[]>,
  colat: Ref<number | number[]>,
  slon: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(r, 'r');
    args.checkRef(colat, 'colat');
    args.checkRef(slon, 'slon');
    const rectanList = args.readList(rectan, 'rectan', 'rectan');
    const length = rectanList.length;
    const rList: number[] = [];
    const colatList: number[] = [];
    const slonList: number[] = [];
    for (at = 0; at < length; at++) {
      const rectanArg = args.readVector(rectanList[at], 'rectan', buffer3A);
      core.rectangularToSpherical(rectanArg, buffer3B);
      rList.push(buffer3B[0]);
      colatList.push(buffer3B[1]);
      slonList.push(buffer3B[2]);
    }
    r.value = rList;
    colat.value = colatList;
    slon.value = slonList;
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
  radius: Input<number | ArrayLike<number>>,
  colat: Input<number | ArrayLike<number>>,
  slon: Input<number | ArrayLike<number>>,
  r: Ref<number | number[]>,
  clon: Ref<number | number[]>,
  z: Ref<number | number[]>,
): void {
  if (args.isVectorized(radius, 0)) return sphcylVectorized(radius, colat, slon, r, clon, z);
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
    throw args.raise(error, 'cspice_sphcyl');
  }
}

function sphcylVectorized(
  radius: Input<number | ArrayLike<number>>,
  colat: Input<number | ArrayLike<number>>,
  slon: Input<number | ArrayLike<number>>,
  r: Ref<number | number[]>,
  clon: Ref<number | number[]>,
  z: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(r, 'r');
    args.checkRef(clon, 'clon');
    args.checkRef(z, 'z');
    const radiusList = args.readList(radius, 'radius', 'radius');
    const colatList = args.readList(colat, 'colat', 'radius');
    const slonList = args.readList(slon, 'slon', 'radius');
    const length = internal.commonMeasure({ radius: radiusList, colat: colatList, slon: slonList });
    internal.checkEach(radiusList, 'radius', internal.NUMBERS, 0);
    internal.checkEach(colatList, 'colat', internal.NUMBERS, 0);
    internal.checkEach(slonList, 'slon', internal.NUMBERS, 0);
    const rList: number[] = [];
    const clonList: number[] = [];
    const zList: number[] = [];
    for (at = 0; at < length; at++) {
      const radiusArg = args.readDouble(radiusList[at], 'radius');
      const colatArg = args.readDouble(colatList[at], 'colat');
      const slonArg = args.readDouble(slonList[at], 'slon');
      core.sphericalToCylindrical(radiusArg, colatArg, slonArg, buffer3A);
      rList.push(buffer3A[0]);
      clonList.push(buffer3A[1]);
      zList.push(buffer3A[2]);
    }
    r.value = rList;
    clon.value = clonList;
    z.value = zList;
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
  r: Input<number | ArrayLike<number>>,
  colat: Input<number | ArrayLike<number>>,
  slon: Input<number | ArrayLike<number>>,
  radius: Ref<number | number[]>,
  lon: Ref<number | number[]>,
  lat: Ref<number | number[]>,
): void {
  if (args.isVectorized(r, 0)) return sphlatVectorized(r, colat, slon, radius, lon, lat);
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
    throw args.raise(error, 'cspice_sphlat');
  }
}

function sphlatVectorized(
  r: Input<number | ArrayLike<number>>,
  colat: Input<number | ArrayLike<number>>,
  slon: Input<number | ArrayLike<number>>,
  radius: Ref<number | number[]>,
  lon: Ref<number | number[]>,
  lat: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(radius, 'radius');
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    const rList = args.readList(r, 'r', 'r');
    const colatList = args.readList(colat, 'colat', 'r');
    const slonList = args.readList(slon, 'slon', 'r');
    const length = internal.commonMeasure({ r: rList, colat: colatList, slon: slonList });
    internal.checkEach(rList, 'r', internal.NUMBERS, 0);
    internal.checkEach(colatList, 'colat', internal.NUMBERS, 0);
    internal.checkEach(slonList, 'slon', internal.NUMBERS, 0);
    const radiusList: number[] = [];
    const lonList: number[] = [];
    const latList: number[] = [];
    for (at = 0; at < length; at++) {
      const rArg = args.readDouble(rList[at], 'r');
      const colatArg = args.readDouble(colatList[at], 'colat');
      const slonArg = args.readDouble(slonList[at], 'slon');
      core.sphericalToLatitudinal(rArg, colatArg, slonArg, buffer3A);
      radiusList.push(buffer3A[0]);
      lonList.push(buffer3A[1]);
      latList.push(buffer3A[2]);
    }
    radius.value = radiusList;
    lon.value = lonList;
    lat.value = latList;
  } catch (error) {
    throw args.raise(error, 'cspice_sphlat', at);
  }
}

/**
 * Converts spherical coordinates to rectangular ones.
 * @param r - double, or n of them
 * @param colat - double, or n of them
 * @param slon - double, or n of them
 * @param rectan - output: 3 doubles
 */
export function cspice_sphrec(
  r: Input<number | ArrayLike<number>>,
  colat: Input<number | ArrayLike<number>>,
  slon: Input<number | ArrayLike<number>>,
  rectan: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(r, 0)) return sphrecVectorized(r, colat, slon, rectan);
  try {
    const rArg = args.readDouble(r, 'r');
    const colatArg = args.readDouble(colat, 'colat');
    const slonArg = args.readDouble(slon, 'slon');
    args.checkRef(rectan, 'rectan');
    core.sphericalToRectangular(rArg, colatArg, slonArg, buffer3A);
    rectan.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_sphrec');
  }
}

function sphrecVectorized(
  r: Input<number | ArrayLike<number>>,
  colat: Input<number | ArrayLike<number>>,
  slon: Input<number | ArrayLike<number>>,
  rectan: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(rectan, 'rectan');
    const rList = args.readList(r, 'r', 'r');
    const colatList = args.readList(colat, 'colat', 'r');
    const slonList = args.readList(slon, 'slon', 'r');
    const length = internal.commonMeasure({ r: rList, colat: colatList, slon: slonList });
    internal.checkEach(rList, 'r', internal.NUMBERS, 0);
    internal.checkEach(colatList, 'colat', internal.NUMBERS, 0);
    internal.checkEach(slonList, 'slon', internal.NUMBERS, 0);
    const rectanList: number[][] = [];
    for (at = 0; at < length; at++) {
      const rArg = args.readDouble(rList[at], 'r');
      const colatArg = args.readDouble(colatList[at], 'colat');
      const slonArg = args.readDouble(slonList[at], 'slon');
      core.sphericalToRectangular(rArg, colatArg, slonArg, buffer3A);
      rectanList.push(internal.toVector(buffer3A));
    }
    rectan.value = rectanList;
  } catch (error) {
    throw args.raise(error, 'cspice_sphrec', at);
  }
}

/**
 * The length of the shortest arc between two points on a sphere.
 * An extension: NAIF's IDL toolkit doesn't have it.
 */
export function cspice_sphsd(
  radius: Input<number>,
  lon1: Input<number>,
  lat1: Input<number>,
  lon2: Input<number>,
  lat2: Input<number>,
): number {
  try {
    const radiusArg = args.readDouble(radius, 'radius');
    const lon1Arg = args.readDouble(lon1, 'lon1');
    const lat1Arg = args.readDouble(lat1, 'lat1');
    const lon2Arg = args.readDouble(lon2, 'lon2');
    const lat2Arg = args.readDouble(lat2, 'lat2');
    return core.greatCircleDistance(radiusArg, lon1Arg, lat1Arg, lon2Arg, lat2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_sphsd');
  }
}
