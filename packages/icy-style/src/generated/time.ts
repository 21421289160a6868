// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input } from '../types';

/**
 * Reads a time string as TDB seconds past J2000.
 * @param timstr - string, or n of them
 */
export function cspice_str2et(
  timstr: Input<string | readonly string[]>,
  et: Ref<number | number[]>,
): void {
  if (args.isVectorized(timstr, 0)) return str2etVectorized(timstr, et);
  try {
    const timstrArg = args.readString(timstr, 'timstr');
    args.checkRef(et, 'et');
    const result = core.parseTime(core.currentContext(), timstrArg);
    et.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_str2et');
  }
}

function str2etVectorized(
  timstr: Input<string | readonly string[]>,
  et: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(et, 'et');
    const timstrList = args.readList(timstr, 'timstr', 'timstr');
    const length = timstrList.length;
    internal.checkEach(timstrList, 'timstr', internal.STRINGS, 0);
    const etList: number[] = [];
    for (at = 0; at < length; at++) {
      const timstrArg = args.readString(timstrList[at], 'timstr');
      const result = core.parseTime(core.currentContext(), timstrArg);
      etList.push(result);
    }
    et.value = etList;
  } catch (error) {
    throw args.raise(error, 'cspice_str2et', at);
  }
}

/** Reads a time string in UTC as TDB seconds past J2000. */
export function cspice_utc2et(utcstr: Input<string>, et: Ref<number>): void {
  try {
    const utcstrArg = args.readString(utcstr, 'utcstr');
    args.checkRef(et, 'et');
    const result = core.parseUtc(core.currentContext(), utcstrArg);
    et.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_utc2et');
  }
}

/** Reads a time string as seconds past J2000 on a calendar with no leap seconds. */
export function cspice_tparse(
  string: Input<string>,
  sp2000: Ref<number>,
  errmsg: Ref<string>,
): void {
  try {
    const stringArg = args.readString(string, 'string');
    args.checkRef(sp2000, 'sp2000');
    args.checkRef(errmsg, 'errmsg');
    const result = internal.reportFormalTime(core.currentContext(), stringArg);
    sp2000.value = result.sp2000;
    errmsg.value = result.errmsg;
  } catch (error) {
    throw args.raise(error, 'cspice_tparse');
  }
}

/**
 * Writes an epoch after a picture, such as YYYY-MM-DD HR:MN:SC.
 * @param et - double, or n of them
 * @param outlen - buffer length for output
 */
export function cspice_timout(
  et: Input<number | ArrayLike<number>>,
  pictur: Input<string>,
  outlen: Input<number>,
  output: Ref<string | string[]>,
): void {
  if (args.isVectorized(et, 0)) return timoutVectorized(et, pictur, outlen, output);
  try {
    const etArg = args.readDouble(et, 'et');
    const picturArg = args.readString(pictur, 'pictur');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(output, 'output');
    const result = core.formatTime(core.currentContext(), etArg, picturArg);
    output.value = result.slice(0, outlenArg - 1);
  } catch (error) {
    throw args.raise(error, 'cspice_timout');
  }
}

function timoutVectorized(
  et: Input<number | ArrayLike<number>>,
  pictur: Input<string>,
  outlen: Input<number>,
  output: Ref<string | string[]>,
): void {
  let at = -1;
  try {
    const picturArg = args.readString(pictur, 'pictur');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(output, 'output');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const outputList: string[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = core.formatTime(core.currentContext(), etArg, picturArg);
      outputList.push(result.slice(0, outlenArg - 1));
    }
    output.value = outputList;
  } catch (error) {
    throw args.raise(error, 'cspice_timout', at);
  }
}

/**
 * Makes a picture for timout from a sample of a time string.
 * @param pictln - buffer length for pictur
 */
