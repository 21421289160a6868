import type { Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

const series = (r: Random, degree = r.int(0, 8)) => ({
  cp: r.vector(degree + 1),
  degp: degree,
  x2s: [r.uniform(), r.uniform(2, 4)],
  x: r.uniform(),
});
const CONSTANT = { cp: [3], degp: 0, x2s: [1, 2], x: 3 };
const AT_END = { cp: [1, 3, 0.5, 1], degp: 3, x2s: [0.5, 3], x: -2.5 };

/** Inputs for interpolation at `n` points, with `width` numbers given at each. */
function uneven(r: Random, width: number, n = r.int(1, 6)): unknown[] {
  return [n, r.list(n, (i) => i + r.uniform(0, 0.5)), r.vector(width * n), r.uniform(0, n)];
}

function even(r: Random, width: number, n = r.int(1, 6)): unknown[] {
  const step = r.pick([-2.5, 0.3, 1]);
  return [n, 1, step, r.vector(width * n), 1 + step * r.uniform(0, n - 1)];
}

const TOGETHER = { together: true };

export const suites: Suite[] = [
  ...each('brcktd', (r) => r.vector(), [
    [1, 1, 1],
    [5, 3, -3],
  ]),
  ...each('brckti', (r) => r.list(3, () => r.int(-5, 5)), [
    [1, 1, 1],
    [5, 3, -3],
  ]),
  ...each('opsgnd smsgnd', (r) => r.vector(2), [
    [0, 1],
    [0, 0],
    [1e-300, 1e-300],
    [1e-300, -1e-300],
  ]),
  ...each('chbval chbint', series, [CONSTANT, AT_END], TOGETHER),
  ...each(
    'chbigr',
    series,
    [CONSTANT, AT_END, { ...CONSTANT, cp: [], degp: -1 }, { ...CONSTANT, x2s: [1, 0] }],
    TOGETHER,
  ),
  ...each('chbder', (r) => ({ ...series(r), nderiv: r.int(0, 4) }), [
    { ...CONSTANT, nderiv: 2 },
    { ...AT_END, nderiv: 5 },
  ]),
  ...each(
    'lgrint lgrind',
    (r) => uneven(r, 1),
    [
      [2, [1, 2], [3, 5], 2],
      [3, [1, 2, 1], [1, 2, 3], 0],
      [0, [], [], 0],
    ],
    TOGETHER,
  ),
  ...each(
    'hrmint',
    (r) => uneven(r, 2),
    [
      [1, [1], [3, 5], 2],
      [2, [1, 1], [1, 2, 3, 4], 0],
      [0, [], [], 0],
    ],
    TOGETHER,
  ),
  ...each('lgresp', (r) => even(r, 1), [
    [2, 0, 0, [1, 2], 0],
    [0, 0, 1, [], 0],
  ]),
  ...each(
    'hrmesp',
    (r) => even(r, 2),
    [
      [1, 0, 0, [1, 2], 0],
      [0, 0, 1, [], 0],
    ],
    TOGETHER,
  ),
  ...each('polyds', (r) => [r.vector(5), 4, r.int(0, 6), r.uniform(-2, 2)], [
    [[2], 0, 1, 3],
    [[], -1, 1, 3],
  ]),
  ...each('qderiv', (r) => [r.vector(4), r.vector(4), r.uniform(0.1, 2)], [
    [[1], [2], -1],
    [[1], [2], 0],
  ]),
  ...each('rquad', (r) => r.vector(), [
    [0, 0, 1],
    [0, 2, 1],
    [1, 2, 1],
    [1, 0, -4],
    [-1, 0, 4],
    [1, 0, 4],
    [-1, 1, -4],
    [1, 0, 0],
    [1, 3, 0],
    [1, -1e9, 1],
    [1e300, 1e300, -1e300],
  ]),
  ...each('uddf uddc', (r) => ['cubic', r.uniform(-3, 3), r.uniform(0.001, 0.1)], [
    ['cubic', 0, -0.1],
    ['cubic', 1, 0],
  ]),
];
