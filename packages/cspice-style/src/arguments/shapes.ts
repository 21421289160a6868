import type { Ellipse, Plane, ReadonlyVector } from '@fourspice/core';
import { hasRoom, writeVector } from '@fourspice/core/internal';
import type { OutputArray, SpiceEllipse, SpicePlane } from '../types';

/** Writes in place where the field has an array, so that `{}` also serves as an output. */
function field(target: OutputArray, source: ReadonlyVector): OutputArray {
  const written = hasRoom(target, 3) ? target : new Float64Array(3);
  writeVector(written, source);
  return written;
}

export function writePlane(target: SpicePlane, plane: Plane): void {
  target.normal = field(target.normal, plane.normal);
  target.constant = plane.constant;
}

export function writeEllipse(target: SpiceEllipse, ellipse: Ellipse): void {
  target.center = field(target.center, ellipse.center);
  target.semiMajor = field(target.semiMajor, ellipse.semiMajor);
  target.semiMinor = field(target.semiMinor, ellipse.semiMinor);
}
