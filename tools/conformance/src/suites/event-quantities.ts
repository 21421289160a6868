// The levels and extrema of each built-in quantity.

import { EVENT_TIME, type Bound } from '../bounds';
import type { Suite } from '../case';
import { finder } from '../fixtures/finders';
import {
  BIG_MOON_SKY,
  CORRECTIONS,
  directionTo,
  epoch,
  RECEPTION,
  SKY,
} from '../fixtures/sample-sky';
import {
  DAY,
  EXTREMA,
  HOUR,
  LEVELS,
  relation,
  spans,
  timed,
  type Draw,
} from '../fixtures/searches';
import type { Random } from '../random';

const ROUNDED_RANGE: Bound = {
  absolute: 2e-5,
  reason:
    "A corrected range is a difference of barycentric positions, and their rounding makes it, or its rate, cross a level many times. CSPICE's own answer moves this far when its step is changed by a few per cent.",
};

/** The levels of a quantity and its extrema, each with and without corrections. */
function quantity(
  routine: string,
  draw: (r: Random, correction: string) => Draw,
  setting: object,
  { corrections = CORRECTIONS, levels = EVENT_TIME } = {},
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
    ...suite('extrema', EXTREMA, ['NONE'], EVENT_TIME),
    ...suite('corrected levels', [...LEVELS, 'ADJMIN', 'ADJMAX'], corrected, levels),
    ...suite('corrected extrema', EXTREMA, corrected, EVENT_TIME),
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

export const suites: Suite[] = [
  ...quantity('gfdist', (r, abcorr) => monthly(r, ['MOON', abcorr, 'EARTH'], [3.7e5, 4e5]), SKY, {
    levels: ROUNDED_RANGE,
  }),
  ...quantity('gfrr', (r, abcorr) => monthly(r, ['MOON', abcorr, 'EARTH'], [-0.03, 0.03]), SKY, {
    levels: ROUNDED_RANGE,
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
  ),
  ...quantity('gfsntc', crossing, BIG_MOON_SKY),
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
