// Files by handle. One that is open for writing is a draft, which is saved when it is closed.

import { SpiceError, type ShortMessage } from '../../errors/spice-error';
import { openDaf, type DafFile } from '../../files/daf/daf-file';
import { checkPrintable, createDraft, draftFrom, type DafDraft } from '../../files/daf/draft';
import { draftSource } from '../../files/daf/draft-source';
import { isSummaryFormat, TEXT_RECORD_BYTES } from '../../files/daf/layout';
import { absolutePath } from '../../files/file-source';
import { contextState, type Context } from '../../kernels/context';
import { checkSavable, saveKernel } from '../../kernels/drafts';
import { kernelFormat } from '../../kernels/load';
import {
  closeDafHandle,
  dafByHandle,
  isDafOpen,
  newHandle,
  openDafHandle,
} from '../../kernels/loaded-files';
import { checkedFileName, fileIdentity, isMounted, openSource } from '../../kernels/sources';

interface Writer {
  readonly name: string;
  /** Where it is to be saved, whatever the working directory is by then. */
  readonly path: string;
  readonly identity: string;
  readonly draft: DafDraft;
  /** The file that it is an edit of. */
  readonly original: DafFile | undefined;
  /** The draft as a file to read, until it next changes. */
  view: DafFile | undefined;
}

const writersOf = contextState(() => new Map<number, Writer>());

/** A gigabyte of comments. */
const MAX_RESERVED_RECORDS = 2 ** 20;

/** SPICE: `dafopr`. */
export function openDafToRead(context: Context, name: string): number {
  checkNotBeingWritten(context, checkedFileName(name), 'SPICE(RWCONFLICT)');
  return openDafHandle(context, openSource(context, name, 'SPICE(FILENOTFOUND)')).handle;
}

/** SPICE: `dafopw`, `spkopa`. */
export function openDafToWrite(context: Context, name: string, kind?: 'SPK'): number {
  const source = openSource(context, name, 'SPICE(FILENOTFOUND)');
  if (kind !== undefined && kernelFormat(context, name).type !== kind) {
    throw new SpiceError('SPICE(FILEISNOTSPK)', `${source.name} is not an SPK.`);
  }
  checkNotOpen(context, source.name);
  const original = openDaf(source);
  return addWriter(
    context,
    checkSavable(context, source.name, true),
    draftFrom(original),
    original,
  );
}

/** SPICE: `dafonw`. */
export function openNewDaf(
  context: Context,
  name: string,
  kind: string,
  doubleCount: number,
  integerCount: number,
  internalName: string,
  reservedRecords: number,
): number {
  if (!isSummaryFormat(doubleCount, integerCount)) {
    throw new SpiceError(
      'SPICE(DAFINVALIDPARAMS)',
      `a summary cannot have ${doubleCount} doubles and ${integerCount} integers.`,
    );
  }
  if (!(reservedRecords >= 0 && reservedRecords <= MAX_RESERVED_RECORDS)) {
    throw new SpiceError(
      'SPICE(DAFNORESV)',
      `${reservedRecords} records cannot be reserved; 0 to ${MAX_RESERVED_RECORDS} can.`,
    );
  }
  const type = kind.trim().slice(0, 4);
  if (type === '') throw new SpiceError('SPICE(BLANKFILETYPE)', 'the type of the file is blank.');
  checkPrintable(type, 'the type of the file', 'SPICE(ILLEGALCHARACTER)');
  checkNotOpen(context, checkedFileName(name));
  const draft = createDraft(type, internalName, doubleCount, integerCount);
  draft.reservedRecords = reservedRecords;
  return addWriter(context, checkSavable(context, name, false), draft, undefined);
}

/** SPICE: `spkopn`, `ckopn`, `pckopn`. */
export function openNewKernel(
  context: Context,
  name: string,
  kind: string,
  internalName: string,
  commentLength: number,
): number {
  const records = Math.max(Math.ceil(commentLength / TEXT_RECORD_BYTES), 0);
  const { doubleCount, integerCount } = createDraft(kind, internalName);
  return openNewDaf(context, name, kind, doubleCount, integerCount, internalName, records);
}

function addWriter(
  context: Context,
  name: string,
  draft: DafDraft,
  original: DafFile | undefined,
): number {
  const handle = newHandle(context);
  const path = isMounted(context, name) ? name : absolutePath(name);
  const identity = fileIdentity(context, name);
  writersOf(context).set(handle, { name, path, identity, draft, original, view: undefined });
  return handle;
}

function checkNotBeingWritten(context: Context, name: string, short: ShortMessage): void {
  const identity = fileIdentity(context, name);
  if (![...writersOf(context).values()].some((writer) => writer.identity === identity)) return;
  throw new SpiceError(short, `${name} is open for writing. Close it first.`);
}

function checkNotOpen(context: Context, name: string): void {
  checkNotBeingWritten(context, name, 'SPICE(FILEOPENCONFLICT)');
  if (!isDafOpen(context, name)) return;
  throw new SpiceError('SPICE(FILEOPENCONFLICT)', `${name} is open. Close or unload it first.`);
}

/** A save that fails leaves the handle open, so that nothing is lost. SPICE: `dafcls`. */
export function closeDaf(context: Context, handle: number): void {
  const writer = writersOf(context).get(handle);
  if (!writer) return closeDafHandle(context, handle);
  saveKernel(context, writer.draft, writer.path, { replace: writer.original !== undefined });
  writersOf(context).delete(handle);
  writer.view?.close();
  writer.original?.close();
}

/** SPICE: `spkcls`, `ckcls`, `pckcls`. */
export function closeKernel(context: Context, handle: number): void {
  const { arrays } = writersOf(context).get(handle)?.draft ?? dafOf(context, handle);
  if (arrays.length === 0) {
    throw new SpiceError(
      'SPICE(NOSEGMENTSFOUND)',
      `${dafOf(context, handle).source.name} has no segments. Add one before closing it.`,
    );
  }
  closeDaf(context, handle);
}

export function isHandleOpen(context: Context, handle: number): boolean {
  return writersOf(context).has(handle) || dafByHandle(context, handle) !== undefined;
}

/** The file as it reads now, whether it is open for reading or for writing. */
export function dafOf(context: Context, handle: number): DafFile {
  const writer = writersOf(context).get(handle);
  if (writer) return (writer.view ??= openDaf(draftSource(writer.draft, writer.name)));
  const file = dafByHandle(context, handle);
  if (file) return file.daf;
  throw new SpiceError('SPICE(DAFNOSUCHHANDLE)', `no file is open with the handle ${handle}.`);
}

/** The draft behind a handle, for a change to be made to it. */
export function draftOf(context: Context, handle: number): DafDraft {
  const writer = writersOf(context).get(handle);
  if (!writer) {
    const { name } = dafOf(context, handle).source;
    throw new SpiceError('SPICE(DAFINVALIDACCESS)', `${name} is open for reading only.`);
  }
  writer.view?.close();
  writer.view = undefined;
  return writer.draft;
}
