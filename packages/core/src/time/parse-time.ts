import { dayNumber, DAYS_FROM_YEAR_1, HALF_DAY, type Calendar } from '../calendar/days';
import { hourOfDay, overflowProblem, rangeProblem } from '../calendar/field-ranges';
import { parseFormalSeconds } from '../calendar/formal-seconds';
import type { TimeFields, TimeSystem } from '../calendar/time-parser';
import { SpiceError, type ShortMessage } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { JULIAN_DATE_J2000, SECONDS_PER_DAY } from '../math/constants';
import { dynamicalTimeOf } from './dynamical-time';
import { leapSecondsOf } from './leap-seconds';
import { timeDefaultsOf, timeParserOf } from './time-defaults';

/**
 * TDB seconds past J2000 for a calendar date, a day of the year or a Julian date, which is in UTC
 * unless it names a time system or a zone. SPICE: `str2et`.
 */
export function parseTime(context: Context, text: string): number {
  const defaults = timeDefaultsOf(context);
  const fields = readFields(context, text, 'SPICE(UNPARSEDTIME)');
  let { system, zone } = defaults;
  if (fields.zone !== undefined) {
    if (fields.system) throw refusal('SPICE(TIMECONFLICT)', text, 'a zone and a time system clash');
    if (Number.isNaN(fields.zone)) {
      throw refusal('SPICE(TIMEZONEERROR)', text, 'the offset from UTC is out of range');
    }
    system = 'UTC';
    zone = fields.zone;
  } else if (fields.system) {
    system = fields.system;
    zone = 0;
  }
  const problem =
    overflowProblem(fields) ??
    rangeProblem(fields, defaults.calendar, system === 'UTC' ? zone : undefined);
  if (problem !== undefined) throw refusal('SPICE(BADTIMESTRING)', text, problem);
  return toTdb(context, fields, defaults.calendar, system, zone);
}

/**
 * Like `parseTime` for UTC alone. It ignores the defaults, and carries a field that is out of range
 * over to the next. SPICE: `utc2et`.
 */
export function parseUtc(context: Context, text: string): number {
  const fields = readFields(context, text, 'SPICE(INVALIDTIMESTRING)');
  const isPlain =
    (fields.system ?? 'UTC') === 'UTC' && (fields.zone ?? 0) === 0 && fields.meridiem === undefined;
  const problem = isPlain
    ? (overflowProblem(fields) ??
      (timeDefaultsOf(context).isStrict ? rangeProblem(fields, 'GREGORIAN', 0) : undefined))
    : 'there is a time system, a zone, A.M. or P.M., which only str2et reads';
  if (problem !== undefined) throw refusal('SPICE(INVALIDTIMESTRING)', text, problem);
  return toTdb(context, fields, 'GREGORIAN', 'UTC', 0);
}

/** Seconds past J2000 where every day has 86,400, which needs no kernel. SPICE: `tparse`. */
export function parseFormalTime(context: Context, text: string): number {
  const result = formalTimeOrProblem(context, text);
  if (typeof result === 'string') throw new SpiceError('SPICE(UNPARSEDTIME)', result);
  return result;
}

export function formalTimeOrProblem(context: Context, text: string): number | string {
  const { centuryStart, isStrict } = timeDefaultsOf(context);
  return parseFormalSeconds(timeParserOf(context), text, centuryStart, isStrict);
}

function readFields(context: Context, text: string, short: ShortMessage): TimeFields {
  const parser = timeParserOf(context);
  const problem = parser.parse(text, timeDefaultsOf(context).centuryStart);
  if (problem !== undefined) throw new SpiceError(short, problem);
  return parser.fields;
}

function refusal(short: ShortMessage, text: string, problem: string): SpiceError {
  return new SpiceError(short, `in "${text.trim()}", ${problem}.`);
}

function toTdb(
  context: Context,
  fields: TimeFields,
  calendar: Calendar,
  system: TimeSystem,
  zone: number,
): number {
  const leapSeconds = leapSecondsOf(context);
  let day: number;
  let second: number;
  if (fields.form === 'Julian date') {
    const sinceNoon = fields.julianDate - JULIAN_DATE_J2000;
    if (system === 'TDB') return sinceNoon * SECONDS_PER_DAY;
    if (system === 'TDT') return dynamicalTimeOf(context).ttToTdb(sinceNoon * SECONDS_PER_DAY);
    // Counting from 1 A.D. rounds to the same few microseconds as SPICE does.
    const seconds = (sinceNoon + 0.5 + DAYS_FROM_YEAR_1) * SECONDS_PER_DAY;
    const days = Math.floor(seconds / SECONDS_PER_DAY);
    day = days - DAYS_FROM_YEAR_1;
    second = seconds - days * SECONDS_PER_DAY;
  } else {
    const wholeDay = Math.floor(fields.day);
    day = dayNumber(calendar, fields.year, fields.month, wholeDay);
    second =
      (fields.day - wholeDay) * SECONDS_PER_DAY + hourOfDay(fields) * 3600 + fields.minute * 60;
    if (zone !== 0) {
      // The seconds field stays out of this, since a leap second comes at once in every zone.
      const days = Math.floor((second - zone * 60) / SECONDS_PER_DAY);
      second -= zone * 60 + days * SECONDS_PER_DAY;
      day += days;
    }
    second += fields.second;
  }
  if (system === 'UTC') return dynamicalTimeOf(context).taiToTdb(leapSeconds.taiOf(day, second));
  const seconds = day * SECONDS_PER_DAY - HALF_DAY + second;
  return system === 'TDB' ? seconds : dynamicalTimeOf(context).ttToTdb(seconds);
}
