// Events at a window's edge, empty results and errors.

import type { Suite } from '../case';
import { finder } from '../fixtures/finders';
import { directionTo, SKY } from '../fixtures/sample-sky';
import {
  DAY,
  eclipses,
  EXTREMA,
  HOUR,
  LEVELS,
  MONTH,
  MOON,
  STATION,
  SUN,
  timed,
  YEAR,
} from '../fixtures/searches';

/** The annular eclipse of 2 October 2024 is near its greatest. */
const MID_ECLIPSE = 781166770;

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

export const suites: Suite[] = [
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
