import type { Context } from '../../kernels/context';
import { poolInteger } from '../../kernels/pool-values';

const INSTRUMENTS_PER_SPACECRAFT = 1000;

function associatedId(context: Context, instrument: number, item: string): number | undefined {
  const implied =
    instrument <= -INSTRUMENTS_PER_SPACECRAFT
      ? Math.trunc(instrument / INSTRUMENTS_PER_SPACECRAFT)
      : undefined;
  return poolInteger(context, `CK_${instrument}_${item}`) ?? implied;
}

/** The ID of the clock that an instrument's pointing is timed by. SPICE: `ckmeta`. */
export function instrumentClock(context: Context, instrument: number): number | undefined {
  return associatedId(context, instrument, 'SCLK');
}

/** The ID of the spacecraft that carries an instrument. SPICE: `ckmeta`. */
export function instrumentSpacecraft(context: Context, instrument: number): number | undefined {
  return associatedId(context, instrument, 'SPK');
}
