// The inputs of the examples on NAIF's Icy pages give the figures that those pages print.

import { printed } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as icy from '.';

const itemsOf = (cell) =>
  Array.from({ length: icy.cspice_card(cell) }, (_, i) => cell.base[cell.data + i]);

describe("NAIF's Icy pages", () => {
  it('cspice_card tells that a union which might overflow will fit', () => {
    const [a, b, c] = [5, 5, 5].map((size) => icy.cspice_celli(size));
    icy.cspice_valid(5, 0, a);
    icy.cspice_valid(5, 0, b);
    for (const item of [0, 2, 4, 4, 8]) icy.cspice_insrti(item, a);
    for (const item of [0, 1, 1, 2, 8]) icy.cspice_insrti(item, b);
    const most = icy.cspice_card(a) + icy.cspice_card(b);
    expect(most).toBeGreaterThan(icy.cspice_size(c));
    icy.cspice_inter(a, b, c);
    expect(most - icy.cspice_card(c)).toBeLessThanOrEqual(icy.cspice_size(c));
    icy.cspice_union(a, b, c);
    expect(itemsOf(c)).toEqual([0, 1, 2, 4, 8]);
  });

  it('cspice_card counts a cell that becomes a set on validation', () => {
    const a = icy.cspice_celld(100);
    const descending = [9, 8, 7, 6, 5, 4, 3, 2, 1, 0];
    icy.cspice_appndd(descending, a);
    expect([itemsOf(a), Boolean(a.isset)]).toEqual([descending, false]);
    icy.cspice_valid(100, 10, a);
    expect([itemsOf(a), Boolean(a.isset)]).toEqual([descending.toReversed(), true]);
  });

  it('cspice_mxv and cspice_xpose read each inner list as a row', () => {
    const out = icy.ref();
    icy.cspice_mxv(
      [
        [0, 1, 0],
        [-1, 0, 0],
        [0, 0, 1],
      ],
      [1, 2, 3],
      out,
    );
    expect(printed(out.value, 3)).toBe('2.000 -1.000 3.000');
    icy.cspice_xpose(
      [
        [1, 2, 3],
        [0, 4, 5],
        [0, 6, 0],
      ],
      out,
    );
    expect(out.value).toEqual([
      [1, 0, 0],
      [2, 4, 6],
      [3, 5, 0],
    ]);
  });

  it('cspice_unorm gives unit vectors and magnitudes', () => {
    const [vout, vmag] = [icy.ref(), icy.ref()];
    const lines = [
      [5, 12, 0],
      [1e-7, 2e-7, 2e-7],
    ].map((v) => {
      icy.cspice_unorm(v, vout, vmag);
      return printed([...vout.value, vmag.value], 8);
    });
    expect(lines).toEqual([
      '0.38461538 0.92307692 0.00000000 13.00000000',
      '0.33333333 0.66666667 0.66666667 0.00000030',
    ]);
  });

  it('cspice_vsclg scales a 4-vector, with its signs of zero', () => {
    const vout = icy.ref();
    const lines = [3, 0, -1].map((s) => {
      icy.cspice_vsclg(s, [1, 2, -3, 4], vout);
      return printed(vout.value, 1);
    });
    expect(lines).toEqual(['3.0 6.0 -9.0 12.0', '0.0 0.0 -0.0 0.0', '-1.0 -2.0 3.0 -4.0']);
  });
});
