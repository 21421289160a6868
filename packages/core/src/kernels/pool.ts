import { SpiceError } from '../errors/spice-error';
import { MAX_VARIABLE_NAME_LENGTH, type Assignment } from '../files/assignments';
import { contextState, outdateCaches, type Context } from './context';
import { stringList } from './string-list';
import { notifyAllWatchers, notifyWatchers } from './watchers';

/** The values of a variable. They are replaced and never changed, so callers may keep them. */
export type PoolValues = Float64Array | readonly string[];

export type Variables = Map<string, PoolValues>;

/** The kernel pool: every variable by name, in the order of first assignment. */
export const poolOf = contextState((): Variables => new Map());

/** Sets a variable to a list of numbers. SPICE: `pdpool`, `pipool`. */
export function setPoolNumbers(context: Context, name: string, values: ArrayLike<number>): void {
  setVariable(context, name, Float64Array.from(values));
}

/** Sets a variable to a list of strings, less their trailing blanks. SPICE: `pcpool`. */
export function setPoolStrings(context: Context, name: string, values: Iterable<string>): void {
  setVariable(
    context,
    name,
    stringList(values).map((value) => value.trimEnd()),
  );
}

function setVariable(context: Context, name: string, values: PoolValues): void {
  const key = name.trimEnd();
  if (values.length === 0) return;
  if (key.length > MAX_VARIABLE_NAME_LENGTH) {
    throw new SpiceError(
      'SPICE(BADVARNAME)',
      `the name ${key} is longer than ${MAX_VARIABLE_NAME_LENGTH} characters.`,
    );
  }
  updatePool(context, new Map([[key, values]]));
}

/** Removes a variable, if the pool has it. SPICE: `dvpool`. */
export function deletePoolVariable(context: Context, name: string): void {
  const key = name.trimEnd();
  if (!poolOf(context).delete(key)) return;
  notifyWatchers(context, [key]);
  outdateCaches(context);
}

/** Removes every variable. The list of loaded kernels is left as it is. SPICE: `clpool`. */
export function clearPool(context: Context): void {
  poolOf(context).clear();
  notifyAllWatchers(context);
  outdateCaches(context);
}

export function updatePool(context: Context, changes: Variables): void {
  const pool = poolOf(context);
  for (const [name, values] of changes) pool.set(name, values);
  notifyWatchers(context, changes.keys());
  outdateCaches(context);
}

/** What `assignments` would change in `pool`. Working that out first makes a load all or nothing. */
export function changesFrom(
  pool: Variables,
  file: string,
  assignments: readonly Assignment[],
): Variables {
  const changes: Variables = new Map();
  // Variables that are being added to, so that many additions don't each copy the whole.
  const growing = new Map<string, (number | string)[]>();
  for (const { name, appends, values, line } of assignments) {
    const earlier = appends ? (changes.get(name) ?? pool.get(name)) : undefined;
    if (!earlier) {
      changes.set(name, toPoolValues(values));
      growing.delete(name);
      continue;
    }
    if (typeof earlier[0] !== typeof values[0]) {
      throw new SpiceError(
        'SPICE(TYPEMISMATCH)',
        `${file}, line ${line}: ${name} holds ${typeof earlier[0]}s, so ${typeof values[0]}s ` +
          'cannot be added to it.',
      );
    }
    const list = growing.get(name) ?? [...earlier];
    for (const value of values) list.push(value);
    growing.set(name, list);
  }
  for (const [name, list] of growing) changes.set(name, toPoolValues(list));
  return changes;
}

function toPoolValues(values: readonly (number | string)[]): PoolValues {
  return typeof values[0] === 'string'
    ? (values as string[])
    : new Float64Array(values as number[]);
}
