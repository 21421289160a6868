import { SpiceError } from '../../errors/spice-error';
import { ChebyshevPackets } from '../../files/daf/chebyshev-packets';
import { ChebyshevRates } from '../../files/daf/chebyshev-rates';
import { ChebyshevRecords } from '../../files/daf/chebyshev-records';
import type { DafArray } from '../../files/daf/daf-array';
import type { SpkReader } from './spk-reader';

const READERS: Readonly<Record<number, ((array: DafArray) => SpkReader) | undefined>> = {
  2: (array) => new ChebyshevRecords(array, 3),
  3: (array) => new ChebyshevRecords(array, 6),
  14: (array) => new ChebyshevPackets(array),
  20: (array) => new ChebyshevRates(array),
};

export function createReader(array: DafArray, type: number): SpkReader {
  const create = READERS[type];
  if (create) return create(array);
  throw new SpiceError(
    'SPICE(SPKTYPENOTSUPP)',
    `segment ${array.index + 1} of ${array.fileName} is of type ${type}. ` +
      `The types that can be read are ${Object.keys(READERS).join(', ')}.`,
  );
}
