// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';

/** Reads a time string as TDB seconds past J2000. */
export function str2et_c(timstr: string, et: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const timstrArg = args.readString(timstr, 'timstr');
    args.checkRef(et, 'et');
    const result = core.parseTime(core.currentContext(), timstrArg);
    et.value = result;
  } catch (error) {
    internal.signal(error, 'str2et_c');
  }
}

/** Reads a time string in UTC as TDB seconds past J2000. */
export function utc2et_c(utcstr: string, et: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const utcstrArg = args.readString(utcstr, 'utcstr');
    args.checkRef(et, 'et');
    const result = core.parseUtc(core.currentContext(), utcstrArg);
    et.value = result;
  } catch (error) {
    internal.signal(error, 'utc2et_c');
  }
}

/**
 * Reads a time string as seconds past J2000 on a calendar with no leap seconds.
 * @param errmln - buffer length for errmsg
 */
export function tparse_c(
  string: string,
  errmln: number,
  sp2000: Ref<number>,
  errmsg: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const stringArg = args.readString(string, 'string');
    const errmlnArg = internal.readBufferLength(errmln, 'errmln');
    args.checkRef(sp2000, 'sp2000');
    args.checkRef(errmsg, 'errmsg');
    const result = internal.reportFormalTime(core.currentContext(), stringArg);
    sp2000.value = result.sp2000;
    args.writeString(errmsg, result.errmsg, errmlnArg);
  } catch (error) {
    internal.signal(error, 'tparse_c');
  }
}

/**
 * Writes an epoch after a picture, such as YYYY-MM-DD HR:MN:SC.
 * @param outlen - buffer length for output
 */
export function timout_c(et: number, pictur: string, outlen: number, output: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(et, 'et');
    const picturArg = args.readString(pictur, 'pictur');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(output, 'output');
    const result = core.formatTime(core.currentContext(), etArg, picturArg);
    args.writeString(output, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'timout_c');
  }
}

/**
 * Makes a picture for timout from a sample of a time string.
 * @param pictln - buffer length for pictur
 * @param errmln - buffer length for errmsg
 */
export function tpictr_c(
  sample: string,
  pictln: number,
  errmln: number,
  pictur: Ref<string>,
  ok: Ref<boolean>,
  errmsg: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const sampleArg = args.readString(sample, 'sample');
    const pictlnArg = internal.readBufferLength(pictln, 'pictln');
    const errmlnArg = internal.readBufferLength(errmln, 'errmln');
    args.checkRef(pictur, 'pictur');
    args.checkRef(ok, 'ok');
    args.checkRef(errmsg, 'errmsg');
    const result = internal.reportPicture(core.currentContext(), sampleArg);
    args.writeString(pictur, result.pictur, pictlnArg);
    ok.value = result.ok;
    args.writeString(errmsg, result.errmsg, errmlnArg);
  } catch (error) {
    internal.signal(error, 'tpictr_c');
  }
}

/**
 * Writes an epoch in UTC, in the format C, D, J, ISOC or ISOD.
 * @param utclen - buffer length for utcstr
 */
export function et2utc_c(
  et: number,
  format: string,
  prec: number,
  utclen: number,
  utcstr: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(et, 'et');
    const formatArg = args.readString(format, 'format');
    const precArg = args.readInt(prec, 'prec');
    const utclenArg = internal.readBufferLength(utclen, 'utclen');
    args.checkRef(utcstr, 'utcstr');
    const result = core.formatUtc(core.currentContext(), etArg, formatArg, precArg);
    args.writeString(utcstr, result, utclenArg);
  } catch (error) {
    internal.signal(error, 'et2utc_c');
  }
}

/**
 * Writes an epoch as a calendar date in TDB, which needs no kernel.
 * @param callen - buffer length for calstr
 */
export function etcal_c(et: number, callen: number, calstr: Ref<string>): void {
  try {
    const etArg = args.readDouble(et, 'et');
    const callenArg = internal.readBufferLength(callen, 'callen');
    args.checkRef(calstr, 'calstr');
    const result = core.formatTdb(etArg);
    args.writeString(calstr, result, callenArg);
  } catch (error) {
    internal.signal(error, 'etcal_c');
  }
}

/** TDB - UTC at an epoch given in either. */
export function deltet_c(epoch: number, eptype: string, delta: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const epochArg = args.readDouble(epoch, 'epoch');
    const eptypeArg = args.readString(eptype, 'eptype');
    args.checkRef(delta, 'delta');
    const result = core.tdbMinusUtc(core.currentContext(), epochArg, eptypeArg);
    delta.value = result;
  } catch (error) {
    internal.signal(error, 'deltet_c');
  }
}

/** Converts an epoch between uniform time scales, such as TAI, TT and TDB. */
export function unitim_c(epoch: number, insys: string, outsys: string): number {
  if (internal.mustReturn()) return 0;
  try {
    const epochArg = args.readDouble(epoch, 'epoch');
    const insysArg = args.readString(insys, 'insys');
    const outsysArg = args.readString(outsys, 'outsys');
    return core.convertTimeScale(core.currentContext(), epochArg, insysArg, outsysArg);
  } catch (error) {
    internal.signal(error, 'unitim_c');
    return 0;
  }
}

/**
 * Gets or sets the default calendar, time system or zone of time strings.
 * @param vallen - buffer length for value
 */
export function timdef_c(
  action: string,
  item: string,
  vallen: number,
  value: string | Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const actionArg = args.readString(action, 'action');
    const itemArg = args.readString(item, 'item');
    const vallenArg = args.readInt(vallen, 'vallen');
    const valueArg = args.readSetting(value, 'value');
    const result = internal.getOrSetTimeDefault(
      core.currentContext(),
      actionArg,
      itemArg,
      valueArg,
    );
    args.writeSetting(value, 'value', result, vallenArg);
  } catch (error) {
    internal.signal(error, 'timdef_c');
  }
}

/** Sets the first of the hundred years that a two-digit year can stand for. */
export function tsetyr_c(year: number): void {
  try {
    const yearArg = args.readInt(year, 'year');
    core.setCenturyStart(core.currentContext(), yearArg);
  } catch (error) {
    internal.signal(error, 'tsetyr_c');
  }
}

/** With YES, makes tparse and utc2et refuse fields that are out of range. */
export function tparch_c(type: string): void {
  try {
    const typeArg = args.readString(type, 'type');
    core.setStrictTimeParsing(core.currentContext(), internal.areEquivalent(typeArg, 'YES'));
  } catch (error) {
    internal.signal(error, 'tparch_c');
  }
}
