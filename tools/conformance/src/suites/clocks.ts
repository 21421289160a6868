import type { Bound } from '../bounds';
import { earlier, step, type Step, type Suite } from '../case';
import type { Random } from '../random';

const LEAP_SECONDS = 'tools/cli/kernels/leapseconds.tls';

/** Three fields, one with an offset; three partitions; and a rate that changes. */
const CLOCK = `KPL/SCLK
\\begindata
SCLK_KERNEL_ID = @2020-01-01
SCLK_DATA_TYPE_9 = 1
SCLK01_TIME_SYSTEM_9 = 2
SCLK01_N_FIELDS_9 = 3
SCLK01_MODULI_9 = ( 1000000 60 800 )
SCLK01_OFFSETS_9 = ( 0 0 1 )
SCLK01_OUTPUT_DELIM_9 = 2
SCLK_PARTITION_START_9 = ( 48000 0 9600000000 )
SCLK_PARTITION_END_9 = ( 4800048000 2400000000 47999999999 )
SCLK01_COEFFICIENTS_9 = (
  0           100000000 60
  4800000000  106000000 60.125
  9600000000  112012500 59.75 )
`;
const LAST_TICK = 45_599_999_999;

const setting = { files: { 'clock.tsc': CLOCK }, kernels: [LEAP_SECONDS, 'clock.tsc'] };
const sc = -9;

const MISSION_CLOCKS: readonly (readonly [id: number, path: string, ticks: number])[] = [
  [-82, 'cassini/cas00167.tsc', 3e11],
  [-203, 'missions/dawn/DAWN_203_SCLKSCET.00091.tsc', 1.6e11],
  [-143, 'missions/exomars-tgo/em16_tgo_step_20190823.tsc', 8e12],
  [-61, 'missions/juno/jno_sclkscet_00090.tsc', 1.7e11],
  [-41, 'missions/mars-express/MEX_200219_STEP.TSC', 3.6e13],
  [-236, 'missions/messenger/messenger_2548.tsc', 3.4e14],
  [-74, 'missions/mro/mro_sclkscet_00082_65536.tsc', 3.2e11],
  [-74999, 'missions/mro/mro_sclkscet_00082_65536.tsc', 8.2e13],
  [-76, 'missions/msl/MSL_76_SCLKSCET.00019.tsc', 4.5e13],
  [-93, 'missions/near/near_171.tsc', 1.6e11],
  [-64, 'missions/osiris-rex/orx_sclkscet_00065.tsc', 4.3e13],
  [-32, 'missions/voyager/vg200011.tsc', 1.8e10],
];

const MISREAD_SECONDS = 5e-7;

const MISREAD_EPOCH: Bound = {
  relative: 1e-14,
  absolute: MISREAD_SECONDS,
  reason:
    "CSPICE misreads a kernel's epochs by up to 5 units in the last place, about 0.5 µs. The bound on ticks is that time at the clock's approximate rate.",
};

function roundTrip(id: number, sclkdp: number): Step[] {
  const sclkch = earlier('sclkch');
  return [
    step('scdecd', { sc: id, sclkdp }),
    step('scencd', { sc: id, sclkch }),
    step('scs2e', { sc: id, sclkch }),
    step('sce2s', { sc: id, et: earlier('et') }),
    step('sce2c', { sc: id, et: earlier('et') }),
  ];
}

function reading(random: Random): string {
  const fields = [random.int(0, 120_000), random.int(0, 70), random.int(0, 900)];
  const count = fields.slice(0, random.int(1, 3)).join(random.pick([':', '.', ' ', ' , ', '-']));
  return random.pick(['', '', '1/', ' 2 / ', '3/']) + count;
}

