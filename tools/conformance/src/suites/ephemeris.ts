import type { Values } from '@fourspice/catalog/drivers';
import { repositoryPath } from '@fourspice/test-support/paths';
import { GEOMETRIC_STATE, ITERATIVE, ROTATING_OR_CORRECTED } from '../bounds';
import { earlier, step, type Suite } from '../case';
import { segmentEpochs } from '../generators/segment-epochs';
import type { Random } from '../random';
import { kernelFiles } from '../setting';

const PLANETS = 'tools/cli/kernels/de421-excerpt.bsp';
const TYPES = 'tools/conformance/kernels/segment-types.bsp';
const LEAP_SECONDS = 'tools/cli/kernels/leapseconds.tls';
const kernels = [PLANETS, 'tools/cli/kernels/planets.tpc'];

const CORRECTIONS = ['LT', 'LT+S', 'CN', 'CN+S', 'XLT', 'XLT+S', 'XCN', 'XCN+S'];
const INERTIAL = ['J2000', 'J2000', 'ECLIPJ2000', 'B1950', 'GALACTIC', 'MARSIAU', 'DE-143'];
const ROTATING = ['IAU_EARTH', 'IAU_MOON', 'IAU_MARS', 'IAU_SUN'];
const BODIES = [0, 1, 3, 4, 5, 9, 10, 199, 299, 301, 399, 499];

function geometry(random: Random, frames = INERTIAL): Values {
  const [targ, obs] = [random.pick(BODIES), random.pick(BODIES)];
  return { targ, et: random.uniform(0, 9.7e8), ref: random.pick(frames), obs };
}

function corrected(random: Random, frames = [...INERTIAL, ...ROTATING, ...ROTATING]): Values {
  return { ...geometry(random, frames), abcorr: random.pick(CORRECTIONS) };
}

function named(inputs: Values): Values {
  return { ...inputs, targ: String(inputs.targ), obs: String(inputs.obs) };
}

const moon = { targ: 'MOON', et: 5e8, ref: 'J2000', abcorr: 'NONE', obs: 'EARTH' };

const stateSuites = ['spkezr', 'spkpos'].flatMap((routine): Suite[] => [
  {
    routine,
    kernels,
    samples: 10,
    bound: GEOMETRIC_STATE,
    random: (random) => named({ ...geometry(random), abcorr: 'NONE' }),
    cases: [
      moon,
      { ...moon, targ: ' mars  barycenter ', ref: 'eclipj2000', abcorr: ' none' },
      { ...moon, targ: 'EARTH' },
      ...[-129600, 978350400, -129601, 978350401].map((et) => ({ ...moon, et })),
      ...['JUPITER', 'NOBODY', ''].map((targ) => ({ ...moon, targ })),
      { ...moon, obs: 'NOBODY' },
      { ...moon, ref: 'NOWHERE' },
      ...['S', 'RL', 'NONE+S'].map((abcorr) => ({ ...moon, abcorr })),
      { steps: [step('kclear'), step(routine, moon)] },
    ],
  },
  {
    routine,
    title: 'corrected',
    kernels,
    samples: 30,
    bound: ROTATING_OR_CORRECTED,
    random: (random) => named(corrected(random)),
    cases: [
      { ...moon, abcorr: 'x lt + s' },
      { ...moon, targ: 'EARTH', abcorr: 'CN+S' },
      ...ROTATING.map((ref) => ({ ...moon, ref })),
      { ...moon, ref: 'IAU_JUPITER', abcorr: 'LT' },
    ],
  },
]);

const codeSuites: Suite[] = [
  ...['spkez', 'spkezp'].map((routine) => ({
    routine,
    kernels,
    bound: ROTATING_OR_CORRECTED,
    random: corrected,
  })),
  ...['spkgeo', 'spkgps'].map((routine) => ({
    routine,
    kernels,
    bound: GEOMETRIC_STATE,
    random: geometry,
  })),
  {
    routine: 'spkssb',
    kernels,
    bound: GEOMETRIC_STATE,
    random: (random) => without('obs', geometry(random)),
  },
  {
    routine: 'ltime',
    kernels,
    bound: ROTATING_OR_CORRECTED,
    random(random) {
      const { targ, et, obs } = geometry(random);
      return { etobs: et, obs, dir: random.pick(['->', '<-']), targ };
    },
    cases: [
      { etobs: 0, obs: 399, dir: '<>', targ: 301 },
      { etobs: 0, obs: 399, dir: '->', targ: 599 },
    ],
  },
];

function without(name: string, inputs: Values): Values {
  return Object.fromEntries(Object.entries(inputs).filter(([key]) => key !== name));
}

function observerState(random: Random): number[] {
  return [...random.vector(3, 2e8), ...random.vector(3, 30)];
}

