// What JavaScript's arrays do already, in the form in which the facades need it.

import type { ItemStorage } from './items';

/** Sets the first `count` items. SPICE: `filld`, `filli`, `clearc`, `cleard`, `cleari`. */
export function fillItems<T>(value: T, count: number, out: ItemStorage<T>): ItemStorage<T> {
  for (let i = 0; i < count; i++) out[i] = value;
  return out;
}

/** The sum; zero of no numbers. SPICE: `sumad`, `sumai`. */
export function sumOf(numbers: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum += numbers[i];
  return sum;
}

function extremeOf(numbers: ArrayLike<number>, choose: (a: number, b: number) => number): number {
  return numbers.length === 0 ? 0 : Array.from(numbers).reduce((best, next) => choose(best, next));
}

/** The greatest; zero of no numbers. SPICE: `maxd`, `maxi`. */
export function greatestOf(numbers: ArrayLike<number>): number {
  return extremeOf(numbers, Math.max);
}

/** The least; zero of no numbers. SPICE: `mind`, `mini`. */
export function leastOf(numbers: ArrayLike<number>): number {
  return extremeOf(numbers, Math.min);
}
