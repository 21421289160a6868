import { ITERATIVE, ROTATING_OR_CORRECTED } from '../bounds';
import type { Suite } from '../case';
import {
  BIG_MOON_SKY,
  CORRECTIONS,
  directionTo,
  ENGULFED_SKY,
  epoch,
  RECEPTION,
  SKY,
} from '../fixtures/sample-sky';
import type { Random } from '../random';
import { each, type Row } from '../shorthand';

const ET = 3e8;
const NEAREST = 'NEAR POINT/ELLIPSOID';
const SUB_METHODS = [NEAREST, 'INTERCEPT/ELLIPSOID', 'Near point: ellipsoid', 'ellipsoid / nadir'];
const OLD_METHODS = ['Near point', 'INTERCEPT'];
const RAY_FRAMES = ['J2000', 'ECLIPJ2000', 'IAU_EARTH', 'IAU_MOON', 'IAU_MARS'];

const TARGET_EPOCH = { absolute: 2.5e-7 };
const bounds = { trgepc: TARGET_EPOCH, epochs: TARGET_EPOCH };
const near = { ...BIG_MOON_SKY, bound: ITERATIVE, bounds, samples: 6 };
const far = { ...SKY, title: 'the Earth from afar', bound: ITERATIVE, bounds };
const inside = { ...ENGULFED_SKY, title: 'from inside', bound: ITERATIVE, bounds };

function moon(r: Random, corrections = CORRECTIONS): [string, number, string, string, string] {
  return ['MOON', epoch(r), 'IAU_MOON', r.pick(corrections), 'EARTH'];
}

function earth(r: Random, corrections = CORRECTIONS): [string, number, string, string, string] {
  return ['EARTH', epoch(r), 'IAU_EARTH', r.pick(corrections), 'MOON'];
}

function mars(r: Random): ReturnType<typeof moon> {
  return ['MARS', epoch(r), 'IAU_MARS', r.pick(CORRECTIONS), 'EARTH'];
}

/** A ray that passes within `spread` km of the target's centre. */
function ray(
  r: Random,
  [target, et, , abcorr, observer]: ReturnType<typeof moon>,
  spread: number,
): unknown[] {
  const frame = r.pick(RAY_FRAMES);
  const center = directionTo(target, et, frame, abcorr, observer);
  return [frame, center.map((part) => Math.round(part + r.uniform(-spread, spread)))];
}

const MOON = ['MOON', ET, 'IAU_MOON', 'LT+S', 'EARTH'];

/** A view of the Moon with one fault, between `before` and `after`. */
function faults(before: unknown[], after: unknown[] = []): Row[] {
  const changes: [number, unknown][] = [
    [0, 'NOWHERE'],
    [1, 2e9],
    [2, 'NOWHERE'],
    [2, 'IAU_MARS'],
    [3, 'LTS'],
    [4, 'NOWHERE'],
  ];
  return changes.map(([at, value]) => [
    ...before,
    ...MOON.map((part, i) => (i === at ? value : part)),
    ...after,
  ]);
}

function withMethods(methods: string[], after: unknown[]): Row[] {
  return methods.map((method) => [method, ...MOON, ...after]);
}

const BAD_METHODS = ['SPHERE', 'INTERCEPT', 'ELLIPSOID/ELLIPSOID', 'ELLIPSOID/OTHER'];
const UP = ['J2000', [0, 0, 1]];

const MOON_RADIUS = 1737.4;

/** A ray within 300 m of the limb, on either side. */
function grazing(r: Random): Row {
  const view = moon(r);
  const [x, y, z] = directionTo('MOON', view[1], 'J2000', view[3], 'EARTH');
  const range = Math.hypot(x, y, z);
  const reach = (MOON_RADIUS + r.uniform(-0.3, 0.3)) / Math.sqrt(1 - (MOON_RADIUS / range) ** 2);
  const scale = reach / Math.hypot(x, y);
  return ['ELLIPSOID', ...view, 'J2000', [x - scale * y, y + scale * x, z]];
}

function cuts(r: Random): unknown[] {
  return [r.vector(), r.uniform(0.1, 3), 3, 1, 1, 5];
}