export function cspice_tpictr(
  sample: Input<string>,
  pictln: Input<number>,
  pictur: Ref<string>,
  ok: Ref<boolean>,
  errmsg: Ref<string>,
): void {
  try {
    const sampleArg = args.readString(sample, 'sample');
    const pictlnArg = internal.readBufferLength(pictln, 'pictln');
    args.checkRef(pictur, 'pictur');
    args.checkRef(ok, 'ok');
    args.checkRef(errmsg, 'errmsg');
    const result = internal.reportPicture(core.currentContext(), sampleArg);
    pictur.value = result.pictur.slice(0, pictlnArg - 1);
    ok.value = result.ok;
    errmsg.value = result.errmsg;
  } catch (error) {
    throw args.raise(error, 'cspice_tpictr');
  }
}

/**
 * Writes an epoch in UTC, in the format C, D, J, ISOC or ISOD.
 * @param et - double, or n of them
 */
export function cspice_et2utc(
  et: Input<number | ArrayLike<number>>,
  format: Input<string>,
  prec: Input<number>,
  utcstr: Ref<string | string[]>,
): void {
  if (args.isVectorized(et, 0)) return et2utcVectorized(et, format, prec, utcstr);
  try {
    const etArg = args.readDouble(et, 'et');
    const formatArg = args.readString(format, 'format');
    const precArg = args.readInt(prec, 'prec');
    args.checkRef(utcstr, 'utcstr');
    const result = core.formatUtc(core.currentContext(), etArg, formatArg, precArg);
    utcstr.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_et2utc');
  }
}

function et2utcVectorized(
  et: Input<number | ArrayLike<number>>,
  format: Input<string>,
  prec: Input<number>,
  utcstr: Ref<string | string[]>,
): void {
  let at = -1;
  try {
    const formatArg = args.readString(format, 'format');
    const precArg = args.readInt(prec, 'prec');
    args.checkRef(utcstr, 'utcstr');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const utcstrList: string[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = core.formatUtc(core.currentContext(), etArg, formatArg, precArg);
      utcstrList.push(result);
    }
    utcstr.value = utcstrList;
  } catch (error) {
    throw args.raise(error, 'cspice_et2utc', at);
  }
}

/**
 * Writes an epoch as a calendar date in TDB, which needs no kernel.
 * @param et - double, or n of them
 */
export function cspice_etcal(
  et: Input<number | ArrayLike<number>>,
  calstr: Ref<string | string[]>,
): void {
  if (args.isVectorized(et, 0)) return etcalVectorized(et, calstr);
  try {
    const etArg = args.readDouble(et, 'et');
    args.checkRef(calstr, 'calstr');
    const result = core.formatTdb(etArg);
    calstr.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_etcal');
  }
}

function etcalVectorized(
  et: Input<number | ArrayLike<number>>,
  calstr: Ref<string | string[]>,
): void {
  let at = -1;
  try {
    args.checkRef(calstr, 'calstr');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const calstrList: string[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = core.formatTdb(etArg);
      calstrList.push(result);
    }
    calstr.value = calstrList;
  } catch (error) {
    throw args.raise(error, 'cspice_etcal', at);
  }
}

/**
 * TDB - UTC at an epoch given in either.
 * @param epoch - double, or n of them
 */
export function cspice_deltet(
  epoch: Input<number | ArrayLike<number>>,
  eptype: Input<string>,
  delta: Ref<number | number[]>,
): void {
  if (args.isVectorized(epoch, 0)) return deltetVectorized(epoch, eptype, delta);
  try {
    const epochArg = args.readDouble(epoch, 'epoch');
    const eptypeArg = args.readString(eptype, 'eptype');
    args.checkRef(delta, 'delta');
    const result = core.tdbMinusUtc(core.currentContext(), epochArg, eptypeArg);
    delta.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_deltet');
  }
}

