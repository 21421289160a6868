// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Vector } from '../types';

/**
 * Loads a kernel, or a meta-kernel and the kernels that it lists.
 * @param file - string, or n of them
 */
export function cspice_furnsh(file: string | readonly string[]): void {
  if (args.isVectorized(file, 0)) return furnshVectorized(file);
  try {
    const fileArg = args.readString(file, 'file');
    core.loadKernel(core.currentContext(), fileArg);
  } catch (error) {
    throw args.raise(error, 'cspice_furnsh');
  }
}

function furnshVectorized(file: string | readonly string[]): void {
  let at = -1;
  try {
    const fileRows = args.readList(file, 'file');
    const length = fileRows.length;
    internal.checkEach(fileRows, 'file', internal.STRINGS, 1);
    for (at = 0; at < length; at++) {
      const fileArg = args.readString(fileRows[at], 'file');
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
export function cspice_unload(file: string | readonly string[]): void {
  if (args.isVectorized(file, 0)) return unloadVectorized(file);
  try {
    const fileArg = args.readString(file, 'file');
    core.unloadKernel(core.currentContext(), fileArg);
  } catch (error) {
    throw args.raise(error, 'cspice_unload');
  }
}

function unloadVectorized(file: string | readonly string[]): void {
  let at = -1;
  try {
    const fileRows = args.readList(file, 'file');
    const length = fileRows.length;
    internal.checkEach(fileRows, 'file', internal.STRINGS, 1);
    for (at = 0; at < length; at++) {
      const fileArg = args.readString(fileRows[at], 'file');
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
export function cspice_ktotal(kind: string): [count: number] {
  try {
    const kindArg = args.readString(kind, 'kind');
    const result = core.loadedKernels(core.currentContext(), kindArg);
    return [result.length];
  } catch (error) {
    throw args.raise(error, 'cspice_ktotal');
  }
}

/**
 * The name, type, meta-kernel and handle of the nth loaded kernel of some types.
 * @param which - index counted from 1
 */
export function cspice_kdata(
  which: number,
  kind: string,
): [file: string, filtyp: string, srcfil: string, handle: number, found: boolean] {
  try {
    const whichArg = args.readInt(which, 'which') - 1;
    const kindArg = args.readString(kind, 'kind');
    const result = internal.nthKernelRecord(core.currentContext(), whichArg, kindArg);
    return [result.file, result.filtyp, result.srcfil, result.handle, result.found];
  } catch (error) {
    throw args.raise(error, 'cspice_kdata');
  }
}

/** The type, meta-kernel and handle of a loaded kernel. */
export function cspice_kinfo(
  file: string,
): [filtyp: string, srcfil: string, handle: number, found: boolean] {
  try {
    const fileArg = args.readString(file, 'file');
    const result = internal.kernelRecord(core.currentContext(), fileArg);
    return [result.filtyp, result.srcfil, result.handle, result.found];
  } catch (error) {
    throw args.raise(error, 'cspice_kinfo');
  }
}

/** The architecture and the type of a kernel file. */
export function cspice_getfat(file: string): [arch: string, kertyp: string] {
  try {
    const fileArg = args.readString(file, 'file');
    const result = core.kernelFormat(core.currentContext(), fileArg);
    return [result.architecture, result.type];
  } catch (error) {
    throw args.raise(error, 'cspice_getfat');
  }
}

/**
 * Numbers from a variable of the kernel pool.
 * @param start - index counted from 1
 * @returns values: doubles
 */
export function cspice_gdpool(
  name: string,
  start: number,
  room: number,
): [values: number[], found: boolean] {
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start') - 1;
    const roomArg = args.readInt(room, 'room');
    const result = internal.pageOfNumbers(core.currentContext(), nameArg, startArg, roomArg);
    return [internal.toVector(result.items), result.found];
  } catch (error) {
    throw args.raise(error, 'cspice_gdpool');
  }
}

/**
 * Numbers from a variable of the kernel pool, rounded to integers.
 * @param start - index counted from 1
 * @returns ivals: integers
 */
export function cspice_gipool(
  name: string,
  start: number,
  room: number,
): [ivals: number[], found: boolean] {
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start') - 1;
    const roomArg = args.readInt(room, 'room');
    const result = internal.pageOfIntegers(core.currentContext(), nameArg, startArg, roomArg);
    return [internal.toVector(result.items), result.found];
  } catch (error) {
    throw args.raise(error, 'cspice_gipool');
  }
}

/**
 * Strings from a variable of the kernel pool.
 * @param start - index counted from 1
 * @returns cvals: strings
 */
export function cspice_gcpool(
  name: string,
  start: number,
  room: number,
): [cvals: string[], found: boolean] {
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start') - 1;
    const roomArg = args.readInt(room, 'room');
    const result = internal.pageOfStrings(core.currentContext(), nameArg, startArg, roomArg);
    return [Array.from(result.items), result.found];
  } catch (error) {
    throw args.raise(error, 'cspice_gcpool');
  }
}

/**
 * The names of the variables that match a pattern with the wildcards * and %.
 * @param start - index counted from 1
 * @returns cvals: strings
 */
export function cspice_gnpool(
  name: string,
  start: number,
  room: number,
): [cvals: string[], found: boolean] {
  try {
    const nameArg = args.readString(name, 'name');
    const startArg = args.readInt(start, 'start') - 1;
    const roomArg = args.readInt(room, 'room');
    const result = internal.pageOfNames(core.currentContext(), nameArg, startArg, roomArg);
    return [Array.from(result.items), result.found];
  } catch (error) {
    throw args.raise(error, 'cspice_gnpool');
  }
}

/**
 * The nth string of a variable, where a marker continues a string in the next.
 * @param nth - index counted from 1
 */
export function cspice_stpool(
  item: string,
  nth: number,
  contin: string,
): [nthstr: string, found: boolean] {
  try {
    const itemArg = args.readString(item, 'item');
    const nthArg = args.readInt(nth, 'nth') - 1;
    const continArg = args.readString(contin, 'contin');
    const result = internal.nthContinuedString(core.currentContext(), itemArg, nthArg, continArg);
    return [result.text, result.found];
  } catch (error) {
    throw args.raise(error, 'cspice_stpool');
  }
}

/**
 * How many values a variable has, and their type: N, C, or X where it is absent.
 * @param name - string, or n of them
 */
export function cspice_dtpool(name: string): [found: boolean, n: number, type: string];
/** How many values a variable has, and their type: N, C, or X where it is absent. Vectorized over name. */
export function cspice_dtpool(
  name: readonly string[],
): [found: boolean[], n: number[], type: string[]];
export function cspice_dtpool(name: unknown): unknown[] {
  if (args.isVectorized(name, 0)) return dtpoolVectorized(name);
  try {
    const nameArg = args.readString(name, 'name');
    const result = core.poolVariableInfo(core.currentContext(), nameArg);
    return [result !== undefined, result?.count ?? 0, result?.type ?? 'X'];
  } catch (error) {
    throw args.raise(error, 'cspice_dtpool');
  }
}

function dtpoolVectorized(name: unknown): unknown[] {
  let at = -1;
  try {
    const nameRows = args.readList(name, 'name');
    const length = nameRows.length;
    internal.checkEach(nameRows, 'name', internal.STRINGS, 1);
    const foundRows: boolean[] = [];
    const nRows = new Float64Array(length);
    const typeRows: string[] = [];
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameRows[at], 'name');
      const result = core.poolVariableInfo(core.currentContext(), nameArg);
      foundRows.push(result !== undefined);
      nRows[at] = result?.count ?? 0;
      typeRows.push(result?.type ?? 'X');
    }
    return [foundRows, args.asRow(nRows, false), typeRows];
  } catch (error) {
    throw args.raise(error, 'cspice_dtpool', at);
  }
}

/**
 * How many values a variable has, and their type: N, C, or X where it is absent.
 * @param name - string, or n of them
 */
export function mice_dtpool(name: string): [value: { found: boolean; n: number; type: string }];
/** How many values a variable has, and their type: N, C, or X where it is absent. Vectorized over name. */
export function mice_dtpool(
  name: readonly string[],
): [value: { found: boolean; n: number; type: string }[]];
export function mice_dtpool(name: unknown): unknown[] {
  if (args.isVectorized(name, 0)) return dtpoolStructures(name);
  try {
    const nameArg = args.readString(name, 'name');
    const result = core.poolVariableInfo(core.currentContext(), nameArg);
    return [{ found: result !== undefined, n: result?.count ?? 0, type: result?.type ?? 'X' }];
  } catch (error) {
    throw args.raise(error, 'mice_dtpool');
  }
}

function dtpoolStructures(name: unknown): unknown[] {
  let at = -1;
  try {
    const nameRows = args.readList(name, 'name');
    const length = nameRows.length;
    internal.checkEach(nameRows, 'name', internal.STRINGS, 1);
    const structures = [];
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameRows[at], 'name');
      const result = core.poolVariableInfo(core.currentContext(), nameArg);
      structures.push({
        found: result !== undefined,
        n: result?.count ?? 0,
        type: result?.type ?? 'X',
      });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_dtpool', at);
  }
}

