// Element (i, j) of a Jacobian is the derivative of output coordinate i by input coordinate j.

import { SpiceError } from '../errors/spice-error';
import {
  rectangularToAzEl,
  rectangularToCylindrical,
  rectangularToLatitudinal,
  rectangularToSpherical,
} from './coordinates';
import { invertOrthogonal, setMatrix } from './matrices';
import type { Matrix, Vector } from './types';
import { setVector } from './vectors';

const scratch = new Float64Array(3);

/** The point `(x, y, z)`, which must be off the Z axis, where longitude has no derivative. */
export function pointOffAxis(x: number, y: number, z: number, out: Vector): Vector {
  if (x === 0 && y === 0) {
    throw new SpiceError(
      'SPICE(POINTONZAXIS)',
      `The point (0, 0, ${z}) is on the Z axis, where the Jacobian is undefined.`,
    );
  }
  return setVector(x, y, z, out);
}

/** The derivative of `(x, y, z)` by `(radius, lon, lat)`. SPICE: `drdlat`. */
export function latitudinalToRectangularJacobian(
  radius: number,
  lon: number,
  lat: number,
  out: Matrix,
): Matrix {
  const cosLon = Math.cos(lon);
  const sinLon = Math.sin(lon);
  const cosLat = Math.cos(lat);
  const sinLat = Math.sin(lat);
  // prettier-ignore
  return setMatrix(
    cosLon * cosLat, -radius * sinLon * cosLat, -radius * cosLon * sinLat,
    sinLon * cosLat, radius * cosLon * cosLat, -radius * sinLon * sinLat,
    sinLat, 0, radius * cosLat,
    out,
  );
}

/** The derivative of `(x, y, z)` by `(radius, colat, lon)`. SPICE: `drdsph`. */
export function sphericalToRectangularJacobian(
  radius: number,
  colat: number,
  lon: number,
  out: Matrix,
): Matrix {
  const cosLon = Math.cos(lon);
  const sinLon = Math.sin(lon);
  const cosColat = Math.cos(colat);
  const sinColat = Math.sin(colat);
  // prettier-ignore
  return setMatrix(
    cosLon * sinColat, radius * cosLon * cosColat, -radius * sinLon * sinColat,
    sinLon * sinColat, radius * sinLon * cosColat, radius * cosLon * sinColat,
    cosColat, -radius * sinColat, 0,
    out,
  );
}

/** The derivative of `(x, y, z)` by `(r, lon, z)`, which is the same at any `z`. SPICE: `drdcyl`. */
export function cylindricalToRectangularJacobian(
  r: number,
  lon: number,
  _z: number,
  out: Matrix,
): Matrix {
  const cos = Math.cos(lon);
  const sin = Math.sin(lon);
  return setMatrix(cos, -sin * r, 0, sin, cos * r, 0, 0, 0, 1, out);
}

/** The derivative of `(x, y, z)` by `(range, az, el)`. SPICE: `drdazl`. */
export function azElToRectangularJacobian(
  range: number,
  az: number,
  el: number,
  counterclockwise: boolean,
  towardsPlusZ: boolean,
  out: Matrix,
): Matrix {
  if (range < 0) {
    throw new SpiceError('SPICE(VALUEOUTOFRANGE)', `The range is ${range}; it cannot be negative.`);
  }
  const azSense = counterclockwise ? 1 : -1;
  const elSense = towardsPlusZ ? 1 : -1;
  latitudinalToRectangularJacobian(range, azSense * az, elSense * el, out);
  for (let row = 0; row < 9; row += 3) {
    out[row + 1] *= azSense;
    out[row + 2] *= elSense;
  }
  return out;
}

/** The derivative of `(radius, lon, lat)` by `(x, y, z)`. SPICE: `dlatdr`. */
export function rectangularToLatitudinalJacobian(
  x: number,
  y: number,
  z: number,
  out: Matrix,
): Matrix {
  const at = rectangularToLatitudinal(pointOffAxis(x, y, z, scratch), scratch);
  return invertOrthogonal(latitudinalToRectangularJacobian(at[0], at[1], at[2], out), out);
}

/** The derivative of `(radius, colat, lon)` by `(x, y, z)`. SPICE: `dsphdr`. */
export function rectangularToSphericalJacobian(
  x: number,
  y: number,
  z: number,
  out: Matrix,
): Matrix {
  const at = rectangularToSpherical(pointOffAxis(x, y, z, scratch), scratch);
  return invertOrthogonal(sphericalToRectangularJacobian(at[0], at[1], at[2], out), out);
}

/** The derivative of `(r, lon, z)` by `(x, y, z)`. SPICE: `dcyldr`. */
export function rectangularToCylindricalJacobian(
  x: number,
  y: number,
  z: number,
  out: Matrix,
): Matrix {
  const at = rectangularToCylindrical(pointOffAxis(x, y, z, scratch), scratch);
  return invertOrthogonal(cylindricalToRectangularJacobian(at[0], at[1], z, out), out);
}

/** The derivative of `(range, az, el)` by `(x, y, z)`. SPICE: `dazldr`. */
export function rectangularToAzElJacobian(
  x: number,
  y: number,
  z: number,
  counterclockwise: boolean,
  towardsPlusZ: boolean,
  out: Matrix,
): Matrix {
  const point = pointOffAxis(x, y, z, scratch);
  const at = rectangularToAzEl(point, counterclockwise, towardsPlusZ, scratch);
  azElToRectangularJacobian(at[0], at[1], at[2], counterclockwise, towardsPlusZ, out);
  return invertOrthogonal(out, out);
}
