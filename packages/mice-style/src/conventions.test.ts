import { failureOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as mice from '.';
import { column, columns } from '.';

describe('results', () => {
  it('come as a tuple, also a single one, but a constant is bare', () => {
    expect([mice.cspice_vhat([0, 0, 2]), mice.cspice_pi()]).toEqual([[[0, 0, 1]], Math.PI]);
  });

  it('are zero or empty where nothing is found', () => {
    expect(mice.cspice_bodn2c(['MOON', 'NOBODY'])).toEqual([
      [301, 0],
      [true, false],
    ]);
    expect(mice.mice_bodc2n(-123456)).toEqual([{ name: '', code: 0, found: false }]);
  });

  it('leave the inputs as they were', () => {
    const window = Object.freeze([1, 2]);
    expect(mice.cspice_wninsd(3, 4, window)).toEqual([[1, 2, 3, 4]]);
  });
});

describe('a vectorized call', () => {
  it('takes and gives columns, also just one', () => {
    const [units, lengths] = mice.cspice_unorm(columns([0, 0, 2], [-4, 0, 0]));
    expect([column(units, 2), lengths]).toEqual([
      [-1, 0, 0],
      [2, 4],
    ]);
    expect(mice.cspice_unorm([[0], [0], [2]])).toEqual([[[0], [0], [1]], [2]]);
  });

  it('gives a matrix of rows', () => {
    const [m] = mice.cspice_rotate([0, Math.PI / 2], 3);
    expect([m[0][1], m[1][0].map((x) => x + 0)]).toEqual([
      [0, 1],
      [0, -1],
    ]);
  });

  it('gives typed rows for typed ones', () => {
    const [units, lengths] = mice.cspice_unorm([3, 4, 0].map((x) => Float64Array.of(x)));
    expect([units[2], lengths]).toEqual([Float64Array.of(0), Float64Array.of(5)]);
  });

  it('names the element that fails, from 1', () => {
    expect(failureOf(() => mice.cspice_latrec([1, 1], [0, NaN], [0, 0]))).toMatchObject({
      short: 'MICE(NOTFINITE)',
      index: 2,
    });
    expect(failureOf(() => mice.cspice_bodn2c(['MOON', 'SUN', 3]))).toMatchObject({
      short: 'MICE(BADARG)',
      index: 3,
    });
  });
});

describe('inputs', () => {
  it.each([
    ['measures that differ', () => mice.cspice_latrec([1, 2], [0, 0], [0])],
    ['a scalar beside a row', () => mice.cspice_latrec([1, 2], 0, 0)],
    ['a row beside a scalar', () => mice.cspice_latrec(1, [0, 0], 0)],
    [
      'vectors as rows',
      () =>
        mice.cspice_vhat([
          [1, 2, 3],
          [4, 5, 6],
        ]),
    ],
    ['a ragged array', () => mice.cspice_vhat([[1, 2], [3, 4], [5]])],
    ['half an interval', () => mice.cspice_wncard([1, 2, 3])],
    ['column 0', () => column([[1], [2]], 0)],
  ])('%s is MICE(BADARG)', (_, call) => {
    expect(failureOf(call).short).toBe('MICE(BADARG)');
  });

  it('an infinity is MICE(NOTFINITE)', () => {
    expect(failureOf(() => mice.cspice_vhat([1, Infinity, 0])).short).toBe('MICE(NOTFINITE)');
  });

  it('a fraction for an integer rounds as int32 does', () => {
    expect([mice.cspice_bodc2s(300.5), mice.cspice_bodc2s(-123456.5)]).toEqual([
      ['MOON'],
      ['-123457'],
    ]);
  });
});
