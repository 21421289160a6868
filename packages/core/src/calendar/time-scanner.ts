import { MONTH_NAMES, WEEKDAY_NAMES } from './days';

/**
 * Splits a time string into tokens. Each kind of token has a letter, as in NAIF's "Time" Required
 * Reading, and the letters of a string make up its shape: `1995 Jan 12 12:28` is `Ymii:i`.
 *
 * | | | | |
 * |---|---|---|---|
 * | `i` integer | `Y` integer of 1000 or more | `n` decimal number | `m` month |
 * | `w` weekday | `e` era | `N` A.M. or P.M. | `j` JD |
 * | `s` time system | `Z` time zone | `t` ISO's T | `z` ISO's Z |
 * | `d` day-of-year mark | punctuation stands for itself | | |
 */

export const TIME_SYSTEMS = ['UTC', 'TDB', 'TDT'] as const;

/** Hours east of Greenwich. */
export const US_ZONES: Readonly<Record<string, number>> = {
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
};

export const MAX_TIME_STRING_LENGTH = 1024;
/** No time needs more, and the limit keeps the grammar's work small. */
const MAX_TOKENS = 40;

const MAX_SPICE_ZONE_HOURS = 12;
const MAX_ISO_ZONE_HOURS = 14;
/** Decimal numbers of this many digits are exact as integers, as is the power of ten. */
const MAX_EXACT_DIGITS = 15;

const ZERO = 0x30;
const PLUS = 0x2b;
const DASH = 0x2d;
const PERIOD = 0x2e;
const COLON = 0x3a;
const LOWER_CASE_BIT = 0x20;

interface Word {
  readonly spelling: string;
  readonly kind: string;
  readonly value: number;
}

/** Words by their first letter, with those that can be longer first. */
function listWords(): Word[][] {
  const words: Word[][] = Array.from({ length: 26 }, () => []);
  const add = (spelling: string, kind: string, value = 0): void => {
    words[letterAt(spelling, 0)].push({ spelling, kind, value });
  };
  MONTH_NAMES.forEach((name, i) => add(name, 'm', i + 1));
  WEEKDAY_NAMES.forEach((name) => add(name, 'w'));
  TIME_SYSTEMS.forEach((name, i) => add(name, 's', i));
  for (const [name, hours] of Object.entries(US_ZONES)) add(name, 'Z', hours * 60);
  add('GMT', 's', TIME_SYSTEMS.indexOf('UTC'));
  add('TT', 's', TIME_SYSTEMS.indexOf('TDT'));
  for (const name of ['A.D.', 'AD']) add(name, 'e', 1);
  for (const name of ['B.C.', 'BC']) add(name, 'e', -1);
  for (const name of ['A.M.', 'AM']) add(name, 'N', 0);
  for (const name of ['P.M.', 'PM']) add(name, 'N', 12);
  add('JD', 'j');
  add('T', 't');
  add('Z', 'z');
  return words;
}

export class TimeScanner {
  /** One letter for each token. */
  shape = '';
  /** A number's value, a month's number, or a zone's minutes east (NaN where out of range). */
  readonly values = new Float64Array(MAX_TOKENS);
  readonly starts = new Int32Array(MAX_TOKENS);
  readonly ends = new Int32Array(MAX_TOKENS);
  /** Where scanning stopped. */
  position = 0;

  private readonly words = listWords();
  private text = '';
  private value = 0;

  /** False where the text at `position` is no token. */
  scan(text: string): boolean {
    this.text = text;
    this.position = 0;
    let shape = '';
    while (this.position < text.length) {
      const start = this.position;
      const code = text.charCodeAt(start);
      if (isBlank(code)) {
        this.position++;
        continue;
      }
      const kind = shape.length < MAX_TOKENS ? this.readToken(code) : '';
      if (kind === '') {
        this.position = start;
        return false;
      }
      this.values[shape.length] = this.value;
      this.starts[shape.length] = start;
      this.ends[shape.length] = this.position;
      shape += kind;
    }
    this.shape = shape;
    return true;
  }

