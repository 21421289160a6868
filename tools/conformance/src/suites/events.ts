import { EVENT_TIME, type Bound } from '../bounds';
import { step, type Suite } from '../case';
import {
  BIG_MOON_SKY,
  CORRECTIONS,
  CROWDED_SKY,
  directionTo,
  epoch,
  INSTRUMENT_SKY,
  INSTRUMENTS,
  RECEPTION,
  SKY,
} from '../fixtures/sample-sky';
import type { Random } from '../random';
import { each, type Row } from '../shorthand';
import { finder, finderInputs } from '../fixtures/finders';

const HOUR = 3600;
const DAY = 86400;
/** 2024, in TDB. */
const YEAR = [757339200, 788961600];
const MONTH = [YEAR[0], YEAR[0] + 30 * DAY];

const LEVELS = ['<', '=', '>'];
const EXTREMA = ['LOCMIN', 'LOCMAX', 'ABSMIN', 'ABSMAX'];

const timed = { bound: EVENT_TIME, samples: 3 };

const SLOW_QUANTITY: Bound = {
  absolute: 1e-4,
  reason:
    'A correction brings in the rounding of barycentric states and of epochs, which a slow quantity takes this long to outgrow.',
};
const FLAT_EXTREMUM: Bound = {
  absolute: 0.05,
  reason:
    "Our rate of a corrected surface point is not quite CSPICE's. Over this span the coordinate changes by less than its rounding.",
};
const DIFFERENCED_RATE: Bound = {
  absolute: 5,
  reason:
    'The rate of a range rate is a difference of velocities, whose rounding hides its sign for this long, in CSPICE too.',
};

/** Two spans of up to `length`, with a gap between. */
function spans(r: Random, length: number, start = epoch(r)): number[] {
  const [first, gap, second] = r.list(3, () => Math.round(r.uniform(0.3, 1) * length));
  return [start, start + first, start + first + gap, start + first + gap + second];
}

interface Draw {
  /** The arguments that name the quantity. */
  readonly names: unknown[];
  /** The values that it takes. */
  readonly range: readonly [number, number];
  readonly step: number;
  readonly within: number[];
  /** CSPICE's absolute extrema of an angle that wraps depend on rounding. */
  readonly wraps?: boolean;
}

function relation(
  r: Random,
  { names, range, step: stride, within, wraps }: Draw,
  relations: string[],
): Row {
  const relate = r.pick(relations.filter((name) => !(wraps && name.startsWith('A'))));
  const adjust = relate.startsWith('ADJ') ? r.uniform(0.05, 0.2) * (range[1] - range[0]) : 0;
  return [...names, relate.replace('ADJ', 'ABS'), r.uniform(...range), adjust, stride, within];
}

/** The levels of a quantity and its extrema, each with and without corrections. */
function quantity(
  routine: string,
  draw: (r: Random, correction: string) => Draw,
  setting: object,
  {
    corrections = CORRECTIONS,
    levels = EVENT_TIME,
    extrema = EVENT_TIME,
    geometricExtrema = EVENT_TIME,
  } = {},
): Suite[] {
  const suite = (title: string, relations: string[], choices: string[], bound: Bound): Suite[] =>
    finder(routine, (r) => relation(r, draw(r, r.pick(choices)), relations), [], {
      ...timed,
      ...setting,
      title,
      bound,
    });
  const corrected = corrections.slice(1);
  return [
    ...suite('levels', [...LEVELS, 'ADJMIN', 'ADJMAX'], ['NONE'], EVENT_TIME),
    ...suite('extrema', EXTREMA, ['NONE'], geometricExtrema),
    ...suite('corrected levels', [...LEVELS, 'ADJMIN', 'ADJMAX'], corrected, levels),
    ...suite('corrected extrema', EXTREMA, corrected, extrema),
  ];
}

function monthly(r: Random, names: unknown[], range: Draw['range']): Draw {
  return { names, range, step: DAY, within: spans(r, 30 * DAY) };
}

