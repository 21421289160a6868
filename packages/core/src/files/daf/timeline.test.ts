import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Timeline } from './timeline';

it('picks the last segment that covers a time', () => {
  const time = fc.integer({ min: -40, max: 40 }).map((n) => n / 2);
  const segments = fc.array(fc.record({ start: time, end: time }), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(segments, fc.array(time), (list, times) => {
      const timeline = new Timeline(list);
      for (const t of times.flatMap((half) => [half, half + 0.25])) {
        expect(timeline.select(t)).toBe(list.findLast(({ start, end }) => start <= t && t <= end));
      }
    }),
    { seed: 1 },
  );
});

it.each([1, -1, 3, 1.9999999999999998, 6e8, -(2 ** 29), 1e-300, -Number.MIN_VALUE, 0])(
  'covers an end at %d, and not the next double',
  (end) => {
    const bits = new BigInt64Array(Float64Array.of(end).buffer);
    bits[0] += end < 0 ? -1n : 1n;
    const segment = { start: -1e10, end };
    const timeline = new Timeline([segment]);
    expect(timeline.select(end)).toBe(segment);
    expect(timeline.select(new Float64Array(bits.buffer)[0])).toBeUndefined();
  },
);
