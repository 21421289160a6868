import type { NameOrCode } from '../ephemeris/state-query';
import { nearestEllipsoidPointToLine } from '../geometry/near-point';
import type { Context } from '../kernels/context';
import { SPEED_OF_LIGHT } from '../math/constants';
import { multiplyMatrixVector } from '../math/matrix-vector';
import type { ReadonlyVector } from '../math/types';
import { dot, norm, perpendicular, unitVector } from '../math/vectors';
import { seenFrame, type Ray } from './ray';
import { createSurfacePoint, sceneOf } from './scene';
import type { Scene, SurfacePoint, SurfaceView } from './scene';

/** In bounding radii. No change of light time turns a wider miss into a hit. */
export const NEAR_MISS = 1.01;

/** How often a converged light time gives a near miss another chance. */
const LIMB_ROUNDS = 3;

const inertial = new Float64Array(3);
const fixed = new Float64Array(3);
const point = new Float64Array(3);

function cast({ rotation, surface, viewpoint }: Scene, direction: ReadonlyVector): boolean {
  return surface.intercept(viewpoint, multiplyMatrixVector(rotation, direction, fixed), point);
}

/** After a miss, sets `point` to the point of the target that the ray passes nearest. */
function passLimb({ surface, viewpoint }: Scene): void {
  nearestEllipsoidPointToLine(surface.a, surface.b, surface.c, viewpoint, fixed, point);
}

/** A ray that misses at the centre's light time may hit at that of the limb. */
function castAtLimb(scene: Scene, direction: ReadonlyVector): boolean {
  const { surface, viewpoint, rounds } = scene;
  if (dot(viewpoint, fixed) > 0) return false;
  const miss = norm(perpendicular(viewpoint, fixed, point));
  if (miss > NEAR_MISS * surface.boundingRadius) return false;
  for (let round = 0; round < Math.min(rounds, LIMB_ROUNDS); round++) {
    passLimb(scene);
    if (!scene.retime(point)) return false;
    scene.move();
    if (cast(scene, direction)) return true;
  }
  return false;
}

/** Follows a true direction in J2000, in a scene that has been set without aberration. */
export function traceRay(scene: Scene, direction: ReadonlyVector, out: SurfacePoint): boolean {
  if (!cast(scene, direction) && !castAtLimb(scene, direction)) return false;
  // A grazing ray may hit and miss by turns, and never settle. As in CSPICE, the last round decides.
  let hits = true;
  for (let round = 0; scene.retime(point) && round < scene.rounds; round++) {
    scene.move();
    hits = cast(scene, direction);
    if (!hits) passLimb(scene);
  }
  if (!hits) return false;
  scene.report(point, out);
  return true;
}

export function locateIntercept(
  scene: Scene,
  et: number,
  frame: NameOrCode,
  direction: ReadonlyVector,
  out: SurfacePoint,
): SurfacePoint | undefined {
  const { line } = scene;
  seenFrame(scene.context, frame, line).toJ2000(direction, et, inertial);
  scene.begin(et, false);
  if (line.correction.stellar) {
    // An apparent unit direction is the observer's velocity over c, plus a multiple of the true one.
    unitVector(inertial, inertial);
    const scale = line.correction.sign / SPEED_OF_LIGHT;
    for (let k = 0; k < 3; k++) inertial[k] += scale * line.observerState[k + 3];
  }
  if (!traceRay(scene, inertial, out)) return undefined;
  if (line.correction.stellar) scene.aberrateView(out.fromObserver);
  return out;
}

/** Where a ray from the observer first meets the target, if it does. SPICE: `sincpt`. */
export function surfaceIntercept(
  context: Context,
  view: SurfaceView,
  et: number,
  ray: Ray,
  out: SurfacePoint = createSurfacePoint(),
): SurfacePoint | undefined {
  return locateIntercept(sceneOf(context, view), et, ray.frame, ray.direction, out);
}
