import type { ReadonlyVector, Vector } from '../math/types';
import {
  addVectors,
  copyVector,
  distance,
  isZeroVector,
  project,
  subtractVectors,
} from '../math/vectors';
import { zeroVector } from './ellipsoid';

const near = new Float64Array(3);

/** Writes the point of a line that is nearest to `point`, and returns how near. SPICE: `nplnpt`. */
export function nearestPointOnLine(
  linePoint: ReadonlyVector,
  direction: ReadonlyVector,
  point: ReadonlyVector,
  out: Vector,
): number {
  if (isZeroVector(direction)) throw zeroVector("line's direction");
  project(subtractVectors(point, linePoint, near), direction, near);
  const gap = distance(addVectors(linePoint, near, near), point);
  copyVector(near, out);
  return gap;
}
