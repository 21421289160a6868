import type { Values } from '@fourspice/catalog/drivers';
import { GEOMETRIC_STATE } from '../bounds';
import { earlier, step, type Script, type Step, type Suite } from '../case';
import {
  chebyshevPackets,
  CK_WRITERS,
  FIRST_EPOCH,
  pckSeries,
  SPK_WRITERS,
  STEP,
} from '../generators/segments';
import { Random } from '../random';

const handle = earlier('handle');
const fname = 'new.bin';

function opening(kind: string, ncomch = 0): Step {
  return step(`${kind}opn`, { [kind === 'pck' ? 'name' : 'fname']: fname, ifname: 'New', ncomch });
}

/** Writes a file, and reads back its header, its last summary and the end of its last array. */
function roundTrip(kind: string, writes: Step[], ncomch = 0): Script {
  const ni = kind === 'pck' ? 5 : 6;
  return {
    steps: [
      opening(kind, ncomch),
      ...writes,
      step(`${kind}cls`, { handle }),
      step('dafopr', { fname }),
      step('dafrfr', { handle }),
      step('dafbbs', { handle }),
      step('daffpa'),
      step('dafgn'),
      step('dafgs'),
      step('dafus', { sum: earlier('sum'), nd: 2, ni }),
      step('dafgda', { handle, baddr: 385, eaddr: 448 }),
      step('dafcls', { handle }),
    ],
  };
}

const HEADERS: Record<string, Values> = {
  spk: { handle, body: -5, center: 399, frame: 'B1950', segid: 'A segment' },
  ck: { handle, inst: -5000, ref: 'B1950', segid: 'A segment' },
  pck: { handle, clssid: 3000, frame: 'B1950', segid: 'A segment' },
};

const NAME_FAULTS = [{ segid: 'x'.repeat(41) }, { segid: 'A\ttab' }];
const SPAN_FAULTS = [
  { frame: 'NOWHERE' },
  { first: 7e8 },
  { first: FIRST_EPOCH, last: FIRST_EPOCH },
];
const SPK_FAULTS = [...NAME_FAULTS, ...SPAN_FAULTS, { body: 0 }, { body: 399 }];
const GAPS = [{ first: 5e8 }, { last: 7e8 }];
const DISORDER = { epochs: [FIRST_EPOCH, FIRST_EPOCH] };
const SERIES_FAULTS = [...GAPS, { n: 0 }, { intlen: 0 }];
const CK_FAULTS = [...NAME_FAULTS, { ref: 'NOWHERE' }, { begtim: 7e8 }, { endtim: 0 }];
const TICK_FAULTS = [{ sclkdp: [-1, 1], begtim: -1 }, { sclkdp: [FIRST_EPOCH, FIRST_EPOCH] }];
const ZERO_QUATERNION = {
  quats: [
    [1, 0, 0, 0],
    [0, 0, 0, 0],
  ],
};
const START_FAULTS = [
  { nints: 0 },
  { starts: [FIRST_EPOCH, FIRST_EPOCH] },
  { starts: [FIRST_EPOCH, FIRST_EPOCH + 1] },
];
const DEGREES = [0, 2, 5, 15, 27, 28, 29].map((degree) => ({ degree }));

