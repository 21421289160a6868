// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Vector } from '../types';

/**
 * Loads a kernel, or a meta-kernel and the kernels that it lists.
 * @param file - string, or n of them
 */
export function cspice_furnsh(file: Input<string | readonly string[]>): void {
  if (args.isVectorized(file, 0)) return furnshVectorized(file);
  try {
    const fileArg = args.readString(file, 'file');
    core.loadKernel(core.currentContext(), fileArg);
  } catch (error) {
    throw args.raise(error, 'cspice_furnsh');
  }
}

function furnshVectorized(file: Input<string | readonly string[]>): void {
  let at = -1;
  try {
    const fileList = args.readList(file, 'file', 'file');
    const length = fileList.length;
    internal.checkEach(fileList, 'file', internal.STRINGS, 0);
    for (at = 0; at < length; at++) {
      const fileArg = args.readString(fileList[at], 'file');
      core.loadKernel(core.currentContext(), fileArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_furnsh', at);
  }
}

/**
 * Undoes the latest load of a kernel or a meta-kernel.
 * @param file - string, or n of them
 */
export function cspice_unload(file: Input<string | readonly string[]>): void {
  if (args.isVectorized(file, 0)) return unloadVectorized(file);
  try {
    const fileArg = args.readString(file, 'file');
    core.unloadKernel(core.currentContext(), fileArg);
  } catch (error) {
    throw args.raise(error, 'cspice_unload');
  }
}

function unloadVectorized(file: Input<string | readonly string[]>): void {
  let at = -1;
  try {
    const fileList = args.readList(file, 'file', 'file');
    const length = fileList.length;
    internal.checkEach(fileList, 'file', internal.STRINGS, 0);
    for (at = 0; at < length; at++) {
      const fileArg = args.readString(fileList[at], 'file');
      core.unloadKernel(core.currentContext(), fileArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_unload', at);
  }
}

/** Unloads every kernel and empties the kernel pool. */
export function cspice_kclear(): void {
  try {
    core.clearKernels(core.currentContext());
  } catch (error) {
    throw args.raise(error, 'cspice_kclear');
  }
}

/** How many kernels of some types are loaded. */
export function cspice_ktotal(kind: Input<string>, count: Ref<number>): void {
  try {
    const kindArg = args.readString(kind, 'kind');
    args.checkRef(count, 'count');
    const result = core.loadedKernels(core.currentContext(), kindArg);
    count.value = result.length;
  } catch (error) {
    throw args.raise(error, 'cspice_ktotal');
  }
}

/**
 * The name, type, meta-kernel and handle of the nth loaded kernel of some types.
 * @param which - index counted from 0
 */
export function cspice_kdata(
  which: Input<number>,
  kind: Input<string>,
  file: Ref<string>,
  filtyp: Ref<string>,
  srcfil: Ref<string>,
  handle: Ref<number>,
  found: Ref<boolean>,
): void {
  try {
    const whichArg = args.readInt(which, 'which');
    const kindArg = args.readString(kind, 'kind');
    args.checkRef(file, 'file');
    args.checkRef(filtyp, 'filtyp');
    args.checkRef(srcfil, 'srcfil');
    args.checkRef(handle, 'handle');
    args.checkRef(found, 'found');
    const result = internal.nthKernelRecord(core.currentContext(), whichArg, kindArg);
    file.value = result.file;
    filtyp.value = result.filtyp;
    srcfil.value = result.srcfil;
    handle.value = result.handle;
    found.value = result.found;
  } catch (error) {
    throw args.raise(error, 'cspice_kdata');
  }
}

/** The type, meta-kernel and handle of a loaded kernel. */
export function cspice_kinfo(
  file: Input<string>,
  filtyp: Ref<string>,
  srcfil: Ref<string>,
  handle: Ref<number>,
  found: Ref<boolean>,
): void {
  try {
    const fileArg = args.readString(file, 'file');
    args.checkRef(filtyp, 'filtyp');
    args.checkRef(srcfil, 'srcfil');
    args.checkRef(handle, 'handle');
    args.checkRef(found, 'found');
    const result = internal.kernelRecord(core.currentContext(), fileArg);
    filtyp.value = result.filtyp;
    srcfil.value = result.srcfil;
    handle.value = result.handle;
    found.value = result.found;
  } catch (error) {
    throw args.raise(error, 'cspice_kinfo');
  }
}

/** The architecture and the type of a kernel file. */
export function cspice_getfat(file: Input<string>, arch: Ref<string>, kertyp: Ref<string>): void {
  try {
    const fileArg = args.readString(file, 'file');
    args.checkRef(arch, 'arch');
    args.checkRef(kertyp, 'kertyp');
    const result = core.kernelFormat(core.currentContext(), fileArg);
    arch.value = result.architecture;
    kertyp.value = result.type;
  } catch (error) {
    throw args.raise(error, 'cspice_getfat');
  }
}

/** Whether a file exists, or is mounted. */
export function cspice_exists(fname: Input<string>): boolean {
  try {
    const fnameArg = args.readString(fname, 'fname');
    return internal.fileExists(core.currentContext(), fnameArg);
  } catch (error) {
    throw args.raise(error, 'cspice_exists');
  }
}

/**
 * Numbers from a variable of the kernel pool.
 * @param start - index counted from 0
 * @param values - output: doubles
 */
export function cspice_gdpool(
  name: Input<string>,
  start: Input<number>,
  room: Input<number>,
  values: Ref<number[]>,
  found: Ref<boolean>,
): void {
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start');
    const roomArg = args.readInt(room, 'room');
    args.checkRef(values, 'values');
    args.checkRef(found, 'found');
    const result = internal.pageOfNumbers(core.currentContext(), nameArg, startArg, roomArg);
    values.value = internal.toVector(result.items);
    found.value = result.found;
  } catch (error) {
    throw args.raise(error, 'cspice_gdpool');
  }
}

/**
 * Numbers from a variable of the kernel pool, rounded to integers.
 * @param start - index counted from 0
 * @param ivals - output: integers
 */
export function cspice_gipool(
  name: Input<string>,
  start: Input<number>,
  room: Input<number>,
  ivals: Ref<number[]>,
  found: Ref<boolean>,
): void {
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start');
    const roomArg = args.readInt(room, 'room');
    args.checkRef(ivals, 'ivals');
    args.checkRef(found, 'found');
    const result = internal.pageOfIntegers(core.currentContext(), nameArg, startArg, roomArg);
    ivals.value = internal.toVector(result.items);
    found.value = result.found;
  } catch (error) {
    throw args.raise(error, 'cspice_gipool');
  }
}

/**
 * Strings from a variable of the kernel pool.
 * @param start - index counted from 0
 * @param cvalen - buffer length for cvals
 * @param cvals - output: strings
 */
export function cspice_gcpool(
  name: Input<string>,
  start: Input<number>,
  room: Input<number>,
  cvalen: Input<number>,
  cvals: Ref<string[]>,
  found: Ref<boolean>,
): void {
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start');
    const roomArg = args.readInt(room, 'room');
    const cvalenArg = internal.readBufferLength(cvalen, 'cvalen');
    args.checkRef(cvals, 'cvals');
    args.checkRef(found, 'found');
    const result = internal.pageOfStrings(core.currentContext(), nameArg, startArg, roomArg);
    cvals.value = Array.from(result.items, (text) => text.slice(0, cvalenArg - 1));
    found.value = result.found;
  } catch (error) {
    throw args.raise(error, 'cspice_gcpool');
  }
}

/**
 * The names of the variables that match a pattern with the wildcards * and %.
 * @param start - index counted from 0
 * @param cvalen - buffer length for cvals
 * @param cvals - output: strings
 */
export function cspice_gnpool(
  name: Input<string>,
  start: Input<number>,
  room: Input<number>,
  cvalen: Input<number>,
  cvals: Ref<string[]>,
  found: Ref<boolean>,
): void {
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start');
    const roomArg = args.readInt(room, 'room');
    const cvalenArg = internal.readBufferLength(cvalen, 'cvalen');
    args.checkRef(cvals, 'cvals');
    args.checkRef(found, 'found');
    const result = internal.pageOfNames(core.currentContext(), nameArg, startArg, roomArg);
    cvals.value = Array.from(result.items, (text) => text.slice(0, cvalenArg - 1));
    found.value = result.found;
  } catch (error) {
    throw args.raise(error, 'cspice_gnpool');
  }
}

