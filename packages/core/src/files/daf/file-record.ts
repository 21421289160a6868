import { SpiceError } from '../../errors/spice-error';
import type { ByteSource } from '../byte-source';
import {
  decodeField,
  decodeText,
  FileRecordField as Field,
  ID_WORD_BYTES,
  INTERNAL_NAME_BYTES,
  isSummaryFormat,
  RECORD_BYTES,
  TRANSFER_CHECK,
} from './layout';

/** What the first record of a DAF says of the whole. Records and addresses count from 1. */
export interface DafHeader {
  /** `DAF/SPK`, `DAF/CK` and so on, or the old `NAIF/DAF`. */
  readonly idWord: string;
  readonly internalName: string;
  /** The doubles in each summary: SPICE's ND. */
  readonly doubleCount: number;
  /** The integers in each summary: SPICE's NI. */
  readonly integerCount: number;
  readonly firstSummaryRecord: number;
  readonly lastSummaryRecord: number;
  readonly firstFreeAddress: number;
  readonly littleEndian: boolean;
}

export function damagedFile(name: string, cause: string): SpiceError {
  return new SpiceError(
    'SPICE(FILECORRUPTED)',
    `${name} is damaged: ${cause}. Get a fresh copy of it.`,
  );
}

export function truncatedFile(source: ByteSource, cause: string): SpiceError {
  return new SpiceError(
    'SPICE(FILETRUNCATED)',
    `${source.name} is cut short: it has ${source.size} bytes, but ${cause}. ` +
      'Its download or copy may not have finished.',
  );
}

export function readFileRecord(source: ByteSource): DafHeader {
  const bytes = new Uint8Array(RECORD_BYTES);
  const length = source.read(0, bytes);
  const idWord = decodeField(bytes, Field.idWord, ID_WORD_BYTES);
  if (idWord !== 'NAIF/DAF' && !idWord.startsWith('DAF/')) {
    throw new SpiceError(
      'SPICE(NOTADAFFILE)',
      `${source.name} is no DAF: it does not start with DAF/ or NAIF/DAF.`,
    );
  }
  if (length < RECORD_BYTES) throw truncatedFile(source, `its header takes ${RECORD_BYTES}`);
  checkTransfer(source.name, bytes);

  const view = new DataView(bytes.buffer);
  const littleEndian = isLittleEndian(source.name, bytes, view);
  const doubleCount = view.getInt32(Field.doubleCount, littleEndian);
  const integerCount = view.getInt32(Field.integerCount, littleEndian);
  if (!isSummaryFormat(doubleCount, integerCount)) {
    throw damagedFile(
      source.name,
      `its header gives summaries ${doubleCount} doubles and ${integerCount} integers`,
    );
  }
  return {
    idWord,
    internalName: decodeField(bytes, Field.internalName, INTERNAL_NAME_BYTES),
    doubleCount,
    integerCount,
    firstSummaryRecord: view.getInt32(Field.firstSummaryRecord, littleEndian),
    lastSummaryRecord: view.getInt32(Field.lastSummaryRecord, littleEndian),
    firstFreeAddress: view.getInt32(Field.firstFreeAddress, littleEndian),
    littleEndian,
  };
}

/** Files from before 1999 have no check string, and are taken on trust. */
function checkTransfer(name: string, bytes: Uint8Array): void {
  const text = decodeText(bytes, 0, RECORD_BYTES);
  const start = text.indexOf('FTPSTR', Field.binaryFormat);
  if (start >= 0 && !(start === Field.transferCheck && text.startsWith(TRANSFER_CHECK, start))) {
    throw damagedFile(name, 'it was transferred or saved as text, which alters a binary file');
  }
}

function isLittleEndian(name: string, bytes: Uint8Array, view: DataView): boolean {
  const format = decodeField(bytes, Field.binaryFormat, 8);
  if (format === 'LTL-IEEE') return true;
  if (format === 'BIG-IEEE') return false;
  if (format.startsWith('VAX-')) {
    throw new SpiceError(
      'SPICE(UNSUPPORTEDBFF)',
      `${name} holds ${format} numbers. Only IEEE files can be read.`,
    );
  }
  // Old files don't say, but a summary's count of integers is small in one byte order only.
  return view.getUint32(Field.integerCount, true) <= 0xff;
}
