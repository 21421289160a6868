// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, Logical, OutputArray } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer9A = new Float64Array(9);

/**
 * Converts range, azimuth and elevation to rectangular coordinates.
 * @param RECTAN - output: 3 doubles
 */
export function AZLREC(
  RANGE: Input<number>,
  AZ: Input<number>,
  EL: Input<number>,
  AZCCW: Input<Logical>,
  ELPLSZ: Input<Logical>,
  RECTAN: OutputArray,
): void {
  try {
    const rangeArg = args.readDouble(RANGE, 'RANGE');
    const azArg = args.readDouble(AZ, 'AZ');
    const elArg = args.readDouble(EL, 'EL');
    const azccwArg = args.readBoolean(AZCCW, 'AZCCW');
    const elplszArg = args.readBoolean(ELPLSZ, 'ELPLSZ');
    args.checkArray(RECTAN, 'RECTAN', 3);
    core.azElToRectangular(rangeArg, azArg, elArg, azccwArg, elplszArg, buffer3A);
    args.writeVector(RECTAN, buffer3A);
  } catch (error) {
    internal.signal(error, 'AZLREC');
  }
}

/** Converts cylindrical coordinates to latitudinal ones. */
export function CYLLAT(
  R: Input<number>,
  CLON: Input<number>,
  Z: Input<number>,
  RADIUS: Ref<number>,
  LON: Ref<number>,
  LAT: Ref<number>,
): void {
  try {
    const rArg = args.readDouble(R, 'R');
    const clonArg = args.readDouble(CLON, 'CLON');
    const zArg = args.readDouble(Z, 'Z');
    args.checkRef(RADIUS, 'RADIUS');
    args.checkRef(LON, 'LON');
    args.checkRef(LAT, 'LAT');
    core.cylindricalToLatitudinal(rArg, clonArg, zArg, buffer3A);
    RADIUS.value = buffer3A[0];
    LON.value = buffer3A[1];
    LAT.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'CYLLAT');
  }
}

/**
 * Converts cylindrical coordinates to rectangular ones.
 * @param RECTAN - output: 3 doubles
 */
export function CYLREC(
  R: Input<number>,
  CLON: Input<number>,
  Z: Input<number>,
  RECTAN: OutputArray,
): void {
  try {
    const rArg = args.readDouble(R, 'R');
    const clonArg = args.readDouble(CLON, 'CLON');
    const zArg = args.readDouble(Z, 'Z');
    args.checkArray(RECTAN, 'RECTAN', 3);
    core.cylindricalToRectangular(rArg, clonArg, zArg, buffer3A);
    args.writeVector(RECTAN, buffer3A);
  } catch (error) {
    internal.signal(error, 'CYLREC');
  }
}

/** Converts cylindrical coordinates to spherical ones. */
export function CYLSPH(
  R: Input<number>,
  CLON: Input<number>,
  Z: Input<number>,
  RADIUS: Ref<number>,
  COLAT: Ref<number>,
  SLON: Ref<number>,
): void {
  try {
    const rArg = args.readDouble(R, 'R');
    const clonArg = args.readDouble(CLON, 'CLON');
    const zArg = args.readDouble(Z, 'Z');
    args.checkRef(RADIUS, 'RADIUS');
    args.checkRef(COLAT, 'COLAT');
    args.checkRef(SLON, 'SLON');
    core.cylindricalToSpherical(rArg, clonArg, zArg, buffer3A);
    RADIUS.value = buffer3A[0];
    COLAT.value = buffer3A[1];
    SLON.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'CYLSPH');
  }
}

