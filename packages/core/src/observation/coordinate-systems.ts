import { describeBody } from '../bodies/body-names';
import { resolveBody, type NameOrCode } from '../ephemeris/state-query';
import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import * as coordinates from '../math/coordinates';
import * as jacobians from '../math/jacobians';
import * as geodetic from '../geometry/geodetic';
import { identityMatrix } from '../math/matrices';
import { multiplyMatrixVector } from '../math/matrix-vector';
import type { Matrix, ReadonlyVector, Vector } from '../math/types';
import { joinState, velocityOf } from '../math/vector-rates';
import { copyVector, setVector } from '../math/vectors';
import { chooseKeyword } from './names';
import * as planetographic from './planetographic';
import { recentlyResolved } from './recent';
import { ellipsoidOf } from './surface';

/** The last two depend on a body's shape. */
export type CoordinateSystem =
  'rectangular' | 'latitudinal' | 'spherical' | 'cylindrical' | 'geodetic' | 'planetographic';

/** The ways between a system and rectangular coordinates, and their derivatives. */
interface Chart {
  from(point: ReadonlyVector, out: Vector): Vector;
  to(p: number, q: number, r: number, out: Vector): Vector;
  fromJacobian(x: number, y: number, z: number, out: Matrix): Matrix;
  toJacobian(p: number, q: number, r: number, out: Matrix): Matrix;
  /** Which coordinate changes along the Z axis. */
  readonly axial: number;
}

/** The equatorial radius and the flattening. */
function spheroidOf(context: Context, body: NameOrCode): [number, number] {
  const code = resolveBody(context, body, 'body');
  const { a, b, c } = ellipsoidOf(context, code);
  if (a === b) return [a, (a - c) / a];
  throw new SpiceError(
    'SPICE(NOTSUPPORTED)',
    `${describeBody(context, code)} has two equatorial radii, ${a} and ${b} km, ` +
      'so it has no geodetic or planetographic coordinates.',
  );
}

const CHARTS: Record<CoordinateSystem, (context: Context, body: NameOrCode) => Chart> = {
  rectangular: () => ({
    from: copyVector,
    to: setVector,
    fromJacobian: (_x, _y, _z, out) => identityMatrix(out),
    toJacobian: (_x, _y, _z, out) => identityMatrix(out),
    axial: 2,
  }),
  latitudinal: () => ({
    from: coordinates.rectangularToLatitudinal,
    to: coordinates.latitudinalToRectangular,
    fromJacobian: jacobians.rectangularToLatitudinalJacobian,
    toJacobian: jacobians.latitudinalToRectangularJacobian,
    axial: 0,
  }),
  spherical: () => ({
    from: coordinates.rectangularToSpherical,
    to: coordinates.sphericalToRectangular,
    fromJacobian: jacobians.rectangularToSphericalJacobian,
    toJacobian: jacobians.sphericalToRectangularJacobian,
    axial: 0,
  }),
  cylindrical: () => ({
    from: coordinates.rectangularToCylindrical,
    to: coordinates.cylindricalToRectangular,
    fromJacobian: jacobians.rectangularToCylindricalJacobian,
    toJacobian: jacobians.cylindricalToRectangularJacobian,
    axial: 2,
  }),
  geodetic: (context, body) => {
    const [a, f] = spheroidOf(context, body);
    return {
      from: (point, out) => geodetic.rectangularToGeodetic(point, a, f, out),
      to: (p, q, r, out) => geodetic.geodeticToRectangular(p, q, r, a, f, out),
      fromJacobian: (x, y, z, out) => geodetic.rectangularToGeodeticJacobian(x, y, z, a, f, out),
      toJacobian: (p, q, r, out) => geodetic.geodeticToRectangularJacobian(p, q, r, a, f, out),
      axial: 2,
    };
  },
  planetographic: (context, body) => {
    const [a, f] = spheroidOf(context, body);
    return {
      from: (point, out) =>
        planetographic.rectangularToPlanetographic(context, body, point, a, f, out),
      to: (p, q, r, out) =>
        planetographic.planetographicToRectangular(context, body, p, q, r, a, f, out),
      fromJacobian: (x, y, z, out) =>
        planetographic.rectangularToPlanetographicJacobian(context, body, x, y, z, a, f, out),
      toJacobian: (p, q, r, out) =>
        planetographic.planetographicToRectangularJacobian(context, body, p, q, r, a, f, out),
      axial: 2,
    };
  },
};

const chartOf = recentlyResolved((context: Context, system: CoordinateSystem, body: NameOrCode) => {
  const systems = Object.keys(CHARTS) as CoordinateSystem[];
  const chosen = chooseKeyword(system, systems, 'a coordinate system', 'SPICE(COORDSYSNOTREC)');
  return CHARTS[chosen](context, body);
});

const position = new Float64Array(3);
const velocity = new Float64Array(3);
const jacobian = new Float64Array(9);

/** A rectangular position in another system. */
export function convertPosition(
  context: Context,
  point: ReadonlyVector,
  to: CoordinateSystem,
  body: NameOrCode,
  out: Vector,
): Vector {
  return chartOf(context, to, body).from(point, out);
}

/**
 * A state in another coordinate system. Only geodetic and planetographic coordinates use `body`.
 * SPICE: `xfmsta`.
 */
export function convertState(
  context: Context,
  state: ReadonlyVector,
  from: CoordinateSystem,
  to: CoordinateSystem,
  body: NameOrCode,
  out: Vector,
): Vector {
  const source = chartOf(context, from, body);
  const target = chartOf(context, to, body);
  velocityOf(state, velocity);
  if (String(from).trim().toLowerCase() === String(to).trim().toLowerCase()) {
    return joinState(state, velocity, out);
  }
  source.to(state[0], state[1], state[2], position);
  multiplyMatrixVector(
    source.toJacobian(state[0], state[1], state[2], jacobian),
    velocity,
    velocity,
  );
  if (position[0] !== 0 || position[1] !== 0 || target.from === copyVector) {
    target.fromJacobian(position[0], position[1], position[2], jacobian);
    multiplyMatrixVector(jacobian, velocity, velocity);
  } else {
    moveAlongAxis(target);
  }
  if (!velocity.every(Number.isFinite)) {
    throw new SpiceError('SPICE(NUMERICOVERFLOW)', 'the converted velocity is too large to hold.');
  }
  return joinState(target.from(position, position), velocity, out);
}

/** On the Z axis there is no Jacobian, and SPICE gives the rate of Z as that of the height. */
function moveAlongAxis({ axial }: Chart): void {
  if (velocity[0] !== 0 || velocity[1] !== 0) {
    throw new SpiceError(
      'SPICE(INVALIDSTATE)',
      'the position is on the Z axis and the velocity leaves it, so the longitude has no rate.',
    );
  }
  const rate = velocity[2];
  velocity.fill(0)[axial] = rate;
}
