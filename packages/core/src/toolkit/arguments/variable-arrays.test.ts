import { failureOf } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { newList, scratchNumbers } from './variable-arrays';

it('refuses a size that would fill the heap', () => {
  expect(failureOf(() => newList(2 ** 24 + 1, '')).short).toBe('SPICE(MALLOCFAILED)');
  expect(failureOf(() => scratchNumbers(0, 2 ** 24 + 1)).short).toBe('SPICE(MALLOCFAILED)');
});
