import type { Item } from '@fourspice/core';
import {
  ArgumentError,
  CELL_TYPES,
  checkCellType,
  checkedView,
  CONTROL_SIZE,
  dereference,
  isArray,
  type CellType,
  type CellView,
} from '@fourspice/core/internal';
import type { Cell } from '../cells';
import type { Input } from '../types';

/** A cell whose size and cardinality are about to be set, and so need not be valid. */
export function readRawCell<T extends Item>(
  value: Input<Cell<T>>,
  name: string,
  type?: CellType,
): CellView<T> {
  const cell = dereference(value) as Cell<T>;
  if (!isArray(cell?.base) || CELL_TYPES[cell.dtype] === undefined) {
    throw new ArgumentError(name, 'a cell from cspice_celld or cspice_celli', cell);
  }
  checkCellType(name, CELL_TYPES[cell.dtype], type);
  return {
    storage: cell.base,
    start: CONTROL_SIZE,
    capacity: cell.size,
    count: cell.card,
    isSet: Boolean(cell.isset),
    type: CELL_TYPES[cell.dtype],
    itemLength: cell.length,
  };
}

export function readCell<T extends Item>(
  value: Input<Cell<T>>,
  name: string,
  type?: CellType,
): CellView<T> {
  return checkedView(name, readRawCell(value, name, type));
}

export { readCapacityOrRef as readCapacity } from '@fourspice/core/internal';

export function writeCell(value: Input<Cell>, view: CellView): void {
  const cell = dereference(value) as Cell;
  cell.size = view.capacity;
  cell.card = view.count;
  cell.isset = view.isSet;
}
