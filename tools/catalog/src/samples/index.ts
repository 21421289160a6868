// Inputs with which each routine runs on the sample kernels.

import { isInput } from '../forms';
import type { Parameter, Routine } from '../schema';
import { defaultSample } from './defaults';
import { OVERRIDES } from './overrides';

export { obstacleTo } from './obstacles';

function measures(size: string, { type }: Parameter): boolean {
  if (type.kind === 'matrix') return type.rows === size || type.columns === size;
  if (type.kind === 'vectors') return type.count === size;
  return type.kind === 'array' && type.length === size;
}

/** The inputs that a user chooses: not workspace, nor the sizes that follow from the others. */
export function chosenInputs(routine: Routine): Parameter[] {
  const inputs = routine.parameters.filter(isInput);
  return inputs.filter(({ name, type, role }) => {
    if (type.kind === 'workspace' || role?.is === 'stringLength' || role?.is === 'room') {
      return false;
    }
    return !inputs.some((other) => measures(name, other));
  });
}

const overrides = OVERRIDES.map(([names, values]) => ({ names: names.split(' '), values }));

/** A value for each of `chosenInputs`, in no flavour's form. */
export function sampleInputs(routine: Routine): Record<string, unknown> {
  const own = overrides.filter(({ names }) => names.includes(routine.name));
  const inputs = chosenInputs(routine);
  return Object.fromEntries(
    inputs.map((parameter, i) => {
      const { name, type } = parameter;
      const alike = inputs.slice(0, i).filter((other) => other.type.kind === type.kind);
      const override = own.findLast(({ values }) => name in values)?.values[name];
      return [name, override ?? defaultSample(parameter, alike.length)];
    }),
  );
}
