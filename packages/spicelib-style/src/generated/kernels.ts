// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, OutputArray } from '../types';

/** Loads a kernel, or a meta-kernel and the kernels that it lists. */
export function FURNSH(FILE: Input<string>): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(FILE, 'FILE');
    core.loadKernel(core.currentContext(), fileArg);
  } catch (error) {
    internal.signal(error, 'FURNSH');
  }
}

/** Undoes the latest load of a kernel or a meta-kernel. */
export function UNLOAD(FILE: Input<string>): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(FILE, 'FILE');
    core.unloadKernel(core.currentContext(), fileArg);
  } catch (error) {
    internal.signal(error, 'UNLOAD');
  }
}

/** Unloads every kernel and empties the kernel pool. */
export function KCLEAR(): void {
  if (internal.mustReturn()) return;
  try {
    core.clearKernels(core.currentContext());
  } catch (error) {
    internal.signal(error, 'KCLEAR');
  }
}

/** How many kernels of some types are loaded. */
export function KTOTAL(KIND: Input<string>, COUNT: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const kindArg = args.readString(KIND, 'KIND');
    args.checkRef(COUNT, 'COUNT');
    const result = core.loadedKernels(core.currentContext(), kindArg);
    COUNT.value = result.length;
  } catch (error) {
    internal.signal(error, 'KTOTAL');
  }
}

/**
 * The name, type, meta-kernel and handle of the nth loaded kernel of some types.
 * @param WHICH - index counted from 1
 */
export function KDATA(
  WHICH: Input<number>,
  KIND: Input<string>,
  FILE: Ref<string>,
  FILTYP: Ref<string>,
  SRCFIL: Ref<string>,
  HANDLE: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const whichArg = args.readInt(WHICH, 'WHICH') - 1;
    const kindArg = args.readString(KIND, 'KIND');
    args.checkRef(FILE, 'FILE');
    args.checkRef(FILTYP, 'FILTYP');
    args.checkRef(SRCFIL, 'SRCFIL');
    args.checkRef(HANDLE, 'HANDLE');
    args.checkRef(FOUND, 'FOUND');
    const result = internal.nthKernelRecord(core.currentContext(), whichArg, kindArg);
    args.writeString(FILE, result.file);
    args.writeString(FILTYP, result.filtyp);
    args.writeString(SRCFIL, result.srcfil);
    HANDLE.value = result.handle;
    FOUND.value = result.found;
  } catch (error) {
    internal.signal(error, 'KDATA');
  }
}

/** The type, meta-kernel and handle of a loaded kernel. */
export function KINFO(
  FILE: Input<string>,
  FILTYP: Ref<string>,
  SRCFIL: Ref<string>,
  HANDLE: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(FILE, 'FILE');
    args.checkRef(FILTYP, 'FILTYP');
    args.checkRef(SRCFIL, 'SRCFIL');
    args.checkRef(HANDLE, 'HANDLE');
    args.checkRef(FOUND, 'FOUND');
    const result = internal.kernelRecord(core.currentContext(), fileArg);
    args.writeString(FILTYP, result.filtyp);
    args.writeString(SRCFIL, result.srcfil);
    HANDLE.value = result.handle;
    FOUND.value = result.found;
  } catch (error) {
    internal.signal(error, 'KINFO');
  }
}

/** The architecture and the type of a kernel file. */
export function GETFAT(FILE: Input<string>, ARCH: Ref<string>, KERTYP: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(FILE, 'FILE');
    args.checkRef(ARCH, 'ARCH');
    args.checkRef(KERTYP, 'KERTYP');
    const result = core.kernelFormat(core.currentContext(), fileArg);
    args.writeString(ARCH, result.architecture);
    args.writeString(KERTYP, result.type);
  } catch (error) {
    internal.signal(error, 'GETFAT');
  }
}

/** Whether a file exists, or is mounted. */
export function EXISTS(FNAME: Input<string>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const fnameArg = args.readString(FNAME, 'FNAME');
    return internal.fileExists(core.currentContext(), fnameArg);
  } catch (error) {
    internal.signal(error, 'EXISTS');
    return false;
  }
}

/**
 * Numbers from a variable of the kernel pool.
 * @param START - index counted from 1
 * @param VALUES - output: doubles
 */
export function GDPOOL(
  NAME: Input<string>,
  START: Input<number>,
  ROOM: Input<number>,
  N: Ref<number>,
  VALUES: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    const startArg = args.readInt(START, 'START') - 1;
    const roomArg = args.readInt(ROOM, 'ROOM');
    args.checkRef(N, 'N');
    args.checkArray(VALUES, 'VALUES', 0);
    args.checkRef(FOUND, 'FOUND');
    const result = internal.pageOfNumbers(core.currentContext(), nameArg, startArg, roomArg);
    N.value = result.items.length;
    args.writeArray(VALUES, 'VALUES', result.items);
    FOUND.value = result.found;
  } catch (error) {
    internal.signal(error, 'GDPOOL');
  }
}

/**
 * Numbers from a variable of the kernel pool, rounded to integers.
 * @param START - index counted from 1
 * @param IVALS - output: integers
 */
