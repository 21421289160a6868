import type { Family } from '../schema';
import { double, inout, inputs, window } from '../vocabulary';

export const windowsFamily: Family = {
  name: 'windows',
  routines: [
    {
      name: 'wninsd',
      summary: 'Adds an interval to a window.',
      parameters: [...inputs('left right', double), inout('window', window)],
      call: 'insertInterval(left, right, window)',
      variations: { mice: 'left right window_i=window? -> window_f=window' },
    },
  ],
};
