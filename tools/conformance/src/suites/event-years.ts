// A year's eclipses, lunar distances and daylight.

import type { Suite } from '../case';
import { finder } from '../fixtures/finders';
import { SKY } from '../fixtures/sample-sky';
import {
  DAY,
  eclipses,
  EXTREMA,
  HOUR,
  KINDS,
  STATION,
  SUN,
  timed,
  YEAR,
} from '../fixtures/searches';

const aYear = { ...SKY, ...timed, title: 'a year' };

export const suites: Suite[] = [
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
