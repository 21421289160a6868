import { between, expectClose, forAll, vectorOf } from '@fourspice/test-support';
import { describe, it } from 'vitest';
import * as m from '.';

describe('interpolation', () => {
  it('reproduces a quintic and its slope from packed samples', () => {
    forAll([vectorOf(6), between(-1, 1)], (coefficients, x) => {
      const exact = (t) => m.polynomialDerivatives(coefficients, 5, 1, t, []);
      const xs = [-1, -0.6, -0.2, 0.2, 0.6, 1];
      const packed = xs.flatMap((t) => [NaN, exact(t)[0], NaN, exact(t)[1]]);
      // The constant gives the comparison a scale where the polynomial is near zero.
      const check = (found) =>
        expectClose([...found, 10], [...exact(x).slice(0, found.length), 10], 1e-12);
      check([m.interpolateLagrange(6, xs, packed, x, 1, 4)]);
      check([m.interpolateLagrangeUniform(6, -1, 0.4, packed, x, 1, 4)]);
      check(m.interpolateLagrangeWithRate(6, xs, packed, x, [], 1, 4));
      check(m.interpolateHermite(6, xs, packed, x, [], 1, 4, 2));
      check(m.interpolateHermiteUniform(6, -1, 0.4, packed, x, [], 1, 4, 2));
    });
  });

  it('takes more points than its buffers start with', () => {
    const xs = Array.from({ length: 80 }, (_, i) => i);
    expectClose(m.interpolateLagrange(80, xs, xs, 39.5), 39.5);
  });

  it('evaluates a Chebyshev polynomial as the cosine of a multiple angle', () => {
    forAll([between(0.1, 3)], (angle) => {
      const found = m.chebyshevDerivatives([0, 0, 0, 0, 1], 4, [0, 1], Math.cos(angle), 1, []);
      expectClose(found, [Math.cos(4 * angle), (4 * Math.sin(4 * angle)) / Math.sin(angle)], 1e-13);
    });
  });
});
