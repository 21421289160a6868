// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { InputArray, OutputArray } from '../types';

/** Loads a kernel, or a meta-kernel and the kernels that it lists. */
export function furnsh_c(file: string): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(file, 'file');
    core.loadKernel(core.currentContext(), fileArg);
  } catch (error) {
    internal.signal(error, 'furnsh_c');
  }
}

/** Undoes the latest load of a kernel or a meta-kernel. */
export function unload_c(file: string): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(file, 'file');
    core.unloadKernel(core.currentContext(), fileArg);
  } catch (error) {
    internal.signal(error, 'unload_c');
  }
}

/** Unloads every kernel and empties the kernel pool. */
export function kclear_c(): void {
  if (internal.mustReturn()) return;
  try {
    core.clearKernels(core.currentContext());
  } catch (error) {
    internal.signal(error, 'kclear_c');
  }
}

/** How many kernels of some types are loaded. */
export function ktotal_c(kind: string, count: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const kindArg = args.readString(kind, 'kind');
    args.checkRef(count, 'count');
    const result = core.loadedKernels(core.currentContext(), kindArg);
    count.value = result.length;
  } catch (error) {
    internal.signal(error, 'ktotal_c');
  }
}

/**
 * The name, type, meta-kernel and handle of the nth loaded kernel of some types.
 * @param which - index counted from 0
 * @param fileln - buffer length for file
 * @param filtln - buffer length for filtyp
 * @param srclen - buffer length for srcfil
 */
export function kdata_c(
  which: number,
  kind: string,
  fileln: number,
  filtln: number,
  srclen: number,
  file: Ref<string>,
  filtyp: Ref<string>,
  srcfil: Ref<string>,
  handle: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const whichArg = args.readInt(which, 'which');
    const kindArg = args.readString(kind, 'kind');
    const filelnArg = internal.readBufferLength(fileln, 'fileln');
    const filtlnArg = internal.readBufferLength(filtln, 'filtln');
    const srclenArg = internal.readBufferLength(srclen, 'srclen');
    args.checkRef(file, 'file');
    args.checkRef(filtyp, 'filtyp');
    args.checkRef(srcfil, 'srcfil');
    args.checkRef(handle, 'handle');
    args.checkRef(found, 'found');
    const result = internal.nthKernelRecord(core.currentContext(), whichArg, kindArg);
    args.writeString(file, result.file, filelnArg);
    args.writeString(filtyp, result.filtyp, filtlnArg);
    args.writeString(srcfil, result.srcfil, srclenArg);
    handle.value = result.handle;
    found.value = result.found;
  } catch (error) {
    internal.signal(error, 'kdata_c');
  }
}

/**
 * The type, meta-kernel and handle of a loaded kernel.
 * @param filtln - buffer length for filtyp
 * @param srclen - buffer length for srcfil
 */
export function kinfo_c(
  file: string,
  filtln: number,
  srclen: number,
  filtyp: Ref<string>,
  srcfil: Ref<string>,
  handle: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(file, 'file');
    const filtlnArg = internal.readBufferLength(filtln, 'filtln');
    const srclenArg = internal.readBufferLength(srclen, 'srclen');
    args.checkRef(filtyp, 'filtyp');
    args.checkRef(srcfil, 'srcfil');
    args.checkRef(handle, 'handle');
    args.checkRef(found, 'found');
    const result = internal.kernelRecord(core.currentContext(), fileArg);
    args.writeString(filtyp, result.filtyp, filtlnArg);
    args.writeString(srcfil, result.srcfil, srclenArg);
    handle.value = result.handle;
    found.value = result.found;
  } catch (error) {
    internal.signal(error, 'kinfo_c');
  }
}

/**
 * The architecture and the type of a kernel file.
 * @param arclen - buffer length for arch
 * @param kertln - buffer length for kertyp
 */
export function getfat_c(
  file: string,
  arclen: number,
  kertln: number,
  arch: Ref<string>,
  kertyp: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(file, 'file');
    const arclenArg = internal.readBufferLength(arclen, 'arclen');
    const kertlnArg = internal.readBufferLength(kertln, 'kertln');
    args.checkRef(arch, 'arch');
    args.checkRef(kertyp, 'kertyp');
    const result = core.kernelFormat(core.currentContext(), fileArg);
    args.writeString(arch, result.architecture, arclenArg);
    args.writeString(kertyp, result.type, kertlnArg);
  } catch (error) {
    internal.signal(error, 'getfat_c');
  }
}

/** Whether a file exists, or is mounted. */
export function exists_c(fname: string): boolean {
  if (internal.mustReturn()) return false;
  try {
    const fnameArg = args.readString(fname, 'fname');
    return internal.fileExists(core.currentContext(), fnameArg);
  } catch (error) {
    internal.signal(error, 'exists_c');
    return false;
  }
}

/**
 * Numbers from a variable of the kernel pool.
 * @param start - index counted from 0
 * @param values - output: doubles
 */
