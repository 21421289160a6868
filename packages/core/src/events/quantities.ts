import { LIGHT_TIME, LIGHT_TIME_RATE } from '../ephemeris/light-time';
import { stateQuery, type NameOrCode, type StateQuery } from '../ephemeris/state-query';
import { J2000 } from '../frames/frame';
import type { Context } from '../kernels/context';
import type { ReadonlyVector } from '../math/types';
import { normRate, separationRate, unitState } from '../math/vector-rates';
import { norm } from '../math/vectors';
import {
  angularSeparation,
  angularSeparationRate,
  phaseAngle,
  phaseAngleRate,
} from '../observation/angles';
import type { PhaseView, SeparationView } from '../observation/angles';
import { createIllumination, illuminate } from '../observation/illumination';
import type { Sight } from '../observation/line-of-sight';
import { chooseKeyword, requireDistinct, SUN } from '../observation/names';
import { requireReception, sceneOf, type SurfaceView } from '../observation/scene';
import { siteOn } from '../observation/surface-site';
import type { Quantity } from './relations';

/** One of the angles at a point of a surface. */
export interface IlluminationAngle extends SurfaceView {
  readonly angle: 'phase' | 'incidence' | 'emission';
  /** In the body-fixed frame, in km. */
  readonly point: ReadonlyVector;
  /** The Sun by default. */
  readonly source?: NameOrCode;
}

const ANGLES = ['phase', 'incidence', 'emission'] as const;

/** Half the span, in seconds, over which a velocity is differenced. */
const ACCELERATION_STEP = 1;

export function sightQuery(context: Context, sight: Sight, frame: NameOrCode): StateQuery {
  const query = stateQuery(
    context,
    sight.target,
    frame,
    sight.correction ?? 'NONE',
    sight.observer,
  );
  requireDistinct(context, query.target, query.observer);
  return query;
}

/** The distance from an observer to a target, in km. SPICE: `gfdist`. */
export function distanceQuantity(context: Context, sight: Sight): Quantity {
  const query = sightQuery(context, sight, J2000);
  const state = new Float64Array(6);
  return {
    value(et) {
      query.position(et, state);
      return norm(state);
    },
    rate(et) {
      query.state(et, state);
      return normRate(state);
    },
  };
}

/** How fast a target recedes from an observer, in km/s. SPICE: `gfrr`. */
export function rangeRateQuantity(context: Context, sight: Sight): Quantity {
  const query = sightQuery(context, sight, J2000);
  const [state, before, after, direction] = Array.from({ length: 4 }, () => new Float64Array(6));
  return {
    value(et) {
      query.state(et, state);
      return normRate(state);
    },
    rate(et) {
      query.state(et - ACCELERATION_STEP, before);
      query.state(et + ACCELERATION_STEP, after);
      query.state(et, state);
      unitState(state, direction);
      let rate = 0;
      for (let k = 3; k < 6; k++) {
        const acceleration = (after[k] - before[k]) / (2 * ACCELERATION_STEP);
        rate += acceleration * direction[k - 3] + state[k] * direction[k];
      }
      // Rounding makes this change sign many times, over seconds, about each turn. Given the sign
      // alone, a search bisects, and so comes to the same change as CSPICE does.
      return Math.sign(rate);
    },
  };
}

/** What `phaseAngle` gives. SPICE: `gfpa`. */
export function phaseAngleQuantity(context: Context, view: PhaseView): Quantity {
  return {
    value: (et) => phaseAngle(context, view, et),
    rate: (et) => phaseAngleRate(context, view, et),
  };
}

/** What `angularSeparation` gives. SPICE: `gfsep`. */
export function separationQuantity(context: Context, view: SeparationView): Quantity {
  return {
    value: (et) => angularSeparation(context, view, et),
    rate: (et) => angularSeparationRate(context, view, et),
  };
}

/** One of the angles that `illuminationAt` gives. SPICE: `gfilum`. */
export function illuminationQuantity(context: Context, view: IlluminationAngle): Quantity {
  const { point, source = SUN } = view;
  const angle = chooseKeyword(view.angle, ANGLES, 'an illumination angle', 'SPICE(NOTSUPPORTED)');
  requireReception(sceneOf(context, view).line.correction, 'SPICE(NOTSUPPORTED)');
  sightQuery(context, { target: view.target, observer: source }, J2000);
  const illumination = createIllumination();
  const normal = new Float64Array(6);
  return {
    value: (et) => illuminate(sceneOf(context, view), et, point, source, illumination)[angle],
    rate(et) {
      const scene = sceneOf(context, view);
      const site = siteOn(context, scene, source);
      const { siteSighting, sourceSighting } = site;
      const { sign } = scene.line.correction;
      site.place(point);
      site.fromObserver.state(et, siteSighting);
      scene.surface.normal(point, normal);
      // The sighting points away from the observer, so its angles are the supplements.
      if (angle === 'emission') return -separationRate(normal, siteSighting);
      site.toSource.state(et + sign * siteSighting[LIGHT_TIME], sourceSighting);
      for (let k = 3; k < 6; k++) sourceSighting[k] *= 1 + sign * siteSighting[LIGHT_TIME_RATE];
      if (angle === 'incidence') return separationRate(normal, sourceSighting);
      return -separationRate(siteSighting, sourceSighting);
    },
  };
}
