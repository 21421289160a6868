import { SpiceError } from '../errors/spice-error';
import type { ByteSource } from '../files/byte-source';
import { openDaf, type DafFile } from '../files/daf/daf-file';
import { contextState, outdateCaches, type Context } from './context';
import { fileIdentity, openSource } from './sources';

/** The kinds of DAF that SPICE searches for data. */
export type DafKind = 'SPK' | 'CK' | 'PCK';

/** A binary kernel that is open. */
export interface LoadedDaf {
  readonly handle: number;
  readonly name: string;
  readonly daf: DafFile;
}

interface OpenDaf extends LoadedDaf {
  readonly identity: string;
  /** How many users have it open. It closes when the last lets go. */
  links: number;
}

interface OpenFiles {
  readonly byHandle: Map<number, OpenDaf>;
  readonly handleByIdentity: Map<string, number>;
  /** The handles that are searched, lowest priority first. */
  readonly searched: Record<DafKind, Set<number>>;
  lastHandle: number;
}

const openFilesOf = contextState((): OpenFiles => ({
  byHandle: new Map(),
  handleByIdentity: new Map(),
  searched: { SPK: new Set(), CK: new Set(), PCK: new Set() },
  lastHandle: 0,
}));

/** The files to search for data of one kind, lowest priority first. */
export function loadedDafs(context: Context, kind: DafKind): readonly LoadedDaf[] {
  const { byHandle, searched } = openFilesOf(context);
  return Array.from(searched[kind], (handle) => byHandle.get(handle) as LoadedDaf);
}

/** The open file that has this handle, however it was opened. */
export function dafByHandle(context: Context, handle: number): LoadedDaf | undefined {
  return openFilesOf(context).byHandle.get(handle);
}

export function isDafOpen(context: Context, name: string): boolean {
  return openFilesOf(context).handleByIdentity.has(fileIdentity(context, name));
}

/** A handle that no other file of this context has had. */
export function newHandle(context: Context): number {
  return ++openFilesOf(context).lastHandle;
}

/**
 * Opens a DAF without adding it to any search. A file that is open already keeps its handle and is
 * read afresh, in case it has been replaced.
 */
export function openDafHandle(context: Context, source: ByteSource): LoadedDaf {
  const { byHandle, handleByIdentity } = openFilesOf(context);
  const daf = openDaf(source);
  const identity = fileIdentity(context, source.name);
  const handle = handleByIdentity.get(identity) ?? newHandle(context);
  const before = byHandle.get(handle);
  if (before && before.daf.kind !== daf.kind) {
    daf.close();
    throw new SpiceError(
      'SPICE(INVALIDFILETYPE)',
      `${source.name} was of kind ${before.daf.kind} when it was loaded and is now of kind ` +
        `${daf.kind}. Unload it first.`,
    );
  }
  const file = { handle, name: source.name, daf, identity, links: (before?.links ?? 0) + 1 };
  byHandle.set(handle, file);
  handleByIdentity.set(identity, handle);
  if (before) {
    before.daf.close();
    outdateCaches(context);
  }
  return file;
}

/** Undoes one `openDafHandle`. An unknown handle is ignored. */
export function closeDafHandle(context: Context, handle: number): void {
  const { byHandle, handleByIdentity, searched } = openFilesOf(context);
  const file = byHandle.get(handle);
  if (!file || --file.links > 0) return;
  byHandle.delete(handle);
  handleByIdentity.delete(file.identity);
  for (const handles of Object.values(searched)) handles.delete(handle);
  file.daf.close();
  outdateCaches(context);
}

/** Hands a file from `openDafHandle` over to the search for `kind`, with the highest priority. */
export function addToSearch(context: Context, handle: number, kind: DafKind): void {
  const handles = openFilesOf(context).searched[kind];
  // A search holds one link, however often the file is loaded.
  if (handles.delete(handle)) closeDafHandle(context, handle);
  handles.add(handle);
  outdateCaches(context);
}

/** Loads a file that the list of kernels does not show. SPICE: `spklef`, `cklpf`, `pcklof`. */
export function loadDaf(context: Context, name: string, kind: DafKind): number {
  const { handle, daf } = openDafHandle(context, openSource(context, name, 'SPICE(FILENOTFOUND)'));
  if (daf.kind !== kind) {
    closeDafHandle(context, handle);
    throw new SpiceError('SPICE(INVALIDFILETYPE)', `${name} is of kind ${daf.kind}, not ${kind}.`);
  }
  addToSearch(context, handle, kind);
  return handle;
}

/** Takes a file out of the search, if it is in it. SPICE: `spkuef`, `ckupf`, `pckuof`. */
export function unloadDaf(context: Context, handle: number, kind: DafKind): void {
  if (!openFilesOf(context).searched[kind].delete(handle)) return;
  closeDafHandle(context, handle);
  outdateCaches(context);
}
