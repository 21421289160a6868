import { step, type Step, type Suite } from '../case';
import { randomEpoch, randomPicture, randomTimeString } from '../generators/time-strings';

const kernels = ['tools/cli/kernels/leapseconds.tls'];
const SCALES = ['TAI', 'GPS', 'TT', 'TDT', 'tdb', 'ET', 'JED', 'JDTDB', 'JDTDT'];
const LEAP_SECOND = 536500868.6839298;

const read = (timstr: string): Step => step('str2et', { timstr });
const get = (item: string): Step => step('timdef', { action: 'get', item, value: 'x' });
const set = (item: string, value: string): Step => step('timdef', { action: 'SET', item, value });
const shown = step('timout', { et: -2e10, pictur: 'YYYY-MM-DD HR:MN:SC.###' });

const EDGES = [
  '2016-12-31T23:59:60.5',
  '2017-01-01 05:29:60.5 UTC+5:30',
  '1996 jun 30 11:59:60.5 PM',
  '1996 jun 30 23:59:60.5 PST',
  '1996 jun 30 23:59:60.5 TDB',
  '1965-01-01T00',
  '0050-03-04T05.5',
  '0 BC jan 1',
  '(jd) -12.5 (tdt)',
  'Mon, Jan. 3 1996',
  '1996//3',
  '1996 jan 3:12:00:00',
  '12:30:00-3/4/5',
  '1996 3 4 5 6 7.5',
  '1996 jan 3 24:00',
  '1996 jan 3 0:30 AM',
  '1997-366T',
  '1996 jan 0',
  '1996 jan 3 UTC+13',
  '1996 jan 3 PST TDB',
  '1996 jan 3 UTC TDB',
  '1996,, jan 3',
  '1996 jan 3,',
  '1996-003',
  'JD 2451545 PST',
  '2.451545E6 JD',
  ' ',
  '',
];