/** Changes to a segment of two records, most of which make it one that can't be written. */
const FAULTS: Record<string, Values[]> = {
  spkw02: [...SPK_FAULTS, ...SERIES_FAULTS, { polydg: -1 }],
  spkw03: [...SPAN_FAULTS, ...SERIES_FAULTS, { polydg: -1 }],
  spkw05: [...SPK_FAULTS, { gm: 0 }, { n: 0 }, DISORDER],
  spkw08: [...SPK_FAULTS, ...GAPS, ...DEGREES, { step: 0 }],
  spkw09: [...SPK_FAULTS, ...GAPS, ...DEGREES, DISORDER],
  spkw10: [...SPAN_FAULTS, { body: 0 }, { body: 399 }, DISORDER],
  spkw12: [...SPK_FAULTS, ...GAPS, ...DEGREES, { step: 0 }],
  spkw13: [...SPK_FAULTS, ...GAPS, ...DEGREES, DISORDER],
  spkw15: [
    ...SPK_FAULTS,
    { ecc: -1 },
    { p: 0 },
    { gm: 0 },
    { radius: -1 },
    { tp: [0, 0, 0] },
    { pv: [0, 0, 0] },
    { tp: [1, 0, 0], pa: [1, 1, 0] },
  ],
  spkw17: [
    ...SPK_FAULTS,
    { eqel: [0, 0, 0, 0, 0, 0, 0, 1, 0] },
    { eqel: [1, 0.7, 0.7, 0, 0, 0, 0, 1, 0] },
  ],
  spkw18: [...SPK_FAULTS, ...GAPS, ...DEGREES, DISORDER, { n: 1 }, { subtyp: 2 }],
  spkw20: [...SPK_FAULTS, ...SERIES_FAULTS, { polydg: -1 }, { dscale: 0 }, { tscale: 0 }],
  ckw01: [...CK_FAULTS, ...TICK_FAULTS, ZERO_QUATERNION, { nrec: 0 }],
  ckw02: [
    ...CK_FAULTS,
    ZERO_QUATERNION,
    { nrec: 0 },
    { stop: [FIRST_EPOCH, FIRST_EPOCH + STEP] },
    { stop: [FIRST_EPOCH + 2 * STEP, FIRST_EPOCH + 2 * STEP] },
  ],
  ckw03: [
    ...CK_FAULTS,
    ...TICK_FAULTS,
    ...START_FAULTS,
    ZERO_QUATERNION,
    { nrec: 0 },
    { starts: [7e8] },
  ],
  ckw05: [
    ...CK_FAULTS,
    ...TICK_FAULTS,
    ...START_FAULTS,
    ...DEGREES,
    { degree: 23 },
    { n: 0 },
    { subtyp: 4 },
    { rate: 0 },
    { begtim: 0, endtim: 1 },
  ],
  pckw02: [...NAME_FAULTS, ...SPAN_FAULTS, ...SERIES_FAULTS],
};

const WRITERS = { ...SPK_WRITERS, ...CK_WRITERS, pckw02: pckSeries } as typeof SPK_WRITERS;

/** The smallest segment of its kind, with short numbers, since it is recorded many times. */
function smallSegment(routine: string): Values {
  const drawn = WRITERS[routine](new Random(routine), 2);
  const isData = (name: string): boolean => /cdata|states|packts|quats|avvs/.test(name);
  const plain = (value: unknown): unknown => (Array.isArray(value) ? value.map(plain) : 1);
  const entries = Object.entries(drawn).map(([name, value]) => [
    name,
    isData(name) ? plain(value) : value,
  ]);
  return { ...HEADERS[kindOf(routine)], ...Object.fromEntries(entries) };
}

function kindOf(routine: string): string {
  return routine.slice(0, routine.indexOf('w'));
}

const segmentSuites = Object.entries(WRITERS).map(([routine, draw]): Suite => {
  const kind = kindOf(routine);
  const small = smallSegment(routine);
  const attempts = (changes: Values[]): Step[] => [
    opening(kind),
    ...changes.map((change) => step(routine, { ...small, ...change })),
    step('dafcls', { handle }),
  ];
  // Icy and Mice refuse a count that doesn't fit its array before they call the toolkit.
  const isMiscount = (change: Values): boolean => 'n' in change || 'polydg' in change;
  return {
    routine,
    samples: 1,
    random: (random) => roundTrip(kind, [step(routine, { ...HEADERS[kind], ...draw(random, 3) })]),
    cases: [
      { steps: attempts(FAULTS[routine].filter((change) => !isMiscount(change))) },
      { steps: attempts(FAULTS[routine].filter(isMiscount)), except: ['icy', 'mice'] },
    ],
  };
});

