// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Vector } from '../types';

/** Opens a DAF for reading. */
export function cspice_dafopr(fname: string): [handle: number] {
  try {
    const fnameArg = args.readString(fname, 'fname');
    const result = internal.openDafToRead(core.currentContext(), fnameArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_dafopr');
  }
}

/** Opens a DAF for writing. The file changes only when it is closed. */
export function cspice_dafopw(fname: string): [handle: number] {
  try {
    const fnameArg = args.readString(fname, 'fname');
    const result = internal.openDafToWrite(core.currentContext(), fnameArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_dafopw');
  }
}

/** Closes a DAF, and saves it if it is open for writing. */
export function cspice_dafcls(handle: number): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.closeDaf(core.currentContext(), handleArg);
  } catch (error) {
    throw args.raise(error, 'cspice_dafcls');
  }
}

/** Gives how many doubles and integers a DAF's summaries have. */
export function cspice_dafhsf(handle: number): [nd: number, ni: number] {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const result = internal.dafOf(core.currentContext(), handleArg);
    return [result.header.doubleCount, result.header.integerCount];
  } catch (error) {
    throw args.raise(error, 'cspice_dafhsf');
  }
}

/**
 * Reads the words of a DAF from one address to another.
 * @returns data: doubles
 */
export function cspice_dafgda(handle: number, baddr: number, eaddr: number): [data: number[]] {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const baddrArg = args.readInt(baddr, 'baddr');
    const eaddrArg = args.readInt(eaddr, 'eaddr');
    const result = internal.readDafWords(
      internal.dafOf(core.currentContext(), handleArg),
      baddrArg,
      eaddrArg,
    );
    return [internal.toVector(result)];
  } catch (error) {
    throw args.raise(error, 'cspice_dafgda');
  }
}

/** Begins a forward search of a DAF's arrays. */
export function cspice_dafbfs(handle: number): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.beginArraySearch(core.currentContext(), handleArg, true);
  } catch (error) {
    throw args.raise(error, 'cspice_dafbfs');
  }
}

/** Begins a backward search of a DAF's arrays. */
export function cspice_dafbbs(handle: number): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.beginArraySearch(core.currentContext(), handleArg, false);
  } catch (error) {
    throw args.raise(error, 'cspice_dafbbs');
  }
}

/** Goes back to the search of a DAF that was begun earlier. */
export function cspice_dafcs(handle: number): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.continueArraySearch(core.currentContext(), handleArg);
  } catch (error) {
    throw args.raise(error, 'cspice_dafcs');
  }
}

/** Moves the search to the next array. */
export function cspice_daffna(): [found: boolean] {
  try {
    const result = internal.stepArraySearch(core.currentContext(), 1);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_daffna');
  }
}

/** Moves the search to the previous array. */
export function cspice_daffpa(): [found: boolean] {
  try {
    const result = internal.stepArraySearch(core.currentContext(), -1);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_daffpa');
  }
}

/** Gives the name of the current array. */
export function cspice_dafgn(): [name: string] {
  try {
    const result = internal.currentArray(core.currentContext());
    return [result.name];
  } catch (error) {
    throw args.raise(error, 'cspice_dafgn');
  }
}

/**
 * Gives the summary of the current array.
 * @returns dc: doubles; ic: integers
 */
export function cspice_dafgs(nd: number, ni: number): [dc: number[], ic: number[]] {
  try {
    const ndArg = args.readInt(nd, 'nd');
    const niArg = args.readInt(ni, 'ni');
    const result = internal.unpackSummary(
      internal.currentSummary(core.currentContext()),
      ndArg,
      niArg,
    );
    return [internal.toVector(result.doubles), internal.toVector(result.integers)];
  } catch (error) {
    throw args.raise(error, 'cspice_dafgs');
  }
}

/**
 * Replaces the summary of the current array, but for its addresses.
 * @param dc - doubles
 * @param ic - integers
 */
export function cspice_dafrs(dc: number | Vector, ic: number | Vector): void {
  try {
    const dcArg = args.readArray(dc, 'dc', internal.NUMBERS);
    const icArg = args.readArray(ic, 'ic', internal.INTEGERS);
    internal.replaceSummary(core.currentContext(), internal.packSummary(dcArg, icArg));
  } catch (error) {
    throw args.raise(error, 'cspice_dafrs');
  }
}

/**
 * Packs doubles and integers into a summary.
 * @param dc - nd doubles
 * @param ic - ni integers
 * @returns sum: doubles
 */
export function cspice_dafps(dc: number | Vector, ic: number | Vector): [sum: number[]] {
  try {
    const ndArg = args.outerLength(dc, 'dc');
    const niArg = args.outerLength(ic, 'ic');
    const dcArg = args.readArray(dc, 'dc', internal.NUMBERS, ndArg);
    const icArg = args.readArray(ic, 'ic', internal.INTEGERS, niArg);
    const result = internal.packSummary(dcArg, icArg);
    return [internal.toVector(result)];
  } catch (error) {
    throw args.raise(error, 'cspice_dafps');
  }
}

/**
 * Unpacks a summary into its doubles and integers.
 * @param sum - doubles
 * @returns dc: doubles; ic: integers
 */
export function cspice_dafus(
  sum: number | Vector,
  nd: number,
  ni: number,
): [dc: number[], ic: number[]] {
  try {
    const ndArg = args.readInt(nd, 'nd');
    const niArg = args.readInt(ni, 'ni');
    const sumArg = args.readArray(sum, 'sum', internal.NUMBERS);
    const result = internal.unpackSummary(sumArg, ndArg, niArg);
    return [internal.toVector(result.doubles), internal.toVector(result.integers)];
  } catch (error) {
    throw args.raise(error, 'cspice_dafus');
  }
}

/**
 * Adds lines to the comments of a DAF.
 * @param buffer - n strings
 */
export function cspice_dafac(handle: number, buffer: string | readonly string[]): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const nArg = args.outerLength(buffer, 'buffer');
    const bufferArg = args.readArray(buffer, 'buffer', internal.STRINGS, nArg);
    internal.appendComments(core.currentContext(), handleArg, bufferArg);
  } catch (error) {
    throw args.raise(error, 'cspice_dafac');
  }
}

/** Deletes the comments of a DAF. */
export function cspice_dafdc(handle: number): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.deleteComments(core.currentContext(), handleArg);
  } catch (error) {
    throw args.raise(error, 'cspice_dafdc');
  }
}

/**
 * Reads the next lines of the comments of a DAF.
 * @param buffln - buffer length for buffer
 * @returns buffer: strings
 */
export function cspice_dafec(
  handle: number,
  bufsiz: number,
  buffln: number,
): [buffer: string[], done: boolean] {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bufsizArg = args.readInt(bufsiz, 'bufsiz');
    const bufflnArg = internal.readBufferLength(buffln, 'buffln');
    const result = internal.nextComments(core.currentContext(), handleArg, bufsizArg, bufflnArg);
    return [Array.from(result.lines, (text) => text.slice(0, bufflnArg - 1)), result.done];
  } catch (error) {
    throw args.raise(error, 'cspice_dafec');
  }
}
