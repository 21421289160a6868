/** The inputs of one batch of calls, each with different ones. */
export interface Inputs {
  readonly count: number;
  readonly numbers: Float64Array;
  /** The names that every call shares, or each call's own text. */
  readonly names: readonly string[];
}

/** Makes the batch's calls, and returns a sum of the results that the other contestants match. */
export type Batch = () => number;

export interface Entry {
  readonly label: string;
  /** How many times as fast as native CSPICE it is meant to be. */
  readonly target: number;
  /** Lays the inputs out as a program in the flavour has them, which isn't timed. */
  prepare(inputs: Inputs): Batch;
}

export interface Workload {
  readonly title: string;
  /** The name of the loop in `loops.c`, and in each other peer that has one. */
  readonly routine: string;
  readonly kernels: readonly string[];
  readonly count: number;
  /** Whether the batch is one call, on `count` elements. */
  readonly isOneCall?: boolean;
  inputs(count: number): Omit<Inputs, 'count'>;
  readonly entries: readonly Entry[];
}

export function evenlySpaced(count: number, start: number, end: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => start + ((end - start) * i) / count);
}

export function total(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}
