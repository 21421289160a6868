import type { SpiceError } from '@fourspice/core';
import { raised } from '@fourspice/core/internal';

/** The error to throw. `position` is how far a vectorized call had come, from 0, or -1. */
export function raise(error: unknown, routine: string, position = -1): SpiceError {
  return raised(error, routine, 'MICE(BADARG)', position < 0 ? undefined : position + 1);
}
