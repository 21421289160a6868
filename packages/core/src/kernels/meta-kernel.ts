import { SpiceError } from '../errors/spice-error';
import type { Assignment } from '../files/assignments';
import { isWebAddress, pathBeside } from '../files/paths';
import type { PoolValues } from './pool';
import { joinContinued } from './pool-values';

/** These stay in the pool only while their meta-kernel is being read. */
export const META_VARIABLES = ['KERNELS_TO_LOAD', 'PATH_SYMBOLS', 'PATH_VALUES'];

const MAX_PATH_LENGTH = 32_768;
const MAX_TOTAL_LENGTH = 16_000_000;
/** Each `$` is tried against every symbol. */
const MAX_SYMBOLS = 1000;

export function isMetaKernel(assignments: readonly Assignment[]): boolean {
  return assignments.some(
    ({ name, values }) => name === 'KERNELS_TO_LOAD' && typeof values[0] === 'string',
  );
}

/** The files that a meta-kernel lists, with continued names joined and path symbols replaced. */
export function listedFiles(
  metaKernel: string,
  valuesOf: (name: string) => PoolValues | undefined,
): string[] {
  const [files, symbols, paths] = META_VARIABLES.map((name) => {
    const values = valuesOf(name);
    return values === undefined || values instanceof Float64Array ? [] : joinContinued(values, '+');
  });
  if (symbols.length > 0 && symbols.length !== paths.length) {
    throw new SpiceError(
      'SPICE(PATHMISMATCH)',
      `${metaKernel} has ${symbols.length} PATH_SYMBOLS but ${paths.length} PATH_VALUES. ` +
        'Give each symbol one value.',
    );
  }
  if (symbols.length > MAX_SYMBOLS) {
    throw new SpiceError(
      'SPICE(FILETOOLARGE)',
      `${metaKernel} has more than ${MAX_SYMBOLS} PATH_SYMBOLS. Split it.`,
    );
  }
  const longestFirst = symbols
    .map((symbol, i): [string, string] => [symbol.trim(), paths[i]])
    .sort(([a], [b]) => b.length - a.length);
  let total = 0;
  return files.map((file) => {
    const name = file.length > MAX_PATH_LENGTH ? file : withPaths(file, longestFirst);
    if (name.length > MAX_PATH_LENGTH || (total += name.length) > MAX_TOTAL_LENGTH) {
      throw new SpiceError(
        'SPICE(FILENAMETOOLONG)',
        `${metaKernel} lists a name of more than ${MAX_PATH_LENGTH} characters, or ${MAX_TOTAL_LENGTH} in all.`,
      );
    }
    if (name.trim() === '') {
      throw new SpiceError('SPICE(BLANKFILENAME)', `${metaKernel} lists a blank file name.`);
    }
    return name.trim();
  });
}

/** Symbols multiply a name's length, so this stops once it is over the limit. */
function withPaths(file: string, symbols: readonly [symbol: string, path: string][]): string {
  const [start, ...parts] = file.split('$');
  let name = start;
  for (const part of parts) {
    if (name.length > MAX_PATH_LENGTH) break;
    const [symbol, path] = symbols.find(([known]) => part.startsWith(known)) ?? ['', '$'];
    name += path + part.slice(symbol.length);
  }
  return name;
}

/** The URL of a file that the meta-kernel at a URL lists. */
export function addressOfListed(metaKernel: string, listed: string): string {
  const reference = isWebAddress(listed) ? listed : listed.replace(/[#?%:]/g, encodeURIComponent);
  return URL.canParse(reference, metaKernel) ? new URL(reference, metaKernel).href : reference;
}

/** Where to look for a listed file: from the working directory first, as SPICE does. */
export function candidatePaths(metaKernel: string, listed: string): string[] {
  // A meta-kernel from the web must not reach the local files.
  if (isWebAddress(metaKernel)) return [addressOfListed(metaKernel, listed)];
  const slashed = listed.replaceAll('\\', '/');
  // macOS saves accents in file names decomposed, and editors save them composed.
  const spellings = [listed, slashed, slashed.normalize('NFC'), slashed.normalize('NFD')];
  return [...new Set([...spellings, ...spellings.map((path) => pathBeside(metaKernel, path))])];
}
