// Quaternions are in SPICE's style: the scalar first, then sin(θ/2) times the axis.

import { setMatrix, trace } from './matrices';
import { requireRotation } from './rotations';
import { unitVectorN } from './general-vectors';
import type { Matrix, ReadonlyMatrix, ReadonlyVector, Vector } from './types';
import { setUnitVector, setVector } from './vectors';

const scratch = new Float64Array(4);

function setQuaternion(w: number, x: number, y: number, z: number, out: Vector): Vector {
  out[3] = z;
  return setVector(w, x, y, out);
}

/** The rotation for a quaternion of any length; the identity where it is zero. SPICE: `q2m`. */
export function quaternionToMatrix(q: ReadonlyVector, out: Matrix): Matrix {
  const w = q[0];
  const x = q[1];
  const y = q[2];
  const z = q[3];
  const square = w * w + x * x + y * y + z * z;
  const scale = square === 0 ? 0 : 2 / square;
  const wx = w * x * scale;
  const wy = w * y * scale;
  const wz = w * z * scale;
  const xx = x * x * scale;
  const yy = y * y * scale;
  const zz = z * z * scale;
  const xy = x * y * scale;
  const xz = x * z * scale;
  const yz = y * z * scale;
  // prettier-ignore
  return setMatrix(
    1 - (yy + zz), xy - wz, xz + wy,
    xy + wz, 1 - (xx + zz), yz - wx,
    xz - wy, yz + wx, 1 - (xx + yy),
    out,
  );
}

/** The unit quaternion of a rotation, with a scalar part that is not negative. SPICE: `m2q`. */
export function matrixToQuaternion(m: ReadonlyMatrix, out: Vector): Vector {
  requireRotation(m);
  // Each name stands for four times that product of components. A row of the table of products is
  // a multiple of the quaternion, and one of the four rows is a large multiple (Shepperd, 1978).
  const sum = trace(m);
  const ww = 1 + sum;
  const xx = 1 - sum + 2 * m[0];
  const yy = 1 - sum + 2 * m[4];
  const zz = 1 - sum + 2 * m[8];
  const wx = m[7] - m[5];
  const wy = m[2] - m[6];
  const wz = m[3] - m[1];
  const xy = m[1] + m[3];
  const xz = m[2] + m[6];
  const yz = m[5] + m[7];
  if (ww >= 1) setQuaternion(ww, wx, wy, wz, out);
  else if (xx >= 1) setQuaternion(wx, xx, xy, xz, out);
  else if (yy >= 1) setQuaternion(wy, xy, yy, yz, out);
  else setQuaternion(wz, xz, yz, zz, out);
  if (out[0] <= 0) setQuaternion(-out[0], -out[1], -out[2], -out[3], out);
  return unitVectorN(out, 4, out);
}

/** The product `a b`, whose matrix is that of `a` times that of `b`. SPICE: `qxq`. */
export function multiplyQuaternions(a: ReadonlyVector, b: ReadonlyVector, out: Vector): Vector {
  return setQuaternion(
    a[0] * b[0] - (a[1] * b[1] + a[2] * b[2] + a[3] * b[3]),
    a[0] * b[1] + b[0] * a[1] + (a[2] * b[3] - a[3] * b[2]),
    a[0] * b[2] + b[0] * a[2] + (a[3] * b[1] - a[1] * b[3]),
    a[0] * b[3] + b[0] * a[3] + (a[1] * b[2] - a[2] * b[1]),
    out,
  );
}

/** The angular velocity that a quaternion and its derivative imply. SPICE: `qdq2av`. */
export function quaternionAngularVelocity(
  q: ReadonlyVector,
  rate: ReadonlyVector,
  out: Vector,
): Vector {
  const unit = unitVectorN(q, 4, scratch);
  const conjugate = setQuaternion(unit[0], -unit[1], -unit[2], -unit[3], scratch);
  const product = multiplyQuaternions(conjugate, rate, scratch);
  return setVector(-2 * product[1], -2 * product[2], -2 * product[3], out);
}

/**
 * Writes the unit axis about which `m` turns vectors, and returns the angle, from 0 to π.
 * The axis of the identity is +Z. SPICE: `raxisa`.
 */
export function matrixToAxisAngle(m: ReadonlyMatrix, axis: Vector): number {
  const q = matrixToQuaternion(m, scratch);
  const sine = setUnitVector(q[1], q[2], q[3], axis);
  if (sine === 0) axis[2] = 1;
  return 2 * Math.atan2(sine, q[0]);
}
