import type { Family } from '../schema';
import { double, input, int, matrix3, output } from '../vocabulary';

export const rotationsFamily: Family = {
  name: 'rotations',
  routines: [
    {
      name: 'rotate',
      summary: 'The matrix that turns a frame about one of its axes.',
      parameters: [input('angle', double), input('iaxis', int), output('mout', matrix3)],
      call: 'frameRotation(angle, iaxis, mout)',
      vectorized: ['angle'],
      errorFree: true,
    },
  ],
};
