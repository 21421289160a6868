import { stateQuery } from '../ephemeris/state-query';
import type { Context } from '../kernels/context';
import type { ReadonlyVector, Vector } from '../math/types';
import { addVectors, copyVector, distance, negateVector } from '../math/vectors';
import { chooseKeyword, SUN } from './names';
import { createSurfacePoint, requireReception, sceneOf } from './scene';
import type { Scene, SurfacePoint, SurfaceView } from './scene';
import type { Surface } from './surface';
import { siteOn } from './surface-site';

/** What is under a body: the nearest point of the surface, or the one on the line to the centre. */
export type SubPointKind = 'nearest' | 'intercept';

const KINDS: readonly SubPointKind[] = ['nearest', 'intercept'];

const point = new Float64Array(3);
const inward = new Float64Array(3);
const sun = new Float64Array(3);

export function checkSubPointKind(kind: SubPointKind): SubPointKind {
  return chooseKeyword(kind, KINDS, 'a kind of sub-point', 'SPICE(INVALIDSUBTYPE)');
}

/** Returns the height over that point. As in SPICE, only the nearest one's is negative inside. */
export function pointUnder(
  surface: Surface,
  kind: SubPointKind,
  above: ReadonlyVector,
  out: Vector,
): number {
  if (kind === 'nearest') return surface.nadir(above, out);
  surface.intercept(above, negateVector(above, inward), out);
  return distance(above, out);
}

export function locateSubObserver(
  scene: Scene,
  et: number,
  kind: SubPointKind,
  out: SurfacePoint,
): SurfacePoint {
  const { surface, viewpoint, rounds } = scene;
  scene.begin(et, true);
  let height = pointUnder(surface, kind, viewpoint, point);
  for (let round = 0; scene.retimeAt(height) && round < rounds; round++) {
    scene.move();
    scene.aberrate(point);
    height = pointUnder(surface, kind, viewpoint, point);
  }
  return scene.report(point, out);
}

export function locateSubSolar(
  scene: Scene,
  et: number,
  kind: SubPointKind,
  out: SurfacePoint,
): SurfacePoint {
  const { context, surface, line, frame, rounds } = scene;
  requireReception(line.correction, 'SPICE(NOTSUPPORTED)');
  scene.begin(et, true);
  stateQuery(context, SUN, frame.id, line.correction.name, line.target).position(line.epoch, sun);
  pointUnder(surface, kind, sun, point);
  const site = siteOn(context, scene, SUN);
  for (let round = 0; scene.retime(point) && round < rounds; round++) {
    scene.move();
    scene.aberrate(point);
    site.place(point);
    site.toSource.position(line.epoch, site.sourceSighting, true);
    pointUnder(surface, kind, addVectors(point, site.sourceSighting, sun), point);
  }
  if (rounds > 0) scene.move();
  scene.report(point, out);
  if (line.correction.stellar) {
    site.place(point);
    site.fromObserver.position(et, site.siteSighting, true);
    copyVector(site.siteSighting, out.fromObserver);
  }
  return out;
}

/** The point of the target that is under the observer. SPICE: `subpnt`. */
export function subObserverPoint(
  context: Context,
  view: SurfaceView,
  et: number,
  kind: SubPointKind = 'nearest',
  out: SurfacePoint = createSurfacePoint(),
): SurfacePoint {
  return locateSubObserver(sceneOf(context, view), et, checkSubPointKind(kind), out);
}

/** The point of the target that is under the Sun, as the observer sees it. SPICE: `subslr`. */
export function subSolarPoint(
  context: Context,
  view: SurfaceView,
  et: number,
  kind: SubPointKind = 'nearest',
  out: SurfacePoint = createSurfacePoint(),
): SurfacePoint {
  return locateSubSolar(sceneOf(context, view), et, checkSubPointKind(kind), out);
}
