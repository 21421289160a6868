import type { Family } from '../schema';
import { count, double, input, int, output, string, stringLength, vector } from '../vocabulary';

const sc = input('sc', int);

export const clocksFamily: Family = {
  name: 'clocks',
  routines: [
    {
      name: 'scs2e',
      summary: "The epoch of a reading of a spacecraft's clock.",
      parameters: [sc, input('sclkch', string), output('et', double)],
      call: 'parseClockTime(context, sc, sclkch)',
      vectorized: ['sclkch'],
    },
    {
      name: 'sce2s',
      summary: "What a spacecraft's clock reads at an epoch.",
      parameters: [
        sc,
        input('et', double),
        stringLength('scllen', 'sclkch'),
        output('sclkch', string),
      ],
      call: 'boundedClockString(formatClockTime(context, sc, et), scllen)',
      vectorized: ['et'],
    },
    {
      name: 'sct2e',
      summary: "The epoch of a clock's encoded ticks.",
      parameters: [sc, input('sclkdp', double), output('et', double)],
      call: 'ticksToTdb(context, sc, sclkdp)',
      vectorized: ['sclkdp'],
    },
    {
      name: 'sce2c',
      summary: "A clock's encoded ticks at an epoch, with their fraction.",
      parameters: [sc, input('et', double), output('sclkdp', double)],
      call: 'tdbToTicks(context, sc, et)',
      vectorized: ['et'],
    },
    {
      name: 'sce2t',
      summary: "A clock's encoded ticks at an epoch, to the nearest whole tick.",
      parameters: [sc, input('et', double), output('sclkdp', double)],
      call: 'tdbToNearestTick(context, sc, et)',
      absentFrom: ['mice'],
    },
    {
      name: 'scencd',
      summary: "Encodes a reading of a spacecraft's clock as ticks since the clock's start.",
      parameters: [sc, input('sclkch', string), output('sclkdp', double)],
      call: 'parseClockTicks(context, sc, sclkch)',
      vectorized: ['sclkch'],
    },
    {
      name: 'scdecd',
      summary: "Decodes ticks since a clock's start as a reading, with its partition.",
      parameters: [
        sc,
        input('sclkdp', double),
        stringLength('scllen', 'sclkch'),
        output('sclkch', string),
      ],
      call: 'boundedClockString(formatClockTicks(context, sc, sclkdp), scllen)',
      vectorized: ['sclkdp'],
    },
    {
      name: 'sctiks',
      summary: 'The ticks in a clock string that has no partition.',
      parameters: [sc, input('clkstr', string), output('ticks', double)],
      call: 'parseClockCount(context, sc, clkstr)',
      vectorized: ['clkstr'],
    },
    {
      name: 'scfmt',
      summary: 'Writes a number of ticks as a clock string with no partition.',
      parameters: [
        sc,
        input('ticks', double),
        stringLength('clklen', 'clkstr'),
        output('clkstr', string),
      ],
      call: 'boundedClockString(formatClockCount(context, sc, ticks), clklen)',
    },
    {
      name: 'scpart',
      summary:
        "The counts, in ticks, at which the partitions of a spacecraft's clock start and end.",
      parameters: [
        sc,
        count('nparts', 'pstart'),
        output('pstart', vector(), 'result.starts'),
        output('pstop', vector(), 'result.ends'),
      ],
      call: 'partitionLists(context, sc)',
    },
  ],
};
