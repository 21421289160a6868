import { between, expectClose, failureOf, forAll, vectorOf } from '@fourspice/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as m from '.';

const eccentricity = fc.oneof(between(0, 3), fc.constantFrom(0, 1, 1 - 1e-12, 1 + 1e-12));

describe('two-body motion', () => {
  it('comes back when time is reversed, on every kind of conic', () => {
    forAll([eccentricity, vectorOf(3, 3), between(-30, 30)], (e, angles, dt) => {
      const start = m.conicElementsToState([1, e, ...angles, 0, 0, 1], 0.5, []);
      expectClose(
        m.propagateTwoBody(1, m.propagateTwoBody(1, start, dt, []), -dt, []),
        start,
        1e-11,
      );
    });
  });

  it('gives elements that describe the same orbit', () => {
    forAll(
      [fc.oneof(between(0, 0.95), between(1.05, 3), fc.constant(1)), vectorOf(4, 3)],
      (e, angles) => {
        const state = m.conicElementsToState([1, e, ...angles, 0, 1], 2, []);
        expectClose(
          m.conicElementsToState(m.stateToConicElements(state, 2, 1, []), 2, []),
          state,
          1e-9,
        );
      },
    );
  });

  it('is the same from equinoctial elements that do not precess', () => {
    forAll([between(0, 0.89), between(0, 2), vectorOf(3, 3)], (e, tilt, [node, apse, mean]) => {
      const [longitude, t] = [node + apse, Math.tan(tilt / 2)];
      const elements = [
        1,
        e * Math.sin(longitude),
        e * Math.cos(longitude),
        mean + longitude,
        t * Math.sin(node),
        t * Math.cos(node),
        0,
        1,
        0,
      ];
      expectClose(
        m.equinoctialElementsToState(2, 0, elements, -Math.PI / 2, Math.PI / 2, []),
        m.conicElementsToState([1 - e, e, tilt, node, apse, mean, 0, 1], 2, []),
        1e-11,
      );
    });
  });

  it.each([NaN, Infinity])('refuses a time of %d', (dt) => {
    for (const speed of [1, 2]) {
      expect(failureOf(() => m.propagateTwoBody(1, [1, 0, 0, 0, speed, 0], dt, [])).short).toBe(
        'SPICE(DTOUTOFRANGE)',
      );
    }
  });
});
