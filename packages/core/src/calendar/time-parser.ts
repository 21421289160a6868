import { rewriteCommonForms } from './common-forms';
import { readShape, type Reading } from './time-grammar';
import { MAX_TIME_STRING_LENGTH, TIME_SYSTEMS, TimeScanner } from './time-scanner';

export type TimeSystem = (typeof TIME_SYSTEMS)[number];

/** The start of the hundred years that a two-digit year falls in, unless it is changed. */
export const DEFAULT_CENTURY_START = 1969;

const MAX_REMEMBERED_SHAPES = 512;

/** The parts of a time string. Their ranges have not been checked. */
export class TimeFields {
  form: 'month and day' | 'day of year' | 'Julian date' = 'month and day';
  julianDate = 0;
  /** Astronomical, with an abbreviation expanded. */
  year = 0;
  /** 1 where the day is a day of the year. */
  month = 0;
  day = 0;
  hour = 0;
  minute = 0;
  second = 0;
  /** 0 for A.M. and 12 for P.M. */
  meridiem: number | undefined;
  system: TimeSystem | undefined;
  /** Minutes east of Greenwich; NaN where the offset is out of range. */
  zone: number | undefined;
}

/** Reads time strings. It works out each shape once, since a program's strings share a few. */
export class TimeParser {
  readonly scanner = new TimeScanner();
  readonly fields = new TimeFields();
  /** The latest string as it was scanned, and the roles of its tokens where they all have one. */
  text = '';
  roles = '';

  private readonly readings = new Map<string, Reading>();

  /** Fills `fields`, or returns what is wrong with `text`. */
  parse(text: string, centuryStart: number): string | undefined {
    this.roles = '';
    if (typeof text !== 'string') return 'A time must be a string. For a Date, call dateToTdb.';
    if (text.length > MAX_TIME_STRING_LENGTH) {
      const trimmed = text.trim();
      if (trimmed.length <= MAX_TIME_STRING_LENGTH) return this.parse(trimmed, centuryStart);
      return `A time string is at most ${MAX_TIME_STRING_LENGTH} characters long.`;
    }
    let problem = this.findRoles(text);
    if (problem !== undefined) {
      const rewritten = rewriteCommonForms(text);
      if (rewritten !== text.trim() && this.findRoles(rewritten) === undefined) problem = undefined;
      else this.findRoles(text);
    }
    this.fillFields(centuryStart);
    return problem && `"${text.trim()}" is not a time: ${problem}.`;
  }

  private findRoles(text: string): string | undefined {
    const { scanner, readings } = this;
    this.roles = '';
    if (!scanner.scan(text)) {
      return `"${text.slice(scanner.position).split(/\s/, 1)[0]}" is not understood`;
    }
    let reading = readings.get(scanner.shape);
    if (!reading) {
      if (readings.size === MAX_REMEMBERED_SHAPES) readings.clear();
      reading = readShape(scanner.shape);
      readings.set(scanner.shape, reading);
    }
    this.text = text;
    this.roles = reading.roles;
    return reading.problem;
  }

  private fillFields(centuryStart: number): void {
    const { fields, roles } = this;
    const { values } = this.scanner;
    let era = 0;
    let sign = 1;
    fields.hour = fields.minute = fields.second = 0;
    fields.meridiem = fields.system = fields.zone = undefined;
    for (let i = 0; i < roles.length; i++) {
      const value = values[i];
      switch (roles[i]) {
        case ' ':
          break;
        case 'Y':
          fields.year = value;
          break;
        case 'm':
          fields.month = value;
          break;
        case 'D':
          fields.form = 'month and day';
          fields.day = value;
          break;
        case 'H':
          fields.hour = value;
          break;
        case 'M':
          fields.minute = value;
          break;
        case 'S':
          fields.second = value;
          break;
        case 'y':
          fields.form = 'day of year';
          fields.month = 1;
          fields.day = value;
          break;
        case '_':
          sign = -1;
          break;
        case 'J':
          fields.form = 'Julian date';
          fields.julianDate = sign * value;
          break;
        case 'e':
          era = value;
          break;
        case 'N':
          fields.meridiem = value;
          break;
        case 's':
          fields.system = TIME_SYSTEMS[value];
          break;
        case 'z':
          fields.system = 'UTC';
          break;
        case 'Z':
          fields.zone = value;
          break;
      }
    }
    if (fields.year < 100 && (era === 0 || roles.includes('Q'))) {
      fields.year = centuryStart + ((fields.year - (centuryStart % 100) + 100) % 100);
    }
    if (era < 0) fields.year = 1 - fields.year;
  }
}
