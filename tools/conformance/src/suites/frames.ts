import { ROTATING_OR_CORRECTED } from '../bounds';
import { earlier, step, type Case, type Suite } from '../case';
import {
  CLOCK,
  dynamicFrame,
  fixedOffsetFrame,
  frame,
  textKernel,
  twoVectors,
  type Items,
} from '../fixtures/frame-definitions';
import type { Random } from '../random';

const PLANETS = 'tools/cli/kernels/planets.tpc';
const EPHEMERIS = 'tools/cli/kernels/de421-excerpt.bsp';
const BINARY_PCK = 'tools/conformance/kernels/orientation.bpc';
const POINTING = 'tools/conformance/kernels/pointing.bc';
const BODIES = [10, 199, 299, 399, 301, 499, 599, 699, 799, 899, 999];
const DAY = 86400;
const epoch = (random: Random): number => random.uniform(1e5, 9e8);

const sun = { OBSERVER: 'EARTH', TARGET: 10, ABCORR: 'NONE' };
const position = { VECTOR_DEF: 'OBSERVER_TARGET_POSITION', ...sun };
const velocity = { VECTOR_DEF: 'OBSERVER_TARGET_VELOCITY', ...sun, FRAME: 'J2000' };
const nearPoint = {
  VECTOR_DEF: 'TARGET_NEAR_POINT',
  OBSERVER: 'MOON',
  TARGET: 'EARTH',
  ABCORR: 'NONE',
};
const pole = {
  VECTOR_DEF: 'CONSTANT',
  FRAME: 'IAU_EARTH',
  SPEC: 'RECTANGULAR',
  VECTOR: [0.1, 0.2, 1],
};
const star = { ...pole, FRAME: 'ECLIPJ2000', SPEC: 'RA/DEC', UNITS: 'DEGREES', RA: 40, DEC: 70 };
const site = { ...pole, SPEC: 'LATITUDINAL', UNITS: 'RADIANS', LONGITUDE: 2, LATITUDE: 1.2 };
const ofDate = {
  PREC_MODEL: 'EARTH_IAU_1976',
  NUT_MODEL: 'EARTH_IAU_1980',
  OBLIQ_MODEL: 'EARTH_IAU_1980',
  ROTATION_STATE: 'ROTATING',
};
const euler = {
  EPOCH: 1e8,
  AXES: [3, 1, 2],
  UNITS: 'DEGREES',
  ANGLE_1_COEFFS: [10, 1e-6, 1e-15],
  ANGLE_2_COEFFS: 20,
  ANGLE_3_COEFFS: [-5, 2e-5],
};
const angles = { SPEC: 'ANGLES', ANGLES: [10, 20, 30], AXES: [3, 2, 1], UNITS: 'DEGREES' };

const DYNAMIC: Record<string, [family: string, items: Items]> = {
  GSE: ['TWO-VECTOR', twoVectors(position, velocity)],
  APPARENT: [
    'TWO-VECTOR',
    twoVectors(
      { ...position, ABCORR: 'LT+S', AXIS: '-z' },
      { ...pole, AXIS: '+X' },
      { RELATIVE: 'IAU_MARS' },
    ),
  ],
  SPINNING: ['TWO-VECTOR', twoVectors(star, { ...velocity, FRAME: 'IAU_MOON', ABCORR: 'CN' })],
  NADIR: ['TWO-VECTOR', twoVectors(nearPoint, star)],
  LATE_NADIR: ['TWO-VECTOR', twoVectors({ ...nearPoint, ABCORR: 'LT+S' }, star)],
  LATE_SITE: ['TWO-VECTOR', twoVectors({ ...site, OBSERVER: 'MARS', ABCORR: 'XLT' }, position)],
  STAR: ['TWO-VECTOR', twoVectors({ ...star, OBSERVER: 399, ABCORR: 'S' }, position)],
  SHOT: ['TWO-VECTOR', twoVectors({ ...site, OBSERVER: 301, ABCORR: 'XS' }, position)],
  STILL: [
    'TWO-VECTOR',
    twoVectors(position, pole, { ROTATION_STATE: 'INERTIAL', RELATIVE: 'IAU_EARTH' }),
  ],
  FROZEN: ['TWO-VECTOR', twoVectors(position, pole, { FREEZE_EPOCH: 2e8, RELATIVE: 'IAU_EARTH' })],
  NESTED: ['TWO-VECTOR', twoVectors(position, { ...pole, FRAME: 'TRUE_DATE' })],
  MEAN_DATE: ['MEAN_EQUATOR_AND_EQUINOX_OF_DATE', ofDate],
  TRUE_DATE: ['TRUE_EQUATOR_AND_EQUINOX_OF_DATE', { ...ofDate, RELATIVE: 'B1950' }],
  TRUE_STILL: ['TRUE_EQUATOR_AND_EQUINOX_OF_DATE', { ...ofDate, ROTATION_STATE: 'INERTIAL' }],
  ECLIPTIC_DATE: ['MEAN_ECLIPTIC_AND_EQUINOX_OF_DATE', ofDate],
  ECLIPTIC_THEN: [
    'MEAN_ECLIPTIC_AND_EQUINOX_OF_DATE',
    { ...ofDate, ROTATION_STATE: undefined, FREEZE_EPOCH: -1e9 },
  ],
  EULER: ['EULER', { ...euler, RELATIVE: 'IAU_MARS' }],
  PRODUCT: [
    'PRODUCT',
    {
      FROM_FRAMES: ['IAU_MARS', 'MEAN_DATE'],
      TO_FRAMES: ['GALACTIC', 'IAU_EARTH'],
      RELATIVE: 'FK4',
    },
  ],
};

