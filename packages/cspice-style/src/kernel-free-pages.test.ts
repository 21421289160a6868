// The inputs of the examples on NAIF's C pages give the figures that those pages print.

import { failureOf, printed } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as c from '.';

const rows = (matrix, places) => matrix.map((row) => printed(row, places));

describe("NAIF's C pages", () => {
  it('invert_c gives the inverse, with its signs of zero', () => {
    const m = [
      [0, -1, 0],
      [0.5, 0, 0],
      [0, 0, 1],
    ];
    const [inverse, product] = [c.doubles(3, 3), c.doubles(3, 3)];
    c.invert_c(m, inverse);
    c.mxm_c(m, inverse, product);
    expect(rows(inverse, 7)).toEqual([
      '0.0000000 2.0000000 -0.0000000',
      '-1.0000000 0.0000000 -0.0000000',
      '0.0000000 -0.0000000 1.0000000',
    ]);
    expect(rows(product, 1)).toEqual(['1.0 0.0 0.0', '0.0 1.0 0.0', '0.0 0.0 1.0']);
  });

  it('mtxm_c, mtxv_c and mxmt_c give their products, also over an input', () => {
    const turn = [
      [1, 1, 0],
      [-1, 1, 0],
      [0, 0, 1],
    ];
    const m = [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ];
    c.mtxm_c(m, turn, m);
    expect(m).toEqual([
      [-3, 5, 7],
      [-3, 7, 8],
      [-3, 9, 9],
    ]);
    const v = [5, 10, 15];
    c.mtxv_c(turn, v, v);
    expect(v).toEqual([-5, 15, 15]);
    const quarter = [
      [0, 1, 0],
      [-1, 0, 0],
      [0, 0, 1],
    ];
    c.mxmt_c(quarter, quarter, quarter);
    expect(rows(quarter, 1)).toEqual(['1.0 0.0 0.0', '0.0 1.0 0.0', '0.0 0.0 1.0']);
  });

  it('ordi_c orders numbers by value, and ordc_c the same digits as text', () => {
    const items = [8, 1, 2, 9, 7, 4, 10];
    const [numbers, texts] = [c.SPICEINT_CELL(7), c.SPICECHAR_CELL(7, 10)];
    for (const item of items) {
      c.insrti_c(item, numbers);
      c.insrtc_c(String(item), texts);
    }
    expect(items.map((item) => c.ordi_c(item, numbers))).toEqual([4, 0, 1, 5, 3, 2, 6]);
    expect(items.map((item) => c.ordc_c(String(item), texts))).toEqual([5, 0, 2, 6, 4, 3, 1]);
  });

  it('orderi_c sorts related arrays together, and does nothing for a negative size', () => {
    const [codes, names, order] = [
      [503, 501, 502],
      ['Ganymede', 'Io', 'Europa'],
      [7, 7, 7],
    ];
    c.orderi_c(codes, -1, order);
    expect(order).toEqual([7, 7, 7]);
    c.orderi_c(codes, 3, order);
    c.reordc_c(order, 3, 32, names);
    c.reordi_c(order, 3, codes);
    expect([codes, names]).toEqual([
      [501, 502, 503],
      ['Io', 'Europa', 'Ganymede'],
    ]);
  });

  it('valid_c makes a set in a cell of a million', () => {
    const set = c.SPICEDOUBLE_CELL(1e6);
    for (let i = 0; i < 10; i++) c.appndd_c(0 - i, set);
    expect(failureOf(() => c.elemd_c(0, set)).short).toBe('SPICE(NOTASET)');
    c.valid_c(1e6, 10, set);
    const items = Array.from({ length: c.card_c(set) }, (_, i) => c.SPICE_CELL_ELEM_D(set, i));
    expect(printed(items, 1)).toBe('-9.0 -8.0 -7.0 -6.0 -5.0 -4.0 -3.0 -2.0 -1.0 0.0');
  });

  it('vprojg_c gives the projections, with their signs of zero', () => {
    const projection = (a, b) => {
      c.vprojg_c(a, b, 4, a);
      return printed(a, 1);
    };
    expect(projection([6, 6, 6, 0], [2, 0, 0, 0])).toBe('6.0 0.0 0.0 0.0');
    expect(projection([6, 6, 6, 0], [-3, 0, 0, 0])).toBe('6.0 -0.0 -0.0 -0.0');
    expect(projection([6, 6, 0, 0], [0, 7, 0, 0])).toBe('0.0 6.0 0.0 0.0');
    expect(projection([6, 0, 0, 0], [0, 0, 9, 0])).toBe('0.0 0.0 0.0 0.0');
  });

  it('xposeg_c transposes 1003 by 800 in place', () => {
    const matrix = c.doubles(1003, 800);
    const memory = new Float64Array(matrix[0].buffer).map((_, i) => i);
    matrix.forEach((row, i) => row.set(memory.subarray(800 * i, 800 * (i + 1))));
    c.xposeg_c(matrix, 1003, 800, matrix);
    const isTransposed = (x, at) => x === (at % 1003) * 800 + Math.floor(at / 1003);
    expect(new Float64Array(matrix[0].buffer).every(isTransposed)).toBe(true);
  });

  it('xposeg_c takes plain rows too, and does nothing for an empty shape', () => {
    const matrix = [
      [1, 2, 3],
      [4, 5, 6],
    ];
    c.xposeg_c(matrix, 0, 3, matrix);
    c.xposeg_c(matrix, 2, 3, matrix);
    expect(matrix.flat()).toEqual([1, 4, 2, 5, 3, 6]);
  });
});
