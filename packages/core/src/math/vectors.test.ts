import { between, expectClose, forAll, vectorOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as m from '.';

describe('vectors', () => {
  it('split into a projection and a perpendicular that add up again', () => {
    forAll([vectorOf(3), vectorOf(3)], (a, b) => {
      const across = m.perpendicular(a, b, []);
      expectClose(m.addVectors(m.project(a, b, []), across, []), a);
      expect(Math.abs(m.dot(across, b))).toBeLessThan(1e-12);
    });
  });

  it('complete a right-handed orthonormal basis', () => {
    forAll([vectorOf(3)], (x) => {
      const basis = [[...x], [], []];
      m.completeBasis(...basis);
      expect(m.isRotation(basis.flat(), 1e-15, 1e-15)).toBe(true);
    });
  });

  it('give the same in the general forms as in three dimensions', () => {
    forAll([vectorOf(3), vectorOf(3)], (a, b) => {
      for (const name of ['dot', 'distance', 'separation', 'relativeDifference']) {
        expectClose(m[`${name}N`](a, b, 3), m[name](a, b));
      }
    });
  });

  it('may be written over either input', () => {
    const operations = [
      m.cross,
      m.unitCross,
      m.project,
      m.perpendicular,
      m.crossState,
      m.unitCrossState,
      m.multiplyQuaternions,
      m.multiplyMatrices,
      m.multiplyTransposeMatrix,
      m.multiplyMatrixTranspose,
      m.multiplyMatrixVector,
      m.multiplyTransposeVector,
    ];
    forAll([vectorOf(9), vectorOf(9)], (a, b) => {
      for (const operation of operations) {
        const apart = operation(a, b, []);
        const [first, second] = [[...a], [...b]];
        expect(operation(first, b, first).slice(0, apart.length)).toEqual(apart);
        expect(operation(a, second, second).slice(0, apart.length)).toEqual(apart);
      }
    });
  });

  it.each([1e300, 1e-300])('keep their lengths and angles at a scale of %d', (s) => {
    expectClose(m.norm([3 * s, 4 * s, 0]), 5 * s);
    expectClose(m.normN([s, s, s, s], 4), 2 * s);
    expectClose(m.separationN([s, 0], [s, s], 2), Math.PI / 4);
    expectClose(m.projectN([2 * s, 0], [s, s], 2, []), [s, s]);
  });

  it('keep the digits of a tiny angle in any dimension', () => {
    expectClose(m.separationN([1, 0, 0, 0], [1, 1e-12, 0, 0], 4), 1e-12);
  });

  it('have rates that match differences of their values', () => {
    const at = (state, t) => state.slice(0, 3).map((x, i) => x + t * state[i + 3]);
    forAll([vectorOf(3, 1), vectorOf(3, 1), between(2, 5)], (v, w, r) => {
      const [a, b] = [
        [r, 1, 0, ...v],
        [0, r, -1, ...w],
      ];
      const slope = m.numericalDerivative((t) => m.separation(at(a, t), at(b, t)), 0, 1e-5);
      expect(m.separationRate(a, b)).toBeCloseTo(slope, 8);
    });
  });
});

describe('matrices', () => {
  it('come back from two transpositions in place, whatever their shape', () => {
    forAll([between(1, 9).map(Math.round), between(1, 9).map(Math.round)], (rows, columns) => {
      const original = Array.from({ length: rows * columns }, (_, i) => i);
      const matrix = [...original];
      m.transposeN(matrix, rows, columns, matrix);
      expect(matrix.slice(0, rows)).toEqual(original.filter((i) => i % columns === 0));
      expect(m.transposeN(matrix, columns, rows, matrix)).toEqual(original);
    });
  });

  it('times their inverses are the identity', () => {
    forAll([vectorOf(9, 1)], (noise) => {
      const matrix = noise.map((x, i) => (i % 4 === 0 ? x + 4 : x));
      expectClose(m.multiplyMatrices(matrix, m.invertMatrix(matrix, []), []), m.identityMatrix([]));
    });
  });
});
