import { parseFormalSeconds } from '../calendar/formal-seconds';
import { DEFAULT_CENTURY_START, TimeParser } from '../calendar/time-parser';
import { SpiceError, type ShortMessage } from '../errors/spice-error';

/** One `NAME = values` or `NAME += values` of a text kernel. */
export interface Assignment {
  readonly name: string;
  readonly appends: boolean;
  readonly values: number[] | string[];
  readonly line: number;
}

/** A rule of the format, which other SPICE software relies on. */
export const MAX_VARIABLE_NAME_LENGTH = 32;

/** For one file. SPICE's whole pool holds 26,003 variables and 415,000 values. */
const MAX_ASSIGNMENTS = 250_000;
const MAX_VALUES = 4_000_000;

/** Replacing characters in a value takes many times its size in memory. */
const MAX_VALUE_LENGTH = 1_000_000;

const SPACE = 0x20;
const QUOTE = 0x27;
const OPEN = 0x28;
const CLOSE = 0x29;
const PLUS = 0x2b;
const COMMA = 0x2c;
const EQUALS = 0x3d;
const AT = 0x40;

/** As in Fortran, the exponent's letter may be D, and its digits may be left out. */
const NUMBER = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[de]([+-]?)(\d*))?$/i;
const FURTHER_ASSIGNMENT = /^[A-Z][^\s=]{0,40}\s*\+?=\s*[('@\d+.-]/;

/** Turns the lines of data blocks into assignments. */
export class AssignmentReader {
  private readonly assignments: Assignment[] = [];
  /** The assignment whose vector has not been closed yet. */
  private open: Assignment | undefined;
  private dates: TimeParser | undefined;
  private text = '';
  private line = 0;
  private valueCount = 0;
  private position = 0;
  private endsAbruptly = false;

  constructor(private readonly file: string) {}

  readLine(text: string, line: number, endsAbruptly: boolean): void {
    this.text = text;
    this.line = line;
    this.position = 0;
    this.endsAbruptly = endsAbruptly;
    while (this.skipSeparators()) {
      this.readValues(this.open ?? this.readNameAndOperator());
      // Real kernels put units and remarks after a closing parenthesis, which SPICE ignores.
      if (this.skipSeparators() && !FURTHER_ASSIGNMENT.test(text.slice(this.position))) return;
    }
  }

  finish(mustBeClosed: boolean): Assignment[] {
    const { open } = this;
    if (open && (mustBeClosed || open.values.length === 0)) {
      this.line = open.line;
      this.fail(
        'SPICE(BADVARASSIGN)',
        `the vector of ${open.name} is never closed. Add the ")", or get the file again if it ` +
          'was cut short.',
      );
    }
    return this.assignments;
  }

  /** Moves to the next token, and tells whether the line has one. */
  private skipSeparators(): boolean {
    const { text } = this;
    while (this.position < text.length && isSeparator(text.charCodeAt(this.position))) {
      this.position++;
    }
    return this.position < text.length;
  }

  private readWord(): string {
    const { text, position: start } = this;
    let end = start;
    while (end < text.length && !endsWord(text, end)) end++;
    this.position = end;
    return this.token(start, end);
  }

  private token(start: number, end: number): string {
    if (end - start > MAX_VALUE_LENGTH) this.exceed(MAX_VALUE_LENGTH, 'characters in a value');
    return this.text.slice(start, end);
  }

  private readNameAndOperator(): Assignment {
    const { text, line } = this;
    const name = this.readWord();
    this.skipSeparators();
    const appends = text.startsWith('+=', this.position);
    if (name === '' || !(appends || text.charCodeAt(this.position) === EQUALS)) {
      this.fail(
        'SPICE(BADVARASSIGN)',
        `expected NAME = value but found ${quoted(text)}. Comments go after a line that holds ` +
          '\\begintext alone.',
      );
    }
    this.checkName(name);
    this.position += appends ? 2 : 1;
    const assignment = { name, appends, values: [], line };
    if (this.assignments.push(assignment) > MAX_ASSIGNMENTS)
      this.exceed(MAX_ASSIGNMENTS, 'assignments');
    if (this.skipSeparators() && text.charCodeAt(this.position) === OPEN) {
      this.position++;
      this.open = assignment;
    }
    return assignment;
  }

  private checkName(name: string): void {
    if (/[^!-~]/.test(name)) {
      this.fail(
        'SPICE(NONPRINTINGCHAR)',
        `the name ${quoted(name)} has a character that is not printable ASCII.`,
      );
    }
    if (name.length > MAX_VARIABLE_NAME_LENGTH) {
      this.fail(
        'SPICE(BADVARNAME)',
        `the name ${quoted(name)} is longer than ${MAX_VARIABLE_NAME_LENGTH} characters.`,
      );
    }
  }

  /** Reads as far as a closing parenthesis or the end of the line. */
  private readValues(assignment: Assignment): void {
    while (this.skipSeparators()) {
      if (this.text.charCodeAt(this.position) === CLOSE) {
        this.position++;
        this.open = undefined;
        break;
      }
      if (++this.valueCount > MAX_VALUES) this.exceed(MAX_VALUES, 'values');
      (assignment.values as (number | string)[]).push(this.readValue(assignment));
    }
    if (!this.open && assignment.values.length === 0) {
      this.fail('SPICE(BADVARASSIGN)', `${assignment.name} is given no value on this line.`);
    }
  }

  private readValue({ name, values }: Assignment): number | string {
    const first = this.text.charCodeAt(this.position);
    const kind = values.length === 0 ? undefined : typeof values[0];
    if (first === QUOTE) {
      if (kind === 'number') this.fail('SPICE(TYPEMISMATCH)', `${name} mixes numbers and strings.`);
      return this.readString(name);
    }
    const word = this.readWord();
    if (word === '' || kind === 'string') {
      this.fail(
        kind ? 'SPICE(TYPEMISMATCH)' : 'SPICE(BADVARASSIGN)',
        `found ${quoted(word || this.text[this.position])} among the values of ${name}. ` +
          'Look for a missing quote or ")".',
      );
    }
    return first === AT ? this.toDate(name, word) : this.toNumber(name, word);
  }

  private readString(name: string): string {
    const { text } = this;
    const start = this.position + 1;
    let end = text.indexOf("'", start);
    while (end >= 0 && text.charCodeAt(end + 1) === QUOTE) end = text.indexOf("'", end + 2);
    if (end < 0 && this.endsAbruptly) {
      this.fail('SPICE(BADVARASSIGN)', `the file is cut short inside a string of ${name}.`);
    }
    // As in SPICE, the end of the line closes a string.
    if (end < 0) end = text.length;
    if (end === start) {
      this.fail('SPICE(TYPEMISMATCH)', `${name} has an empty string. Write a blank one: ' '.`);
    }
    this.position = end + 1;
    return this.token(start, end).replaceAll("''", "'").replaceAll('\t', ' ').trimEnd();
  }

  private toNumber(name: string, word: string): number {
    const value = parseNumber(word);
    if (Number.isFinite(value)) return value;
    const advice = /^["‘’“”]/.test(word)
      ? "A string goes between plain single quotes: 'text'."
      : 'Look for a missing quote or ")", or a comment in a data block.';
    return this.fail(
      'SPICE(NUMBEREXPECTED)',
      `${quoted(word)}, a value of ${name}, is not a finite number. ${advice}`,
    );
  }

  private toDate(name: string, word: string): number {
    this.dates ??= new TimeParser();
    const date = parseFormalSeconds(this.dates, word.slice(1), DEFAULT_CENTURY_START, false);
    if (typeof date === 'number') return date;
    return this.fail('SPICE(BADTIMESPEC)', `a value of ${name} is not a date. ${date}`);
  }

  private exceed(limit: number, what: string): never {
    this.fail('SPICE(FILETOOLARGE)', `one kernel can have at most ${limit} ${what}. Split it.`);
  }

  private fail(short: ShortMessage, reason: string): never {
    throw new SpiceError(short, `${this.file}, line ${this.line}: ${reason}`);
  }
}

function isSeparator(code: number): boolean {
  if (code <= SPACE) return code === SPACE || code === 0x09;
  return code === COMMA || (code > 0x7f && /[\s\u200b]/.test(String.fromCharCode(code)));
}

function endsWord(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  if (code === PLUS) return text.charCodeAt(index + 1) === EQUALS;
  return isSeparator(code) || (code >= QUOTE && code <= CLOSE) || code === EQUALS;
}

function parseNumber(word: string): number {
  // JavaScript also reads blanks, and 0x10, 0o10 and 0b10, which have a letter second.
  if (word.charCodeAt(0) > SPACE && !(word.charCodeAt(1) > AT)) {
    const plain = Number(word);
    if (!Number.isNaN(plain)) return plain;
  }
  const parts = NUMBER.exec(word.replaceAll('\u2212', '-'));
  if (parts) return Number(parts[3] ? `${parts[1]}e${parts[2]}${parts[3]}` : parts[1]);
  return /^[+-]?pi$/i.test(word) ? (word[0] === '-' ? -Math.PI : Math.PI) : NaN;
}

function quoted(text: string): string {
  const shown = text.trim();
  return JSON.stringify(shown.length > 60 ? `${shown.slice(0, 60)}…` : shown);
}
