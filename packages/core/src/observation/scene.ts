import { describeBody } from '../bodies/body-names';
import { OrientationQuery } from '../ephemeris/frame-query';
import type { NameOrCode } from '../ephemeris/state-query';
import { aberratePosition } from '../ephemeris/stellar-aberration';
import { SpiceError } from '../errors/spice-error';
import { J2000, type Frame } from '../frames/frame';
import type { Context } from '../kernels/context';
import { SPEED_OF_LIGHT } from '../math/constants';
import { multiplyMatrixVector, multiplyTransposeVector } from '../math/matrix-vector';
import type { ReadonlyVector, Vector } from '../math/types';
import { distance, isZeroVector } from '../math/vectors';
import { LineOfSight, type Sight } from './line-of-sight';
import { ownFrame, requireCenteredFrame } from './names';
import { recentlyResolved } from './recent';
import { ellipsoidOf, type Surface } from './surface';

/** A body's surface as an observer sees it. */
export interface SurfaceView extends Sight {
  /** The body-fixed frame that results are in. By default it is the target's own. */
  readonly frame?: NameOrCode;
}

/** A point on a target, in the body-fixed frame as it stands at `epoch`. */
export interface SurfacePoint {
  /** From the target's centre, in km. */
  readonly point: Vector;
  /** From the observer to where the point appears, in km. */
  readonly fromObserver: Vector;
  /** When light leaves, or reaches, the point. */
  epoch: number;
}

/** A zeroed surface point to pass as `out`. */
export function createSurfacePoint(): SurfacePoint {
  return { point: new Float64Array(3), fromObserver: new Float64Array(3), epoch: NaN };
}

/** A converged light time has settled long before this many rounds. */
const MAX_ROUNDS = 10;

/**
 * A view with its names resolved, and the observer's place over the body at one moment. A routine
 * sets it up for the centre, then moves it to the light time of the point that it finds.
 */
export class Scene {
  readonly context: Context;
  readonly line: LineOfSight;
  readonly frame: Frame;
  readonly surface: Surface;
  /** How often a point is found again at its own light time. */
  readonly rounds: number;
  /** From J2000 to the body-fixed frame. */
  readonly rotation = new Float64Array(9);
  /** The observer's position in the body-fixed frame. */
  readonly viewpoint = new Float64Array(3);
  readonly orientation: OrientationQuery;

  private readonly apparent = new Float64Array(3);
  /** The epoch for which the target was last placed. */
  private placed = NaN;

  constructor(context: Context, line: LineOfSight, frame: NameOrCode | undefined) {
    const { target, correction } = line;
    this.context = context;
    this.line = line;
    this.frame = requireCenteredFrame(context, frame ?? ownFrame(context, target), target);
    this.surface = ellipsoidOf(context, target);
    this.rounds = correction.sign === 0 ? 0 : correction.converged ? MAX_ROUNDS : 1;
    this.orientation = new OrientationQuery(context, J2000, this.frame.id);
  }

  /** Sets the scene for the target's centre, with or without any stellar aberration. */
  begin(et: number, withAberration: boolean): void {
    this.line.look(et);
    this.orient(withAberration);
  }

  /** Completes `begin`, once the line of sight is known. */
  orient(withAberration: boolean): void {
    const { line, apparent } = this;
    if (isZeroVector(line.position)) throw this.noSeparation();
    if (withAberration && line.correction.stellar) {
      aberratePosition(line.position, line.observerState, 3, line.correction.sign, apparent);
      this.turn(apparent);
    } else {
      this.turn(line.position);
    }
    this.placed = NaN;
  }

  /** Takes the epoch from the light time to `point`, and returns whether that calls for a move. */
  retime(point: ReadonlyVector): boolean {
    return this.retimeAt(distance(point, this.viewpoint));
  }

  /** Like `retime`, given the distance. */
  retimeAt(range: number): boolean {
    const { line } = this;
    line.epoch = line.et + line.correction.sign * (range / SPEED_OF_LIGHT);
    return line.epoch !== this.placed;
  }

  /** Places the target as it is at the epoch. */
  move(): void {
    const { line } = this;
    line.moveTarget();
    this.turn(line.position);
    this.placed = line.epoch;
  }

  /** After a `move`, shifts the whole body by any stellar aberration of `point`. */
  aberrate(point: ReadonlyVector): void {
    const { line, apparent, viewpoint } = this;
    if (!line.correction.stellar) return;
    for (let k = 0; k < 3; k++) apparent[k] = point[k] - viewpoint[k];
    this.aberrateView(apparent);
    for (let k = 0; k < 3; k++) viewpoint[k] = point[k] - apparent[k];
  }

  /** Turns a body-fixed vector from the observer, in place, to where it appears. */
  aberrateView(v: Vector): void {
    const { line, rotation } = this;
    multiplyTransposeVector(rotation, v, v);
    aberratePosition(v, line.observerState, 3, line.correction.sign, v);
    multiplyMatrixVector(rotation, v, v);
  }

  report(point: ReadonlyVector, out: SurfacePoint): SurfacePoint {
    for (let k = 0; k < 3; k++) {
      out.fromObserver[k] = point[k] - this.viewpoint[k];
      out.point[k] = point[k];
    }
    out.epoch = this.line.epoch;
    return out;
  }

  private turn(position: ReadonlyVector): void {
    const { rotation, viewpoint } = this;
    const { matrix } = this.orientation.at(this.line.epoch, false);
    // Loops, since `copyMatrix` and its kin box their numbers this deep in a call.
    for (let k = 0; k < 9; k++) rotation[k] = matrix[k];
    multiplyMatrixVector(rotation, position, viewpoint);
    for (let k = 0; k < 3; k++) viewpoint[k] = -viewpoint[k];
  }

  private noSeparation(): SpiceError {
    return new SpiceError(
      'SPICE(NOSEPARATION)',
      `the observer is at the centre of ${describeBody(this.context, this.line.target)}.`,
    );
  }
}

export const findScene = recentlyResolved(
  (
    context: Context,
    target: NameOrCode,
    frame: NameOrCode | undefined,
    correction: string,
    observer: NameOrCode,
  ) => new Scene(context, new LineOfSight(context, target, correction, observer), frame),
);

export function sceneOf(context: Context, view: SurfaceView): Scene {
  return findScene(context, view.target, view.frame, view.correction ?? 'NONE', view.observer);
}

/** Fails where a routine that follows light from its source is asked to follow it the other way. */
export function requireReception(
  { name, sign }: LineOfSight['correction'],
  short: 'SPICE(NOTSUPPORTED)' | 'SPICE(INVALIDOPTION)',
): void {
  if (sign <= 0) return;
  throw new SpiceError(short, `${name} is for transmission. Use a correction without the X.`);
}
