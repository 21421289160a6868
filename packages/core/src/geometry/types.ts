import type { Vector } from '../math/types';

/** The points whose dot product with the unit vector `normal` is `constant`. */
export interface Plane {
  readonly normal: Vector;
  constant: number;
}

/** The points `center + cos(t) semiMajor + sin(t) semiMinor`. */
export interface Ellipse {
  readonly center: Vector;
  readonly semiMajor: Vector;
  readonly semiMinor: Vector;
}

/** A zeroed plane to pass as `out`. */
export function createPlane(): Plane {
  return { normal: new Float64Array(3), constant: 0 };
}

/** A zeroed ellipse to pass as `out`. */
export function createEllipse(): Ellipse {
  return {
    center: new Float64Array(3),
    semiMajor: new Float64Array(3),
    semiMinor: new Float64Array(3),
  };
}
