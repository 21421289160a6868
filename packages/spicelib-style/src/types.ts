import type { Ref } from '@fourspice/core/internal';
import type { FlatArray, FortranArray } from './fortran-array';

/** A scalar input: a value, or a variable that holds one. */
export type Input<T> = T | Ref<T>;

/** `LOGICAL`, as an input. */
export type Logical = boolean | number;

/** An array to read: a declared one, or flat storage. */
export type InputArray<T = number> = FortranArray<T> | ArrayLike<T>;

/** An array that is written in place: a declared one, or flat storage. */
export type OutputArray<T = number> = FortranArray<T> | FlatArray<T>;
