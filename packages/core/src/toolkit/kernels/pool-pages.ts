// SPICE hands out a list from the pool a page at a time: `room` items from `start`.

import { SpiceError } from '../../errors/spice-error';
import type { Context } from '../../kernels/context';
import { poolVariableNames } from '../../kernels/pool-queries';
import {
  getContinuedPoolStrings,
  poolNumbers,
  poolStrings,
  toPoolInteger,
} from '../../kernels/pool-values';

interface Page<T> {
  readonly items: T[];
  readonly found: boolean;
}

function pageOf<T>(list: ArrayLike<T> | undefined, start: number, room: number): Page<T> {
  if (room < 1) {
    throw new SpiceError('SPICE(BADARRAYSIZE)', `room is ${room}, but must be at least 1.`);
  }
  const items: T[] = [];
  for (let i = Math.max(start, 0); list && i < list.length && items.length < room; i++) {
    items.push(list[i]);
  }
  return { items, found: list !== undefined };
}

export function pageOfNumbers(
  context: Context,
  name: string,
  start: number,
  room: number,
): Page<number> {
  return pageOf(poolNumbers(context, name), start, room);
}

export function pageOfIntegers(
  context: Context,
  name: string,
  start: number,
  room: number,
): Page<number> {
  const { items, found } = pageOfNumbers(context, name, start, room);
  return { items: items.map((value) => toPoolInteger(name, value)), found };
}

export function pageOfStrings(
  context: Context,
  name: string,
  start: number,
  room: number,
): Page<string> {
  return pageOf(poolStrings(context, name), start, room);
}

export function pageOfNames(
  context: Context,
  pattern: string,
  start: number,
  room: number,
): Page<string> {
  const names = poolVariableNames(context, pattern);
  return pageOf(names.length > 0 ? names : undefined, start, room);
}

/** Here, unlike elsewhere, SPICE gives a blank string as one blank. */
export function nthContinuedString(
  context: Context,
  name: string,
  index: number,
  marker: string,
): { text: string; size: number; found: boolean } {
  const text = getContinuedPoolStrings(context, name, marker)?.[index];
  if (text === undefined) return { text: '', size: 0, found: false };
  return { text: text.trimEnd() || ' ', size: Math.max(text.length, 1), found: true };
}

const CAPACITIES: Readonly<Record<string, number>> = {
  MAXVAR: 26_003,
  MAXLEN: 32,
  MAXVAL: 400_000,
  MXNOTE: 130_015,
  MAXAGT: 1000,
  MAXCHR: 80,
  MAXLIN: 15_000,
};

/** A capacity of N0067's pool, or 0. Ours has none, but programs size their buffers by these. */
export function poolCapacity(name: string): number {
  return CAPACITIES[name.replaceAll(' ', '').toUpperCase()] ?? 0;
}