const fileSuites = ['spkw17', 'ckw01', 'pckw02'].flatMap((routine): Suite[] => {
  const kind = kindOf(routine);
  const write = step(routine, smallSegment(routine));
  const close = step(`${kind}cls`, { handle });
  const layout = (ncomch: number): Script => ({
    steps: roundTrip(kind, [write], ncomch).steps.slice(0, 5).concat(step('dafcls', { handle })),
  });
  return [
    {
      routine: `${kind}opn`,
      cases: [
        ...[-5, 1000, 1001].map(layout),
        { steps: [opening(kind), write, close, opening(kind)] },
      ],
    },
    {
      routine: `${kind}cls`,
      cases: [{ steps: [opening(kind), close, write, close, write, close] }],
    },
  ];
});

function packetSteps(random: Random): Step[] {
  const [begin, add] = chebyshevPackets(random, 2);
  return [
    step('spk14b', { ...HEADERS.spk, ...begin }),
    step('spk14a', { handle, ...add }),
    step('spk14e', { handle }),
  ];
}

const [begin, add, end] = packetSteps(new Random('spk14b'));
const changed = ({ routine, inputs }: Step, change: Values): Step =>
  step(routine, { ...inputs, ...change });

const PACKET_SCRIPTS: Record<string, Step[]> = {
  spk14b: [
    ...[{ chbdeg: -1 }, { body: 399 }, ...SPAN_FAULTS].map((change) => changed(begin, change)),
  ],
  spk14a: [add, begin, changed(add, { ncsets: 0 }), add, add],
  spk14e: [end, begin, add, end, end],
};

const packetSuites = Object.entries(PACKET_SCRIPTS).map(([routine, steps]): Suite => ({
  routine,
  samples: 1,
  random: (random) => roundTrip('spk', packetSteps(random)),
  cases: [{ steps: [opening('spk'), ...steps, step('dafcls', { handle })] }],
}));

const TYPES = 'segment-types.bsp';
const copies = [TYPES, 'pointing.bc'].map((name) => `tools/conformance/kernels/${name}`);

const editSuites: Suite[] = [
  {
    routine: 'spkopa',
    copies,
    cases: [
      {
        steps: [
          ...['missing.bsp', 'pointing.bc', TYPES].map((file) => step('spkopa', { file })),
          step('spkw17', smallSegment('spkw17')),
          ...roundTrip('spk', [])
            .steps.slice(1, 9)
            .map((given) => (given.inputs.fname ? changed(given, { fname: TYPES }) : given)),
          step('dafcls', { handle }),
        ],
      },
    ],
  },
  {
    routine: 'spksub',
    copies,
    bound: GEOMETRIC_STATE,
    samples: 6,
    random(random) {
      const body = -1000 * random.pick([1, 2, 3, 5, 8, 9, 12, 13, 14, 17, 18, 19, 20, 21]) - 2;
      const [first, last] = [
        FIRST_EPOCH + random.uniform(0, 1000),
        FIRST_EPOCH + random.uniform(1000, 2000),
      ];
      const part = {
        handle,
        descr: earlier('descr'),
        ident: 'Part',
        begin: first,
        end: last,
        newh: earlier('spkopn.handle'),
      };
      return {
        steps: [
          opening('spk'),
          step('spklef', { fname: TYPES }),
          step('spksfs', { body, et: first }),
          step('spksub', { ...part, begin: 0 }),
          step('spksub', part),
          step('spkuef', { handle }),
          step('spkcls', { handle: part.newh }),
          step('furnsh', { file: fname }),
          step('spkcov', { spkfnm: fname, idcode: body, cover: [] }),
          ...[first, last].map((et) => step('spkgeo', { targ: body, et, ref: 'J2000', obs: 399 })),
        ],
      };
    },
  },
];

export const suites: Suite[] = [...segmentSuites, ...fileSuites, ...packetSuites, ...editSuites];
