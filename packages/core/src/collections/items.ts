import { SpiceError } from '../errors/spice-error';
import { compareText } from '../text/comparison';

/** What a cell or a sorted list can hold. */
export type Item = number | string;

/** A plain or typed array of items. */
export interface ItemStorage<T> {
  readonly length: number;
  [index: number]: T;
}

/** Negative, zero or positive as `a` sorts before, with or after `b`. */
export function compareItems<T extends Item>(a: T, b: T): number {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a === b ? 0 : 1;
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  throw new SpiceError(
    'SPICE(TYPEMISMATCH)',
    `The items must be all numbers or all strings, not ${typeof a} and ${typeof b}.`,
  );
}
