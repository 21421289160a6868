// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { RowLike, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);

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
    for (at = 0; at < length; at++) {
      const rectanArg = args.getColumn(rectanRows, at, buffer3A);
      core.rectangularToLatitudinal(rectanArg, buffer3B);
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
