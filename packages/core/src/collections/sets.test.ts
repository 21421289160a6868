import { failureOf, forAll } from '@fourspice/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as c from '.';

function setOf(items, capacity = Infinity) {
  const set = c.createCell(capacity);
  for (const item of items) c.appendToCell(item, set);
  return c.validateSet(set);
}

const sorted = (items) => [...new Set(items)].sort((a, b) => (a < b ? -1 : 1));

describe.each([
  ['numbers', fc.array(fc.integer({ min: -9, max: 9 }))],
  ['strings', fc.array(fc.stringMatching(/^[aBé_]{0,2}$/))],
])('sets of %s', (_, list) => {
  it('combine as their members say, also over an input', () => {
    const rules = [
      [c.setUnion, (x, y) => x || y],
      [c.setIntersection, (x, y) => x && y],
      [c.setDifference, (x, y) => x && !y],
      [c.setSymmetricDifference, (x, y) => x !== y],
    ];
    forAll([list, list], (a, b) => {
      for (const [combine, keeps] of rules) {
        const first = setOf(a);
        expect(c.cellItems(combine(first, setOf(b), first))).toEqual(
          sorted([...a, ...b]).filter((item) => keeps(a.includes(item), b.includes(item))),
        );
      }
    });
  });

  it('stay in order through insertions and removals', () => {
    forAll([list, list], (added, removed) => {
      const set = c.createCell();
      for (const item of added) c.insertIntoSet(item, set);
      for (const item of removed) c.removeFromSet(item, set);
      expect(c.cellItems(set)).toEqual(sorted(added).filter((item) => !removed.includes(item)));
    });
  });

  it('sort the same directly and by an order vector', () => {
    forAll([list], (items) => {
      const order = c.orderVector(items, items.length, []);
      expect(c.reorder(order, [...items])).toEqual(c.sortItems([...items]));
    });
  });
});

describe('a set', () => {
  it('is left as it was by a result that does not fit', () => {
    const set = setOf([2, 4], 2);
    expect(failureOf(() => c.setUnion(set, setOf([1]), set)).short).toBe('SPICE(SETEXCESS)');
    expect(c.cellItems(set)).toEqual([2, 4]);
  });

  it('is searched by bisection', () => {
    let reads = 0;
    const evens = new Proxy({}, { get: (_, index) => (reads++, 2 * Number(index)) });
    const set = { storage: evens, start: 0, capacity: 2 ** 20, count: 2 ** 20, isSet: true };
    expect(c.indexInSet(123456, set)).toBe(61728);
    expect(reads).toBeLessThanOrEqual(22);
  });
});

describe('an order vector', () => {
  it('keeps equal items of a long list in their order', () => {
    const items = Array.from({ length: 5000 }, (_, i) => i % 2);
    expect(c.orderVector(items, 5000, []).slice(2498, 2502)).toEqual([4996, 4998, 1, 3]);
  });
});
