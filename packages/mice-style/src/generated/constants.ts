// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { RowLike, Vector } from '../types';

/** The Julian date of the Besselian epoch 1900.0. */
export function cspice_b1900(): number {
  return core.JULIAN_DATE_B1900;
}

/** The Julian date of the Besselian epoch 1950.0. */
export function cspice_b1950(): number {
  return core.JULIAN_DATE_B1950;
}

/** The speed of light in a vacuum, in km/s. */
export function cspice_clight(): number {
  return core.SPEED_OF_LIGHT;
}

/**
 * Converts an angle, a distance or a time to other units.
 * @param x - double, or n of them
 */
export function cspice_convrt(x: number, in_: string, out: string): [y: number];
/** Converts an angle, a distance or a time to other units. Vectorized over x. */
export function cspice_convrt<Row extends Vector>(
  x: Row,
  in_: string,
  out: string,
): [y: RowLike<Row>];
export function cspice_convrt(x: unknown, in_: string, out: string): unknown[] {
  if (args.isVectorized(x, 0)) return convrtVectorized(x, in_, out);
  try {
    const xArg = args.readDouble(x, 'x');
    const inArg = args.readString(in_, 'in');
    const outArg = args.readString(out, 'out');
    const result = core.convertUnits(xArg, inArg, outArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_convrt');
  }
}

function convrtVectorized(x: unknown, in_: string, out: string): unknown[] {
  let at = -1;
  try {
    const inArg = args.readString(in_, 'in');
    const outArg = args.readString(out, 'out');
    const xRows = args.readRow(x, 'x');
    const length = xRows.length;
    const yRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const xArg = xRows[at];
      const result = core.convertUnits(xArg, inArg, outArg);
      yRows[at] = result;
    }
    const typed = args.hasTypedRows(x);
    return [args.asRow(yRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_convrt', at);
  }
}

/** The largest finite double. */
export function cspice_dpmax(): number {
  return internal.MAX_DOUBLE;
}

/** The most negative finite double. */
export function cspice_dpmin(): number {
  return internal.MIN_DOUBLE;
}

/** The number of degrees in a radian. */
export function cspice_dpr(): number {
  return core.DEGREES_PER_RADIAN;
}

/** Half of π. */
export function cspice_halfpi(): number {
  return core.HALF_PI;
}

/** The largest integer. */
export function cspice_intmax(): number {
  return internal.MAX_INTEGER;
}

/** The most negative integer. */
export function cspice_intmin(): number {
  return internal.MIN_INTEGER;
}

/** The Julian date of noon on 1899 December 31. */
export function cspice_j1900(): number {
  return core.JULIAN_DATE_J1900;
}

/** The Julian date of the start of 1950 January 1. */
export function cspice_j1950(): number {
  return core.JULIAN_DATE_J1950;
}

/** The Julian date of noon on 2000 January 1. */
export function cspice_j2000(): number {
  return core.JULIAN_DATE_J2000;
}

/** The Julian date of noon on 2100 January 1. */
export function cspice_j2100(): number {
  return core.JULIAN_DATE_J2100;
}

/** The number of seconds in a Julian year. */
export function cspice_jyear(): number {
  return core.SECONDS_PER_JULIAN_YEAR;
}

/** The number π. */
export function cspice_pi(): number {
  return internal.PI;
}

/** The number of radians in a degree. */
export function cspice_rpd(): number {
  return core.RADIANS_PER_DEGREE;
}

/** The number of seconds in a day. */
export function cspice_spd(): number {
  return core.SECONDS_PER_DAY;
}

/** The version of the toolkit whose answers these are. */
export function cspice_tkvrsn(item: string): [verstr: string] {
  try {
    const itemArg = args.readString(item, 'item');
    const result = internal.toolkitVersion(itemArg, 'CSPICE_');
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_tkvrsn');
  }
}

/** Twice π. */
export function cspice_twopi(): number {
  return core.TWO_PI;
}

/** The number of seconds in a tropical year. */
export function cspice_tyear(): number {
  return core.SECONDS_PER_TROPICAL_YEAR;
}