function daily(r: Random, names: unknown[], range: Draw['range']): Draw {
  return { names, range, step: HOUR, within: spans(r, 2 * DAY) };
}

const ANGLES: [string, string, number, number][] = [
  ['LATITUDINAL', 'LONGITUDE', -3, 3],
  ['RA/DEC', 'RIGHT ASCENSION', 0, 6],
  ['CYLINDRICAL', 'LONGITUDE', 0, 6],
  ['SPHERICAL', 'LONGITUDE', -7, 7],
  ['GEODETIC', 'LONGITUDE', -3, 3],
  ['PLANETOGRAPHIC', 'LONGITUDE', 0, 6],
];
const LATITUDES: typeof ANGLES = [
  ['LATITUDINAL', 'LATITUDE', -0.3, 0.3],
  ['RA/DEC', 'DECLINATION', -0.3, 0.3],
  ['SPHERICAL', 'COLATITUDE', 1.3, 1.8],
  ['GEODETIC', 'LATITUDE', -0.3, 0.3],
  ['PLANETOGRAPHIC', 'LATITUDE', -0.3, 0.3],
];

function coordinate(r: Random, names: unknown[], size: number): Draw {
  const isDaily = r.chance();
  const [system, name, low, high] = r.pick(
    isDaily ? [...ANGLES, ['RECTANGULAR', 'X', -size, size] as const] : LATITUDES,
  );
  const draw = (isDaily ? daily : monthly)(r, [...names, system, name], [low, high]);
  return { ...draw, step: Math.min(draw.step, 4 * HOUR), wraps: /LONG|RIGHT/.test(name) };
}

/** A ray that is fixed in space, which the Moon crosses in a few hours. */
function crossing(r: Random, abcorr: string): Draw {
  const et = epoch(r);
  const ray = directionTo('MOON', et, 'J2000', abcorr, 'EARTH').map((part) =>
    Math.round(part + r.uniform(-1e4, 1e4)),
  );
  const [system, name, low, high] = r.pick([
    ['LATITUDINAL', 'LONGITUDE', -1, 1],
    ['LATITUDINAL', 'LATITUDE', -0.3, 0.3],
    ['RECTANGULAR', 'X', 3e4, 5e4],
  ] as const);
  const names = ['MOON', 'IAU_MOON', 'ELLIPSOID', abcorr, 'EARTH', 'J2000', ray, system, name];
  return { names, range: [low, high], step: 600, within: [et - 3 * HOUR, et + 3 * HOUR] };
}

const quantities: Suite[] = [
  ...quantity('gfdist', (r, abcorr) => monthly(r, ['MOON', abcorr, 'EARTH'], [3.7e5, 4e5]), SKY, {
    levels: SLOW_QUANTITY,
  }),
  ...quantity('gfrr', (r, abcorr) => monthly(r, ['MOON', abcorr, 'EARTH'], [-0.03, 0.03]), SKY, {
    levels: SLOW_QUANTITY,
    extrema: DIFFERENCED_RATE,
    geometricExtrema: DIFFERENCED_RATE,
  }),
  ...quantity(
    'gfpa',
    (r, abcorr) => monthly(r, ['MOON', 'SUN', abcorr, 'EARTH'], [0.3, 2.8]),
    SKY,
    { corrections: RECEPTION },
  ),
  ...quantity(
    'gfsep',
    (r, abcorr) =>
      monthly(
        r,
        ['MOON', r.pick(['POINT', 'SPHERE']), 'NULL', 'SUN', 'SPHERE', 'NULL', abcorr, 'EARTH'],
        [0.3, 2.8],
      ),
    BIG_MOON_SKY,
  ),
  ...quantity(
    'gfposc',
    (r, abcorr) => coordinate(r, ['MOON', 'IAU_EARTH', abcorr, 'EARTH'], 3e5),
    SKY,
    { levels: SLOW_QUANTITY },
  ),
  ...quantity(
    'gfsubc',
    (r, abcorr) =>
      coordinate(
        r,
        [
          'EARTH',
          'IAU_EARTH',
          r.pick(['Near point: ellipsoid', 'Intercept: ellipsoid']),
          abcorr,
          'MOON',
        ],
        5e3,
      ),
    SKY,
    { levels: SLOW_QUANTITY, extrema: FLAT_EXTREMUM },
  ),
  ...quantity('gfsntc', crossing, BIG_MOON_SKY, { extrema: FLAT_EXTREMUM }),
  ...quantity(
    'gfilum',
    (r, abcorr) =>
      daily(
        r,
        [
          'ELLIPSOID',
          r.pick(['INCIDENCE', 'EMISSION']),
          'EARTH',
          'SUN',
          'IAU_EARTH',
          abcorr,
          'MOON',
          [...r.vector(2, 4000), 2000],
        ],
        [1.2, 1.9],
      ),
    SKY,
    { corrections: RECEPTION },
  ),
];

