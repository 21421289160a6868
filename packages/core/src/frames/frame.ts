import type { Matrix } from '../math/types';

/** How a frame's orientation is found, by NAIF's numbers. */
export const FrameClass = {
  inertial: 1,
  bodyFixed: 2,
  pointing: 3,
  fixedOffset: 4,
  dynamic: 5,
  switch: 6,
} as const;

/** The ID of the frame at which every chain of frames ends. */
export const J2000 = 1;

/** A reference frame. SPICE: `frinfo`. */
export interface Frame {
  readonly id: number;
  readonly name: string;
  readonly frameClass: number;
  /** The ID by which its class knows it. */
  readonly classId: number;
  /** The body at its origin. */
  readonly center: number;
}

/** The rotation that takes a vector's components in one frame to those in another. */
export interface FrameTransform {
  /** Whether it is the same at every epoch. */
  readonly constant: boolean;
  rotation(et: number, out: Matrix): void;
  /** Also writes the derivative of the rotation, per second. */
  rotationAndRate(et: number, out: Matrix, rate: Matrix): void;
}
