// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);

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
