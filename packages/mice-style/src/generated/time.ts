// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { RowLike, Vector } from '../types';

/**
 * Reads a time string as TDB seconds past J2000.
 * @param timstr - string, or n of them
 */
export function cspice_str2et(timstr: string): [et: number];
/** Reads a time string as TDB seconds past J2000. Vectorized over timstr. */
export function cspice_str2et(timstr: readonly string[]): [et: number[]];
export function cspice_str2et(timstr: unknown): unknown[] {
  if (args.isVectorized(timstr, 0)) return str2etVectorized(timstr);
  try {
    const timstrArg = args.readString(timstr, 'timstr');
    const result = core.parseTime(core.currentContext(), timstrArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_str2et');
  }
}

function str2etVectorized(timstr: unknown): unknown[] {
  let at = -1;
  try {
    const timstrRows = args.readList(timstr, 'timstr');
    const length = timstrRows.length;
    internal.checkEach(timstrRows, 'timstr', internal.STRINGS, 1);
    const etRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const timstrArg = args.readString(timstrRows[at], 'timstr');
      const result = core.parseTime(core.currentContext(), timstrArg);
      etRows[at] = result;
    }
    return [args.asRow(etRows, false)];
  } catch (error) {
    throw args.raise(error, 'cspice_str2et', at);
  }
}

/** Reads a time string as seconds past J2000 on a calendar with no leap seconds. */
export function cspice_tparse(string: string): [sp2000: number, errmsg: string] {
  try {
    const stringArg = args.readString(string, 'string');
    const result = internal.reportFormalTime(core.currentContext(), stringArg);
    return [result.sp2000, result.errmsg];
  } catch (error) {
    throw args.raise(error, 'cspice_tparse');
  }
}

/**
 * Writes an epoch after a picture, such as YYYY-MM-DD HR:MN:SC.
 * @param et - double, or n of them
 */
export function cspice_timout(et: number, pictur: string): [output: string];
/** Writes an epoch after a picture, such as YYYY-MM-DD HR:MN:SC. Vectorized over et. */
export function cspice_timout(et: Vector, pictur: string): [output: string[]];
export function cspice_timout(et: unknown, pictur: string): unknown[] {
  if (args.isVectorized(et, 0)) return timoutVectorized(et, pictur);
  try {
    const etArg = args.readDouble(et, 'et');
    const picturArg = args.readString(pictur, 'pictur');
    const result = core.formatTime(core.currentContext(), etArg, picturArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_timout');
  }
}

function timoutVectorized(et: unknown, pictur: string): unknown[] {
  let at = -1;
  try {
    const picturArg = args.readString(pictur, 'pictur');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const outputRows: string[] = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = core.formatTime(core.currentContext(), etArg, picturArg);
      outputRows.push(result);
    }
    return [outputRows];
  } catch (error) {
    throw args.raise(error, 'cspice_timout', at);
  }
}

/** Makes a picture for timout from a sample of a time string. */
export function cspice_tpictr(sample: string): [pictur: string, ok: boolean, errmsg: string] {
  try {
    const sampleArg = args.readString(sample, 'sample');
    const result = internal.reportPicture(core.currentContext(), sampleArg);
    return [result.pictur, result.ok, result.errmsg];
  } catch (error) {
    throw args.raise(error, 'cspice_tpictr');
  }
}

/**
 * Writes an epoch in UTC, in the format C, D, J, ISOC or ISOD.
 * @param et - double, or n of them
 */
export function cspice_et2utc(et: number, format: string, prec: number): [utcstr: string];
/** Writes an epoch in UTC, in the format C, D, J, ISOC or ISOD. Vectorized over et. */
export function cspice_et2utc(et: Vector, format: string, prec: number): [utcstr: string[]];
export function cspice_et2utc(et: unknown, format: string, prec: number): unknown[] {
  if (args.isVectorized(et, 0)) return et2utcVectorized(et, format, prec);
  try {
    const etArg = args.readDouble(et, 'et');
    const formatArg = args.readString(format, 'format');
    const precArg = args.readInt(prec, 'prec');
    const result = core.formatUtc(core.currentContext(), etArg, formatArg, precArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_et2utc');
  }
}

function et2utcVectorized(et: unknown, format: string, prec: number): unknown[] {
  let at = -1;
  try {
    const formatArg = args.readString(format, 'format');
    const precArg = args.readInt(prec, 'prec');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const utcstrRows: string[] = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = core.formatUtc(core.currentContext(), etArg, formatArg, precArg);
      utcstrRows.push(result);
    }
    return [utcstrRows];
  } catch (error) {
    throw args.raise(error, 'cspice_et2utc', at);
  }
}

/**
 * Writes an epoch as a calendar date in TDB, which needs no kernel.
 * @param et - double, or n of them
 */
