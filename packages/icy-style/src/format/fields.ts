// What each of IDL's format codes writes.

import {
  floatText,
  hasMinus,
  INTEGER_BITS,
  integerDigits,
  justified,
  mismatchError,
  writesInteger,
  type Descriptor,
  type Printed,
} from '@fourspice/core/internal';

// A bare code writes a number as it does a LONG or a DOUBLE.
const LONG_WIDTH = 12;
const DOUBLE_WIDTH = 25;
const DOUBLE_DIGITS = 16;

/** A number in its field, or asterisks. A width of 0 fits anything. */
function fitted(isNegative: boolean, body: string, width: number, flags: string): string {
  const sign = isNegative ? '-' : flags.includes('+') ? '+' : '';
  const fits = width === 0 || sign.length + body.length <= width;
  return fits ? justified(sign, body, width, flags) : '*'.repeat(width);
}

function integerField(given: number | bigint, descriptor: Descriptor): string {
  const { name, flags, isLowerCase } = descriptor;
  const { width = name === 'B' ? INTEGER_BITS : LONG_WIDTH } = descriptor;
  if (typeof given === 'number' && !Number.isFinite(given)) {
    throw mismatchError(name, 'a finite number', given);
  }
  const value = typeof given === 'number' ? BigInt(Math.trunc(given)) : given;
  const body = integerDigits(value, descriptor);
  if (name === 'I') return fitted(value < 0n, body, width, flags);
  return fitted(false, isLowerCase ? body.toLowerCase() : body, width, flags.replaceAll('+', ''));
}

function realField(value: number, descriptor: Descriptor): string {
  const { name, flags, isLowerCase, width = DOUBLE_WIDTH } = descriptor;
  if (Number.isNaN(value)) return fitted(false, 'NaN', width, flags);
  if (!Number.isFinite(value)) return fitted(value < 0, 'Infinity', width, flags);
  const letter = name === 'D' ? 'F' : name;
  const body = floatText(value, {
    letter: isLowerCase ? letter.toLowerCase() : letter,
    // In its natural width G drops its trailing zeros, as C's does.
    flags: name === 'G' && width === 0 ? '' : '#',
    precision: descriptor.digits ?? (width === 0 ? undefined : DOUBLE_DIGITS),
  });
  return fitted(hasMinus(value), body, width, flags);
}

export function field(value: Printed, descriptor: Descriptor): string {
  const { name, flags, width } = descriptor;
  if (name === 'A') {
    if (typeof value !== 'string') throw mismatchError(name, 'a string', value);
    return width ? justified('', value.slice(0, width), width, flags) : value;
  }
  if (typeof value === 'string') throw mismatchError(name, 'a number', value);
  const number = typeof value === 'boolean' ? Number(value) : value;
  return writesInteger(descriptor)
    ? integerField(number, descriptor)
    : realField(Number(number), descriptor);
}
