import { dateOfDay, dayNumber, type Calendar } from './days';
import type { TimeFields } from './time-parser';

const MINUTES_PER_DAY = 1440;
/** Up to here, a count of seconds is finite and a count of days is exact. */
const LARGEST_FIELD = 0x7fffffff;

/** What is wrong with fields that are too large to carry over, if anything. */
export function overflowProblem(fields: TimeFields): string | undefined {
  const { year, month, day, hour, minute, second } = fields;
  const largest =
    fields.form === 'Julian date'
      ? Math.abs(fields.julianDate)
      : Math.max(Math.abs(year), month, day, hour, minute, second);
  return largest > LARGEST_FIELD ? `the number ${largest} is too large` : undefined;
}

/**
 * Which field is outside its everyday range, if any. `zone` is in minutes east of Greenwich, and
 * is undefined for a time system that has no leap seconds.
 */
export function rangeProblem(
  fields: TimeFields,
  calendar: Calendar,
  zone: number | undefined,
): string | undefined {
  if (fields.form === 'Julian date') return undefined;
  const { month, day, hour, minute, second } = fields;
  if (month < 1 || month > 12) return outside('month', month, 1, 12);
  if (day < 1 || day > 28) {
    const last = lastDay(fields, calendar);
    if (day < 1 || day >= last + 1) return outside('day', day, 1, last);
  }
  if (fields.meridiem === undefined) {
    if (hour >= 24) return outside('hour', hour, 0, 23);
  } else if (hour < 1 || hour >= 13) {
    return `${outside('hour', hour, 1, 12)} with A.M. or P.M`;
  }
  if (minute >= 60) return outside('minute', minute, 0, 59);
  if (second >= 60 && (second >= 61 || zone === undefined || !mayLeap(fields, calendar, zone))) {
    return (
      `the second is ${second}, but only the last minute of June or December in UTC can have a ` +
      'leap second'
    );
  }
  return undefined;
}

export function hourOfDay({ hour, meridiem }: TimeFields): number {
  return meridiem === undefined ? hour : (hour % 12) + meridiem;
}

function outside(field: string, value: number, first: number, last: number): string {
  return `the ${field} is ${value}, but must be from ${first} to ${last}`;
}

function lastDay({ form, year, month }: TimeFields, calendar: Calendar): number {
  // The days that the reform skipped don't shorten October 1582.
  const rule = calendar !== 'MIXED' ? calendar : year < 1582 ? 'JULIAN' : 'GREGORIAN';
  const months = form === 'day of year' ? 12 : 1;
  return dayNumber(rule, year, month + months, 1) - dayNumber(rule, year, month, 1);
}

function mayLeap(fields: TimeFields, calendar: Calendar, zone: number): boolean {
  const nextMinute = hourOfDay(fields) * 60 + fields.minute + 1 - zone;
  if (nextMinute % MINUTES_PER_DAY !== 0) return false;
  const today = dayNumber(calendar, fields.year, fields.month, fields.day);
  const next = { year: 0, month: 0, day: 0 };
  dateOfDay('GREGORIAN', today + nextMinute / MINUTES_PER_DAY, next);
  return next.day === 1 && (next.month === 1 || next.month === 7);
}
