import { SPICECHAR_CELL, SPICEDOUBLE_CELL, SPICEINT_CELL } from '@fourspice/cspice-style';
import type { SpiceCell } from '@fourspice/cspice-style';
import type { Parameter } from '../schema';
import { flatten, unflatten } from './flat-storage';
import { scalarSlot, type Slot } from './slot';
import { inRows, type CellValue, type Values } from './values';

function cellSlot({ items, size, isSet, type, length }: CellValue): Slot {
  const declare = { double: SPICEDOUBLE_CELL, int: SPICEINT_CELL, string: SPICECHAR_CELL };
  const cell: SpiceCell = declare[type](size, length);
  items.forEach((item, i) => (cell.data[i] = item));
  Object.assign(cell, { card: items.length, isSet });
  return { argument: cell, read: () => Array.from({ length: cell.card }, (_, i) => cell.data[i]) };
}

export function cspiceSlot(parameter: Parameter, value: unknown, inputs: Values): Slot {
  const { type, direction } = parameter;
  if (type.kind === 'scalar' || type.kind === 'callback') return scalarSlot(parameter, value);
  if (type.kind === 'cell') return cellSlot(value as CellValue);
  if (type.kind === 'plane' || type.kind === 'ellipse') {
    const shape = structuredClone(value ?? {}) as Record<string, number | Float64Array>;
    const plain = (field: number | Float64Array): unknown =>
      typeof field === 'number' ? field : [...field];
    const read = (): unknown =>
      Object.fromEntries(Object.entries(shape).map(([name, field]) => [name, plain(field)]));
    return { argument: shape, read };
  }
  if (direction === 'in' && type.kind !== 'workspace') return { argument: structuredClone(value) };
  const flat = flatten(parameter, value, false);
  const isNested = type.kind === 'matrix' && typeof type.columns === 'number';
  const argument = isNested ? inRows(flat, type.columns as number) : flat;
  return {
    argument,
    read: () => unflatten(parameter, isNested ? argument.flat() : flat, inputs, false),
  };
}
