import { expect, it } from 'vitest';
import { refineRoot } from './roots';

function solve(f, a, b, tolerance) {
  let calls = 0;
  const root = refineRoot((x) => (calls++, f(x)), a, f(a), b, f(b), tolerance);
  return { root, calls };
}

it('finds a smooth root in a quarter of the steps of bisection', () => {
  const { root, calls } = solve(Math.cos, 0, 3, 1e-12);
  expect(root).toBeCloseTo(Math.PI / 2, 12);
  expect(calls).toBeLessThanOrEqual(Math.log2(3 / 1e-12) / 4);
});

it('bisects a jump', () => {
  const { root, calls } = solve((x) => (x < 0.3 ? -1 : 1), 0, 1, 2 ** -20);
  expect(Math.abs(root - 0.3)).toBeLessThanOrEqual(2 ** -21);
  expect(calls).toBe(20);
});

it('stops at neighbouring doubles where the tolerance is finer than they are', () => {
  expect(solve((x) => (x < 1e9 ? -1 : NaN), 0, 3e9, 1e-300).root).toBeCloseTo(1e9, 6);
});