/**
 * The nth string of a variable, where a marker continues a string in the next.
 * @param nth - index counted from 0
 */
export function cspice_stpool(
  item: Input<string>,
  nth: Input<number>,
  contin: Input<string>,
  nthstr: Ref<string>,
  size: Ref<number>,
  found: Ref<boolean>,
): void {
  try {
    const itemArg = args.readString(item, 'item');
    const nthArg = args.readInt(nth, 'nth');
    const continArg = args.readString(contin, 'contin');
    args.checkRef(nthstr, 'nthstr');
    args.checkRef(size, 'size');
    args.checkRef(found, 'found');
    const result = internal.nthContinuedString(core.currentContext(), itemArg, nthArg, continArg);
    nthstr.value = result.text;
    size.value = result.size;
    found.value = result.found;
  } catch (error) {
    throw args.raise(error, 'cspice_stpool');
  }
}

/**
 * How many values a variable has, and their type: N, C, or X where it is absent.
 * @param name - string, or n of them
 */
export function cspice_dtpool(
  name: Input<string | readonly string[]>,
  found: Ref<boolean | boolean[]>,
  n: Ref<number | number[]>,
  type: Ref<string | string[]>,
): void {
  if (args.isVectorized(name, 0)) return dtpoolVectorized(name, found, n, type);
  try {
    const nameArg = args.readString(name, 'name');
    args.checkRef(found, 'found');
    args.checkRef(n, 'n');
    args.checkRef(type, 'type');
    const result = core.poolVariableInfo(core.currentContext(), nameArg);
    found.value = result !== undefined;
    n.value = result?.count ?? 0;
    type.value = result?.type ?? 'X';
  } catch (error) {
    throw args.raise(error, 'cspice_dtpool');
  }
}

