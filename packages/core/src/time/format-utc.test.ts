import { failureOf, repositoryPath } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { createContext } from '../kernels/context';
import { loadKernel, loadPoolLines } from '../kernels/load';
import { formatTime } from './format-time';
import { formatUtc } from './format-utc';

it.each(['DELTA_T_A = -1D308', 'DELTA_T_A = 1D20', 'M = (6 1D308)'])(
  'blames the leapseconds kernel for the lack of a date where %s',
  (damage) => {
    const context = createContext();
    loadKernel(context, repositoryPath('tools/cli/kernels/leapseconds.tls'));
    loadPoolLines(context, [`DELTET/${damage}`]);
    for (const write of [
      () => formatUtc(context, 100, 'J', 3),
      () => formatUtc(context, 100, 'C', 3),
      () => formatTime(context, 100, 'Weekday Month'),
    ]) {
      expect(failureOf(write).long).toContain('leapseconds kernel');
    }
  },
);
