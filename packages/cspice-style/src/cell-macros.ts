import { SpiceError } from '@fourspice/core';
import {
  attribute,
  checkRef,
  readBufferLength,
  readDouble,
  readInt,
  readText,
  type CellType,
  type Ref,
} from '@fourspice/core/internal';
import { checkCell } from './arguments/cells';
import type { SpiceCell } from './cells';

function checkPosition(cell: SpiceCell, type: CellType, i: number): void {
  checkCell(cell, 'cell', type);
  if (readInt(i, 'i') < 0 || i >= cell.data.length) {
    throw new SpiceError(
      'SPICE(INDEXOUTOFRANGE)',
      `i is ${i}, but the cell has room for ${cell.data.length} items.`,
    );
  }
}

function element<T extends number | string>(
  macro: string,
  type: CellType,
  cell: SpiceCell<T>,
  i: number,
): T {
  try {
    checkPosition(cell, type, i);
    return cell.data[i];
  } catch (error) {
    throw attribute(error, macro);
  }
}

function get<T>(macro: string, item: Ref<T>, value: () => T): void {
  try {
    checkRef(item, 'item');
    item.value = value();
  } catch (error) {
    throw attribute(error, macro);
  }
}

function set<T extends number | string>(
  macro: string,
  type: CellType,
  cell: SpiceCell<T>,
  i: number,
  value: () => T,
): void {
  try {
    checkPosition(cell, type, i);
    cell.data[i] = value();
  } catch (error) {
    throw attribute(error, macro);
  }
}

/** Item `i` of a double precision cell, counted from 0. */
export function SPICE_CELL_ELEM_D(cell: SpiceCell<number>, i: number): number {
  return element('SPICE_CELL_ELEM_D', 'double', cell, i);
}

/** Item `i` of an integer cell, counted from 0. */
export function SPICE_CELL_ELEM_I(cell: SpiceCell<number>, i: number): number {
  return element('SPICE_CELL_ELEM_I', 'int', cell, i);
}

/** Item `i` of a character cell, counted from 0. */
export function SPICE_CELL_ELEM_C(cell: SpiceCell<string>, i: number): string {
  return element('SPICE_CELL_ELEM_C', 'string', cell, i);
}

/** Copies item `i` of a double precision cell to `item`. */
export function SPICE_CELL_GET_D(cell: SpiceCell<number>, i: number, item: Ref<number>): void {
  get('SPICE_CELL_GET_D', item, () => element('SPICE_CELL_GET_D', 'double', cell, i));
}

/** Copies item `i` of an integer cell to `item`. */
export function SPICE_CELL_GET_I(cell: SpiceCell<number>, i: number, item: Ref<number>): void {
  get('SPICE_CELL_GET_I', item, () => element('SPICE_CELL_GET_I', 'int', cell, i));
}

/** Copies item `i` of a character cell to `item`, cut to `lenout - 1`. */
export function SPICE_CELL_GET_C(
  cell: SpiceCell<string>,
  i: number,
  lenout: number,
  item: Ref<string>,
): void {
  get('SPICE_CELL_GET_C', item, () =>
    element('SPICE_CELL_GET_C', 'string', cell, i).slice(0, readBufferLength(lenout, 'lenout') - 1),
  );
}

/** Stores `item` at `i` in a double precision cell. The cardinality stays as it is. */
export function SPICE_CELL_SET_D(item: number, i: number, cell: SpiceCell<number>): void {
  set('SPICE_CELL_SET_D', 'double', cell, i, () => readDouble(item, 'item'));
}

/** Stores `item` at `i` in an integer cell. The cardinality stays as it is. */
export function SPICE_CELL_SET_I(item: number, i: number, cell: SpiceCell<number>): void {
  set('SPICE_CELL_SET_I', 'int', cell, i, () => readInt(item, 'item'));
}

/** Stores `item` at `i` in a character cell. The cardinality stays as it is. */
export function SPICE_CELL_SET_C(item: string, i: number, cell: SpiceCell<string>): void {
  set('SPICE_CELL_SET_C', 'string', cell, i, () =>
    readText(item, 'item').slice(0, cell.length - 1),
  );
}
