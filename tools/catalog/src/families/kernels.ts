import type { Family } from '../schema';
import { input, string } from '../vocabulary';

export const kernelsFamily: Family = {
  name: 'kernels',
  routines: [
    {
      name: 'furnsh',
      summary: 'Loads a kernel, or a meta-kernel and the kernels that it lists.',
      parameters: [input('file', string)],
      call: 'loadKernel(context, file)',
      vectorized: ['file'],
    },
  ],
};