const MOON = ['MOON', 'ELLIPSOID', 'IAU_MOON'];
const SUN = ['SUN', 'ELLIPSOID', 'IAU_SUN'];
const KINDS = ['ANY', 'FULL', 'ANNULAR', 'PARTIAL'];

function occultation(r: Random): Row {
  const bodies = r.pick([
    [r.pick(KINDS), ...MOON, ...SUN],
    [r.pick(KINDS), ...MOON, ...SUN],

    ['ANY', ...MOON, 'SUN', 'POINT', ' '],
  ]);
  return [...bodies, r.pick(CORRECTIONS), 'EARTH', 2 * HOUR, spans(r, 60 * DAY)];
}

function eclipses(kind: string, within: number[], stride = 900, bodies = [...MOON, ...SUN]): Row {
  return [kind, ...bodies, 'LT', 'EARTH', stride, within];
}

/** The annular eclipse of 2 October 2024 is near its greatest. */
const MID_ECLIPSE = 781166770;

const conditions: Suite[] = [
  ...finder('gfoclt', occultation, [], { ...CROWDED_SKY, ...timed, samples: 8 }),
  ...finder(
    'gfoclt',
    (r) => [
      'ANY',
      'MOON',
      'POINT',
      ' ',
      ...SUN,
      r.pick(['NONE', 'LT', 'XLT+S']),
      'EARTH',
      2 * HOUR,
      spans(r, 60 * DAY),
    ],
    [],
    { ...CROWDED_SKY, ...timed, title: 'transit of a point' },
  ),
  ...finder(
    'gftfov',
    (r) => [
      r.pick(INSTRUMENTS),
      'MOON',
      r.pick(['POINT', 'ELLIPSOID']),
      'IAU_MOON',
      r.pick(CORRECTIONS),
      'EARTH',
      900,
      spans(r, DAY),
    ],
    [],
    { ...INSTRUMENT_SKY, ...timed, samples: 10 },
  ),
  ...finder(
    'gfrfov',
    (r) => [
      r.pick(INSTRUMENTS),
      [...r.vector(2), r.uniform(-2, 2)],
      r.pick(['J2000', 'IAU_MOON']),
      r.pick(['NONE', 'S', 'XS']),
      'EARTH',
      900,
      spans(r, DAY),
    ],
    [],
    { ...INSTRUMENT_SKY, ...timed, samples: 6 },
  ),
];

/** Goldstone's 70 m antenna, to the nearest kilometre. */
const STATION = [-2354, -4641, 3677];

const aYear = { ...SKY, ...timed, title: 'a year' };

const years: Suite[] = [
  ...finder(
    'gfoclt',
    undefined,
    [
      ...KINDS.map((kind) => eclipses(kind, YEAR, 1800)),
      ['ANY', 'EARTH', 'ELLIPSOID', 'IAU_EARTH', ...SUN, 'CN', 'MOON', 1800, YEAR],
    ],
    aYear,
  ),
  ...finder(
    'gfdist',
    undefined,
    EXTREMA.map((relate) => ['MOON', 'NONE', 'EARTH', relate, 0, 0, 5 * DAY, YEAR]),
    aYear,
  ),
  ...finder(
    'gfilum',
    undefined,
    [
      [
        'ELLIPSOID',
        'INCIDENCE',
        'EARTH',
        'SUN',
        'IAU_EARTH',
        'CN+S',
        'MOON',
        STATION,
        '<',
        1.5853,
        0,
        6 * HOUR,
        YEAR,
      ],
    ],
    aYear,
  ),
];

