import type { DafArray } from '../../files/daf/daf-array';
import { directoryLength, directoryOf, EpochList } from '../../files/daf/epoch-list';
import { joinWords } from '../../files/daf/words';
import { interpolateHermite, interpolateLagrange } from '../../math/interpolation';
import type { SpkReader } from './spk-reader';

/** Over twice what SPICE writes. It keeps a damaged size from making an evaluation take hours. */
export const MAX_WINDOW = 64;

/** How packets are interpolated, by the subtype codes of types 18 and 19. */
export enum Scheme {
  /** Position with its rate, then velocity with its rate. */
  separateHermite = 0,
  lagrange = 1,
  /** The velocity is the derivative of the position's polynomial. */
  hermite = 2,
}

const valueAndRate = new Float64Array(2);

/**
 * Types 9 (Lagrange), 13 (Hermite) and 18 (either): interpolation over a window of unevenly spaced
 * states. Near an end, types 9 and 13 slide the window inward, and type 18 shortens it.
 */
export class SampledStates implements SpkReader {
  readonly array: DafArray;
  readonly slides: boolean;
  readonly scheme: number;
  readonly packetSize: number;
  readonly fullSize: number;
  readonly epochs: EpochList;
  private readonly windowEpochs: Float64Array;
  private readonly packets: Float64Array;
  /** The window that the two buffers hold. */
  first = 0;
  size = 0;

  constructor(array: DafArray, type: 9 | 13 | 18) {
    const end = array.length;
    const slides = type !== 18;
    const fullSize = slides
      ? array.integer(end - 2, 'window size less one', 0, MAX_WINDOW - 1) + 1
      : array.integer(end - 2, 'window size', 2, MAX_WINDOW);
    const count = array.integer(end - 1, 'count of states', slides ? fullSize : 2);
    const ownScheme = type === 9 ? Scheme.lagrange : Scheme.hermite;
    this.array = array;
    this.slides = slides;
    this.scheme = slides ? ownScheme : array.integer(end - 3, 'subtype', 0, 2);
    this.packetSize = this.scheme === Scheme.separateHermite ? 12 : 6;
    this.fullSize = fullSize;
    array.expectLength(count * (this.packetSize + 1) + directoryLength(count) + (slides ? 2 : 3));
    this.epochs = new EpochList(array, count * this.packetSize, count);
    this.windowEpochs = new Float64Array(fullSize);
    this.packets = new Float64Array(fullSize * this.packetSize);
  }

  evaluate(et: number, out: Float64Array): void {
    this.select(et);
    const { size, windowEpochs, packets, packetSize, scheme } = this;
    for (let k = 0; k < 3; k++) {
      if (scheme === Scheme.lagrange) {
        out[k] = interpolateLagrange(size, windowEpochs, packets, et, k, 6);
        out[k + 3] = interpolateLagrange(size, windowEpochs, packets, et, k + 3, 6);
        continue;
      }
      interpolateHermite(size, windowEpochs, packets, et, valueAndRate, k, packetSize, 3);
      out[k] = valueAndRate[0];
      out[k + 3] = valueAndRate[1];
      if (scheme === Scheme.hermite) continue;
      interpolateHermite(size, windowEpochs, packets, et, valueAndRate, k + 6, packetSize, 3);
      out[k + 3] = valueAndRate[0];
    }
  }

  select(et: number): void {
    const { epochs, fullSize } = this;
    const half = fullSize >> 1;
    // The gap that holds `et` is the one before state `next`.
    let next = Math.min(Math.max(epochs.countBefore(et), 1), epochs.count - 1);
    if (this.slides && fullSize % 2 === 1 && next > 0) {
      if (Math.abs(et - epochs.at(next - 1)) < Math.abs(et - epochs.at(next))) next--;
    }
    let first = Math.max(next - half, 0);
    let size = Math.min(next + half, epochs.count) - first;
    if (this.slides) {
      first = Math.min(first, epochs.count - fullSize);
      size = fullSize;
    }
    if (first === this.first && size === this.size) return;
    this.size = 0;
    epochs.read(first, size, this.windowEpochs);
    this.array.read(first * this.packetSize, size * this.packetSize, this.packets);
    this.first = first;
    this.size = size;
  }
}

export function excerptSampledStates(
  reader: SampledStates,
  start: number,
  end: number,
): Float64Array {
  const { array, packetSize, fullSize } = reader;
  reader.select(start);
  const { first } = reader;
  reader.select(end);
  const count = reader.first + reader.size - first;
  return encodeSampledStates(
    array.slice(first * packetSize, count * packetSize),
    array.slice(reader.epochs.count * packetSize + first, count),
    reader.slides ? [fullSize - 1] : [reader.scheme, fullSize],
  );
}

/** `parameters` are the words that come between the directory and the count. */
export function encodeSampledStates(
  packets: ArrayLike<number>,
  epochs: ArrayLike<number>,
  parameters: readonly number[],
): Float64Array {
  return joinWords([packets, epochs, directoryOf(epochs), parameters, [epochs.length]]);
}
