import {
  clockText,
  dateText,
  EARLIEST_DAY,
  LATEST_DAY,
  fractionText,
  isoDateText,
  yearText,
} from '../calendar/date-text';
import { dateOfDay, dayNumber } from '../calendar/days';
import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { JULIAN_DATE_J2000, SECONDS_PER_DAY } from '../math/constants';
import { fixedText, SIGNIFICANT_DIGITS } from './decimal-text';
import { dynamicalTimeOf } from './dynamical-time';
import { leapSecondsOf, type DayAndSecond } from './leap-seconds';

type UtcFormat = 'C' | 'D' | 'J' | 'ISOC' | 'ISOD';

/** SPICE's digits include the units, so a second has one decimal place fewer. */
const MAX_PLACES = SIGNIFICANT_DIGITS - 1;
const JULIAN_DATE_DIGITS = 7;
/** Beyond the days of any epoch that `checkCalendarRange` lets through. */
const MOST_DAYS = 1e10;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13];

const instant: DayAndSecond = { day: 0, second: 0 };
const date = { year: 0, month: 0, day: 0 };

/**
 * An epoch in UTC, rounded to `places` decimals of a second (of a day for `J`). SPICE: `et2utc`.
 *
 * @param format - `C` for `1986 APR 12 16:31:09`, `D` for `1986-102 // 16:31:09`, `J` for
 * `JD 2446533.188`, `ISOC` for `1986-04-12T16:31:09` or `ISOD` for `1986-102T16:31:09`.
 */
export function formatUtc(context: Context, et: number, format: string, places: number): string {
  const style = isFormat(format) ? format : requireFormat(format);
  const count = places > 0 ? Math.min(Math.floor(places), MAX_PLACES) : 0;
  checkCalendarRange(et);
  if (style === 'J') return julianDateText(context, et, count);
  const tai = dynamicalTimeOf(context).tdbToTai(et);
  const scale = POWERS_OF_TEN[count];
  let whole = Math.floor(tai);
  let fraction = Math.round((tai - whole) * scale);
  if (places > MAX_PLACES) fraction = roundedTwice(tai - whole);
  // Rounding before the date is worked out carries correctly into and out of a leap second.
  if (fraction === scale) {
    whole += 1;
    fraction = 0;
  }
  const { day, second } = leapSecondsOf(context).utcOf(whole, instant);
  checkDayCount(day);
  const text = dayText(day, style) + clockText(second);
  return count === 0 ? text : text + fractionText(fraction, count);
}

/** Fails for an epoch that no calendar date can be given for. */
export function checkCalendarRange(et: number): void {
  if (!(et > EARLIEST_DAY * SECONDS_PER_DAY && et < LATEST_DAY * SECONDS_PER_DAY)) {
    throw new SpiceError(
      'SPICE(VALUEOUTOFRANGE)',
      `the epoch is ${et} s past J2000, but dates reach only 5.8 million years each way.`,
    );
  }
}

/** Fails where a damaged leapseconds kernel has turned a sound epoch into no date. */
export function checkDayCount(days: number): void {
  if (!(Math.abs(days) < MOST_DAYS)) {
    throw new SpiceError(
      'SPICE(VALUEOUTOFRANGE)',
      `the date comes out as day ${days}. Check the DELTET values of the leapseconds kernel.`,
    );
  }
}

/** The Julian date of an instant. It stands still during a leap second. */
export function julianDateOf({ day, second }: DayAndSecond): number {
  return JULIAN_DATE_J2000 - 0.5 + day + Math.min(second, SECONDS_PER_DAY) / SECONDS_PER_DAY;
}

/** SPICE rounds to one more place than it can show, and then drops it with another rounding. */
function roundedTwice(fraction: number): number {
  const scale = POWERS_OF_TEN[MAX_PLACES];
  return Math.round((1 + Math.round(fraction * (10 * scale)) / (10 * scale)) * scale) - scale;
}

function isFormat(name: string): name is UtcFormat {
  return name === 'ISOC' || name === 'C' || name === 'ISOD' || name === 'D' || name === 'J';
}

function requireFormat(format: string): UtcFormat {
  const name = format.trimEnd().toUpperCase();
  if (isFormat(name)) return name;
  throw new SpiceError(
    'SPICE(INVALIDTIMEFORMAT)',
    `the format is "${format}". Use C, D, J, ISOC or ISOD.`,
  );
}

function julianDateText(context: Context, et: number, places: number): string {
  const leapSeconds = leapSecondsOf(context);
  const value = julianDateOf(leapSeconds.utcOf(dynamicalTimeOf(context).tdbToTai(et), instant));
  checkDayCount(value);
  const wholeDigits = Math.floor(Math.abs(value)).toString().length;
  const known = SIGNIFICANT_DIGITS - wholeDigits;
  const shown = Math.max(Math.min(JULIAN_DATE_DIGITS + places - wholeDigits, known), 0);
  // SPICE rounds twice: to all the digits that it knows, and then to those that it shows.
  const units = Number(fixedText(value, known).replace('.', ''));
  const rounded = Math.round(units / 10 ** (known - shown)) / 10 ** shown;
  return `JD${value < 0 ? '-' : ' '}${rounded.toFixed(shown)}${shown === 0 ? '.' : ''}`;
}

/** The date, and what separates it from the time of day. */
function dayText(day: number, style: UtcFormat): string {
  const { year } = dateOfDay('GREGORIAN', day, date);
  if (style === 'C') return `${dateText(date)} `;
  if (year < 1 && style !== 'D') {
    throw new SpiceError(
      'SPICE(YEAROUTOFRANGE)',
      `the year is ${yearText(year)}, which the ISO formats cannot show. Use C or D.`,
    );
  }
  if (style === 'ISOC') return `${isoDateText(date)}T`;
  const ordinal = `${day - dayNumber('GREGORIAN', year, 1, 0)}`.padStart(3, '0');
  if (style === 'ISOD') return `${year}-${ordinal}T`;
  return `${yearText(year)}${year < 1000 ? ' ' : '-'}${ordinal} // `;
}
