import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { memorySource, type ByteSource } from '../files/byte-source';
import { absolutePath, fileSource, hasFileSystem, pathExists } from '../files/file-source';
import { isWebAddress, normalizePath } from '../files/paths';
import { contextState, type Context } from './context';

const mountsOf = contextState(() => new Map<string, Uint8Array>());

/**
 * Makes `contents` available under `name`, ahead of any file of that name, so that it can be
 * loaded in any runtime. Bytes are not copied: leave them unchanged while they are loaded.
 */
export function mountKernel(
  context: Context,
  name: string,
  contents: Uint8Array | ArrayBufferLike | string,
): void {
  mountsOf(context).set(normalizePath(checkedFileName(name)), toBytes(contents));
}

/** Forgets what was mounted under `name`. A kernel that was loaded from it stays loaded. */
export function unmountKernel(context: Context, name: string): void {
  mountsOf(context).delete(normalizePath(checkedFileName(name)));
}

function toBytes(contents: unknown): Uint8Array {
  if (typeof contents === 'string') return new TextEncoder().encode(contents);
  if (ArrayBuffer.isView(contents)) {
    return new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength);
  }
  if (/ArrayBuffer]$/.test(Object.prototype.toString.call(contents))) {
    return new Uint8Array(contents as ArrayBufferLike);
  }
  throw new SpiceError(
    'SPICE(INVALIDARGUMENT)',
    'A kernel is mounted from a Uint8Array, an ArrayBuffer or a string.',
  );
}

/** `name` without the trailing blanks that SPICE ignores. */
export function checkedFileName(name: string): string {
  if (typeof name !== 'string') {
    throw new SpiceError('SPICE(INVALIDARGUMENT)', 'The name of a file must be a string.');
  }
  const trimmed = name.trimEnd();
  if (trimmed === '') throw new SpiceError('SPICE(BLANKFILENAME)', 'The file name is blank.');
  return trimmed;
}

/** Whether `name` is mounted or is in the file system. SPICE: `exists`. */
export function fileExists(context: Context, name: string): boolean {
  const trimmed = checkedFileName(name);
  return mountsOf(context).has(normalizePath(trimmed)) || pathExists(trimmed);
}

export function isMounted(context: Context, name: string): boolean {
  return mountsOf(context).has(normalizePath(name));
}

/** The same string for the different names of one file. */
export function fileIdentity(context: Context, name: string): string {
  const mountName = normalizePath(name);
  return mountsOf(context).has(mountName) ? `mounted:${mountName}` : absolutePath(name);
}

/** The bytes mounted under `name`, or else the file of that name, if there is either. */
export function findSource(context: Context, name: string): ByteSource | undefined {
  const bytes = mountsOf(context).get(normalizePath(name));
  if (bytes) return memorySource(name, bytes);
  return isWebAddress(name) ? undefined : fileSource(name, absolutePath(name));
}

/** Like `findSource`, but fails with `short`, which differs among SPICE's routines. */
export function openSource(
  context: Context,
  name: string,
  short: ShortMessage = 'SPICE(NOSUCHFILE)',
): ByteSource {
  const trimmed = checkedFileName(name);
  const source = findSource(context, trimmed) ?? findSource(context, trimmed.trimStart());
  if (!source) throw new SpiceError(short, describeSearch(trimmed, [trimmed]));
  return source;
}

/** Says that `name` was found at none of `paths`. */
export function describeSearch(name: string, paths: readonly string[]): string {
  if (!hasFileSystem() || paths.some(isWebAddress)) {
    return `nothing is mounted as ${paths.join(' or ')}. Call fetchKernel or mountKernel first.`;
  }
  const tried = [...new Set(paths.map(absolutePath))].join(' and ');
  const hint = name.startsWith('~') ? ' Only a shell expands "~": write the folder in full.' : '';
  return `there is no file ${name}. Tried ${tried}.${hint}`;
}