const ODD_COUNTS = ['5::7', '5:', ':5', '+5', '5e2', '5:1:1:1', '5:x', '5:0:0', ' ', '1/2/3'];
const epoch = (random: Random) => ({ sc, et: random.uniform(1e8, 1.56e8) });
const epochs = [1e8 - 1, 1e9].map((et) => ({ sc, et }));
const ticks = (random: Random) => ({ sc, sclkdp: random.uniform(0, LAST_TICK) + 0.25 });
const tickEdges = [0, -0.4, -1, 4.8e9, 7.2e9, LAST_TICK, LAST_TICK + 1].map((sclkdp) => ({
  sc,
  sclkdp,
}));

function withChange(assignment: string): { steps: Step[] } {
  const convert = step('sce2s', { sc, et: 1.1e8 });
  return { steps: [convert, step('lmpool', { cvals: [assignment] }), convert] };
}

export const suites: Suite[] = [
  { routine: 'sct2e', ...setting, random: ticks, cases: [...tickEdges, { sc: -1, sclkdp: 0 }] },
  {
    routine: 'scdecd',
    ...setting,
    random: ticks,
    cases: [...tickEdges, { sc, sclkdp: 0, scllen: 10 }],
  },
  { routine: 'sce2c', ...setting, random: epoch, cases: epochs },
  { routine: 'sce2t', ...setting, random: epoch, cases: epochs },
  {
    routine: 'sce2s',
    ...setting,
    random: epoch,
    cases: [
      ...epochs,
      ...[
        'SCLK01_OUTPUT_DELIM_9 = 5',
        'SCLK01_TIME_SYSTEM_9 = 1',
        'SCLK_DATA_TYPE_9 = 2',
        'SCLK01_OUTPUT_DELIM_9 = 6',
        'SCLK01_TIME_SYSTEM_9 = 3',
        'SCLK_PARTITION_END_9 = 1',
        'SCLK01_MODULI_9 = ( 1000000 60 )',
        'SCLK01_COEFFICIENTS_9 = ( 0 0 )',
        'SCLK01_COEFFICIENTS_9 = ( 0 0 60 1 )',
        'SCLK01_COEFFICIENTS_9 = ( 0 0 0 1 2E8 60 )',
        "SCLK01_OFFSETS_9 = 'none'",
      ].map(withChange),
    ],
  },
  {
    routine: 'scencd',
    ...setting,
    random: (random) => ({ sc, sclkch: reading(random) }),
    samples: 15,
    cases: [...ODD_COUNTS, '1/', '/5', '4/5', 'x/5', '1/100001', '2/0', '150000'].map((sclkch) => ({
      sc,
      sclkch,
    })),
  },
  {
    routine: 'scs2e',
    ...setting,
    random: (random) => ({ sc, sclkch: reading(random) }),
    samples: 8,
  },
  {
    routine: 'sctiks',
    ...setting,
    random: (random) => ({ sc, clkstr: reading(random) }),
    cases: ODD_COUNTS.map((clkstr) => ({ sc, clkstr })),
  },
  {
    routine: 'scfmt',
    ...setting,
    random: (random) => ({ sc, ticks: random.uniform(0, 1e11) }),
    cases: [
      ...[0, -0.4, -1, 300.5, 1e15].map((ticks) => ({ sc, ticks })),
      { sc, ticks: 0, clklen: 5 },
    ],
  },
  { routine: 'scpart', ...setting, cases: [{ sc }, { sc: -1 }] },
  ...MISSION_CLOCKS.map(([id, path, span]): Suite => ({
    routine: 'scs2e',
    title: `round trips on clock ${id}`,
    kernels: [LEAP_SECONDS, `shared:${path}`],
    random: (random) => ({
      steps: random.list(4, () => roundTrip(id, random.int(0, span) + random.int(0, 1e6))).flat(),
    }),
    samples: 1,
    // Each span is at least ten years' worth.
    bounds: {
      et: MISREAD_EPOCH,
      sclkdp: { relative: 1e-14, absolute: MISREAD_SECONDS * (span / 3e8) },
    },
  })),
];
