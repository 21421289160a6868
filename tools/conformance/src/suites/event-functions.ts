// Searches on a user's own functions.

import { EVENT_TIME } from '../bounds';
import { step, type Suite } from '../case';
import { finder, finderInputs } from '../fixtures/finders';
import { LEVELS, relation, spans, timed } from '../fixtures/searches';
import { each } from '../shorthand';

const SINE = ['sine', 'sineIsDecreasing'];

const SINE_BELOW_ZERO = finderInputs('gfuds', [...SINE, '<', 0, 0, 1, [1, 99]]);

export const suites: Suite[] = [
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
