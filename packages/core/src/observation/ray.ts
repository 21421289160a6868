import { OrientationQuery } from '../ephemeris/frame-query';
import { stateQuery, type NameOrCode, type StateQuery } from '../ephemeris/state-query';
import { zeroVector } from '../geometry/ellipsoid';
import { requireFrame } from '../frames/find-frame';
import { FrameClass, J2000 } from '../frames/frame';
import type { Context } from '../kernels/context';
import { multiplyTransposeVector } from '../math/matrix-vector';
import type { ReadonlyVector, Vector } from '../math/types';
import { isZeroVector } from '../math/vectors';
import type { LineOfSight } from './line-of-sight';
import { recentlyResolved } from './recent';

/** A direction from the observer, such as a camera's boresight. */
export interface Ray {
  readonly frame: NameOrCode;
  readonly direction: ReadonlyVector;
}

/** A frame as an observer sees it: as it was when light left its centre. */
export class SeenFrame {
  /** From J2000 to the frame. */
  readonly orientation: OrientationQuery;
  /** Absent where the light time makes no difference. */
  private readonly center: StateQuery | undefined;
  private readonly sign: number;
  private readonly scratch = new Float64Array(6);

  constructor(context: Context, name: NameOrCode, { correction, observer }: LineOfSight) {
    const { id, center, frameClass } = requireFrame(context, name, 'SPICE(NOFRAME)');
    const isLate = correction.sign !== 0 && frameClass !== FrameClass.inertial;
    this.orientation = new OrientationQuery(context, J2000, id);
    this.sign = correction.sign;
    this.center =
      isLate && center !== observer
        ? stateQuery(context, center, J2000, correction.name, observer)
        : undefined;
  }

  epochAt(et: number): number {
    return this.center ? et + this.sign * this.center.position(et, this.scratch) : et;
  }

  /** The derivative of `epochAt`. */
  clockRateAt(et: number): number {
    if (!this.center) return 1;
    this.center.state(et, this.scratch);
    return 1 + this.sign * this.center.lightTimeRate();
  }

  toJ2000(direction: ReadonlyVector, et: number, out: Vector): Vector {
    if (isZeroVector(direction)) throw zeroVector("ray's direction");
    const { matrix } = this.orientation.at(this.epochAt(et), false);
    return multiplyTransposeVector(matrix, direction, out);
  }
}

export const seenFrame = recentlyResolved(
  (context: Context, name: NameOrCode, line: LineOfSight) => new SeenFrame(context, name, line),
);