/**
 * The derivative of range, azimuth and elevation by rectangular coordinates.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DAZLDR(
  X: Input<number>,
  Y: Input<number>,
  Z: Input<number>,
  AZCCW: Input<Logical>,
  ELPLSZ: Input<Logical>,
  JACOBI: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(X, 'X');
    const yArg = args.readDouble(Y, 'Y');
    const zArg = args.readDouble(Z, 'Z');
    const azccwArg = args.readBoolean(AZCCW, 'AZCCW');
    const elplszArg = args.readBoolean(ELPLSZ, 'ELPLSZ');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.rectangularToAzElJacobian(xArg, yArg, zArg, azccwArg, elplszArg, buffer9A);
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DAZLDR');
  }
}

/**
 * The derivative of cylindrical coordinates by rectangular ones.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DCYLDR(
  X: Input<number>,
  Y: Input<number>,
  Z: Input<number>,
  JACOBI: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(X, 'X');
    const yArg = args.readDouble(Y, 'Y');
    const zArg = args.readDouble(Z, 'Z');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.rectangularToCylindricalJacobian(xArg, yArg, zArg, buffer9A);
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DCYLDR');
  }
}

/**
 * The derivative of geodetic coordinates by rectangular ones.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DGEODR(
  X: Input<number>,
  Y: Input<number>,
  Z: Input<number>,
  RE: Input<number>,
  F: Input<number>,
  JACOBI: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(X, 'X');
    const yArg = args.readDouble(Y, 'Y');
    const zArg = args.readDouble(Z, 'Z');
    const reArg = args.readDouble(RE, 'RE');
    const fArg = args.readDouble(F, 'F');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.rectangularToGeodeticJacobian(xArg, yArg, zArg, reArg, fArg, buffer9A);
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DGEODR');
  }
}

/**
 * The derivative of latitudinal coordinates by rectangular ones.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DLATDR(
  X: Input<number>,
  Y: Input<number>,
  Z: Input<number>,
  JACOBI: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(X, 'X');
    const yArg = args.readDouble(Y, 'Y');
    const zArg = args.readDouble(Z, 'Z');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.rectangularToLatitudinalJacobian(xArg, yArg, zArg, buffer9A);
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DLATDR');
  }
}

/**
 * The derivative of rectangular coordinates by range, azimuth and elevation.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DRDAZL(
  RANGE: Input<number>,
  AZ: Input<number>,
  EL: Input<number>,
  AZCCW: Input<Logical>,
  ELPLSZ: Input<Logical>,
  JACOBI: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const rangeArg = args.readDouble(RANGE, 'RANGE');
    const azArg = args.readDouble(AZ, 'AZ');
    const elArg = args.readDouble(EL, 'EL');
    const azccwArg = args.readBoolean(AZCCW, 'AZCCW');
    const elplszArg = args.readBoolean(ELPLSZ, 'ELPLSZ');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.azElToRectangularJacobian(rangeArg, azArg, elArg, azccwArg, elplszArg, buffer9A);
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DRDAZL');
  }
}

/**
 * The derivative of rectangular coordinates by cylindrical ones.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DRDCYL(
  R: Input<number>,
  CLON: Input<number>,
  Z: Input<number>,
  JACOBI: OutputArray,
): void {
  try {
    const rArg = args.readDouble(R, 'R');
    const clonArg = args.readDouble(CLON, 'CLON');
    const zArg = args.readDouble(Z, 'Z');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.cylindricalToRectangularJacobian(rArg, clonArg, zArg, buffer9A);
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DRDCYL');
  }
}

/**
 * The derivative of rectangular coordinates by geodetic ones.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DRDGEO(
  LON: Input<number>,
  LAT: Input<number>,
  ALT: Input<number>,
  RE: Input<number>,
  F: Input<number>,
  JACOBI: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const lonArg = args.readDouble(LON, 'LON');
    const latArg = args.readDouble(LAT, 'LAT');
    const altArg = args.readDouble(ALT, 'ALT');
    const reArg = args.readDouble(RE, 'RE');
    const fArg = args.readDouble(F, 'F');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.geodeticToRectangularJacobian(lonArg, latArg, altArg, reArg, fArg, buffer9A);
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DRDGEO');
  }
}

/**
 * The derivative of rectangular coordinates by latitudinal ones.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DRDLAT(
  R: Input<number>,
  LON: Input<number>,
  LAT: Input<number>,
  JACOBI: OutputArray,
): void {
  try {
    const rArg = args.readDouble(R, 'R');
    const lonArg = args.readDouble(LON, 'LON');
    const latArg = args.readDouble(LAT, 'LAT');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.latitudinalToRectangularJacobian(rArg, lonArg, latArg, buffer9A);
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DRDLAT');
  }
}

/**
 * The derivative of rectangular coordinates by spherical ones.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DRDSPH(
  R: Input<number>,
  COLAT: Input<number>,
  SLON: Input<number>,
  JACOBI: OutputArray,
): void {
  try {
    const rArg = args.readDouble(R, 'R');
    const colatArg = args.readDouble(COLAT, 'COLAT');
    const slonArg = args.readDouble(SLON, 'SLON');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.sphericalToRectangularJacobian(rArg, colatArg, slonArg, buffer9A);
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DRDSPH');
  }
}

/**
 * The derivative of spherical coordinates by rectangular ones.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DSPHDR(
  X: Input<number>,
  Y: Input<number>,
  Z: Input<number>,
  JACOBI: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(X, 'X');
    const yArg = args.readDouble(Y, 'Y');
    const zArg = args.readDouble(Z, 'Z');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.rectangularToSphericalJacobian(xArg, yArg, zArg, buffer9A);
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DSPHDR');
  }
}

/**
 * Converts geodetic coordinates to rectangular ones.
 * @param RECTAN - output: 3 doubles
 */
