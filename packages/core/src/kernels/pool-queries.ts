import { SpiceError } from '../errors/spice-error';
import { matchesPatternInAnyCase } from '../text/wildcards';
import type { Context } from './context';
import { poolOf } from './pool';
import { poolValues } from './pool-values';

/** What a variable of the pool holds. */
export interface PoolVariableInfo {
  /** `N` for numbers and `C` for strings. */
  readonly type: 'N' | 'C';
  readonly count: number;
}

/** The type and the number of a variable's values, if the pool has it. SPICE: `dtpool`. */
export function poolVariableInfo(context: Context, name: string): PoolVariableInfo | undefined {
  const values = poolValues(context, name);
  return values && { type: values instanceof Float64Array ? 'N' : 'C', count: values.length };
}

/**
 * The names of the variables that match `pattern` in either case, with `*` for any text and `%` for
 * one character. They are in the order in which they were first assigned. SPICE: `gnpool`.
 */
export function poolVariableNames(context: Context, pattern = '*'): string[] {
  return [...poolOf(context).keys()].filter((name) =>
    matchesPatternInAnyCase(name, pattern, '*', '%'),
  );
}

/**
 * Fails unless the variable is of `type`, and its number of values compares so with `size` and is a
 * multiple of `divisor`. SPICE: `badkpv`.
 */
export function checkPoolVariable(
  context: Context,
  caller: string,
  name: string,
  comparison: string,
  size: number,
  divisor: number,
  type: string,
): false {
  const info = poolVariableInfo(context, name);
  const needs = `${caller.trim()} needs the kernel variable ${name.trim()}`;
  if (!info) throw new SpiceError('SPICE(VARIABLENOTFOUND)', `${needs}, which no kernel gives.`);
  if (!compares(info.count, comparison, size) || info.count % divisor !== 0) {
    throw new SpiceError(
      'SPICE(BADVARIABLESIZE)',
      `${needs} to have a number of values that is ${comparison.trim()} ${size} and a multiple ` +
        `of ${divisor}, but it has ${info.count}.`,
    );
  }
  const wanted = type.trim().toUpperCase();
  if (wanted !== 'N' && wanted !== 'C') {
    throw new SpiceError('SPICE(INVALIDTYPE)', `the type is "${type}". Use N or C.`);
  }
  if (wanted !== info.type) {
    const kind = wanted === 'N' ? 'numbers' : 'strings';
    throw new SpiceError('SPICE(BADVARIABLETYPE)', `${needs} to hold ${kind}, but it doesn't.`);
  }
  return false;
}

function compares(count: number, comparison: string, size: number): boolean {
  switch (comparison.trim()) {
    case '=':
      return count === size;
    case '<':
      return count < size;
    case '>':
      return count > size;
    case '<=':
      return count <= size;
    case '=>':
      return count >= size;
    default:
      throw new SpiceError(
        'SPICE(UNKNOWNCOMPARE)',
        `the comparison is "${comparison}". Use =, <, >, <= or =>.`,
      );
  }
}
