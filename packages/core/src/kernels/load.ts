import { SpiceError } from '../errors/spice-error';
import type { Assignment } from '../files/assignments';
import type { ByteSource } from '../files/byte-source';
import { openDaf } from '../files/daf/daf-file';
import { formatOf, notAKernel, readHead, type FileFormat } from '../files/file-format';
import { readKernelLines, readTextKernel } from '../files/text-kernel';
import type { Context } from './context';
import { kernelListOf, type KernelEntry, type KernelType } from './kernel-list';
import { addToSearch, closeDafHandle, newHandle, openDafHandle } from './loaded-files';
import { candidatePaths, isMetaKernel, listedFiles, META_VARIABLES } from './meta-kernel';
import { changesFrom, deletePoolVariable, poolOf, updatePool } from './pool';
import { describeSearch, findSource, openSource } from './sources';
import { stringList } from './string-list';

/**
 * Loads a kernel, or a meta-kernel and the files that it lists. Later loads take priority.
 * A file that fails changes nothing; those that a meta-kernel lists before it stay loaded.
 * SPICE: `furnsh`.
 */
export function loadKernel(context: Context, name: string): void {
  loadSource(context, openSource(context, name), undefined);
}

/** Reads a text kernel into the pool, without listing it as loaded. SPICE: `ldpool`. */
export function loadPoolFile(context: Context, name: string): void {
  const source = openSource(context, name, 'SPICE(FILEOPENFAILED)');
  updatePool(context, changesFrom(poolOf(context), source.name, readTextKernel(source)));
}

/** Reads assignments, written as in a data block, into the pool. SPICE: `lmpool`. */
export function loadPoolLines(context: Context, lines: Iterable<string>): void {
  const label = 'the text given';
  updatePool(
    context,
    changesFrom(poolOf(context), label, readKernelLines(label, stringList(lines))),
  );
}

/** The architecture and the type of a kernel. SPICE: `getfat`. */
export function kernelFormat(context: Context, name: string): FileFormat {
  const source = openSource(context, name, 'SPICE(FILENOTFOUND)');
  const format = formatOf(readHead(source));
  if (format.architecture !== 'DAF' || format.type !== '?') return format;
  const daf = openDaf(source);
  daf.close();
  return { architecture: 'DAF', type: daf.kind };
}

function loadSource(context: Context, source: ByteSource, parent: KernelEntry | undefined): void {
  const { name } = source;
  const head = readHead(source);
  const { architecture, type } = formatOf(head);
  if (architecture === 'DAF') {
    loadBinary(context, source, parent);
  } else if (architecture === 'DAS') {
    // Meta-kernels list these beside the kernels that are read, so they must not stop a load.
    if (type !== 'DSK' && type !== 'EK') throw notAKernel(name, `it is a DAS of type ${type}.`);
    record(context, name, type, parent, newHandle(context), []);
  } else if (architecture === 'XFR' || architecture === 'DEC') {
    throw new SpiceError(
      'SPICE(TRANSFERFILE)',
      `${name} is in transfer format. Convert it to a binary kernel with NAIF's tobin or spacit.`,
    );
  } else {
    loadText(context, name, readTextKernel(source, head), parent);
  }
}

function loadBinary(context: Context, source: ByteSource, parent: KernelEntry | undefined): void {
  const { handle, daf } = openDafHandle(context, source);
  const kind: string = daf.kind;
  if (kind !== 'SPK' && kind !== 'CK' && kind !== 'PCK') {
    closeDafHandle(context, handle);
    throw notAKernel(source.name, 'it is a DAF, but not an SPK, a CK or a PCK.');
  }
  addToSearch(context, handle, kind);
  record(context, source.name, kind, parent, handle, []);
}

function loadText(
  context: Context,
  name: string,
  assignments: readonly Assignment[],
  parent: KernelEntry | undefined,
): void {
  const pool = poolOf(context);
  const changes = changesFrom(pool, name, assignments);
  if (!isMetaKernel(assignments)) {
    updatePool(context, changes);
    record(context, name, 'TEXT', parent, 0, assignments);
    return;
  }
  if (parent) {
    throw new SpiceError(
      'SPICE(RECURSIVELOADING)',
      `${name} is a meta-kernel too, and one cannot list another. Load it by itself.`,
    );
  }
  const files = listedFiles(name, (variable) => changes.get(variable) ?? pool.get(variable));
  updatePool(context, changes);
  for (const variable of META_VARIABLES) deletePoolVariable(context, variable);
  const entry = record(context, name, 'META', undefined, 0, assignments);
  files.forEach((file, index) => loadListed(context, entry, file, index));
}

function loadListed(context: Context, meta: KernelEntry, listed: string, index: number): void {
  try {
    loadSource(context, findListed(context, meta.kernel.name, listed), meta);
  } catch (error) {
    if (!(error instanceof SpiceError)) throw error;
    const place = `${meta.kernel.name}, entry ${index + 1} of KERNELS_TO_LOAD`;
    throw new SpiceError(error.short as `SPICE(${string})`, `${place}: ${error.long}`);
  }
}

function findListed(context: Context, metaKernel: string, listed: string): ByteSource {
  const paths = candidatePaths(metaKernel, listed);
  for (const path of paths) {
    const source = findSource(context, path);
    if (source) return source;
  }
  const symbol = /\$\w+/.exec(listed)?.[0];
  const hint = symbol ? ` ${symbol} is not among PATH_SYMBOLS, where case matters.` : '';
  throw new SpiceError('SPICE(NOSUCHFILE)', describeSearch(listed, paths) + hint);
}

function record(
  context: Context,
  name: string,
  type: KernelType,
  parent: KernelEntry | undefined,
  handle: number,
  assignments: readonly Assignment[],
): KernelEntry {
  const kernel = Object.freeze({ name, type, metaKernel: parent?.kernel.name, handle });
  const entry = { kernel, parent, assignments };
  kernelListOf(context).entries.push(entry);
  return entry;
}
