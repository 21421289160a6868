// SPICELIB packs a plane in an array of 4 and an ellipse in one of 9.

import type { Ellipse, Plane } from '@fourspice/core';
import { storeNumbers } from '@fourspice/core/internal';
import { checkArray, readVector, writeVector } from './arrays';

const packedPlane = new Float64Array(4);
const packedEllipse = new Float64Array(9);

export function readPlane(value: unknown, name: string, out: Plane): Plane {
  readVector(value, name, packedPlane);
  storeNumbers(out.normal, packedPlane, 0, 3);
  out.constant = packedPlane[3];
  return out;
}

export function readEllipse(value: unknown, name: string, out: Ellipse): Ellipse {
  readVector(value, name, packedEllipse);
  storeNumbers(out.center, packedEllipse, 0, 3);
  storeNumbers(out.semiMajor, packedEllipse, 3, 3);
  storeNumbers(out.semiMinor, packedEllipse, 6, 3);
  return out;
}

export function checkPlane(value: unknown, name: string): void {
  checkArray(value, name, packedPlane.length);
}

export function checkEllipse(value: unknown, name: string): void {
  checkArray(value, name, packedEllipse.length);
}

export function writePlane(target: unknown, plane: Plane): void {
  packedPlane.set(plane.normal);
  packedPlane[3] = plane.constant;
  writeVector(target, packedPlane);
}

export function writeEllipse(target: unknown, ellipse: Ellipse): void {
  packedEllipse.set(ellipse.center);
  packedEllipse.set(ellipse.semiMajor, 3);
  packedEllipse.set(ellipse.semiMinor, 6);
  writeVector(target, packedEllipse);
}
