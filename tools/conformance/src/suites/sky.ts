import { CLOSED_FORM, ITERATIVE, ROTATING_OR_CORRECTED } from '../bounds';
import type { Suite } from '../case';
import {
  BIG_MOON_SKY,
  CORRECTIONS,
  CROWDED_SKY,
  directionTo,
  ENGULFED_SKY,
  epoch,
  FAULTY_INSTRUMENT_SKY,
  FAULTY_INSTRUMENTS,
  INSTRUMENT_SKY,
  INSTRUMENTS,
  RECEPTION,
  SKY,
} from '../fixtures/sample-sky';
import type { Random } from '../random';
import { each, type Row } from '../shorthand';

const ET = 3e8;
const sky = { ...SKY, bound: ROTATING_OR_CORRECTED, samples: 4 };
const instruments = { ...INSTRUMENT_SKY, samples: 12 };

const MOON = ['MOON', 'ELLIPSOID', 'IAU_MOON'];
const SUN = ['SUN', 'ELLIPSOID', 'IAU_SUN'];

/** An epoch at which the Moon is within 0.3 rad of the Sun. */
function newMoon(r: Random): number {
  for (;;) {
    const et = epoch(r);
    const [a, b] = ['MOON', 'SUN'].map((body) => directionTo(body, et, 'J2000', 'NONE', 'EARTH'));
    const product = a.reduce((sum, part, k) => sum + part * b[k], 0);
    if (product > Math.cos(0.3) * Math.hypot(...a) * Math.hypot(...b)) return et;
  }
}

function occultation(r: Random): Row {
  const pair = r.pick([
    [MOON, SUN],
    [MOON, SUN],
    [['MOON', 'POINT', ' '], SUN],
    [MOON, ['SUN', 'POINT', ' ']],
  ]);
  return [
    ...(r.chance() ? pair : [pair[1], pair[0]]).flat(),
    r.pick(CORRECTIONS),
    'EARTH',
    newMoon(r),
  ];
}

const views: Suite[] = [
  ...each(
    'getfov',
    undefined,
    [
      ...[...INSTRUMENTS, ...FAULTY_INSTRUMENTS, 'none'].map((_, i) => [-999001 - i, 4]),
      [-999003, 3],
      [-999004, 3],
    ],
    FAULTY_INSTRUMENT_SKY,
  ),
  ...each(
    'getfvn',
    undefined,
    [
      ['arrow', 9],
      ['-999002', 2],
      ['NOTHING', 4],
    ],
    INSTRUMENT_SKY,
  ),
  ...each(
    'fovray',
    (r) => [
      r.pick(INSTRUMENTS),
      [10, ...r.vector(2)],
      r.pick(['IAU_EARTH', 'IAU_EARTH', 'J2000']),
      r.pick(['NONE', 'S', 'XS']),
      'EARTH',
      epoch(r),
    ],
    [
      ['CIRCLE', [0, 0, 0], 'J2000', 'NONE', 'EARTH', ET],
      ['CIRCLE', [1, 0, 0], 'J2000', 'LT+S', 'EARTH', ET],
      ['CIRCLE', [1, 0, 0], 'NOWHERE', 'S', 'EARTH', ET],
      ['CIRCLE', [1, 0, 0], 'J2000', 'S', 'NOWHERE', ET],
      ['NOTHING', [1, 0, 0], 'J2000', 'S', 'EARTH', ET],
    ],
    instruments,
  ),
  ...each(
    'fovtrg',
    (r) => [
      r.pick(INSTRUMENTS),
      'MOON',
      r.pick(['POINT', 'ELLIPSOID']),
      'IAU_MOON',
      r.pick(CORRECTIONS),
      'EARTH',
      epoch(r),
    ],
    [
      ['CIRCLE', 'MOON', 'SPHERE', 'IAU_MOON', 'NONE', 'EARTH', ET],
      ['CIRCLE', 'MOON', 'ELLIPSOID', ' ', 'NONE', 'EARTH', ET],
      ['CIRCLE', 'MOON', 'ELLIPSOID', 'IAU_MARS', 'NONE', 'EARTH', ET],
      ['CIRCLE', ...MOON, 'S', 'EARTH', ET],
      ['CIRCLE', ...MOON, 'NONE', 'MOON', ET],
    ],
    instruments,
  ),
  ...each('fovtrg', undefined, [['FISHEYE', ...MOON, 'NONE', 'EARTH', ET]], {
    ...FAULTY_INSTRUMENT_SKY,
    title: 'too wide',
  }),
  ...each(
    'occult',
    occultation,
    [
      ['MOON', 'POINT', ' ', 'SUN', 'POINT', ' ', 'LT', 'EARTH', ET],
      ['MOON', 'SPHERE', ' ', ...SUN, 'LT', 'EARTH', ET],
      ['MOON', 'ELLIPSOID', 'IAU_SUN', ...SUN, 'LT', 'EARTH', ET],
      ['MOON', 'ELLIPSOID', ' ', ...SUN, 'LT', 'EARTH', ET],
      [...MOON, ...MOON, 'LT', 'EARTH', ET],
      [...MOON, ...SUN, 'LT', 'SUN', ET],
    ],
    { ...CROWDED_SKY, samples: 16 },
  ),
  ...each(
    'occult',
    undefined,
    [
      [...MOON, ...SUN, 'LT', 'EARTH', ET],
      [...MOON, 'SUN', 'POINT', ' ', 'LT', 'EARTH', ET],
    ],
    { ...ENGULFED_SKY, title: 'from inside' },
  ),
];

