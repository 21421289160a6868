import {
  ArgumentError,
  attribute,
  dereference,
  isArray,
  parseFormat,
  printedValues,
  readText,
  writeRecords,
  type Dialect,
  type Printed,
} from '@fourspice/core/internal';
import { field } from './fields';

/** What `WRITE` takes: a value, a variable, a declared array or a flat one. */
export type Printable =
  | number
  | bigint
  | boolean
  | string
  | { readonly value: Printable }
  | { readonly data: ArrayLike<Printable> }
  | ArrayLike<number | bigint | boolean | string>;

const FORTRAN: Dialect = {
  descriptor:
    /(?<name>E[SN]|[ABDEFGILOZ])\s*(?:(?<width>\d+)(?:\s*\.\s*(?<digits>\d+)(?:E(?<exponentDigits>\d+)(?![\d.]))?)?)?/iy,
  skip: (count) => ({ kind: 'move', count }),
};

interface Declared {
  readonly data: unknown;
  readonly type?: { readonly length: number };
}

/** The values of one item, with an `INTEGER` array's as bigints so that `G` can tell them. */
function valuesOf(item: unknown): Printed[] {
  const declared = Object(item) as Declared;
  const storage = 'data' in declared ? declared.data : dereference(item);
  const values = printedValues([storage]);
  if (Array.isArray(storage) && storage.some(isArray)) {
    throw new ArgumentError('an array', 'declared or flat, since rows could mean columns', storage);
  }
  if (storage instanceof Int32Array) return values.map((value) => BigInt(value));
  // Core leaves the items of a character cell without their padding.
  const length = declared.type?.length ?? 0;
  return values.map((value) => (typeof value === 'string' ? value.padEnd(length) : value));
}

/**
 * The records that `WRITE (*, format) items` makes, with a newline between them and none after the
 * last. An array is written in storage order.
 */
export function WRITE(format: string | { readonly value: string }, ...items: Printable[]): string {
  try {
    const text = readText(dereference(format), 'format');
    return writeRecords(text, parseFormat(text, FORTRAN), items.flatMap(valuesOf), field);
  } catch (error) {
    throw attribute(error, 'WRITE');
  }
}
