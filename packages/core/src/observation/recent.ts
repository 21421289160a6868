import { serveDynamicFrames } from '../ephemeris/state-query';
import { contextCache, type Context } from '../kernels/context';

/** How many sets of names are remembered, each in place of the oldest. */
const RECENT_COUNT = 16;

interface Entry<T> {
  readonly names: readonly unknown[];
  readonly value: T;
}

/** Remembers what `resolve` makes of up to four names, until the context changes. */
export function recentlyResolved<T, Names extends readonly unknown[]>(
  resolve: (context: Context, ...names: Names) => T,
): (context: Context, ...names: Names) => T {
  const entriesOf = contextCache((context): Entry<T>[] => {
    serveDynamicFrames(context);
    return [];
  });
  // Named parameters, where a rest parameter would allocate.
  const find = (context: Context, a: unknown, b: unknown, c: unknown, d: unknown): T => {
    const entries = entriesOf(context);
    for (let i = 0; i < entries.length; i++) {
      const { names, value } = entries[i];
      if (names[0] === a && names[1] === b && names[2] === c && names[3] === d) return value;
    }
    const names = [a, b, c, d] as unknown as Names;
    const value = resolve(context, ...names);
    if (entries.unshift({ names, value }) > RECENT_COUNT) entries.pop();
    return value;
  };
  return find as (context: Context, ...names: readonly unknown[]) => T;
}
