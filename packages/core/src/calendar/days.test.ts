import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeEpoch } from './date-text';
import { dateOfDay, dayNumber, weekdayOf } from './days';

const blank = () => ({ year: 0, month: 0, day: 0 });
const days = fc.integer({ min: -3_000_000, max: 3_000_000 });

describe('day numbers', () => {
  it("agree with JavaScript's Gregorian calendar", () => {
    const property = fc.property(days, (number) => {
      const date = new Date(Date.UTC(2000, 0, 1 + number));
      const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
      expect(dateOfDay('GREGORIAN', number, blank())).toEqual({ year, month, day });
      expect(dayNumber('GREGORIAN', year, month, day)).toBe(number);
      expect(weekdayOf(number)).toBe(date.getUTCDay());
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('pass from October 4 to October 15 of 1582 on the mixed calendar', () => {
    const last = dayNumber('MIXED', 1582, 10, 4);
    expect(last).toBe(dayNumber('JULIAN', 1582, 10, 4));
    expect(dateOfDay('MIXED', last + 1, blank())).toEqual({ year: 1582, month: 10, day: 15 });
  });
});

describe('an epoch in a message', () => {
  it.each([
    [43_200, '2000-01-02 TDB'],
    [0, '2000-01-01 12:00:00 TDB'],
    [-0.25, '2000-01-01 11:59:59.750 TDB'],
    [1e300, '1e+300 s past J2000'],
    [NaN, 'NaN s past J2000'],
  ])('shows %d as %s', (et, text) => {
    expect(describeEpoch(et)).toBe(text);
  });
});
