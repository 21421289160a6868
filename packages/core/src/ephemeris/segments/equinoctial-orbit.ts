import type { DafArray } from '../../files/daf/daf-array';
import { equinoctialElementsToState } from '../../math/equinoctial';
import type { SpkReader } from './spk-reader';

/** An epoch, nine elements, and the right ascension and declination of the centre's pole. */
const WORDS = 12;

/** Type 17: equinoctial elements whose node and apsides turn at given rates. */
export class EquinoctialOrbit implements SpkReader {
  private readonly words: Float64Array;
  private readonly elements: Float64Array;

  constructor(array: DafArray) {
    array.expectLength(WORDS);
    for (let i = 0; i < WORDS; i++) array.finite(i, `word ${i + 1}`);
    this.words = array.slice(0, WORDS);
    this.elements = this.words.subarray(1, 10);
  }

  evaluate(et: number, out: Float64Array): void {
    const { words } = this;
    equinoctialElementsToState(et, words[0], this.elements, words[10], words[11], out);
  }
}
