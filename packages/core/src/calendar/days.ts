/** Days are numbered from 2000 January 1. Years are astronomical, so that 1 B.C. is year 0. */

/** `MIXED` is Julian before 1582 October 15 and Gregorian from then on. */
export type Calendar = 'GREGORIAN' | 'JULIAN' | 'MIXED';

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

/** J2000 is at noon, so this many seconds of day 0 come before it. */
export const HALF_DAY = 43_200;

/** From 1 A.D. January 1 to day 0, on the Gregorian calendar. */
export const DAYS_FROM_YEAR_1 = 730_119;

/** 1582 October 15. */
const FIRST_GREGORIAN_DAY = -152_384;
/** Counting from March 1 of year 0 puts each leap day at the end of its year. */
const GREGORIAN_MARCH_OF_YEAR_0 = -730_425;
const JULIAN_MARCH_OF_YEAR_0 = -730_427;
const DAYS_IN_4_YEARS = 1461;
const DAYS_IN_400_YEARS = 146_097;

export const MONTH_NAMES = [
  'JANUARY',
  'FEBRUARY',
  'MARCH',
  'APRIL',
  'MAY',
  'JUNE',
  'JULY',
  'AUGUST',
  'SEPTEMBER',
  'OCTOBER',
  'NOVEMBER',
  'DECEMBER',
];

export const WEEKDAY_NAMES = [
  'SUNDAY',
  'MONDAY',
  'TUESDAY',
  'WEDNESDAY',
  'THURSDAY',
  'FRIDAY',
  'SATURDAY',
];

/** The number of a day. A month or a day that is out of range carries over. */
export function dayNumber(calendar: Calendar, year: number, month: number, day: number): number {
  const carry = Math.floor((month - 3) / 12);
  const years = year + carry;
  const daysBeforeMonth = Math.floor((153 * (month - 3 - 12 * carry) + 2) / 5);
  const days = 365 * years + Math.floor(years / 4) + daysBeforeMonth + day - 1;
  const julian = days + JULIAN_MARCH_OF_YEAR_0;
  if (isJulian(calendar, julian)) return julian;
  return days - Math.floor(years / 100) + Math.floor(years / 400) + GREGORIAN_MARCH_OF_YEAR_0;
}

/** The date of a numbered day. */
export function dateOfDay(calendar: Calendar, number: number, out: CalendarDate): CalendarDate {
  let days = number - JULIAN_MARCH_OF_YEAR_0;
  if (!isJulian(calendar, number)) {
    // With the leap days that the Gregorian calendar omits put back, it reads as the Julian.
    days = number - GREGORIAN_MARCH_OF_YEAR_0;
    const centuries = Math.floor((4 * days + 3) / DAYS_IN_400_YEARS);
    days += centuries - Math.floor(centuries / 4);
  }
  const years = Math.floor((4 * days + 3) / DAYS_IN_4_YEARS);
  const sinceMarch = days - Math.floor((DAYS_IN_4_YEARS * years) / 4);
  const months = Math.floor((5 * sinceMarch + 2) / 153);
  out.day = sinceMarch - Math.floor((153 * months + 2) / 5) + 1;
  out.month = months < 10 ? months + 3 : months - 9;
  out.year = months < 10 ? years : years + 1;
  return out;
}

export function isJulian(calendar: Calendar, day: number): boolean {
  return calendar === 'JULIAN' || (calendar === 'MIXED' && day < FIRST_GREGORIAN_DAY);
}

/** The index in `WEEKDAY_NAMES`. Day 0 was a Saturday. */
export function weekdayOf(day: number): number {
  return ((day % 7) + 13) % 7;
}
