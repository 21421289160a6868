// Lets each output of a fixed size overlap each such input, in every way that C allows.

import { allForms, type Parameter } from '@fourspice/catalog';
import { invoke, prepareCall } from '@fourspice/catalog/drivers';
import { expect, it } from 'vitest';
import { successfulInputs } from './recorded-inputs';

const LARGEST_SIZE = 36;

function sizeOf({ type }: Parameter): number {
  if (type.kind === 'matrix') return type.rows * type.columns;
  return type.kind === 'array' && type.element === 'double' ? Number(type.length) : NaN;
}

it('gives the same answer where an output overlaps an input', () => {
  const recorded = successfulInputs();
  const forms = allForms('cspice').filter(
    ({ routine }) => routine.errorFree && recorded.has(routine.name),
  );
  const faults = new Set();
  let overlaps = 0;
  for (const form of forms) {
    const prepare = () => prepareCall(form, recorded.get(form.routine.name)[0]).arguments;
    const places = (direction) =>
      form.arguments.flatMap(({ parameter }, i) =>
        parameter.direction === direction && sizeOf(parameter) ? [[i, sizeOf(parameter)]] : [],
      );
    for (const [output, outputSize] of places('out')) {
      const apart = prepare();
      invoke(form, apart);
      for (const [input, inputSize] of places('in')) {
        for (let shift = 1 - outputSize; shift < inputSize; shift++, overlaps++) {
          const list = prepare();
          const memory = new Float64Array(3 * LARGEST_SIZE);
          memory.set(list[input].flat(), LARGEST_SIZE);
          list[input] = memory.subarray(LARGEST_SIZE, LARGEST_SIZE + inputSize);
          list[output] = memory.subarray(LARGEST_SIZE + shift, LARGEST_SIZE + shift + outputSize);
          invoke(form, list);
          if (String(list[output]) !== String(apart[output].flat())) faults.add(form.name);
        }
      }
    }
  }
  expect([...faults]).toEqual([]);
  expect(overlaps).toBeGreaterThan(500);
});
