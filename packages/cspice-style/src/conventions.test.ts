import { failureOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as c from '.';

const QUARTER_TURN = [
  [0, -1, 0],
  [1, 0, 0],
  [0, 0, 1],
];

describe('arrays', () => {
  it('declares a matrix as rows over one buffer', () => {
    const m = c.doubles(2, 3);
    m[1][0] = 7;
    expect([...new Float64Array(m[0].buffer)]).toEqual([0, 0, 0, 7, 0, 0]);
    expect(c.ints(2, 2, 3)[1][1]).toEqual(new Int32Array(3));
  });

  it('takes a matrix as nested rows or flat by rows, and writes either in place', () => {
    const [nested, flat] = [c.doubles(3, 3), new Array(9).fill(0)];
    c.xpose_c(QUARTER_TURN, flat);
    c.xpose_c(flat, nested);
    expect(flat).toEqual([0, 1, 0, -1, 0, 0, 0, 0, 1]);
    expect(nested.map((row) => [...row])).toEqual(QUARTER_TURN);
  });

  it('takes a subarray as a pointer, and lets an output overlap an input', () => {
    const state = Float64Array.of(9, 1, 2, 3, 9, 9);
    c.mxv_c(QUARTER_TURN, state.subarray(1), state.subarray(2));
    expect([...state]).toEqual([9, 1, -2, 1, 3, 9]);
  });

  it('refuses an array that is too short, and says which', () => {
    const failure = failureOf(() => c.mxv_c(QUARTER_TURN, [1, 2], c.doubles(3)));
    expect(failure).toMatchObject({ short: 'SPICE(ARRAYTOOSMALL)', routine: 'mxv_c' });
    expect(failure.message).toBe(
      'SPICE(ARRAYTOOSMALL) in mxv_c: vin must be an array of 3 numbers, but it is an array of 2.',
    );
    expect(failure.stack).toContain(failure.message);
  });

  it('refuses a negative size in a declaration', () => {
    expect(failureOf(() => c.doubles(-1)).short).toBe('SPICE(INVALIDSIZE)');
  });
});

describe('variables', () => {
  it('writes through refTo into an element or a field', () => {
    const [list, point] = [[0, 0], { lat: 0 }];
    c.reclat_c([0, 0, 2], c.refTo(list, 1), c.ref(), c.refTo(point, 'lat'));
    expect([list, point]).toEqual([[0, 2], { lat: Math.PI / 2 }]);
    expect(failureOf(() => c.refTo(list, 2)).short).toBe('SPICE(INDEXOUTOFRANGE)');
  });

  it('cuts a string output to one less than its buffer', () => {
    const name = c.ref('');
    c.bodc2n_c(399, 4, name, c.ref());
    expect(name.value).toBe('EAR');
  });

  it('leaves outputs alone where nothing is found', () => {
    const [code, found] = [c.ref(77), c.ref(true)];
    c.bodn2c_c('NOBODY', code, found);
    expect([code.value, found.value]).toEqual([77, false]);
  });
});

describe('cell macros', () => {
  it('get and set items from 0', () => {
    const [names, item] = [c.SPICECHAR_CELL(2, 5), c.ref('')];
    c.SPICE_CELL_SET_C('Enceladus', 1, names);
    c.SPICE_CELL_GET_C(names, 1, 3, item);
    expect([c.SPICE_CELL_ELEM_C(names, 1), item.value]).toEqual(['Ence', 'En']);

    const [numbers, value] = [c.SPICEDOUBLE_CELL(2), c.ref(0)];
    c.SPICE_CELL_SET_D(2.5, 0, numbers);
    c.SPICE_CELL_GET_D(numbers, 0, value);
    expect(value.value).toBe(2.5);
  });

  it('refuse another type of cell, and a place outside the cell', () => {
    const integers = c.SPICEINT_CELL(2);
    expect(failureOf(() => c.SPICE_CELL_ELEM_D(integers, 0)).short).toBe('SPICE(TYPEMISMATCH)');
    expect(failureOf(() => c.SPICE_CELL_SET_I(1, 2, integers)).short).toBe(
      'SPICE(INDEXOUTOFRANGE)',
    );
  });

  it('refuse an item of another type that was stored past the macros', () => {
    const [names, copy] = [c.SPICECHAR_CELL(2, 5), c.SPICECHAR_CELL(2, 5)];
    Object.assign(names.data, [7]);
    names.card = 1;
    expect(failureOf(() => c.elemc_c('Io', names)).short).toBe('SPICE(TYPEMISMATCH)');
    expect(failureOf(() => c.copy_c(names, copy)).short).toBe('SPICE(INVALIDARGUMENT)');
  });
});
