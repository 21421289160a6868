import { forAll } from '@fourspice/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseDouble } from './decimal-numbers';
import { doubleToHex, hexToDouble } from './hexadecimal';
import { scanDecimal } from './tokens';

const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => x !== 0);

describe('numbers as text', () => {
  it('come back exactly from hexadecimal and from decimal', () => {
    forAll([finite], (x) => {
      expect(hexToDouble(doubleToHex(x))).toEqual({ value: x, problem: '' });
      expect(parseDouble(String(x))).toBe(x);
    });
  });

  it('may have a Unicode minus and non-breaking spaces', () => {
    expect(parseDouble('\u22121\u00a0000.5')).toBe(-1000.5);
  });

  it('include a sign that stands straight before the point', () => {
    expect(scanDecimal('-.5x', 0)).toEqual({ last: 2, length: 3 });
  });
});
