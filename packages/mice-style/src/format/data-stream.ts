import { ArgumentError, isArray, printedValues, type Printed } from '@fourspice/core/internal';

function hasShape(item: unknown, shape: readonly number[], depth = 0): boolean {
  if (!isArray(item)) return depth === shape.length;
  if (item.length !== shape[depth]) return false;
  return Array.from(item).every((element) => hasShape(element, shape, depth + 1));
}

/** `a(:)`: the elements with the first index running fastest. An empty array is an empty text. */
function byColumns(item: unknown): Printed[] {
  const byRows = printedValues([item]);
  if (byRows.length === 0) return [''];
  const shape: number[] = [];
  for (let part = item; isArray(part); part = part[0]) shape.push(part.length);
  if (!hasShape(item, shape)) throw new ArgumentError('an array', 'rectangular', item);
  return byRows.map((_, position) => {
    let [offset, rest] = [0, position];
    for (const extent of shape) {
      offset = offset * extent + (rest % extent);
      rest = Math.floor(rest / extent);
    }
    return byRows[offset];
  });
}

/** The arguments of `sprintf` as one run of values, in which a text is also its characters. */
export class DataStream {
  private readonly values: Printed[];
  private position = 0;

  constructor(items: readonly unknown[]) {
    this.values = items.flatMap(byColumns);
  }

  get isEmpty(): boolean {
    return this.position >= this.values.length;
  }

  /** The next value. Unless `takesText`, a text gives up one character, as its code. */
  next(takesText: boolean): number | bigint | string {
    const value = this.values[this.position++] ?? '';
    if (typeof value === 'boolean') return Number(value);
    if (typeof value !== 'string' || takesText || value === '') return value;
    if (value.length > 1) this.values[--this.position] = value.slice(1);
    return value.charCodeAt(0);
  }
}
