import { failureOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as icy from '.';
import { ref } from '.';

describe('variables', () => {
  it('are assigned new values, and can be passed on as they are', () => {
    const [m, v] = [ref(), ref([1, 2, 3])];
    const before = v.value;
    icy.cspice_xpose(
      [
        [1, 2, 3],
        [0, 4, 5],
        [0, 6, 0],
      ],
      m,
    );
    icy.cspice_mxv(m, v, v);
    expect([v.value, before]).toEqual([
      [1, 28, 13],
      [1, 2, 3],
    ]);
  });

  it.each([
    ['an undefined input', () => icy.cspice_vhat(ref(), ref())],
    ['a wrong shape', () => icy.cspice_vhat([1, 2, 3, 4], ref())],
    ['a wrong type', () => icy.cspice_vhat(['1', '2', '3'], ref())],
    ['a fraction for an integer', () => icy.cspice_rotate(0, 1.5, ref())],
    ['an output that is no variable', () => icy.cspice_vhat([1, 2, 3], [0, 0, 0])],
    ['measures that differ', () => icy.cspice_latrec([1, 2], [0, 0], [0], ref())],
  ])('%s is ICY(BADARG)', (_, call) => {
    expect(failureOf(call).short).toBe('ICY(BADARG)');
  });
});

describe('a vectorized call', () => {
  it('takes and gives N rows', () => {
    const [units, lengths] = [ref(), ref()];
    icy.cspice_unorm(
      [
        [0, 0, 2],
        [-4, 0, 0],
      ],
      units,
      lengths,
    );
    expect([units.value, lengths.value]).toEqual([
      [
        [0, 0, 1],
        [-1, 0, 0],
      ],
      [2, 4],
    ]);
  });

  it('names the element that fails, from 0', () => {
    const failure = failureOf(() =>
      icy.cspice_vhat(
        [
          [1, 0, 0],
          [1, 0],
        ],
        ref(),
      ),
    );
    expect(failure).toMatchObject({ short: 'ICY(BADARG)', routine: 'cspice_vhat', index: 1 });
  });
});

it("gives a cell Icy's fields", () => {
  const a = icy.cspice_celld(100);
  icy.cspice_appndd([3, 2, 1], a);
  expect([a.data, a.base[a.data + 0], a.isset, a.size, icy.cspice_card(a)]).toEqual([
    6,
    3,
    false,
    100,
    3,
  ]);
});

it("names an ellipse's fields in lower case", () => {
  const ellipse = ref();
  icy.cspice_cgv2el([1, 2, 3], [2, 0, 0], [0, 1, 0], ellipse);
  expect(ellipse.value).toEqual({ center: [1, 2, 3], semimajor: [2, 0, 0], semiminor: [0, 1, 0] });
});
