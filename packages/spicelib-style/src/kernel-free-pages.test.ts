// The inputs of the examples on NAIF's Fortran pages give the figures that those pages print.

import { failureOf, printed } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as f from '.';

describe("NAIF's Fortran pages", () => {
  it('FETCHI visits items in order, however they are stored', () => {
    const SET = f.INTEGER([f.LBCELL, 5]);
    f.SSIZEI(5, SET);
    for (const item of [8, 32, 2, 16, 4]) f.APPNDI(item, SET);
    expect([1, 2, 3, 4, 5].map((nth) => SET.get(f.FETCHI(nth, SET)))).toEqual([2, 4, 8, 16, 32]);
    expect(failureOf(() => f.FETCHI(6, SET)).short).toBe('SPICE(INVALIDINDEX)');
  });

  it('MXMT of a rotation and its copy is the identity', () => {
    const M1 = f.DOUBLE(3, 3).load([0, -1, 0, 1, 0, 0, 0, 0, 1]);
    const [M2, MOUT] = [f.DOUBLE(3, 3), f.DOUBLE(3, 3)];
    f.MEQU(M1, M2);
    f.MXMT(M1, M2, MOUT);
    const rows = (M) =>
      [1, 2, 3].map((i) =>
        printed(
          [1, 2, 3].map((j) => M.get(i, j)),
          1,
        ),
      );
    expect(rows(M2)).toEqual(['0.0 1.0 0.0', '-1.0 0.0 0.0', '0.0 0.0 1.0']);
    expect(rows(MOUT)).toEqual(['1.0 0.0 0.0', '0.0 1.0 0.0', '0.0 0.0 1.0']);
  });

  it('SPHSD gives the distance to its last digit, and refuses a negative radius', () => {
    expect(f.SPHSD(1e3, f.PI() / 2, f.PI() / 4, 0, f.PI() / 4)).toBe(1047.1975511965979);
    expect(failureOf(() => f.SPHSD(-1, 0, 0, 1, 1)).short).toBe('SPICE(INPUTOUTOFRANGE)');
  });

  it('UNORMG takes a column of an array', () => {
    const V1 = f.DOUBLE(4, 2).load([5, 12, 0, 4, 1e-6, 2e-6, 2e-6, 0]);
    const [VOUT, VMAG] = [f.DOUBLE(4), f.ref(0)];
    const lines = [1, 2].map((i) => {
      f.UNORMG(V1.from(1, i), 4, VOUT, VMAG);
      return printed([...VOUT.data, VMAG.value], 7);
    });
    expect(lines).toEqual([
      '0.3676073 0.8822575 0.0000000 0.2940858 13.6014705',
      '0.3333333 0.6666667 0.6666667 0.0000000 0.0000030',
    ]);
  });

  it('XPOSEG transposes storage by columns in place', () => {
    const M = f.DOUBLE(2, 3).load([1, 4, 2, 5, 3, 6]);
    f.XPOSEG(M, 2, 3, M);
    expect([...M.data]).toEqual([1, 2, 3, 4, 5, 6]);
  });
});
