// How sub-observer points and intercepts move over a body.

import { LIGHT_TIME_RATE } from '../ephemeris/light-time';
import { rayEllipsoidInterceptState } from '../geometry/ellipsoid';
import { nearestPointState } from '../geometry/near-point';
import { multiplyMatrixVector, multiplyTransposeVector } from '../math/matrix-vector';
import type { ReadonlyVector } from '../math/types';
import { setState } from '../math/vector-rates';
import { combineVectors, scaleVector } from '../math/vectors';
import { SUN } from './names';
import { seenFrame, type Ray } from './ray';
import { findScene, type Scene, type SurfacePoint } from './scene';
import type { SubPointKind } from './sub-points';
import { siteOn } from './surface-site';

/** The point's own speed bears on its light time, and each round gains four digits of that. */
const ROUNDS = 4;

const viewpoint = new Float64Array(6);
const heading = new Float64Array(6);
const direction = new Float64Array(3);
const turning = new Float64Array(3);
const spin = new Float64Array(3);
const altitude = new Float64Array(2);

/**
 * Writes the state of `found`. `follow` must write it from the observer's state in the body-fixed
 * frame, and is told how fast the target's epoch runs.
 */
function settle(
  scene: Scene,
  et: number,
  { point, epoch }: SurfacePoint,
  out: Float64Array,
  follow: (observer: ReadonlyVector, clockRate: number) => void,
): void {
  const { context, frame, line } = scene;
  const { name, sign } = line.correction;
  // Only a converged light time gives a velocity at the epoch that the point was found for.
  const converged = findScene(
    context,
    line.target,
    frame.id,
    name.replace('LT', 'CN'),
    line.observer,
  );
  const site = siteOn(context, converged, SUN);
  const sighting = site.siteSighting;
  let clockRate = 1;
  setState(point[0], point[1], point[2], 0, 0, 0, out);
  for (let round = 0; round < (sign === 0 ? 1 : ROUNDS); round++) {
    for (let k = 3; k < 6; k++) out[k] /= clockRate;
    site.place(out, epoch);
    site.fromObserver.state(et, sighting);
    clockRate = 1 + sign * sighting[LIGHT_TIME_RATE];
    for (let k = 0; k < 3; k++) {
      viewpoint[k] = scene.viewpoint[k];
      viewpoint[k + 3] = clockRate * out[k + 3] - sighting[k + 3];
    }
    follow(viewpoint, clockRate);
    for (let k = 0; k < 3; k++) out[k] = point[k];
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
  settle(scene, et, found, out, (observer) => {
    for (let k = 0; k < 6; k++) heading[k] = -observer[k];
    if (kind === 'nearest') nearestPointState(observer, a, b, c, out, altitude);
    else rayEllipsoidInterceptState(observer, heading, a, b, c, out);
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
  // The apparent ray starts from the viewpoint that aberration has shifted.
  scene.aberrate(found.point);
  settle(scene, et, found, out, (observer, clockRate) => {
    combineVectors(1, turning, clockRate, spin, direction);
    heading.set(direction, 3);
    rayEllipsoidInterceptState(observer, heading, a, b, c, out);
  });
}
