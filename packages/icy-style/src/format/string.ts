import {
  ArgumentError,
  dereference,
  formatError,
  parseFormat,
  parsePrintf,
  printedValues,
  readText,
  unescaped,
  writeRecords,
  type Dialect,
  type Edit,
} from '@fourspice/core/internal';
import { raise } from '../arguments/raise';
import { field } from './fields';

/** What `string` writes: a value, an array of any dimensions, or a variable that holds one. */
export type Printable =
  number | bigint | boolean | string | ArrayLike<Printable> | { readonly value: Printable };

/** The format code that a C-style conversion stands for, where that is another letter. */
const CODES: Record<string, string | undefined> = { D: 'I', S: 'A', X: 'Z' };

function cStyleEdits(format: string): Edit[] {
  return parsePrintf(format, 'bBdDeEfFgGiIoOsSxXzZ').map((part): Edit => {
    if (typeof part === 'string') return { kind: 'text', text: unescaped(part) };
    const { letter, flags, width = 0, precision } = part;
    if (width === '*' || precision === '*') throw formatError(format, 'has a *, which IDL lacks');
    const upper = letter.toUpperCase();
    const name = CODES[upper] ?? upper;
    return { kind: 'data', name, isLowerCase: letter !== upper, flags, width, digits: precision };
  });
}

const IDL: Dialect = {
  descriptor:
    /(?<name>[ABDEFGIOZ])(?<flags>[+-]*(?:0(?=\d))?)(?:(?<width>\d+)(?:\.(?<digits>\d+))?)?/iy,
  skip: (count) => ({ kind: 'repeat', count, edits: [{ kind: 'text', text: ' ' }] }),
  embedded: cStyleEdits,
};

/**
 * The lines that `print, values, format=format` writes, with a newline between them and none after
 * the last: `string(name, pos, { format: '(A, 3F12.4)' })`.
 */
export function string(...items: [...values: Printable[], keywords: { format: string }]): string {
  try {
    const keywords = items.at(-1);
    if (!('format' in Object(keywords))) {
      throw new ArgumentError('the last argument', "{ format: '(...)' }", keywords);
    }
    const format = readText(dereference((keywords as { format: unknown }).format), 'format');
    const edits = /^\s*\(/.test(format) ? parseFormat(format, IDL) : cStyleEdits(format);
    return writeRecords(format, edits, printedValues(items.slice(0, -1).map(dereference)), field);
  } catch (error) {
    throw raise(error, 'string');
  }
}
