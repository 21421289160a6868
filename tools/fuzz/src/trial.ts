import type { Random } from '@fourspice/conformance/random';
import { SpiceError } from '@fourspice/core';

/** One damaged input, and the calls that take it. */
export interface Trial {
  /** Shown with a fault. */
  readonly input: unknown;
  /** Throws where it finds a fault. */
  run(): void;
}

/** Makes a trial from `random` alone, so that a seed and a number name an input. */
export type Target = (random: Random) => Trial;

/** The result of `call`, or nothing where it fails as it should: with a `SpiceError` that says why. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (error instanceof SpiceError && error.short && error.long) return undefined;
    throw error;
  }
}
