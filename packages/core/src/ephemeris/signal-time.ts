import { SpiceError } from '../errors/spice-error';
import { J2000 } from '../frames/frame';
import type { Context } from '../kernels/context';
import type { Vector } from '../math/types';
import { stateQuery, type NameOrCode } from './state-query';

const position = new Float64Array(3);

/**
 * `[epoch at the target, time in flight]` of a signal that leaves `observer` at `et` (`'->'`) or
 * reaches it then (`'<-'`). SPICE: `ltime`.
 */
export function signalTime(
  context: Context,
  et: number,
  observer: NameOrCode,
  direction: string,
  target: NameOrCode,
  out: Vector,
): Vector {
  if (direction !== '->' && direction !== '<-') {
    throw new SpiceError(
      'SPICE(BADDIRECTION)',
      `the direction is "${direction}". Use "->" to send a signal, or "<-" to receive one.`,
    );
  }
  const query = stateQuery(context, target, J2000, direction === '->' ? 'XCN' : 'CN', observer);
  const lightTime = query.position(et, position);
  out[0] = et + query.correction.sign * lightTime;
  out[1] = lightTime;
  return out;
}
