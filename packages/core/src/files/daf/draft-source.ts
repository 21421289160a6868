import { SpiceError } from '../../errors/spice-error';
import type { ByteSource } from '../byte-source';
import { encodeComments } from './comments';
import type { DafDraft, DraftArray } from './draft';
import {
  CONTROL_WORDS,
  FileRecordField as Field,
  ID_WORD_BYTES,
  INTERNAL_NAME_BYTES,
  MAX_ADDRESS,
  RECORD_BYTES,
  RECORD_WORDS,
  summariesPerRecord,
  summaryWords,
  TEXT_RECORD_BYTES,
  TRANSFER_CHECK,
  WORD_BYTES,
} from './layout';
import { isHostLittleEndian } from './paged-words';

/** A run of the file's bytes. What lies between runs is zero. */
interface Extent {
  readonly position: number;
  readonly size: number;
  slice(from: number, to: number): Uint8Array;
}

/**
 * The file that a draft would be saved as, laid out as NAIF's writers do and in this machine's
 * byte order. Its bytes are made as they are read, so an edit of a large file takes little memory.
 */
export function draftSource(draft: DafDraft, name: string): ByteSource {
  const extents = layOut(draft, name);
  const last = extents[extents.length - 1];
  const size = Math.ceil((last.position + last.size) / RECORD_BYTES) * RECORD_BYTES;
  return {
    name,
    size,
    read(position, out) {
      const end = Math.min(position + out.length, size);
      out.fill(0);
      for (let i = extentAt(extents, position); extents[i]?.position < end; i++) {
        const extent = extents[i];
        const from = Math.max(position - extent.position, 0);
        const to = Math.min(end - extent.position, extent.size);
        if (from < to) out.set(extent.slice(from, to), extent.position + from - position);
      }
      return Math.max(end - position, 0);
    },
  };
}

function extentAt(extents: readonly Extent[], position: number): number {
  let low = 0;
  for (let high = extents.length; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (extents[middle].position <= position) low = middle;
    else high = middle;
  }
  return low;
}

function layOut(draft: DafDraft, name: string): Extent[] {
  const comments = encodeComments(draft.comments);
  const needed = draft.comments.length === 0 ? 0 : Math.ceil(comments.length / TEXT_RECORD_BYTES);
  const firstRecord = 2 + Math.max(needed, draft.reservedRecords);
  const head = new Uint8Array((firstRecord === 2 ? 1 : 1 + Math.max(needed, 1)) * RECORD_BYTES);
  for (let i = 0; (i + 1) * RECORD_BYTES < head.length; i++) {
    const part = comments.slice(i * TEXT_RECORD_BYTES, (i + 1) * TEXT_RECORD_BYTES);
    putText(head, (i + 1) * RECORD_BYTES, part);
  }

  const extents = [bytesExtent(1, head)];
  const room = summariesPerRecord(draft.doubleCount, draft.integerCount);
  let record = firstRecord;
  for (let first = 0, previous = 0; ; first += room) {
    const arrays = draft.arrays.slice(first, first + room);
    const summaries = new Uint8Array(2 * RECORD_BYTES);
    extents.push(bytesExtent(record, summaries));
    let address = (record + 1) * RECORD_WORDS + 1;
    for (const [slot, array] of arrays.entries()) {
      putSummary(summaries, draft, slot, array, address);
      extents.push(wordsExtent(address, array));
      address += array.words.length;
    }
    if (address > MAX_ADDRESS) {
      throw new SpiceError('SPICE(DAFWRITEFAIL)', `${name} would be over 16 GiB, a DAF's limit.`);
    }
    // A full summary record is always followed by another, even if that stays empty.
    const next = arrays.length === room ? Math.ceil((address - 1) / RECORD_WORDS) + 1 : 0;
    new Float64Array(summaries.buffer).set([next, previous, arrays.length]);
    if (next === 0) {
      putFileRecord(head, draft, [firstRecord, record, address]);
      return extents;
    }
    previous = record;
    record = next;
  }
}

function putFileRecord(bytes: Uint8Array, draft: DafDraft, pointers: readonly number[]): void {
  const integers = new Int32Array(bytes.buffer);
  integers.set([draft.doubleCount, draft.integerCount], Field.doubleCount / 4);
  integers.set(pointers, Field.firstSummaryRecord / 4);
  putField(bytes, Field.idWord, draft.idWord, ID_WORD_BYTES);
  putField(bytes, Field.internalName, draft.internalName, INTERNAL_NAME_BYTES);
  putText(bytes, Field.binaryFormat, isHostLittleEndian() ? 'LTL-IEEE' : 'BIG-IEEE');
  putText(bytes, Field.transferCheck, TRANSFER_CHECK);
}

function putSummary(
  bytes: Uint8Array,
  { doubleCount, integerCount }: DafDraft,
  slot: number,
  { name, doubles, integers, words }: DraftArray,
  address: number,
): void {
  const size = summaryWords(doubleCount, integerCount);
  const start = CONTROL_WORDS + slot * size;
  const addresses = [address, address + words.length - 1];
  new Float64Array(bytes.buffer).set(doubles, start);
  new Int32Array(bytes.buffer).set([...integers, ...addresses], 2 * (start + doubleCount));
  if (slot === 0) putField(bytes, RECORD_BYTES, '', TEXT_RECORD_BYTES);
  putField(bytes, RECORD_BYTES + slot * size * WORD_BYTES, name, size * WORD_BYTES);
}

function putField(bytes: Uint8Array, position: number, text: string, width: number): void {
  putText(bytes, position, text.slice(0, width).padEnd(width));
}

function putText(bytes: Uint8Array, position: number, text: string): void {
  for (let i = 0; i < text.length; i++) bytes[position + i] = text.charCodeAt(i);
}

function bytesExtent(record: number, bytes: Uint8Array): Extent {
  return {
    position: (record - 1) * RECORD_BYTES,
    size: bytes.length,
    slice: (from, to) => bytes.subarray(from, to),
  };
}

function wordsExtent(address: number, { words }: DraftArray): Extent {
  return {
    position: (address - 1) * WORD_BYTES,
    size: words.length * WORD_BYTES,
    slice(from, to) {
      const first = Math.floor(from / WORD_BYTES);
      const end = Math.ceil(to / WORD_BYTES);
      const part =
        words instanceof Float64Array
          ? words.subarray(first, end)
          : words.slice(first, end - first);
      return new Uint8Array(part.buffer, part.byteOffset + (from % WORD_BYTES), to - from);
    },
  };
}
