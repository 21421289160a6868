import { expect } from 'vitest';

type Numbers = number | ArrayLike<Numbers>;

function flatten(numbers: Numbers): number[] {
  return typeof numbers === 'number' ? [numbers] : Array.from(numbers).flatMap(flatten);
}

/** Asserts that no element is off by more than `bound` times the largest expected element. */
export function expectClose(actual: Numbers, expected: Numbers, bound = 1e-14): void {
  const [found, wanted] = [flatten(actual), flatten(expected)];
  expect(found).toHaveLength(wanted.length);
  const scale = wanted.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  const worst = wanted.reduce((most, value, i) => Math.max(most, Math.abs(found[i] - value)), 0);
  expect(worst, `[${found}] against [${wanted}]`).toBeLessThanOrEqual(bound * scale);
}

interface Failure extends Error {
  short: string;
  long: string;
  routine: string;
  index?: number;
}

/** The `SpiceError` that `call` throws. Any other outcome fails the test. */
export function failureOf(call: () => unknown): Failure {
  try {
    call();
  } catch (error) {
    if (error instanceof Error && error.name === 'SpiceError') return error as Failure;
    throw error;
  }
  return expect.unreachable('the call did not fail');
}
