// Values as bytes that native code can read and write.

import type { Element } from '@fourspice/catalog';
import type { CellValue } from '@fourspice/catalog/drivers';
import koffi from 'koffi';

export const CONTROL_SIZE = 6;

/** How a string lies in its buffer: C ends it with a null, and Fortran pads it with blanks. */
export interface StringLayout {
  readonly length: number;
  readonly filler: '\0' | ' ';
}

export function encode(element: Element, items: readonly unknown[], layout: StringLayout): Buffer {
  if (element !== 'string') {
    // One spare element, since an empty array has no address.
    const numbers = [...items.map(Number), 0];
    return Buffer.from((element === 'double' ? Float64Array : Int32Array).from(numbers).buffer);
  }
  const { length, filler } = layout;
  const bytes = Buffer.alloc(length * (items.length + 1), filler);
  items.forEach((item, i) =>
    bytes.write(String(item), i * length, filler === ' ' ? length : length - 1),
  );
  return bytes;
}

export function decode(
  element: Element,
  bytes: Buffer,
  count: number,
  layout: StringLayout,
): unknown[] {
  const { length, filler } = layout;
  return Array.from({ length: count }, (_, i) => {
    if (element === 'double') return bytes.readDoubleLE(8 * i);
    if (element !== 'string') return bytes.readInt32LE(4 * i);
    const text = bytes.toString('utf8', i * length, (i + 1) * length);
    return filler === ' ' ? text.trimEnd() : text.split('\0')[0];
  });
}

/** A cell's control area, items and spare room, as one array. */
export function cellStorage({ items, size, type }: CellValue): unknown[] {
  const blank = type === 'string' ? '' : 0;
  const control =
    type === 'string' ? new Array(CONTROL_SIZE).fill('') : [0, 0, 0, 0, size, items.length];
  return [...control, ...items, ...new Array(size - items.length).fill(blank)];
}

const SPICE_CELL = { size: 48, cardAt: 12, baseAt: 32, dataAt: 40 };
const DTYPES = { string: 0, double: 1, int: 2 };

/** C's `SpiceCell` structure, over storage that stays where it is until `release`. */
export function nativeCell(cell: CellValue): { bytes: Buffer; read(): unknown[]; release(): void } {
  const { items, size, isSet, type, length } = cell;
  const layout: StringLayout = { length, filler: '\0' };
  const content = encode(type, cellStorage(cell), layout);
  const pointer = koffi.alloc('uint8', content.length);
  const storage = Buffer.from(koffi.view(pointer, content.length));
  content.copy(storage);
  const controlBytes = CONTROL_SIZE * { string: length, double: 8, int: 4 }[type];
  const bytes = Buffer.alloc(SPICE_CELL.size);
  [DTYPES[type], type === 'string' ? length : 0, size, items.length, Number(isSet)].forEach(
    (field, i) => bytes.writeInt32LE(field, 4 * i),
  );
  bytes.writeBigUInt64LE(koffi.address(pointer), SPICE_CELL.baseAt);
  bytes.writeBigUInt64LE(koffi.address(pointer) + BigInt(controlBytes), SPICE_CELL.dataAt);
  return {
    bytes,
    read: () =>
      decode(type, storage.subarray(controlBytes), bytes.readInt32LE(SPICE_CELL.cardAt), layout),
    release: () => koffi.free(pointer),
  };
}
