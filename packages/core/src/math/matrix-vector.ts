import type { ReadonlyMatrix, ReadonlyVector, Vector } from './types';

/** `m v`. SPICE: `mxv`. */
export function multiplyMatrixVector(m: ReadonlyMatrix, v: ReadonlyVector, out: Vector): Vector {
  const x = v[0];
  const y = v[1];
  const z = v[2];
  const first = m[0] * x + m[1] * y + m[2] * z;
  const second = m[3] * x + m[4] * y + m[5] * z;
  out[2] = m[6] * x + m[7] * y + m[8] * z;
  out[0] = first;
  out[1] = second;
  return out;
}

/** `mᵀ v`, which undoes the rotation `m`. SPICE: `mtxv`. */
export function multiplyTransposeVector(m: ReadonlyMatrix, v: ReadonlyVector, out: Vector): Vector {
  const x = v[0];
  const y = v[1];
  const z = v[2];
  const first = m[0] * x + m[3] * y + m[6] * z;
  const second = m[1] * x + m[4] * y + m[7] * z;
  out[2] = m[2] * x + m[5] * y + m[8] * z;
  out[0] = first;
  out[1] = second;
  return out;
}

/** `uᵀ m v`. SPICE: `vtmv`. */
export function bilinearForm(u: ReadonlyVector, m: ReadonlyMatrix, v: ReadonlyVector): number {
  let sum = 0;
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) sum += u[i] * m[3 * i + j] * v[j];
  }
  return sum;
}
