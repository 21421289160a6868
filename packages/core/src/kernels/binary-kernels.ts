import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { readComments } from '../files/daf/comments';
import { openDaf, type DafFile } from '../files/daf/daf-file';
import { formatOf, readHead, refuseImpostor } from '../files/file-format';
import type { Context } from './context';
import type { DafKind } from './loaded-files';
import { openSource } from './sources';

/**
 * Opens a binary kernel by name, loaded or not, for the length of `use`. It fails as SPICE's
 * coverage routines do where the file is not of `kind`.
 */
export function withBinaryKernel<T>(
  context: Context,
  name: string,
  kind: DafKind | undefined,
  use: (file: DafFile) => T,
): T {
  const source = openSource(context, name, 'SPICE(FILENOTFOUND)');
  const head = readHead(source);
  const { architecture } = formatOf(head);
  const refuse = (short: ShortMessage, what: string): SpiceError =>
    new SpiceError(short, `${source.name} is ${what}.`);
  if (architecture === 'XFR' || architecture === 'DEC') {
    throw refuse('SPICE(INVALIDFORMAT)', "in transfer format. Convert it with NAIF's tobin");
  }
  if (architecture !== 'DAF') {
    refuseImpostor(source.name, head);
    throw refuse('SPICE(INVALIDARCHTYPE)', `not a binary ${kind ?? 'SPK, CK or PCK'}`);
  }
  const file = openDaf(source);
  try {
    if (kind !== undefined && file.kind !== kind) {
      throw refuse('SPICE(INVALIDFILETYPE)', `of kind ${file.kind}, not ${kind}`);
    }
    return use(file);
  } finally {
    file.close();
  }
}

/** The lines of the comment area of an SPK, a CK or a binary PCK. SPICE: `dafec`. */
export function kernelComments(context: Context, name: string): string[] {
  return withBinaryKernel(context, name, undefined, readComments);
}
