import { expect, it } from 'vitest';
import { fuzz } from './watchdog';

it('gets a result or a SpiceError from every mutated input', async () => {
  const faults = [];
  await fuzz({ seed: 'test', first: 0, count: 5000, patience: 30 }, (fault) => faults.push(fault));
  expect(faults).toEqual([]);
});

it('fails where it cannot run the inputs, rather than find no fault', async () => {
  const run = { seed: 'test', first: 0, count: 1, patience: 30, only: 'nothing' };
  await expect(fuzz(run, expect.unreachable)).rejects.toThrow('The targets are');
});