function round(r: Random, body: string): unknown[] {
  return [body, r.pick(['POINT', 'sphere']), 'NULL'];
}

const angles: Suite[] = [
  ...each(
    'phaseq',
    (r) => [epoch(r), r.pick(['MOON', 'MARS']), 'SUN', 'EARTH', r.pick(RECEPTION)],
    [
      [ET, 'MOON', 'SUN', 'EARTH', 'XLT'],
      [ET, 'MOON', 'EARTH', 'EARTH', 'LT'],
      [ET, 'MOON', 'NOWHERE', 'EARTH', 'LT'],
    ],
    sky,
  ),
  ...each(
    'trgsep',
    (r) => [epoch(r), ...round(r, 'MOON'), ...round(r, 'SUN'), 'EARTH', r.pick(CORRECTIONS)],
    [
      [ET, 'MOON', 'CUBE', 'NULL', 'SUN', 'POINT', 'NULL', 'EARTH', 'LT'],
      [ET, 'MOON', 'POINT', 'NULL', 'MOON', 'POINT', 'NULL', 'EARTH', 'LT'],
      [ET, 'MARS', 'SPHERE', 'NULL', 'SUN', 'POINT', 'NULL', 'MARS BARYCENTER', 'NONE'],
      [ET, 'EARTH', 'SPHERE', 'NULL', 'SUN', 'POINT', 'NULL', 'EARTH BARYCENTER', 'NONE'],
    ],
    sky,
  ),
  ...each(
    'azlcpo',
    (r) => [
      'ELLIPSOID',
      r.pick(['SUN', 'MOON']),
      epoch(r),
      r.pick(CORRECTIONS),
      r.chance(),
      r.chance(),
      r.vector(3, 6000),
      'EARTH',
      'IAU_EARTH',
    ],
    [
      ...[6400, -6400].map((z) => [
        'ELLIPSOID',
        'MOON',
        ET,
        'NONE',
        false,
        true,
        [0, 0, z],
        'EARTH',
        'IAU_EARTH',
      ]),
      ...['IAU_MOON', 'NOWHERE'].map((frame) => [
        'ELLIPSOID',
        'SUN',
        ET,
        'LT',
        false,
        true,
        [1, 2, 3],
        'EARTH',
        frame,
      ]),
      ['SPHERE', 'SUN', ET, 'LT', false, true, [1, 2, 3], 'EARTH', 'IAU_EARTH'],
    ],
    sky,
  ),
  ...each(
    'et2lst',
    (r) => [
      epoch(r),
      r.pick([299, 399, 301, 499]),
      r.uniform(-7, 7),
      r.pick(['PLANETOCENTRIC', 'planetographic']),
    ],
    [
      [ET, 10, 1, 'PLANETOCENTRIC'],
      [ET, 399, 1, 'GEODETIC'],
      [ET, 3, 1, 'PLANETOCENTRIC'],
    ],
    { ...sky, samples: 10 },
  ),
  ...each(
    'lspcn',
    (r) => [r.pick(['EARTH', 'MARS', 'VENUS', 'MOON']), epoch(r), r.pick(CORRECTIONS)],
    [
      ['NOWHERE', ET, 'NONE'],
      ['EARTH BARYCENTER', ET, 'NONE'],
    ],
    sky,
  ),
];

