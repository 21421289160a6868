import type { DafArray } from '../../files/daf/daf-array';
import { joinWords } from '../../files/daf/words';
import { interpolateHermiteUniform, interpolateLagrangeUniform } from '../../math/interpolation';
import { MAX_WINDOW } from './sampled-states';
import type { SpkReader } from './spk-reader';

const valueAndRate = new Float64Array(2);

/** Types 8 (Lagrange) and 12 (Hermite): interpolation over a window of evenly spaced states. */
export class EvenlySpacedStates implements SpkReader {
  readonly array: DafArray;
  private readonly isHermite: boolean;
  readonly firstEpoch: number;
  readonly step: number;
  readonly size: number;
  private readonly count: number;
  private readonly states: Float64Array;
  private first = -1;

  constructor(array: DafArray, type: 8 | 12) {
    const trailer = array.length - 4;
    this.array = array;
    this.isHermite = type === 12;
    this.firstEpoch = array.finite(trailer, 'first epoch');
    this.step = array.positive(trailer + 1, 'step');
    this.size = array.integer(trailer + 2, 'window size less one', 0, MAX_WINDOW - 1) + 1;
    this.count = array.integer(trailer + 3, 'count of states', this.size);
    array.expectLength(6 * this.count + 4);
    this.states = new Float64Array(6 * this.size);
  }

  evaluate(et: number, out: Float64Array): void {
    const { states, size, step } = this;
    const first = this.windowAt(et);
    if (first !== this.first) {
      this.first = -1;
      this.array.read(6 * first, states.length, states);
      this.first = first;
    }
    const start = this.firstEpoch + first * step;
    for (let k = 0; k < 3; k++) {
      if (this.isHermite) {
        interpolateHermiteUniform(size, start, step, states, et, valueAndRate, k, 6, 3);
        out[k] = valueAndRate[0];
        out[k + 3] = valueAndRate[1];
      } else {
        out[k] = interpolateLagrangeUniform(size, start, step, states, et, k, 6);
        out[k + 3] = interpolateLagrangeUniform(size, start, step, states, et, k + 3, 6);
      }
    }
  }

  /** An odd window is centred on the nearest state, and an even one on the gap that holds `et`. */
  windowAt(et: number): number {
    const { size } = this;
    const steps = (et - this.firstEpoch) / this.step;
    const anchor = size % 2 === 1 ? Math.round(steps) : Math.floor(steps);
    return Math.min(Math.max(anchor - ((size - 1) >> 1), 0), this.count - size) | 0;
  }
}

export function excerptEvenlySpacedStates(
  reader: EvenlySpacedStates,
  start: number,
  end: number,
): Float64Array {
  const first = reader.windowAt(start);
  const count = reader.windowAt(end) + reader.size - first;
  const trailer = [reader.firstEpoch + first * reader.step, reader.step, reader.size - 1, count];
  return joinWords([reader.array.slice(6 * first, 6 * count), trailer]);
}
