import type { Family } from '../schema';
import { double, returns } from '../vocabulary';

export const constantsFamily: Family = {
  name: 'constants',
  routines: [
    {
      name: 'pi',
      summary: 'The number π.',
      parameters: [returns(double)],
      call: 'PI',
      errorFree: true,
    },
  ],
};
