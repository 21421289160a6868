import { ROTATING_OR_CORRECTED } from '../bounds';
import { earlier, step, type Case, type Suite } from '../case';
import { BROKEN } from '../fixtures/faulty-frames';
import { DYNAMIC, EVERY_CLASS, FIXED } from '../fixtures/sound-frames';
import type { Random } from '../random';

const PLANETS = 'tools/cli/kernels/planets.tpc';
const EPHEMERIS = 'tools/cli/kernels/de421-excerpt.bsp';
const BINARY_PCK = 'tools/conformance/kernels/orientation.bpc';
const POINTING = 'tools/conformance/kernels/pointing.bc';
const BODIES = [10, 199, 299, 399, 301, 499, 599, 699, 799, 899, 999];
const DAY = 86400;
const epoch = (random: Random): number => random.uniform(1e5, 9e8);

const withFrames = {
  files: { 'frames.tf': EVERY_CLASS },
  kernels: [PLANETS, EPHEMERIS, POINTING, 'frames.tf'],
};

const bound = ROTATING_OR_CORRECTED;
const anyFrame = (random: Random): string =>
  random.pick(['J2000', 'GALACTIC', 'IAU_MOON', 'IAU_MARS', ...Object.keys(FIXED)]);
const pointedFrame = (random: Random): string =>
  random.pick(['CRAFT', 'CAMERA', 'EITHER', 'IN_TURN']);
const inertialId = (random: Random): number => random.int(1, 21);

const transformSuites = ['pxform', 'sxform'].flatMap((routine): Suite[] => [
  {
    routine,
    ...withFrames,
    bound,
    samples: 8,
    random: (random) => ({ from: anyFrame(random), to: anyFrame(random), et: epoch(random) }),
    cases: ['NOWHERE', '', 'ITRF93', 'EARTH_FIXED', 'DSN', 'ALIAS', 'CRAFT', ' iau_sun '].map(
      (to) => ({ from: 'J2000', to, et: 0 }),
    ),
  },
  {
    routine,
    title: 'dynamic frames',
    ...withFrames,
    bound,
    samples: 0,
    random: (random) => ({
      from: random.pick(Object.keys(DYNAMIC)),
      to: anyFrame(random),
      et: epoch(random),
    }),
    cases: Object.keys(DYNAMIC).map((to) => ({ from: 'J2000', to, et: 4.5e8 })),
  },
  {
    routine,
    title: 'pointing and switch frames',
    ...withFrames,
    bound,
    samples: 14,
    random: (random) => ({
      from: pointedFrame(random),
      to: random.chance() ? anyFrame(random) : pointedFrame(random),
      et: random.int(5, 95),
    }),
  },
]);

function bodySuite(routine: string, rest: (random: Random) => object, cases: Case[]): Suite {
  const random = (draw: Random): Case => ({
    body: draw.pick(BODIES),
    et: draw.chance() ? draw.uniform(0, 3 * DAY) : epoch(draw),
    ...rest(draw),
  });
  return {
    routine,
    kernels: [PLANETS, BINARY_PCK],
    bound,
    together: true,
    samples: 5,
    random,
    cases,
  };
}
const inertialBase = (random: Random): object => ({
  ref: random.pick(['J2000', 'b1950', 'GALACTIC']),
});
const BINARY_CASES = [3000, 301, 499].flatMap((body) =>
  [0, DAY, 1.7 * DAY, 3 * DAY].map((et) => ({ body, et })),
);