export function GIPOOL(
  NAME: Input<string>,
  START: Input<number>,
  ROOM: Input<number>,
  N: Ref<number>,
  IVALS: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    const startArg = args.readInt(START, 'START') - 1;
    const roomArg = args.readInt(ROOM, 'ROOM');
    args.checkRef(N, 'N');
    args.checkArray(IVALS, 'IVALS', 0);
    args.checkRef(FOUND, 'FOUND');
    const result = internal.pageOfIntegers(core.currentContext(), nameArg, startArg, roomArg);
    N.value = result.items.length;
    args.writeArray(IVALS, 'IVALS', result.items);
    FOUND.value = result.found;
  } catch (error) {
    internal.signal(error, 'GIPOOL');
  }
}

/**
 * Strings from a variable of the kernel pool.
 * @param START - index counted from 1
 * @param CVALS - output: strings
 */
export function GCPOOL(
  NAME: Input<string>,
  START: Input<number>,
  ROOM: Input<number>,
  N: Ref<number>,
  CVALS: OutputArray<string>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    const startArg = args.readInt(START, 'START') - 1;
    const roomArg = args.readInt(ROOM, 'ROOM');
    args.checkRef(N, 'N');
    args.checkArray(CVALS, 'CVALS', 0);
    args.checkRef(FOUND, 'FOUND');
    const result = internal.pageOfStrings(core.currentContext(), nameArg, startArg, roomArg);
    N.value = result.items.length;
    args.writeStrings(CVALS, 'CVALS', result.items);
    FOUND.value = result.found;
  } catch (error) {
    internal.signal(error, 'GCPOOL');
  }
}

/**
 * The names of the variables that match a pattern with the wildcards * and %.
 * @param START - index counted from 1
 * @param CVALS - output: strings
 */
export function GNPOOL(
  NAME: Input<string>,
  START: Input<number>,
  ROOM: Input<number>,
  N: Ref<number>,
  CVALS: OutputArray<string>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    const startArg = args.readInt(START, 'START') - 1;
    const roomArg = args.readInt(ROOM, 'ROOM');
    args.checkRef(N, 'N');
    args.checkArray(CVALS, 'CVALS', 0);
    args.checkRef(FOUND, 'FOUND');
    const result = internal.pageOfNames(core.currentContext(), nameArg, startArg, roomArg);
    N.value = result.items.length;
    args.writeStrings(CVALS, 'CVALS', result.items);
    FOUND.value = result.found;
  } catch (error) {
    internal.signal(error, 'GNPOOL');
  }
}

/**
 * All the numbers of a variable of the kernel pool. NAIF now recommends GDPOOL.
 * @param VALUES - output: doubles
 */
export function RTPOOL(
  NAME: Input<string>,
  N: Ref<number>,
  VALUES: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    args.checkRef(N, 'N');
    args.checkArray(VALUES, 'VALUES', 0);
    args.checkRef(FOUND, 'FOUND');
    const result = internal.pageOfNumbers(core.currentContext(), nameArg, 0, Infinity);
    N.value = result.items.length;
    args.writeArray(VALUES, 'VALUES', result.items);
    FOUND.value = result.found;
  } catch (error) {
    internal.signal(error, 'RTPOOL');
  }
}

/**
 * The nth string of a variable, where a marker continues a string in the next.
 * @param NTH - index counted from 1
 */
export function STPOOL(
  ITEM: Input<string>,
  NTH: Input<number>,
  CONTIN: Input<string>,
  NTHSTR: Ref<string>,
  SIZE: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const itemArg = args.readString(ITEM, 'ITEM');
    const nthArg = args.readInt(NTH, 'NTH') - 1;
    const continArg = args.readString(CONTIN, 'CONTIN');
    args.checkRef(NTHSTR, 'NTHSTR');
    args.checkRef(SIZE, 'SIZE');
    args.checkRef(FOUND, 'FOUND');
    const result = internal.nthContinuedString(core.currentContext(), itemArg, nthArg, continArg);
    args.writeString(NTHSTR, result.text);
    SIZE.value = result.size;
    FOUND.value = result.found;
  } catch (error) {
    internal.signal(error, 'STPOOL');
  }
}

/** How many values a variable has, and their type: N, C, or X where it is absent. */
export function DTPOOL(
  NAME: Input<string>,
  FOUND: Ref<boolean>,
  N: Ref<number>,
  TYPE: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    args.checkRef(FOUND, 'FOUND');
    args.checkRef(N, 'N');
    args.checkRef(TYPE, 'TYPE');
    const result = core.poolVariableInfo(core.currentContext(), nameArg);
    FOUND.value = result !== undefined;
    N.value = result?.count ?? 0;
    args.writeString(TYPE, result?.type ?? 'X');
  } catch (error) {
    internal.signal(error, 'DTPOOL');
  }
}

/** Whether the kernel pool has a variable of this name that holds numbers. */
export function EXPOOL(NAME: Input<string>, FOUND: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    args.checkRef(FOUND, 'FOUND');
    const result = core.poolVariableInfo(core.currentContext(), nameArg);
    FOUND.value = result?.type === 'N';
  } catch (error) {
    internal.signal(error, 'EXPOOL');
  }
}

