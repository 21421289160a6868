import type { Cell } from '../../collections/cell';
import type { Item, ItemStorage } from '../../collections/items';
import { SpiceError } from '../../errors/spice-error';
import { readInt, readText } from './scalars';
import { withoutPadding } from './strings';

/** What a cell is declared to hold. */
export type CellType = 'string' | 'double' | 'int';

/** Core's view of a flavour's cell, over the same storage. */
export interface CellView<T extends Item = Item> extends Cell<T> {
  readonly type: CellType;
  /** How many characters an item can have. */
  readonly itemLength: number;
}

/** The slots before a cell's first item, in which SPICELIB keeps its size and cardinality. */
export const CONTROL_SIZE = 6;

/** By the `dtype` field that the cells of CSPICE and Icy have. */
export const CELL_TYPES: readonly CellType[] = ['string', 'double', 'int'];

export function checkCellType(name: string, found: CellType, wanted: CellType | undefined): void {
  if (wanted !== undefined && found !== wanted) {
    throw new SpiceError(
      'SPICE(TYPEMISMATCH)',
      `${name} holds ${found} items, not ${wanted} ones.`,
    );
  }
}

function checkCapacity(name: string, capacity: number, room: number): void {
  if (!Number.isInteger(capacity) || capacity < 0 || capacity > room) {
    throw new SpiceError(
      'SPICE(INVALIDSIZE)',
      `the size of ${name} must be from 0 to the ${room} it was declared with, not ${capacity}.`,
    );
  }
}

/** Refuses a size or a cardinality that the storage can't bear out. */
export function checkedView<T extends Item>(name: string, view: CellView<T>): CellView<T> {
  const { capacity, count } = view;
  checkCapacity(name, capacity, view.storage.length - view.start);
  if (!Number.isInteger(count) || count < 0 || count > capacity) {
    throw new SpiceError(
      'SPICE(INVALIDCARDINALITY)',
      `the cardinality of ${name} must be from 0 to its size, ${capacity}, not ${count}.`,
    );
  }
  return view;
}

/** A new size for `cell`, which can't grow past its declaration. */
export function readCapacity(value: unknown, name: string, cell: CellView): number {
  const capacity = readInt(value, name);
  if (capacity > 0) checkCapacity('the cell', capacity, cell.storage.length - cell.start);
  return capacity;
}

/** As much of `item` as a character cell keeps. */
export function fitItem(item: string, cell: CellView): string {
  return withoutPadding(item.slice(0, cell.itemLength));
}

/** Cuts each item of a character cell that core has filled. */
export function fitItems(cell: CellView): void {
  if (cell.type !== 'string') return;
  const storage = cell.storage as ItemStorage<string>;
  for (let i = cell.start; i < cell.start + cell.count; i++) {
    storage[i] = fitItem(readText(storage[i], 'each item of a character cell'), cell);
  }
}

/** Checks the size in a declaration. */
export function readDeclaredSize(value: unknown, name: string): number {
  const size = readInt(value, name);
  if (size < 0) throw new SpiceError('SPICE(INVALIDSIZE)', `${name} is negative: ${size}.`);
  return size;
}