export function gdpool_c(
  name: string,
  start: number,
  room: number,
  n: Ref<number>,
  values: OutputArray,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start');
    const roomArg = args.readInt(room, 'room');
    args.checkRef(n, 'n');
    args.checkArray(values, 'values', 0);
    args.checkRef(found, 'found');
    const result = internal.pageOfNumbers(core.currentContext(), nameArg, startArg, roomArg);
    n.value = result.items.length;
    args.writeArray(values, 'values', result.items);
    found.value = result.found;
  } catch (error) {
    internal.signal(error, 'gdpool_c');
  }
}

/**
 * Numbers from a variable of the kernel pool, rounded to integers.
 * @param start - index counted from 0
 * @param ivals - output: integers
 */
export function gipool_c(
  name: string,
  start: number,
  room: number,
  n: Ref<number>,
  ivals: OutputArray,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start');
    const roomArg = args.readInt(room, 'room');
    args.checkRef(n, 'n');
    args.checkArray(ivals, 'ivals', 0);
    args.checkRef(found, 'found');
    const result = internal.pageOfIntegers(core.currentContext(), nameArg, startArg, roomArg);
    n.value = result.items.length;
    args.writeArray(ivals, 'ivals', result.items);
    found.value = result.found;
  } catch (error) {
    internal.signal(error, 'gipool_c');
  }
}

/**
 * Strings from a variable of the kernel pool.
 * @param start - index counted from 0
 * @param cvalen - buffer length for cvals
 * @param cvals - output: strings
 */
export function gcpool_c(
  name: string,
  start: number,
  room: number,
  cvalen: number,
  n: Ref<number>,
  cvals: OutputArray<string>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start');
    const roomArg = args.readInt(room, 'room');
    const cvalenArg = internal.readBufferLength(cvalen, 'cvalen');
    args.checkRef(n, 'n');
    args.checkArray(cvals, 'cvals', 0);
    args.checkRef(found, 'found');
    const result = internal.pageOfStrings(core.currentContext(), nameArg, startArg, roomArg);
    n.value = result.items.length;
    args.writeStrings(cvals, 'cvals', result.items, cvalenArg);
    found.value = result.found;
  } catch (error) {
    internal.signal(error, 'gcpool_c');
  }
}

/**
 * The names of the variables that match a pattern with the wildcards * and %.
 * @param start - index counted from 0
 * @param cvalen - buffer length for cvals
 * @param cvals - output: strings
 */
export function gnpool_c(
  name: string,
  start: number,
  room: number,
  cvalen: number,
  n: Ref<number>,
  cvals: OutputArray<string>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start');
    const roomArg = args.readInt(room, 'room');
    const cvalenArg = internal.readBufferLength(cvalen, 'cvalen');
    args.checkRef(n, 'n');
    args.checkArray(cvals, 'cvals', 0);
    args.checkRef(found, 'found');
    const result = internal.pageOfNames(core.currentContext(), nameArg, startArg, roomArg);
    n.value = result.items.length;
    args.writeStrings(cvals, 'cvals', result.items, cvalenArg);
    found.value = result.found;
  } catch (error) {
    internal.signal(error, 'gnpool_c');
  }
}

/**
 * The nth string of a variable, where a marker continues a string in the next.
 * @param nth - index counted from 0
 * @param nthlen - buffer length for nthstr
 */
export function stpool_c(
  item: string,
  nth: number,
  contin: string,
  nthlen: number,
  nthstr: Ref<string>,
  size: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readString(item, 'item');
    const nthArg = args.readInt(nth, 'nth');
    const continArg = args.readString(contin, 'contin');
    const nthlenArg = internal.readBufferLength(nthlen, 'nthlen');
    args.checkRef(nthstr, 'nthstr');
    args.checkRef(size, 'size');
    args.checkRef(found, 'found');
    const result = internal.nthContinuedString(core.currentContext(), itemArg, nthArg, continArg);
    args.writeString(nthstr, result.text, nthlenArg);
    size.value = result.size;
    found.value = result.found;
  } catch (error) {
    internal.signal(error, 'stpool_c');
  }
}

/** How many values a variable has, and their type: N, C, or X where it is absent. */
export function dtpool_c(
  name: string,
  found: Ref<boolean>,
  n: Ref<number>,
  type: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    args.checkRef(found, 'found');
    args.checkRef(n, 'n');
    args.checkRef(type, 'type');
    const result = core.poolVariableInfo(core.currentContext(), nameArg);
    found.value = result !== undefined;
    n.value = result?.count ?? 0;
    args.writeString(type, result?.type ?? 'X', Infinity);
  } catch (error) {
    internal.signal(error, 'dtpool_c');
  }
}

/** Whether the kernel pool has a variable of this name that holds numbers. */
export function expool_c(name: string, found: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    args.checkRef(found, 'found');
    const result = core.poolVariableInfo(core.currentContext(), nameArg);
    found.value = result?.type === 'N';
  } catch (error) {
    internal.signal(error, 'expool_c');
  }
}

