import { createEllipse, createPlane } from '@fourspice/core';

/** `const double *` or `const int *`: a plain or typed array. */
export type InputArray<T = number> = ArrayLike<T>;

/** `double *` or `int *`: a plain or typed array that is written in place. */
export interface OutputArray<T = number> {
  readonly length: number;
  [index: number]: T;
}

/** A matrix or a list of vectors: nested rows, or flat and row by row. */
export type InputRows = InputArray | ArrayLike<InputArray>;

/** A matrix or a list of vectors that is written in place. */
export type OutputRows = OutputArray | ArrayLike<OutputArray>;

/** `SpiceBoolean`, as an input. */
export type Logical = boolean | number;

/** The points whose dot product with the unit vector `normal` is `constant`. */
export interface SpicePlane {
  normal: OutputArray;
  constant: number;
}

/** The points `center + cos(t) semiMajor + sin(t) semiMinor`. */
export interface SpiceEllipse {
  center: OutputArray;
  semiMajor: OutputArray;
  semiMinor: OutputArray;
}

/** `SpicePlane plane;` */
export function SpicePlane(): SpicePlane {
  return createPlane();
}

/** `SpiceEllipse ellipse;` */
export function SpiceEllipse(): SpiceEllipse {
  return createEllipse();
}
