import type { Vector } from './types';

// Clenshaw's recurrence for three series at once. Its steps wait on each other, so three
// interleaved series take hardly longer than one. A record is `[midpoint, radius, ...series]`.

/** Evaluates the three series of `terms` coefficients from `record[first]` on into `out[at]` on. */
export function chebyshevVector(
  record: Float64Array,
  first: number,
  terms: number,
  t: number,
  out: Vector,
  at: number,
): void {
  const s = (t - record[0]) / record[1];
  const twiceS = 2 * s;
  let x = 0;
  let y = 0;
  let z = 0;
  let lastX = 0;
  let lastY = 0;
  let lastZ = 0;
  for (let k = first + terms - 1; k > first; k--) {
    const nextX = record[k] + (twiceS * x - lastX);
    const nextY = record[k + terms] + (twiceS * y - lastY);
    const nextZ = record[k + 2 * terms] + (twiceS * z - lastZ);
    lastX = x;
    lastY = y;
    lastZ = z;
    x = nextX;
    y = nextY;
    z = nextZ;
  }
  out[at] = record[first] + (s * x - lastX);
  out[at + 1] = record[first + terms] + (s * y - lastY);
  out[at + 2] = record[first + 2 * terms] + (s * z - lastZ);
}

/** Evaluates a record's first three series into `out[0..2]`, and their rates into `out[3..5]`. */
export function chebyshevVectorAndRate(
  record: Float64Array,
  terms: number,
  t: number,
  out: Vector,
): void {
  const radius = record[1];
  const s = (t - record[0]) / radius;
  const twiceS = 2 * s;
  let x = 0;
  let y = 0;
  let z = 0;
  let lastX = 0;
  let lastY = 0;
  let lastZ = 0;
  let dx = 0;
  let dy = 0;
  let dz = 0;
  let lastDx = 0;
  let lastDy = 0;
  let lastDz = 0;
  for (let k = terms + 1; k > 2; k--) {
    const nextDx = x * 2 + dx * twiceS - lastDx;
    const nextX = record[k] + (twiceS * x - lastX);
    lastDx = dx;
    dx = nextDx;
    lastX = x;
    x = nextX;
    const nextDy = y * 2 + dy * twiceS - lastDy;
    const nextY = record[k + terms] + (twiceS * y - lastY);
    lastDy = dy;
    dy = nextDy;
    lastY = y;
    y = nextY;
    const nextDz = z * 2 + dz * twiceS - lastDz;
    const nextZ = record[k + 2 * terms] + (twiceS * z - lastZ);
    lastDz = dz;
    dz = nextDz;
    lastZ = z;
    z = nextZ;
  }
  out[0] = record[2] + (s * x - lastX);
  out[1] = record[2 + terms] + (s * y - lastY);
  out[2] = record[2 + 2 * terms] + (s * z - lastZ);
  out[3] = (x + s * dx - lastDx) / radius;
  out[4] = (y + s * dy - lastDy) / radius;
  out[5] = (z + s * dz - lastDz) / radius;
}