function outlineView(view: unknown[], locus: string): unknown[] {
  return [...view.slice(0, 4), locus, view[4]];
}

const CUT_FAULTS = [
  [[0, 0, 0], 1, 2, 1, 1, 2],
  [[0, 0, 1], 0, 2, 1, 1, 2],
  [[0, 0, 1], -1, 2, 1, 1, 2],
  [[0, 0, 1], 1, 3, 1, 1, 2],
  [[0, 0, 1], 1, 1, 1, 1, 0],
];
const ONE_CUT = [[0, 0, 1], 1, 1, 1, 1, 1];

const subPoints: Suite[] = [
  ...each(
    'subpnt',
    (r) => [r.pick(SUB_METHODS), ...moon(r)],
    [
      ...faults([NEAREST]),
      [NEAREST, 'MOON', ET, 'IAU_MOON', 'LT', '301'],
      ...withMethods([...BAD_METHODS, 'ELLIPSOID', 'TANGENT/ELLIPSOID'], []),
      [NEAREST, 'MARS', ET, 'IAU_MARS', 'NONE', 'MARS BARYCENTER'],
    ],
    near,
  ),
  ...each(
    'subslr',
    (r) => [r.pick(SUB_METHODS), ...moon(r, RECEPTION)],
    [
      ...faults([NEAREST]),
      [NEAREST, 'MOON', ET, 'IAU_MOON', 'XLT', 'EARTH'],
      [NEAREST, 'MOON', ET, 'IAU_MOON', 'LT', 'SUN'],
    ],
    near,
  ),
  ...each('subpnt subslr', (r) => [r.pick(SUB_METHODS), ...earth(r, RECEPTION)], [], far),
  ...each('subpnt subslr', (r) => [r.pick(SUB_METHODS), ...moon(r, RECEPTION)], [], inside),
  ...each(
    'subpt subsol',
    (r) => [r.pick(OLD_METHODS), 'MOON', epoch(r), r.pick(CORRECTIONS), 'EARTH'],
    [
      ['Nadir', 'MOON', ET, 'NONE', 'EARTH'],
      ['Intercept', 'MOON', ET, 'NONE', 'MOON'],
    ],
    near,
  ),
];

function aimed(view: ReturnType<typeof moon>, r: Random, spread: number): unknown[] {
  return ['ELLIPSOID', ...view, ...ray(r, view, spread)];
}

function tangentRow(r: Random, spread: number): Row {
  const row = aimed(moon(r), r, spread);
  return [...row.slice(0, 5), r.pick(['TANGENT POINT', 'SURFACE POINT']), ...row.slice(5)];
}

const rays: Suite[] = [
  ...each(
    'sincpt',
    (r) => aimed(moon(r), r, 30000),
    [
      ...faults(['ELLIPSOID'], UP),
      ...withMethods([...BAD_METHODS, NEAREST], UP),
      ['ELLIPSOID', ...MOON, 'NOWHERE', [0, 0, 1]],
      ['ELLIPSOID', ...MOON, 'J2000', [0, 0, 0]],
    ],
    near,
  ),
  ...each('sincpt', (r) => aimed(earth(r), r, 4000), [], far),
  ...each('sincpt', (r) => aimed(mars(r), r, 1500), [], {
    ...far,
    title: 'Mars from the Earth',
    samples: 8,
  }),
  ...each('sincpt', (r) => aimed(moon(r), r, 1e6), [], inside),
  ...each('sincpt', grazing, [], { ...far, title: 'grazing', samples: 8 }),
  ...each('srfxpt', (r) => aimed(moon(r), r, 30000).filter((_, i) => i !== 3), [], near),
  ...each(
    'tangpt',
    (r) => tangentRow(r, r.pick([3e4, 1e5, 1e6])),
    [
      ['SPHERE', ...outlineView(MOON, 'TANGENT POINT'), ...UP],
      ['ELLIPSOID', ...outlineView(MOON, 'CENTER'), ...UP],
      ['ELLIPSOID', ...outlineView(MOON, 'TANGENT POINT'), 'J2000', [0, 0, 0]],
    ],
    near,
  ),
  ...each('tangpt', (r) => tangentRow(r, 1e5), [], inside),
];

