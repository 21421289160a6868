// Apart from the table of readers, so that a program which only reads carries none of this.

import { ChebyshevPackets, excerptChebyshevPackets } from '../../files/daf/chebyshev-packets';
import { ChebyshevRates, excerptChebyshevRates } from '../../files/daf/chebyshev-rates';
import { ChebyshevRecords, excerptChebyshevRecords } from '../../files/daf/chebyshev-records';
import { DifferenceLines, excerptDifferenceLines } from './difference-lines';
import { EvenlySpacedStates, excerptEvenlySpacedStates } from './evenly-spaced-states';
import { excerptPiecewiseStates, PiecewiseStates } from './piecewise-states';
import { excerptSampledStates, SampledStates } from './sampled-states';
import type { SpkReader } from './spk-reader';
import { excerptTwoBodyStates, TwoBodyStates } from './two-body-states';
import { excerptTwoLineSets, TwoLineSets } from './two-line-sets';

/**
 * The words of a segment of the same type that gives the same states from `start` to `end`;
 * `undefined` where the type has a single record, which can't be cut.
 */
export function excerptWords(
  reader: SpkReader,
  start: number,
  end: number,
): Float64Array | undefined {
  if (reader instanceof ChebyshevRecords) return excerptChebyshevRecords(reader, start, end);
  if (reader instanceof ChebyshevPackets) return excerptChebyshevPackets(reader, start, end);
  if (reader instanceof ChebyshevRates) return excerptChebyshevRates(reader, start, end);
  if (reader instanceof DifferenceLines) return excerptDifferenceLines(reader, start, end);
  if (reader instanceof EvenlySpacedStates) return excerptEvenlySpacedStates(reader, start, end);
  if (reader instanceof PiecewiseStates) return excerptPiecewiseStates(reader, start, end);
  if (reader instanceof SampledStates) return excerptSampledStates(reader, start, end);
  if (reader instanceof TwoBodyStates) return excerptTwoBodyStates(reader, start, end);
  if (reader instanceof TwoLineSets) return excerptTwoLineSets(reader, start, end);
  return undefined;
}