export function cspice_etcal(et: number): [calstr: string];
/** Writes an epoch as a calendar date in TDB, which needs no kernel. Vectorized over et. */
export function cspice_etcal(et: Vector): [calstr: string[]];
export function cspice_etcal(et: unknown): unknown[] {
  if (args.isVectorized(et, 0)) return etcalVectorized(et);
  try {
    const etArg = args.readDouble(et, 'et');
    const result = core.formatTdb(etArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_etcal');
  }
}

function etcalVectorized(et: unknown): unknown[] {
  let at = -1;
  try {
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const calstrRows: string[] = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = core.formatTdb(etArg);
      calstrRows.push(result);
    }
    return [calstrRows];
  } catch (error) {
    throw args.raise(error, 'cspice_etcal', at);
  }
}

/**
 * TDB - UTC at an epoch given in either.
 * @param epoch - double, or n of them
 */
export function cspice_deltet(epoch: number, eptype: string): [delta: number];
/** TDB - UTC at an epoch given in either. Vectorized over epoch. */
export function cspice_deltet<Row extends Vector>(
  epoch: Row,
  eptype: string,
): [delta: RowLike<Row>];
export function cspice_deltet(epoch: unknown, eptype: string): unknown[] {
  if (args.isVectorized(epoch, 0)) return deltetVectorized(epoch, eptype);
  try {
    const epochArg = args.readDouble(epoch, 'epoch');
    const eptypeArg = args.readString(eptype, 'eptype');
    const result = core.tdbMinusUtc(core.currentContext(), epochArg, eptypeArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_deltet');
  }
}

function deltetVectorized(epoch: unknown, eptype: string): unknown[] {
  let at = -1;
  try {
    const eptypeArg = args.readString(eptype, 'eptype');
    const epochRows = args.readRow(epoch, 'epoch');
    const length = epochRows.length;
    const deltaRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const epochArg = epochRows[at];
      const result = core.tdbMinusUtc(core.currentContext(), epochArg, eptypeArg);
      deltaRows[at] = result;
    }
    const typed = args.hasTypedRows(epoch);
    return [args.asRow(deltaRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_deltet', at);
  }
}

/**
 * Converts an epoch between uniform time scales, such as TAI, TT and TDB.
 * @param epoch - double, or n of them
 */
export function cspice_unitim(epoch: number, insys: string, outsys: string): [unitim: number];
/** Converts an epoch between uniform time scales, such as TAI, TT and TDB. Vectorized over epoch. */
export function cspice_unitim<Row extends Vector>(
  epoch: Row,
  insys: string,
  outsys: string,
): [unitim: RowLike<Row>];
export function cspice_unitim(epoch: unknown, insys: string, outsys: string): unknown[] {
  if (args.isVectorized(epoch, 0)) return unitimVectorized(epoch, insys, outsys);
  try {
    const epochArg = args.readDouble(epoch, 'epoch');
    const insysArg = args.readString(insys, 'insys');
    const outsysArg = args.readString(outsys, 'outsys');
    const result = core.convertTimeScale(core.currentContext(), epochArg, insysArg, outsysArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_unitim');
  }
}

function unitimVectorized(epoch: unknown, insys: string, outsys: string): unknown[] {
  let at = -1;
  try {
    const insysArg = args.readString(insys, 'insys');
    const outsysArg = args.readString(outsys, 'outsys');
    const epochRows = args.readRow(epoch, 'epoch');
    const length = epochRows.length;
    const unitimRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const epochArg = epochRows[at];
      const result = core.convertTimeScale(core.currentContext(), epochArg, insysArg, outsysArg);
      unitimRows[at] = result;
    }
    const typed = args.hasTypedRows(epoch);
    return [args.asRow(unitimRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_unitim', at);
  }
}

/** The default calendar, time system or zone of time strings. */
export function cspice_timdef_get(item: string): [value: string] {
  try {
    const itemArg = args.readString(item, 'item');
    const result = core.getTimeDefault(core.currentContext(), itemArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_timdef_get');
  }
}

/** Sets the default calendar, time system or zone of time strings. */
export function cspice_timdef_set(item: string, value: string): void {
  try {
    const itemArg = args.readString(item, 'item');
    const valueArg = args.readString(value, 'value');
    core.setTimeDefault(core.currentContext(), itemArg, valueArg);
  } catch (error) {
    throw args.raise(error, 'cspice_timdef_set');
  }
}

/** Sets the first of the hundred years that a two-digit year can stand for. */
export function cspice_tsetyr(year: number): void {
  try {
    const yearArg = args.readInt(year, 'year');
    core.setCenturyStart(core.currentContext(), yearArg);
  } catch (error) {
    throw args.raise(error, 'cspice_tsetyr');
  }
}

/** With YES, makes tparse and utc2et refuse fields that are out of range. */
export function cspice_tparch(type: string): void {
  try {
    const typeArg = args.readString(type, 'type');
    core.setStrictTimeParsing(core.currentContext(), internal.areEquivalent(typeArg, 'YES'));
  } catch (error) {
    throw args.raise(error, 'cspice_tparch');
  }
}