/** Signals an error unless a variable has the expected size and type. */
export function BADKPV(
  CALLER: Input<string>,
  NAME: Input<string>,
  COMP: Input<string>,
  SIZE: Input<number>,
  DIVBY: Input<number>,
  TYPE: Input<string>,
): boolean {
  if (internal.mustReturn()) return true;
  try {
    const callerArg = args.readString(CALLER, 'CALLER');
    const nameArg = args.readString(NAME, 'NAME');
    const compArg = args.readString(COMP, 'COMP');
    const sizeArg = args.readInt(SIZE, 'SIZE');
    const divbyArg = args.readInt(DIVBY, 'DIVBY');
    const typeArg = args.readCharacter(TYPE, 'TYPE');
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
    internal.signal(error, 'BADKPV');
    return true;
  }
}

/** One of the capacities of NAIF's kernel pool. */
export function SZPOOL(NAME: Input<string>, N: Ref<number>, FOUND: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    args.checkRef(N, 'N');
    args.checkRef(FOUND, 'FOUND');
    const result = internal.poolCapacity(nameArg);
    N.value = result;
    FOUND.value = result > 0;
  } catch (error) {
    internal.signal(error, 'SZPOOL');
  }
}

/** Reads a text kernel into the kernel pool, without listing it as loaded. */
export function LDPOOL(FNAME: Input<string>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(FNAME, 'FNAME');
    core.loadPoolFile(core.currentContext(), fnameArg);
  } catch (error) {
    internal.signal(error, 'LDPOOL');
  }
}

/**
 * Reads lines of assignments into the kernel pool.
 * @param CVALS - n strings
 */
export function LMPOOL(CVALS: InputArray<string>, N: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(N, 'N');
    const cvalsArg = args.readArray(CVALS, 'CVALS', internal.STRINGS, nArg);
    core.loadPoolLines(core.currentContext(), cvalsArg);
  } catch (error) {
    internal.signal(error, 'LMPOOL');
  }
}

/**
 * Sets a variable of the kernel pool to a list of numbers.
 * @param VALUES - n doubles
 */
export function PDPOOL(NAME: Input<string>, N: Input<number>, VALUES: InputArray): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    const nArg = args.readInt(N, 'N');
    const valuesArg = args.readArray(VALUES, 'VALUES', internal.NUMBERS, nArg);
    core.setPoolNumbers(core.currentContext(), nameArg, valuesArg);
  } catch (error) {
    internal.signal(error, 'PDPOOL');
  }
}

/**
 * Sets a variable of the kernel pool to a list of integers.
 * @param IVALS - n integers
 */
export function PIPOOL(NAME: Input<string>, N: Input<number>, IVALS: InputArray): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    const nArg = args.readInt(N, 'N');
    const ivalsArg = args.readArray(IVALS, 'IVALS', internal.INTEGERS, nArg);
    core.setPoolNumbers(core.currentContext(), nameArg, ivalsArg);
  } catch (error) {
    internal.signal(error, 'PIPOOL');
  }
}

/**
 * Sets a variable of the kernel pool to a list of strings.
 * @param CVALS - n strings
 */
export function PCPOOL(NAME: Input<string>, N: Input<number>, CVALS: InputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    const nArg = args.readInt(N, 'N');
    const cvalsArg = args.readArray(CVALS, 'CVALS', internal.STRINGS, nArg);
    core.setPoolStrings(core.currentContext(), nameArg, cvalsArg);
  } catch (error) {
    internal.signal(error, 'PCPOOL');
  }
}

/** Removes a variable from the kernel pool. */
export function DVPOOL(NAME: Input<string>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    core.deletePoolVariable(core.currentContext(), nameArg);
  } catch (error) {
    internal.signal(error, 'DVPOOL');
  }
}

/** Removes every variable from the kernel pool. */
export function CLPOOL(): void {
  if (internal.mustReturn()) return;
  try {
    core.clearPool(core.currentContext());
  } catch (error) {
    internal.signal(error, 'CLPOOL');
  }
}

/**
 * Has an agent watch some variables of the kernel pool.
 * @param NAMES - nnames strings
 */
export function SWPOOL(
  AGENT: Input<string>,
  NNAMES: Input<number>,
  NAMES: InputArray<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const agentArg = args.readString(AGENT, 'AGENT');
    const nnamesArg = args.readInt(NNAMES, 'NNAMES');
    const namesArg = args.readArray(NAMES, 'NAMES', internal.STRINGS, nnamesArg);
    core.watchPool(core.currentContext(), agentArg, namesArg);
  } catch (error) {
    internal.signal(error, 'SWPOOL');
  }
}

/** Whether a variable that an agent watches has changed since it last asked. */
export function CVPOOL(AGENT: Input<string>, UPDATE: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const agentArg = args.readString(AGENT, 'AGENT');
    args.checkRef(UPDATE, 'UPDATE');
    const result = core.takePoolUpdate(core.currentContext(), agentArg);
    UPDATE.value = result;
  } catch (error) {
    internal.signal(error, 'CVPOOL');
  }
}
