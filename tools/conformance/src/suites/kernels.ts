import { step, type Step, type Suite } from '../case';

const kernel = (...lines: string[]): string => ['KPL/PCK', '\\begindata', ...lines, ''].join('\n');

const files = {
  'pool.tpc': kernel(
    'NUMBERS = ( 1.5 2.5 -1.5 2.4D0 @2000-JAN-02/01:30 )',
    'HUGE = ( 1 3E9 )',
    "WORDS = ( 'it''s  //' 'joined' ' ' ' last //' )",
  ),
  'a.tpc': kernel('A += 1'),
  'sub/b.tpc': kernel('A += 2'),
  'set.tm': kernel(
    "PATH_SYMBOLS = ( 'S' 'SUB' )",
    "PATH_VALUES = ( 'none' 's+' 'ub' )",
    "KERNELS_TO_LOAD = ( 'a.+' 'tpc' '$SUB/b.tpc' 'de421-excerpt.bsp' )",
    'A += 3',
  ),
  'nested.tm': kernel("KERNELS_TO_LOAD = 'set.tm'"),
  'broken.tm': kernel("KERNELS_TO_LOAD = ( 'a.tpc' 'lost.tpc' )"),
  'unpaired.tm': kernel("PATH_SYMBOLS = 'S'", "KERNELS_TO_LOAD = 'a.tpc'"),
  'bare.txt': '\\begindata\nA = 4\n',
  'old.xsp': 'DAFETF NAIF DAF ENCODED TRANSFER FILE\n',
  'empty.tpc': '',
};
const onDisk = { files, copies: ['tools/cli/kernels/de421-excerpt.bsp'] };
const loaded = { files, kernels: ['pool.tpc'] };

const load = (file: string): Step => step('furnsh', { file });
const unload = (file: string): Step => step('unload', { file });
const assign = (...cvals: string[]): Step => step('lmpool', { cvals });
const numbers = (name: string): Step => step('gdpool', { name, start: 0, room: 20 });
const strings = (name: string): Step => step('gcpool', { name, start: 0, room: 20 });
const state = [numbers('A'), step('ktotal', { kind: 'ALL' })];

function afterEach(look: Step[], ...changes: Step[]): { steps: Step[] } {
  return { steps: changes.flatMap((change) => [change, ...look]) };
}

function pages(...names: string[]): Record<string, unknown>[] {
  const ranges = [
    [0, 10],
    [1, 2],
    [-3, 1],
    [9, 1],
    [0, 0],
  ];
  return names.flatMap((name) => ranges.map(([start, room]) => ({ name, start, room })));
}

const named = (...names: string[]) => names.map((name) => ({ name }));

function check(
  comp: string,
  size: number,
  divby = 1,
  type = 'N',
  name = 'NUMBERS',
): Record<string, unknown> {
  return { caller: 'test', name, comp, size, divby, type };
}