const corrected = { ...near, bound: ROTATING_OR_CORRECTED };

const illumination: Suite[] = [
  ...each(
    'ilumin',
    (r) => ['ELLIPSOID', ...moon(r), r.vector(3, 3e4)],
    [...faults(['ELLIPSOID'], [[1, 2, 3]]), ...withMethods([NEAREST], [[1, 2, 3]])],
    corrected,
  ),
  ...each(
    'illumg illumf',
    (r) => [
      'ELLIPSOID',
      'MOON',
      r.pick(['SUN', 'VENUS', 'MARS']),
      ...moon(r).slice(1),
      r.vector(3, 3e4),
    ],
    [['ELLIPSOID', 'MOON', 'NOWHERE', ...MOON.slice(1), [1, 2, 3]]],
    corrected,
  ),
  ...each(
    'illum',
    (r) => ['MOON', epoch(r), r.pick(CORRECTIONS), 'EARTH', r.vector(3, 3e4)],
    [['EARTH', ET, 'NONE', 'EARTH', [1, 2, 3]]],
    corrected,
  ),
];

const LIMB = 'TANGENT/ELLIPSOID';
const UMBRA = 'UMBRAL/TANGENT/ELLIPSOID';

function terminatorRow(r: Random, locus: string): Row {
  return [
    `${r.pick(['', 'PEN'])}${UMBRA}`,
    'SUN',
    ...outlineView(moon(r, RECEPTION), locus),
    ...cuts(r),
  ];
}

const outlines: Suite[] = [
  ...each(
    'limbpt',
    (r) => [r.pick([LIMB, 'GUIDED/ELLIPSOID']), ...outlineView(moon(r), 'CENTER'), ...cuts(r)],
    [
      ...CUT_FAULTS.map((fault) => [LIMB, ...outlineView(MOON, 'CENTER'), ...fault]),
      ['ELLIPSOID', ...outlineView(MOON, 'CENTER'), ...ONE_CUT],
      [LIMB, ...outlineView(MOON, 'EDGE'), ...ONE_CUT],
      ['GUIDED/ELLIPSOID', ...outlineView(MOON, 'ELLIPSOID LIMB'), ...ONE_CUT],
    ],
    { ...near, samples: 3 },
  ),
  ...each('limbpt', (r) => [LIMB, ...outlineView(moon(r), 'ELLIPSOID LIMB'), ...cuts(r)], [], {
    ...near,
    title: 'each point',
  }),
  ...each('limbpt', undefined, [[LIMB, ...outlineView(MOON, 'CENTER'), ...ONE_CUT]], inside),
  ...each(
    'termpt',
    (r) => terminatorRow(r, 'CENTER'),
    [
      ...CUT_FAULTS.map((fault) => [UMBRA, 'SUN', ...outlineView(MOON, 'CENTER'), ...fault]),
      ...[LIMB, 'UMBRAL/ELLIPSOID'].map((method) => [
        method,
        'SUN',
        ...outlineView(MOON, 'CENTER'),
        ...ONE_CUT,
      ]),
      ['UMBRAL/GUIDED/ELLIPSOID', 'SUN', ...outlineView(MOON, 'ELLIPSOID TERMINATOR'), ...ONE_CUT],
      [UMBRA, 'SUN', 'MOON', ET, 'IAU_MOON', 'XLT', 'CENTER', 'EARTH', ...ONE_CUT],
    ],
    { ...near, samples: 3 },
  ),
  ...each('termpt', (r) => terminatorRow(r, 'ELLIPSOID TERMINATOR'), [], {
    ...near,
    title: 'each point',
  }),
  ...each(
    'edterm',
    (r) => [r.pick(['UMBRAL', 'penumbral']), r.pick(['SUN', 'EARTH']), ...moon(r), 3],
    [
      ...faults(['UMBRAL', 'SUN'], [2]),
      ['PARTIAL', 'SUN', ...MOON, 2],
      ['UMBRAL', 'SUN', ...MOON, 0],
      ['UMBRAL', 'NOWHERE', ...MOON, 1],
    ],
    { ...near, samples: 3 },
  ),
];

export const suites: Suite[] = [...subPoints, ...rays, ...illumination, ...outlines];
