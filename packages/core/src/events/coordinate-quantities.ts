import { describeEpoch } from '../calendar/date-text';
import type { NameOrCode } from '../ephemeris/state-query';
import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { PI } from '../math/constants';
import { positiveAngle } from '../math/coordinates';
import { copyVector } from '../math/vectors';
import { convertPosition, convertState } from '../observation/coordinate-systems';
import type { CoordinateSystem } from '../observation/coordinate-systems';
import { locateIntercept } from '../observation/intercept';
import type { Sight } from '../observation/line-of-sight';
import { chooseKeyword } from '../observation/names';
import type { Ray } from '../observation/ray';
import { createSurfacePoint, sceneOf } from '../observation/scene';
import type { SurfacePoint, SurfaceView } from '../observation/scene';
import { checkSubPointKind, locateSubObserver, type SubPointKind } from '../observation/sub-points';
import { interceptState, subObserverState } from '../observation/surface-motion';
import { sightQuery } from './quantities';
import type { Quantity } from './relations';

/** One coordinate of one system. */
export type Coordinate =
  | readonly ['rectangular', 'x' | 'y' | 'z']
  | readonly ['latitudinal', 'radius' | 'longitude' | 'latitude']
  | readonly ['ra/dec', 'range' | 'right ascension' | 'declination']
  | readonly ['spherical', 'radius' | 'colatitude' | 'longitude']
  | readonly ['cylindrical', 'radius' | 'longitude' | 'z']
  | readonly ['geodetic' | 'planetographic', 'longitude' | 'latitude' | 'altitude'];

/** Each system's coordinates in order, and the least value of its longitude. */
const SYSTEMS: Record<Coordinate[0], { names: readonly string[]; wrapsAt: number }> = {
  rectangular: { names: ['x', 'y', 'z'], wrapsAt: NaN },
  latitudinal: { names: ['radius', 'longitude', 'latitude'], wrapsAt: -PI },
  'ra/dec': { names: ['range', 'right ascension', 'declination'], wrapsAt: 0 },
  spherical: { names: ['radius', 'colatitude', 'longitude'], wrapsAt: -PI },
  cylindrical: { names: ['radius', 'longitude', 'z'], wrapsAt: 0 },
  geodetic: { names: ['longitude', 'latitude', 'altitude'], wrapsAt: -PI },
  planetographic: { names: ['longitude', 'latitude', 'altitude'], wrapsAt: 0 },
};

/** A moving vector, in a frame that is centred on `center`. */
interface Track {
  readonly center: NameOrCode;
  position(et: number, out: Float64Array): void;
  state(et: number, out: Float64Array): void;
}

function coordinateOf(context: Context, track: Track, coordinate: Coordinate): Quantity {
  const systems = Object.keys(SYSTEMS) as Coordinate[0][];
  const named = chooseKeyword(coordinate[0], systems, 'a coordinate system', 'SPICE(NOTSUPPORTED)');
  const { names, wrapsAt } = SYSTEMS[named];
  const name = chooseKeyword(coordinate[1], names, `a ${named} coordinate`, 'SPICE(NOTSUPPORTED)');
  const index = names.indexOf(name);
  const system: CoordinateSystem = named === 'ra/dec' ? 'latitudinal' : named;
  const state = new Float64Array(6);
  return {
    wrapsAt: name === 'longitude' || name === 'right ascension' ? wrapsAt : undefined,
    value(et) {
      track.position(et, state);
      const value = convertPosition(context, state, system, track.center, state)[index];
      return name === 'right ascension' ? positiveAngle(value) : value;
    },
    rate(et) {
      track.state(et, state);
      // On the Z axis the angles have no rates, and motion across it changes no distance at first.
      if (system !== 'rectangular' && state[0] === 0 && state[1] === 0) state.fill(0, 3, 5);
      return convertState(context, state, 'rectangular', system, track.center, state)[index + 3];
    },
  };
}

/** A coordinate of a target's position. Geodetic ones are of the frame's centre. SPICE: `gfposc`. */
export function positionQuantity(
  context: Context,
  sight: Sight & { readonly frame: NameOrCode },
  coordinate: Coordinate,
): Quantity {
  const query = sightQuery(context, sight, sight.frame);
  const track: Track = {
    center: query.frame.center,
    position: (et, out) => query.position(et, out),
    state: (et, out) => query.state(et, out),
  };
  return coordinateOf(context, track, coordinate);
}

/** A coordinate of the point under the observer. SPICE: `gfsubc`. */
export function subObserverQuantity(
  context: Context,
  view: SurfaceView,
  coordinate: Coordinate,
  kind: SubPointKind = 'nearest',
): Quantity {
  const checked = checkSubPointKind(kind);
  const found = createSurfacePoint();
  const locate = (et: number): SurfacePoint =>
    locateSubObserver(sceneOf(context, view), et, checked, found);
  const track: Track = {
    center: sceneOf(context, view).line.target,
    position: (et, out) => copyVector(locate(et).point, out),
    state: (et, out) => subObserverState(sceneOf(context, view), et, checked, locate(et), out),
  };
  return coordinateOf(context, track, coordinate);
}

/** A coordinate of the point where a ray meets the target, while it does. SPICE: `gfsntc`. */
export function interceptQuantity(
  context: Context,
  view: SurfaceView,
  ray: Ray,
  coordinate: Coordinate,
): Quantity {
  const found = createSurfacePoint();
  const cast = (et: number): SurfacePoint | undefined =>
    locateIntercept(sceneOf(context, view), et, ray.frame, ray.direction, found);
  const locate = (et: number): SurfacePoint => {
    if (cast(et)) return found;
    throw new SpiceError(
      'SPICE(NOTCOMPUTABLE)',
      `the ray misses the target at ${describeEpoch(et)}, between steps at which it hits. Shorten the step.`,
    );
  };
  const track: Track = {
    center: sceneOf(context, view).line.target,
    position: (et, out) => copyVector(locate(et).point, out),
    state: (et, out) => interceptState(sceneOf(context, view), et, ray, locate(et), out),
  };
  return { ...coordinateOf(context, track, coordinate), isDefined: (et) => cast(et) !== undefined };
}