export const suites: Suite[] = [
  ...transformSuites,
  {
    routine: 'pxform',
    title: 'faulty definitions',
    kernels: [PLANETS, EPHEMERIS],
    bound,
    cases: BROKEN,
  },
  {
    routine: 'pxfrm2',
    ...withFrames,
    bound,
    random: (random) => ({
      from: anyFrame(random),
      to: anyFrame(random),
      etfrom: epoch(random),
      etto: epoch(random),
    }),
    cases: [{ from: 'J2000', to: 'NOWHERE', etfrom: 0, etto: 0 }],
  },
  ...['refchg', 'frmchg'].map((routine): Suite => ({
    routine,
    ...withFrames,
    bound,
    random: (random) => ({
      frame1: inertialId(random),
      frame2: random.pick([10013, 1400002, 1500012]),
      et: epoch(random),
    }),
    cases: [{ frame1: 1, frame2: 77, et: 0 }],
  })),
  {
    routine: 'irfrot',
    random: (random) => ({ refa: inertialId(random), refb: inertialId(random) }),
    cases: [{ refa: 1, refb: 22 }],
  },
  { routine: 'irfnum', cases: ['J2000', ' eclipb1950', 'IAU_EARTH'].map((name) => ({ name })) },
  { routine: 'irfnam', cases: [0, 1, 21, 22].map((index) => ({ index })) },
  {
    routine: 'tkfram',
    ...withFrames,
    cases: [0, 5, 77, 1400000, 1400001, 1400002, 1400003, 1400004].map((frcode) => ({ frcode })),
  },
  bodySuite('tipbod', inertialBase, [
    { ref: 'IAU_MARS', body: 399, et: 0 },
    { ref: 'J2000', body: 3000, et: -1 },
  ]),
  bodySuite(
    'tisbod',
    inertialBase,
    BINARY_CASES.map((given) => ({ ref: 'J2000', ...given })),
  ),
  bodySuite('bodmat', () => ({}), [{ body: 77, et: 0 }]),
  bodySuite('bodeul', (random) => ({ et: epoch(random) + 3 * DAY }), [{ body: 3000, et: 5 }]),
  bodySuite('pckeul', () => ({}), BINARY_CASES),
  {
    routine: 'pcklof',
    copies: [BINARY_PCK],
    bound,
    cases: [
      {
        steps: [
          step('pcklof', { fname: 'orientation.bpc' }),
          step('pxform', { from: 'J2000', to: 'ITRF93', et: 5 }),
          step('pckuof', { handle: earlier('handle') }),
          step('pxform', { from: 'J2000', to: 'ITRF93', et: 5 }),
        ],
      },
    ],
  },
  {
    routine: 'pckfrm',
    copies: [BINARY_PCK, POINTING],
    cases: ['orientation.bpc', 'pointing.bc', 'absent.bpc'].map((pckfnm) => ({ pckfnm, ids: [7] })),
  },
  {
    routine: 'pckcov',
    copies: [BINARY_PCK],
    cases: [3000, 5].map((idcode) => ({ pckfnm: 'orientation.bpc', idcode, cover: [-5, -4] })),
  },
  {
    routine: 'namfrm',
    ...withFrames,
    cases: ['j2000 ', ' Craft', 'IAU_MENOETIUS', 'NOWHERE', 'DSN', ' '].map((frname) => ({
      frname,
    })),
  },
  ...['frmnam', 'frinfo'].map((routine): Suite => ({
    routine,
    ...withFrames,
    random: (random) => ({ frcode: random.int(10000, 10126) }),
    cases: [0, 17, 10081, 13000, 13005, 13006, -9003, 1600002].map((frcode) => ({ frcode })),
  })),
  {
    routine: 'cidfrm',
    ...withFrames,
    cases: [399, 499, 301, 5, 7, 8, -9, 2000433, -77].map((cent) => ({ cent })),
  },
  {
    routine: 'cnmfrm',
    ...withFrames,
    cases: [
      'earth',
      'MARS',
      'mars',
      ' Moon',
      '-9',
      '301',
      'EARTH BARYCENTER',
      'EMB',
      'SOL',
      'TEMPEL_1',
      'EARTH_BARYCENTER',
      'URANUS BARYCENTER',
      'NOBODY',
    ].map((cname) => ({ cname })),
  },
  {
    routine: 'ccifrm',
    ...withFrames,
    cases: [
      [1, 5],
      [2, 3000],
      [2, 301],
      [3, -9003],
      [4, 1400001],
      [5, 1],
      [2, 3005],
    ].map(([frclss, clssid]) => ({ frclss, clssid })),
  },
  ...['bltfrm', 'kplfrm'].map((routine): Suite => ({
    routine,
    ...withFrames,
    cases: [
      ...[-1, 0, 1, 2, 3, 4, 5, 6, 7].map((frmcls) => ({ frmcls })),
      { frmcls: -1, idset: { size: 2 } },
    ],
  })),
];
