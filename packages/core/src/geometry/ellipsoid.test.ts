import { between, expectClose, failureOf, forAll, vectorOf } from '@fourspice/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as g from '.';
import { combineThreeVectors, combineVectors, distance, dot, subtractVectors } from '../math';

const semiAxis = fc.oneof(between(0.1, 5), fc.constant(1));
const body = fc.tuple(semiAxis, semiAxis, semiAxis);
/** Zeros put points on the axes and the planes of symmetry. */
const coordinate = fc.oneof(between(-6, 6), between(-0.1, 0.1), fc.constant(0));
const point = fc.tuple(coordinate, coordinate, coordinate);

function expectOnSurface(p, axes) {
  expectClose(Math.hypot(...p.map((x, i) => x / axes[i])), 1, 1e-13);
}

describe('the nearest point of an ellipsoid', () => {
  it('is on it, straight below the point, and no further than any other', () => {
    forAll([body, point, vectorOf(3)], (axes, p, direction) => {
      const near = [];
      const altitude = g.nearestPointOnEllipsoid(p, ...axes, near);
      expectOnSurface(near, axes);
      const above = combineVectors(1, near, altitude, g.ellipsoidNormal(...axes, near, []), []);
      expect(distance(above, p)).toBeLessThan(1e-12);
      const other = g.scaleToEllipsoid(direction, ...axes, []);
      expect(Math.abs(altitude)).toBeLessThanOrEqual(distance(p, other) + 1e-12);
    });
  });

  it('keeps its digits just off a plane of symmetry', () => {
    const near = [];
    g.nearestPointOnEllipsoid([1, 0.5, -1e-200], 3, 2, 1, near);
    // In the limit, each long coordinate is a² p / (a² - c²).
    expectClose(near, [9 / 8, 2 / 3, -Math.sqrt(1 - 9 / 64 - 1 / 9)]);
  });

  it('is, for a line, also the nearest to the foot of its perpendicular', () => {
    forAll([body, point, vectorOf(3)], (axes, p, direction) => {
      const [near, foot] = [[], []];
      const gap = g.nearestEllipsoidPointToLine(...axes, p, direction, near);
      expectOnSurface(near, axes);
      expect(g.nearestPointOnLine(p, direction, near, foot)).toBeCloseTo(gap, 11);
      expect(g.nearestPointOnEllipsoid(foot, ...axes, [])).toBeCloseTo(gap, 11);
    });
  });
});

describe('an ellipsoid', () => {
  it('has a limb where the lines of sight are tangent', () => {
    forAll([body, vectorOf(2), between(0, 7)], (axes, [x, y], t) => {
      const viewpoint = [x, y, 6];
      const { center, semiMajor, semiMinor } = g.ellipsoidLimb(
        ...axes,
        viewpoint,
        g.createEllipse(),
      );
      const p = combineThreeVectors(1, center, Math.cos(t), semiMajor, Math.sin(t), semiMinor, []);
      expectOnSurface(p, axes);
      expect(dot(subtractVectors(viewpoint, p, []), g.ellipsoidNormal(...axes, p, []))).toBeCloseTo(
        0,
        10,
      );
    });
  });

  it('gives geodetic coordinates that lead back to a point, inside or out', () => {
    forAll([point, between(-1, 0.9)], (p, flattening) => {
      const geodetic = g.rectangularToGeodetic(p, 2, flattening, []);
      expect(distance(g.geodeticToRectangular(...geodetic, 2, flattening, []), p)).toBeLessThan(
        1e-12,
      );
    });
  });

  it('refuses to be cut by a plane with no normal', () => {
    const cut = () => g.intersectEllipsoidPlane(3, 2, 1, g.createPlane(), g.createEllipse());
    expect(failureOf(cut).short).toBe('SPICE(INVALIDPLANE)');
  });
});
