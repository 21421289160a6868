import type { ByteSource } from '../byte-source';
import { DafArray, type DafSummary } from './daf-array';
import { damagedFile, readFileRecord, truncatedFile, type DafHeader } from './file-record';
import {
  CONTROL_WORDS,
  decodeField,
  RECORD_BYTES,
  summariesPerRecord,
  summaryWords,
  WORD_BYTES,
} from './layout';
import { PagedWords } from './paged-words';

/** An open Double Precision Array File, the container of SPK, CK and binary PCK kernels. */
export interface DafFile {
  readonly source: ByteSource;
  /** `SPK`, `CK`, `PCK`, or whatever else its header names; `?` where that can't be told. */
  readonly kind: string;
  readonly header: DafHeader;
  /** In file order, which is from the lowest priority to the highest. */
  readonly arrays: readonly DafArray[];
  /** The whole file as doubles. */
  readonly words: PagedWords;
  /** Releases its pages. A later read fetches them again. */
  close(): void;
}

/** Reads and checks the header and every summary. The arrays' words are read on demand. */
export function openDaf(source: ByteSource): DafFile {
  const header = readFileRecord(source);
  const words = new PagedWords(source, header.littleEndian);
  const arrays = readSummaries(source, header).map((summary, index) => {
    const first = summary.integers[header.integerCount - 2];
    const last = summary.integers[header.integerCount - 1];
    checkAddresses(source, index, first, last);
    return new DafArray(source.name, index, summary, words, first - 1, last - first + 1);
  });
  const kind = header.idWord === 'NAIF/DAF' ? inferKind(header, arrays) : header.idWord.slice(4);
  checkSummaryFormat(source.name, kind, header);
  return {
    source,
    kind: kind || '?',
    header,
    arrays,
    words,
    close() {
      words.release();
    },
  };
}

function readSummaries(source: ByteSource, header: DafHeader): DafSummary[] {
  const { doubleCount, integerCount, littleEndian } = header;
  const summaryBytes = summaryWords(doubleCount, integerCount) * WORD_BYTES;
  // Each summary record is followed by its name record.
  const bytes = new Uint8Array(2 * RECORD_BYTES);
  const view = new DataView(bytes.buffer);
  const summaries: DafSummary[] = [];
  const visited = new Set<number>();
  let record = header.firstSummaryRecord;
  do {
    if (!Number.isInteger(record) || record < 2) {
      throw damagedFile(source.name, `its list of summaries leads to record ${record}`);
    }
    if (visited.has(record)) {
      throw damagedFile(source.name, `its list of summaries loops back to record ${record}`);
    }
    visited.add(record);
    const position = (record - 1) * RECORD_BYTES;
    const length = position < source.size ? source.read(position, bytes) : 0;
    const count = length < CONTROL_WORDS * WORD_BYTES ? -1 : view.getFloat64(16, littleEndian);
    if (count === -1 || (count > 0 && length <= RECORD_BYTES)) {
      throw truncatedFile(source, `its summaries are at byte ${position}`);
    }
    const room = summariesPerRecord(doubleCount, integerCount);
    if (!(Number.isInteger(count) && count >= 0 && count <= room)) {
      throw damagedFile(source.name, `record ${record} claims to hold ${count} summaries`);
    }
    bytes.fill(0, length);
    for (let i = 0; i < count; i++) {
      const start = CONTROL_WORDS * WORD_BYTES + i * summaryBytes;
      const doubles = new Array<number>(doubleCount);
      const integers = new Array<number>(integerCount);
      for (let k = 0; k < doubleCount; k++) {
        doubles[k] = view.getFloat64(start + k * WORD_BYTES, littleEndian);
      }
      for (let k = 0; k < integerCount; k++) {
        integers[k] = view.getInt32(start + doubleCount * WORD_BYTES + 4 * k, littleEndian);
      }
      const name = decodeField(bytes, RECORD_BYTES + i * summaryBytes, summaryBytes);
      summaries.push({ name, doubles, integers });
    }
    record = view.getFloat64(0, littleEndian);
  } while (record !== 0);
  return summaries;
}

function checkAddresses(source: ByteSource, index: number, first: number, last: number): void {
  if (first < 1 || last < first - 1) {
    throw damagedFile(source.name, `segment ${index + 1} runs from word ${first} to ${last}`);
  }
  if (last * WORD_BYTES > source.size) {
    throw truncatedFile(source, `segment ${index + 1} ends at byte ${last * WORD_BYTES}`);
  }
}

function checkSummaryFormat(name: string, kind: string, header: DafHeader): void {
  if (kind !== 'SPK' && kind !== 'CK' && kind !== 'PCK') return;
  const { doubleCount, integerCount } = header;
  if (doubleCount !== 2 || integerCount !== (kind === 'PCK' ? 5 : 6)) {
    throw damagedFile(
      name,
      `no ${kind} has summaries of ${doubleCount} doubles and ${integerCount} integers`,
    );
  }
}

/** The old header doesn't name the kind of kernel, so the summaries must tell. */
function inferKind({ doubleCount, integerCount }: DafHeader, arrays: DafArray[]): string {
  if (doubleCount !== 2) return '?';
  if (integerCount === 5) return 'PCK';
  if (integerCount !== 6) return '?';
  if (arrays.length === 0) return 'SPK';
  // The fourth integer is an SPK's segment type, or a CK's flag for angular velocity.
  const [first] = arrays;
  if (first.integers[3] !== 1) return first.integers[3] === 0 ? 'CK' : 'SPK';
  const records = first.word(first.length - 1);
  const lengthAsSpkType1 = 72 * records + Math.floor(records / 100) + 1;
  return first.length === lengthAsSpkType1 ? 'SPK' : 'CK';
}
