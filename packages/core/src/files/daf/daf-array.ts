import type { SpiceError } from '../../errors/spice-error';
import type { Vector } from '../../math/types';
import { damagedFile } from './file-record';
import type { PagedWords } from './paged-words';

/** What a summary record and its name record say of one array. */
export interface DafSummary {
  readonly name: string;
  readonly doubles: readonly number[];
  /** The last two are the addresses of the array's first and last words. */
  readonly integers: readonly number[];
}

/** One array of a DAF: a segment of a kernel. Offsets count from 0, and no read leaves it. */
export class DafArray implements DafSummary {
  readonly fileName: string;
  /** Its place in the file, from 0. */
  readonly index: number;
  readonly name: string;
  readonly doubles: readonly number[];
  readonly integers: readonly number[];
  /** How many words it has. */
  readonly length: number;
  private readonly start: number;
  private readonly words: PagedWords;

  constructor(
    fileName: string,
    index: number,
    summary: DafSummary,
    words: PagedWords,
    start: number,
    length: number,
  ) {
    this.fileName = fileName;
    this.index = index;
    this.name = summary.name;
    this.doubles = summary.doubles;
    this.integers = summary.integers;
    this.start = start;
    this.length = length;
    this.words = words;
  }

  word(offset: number): number {
    if (!(offset >= 0 && offset < this.length)) throw this.outside(offset, 1);
    return this.words.word(this.start + offset);
  }

  /** Copies `count` words from `offset` on to `out[at]` on. */
  read(offset: number, count: number, out: Vector, at = 0): void {
    this.checkRange(offset, count);
    this.words.read(this.start + offset, count, out, at);
  }

  /** A new array of `count` words from `offset` on. */
  slice(offset: number, count: number): Float64Array {
    this.checkRange(offset, count);
    const words = new Float64Array(count);
    this.read(offset, words.length, words);
    return words;
  }

  /** The `count` words from `offset` on, as an array with bounds of its own. */
  part(offset: number, count: number): DafArray {
    this.checkRange(offset, count);
    return new DafArray(this.fileName, this.index, this, this.words, this.start + offset, count);
  }

  /** The word at `offset`, which must be finite and above zero. `what` names it if not. */
  positive(offset: number, what: string): number {
    const value = this.word(offset);
    if (!(value > 0 && value < Infinity)) throw this.damaged(`its ${what} is ${value}`);
    return value;
  }

  /** The word at `offset`, which must be finite. `what` names it if not. */
  finite(offset: number, what: string): number {
    const value = this.word(offset);
    if (!Number.isFinite(value)) throw this.damaged(`its ${what} is ${value}`);
    return value;
  }

  /** The word at `offset`, which must be a whole number in a range. `what` names it if not. */
  integer(offset: number, what: string, least = 0, most = this.length): number {
    const value = this.word(offset);
    if (!(Number.isInteger(value) && value >= least && value <= most)) {
      throw this.damaged(`its ${what} is ${value}, where ${least} to ${most} is possible`);
    }
    return value | 0;
  }

  /** Checks that the counts which the array states add up to its length. */
  expectLength(length: number): void {
    if (length !== this.length) {
      throw this.damaged(`it has ${this.length} words, but its counts add up to ${length}`);
    }
  }

  /** The error to throw where the array's words make no sense. */
  damaged(cause: string): SpiceError {
    return damagedFile(this.fileName, `in segment ${this.index + 1} ('${this.name}'), ${cause}`);
  }

  private checkRange(offset: number, count: number): void {
    if (!(offset >= 0 && count >= 0 && offset + count <= this.length)) {
      throw this.outside(offset, count);
    }
  }

  private outside(offset: number, count: number): SpiceError {
    return this.damaged(`it refers to ${count} word(s) at offset ${offset} of ${this.length}`);
  }
}