export function GEOREC(
  LON: Input<number>,
  LAT: Input<number>,
  ALT: Input<number>,
  RE: Input<number>,
  F: Input<number>,
  RECTAN: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const lonArg = args.readDouble(LON, 'LON');
    const latArg = args.readDouble(LAT, 'LAT');
    const altArg = args.readDouble(ALT, 'ALT');
    const reArg = args.readDouble(RE, 'RE');
    const fArg = args.readDouble(F, 'F');
    args.checkArray(RECTAN, 'RECTAN', 3);
    core.geodeticToRectangular(lonArg, latArg, altArg, reArg, fArg, buffer3A);
    args.writeVector(RECTAN, buffer3A);
  } catch (error) {
    internal.signal(error, 'GEOREC');
  }
}

/** Converts latitudinal coordinates to cylindrical ones. */
export function LATCYL(
  RADIUS: Input<number>,
  LON: Input<number>,
  LAT: Input<number>,
  R: Ref<number>,
  CLON: Ref<number>,
  Z: Ref<number>,
): void {
  try {
    const radiusArg = args.readDouble(RADIUS, 'RADIUS');
    const lonArg = args.readDouble(LON, 'LON');
    const latArg = args.readDouble(LAT, 'LAT');
    args.checkRef(R, 'R');
    args.checkRef(CLON, 'CLON');
    args.checkRef(Z, 'Z');
    core.latitudinalToCylindrical(radiusArg, lonArg, latArg, buffer3A);
    R.value = buffer3A[0];
    CLON.value = buffer3A[1];
    Z.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'LATCYL');
  }
}

/**
 * Converts latitudinal coordinates to rectangular ones.
 * @param RECTAN - output: 3 doubles
 */
export function LATREC(
  RADIUS: Input<number>,
  LON: Input<number>,
  LAT: Input<number>,
  RECTAN: OutputArray,
): void {
  try {
    const radiusArg = args.readDouble(RADIUS, 'RADIUS');
    const lonArg = args.readDouble(LON, 'LON');
    const latArg = args.readDouble(LAT, 'LAT');
    args.checkArray(RECTAN, 'RECTAN', 3);
    core.latitudinalToRectangular(radiusArg, lonArg, latArg, buffer3A);
    args.writeVector(RECTAN, buffer3A);
  } catch (error) {
    internal.signal(error, 'LATREC');
  }
}

/** Converts latitudinal coordinates to spherical ones. */
export function LATSPH(
  RADIUS: Input<number>,
  LON: Input<number>,
  LAT: Input<number>,
  RHO: Ref<number>,
  COLAT: Ref<number>,
  SLON: Ref<number>,
): void {
  try {
    const radiusArg = args.readDouble(RADIUS, 'RADIUS');
    const lonArg = args.readDouble(LON, 'LON');
    const latArg = args.readDouble(LAT, 'LAT');
    args.checkRef(RHO, 'RHO');
    args.checkRef(COLAT, 'COLAT');
    args.checkRef(SLON, 'SLON');
    core.latitudinalToSpherical(radiusArg, lonArg, latArg, buffer3A);
    RHO.value = buffer3A[0];
    COLAT.value = buffer3A[1];
    SLON.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'LATSPH');
  }
}

/**
 * Converts range, right ascension and declination to rectangular coordinates.
 * @param RECTAN - output: 3 doubles
 */
