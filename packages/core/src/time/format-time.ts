import { dayNumber, MONTH_NAMES, WEEKDAY_NAMES, weekdayOf } from '../calendar/days';
import { contextState, type Context } from '../kernels/context';
import { SECONDS_PER_DAY } from '../math/constants';
import { readClock, uniformTimeAt, type ClockReading, type Viewpoint } from './clock-reading';
import { fieldText } from './decimal-text';
import { checkDayCount, checkCalendarRange } from './format-utc';
import { compilePicture, type NumberMarker, type Picture } from './picture';
import { timeDefaultsOf } from './time-defaults';

type Unit = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';

/** The unit that a marker counts, the width of its whole part, and what pads it. */
const FIELDS: Readonly<Record<NumberMarker, readonly [Unit, number, string]>> = {
  YYYY: ['year', 4, ' '],
  YR: ['year', 2, '0'],
  MM: ['month', 2, '0'],
  DD: ['day', 2, '0'],
  DOY: ['day', 3, '0'],
  HR: ['hour', 2, '0'],
  AP: ['hour', 2, '0'],
  MN: ['minute', 2, '0'],
  SC: ['second', 2, '0'],
  JULIAND: ['day', 7, ' '],
  SP1950: ['second', 11, ' '],
  SP2000: ['second', 11, ' '],
};

/** The lengths that rounding goes by. */
const NOMINAL_SECONDS: Readonly<Record<Unit, number>> = {
  year: 365 * SECONDS_PER_DAY,
  month: 30 * SECONDS_PER_DAY,
  day: SECONDS_PER_DAY,
  hour: 3600,
  minute: 60,
  second: 1,
};

const SECONDS_FROM_1950_TO_J2000 = 1_577_880_000;
const MAX_TRUNCATED_PLACES = 14;
const MAX_REMEMBERED_PICTURES = 256;

const picturesOf = contextState(() => new Map<string, Picture>());

/** An epoch being written. */
interface Subject {
  readonly context: Context;
  readonly viewpoint: Viewpoint;

  readonly reading: ClockReading;
}

/**
 * An epoch written after a picture such as `YYYY-MM-DD HR:MN:SC.### ::TDB`. It is in UTC and
 * truncated unless the picture says otherwise. SPICE: `timout`.
 */
export function formatTime(context: Context, et: number, picture: string): string {
  const compiled = pictureFor(context, picture);
  const defaults = timeDefaultsOf(context);
  const { system = defaults.system, zone } = compiled.system ? compiled : defaults;
  const viewpoint = { calendar: compiled.calendar ?? defaults.calendar, system, zone };
  checkCalendarRange(et);
  const reading = readClock(
    context,
    compiled.rounds ? et + finestStep(compiled) / 2 : et,
    viewpoint,
  );
  checkDayCount(reading.dayNumber);
  const subject = { context, viewpoint, reading };
  let text = '';
  for (const piece of compiled.pieces) {
    if (piece.kind === 'number') {
      text += numberText(subject, piece.marker, piece.places, compiled.hasEra);
    } else {
      text += piece.kind === 'word' ? wordText(reading, piece.text) : piece.text;
    }
  }
  return text.trimEnd();
}

function pictureFor(context: Context, text: string): Picture {
  const pictures = picturesOf(context);
  let picture = pictures.get(text);
  if (!picture) {
    if (pictures.size === MAX_REMEMBERED_PICTURES) pictures.clear();
    pictures.set(text, (picture = compilePicture(text)));
  }
  return picture;
}

/** The seconds that the picture's least significant digit stands for. */
function finestStep({ pieces }: Picture): number {
  let finest = Infinity;
  for (const piece of pieces) {
    if (piece.kind !== 'number') continue;
    finest = Math.min(finest, NOMINAL_SECONDS[FIELDS[piece.marker][0]] / 10 ** piece.places);
  }
  return finest === Infinity ? 0 : finest;
}

/** When the current year, month, day, hour or minute starts (`step` 0) or ends (1). */
function boundary(unit: Unit, { context, viewpoint, reading }: Subject, step: number): number {
  const { calendar, year, month, hour, minute } = reading;
  let day = reading.dayNumber;
  let minutes = 0;
  if (unit === 'year') day = dayNumber(calendar, year + step, 1, 1);
  else if (unit === 'month') day = dayNumber(calendar, year, month + step, 1);
  else if (unit === 'day') day += step;
  else minutes = unit === 'hour' ? 60 * (hour + step) : 60 * hour + minute + step;
  return uniformTimeAt(context, viewpoint, day, minutes);
}

function elapsedFraction(unit: Unit, subject: Subject): number {
  const start = boundary(unit, subject, 0);
  return Math.min((subject.reading.uniformTime - start) / (boundary(unit, subject, 1) - start), 1);
}

function numberText(
  subject: Subject,
  marker: NumberMarker,
  places: number,
  hasEra: boolean,
): string {
  const [unit, width, fill] = FIELDS[marker];
  let value = valueOf(subject.reading, marker, hasEra);
  if (places > 0 && unit !== 'second' && marker !== 'JULIAND')
    value += elapsedFraction(unit, subject);
  const whole = Math.floor(value);
  const scale = 10 ** Math.min(places, MAX_TRUNCATED_PLACES);
  return fieldText(whole + Math.floor((value - whole) * scale) / scale, width, places, fill);
}

function valueOf(reading: ClockReading, marker: NumberMarker, hasEra: boolean): number {
  const year = hasEra && reading.year < 1 ? 1 - reading.year : reading.year;
  switch (marker) {
    case 'YYYY':
      return year;
    case 'YR':
      return ((year % 100) + 100) % 100;
    case 'MM':
      return reading.month;
    case 'DD':
      return reading.day;
    case 'DOY':
      return reading.dayNumber - dayNumber(reading.calendar, reading.year, 1, 0);
    case 'HR':
      return reading.hour;
    case 'AP':
      return reading.hour % 12 || 12;
    case 'MN':
      return reading.minute;
    case 'SC':
      return reading.second;
    case 'JULIAND':
      return reading.julianDate;
    case 'SP1950':
      return reading.secondsPastJ2000 + SECONDS_FROM_1950_TO_J2000;
    case 'SP2000':
      return reading.secondsPastJ2000;
  }
}

/** The word that `marker` stands for, in the marker's own case. */
function wordText(reading: ClockReading, marker: string): string {
  const name = marker.toUpperCase();
  const word = upperCaseWord(reading, name);
  if (marker === name) return word;
  const isCapitalized = marker[0] === 'M' || marker[0] === 'W';
  return isCapitalized ? word[0] + word.slice(1).toLowerCase() : word.toLowerCase();
}

function upperCaseWord({ year, month, dayNumber: day, hour }: ClockReading, name: string): string {
  const era = year < 1 ? 'B.C.' : 'A.D.';
  if (name === 'ERA') return era;
  if (name === '?ERA?') return year < 1000 ? ` ${era} ` : ' ';
  if (name === 'AMPM') return hour < 12 ? 'A.M.' : 'P.M.';
  const full = name[0] === 'M' ? MONTH_NAMES[month - 1] : WEEKDAY_NAMES[weekdayOf(day)];
  return name.length === 3 ? full.slice(0, 3) : full;
}
