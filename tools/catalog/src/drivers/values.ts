// Arguments in no flavour's form: indices from 0, matrices and lists of vectors as nested rows.

import { isInput, parametersOf, servant } from '../forms';
import type { Parameter, Routine } from '../schema';

export interface CellValue {
  readonly items: readonly (number | string)[];
  readonly size: number;
  readonly isSet: boolean;
  readonly type: 'double' | 'int' | 'string';
  /** C's buffer length for each item of a character cell. */
  readonly length: number;
}

/** Inputs or outputs, by the catalog's parameter names. */
export type Values = Record<string, unknown>;

const DEFAULT_ROOM = 1000;
const DEFAULT_STRING_LENGTH = 256;
const DEFAULT_ITEM_LENGTH = 64;

/** A cell may be given as just its items. */
function givenCell(value: unknown): Partial<CellValue> {
  return Array.isArray(value) ? { items: value } : ((value as Partial<CellValue>) ?? {});
}

/** What a generic routine's cells hold, going by the first that tells. */
export function genericCellType(routine: Routine, given: Values): CellValue['type'] {
  const cells = routine.parameters
    .filter(({ type }) => type.kind === 'cell')
    .map(({ name }) => givenCell(given[name]));
  const hasText = cells.some(({ items }) => typeof items?.[0] === 'string');
  return cells.find(({ type }) => type)?.type ?? (hasText ? 'string' : 'double');
}

function completeCell(value: unknown, type: CellValue['type']): CellValue {
  const { items = [], ...rest } = givenCell(value);
  const isSet = items.every((item, i) => i === 0 || items[i - 1] < item);
  return {
    items,
    size: items.length + DEFAULT_ROOM,
    isSet,
    type,
    length: DEFAULT_ITEM_LENGTH,
    ...rest,
  };
}

/** The value of the size `name`, going by the first given array that it measures. */
export function measuredSize(routine: Routine, name: string, given: Values): number | undefined {
  for (const { type, name: arrayName } of routine.parameters.filter(isInput)) {
    const value = given[arrayName];
    if (!Array.isArray(value)) continue;
    if (type.kind === 'matrix' && type.columns === name && type.rows !== name)
      return value[0]?.length ?? 0;
    if (type.kind === 'matrix' && type.rows === name) return value.length;
    if (type.kind === 'array' && type.length === name) return value.length;
    if (type.kind === 'vectors' && type.count === name) return value.length;
  }
  return undefined;
}

function defaultValue(routine: Routine, parameter: Parameter, given: Values): unknown {
  const { role, name } = parameter;
  if (role?.is === 'stringLength') return DEFAULT_STRING_LENGTH;
  if (role?.is === 'room') {
    const type = routine.parameters.find((served) => served.name === role.of)?.type;
    const itemsEach = type?.kind === 'cell' && type.meaning === 'window' ? 2 : 1;
    return Math.floor((givenCell(given[role.of]).size ?? DEFAULT_ROOM) / itemsEach);
  }
  return measuredSize(routine, name, given);
}

/** Fills in what may be left out: sizes, buffer lengths, and the details of cells. */
export function completeInputs(routine: Routine, given: Values): Values {
  const parameters = parametersOf(routine);
  const unknown = Object.keys(given).find((key) => !parameters.some(({ name }) => name === key));
  if (unknown) throw new Error(`${routine.name} has no parameter ${unknown}.`);
  const inputs = { ...given };
  for (const parameter of parameters) {
    const { type, name } = parameter;
    if (type.kind === 'cell') {
      const element = type.element === 'any' ? genericCellType(routine, given) : type.element;
      inputs[name] = completeCell(given[name], element);
    } else if (isInput(parameter)) {
      inputs[name] ??= defaultValue(routine, parameter, given);
    }
  }
  return inputs;
}

export function inRows<T>(flat: readonly T[], width: number): T[][] {
  const count = width > 0 ? Math.floor(flat.length / width) : 0;
  return Array.from({ length: count }, (_, i) => flat.slice(i * width, (i + 1) * width));
}

export function transposed<T>(
  rows: readonly (readonly T[])[],
  width = rows[0]?.length ?? 0,
): T[][] {
  return Array.from({ length: width }, (_, j) => rows.map((row) => row[j]));
}

/** Adds `by` to a value that is an index, or an array of them. */
export function rebased({ type }: Parameter, value: unknown, by: number): unknown {
  if (!('meaning' in type) || by === 0) return value;
  if (type.meaning === 'index') return (value as number) + by;
  return type.meaning === 'indices' ? (value as number[]).map((index) => index + by) : value;
}

/** Cuts each output that another output counts, and drops those that were not found. */
export function settleOutputs(parameters: readonly Parameter[], outputs: Values): Values {
  const flag = parameters.find(({ role }) => role?.is === 'found');
  const settled: Values = {};
  for (const { name, direction } of parameters) {
    const isVoid =
      flag && outputs[flag.name] === false && name !== flag.name && direction === 'out';
    if (!(name in outputs) || isVoid) continue;
    const count = outputs[servant(parameters, 'count', name)?.name ?? ''];
    const value = outputs[name];
    settled[name] = typeof count === 'number' ? (value as unknown[]).slice(0, count) : value;
  }
  return settled;
}
