import { clamp } from '../math/scalars';
import type { ReadonlyVector, Vector } from '../math/types';
import {
  combineVectors,
  copyVector,
  cross,
  distance,
  dot,
  subtractVectors,
  unitAndNorm,
} from '../math/vectors';

const edge = new Float64Array(3);
const offset = new Float64Array(3);
const normal = new Float64Array(3);
const near = new Float64Array(3);

/** The outward normal of a counterclockwise plate, twice as long as its area. SPICE: `pltnrm`. */
export function plateNormal(
  a: ReadonlyVector,
  b: ReadonlyVector,
  c: ReadonlyVector,
  out: Vector,
): Vector {
  return cross(subtractVectors(b, a, edge), subtractVectors(c, b, offset), out);
}

/** A plate's three vertices, moved `1 + fraction` times as far from its centroid. SPICE: `pltexp`. */
export function expandPlate(vertices: ReadonlyVector, fraction: number, out: Vector): Vector {
  for (let axis = 0; axis < 3; axis++) {
    const centroid = (vertices[axis] + vertices[axis + 3] + vertices[axis + 6]) / 3;
    for (let i = axis; i < 9; i += 3) out[i] = centroid + (1 + fraction) * (vertices[i] - centroid);
  }
  return out;
}

function isInsideEdge(point: ReadonlyVector, from: ReadonlyVector, to: ReadonlyVector): boolean {
  const inward = cross(normal, subtractVectors(to, from, edge), edge);
  return dot(subtractVectors(point, from, offset), inward) >= 0;
}

/** Sets `near` to an edge's nearest point if that beats `best`, and returns the lesser distance. */
function tryEdge(
  point: ReadonlyVector,
  from: ReadonlyVector,
  to: ReadonlyVector,
  best: number,
): number {
  const length = unitAndNorm(subtractVectors(to, from, edge), edge);
  const along = clamp(dot(subtractVectors(point, from, offset), edge), 0, length);
  const candidate = along === length ? to : combineVectors(1, from, along, edge, offset);
  const gap = distance(point, candidate);
  if (gap >= best) return best;
  copyVector(candidate, near);
  return gap;
}

/**
 * Writes the point of a triangular plate that is nearest to `point`, and returns how near. The plate
 * may be a segment or a point. SPICE: `pltnp`.
 */
export function nearestPointOnPlate(
  point: ReadonlyVector,
  a: ReadonlyVector,
  b: ReadonlyVector,
  c: ReadonlyVector,
  out: Vector,
): number {
  const hasArea = unitAndNorm(plateNormal(a, b, c, normal), normal) > 0;
  if (
    hasArea &&
    isInsideEdge(point, a, b) &&
    isInsideEdge(point, b, c) &&
    isInsideEdge(point, c, a)
  ) {
    const height = dot(subtractVectors(point, a, offset), normal);
    combineVectors(1, point, -height, normal, out);
    return Math.abs(height);
  }
  const gap = tryEdge(point, c, a, tryEdge(point, b, c, tryEdge(point, a, b, Infinity)));
  copyVector(near, out);
  return gap;
}
