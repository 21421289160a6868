import { SpiceError } from '../errors/spice-error';

export function checkEpoch(et: number): void {
  if (Number.isFinite(et)) return;
  throw new SpiceError(
    'SPICE(INVALIDEPOCH)',
    `the epoch is ${String(et)}. It must be a finite number of TDB seconds past J2000.`,
  );
}
