// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input } from '../types';

/** Reads a time string as TDB seconds past J2000. */
export function STR2ET(TIMSTR: Input<string>, ET: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const timstrArg = args.readString(TIMSTR, 'TIMSTR');
    args.checkRef(ET, 'ET');
    const result = core.parseTime(core.currentContext(), timstrArg);
    ET.value = result;
  } catch (error) {
    internal.signal(error, 'STR2ET');
  }
}

/** Reads a time string in UTC as TDB seconds past J2000. */
export function UTC2ET(UTCSTR: Input<string>, ET: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const utcstrArg = args.readString(UTCSTR, 'UTCSTR');
    args.checkRef(ET, 'ET');
    const result = core.parseUtc(core.currentContext(), utcstrArg);
    ET.value = result;
  } catch (error) {
    internal.signal(error, 'UTC2ET');
  }
}

/** Reads a time string as seconds past J2000 on a calendar with no leap seconds. */
export function TPARSE(STRING: Input<string>, SP2000: Ref<number>, ERRMSG: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const stringArg = args.readString(STRING, 'STRING');
    args.checkRef(SP2000, 'SP2000');
    args.checkRef(ERRMSG, 'ERRMSG');
    const result = internal.reportFormalTime(core.currentContext(), stringArg);
    SP2000.value = result.sp2000;
    args.writeString(ERRMSG, result.errmsg);
  } catch (error) {
    internal.signal(error, 'TPARSE');
  }
}

/** Writes an epoch after a picture, such as YYYY-MM-DD HR:MN:SC. */
export function TIMOUT(ET: Input<number>, PICTUR: Input<string>, OUTPUT: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const picturArg = args.readString(PICTUR, 'PICTUR');
    args.checkRef(OUTPUT, 'OUTPUT');
    const result = core.formatTime(core.currentContext(), etArg, picturArg);
    args.writeString(OUTPUT, result);
  } catch (error) {
    internal.signal(error, 'TIMOUT');
  }
}

/** Makes a picture for timout from a sample of a time string. */
export function TPICTR(
  SAMPLE: Input<string>,
  PICTUR: Ref<string>,
  OK: Ref<boolean>,
  ERRMSG: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const sampleArg = args.readString(SAMPLE, 'SAMPLE');
    args.checkRef(PICTUR, 'PICTUR');
    args.checkRef(OK, 'OK');
    args.checkRef(ERRMSG, 'ERRMSG');
    const result = internal.reportPicture(core.currentContext(), sampleArg);
    args.writeString(PICTUR, result.pictur);
    OK.value = result.ok;
    args.writeString(ERRMSG, result.errmsg);
  } catch (error) {
    internal.signal(error, 'TPICTR');
  }
}

/** Writes an epoch in UTC, in the format C, D, J, ISOC or ISOD. */
export function ET2UTC(
  ET: Input<number>,
  FORMAT: Input<string>,
  PREC: Input<number>,
  UTCSTR: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const formatArg = args.readString(FORMAT, 'FORMAT');
    const precArg = args.readInt(PREC, 'PREC');
    args.checkRef(UTCSTR, 'UTCSTR');
    const result = core.formatUtc(core.currentContext(), etArg, formatArg, precArg);
    args.writeString(UTCSTR, result);
  } catch (error) {
    internal.signal(error, 'ET2UTC');
  }
}

/** Writes an epoch as a calendar date in TDB, which needs no kernel. */
export function ETCAL(ET: Input<number>, CALSTR: Ref<string>): void {
  try {
    const etArg = args.readDouble(ET, 'ET');
    args.checkRef(CALSTR, 'CALSTR');
    const result = core.formatTdb(etArg);
    args.writeString(CALSTR, result);
  } catch (error) {
    internal.signal(error, 'ETCAL');
  }
}

/** TDB - UTC at an epoch given in either. */
export function DELTET(EPOCH: Input<number>, EPTYPE: Input<string>, DELTA: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const epochArg = args.readDouble(EPOCH, 'EPOCH');
    const eptypeArg = args.readString(EPTYPE, 'EPTYPE');
    args.checkRef(DELTA, 'DELTA');
    const result = core.tdbMinusUtc(core.currentContext(), epochArg, eptypeArg);
    DELTA.value = result;
  } catch (error) {
    internal.signal(error, 'DELTET');
  }
}

/** Converts an epoch between uniform time scales, such as TAI, TT and TDB. */
export function UNITIM(EPOCH: Input<number>, INSYS: Input<string>, OUTSYS: Input<string>): number {
  if (internal.mustReturn()) return 0;
  try {
    const epochArg = args.readDouble(EPOCH, 'EPOCH');
    const insysArg = args.readString(INSYS, 'INSYS');
    const outsysArg = args.readString(OUTSYS, 'OUTSYS');
    return core.convertTimeScale(core.currentContext(), epochArg, insysArg, outsysArg);
  } catch (error) {
    internal.signal(error, 'UNITIM');
    return 0;
  }
}

/** Gets or sets the default calendar, time system or zone of time strings. */
export function TIMDEF(
  ACTION: Input<string>,
  ITEM: Input<string>,
  VALUE: string | Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const actionArg = args.readString(ACTION, 'ACTION');
    const itemArg = args.readString(ITEM, 'ITEM');
    const valueArg = args.readSetting(VALUE, 'VALUE');
    const result = internal.getOrSetTimeDefault(
      core.currentContext(),
      actionArg,
      itemArg,
      valueArg,
    );
    args.writeSetting(VALUE, 'VALUE', result);
  } catch (error) {
    internal.signal(error, 'TIMDEF');
  }
}

/** Sets the first of the hundred years that a two-digit year can stand for. */
export function TSETYR(YEAR: Input<number>): void {
  try {
    const yearArg = args.readInt(YEAR, 'YEAR');
    core.setCenturyStart(core.currentContext(), yearArg);
  } catch (error) {
    internal.signal(error, 'TSETYR');
  }
}

/** With YES, makes tparse and utc2et refuse fields that are out of range. */
export function TPARCH(TYPE: Input<string>): void {
  try {
    const typeArg = args.readString(TYPE, 'TYPE');
    core.setStrictTimeParsing(core.currentContext(), internal.areEquivalent(typeArg, 'YES'));
  } catch (error) {
    internal.signal(error, 'TPARCH');
  }
}
