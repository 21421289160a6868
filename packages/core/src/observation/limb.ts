import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import type { ReadonlyVector } from '../math/types';
import { combineVectors, dot, perpendicular, setVector, unitVector } from '../math/vectors';
import { checkCuts, orientCut, type Cuts } from './cuts';
import { createSurfacePoint, sceneOf } from './scene';
import type { Scene, SurfacePoint, SurfaceView } from './scene';
import { inSemiAxes } from './surface';

/** What NAIF documents for a light time that is not converged. */
const LEAST_ROUNDS = 2;

const outward = new Float64Array(3);
const normal = new Float64Array(3);
const eye = new Float64Array(3);
const point = new Float64Array(3);

/** Sets `point`. In units of the semi-axes, it is where a line from the eye touches a unit circle. */
function touch(
  { surface, viewpoint }: Scene,
  cuts: Cuts,
  index: number,
  axis: ReadonlyVector,
): void {
  orientCut(cuts, index, axis, outward, normal);
  inSemiAxes(viewpoint, surface, eye);
  const level = dot(eye, eye);
  if (level < 1)
    throw new SpiceError('SPICE(DEGENERATECASE)', 'the observer is inside the target.');
  unitVector(perpendicular(inSemiAxes(outward, surface, outward), eye, outward), outward);
  combineVectors(1 / level, eye, Math.sqrt(1 - 1 / level), outward, point);
  setVector(surface.a * point[0], surface.b * point[1], surface.c * point[2], point);
}

/**
 * Points of the target's limb, in half-planes that turn counterclockwise about the line from the
 * target to the observer. SPICE: `limbpt`.
 */
export function limbPoints(
  context: Context,
  view: SurfaceView,
  et: number,
  cuts: Cuts,
): SurfacePoint[] {
  checkCuts(cuts);
  const scene = sceneOf(context, view);
  const rounds =
    cuts.correctsEachPoint && scene.rounds > 0 ? Math.max(LEAST_ROUNDS, scene.rounds) : 0;
  return Array.from({ length: cuts.count }, (_, index) => {
    if (index === 0 || rounds > 0) scene.begin(et, true);
    touch(scene, cuts, index, scene.viewpoint);
    for (let round = 0; rounds > 0 && scene.retime(point) && round < rounds; round++) {
      scene.move();
      scene.aberrate(point);
      touch(scene, cuts, index, scene.viewpoint);
    }
    return scene.report(point, createSurfacePoint());
  });
}
