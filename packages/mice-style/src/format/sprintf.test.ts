import { failureOf } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { columns } from '..';
import { sprintf } from '.';

it('writes a [3,n] array one column to a line', () => {
  expect(sprintf('%d %d %d\n', columns([1, 2, 3], [4, 5, 6]))).toBe('1 2 3\n4 5 6\n');
});

it("follows MATLAB's rules where Octave doesn't", () => {
  expect(sprintf('%d %s', 1.5, Math.PI)).toBe('1.500000e+00 3.141593e+00');
  expect(sprintf('a%db%sc')).toBe('abc');
});

it('refuses a ragged array and a bad conversion', () => {
  expect(failureOf(() => sprintf('%d', [[1, 2], [3]])).short).toBe('MICE(BADARG)');
  expect(failureOf(() => sprintf('%2$d', 1, 2)).short).toBe('SPICE(INVALIDFORMAT)');
});
