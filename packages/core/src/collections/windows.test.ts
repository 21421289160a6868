import { forAll } from '@fourspice/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as c from '.';

/** Small whole endpoints make touching and single-point intervals common. */
const intervals = fc.array(
  fc.tuple(fc.nat(16), fc.nat(4)).map(([left, length]) => [left, left + length]),
  { maxLength: 6 },
);
const BETWEEN_ENDPOINTS = Array.from({ length: 20 }, (_, i) => i + 0.5);

function windowOf(list) {
  const window = c.createCell();
  for (const [left, right] of list) c.insertInterval(left, right, window);
  return window;
}

const covers = (list, x) => list.some(([left, right]) => left <= x && x <= right);

describe('windows', () => {
  it('are the same built by insertion and by validation', () => {
    forAll([intervals], (list) => {
      const cell = c.createCell();
      for (const endpoint of list.flat()) c.appendToCell(endpoint, cell);
      expect(c.cellItems(c.validateWindow(cell))).toEqual(c.cellItems(windowOf(list)));
    });
  });

  it('combine as their points say, also over an input', () => {
    const rules = [
      [c.windowUnion, (x, y) => x || y],
      [c.windowIntersection, (x, y) => x && y],
      [c.windowDifference, (x, y) => x && !y],
    ];
    forAll([intervals, intervals], (a, b) => {
      for (const [combine, keeps] of rules) {
        const first = windowOf(a);
        combine(first, windowOf(b), first);
        expect(BETWEEN_ENDPOINTS.filter((x) => c.isInWindow(x, first))).toEqual(
          BETWEEN_ENDPOINTS.filter((x) => keeps(covers(a, x), covers(b, x))),
        );
      }
    });
  });

  it('fill an interval together with their complement', () => {
    forAll([intervals], (list) => {
      const window = windowOf(list);
      const rest = c.windowComplement(0, 20, window, c.createCell());
      expect(c.cellItems(c.windowUnion(window, rest, c.createCell()))).toEqual([0, 20]);
      expect(c.summarizeWindow(window).measure + c.summarizeWindow(rest).measure).toBe(20);
    });
  });

  it('lose the same gaps by expanding and contracting as by filling', () => {
    forAll([intervals, fc.nat(3)], (list, by) => {
      const closed = c.contractWindow(by, by, c.expandWindow(by, by, windowOf(list)));
      expect(c.compareWindows(closed, '=', c.fillWindowGaps(2 * by, windowOf(list)))).toBe(true);
    });
  });

  it('have a complement that stops at the end of an interval within a gap', () => {
    const window = windowOf([
      [2, 4],
      [7, 9],
    ]);
    expect(c.cellItems(c.windowComplement(5, 6, window, window))).toEqual([5, 6]);
  });
});