export const suites: Suite[] = [
  {
    routine: 'furnsh',
    ...onDisk,
    cases: [
      afterEach(
        [...state, strings('PATH_VALUES')],
        load('a.tpc'),
        load('set.tm'),
        load('bare.txt'),
      ),
      afterEach(state, load('broken.tm')),
      ...['nested.tm', 'unpaired.tm', 'old.xsp', 'empty.tpc', 'lost', ' ', ''].map((file) => ({
        steps: [load(file)],
      })),
    ],
  },
  {
    routine: 'unload',
    ...onDisk,
    cases: [
      afterEach(
        state,
        ...['a.tpc', 'set.tm', 'de421-excerpt.bsp'].map(load),
        assign('A += 9'),
        ...['de421-excerpt.bsp', 'lost', 'a.tpc', 'set.tm', 'a.tpc'].map(unload),
      ),
    ],
  },
  { routine: 'kclear', ...onDisk, cases: [afterEach(state, load('set.tm'), step('kclear'))] },
  { routine: 'clpool', ...onDisk, cases: [afterEach(state, load('set.tm'), step('clpool'))] },
  {
    routine: 'ktotal',
    ...onDisk,
    cases: [
      {
        steps: [
          load('set.tm'),
          ...['spk  TEXT', 'META other', 'CK', ' '].map((kind) => step('ktotal', { kind })),
        ],
      },
    ],
  },
  {
    routine: 'kdata',
    ...onDisk,
    cases: ['ALL', 'text spk'].map((kind) => ({
      steps: [
        load('set.tm'),
        ...[-1, 0, 1, 2, 3, 4].map((which) => step('kdata', { which, kind })),
      ],
    })),
  },
  {
    routine: 'kinfo',
    ...onDisk,
    cases: [
      {
        steps: [
          load('set.tm'),
          load('a.tpc'),
          ...['set.tm', 'a.tpc', 'de421-excerpt.bsp', './a.tpc'].map((file) =>
            step('kinfo', { file }),
          ),
        ],
      },
    ],
  },
  {
    routine: 'getfat',
    ...onDisk,
    cases: ['a.tpc', 'bare.txt', 'old.xsp', 'de421-excerpt.bsp', 'empty.tpc', 'lost', ' '].map(
      (file) => ({ file }),
    ),
  },
  {
    routine: 'getfat',
    title: 'real kernels',
    copies: ['shared:generic/mar022-1.bsp', 'shared:cassini/13056_13057ra.bc'],
    cases: [{ file: 'mar022-1.bsp' }, { file: '13056_13057ra.bc' }],
  },
  { routine: 'exists', files, cases: ['a.tpc', 'lost', ' '].map((fname) => ({ fname })) },
  {
    routine: 'ldpool',
    files,
    cases: [
      afterEach(state, ...['a.tpc', 'set.tm', 'lost'].map((fname) => step('ldpool', { fname }))),
    ],
  },
  {
    routine: 'lmpool',
    cases: [
      afterEach([numbers('A')], assign('A = ( 1,', ' 2 )', 'A+=pi')),
      afterEach([strings('A')], assign('A = 1', "A = ( 'x''y', 'z' ) remark")),
      ...['A', 'A = ()', 'A = x', "A = ( 1 'x' )", "A = ''", 'A = @x', `${'N'.repeat(33)} = 1`].map(
        (line) => ({ steps: [assign('B = 1'), assign(line)] }),
      ),
      { steps: [assign('A = 1'), assign("A += 'x'")] },
    ],
  },
  { routine: 'gdpool', ...loaded, cases: pages('NUMBERS', 'WORDS') },
  { routine: 'gipool', ...loaded, cases: pages('NUMBERS', 'HUGE') },
  {
    routine: 'gcpool',
    ...loaded,
    cases: [...pages('WORDS', 'words'), { name: 'WORDS', start: 0, room: 2, cvalen: 4 }],
  },
  // Each pattern has at most one match, since the order of several is not documented.
  { routine: 'gnpool', ...loaded, cases: pages('*B%R*', 'huge') },
  { routine: 'rtpool', ...loaded, cases: named('NUMBERS', 'WORDS', 'LOST') },
  { routine: 'dtpool', ...loaded, cases: named('NUMBERS', 'WORDS', 'LOST', ' NUMBERS') },
  { routine: 'expool', ...loaded, cases: named('NUMBERS', 'WORDS', 'LOST') },
  {
    routine: 'stpool',
    ...loaded,
    cases: [
      ...['//', ' '].flatMap((contin) =>
        [-1, 0, 1, 2, 3].map((nth) => ({ item: 'WORDS', nth, contin })),
      ),
      { item: 'WORDS', nth: 0, contin: '//', nthlen: 4 },
      { item: 'NUMBERS', nth: 0, contin: '+' },
    ],
  },
  {
    routine: 'szpool',
    cases: named('MAXVAR', 'maxlen', 'MAXVAL', 'MXNOTE', 'MAXAGT', 'MAXCHR', 'MAXLIN', 'MAX'),
  },
  {
    routine: 'badkpv',
    ...loaded,
    cases: [
      ...['=', '<', '>', '<=', '=>', '>=', '!='].map((comp) => check(comp, 5)),
      ...[5, 2, 0].map((divby) => check('>', 1, divby)),
      ...['n', 'C', 'X'].map((type) => check('=', 5, 1, type)),
      check('=', 1, 1, 'N', 'LOST'),
    ],
  },
  {
    routine: 'pdpool',
    cases: [
      afterEach(
        [numbers('A'), strings('A')],
        step('pdpool', { name: 'A', values: [0.1, -2e300] }),
        step('pcpool', { name: 'A', cvals: ['x ', ' y'] }),
        step('pipool', { name: 'A ', ivals: [3, -4] }),
        step('dvpool', { name: 'A' }),
        step('dvpool', { name: 'A' }),
      ),
    ],
  },
  { routine: 'pipool', cases: [{ name: 'N'.repeat(33), ivals: [1] }] },
  { routine: 'pcpool', cases: [{ name: 'N'.repeat(33), cvals: ['x'] }] },
  { routine: 'dvpool', cases: named('LOST', '') },
  { routine: 'cvpool', cases: [{ agent: 'nobody' }] },
  {
    routine: 'swpool',
    files,
    cases: [
      afterEach(
        ['one', 'two', 'one'].map((agent) => step('cvpool', { agent })),
        step('swpool', { agent: 'one', names: ['A', 'B'] }),
        step('swpool', { agent: 'two', names: ['B'] }),
        load('a.tpc'),
        assign('C = 1'),
        step('dvpool', { name: 'B' }),
        step('pipool', { name: 'B', ivals: [1] }),
        step('dvpool', { name: 'B' }),
        unload('a.tpc'),
        step('clpool'),
      ),
    ],
  },
];
