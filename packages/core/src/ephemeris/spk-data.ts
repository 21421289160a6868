import type { ReadonlyVector } from '../math/types';
import type { PrecessingConicData } from './segments/precessing-conic';

// The data of each type of SPK segment that can be written. Units are km, s and radians, epochs are
// TDB seconds past J2000, and lists of states or packets are flat.

/** Chebyshev series over equal intervals: of the position (2), or also of the velocity (3). */
export interface ChebyshevData {
  readonly type: 2 | 3;
  readonly firstEpoch: number;
  readonly intervalLength: number;
  readonly degree: number;
  /** For each interval, `degree + 1` for each component. */
  readonly coefficients: ReadonlyVector;
}

/** States that are carried along conics about a mass of `gm` km³/s², and blended. */
export interface TwoBodyData {
  readonly type: 5;
  readonly gm: number;
  readonly states: ReadonlyVector;
  readonly epochs: ReadonlyVector;
}

/** Evenly spaced states, for Lagrange (8) or Hermite (12) interpolation. */
export interface EvenlySpacedData {
  readonly type: 8 | 12;
  readonly degree: number;
  readonly states: ReadonlyVector;
  readonly firstEpoch: number;
  readonly step: number;
}

/** Unevenly spaced states, for Lagrange (9) or Hermite (13) interpolation. */
export interface SampledData {
  readonly type: 9 | 13;
  readonly degree: number;
  readonly states: ReadonlyVector;
  readonly epochs: ReadonlyVector;
}

/** Sets of two-line elements, with constants as `twoLineState` takes them. */
export interface TwoLineData {
  readonly type: 10;
  readonly constants: ReadonlyVector;
  readonly elements: ReadonlyVector;
  readonly epochs: ReadonlyVector;
}

/** Chebyshev series of the position and the velocity over unequal intervals. */
export interface ChebyshevPacketData {
  readonly type: 14;
  readonly degree: number;
  /** For each interval, its midpoint, its radius, and `degree + 1` coefficients six times. */
  readonly packets: ReadonlyVector;
  /** Where each interval starts. */
  readonly epochs: ReadonlyVector;
}

/** Nine equinoctial elements, as `equinoctialElementsToState` takes them. */
export interface EquinoctialData {
  readonly type: 17;
  readonly epoch: number;
  readonly elements: ReadonlyVector;
  readonly poleRa: number;
  readonly poleDec: number;
}

/** ESA's packets: for Hermite (0) a position, a velocity and the rate of each; or Lagrange (1). */
export interface PacketData {
  readonly type: 18;
  readonly subtype: number;
  readonly degree: number;
  readonly packets: ReadonlyVector;
  readonly epochs: ReadonlyVector;
}

/** Chebyshev series of the velocity over equal intervals, in units of the two scales. */
export interface ChebyshevVelocityData {
  readonly type: 20;
  /** The TDB Julian date at which the first interval starts, in two parts. */
  readonly firstDay: number;
  readonly firstFraction: number;
  readonly intervalDays: number;
  readonly degree: number;
  /** For each interval and component, `degree + 1`, and then the position at the midpoint. */
  readonly coefficients: ReadonlyVector;
  readonly distanceScale: number;
  readonly timeScale: number;
}

/** The data of an SPK segment, told apart by `type`. */
export type SpkData =
  | ChebyshevData
  | TwoBodyData
  | EvenlySpacedData
  | SampledData
  | TwoLineData
  | ChebyshevPacketData
  | PrecessingConicData
  | EquinoctialData
  | PacketData
  | ChebyshevVelocityData;