function distance(
  relate: string,
  refval: number,
  adjust: number,
  within = MONTH,
  stride = DAY,
): unknown[] {
  return ['MOON', 'NONE', 'EARTH', relate, refval, adjust, stride, within];
}

const edge = { ...SKY, ...timed, title: 'edges and errors' };
const INSTANT = [YEAR[0], YEAR[0]];
const RISING = ['>', 0, 0, DAY, MONTH];

const edges: Suite[] = [
  ...finder(
    'gfdist',
    undefined,
    [
      ...[...LEVELS, ...EXTREMA].flatMap((relate) =>
        [[], INSTANT, [YEAR[0], YEAR[0] + HOUR]].map((within) => distance(relate, 1e6, 0, within)),
      ),
      distance('ABSMAX', 0, 1e6),
      distance(' absmin', 0, 0),
      distance('<=', 4e5, 0),
      distance('ABSMIN', 0, -1),
      distance('<', 4e5, 1),
      distance('LOCMIN', 4e5, 1),
      distance('<', 4e5, 0, MONTH, 0),
      distance('<', 4e5, 0, MONTH, -1),
      distance('<', 4e5, 0, [2e9, 3e9]),
      ['MOON', 'NONE', 'MOON', ...RISING],
      ['MOON', 'S', 'EARTH', ...RISING],
      ['NOWHERE', 'NONE', 'EARTH', ...RISING],
    ],
    edge,
  ),
  ...finder(
    'gfposc',
    undefined,
    [
      ...['ABSMIN', 'ABSMAX'].flatMap((relate) =>
        [1e4, 4e4].flatMap((end) =>
          [0, 0.3, 4].map((adjust) => [
            'MOON',
            'IAU_EARTH',
            'NONE',
            'EARTH',
            'LATITUDINAL',
            'LONGITUDE',
            relate,
            0,
            adjust,
            HOUR,
            [0, end],
          ]),
        ),
      ),
      ['MOON', 'J2000', 'NONE', 'EARTH', 'POLAR', 'X', ...RISING],
      ['MOON', 'J2000', 'NONE', 'EARTH', 'RECTANGULAR', 'RADIUS', ...RISING],
      ['MOON', 'NOWHERE', 'NONE', 'EARTH', 'RECTANGULAR', 'X', ...RISING],
      ['MOON', 'IAU_EARTH', 'NONE', 'EARTH', 'GEODETIC', 'ALTITUDE', 'LOCMIN', ...RISING.slice(1)],
      ['MOON', 'J2000', 'NONE', 'EARTH', 'CYLINDRICAL', 'RADIUS', 'LOCMAX', ...RISING.slice(1)],
    ],
    edge,
  ),
  ...finder(
    'gfilum',
    undefined,
    [
      ['ELLIPSOID', 'AZIMUTH', 'EARTH', 'SUN', 'IAU_EARTH', 'LT', 'MOON', STATION, ...RISING],
      ['ELLIPSOID', 'PHASE', 'EARTH', 'SUN', 'IAU_EARTH', 'XLT', 'MOON', STATION, ...RISING],
      ['ELLIPSOID', 'PHASE', 'EARTH', 'EARTH', 'IAU_EARTH', 'LT', 'MOON', STATION, ...RISING],
      ['SPHERE', 'PHASE', 'EARTH', 'SUN', 'IAU_EARTH', 'LT', 'MOON', STATION, ...RISING],
      [
        'ELLIPSOID',
        'PHASE',
        'MOON',
        'SUN',
        'IAU_MOON',
        'LT+S',
        'EARTH',
        [1000, 1000, 1000],
        'LOCMIN',
        ...RISING.slice(1),
      ],
    ],
    edge,
  ),
  ...finder(
    'gfsntc',
    undefined,
    [
      [
        'MOON',
        'IAU_MOON',
        'ELLIPSOID',
        'NONE',
        'EARTH',
        'J2000',
        [0, 0, 1],
        'RECTANGULAR',
        'X',
        ...RISING,
      ],
      [
        'MOON',
        'IAU_MOON',
        'SPHERE',
        'NONE',
        'EARTH',
        'J2000',
        [0, 0, 1],
        'RECTANGULAR',
        'X',
        ...RISING,
      ],
      [
        'MOON',
        'IAU_MOON',
        'ELLIPSOID',
        'NONE',
        'EARTH',
        'J2000',
        directionTo('MOON', YEAR[0] + HOUR, 'J2000', 'NONE', 'EARTH'),
        'RECTANGULAR',
        'X',
        '>',
        0,
        0,
        300,
        [YEAR[0], YEAR[0] + 2 * HOUR],
      ],
    ],
    edge,
  ),
  ...finder(
    'gfoclt',
    undefined,
    [
      eclipses('ANY', []),
      eclipses('ANY', MONTH, DAY),
      eclipses('ANY', [MID_ECLIPSE, MID_ECLIPSE]),
      eclipses('ANY', [MID_ECLIPSE, MID_ECLIPSE + DAY]),
      eclipses('ANY', [MID_ECLIPSE - DAY, MID_ECLIPSE]),
      eclipses('ANY', [MID_ECLIPSE - DAY, MID_ECLIPSE + DAY], 900, [...SUN, ...MOON]),
      eclipses('TOTAL', MONTH),
      eclipses('ANY', MONTH, 0),
      eclipses('FULL', MONTH, DAY, [...MOON, 'SUN', 'POINT', ' ']),
      eclipses('ANY', MONTH, DAY, [...MOON, 'SUN', 'SPHERE', ' ']),
    ],
    edge,
  ),
];

