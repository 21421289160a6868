// Index bases are where ports break. These tests call the facades directly, with each index written
// out, so that they don't rest on the catalog's own idea of what is an index.

import * as c from '@fourspice/cspice-style';
import * as icy from '@fourspice/icy-style';
import * as mice from '@fourspice/mice-style';
import * as f from '@fourspice/spicelib-style';
import { failureOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';

const { ref } = c;

/** What a call leaves in the `count` refs that it is handed. */
function outputs(count, call) {
  const refs = Array.from({ length: count }, () => ref());
  call(...refs);
  return refs.map(({ value }) => value);
}

function fortranCell(cell, suffix, items) {
  f[`SSIZE${suffix}`](9, cell);
  for (const item of items) f[`APPND${suffix}`](item, cell);
  return cell;
}

function filled(cell, append, items) {
  for (const item of items) append(item, cell);
  return cell;
}

const bounds = [f.LBCELL, 9];
const KINDS = [
  {
    t: 'c',
    items: ['b', 'd', 'f'],
    below: 'a',
    declare: [
      () => c.SPICECHAR_CELL(9, 8),
      () => f.CHARACTER(8, bounds),
      () => icy.cspice_cellc(9, 8),
    ],
  },
  {
    t: 'd',
    items: [2.5, 4.5, 6.5],
    below: 1,
    declare: [() => c.SPICEDOUBLE_CELL(9), () => f.DOUBLE(bounds), () => icy.cspice_celld(9)],
  },
  {
    t: 'i',
    items: [2, 4, 6],
    below: 1,
    declare: [() => c.SPICEINT_CELL(9), () => f.INTEGER(bounds), () => icy.cspice_celli(9)],
  },
];

describe.each(KINDS)('routines that end in $t', ({ t, items, below, declare }) => {
  const T = t.toUpperCase();
  const [first, second, third] = items;
  const jumbled = [second, third, first];
  /** C takes the length of the strings of an array. */
  const length = t === 'c' ? [8] : [];
  const sets = () => [
    filled(declare[0](), c[`appnd${t}_c`], items),
    fortranCell(declare[1](), T, items),
    filled(declare[2](), icy[`cspice_appnd${t}`], items),
  ];

  it('ord counts from 0 in C and IDL and from 1 in Fortran and MATLAB; absent is one less', () => {
    const [inC, inFortran, inIdl] = sets();
    const places = (item) => [
      c[`ord${t}_c`](item, inC),
      f[`ORD${T}`](item, inFortran),
      icy[`cspice_ord${t}`](item, inIdl),
      ...mice[`cspice_ord${t}`](item, items),
    ];
    expect(places(first)).toEqual([0, 1, 0, 1]);
    expect(places(below)).toEqual([-1, 0, -1, 0]);
  });

  it("fetch takes and gives the flavour's base, and refuses what lies before it", () => {
    const [inC, inFortran, inIdl] = sets();
    const fetches = [
      (n) => c[`fetch${t}_c`](n, inC),
      (n) => f[`FETCH${T}`](n, inFortran),
      (n) => icy[`cspice_fetch${t}`](n, inIdl),
      (n) => mice[`cspice_fetch${t}`](n, items)[0],
    ];
    [0, 1, 0, 1].forEach((base, i) => {
      expect(fetches[i](base)).toBe(base);
      expect(failureOf(() => fetches[i](base - 1)).short).toBe('SPICE(INVALIDINDEX)');
    });
  });

  it("order gives indices in the flavour's base", () => {
    const [inC, inFortran, inIdl] = [[0, 0, 0], [0, 0, 0], ref()];
    c[`order${t}_c`](...length, jumbled, 3, inC);
    f[`ORDER${T}`](jumbled, 3, inFortran);
    icy[`cspice_order${t}`](jumbled, inIdl);
    expect([inC, inIdl.value]).toEqual([
      [2, 0, 1],
      [2, 0, 1],
    ]);
    expect([inFortran, ...mice[`cspice_order${t}`](jumbled)]).toEqual([
      [3, 1, 2],
      [3, 1, 2],
    ]);
  });

  it("reord takes indices in the flavour's base, and refuses those of the other", () => {
    const [inC, inFortran, inIdl] = [[...jumbled], [...jumbled], ref(jumbled)];
    c[`reord${t}_c`]([2, 0, 1], 3, ...length, inC);
    f[`REORD${T}`]([3, 1, 2], 3, inFortran);
    icy[`cspice_reord${t}`]([2, 0, 1], inIdl);
    const [inMatlab] = mice[`cspice_reord${t}`]([3, 1, 2], jumbled);
    expect([inC, inFortran, inIdl.value, inMatlab]).toEqual([items, items, items, items]);
    expect(failureOf(() => f[`REORD${T}`]([2, 0, 1], 3, inFortran)).short).toBe(
      'SPICE(INVALIDINDEX)',
    );
  });

  it.each([
    ['bsrch', first],
    ['isrch', first],
    ['lstle', first],
    ['lstlt', second],
    ...(t === 'c' ? [['esrch', first]] : []),
  ])('%s gives 0 or -1 in C, and 1 or 0 in Fortran', (name, item) => {
    const places = (value) => [
      c[`${name}${t}_c`](value, 3, ...length, items),
      f[name.toUpperCase() + T](value, 3, items),
    ];
    expect([places(item), places(below)]).toEqual([
      [0, 1],
      [-1, 0],
    ]);
  });

  // NAIF has no form of this one for doubles.
  if (t === 'd') return;
  it("bscho takes and gives indices in the flavour's base", () => {
    const places = (value) => [
      c[`bscho${t}_c`](value, 3, ...length, jumbled, [2, 0, 1]),
      f[`BSCHO${T}`](value, 3, jumbled, [3, 1, 2]),
    ];
    expect([places(second), places(below)]).toEqual([
      [0, 1],
      [-1, 0],
    ]);
  });
});

describe('order vectors', () => {
  it('start from 0 in C and from 1 in Fortran for isordv', () => {
    expect([c.isordv_c([1, 0], 2), c.isordv_c([2, 1], 2)]).toEqual([true, false]);
    expect([f.ISORDV([1, 0], 2), f.ISORDV([2, 1], 2)]).toEqual([false, true]);
  });

  it("are in the flavour's base for reordl", () => {
    const [inC, inFortran, inIdl] = [[true, false], [true, false], ref([true, false])];
    c.reordl_c([1, 0], 2, inC);
    f.REORDL([2, 1], 2, inFortran);
    icy.cspice_reordl([1, 0], inIdl);
    const results = [inC, inFortran, inIdl.value, ...mice.cspice_reordl([2, 1], [true, false])];
    expect(results).toEqual(new Array(4).fill([false, true]));
  });
});

describe('windows', () => {
  const inEach = (endpoints) => [
    filled(c.SPICEDOUBLE_CELL(9), c.appndd_c, endpoints),
    fortranCell(f.DOUBLE(bounds), 'D', endpoints),
    filled(icy.cspice_celld(9), icy.cspice_appndd, endpoints),
  ];

  it("wnfetd counts intervals from the flavour's base", () => {
    const [inC, inFortran, inIdl] = inEach([1, 2, 5, 9]);
    expect([
      outputs(2, (...out) => c.wnfetd_c(inC, 0, ...out)),
      outputs(2, (...out) => f.WNFETD(inFortran, 1, ...out)),
      outputs(2, (...out) => icy.cspice_wnfetd(inIdl, 0, ...out)),
      mice.cspice_wnfetd([1, 2, 5, 9], 1),
    ]).toEqual(new Array(4).fill([1, 2]));
    expect(failureOf(() => mice.cspice_wnfetd([1, 2], 0)).short).toBe('SPICE(NOINTERVAL)');
  });

  it('wnsumd gives the places of left endpoints, or one less than the base where there are none', () => {
    const places = (endpoints) => {
      const cells = inEach(endpoints);
      const summaries = [c.wnsumd_c, f.WNSUMD, icy.cspice_wnsumd].map((routine, i) =>
        outputs(5, (...out) => routine(cells[i], ...out)),
      );
      return [...summaries, mice.cspice_wnsumd(endpoints)].map((summary) => summary.slice(3));
    };
    expect(places([1, 2, 5, 9])).toEqual([
      [0, 2],
      [1, 3],
      [0, 2],
      [1, 3],
    ]);
    expect(places([])).toEqual([
      [-1, -1],
      [0, 0],
      [-1, -1],
      [0, 0],
    ]);
  });
});

describe('strings', () => {
  it.each([
    ['cpos', 'a', 'z'],
    ['cposr', 'a', 'z'],
    ['pos', 'a', 'z'],
    ['posr', 'a', 'z'],
    ['ncpos', 'b', 'ab'],
    ['ncposr', 'b', 'ab'],
  ])('%s takes and gives 0 or -1 in C, and 1 or 0 in Fortran', (name, hit, miss) => {
    const places = (part) => [
      c[`${name}_c`]('aab', part, 0),
      f[name.toUpperCase()]('aab', part, 1),
    ];
    expect([places(hit), places(miss)]).toEqual([
      [0, 1],
      [-1, 0],
    ]);
  });

  it('lastnb, FRSTNB and RTRIM place the ends of a string', () => {
    const places = (text) => [
      c.lastnb_c(text),
      icy.cspice_lastnb(text),
      f.LASTNB(text),
      f.FRSTNB(text),
      f.RTRIM(text),
    ];
    expect(places('a ')).toEqual([0, 0, 1, 1, 1]);
    expect(places('  ')).toEqual([-1, -1, 0, 0, 1]);
  });

  it("nthwd counts words and characters from the flavour's base", () => {
    const word = (after) => [
      outputs(2, (...out) => c.nthwd_c('a b', after, 9, ...out)),
      outputs(2, (...out) => f.NTHWD('a b', 1 + after, ...out)),
      outputs(2, (...out) => icy.cspice_nthwd('a b', after, ...out)),
      mice.cspice_nthwd('a b', 1 + after),
    ];
    expect(word(0)).toEqual([
      ['a', 0],
      ['a', 1],
      ['a', 0],
      ['a', 1],
    ]);
    expect(word(2)).toEqual([
      ['', -1],
      ['', 0],
      ['', -1],
      ['', 0],
    ]);
  });

  it.each([['lx4uns'], ['lx4sgn'], ['lx4dec'], ['lx4num'], ['lxqstr', '1']])(
    '%s ends at the last character of a token, or just before its start',
    (name, ...quote) => {
      const ends = (text) => [
        outputs(2, (...out) => c[`${name}_c`](text, ...quote, 0, ...out)),
        outputs(2, (...out) => f[name.toUpperCase()](text, ...quote, 1, ...out)),
      ];
      expect(ends('121x')).toEqual([
        [2, 3],
        [3, 3],
      ]);
      expect(ends('x')).toEqual([
        [-1, 0],
        [0, 0],
      ]);
    },
  );
});

describe('axis and vertex numbers', () => {
  it('start from 1 even in C', () => {
    const turned = c.doubles(3);
    c.rotvec_c([1, 0, 0], 1, 1, turned);
    expect([...turned]).toEqual([1, 0, 0]);
    const corners = [
      [0, 0, 0],
      [2, 0, 0],
      [0, 1, 0],
    ];
    expect(c.pltar_c(3, corners, 1, [[1, 2, 3]])).toBe(1);
    expect(failureOf(() => c.pltar_c(3, corners, 1, [[0, 1, 2]])).short).toBe(
      'SPICE(INDEXOUTOFRANGE)',
    );
  });
});
