import { LIGHT_TIME } from '../ephemeris/light-time';
import type { NameOrCode } from '../ephemeris/state-query';
import type { Context } from '../kernels/context';
import { HALF_PI } from '../math/constants';
import type { ReadonlyVector, Vector } from '../math/types';
import { copyVector, negateVector, separation } from '../math/vectors';
import { SUN } from './names';
import { sceneOf, type Scene, type SurfaceView } from './scene';
import { siteOn } from './surface-site';

/** How a point of a surface is lit and seen. Angles are in radians. */
export interface Illumination {
  /** Between the source and the observer. */
  phase: number;
  /** Between the normal and the source. */
  incidence: number;
  /** Between the normal and the observer. */
  emission: number;
  isVisible: boolean;
  isLit: boolean;
  /** When light leaves, or reaches, the point. */
  epoch: number;
  /** From the observer to where the point appears, in the body-fixed frame, in km. */
  readonly fromObserver: Vector;
}

/** A blank illumination to pass as `out`. */
export function createIllumination(): Illumination {
  return {
    phase: NaN,
    incidence: NaN,
    emission: NaN,
    isVisible: false,
    isLit: false,
    epoch: NaN,
    fromObserver: new Float64Array(3),
  };
}

const normal = new Float64Array(3);
const toObserver = new Float64Array(3);

/** Writes the angles at `point`, given the way to the source and `out.fromObserver`. */
export function measureAngles(
  { surface }: Scene,
  point: ReadonlyVector,
  toSource: ReadonlyVector,
  out: Illumination,
): Illumination {
  surface.normal(point, normal);
  negateVector(out.fromObserver, toObserver);
  out.phase = separation(toSource, toObserver);
  out.incidence = separation(normal, toSource);
  out.emission = separation(normal, toObserver);
  out.isVisible = out.emission <= HALF_PI;
  out.isLit = out.incidence <= HALF_PI;
  return out;
}

export function illuminate(
  scene: Scene,
  et: number,
  point: ReadonlyVector,
  source: NameOrCode,
  out: Illumination,
): Illumination {
  const site = siteOn(scene.context, scene, source);
  site.place(point);
  site.fromObserver.position(et, site.siteSighting, true);
  out.epoch = et + scene.line.correction.sign * site.siteSighting[LIGHT_TIME];
  site.toSource.position(out.epoch, site.sourceSighting, true);
  copyVector(site.siteSighting, out.fromObserver);
  return measureAngles(scene, point, site.sourceSighting, out);
}

/** How a point of the target is lit by `source` and seen. SPICE: `illumf`, `illumg`, `ilumin`. */
export function illuminationAt(
  context: Context,
  view: SurfaceView,
  et: number,
  point: ReadonlyVector,
  source: NameOrCode = SUN,
  out: Illumination = createIllumination(),
): Illumination {
  return illuminate(sceneOf(context, view), et, point, source, out);
}
