import { SpiceError } from '../errors/spice-error';
import { createErrorStatus, type ErrorStatus } from '../errors/status';

declare const contextBrand: unique symbol;

/** All of SPICE's state: the kernel pool, the loaded files, the error status and the caches. */
export interface Context {
  readonly [contextBrand]: true;
}

/** Subsystems add their state on first use, so that a bundle holds only those it calls. */
interface ContextFields extends Context {
  readonly status: ErrorStatus;
  readonly states: unknown[];
  readonly caches: unknown[];
  revision: number;
}

/** A context with nothing loaded, independent of every other. */
export function createContext(): Context {
  const fields = { status: createErrorStatus(), states: [], caches: [], revision: 0 };
  return fields as unknown as Context;
}

let current = createContext();

/** The context that the four facades use. */
export function currentContext(): Context {
  return current;
}

/** Leaving the context out is the commonest slip in a call of core. */
function fieldsOf(context: Context): ContextFields {
  if ((context as ContextFields | undefined)?.states) return context as ContextFields;
  throw new SpiceError('SPICE(INVALIDARGUMENT)', 'give a context from createContext() first.');
}

/** Points the facades at `context` for the length of the synchronous function `run`. */
export function withContext<T>(context: Context, run: () => T): T {
  const fields = fieldsOf(context);
  if (typeof run !== 'function') {
    throw new SpiceError('SPICE(INVALIDARGUMENT)', 'withContext takes a function to run.');
  }
  const previous = current;
  current = fields;
  try {
    return run();
  } finally {
    current = previous;
  }
}

export function errorStatus(context: Context): ErrorStatus {
  return (context as ContextFields).status;
}

let stateCount = 0;
let cacheCount = 0;

/** Declares state that each context has its own copy of, and returns its accessor. */
export function contextState<T extends object>(
  create: (context: Context) => T,
): (context: Context) => T {
  const slot = stateCount++;
  return (context) => (fieldsOf(context).states[slot] ??= create(context)) as T;
}

/** Like `contextState`, for what is derived from kernels: it is made afresh after each change. */
export function contextCache<T extends object>(
  create: (context: Context) => T,
): (context: Context) => T {
  const slot = cacheCount++;
  return (context) => (fieldsOf(context).caches[slot] ??= create(context)) as T;
}

/** Drops every `contextCache`. Whatever changes the pool, the files or a name calls this. */
export function outdateCaches(context: Context): void {
  const fields = fieldsOf(context);
  fields.caches.fill(undefined);
  fields.revision++;
}

/** Goes up with each `outdateCaches`, so that a long-lived object can tell that it is stale. */
export function revisionOf(context: Context): number {
  return (context as ContextFields).revision;
}
