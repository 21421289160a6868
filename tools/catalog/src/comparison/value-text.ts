// Values as people type and read them. Typed indices count from 0, and matrices go by rows.

import { SAMPLE_FUNCTIONS } from '../drivers/sample-functions';
import type { Element, Extent, Parameter } from '../schema';

/** What was typed is not a value of the input's type. */
export class InputError extends Error {
  constructor(
    readonly input: string,
    message: string,
  ) {
    super(message);
  }
}

type Tree = string | Tree[];

const EPOCHS = /^et(from|to|obs)?$/;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;
const TOKEN = /'(?:[^']|'')*'|"[^"]*"|[[\]{};'"]|[^\s,;[\]{}'"]+/g;
const QUOTED = /^'((?:[^']|'')*)'$|^"([^"]*)"$/;
const NOUNS = { double: 'number', int: 'integer', boolean: 'logical', string: 'string' };
const DEEPEST_NESTING = 3;

/** Whether a date may be typed in place of the number. */
export function isEpoch({ name, type }: Parameter): boolean {
  return EPOCHS.test(name) && type.kind === 'scalar';
}

function counted(count: Extent | undefined, things: string): string {
  return typeof count === 'number' ? `${count} ${things}` : things;
}

/** What to type for an input: "3 numbers", "index, from 0". */
export function inputHint(parameter: Parameter): string {
  const { type } = parameter;
  switch (type.kind) {
    case 'scalar':
      if (isEpoch(parameter)) return 'seconds past J2000, or a date';
      if (type.meaning === 'index') return 'index, from 0';
      return type.element === 'boolean' ? 'true or false' : NOUNS[type.element];
    case 'array':
      if (type.meaning === 'indices') return 'indices, from 0';
      return counted(type.length, `${NOUNS[type.element]}s`);
    case 'matrix':
      return `${counted(type.rows, 'rows')} of ${counted(type.columns, 'numbers')}`;
    case 'vectors':
      return `rows of ${type.width} ${NOUNS[type.element]}s`;
    case 'cell':
      if (type.meaning === 'window') return 'the ends of intervals';
      return type.element === 'any' ? 'numbers, or strings' : `${NOUNS[type.element]}s`;
    case 'plane':
      return '[normal, constant]';
    case 'ellipse':
      return '[centre, semi-major axis, semi-minor axis]';
    default:
      return `one of ${Object.keys(SAMPLE_FUNCTIONS).join(', ')}`;
  }
}

function unquoted(text: string): string {
  const [, single, double] = QUOTED.exec(text) ?? [];
  return single?.replaceAll("''", "'") ?? double ?? text;
}

function toScalar(element: Element, text: Tree): number | boolean | string | undefined {
  if (typeof text !== 'string') return undefined;
  if (element === 'string') return unquoted(text);
  const word = text.trim().replaceAll('\u2212', '-');
  if (element !== 'boolean') return NUMBER.test(word) ? Number(word.replace(/d/i, 'e')) : undefined;
  if (/^(\.?true\.?|t|1)$/i.test(word)) return true;
  return /^(\.?false\.?|f|0)$/i.test(word) ? false : undefined;
}

/** Reads `[[1, 2], [3, 4]]`, C's braces and MATLAB's `[1 2; 3 4]`. The outer pair is optional. */
function toTree(text: string): Tree[] | undefined {
  const open: Tree[][][] = [[[]]];
  const close = (): Tree[] => {
    const rows = open.pop() as Tree[][];
    return rows.length > 1 ? rows.filter((row) => row.length > 0) : rows[0];
  };
  const add = (item: Tree): unknown => open.at(-1)?.at(-1)?.push(item);
  for (const token of text.match(TOKEN) ?? []) {
    const closes = token === ']' || token === '}';
    if (token === "'" || token === '"' || open.length > DEEPEST_NESTING) return undefined;
    if (closes && open.length === 1) return undefined;
    if (token === '[' || token === '{') open.push([[]]);
    else if (token === ';') open.at(-1)?.push([]);
    else add(closes ? close() : token);
  }
  if (open.length > 1) return undefined;
  const items = close();
  return items.length === 1 && Array.isArray(items[0]) ? items[0] : items;
}

function each<T>(
  tree: Tree | undefined,
  length: Extent | undefined,
  convert: (item: Tree) => T | undefined,
): T[] | undefined {
  if (!Array.isArray(tree)) return undefined;
  if (typeof length === 'number' && tree.length !== length) return undefined;
  const items = tree.map(convert);
  return items.includes(undefined) ? undefined : (items as T[]);
}

function toList(element: Element, tree: Tree | undefined, length?: Extent): unknown[] | undefined {
  return each(tree, length, (item) => toScalar(element, item));
}

function toRows(tree: Tree[] | undefined, rows?: Extent, columns?: Extent): unknown[] | undefined {
  const width = typeof columns === 'number' ? columns : tree?.[0]?.length;
  return each(tree, rows, (row) => toList('double', row, width));
}

function toValue(parameter: Parameter, text: string): unknown {
  const { type } = parameter;
  if (type.kind === 'scalar') {
    const value = toScalar(type.element, text);
    return value ?? (isEpoch(parameter) && text.trim() ? unquoted(text) : undefined);
  }
  if (type.kind === 'callback') return Object.keys(SAMPLE_FUNCTIONS).find((key) => key === text);
  const tree = toTree(text);
  switch (type.kind) {
    case 'array':
      return toList(type.element, tree, type.length);
    case 'cell':
      if (type.element !== 'any') return toList(type.element, tree);
      return toList('double', tree) ?? toList('string', tree);
    case 'matrix':
      return toRows(tree, type.rows, type.columns);
    case 'vectors':
      return toRows(tree, type.count, type.width);
    case 'plane': {
      const [normal, constant] = [
        toList('double', tree?.[0], 3),
        toList('double', tree?.slice(1), 1),
      ];
      return normal && constant && { normal, constant: constant[0] };
    }
    default: {
      const [center, semiMajor, semiMinor] = toRows(tree, 3, 3) ?? [];
      return center && { center, semiMajor, semiMinor };
    }
  }
}

/** The value that `text` stands for. A date that is typed for an epoch stays a string. */
export function parseInput(parameter: Parameter, text: string): unknown {
  const value = toValue(parameter, text);
  if (value !== undefined) return value;
  const { name } = parameter;
  throw new InputError(name, `${name} (${inputHint(parameter)}) can't be "${text}".`);
}

/** A value as a literal, with all of its digits and the sign of a zero. */
export function valueText(value: unknown): string {
  if (typeof value === 'string') return `'${value.replaceAll("'", "''")}'`;
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : `${value}`;
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${valueText(field)}`);
  return `{ ${fields.join(', ')} }`;
}

/** The text that `parseInput` reads as `value`. */
export function inputText(value: unknown): string {
  if (typeof value === 'string' && value === value.trim() && !QUOTED.test(value)) return value;
  return valueText(typeof value === 'object' && value !== null ? Object.values(value) : value);
}
