import { expect, it } from 'vitest';
import { matchesPattern, matchesPatternInAnyCase } from './wildcards';

it('answers for a pattern that would take a backtracking matcher for ever', () => {
  const text = 'a'.repeat(2000);
  const stars = '*a'.repeat(100);
  expect(matchesPattern(text, `${stars}*b`)).toBe(false);
  expect(matchesPatternInAnyCase(`${text}B`, `${stars}*b`, '*', '%')).toBe(true);
});

it('gives no meaning to the signs of regular expressions', () => {
  expect(matchesPattern('aab', '(a+)+b')).toBe(false);
  expect(matchesPattern('(a+)+b', '(a+)+b')).toBe(true);
});
