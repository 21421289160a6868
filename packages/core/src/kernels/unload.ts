import type { Context } from './context';
import { kernelListOf, type KernelEntry } from './kernel-list';
import { unloadDaf } from './loaded-files';
import { META_VARIABLES } from './meta-kernel';
import { changesFrom, clearPool, updatePool, type Variables } from './pool';

/**
 * Undoes the latest `loadKernel` of `name`, if there was one. Unloading a text kernel or a
 * meta-kernel rebuilds the pool from those that remain, so variables set in other ways are lost.
 * SPICE: `unload`.
 */
export function unloadKernel(context: Context, name: string): void {
  const list = kernelListOf(context);
  const wanted = name.trim();
  const target = list.entries.findLast(({ kernel }) => kernel.name.trimStart() === wanted);
  if (!target) return;
  const isRemoved = (entry: KernelEntry): boolean => entry === target || entry.parent === target;
  const remaining = list.entries.filter((entry) => !isRemoved(entry));
  if (target.kernel.handle === 0) rebuildPool(context, remaining);
  for (const { kernel } of list.entries.filter(isRemoved)) {
    const isStillListed = remaining.some((entry) => entry.kernel.handle === kernel.handle);
    if (!isStillListed) release(context, kernel);
  }
  list.entries = remaining;
}

/** Unloads every kernel that `loadKernel` loaded, and empties the pool. SPICE: `kclear`. */
export function clearKernels(context: Context): void {
  const list = kernelListOf(context);
  for (const { kernel } of list.entries) release(context, kernel);
  list.entries = [];
  clearPool(context);
}

function release(context: Context, { type, handle }: KernelEntry['kernel']): void {
  if (type === 'SPK' || type === 'CK' || type === 'PCK') unloadDaf(context, handle, type);
}

function changesOf(entry: KernelEntry, pool: Variables): Variables {
  if (entry.changes) return entry.changes;
  const changes = changesFrom(pool, entry.kernel.name, entry.assignments);
  if (!entry.assignments.some(({ appends }) => appends)) entry.changes = changes;
  return changes;
}

function rebuildPool(context: Context, entries: readonly KernelEntry[]): void {
  const pool: Variables = new Map();
  for (const entry of entries) {
    if (entry.kernel.handle !== 0) continue;
    changesOf(entry, pool).forEach((values, name) => pool.set(name, values));
    if (entry.kernel.type === 'META') for (const name of META_VARIABLES) pool.delete(name);
  }
  clearPool(context);
  updatePool(context, pool);
}
