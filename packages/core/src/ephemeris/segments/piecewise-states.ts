import type { DafArray } from '../../files/daf/daf-array';
import { directoryOf } from '../../files/daf/epoch-list';
import { MiniSegments } from '../../files/daf/mini-segments';
import { joinWords } from '../../files/daf/words';
import { excerptSampledStates, SampledStates } from './sampled-states';
import type { SpkReader } from './spk-reader';

/** How many mini-segments stay decoded. */
const MAX_READERS = 1024;

/** Type 19: a run of type 18 segments, each for its own interval. */
export class PiecewiseStates implements SpkReader {
  readonly pieces: MiniSegments;
  private readonly readers = new Map<number, SampledStates>();

  constructor(array: DafArray) {
    this.pieces = new MiniSegments(array);
  }

  evaluate(et: number, out: Float64Array): void {
    const index = this.pieces.select(et);
    (this.readers.get(index) ?? this.open(index)).evaluate(et, out);
  }

  private open(index: number): SampledStates {
    const reader = new SampledStates(this.pieces.part(index), 18);
    if (this.readers.size === MAX_READERS) this.readers.clear();
    this.readers.set(index, reader);
    return reader;
  }
}

export function excerptPiecewiseStates(
  reader: PiecewiseStates,
  start: number,
  end: number,
): Float64Array {
  const { pieces } = reader;
  const first = pieces.select(start);
  const parts: Float64Array[] = [];
  const boundaries: number[] = [];
  const pointers = [1];
  for (let index = first; index <= Math.max(pieces.select(end), first); index++) {
    const whole = [pieces.boundaries.at(index), pieces.boundaries.at(index + 1)];
    const clipped = [Math.max(whole[0], start), Math.min(whole[1], end)];
    // An interval must have some length, so one that is only touched stays whole.
    const [from, to] = clipped[0] < clipped[1] ? clipped : whole;
    const part = excerptSampledStates(new SampledStates(pieces.part(index), 18), from, to);
    boundaries.splice(parts.length, 1, from, to);
    pointers.push(pointers[parts.length] + part.length);
    parts.push(part);
  }
  const trailer = [Number(pieces.prefersLater), parts.length];
  return joinWords([...parts, boundaries, directoryOf(boundaries), pointers, trailer]);
}
