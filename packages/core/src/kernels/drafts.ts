import { SpiceError } from '../errors/spice-error';
import { createDraft, draftFrom, openDraft, type KernelDraft } from '../files/daf/draft';
import { draftSource } from '../files/daf/draft-source';
import { absolutePath, hasFileSystem } from '../files/file-source';
import { alreadyExists, bytesOf, checkWritable, saveFile } from '../files/save-file';
import { withBinaryKernel } from './binary-kernels';
import type { Context } from './context';
import type { DafKind } from './loaded-files';
import { checkedFileName, fileExists, isMounted, mountKernel, openSource } from './sources';

/** An empty SPK, CK or binary PCK to add segments to. SPICE: `spkopn`, `ckopn`, `pckopn`. */
export function createKernelDraft(kind: DafKind, internalName = ''): KernelDraft {
  if (kind === 'SPK' || kind === 'CK' || kind === 'PCK')
    return createDraft(kind, `${internalName}`);
  throw new SpiceError('SPICE(INVALIDARGUMENT)', `the kind is ${kind}. Use SPK, CK or PCK.`);
}

/** A draft that starts with all of a binary kernel, which stays as it is. SPICE: `spkopa`. */
export function editKernel(context: Context, name: string): KernelDraft {
  return withBinaryKernel(context, name, undefined, draftFrom);
}

/** The file that a draft would be saved as. */
export function draftBytes(draft: KernelDraft): Uint8Array {
  return bytesOf(draftSource(openDraft(draft), 'the draft'));
}

/** The bytes of a file, or those mounted under `name`: where a browser's writers put them. */
export function kernelBytes(context: Context, name: string): Uint8Array {
  return bytesOf(openSource(context, name));
}

/**
 * Saves a draft as a file, whole or not at all. Where there are no files, as in a browser, it is
 * mounted under `name`. SPICE: `spkcls`, `ckcls`, `pckcls`.
 */
export function saveKernel(
  context: Context,
  draft: KernelDraft,
  name: string,
  options?: { readonly replace?: boolean },
): void {
  const replace = options?.replace ?? false;
  const source = draftSource(openDraft(draft), checkSavable(context, name, replace));
  if (staysInMemory(context, source.name)) mountKernel(context, source.name, bytesOf(source));
  else saveFile(source, absolutePath(source.name), replace);
}

/** Returns `name` without trailing blanks, if a kernel could be saved under it. */
export function checkSavable(context: Context, name: string, replace: boolean): string {
  const trimmed = checkedFileName(name);
  if (!replace && fileExists(context, trimmed)) throw alreadyExists(trimmed);
  if (!staysInMemory(context, trimmed)) checkWritable(trimmed, absolutePath(trimmed));
  return trimmed;
}

function staysInMemory(context: Context, name: string): boolean {
  return !hasFileSystem() || isMounted(context, name);
}