const FIXED: Record<string, Items> = {
  BY_ANGLES: { ...angles, RELATIVE: 'IAU_EARTH' },
  IN_RADIANS: { ...angles, UNITS: undefined, RELATIVE: 'by_angles' },
  BY_QUATERNION: { SPEC: 'quaternion', Q: [1, 2, 3, 4], RELATIVE: 'IN_RADIANS' },
  ROUGH_MATRIX: { SPEC: 'MATRIX', MATRIX: [0.6, 0.81, 0.01, -0.8, 0.6, 0, 0, 0, 1.1] },
  LEFT_HANDED: { SPEC: 'MATRIX', MATRIX: [0, 1, 0, 1, 0, 0, 0, 0, 1] },
};

const frames = textKernel(
  CLOCK,
  ...Object.entries(DYNAMIC).map(([name, [family, items]], i) =>
    dynamicFrame(name, 1500000 + i, family, items),
  ),
  ...Object.entries(FIXED).map(([name, items], i) =>
    fixedOffsetFrame(name, 1400000 + i, items, i === 1 ? name : undefined),
  ),
  frame('CRAFT', -9003, 3, { CENTER: 'MARS' }),
  frame('MAST', -9007, 3),
  fixedOffsetFrame('CAMERA', -9100, { ...angles, RELATIVE: 'MAST' }),
  frame('EITHER', 1600000, 6, { ALIGNED_WITH: ['IAU_MOON', 'CRAFT'] }),
  frame('IN_TURN', 1600001, 6, {
    ALIGNED_WITH: [1500011, 1600000, 17, 1400000],
    START: [0, 20, 40, 70],
    STOP: [30, 50, 60, 80],
  }),
  frame('ALIAS', 1600002, 1, { CLASS_ID: 17 }),
  {
    FRAME_DSN: 13005,
    FRAME_13005_NAME: 'DSN',
    OBJECT_399_FRAME: 'IAU_EARTH',
    OBJECT_MARS_FRAME: 1400000,
    'OBJECT_-9_FRAME': 'CRAFT',
    OBJECT_7_FRAME: 'NOWHERE',
    OBJECT_8_FRAME: 77,
  },
);
const withFrames = {
  files: { 'frames.tf': frames },
  kernels: [PLANETS, EPHEMERIS, POINTING, 'frames.tf'],
};

function broken(...definitions: (Items | string[])[]): Case {
  const steps = [
    step('pxform', { from: 'BROKEN', to: 'J2000', et: 1e8 }),
    step('sxform', { from: 'J2000', to: 'BROKEN', et: 1e8 }),
  ];
  return { files: { 'broken.tf': textKernel(...definitions) }, kernels: ['broken.tf'], steps };
}
const brokenFixed = (items: Items): Case =>
  broken(fixedOffsetFrame('BROKEN', 77, { ...angles, ...items }));
const brokenDynamic = (family: string, items: Items): Case =>
  broken(dynamicFrame('BROKEN', 77, family, items));
