import type { Family } from '../schema';
import { double, input, inputs, output, returns, size, vector, vector3 } from '../vocabulary';

export const vectorsFamily: Family = {
  name: 'vectors',
  routines: [
    {
      name: 'unorm',
      summary: 'The unit vector along a vector, and its length.',
      parameters: [input('v1', vector3), output('vout', vector3), output('vmag', double)],
      call: 'unitAndNorm(v1, vout)',
      vectorized: ['v1'],
      errorFree: true,
    },
    {
      name: 'vsep',
      summary: 'The angle between two vectors; zero where either is zero.',
      parameters: [...inputs('v1 v2', vector3), returns(double)],
      call: 'separation(v1, v2)',
      vectorized: ['v1', 'v2'],
      errorFree: true,
    },
    {
      name: 'vprojg',
      summary: 'The part of one vector that is parallel to another, in any dimension.',
      parameters: [...inputs('a b', vector('ndim')), size('ndim'), output('p', vector('ndim'))],
      call: 'projectN(a, b, ndim, p)',
      errorFree: true,
    },
  ],
};
