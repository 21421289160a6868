import { SpiceError } from '../errors/spice-error';
import type { ByteSource } from './byte-source';
import { decodeText } from './decode-text';

/** What a file's first bytes say that it is. Either field is `?` where they don't tell. */
export interface FileFormat {
  /** `DAF` or `DAS` for a binary kernel, `KPL` for a text kernel, `XFR` for a transfer file. */
  readonly architecture: string;
  /** The kind of kernel, such as `SPK`, `CK`, `LSK` or `MK`. */
  readonly type: string;
}

const HEAD_BYTES = 512;

const ARCHITECTURES = ['DAF', 'DAS', 'KPL', 'ASC', 'TXT', 'TE1'];

/** Identification words from before the form `architecture/type`. */
const OLD_WORDS: readonly (readonly [word: string, architecture: string, type: string])[] = [
  ['DAFETF', 'XFR', 'DAF'],
  ['DASETF', 'XFR', 'DAS'],
  ["'NAIF/DAF'", 'DEC', 'DAF'],
  ["'NAIF/DAS'", 'DEC', 'DAS'],
  ['NAIF/DAF', 'DAF', '?'],
  ['NAIF/DAS', 'DAS', 'PRE'],
];

/** What people download or save by mistake, by how it starts, with what to do about it. */
const IMPOSTORS: readonly (readonly [start: RegExp, advice: string])[] = [
  [
    /^\s*<(!doctype|html|head|body|\?xml|!--)/i,
    'a web page (HTML or XML). Download the raw file instead.',
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer. Run "git lfs pull" to get the file itself.'],
  [/^(\.\.\/)*(\.git)?\/annex\/objects/, 'a git-annex pointer. Run "git annex get" on it.'],
  [/^\{\\rtf/, 'rich text (RTF). Save it as plain text.'],
  [/^%PDF-/, 'a PDF document.'],
];

const ARCHIVES: readonly (readonly [name: string, ...signature: number[]])[] = [
  ['gzip', 0x1f, 0x8b],
  ['compress (.Z)', 0x1f, 0x9d],
  ['zip', 0x50, 0x4b, 0x03, 0x04],
  ['bzip2', 0x42, 0x5a, 0x68],
  ['xz', 0xfd, 0x37, 0x7a, 0x58],
  ['zstd', 0x28, 0xb5, 0x2f, 0xfd],
];

/** Enough of the start of a file to tell what it is. */
export function readHead(source: ByteSource): Uint8Array {
  if (source.size === 0) {
    throw new SpiceError(
      'SPICE(FILEREADFAILED)',
      `${source.name} is empty. If it was downloaded, download it again.`,
    );
  }
  const head = new Uint8Array(HEAD_BYTES);
  return head.subarray(0, source.read(0, head));
}

export function formatOf(head: Uint8Array): FileFormat {
  const text = decodeText(head.subarray(0, 32)).trimStart();
  for (const [word, architecture, type] of OLD_WORDS) {
    if (text.startsWith(word)) return { architecture, type };
  }
  const [, architecture = '?', type = ''] = /^(\w{3})\/([!-~]{0,4})/.exec(text) ?? [];
  if (!ARCHITECTURES.includes(architecture)) return { architecture: '?', type: '?' };
  return { architecture, type: type || '?' };
}

/** Fails where the file is of a well-known kind that is no kernel. */
export function refuseImpostor(name: string, head: Uint8Array): void {
  const archive = ARCHIVES.find(([, ...signature]) => signature.every((b, i) => head[i] === b));
  if (archive) throw notAKernel(name, `it is compressed with ${archive[0]}. Unpack it first.`);
  const text = decodeText(head);
  const impostor = IMPOSTORS.find(([start]) => start.test(text));
  if (impostor) throw notAKernel(name, `line 1 shows it to be ${impostor[1]}`);
}

export function notAKernel(name: string, reason: string): SpiceError {
  return new SpiceError('SPICE(UNKNOWNKERNELTYPE)', `${name} is not a SPICE kernel: ${reason}`);
}
