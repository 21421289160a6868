import { SECONDS_PER_DAY } from '../math/constants';
import { dateOfDay, DAYS_FROM_YEAR_1, HALF_DAY, MONTH_NAMES, type CalendarDate } from './days';

/** SPICE counts days from 1 A.D. in a 32-bit integer, and names no date beyond these. */
export const EARLIEST_DAY = -0x7fffffff - DAYS_FROM_YEAR_1;
export const LATEST_DAY = 0x7ffffffe - DAYS_FROM_YEAR_1;

const ZERO = 0x30;
const COLON = 0x3a;
const DASH = 0x2d;
const PERIOD = 0x2e;

function tensDigit(value: number): number {
  return ZERO + ((value / 10) | 0);
}

function unitsDigit(value: number): number {
  return ZERO + ((value | 0) % 10);
}

function twoDigits(value: number): string {
  return String.fromCharCode(tensDigit(value), unitsDigit(value));
}

/** `12:34:56` for a whole second of the day, where 86,400 is a leap second. */
export function clockText(secondOfDay: number): string {
  const minutes = Math.min((secondOfDay / 60) | 0, 1439);
  const hour = (minutes / 60) | 0;
  const minute = minutes - 60 * hour;
  const second = (secondOfDay - 60 * minutes) | 0;
  // prettier-ignore
  return String.fromCharCode(
    tensDigit(hour), unitsDigit(hour), COLON,
    tensDigit(minute), unitsDigit(minute), COLON,
    tensDigit(second), unitsDigit(second),
  );
}

/** `.007` for 7 units of the third decimal place. */
export function fractionText(units: number, places: number): string {
  // Milliseconds are by far the most common, and this spares them a conversion from a number.
  if (places !== 3) return `.${`${units}`.padStart(places, '0')}`;
  const rest = (units | 0) % 100;
  return String.fromCharCode(PERIOD, tensDigit(units / 10), tensDigit(rest), unitsDigit(rest));
}

/** `2000-01-01`. */
export function isoDateText({ year, month, day }: CalendarDate): string {
  // prettier-ignore
  return `${year | 0}` + String.fromCharCode(
    DASH, tensDigit(month), unitsDigit(month),
    DASH, tensDigit(day), unitsDigit(day),
  );
}

/** A year, with its era where it is before 1000 A.D. */
export function yearText(year: number): string {
  if (year >= 1000) return `${year}`;
  return year > 0 ? `${year} A.D.` : `${1 - year} B.C.`;
}

/** `2000 JAN 01`. */
export function dateText({ year, month, day }: CalendarDate): string {
  return `${yearText(year)} ${MONTH_NAMES[month - 1].slice(0, 3)} ${twoDigits(day)}`;
}

function gregorianDate(day: number): CalendarDate {
  return dateOfDay('GREGORIAN', day, { year: 0, month: 0, day: 0 });
}

/** The day, whole second and millisecond of a TDB epoch, with the rest cut off. */
function split(et: number): [day: number, second: number, millisecond: string] {
  const whole = Math.floor(et);
  const day = Math.floor((whole + HALF_DAY) / SECONDS_PER_DAY);
  // Rounding far down first keeps 1.001 from being cut to 1.000, as it is stored as 1.000999….
  const fraction = Math.min(et - whole, 0.9995).toFixed(12);
  return [day, whole + HALF_DAY - day * SECONDS_PER_DAY, fraction.slice(2, 5)];
}

/** `2000 JAN 01 12:00:00.000` in TDB, which needs no kernel. SPICE: `etcal`. */
export function formatTdb(et: number): string {
  if (Number.isNaN(et)) return 'Epoch is not a number';
  const [day, second, millisecond] = split(et);
  if (day > LATEST_DAY) return `Epoch after ${dateText(gregorianDate(LATEST_DAY))} 00:00:00.000`;
  if (day < EARLIEST_DAY)
    return `Epoch before ${dateText(gregorianDate(EARLIEST_DAY))} 00:00:00.000`;
  return `${dateText(gregorianDate(day))} ${clockText(second)}.${millisecond}`;
}

/** An epoch as messages show it: `2061-01-01 TDB`, with the time of day unless it is midnight. */
export function describeEpoch(et: number): string {
  const [number, second, millisecond] = split(et);
  if (!(number >= EARLIEST_DAY && number <= LATEST_DAY)) return `${et} s past J2000`;
  const parts = gregorianDate(number);
  const date = parts.year < 1000 ? dateText(parts) : isoDateText(parts);
  if (millisecond !== '000') return `${date} ${clockText(second)}.${millisecond} TDB`;
  return second === 0 ? `${date} TDB` : `${date} ${clockText(second)} TDB`;
}
