import { barycentricMotion } from '../ephemeris/apparent-motion';
import { orientationQuery } from '../ephemeris/frame-query';
import { resolveBody, stateQuery, type NameOrCode } from '../ephemeris/state-query';
import { aberratePosition } from '../ephemeris/stellar-aberration';
import { SpiceError } from '../errors/spice-error';
import { requireFrame } from '../frames/find-frame';
import { J2000 } from '../frames/frame';
import { zeroVector } from '../geometry/ellipsoid';
import type { Context } from '../kernels/context';
import { multiplyMatrixVector, multiplyTransposeVector } from '../math/matrix-vector';
import { isZeroVector, negateVector } from '../math/vectors';
import { apertureOf } from './aperture';
import { figureOf, type ShapedBody } from './figure';
import { chooseKeyword } from './names';
import type { Ray } from './ray';

/** A body that may be in an instrument's field of view. */
export interface TargetInView {
  readonly instrument: NameOrCode;
  readonly target: ShapedBody;
  readonly observer: NameOrCode;
  /** `NONE` by default. */
  readonly correction?: string;
}

/** A direction, such as that of a star, that may be in an instrument's field of view. */
export interface RayInView {
  readonly instrument: NameOrCode;
  readonly ray: Ray;
  readonly observer: NameOrCode;
  /** `NONE`, the default, or stellar aberration alone: `S` to receive and `XS` to transmit. */
  readonly correction?: string;
}

const RAY_CORRECTIONS = ['NONE', 'S', 'XS'];

const direction = new Float64Array(3);
const observerState = new Float64Array(6);

/** Negative while any of the target is in view. */
export function targetClearance(context: Context, view: TargetInView, et: number): number {
  const { correction = 'NONE', observer } = view;
  const { solid, line } = figureOf(context, view.target, correction, observer);
  const aperture = apertureOf(context, view.instrument);
  if (!solid) {
    stateQuery(context, line.target, aperture.frame, correction, observer).position(et, direction);
    return aperture.holds(direction) ? -1 : 1;
  }
  const { scene, silhouette } = solid;
  scene.begin(et, true);
  if (!silhouette.update()) {
    throw new SpiceError('SPICE(INVALIDGEOMETRY)', 'the observer is inside the target.');
  }
  negateVector(multiplyTransposeVector(scene.rotation, scene.viewpoint, direction), direction);
  return aperture.clearance(silhouette, direction, et);
}

/** Whether any part of a body is in an instrument's field of view. SPICE: `fovtrg`. */
export function isTargetInView(context: Context, view: TargetInView, et: number): boolean {
  return targetClearance(context, view, et) < 0;
}

/** Whether a direction is in an instrument's field of view. SPICE: `fovray`. */
export function isRayInView(context: Context, view: RayInView, et: number): boolean {
  const { ray, correction: given = 'NONE' } = view;
  const observer = resolveBody(context, view.observer, 'observer');
  const role = "a ray's correction";
  const correction = chooseKeyword(given, RAY_CORRECTIONS, role, 'SPICE(INVALIDOPTION)');
  if (isZeroVector(ray.direction)) throw zeroVector("ray's direction");
  const aperture = apertureOf(context, view.instrument);
  const from = requireFrame(context, ray.frame, 'SPICE(INVALIDFRAME)').id;
  if (correction === 'NONE') {
    const { matrix } = orientationQuery(context, from, aperture.frame).at(et, false);
    return aperture.holds(multiplyMatrixVector(matrix, ray.direction, direction));
  }
  const { matrix } = orientationQuery(context, from, J2000).at(et, false);
  multiplyMatrixVector(matrix, ray.direction, direction);
  barycentricMotion(context, observer).state(et, observerState);
  aberratePosition(direction, observerState, 3, correction === 'S' ? -1 : 1, direction);
  multiplyMatrixVector(aperture.orientation.at(et, false).matrix, direction, direction);
  return aperture.holds(direction);
}
