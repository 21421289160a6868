// Occultations, and what is in a field of view.

import type { Suite } from '../case';
import { finder } from '../fixtures/finders';
import { CORRECTIONS, CROWDED_SKY, INSTRUMENT_SKY, INSTRUMENTS } from '../fixtures/sample-sky';
import { DAY, HOUR, KINDS, MOON, spans, SUN, timed } from '../fixtures/searches';
import type { Random } from '../random';
import type { Row } from '../shorthand';

function occultation(r: Random): Row {
  const bodies = r.pick([
    [r.pick(KINDS), ...MOON, ...SUN],
    [r.pick(KINDS), ...MOON, ...SUN],
    ['ANY', ...MOON, 'SUN', 'POINT', ' '],
  ]);
  return [...bodies, r.pick(CORRECTIONS), 'EARTH', 2 * HOUR, spans(r, 60 * DAY)];
}

export const suites: Suite[] = [
  ...finder('gfoclt', occultation, [], { ...CROWDED_SKY, ...timed, samples: 8 }),
  ...finder(
    'gfoclt',
    (r) => [
      'ANY',
      'MOON',
      'POINT',
      ' ',
      ...SUN,
      r.pick(CORRECTIONS),
      'EARTH',
      2 * HOUR,
      spans(r, 60 * DAY),
    ],
    [],
    { ...CROWDED_SKY, ...timed, title: 'transit of a point', samples: 8 },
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