const SPINNERS = ['MARS', 'VENUS', 'EARTH', 'MOON', '799'];
const SYSTEMS = 'RECTANGULAR CYLINDRICAL LATITUDINAL SPHERICAL GEODETIC PLANETOGRAPHIC'.split(' ');

function spheroid(r: Random): number[] {
  return [r.uniform(5, 6), r.uniform(-0.1, 0.1)];
}

const SPHEROID_FAULTS = (place: unknown[]): Row[] => [
  ['NOWHERE', ...place, 1, 0],
  ['EARTH BARYCENTER', ...place, 1, 0],
  ['MARS', ...place, 0, 0],
  ['MARS', ...place, 1, 1],
];

const coordinates: Suite[] = [
  ...each(
    'pgrrec drdpgr',
    (r) => [r.pick(SPINNERS), r.angle(), r.angle() / 2, r.uniform(0, 9), ...spheroid(r)],
    SPHEROID_FAULTS([1, 1, 1]),
    { ...sky, bound: CLOSED_FORM },
  ),
  ...each(
    'recpgr',
    (r) => [r.pick(SPINNERS), r.vector(), ...spheroid(r)],
    [
      ...SPHEROID_FAULTS([[1, 1, 1]]),
      ['MARS', [7, 0, 0], 5, 0.1],
      ['MARS', [0, 0, -7], 5, 0.1],
      ['MARS', [-7, 0, 0], 5, 0.1],
    ],
    { ...sky, bound: ITERATIVE },
  ),
  ...each(
    'dpgrdr',
    (r) => [r.pick(SPINNERS), ...r.vector(), ...spheroid(r)],
    [...SPHEROID_FAULTS([1, 1, 1]), ['MARS', 0, 0, 7, 5, 0.1]],
    { ...sky, bound: ITERATIVE },
  ),
  ...each(
    'xfmsta',
    (r) => [
      [r.uniform(0.1, 1.5), r.uniform(0.1, 1.5), r.uniform(0.1, 1.5), ...r.vector()],
      r.pick(SYSTEMS),
      r.pick(SYSTEMS),
      'MARS',
    ],
    [
      ...SYSTEMS.flatMap((system) =>
        [4000, -4000].map((z) => [[0, 0, z, 0, 0, 2], 'RECTANGULAR', system, 'MARS']),
      ),
      [[0, 0, 1, 1, 0, 0], 'RECTANGULAR', 'SPHERICAL', ' '],
      [[1, 1, 1, 1, 0, 0], 'RECTANGULAR', 'POLAR', ' '],
      [[1, 1, 1, 1, 0, 0], 'RECTANGULAR', 'GEODETIC', 'NOWHERE'],
      [[1, 1, 1, 1, 0, 0], 'RECTANGULAR', 'GEODETIC', 'MOON'],
      [[9, 1, 1, 1e308, 1e308, 0], 'CYLINDRICAL', 'RECTANGULAR', ' '],
    ],
    { ...BIG_MOON_SKY, bound: ITERATIVE, samples: 10 },
  ),
  ...each(
    'srfrec',
    (r) => [r.pick([301, 499]), r.angle(), r.angle() / 2],
    [[3, 0, 0]],
    BIG_MOON_SKY,
  ),
  ...each(
    'latsrf',
    (r) => ['ELLIPSOID', 'MOON', ET, 'IAU_MOON', r.matrix(3, 2, 3)],
    [
      ['ELLIPSOID', 'MOON', ET, 'IAU_MARS', [[0, 0]]],
      ['NADIR/ELLIPSOID', 'MOON', ET, 'IAU_MOON', [[0, 0]]],
    ],
    BIG_MOON_SKY,
  ),
  ...each(
    'srfnrm',
    undefined,
    [
      [
        'ELLIPSOID',
        'MOON',
        ET,
        'IAU_MOON',
        [
          [36000, 32000, 0],
          [0, -24000, 20000],
        ],
      ],
      ...[350, 370, -370].map((height) => [
        'ELLIPSOID',
        'MOON',
        ET,
        'IAU_MOON',
        [[60000 + height, 0, 0]],
      ]),
    ],
    BIG_MOON_SKY,
  ),
];

export const suites: Suite[] = [...views, ...angles, ...coordinates];
