import { SpiceError } from '../errors/spice-error';
import { exponentText, significantDigits, type Digits } from './digits';

/** SPICE writes no more digits of a number than this. */
const MOST_DIGITS = 14;

/** The exponent's letter may be D, and either its digits or those before it may be left out. */
const NUMBER = /^([+-]?)(?:(pi)|(\d*)(?:\.(\d*))?(?:([de])([+-]?)(\d*))?)$/i;

/** NaN where `text` is no number. Blanks and commas are ignored, and the Unicode minus is a minus. */
function readNumber(text: string): number {
  const match = NUMBER.exec(text.replace(/[\s,]/g, '').replaceAll('\u2212', '-'));
  if (!match) return NaN;
  const [, sign, pi, whole, fraction = '', letter, exponentSign = '', exponent] = match;
  if (pi) return sign === '-' ? -Math.PI : Math.PI;
  if (!whole && !fraction && !letter) return NaN;
  const mantissa = whole || fraction ? `${whole}.${fraction}` : '1';
  return Number(`${sign}${mantissa}e${exponentSign}${exponent || 0}`);
}

/** The number that `text` spells, such as `-1,000.5`, `1D-3` or `pi`. SPICE: `prsdp`. */
export function parseDouble(text: string): number {
  const value = readNumber(text);
  if (Number.isFinite(value)) return value;
  throw new SpiceError('SPICE(NOTADPNUMBER)', `'${text}' is not a number that a double can hold.`);
}

/** Like `parseDouble`, without the fraction. SPICE: `prsint`. */
export function parseInteger(text: string): number {
  const value = Math.trunc(readNumber(text));
  if (value === (value | 0)) return value | 0;
  throw new SpiceError(
    'SPICE(NOTANINTEGER)',
    `'${text}' is not a number that a 32-bit integer can hold.`,
  );
}

function spiceDigits(value: number, count: number): Digits {
  return significantDigits(value, Math.max(1, Math.min(MOST_DIGITS, count)), 'away');
}

/** `value` to `count` significant digits, from 1 to 14, as in `-1.50E+03`. */
export function scientificText(value: number, count: number): string {
  if (!Number.isFinite(value)) return String(value);
  const { digits, exponent } = spiceDigits(value, count);
  return `${value < 0 ? '-' : ''}${digits[0]}.${digits.slice(1)}E${exponentText(exponent)}`;
}

/** `value` to `count` significant digits, from 1 to 14, as in `-1500.` and `0.00150`. */
export function positionalText(value: number, count: number): string {
  if (!Number.isFinite(value)) return String(value);
  const rounded = spiceDigits(value, count);
  const { exponent } = rounded;
  // A fraction that rounds up to a power of ten keeps its number of decimal places.
  const carries = exponent <= 0 && value !== 0 && Math.abs(value) < Number(`1e${exponent}`);
  const digits = carries ? `${rounded.digits}0` : rounded.digits;
  const sign = value < 0 ? '-' : '';
  if (value === 0) return `0.${digits}`;
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  const point = exponent + 1;
  return `${sign}${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point)}`;
}
