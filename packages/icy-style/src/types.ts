import type { Ref } from '@fourspice/core/internal';

/** An input: a value, or a variable that holds one. */
export type Input<T> = T | Ref<T>;

/** A logical input. */
export type Logical = boolean | number;

/** A row vector. */
export type Vector = ArrayLike<number>;

/** A matrix or a list of vectors, nested as the IDL literal is written: each inner list a row. */
export type Rows = ArrayLike<Vector>;

/** The points whose dot product with the unit vector `normal` is `constant`. */
export interface Plane {
  normal: number[];
  constant: number;
}

/** The points `center + cos(t) semimajor + sin(t) semiminor`. */
export interface Ellipse {
  center: number[];
  semimajor: number[];
  semiminor: number[];
}
