import { createContext, currentContext, withContext } from '@fourspice/core';
import { expect, it } from 'vitest';
import * as c from './index';

function state() {
  const [found, code, named] = [c.ref(false), c.ref(0), c.ref(false)];
  c.expool_c('MINE', found);
  c.bodn2c_c('MY PROBE', code, named);
  return { hasVariable: found.value, hasName: named.value, failed: c.failed_c() };
}

function changeEverything() {
  c.pdpool_c('MINE', 1, [1]);
  c.boddef_c('MY PROBE', -5000);
}

it('keeps variables, names and the error status within their context', () => {
  const [first, second] = [createContext(), createContext()];
  withContext(first, () => {
    changeEverything();
    expect(state()).toEqual({ hasVariable: true, hasName: true, failed: false });
    c.erract_c('SET', 7, c.ref('RETURN'));
    c.furnsh_c('no such kernel');
    expect(c.failed_c()).toBe(true);
  });
  withContext(second, () => {
    expect(state()).toEqual({ hasVariable: false, hasName: false, failed: false });
    expect(() => c.furnsh_c('no such kernel')).toThrow('NOSUCHFILE');
  });
});

it("leaves a search's context as it was where its callback throws from within another", () => {
  const [outer, inner] = [createContext(), createContext()];
  const search = (quantity) => {
    const [within, result] = [c.SPICEDOUBLE_CELL(2), c.SPICEDOUBLE_CELL(10)];
    c.wninsd_c(0, 10, within);
    const falls = (_, __, isFalling) => (isFalling.value = false);
    c.gfuds_c(quantity, falls, '=', 4, 0, 1, 10, within, result);
    return c.SPICE_CELL_ELEM_D(result, 0);
  };
  const failing = () =>
    withContext(inner, () => {
      changeEverything();
      throw new SyntaxError('Mine');
    });
  withContext(outer, () => {
    expect(() => search(failing)).toThrow(SyntaxError);
    expect(currentContext()).toBe(outer);
    expect(state()).toEqual({ hasVariable: false, hasName: false, failed: false });
    expect(search((t, value) => (value.value = t))).toBeCloseTo(4, 5);
  });
});
