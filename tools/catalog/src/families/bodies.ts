import type { Family } from '../schema';
import { found, input, int, output, string, stringLength } from '../vocabulary';

export const bodiesFamily: Family = {
  name: 'bodies',
  routines: [
    {
      name: 'bodc2n',
      summary: 'The name of the body that has an ID code.',
      parameters: [
        input('code', int),
        stringLength('namlen', 'name'),
        output('name', string),
        found(),
      ],
      call: 'bodyName(context, code)',
      vectorized: ['code'],
      structure: { name: 'name', fields: { name: 'name', code: 'code', found: 'found' } },
    },
  ],
};
