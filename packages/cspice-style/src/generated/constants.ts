// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';

/** The Julian date of the Besselian epoch 1900.0. */
export function b1900_c(): number {
  return core.JULIAN_DATE_B1900;
}

/** The Julian date of the Besselian epoch 1950.0. */
export function b1950_c(): number {
  return core.JULIAN_DATE_B1950;
}

/** The speed of light in a vacuum, in km/s. */
export function clight_c(): number {
  return core.SPEED_OF_LIGHT;
}

/** Converts an angle, a distance or a time to other units. */
export function convrt_c(x: number, in_: string, out: string, y: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(x, 'x');
    const inArg = args.readString(in_, 'in');
    const outArg = args.readString(out, 'out');
    args.checkRef(y, 'y');
    const result = core.convertUnits(xArg, inArg, outArg);
    y.value = result;
  } catch (error) {
    internal.signal(error, 'convrt_c');
  }
}

/** The largest finite double. */
export function dpmax_c(): number {
  return internal.MAX_DOUBLE;
}

/** The most negative finite double. */
export function dpmin_c(): number {
  return internal.MIN_DOUBLE;
}

/** The number of degrees in a radian. */
export function dpr_c(): number {
  return core.DEGREES_PER_RADIAN;
}

/** Half of π. */
export function halfpi_c(): number {
  return core.HALF_PI;
}

/** The largest integer. */
export function intmax_c(): number {
  return internal.MAX_INTEGER;
}

/** The most negative integer. */
export function intmin_c(): number {
  return internal.MIN_INTEGER;
}

/** The Julian date of noon on 1899 December 31. */
export function j1900_c(): number {
  return core.JULIAN_DATE_J1900;
}

/** The Julian date of the start of 1950 January 1. */
export function j1950_c(): number {
  return core.JULIAN_DATE_J1950;
}

/** The Julian date of noon on 2000 January 1. */
export function j2000_c(): number {
  return core.JULIAN_DATE_J2000;
}

/** The Julian date of noon on 2100 January 1. */
export function j2100_c(): number {
  return core.JULIAN_DATE_J2100;
}

/** The number of seconds in a Julian year. */
export function jyear_c(): number {
  return core.SECONDS_PER_JULIAN_YEAR;
}

/** The number π. */
export function pi_c(): number {
  return internal.PI;
}

/** The number of radians in a degree. */
export function rpd_c(): number {
  return core.RADIANS_PER_DEGREE;
}

/** The number of seconds in a day. */
export function spd_c(): number {
  return core.SECONDS_PER_DAY;
}

/** The version of the toolkit whose answers these are. */
export function tkvrsn_c(item: string): string {
  try {
    const itemArg = args.readString(item, 'item');
    return internal.toolkitVersion(itemArg, 'CSPICE_');
  } catch (error) {
    internal.signal(error, 'tkvrsn_c');
    return '';
  }
}

/** Twice π. */
export function twopi_c(): number {
  return core.TWO_PI;
}

/** The number of seconds in a tropical year. */
export function tyear_c(): number {
  return core.SECONDS_PER_TROPICAL_YEAR;
}
