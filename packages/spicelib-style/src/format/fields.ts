// What each data descriptor writes. Where the standard leaves a choice, gfortran's stands.

import { SpiceError } from '@fourspice/core';
import {
  exactDigits,
  exponentText,
  fixedDigits,
  hasMinus,
  integerDigits,
  mismatchError,
  significantDigits,
  writesInteger,
  type Descriptor,
  type Printed,
} from '@fourspice/core/internal';

/** The digits that tell any two doubles apart, which a bare `G0` writes. */
const ALL_DIGITS = 17;

function invalid({ name }: Descriptor, problem: string): SpiceError {
  return new SpiceError('SPICE(INVALIDFORMAT)', `The descriptor ${name} ${problem}.`);
}

/** `text` at the right of its field, or asterisks. A width of 0 fits anything. */
function fitted(text: string, width: number): string {
  return width === 0 || text.length <= width ? text.padStart(width) : '*'.repeat(width);
}

/** A real, whose leading zero gives way where there is no room for it. */
function realField(sign: string, body: string, width: number): string {
  const isTight = sign.length + body.length > width;
  return fitted(sign + (isTight ? body.replace(/^0(?=\.\d)/, '') : body), width);
}

function nonFiniteField(value: number, sign: string, width: number): string {
  if (Number.isNaN(value)) return fitted('NaN', width);
  const word = width >= sign.length + 'Infinity'.length ? 'Infinity' : 'Inf';
  return fitted(sign + word, width);
}

function integerField(value: bigint, descriptor: Descriptor, plus: string): string {
  const { name, width = 0, digits } = descriptor;
  if (value === 0n && digits === 0) return ' '.repeat(width || 1);
  const sign = name !== 'I' ? '' : value < 0n ? '-' : plus;
  return fitted(sign + integerDigits(value, descriptor), width);
}

/** How many digits stand before the point; below 1, minus the number of zeros after it. */
function leadOf(value: number, descriptor: Descriptor, places: number, scale: number): number {
  if (descriptor.name === 'ES') return 1;
  if (descriptor.name === 'EN') return (((exactDigits(value).exponent % 3) + 3) % 3) + 1;
  if (scale > -places && scale < places + 2) return scale;
  throw invalid(descriptor, `can't write ${places} digits under the scale factor ${scale}P`);
}

/** The magnitude under `E`, `D`, `ES` or `EN`; undefined where the exponent has no room. */
function exponential(
  value: number,
  descriptor: Descriptor,
  places: number,
  scale: number,
): string | undefined {
  const { name, width, exponentDigits } = descriptor;
  let lead = leadOf(value, descriptor, places, scale);
  const isScaled = name !== 'ES' && name !== 'EN';
  const count = isScaled && lead > 0 ? places + 1 : places + lead;
  const rounded = significantDigits(value, count);
  if (name === 'EN' && rounded.exponent > exactDigits(value).exponent) lead = (lead % 3) + 1;
  const digits = isScaled
    ? rounded.digits
    : rounded.digits.padEnd(lead + places, '0').slice(0, lead + places);
  const whole = lead <= 0 ? '0' : digits.slice(0, lead);
  const fraction = lead > 0 ? digits.slice(lead) : '0'.repeat(-lead) + digits;
  const least = exponentDigits ?? (width === 0 ? 1 : 2);
  const power = exponentText(value === 0 ? 0 : rounded.exponent + 1 - lead, least);
  const overflows = width !== 0 && power.length - 1 > least;
  if (overflows && exponentDigits) return undefined;
  // A third digit takes the place of the letter.
  return `${whole}.${fraction}${overflows ? '' : name === 'D' ? 'D' : 'E'}${power}`;
}

/** `G` as `F` with blanks where the exponent would be; undefined where it is to be `E`. */
function generalField(
  value: number,
  sign: string,
  descriptor: Descriptor,
  count: number,
): string | undefined {
  const { width = 0, exponentDigits = 2 } = descriptor;
  if (count === 0) throw invalid(descriptor, 'needs at least one digit');
  const { exponent } = significantDigits(value, count);
  if (exponent < -1 || exponent >= count) return undefined;
  const body = fixedDigits(value, count - 1 - exponent);
  if (width === 0) return sign + body;
  const room = width - exponentDigits - 'E+'.length;
  const text = room > 0 ? realField(sign, body, room) : '*';
  return text.startsWith('*') ? '*'.repeat(width) : text.padEnd(width);
}

function numberField(value: number, descriptor: Descriptor, scale: number, plus: string): string {
  const {
    name,
    width = 0,
    digits = name === 'G' && width === 0 ? ALL_DIGITS : undefined,
  } = descriptor;
  if (digits === undefined) throw invalid(descriptor, `needs its digits, as in ${name}16.8`);
  const sign = hasMinus(value) ? '-' : plus;
  if (!Number.isFinite(value)) return nonFiniteField(value, sign, width);
  if (name === 'F') return realField(sign, fixedDigits(value, digits, scale), width);
  const general = name === 'G' ? generalField(value, sign, descriptor, digits) : undefined;
  if (general !== undefined) return general;
  const body = exponential(value, descriptor, digits, scale);
  if (body === undefined) return '*'.repeat(width);
  const keepsItsZero = width === 0 || scale > 0 || name === 'ES' || name === 'EN';
  return keepsItsZero ? fitted(sign + body, width) : realField(sign, body, width);
}

/** The descriptor that `G` stands for with each type but a real. */
const GENERAL: Record<string, string | undefined> = { string: 'A', boolean: 'L', bigint: 'I' };

export function field(
  value: Printed,
  given: Descriptor,
  scale: number,
  showsPlus: boolean,
): string {
  const standIn = given.name === 'G' ? GENERAL[typeof value] : undefined;
  const descriptor = standIn ? { ...given, name: standIn, digits: undefined } : given;
  const { name, width } = descriptor;
  if (name === 'A') {
    if (typeof value !== 'string') throw mismatchError(name, 'a string', value);
    return width ? value.slice(0, width).padStart(width) : value;
  }
  if (width === undefined) throw invalid(descriptor, 'needs a width');
  if (name === 'L') {
    if (typeof value !== 'boolean') throw mismatchError(name, 'a logical', value);
    return (value ? 'T' : 'F').padStart(width);
  }
  const plus = showsPlus ? '+' : '';
  if (writesInteger(descriptor)) {
    const isInteger = typeof value === 'bigint' || Number.isInteger(value);
    if (!isInteger) throw mismatchError(name, 'an integer', value);
    return integerField(BigInt(value), descriptor, plus);
  }
  if (typeof value !== 'number') throw mismatchError(name, 'a DOUBLE PRECISION number', value);
  return numberField(value, descriptor, scale, plus);
}
