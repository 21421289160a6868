import type { Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

const SAMPLE = [1, 3, 7, 11, 15, 15, 23, 27];
const FULL = { items: SAMPLE, size: 8 };
const WRONG_TYPE = { items: [1, 2], type: 'int' };
const ODD = { items: [1, 2, 3], size: 4 };

/** Small whole endpoints make touching and single-point intervals common. */
function window(r: Random): number[] {
  let end = 0;
  return r.list(2 * r.int(0, 4), (i) => (end += r.int(i % 2 ? 0 : 1, 3)));
}

function interval(r: Random): number[] {
  const left = r.int(0, 14);
  return [left, left + r.int(0, 6)];
}

/** Where an interval lies within a gap, CSPICE's complement runs on past its end. */
function reachingOutside(r: Random): number[] {
  return r.chance() ? [0, r.int(1, 14)] : [r.int(0, 14), 30];
}

const MANY = { samples: 10 };

export const suites: Suite[] = [
  ...each('wncard', (r) => [window(r)], [[[]], [ODD], [WRONG_TYPE]]),
  ...each('wnsumd', (r) => [window(r)], [[[]], [SAMPLE], [ODD]]),
  ...each('wnfetd', (r) => [SAMPLE, r.int(0, 3)], [
    [SAMPLE, -1],
    [SAMPLE, 4],
    [[], 0],
  ]),
  ...each(
    'wninsd',
    (r) => [...interval(r), window(r)],
    [
      [3, 7, SAMPLE],
      [0, 30, FULL],
      [5, 5, FULL],
      [30, 31, FULL],
      [2, 1, SAMPLE],
      [1, 2, WRONG_TYPE],
    ],
    MANY,
  ),
  ...each(
    'wnincd',
    (r) => [...r.list(2, () => r.int(0, 12)), window(r)],
    [
      [15, 15, SAMPLE],
      [3, 7, SAMPLE],
      [7, 11, SAMPLE],
      [1, 2, []],
    ],
    MANY,
  ),
  ...each(
    'wnelmd',
    (r) => [r.int(0, 12), window(r)],
    [
      [15, SAMPLE],
      [27, SAMPLE],
      [28, SAMPLE],
      [1, []],
    ],
    MANY,
  ),
  ...each(
    'wncomd',
    (r) => [...reachingOutside(r), window(r)],
    [
      [0, 30, SAMPLE],
      [1, 27, SAMPLE],
      [40, 40, SAMPLE],
      [2, 2, SAMPLE],
      [2, 1, SAMPLE],
      [1, 2, []],
      { left: 0, right: 30, window: SAMPLE, complement: { size: 2 } },
    ],
    MANY,
  ),
  ...each(
    'wnunid wnintd wndifd',
    (r) => [window(r), window(r)],
    [
      [SAMPLE, []],
      [[], SAMPLE],
      [SAMPLE, SAMPLE],
      [
        [1, 5],
        [3, 3],
      ],
      [
        [1, 3],
        [3, 5],
      ],
      [
        [3, 3],
        [3, 5],
      ],
      { a: SAMPLE, b: [2, 8], c: { size: 2 } },
    ],
    MANY,
  ),
  ...each(
    'wnreld',
    (r) => [window(r), r.pick(['=', '<>', '<=', '<', '>=', '>']), r.pick([window(r), [0, 30]])],
    [
      [SAMPLE, '=', SAMPLE],
      [SAMPLE, '<', SAMPLE],
      [SAMPLE, '>', [15, 15]],
      [[], '<=', []],
      [SAMPLE, '&', SAMPLE],
      [SAMPLE, '', SAMPLE],
    ],
    MANY,
  ),
  ...each(
    'wnexpd wncond',
    (r) => [r.int(-2, 2), r.int(-2, 2), window(r)],
    [
      [2, 2, SAMPLE],
      [-1, -1, SAMPLE],
      [1, 1, []],
    ],
    MANY,
  ),
  ...each(
    'wnfild wnfltd',
    (r) => [r.int(-1, 3), window(r)],
    [
      [4, SAMPLE],
      [0, SAMPLE],
      [-1, SAMPLE],
      [1, []],
    ],
    MANY,
  ),
  ...each('wnextd', (r) => [r.pick(['L', 'l', 'R', 'r']), window(r)], [
    ['X', SAMPLE],
    ['L', []],
  ]),
  ...each(
    'wnvald',
    (r) => ({ size: 20, n: 10, window: r.list(5, () => interval(r)).flat() }),
    [
      [4, 0, []],
      [4, 4, [5, 6, 2, 1]],
      [4, 3, ODD],
      [2, 4, { items: [1, 2, 3, 4], size: 4 }],
      [8, 2, FULL],
    ],
    MANY,
  ),
];
