// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);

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
    const rectanList = args.readList(rectan, 'rectan');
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
    const radiusList = args.readList(radius, 'radius');
    const lonList = args.readList(lon, 'lon');
    const latList = args.readList(lat, 'lat');
    const length = internal.commonMeasure({ radius: radiusList, lon: lonList, lat: latList });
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
