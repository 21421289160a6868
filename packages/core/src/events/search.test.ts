import { expectClose, failureOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { cellItems } from '../collections/cell';
import { findEvents } from './relations';
import { findIntervals } from './search';

const { PI } = Math;
const sine = { value: Math.sin, rate: Math.cos };
const options = { within: [1, 11], step: 1, tolerance: 1e-12 } as const;
const isPositive = (x) => Math.sin(x) > 0;

describe('findEvents', () => {
  it.each([
    [{ is: 'below', value: 0 }, [PI, 2 * PI, 3 * PI, 11]],
    [{ is: 'equal', value: -0.5 }, [7, 7, 11, 11, 19, 19].map((n) => (n * PI) / 6)],
    [{ is: 'localMaximum' }, [1, 1, 5, 5].map((n) => (n * PI) / 2)],
    [{ is: 'minimum', margin: 0.5 }, [(7 * PI) / 6, (11 * PI) / 6, (19 * PI) / 6, 11]],
    [{ is: 'above', value: 2 }, []],
  ])('solves %j for a sine', (constraint, expected) => {
    expectClose(cellItems(findEvents(sine, constraint, options)), expected, 1e-12);
  });

  it('ends an interval where an angle wraps', () => {
    const angle = { value: (x) => x % (2 * PI), rate: () => 1, wrapsAt: 0 };
    const found = findEvents(angle, { is: 'above', value: 4 }, options);
    expectClose(cellItems(found), [4, 2 * PI, 4 + 2 * PI, 11], 1e-12);
  });

  it.each([{ is: 'near' }, { is: 'below' }, { is: 'minimum', margin: NaN }])(
    'refuses %j',
    (constraint) => {
      expect(failureOf(() => findEvents(sine, constraint, options)).short).toMatch(
        /RECOGNIZED|VALUE/,
      );
    },
  );
});

describe('a search', () => {
  it('reports progress that rises to 1', () => {
    const shares = [];
    findIntervals(isPositive, {
      ...options,
      step: 1e-4,
      onProgress: (share) => shares.push(share),
    });
    expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
    expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
    expect(shares.length).toBeLessThanOrEqual(1001);
  });

  it('stops once its signal is aborted', () => {
    const controller = new AbortController();
    let latest = 0;
    const onProgress = (share) => share >= 0.5 && controller.abort();
    const watched = { ...options, onProgress, signal: controller.signal };
    const failure = failureOf(() => findIntervals((x) => (latest = x) > 0, watched));
    expect([failure.short, latest]).toEqual(['SPICE(INTERRUPTED)', 6]);
  });

  it.each([0, -1, NaN, 1e-20, 1e-10, '1'])(
    'refuses a step of %d before it evaluates anything',
    (step) => {
      const failure = failureOf(() =>
        findIntervals(() => expect.unreachable(), { ...options, step }),
      );
      expect(failure.short).toBe('SPICE(INVALIDSTEP)');
    },
  );

  it.each([[[0, Infinity]], [[2, 1]], [[NaN, 1]], [['2024', '2025']], [[1, 2, 3]], [undefined]])(
    'refuses the span %j',
    (within) => {
      expect(failureOf(() => findIntervals(isPositive, { within, step: 1 })).short).toBe(
        'SPICE(BADENDPOINTS)',
      );
    },
  );

  it('may run inside another, even one that it fails in', () => {
    const test = (x) => {
      failureOf(() => findIntervals(isPositive, { ...options, signal: { aborted: true } }));
      return findIntervals(isPositive, { within: [x, x], step: 1 }).count > 0;
    };
    expectClose(cellItems(findIntervals(test, options)), [1, PI, 2 * PI, 3 * PI], 1e-12);
  });
});
