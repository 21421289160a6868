import { scientificText } from '../text/decimal-numbers';

/** SPICE works out no more digits of a number than this, and writes zeros for the rest. */
export const SIGNIFICANT_DIGITS = 14;

/** The magnitude of `value` to so many decimal places, rounded, with no exponent. */
export function fixedText(value: number, places: number): string {
  const magnitude = Math.abs(value);
  const wholeDigits = magnitude < 1 ? 0 : Math.floor(magnitude).toString().length;
  const known = Math.max(Math.min(places, SIGNIFICANT_DIGITS - wholeDigits), 0);
  // SPICE rounds the mantissa, which can settle a near tie the other way from `toFixed`.
  const exponent = Math.max(wholeDigits - 1, 0);
  const scaled = Math.floor((magnitude / 10 ** exponent) * 10 ** (exponent + known) + 0.5);
  const digits = `${scaled}`.padStart(known + 1, '0');
  const text = known === 0 ? digits : `${digits.slice(0, -known)}.${digits.slice(-known)}`;
  return places === known ? text : `${text}${known === 0 ? '.' : ''}${'0'.repeat(places - known)}`;
}

/**
 * `value` with `width` characters before its decimal places. Where it doesn't fit it is in
 * scientific notation, or failing that all asterisks.
 */
export function fieldText(value: number, width: number, places: number, fill: string): string {
  const length = places === 0 ? width : width + 1 + places;
  const sign = value < 0 ? '-' : '';
  const fixed = sign + fixedText(value, places);
  if (fixed.length <= length) return fixed.padStart(length, fill);
  const digits = Math.min(length - sign.length - '.E+00'.length, SIGNIFICANT_DIGITS);
  if (digits < 1) return '*'.repeat(length);
  return scientificText(value, digits).padStart(length);
}
