// The layout of a Double Precision Array File, from NAIF's DAF Required Reading.

export const WORD_BYTES = 8;
export const RECORD_WORDS = 128;
export const RECORD_BYTES = 1024;

/** Addresses count words, in 32-bit integers. */
export const MAX_ADDRESS = 0x7fffffff;

/** Comment and name records use only this much of a record. */
export const TEXT_RECORD_BYTES = 1000;

/** A summary record starts with its successor, its predecessor and its count of summaries. */
export const CONTROL_WORDS = 3;

/** Where each field of the file record starts, in bytes. */
export enum FileRecordField {
  idWord = 0,
  doubleCount = 8,
  integerCount = 12,
  internalName = 16,
  firstSummaryRecord = 76,
  lastSummaryRecord = 80,
  firstFreeAddress = 84,
  binaryFormat = 88,
  transferCheck = 699,
}

export const ID_WORD_BYTES = 8;
export const INTERNAL_NAME_BYTES = 60;

/** Bytes that a transfer in text mode would alter. */
export const TRANSFER_CHECK = 'FTPSTR:\r:\n:\r\n:\r\0:\x81:\x10\xce:ENDFTP';

/** The words in a summary of `doubleCount` doubles and `integerCount` 32-bit integers. */
export function summaryWords(doubleCount: number, integerCount: number): number {
  return doubleCount + ((integerCount + 1) >> 1);
}

export function summariesPerRecord(doubleCount: number, integerCount: number): number {
  return Math.floor((RECORD_WORDS - CONTROL_WORDS) / summaryWords(doubleCount, integerCount));
}

/** Whether a summary has room for an array's two addresses, and fits in a record. */
export function isSummaryFormat(doubleCount: number, integerCount: number): boolean {
  return (
    doubleCount >= 0 &&
    doubleCount <= 124 &&
    integerCount >= 2 &&
    integerCount <= 250 &&
    summariesPerRecord(doubleCount, integerCount) >= 1
  );
}

/** One character for each of `length` bytes. */
export function decodeText(bytes: Uint8Array, start: number, length: number): string {
  let text = '';
  for (let i = start; i < start + length; i++) text += String.fromCharCode(bytes[i]);
  return text;
}

/** A fixed-width field without the blanks or nulls that pad it. */
export function decodeField(bytes: Uint8Array, start: number, width: number): string {
  let length = width;
  while (length > 0 && (bytes[start + length - 1] | 32) === 32) length--;
  return decodeText(bytes, start, length);
}