function dtpoolVectorized(
  name: Input<string | readonly string[]>,
  found: Ref<boolean | boolean[]>,
  n: Ref<number | number[]>,
  type: Ref<string | string[]>,
): void {
  let at = -1;
  try {
    args.checkRef(found, 'found');
    args.checkRef(n, 'n');
    args.checkRef(type, 'type');
    const nameList = args.readList(name, 'name', 'name');
    const length = nameList.length;
    internal.checkEach(nameList, 'name', internal.STRINGS, 0);
    const foundList: boolean[] = [];
    const nList: number[] = [];
    const typeList: string[] = [];
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameList[at], 'name');
      const result = core.poolVariableInfo(core.currentContext(), nameArg);
      foundList.push(result !== undefined);
      nList.push(result?.count ?? 0);
      typeList.push(result?.type ?? 'X');
    }
    found.value = foundList;
    n.value = nList;
    type.value = typeList;
  } catch (error) {
    throw args.raise(error, 'cspice_dtpool', at);
  }
}

/** Whether the kernel pool has a variable of this name that holds numbers. */
export function cspice_expool(name: Input<string>, found: Ref<boolean>): void {
  try {
    const nameArg = args.readString(name, 'name');
    args.checkRef(found, 'found');
    const result = core.poolVariableInfo(core.currentContext(), nameArg);
    found.value = result?.type === 'N';
  } catch (error) {
    throw args.raise(error, 'cspice_expool');
  }
}

/** Signals an error unless a variable has the expected size and type. */
export function cspice_badkpv(
  caller: Input<string>,
  name: Input<string>,
  comp: Input<string>,
  size: Input<number>,
  divby: Input<number>,
  type: Input<string>,
): boolean {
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
    throw args.raise(error, 'cspice_badkpv');
  }
}

/** One of the capacities of NAIF's kernel pool. */
export function cspice_szpool(name: Input<string>, n: Ref<number>, found: Ref<boolean>): void {
  try {
    const nameArg = args.readString(name, 'name');
    args.checkRef(n, 'n');
    args.checkRef(found, 'found');
    const result = internal.poolCapacity(nameArg);
    n.value = result;
    found.value = result > 0;
  } catch (error) {
    throw args.raise(error, 'cspice_szpool');
  }
}

/** Reads a text kernel into the kernel pool, without listing it as loaded. */
export function cspice_ldpool(fname: Input<string>): void {
  try {
    const fnameArg = args.readString(fname, 'fname');
    core.loadPoolFile(core.currentContext(), fnameArg);
  } catch (error) {
    throw args.raise(error, 'cspice_ldpool');
  }
}

/**
 * Reads lines of assignments into the kernel pool.
 * @param cvalen - buffer length for cvals
 * @param cvals - n strings
 */
