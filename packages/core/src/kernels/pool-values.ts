import { SpiceError } from '../errors/spice-error';
import type { Context } from './context';
import { poolOf, type PoolValues } from './pool';

/** The pool's own list of a variable's values, of either type. It must not be changed. */
export function poolValues(context: Context, name: string): PoolValues | undefined {
  return poolOf(context).get(name.trimEnd());
}

/** The pool's own list, where the variable holds numbers. */
export function poolNumbers(context: Context, name: string): Float64Array | undefined {
  const values = poolValues(context, name);
  return values instanceof Float64Array ? values : undefined;
}

/** The pool's own list, where the variable holds strings. */
export function poolStrings(context: Context, name: string): readonly string[] | undefined {
  const values = poolValues(context, name);
  return values instanceof Float64Array ? undefined : values;
}

/** The first value of a variable that holds numbers, rounded. */
export function poolInteger(context: Context, name: string): number | undefined {
  const values = poolNumbers(context, name);
  return values && toPoolInteger(name, values[0]);
}

/** A value of the variable `name` as a 32-bit integer, with halves rounded away from zero. */
export function toPoolInteger(name: string, value: number): number {
  if (!(value >= -0x80000000 && value <= 0x7fffffff)) {
    throw new SpiceError(
      'SPICE(INTOUTOFRANGE)',
      `the kernel variable ${name} holds ${value}, which is too large for an integer.`,
    );
  }
  return (value < 0 ? -Math.round(-value) : Math.round(value)) | 0;
}

/** The numbers that a variable holds; undefined where it is absent or text. SPICE: `gdpool`. */
export function getPoolNumbers(context: Context, name: string): number[] | undefined {
  const values = poolNumbers(context, name);
  return values && Array.from(values);
}

/** Like `getPoolNumbers`, with each rounded to the nearest integer. SPICE: `gipool`. */
export function getPoolIntegers(context: Context, name: string): number[] | undefined {
  return getPoolNumbers(context, name)?.map((value) => toPoolInteger(name, value));
}

/** The strings that a variable holds; undefined where it is absent or numeric. SPICE: `gcpool`. */
export function getPoolStrings(context: Context, name: string): string[] | undefined {
  return poolStrings(context, name)?.slice();
}

/**
 * Like `getPoolStrings`, but a string that ends in `marker` is joined to the next, without it.
 * SPICE: `stpool`.
 */
export function getContinuedPoolStrings(
  context: Context,
  name: string,
  marker: string,
): string[] | undefined {
  const parts = poolStrings(context, name);
  return parts && joinContinued(parts, marker.trimEnd());
}

export function joinContinued(parts: readonly string[], marker: string): string[] {
  const whole: string[] = [];
  let pending: string | undefined;
  for (const part of parts) {
    if (marker === '' ? part === '' : part.endsWith(marker)) {
      pending = (pending ?? '') + part.slice(0, part.length - marker.length);
    } else {
      whole.push(((pending ?? '') + part).trimEnd());
      pending = undefined;
    }
  }
  if (pending !== undefined) whole.push(pending);
  return whole;
}