const OBSERVERS: Record<string, (random: Random) => Values> = {
  spkacs: (random) => ({ obs: random.pick(BODIES) }),
  spkaps: (random) => ({ stobs: observerState(random), accobs: random.vector(3, 1e-3) }),
  spkltc: (random) => ({ stobs: observerState(random) }),
  spkapo: (random) => ({ sobs: observerState(random) }),
  spkapp: (random) => ({ sobs: observerState(random) }),
};

const correctionSuites: Suite[] = [
  ...Object.entries(OBSERVERS).map(([routine, observer]): Suite => ({
    routine,
    kernels,
    samples: 12,
    bound: ROTATING_OR_CORRECTED,
    random: (random) => ({
      ...without('obs', corrected(random, [...INERTIAL, 'IAU_EARTH'])),
      ...(random.chance(0.25) && { abcorr: random.pick(['NONE', 'NONE', 'S']) }),
      ...observer(random),
      ...(random.chance(0.1) && { targ: 599 }),
    }),
  })),
  ...['stelab', 'stlabx'].map((routine): Suite => ({
    routine,
    random: (random) => ({
      pobj: random.vector(3, 1e8),
      vobs: random.vector(3, random.pick([30, 1e5])),
    }),
    cases: [
      { pobj: [0, 0, 0], vobs: [1, 2, 3] },
      { pobj: [1e300, 2e300, 0], vobs: [0, 0, 30] },
      { pobj: [1, 2, 3], vobs: [2, 4, 6] },
      { pobj: [1, 2, 3], vobs: [0, 3e5, 0] },
    ],
  })),
];

const pointSuites = ['spkcpo', 'spkcvo', 'spkcpt', 'spkcvt'].map((routine): Suite => {
  const [role, body] = routine.endsWith('o') ? ['obs', 'target'] : ['trg', 'obsrvr'];
  const inputs = (center: string, frame: string, state: number[], rest: Values): Values => ({
    et: 5e8,
    outref: 'IAU_MOON',
    refloc: 'CENTER',
    abcorr: 'LT',
    [body]: 'SUN',
    [`${role}ctr`]: center,
    [`${role}ref`]: frame,
    ...(routine[4] === 'p'
      ? { [`${role}pos`]: state.slice(0, 3) }
      : { [`${role}sta`]: state, [`${role}epc`]: 4e8 }),
    ...rest,
  });
  const site = [6378, 0, 0, 0, 0, 0];
  return {
    routine,
    kernels,
    samples: 12,
    bound: ROTATING_OR_CORRECTED,
    random(random) {
      const state = [...random.vector(3, 4000), ...random.vector(3, 1e-6)];
      return inputs(random.pick(['EARTH', 'MARS']), random.pick([...ROTATING, 'J2000']), state, {
        et: random.uniform(0, 9e8),
        outref: random.pick([...ROTATING, 'ECLIPJ2000']),
        refloc: random.pick(['OBSERVER', 'TARGET', 'CENTER']),
        abcorr: random.pick(['NONE', ...CORRECTIONS]),
        [body]: random.pick(['SUN', 'MOON', 'VENUS']),
      });
    },
    cases: [
      ...[
        { refloc: ' target ' },
        { refloc: 'HERE' },
        { abcorr: 'S' },
        { outref: 'NOWHERE' },
        { [body]: 'NOBODY' },
      ].map((rest) => inputs('EARTH', 'IAU_EARTH', site, rest)),
      inputs('NOBODY', 'IAU_EARTH', site, {}),
      inputs('EARTH', 'NOWHERE', site, {}),
    ],
  };
});

/** An end, a join or any epoch of a segment of one of `files`. */
function segmentEpoch(random: Random, files: string[], types?: number[]): Values {
  const segments = segmentEpochs(random.pick(files));
  const { body, center, start, end, edges } = random.pick(
    segments.filter(({ type }) => types?.includes(type) ?? true),
  );
  const et = random.chance() ? random.pick(edges) : random.uniform(start, end);
  return { targ: body, et, ref: 'J2000', obs: center };
}

const TYPE_BOUNDS = new Map([
  [
    10,
    {
      ...ROTATING_OR_CORRECTED,
      reason: 'SPK type 10 runs SGP4 in a frame of date, and rotates its result to J2000.',
    },
  ],
  [
    15,
    { ...ITERATIVE, reason: "SPK type 15 solves Kepler's equation by iteration, over many turns." },
  ],
]);

const typeSuites = [1, 2, 3, 5, 8, 9, 10, 12, 13, 14, 15, 17, 18, 19, 20, 21].map(
  (type): Suite => ({
    routine: 'spkgeo',
    title: `type ${type}`,
    kernels: [LEAP_SECONDS, TYPES],
    samples: 12,
    bound: TYPE_BOUNDS.get(type) ?? GEOMETRIC_STATE,
    random: (random) => segmentEpoch(random, [repositoryPath(TYPES)], [type]),
  }),
);

