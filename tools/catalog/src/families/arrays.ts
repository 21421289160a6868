import type { Family } from '../schema';
import { array, input, output, size } from '../vocabulary';

export const arraysFamily: Family = {
  name: 'arrays',
  routines: [
    {
      name: 'orderi',
      summary: 'The indices that put an array of integers in order.',
      parameters: [
        input('array', array('int', 'ndim')),
        size('ndim'),
        output('iorder', array('int', 'ndim', 'indices')),
      ],
      call: 'orderVector(array, ndim, iorder)',
      errorFree: true,
      extensionIn: ['icy', 'mice'],
    },
  ],
};
