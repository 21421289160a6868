import { CHARACTER, DOUBLE, INTEGER, LBCELL, type FortranArray } from '@fourspice/spicelib-style';
import type { Parameter } from '../schema';
import { flatten, unflatten } from './flat-storage';
import { scalarSlot, type Slot } from './slot';
import type { CellValue, Values } from './values';

function cellSlot({ items, size, type, length }: CellValue): Slot {
  const bounds = [LBCELL, size] as const;
  const isText = type === 'string';
  const declare = type === 'int' ? INTEGER : DOUBLE;
  const cell: FortranArray<number | string> = isText
    ? CHARACTER(length - 1, bounds)
    : declare(bounds);
  cell.set(-1, isText ? String(size) : size);
  cell.set(0, isText ? String(items.length) : items.length);
  items.forEach((item, i) => cell.set(i + 1, item));
  return {
    argument: cell,
    read: () => Array.from({ length: Number(cell.get(0)) }, (_, i) => cell.get(i + 1)),
  };
}

export function spicelibSlot(parameter: Parameter, value: unknown, inputs: Values): Slot {
  const { type } = parameter;
  if (type.kind === 'scalar' || type.kind === 'callback') return scalarSlot(parameter, value);
  if (type.kind === 'cell') return cellSlot(value as CellValue);
  const flat = flatten(parameter, value, true);
  return { argument: flat, read: () => unflatten(parameter, flat, inputs, true) };
}
