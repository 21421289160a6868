// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Vector } from '../types';

/** Opens a DAF for reading. */
export function cspice_dafopr(fname: Input<string>, handle: Ref<number>): void {
  try {
    const fnameArg = args.readString(fname, 'fname');
    args.checkRef(handle, 'handle');
    const result = internal.openDafToRead(core.currentContext(), fnameArg);
    handle.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_dafopr');
  }
}

/** Opens a DAF for writing. The file changes only when it is closed. */
export function cspice_dafopw(fname: Input<string>, handle: Ref<number>): void {
  try {
    const fnameArg = args.readString(fname, 'fname');
    args.checkRef(handle, 'handle');
    const result = internal.openDafToWrite(core.currentContext(), fnameArg);
    handle.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_dafopw');
  }
}

/** Closes a DAF, and saves it if it is open for writing. */
export function cspice_dafcls(handle: Input<number>): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.closeDaf(core.currentContext(), handleArg);
  } catch (error) {
    throw args.raise(error, 'cspice_dafcls');
  }
}

/** Gives how many doubles and integers a DAF's summaries have. */
export function cspice_dafhsf(handle: Input<number>, nd: Ref<number>, ni: Ref<number>): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    args.checkRef(nd, 'nd');
    args.checkRef(ni, 'ni');
    const result = internal.dafOf(core.currentContext(), handleArg);
    nd.value = result.header.doubleCount;
    ni.value = result.header.integerCount;
  } catch (error) {
    throw args.raise(error, 'cspice_dafhsf');
  }
}

/**
 * Reads the words of a DAF from one address to another.
 * @param data - output: doubles
 */
export function cspice_dafgda(
  handle: Input<number>,
  baddr: Input<number>,
  eaddr: Input<number>,
  data: Ref<number[]>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const baddrArg = args.readInt(baddr, 'baddr');
    const eaddrArg = args.readInt(eaddr, 'eaddr');
    args.checkRef(data, 'data');
    const result = internal.readDafWords(
      internal.dafOf(core.currentContext(), handleArg),
      baddrArg,
      eaddrArg,
    );
    data.value = internal.toVector(result);
  } catch (error) {
    throw args.raise(error, 'cspice_dafgda');
  }
}

/** Begins a forward search of a DAF's arrays. */
export function cspice_dafbfs(handle: Input<number>): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.beginArraySearch(core.currentContext(), handleArg, true);
  } catch (error) {
    throw args.raise(error, 'cspice_dafbfs');
  }
}

/** Begins a backward search of a DAF's arrays. */
export function cspice_dafbbs(handle: Input<number>): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.beginArraySearch(core.currentContext(), handleArg, false);
  } catch (error) {
    throw args.raise(error, 'cspice_dafbbs');
  }
}

/** Goes back to the search of a DAF that was begun earlier. */
export function cspice_dafcs(handle: Input<number>): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.continueArraySearch(core.currentContext(), handleArg);
  } catch (error) {
    throw args.raise(error, 'cspice_dafcs');
  }
}

/** Moves the search to the next array. */
export function cspice_daffna(found: Ref<boolean>): void {
  try {
    args.checkRef(found, 'found');
    const result = internal.stepArraySearch(core.currentContext(), 1);
    found.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_daffna');
  }
}

/** Moves the search to the previous array. */
export function cspice_daffpa(found: Ref<boolean>): void {
  try {
    args.checkRef(found, 'found');
    const result = internal.stepArraySearch(core.currentContext(), -1);
    found.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_daffpa');
  }
}

/** Gives the name of the current array. */
export function cspice_dafgn(name: Ref<string>): void {
  try {
    args.checkRef(name, 'name');
    const result = internal.currentArray(core.currentContext());
    name.value = result.name;
  } catch (error) {
    throw args.raise(error, 'cspice_dafgn');
  }
}

/**
 * Gives the summary of the current array.
 * @param dc - output: doubles
 * @param ic - output: integers
 */
