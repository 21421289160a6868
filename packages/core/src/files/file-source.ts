import type * as NodeFs from 'node:fs';
import { SpiceError } from '../errors/spice-error';
import type { ByteSource } from './byte-source';

type FileSystem = typeof NodeFs;

function fileSystem(): FileSystem | undefined {
  return globalThis.process?.getBuiltinModule?.('node:fs');
}

/** Whether this runtime has files, as Node does and a browser does not. */
export function hasFileSystem(): boolean {
  return fileSystem() !== undefined;
}

/** `path` from the root, so that it still holds once the working directory changes. */
export function absolutePath(path: string): string {
  return globalThis.process?.getBuiltinModule?.('node:path').resolve(path) ?? path;
}

function statusOf(path: string): NodeFs.Stats | undefined {
  try {
    return fileSystem()?.statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EACCES') throw unreadable(path, error);
    return undefined;
  }
}

/** Whether there is a file or a folder at `path`. */
export function pathExists(path: string): boolean {
  return fileSystem()?.existsSync(path) ?? false;
}

/**
 * A source over the file at `path`, or undefined where there is none.
 * It holds a descriptor only during a read, so any number of kernels can be loaded, and a context
 * that is dropped leaks nothing. Readers cache pages, which makes reads rare.
 */
export function fileSource(name: string, path: string): ByteSource | undefined {
  const fs = fileSystem();
  const original = statusOf(path);
  if (!fs || !original) return undefined;
  if (!original.isFile()) {
    const what = original.isDirectory() ? 'a folder' : 'a device or a pipe';
    throw readFailed(`${name} is ${what}. Give the name of a file.`);
  }
  return {
    name,
    size: original.size,
    read(position, out) {
      let descriptor: number | undefined;
      try {
        descriptor = fs.openSync(path, 'r');
        const { size, mtimeMs } = fs.fstatSync(descriptor);
        if (size !== original.size || mtimeMs !== original.mtimeMs) {
          throw readFailed(`${name} has changed since it was loaded. Load it again.`);
        }
        return readFully(fs, descriptor, position, out.subarray(0, Math.max(size - position, 0)));
      } catch (error) {
        throw error instanceof SpiceError ? error : unreadable(name, error);
      } finally {
        if (descriptor !== undefined) fs.closeSync(descriptor);
      }
    },
  };
}

function readFully(fs: FileSystem, descriptor: number, position: number, out: Uint8Array): number {
  let total = 0;
  while (total < out.length) {
    const count = fs.readSync(descriptor, out, total, out.length - total, position + total);
    if (count === 0) break;
    total += count;
  }
  return total;
}

function readFailed(long: string): SpiceError {
  return new SpiceError('SPICE(FILEREADFAILED)', long);
}

function unreadable(name: string, cause: unknown): SpiceError {
  const { code, message } = cause as NodeJS.ErrnoException;
  const long =
    code === 'ENOENT'
      ? `${name} has been removed or renamed since it was loaded. Restore it or unload it.`
      : `${name} cannot be read: ${message}.`;
  return new SpiceError('SPICE(FILEOPENFAILED)', long, { cause });
}
