import type { ReadonlyVector } from '../../math/types';

// The data of each type of CK segment that can be written. Times are encoded clock ticks,
// quaternions have their scalar first, angular velocities are in rad/s, and lists are flat.

/** Attitudes at separate instants. */
export interface DiscretePointingData {
  readonly type: 1;
  readonly ticks: ReadonlyVector;
  readonly quaternions: ReadonlyVector;
  readonly angularVelocities?: ReadonlyVector;
}

/** Intervals of steady rotation, each from the attitude at its start. */
export interface SteadyPointingData {
  readonly type: 2;
  readonly starts: ReadonlyVector;
  readonly stops: ReadonlyVector;
  readonly quaternions: ReadonlyVector;
  readonly angularVelocities: ReadonlyVector;
  readonly secondsPerTick: ReadonlyVector;
}

/** Attitudes that are interpolated linearly within intervals. */
export interface LinearPointingData {
  readonly type: 3;
  readonly ticks: ReadonlyVector;
  readonly quaternions: ReadonlyVector;
  readonly angularVelocities?: ReadonlyVector;
  /** Those of `ticks` at which an interval starts. */
  readonly starts: ReadonlyVector;
}

/** Packets for Hermite (subtypes 0 and 2) or Lagrange (1 and 3) interpolation within intervals. */
export interface PolynomialPointingData {
  readonly type: 5;
  readonly subtype: number;
  readonly degree: number;
  readonly hasAngularVelocity: boolean;
  readonly ticks: ReadonlyVector;
  /** Of 8, 4, 14 or 7 numbers each, by subtype. */
  readonly packets: ReadonlyVector;
  readonly secondsPerTick: number;
  /** Those of `ticks` at which an interval starts. */
  readonly starts: ReadonlyVector;
}

/** The data of a CK segment, told apart by `type`. */
export type CkData =
  DiscretePointingData | SteadyPointingData | LinearPointingData | PolynomialPointingData;
