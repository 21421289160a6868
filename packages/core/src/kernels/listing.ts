import type { ByteSource } from '../files/byte-source';
import { formatOf, readHead } from '../files/file-format';
import { readTextKernel } from '../files/text-kernel';
import type { Context } from './context';
import { isMetaKernel, listedFiles } from './meta-kernel';
import { changesFrom, poolOf } from './pool';
import { openSource } from './sources';

/** The files that a kernel lists, found or not, if it is a meta-kernel. Nothing is loaded. */
export function metaKernelFiles(context: Context, name: string): string[] | undefined {
  return filesListedIn(context, openSource(context, name));
}

export function filesListedIn(context: Context, source: ByteSource): string[] | undefined {
  if (!['KPL', '?'].includes(formatOf(readHead(source)).architecture)) return undefined;
  const assignments = readTextKernel(source);
  if (!isMetaKernel(assignments)) return undefined;
  const pool = poolOf(context);
  const changes = changesFrom(pool, source.name, assignments);
  return listedFiles(source.name, (variable) => changes.get(variable) ?? pool.get(variable));
}
