import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { currentContext, errorStatus } from '../kernels/context';
import { ArgumentError } from './arguments/argument-error';

/** Names `routine` in an error that came from core. One from a callback keeps its own name. */
export function attribute(error: unknown, routine: string): SpiceError {
  if (!(error instanceof SpiceError)) throw error;
  if (error.routine === 'core') {
    const { message, stack } = error;
    error.routine = routine;
    error.long = `${routine}: ${error.long}`;
    error.message = `${error.short} in ${error.long}`;
    error.stack = stack?.replace(message, () => error.message);
  }
  return error;
}

/** Handles a failure as `erract` has chosen: the way of C and Fortran. */
export function signal(error: unknown, routine: string): void {
  const failure = attribute(error, routine);
  const status = errorStatus(currentContext());
  const { action } = status;
  if (action === 'DEFAULT' || action === 'ABORT') throw failure;
  // In RETURN mode the first failure stands, since the later ones follow from it.
  if (action === 'IGNORE' || mustReturn()) return;
  status.failure = failure;
  status.frozenTrace = routine ? [...status.trace, routine] : [...status.trace];
}

/** Whether a routine that can fail is to return at once. SPICE: `return`. */
export function mustReturn(): boolean {
  const status = errorStatus(currentContext());
  return status.failure !== undefined && status.action === 'RETURN';
}

/** The error to throw in a flavour that always throws, and has its own name for a bad argument. */
export function raised(
  error: unknown,
  routine: string,
  badArgument: ShortMessage,
  index: number | undefined,
): SpiceError {
  if (error instanceof ArgumentError) error.short = badArgument;
  if (error instanceof SpiceError) {
    error.index ??= index;
    if (error.index !== undefined) error.long += ` This is at index ${error.index}.`;
  }
  return attribute(error, routine);
}
