// SPICE's exact text for a double: `2A^3` is the hexadecimal fraction 0.2A times 16³.

const MOST_DIGITS = 31;

/** The exact text for `value`. SPICE: `dp2hx`. */
export function doubleToHex(value: number): string {
  if (value === 0) return '0^0';
  if (!Number.isFinite(value)) return String(value);
  let fraction = Math.abs(value);
  let exponent = 0;
  for (; fraction >= 1; exponent++) fraction /= 16;
  for (; fraction < 1 / 16; exponent--) fraction *= 16;
  const digits = fraction.toString(16).slice('0.'.length);
  return `${value < 0 ? '-' : ''}${digits}^${exponent.toString(16)}`.toUpperCase();
}

/** The double that `text` stands for, or zero and what is wrong with it. SPICE: `hx2dp`. */
export function hexToDouble(text: string): { value: number; problem: string } {
  const refusal = (reason: string) => ({ value: 0, problem: `ERROR: '${text.trim()}' ${reason}.` });
  const match = /^([+-]?)([\da-f]*)\^ *([+-]?[\da-f]+)$/i.exec(text.trim());
  if (!match) return refusal('is not hexadecimal digits, a ^ and an exponent, as in 2A^3');
  const [, sign, digits, exponent] = match;
  if (digits.length > MOST_DIGITS) return refusal(`has more than ${MOST_DIGITS} digits`);
  const whole = parseInt(`${sign}0${digits}`, 16);
  if (whole === 0) return { value: 0, problem: '' };
  // Two steps keep each power of 16 within range.
  const power = parseInt(exponent, 16) - digits.length;
  const half = Math.trunc(power / 2);
  const value = whole * 16 ** half * 16 ** (power - half);
  return Number.isFinite(value) ? { value, problem: '' } : refusal('is too large for a double');
}
