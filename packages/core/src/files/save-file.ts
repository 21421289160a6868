import type * as NodeFs from 'node:fs';
import { SpiceError } from '../errors/spice-error';
import type { ByteSource } from './byte-source';

const BLOCK_BYTES = 1 << 20;

/** All the bytes of a source. */
export function bytesOf(source: ByteSource): Uint8Array {
  const bytes = new Uint8Array(source.size);
  source.read(0, bytes);
  return bytes;
}

/** Fails now, and not after the work of writing, where no file can be saved at `path`. */
export function checkWritable(name: string, path: string): void {
  const fs = process.getBuiltinModule('node:fs');
  try {
    fs.accessSync(process.getBuiltinModule('node:path').dirname(path), fs.constants.W_OK);
    if (fs.existsSync(path)) fs.accessSync(path, fs.constants.W_OK);
  } catch (cause) {
    const long = `${name} cannot be written: ${(cause as Error).message}.`;
    throw new SpiceError('SPICE(FILEOPENFAIL)', long, { cause });
  }
}

/** Writes beside `path` and then renames, so that `path` is either whole or as it was before. */
export function saveFile(source: ByteSource, path: string, replace: boolean): void {
  const fs = process.getBuiltinModule('node:fs');
  let temporary: string | undefined;
  try {
    const replaces = replace && fs.existsSync(path);
    const destination = replaces ? fs.realpathSync(path) : path;
    const candidate = `${destination}.${Math.random().toString(36).slice(2)}.part`;
    const descriptor = fs.openSync(candidate, 'wx');
    temporary = candidate;
    try {
      if (replaces) fs.fchmodSync(descriptor, fs.statSync(destination).mode);
      copyInto(fs, descriptor, source);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!replace && fs.existsSync(destination)) throw alreadyExists(source.name);
    fs.renameSync(temporary, destination);
  } catch (cause) {
    if (temporary !== undefined) fs.rmSync(temporary, { force: true });
    if (cause instanceof SpiceError) throw cause;
    const long = `${source.name} could not be written: ${(cause as Error).message}.`;
    throw new SpiceError('SPICE(FILEWRITEFAILED)', long, { cause });
  }
}

/** The first block goes last, so that what a crash leaves behind has no header. */
function copyInto(fs: typeof NodeFs, descriptor: number, source: ByteSource): void {
  const block = new Uint8Array(Math.min(BLOCK_BYTES, source.size));
  const copyBlock = (position: number): void => {
    const length = source.read(position, block);
    for (let done = 0; done < length;) {
      done += fs.writeSync(descriptor, block, done, length - done, position + done);
    }
  };
  for (let position = BLOCK_BYTES; position < source.size; position += BLOCK_BYTES) {
    copyBlock(position);
  }
  copyBlock(0);
  fs.fsyncSync(descriptor);
}

export function alreadyExists(name: string): SpiceError {
  return new SpiceError(
    'SPICE(FILEOPENFAIL)',
    `${name} exists already. Remove it, or choose another name.`,
  );
}
