import { failureOf, repositoryPath } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { createContext, loadKernel, parseTwoLineElements, twoLineState } from '../..';

const WGS_72 = [1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161331734e-2, 120, 78, 6378.135, 1];

/** Vanguard 1, the first case of Vallado and others (2006). */
const VANGUARD = [
  '1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753',
  '2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667',
];

function withLeapSeconds() {
  const context = createContext();
  loadKernel(context, repositoryPath('tools/cli/kernels/leapseconds.tls'));
  return context;
}

it.each([
  [0, [7022.46529266, -1400.08296755, 0.03995155, 1.893841015, 6.405893759, 4.53480725]],
  [360, [-7154.03120202, -3783.17682504, -3536.19412294, 4.741887409, -4.151817765, -2.093935425]],
])('gives the published state of Vanguard 1 after %i minutes', (minutes, published) => {
  const context = withLeapSeconds();
  const elements = parseTwoLineElements(context, VANGUARD[0], VANGUARD[1], 1957, []);
  const state = twoLineState(context, elements[9] + 60 * minutes, WGS_72, elements, []);
  published.forEach((value, k) => expect(state[k]).toBeCloseTo(value, k < 3 ? 6 : 8));
});

it('reads lines as they are pasted', () => {
  const context = withLeapSeconds();
  const first = `  ${VANGUARD[0].replace(' 00000-0', '        ').replaceAll(' ', '\u00a0')}\r`;
  const second = `${VANGUARD[1]}     0.00      4320.0        360.00`;
  expect(parseTwoLineElements(context, first, second, 1957, [])).toEqual(
    parseTwoLineElements(context, VANGUARD[0], VANGUARD[1], 1957, []),
  );
});

it('names the field that it cannot read', () => {
  const second = VANGUARD[1].replace('348.7242', '348,7242');
  const { long } = failureOf(() =>
    parseTwoLineElements(withLeapSeconds(), VANGUARD[0], second, 1957, []),
  );
  expect(long).toContain('the node, in columns 18 to 25 of line 2, is "348,7242"');
});

it('gives a resonant orbit the same state whatever was asked before, and will not integrate for ever', () => {
  const elements = [0, 0, 0, 1.1, 2, 0.7, 4.7, 1, 0.00875, 0];
  const context = withLeapSeconds();
  for (const et of [9e5, -3e5, 2e5]) twoLineState(context, et, WGS_72, elements, []);
  expect(twoLineState(context, 5e5, WGS_72, elements, [])).toEqual(
    twoLineState(withLeapSeconds(), 5e5, WGS_72, elements, []),
  );
  expect(failureOf(() => twoLineState(context, 1e20, WGS_72, elements, [])).short).toBe(
    'SPICE(VALUEOUTOFRANGE)',
  );
});
