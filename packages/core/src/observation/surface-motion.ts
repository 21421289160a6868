// How sub-observer points and intercepts move over a body.

import { accelerationOf, barycentricMotion } from '../ephemeris/apparent-motion';
import { stateQuery } from '../ephemeris/state-query';
import { aberrateState } from '../ephemeris/stellar-aberration';
import type { Orientation } from '../frames/orientation';
import { rayEllipsoidInterceptState } from '../geometry/ellipsoid';
import { nearestPointState } from '../geometry/near-point';
import { SPEED_OF_LIGHT } from '../math/constants';
import { multiplyMatrixVector, multiplyTransposeVector } from '../math/matrix-vector';
import type { ReadonlyVector } from '../math/types';
import { normRate, setState } from '../math/vector-rates';
import { combineVectors, scaleVector } from '../math/vectors';
import { seenFrame, type Ray } from './ray';
import type { Scene, SurfacePoint } from './scene';
import type { SubPointKind } from './sub-points';

/** A point's own speed bears on its light time, and each round gains four digits of that. */
interface Refinement {
  readonly rounds: number;
  /** Whether stellar aberration is that of the moving point, or of one at rest where it is. */
  readonly aberratesMotion: boolean;
}

// These put extrema where CSPICE finds them. More rounds move a sub-point's by some 1e-5 s.
const SUB_POINT: Refinement = { rounds: 2, aberratesMotion: false };
const INTERCEPT: Refinement = { rounds: 4, aberratesMotion: true };

// In J2000. The first three are barycentric.
const observer = new Float64Array(6);
const acceleration = new Float64Array(6);
const target = new Float64Array(6);
const sight = new Float64Array(6);
const shift = new Float64Array(6);

const viewpoint = new Float64Array(6);
const heading = new Float64Array(6);
const direction = new Float64Array(3);
const turning = new Float64Array(3);
const spin = new Float64Array(3);
const altitude = new Float64Array(2);

/** Sets `sight` to the state in J2000 of a body-fixed point, less the observer's. */
function sightPoint({ matrix, rate }: Orientation, clockRate: number, state: ReadonlyVector): void {
  for (let k = 0; k < 3; k++) {
    sight[k] = target[k] - observer[k];
    sight[k + 3] = clockRate * target[k + 3] - observer[k + 3];
    for (let i = 0; i < 3; i++) {
      sight[k] += matrix[3 * i + k] * state[i];
      sight[k + 3] += matrix[3 * i + k] * state[i + 3] + clockRate * rate[3 * i + k] * state[i];
    }
  }
}

/** Sets `shift` to what stellar aberration adds to `sight`. */
function measureShift(sign: number): void {
  shift.set(sight);
  aberrateState(shift, observer, acceleration, sign);
  for (let k = 0; k < 6; k++) shift[k] -= sight[k];
}

/** Sets `viewpoint` to the observer's state in the frame of the shifted body. */
function placeViewpoint({ matrix, rate }: Orientation, clockRate: number): void {
  viewpoint.fill(0);
  for (let k = 0; k < 3; k++) {
    const position = observer[k] - target[k] - shift[k];
    const velocity = observer[k + 3] - clockRate * target[k + 3] - shift[k + 3];
    for (let i = 0; i < 3; i++) {
      viewpoint[i] += matrix[3 * i + k] * position;
      viewpoint[i + 3] += matrix[3 * i + k] * velocity + clockRate * rate[3 * i + k] * position;
    }
  }
}

/**
 * Writes the state of `found`. `follow` must write it from the observer's state in the body-fixed
 * frame, and is told how fast the target's epoch runs.
 */
function settle(
  { context, frame, line, orientation }: Scene,
  et: number,
  { point, epoch }: SurfacePoint,
  { rounds, aberratesMotion }: Refinement,
  out: Float64Array,
  follow: (observer: ReadonlyVector, clockRate: number) => void,
): void {
  const { sign, stellar } = line.correction;
  if (sign === 0) {
    stateQuery(context, line.observer, frame.id, 'NONE', line.target).state(et, viewpoint);
    return follow(viewpoint, 1);
  }
  const eye = barycentricMotion(context, line.observer);
  if (stellar) accelerationOf(eye, et, observer, acceleration);
  eye.state(et, observer);
  barycentricMotion(context, line.target).state(epoch, target);
  const turned = orientation.at(epoch, true);
  let clockRate = 1;
  shift.fill(0);
  sightPoint(turned, clockRate, setState(point[0], point[1], point[2], 0, 0, 0, out));
  for (let round = 0; round < rounds; round++) {
    if (stellar && (round === 0 || aberratesMotion)) measureShift(sign);
    placeViewpoint(turned, clockRate);
    follow(viewpoint, clockRate);
    sightPoint(turned, clockRate, out);
    clockRate = 1 + (sign * normRate(sight)) / SPEED_OF_LIGHT;
  }
}

/** The state of the sub-observer point that the scene has just found. */
export function subObserverState(
  scene: Scene,
  et: number,
  kind: SubPointKind,
  found: SurfacePoint,
  out: Float64Array,
): void {
  const { a, b, c } = scene.surface;
  settle(scene, et, found, SUB_POINT, out, (above) => {
    for (let k = 0; k < 6; k++) heading[k] = -above[k];
    if (kind === 'nearest') nearestPointState(above, a, b, c, out, altitude);
    else rayEllipsoidInterceptState(above, heading, a, b, c, out);
  });
}

/** The state of the intercept that the scene has just found. */
export function interceptState(
  scene: Scene,
  et: number,
  ray: Ray,
  found: SurfacePoint,
  out: Float64Array,
): void {
  const { a, b, c } = scene.surface;
  const frame = seenFrame(scene.context, ray.frame, scene.line);
  const frameClockRate = frame.clockRateAt(et);
  const seen = frame.orientation.at(frame.epochAt(et), true);
  multiplyTransposeVector(seen.matrix, ray.direction, direction);
  scaleVector(frameClockRate, multiplyTransposeVector(seen.rate, ray.direction, turning), turning);
  const { matrix, rate } = scene.orientation.at(found.epoch, true);
  multiplyMatrixVector(rate, direction, spin);
  multiplyMatrixVector(matrix, direction, heading);
  multiplyMatrixVector(matrix, turning, turning);
  settle(scene, et, found, INTERCEPT, out, (vertex, clockRate) => {
    combineVectors(1, turning, clockRate, spin, direction);
    heading.set(direction, 3);
    rayEllipsoidInterceptState(vertex, heading, a, b, c, out);
  });
}
