// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input } from '../types';

/** The Julian date of the Besselian epoch 1900.0. */
export function B1900(): number {
  return core.JULIAN_DATE_B1900;
}

/** The Julian date of the Besselian epoch 1950.0. */
export function B1950(): number {
  return core.JULIAN_DATE_B1950;
}

/** The speed of light in a vacuum, in km/s. */
export function CLIGHT(): number {
  return core.SPEED_OF_LIGHT;
}

/** Converts an angle, a distance or a time to other units. */
export function CONVRT(
  X: Input<number>,
  IN: Input<string>,
  OUT: Input<string>,
  Y: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(X, 'X');
    const inArg = args.readString(IN, 'IN');
    const outArg = args.readString(OUT, 'OUT');
    args.checkRef(Y, 'Y');
    const result = core.convertUnits(xArg, inArg, outArg);
    Y.value = result;
  } catch (error) {
    internal.signal(error, 'CONVRT');
  }
}

/** The largest finite double. */
export function DPMAX(): number {
  return internal.MAX_DOUBLE;
}

/** The most negative finite double. */
export function DPMIN(): number {
  return internal.MIN_DOUBLE;
}

/** The number of degrees in a radian. */
export function DPR(): number {
  return core.DEGREES_PER_RADIAN;
}

/** Half of π. */
export function HALFPI(): number {
  return core.HALF_PI;
}

/** The largest integer. */
export function INTMAX(): number {
  return internal.MAX_INTEGER;
}

/** The most negative integer. */
export function INTMIN(): number {
  return internal.MIN_INTEGER;
}

/** The Julian date of noon on 1899 December 31. */
export function J1900(): number {
  return core.JULIAN_DATE_J1900;
}

/** The Julian date of the start of 1950 January 1. */
export function J1950(): number {
  return core.JULIAN_DATE_J1950;
}

/** The Julian date of noon on 2000 January 1. */
export function J2000(): number {
  return core.JULIAN_DATE_J2000;
}

/** The Julian date of noon on 2100 January 1. */
export function J2100(): number {
  return core.JULIAN_DATE_J2100;
}

/** The number of seconds in a Julian year. */
export function JYEAR(): number {
  return core.SECONDS_PER_JULIAN_YEAR;
}

/** The number π. */
export function PI(): number {
  return internal.PI;
}

/** The number of radians in a degree. */
export function RPD(): number {
  return core.RADIANS_PER_DEGREE;
}

/** The number of seconds in a day. */
export function SPD(): number {
  return core.SECONDS_PER_DAY;
}

/** The version of the toolkit whose answers these are. */
export function TKVRSN(ITEM: Input<string>, VERSTR: Ref<string>): void {
  try {
    const itemArg = args.readString(ITEM, 'ITEM');
    args.checkRef(VERSTR, 'VERSTR');
    const result = internal.toolkitVersion(itemArg, '');
    args.writeString(VERSTR, result);
  } catch (error) {
    internal.signal(error, 'TKVRSN');
  }
}

/** Twice π. */
export function TWOPI(): number {
  return core.TWO_PI;
}

/** The number of seconds in a tropical year. */
export function TYEAR(): number {
  return core.SECONDS_PER_TROPICAL_YEAR;
}
