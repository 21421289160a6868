import { SpiceError, type Cell, type Item } from '@fourspice/core';
import {
  ArgumentError,
  CELL_TYPES,
  checkCellType,
  checkedView,
  isArray,
  type CellType,
  type CellView,
} from '@fourspice/core/internal';
import type { SpiceCell } from '../cells';

export function checkCell(cell: SpiceCell, name: string, type?: CellType): void {
  if (!isArray(cell?.data)) throw new ArgumentError(name, 'a cell', cell);
  if (CELL_TYPES[cell.dtype] === undefined) {
    throw new SpiceError('SPICE(NOTSUPPORTED)', `the dtype of ${name} is none of the three known.`);
  }
  checkCellType(name, CELL_TYPES[cell.dtype], type);
}

/** A cell whose size and cardinality are about to be set, and so need not be valid. */
export function readRawCell<T extends Item>(
  cell: SpiceCell<T>,
  name: string,
  type?: CellType,
): CellView<T> {
  checkCell(cell, name, type);
  return {
    storage: cell.data,
    start: 0,
    capacity: cell.size,
    count: cell.card,
    isSet: Boolean(cell.isSet),
    type: CELL_TYPES[cell.dtype],
    itemLength: cell.length - 1,
  };
}

export function readCell<T extends Item>(
  cell: SpiceCell<T>,
  name: string,
  type?: CellType,
): CellView<T> {
  return checkedView(name, readRawCell(cell, name, type));
}

export function writeCell(cell: SpiceCell, view: Cell<Item>): void {
  cell.size = view.capacity;
  cell.card = view.count;
  cell.isSet = view.isSet;
}
