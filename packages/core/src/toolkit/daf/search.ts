// SPICE walks a file's arrays with a cursor. Each file has its own, and one file's is current.

import { SpiceError } from '../../errors/spice-error';
import type { DafArray } from '../../files/daf/daf-array';
import { contextState, type Context } from '../../kernels/context';
import type { ReadonlyVector } from '../../math/types';
import { dafOf, draftOf, isHandleOpen } from './handles';
import { packSummary, unpackSummary } from './summaries';

interface Searches {
  current: number | undefined;
  /** By handle. It is -1 before the first array, and their count after the last. */
  readonly cursors: Map<number, number>;
}

const searchesOf = contextState((): Searches => ({
  current: undefined,
  cursors: new Map(),
}));

/** SPICE: `dafbfs`, `dafbbs`. */
export function beginArraySearch(context: Context, handle: number, forward: boolean): void {
  const { length } = dafOf(context, handle).arrays;
  const searches = searchesOf(context);
  for (const other of searches.cursors.keys()) {
    if (!isHandleOpen(context, other)) searches.cursors.delete(other);
  }
  searches.cursors.set(handle, forward ? -1 : length);
  searches.current = handle;
}

/** SPICE: `dafcs`. */
export function continueArraySearch(context: Context, handle: number): void {
  const { name } = dafOf(context, handle).source;
  const searches = searchesOf(context);
  if (!searches.cursors.has(handle)) {
    throw new SpiceError('SPICE(DAFNOSEARCH)', `no search of ${name} has been begun.`);
  }
  searches.current = handle;
}

/** SPICE: `dafgh`. */
export function searchedHandle(context: Context): number {
  const { current } = searchesOf(context);
  if (current === undefined) {
    throw new SpiceError('SPICE(DAFNOSEARCH)', 'no search has been begun with dafbfs or dafbbs.');
  }
  dafOf(context, current);
  return current;
}

/** Moves to the next array or the one before, and says if there is one. SPICE: `daffna`, `daffpa`. */
export function stepArraySearch(context: Context, step: 1 | -1): boolean {
  const handle = searchedHandle(context);
  const { length } = dafOf(context, handle).arrays;
  const { cursors } = searchesOf(context);
  const index = Math.min(Math.max((cursors.get(handle) ?? -1) + step, -1), length);
  cursors.set(handle, index);
  return index >= 0 && index < length;
}

/** SPICE: `dafgn`. */
export function currentArray(context: Context): DafArray {
  const handle = searchedHandle(context);
  const array = dafOf(context, handle).arrays[searchesOf(context).cursors.get(handle) ?? -1];
  if (array) return array;
  throw new SpiceError(
    'SPICE(NOCURRENTARRAY)',
    'the search is not at an array. Call daffna or daffpa, and check that it finds one.',
  );
}

/** SPICE: `dafgs`. */
export function currentSummary(context: Context): Float64Array {
  const { doubles, integers } = currentArray(context);
  return packSummary(doubles, integers);
}

/** The array's addresses stay as they are. SPICE: `dafrs`. */
export function replaceSummary(context: Context, summary: ReadonlyVector): void {
  const { index } = currentArray(context);
  const { arrays, doubleCount, integerCount } = draftOf(context, searchedHandle(context));
  const { doubles, integers } = unpackSummary(summary, doubleCount, integerCount);
  arrays[index] = { ...arrays[index], doubles, integers: integers.slice(0, -2) };
}
