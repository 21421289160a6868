import type { Family } from '../schema';
import { double, input, output, string } from '../vocabulary';

export const timeFamily: Family = {
  name: 'time',
  routines: [
    {
      name: 'str2et',
      summary: 'Reads a time string as TDB seconds past J2000.',
      parameters: [input('timstr', string), output('et', double)],
      call: 'parseTime(context, timstr)',
      vectorized: ['timstr'],
    },
  ],
};