export function cspice_lmpool(
  cvalen: Input<number>,
  cvals: Input<string | readonly string[]>,
): void {
  try {
    internal.readBufferLength(cvalen, 'cvalen');
    const nArg = args.outerLength(cvals, 'cvals');
    const cvalsArg = args.readArray(cvals, 'cvals', internal.STRINGS, nArg);
    core.loadPoolLines(core.currentContext(), cvalsArg);
  } catch (error) {
    throw args.raise(error, 'cspice_lmpool');
  }
}

/**
 * Sets a variable of the kernel pool to a list of numbers.
 * @param values - n doubles
 */
export function cspice_pdpool(name: Input<string>, values: Input<number | Vector>): void {
  try {
    const nameArg = args.readString(name, 'name');
    const nArg = args.outerLength(values, 'values');
    const valuesArg = args.readArray(values, 'values', internal.NUMBERS, nArg);
    core.setPoolNumbers(core.currentContext(), nameArg, valuesArg);
  } catch (error) {
    throw args.raise(error, 'cspice_pdpool');
  }
}

/**
 * Sets a variable of the kernel pool to a list of integers.
 * @param ivals - n integers
 */
export function cspice_pipool(name: Input<string>, ivals: Input<number | Vector>): void {
  try {
    const nameArg = args.readString(name, 'name');
    const nArg = args.outerLength(ivals, 'ivals');
    const ivalsArg = args.readArray(ivals, 'ivals', internal.INTEGERS, nArg);
    core.setPoolNumbers(core.currentContext(), nameArg, ivalsArg);
  } catch (error) {
    throw args.raise(error, 'cspice_pipool');
  }
}

/**
 * Sets a variable of the kernel pool to a list of strings.
 * @param cvalen - buffer length for cvals
 * @param cvals - n strings
 */
export function cspice_pcpool(
  name: Input<string>,
  cvalen: Input<number>,
  cvals: Input<string | readonly string[]>,
): void {
  try {
    const nameArg = args.readString(name, 'name');
    const nArg = args.outerLength(cvals, 'cvals');
    internal.readBufferLength(cvalen, 'cvalen');
    const cvalsArg = args.readArray(cvals, 'cvals', internal.STRINGS, nArg);
    core.setPoolStrings(core.currentContext(), nameArg, cvalsArg);
  } catch (error) {
    throw args.raise(error, 'cspice_pcpool');
  }
}

/**
 * Removes a variable from the kernel pool.
 * @param name - string, or n of them
 */
export function cspice_dvpool(name: Input<string | readonly string[]>): void {
  if (args.isVectorized(name, 0)) return dvpoolVectorized(name);
  try {
    const nameArg = args.readString(name, 'name');
    core.deletePoolVariable(core.currentContext(), nameArg);
  } catch (error) {
    throw args.raise(error, 'cspice_dvpool');
  }
}

function dvpoolVectorized(name: Input<string | readonly string[]>): void {
  let at = -1;
  try {
    const nameList = args.readList(name, 'name', 'name');
    const length = nameList.length;
    internal.checkEach(nameList, 'name', internal.STRINGS, 0);
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameList[at], 'name');
      core.deletePoolVariable(core.currentContext(), nameArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_dvpool', at);
  }
}

/** Removes every variable from the kernel pool. */
export function cspice_clpool(): void {
  try {
    core.clearPool(core.currentContext());
  } catch (error) {
    throw args.raise(error, 'cspice_clpool');
  }
}

/**
 * Has an agent watch some variables of the kernel pool.
 * @param namlen - buffer length for names
 * @param names - nnames strings
 */
export function cspice_swpool(
  agent: Input<string>,
  namlen: Input<number>,
  names: Input<string | readonly string[]>,
): void {
  try {
    const agentArg = args.readString(agent, 'agent');
    const nnamesArg = args.outerLength(names, 'names');
    internal.readBufferLength(namlen, 'namlen');
    const namesArg = args.readArray(names, 'names', internal.STRINGS, nnamesArg);
    core.watchPool(core.currentContext(), agentArg, namesArg);
  } catch (error) {
    throw args.raise(error, 'cspice_swpool');
  }
}

/** Whether a variable that an agent watches has changed since it last asked. */
export function cspice_cvpool(agent: Input<string>, update: Ref<boolean>): void {
  try {
    const agentArg = args.readString(agent, 'agent');
    args.checkRef(update, 'update');
    const result = core.takePoolUpdate(core.currentContext(), agentArg);
    update.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_cvpool');
  }
}