export function cspice_dafgs(
  nd: Input<number>,
  ni: Input<number>,
  dc: Ref<number[]>,
  ic: Ref<number[]>,
): void {
  try {
    const ndArg = args.readInt(nd, 'nd');
    const niArg = args.readInt(ni, 'ni');
    args.checkRef(dc, 'dc');
    args.checkRef(ic, 'ic');
    const result = internal.unpackSummary(
      internal.currentSummary(core.currentContext()),
      ndArg,
      niArg,
    );
    dc.value = internal.toVector(result.doubles);
    ic.value = internal.toVector(result.integers);
  } catch (error) {
    throw args.raise(error, 'cspice_dafgs');
  }
}

/**
 * Replaces the summary of the current array, but for its addresses.
 * @param dc - doubles
 * @param ic - integers
 */
export function cspice_dafrs(dc: Input<number | Vector>, ic: Input<number | Vector>): void {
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
 * @param sum - output: doubles
 */
export function cspice_dafps(
  dc: Input<number | Vector>,
  ic: Input<number | Vector>,
  sum: Ref<number[]>,
): void {
  try {
    const ndArg = args.outerLength(dc, 'dc');
    const niArg = args.outerLength(ic, 'ic');
    const dcArg = args.readArray(dc, 'dc', internal.NUMBERS, ndArg);
    const icArg = args.readArray(ic, 'ic', internal.INTEGERS, niArg);
    args.checkRef(sum, 'sum');
    const result = internal.packSummary(dcArg, icArg);
    sum.value = internal.toVector(result);
  } catch (error) {
    throw args.raise(error, 'cspice_dafps');
  }
}

/**
 * Unpacks a summary into its doubles and integers.
 * @param sum - doubles
 * @param dc - output: doubles
 * @param ic - output: integers
 */
export function cspice_dafus(
  sum: Input<number | Vector>,
  nd: Input<number>,
  ni: Input<number>,
  dc: Ref<number[]>,
  ic: Ref<number[]>,
): void {
  try {
    const ndArg = args.readInt(nd, 'nd');
    const niArg = args.readInt(ni, 'ni');
    const sumArg = args.readArray(sum, 'sum', internal.NUMBERS);
    args.checkRef(dc, 'dc');
    args.checkRef(ic, 'ic');
    const result = internal.unpackSummary(sumArg, ndArg, niArg);
    dc.value = internal.toVector(result.doubles);
    ic.value = internal.toVector(result.integers);
  } catch (error) {
    throw args.raise(error, 'cspice_dafus');
  }
}

/**
 * Adds lines to the comments of a DAF.
 * @param buflen - buffer length for buffer
 * @param buffer - n strings
 */
export function cspice_dafac(
  handle: Input<number>,
  buflen: Input<number>,
  buffer: Input<string | readonly string[]>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const nArg = args.outerLength(buffer, 'buffer');
    internal.readBufferLength(buflen, 'buflen');
    const bufferArg = args.readArray(buffer, 'buffer', internal.STRINGS, nArg);
    internal.appendComments(core.currentContext(), handleArg, bufferArg);
  } catch (error) {
    throw args.raise(error, 'cspice_dafac');
  }
}

/** Deletes the comments of a DAF. */
export function cspice_dafdc(handle: Input<number>): void {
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
 * @param buffer - output: strings
 */
export function cspice_dafec(
  handle: Input<number>,
  bufsiz: Input<number>,
  buffln: Input<number>,
  n: Ref<number>,
  buffer: Ref<string[]>,
  done: Ref<boolean>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bufsizArg = args.readInt(bufsiz, 'bufsiz');
    const bufflnArg = internal.readBufferLength(buffln, 'buffln');
    args.checkRef(n, 'n');
    args.checkRef(buffer, 'buffer');
    args.checkRef(done, 'done');
    const result = internal.nextComments(core.currentContext(), handleArg, bufsizArg, bufflnArg);
    n.value = result.lines.length;
    buffer.value = Array.from(result.lines, (text) => text.slice(0, bufflnArg - 1));
    done.value = result.done;
  } catch (error) {
    throw args.raise(error, 'cspice_dafec');
  }
}
