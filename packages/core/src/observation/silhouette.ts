import { SpiceError } from '../errors/spice-error';
import { createEllipse } from '../geometry/types';
import { TWO_PI } from '../math/constants';
import { multiplyMatrixVector, multiplyTransposeVector } from '../math/matrix-vector';
import { refineRoot } from '../math/roots';
import type { ReadonlyMatrix, ReadonlyVector, Vector } from '../math/types';
import {
  combineThreeVectors,
  combineVectors,
  dot,
  negateVector,
  separation,
  subtractVectors,
  unitAndNorm,
} from '../math/vectors';
import type { Scene } from './scene';
import { inSemiAxes } from './surface';

/** An ellipse's angle from a direction has at most two minima and two maxima; these part them. */
const SAMPLES = 24;

/** The angle is stationary at an extremum, so this leaves it exact. */
const PARAMETER_TOLERANCE = 1e-10;

/**
 * A scene's target as the observer sees it, in a space that is stretched until it is a sphere.
 * Its outline is then a circle, and stretching keeps what overlaps what.
 */
export class Silhouette {
  /** The unit vector to the centre. */
  readonly axis = new Float64Array(3);
  angularRadius = NaN;
  /** The distance to the centre. */
  range = NaN;
  /** An ellipse about the observer, in this space. Its axes need only be conjugate. */
  readonly ellipse = createEllipse();
  /** The least and greatest angles from the axis to the ellipse, as `measureEllipse` finds them. */
  nearest = NaN;
  farthest = NaN;
  /** The point of the ellipse at the least angle. */
  readonly nearestPoint = new Float64Array(3);
  private readonly ray = new Float64Array(3);
  private readonly tangent = new Float64Array(3);
  private readonly chord = new Float64Array(3);

  constructor(private readonly scene: Scene) {}

  /** Follows the scene, and returns whether the observer is outside the target. */
  update(): boolean {
    const { viewpoint, surface } = this.scene;
    negateVector(inSemiAxes(viewpoint, surface, this.axis), this.axis);
    this.range = unitAndNorm(this.axis, this.axis);
    this.angularRadius = Math.asin(1 / this.range);
    return this.range > 1;
  }

  /** Takes a vector to this space, from the frame that `rotation` takes J2000 to. */
  carry(rotation: ReadonlyMatrix, v: ReadonlyVector, out: Vector): Vector {
    multiplyMatrixVector(this.scene.rotation, multiplyTransposeVector(rotation, v, out), out);
    return inSemiAxes(out, this.scene.surface, out);
  }

  measureEllipse(): void {
    // These stand where the angle is the same all round.
    let slope = this.slopeAt(0);
    this.nearest = this.farthest = separation(this.pointAt(0, this.nearestPoint), this.axis);
    for (let i = 1; i <= SAMPLES; i++) {
      const to = (i * TWO_PI) / SAMPLES;
      const next = this.slopeAt(to);
      if (slope < 0 !== next < 0) {
        const from = to - TWO_PI / SAMPLES;
        this.consider(refineRoot(this.slopeAt, from, slope, to, next, PARAMETER_TOLERANCE));
      }
      slope = next;
    }
  }

  private consider(t: number): void {
    const angle = separation(this.pointAt(t, this.ray), this.axis);
    this.farthest = Math.max(this.farthest, angle);
    if (angle >= this.nearest) return;
    this.nearest = angle;
    this.pointAt(t, this.nearestPoint);
  }

  private pointAt(t: number, out: Vector): Vector {
    const { center, semiMajor, semiMinor } = this.ellipse;
    return combineThreeVectors(1, center, Math.cos(t), semiMajor, Math.sin(t), semiMinor, out);
  }

  /** Has the sign of the angle's derivative. The chord keeps the digits of a small angle. */
  private readonly slopeAt = (t: number): number => {
    const { ray, tangent, chord, ellipse } = this;
    unitAndNorm(this.pointAt(t, ray), ray);
    combineVectors(-Math.sin(t), ellipse.semiMajor, Math.cos(t), ellipse.semiMinor, tangent);
    subtractVectors(ray, this.axis, chord);
    return dot(chord, tangent) - dot(chord, ray) * dot(ray, tangent);
  };
}

export function notDisjoint(what: string): SpiceError {
  return new SpiceError('SPICE(NOTDISJOINT)', `${what}. Check the radii and the ephemerides.`);
}
