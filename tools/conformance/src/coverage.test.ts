import { ROUTINES } from '@fourspice/catalog';
import { expect, it } from 'vitest';
import { readRecording, suiteModules } from './recordings';

it('has recorded cases for every routine that CSPICE or SPICELIB has', () => {
  const steps = suiteModules()
    .flatMap(readRecording)
    .flatMap((script) => script.steps);
  const recorded = new Set(steps.map(({ routine }) => routine));
  const native = ROUTINES.filter(
    ({ absentFrom = [] }) => !absentFrom.includes('cspice') || !absentFrom.includes('spicelib'),
  );
  expect(native.map(({ name }) => name).filter((name) => !recorded.has(name))).toEqual([]);
});
