import { ITERATIVE } from '../bounds';
import type { Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

const ZERO = [0, 0, 0];
const X = [1, 0, 0];
const Y = [0, 1, 0];
const Z = [0, 0, 1];
const BODY = [3, 2, 1];
const BAD_BODIES = [
  [0, 2, 1],
  [3, 2, -1],
];
const NEEDLE = [1, 1, 1e-170];
const FLAT = { center: ZERO, semiMajor: [2, 0, 0], semiMinor: Y };
const SEGMENT = { ...FLAT, semiMinor: ZERO };
const level = (constant: number) => ({ normal: Z, constant });
const NO_PLANE = { normal: ZERO, constant: 0 };

const TETRAHEDRON = [ZERO, X, Y, Z];
const FACES = [
  [1, 4, 3],
  [1, 2, 4],
  [1, 3, 2],
  [2, 3, 4],
];
const MODELS = [
  [TETRAHEDRON, FACES],
  [TETRAHEDRON, FACES.slice(1)],
  [[X, Y], FACES],
  [TETRAHEDRON, [...FACES, [1, 2, 5]]],
  [TETRAHEDRON, [...FACES, [0, 1, 2]]],
];

const times = (s: number, v: number[]) => v.map((x) => s * x);
const body = (r: Random) => r.list(3, () => r.uniform(1, 4));

const plane = (r: Random) => ({ normal: r.rotation()[0], constant: r.uniform(0, 3) });
const vectors = (count: number) => (r: Random) => r.matrix(count, 3);

function ellipse(r: Random): object {
  const [u, v] = r.rotation();
  return {
    center: r.vector(3, 2),
    semiMajor: times(r.uniform(3, 5), u),
    semiMinor: times(r.uniform(1, 2), v),
  };
}

/** A vertex, and a direction that meets any `body` steeply or leads away from it. */
function steepRay(r: Random): number[][] {
  const vertex = r.chance(0.8) ? times(r.uniform(4.5, 7), r.rotation()[0]) : r.vector(3, 0.3);
  const sense = r.chance(0.8) ? 1 : -1;
  return [vertex, vertex.map((x) => sense * (r.uniform(-0.3, 0.3) - x))];
}

/** Semi-axes, and a normal to which the sections are far from circles, whose axes are undefined. */
function oblongSection(r: Random): { axes: number[]; normal: number[] } {
  const normal = r.rotation()[0];
  if (Math.abs(normal[1]) < 0.6) return oblongSection(r);
  return { axes: [r.uniform(4, 5), r.uniform(2, 2.5), r.uniform(0.8, 1)], normal };
}

function cut(r: Random): unknown[] {
  const { axes, normal } = oblongSection(r);
  return [...axes, { normal, constant: r.pick([r.uniform(0, 1), 6]) }];
}

function view(r: Random): unknown[] {
  const { axes, normal } = oblongSection(r);
  return [...axes, normal.map((x, i) => 2 * x * axes[i] * axes[i])];
}

/** Two vectors whose ellipse is far from a circle. */
function generators(r: Random): number[][] {
  const pair = [times(r.uniform(6, 9), r.rotation()[0]), r.vector(3, 2)];
  return r.chance() ? pair : pair.reverse();
}

/** A ray, and a plane that is far from parallel to it. */
function rayAndPlane(r: Random): unknown[] {
  const target = plane(r);
  const sense = r.pick([-3, 3]);
  return [r.vector(), target.normal.map((x) => sense * x + r.uniform()), target];
}

/** An ellipse, and a plane that passes well inside it. */
function crossing(r: Random): unknown[] {
  const [u, v, w] = r.rotation();
  const normal = u.map((x, i) => 0.48 * x + 0.64 * v[i] + 0.6 * w[i]);
  return [
    { center: r.vector(3, 0.3), semiMajor: times(3, u), semiMinor: times(2, v) },
    { normal, constant: r.uniform(0, 1) },
  ];
}

/** CSPICE lets a plane with no unit normal pass; SPICELIB refuses it, as both pages say. */
const inFortran = { title: 'bad plane', fortranOnly: true };
const iterative = { bound: ITERATIVE };

export const suites: Suite[] = [
  ...each('nvc2pl', (r) => [r.vector(), r.uniform()], [
    [ZERO, 1],
    [Z, 0],
    [[1e300, 0, 1e300], -1e300],
  ]),
  ...each('nvp2pl', vectors(2), [
    [ZERO, X],
    [Z, X],
    [Z, [0, 0, -2]],
  ]),
  ...each('psv2pl', vectors(3), [
    [Z, X, X],
    [Z, Y, X],
    [ZERO, X, Y],
  ]),
  ...each('pl2nvc pl2nvp pl2psv', (r) => [plane(r)], [[level(0)]]),
  ...each('vprjp', (r) => [r.vector(), plane(r)], [[X, level(0)]]),
  ...each('vprjpi', (r) => [r.vector(), plane(r), plane(r)], [
    [X, level(0), { normal: X, constant: 2 }],
    [X, level(0), level(2)],
  ]),
  ...each('vprjp', undefined, [[X, NO_PLANE]], inFortran),
  ...each(
    'vprjpi',
    undefined,
    [
      [X, NO_PLANE, level(0)],
      [X, level(0), NO_PLANE],
    ],
    inFortran,
  ),
  ...each('pjelpl', undefined, [[FLAT, NO_PLANE]], inFortran),
  ...each('inedpl', undefined, [[...BODY, NO_PLANE]], inFortran),
  ...each('inrypl', rayAndPlane, [
    [X, Y, level(0)],
    [X, Z, level(0)],
    [X, Y, level(1)],
    [X, ZERO, level(1)],
    [[1e308, 0, 0], Z, level(1)],
    [X, Z, level(1e308)],
    [X, [1, 0, 1e-308], level(1)],
  ]),
  ...each(
    'saelgv',
    generators,
    [
      [ZERO, ZERO],
      [X, Y],
      [X, X],
      [X, [0, 2, 0]],
      [
        [1e300, 1e300, 0],
        [0, 1e300, 0],
      ],
    ],
    { together: true },
  ),
  ...each('cgv2el', (r) => [r.vector(), ...generators(r)], [
    [Z, X, X],
    [Z, ZERO, ZERO],
  ]),
  ...each('el2cgv', (r) => [ellipse(r)], [[SEGMENT]]),
  ...each('pjelpl', (r) => [ellipse(r), plane(r)], [[FLAT, { normal: Y, constant: 1 }]]),
  ...each(
    'npelpt',
    (r) => [r.vector(), ellipse(r)],
    [
      [[5, 0, 1], FLAT],
      [[0, 0.5, 0], FLAT],
      [[0.5, 0, 0], FLAT],
      [ZERO, FLAT],
      [X, SEGMENT],
    ],
    iterative,
  ),
  ...each(
    'inelpl',
    (r) => [ellipse(r), plane(r)],
    [
      [FLAT, level(0)],
      [FLAT, level(1)],
    ],
    { title: 'count', ignore: ['xpt1', 'xpt2'] },
  ),
  ...each('inelpl', crossing, [
    [FLAT, { normal: Y, constant: 1 }],
    [FLAT, { normal: X, constant: 0 }],
    [SEGMENT, { normal: X, constant: 1 }],
    [{ ...SEGMENT, semiMajor: ZERO }, level(0)],
    [FLAT, NO_PLANE],
    [FLAT, level(-1)],
    [{ ...FLAT, semiMinor: [1, 1, 0] }, level(0)],
  ]),
  ...each('inedpl', cut, [
    [...BODY, level(0)],
    [...BODY, level(1)],
    [...BODY, level(2)],

    [0, 2, 1, level(0)],
  ]),
  ...each('edlimb', view, [
    [...BODY, [6, 0, 0]],
    [...BODY, Z],
    [...BODY, X],
    [...NEEDLE, [2, 2, 2]],
    [0, 2, 1, [9, 9, 9]],
  ]),
  ...each('surfnm ednmpt', (r) => [...body(r), r.vector()], [
    [...BODY, Z],
    [...BODY, ZERO],
    [3e300, 2e300, 1e300, [1, 1, 1]],
    [1e300, 1, 1e-300, X],
    ...BAD_BODIES.map((axes) => [...axes, Z]),
  ]),
  ...each('edpnt', (r) => [r.vector(), ...body(r)], [
    [ZERO, ...BODY],
    [[1e-300, 0, 0], ...BODY],
    [X, 0, 2, 1],
  ]),
  ...each('surfpt', (r) => [...steepRay(r), ...body(r)], [
    [Z, X, ...BODY],
    [ZERO, Y, ...BODY],
    [[-9, 0, 1], X, ...BODY],
    [[9, 0, 0], X, ...BODY],
    [[1e8, 1, 0], [-1, 0, 0], ...BODY],
    [[9, 0, 0], [-1e-300, 0, 0], ...BODY],
    [X, ZERO, ...BODY],
    ...BAD_BODIES.map((axes) => [X, X, ...axes]),
  ]),
  ...each('surfpv', (r) => [...steepRay(r).map((v) => [...v, ...r.vector()]), ...body(r)], [
    [[...Z, ...X], [...X, ...Y], ...BODY],
    [[-9, 0, 1, ...Y], [...X, ...Y], ...BODY],
    [[9, 0, 0, ...Y], [...X, ...Y], ...BODY],
    [[...X, ...X], [...ZERO, ...Y], ...BODY],
    [[...X, ...X], [...X, ...Y], 0, 2, 1],
  ]),
  ...each(
    'nearpt',
    (r) => [r.vector(3, r.pick([1, 5, 1e6])), ...body(r)],
    [
      ...[
        ZERO,
        X,
        Y,
        Z,
        [0, 0, -0.5],
        [2.9, 0, 0],
        [1, 0.5, 0],
        [1, 0.5, -1e-3],
        [9, 0, 0],
        [1e20, 1e20, 1e20],
      ].map((point) => [point, ...BODY]),
      [ZERO, 1, 1, 1],
      [ZERO, 2, 1, 1],
      [Z, 1, 1, 3],
      [[4e300, 1e300, 1e300], 3e300, 2e300, 1e300],
      [[4e-300, 1e-300, 1e-300], 3e-300, 2e-300, 1e-300],
      [X, ...NEEDLE],
      [[1e300, 0, 0], 1e-10, 1e-10, 1e-10],
      ...BAD_BODIES.map((axes) => [X, ...axes]),
    ],
    iterative,
  ),
  ...each(
    'dnearp',
    (r) => [r.vector(6, 5), ...body(r)],
    [
      [[...Z, 1, 2, 3], ...BODY],
      [[...X, ...X], 0, 2, 1],
    ],
    iterative,
  ),
  ...each('dnearp', undefined, [[[...ZERO, 1, 2, 3], 1, 1, 1]], {
    title: 'on the focal set',
    ignore: ['dnear', 'dalt'],
  }),
  ...each(
    'npedln',
    (r) => [...body(r), r.vector(3, 5), r.vector()],
    [
      [...BODY, [9, 0, 0], X],
      [...BODY, ZERO, Z],
      [...BODY, [0, 0, 5], X],
      [1, 1, 1, [3, 4, 0], Z],
      [...BODY, X, ZERO],
      [0, 2, 1, X, X],
      [...NEEDLE, Z, X],
    ],
    iterative,
  ),
  ...each('nplnpt', vectors(3), [
    [X, ZERO, Y],
    [ZERO, X, [5, 0, 0]],
  ]),
  ...each('pltnrm', vectors(3), [[X, X, Y]]),
  ...each(
    'pltnp',
    vectors(4),
    [
      [Z, X, X, X],
      [Z, ZERO, X, [2, 0, 0]],
      [[0.25, 0.25, -2], ZERO, X, Y],
      [[5, -1, 0], ZERO, X, Y],
    ],
    { together: true },
  ),
  ...each('pltexp', (r) => [r.matrix(), r.uniform()], [
    [[X, Y, Z], 0],
    [[X, Y, Z], -1],
  ]),
  ...each('pltvol pltar', (r) => [r.matrix(4, 3), FACES], MODELS),
  ...each('pltar', undefined, [[[], []], { vrtces: TETRAHEDRON, plates: FACES, np: -1 }], {
    title: 'no plates',
  }),
];
