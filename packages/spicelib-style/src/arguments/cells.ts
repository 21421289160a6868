import { SpiceError, type Item, type ItemStorage } from '@fourspice/core';
import {
  ArgumentError,
  checkCellType,
  checkedView,
  CONTROL_SIZE,
  hasRoom,
  type CellType,
  type CellView,
} from '@fourspice/core/internal';
import { DeclaredArray, LBCELL } from '../fortran-array';
import type { InputArray } from '../types';
import { storageOf } from './arrays';

const SIZE_SLOT = -1 - LBCELL;
const CARDINALITY_SLOT = 0 - LBCELL;

function checkDeclaration(cell: DeclaredArray<unknown>, name: string, type: CellType): void {
  const low = cell.bounds[0][0];
  if (low !== LBCELL) {
    throw new SpiceError(
      'SPICE(INVALIDARGUMENT)',
      `${name} is no cell: its lower bound is ${low}. Declare it with [LBCELL, size].`,
    );
  }
  checkCellType(name, cell.type.name as CellType, type);
}

/** A cell whose size and cardinality are about to be set, and so need not be valid. */
export function readRawCell<T extends Item>(
  cell: InputArray<T>,
  name: string,
  type: CellType,
): CellView<T> {
  const storage = storageOf(cell, name) as ItemStorage<unknown> as ItemStorage<T>;
  const declared = cell instanceof DeclaredArray;
  if (declared) checkDeclaration(cell, name, type);
  if (!hasRoom(storage, CONTROL_SIZE)) throw new ArgumentError(name, 'a cell', cell);
  return {
    storage,
    start: CONTROL_SIZE,
    // A character cell keeps these two as decimal text.
    capacity: Number(storage[SIZE_SLOT]),
    count: Number(storage[CARDINALITY_SLOT]),
    // SPICELIB has no such flag, and takes the caller's word.
    isSet: true,
    type,
    itemLength: declared ? cell.type.length : Infinity,
  };
}

export function readCell<T extends Item>(
  cell: InputArray<T>,
  name: string,
  type: CellType,
): CellView<T> {
  return checkedView(name, readRawCell(cell, name, type));
}

export { readCapacityOrRef as readCapacity } from '@fourspice/core/internal';

export function writeCell(_cell: unknown, view: CellView): void {
  const isText = view.type === 'string';
  view.storage[SIZE_SLOT] = isText ? String(view.capacity) : view.capacity;
  view.storage[CARDINALITY_SLOT] = isText ? String(view.count) : view.count;
}
