import type { Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

const ZERO = [0, 0, 0];
const HUGE = [1e300, -2e300, 3e300];
const TINY = [3e-300, 0, -1e-300];
const PLAIN = [1, 2, 3];
const SINGLES = [[ZERO], [HUGE], [TINY]];
const PAIRS = [
  [ZERO, PLAIN],
  [PLAIN, ZERO],
  [ZERO, ZERO],
  [HUGE, PLAIN],
  [PLAIN, TINY],
  [
    [1, 0, 0],
    [0, 2, 0],
  ],
];
const EXTREME_PAIRS = [
  ...PAIRS,
  [HUGE, [3e300, 1e300, 1e300]],
  [TINY, [1e-300, 1e-300, 0]],
  [TINY, HUGE],
];
const NEARLY_PARALLEL = [
  [
    [1, 0, 0],
    [1, 1e-12, 0],
  ],
  [
    [1, 0, 0],
    [-1, 1e-12, 0],
  ],
  [PLAIN, PLAIN],
  [PLAIN, [-2, -4, -6]],
];
const AT_ORIGIN = [0, 0, 0, 1, 2, 3];
const MOVING = [1, 0, 0, 0, 1, 2];
const STATE_PAIRS = [
  [AT_ORIGIN, MOVING],
  [MOVING, [2, 0, 0, 1, 1, 0]],
];

const pair = (r: Random, n = 3) => [r.vector(n), r.vector(n)];
const anyPair = (r: Random) => pair(r, r.int(2, 7));

/** Two vectors that are far from both parallel and perpendicular, where digits cancel. */
function obliquePair(r: Random, n = 3): number[][] {
  const a = r.list(n, () => r.pick([-1, 1]) * r.uniform(5, 10));
  const sign = r.pick([-1, 1]);
  const across = [a[1], -a[0]];
  return [a, a.map((x, i) => sign * x + 2 * (across[i] ?? 0) + r.uniform())];
}

/** Two states that each move towards the other, so that their rates don't cancel. */
function closingPair(r: Random): number[][] {
  const [a, b] = obliquePair(r);
  const towards = (v: number[]) => v.map((x) => x + r.uniform());
  return [
    [...a, ...towards(b)],
    [...b, ...towards(a)],
  ];
}

export const suites: Suite[] = [
  ...each('unorm vhat vnorm vequ vminus vupack vzero frame', (r) => [r.vector()], SINGLES),
  ...each('frame', undefined, [[[1, 1, 1]], [[0, 0, -2]], [[2, 1, 1]], [[0, 1, 0]]], {
    title: 'ties',
  }),
  ...each('unormg vhatg vnormg vequg vminug vzerog', (r) => [r.vector(r.int(1, 7))], SINGLES),
  ...each('vzerog vnormg', undefined, [[[]]], { title: 'empty' }),
  ...each('vadd vsub vcrss vdot', pair, PAIRS),
  ...each('vaddg vsubg vdotg', anyPair, PAIRS),
  ...each('ucrss vperp vproj vdist vrel', pair, EXTREME_PAIRS),
  ...each('ucrss', undefined, NEARLY_PARALLEL, { title: 'parallel' }),
  ...each('vdistg vrelg', anyPair, EXTREME_PAIRS),
  ...each('vprojg', (r) => obliquePair(r, r.int(2, 7)), PAIRS),
  ...each('vsep', obliquePair, [...EXTREME_PAIRS, ...NEARLY_PARALLEL]),
  ...each('vsepg', (r) => obliquePair(r, r.int(2, 7)), PAIRS),
  ...each('vpack', (r) => r.vector(), [HUGE]),
  ...each('vscl', (r) => [r.uniform(), r.vector()], [
    [0, PLAIN],
    [1e-300, HUGE],
  ]),
  ...each('vsclg', (r) => [r.uniform(), r.vector(r.int(1, 7))], [
    [0, PLAIN],
    [1e-300, HUGE],
  ]),
  ...each('vlcom', (r) => [r.uniform(), r.vector(), r.uniform(), r.vector()], [
    [1, PLAIN, -1, PLAIN],
  ]),
  ...each('vlcomg', (r) => [r.uniform(), r.vector(5), r.uniform(), r.vector(5)], [
    [1, [2], -1, [2]],
  ]),
  ...each('vlcom3', (r) => r.list(6, (i) => (i % 2 ? r.vector() : r.uniform())), [
    [1, PLAIN, -2, PLAIN, 1, PLAIN],
  ]),
  ...each('vrotv', (r) => [...pair(r), r.angle()], [
    [PLAIN, ZERO, 1],
    [PLAIN, PLAIN, 1],
    [HUGE, TINY, Math.PI],
    [ZERO, PLAIN, 1],
  ]),
  ...each('dvhat dvnorm', (r) => [r.vector(6)], [
    [AT_ORIGIN],
    [[...HUGE, ...HUGE.toReversed()]],
    [[...TINY, ...PLAIN]],
  ]),
  ...each('dvdot dvcrss', (r) => pair(r, 6), STATE_PAIRS),
  ...each('ducrss dvsep', closingPair, STATE_PAIRS),
  ...each(
    'ducrss',
    undefined,
    [
      [
        [...HUGE, 1e300, 0, 0],
        [2e300, 0, 0, 0, 1e300, 0],
      ],
    ],
    { title: 'large' },
  ),
  ...each(
    'dvsep',
    undefined,
    [
      [
        [1, 0, 0, 0, 1e308, 0],
        [1, 1, 0, 1e308, -1e308, 0],
      ],
    ],
    { title: 'overflow' },
  ),
];
