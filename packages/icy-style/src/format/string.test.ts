import { failureOf } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { ref } from '..';
import { string } from '.';

it('takes variables, and writes a list of vectors one vector after another', () => {
  // prettier-ignore
  const vectors = ref([[1, 2, 3], [4, 5, 6]]);
  expect(string(vectors, { format: '(3I2)' })).toBe(' 1 2 3\n 4 5 6');
});

it("follows IDL's rules where GDL doesn't", () => {
  expect(string(1, { format: '("a",I2,"b",I2,"c")' })).toBe('a 1b');
  expect(string('abc', 'def', { format: '(A,T6,A)' })).toBe('abc  def');
  expect(string(255, { format: '(%"%x 100%%")' })).toBe('ff 100%');
  expect(string(1.5, { format: '%.2f km' })).toBe('1.50 km');
});

it('refuses a call with no format, a number under A, and an array that holds itself', () => {
  const loop = [];
  loop.push(loop);
  expect(failureOf(() => string(1)).short).toBe('ICY(BADARG)');
  expect(failureOf(() => string(1, { format: '(A)' })).short).toBe('SPICE(TYPEMISMATCH)');
  expect(failureOf(() => string(loop, { format: '(I2)' })).long).toContain('8 dimensions');
});
