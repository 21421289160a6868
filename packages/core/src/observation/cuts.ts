import { SpiceError } from '../errors/spice-error';
import { zeroVector } from '../geometry/ellipsoid';
import { TWO_PI } from '../math/constants';
import type { ReadonlyVector, Vector } from '../math/types';
import { isZeroVector, rotateAboutAxis, unitCross } from '../math/vectors';

/** Half-planes about an axis through the target's centre. An outline has a point in each. */
export interface Cuts {
  readonly count: number;
  /** A body-fixed vector in the first half-plane. +Z by default. */
  readonly reference?: ReadonlyVector;
  /** The angle from each to the next, in radians. By default they share a whole turn. */
  readonly step?: number;
  /** Whether aberrations are corrected for each point, rather than once for the centre. */
  readonly correctsEachPoint?: boolean;
}

/** Far past any use, and within a small heap. */
export const MAX_CUTS = 500_000;

const PLUS_Z = [0, 0, 1];

export function checkCuts({ count, reference = PLUS_Z, step }: Cuts): void {
  if (!(Number.isInteger(count) && count >= 1 && count <= MAX_CUTS)) {
    throw new SpiceError(
      'SPICE(INVALIDCOUNT)',
      `the number of cuts is ${count}; it must be from 1 to ${MAX_CUTS}.`,
    );
  }
  if (count > 1 && step === 0) {
    throw new SpiceError('SPICE(INVALIDROLLSTEP)', 'the step between cuts is zero.');
  }
  if (isZeroVector(reference)) throw zeroVector('reference vector');
}

/** Writes two unit vectors across `axis`: one in half-plane `index`, and its normal. */
export function orientCut(
  { count, reference = PLUS_Z, step = TWO_PI / count }: Cuts,
  index: number,
  axis: ReadonlyVector,
  outward: Vector,
  normal: Vector,
): void {
  if (isZeroVector(unitCross(axis, reference, normal))) {
    throw new SpiceError(
      'SPICE(DEGENERATECASE)',
      'the reference vector is along the axis of the cuts. Give one that is across it.',
    );
  }
  rotateAboutAxis(normal, axis, index * step, normal);
  unitCross(normal, axis, outward);
}
