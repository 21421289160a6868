// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { InputArray } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);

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
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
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
