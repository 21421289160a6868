import { resolveBody } from '../../ephemeris/state-query';
import type { Context } from '../../kernels/context';
import type { ReadonlyVector } from '../../math/types';
import { setVector } from '../../math/vectors';
import { requireCenteredFrame } from '../../observation/names';
import { surfaceNormalAt, surfacePointAt } from '../../observation/surface-geometry';
import { requireEllipsoid } from './methods';

function surfaceBody(context: Context, method: string, target: string, frame: string): number {
  const body = resolveBody(context, target, 'target');
  requireCenteredFrame(context, frame, body);
  requireEllipsoid(context, method);
  return body;
}

/** SPICE: `latsrf`. */
export function surfacePointList(
  context: Context,
  method: string,
  target: string,
  frame: string,
  places: ReadonlyVector,
): Float64Array {
  const body = surfaceBody(context, method, target, frame);
  const points = new Float64Array(1.5 * places.length);
  const point = new Float64Array(3);
  for (let i = 0; 2 * i < places.length; i++) {
    points.set(surfacePointAt(context, body, places[2 * i], places[2 * i + 1], point), 3 * i);
  }
  return points;
}

/** SPICE: `srfnrm`. */
export function surfaceNormalList(
  context: Context,
  method: string,
  target: string,
  frame: string,
  points: ReadonlyVector,
): Float64Array {
  const body = surfaceBody(context, method, target, frame);
  const normals = new Float64Array(points.length);
  const point = new Float64Array(3);
  for (let i = 0; i < points.length; i += 3) {
    setVector(points[i], points[i + 1], points[i + 2], point);
    normals.set(surfaceNormalAt(context, body, point, point), i);
  }
  return normals;
}
