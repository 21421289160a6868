import { SECONDS_PER_DAY, TWO_PI } from '../../math/constants';

/** What differs between the published versions of the theory. */
export interface Edition {
  /**
   * Spacetrack Report 3 as printed, which has no guards for a nearly circular orbit, and takes its
   * periodic terms at the inclination of the epoch.
   */
  readonly isOriginal: boolean;
  /** Whether the deep-space terms are included; by the orbit's period where this is left out. */
  readonly deepSpace?: boolean;
  /** In radians of eccentric anomaly. */
  readonly keplerTolerance: number;
  readonly longestKeplerStep: number;
  /** In rad/min. */
  readonly earthSpin: number;
  /** Greenwich mean sidereal time in radians, `day` days from 1950 January 0.0. */
  siderealTime(day: number): number;
}

const DAYS_FROM_1950_TO_1970 = 7305;
export const DAYS_FROM_1950_TO_J2000 = 18263.5;

/** Vallado and others (2006), in the mode that follows Space Command's own code. */
export const REVISED: Edition = {
  isOriginal: false,
  keplerTolerance: 1e-12,
  longestKeplerStep: 0.95,
  earthSpin: 4.37526908801129966e-3,
  siderealTime(day) {
    const since1970 = day - DAYS_FROM_1950_TO_1970;
    const whole = Math.floor(since1970 + 1e-8);
    const dailyGain = 1.72027916940703639e-2;
    const angle =
      1.7321343856509374 +
      dailyGain * whole +
      (dailyGain + TWO_PI) * (since1970 - whole) +
      since1970 * since1970 * 5.07551419432269442e-15;
    return angle % TWO_PI;
  },
};

function originalSiderealTime(day: number): number {
  return (1.72944494 + 6.3003880987 * day) % TWO_PI;
}

export const ORIGINAL_NEAR_EARTH: Edition = {
  isOriginal: true,
  deepSpace: false,
  keplerTolerance: 1e-12,
  longestKeplerStep: 0.95,
  earthSpin: 4.3752691e-3,
  siderealTime: originalSiderealTime,
};

export const ORIGINAL_DEEP_SPACE: Edition = {
  isOriginal: true,
  deepSpace: true,
  keplerTolerance: 1e-6,
  longestKeplerStep: Infinity,
  earthSpin: 4.3752691e-3,
  siderealTime: originalSiderealTime,
};

/** SPICE's original routines read no leap seconds, and count days as though UTC were TAI. */
export function originalDay(et: number): number {
  return (et - 32.184) / SECONDS_PER_DAY + DAYS_FROM_1950_TO_J2000;
}
