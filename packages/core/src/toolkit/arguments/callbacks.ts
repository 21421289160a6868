import { currentContext, errorStatus } from '../../kernels/context';
import { ref, type Ref } from '../ref';
import { mustReturn } from '../signal';
import { ArgumentError } from './argument-error';
import { readBoolean, readDouble } from './scalars';

/** A user's function of one variable, which puts its result in `value`. */
export type ScalarFunction = (x: number, value: Ref<number>) => void;

/** A user's test at `x`, which may call `quantity`, and puts its answer in `holds`. */
export type TestFunction = (quantity: ScalarFunction, x: number, holds: Ref<boolean>) => void;

function checkFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw new ArgumentError(name, 'a function', value);
}

/** In RETURN mode a failure inside a callback throws nothing, yet must end the search. */
function stopOnFailure(): void {
  if (mustReturn()) throw errorStatus(currentContext()).failure;
}

export function readScalarFunction(callback: ScalarFunction, name: string): (x: number) => number {
  checkFunction(callback, name);
  const value = ref(0);
  const valueName = `the value from ${name}`;
  return (x) => {
    callback(x, value);
    stopOnFailure();
    return readDouble(value.value, valueName);
  };
}

export function readTestFunction(
  callback: TestFunction,
  name: string,
  quantity: ScalarFunction,
): (x: number) => boolean {
  checkFunction(callback, name);
  const holds = ref(false);
  const valueName = `the value from ${name}`;
  return (x) => {
    callback(quantity, x, holds);
    stopOnFailure();
    return readBoolean(holds.value, valueName);
  };
}
