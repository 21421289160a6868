import { SpiceError } from '../../errors/spice-error';
import type { DafFile } from './daf-file';
import { decodeText, RECORD_BYTES, TEXT_RECORD_BYTES } from './layout';

const END_OF_LINE = '\0';
const END_OF_COMMENTS = '\x04';

/** The records between the file record and the first summary record. */
export function reservedRecords(file: DafFile): number {
  return file.header.firstSummaryRecord - 2;
}

/** The lines of a file's comment area. */
export function readComments(file: DafFile): string[] {
  const bytes = new Uint8Array(TEXT_RECORD_BYTES);
  let text = '';
  for (let record = 1; record <= reservedRecords(file); record++) {
    const part = decodeText(bytes, 0, file.source.read(record * RECORD_BYTES, bytes));
    const end = part.indexOf(END_OF_COMMENTS);
    if (end >= 0) return splitLines(text + part.slice(0, end));
    text += part;
  }
  // Some writers reserve records and leave them blank.
  if (text.replaceAll(END_OF_LINE, '').trim() === '') return [];
  throw new SpiceError(
    'SPICE(BADCOMMENTAREA)',
    `the comments of ${file.source.name} have no end mark. The file may be damaged.`,
  );
}

function splitLines(text: string): string[] {
  const lines = text.split(END_OF_LINE);
  if (lines[lines.length - 1] === '') lines.pop();
  return lines;
}

/** The text of a comment area, which runs on from each record to the next. */
export function encodeComments(lines: readonly string[]): string {
  return lines.map((line) => line + END_OF_LINE).join('') + END_OF_COMMENTS;
}
