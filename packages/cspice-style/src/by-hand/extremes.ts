// These take a variable number of arguments.

import {
  greatestOf,
  INTEGERS,
  leastOf,
  NUMBERS,
  signal,
  type ElementKind,
} from '@fourspice/core/internal';
import * as args from '../arguments';

function extreme(
  routine: string,
  choose: typeof leastOf,
  kind: ElementKind<number>,
  n: number,
  values: number[],
): number {
  try {
    return choose(args.readArray(values, 'the list after n', kind, args.readInt(n, 'n')));
  } catch (error) {
    signal(error, routine);
    return 0;
  }
}

/** The greatest of n doubles; zero where n is less than 1. */
export function maxd_c(n: number, ...values: number[]): number {
  return extreme('maxd_c', greatestOf, NUMBERS, n, values);
}

/** The greatest of n integers; zero where n is less than 1. */
export function maxi_c(n: number, ...values: number[]): number {
  return extreme('maxi_c', greatestOf, INTEGERS, n, values);
}

/** The least of n doubles; zero where n is less than 1. */
export function mind_c(n: number, ...values: number[]): number {
  return extreme('mind_c', leastOf, NUMBERS, n, values);
}

/** The least of n integers; zero where n is less than 1. */
export function mini_c(n: number, ...values: number[]): number {
  return extreme('mini_c', leastOf, INTEGERS, n, values);
}
