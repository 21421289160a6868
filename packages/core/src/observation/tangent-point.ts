import { SpiceError } from '../errors/spice-error';
import { nearestPointOnLine } from '../geometry/lines';
import { nearestEllipsoidPointToLine } from '../geometry/near-point';
import type { Context } from '../kernels/context';
import { multiplyMatrixVector } from '../math/matrix-vector';
import type { Vector } from '../math/types';
import { copyVector, distance, dot } from '../math/vectors';
import { chooseKeyword } from './names';
import { seenFrame, type Ray } from './ray';
import { createSurfacePoint, sceneOf } from './scene';
import type { Scene, SurfacePoint, SurfaceView } from './scene';

/** Where a ray passes nearest to a surface. `point` is the point of the surface under it. */
export interface TangentPoint extends SurfacePoint {
  /** The point of the ray, from the target's centre, in km. */
  readonly tangent: Vector;
  /** Of that point over the surface: zero where the ray hits. */
  readonly altitude: number;
  /** Of that point from the observer: zero where the ray points away. */
  readonly range: number;
}

/** The point for which aberrations are corrected. */
export type TangentLocus = 'tangent point' | 'surface point';

const LOCI: readonly TangentLocus[] = ['tangent point', 'surface point'];

/** Each gains four digits. SPICE converges here, whichever light time is asked for. */
const ROUNDS = 5;

const inertial = new Float64Array(3);
const direction = new Float64Array(3);
const normal = new Float64Array(3);

function approach({ surface, viewpoint, rotation }: Scene, tangent: Vector, point: Vector): void {
  multiplyMatrixVector(rotation, inertial, direction);
  if (surface.nadir(viewpoint, point) < 0) {
    throw new SpiceError('SPICE(INVALIDGEOMETRY)', 'the observer is inside the target.');
  }
  if (dot(surface.normal(point, normal), direction) >= 0) {
    copyVector(viewpoint, tangent);
  } else if (
    nearestEllipsoidPointToLine(surface.a, surface.b, surface.c, viewpoint, direction, point) === 0
  ) {
    copyVector(point, tangent);
  } else {
    nearestPointOnLine(viewpoint, direction, point, tangent);
  }
}

/** The point of a ray from the observer that is nearest to the target. SPICE: `tangpt`. */
export function tangentPoint(
  context: Context,
  view: SurfaceView,
  et: number,
  ray: Ray,
  locus: TangentLocus = 'tangent point',
): TangentPoint {
  const scene = sceneOf(context, view);
  const [tangent, point] = [new Float64Array(3), new Float64Array(3)];
  const chosen = chooseKeyword(locus, LOCI, 'a locus', 'SPICE(NOTSUPPORTED)');
  const corrected = chosen === 'tangent point' ? tangent : point;
  seenFrame(context, ray.frame, scene.line).toJ2000(ray.direction, et, inertial);
  scene.begin(et, true);
  approach(scene, tangent, point);
  for (let round = 0; round < (scene.rounds > 0 ? ROUNDS : 0); round++) {
    scene.retime(corrected);
    scene.move();
    scene.aberrate(corrected);
    approach(scene, tangent, point);
  }
  return {
    ...scene.report(point, createSurfacePoint()),
    tangent,
    altitude: distance(tangent, point),
    range: distance(tangent, scene.viewpoint),
  };
}
