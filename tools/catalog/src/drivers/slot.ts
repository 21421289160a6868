import type { Ref } from '@fourspice/cspice-style';
import type { Parameter } from '../schema';
import { SAMPLE_FUNCTIONS } from './sample-functions';

/** One argument in a flavour's form. */
export interface Slot {
  readonly argument: unknown;
  /** For an output: what it holds after the call. */
  readonly read?: () => unknown;
}

/** A scalar or a callback, which C and Fortran programs pass alike. */
export function scalarSlot({ type, direction }: Parameter, value: unknown): Slot {
  if (type.kind === 'callback') {
    const evaluate = SAMPLE_FUNCTIONS[value as string];
    const assign = (x: number, out: Ref<unknown>): void => void (out.value = evaluate(x));
    return {
      argument: type.quantity
        ? (_: unknown, x: number, out: Ref<unknown>) => assign(x, out)
        : assign,
    };
  }
  if (direction === 'in') return { argument: value };
  const variable = { value };
  return { argument: variable, read: () => variable.value };
}