function deltetVectorized(
  epoch: Input<number | ArrayLike<number>>,
  eptype: Input<string>,
  delta: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const eptypeArg = args.readString(eptype, 'eptype');
    args.checkRef(delta, 'delta');
    const epochList = args.readList(epoch, 'epoch', 'epoch');
    const length = epochList.length;
    internal.checkEach(epochList, 'epoch', internal.NUMBERS, 0);
    const deltaList: number[] = [];
    for (at = 0; at < length; at++) {
      const epochArg = args.readDouble(epochList[at], 'epoch');
      const result = core.tdbMinusUtc(core.currentContext(), epochArg, eptypeArg);
      deltaList.push(result);
    }
    delta.value = deltaList;
  } catch (error) {
    throw args.raise(error, 'cspice_deltet', at);
  }
}

/**
 * Converts an epoch between uniform time scales, such as TAI, TT and TDB.
 * @param epoch - double, or n of them
 */
export function cspice_unitim(
  epoch: Input<number>,
  insys: Input<string>,
  outsys: Input<string>,
): number;
export function cspice_unitim(
  epoch: Input<ArrayLike<number>>,
  insys: Input<string>,
  outsys: Input<string>,
): number[];
export function cspice_unitim(
  epoch: Input<number | ArrayLike<number>>,
  insys: Input<string>,
  outsys: Input<string>,
): number | number[] {
  if (args.isVectorized(epoch, 0)) return unitimVectorized(epoch, insys, outsys);
  try {
    const epochArg = args.readDouble(epoch, 'epoch');
    const insysArg = args.readString(insys, 'insys');
    const outsysArg = args.readString(outsys, 'outsys');
    return core.convertTimeScale(core.currentContext(), epochArg, insysArg, outsysArg);
  } catch (error) {
    throw args.raise(error, 'cspice_unitim');
  }
}

function unitimVectorized(
  epoch: Input<number | ArrayLike<number>>,
  insys: Input<string>,
  outsys: Input<string>,
): number | number[] {
  let at = -1;
  try {
    const insysArg = args.readString(insys, 'insys');
    const outsysArg = args.readString(outsys, 'outsys');
    const epochList = args.readList(epoch, 'epoch', 'epoch');
    const length = epochList.length;
    internal.checkEach(epochList, 'epoch', internal.NUMBERS, 0);
    const unitimList: number[] = [];
    for (at = 0; at < length; at++) {
      const epochArg = args.readDouble(epochList[at], 'epoch');
      const result = core.convertTimeScale(core.currentContext(), epochArg, insysArg, outsysArg);
      unitimList.push(result);
    }
    return unitimList;
  } catch (error) {
    throw args.raise(error, 'cspice_unitim', at);
  }
}

/** Gets or sets the default calendar, time system or zone of time strings. */
export function cspice_timdef(
  action: Input<string>,
  item: Input<string>,
  value: Input<string>,
): void {
  try {
    const actionArg = args.readString(action, 'action');
    const itemArg = args.readString(item, 'item');
    const valueArg = args.readSetting(value, 'value');
    const result = internal.getOrSetTimeDefault(
      core.currentContext(),
      actionArg,
      itemArg,
      valueArg,
    );
    args.writeSetting(value, 'value', result);
  } catch (error) {
    throw args.raise(error, 'cspice_timdef');
  }
}

/** Sets the first of the hundred years that a two-digit year can stand for. */
export function cspice_tsetyr(year: Input<number>): void {
  try {
    const yearArg = args.readInt(year, 'year');
    core.setCenturyStart(core.currentContext(), yearArg);
  } catch (error) {
    throw args.raise(error, 'cspice_tsetyr');
  }
}

/** With YES, makes tparse and utc2et refuse fields that are out of range. */
export function cspice_tparch(type: Input<string>): void {
  try {
    const typeArg = args.readString(type, 'type');
    core.setStrictTimeParsing(core.currentContext(), internal.areEquivalent(typeArg, 'YES'));
  } catch (error) {
    throw args.raise(error, 'cspice_tparch');
  }
}
