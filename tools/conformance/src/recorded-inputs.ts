import type { Values } from '@fourspice/catalog/drivers';
import { resolveEarlier } from './case';
import { readRecording, suiteModules } from './recordings';

/** For each routine, the inputs of every recorded call of it that succeeded. */
export function successfulInputs(): Map<string, Values[]> {
  const byRoutine = new Map<string, Values[]>();
  for (const { steps } of suiteModules().flatMap(readRecording)) {
    const history: Values = {};
    for (const { routine, inputs, expected } of steps) {
      if (!expected || 'error' in expected) continue;
      const known = byRoutine.get(routine) ?? [];
      known.push(resolveEarlier(inputs, history));
      byRoutine.set(routine, known);
      Object.assign(history, expected.outputs);
    }
  }
  return byRoutine;
}
