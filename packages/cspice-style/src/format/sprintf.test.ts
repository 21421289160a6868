import { failureOf } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { ref } from '..';
import { sprintf } from '.';

it('keeps the sign of zero and rounds ties to even, where toFixed does neither', () => {
  expect(sprintf('%.1f %.0f %.2f', -0, 2.5, 0.125)).toBe('-0.0 2 0.12');
});

it('takes variables, logicals and 64-bit integers', () => {
  expect(sprintf('%s %d %ld', ref('MOON'), ref(true), 2n ** 62n)).toBe(
    'MOON 1 4611686018427387904',
  );
});

it.each([
  ['SPICE(INVALIDFORMAT)', "'%y' at column 3", ['a %y', 1]],
  ['SPICE(INVALIDFORMAT)', "'%' at column 4", ['100%']],
  ['SPICE(INVALIDFORMAT)', 'more values than the 1 given', ['%f %f', 1]],
  ['SPICE(INVALIDFORMAT)', 'over the limit', ['%99999999999f', 1]],
  ['SPICE(INVALIDFORMAT)', 'over the limit', ['%.*f', 1e9, 1]],
  ['SPICE(INVALIDFORMAT)', 'too much', ['%999999d'.repeat(99), ...Array(99).fill(1)]],
  ['SPICE(TYPEMISMATCH)', '%d writes an integer, but it met 1.5', ['%d', 1.5]],
  ['SPICE(INVALIDARGUMENT)', 'must be a scalar', ['%f', [1, 2]]],
])('refuses with %s: %s', (short, long, [format, ...values]) => {
  expect(failureOf(() => sprintf(format, ...values))).toMatchObject({
    short,
    long: expect.stringContaining(long),
  });
});
