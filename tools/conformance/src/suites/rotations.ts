import type { Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

const IDENTITY = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const HALF_TURNS = [
  [
    [1, 0, 0],
    [0, -1, 0],
    [0, 0, -1],
  ],
  [
    [-1, 0, 0],
    [0, 1, 0],
    [0, 0, -1],
  ],
  [
    [-1, 0, 0],
    [0, -1, 0],
    [0, 0, 1],
  ],
  [
    [0, 1, 0],
    [1, 0, 0],
    [0, 0, -1],
  ],
];
const SLIGHT_TURN = [
  [1, -1e-12, 0],
  [1e-12, 1, 0],
  [0, 0, 1],
];
const ABOUT_Z = [
  [0.6, 0.8, 0],
  [-0.8, 0.6, 0],
  [0, 0, 1],
];
const TIPPED = [
  [0, 0, -1],
  [-0.8, 0.6, 0],
  [0.6, 0.8, 0],
];
const MIRROR = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, -1],
];
const STRETCHED = [
  [2, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const ROTATIONS = [IDENTITY, ...HALF_TURNS, SLIGHT_TURN, MIRROR, STRETCHED].map((m) => [m]);

const SEQUENCES = [1, 2, 3]
  .flatMap((a) => [1, 2, 3].flatMap((b) => [1, 2, 3].map((c) => [a, b, c])))
  .filter(([a, b, c]) => b !== a && b !== c);
const AXIS_PAIRS = [
  [1, 2],
  [1, 3],
  [2, 1],
  [2, 3],
  [3, 1],
  [3, 2],
];

const axes = (r: Random) => r.list(3, () => r.int(1, 3));

/** The state transformation of the rotation `m` while it turns at `[x, y, z]`. */
function turning(m: number[][], [x, y, z]: number[]): number[][] {
  const rates = m.map(([a, b, c]) => [y * c - z * b, z * a - x * c, x * b - y * a]);
  return [...m.map((row) => [...row, 0, 0, 0]), ...m.map((row, i) => [...rates[i], ...row])];
}

/** A rotation that is far from gimbal lock in every sequence. */
function unlocked(r: Random): number[][] {
  const m = r.rotation();
  return m.flat().every((x) => Math.abs(x) < 0.95) ? m : unlocked(r);
}

function twoVectorErrors(v: number[], w: number[]): unknown[][] {
  return [
    [v, 0, w, 1],
    [v, 1, w, 4],
    [v, 2, w, 2],
    [v, 1, v, 2],
    [v.map(() => 0), 1, w, 3],
  ];
}

function twoVectors(r: Random, length: number): unknown[] {
  const [first, second] = r.pick(AXIS_PAIRS);
  return [r.vector(length), first, r.vector(length), second];
}

export const suites: Suite[] = [
  ...each('rotate', (r) => [r.angle(), r.int(-4, 7)], [
    [0, 1],
    [1, 0],
    [1, -1],
    [Math.PI, 4],
  ]),
  ...each('drotat', (r) => [r.angle(), r.int(1, 3)], [
    [1, 1],
    [1, 2],
    [1, 3],
    [1, 0],
    [1, 4],
  ]),
  ...each('rotmat', (r) => [r.matrix(), r.angle(), r.int(-4, 7)], [[TIPPED, 1, 0]]),
  ...each('rotvec', (r) => [r.vector(), r.angle(), r.int(-4, 7)], [[[1, 2, 3], 1, -1]]),
  ...each('axisar', (r) => [r.vector(), r.angle()], [
    [[0, 0, 0], 1],
    [[1e300, 1e300, 0], Math.PI],
    [[0, 1e-300, 0], 1e-12],
  ]),
  ...each('raxisa m2q', (r) => [r.rotation()], ROTATIONS),
  ...each(
    'isrot',
    (r) => [
      r.rotation().map((row) => row.map((x) => x + r.uniform() / 10)),
      r.uniform(0, 0.2),
      r.uniform(0, 0.02),
    ],
    [
      [IDENTITY, 0, 0],
      [MIRROR, 1, 1],
      [STRETCHED, 1, 0],
      [IDENTITY, -1, 0],
      [IDENTITY, 0, -1],
    ],
  ),
  ...each('q2m', (r) => [r.vector(4)], [[[0, 0, 0, 0]], [[0, 1, 0, 0]], [[-1, 0, 0, 0]]]),
  ...each('qxq qdq2av', (r) => [r.vector(4), r.vector(4)], [
    [
      [0, 0, 0, 0],
      [1, 2, 3, 4],
    ],
    [
      [0, 1, 0, 0],
      [0, 0, 1, 0],
    ],
  ]),
  ...each('eul2m', (r) => [...r.vector(3, 4), ...axes(r)], [
    [1, 2, 3, 1, 1, 1],
    [1, 2, 3, 0, 1, 2],
    [1, 2, 3, 1, 2, 4],
  ]),
  ...each(
    'm2eul',
    (r) => [unlocked(r), ...r.pick(SEQUENCES)],
    [
      ...SEQUENCES.flatMap((sequence) => [ABOUT_Z, TIPPED].map((m) => [m, ...sequence])),
      ...HALF_TURNS.flatMap((m) => [
        [m, 3, 1, 3],
        [m, 1, 2, 3],
      ]),
      [IDENTITY, 1, 1, 2],
      [IDENTITY, 1, 2, 2],
      [IDENTITY, 0, 1, 2],
      [MIRROR, 3, 1, 3],
    ],
    { together: true },
  ),
  ...each('eul2xf', (r) => [r.vector(6, 3), ...axes(r)], [
    [[1, 2, 3, 4, 5, 6], 2, 2, 2],
    [[1, 0, 3, 4, 5, 6], 3, 1, 3],
    [[1, 2, 3, 4, 5, 6], 1, 2, 4],
  ]),
  ...each('xf2eul', (r) => [turning(unlocked(r), r.vector(3, 1)), ...r.pick(SEQUENCES)], [
    ...[
      [3, 1, 3],
      [3, 2, 3],
      [1, 2, 3],
      [3, 2, 1],
    ].flatMap((sequence) => [ABOUT_Z, TIPPED].map((m) => [turning(m, [1, 2, 3]), ...sequence])),
    [turning(IDENTITY, [1, 2, 3]), 1, 1, 2],
    [turning(IDENTITY, [1, 2, 3]), 1, 2, 4],
    [turning(MIRROR, [1, 2, 3]), 3, 1, 3],
  ]),
  ...each('invstm xf2rav', (r) => [turning(r.rotation(), r.vector())], [
    [turning(IDENTITY, [0, 0, 0])],
  ]),
  ...each('rav2xf', (r) => [r.rotation(), r.vector()], [[IDENTITY, [0, 0, 0]]]),
  ...each('twovec', (r) => twoVectors(r, 3), [
    [[1e300, 0, 1e300], 3, [0, 1e-300, 0], 2],
    ...twoVectorErrors([1, 2, 3], [0, 1, 0]),
  ]),
  ...each(
    'twovxf',
    (r) => twoVectors(r, 6),
    twoVectorErrors([1, 2, 3, 4, 5, 6], [0, 1, 0, 1, 0, 0]),
  ),
];
