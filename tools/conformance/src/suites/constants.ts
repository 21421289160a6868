import type { Suite } from '../case';
import { each } from '../shorthand';

const UNITS = [
  'radians degrees arcminutes arcseconds hourangle minuteangle secondangle',
  'meters m kilometers km centimeters cm millimeters mm feet inches yards statute_miles nautical_miles au parsecs lightsecs lightyears',
  'seconds minutes hours days julian_years tropical_years years',
].map((names) => names.split(' '));

export const suites: Suite[] = [
  ...each('b1900 b1950 j1900 j1950 j2000 j2100 jyear tyear spd clight', undefined, [[]], {
    bound: { relative: 0 },
  }),
  ...each('pi halfpi twopi dpr rpd dpmax dpmin intmax intmin', undefined, [[]], {
    bound: { relative: 0 },
  }),
  ...each(
    'convrt',
    (r) => {
      const units = r.pick(UNITS);
      return [r.uniform(), r.pick(units), r.pick(units)];
    },
    [
      ...UNITS.flatMap((units) => units.map((unit) => [3, unit, units[0].toUpperCase()])),
      [1, 'km', 'seconds'],
      [1, 'furlongs', 'km'],
      [1, 'km', 'furlongs'],
      [1, '', 'km'],
    ],
  ),
  ...each('tkvrsn', undefined, [
    ...['TOOLKIT', ' toolkit '].map((item) => ({
      steps: [{ routine: 'tkvrsn', inputs: { item } }],
      except: ['spicelib' as const],
    })),
    ['other'],
    [''],
  ]),
  ...each('tkvrsn', undefined, [['TOOLKIT']], { title: 'in Fortran', fortranOnly: true }),
];