const SINE = ['sine', 'sineIsDecreasing'];

const SINE_BELOW_ZERO = finderInputs('gfuds', [...SINE, '<', 0, 0, 1, [1, 99]]);

const userFunctions: Suite[] = [
  ...finder(
    'gfuds',
    (r) =>
      relation(r, { names: SINE, range: [-1, 1], step: 1, within: spans(r, 5, r.uniform(-9, 9)) }, [
        ...LEVELS,
        'LOCMIN',
        'LOCMAX',
      ]),
    [
      ['cubic', 'cubicIsDecreasing', 'ABSMAX', 0, 0.5, 0.3, [-3, 1.95]],
      ['cubic', 'cubicIsDecreasing', 'ABSMIN', 0, 0, 0.3, [-3, 3]],
      { steps: [step('gfuds', { ...SINE_BELOW_ZERO, nintvls: 0 })], except: ['spicelib'] },
      [...SINE, '<', 0, 1, 1, [0, 9]],
      { ...SINE_BELOW_ZERO, result: { items: [], size: 4 } },
      { ...SINE_BELOW_ZERO, result: { items: [], size: 0 } },
    ],
    { ...timed, samples: 8 },
  ),
  ...finder(
    'gfudb',
    (r) => ['sine', 'sineIsPositive', r.uniform(0.5, 9), spans(r, 30, r.uniform(-9, 9))],
    [],
    timed,
  ),
  {
    routine: 'gfstol',
    cases: [
      { value: 0 },
      {
        steps: [
          step('gfstol', { value: 0.1 }),
          step('gfudb', finderInputs('gfudb', ['sine', 'sineIsPositive', 1, [1, 9]])),
          step('gfstol', { value: 1e-6 }),
        ],
      },
    ],
    bound: EVENT_TIME,
  },
  ...each('udf', undefined, [[1, 2]]),
];

export const suites: Suite[] = [...quantities, ...conditions, ...years, ...edges, ...userFunctions];
