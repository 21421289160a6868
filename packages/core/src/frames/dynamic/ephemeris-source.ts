// Dynamic frames need ephemerides, which need frames. This is all that the lower layer knows.

import { SpiceError } from '../../errors/spice-error';
import { contextState, type Context } from '../../kernels/context';
import type { ReadonlyVector, Vector } from '../../math/types';

export interface BodyQuery {
  /** `sign` is -1 to receive, 1 to transmit and 0 for no correction. */
  readonly correction: { readonly sign: number };
  /** Each returns the light time. */
  state(et: number, out: Vector): number;
  position(et: number, out: Vector): number;
}

export interface EphemerisSource {
  query(
    context: Context,
    target: number,
    frame: number,
    correction: string,
    observer: number,
  ): BodyQuery;
  /** Applies stellar aberration for an observer whose velocity starts at `velocity[at]`. */
  aberrate(
    position: ReadonlyVector,
    velocity: ReadonlyVector,
    at: number,
    sign: number,
    out: Vector,
  ): Vector;
}

const slotOf = contextState((): { source?: EphemerisSource } => ({}));

export function supplyEphemerides(context: Context, source: EphemerisSource): void {
  slotOf(context).source = source;
}

export function ephemeridesOf(context: Context): EphemerisSource {
  const { source } = slotOf(context);
  if (source) return source;
  throw new SpiceError(
    'SPICE(BUG)',
    'a two-vector frame was evaluated before ephemerides were supplied.',
  );
}
