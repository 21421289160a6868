import type { DafArray } from '../../files/daf/daf-array';
import { DIRECTORY_STEP, directoryOf, EpochList } from '../../files/daf/epoch-list';
import { joinWords } from '../../files/daf/words';
import { propagateTwoBody } from '../../math/two-body';
import { blendStates } from './blend';
import type { SpkReader } from './spk-reader';

const later = new Float64Array(6);

/** Type 5: the states on either side of an epoch, each carried along its conic, then blended. */
export class TwoBodyStates implements SpkReader {
  readonly array: DafArray;
  readonly gm: number;
  readonly epochs: EpochList;

  constructor(array: DafArray) {
    const count = array.integer(array.length - 1, 'count of states', 1);
    array.expectLength(7 * count + Math.floor(count / DIRECTORY_STEP) + 2);
    this.array = array;
    this.gm = array.positive(array.length - 2, 'GM');
    this.epochs = new EpochList(array, 6 * count, count);
  }

  evaluate(et: number, out: Float64Array): void {
    const { epochs } = this;
    const next = epochs.countBefore(et);
    this.propagate(Math.max(next - 1, 0), et, out);
    if (next === 0 || next === epochs.count) return;
    this.propagate(next, et, later);
    blendStates(et, epochs.at(next - 1), epochs.at(next), out, later, out);
  }

  private propagate(index: number, et: number, out: Float64Array): void {
    this.array.read(6 * index, 6, out);
    propagateTwoBody(this.gm, out, et - this.epochs.at(index), out);
  }
}

export function excerptTwoBodyStates(
  reader: TwoBodyStates,
  start: number,
  end: number,
): Float64Array {
  const { array, epochs } = reader;
  const first = Math.max(epochs.countBefore(start) - 1, 0);
  const count = Math.max(Math.min(epochs.countBefore(end) + 1, epochs.count) - first, 1);
  const states = array.slice(6 * first, 6 * count);
  return encodeTwoBodyStates(reader.gm, states, array.slice(6 * epochs.count + first, count));
}

export function encodeTwoBodyStates(
  gm: number,
  states: ArrayLike<number>,
  epochs: ArrayLike<number>,
): Float64Array {
  const directory = directoryOf(epochs, Math.floor(epochs.length / DIRECTORY_STEP));
  return joinWords([states, epochs, directory, [gm, epochs.length]]);
}
