import { aberratePosition } from '../ephemeris/stellar-aberration';
import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { multiplyMatrixVector, multiplyTransposeVector } from '../math/matrix-vector';
import type { ReadonlyVector, Vector } from '../math/types';
import {
  combineVectors,
  copyVector,
  dot,
  norm,
  perpendicular,
  setVector,
  subtractVectors,
  unitVector,
} from '../math/vectors';
import { checkCuts, orientCut, type Cuts } from './cuts';
import type { LineOfSight } from './line-of-sight';
import { createSurfacePoint, sceneOf } from './scene';
import type { Scene, SurfacePoint, SurfaceView } from './scene';
import { inSemiAxes } from './surface';

/** What NAIF documents for a light time that is not converged. */
const LEAST_ROUNDS = 2;

const outward = new Float64Array(3);
const normal = new Float64Array(3);
const eye = new Float64Array(3);
const point = new Float64Array(3);
const trueViewpoint = new Float64Array(3);
const sight = new Float64Array(3);
const shift = new Float64Array(3);
const centerShift = new Float64Array(3);

/** Sets `point`. In units of the semi-axes, it is where a line from the eye touches a unit circle. */
function touch({ surface, viewpoint }: Scene, cuts: Cuts, index: number): void {
  orientCut(cuts, index, viewpoint, outward, normal);
  inSemiAxes(viewpoint, surface, eye);
  const level = dot(eye, eye);
  if (level < 1)
    throw new SpiceError('SPICE(DEGENERATECASE)', 'the observer is inside the target.');
  unitVector(perpendicular(inSemiAxes(outward, surface, outward), eye, outward), outward);
  combineVectors(1 / level, eye, Math.sqrt(1 - 1 / level), outward, point);
  setVector(surface.a * point[0], surface.b * point[1], surface.c * point[2], point);
}

/** What stellar aberration, if there is any, adds to a vector from the observer in J2000. */
function measureShift(
  { correction, observerState }: LineOfSight,
  v: ReadonlyVector,
  out: Vector,
): void {
  if (correction.stellar) aberratePosition(v, observerState, 3, correction.sign, out);
  subtractVectors(correction.stellar ? out : v, v, out);
}

/** As in CSPICE, a cut starts from the epoch of the one before, and the aberration of the centre. */
function touchAtOwnEpoch(scene: Scene, cuts: Cuts, index: number): void {
  const { line, rotation, viewpoint } = scene;
  copyVector(centerShift, shift);
  for (let round = 1; round <= Math.max(LEAST_ROUNDS, scene.rounds); round++) {
    scene.move();
    copyVector(viewpoint, trueViewpoint);
    subtractVectors(viewpoint, multiplyMatrixVector(rotation, shift, shift), viewpoint);
    touch(scene, cuts, index);
    subtractVectors(point, trueViewpoint, sight);
    if (!scene.retimeAt(norm(sight)) && round >= LEAST_ROUNDS) return;
    measureShift(line, multiplyTransposeVector(rotation, sight, sight), shift);
  }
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
  const { line } = scene;
  scene.begin(et, true);
  measureShift(line, line.position, centerShift);
  return Array.from({ length: cuts.count }, (_, index) => {
    if (cuts.correctsEachPoint && scene.rounds > 0) touchAtOwnEpoch(scene, cuts, index);
    else touch(scene, cuts, index);
    return scene.report(point, createSurfacePoint());
  });
}
