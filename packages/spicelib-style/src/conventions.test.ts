import { failureOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as f from '.';
import { CHARACTER, DOUBLE, INTEGER, LBCELL, LOGICAL, ref } from '.';

describe('a declared array', () => {
  it('is stored by columns, within its own bounds', () => {
    const A = INTEGER([0, 1], 3).load([1, 2, 3, 4, 5, 6]);
    A.set(1, 3, 60);
    expect([A.get(0, 2), A.get(1, 1), [...A.data]]).toEqual([3, 2, [1, 2, 3, 4, 5, 60]]);
  });

  it.each([[[2, 1]], [[0, 0]], [[0]], [[0.5, 1]]])('refuses the index %j', (index) => {
    expect(failureOf(() => INTEGER([0, 1], 3).get(...index)).short).toBe('SPICE(INDEXOUTOFRANGE)');
  });

  it('refuses a value of another type, and keeps what it had', () => {
    const A = INTEGER(2).load([1, 2]);
    expect(failureOf(() => A.load([3, 0.5])).short).toBe('SPICE(INVALIDARGUMENT)');
    expect([...A.data]).toEqual([1, 2]);
  });

  it('shares its storage with an element that is passed as an array', () => {
    const V = DOUBLE(3, 2).load([9, 9, 9, 0, 0, 2]);
    f.VHAT(V.from(1, 2), V.from(1, 1));
    expect([...V.data]).toEqual([0, 0, 1, 0, 0, 2]);

    const NAMES = CHARACTER(2, 3).load(['z', 'y', 'x']);
    f.SHELLC(2, NAMES.from(2));
    expect([...NAMES.data]).toEqual(['z ', 'x ', 'y ']);
  });

  it('takes 0 and 1 as logical values, and gives booleans', () => {
    expect([...LOGICAL(3).load([1, 0, true]).data]).toEqual([true, false, true]);
  });
});

describe('arguments', () => {
  it('takes a flat array as a matrix by columns, and refuses a nested one', () => {
    const OUT = [0, 0, 0];
    f.MXV([0, 1, 0, -1, 0, 0, 0, 0, 1], [1, 2, 3], OUT);
    expect(OUT).toEqual([-2, 1, 3]);
    expect(
      failureOf(() =>
        f.MXV(
          [
            [0, -1, 0],
            [1, 0, 0],
            [0, 0, 1],
          ],
          [1, 2, 3],
          OUT,
        ),
      ).long,
    ).toMatch(/rows or columns/);
  });

  it('takes a variable for an input', () => {
    const [R, Z] = [ref(2), ref(0)];
    f.LATCYL(R, 0, ref(Math.PI / 2), ref(), ref(), Z);
    expect(Z.value).toBe(2);
  });

  it('pads and cuts a CHARACTER, and gives a plain variable the bare text', () => {
    const [LONG, SHORT, PLAIN, CODE] = [CHARACTER(8), CHARACTER(3), ref(''), ref(0)];
    for (const NAME of [LONG, SHORT, PLAIN]) f.BODC2N(399, NAME, ref());
    f.BODN2C(LONG, CODE, ref());
    expect([LONG.value, SHORT.value, PLAIN.value, CODE.value]).toEqual([
      'EARTH   ',
      'EAR',
      'EARTH',
      399,
    ]);
  });
});

describe('a cell', () => {
  it('has its size at -1 and its cardinality at 0', () => {
    const SET = INTEGER([LBCELL, 10]);
    f.SSIZEI(10, SET);
    f.INSRTI(8, SET);
    expect([SET.get(-1), SET.get(0), SET.get(1)]).toEqual([10, 1, 8]);
  });

  it('must be declared from LBCELL, with room for its size', () => {
    expect(failureOf(() => f.SSIZEI(4, INTEGER(10))).long).toMatch(/LBCELL/);
    expect(failureOf(() => f.SSIZEI(11, INTEGER([LBCELL, 10]))).short).toBe('SPICE(INVALIDSIZE)');
  });

  it('may be a column of an array of cells', () => {
    const WORK = DOUBLE([LBCELL, 2], 2);
    f.SSIZED(2, WORK.from(LBCELL, 2));
    f.WNINSD(3, 4, WORK.from(LBCELL, 2));
    expect([WORK.get(0, 2), WORK.get(2, 2), WORK.get(0, 1)]).toEqual([2, 4, 0]);
  });
});

it('returns 0 for an index after a failure in RETURN mode', () => {
  f.withContext(f.createContext(), () => {
    const SHORT = CHARACTER(25);
    f.ERRACT('SET', 'RETURN');
    expect(f.FETCHI(1, INTEGER([LBCELL, 1]))).toBe(0);
    f.GETMSG('SHORT', SHORT);
    expect([f.FAILED(), f.RETURN(), SHORT.value]).toEqual([
      true,
      true,
      'SPICE(INVALIDINDEX)      ',
    ]);
  });
});