export const suites: Suite[] = [
  {
    routine: 'str2et',
    kernels,
    random: (random) => ({ timstr: randomTimeString(random) }),
    samples: 150,
    cases: EDGES.map((timstr) => ({ timstr })),
  },
  {
    routine: 'str2et',
    title: 'with no leap seconds',
    cases: [
      {
        steps: [
          read('2000 jan 1 TDB'),
          step('utc2et', { utcstr: '2000 jan 1' }),
          step('et2utc', { et: 0, format: 'C', prec: 0 }),
          step('et2utc', { et: 0, format: 'J', prec: 0 }),
          step('timout', { et: 0, pictur: 'YYYY ::TDB' }),
          step('unitim', { epoch: 0, insys: 'TDB', outsys: 'JED' }),
          step('deltet', { epoch: 0, eptype: 'ET' }),
        ],
      },
    ],
  },
  {
    routine: 'utc2et',
    kernels,
    random: (random) => ({ utcstr: randomTimeString(random, random.chance(0.2)) }),
    samples: 30,
    cases: [...EDGES, '2021-13-01', '04-Mar-99'].map((utcstr) => ({ utcstr })),
  },
  {
    routine: 'tparse',
    random: (random) => ({ string: randomTimeString(random, random.chance(0.2)) }),
    samples: 30,
    cases: EDGES.map((string) => ({ string })),
    ignore: ['errmsg'],
  },
  {
    routine: 'tpictr',
    random: (random) => ({ sample: randomTimeString(random) }),
    samples: 40,
    cases: ['Fri Jul 26 12:22:09 PDT 1996', 'Dec. 1903', '12:00:00.000', '3 4', 'soon'].map(
      (sample) => ({ sample }),
    ),
    ignore: ['errmsg'],
  },
  {
    routine: 'timout',
    kernels,
    random: (random) => ({ et: randomEpoch(random), pictur: randomPicture(random) }),
    samples: 120,
    cases: [
      ...[
        'YYYY.## YR.## MM.## DD.### DOY.## HR.## AP.## MN.### SC.###',
        'JULIAND.#### SP2000.## SP1950',
        'YYYY-MM ::RND',
        'YYYY?ERA?mon?era?',
        '  a ::TDB b::RND c ::TDT::JCAL  d ',
        'HR:MN:SC.################ ::UTC+5:30',
        'HR:MN ::UTC+13',
        'HR:MN ::TDB ::UTC+5',
        'SC.#.## .## SC. YYYYY MONTHS ::utc',
      ].flatMap((pictur) => [LEAP_SECOND, -8e10].map((et) => ({ et, pictur }))),
      { et: 3.2e11, pictur: 'YYYY-MM-DD' },
      { et: 0, pictur: 'YYYY-MM-DD', outlen: 5 },
    ],
  },
  {
    routine: 'et2utc',
    kernels,
    random: (random) => {
      const format = random.pick(['C', 'D', 'J', 'ISOC', 'isod']);
      return { et: randomEpoch(random), format, prec: random.int(-1, format === 'J' ? 4 : 12) };
    },
    samples: 40,
    cases: [
      ...[0, 1, 14, 20].map((prec) => ({ et: LEAP_SECOND, format: 'ISOC', prec })),
      { et: LEAP_SECOND, format: 'J', prec: 14 },
      { et: -3e11, format: 'J', prec: 3 },
      { et: -6.3e10, format: 'D', prec: 0 },
      { et: 0, format: 'ISO', prec: 0 },
    ],
  },
  {
    routine: 'etcal',
    random: (random) => ({ et: randomEpoch(random) }),
    samples: 10,
    cases: [0, 1.001, -0.0004, -6.31e10, 1e13, 1e15, -1e15].map((et) => ({ et })),
  },
  {
    routine: 'deltet',
    kernels,
    random: (random) => ({ epoch: randomEpoch(random), eptype: random.pick(['ET', 'utc']) }),
    samples: 10,
    cases: [
      ...[536500799.9, 536500800].map((epoch) => ({ epoch, eptype: 'UTC' })),
      { epoch: 0, eptype: 'TDB' },
    ],
  },
  {
    routine: 'unitim',
    kernels,
    random: (random) => {
      const [insys, outsys, et] = [random.pick(SCALES), random.pick(SCALES), randomEpoch(random)];
      return { epoch: insys[0] === 'J' ? 2451545 + et / 86400 : et, insys, outsys };
    },
    samples: 20,
    cases: [{ epoch: 0, insys: 'UTC', outsys: 'TDB' }],
  },
  {
    routine: 'timdef',
    kernels,
    cases: [
      { steps: ['calendar', 'SYSTEM', 'ZONE', 'ERA'].map(get) },
      ...['julian', 'MIXED', 'GREGORIAN'].map((calendar) => ({
        steps: [
          set('CALENDAR', calendar),
          get('CALENDAR'),
          ...['1500 Feb 29', '1582-10-04', '1582-10-09', '1582-10-15', '1900-366T'].map(read),
          shown,
        ],
      })),
      ...[set('SYSTEM', 'tdt'), set('ZONE', 'pst'), set('zone', 'UTC+5:30')].map((setting) => ({
        steps: [
          setting,
          step('kclear'),
          step('furnsh', { file: 'leapseconds.tls' }),
          ...['SYSTEM', 'ZONE'].map(get),
          ...['2010-001T12Z', '2010 Jan 1 UTC', 'JD 2455000'].map(read),
          step('utc2et', { utcstr: '2010 Jan 1' }),
          shown,
        ],
      })),
      {
        steps: [
          set('ZONE', 'UTC+13'),
          set('SYSTEM', 'TAI'),
          set('CALENDAR', 'MAYAN'),
          step('timdef', { action: 'PUT', item: 'ZONE', value: 'PST' }),
        ],
      },
    ],
  },
  {
    routine: 'tsetyr',
    kernels,
    cases: [1980, 1, 0].map((year) => ({
      steps: [step('tsetyr', { year }), ...["'79 Jan 1", '1/1/80', '0 Jan 1'].map(read)],
    })),
  },
  {
    routine: 'tparch',
    kernels,
    ignore: ['errmsg'],
    cases: [' y es', 'no'].map((type) => ({
      steps: [
        step('tparch', { type }),
        ...['1993 Feb 34', '1993 Jun 30 23:59:60', '1993 Jun 1 23:59:60'].flatMap((text) => [
          step('tparse', { string: text }),
          step('utc2et', { utcstr: text }),
        ]),
      ],
    })),
  },
];
