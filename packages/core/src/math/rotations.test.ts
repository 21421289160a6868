import { between, expectClose, forAll, vectorOf } from '@fourspice/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as m from '.';

const rotation = vectorOf(4).map((q) => m.quaternionToMatrix(q, []));
const sequence = fc.constantFrom(
  ...'121 123 131 132 212 213 231 232 312 313 321 323'
    .split(' ')
    .map((name) => [...name].map(Number)),
);

describe('rotations', () => {
  it('are orthogonal, and come back from their quaternions and their axes', () => {
    forAll([rotation], (r) => {
      expectClose(m.multiplyMatrixTranspose(r, r, []), m.identityMatrix([]));
      expectClose(m.quaternionToMatrix(m.matrixToQuaternion(r, []), []), r);
      const axis = [];
      const angle = m.matrixToAxisAngle(r, axis);
      expectClose(m.axisAngleToMatrix(axis, angle, []), r);
    });
  });

  it.each([1e-12, Math.PI - 1e-12])('keep their axis at an angle of %d', (angle) => {
    const axis = [];
    expectClose(m.matrixToAxisAngle(m.axisAngleToMatrix([2, -1, 2], angle, []), axis), angle);
    expectClose(axis, [2 / 3, -1 / 3, 2 / 3]);
  });

  it('multiply as their quaternions do', () => {
    forAll([rotation, rotation], (a, b) => {
      const product = m.multiplyQuaternions(
        m.matrixToQuaternion(a, []),
        m.matrixToQuaternion(b, []),
        [],
      );
      expectClose(m.quaternionToMatrix(product, []), m.multiplyMatrices(a, b, []));
    });
  });

  it('give back Euler angles and their rates in all twelve sequences', () => {
    forAll(
      [sequence, vectorOf(2, 3), between(0.3, 1.2), vectorOf(3)],
      (axes, [alpha, gamma], beta, rates) => {
        const angles = [alpha, beta, gamma, ...rates];
        const found = [];
        expect(
          m.stateTransformToEuler(m.eulerToStateTransform(angles, ...axes, []), ...axes, found),
        ).toBe(true);
        expectClose(found, angles, 1e-13);
      },
    );
  });

  it('put the whole turn in the last angle in gimbal lock', () => {
    forAll([sequence, vectorOf(2, 3)], (axes, [alpha, gamma]) => {
      const locked = m.eulerToMatrix(
        alpha,
        axes[0] === axes[2] ? Math.PI : Math.PI / 2,
        gamma,
        ...axes,
        [],
      );
      const angles = m.matrixToEuler(locked, ...axes, []);
      expect(angles[0]).toBe(0);
      expectClose(m.eulerToMatrix(...angles, ...axes, []), locked);
    });
  });

  it('make state transformations that invert, and give back their angular velocity', () => {
    forAll([rotation, vectorOf(3, 1)], (r, spin) => {
      const transform = m.rotationToStateTransform(r, spin, []);
      const product = m.multiplyMatricesN(
        transform,
        m.invertStateTransform(transform, []),
        6,
        6,
        6,
        [],
      );
      expectClose(
        product,
        product.map((_, i) => Number(i % 7 === 0)),
      );
      const found = [];
      m.stateTransformToRotation(transform, [], found);
      expectClose(found, spin);
    });
  });
});
