// Each result is shared, and holds until the next call.

import type { Context } from '../../kernels/context';
import type { ReadonlyVector } from '../../math/types';
import { createIllumination, illuminate, type Illumination } from '../../observation/illumination';
import { locateIntercept } from '../../observation/intercept';
import type { Ray } from '../../observation/ray';
import { createSurfacePoint, findScene } from '../../observation/scene';
import type { SurfacePoint, SurfaceView } from '../../observation/scene';
import { locateSubObserver, locateSubSolar } from '../../observation/sub-points';
import {
  tangentPoint,
  type TangentLocus,
  type TangentPoint,
} from '../../observation/tangent-point';
import { requireEllipsoid, requireEllipsoidWord, subPointKind } from './methods';

const found = createSurfacePoint();
const illumination = createIllumination();

/** SPICE: `subpnt`. */
export function subObserverByMethod(
  context: Context,
  method: string,
  target: string,
  et: number,
  frame: string,
  correction: string,
  observer: string,
): SurfacePoint {
  const scene = findScene(context, target, frame, correction, observer);
  return locateSubObserver(scene, et, subPointKind(context, method), found);
}

/** SPICE: `subslr`. */
export function subSolarByMethod(
  context: Context,
  method: string,
  target: string,
  et: number,
  frame: string,
  correction: string,
  observer: string,
): SurfacePoint {
  const scene = findScene(context, target, frame, correction, observer);
  return locateSubSolar(scene, et, subPointKind(context, method), found);
}

/** SPICE: `sincpt`. */
export function interceptByMethod(
  context: Context,
  method: string,
  target: string,
  et: number,
  frame: string,
  correction: string,
  observer: string,
  rayFrame: string,
  direction: ReadonlyVector,
): SurfacePoint | undefined {
  const scene = findScene(context, target, frame, correction, observer);
  requireEllipsoid(context, method);
  return locateIntercept(scene, et, rayFrame, direction, found);
}

/** SPICE: `illumf`, `illumg`, `ilumin`. */
export function illuminationByMethod(
  context: Context,
  method: string,
  target: string,
  source: string | number,
  et: number,
  frame: string,
  correction: string,
  observer: string,
  point: ReadonlyVector,
): Illumination {
  const scene = findScene(context, target, frame, correction, observer);
  requireEllipsoid(context, method);
  return illuminate(scene, et, point, source, illumination);
}

/** SPICE: `tangpt`. */
export function tangentByMethod(
  context: Context,
  method: string,
  view: SurfaceView,
  et: number,
  ray: Ray,
  locus: string,
): TangentPoint {
  requireEllipsoidWord(method, 'SPICE(NOTSUPPORTED)');
  return tangentPoint(context, view, et, ray, locus as TangentLocus);
}
