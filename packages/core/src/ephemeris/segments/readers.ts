import { SpiceError } from '../../errors/spice-error';
import { ChebyshevPackets } from '../../files/daf/chebyshev-packets';
import { ChebyshevRates } from '../../files/daf/chebyshev-rates';
import { ChebyshevRecords } from '../../files/daf/chebyshev-records';
import type { DafArray } from '../../files/daf/daf-array';
import type { Context } from '../../kernels/context';
import { DifferenceLines } from './difference-lines';
import { EquinoctialOrbit } from './equinoctial-orbit';
import { EvenlySpacedStates } from './evenly-spaced-states';
import { PiecewiseStates } from './piecewise-states';
import { PrecessingConic } from './precessing-conic';
import { SampledStates } from './sampled-states';
import type { SpkReader } from './spk-reader';
import { TwoBodyStates } from './two-body-states';
import { TwoLineSets } from './two-line-sets';

type CreateReader = (array: DafArray, context: Context) => SpkReader;

const READERS: Readonly<Record<number, CreateReader | undefined>> = {
  1: (array) => new DifferenceLines(array, 1),
  2: (array) => new ChebyshevRecords(array, 3),
  3: (array) => new ChebyshevRecords(array, 6),
  5: (array) => new TwoBodyStates(array),
  8: (array) => new EvenlySpacedStates(array, 8),
  9: (array) => new SampledStates(array, 9),
  10: (array, context) => new TwoLineSets(array, context),
  12: (array) => new EvenlySpacedStates(array, 12),
  13: (array) => new SampledStates(array, 13),
  14: (array) => new ChebyshevPackets(array),
  15: (array) => new PrecessingConic(array),
  17: (array) => new EquinoctialOrbit(array),
  18: (array) => new SampledStates(array, 18),
  19: (array) => new PiecewiseStates(array),
  20: (array) => new ChebyshevRates(array),
  21: (array) => new DifferenceLines(array, 21),
};

export function createReader(context: Context, array: DafArray, type: number): SpkReader {
  const create = READERS[type];
  if (create) return create(array, context);
  throw new SpiceError(
    'SPICE(SPKTYPENOTSUPP)',
    `segment ${array.index + 1} of ${array.fileName} is of type ${type}. ` +
      `The types that can be read are ${Object.keys(READERS).join(', ')}.`,
  );
}
