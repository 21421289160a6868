/** Where something is at any epoch. Both methods may write all six places of a state. */
export interface Motion {
  state(et: number, out: Float64Array): void;
  position(et: number, out: Float64Array): void;
}