  private readToken(code: number): string {
    const { text, position } = this;
    if (isDigit(text, position)) return this.readNumber();
    const letter = letterAt(text, position);
    if (letter >= 0) return this.readWord(this.words[letter]);
    if (code === PLUS) return this.readOffset(MAX_ISO_ZONE_HOURS);
    const mark = text[this.position++];
    if ((mark === ':' || mark === '/') && text[this.position] === mark) {
      this.position++;
      return 'd';
    }
    if (mark === '\u2212') return '-';
    return "-:/,()'".includes(mark) ? mark : '';
  }

  private readDigits(leading: number): number {
    const { text } = this;
    let { position } = this;
    let value = leading;
    while (isDigit(text, position)) value = 10 * value + (text.charCodeAt(position++) - ZERO);
    this.position = position;
    return value;
  }

  private readNumber(): string {
    const { text, position: start } = this;
    this.value = this.readDigits(0);
    const point = this.position;
    if (point === text.length || text.charCodeAt(point) !== PERIOD) {
      return this.value < 1000 ? 'i' : 'Y';
    }
    this.position++;
    const digits = this.readDigits(this.value);
    let scale = 1;
    for (let i = point + 1; i < this.position; i++) scale *= 10;
    const isExact = this.position - start - 1 <= MAX_EXACT_DIGITS;
    this.value = isExact ? digits / scale : Number(text.slice(start, this.position));
    return 'n';
  }

  private readWord(candidates: readonly Word[]): string {
    const { text, position: start } = this;
    for (let i = 0; i < candidates.length; i++) {
      const { spelling, kind, value } = candidates[i];
      const length = matchingLength(text, start, spelling);
      const isName = kind === 'm' || kind === 'w';
      if (length < (isName ? 3 : spelling.length)) continue;
      this.position = start + length;
      this.value = value;
      if (isName && text[this.position] === '.') this.position++;
      if ((spelling === 'UTC' || spelling === 'GMT') && isSign(text, this.position)) {
        return this.readOffset(spelling === 'UTC' ? MAX_SPICE_ZONE_HOURS : MAX_ISO_ZONE_HOURS);
      }
      return kind;
    }
    return '';
  }

  /** A sign and then `h`, `h:m` or `hhmm`. */
  private readOffset(maxHours: number): string {
    const { text } = this;
    const sign = text.charCodeAt(this.position++) === PLUS ? 1 : -1;
    const start = this.position;
    let hours = this.readDigits(0);
    let minutes = 0;
    if (this.position === start) return '';
    if (this.position === start + 4) {
      minutes = hours % 100;
      hours = (hours - minutes) / 100;
    } else if (text.charCodeAt(this.position) === COLON && isDigit(text, this.position + 1)) {
      this.position++;
      minutes = this.readDigits(0);
    }
    this.value = hours <= maxHours && minutes < 60 ? sign * (60 * hours + minutes) : NaN;
    return 'Z';
  }
}

function isBlank(code: number): boolean {
  if (code <= 0x20) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return code > 0x7f && /\s/.test(String.fromCharCode(code));
}

function isDigit(text: string, index: number): boolean {
  return index < text.length && (text.charCodeAt(index) - ZERO) >>> 0 < 10;
}

function isSign(text: string, index: number): boolean {
  const code = index < text.length ? text.charCodeAt(index) : 0;
  return code === PLUS || code === DASH || code === 0x2212;
}

/** 0 to 25 for a letter of either case, and otherwise -1. */
function letterAt(text: string, index: number): number {
  const letter = (text.charCodeAt(index) | LOWER_CASE_BIT) - 0x61;
  return letter >= 0 && letter < 26 ? letter : -1;
}

function matchingLength(text: string, start: number, spelling: string): number {
  const most = Math.min(spelling.length, text.length - start);
  for (let i = 0; i < most; i++) {
    const found = text.charCodeAt(start + i);
    const wanted = spelling.charCodeAt(i);
    if (found !== wanted && found !== (wanted | LOWER_CASE_BIT)) return i;
  }
  return most;
}