/** Whether the kernel pool has a variable of this name that holds numbers. */
export function cspice_expool(name: string): [found: boolean] {
  try {
    const nameArg = args.readString(name, 'name');
    const result = core.poolVariableInfo(core.currentContext(), nameArg);
    return [result?.type === 'N'];
  } catch (error) {
    throw args.raise(error, 'cspice_expool');
  }
}

/** Signals an error unless a variable has the expected size and type. */
export function cspice_badkpv(
  caller: string,
  name: string,
  comp: string,
  size: number,
  divby: number,
  type: string,
): void {
  try {
    const callerArg = args.readString(caller, 'caller');
    const nameArg = args.readString(name, 'name');
    const compArg = args.readString(comp, 'comp');
    const sizeArg = args.readInt(size, 'size');
    const divbyArg = args.readInt(divby, 'divby');
    const typeArg = args.readCharacter(type, 'type');
    internal.checkPoolVariable(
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
export function cspice_szpool(name: string): [n: number, found: boolean] {
  try {
    const nameArg = args.readString(name, 'name');
    const result = internal.poolCapacity(nameArg);
    return [result, result > 0];
  } catch (error) {
    throw args.raise(error, 'cspice_szpool');
  }
}

/** Reads a text kernel into the kernel pool, without listing it as loaded. */
export function cspice_ldpool(fname: string): void {
  try {
    const fnameArg = args.readString(fname, 'fname');
    core.loadPoolFile(core.currentContext(), fnameArg);
  } catch (error) {
    throw args.raise(error, 'cspice_ldpool');
  }
}

/**
 * Reads lines of assignments into the kernel pool.
 * @param cvals - n strings
 */
export function cspice_lmpool(cvals: string | readonly string[]): void {
  try {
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
export function cspice_pdpool(name: string, values: number | Vector): void {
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
export function cspice_pipool(name: string, ivals: number | Vector): void {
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
 * @param cvals - n strings
 */
export function cspice_pcpool(name: string, cvals: string | readonly string[]): void {
  try {
    const nameArg = args.readString(name, 'name');
    const nArg = args.outerLength(cvals, 'cvals');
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
export function cspice_dvpool(name: string | readonly string[]): void {
  if (args.isVectorized(name, 0)) return dvpoolVectorized(name);
  try {
    const nameArg = args.readString(name, 'name');
    core.deletePoolVariable(core.currentContext(), nameArg);
  } catch (error) {
    throw args.raise(error, 'cspice_dvpool');
  }
}

function dvpoolVectorized(name: string | readonly string[]): void {
  let at = -1;
  try {
    const nameRows = args.readList(name, 'name');
    const length = nameRows.length;
    internal.checkEach(nameRows, 'name', internal.STRINGS, 1);
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameRows[at], 'name');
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
