// The conversions of C's printf, which MATLAB and IDL took over.

import { exponentText, fixedDigits, hasMinus, significantDigits } from '../digits';
import { formatError, mismatchError, readCount } from './output';

/** One `%` item. `Count` includes `'*'` until the values have supplied those. */
export interface Conversion<Count = number> {
  readonly flags: string;
  readonly width?: Count;
  readonly precision?: Count;
  /** A size modifier, such as `l`. */
  readonly size?: string;
  readonly letter: string;
}

const CONVERSION = /%([-+ #0]*)(\d+|\*)?(?:\.(\*|\d*))?(hh|ll|[hlLjzt])?([^]?)/g;
const DEFAULT_PRECISION = 6;
const RADIXES: Record<string, number | undefined> = { b: 2, o: 8, x: 16, X: 16 };
const ESCAPE = /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|([abfnrtv\\]))/g;

/** `text` with its backslash escapes replaced, which MATLAB and IDL leave to the format. */
export function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, hex?: string, octal?: string, letter?: string) =>
    letter
      ? '\x07\b\f\n\r\t\v\\'['abfnrtv\\'.indexOf(letter)]
      : String.fromCharCode(parseInt(hex ?? octal ?? '', hex ? 16 : 8)),
  );
}

/** The literal texts and the conversions of `format`, which may use those in `letters`. */
export function parsePrintf(
  format: string,
  letters: string,
): (string | Conversion<number | '*'>)[] {
  const count = (given?: string): number | '*' | undefined =>
    given === '*' ? given : readCount(format, given);
  const parts: (string | Conversion<number | '*'>)[] = [];
  let end = 0;
  for (const match of format.matchAll(CONVERSION)) {
    const [whole, flags, width, precision, size, letter] = match;
    parts.push(format.slice(end, match.index));
    end = match.index + whole.length;
    if (whole === '%%') parts.push('%');
    else if (letter && letters.includes(letter)) {
      parts.push({ flags, width: count(width), precision: count(precision), size, letter });
    } else {
      const advice = `a conversion ends in one of ${letters}, and %% is a percent sign`;
      throw formatError(
        format,
        `has '${whole.slice(0, 20)}' at column ${match.index + 1}: ${advice}`,
      );
    }
  }
  return [...parts, format.slice(end)].filter((part) => part !== '');
}

/** `conversion` with each `*` replaced by the next value. */
export function withStars(
  conversion: Conversion<number | '*'>,
  format: string,
  next: () => unknown,
): Conversion {
  const resolve = (count?: number | '*'): number | undefined => {
    if (count !== '*') return count;
    const value = next();
    if (!Number.isInteger(value)) throw mismatchError('*', 'by an integer', value);
    return readCount(format, value as number);
  };
  const width = resolve(conversion.width) ?? 0;
  const precision = resolve(conversion.precision) ?? -1;
  return {
    ...conversion,
    flags: conversion.flags + (width < 0 ? '-' : ''),
    width: Math.abs(width),
    precision: precision < 0 ? undefined : precision,
  };
}

/** `prefix` and `body` in a field of `width`, as the flags `-` and `0` say. */
export function justified(prefix: string, body: string, width: number, flags: string): string {
  if (flags.includes('-')) return (prefix + body).padEnd(width);
  if (flags.includes('0')) return prefix + body.padStart(width - prefix.length, '0');
  return (prefix + body).padStart(width);
}

function signOf(value: number | bigint, flags: string): string {
  if (hasMinus(value)) return '-';
  return ['+', ' '].find((flag) => flags.includes(flag)) ?? '';
}

function exponential(value: number, places: number): string {
  const { digits, exponent } = significantDigits(value, places + 1);
  return `${digits[0]}.${digits.slice(1)}e${exponentText(exponent)}`;
}

function general(value: number, count: number, keepsZeros: boolean): string {
  const { exponent } = significantDigits(value, count);
  const isFixed = exponent >= -4 && exponent < count;
  const text = isFixed ? fixedDigits(value, count - 1 - exponent) : exponential(value, count - 1);
  return keepsZeros ? text : text.replace(/(\.(?:\d*[1-9])?)0*/, '$1');
}

/** The magnitude of a finite `value` as `%f`, `%e` or `%g` has it. Of the flags only `#` counts. */
export function floatText(value: number, conversion: Conversion): string {
  const { letter, flags, precision = DEFAULT_PRECISION } = conversion;
  const style = letter.toLowerCase();
  const isAlternate = flags.includes('#');
  let text: string;
  if (style === 'f') text = fixedDigits(value, precision);
  else if (style === 'e') text = exponential(value, precision);
  else text = general(value, precision || 1, isAlternate);
  if (!isAlternate) text = text.replace(/\.(?!\d)/, '');
  return letter === style ? text : text.toUpperCase();
}

/** `%f`, `%e` and `%g`. Each language has its own names for what is not finite. */
export function printfFloat(
  value: number,
  conversion: Conversion,
  nan: string,
  inf: string,
): string {
  const { flags, width = 0 } = conversion;
  const sign = signOf(value, flags);
  if (Number.isFinite(value)) return justified(sign, floatText(value, conversion), width, flags);
  return justified(sign, Number.isNaN(value) ? nan : inf, width, flags.replaceAll('0', ''));
}

/** `%d`, `%i`, `%u`, `%o` and `%x`. */
export function printfInteger(value: bigint, conversion: Conversion): string {
  const { letter, flags, width = 0, precision } = conversion;
  const radix = RADIXES[letter] ?? 10;
  const bare = value === 0n ? '' : (value < 0n ? -value : value).toString(radix);
  const isAlternate = flags.includes('#');
  const least = Math.max(precision ?? 1, isAlternate && radix === 8 ? bare.length + 1 : 0);
  const hexPrefix = isAlternate && radix === 16 && value !== 0n ? '0x' : '';
  const prefix = 'di'.includes(letter) ? signOf(value, flags) : hexPrefix;
  const fill = precision === undefined ? flags : flags.replaceAll('0', '');
  const text = justified(prefix, bare.padStart(least, '0'), width, fill);
  return letter === 'X' ? text.toUpperCase() : text;
}

/** `%s` and `%c`. */
export function printfText(
  text: string,
  { letter, flags, width = 0, precision }: Conversion,
): string {
  const kept = letter === 's' ? text.slice(0, precision) : text;
  return justified('', kept, width, flags.replaceAll('0', ''));
}
