import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { decodeText } from '@fourspice/core/internal';
import { SOURCE_LANGUAGES, type Language } from '../scanner';

/** No program is this long. */
const LARGEST_SOURCE_BYTES = 2 ** 25;
const MOST_NULS = 512;

const LANGUAGE_OF_EXTENSION = new Map(
  Object.entries(SOURCE_LANGUAGES).flatMap(([language, { extensions }]) =>
    extensions.split(' ').map((extension) => [`.${extension}`, language as Language]),
  ),
);

export interface Source {
  readonly file: string;
  readonly language: Language;
  readonly text: string;
}

export interface Unread {
  readonly file: string;
  readonly reason: string;
}

function languageOf(file: string): Language | undefined {
  return LANGUAGE_OF_EXTENSION.get(extname(file).toLowerCase());
}

function read(file: string, size: number, language: Language | undefined): Source | Unread {
  if (!language) return { file, reason: 'its extension names no language; give --language' };
  if (size > LARGEST_SOURCE_BYTES)
    return { file, reason: `it is over ${LARGEST_SOURCE_BYTES} bytes` };
  const text = decodeText(readFileSync(file));
  // A stray NUL is padding, and many are a binary file.
  const parts = text.split('\0', MOST_NULS + 2);
  if (parts.length > MOST_NULS + 1) return { file, reason: 'it is not text' };
  return { file, language, text: parts.join('') };
}

/** The sources that `paths` name or hold, each once. `language` is that of the files named. */
export function* sourcesIn(
  paths: readonly string[],
  language?: Language,
): Iterable<Source | Unread> {
  const seen = new Set<string>();
  function* visit(file: string, isNamed: boolean): Iterable<Source | Unread> {
    const isWanted = isNamed || languageOf(file) !== undefined;
    let isFolder = false;
    try {
      const stats = statSync(file);
      isFolder = stats.isDirectory();
      if (!isFolder && !isWanted) return;
      const real = realpathSync.native(file);
      if (seen.has(real)) return;
      seen.add(real);
      if (isFolder) {
        const names = readdirSync(file).filter((name) => !/^(\.|node_modules$)/.test(name));
        for (const name of names.sort()) yield* visit(join(file, name), false);
      } else if (stats.isFile()) {
        yield read(file, stats.size, (isNamed && language) || languageOf(file));
      } else yield { file, reason: 'it is neither a file nor a folder' };
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (!code) throw error;
      if (isWanted || isFolder)
        yield { file, reason: code === 'ENOENT' ? 'it does not exist' : message };
    }
  }
  for (const path of paths) yield* visit(path, true);
}
