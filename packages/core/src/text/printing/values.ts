import { SpiceError } from '../../errors/spice-error';

/** One value that a format writes. */
export type Printed = number | bigint | boolean | string;

/** IDL allows no more, and the limit stops an array that holds itself. */
const MOST_DIMENSIONS = 8;
const MOST_VALUES = 2 ** 23;

function invalid(problem: string): SpiceError {
  return new SpiceError('SPICE(INVALIDARGUMENT)', `The values to write ${problem}.`);
}

/** The values in `items` and in the arrays among them, the innermost index running fastest. */
export function printedValues(items: readonly unknown[]): Printed[] {
  const values: Printed[] = [];
  let visits = 0;
  const visit = (item: unknown, depth: number): void => {
    if (++visits > MOST_VALUES) throw invalid(`are over the limit of ${MOST_VALUES} for one call`);
    if (['number', 'bigint', 'boolean', 'string'].includes(typeof item)) {
      values.push(item as Printed);
    } else if (Array.isArray(item) || (ArrayBuffer.isView(item) && 'length' in item)) {
      if (depth > MOST_DIMENSIONS) throw invalid(`have more than ${MOST_DIMENSIONS} dimensions`);
      for (const element of item as Iterable<unknown>) visit(element, depth + 1);
    } else {
      const found = (item ?? null) === null ? String(item) : `of type ${typeof item}`;
      throw invalid(`must be numbers, strings or logicals, but one is ${found}`);
    }
  };
  visit(items, 0);
  return values;
}
