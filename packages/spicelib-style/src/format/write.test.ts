import { failureOf } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { CHARACTER, DOUBLE, INTEGER, LOGICAL, ref } from '..';
import { WRITE } from '.';

it('writes a declared array by columns, and variables with their padding', () => {
  const [M, NAME] = [DOUBLE(2, 2), CHARACTER(6)];
  M.set(2, 1, 5);
  NAME.value = 'MOON';
  expect(WRITE('(A,I2,(2F4.1))', NAME, ref(7), M)).toBe('MOON   7 0.0 5.0\n 0.0 0.0');
  expect(WRITE('(2A,2L2,G4.1)', CHARACTER(3, 2).load(['a']), LOGICAL(2), INTEGER(1))).toBe(
    'a      F F   0',
  );
});

it.each([
  ['SPICE(INVALIDFORMAT)', 'must be in parentheses', ['*', 1]],
  ['SPICE(INVALIDFORMAT)', 'lacks a closing parenthesis', ['(2(F8.2)', 1]],
  ['SPICE(INVALIDFORMAT)', "lacks a closing '", ["('a)"]],
  ['SPICE(INVALIDFORMAT)', "'Q3)' at column 4", ['(A,Q3)', 'a']],
  ['SPICE(INVALIDFORMAT)', 'needs its digits', ['(F8)', 1]],
  ['SPICE(INVALIDFORMAT)', 'no descriptor for value 2', ["(I2,('a'))", 1, 2]],
  ['SPICE(INVALIDFORMAT)', 'over the limit', ['(F99999999999.2)', 1]],
  ['SPICE(INVALIDFORMAT)', 'too much', ['(999999(999999(999999())))']],
  ['SPICE(INVALIDFORMAT)', 'too much', ["(999999X,A,999999(T1,'a'))", 'a']],
  ['SPICE(INVALIDFORMAT)', 'never ends', ["(*(1X,'a'))", 1]],
  ['SPICE(INVALIDFORMAT)', 'too deeply', ['('.repeat(1e5)]],
  ['SPICE(TYPEMISMATCH)', 'I writes an integer', ['(I3)', 1.5]],
  ['SPICE(INVALIDARGUMENT)', 'declared or flat', ['(F8.2)', [[1], [2]]]],
])('refuses with %s: %s', (short, long, [format, ...items]) => {
  expect(failureOf(() => WRITE(format, ...items))).toMatchObject({
    short,
    long: expect.stringContaining(long),
  });
});
