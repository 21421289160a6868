/** Numbers to read: a plain or typed array. */
export type ReadonlyVector = ArrayLike<number>;

/** Numbers to write: a plain or typed array. */
export interface Vector extends Iterable<number> {
  readonly length: number;
  [index: number]: number;
}

/** A matrix to read, flat and row by row: element `(i, j)` of a 3x3 is at `3 * i + j`. */
export type ReadonlyMatrix = ReadonlyVector;

/** A matrix to write, flat and row by row. */
export type Matrix = Vector;
