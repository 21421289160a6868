import { failureOf, repositoryPath } from '@fourspice/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createContext } from '../kernels/context';
import { loadKernel } from '../kernels/load';
import { formatTime } from './format-time';
import { formatUtc } from './format-utc';
import { dateToTdb, tdbToDate } from './javascript-date';
import { parseFormalTime, parseTime } from './parse-time';
import { pictureFromSample } from './picture-from-sample';
import { setTimeDefault } from './time-defaults';

function withLeapSeconds() {
  const context = createContext();
  loadKernel(context, repositoryPath('tools/cli/kernels/leapseconds.tls'));
  return context;
}

const context = withLeapSeconds();
/** What CSPICE gives for 2021-03-04T05:06:07. */
const EPOCH = 668106436.1854308;

describe('forms that SPICE refuses or cuts', () => {
  it.each([
    '2021-03-04T07:06:07+02:00',
    '2021-03-04T07:06:07.000+0200',
    '2021-03-04T00:06:07-05',
    '2021-03-03T23:36:07\u221205:30',
    '2021-03-04T19:06:07+14:00',
    '2021-03-04 05:06:07+00:00',
    '2021-03-04 00:06:07 -0500',
    '2021-03-04 05:06:07Z',
    '2021-03-04T05:06:07 UTC',
    '2021-03-04T05:06:07,0Z',
    '20210304T050607Z',
    '20210304T000607-0500',
    '2021063T050607',
    'Thu, 04 Mar 2021 05:06:07 GMT',
    'Wed Mar 03 2021 21:06:07 GMT-0800 (Pacific Standard Time)',
    '3/4/2021, 5:06:07\u202fAM',
    '\ufeff2021-03-04\u00a005:06:07\r\n',
  ])('reads %j', (text) => {
    expect(parseTime(context, text)).toBe(EPOCH);
  });

  it('reads TT as TDT, and the fraction of a day', () => {
    expect(parseTime(context, '2021-03-04T05:06:07 TT')).toBe(668106367.0014307);
    expect(parseFormalTime(context, '2000 Jan 1.75')).toBe(21_600);
  });

  it('keeps the fraction of a minute in a zone', () => {
    expect(parseTime(context, '2021 Mar 3 21:06.5 PST')).toBe(
      parseTime(context, '2021 Mar 4 5:06:30'),
    );
  });

  it('takes a default of TT for TDT', () => {
    const terrestrial = withLeapSeconds();
    setTimeDefault(terrestrial, 'SYSTEM', 'TT');
    expect(parseTime(terrestrial, '2021-03-04T05:06:07')).toBe(668106367.0014307);
  });

  it('lets an offset of zero overrule a default zone', () => {
    const pacific = withLeapSeconds();
    setTimeDefault(pacific, 'ZONE', 'PST');
    expect(parseTime(pacific, '2021-03-04T05:06:07+00:00')).toBe(EPOCH);
    expect(parseTime(pacific, '2021-03-03T21:06:07')).toBe(EPOCH);
  });
});

describe('what SPICE drops from a picture', () => {
  it('includes the era of a year before 1000 B.C.', () => {
    expect(formatTime(context, parseTime(context, '1200 B.C. May 3'), 'YYYY?ERA?MON')).toBe(
      '1200 B.C. MAY',
    );
  });

  it('includes the last digit of a zone', () => {
    expect(pictureFromSample(context, '12:00 UTC-11:45')).toBe('HR:MN UTC-11:45 ::UTC-11:45');
  });
});

describe('a time that cannot be read', () => {
  it.each([
    ['2021-03-04 05:06 CET', '"CET" is not understood'],
    ['2021-02-29', 'the day is 29, but must be from 1 to 28'],
    ['2021-03-04T05:06+15:00', 'offset from UTC is out of range'],
    ['2021 March', 'it needs one year'],
    ['1'.repeat(2000), 'at most 1024 characters'],
  ])('says why: %#', (text, cause) => {
    expect(failureOf(() => parseTime(context, text)).long).toContain(cause);
  });

  it('is always a SpiceError, as are bad pictures and epochs', () => {
    const words =
      "2021 3 04 5.5 9e9 99999999999999999999 Mar JD T Z UTC + - : :: / , ( ) ' PM BC".split(' ');
    const markers = 'YYYY MM SC SP2000 JULIAND .### ::RND ::UTC+ Wkd ERA ::MCAL'.split(' ');
    const texts = fc.array(fc.constantFrom(' ', ...words, ...markers)).map((list) => list.join(''));
    const isSound = (call: () => unknown) => {
      try {
        return !/NaN|Infinity|undefined/.test(String(call()));
      } catch (error) {
        return (error as Error).name === 'SpiceError';
      }
    };
    const property = fc.property(texts, fc.double(), (text, et) =>
      [
        () => parseTime(context, text),
        () => pictureFromSample(context, text),
        () => formatTime(context, et, text),
        () => formatUtc(context, et, 'J', 3),
        () => formatUtc(context, et, 'C', 14),
      ].every(isSound),
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe("JavaScript's Date", () => {
  it('converts in both directions', () => {
    const date = new Date('2021-03-04T05:06:07Z');
    expect(dateToTdb(context, date)).toBe(EPOCH);
    expect(tdbToDate(context, EPOCH)).toEqual(date);
  });

  it('comes back to the same millisecond', () => {
    const dates = fc.date({ min: new Date('1000'), max: new Date('3000'), noInvalidDate: true });
    const property = fc.property(dates, (date) => {
      expect(tdbToDate(context, dateToTdb(context, date))).toEqual(date);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('shows a leap second as the next midnight', () => {
    const et = parseTime(context, '2016-12-31T23:59:60.5');
    expect(tdbToDate(context, et).toISOString()).toBe('2017-01-01T00:00:00.000Z');
  });

  it('must be valid', () => {
    expect(failureOf(() => dateToTdb(context, new Date(NaN))).short).toBe('SPICE(INVALIDARGUMENT)');
    expect(failureOf(() => tdbToDate(context, NaN)).short).toBe('SPICE(VALUEOUTOFRANGE)');
  });
});
