import { SpiceError, type ShortMessage } from '../../errors/spice-error';
import { readComments, reservedRecords } from './comments';
import type { DafArray } from './daf-array';
import type { DafFile } from './daf-file';

declare const draftBrand: unique symbol;

/** A binary kernel that is being written. Nothing reaches a file until it is saved. */
export interface KernelDraft {
  readonly [draftBrand]: true;
  /** `SPK`, `CK` or `PCK`. */
  readonly kind: string;
}

/** An array that is yet to get its place in a file. */
export interface DraftArray {
  readonly name: string;
  readonly doubles: readonly number[];
  /** Without the two addresses. */
  readonly integers: readonly number[];
  /** The words of an existing file stay there until the draft is saved. */
  readonly words: Float64Array | DafArray;
}

export interface DafDraft extends KernelDraft {
  readonly idWord: string;
  readonly internalName: string;
  readonly doubleCount: number;
  readonly integerCount: number;
  /** The fewest records that the comment area takes. */
  reservedRecords: number;
  comments: string[];
  readonly arrays: DraftArray[];
}

export function createDraft(
  kind: string,
  internalName: string,
  doubleCount = 2,
  integerCount = kind === 'PCK' ? 5 : 6,
): DafDraft {
  const format = { kind, idWord: `DAF/${kind}`, internalName, doubleCount, integerCount };
  return { ...format, reservedRecords: 0, comments: [], arrays: [] } as unknown as DafDraft;
}

/** A draft that starts with all that `file` holds. */
export function draftFrom(file: DafFile): DafDraft {
  const { idWord, internalName, doubleCount, integerCount } = file.header;
  return {
    ...createDraft(file.kind, internalName, doubleCount, integerCount),
    idWord,
    reservedRecords: reservedRecords(file),
    comments: readComments(file),
    arrays: file.arrays.map(copyOf),
  };
}

export function copyOf(array: DafArray): DraftArray {
  const { name, doubles, integers } = array;
  return { name, doubles, integers: integers.slice(0, -2), words: array };
}

/** The insides of a draft, which must be of `kind` where that is given. */
export function openDraft(draft: KernelDraft, kind?: string): DafDraft {
  if (!Array.isArray((draft as DafDraft | undefined)?.arrays)) {
    throw new SpiceError('SPICE(INVALIDARGUMENT)', 'The draft must come from createKernelDraft.');
  }
  if (kind !== undefined && draft.kind !== kind) {
    throw new SpiceError(
      'SPICE(INVALIDFILETYPE)',
      `the kernel is of kind ${draft.kind}, so it cannot take a segment of kind ${kind}.`,
    );
  }
  return draft as DafDraft;
}

/** Adds lines of printable ASCII to a draft's comment area. SPICE: `dafac`. */
export function addComments(draft: KernelDraft, lines: readonly string[]): void {
  const daf = openDraft(draft);
  lines.forEach((line, i) => {
    checkPrintable(line, `line ${i + 1} of the comments`, 'SPICE(ILLEGALCHARACTER)');
  });
  daf.comments = daf.comments.concat(lines.map((line) => line.trimEnd()));
}

export function checkPrintable(text: string, what: string, short: ShortMessage): void {
  const at = text.search(/[^ -~]/);
  if (at < 0) return;
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
  throw new SpiceError(
    short,
    `character ${at + 1} of ${what} is U+${code}. A binary kernel holds printable ASCII only.`,
  );
}
