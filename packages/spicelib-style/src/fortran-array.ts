import { SpiceError } from '@fourspice/core';
import { ArgumentError, attribute, isArray, isInt } from '@fourspice/core/internal';

/** The lower bound of a cell. Its size is at -1 and its cardinality at 0. */
export const LBCELL = -5;

/** A plain or typed array, taken as column-major storage. */
export interface FlatArray<T = number> {
  readonly length: number;
  [index: number]: T;
}

/** One dimension of a declaration: `n` for `(1:n)`, or `[low, high]`. */
export type Dimension = number | readonly [low: number, high: number];

/** A declared array: column-major, with its own bounds. */
export interface FortranArray<T = number> {
  /** The elements in storage order, the first index running fastest. */
  readonly data: FlatArray<T> & Iterable<T>;
  /** The lowest and the highest index of each dimension. */
  readonly bounds: readonly (readonly [low: number, high: number])[];
  /** `A(i, j)`. */
  get(...index: number[]): T;
  /** `A(i, j) = value`. */
  set(...indexAndValue: [...index: number[], value: T]): void;
  /** Fills the array from its start in storage order, as `DATA` does. */
  load(values: ArrayLike<T>): this;
  /** `A(i, j)` passed as an array: the storage from that element on, shared and indexed from 1. */
  from(...index: number[]): FortranArray<T>;
}

/** What an array is declared to hold. */
export interface ElementType<T> {
  readonly name: 'double' | 'int' | 'logical' | 'string';
  /** The declared length of a `CHARACTER`. */
  readonly length: number;
  /** Checks a value, and gives it as the array stores it. */
  store(value: unknown, name: string): T;
}

type Data<T> = FortranArray<T>['data'];

/** The tail of `data`, sharing its storage. A plain array has no `subarray`, hence the proxy. */
function tail<T>(data: Data<T>, offset: number): Data<T> {
  if (!Array.isArray(data)) return (data as unknown as Int32Array).subarray(offset) as never;
  const moved = (key: string | symbol): string | symbol =>
    typeof key === 'string' && /^\d+$/.test(key) ? String(Number(key) + offset) : key;
  return new Proxy(data, {
    get: (target, key) =>
      key === 'length' ? target.length - offset : Reflect.get(target, moved(key)),
    set: (target, key, value) => Reflect.set(target, moved(key), value),
    has: (target, key) => Reflect.has(target, moved(key)),
  });
}

export class DeclaredArray<T> implements FortranArray<T> {
  constructor(
    readonly data: Data<T>,
    readonly bounds: FortranArray['bounds'],
    readonly type: ElementType<T>,
  ) {}

  get(...index: number[]): T {
    try {
      const element = this.data[this.offsetOf(index)];
      // Passing through `store` pads an item that core left in a character cell.
      return typeof element === 'number' ? element : this.type.store(element, 'the element');
    } catch (error) {
      throw attribute(error, 'get');
    }
  }

  set(...indexAndValue: [...index: number[], value: T]): void {
    try {
      const offset = this.offsetOf(indexAndValue.slice(0, -1));
      this.data[offset] = this.type.store(indexAndValue.at(-1), 'the value');
    } catch (error) {
      throw attribute(error, 'set');
    }
  }

  load(values: ArrayLike<T>): this {
    try {
      if (!isArray(values) || values.length > this.data.length) {
        throw new ArgumentError('values', `a flat array of at most ${this.data.length}`, values);
      }
      const stored = Array.from(values, (value) => this.type.store(value, 'each value'));
      stored.forEach((value, i) => (this.data[i] = value));
      return this;
    } catch (error) {
      throw attribute(error, 'load');
    }
  }

  from(...index: number[]): FortranArray<T> {
    try {
      const data = tail(this.data, this.offsetOf(index));
      // A column of an array of cells, such as WORK(LBCELL, I), is a cell.
      const low = index[0] === LBCELL ? LBCELL : 1;
      return new DeclaredArray(data, [[low, low + data.length - 1]], this.type);
    } catch (error) {
      throw attribute(error, 'from');
    }
  }

  private offsetOf(index: readonly unknown[]): number {
    const { bounds } = this;
    if (index.length !== bounds.length) throw this.outOfBounds(index);
    let offset = 0;
    for (let k = bounds.length - 1; k >= 0; k--) {
      const i = index[k];
      const low = bounds[k][0];
      const high = bounds[k][1];
      if (!isInt(i) || i < low || i > high) throw this.outOfBounds(index);
      offset = offset * (high - low + 1) + i - low;
    }
    return offset;
  }

  private outOfBounds(index: readonly unknown[]): SpiceError {
    const given = index.map((i) => (typeof i === 'number' ? i : typeof i)).join(', ');
    const declared = this.bounds.map(([low, high]) => `${low}:${high}`).join(', ');
    return new SpiceError(
      'SPICE(INDEXOUTOFRANGE)',
      `(${given}) is no element of an array declared (${declared}).`,
    );
  }
}