/** Signals an error unless a variable has the expected size and type. */
export function badkpv_c(
  caller: string,
  name: string,
  comp: string,
  size: number,
  divby: number,
  type: string,
): boolean {
  if (internal.mustReturn()) return true;
  try {
    const callerArg = args.readString(caller, 'caller');
    const nameArg = args.readString(name, 'name');
    const compArg = args.readString(comp, 'comp');
    const sizeArg = args.readInt(size, 'size');
    const divbyArg = args.readInt(divby, 'divby');
    const typeArg = args.readCharacter(type, 'type');
    return internal.checkPoolVariable(
      core.currentContext(),
      callerArg,
      nameArg,
      compArg,
      sizeArg,
      divbyArg,
      typeArg,
    );
  } catch (error) {
    internal.signal(error, 'badkpv_c');
    return true;
  }
}

/** One of the capacities of NAIF's kernel pool. */
export function szpool_c(name: string, n: Ref<number>, found: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    args.checkRef(n, 'n');
    args.checkRef(found, 'found');
    const result = internal.poolCapacity(nameArg);
    n.value = result;
    found.value = result > 0;
  } catch (error) {
    internal.signal(error, 'szpool_c');
  }
}

/** Reads a text kernel into the kernel pool, without listing it as loaded. */
export function ldpool_c(fname: string): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(fname, 'fname');
    core.loadPoolFile(core.currentContext(), fnameArg);
  } catch (error) {
    internal.signal(error, 'ldpool_c');
  }
}

/**
 * Reads lines of assignments into the kernel pool.
 * @param cvals - n strings
 * @param cvalen - buffer length for cvals
 */
export function lmpool_c(cvals: InputArray<string>, cvalen: number, n: number): void {
  if (internal.mustReturn()) return;
  try {
    internal.readBufferLength(cvalen, 'cvalen');
    const nArg = args.readInt(n, 'n');
    const cvalsArg = args.readArray(cvals, 'cvals', internal.STRINGS, nArg);
    core.loadPoolLines(core.currentContext(), cvalsArg);
  } catch (error) {
    internal.signal(error, 'lmpool_c');
  }
}

/**
 * Sets a variable of the kernel pool to a list of numbers.
 * @param values - n doubles
 */
export function pdpool_c(name: string, n: number, values: InputArray): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    const nArg = args.readInt(n, 'n');
    const valuesArg = args.readArray(values, 'values', internal.NUMBERS, nArg);
    core.setPoolNumbers(core.currentContext(), nameArg, valuesArg);
  } catch (error) {
    internal.signal(error, 'pdpool_c');
  }
}

/**
 * Sets a variable of the kernel pool to a list of integers.
 * @param ivals - n integers
 */
export function pipool_c(name: string, n: number, ivals: InputArray): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    const nArg = args.readInt(n, 'n');
    const ivalsArg = args.readArray(ivals, 'ivals', internal.INTEGERS, nArg);
    core.setPoolNumbers(core.currentContext(), nameArg, ivalsArg);
  } catch (error) {
    internal.signal(error, 'pipool_c');
  }
}

/**
 * Sets a variable of the kernel pool to a list of strings.
 * @param cvalen - buffer length for cvals
 * @param cvals - n strings
 */
export function pcpool_c(name: string, n: number, cvalen: number, cvals: InputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    const nArg = args.readInt(n, 'n');
    internal.readBufferLength(cvalen, 'cvalen');
    const cvalsArg = args.readArray(cvals, 'cvals', internal.STRINGS, nArg);
    core.setPoolStrings(core.currentContext(), nameArg, cvalsArg);
  } catch (error) {
    internal.signal(error, 'pcpool_c');
  }
}

/** Removes a variable from the kernel pool. */
export function dvpool_c(name: string): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    core.deletePoolVariable(core.currentContext(), nameArg);
  } catch (error) {
    internal.signal(error, 'dvpool_c');
  }
}

/** Removes every variable from the kernel pool. */
export function clpool_c(): void {
  if (internal.mustReturn()) return;
  try {
    core.clearPool(core.currentContext());
  } catch (error) {
    internal.signal(error, 'clpool_c');
  }
}

/**
 * Has an agent watch some variables of the kernel pool.
 * @param namlen - buffer length for names
 * @param names - nnames strings
 */
export function swpool_c(
  agent: string,
  nnames: number,
  namlen: number,
  names: InputArray<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const agentArg = args.readString(agent, 'agent');
    const nnamesArg = args.readInt(nnames, 'nnames');
    internal.readBufferLength(namlen, 'namlen');
    const namesArg = args.readArray(names, 'names', internal.STRINGS, nnamesArg);
    core.watchPool(core.currentContext(), agentArg, namesArg);
  } catch (error) {
    internal.signal(error, 'swpool_c');
  }
}

/** Whether a variable that an agent watches has changed since it last asked. */
export function cvpool_c(agent: string, update: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const agentArg = args.readString(agent, 'agent');
    args.checkRef(update, 'update');
    const result = core.takePoolUpdate(core.currentContext(), agentArg);
    update.value = result;
  } catch (error) {
    internal.signal(error, 'cvpool_c');
  }
}
