import type { Family } from '../schema';
import { input, matrix, matrix3, output, size, vector3 } from '../vocabulary';

export const matricesFamily: Family = {
  name: 'matrices',
  routines: [
    {
      name: 'mxv',
      summary: 'Multiplies a 3x3 matrix by a vector.',
      parameters: [input('m', matrix3), input('vin', vector3), output('vout', vector3)],
      call: 'multiplyMatrixVector(m, vin, vout)',
      errorFree: true,
      extensionIn: ['mice'],
    },
    {
      name: 'mxmg',
      summary: 'Multiplies two matrices of any size.',
      parameters: [
        input('m1', matrix('nr1', 'nc1r2')),
        input('m2', matrix('nc1r2', 'nc2')),
        size('nr1'),
        size('nc1r2'),
        size('nc2'),
        output('mout', matrix('nr1', 'nc2')),
      ],
      call: 'multiplyMatricesN(m1, m2, nr1, nc1r2, nc2, mout)',
      extensionIn: ['icy', 'mice'],
    },
  ],
};
