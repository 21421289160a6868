// A plate model is flat `vertices`, three coordinates each, and flat `plates`, three vertex numbers
// each. Vertex numbers start at 1, as they do in DSK and OBJ files.

import { SpiceError } from '../errors/spice-error';
import { magnitude } from '../math/magnitude';
import type { ReadonlyVector } from '../math/types';

function requireVertexNumbers(
  plates: ReadonlyVector,
  plateCount: number,
  vertexCount: number,
): void {
  for (let i = 0; i < 3 * plateCount; i++) {
    if (plates[i] >= 1 && plates[i] <= vertexCount) continue;
    throw new SpiceError(
      'SPICE(INDEXOUTOFRANGE)',
      `Plate number ${Math.floor(i / 3) + 1} names vertex ${plates[i]}, but the vertices are numbered from 1 to ${vertexCount}.`,
    );
  }
}

function tooFewVertices(count: number, least: number): SpiceError {
  return new SpiceError(
    'SPICE(TOOFEWVERTICES)',
    `The model has ${count} vertices; it needs at least ${least}.`,
  );
}

/** The volume inside a closed model whose plates run counterclockwise from outside. SPICE: `pltvol`. */
export function plateModelVolume(
  vertices: ReadonlyVector,
  plates: ReadonlyVector,
  vertexCount = vertices.length / 3,
  plateCount = plates.length / 3,
): number {
  if (vertexCount < 4) throw tooFewVertices(vertexCount, 4);
  if (plateCount < 4) {
    throw new SpiceError(
      'SPICE(TOOFEWPLATES)',
      `The model has ${plateCount} plates; it needs at least 4 to enclose a volume.`,
    );
  }
  requireVertexNumbers(plates, plateCount, vertexCount);
  const v = vertices;
  let volume = 0;
  for (let i = 0; i < 3 * plateCount; i += 3) {
    const a = 3 * plates[i] - 3;
    const b = 3 * plates[i + 1] - 3;
    const c = 3 * plates[i + 2] - 3;
    // Each plate and the origin make a tetrahedron, whose signed volume is a sixth of this.
    const tripleProduct =
      v[a] * (v[b + 1] * v[c + 2] - v[c + 1] * v[b + 2]) -
      v[b] * (v[a + 1] * v[c + 2] - v[c + 1] * v[a + 2]) +
      v[c] * (v[a + 1] * v[b + 2] - v[b + 1] * v[a + 2]);
    volume += tripleProduct / 6;
  }
  return volume;
}

/** The total area of a model's plates. SPICE: `pltar`. */
export function plateModelArea(
  vertices: ReadonlyVector,
  plates: ReadonlyVector,
  vertexCount = vertices.length / 3,
  plateCount = plates.length / 3,
): number {
  if (plateCount < 0) {
    throw new SpiceError(
      'SPICE(BADPLATECOUNT)',
      `The number of plates is ${plateCount}; it cannot be negative.`,
    );
  }
  if (plateCount > 0 && vertexCount < 3) throw tooFewVertices(vertexCount, 3);
  requireVertexNumbers(plates, plateCount, vertexCount);
  const v = vertices;
  let area = 0;
  for (let i = 0; i < 3 * plateCount; i += 3) {
    const a = 3 * plates[i] - 3;
    const b = 3 * plates[i + 1] - 3;
    const c = 3 * plates[i + 2] - 3;
    const ux = v[b] - v[a];
    const uy = v[b + 1] - v[a + 1];
    const uz = v[b + 2] - v[a + 2];
    const wx = v[c] - v[b];
    const wy = v[c + 1] - v[b + 1];
    const wz = v[c + 2] - v[b + 2];
    area += 0.5 * magnitude(uy * wz - uz * wy, uz * wx - ux * wz, ux * wy - uy * wx);
  }
  return area;
}
