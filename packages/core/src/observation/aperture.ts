import { OrientationQuery } from '../ephemeris/frame-query';
import type { NameOrCode } from '../ephemeris/state-query';
import { SpiceError } from '../errors/spice-error';
import { J2000 } from '../frames/frame';
import type { Context } from '../kernels/context';
import { HALF_PI } from '../math/constants';
import { multiplyMatrixVector } from '../math/matrix-vector';
import type { ReadonlyMatrix, ReadonlyVector, Vector } from '../math/types';
import {
  addVectors,
  combineVectors,
  completeBasis,
  copyVector,
  cross,
  dot,
  isZeroVector,
  scaleVector,
  separation,
  subtractVectors,
  unitCross,
  unitVector,
} from '../math/vectors';
import { fieldOfView } from './field-of-view';
import { recentlyResolved } from './recent';
import type { Silhouette } from './silhouette';

/** The least angle between the edge of a field of view and the plane across its axis. */
const LEAST_MARGIN = 1e-12;

const MAX_AXIS_STEPS = 10_000;

function vector(): Float64Array {
  return new Float64Array(3);
}

const first = vector();
const second = vector();
const pole = vector();
const side = vector();

/** A direction within a right angle of every corner, if there is one, by Gilbert's descent. */
function axisAmong(corners: readonly ReadonlyVector[]): Vector {
  const units = corners.map((corner) => unitVector(corner, vector()));
  const axis = units.reduce((sum, unit) => addVectors(sum, unit, sum), vector());
  scaleVector(1 / units.length, axis, axis);
  for (let i = 0; i < MAX_AXIS_STEPS; i++) {
    const worst = units.reduce((a, b) => (dot(a, axis) <= dot(b, axis) ? a : b));
    if (dot(worst, axis) > 0.5 * dot(axis, axis)) break;
    subtractVectors(worst, axis, side);
    combineVectors(1, axis, -dot(axis, side) / dot(side, side), side, axis);
  }
  return unitVector(axis, axis);
}

/** The angle from a unit vector to the arc between two directions. */
function angleToArc(axis: ReadonlyVector, from: ReadonlyVector, to: ReadonlyVector): number {
  unitCross(from, to, pole);
  const isAbreast = dot(cross(from, axis, side), pole) > 0 && dot(cross(axis, to, side), pole) > 0;
  if (isAbreast) return Math.asin(Math.min(1, Math.abs(dot(axis, pole))));
  return Math.min(separation(axis, from), separation(axis, to));
}

/** A field of view, as a figure on the plane at unit distance along its axis. */
export class Aperture {
  /** From J2000 to the instrument's frame. */
  readonly orientation: OrientationQuery;
  readonly frame: string;
  private readonly axis: Vector;
  private readonly x = vector();
  private readonly y = vector();
  /** Empty for a circle or an ellipse. */
  private readonly corners: readonly ReadonlyVector[];
  /** The corners' places on the plane, or the two semi-axes. */
  private readonly xs: number[];
  private readonly ys: number[];

  constructor(context: Context, instrument: NameOrCode) {
    const { shape, frame, boresight, bounds } = fieldOfView(context, instrument);
    const isRound = shape === 'CIRCLE' || shape === 'ELLIPSE';
    const axis = (this.axis = isRound ? unitVector(boresight, vector()) : axisAmong(bounds));
    const angles = bounds.map((bound) => separation(bound, axis));
    if (isZeroVector(axis) || !angles.every((angle) => angle <= HALF_PI - LEAST_MARGIN)) {
      throw new SpiceError(
        'SPICE(FOVTOOWIDE)',
        `the field of view of ${instrument} is as wide as a hemisphere.`,
      );
    }
    this.frame = frame;
    this.orientation = new OrientationQuery(context, J2000, frame);
    this.corners = isRound ? [] : bounds;
    if (isRound) {
      unitCross(unitCross(axis, bounds[0], this.y), axis, this.x);
      this.xs = [Math.tan(angles[0])];
      this.ys = [Math.tan(angles[angles.length - 1])];
    } else {
      completeBasis(axis, this.x, this.y);
      this.xs = bounds.map((bound) => dot(bound, this.x) / dot(bound, axis));
      this.ys = bounds.map((bound) => dot(bound, this.y) / dot(bound, axis));
    }
  }

  /** Whether it holds a direction in the instrument's frame. */
  holds(direction: ReadonlyVector): boolean {
    const { xs, ys } = this;
    const depth = dot(direction, this.axis);
    if (!(depth > 0)) return false;
    const x = dot(direction, this.x) / depth;
    const y = dot(direction, this.y) / depth;
    if (xs.length === 1) return (x / xs[0]) * (x / xs[0]) + (y / ys[0]) * (y / ys[0]) <= 1;
    let isInside = false;
    for (let i = 0, j = xs.length - 1; i < xs.length; j = i++) {
      if (ys[i] > y === ys[j] > y) continue;
      if (x < xs[i] + ((y - ys[i]) / (ys[j] - ys[i])) * (xs[j] - xs[i])) isInside = !isInside;
    }
    return isInside;
  }

  /** An angle that is negative while a body shows. `center` is the way to it in J2000. */
  clearance(silhouette: Silhouette, center: ReadonlyVector, et: number): number {
    const { matrix } = this.orientation.at(et, false);
    const holdsCenter = this.holds(multiplyMatrixVector(matrix, center, first));
    const edge = this.angleToEdge(silhouette, matrix);
    return (holdsCenter ? -edge : edge) - silhouette.angularRadius;
  }

  private angleToEdge(silhouette: Silhouette, matrix: ReadonlyMatrix): number {
    const { corners } = this;
    if (corners.length === 0) {
      const { center, semiMajor, semiMinor } = silhouette.ellipse;
      silhouette.carry(matrix, this.axis, center);
      silhouette.carry(matrix, scaleVector(this.xs[0], this.x, first), semiMajor);
      silhouette.carry(matrix, scaleVector(this.ys[0], this.y, first), semiMinor);
      silhouette.measureEllipse();
      return silhouette.nearest;
    }
    let least = Infinity;
    silhouette.carry(matrix, corners[corners.length - 1], second);
    for (let i = 0; i < corners.length; i++) {
      copyVector(second, first);
      silhouette.carry(matrix, corners[i], second);
      least = Math.min(least, angleToArc(silhouette.axis, first, second));
    }
    return least;
  }
}

export const apertureOf = recentlyResolved(
  (context: Context, instrument: NameOrCode) => new Aperture(context, instrument),
);
