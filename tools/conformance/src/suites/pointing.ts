import { ROTATING_OR_CORRECTED } from '../bounds';
import { earlier, step, type Suite } from '../case';
import { CLOCK, INSTRUMENTS, textKernel } from '../fixtures/frame-definitions';
import type { Random } from '../random';

const POINTING = 'tools/conformance/kernels/pointing.bc';
const ckfnm = 'pointing.bc';
const setting = {
  files: { 'clock.tsc': textKernel(CLOCK, { 'CK_-77_SCLK': -9, 'CK_-77_SPK': 5 }) },
  kernels: [POINTING, 'clock.tsc', 'tools/cli/kernels/planets.tpc'],
  bound: ROTATING_OR_CORRECTED,
};

/** Round times fall on joins and in the middle of gaps. */
function request(random: Random): { inst: number; sclkdp: number } {
  const inst = random.pick(INSTRUMENTS);
  const sclkdp = random.chance() ? 250 * random.int(3, 37) : random.uniform(500, 9500);
  // Once CSPICE has crossed a gap of type 6, it answers from stale data until it leaves the piece.
  return inst <= -9060 && sclkdp > 4750 && sclkdp <= 5000 ? request(random) : { inst, sclkdp };
}

function epochRequest(random: Random): { inst: number; et: number } {
  const { inst, sclkdp } = request(random);
  return { inst, et: sclkdp / 100 };
}

const attitudeSuites = ['ckgp', 'ckgpav'].flatMap((routine): Suite[] => [
  {
    routine,
    ...setting,
    samples: 30,
    random: (random) => ({
      ...request(random),
      tol: random.pick([0, 0, 100, 1000]),
      ref: random.pick(['J2000', 'J2000', 'GALACTIC', 'IAU_MOON']),
    }),
    cases: [
      ...INSTRUMENTS.map((inst) => ({ inst, sclkdp: 7000, tol: 400, ref: 'J2000' })),
      { inst: -9003, sclkdp: 5000, tol: -1, ref: 'J2000' },
      { inst: -9003, sclkdp: 5000, tol: 0, ref: 'NOWHERE' },
      { inst: -1, sclkdp: 5000, tol: 0, ref: 'NOWHERE' },
    ],
  },
  { routine, title: 'with no CK', cases: [{ inst: -9003, sclkdp: 5000, tol: 0, ref: 'J2000' }] },
]);

const SEGMENT_TYPES = [1, 2, 3];

/** Reads the records of the file's first segments, which are of types 1, 2 and 3. */
const recordSuites = [2, 3].map((type): Suite => {
  const segment = { handle: earlier('handle'), descr: earlier('sum') };
  const readSegment = [
    step('daffna'),
    step('dafgs'),
    step(`cknr0${type}`, segment),
    ...[0, 1, 4, 121].map((recno) => step(`ckgr0${type}`, { ...segment, recno })),
  ];
  const open = [step('dafopr', { fname: ckfnm }), step('dafbfs', { handle: earlier('handle') })];
  return {
    routine: `ckgr0${type}`,
    copies: [POINTING],
    cases: [
      { steps: [...open, ...SEGMENT_TYPES.flatMap(() => readSegment)], except: ['icy', 'mice'] },
    ],
  };
});

export const suites: Suite[] = [
  ...recordSuites,
  ...attitudeSuites,
  ...['ckfrot', 'ckfxfm'].flatMap((routine): Suite[] => [
    {
      routine,
      ...setting,
      samples: 6,
      random: epochRequest,
      cases: [
        { inst: -9003, et: -5 },
        { inst: -9999, et: -5 },
      ],
    },
    { routine, title: 'with no clock', kernels: [POINTING], cases: [{ inst: -9003, et: 50 }] },
  ]),
  {
    routine: 'ckmeta',
    ...setting,
    cases: [-9003, -77, -999, -1000, 5000].flatMap((ckid) =>
      ['SCLK', ' spk', 'ALL'].map((meta) => ({ ckid, meta })),
    ),
  },
  {
    routine: 'ckobj',
    copies: [POINTING, 'tools/conformance/kernels/orientation.bpc'],
    cases: [{ ckfnm, ids: [5] }, { ckfnm, ids: { size: 2 } }, { ckfnm: 'orientation.bpc' }],
  },
  {
    routine: 'ckcov',
    ...setting,
    random: (random) => ({
      ckfnm,
      idcode: random.pick(INSTRUMENTS),
      needav: random.chance(),
      level: random.pick(['INTERVAL', ' segment']),
      tol: random.pick([0, 30, 2000]),
      timsys: random.pick(['SCLK', 'tdb']),
    }),
    cases: [
      ...INSTRUMENTS.map((idcode) => ({ idcode })),
      { tol: -1 },
      { level: 'FILE' },
      { timsys: 'UTC' },
      { idcode: 5 },
    ].map((given) => ({
      ckfnm,
      idcode: -9003,
      needav: false,
      level: 'INTERVAL',
      tol: 0,
      timsys: 'SCLK',
      ...given,
    })),
  },
  {
    routine: 'cklpf',
    copies: [POINTING],
    cases: [
      {
        steps: [
          step('cklpf', { fname: ckfnm }),
          step('ckgp', { inst: -9002, sclkdp: 1500, tol: 0, ref: 'J2000' }),
          step('ckupf', { handle: earlier('handle') }),
          step('ckgp', { inst: -9002, sclkdp: 1500, tol: 0, ref: 'J2000' }),
        ],
      },
    ],
  },
];
