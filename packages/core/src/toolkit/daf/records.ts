// Reads by address and by record, which count from 1 through the whole file.

import { SpiceError } from '../../errors/spice-error';
import type { DafFile } from '../../files/daf/daf-file';
import { CONTROL_WORDS, RECORD_BYTES, RECORD_WORDS, summaryWords } from '../../files/daf/layout';
import { packSummary } from './summaries';

/** SPICE: `dafgda`, `dafrda`. */
export function readDafWords(
  { words, source }: DafFile,
  first: number,
  last: number,
): Float64Array {
  if (first < 1) throw new SpiceError('SPICE(DAFNEGADDR)', `the address ${first} is below 1.`);
  if (first > last) {
    throw new SpiceError('SPICE(DAFBEGGTEND)', `the first address, ${first}, is past the last.`);
  }
  if (last > words.length) {
    throw new SpiceError(
      'SPICE(INVALIDADDRESS)',
      `the address ${last} is past the end of ${source.name}, which has ${words.length} words.`,
    );
  }
  const data = new Float64Array(last - first + 1);
  words.read(first - 1, data.length, data, 0);
  return data;
}

/** Words `first` to `last` of a summary record, if the file has that record. SPICE: `dafgsr`. */
export function readSummaryRecord(
  { source, header }: DafFile,
  record: number,
  first: number,
  last: number,
): Float64Array | undefined {
  const bytes = new Uint8Array(RECORD_BYTES);
  const position = (record - 1) * RECORD_BYTES;
  if (position < 0 || position >= source.size) return undefined;
  source.read(position, bytes);
  const { doubleCount, integerCount, littleEndian } = header;
  const view = new DataView(bytes.buffer);
  const words = new Float64Array(RECORD_WORDS).map((_, i) => view.getFloat64(8 * i, littleEndian));
  const size = summaryWords(doubleCount, integerCount);
  for (let at = CONTROL_WORDS; at + size <= RECORD_WORDS; at += size) {
    const integers = Array.from({ length: integerCount }, (_, k) =>
      view.getInt32(8 * (at + doubleCount) + 4 * k, littleEndian),
    );
    words.set(packSummary(words.subarray(at, at + doubleCount), integers), at);
  }
  return words.slice(Math.max(first, 1) - 1, Math.max(last, 0));
}
