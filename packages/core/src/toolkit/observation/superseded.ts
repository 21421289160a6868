// Routines that NAIF has superseded. They work in the target's own frame, and correct for its centre.

import { stateQuery } from '../../ephemeris/state-query';
import { J2000 } from '../../frames/frame';
import type { Context } from '../../kernels/context';
import type { ReadonlyVector, Vector } from '../../math/types';
import { norm, subtractVectors } from '../../math/vectors';
import {
  createIllumination,
  measureAngles,
  type Illumination,
} from '../../observation/illumination';
import { surfaceIntercept } from '../../observation/intercept';
import type { Sight } from '../../observation/line-of-sight';
import { chooseKeyword, SUN } from '../../observation/names';
import type { Ray } from '../../observation/ray';
import { sceneOf, type Scene, type SurfacePoint } from '../../observation/scene';
import { pointUnder, type SubPointKind } from '../../observation/sub-points';
import { requireEllipsoid } from './methods';

const METHODS = ['Near point', 'Intercept'];

const sun = new Float64Array(3);

function kindOf(method: string): SubPointKind {
  const chosen = chooseKeyword(method, METHODS, 'a method', 'SPICE(DUBIOUSMETHOD)');
  return chosen === 'Intercept' ? 'intercept' : 'nearest';
}

function centeredScene(context: Context, sight: Sight, et: number): Scene {
  const scene = sceneOf(context, sight);
  scene.begin(et, true);
  return scene;
}

function sunFrom({ context, line, frame }: Scene, epoch: number): Vector {
  stateQuery(context, SUN, frame.id, line.correction.name, line.target).position(epoch, sun);
  return sun;
}

/** Writes the point, and returns the observer's altitude. SPICE: `subpt`. */
export function centeredSubObserver(
  context: Context,
  method: string,
  sight: Sight,
  et: number,
  out: Vector,
): number {
  const { surface, viewpoint } = centeredScene(context, sight, et);
  return pointUnder(surface, kindOf(method), viewpoint, out);
}

/** SPICE: `subsol`. */
export function centeredSubSolar(
  context: Context,
  method: string,
  sight: Sight,
  et: number,
  out: Vector,
): void {
  const scene = sceneOf(context, sight);
  const { target, observer, correction } = scene.line;
  const received = stateQuery(
    context,
    target,
    J2000,
    correction.sign === 0 ? 'NONE' : 'CN',
    observer,
  );
  const lightTime = Math.abs(correction.sign) * received.position(et, sun);
  pointUnder(scene.surface, kindOf(method), sunFrom(scene, et - lightTime), out);
}

/** SPICE: `illum`. */
export function centeredIllumination(
  context: Context,
  sight: Sight,
  et: number,
  point: ReadonlyVector,
): Illumination {
  const scene = centeredScene(context, sight, et);
  const out = createIllumination();
  subtractVectors(point, scene.viewpoint, out.fromObserver);
  // SPICE takes the Sun's epoch to be the earlier one, even for transmission.
  sunFrom(scene, et - Math.abs(scene.line.epoch - et));
  return measureAngles(scene, point, subtractVectors(sun, point, sun), out);
}

/** SPICE: `srfxpt`. */
export function interceptAndViewpoint(
  context: Context,
  method: string,
  sight: Sight,
  et: number,
  ray: Ray,
): (SurfacePoint & { range: number; viewpoint: Vector }) | undefined {
  requireEllipsoid(context, method);
  const hit = surfaceIntercept(context, sight, et, ray);
  if (!hit) return undefined;
  return { ...hit, range: norm(hit.fromObserver), viewpoint: sceneOf(context, sight).viewpoint };
}
