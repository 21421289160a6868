import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sinCos, withinOneTurn } from './sin-cos';

const angles = fc.oneof(
  fc.double({ min: -10, max: 10, noNaN: true }),
  fc.integer({ min: -2e9, max: 2e9 }).map((n) => n / 997),
  fc.integer({ min: -99, max: 99 }).map((n) => (n * Math.PI) / 4),
);

it('sinCos agrees with Math.sin and Math.cos to the last bit or so', () => {
  const out = new Float64Array(2);
  const agrees = fc.property(angles, (angle) => {
    sinCos(angle, out, 0);
    expect(Math.abs(out[0] - Math.sin(angle))).toBeLessThanOrEqual(Number.EPSILON);
    expect(Math.abs(out[1] - Math.cos(angle))).toBeLessThanOrEqual(Number.EPSILON);
  });
  fc.assert(agrees, { seed: 1, numRuns: 2000 });
});

it("withinOneTurn is the remainder to the angle's last place, but for a whole turn", () => {
  const agrees = fc.property(angles, (angle) => {
    const difference = Math.abs(withinOneTurn(angle) - (angle % (2 * Math.PI)));
    expect(Math.min(difference, Math.abs(difference - 2 * Math.PI))).toBeLessThanOrEqual(
      Number.EPSILON * Math.abs(angle),
    );
  });
  fc.assert(agrees, { seed: 1, numRuns: 2000 });
});