const brokenSwitch = (items: Items): Case =>
  broken(frame('BROKEN', 77, 6, { ALIGNED_WITH: 'B1950', ...items }));
const brokenBody = (items: Items): Case =>
  broken(frame('BROKEN', 77, 2), {
    BODY77_POLE_RA: [1, 2],
    BODY77_POLE_DEC: [3, 4],
    BODY77_PM: [5, 6, 7e-9],
    ...items,
  });

const BROKEN: Case[] = [
  ...[
    { CENTER: undefined },
    { CENTER: 'NOBODY' },
    { CLASS: 'FOUR' },
    { CLASS: 9 },
    { CLASS_ID: undefined },
    { CLASS_ID: [1, 2] },
    { NAME: undefined },
  ].map((items) => broken(frame('BROKEN', 77, 1, { CLASS_ID: 2, ...items }))),
  ...[
    { RELATIVE: 'NOWHERE' },
    { RELATIVE: 'BROKEN' },
    { RELATIVE: undefined },
    { SPEC: 'MAGIC' },
    { ANGLES: [1, 2] },
    { AXES: [1, 2, 4] },
    { AXES: ['X', 'Y', 'Z'] },
    { UNITS: 'GRADS' },
  ].map(brokenFixed),
  broken(fixedOffsetFrame('BROKEN', 77, angles), { TKFRAME_BROKEN_SPEC: 'ANGLES' }),
  ...[
    { DEF_STYLE: 'FREE' },
    { RELATIVE: 'NOWHERE' },
    { EPOCH: undefined },
    { AXES: [1, 2, 4] },
    { ROTATION_STATE: 'WOBBLING' },
    { ROTATION_STATE: 'ROTATING', FREEZE_EPOCH: 0 },
    { UNITS: 5 },
  ].map((items) => brokenDynamic('EULER', { ...euler, ...items })),
  brokenDynamic('SPIRAL', {}),
  brokenDynamic('MEAN_EQUATOR_AND_EQUINOX_OF_DATE', { ...ofDate, ROTATION_STATE: undefined }),
  brokenDynamic('TRUE_EQUATOR_AND_EQUINOX_OF_DATE', { ...ofDate, NUT_MODEL: 'EARTH_IAU_2000' }),
  brokenDynamic('PRODUCT', { FROM_FRAMES: ['J2000', 'FK4'], TO_FRAMES: 'B1950' }),
  brokenDynamic('PRODUCT', { FROM_FRAMES: 'NOWHERE', TO_FRAMES: 'B1950' }),
  ...[
    position,
    { ...star, AXIS: 'W' },
    { ...star, AXIS: 'X' },
    { ...star, SPEC: 'POLAR' },
    { ...star, ABCORR: 'LT+S', OBSERVER: 399 },
    { VECTOR_DEF: 'GUESS' },
    { ...velocity, TARGET: 'NOBODY' },
    { ...velocity, ABCORR: 'FAST' },
    { ...pole, FRAME: 'BROKEN' },
  ].map((secondary) => brokenDynamic('TWO-VECTOR', twoVectors(position, secondary))),
  ...[
    { ALIGNED_WITH: undefined },
    { ALIGNED_WITH: 'NOWHERE' },
    { ALIGNED_WITH: 12345 },
    { START: 0 },
    { START: [0, 1], STOP: [2, 3] },
    { START: 5, STOP: 5 },
    { START: 0, STOP: 5 },
  ].map(brokenSwitch),
  ...[
    {},
    { BODY77_PM: undefined },
    { BODY77_POLE_RA: undefined },
    { BODY77_PM: [1, 2, 3, 4] },
    { BODY77_NUT_PREC_PM: [1, 2], BODY77_NUT_PREC_ANGLES: [1, 2] },
    { BODY77_MAX_PHASE_DEGREE: 4, BODY77_NUT_PREC_ANGLES: [1, 2] },
    { BODY77_CONSTS_REF_FRAME: 3, BODY77_CONSTANTS_JED_EPOCH: 2433282.5 },
    { BODY77_CONSTS_REF_FRAME: 3, BODY77_CONSTANTS_REF_FRAME: 3 },
    { BODY77_CONSTS_JED_EPOCH: 1, BODY77_CONSTANTS_JED_EPOCH: 1 },
    { BODY77_CONSTS_REF_FRAME: 99 },
  ].map(brokenBody),
];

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
