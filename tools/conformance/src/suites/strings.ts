import { step, type Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

/** Up to `most` characters of `alphabet`, and at least one. */
function text(r: Random, alphabet: string, most = 10): string {
  return r.list(r.int(1, most), () => r.pick([...alphabet])).join('');
}

const words = (r: Random) =>
  r.list(r.int(1, 7), () => r.pick(['FROM', 'TO', 'END', 'a', 'FROMTO', ''])).join(' ') + ' b';
/** With no point straight after a sign, which CSPICE leaves out of its count. */
const numberLike = (r: Random) => text(r, '12+-.eD ').replace(/([+-])\./g, '$11.');
const double = (r: Random) => r.uniform() * Math.PI * 10 ** r.int(-12, 12);
const integer = (r: Random) => r.int(-9, 99) * r.pick([1, 10, 1001, 1e6, 21e6]);
const letterCase = (r: Random) => r.pick([...'ULCulc']);
const MANY = { samples: 8 };

/** How every `repm` routine treats its marker, given the inputs after it. */
function markerCases(...rest: unknown[]): unknown[][] {
  return [
    ['a # b #  ', ' # '],
    ['no marker ', '#'],
    ['a#', ' '],
    ['a#', ''],
    ['', '#'],
    ['a$&b', '$&'],
  ].map((start) => [...start, ...rest]);
}

export const suites: Suite[] = [
  ...each(
    'cpos cposr ncpos ncposr pos posr',
    (r) => [text(r, 'ab '), text(r, 'ab ', 2), r.int(-2, 11)],
    [
      ['aba', 'a', -1],
      ['aba', 'a', 3],
    ],
    MANY,
  ),
  ...each(
    'cpos cposr pos posr',
    undefined,
    [
      ['', 'a', 0],
      ['a', '', 0],
    ],
    { title: 'empty' },
  ),
  ...each(
    'ncpos',
    undefined,
    [{ steps: [step('ncpos', { str: 'a', chars: '', start: 0 })], except: ['spicelib'] }],
    { title: 'empty' },
  ),
  ...each('lastnb iswhsp', (r) => [text(r, 'a   \t', 4)], [[''], ['  '], [' \n\r\f\v']]),
  ...each('frstnb rtrim', (r) => [text(r, 'a  ', 6)], [['  '], [' a ']]),
  ...each('ucase lcase', (r) => [text(r, 'azAZ@[`{ 1')], [
    [''],
    { in: 'Longer', outlen: 4 },
    { in: 'a', outlen: 1 },
  ]),
  ...each(
    'cmprss',
    (r) => [r.pick([...'. ']), r.int(-1, 2), text(r, '..a ')],
    [
      ['.', 1, ''],
      [' ', 0, '  '],
    ],
    MANY,
  ),
  ...each(
    'eqstr',
    (r) => [text(r, 'aA ', 3), text(r, 'aA ', 3)],
    [
      ['', ''],
      ['a\tb', ' AB'],
      ['a', ''],
    ],
    MANY,
  ),
  ...each(
    'matchw matchi',
    (r) => [text(r, 'aAb ', 4), text(r, 'aB**% ', 4), '*', '%'],
    [
      [' ', '%', '*', '%'],
      ['abc', 'x?', 'x', '?'],
      ['', '*', '*', '%'],
      ['a', '', '*', '%'],
    ],
    MANY,
  ),
  ...each('nextwd', (r) => [text(r, 'ab ')], [
    [''],
    ['  '],
    { string: 'first second', nexlen: 3, reslen: 4 },
  ]),
  ...each(
    'nthwd',
    (r) => [text(r, 'ab '), r.int(-1, 3)],
    [
      ['', 0],
      [' a  b', 1],
    ],
    MANY,
  ),
  ...each(
    'lparse lparsm',
    (r) => [text(r, 'ab ,;'), r.pick([',', ' ', ', ', ',;']), r.int(1, 6)],
    [
      ['', ',', 3],
      [' ', ' ', 3],
      ['a,b', ',', 0],
      ['a', '', 1],
    ],
    MANY,
  ),
  ...each(
    'lparss',
    (r) => [text(r, 'ab ,;'), r.pick([',', ' ', ', ', ',;'])],
    [
      ['', ','],
      ['a', ''],
      { list: 'a,b,c', delims: ',', set: { size: 2 } },
      { list: 'a,a,a', delims: ',', set: { size: 2 } },
      { list: 'abcdefgh,abcdefgi', delims: ',', set: { length: 7 } },
    ],
    MANY,
  ),
  ...each(
    'kxtrct',
    (r) => [r.pick(['FROM', ' TO ']), ['TO', 'END'], words(r)],
    [
      ['FROM', ['TO'], '  a  FROM  1 2   TO  3'],
      ['FROM', ['TO'], 'a FROM '],
      ['FROM', ['TO'], 'FROM TO b'],
      ['', ['TO'], 'a'],
    ],
    MANY,
  ),
  ...each(
    'lx4uns lx4sgn lx4dec lx4num',
    (r) => [numberLike(r), r.int(-1, 3)],
    [
      [' ', 0],
      ['1', 1],
      ['.', 0],
      ['x-1.5e+3x', 1],
      ['1.e', 0],
    ],
    MANY,
  ),
  ...each(
    'lxqstr',
    (r) => [text(r, '""a'), '"', r.int(-1, 2)],
    [
      ['', '"', 0],
      [' a ', ' ', 0],
      ['"a""b"c', '"', 0],
      ['"a""b', '"', 0],
    ],
    MANY,
  ),
  ...each(
    'prsdp prsint',
    (r) => [text(r, '0123456789', 4) + text(r, '12 ,.-eD', 3)],
    [
      '1,000.5',
      '-3. 14 d 1',
      'E3',
      '-.e2',
      '1e+',
      '-pI',
      '2pi',
      '.',
      '-',
      ' ',
      '',
      '1e400',
      '1e-400',
      '0x1',
      '2147483647.5',
      '2147483648',
      '-2147483648',
    ].map((given) => [given]),
    MANY,
  ),
  ...each('intstr', (r) => [integer(r)], [[0], [-2147483648]]),
  ...each('dp2hx', (r) => [double(r)], [
    [0],
    [1],
    [-1 / 16],
    [1.7976931348623157e308],
    [5e-324],
    [1e-310],
  ]),
  ...each(
    'hx2dp',
    (r) => [
      `${r.pick(['', '-', '+'])}${text(r, '0123456789abcDEF', 13)}^${r.pick(['', '-'])}${text(r, '0123456789ABCDEF', 2)}`,
    ],
    [
      ' 2a^3 ',
      '^3',
      '0^200',
      'F^100',
      '1^101',
      '1^-200',
      '2A',
      '2A^',
      '2 A^3',
      'G^1',
      ' ',
      '',
      `${'1'.repeat(32)}^1`,
    ].map((given) => [given]),
    { ignore: ['errmsg'] },
  ),
  ...each('repmc', (r) => [text(r, 'a #'), '#', text(r, 'b ')], [
    ...markerCases(' $& '),
    ['a#b', '#', ''],
    { in: 'a#b', marker: '#', value: 'long', outlen: 4 },
  ]),
  ...each('repmi', (r) => ['<#>', '#', integer(r)], markerCases(-2147483648)),
  ...each('repml', (r) => ['<#>', '#', r.chance(), letterCase(r)], [
    ...markerCases(true, 'C'),
    ['#', '#', true, 'X'],
  ]),
  ...each(
    'repmct repmot',
    (r) => ['<#>', '#', integer(r), letterCase(r)],
    [...markerCases(0, 'L'), ['#', '#', 1, 'X'], ['#', '#', 2147483647, 'C']],
    MANY,
  ),
  ...each(
    'repmd',
    (r) => ['<#>', '#', double(r), r.int(0, 8)],
    [...markerCases(0, 3), ['#', '#', 9.9996, 4], ['#', '#', -1e100, 20], ['#', '#', 2.5, 1]],
    MANY,
  ),
  ...each(
    'repmf',
    (r) => ['<#>', '#', double(r), r.int(0, 8), r.pick([...'EeFfx'])],
    [
      ...markerCases(0, 3, 'F'),
      ['#', '#', 9.9996, 4, 'F'],
      ['#', '#', 0.96, 1, 'F'],
      ['#', '#', 1e20, 20, 'F'],
    ],
    MANY,
  ),
];
