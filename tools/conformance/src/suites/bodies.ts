import { step, type Step, type Suite } from '../case';
import type { Random } from '../random';

const CONSTANTS = `KPL/PCK
\\begindata
BODY399_RADII = ( 6378.25 6378.25 6356.75 )
BODY-9_GM = 0.5
BODY301_NOTE = 'text'
NAIF_SURFACE_NAME += ( 'Mars  MOLA' 'low' 'Low' 'phobos map' 'LOW' )
NAIF_SURFACE_CODE += ( 1 2 3 1 2 )
NAIF_SURFACE_BODY += ( 499 499 499 401 401 )
`;
const setting = { files: { 'bodies.tpc': CONSTANTS }, kernels: ['bodies.tpc'] };

const NAMES = ['earth', ' Solar  System Barycenter ', 'EMB', "d'arrest", 'Rstar', 'MARSBARYCENTER'];
const NUMBERS = ['399', ' -82 ', '+5', '1.0', '1e2', '3 9', '2147483648', '-2147483648', ' ', ''];

function someCode(random: Random): number {
  const moon = 100 * random.int(3, 9) + random.int(1, 60);
  return random.pick([random.int(-260, 10), moon, 1_000_000 + random.int(1, 140)]);
}

const define = (name: string, code: number): Step => step('boddef', { name, code });
const assign = (...cvals: string[]): Step => step('lmpool', { cvals });
const translations = [
  ...['spud', 'EARTH', 'tater'].map((name) => step('bodn2c', { name })),
  ...[399, 1000, 1001].map((code) => step('bodc2n', { code })),
];

function afterEach(...changes: Step[]): { steps: Step[] } {
  return { steps: changes.flatMap((change) => [change, ...translations]) };
}

const SURFACE_NAMES = [' mars mola', 'LOW', '7', 'high'];
const SURFACE_CODES = [1, 2, 3, 4];
const BODY_STRINGS = ['mars', '401', 'Vulcan'];

export const suites: Suite[] = [
  {
    routine: 'bodc2n',
    random: (random) => ({ code: someCode(random) }),
    samples: 20,
    cases: [{ code: 3 }, { code: -500 }, { code: 20000001 }, { code: 399, namlen: 3 }],
  },
  { routine: 'bodc2s', random: (random) => ({ code: someCode(random) }), samples: 10 },
  { routine: 'bodn2c', cases: [...NAMES, '399', ' '].map((name) => ({ name })) },
  { routine: 'bods2c', cases: [...NAMES, ...NUMBERS].map((name) => ({ name })) },
  {
    routine: 'boddef',
    cases: [
      afterEach(
        define('  Spud ', 1000),
        define('Tater', 1000),
        define('TATER', 1001),
        step('kclear'),
      ),
      afterEach(define('Spud', 399), define('earth', 1000), define('spud', 1001)),
      afterEach(
        define('Spud', 1000),
        assign(
          "NAIF_BODY_NAME = ( 'SPUD' ' Tater' 'Earth' )",
          'NAIF_BODY_CODE = ( 1001 1001 1000 )',
        ),
        define('Tater', 399),
        assign("NAIF_BODY_NAME += 'tater'", 'NAIF_BODY_CODE += 1000'),
        step('clpool'),
      ),
      { steps: [define(' ', 1)] },
      ...[
        ["NAIF_BODY_NAME = 'A'"],
        ["NAIF_BODY_NAME = 'A'", 'NAIF_BODY_CODE = ( 1 2 )'],
        ["NAIF_BODY_NAME = ' '", 'NAIF_BODY_CODE = 1'],
      ].map((lines) => ({ steps: [assign(...lines), step('bodn2c', { name: 'EARTH' })] })),
    ],
  },
  {
    routine: 'bodfnd',
    ...setting,
    cases: [
      { body: 399, item: 'RADII' },
      { body: 399, item: 'radii' },
      { body: -9, item: 'GM' },
      { body: 301, item: 'NOTE' },
    ],
  },
  {
    routine: 'bodvrd',
    ...setting,
    cases: [
      { bodynm: 'earth', item: 'RADII', maxn: 3 },
      { bodynm: '-9', item: 'GM', maxn: 3 },
      { bodynm: 'EARTH', item: 'RADII', maxn: 2 },
      { bodynm: 'EARTH', item: 'GM', maxn: 1 },
      { bodynm: 'MOON', item: 'NOTE', maxn: 1 },
      { bodynm: 'Vulcan', item: 'GM', maxn: 1 },
    ],
  },
  {
    routine: 'bodvcd',
    ...setting,
    cases: [3, 2].map((maxn) => ({ bodyid: 399, item: 'RADII', maxn })),
  },
  { routine: 'bodvar', ...setting, cases: ['RADII', 'GM'].map((item) => ({ body: 399, item })) },
  {
    routine: 'srfc2s',
    ...setting,
    cases: [
      ...SURFACE_CODES.flatMap((code) => [499, 401].map((bodyid) => ({ code, bodyid }))),
      ...[assign('NAIF_SURFACE_CODE += 1'), step('dvpool', { name: 'NAIF_SURFACE_BODY' })].map(
        (change) => ({ steps: [change, step('srfc2s', { code: 1, bodyid: 499 })] }),
      ),
    ],
  },
  { routine: 'srfcss', ...setting, cases: BODY_STRINGS.map((bodstr) => ({ code: 1, bodstr })) },
  {
    routine: 'srfs2c',
    ...setting,
    cases: SURFACE_NAMES.flatMap((srfstr) => BODY_STRINGS.map((bodstr) => ({ srfstr, bodstr }))),
  },
  {
    routine: 'srfscc',
    ...setting,
    cases: SURFACE_NAMES.map((srfstr) => ({ srfstr, bodyid: 499 })),
  },
];
