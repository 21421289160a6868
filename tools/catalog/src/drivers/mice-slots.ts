import type { Parameter } from '../schema';
import type { Slot } from './slot';
import { transposed, type CellValue } from './values';

export function miceSlot({ type }: Parameter, value: unknown): Slot {
  if (type.kind === 'cell') return { argument: [...(value as CellValue).items] };
  if (type.kind === 'vectors') return { argument: transposed(value as number[][], type.width) };
  return { argument: structuredClone(value) };
}

export function fromMice({ type }: Parameter, result: unknown): unknown {
  return type.kind === 'vectors' ? transposed(result as number[][]) : result;
}

/** `count` copies of a value, side by side along a new last dimension. */
export function miceRepeated(value: unknown, count: number): unknown {
  if (Array.isArray(value)) return value.map((part) => miceRepeated(part, count));
  return new Array(count).fill(value);
}

/** The value at `position` along the last dimension. */
export function miceColumn(rows: unknown, position: number): unknown {
  const list = rows as unknown[];
  return typeof list[0] === 'object'
    ? list.map((row) => miceColumn(row, position))
    : list[position];
}
