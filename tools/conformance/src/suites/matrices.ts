import type { Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

const SINGULAR = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
];
const diagonal = (x: number, y = x, z = x) => [
  [x, 0, 0],
  [0, y, 0],
  [0, 0, z],
];
const side = (r: Random) => r.int(1, 4);

/** Draws three sizes, and the inputs that have them. */
function sized(draw: (r: Random, rows: number, inner: number, columns: number) => unknown[]) {
  return (r: Random) => draw(r, side(r), side(r), side(r));
}

export const suites: Suite[] = [
  ...each('ident', undefined, [[]]),
  ...each('det trace mequ xpose invert', (r) => [r.matrix()], [
    [SINGULAR],
    [diagonal(0)],
    [diagonal(1e-6)],
    [diagonal(1e-5)],
    [diagonal(1, 1, 1e-16)],
  ]),
  ...each('invort', (r) => [r.rotation().map((row) => row.map((x, j) => x * (j + 2)))], [
    [diagonal(1, 0, 1)],
    [diagonal(1, 1, 1e-310)],
    [diagonal(1e300)],
    [diagonal(1e-300)],
  ]),
  ...each(
    'diags2',
    (r) => [r.matrix(2)],
    [
      [1, 0, 2],
      [0, 0, 0],
      [1, 1, 1],
      [1, -1, 1],
      [0, 3, 0],
      [2, 1e-20, 1],
      [1e300, 2e300, -1e300],
      [1e-300, 2e-300, 0],
    ].map(([a, b, c]) => [
      [
        [a, b],
        [b, c],
      ],
    ]),
  ),
  ...each('mxm mtxm mxmt', (r) => [r.matrix(), r.matrix()], [[SINGULAR, diagonal(1e300)]]),
  ...each('mxv mtxv', (r) => [r.matrix(), r.vector()], [[SINGULAR, [1, -2, 1]]]),
  ...each('vtmv', (r) => [r.vector(), r.matrix(), r.vector()], [[[1, 0, 0], SINGULAR, [0, 1, 0]]]),
  ...each('xpose6', (r) => [r.matrix(6)]),
  ...each('mequg xposeg', (r) => [r.matrix(side(r), side(r))], [
    [
      [
        [1, 2, 3, 4],
        [5, 6, 7, 8],
        [9, 10, 11, 12],
      ],
    ],
    [[[1, 2]]],
    [[[1], [2]]],
  ]),
  ...each(
    'mxmg',
    sized((r, m, k, n) => [r.matrix(m, k), r.matrix(k, n)]),
    [[[[1], [2]], [[3, 4, 5]]]],
  ),
  ...each(
    'mtxmg',
    sized((r, m, k, n) => [r.matrix(k, m), r.matrix(k, n)]),
    [[[[1, 2]], [[3, 4, 5]]]],
  ),
  ...each(
    'mxmtg',
    sized((r, m, k, n) => [r.matrix(m, k), r.matrix(n, k)]),
    [
      [
        [[1], [2]],
        [[3], [4], [5]],
      ],
    ],
  ),
  ...each(
    'mxvg',
    sized((r, m, k) => [r.matrix(m, k), r.vector(k)]),
    [[[[1], [2]], [3]]],
  ),
  ...each(
    'mtxvg',
    sized((r, m, k) => [r.matrix(k, m), r.vector(k)]),
    [[[[1, 2]], [3]]],
  ),
  ...each(
    'vtmvg',
    sized((r, m, k) => [r.vector(m), r.matrix(m, k), r.vector(k)]),
    [[[2], [[1, 2]], [3, 4]]],
  ),
];
