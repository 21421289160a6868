/** A `[3,1]` column or a `[1,n]` row: both are flat. */
export type Vector = ArrayLike<number>;

/** A matrix, or vectors side by side as columns: `a(i,j)` is `a[i-1][j-1]`. */
export type Matrix = ArrayLike<Vector>;

/** A logical input. */
export type Logical = boolean | number;

/** The kind of row that a vectorized call returns for input rows of kind `Row`. */
export type RowLike<Row> = Row extends Float64Array ? Float64Array : number[];

/** The points whose dot product with the unit vector `normal` is `constant`. */
export interface Plane {
  normal: number[];
  constant: number;
}

/** The points `center + cos(t) semiMajor + sin(t) semiMinor`. */
export interface Ellipse {
  center: number[];
  semiMajor: number[];
  semiMinor: number[];
}