const MISSIONS = 'dawn exomars-tgo juno mars-express messenger mro msl near osiris-rex voyager';

const missionSuites = ['cassini', ...MISSIONS.split(' ').map((name) => `missions/${name}`)].map(
  (folder): Suite => ({
    routine: 'spkezr',
    title: folder.replace('missions/', ''),
    kernels: ['shared:generic/naif0012.tls', `shared:${folder}`],
    samples: 4,
    bound: ROTATING_OR_CORRECTED,
    random(random) {
      const files = kernelFiles(`shared:${folder}`).filter((name) => name.endsWith('.bsp'));
      const inputs = segmentEpoch(random, files);
      const obs = random.pick([inputs.obs, 10, 0]);
      return named({ ...inputs, obs, abcorr: random.pick(['NONE', 'NONE', 'LT+S', 'XCN']) });
    },
  }),
);

const spkfnm = 'segment-types.bsp';
const badFiles = ['missing.bsp', 'leapseconds.tls', 'pointing.bc', 'transfer.xsp'];
const contents = {
  copies: [TYPES, LEAP_SECONDS, 'tools/conformance/kernels/pointing.bc'],
  files: { 'transfer.xsp': 'DAFETF NAIF DAF ENCODED TRANSFER FILE\n'.padEnd(1100, '0\n') },
};
const handle = earlier('handle');
const descr = earlier('descr');
const unpack = step('dafus', { sum: descr, nd: 2, ni: 6 });
const descriptor = { body: 301, center: 3, frame: 'ECLIPJ2000', type: 2, first: 1, last: 2 };
const typeNine = { targ: -9001, et: 6e8 + 100, ref: 'J2000', obs: 399 };

const fileSuites: Suite[] = [
  {
    routine: 'spkobj',
    ...contents,
    cases: [
      { spkfnm, ids: [] },
      { spkfnm, ids: [-9001, 5] },
      { spkfnm, ids: { items: [], size: 3 } },
      ...badFiles.map((name) => ({ spkfnm: name, ids: [] })),
    ],
  },
  {
    routine: 'spkcov',
    ...contents,
    cases: [
      { spkfnm, idcode: -9001, cover: [] },
      { spkfnm, idcode: -9001, cover: [0, 1, 5e8, 6e8] },
      { spkfnm, idcode: 5, cover: [] },
      { spkfnm, idcode: -9001, cover: { items: [0, 1], size: 2 } },
      ...badFiles.map((name) => ({ spkfnm: name, idcode: 5, cover: [] })),
    ],
  },
  ...['spklef', 'spkuef'].map((routine) => ({
    routine,
    ...contents,
    bound: GEOMETRIC_STATE,
    cases: [
      {
        steps: [
          step('spklef', { fname: 'missing.bsp' }),
          step('spklef', { fname: spkfnm }),
          step('spklef', { fname: spkfnm }),
          step('spkgeo', typeNine),
          step('ktotal', { kind: 'ALL' }),
          step('spkuef', { handle: 12345 }),
          step('spkuef', { handle }),
          step('spkgeo', typeNine),
        ],
      },
    ],
  })),
  ...['spksfs', 'spkpvn'].map((routine): Suite => ({
    routine,
    kernels: [PLANETS, TYPES],
    samples: 2,
    bound: GEOMETRIC_STATE,
    random(random) {
      const { targ: body, et } = segmentEpoch(random, [repositoryPath(TYPES)], [1, 2, 13, 19]);
      const steps = [step('spksfs', { body, et }), unpack, step('spkpvn', { handle, descr, et })];
      return { steps };
    },
  })),
  {
    routine: 'spksfs',
    title: 'searches',
    kernels: [PLANETS],
    cases: [
      { body: 301, et: 0 },
      { body: 301, et: 2e9 },
      { body: 599, et: 0 },
      { body: 301, et: 0, idlen: 4 },
      { steps: [step('kclear'), step('spksfs', { body: 301, et: 0 })] },
    ],
  },
  {
    routine: 'spkpds',
    cases: [
      ...[
        { body: 0 },
        { center: 301 },
        { frame: 'NOWHERE' },
        { last: 1 },
        { type: 0 },
        { type: 1001 },
      ].map((change) => ({ ...descriptor, ...change })),
      ...[301, -82].map((body) => ({ steps: [step('spkpds', { ...descriptor, body }), unpack] })),
    ],
  },
  {
    routine: 'spkuds',
    ...contents,
    cases: [
      {
        steps: [
          step('dafopr', { fname: spkfnm }),
          step('dafbbs', { handle }),
          step('daffpa'),
          step('dafgs'),
          step('spkuds', { descr: earlier('sum') }),
        ],
      },
    ],
  },
];

export const suites: Suite[] = [
  ...stateSuites,
  ...codeSuites,
  ...correctionSuites,
  ...pointSuites,
  ...typeSuites,
  ...missionSuites,
  ...fileSuites,
];