export function RADREC(
  RANGE: Input<number>,
  RA: Input<number>,
  DEC: Input<number>,
  RECTAN: OutputArray,
): void {
  try {
    const rangeArg = args.readDouble(RANGE, 'RANGE');
    const raArg = args.readDouble(RA, 'RA');
    const decArg = args.readDouble(DEC, 'DEC');
    args.checkArray(RECTAN, 'RECTAN', 3);
    core.latitudinalToRectangular(rangeArg, raArg, decArg, buffer3A);
    args.writeVector(RECTAN, buffer3A);
  } catch (error) {
    internal.signal(error, 'RADREC');
  }
}

/**
 * Converts rectangular coordinates to range, azimuth and elevation.
 * @param RECTAN - 3 doubles
 */
export function RECAZL(
  RECTAN: InputArray,
  AZCCW: Input<Logical>,
  ELPLSZ: Input<Logical>,
  RANGE: Ref<number>,
  AZ: Ref<number>,
  EL: Ref<number>,
): void {
  try {
    const azccwArg = args.readBoolean(AZCCW, 'AZCCW');
    const elplszArg = args.readBoolean(ELPLSZ, 'ELPLSZ');
    const rectanArg = args.readVector(RECTAN, 'RECTAN', buffer3A);
    args.checkRef(RANGE, 'RANGE');
    args.checkRef(AZ, 'AZ');
    args.checkRef(EL, 'EL');
    core.rectangularToAzEl(rectanArg, azccwArg, elplszArg, buffer3B);
    RANGE.value = buffer3B[0];
    AZ.value = buffer3B[1];
    EL.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'RECAZL');
  }
}

/**
 * Converts rectangular coordinates to cylindrical ones.
 * @param RECTAN - 3 doubles
 */
export function RECCYL(
  RECTAN: InputArray,
  R: Ref<number>,
  CLON: Ref<number>,
  Z: Ref<number>,
): void {
  try {
    const rectanArg = args.readVector(RECTAN, 'RECTAN', buffer3A);
    args.checkRef(R, 'R');
    args.checkRef(CLON, 'CLON');
    args.checkRef(Z, 'Z');
    core.rectangularToCylindrical(rectanArg, buffer3B);
    R.value = buffer3B[0];
    CLON.value = buffer3B[1];
    Z.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'RECCYL');
  }
}

/**
 * Converts rectangular coordinates to geodetic ones.
 * @param RECTAN - 3 doubles
 */
export function RECGEO(
  RECTAN: InputArray,
  RE: Input<number>,
  F: Input<number>,
  LON: Ref<number>,
  LAT: Ref<number>,
  ALT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const reArg = args.readDouble(RE, 'RE');
    const fArg = args.readDouble(F, 'F');
    const rectanArg = args.readVector(RECTAN, 'RECTAN', buffer3A);
    args.checkRef(LON, 'LON');
    args.checkRef(LAT, 'LAT');
    args.checkRef(ALT, 'ALT');
    core.rectangularToGeodetic(rectanArg, reArg, fArg, buffer3B);
    LON.value = buffer3B[0];
    LAT.value = buffer3B[1];
    ALT.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'RECGEO');
  }
}

/**
 * Converts rectangular coordinates to latitudinal ones.
 * @param RECTAN - 3 doubles
 */
export function RECLAT(
  RECTAN: InputArray,
  RADIUS: Ref<number>,
  LON: Ref<number>,
  LAT: Ref<number>,
): void {
  try {
    const rectanArg = args.readVector(RECTAN, 'RECTAN', buffer3A);
    args.checkRef(RADIUS, 'RADIUS');
    args.checkRef(LON, 'LON');
    args.checkRef(LAT, 'LAT');
    core.rectangularToLatitudinal(rectanArg, buffer3B);
    RADIUS.value = buffer3B[0];
    LON.value = buffer3B[1];
    LAT.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'RECLAT');
  }
}

/**
 * Converts rectangular coordinates to range, right ascension and declination.
 * @param RECTAN - 3 doubles
 */
export function RECRAD(
  RECTAN: InputArray,
  RANGE: Ref<number>,
  RA: Ref<number>,
  DEC: Ref<number>,
): void {
  try {
    const rectanArg = args.readVector(RECTAN, 'RECTAN', buffer3A);
    args.checkRef(RANGE, 'RANGE');
    args.checkRef(RA, 'RA');
    args.checkRef(DEC, 'DEC');
    core.rectangularToRaDec(rectanArg, buffer3B);
    RANGE.value = buffer3B[0];
    RA.value = buffer3B[1];
    DEC.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'RECRAD');
  }
}

