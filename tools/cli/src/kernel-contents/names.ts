import { bodyName, frameName, SpiceError, type Context } from '@fourspice/core';

export interface Named {
  readonly id: number;
  readonly name?: string;
}

/** The value of `compute`, or the SPICE error that it signalled. */
export function attempt<T>(compute: () => T): T | SpiceError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof SpiceError) return error;
    throw error;
  }
}

/** A name is a nicety, so a faulty definition of one doesn't stop the listing. */
export function named(id: number, lookUp: () => string | undefined): Named {
  const name = attempt(lookUp);
  return { id, name: name instanceof SpiceError ? undefined : name };
}

export function namedBody(context: Context, id: number): Named {
  return named(id, () => bodyName(context, id));
}

export function namedFrame(context: Context, id: number): Named {
  return named(id, () => frameName(context, id));
}
