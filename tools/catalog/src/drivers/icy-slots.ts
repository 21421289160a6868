import { cspice_cellc, cspice_celld, cspice_celli, type Cell } from '@fourspice/icy-style';
import type { Parameter } from '../schema';
import type { Slot } from './slot';
import type { CellValue, Values } from './values';

function cellSlot({ items, size, isSet, type, length }: CellValue): Slot {
  const declare = { double: cspice_celld, int: cspice_celli, string: cspice_cellc };
  const cell: Cell = declare[type](size, length - 1);
  items.forEach((item, i) => (cell.base[cell.data + i] = item));
  Object.assign(cell, { card: items.length, isset: isSet });
  return { argument: cell, read: () => [...cell.base].slice(cell.data, cell.data + cell.card) };
}

export function icySlot({ type, direction }: Parameter, value: unknown): Slot {
  if (type.kind === 'cell') return cellSlot(value as CellValue);
  if (type.kind === 'ellipse' && direction === 'in') {
    const { center, semiMajor, semiMinor } = value as Values;
    return { argument: { center, semimajor: semiMajor, semiminor: semiMinor } };
  }
  if (direction === 'in') return { argument: structuredClone(value) };
  const variable = { value: structuredClone(value) };
  const read = (): unknown => {
    if (type.kind !== 'ellipse') return variable.value;
    const { center, semimajor, semiminor } = variable.value as Values;
    return { center, semiMajor: semimajor, semiMinor: semiminor };
  };
  return { argument: variable, read };
}