/**
 * Converts rectangular coordinates to spherical ones.
 * @param RECTAN - 3 doubles
 */
export function RECSPH(
  RECTAN: InputArray,
  R: Ref<number>,
  COLAT: Ref<number>,
  SLON: Ref<number>,
): void {
  try {
    const rectanArg = args.readVector(RECTAN, 'RECTAN', buffer3A);
    args.checkRef(R, 'R');
    args.checkRef(COLAT, 'COLAT');
    args.checkRef(SLON, 'SLON');
    core.rectangularToSpherical(rectanArg, buffer3B);
    R.value = buffer3B[0];
    COLAT.value = buffer3B[1];
    SLON.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'RECSPH');
  }
}

/** Converts spherical coordinates to cylindrical ones. */
export function SPHCYL(
  RADIUS: Input<number>,
  COLAT: Input<number>,
  SLON: Input<number>,
  R: Ref<number>,
  CLON: Ref<number>,
  Z: Ref<number>,
): void {
  try {
    const radiusArg = args.readDouble(RADIUS, 'RADIUS');
    const colatArg = args.readDouble(COLAT, 'COLAT');
    const slonArg = args.readDouble(SLON, 'SLON');
    args.checkRef(R, 'R');
    args.checkRef(CLON, 'CLON');
    args.checkRef(Z, 'Z');
    core.sphericalToCylindrical(radiusArg, colatArg, slonArg, buffer3A);
    R.value = buffer3A[0];
    CLON.value = buffer3A[1];
    Z.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'SPHCYL');
  }
}

/** Converts spherical coordinates to latitudinal ones. */
export function SPHLAT(
  R: Input<number>,
  COLAT: Input<number>,
  SLON: Input<number>,
  RADIUS: Ref<number>,
  LON: Ref<number>,
  LAT: Ref<number>,
): void {
  try {
    const rArg = args.readDouble(R, 'R');
    const colatArg = args.readDouble(COLAT, 'COLAT');
    const slonArg = args.readDouble(SLON, 'SLON');
    args.checkRef(RADIUS, 'RADIUS');
    args.checkRef(LON, 'LON');
    args.checkRef(LAT, 'LAT');
    core.sphericalToLatitudinal(rArg, colatArg, slonArg, buffer3A);
    RADIUS.value = buffer3A[0];
    LON.value = buffer3A[1];
    LAT.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'SPHLAT');
  }
}

/**
 * Converts spherical coordinates to rectangular ones.
 * @param RECTAN - output: 3 doubles
 */
export function SPHREC(
  R: Input<number>,
  COLAT: Input<number>,
  SLON: Input<number>,
  RECTAN: OutputArray,
): void {
  try {
    const rArg = args.readDouble(R, 'R');
    const colatArg = args.readDouble(COLAT, 'COLAT');
    const slonArg = args.readDouble(SLON, 'SLON');
    args.checkArray(RECTAN, 'RECTAN', 3);
    core.sphericalToRectangular(rArg, colatArg, slonArg, buffer3A);
    args.writeVector(RECTAN, buffer3A);
  } catch (error) {
    internal.signal(error, 'SPHREC');
  }
}

/** The length of the shortest arc between two points on a sphere. */
export function SPHSD(
  RADIUS: Input<number>,
  LON1: Input<number>,
  LAT1: Input<number>,
  LON2: Input<number>,
  LAT2: Input<number>,
): number {
  if (internal.mustReturn()) return 0;
  try {
    const radiusArg = args.readDouble(RADIUS, 'RADIUS');
    const lon1Arg = args.readDouble(LON1, 'LON1');
    const lat1Arg = args.readDouble(LAT1, 'LAT1');
    const lon2Arg = args.readDouble(LON2, 'LON2');
    const lat2Arg = args.readDouble(LAT2, 'LAT2');
    return core.greatCircleDistance(radiusArg, lon1Arg, lat1Arg, lon2Arg, lat2Arg);
  } catch (error) {
    internal.signal(error, 'SPHSD');
    return 0;
  }
}
