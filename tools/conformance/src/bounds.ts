/** How far a number may be from CSPICE's: relative to the output's largest element, or absolute. */
export interface Bound {
  readonly relative?: number;
  readonly absolute?: number;
  /** Why it is looser than the design's. The accuracy page prints this. */
  readonly reason?: string;
}

export const CLOSED_FORM: Bound = { relative: 1e-14 };
export const GEOMETRIC_STATE: Bound = { relative: 1e-13 };
export const ROTATING_OR_CORRECTED: Bound = { relative: 1e-10 };
export const ITERATIVE: Bound = { relative: 1e-9 };
export const EVENT_TIME: Bound = { absolute: 2e-6 };
