// What the writers of SPK, CK and PCK segments all check.

import { SpiceError, type ShortMessage } from '../../errors/spice-error';
import { checkPrintable, type DafDraft } from '../../files/daf/draft';
import type { TimedSegment } from '../../files/daf/timeline';
import type { Context } from '../../kernels/context';
import { findFrame } from '../find-frame';

const MAX_NAME_LENGTH = 40;

/** SPICE's writers of Chebyshev records have a failure of their own for a longer name. */
export const CHEBYSHEV_NAME_TOO_LONG = 'SPICE(IDSTRINGTOOLONG)';

/** Data may fall short of a segment's ends by this share of the epochs, which allows for rounding. */
const COVERAGE_TOLERANCE = 1e-13;

/** Adds a segment whose words, name and integers a file can hold. */
export function addSegment(
  draft: DafDraft,
  header: TimedSegment & { readonly name: string },
  integers: readonly number[],
  words: Float64Array,
  nameTooLong?: ShortMessage,
): void {
  const name = checkedName(header.name, nameTooLong);
  const notFinite = words.find((word) => !Number.isFinite(word));
  if (notFinite !== undefined) {
    throw new SpiceError('SPICE(INVALIDVALUE)', `the segment's data include ${notFinite}.`);
  }
  const tooLarge = integers.find((integer) => (integer | 0) !== integer);
  if (tooLarge !== undefined) {
    throw new SpiceError('SPICE(INTOUTOFRANGE)', `the ID ${tooLarge} is not a 32-bit integer.`);
  }
  draft.arrays.push({ name, doubles: [header.start, header.end], integers, words });
}

export function checkedName(given: string, tooLong: ShortMessage = 'SPICE(SEGIDTOOLONG)'): string {
  const name = String(given).replace(/ +$/, '');
  if (name.length > MAX_NAME_LENGTH) {
    throw new SpiceError(
      tooLong,
      `the segment's name has ${name.length} characters; the limit is ${MAX_NAME_LENGTH}.`,
    );
  }
  checkPrintable(name, "the segment's name", 'SPICE(NONPRINTABLECHARS)');
  return name;
}

export function frameIdOf(context: Context, frame: string | number): number {
  const found = findFrame(context, typeof frame === 'number' ? frame : String(frame));
  if (found) return found.id;
  throw new SpiceError(
    'SPICE(INVALIDREFFRAME)',
    `the frame "${frame}" is not known. Check its spelling, or load the kernel that defines it.`,
  );
}

export function checkSpan({ start, end }: TimedSegment, mayBeInstant: boolean): void {
  if (start < end || (mayBeInstant && start === end)) return;
  throw new SpiceError(
    'SPICE(BADDESCRTIMES)',
    `the segment would start at ${start} and end at ${end}. Its start must come first.`,
  );
}

/** Checks that data from `first` to `last` cover `span`. */
export function checkCoverage(
  { start, end }: TimedSegment,
  first: number,
  last: number,
  short: ShortMessage,
  tolerance = COVERAGE_TOLERANCE,
): void {
  const slack = tolerance * Math.max(Math.abs(start), Math.abs(end));
  if (first - slack <= start && last + slack >= end) return;
  throw new SpiceError(
    short,
    `the segment is to cover ${start} to ${end}, but its data run from ${first} to ${last}.`,
  );
}

export function checkIncreasing(times: ArrayLike<number>, short: ShortMessage): void {
  for (let i = 1; i < times.length; i++) {
    if (times[i] > times[i - 1]) continue;
    throw new SpiceError(
      short,
      `the times must increase, but number ${i + 1} is ${times[i]} after ${times[i - 1]}.`,
    );
  }
}

export function checkPositive(value: number, short: ShortMessage, what: string): void {
  if (!(value > 0)) throw new SpiceError(short, `the ${what} is ${value}; it must be positive.`);
}

export function checkDegree(degree: number, least: number, most: number): void {
  if (Number.isInteger(degree) && degree >= least && degree <= most) return;
  throw new SpiceError(
    'SPICE(INVALIDDEGREE)',
    `the degree is ${degree}; it must be from ${least} to ${most}.`,
  );
}

/** How many samples a polynomial of `degree` is fitted to. A Hermite sample gives two conditions. */
export function windowSize(
  degree: number,
  maxDegree: number,
  isHermite: boolean,
  mustBeEven: boolean,
): number {
  checkDegree(degree, 1, maxDegree);
  const size = isHermite ? (degree + 1) / 2 : degree + 1;
  const multiple = mustBeEven ? 2 : 1;
  if (size % multiple === 0) return size;
  throw new SpiceError(
    'SPICE(INVALIDDEGREE)',
    `the degree is ${degree}; here it must be one less than a multiple of ` +
      `${isHermite ? 2 * multiple : multiple}.`,
  );
}

/** How many items of `width` numbers `list` holds, which must be at least `fewest`. */
export function countOf(
  list: ArrayLike<number>,
  width: number,
  fewest: number,
  short: ShortMessage,
  what: string,
): number {
  const count = Math.ceil((list?.length ?? 0) / width);
  if (count < fewest) {
    throw new SpiceError(short, `there are ${count} ${what}, and at least ${fewest} are needed.`);
  }
  checkLength(list, count * width, what);
  return count;
}

export function checkLength(list: ArrayLike<number>, length: number, what: string): void {
  if (list?.length === length) return;
  throw new SpiceError(
    'SPICE(BADARRAYSIZE)',
    `the ${what} should be ${length} numbers, but ${list?.length ?? 'none'} were given.`,
  );
}
