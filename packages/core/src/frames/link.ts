import type { Orientation } from './orientation';

/** How one frame is turned from its parent, the next frame on the way to J2000. */
export interface Link {
  /** Whether the rotation is the same at every epoch. */
  readonly constant: boolean;
  /** The parent's ID; `undefined` where it depends on the epoch, and data may be lacking. */
  readonly parent: number | undefined;
  /** Writes the rotation from the parent into the frame, and returns the parent's ID, or `NO_DATA`. */
  evaluate(et: number, out: Orientation, withRate: boolean): number;
  /** Why `evaluate` has just given `NO_DATA`, and what is covered. */
  explainGap?(et: number, withRate: boolean): string;
}

/** No frame has the ID 0. */
export const NO_DATA = 0;

export class ConstantLink implements Link {
  readonly constant = true;

  constructor(
    readonly parent: number,
    private readonly matrix: ArrayLike<number>,
  ) {}

  evaluate(_et: number, out: Orientation): number {
    out.matrix.set(this.matrix);
    out.rate.fill(0);
    return this.parent;
  }
}
