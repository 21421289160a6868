import type { SpiceError } from './spice-error';

/** What a failure does in the flavours that have an error status. SPICE: `erract`. */
export type ErrorAction = 'DEFAULT' | 'ABORT' | 'RETURN' | 'REPORT' | 'IGNORE';

/** The part of the error subsystem that every call looks at. */
export interface ErrorStatus {
  action: ErrorAction;
  /** The failure that `failed` reports, until `reset`. */
  failure: SpiceError | undefined;
  /** The modules that have checked in, outermost first. */
  readonly trace: string[];
  /** What `trace` held when `failure` was signalled. */
  frozenTrace: string[];
}

export function createErrorStatus(): ErrorStatus {
  return { action: 'DEFAULT', failure: undefined, trace: [], frozenTrace: [] };
}
