/** The magnitude `d.ddd × 10^exponent`. */
export interface Digits {
  readonly digits: string;
  readonly exponent: number;
}

/** Compilers settle an exact tie towards an even digit, and SPICE away from zero. */
export type Ties = 'even' | 'away';

/** Every digit of a finite double, which has 767 at most. */
export function exactDigits(value: number): Digits {
  let whole = Math.abs(value);
  let places = 0;
  for (; !Number.isInteger(whole); places++) whole *= 2;
  // To halve is to multiply by five and move the point.
  const digits = String(BigInt(whole) * 5n ** BigInt(places));
  return { digits, exponent: digits.length - 1 - places };
}

/** The first `count` digits, rounded. A carry makes one more, and a count below 1 may leave none. */
function leadingDigits(digits: string, count: number, ties: Ties): string {
  if (count >= digits.length) return digits.padEnd(count, '0');
  if (count < 0) return '';
  const kept = digits.slice(0, count);
  const isTie = /^50*$/.test(digits.slice(count));
  const roundsUp = isTie ? ties === 'away' || /[13579]$/.test(kept) : digits[count] >= '5';
  return roundsUp ? String(BigInt(kept) + 1n) : kept;
}

/** The magnitude of a finite `value`, rounded exactly to `count` digits, which is 1 or more. */
export function significantDigits(value: number, count: number, ties: Ties = 'even'): Digits {
  const exact = exactDigits(value);
  const digits = leadingDigits(exact.digits, count, ties);
  return { digits: digits.slice(0, count), exponent: exact.exponent + digits.length - count };
}

/** The magnitude of a finite `value × 10^scale`, rounded exactly, as in `12.50` and `12.`. */
export function fixedDigits(value: number, places: number, scale = 0): string {
  const { digits, exponent } = exactDigits(value);
  const kept = value === 0 ? '' : leadingDigits(digits, exponent + scale + 1 + places, 'even');
  const padded = kept.padStart(places + 1, '0');
  const point = padded.length - places;
  return `${padded.slice(0, point)}.${padded.slice(point)}`;
}

/** A power of ten with its sign and at least `count` digits: `+03`. */
export function exponentText(exponent: number, count = 2): string {
  return (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(count, '0');
}

/** Whether `value` prints with a minus sign, as -0 does. */
export function hasMinus(value: number | bigint): boolean {
  return value < 0 || Object.is(value, -0);
}
