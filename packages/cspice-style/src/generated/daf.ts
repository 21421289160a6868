// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { InputArray, OutputArray } from '../types';

/** Opens a DAF for reading. */
export function dafopr_c(fname: string, handle: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(fname, 'fname');
    args.checkRef(handle, 'handle');
    const result = internal.openDafToRead(core.currentContext(), fnameArg);
    handle.value = result;
  } catch (error) {
    internal.signal(error, 'dafopr_c');
  }
}

/** Opens a DAF for writing. The file changes only when it is closed. */
export function dafopw_c(fname: string, handle: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(fname, 'fname');
    args.checkRef(handle, 'handle');
    const result = internal.openDafToWrite(core.currentContext(), fnameArg);
    handle.value = result;
  } catch (error) {
    internal.signal(error, 'dafopw_c');
  }
}

/** Closes a DAF, and saves it if it is open for writing. */
export function dafcls_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.closeDaf(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'dafcls_c');
  }
}

/** Gives how many doubles and integers a DAF's summaries have. */
export function dafhsf_c(handle: number, nd: Ref<number>, ni: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    args.checkRef(nd, 'nd');
    args.checkRef(ni, 'ni');
    const result = internal.dafOf(core.currentContext(), handleArg);
    nd.value = result.header.doubleCount;
    ni.value = result.header.integerCount;
  } catch (error) {
    internal.signal(error, 'dafhsf_c');
  }
}

/**
 * Reads the file record of a DAF.
 * @param ifnlen - buffer length for ifname
 */
export function dafrfr_c(
  handle: number,
  ifnlen: number,
  nd: Ref<number>,
  ni: Ref<number>,
  ifname: Ref<string>,
  fward: Ref<number>,
  bward: Ref<number>,
  free: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const ifnlenArg = internal.readBufferLength(ifnlen, 'ifnlen');
    args.checkRef(nd, 'nd');
    args.checkRef(ni, 'ni');
    args.checkRef(ifname, 'ifname');
    args.checkRef(fward, 'fward');
    args.checkRef(bward, 'bward');
    args.checkRef(free, 'free');
    const result = internal.dafOf(core.currentContext(), handleArg);
    nd.value = result.header.doubleCount;
    ni.value = result.header.integerCount;
    args.writeString(ifname, result.header.internalName, ifnlenArg);
    fward.value = result.header.firstSummaryRecord;
    bward.value = result.header.lastSummaryRecord;
    free.value = result.header.firstFreeAddress;
  } catch (error) {
    internal.signal(error, 'dafrfr_c');
  }
}

/**
 * Reads the words of a DAF from one address to another.
 * @param data - output: doubles
 */
export function dafgda_c(handle: number, baddr: number, eaddr: number, data: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const baddrArg = args.readInt(baddr, 'baddr');
    const eaddrArg = args.readInt(eaddr, 'eaddr');
    args.checkArray(data, 'data', 0);
    const result = internal.readDafWords(
      internal.dafOf(core.currentContext(), handleArg),
      baddrArg,
      eaddrArg,
    );
    args.writeArray(data, 'data', result);
  } catch (error) {
    internal.signal(error, 'dafgda_c');
  }
}

/**
 * Reads the words of a DAF from one address to another. NAIF prefers `dafgda`.
 * @param data - output: doubles
 */
export function dafrda_c(handle: number, begin: number, end: number, data: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const beginArg = args.readInt(begin, 'begin');
    const endArg = args.readInt(end, 'end');
    args.checkArray(data, 'data', 0);
    const result = internal.readDafWords(
      internal.dafOf(core.currentContext(), handleArg),
      beginArg,
      endArg,
    );
    args.writeArray(data, 'data', result);
  } catch (error) {
    internal.signal(error, 'dafrda_c');
  }
}

/**
 * Reads part of a summary record of a DAF.
 * @param data - output: doubles
 */
export function dafgsr_c(
  handle: number,
  recno: number,
  begin: number,
  end: number,
  data: OutputArray,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const recnoArg = args.readInt(recno, 'recno');
    const beginArg = args.readInt(begin, 'begin');
    const endArg = args.readInt(end, 'end');
    args.checkArray(data, 'data', 0);
    args.checkRef(found, 'found');
    const result = internal.readSummaryRecord(
      internal.dafOf(core.currentContext(), handleArg),
      recnoArg,
      beginArg,
      endArg,
    );
    if (result !== undefined) {
      args.writeArray(data, 'data', result);
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'dafgsr_c');
  }
}

/** Begins a forward search of a DAF's arrays. */
export function dafbfs_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.beginArraySearch(core.currentContext(), handleArg, true);
  } catch (error) {
    internal.signal(error, 'dafbfs_c');
  }
}

/** Begins a backward search of a DAF's arrays. */
export function dafbbs_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.beginArraySearch(core.currentContext(), handleArg, false);
  } catch (error) {
    internal.signal(error, 'dafbbs_c');
  }
}

/** Goes back to the search of a DAF that was begun earlier. */
export function dafcs_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.continueArraySearch(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'dafcs_c');
  }
}

/** Moves the search to the next array. */
export function daffna_c(found: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    args.checkRef(found, 'found');
    const result = internal.stepArraySearch(core.currentContext(), 1);
    found.value = result;
  } catch (error) {
    internal.signal(error, 'daffna_c');
  }
}

/** Moves the search to the previous array. */
export function daffpa_c(found: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    args.checkRef(found, 'found');
    const result = internal.stepArraySearch(core.currentContext(), -1);
    found.value = result;
  } catch (error) {
    internal.signal(error, 'daffpa_c');
  }
}

/** Gives the handle of the DAF that is being searched. */
export function dafgh_c(handle: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    args.checkRef(handle, 'handle');
    const result = internal.searchedHandle(core.currentContext());
    handle.value = result;
  } catch (error) {
    internal.signal(error, 'dafgh_c');
  }
}

/**
 * Gives the name of the current array.
 * @param namlen - buffer length for name
 */
export function dafgn_c(namlen: number, name: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const namlenArg = internal.readBufferLength(namlen, 'namlen');
    args.checkRef(name, 'name');
    const result = internal.currentArray(core.currentContext());
    args.writeString(name, result.name, namlenArg);
  } catch (error) {
    internal.signal(error, 'dafgn_c');
  }
}

/**
 * Gives the summary of the current array.
 * @param sum - output: doubles
 */
export function dafgs_c(sum: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    args.checkArray(sum, 'sum', 0);
    const result = internal.currentSummary(core.currentContext());
    args.writeArray(sum, 'sum', result);
  } catch (error) {
    internal.signal(error, 'dafgs_c');
  }
}

/**
 * Replaces the summary of the current array, but for its addresses.
 * @param sum - doubles
 */
export function dafrs_c(sum: InputArray): void {
  if (internal.mustReturn()) return;
  try {
    const sumArg = args.readArray(sum, 'sum', internal.NUMBERS, args.wholeLength(sum, 'sum'));
    internal.replaceSummary(core.currentContext(), sumArg);
  } catch (error) {
    internal.signal(error, 'dafrs_c');
  }
}

/**
 * Packs doubles and integers into a summary.
 * @param dc - nd doubles
 * @param ic - ni integers
 * @param sum - output: doubles
 */
export function dafps_c(
  nd: number,
  ni: number,
  dc: InputArray,
  ic: InputArray,
  sum: OutputArray,
): void {
  try {
    const ndArg = args.readInt(nd, 'nd');
    const niArg = args.readInt(ni, 'ni');
    const dcArg = args.readArray(dc, 'dc', internal.NUMBERS, ndArg);
    const icArg = args.readArray(ic, 'ic', internal.INTEGERS, niArg);
    args.checkArray(sum, 'sum', 0);
    const result = internal.packSummary(dcArg, icArg);
    args.writeArray(sum, 'sum', result);
  } catch (error) {
    internal.signal(error, 'dafps_c');
  }
}

/**
 * Unpacks a summary into its doubles and integers.
 * @param sum - doubles
 * @param dc - output: doubles
 * @param ic - output: integers
 */
export function dafus_c(
  sum: InputArray,
  nd: number,
  ni: number,
  dc: OutputArray,
  ic: OutputArray,
): void {
  try {
    const ndArg = args.readInt(nd, 'nd');
    const niArg = args.readInt(ni, 'ni');
    const sumArg = args.readArray(sum, 'sum', internal.NUMBERS, args.wholeLength(sum, 'sum'));
    args.checkArray(dc, 'dc', 0);
    args.checkArray(ic, 'ic', 0);
    const result = internal.unpackSummary(sumArg, ndArg, niArg);
    args.writeArray(dc, 'dc', result.doubles);
    args.writeArray(ic, 'ic', result.integers);
  } catch (error) {
    internal.signal(error, 'dafus_c');
  }
}

/**
 * Adds lines to the comments of a DAF.
 * @param buflen - buffer length for buffer
 * @param buffer - n strings
 */
export function dafac_c(
  handle: number,
  n: number,
  buflen: number,
  buffer: InputArray<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const nArg = args.readInt(n, 'n');
    internal.readBufferLength(buflen, 'buflen');
    const bufferArg = args.readArray(buffer, 'buffer', internal.STRINGS, nArg);
    internal.appendComments(core.currentContext(), handleArg, bufferArg);
  } catch (error) {
    internal.signal(error, 'dafac_c');
  }
}

/** Deletes the comments of a DAF. */
export function dafdc_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.deleteComments(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'dafdc_c');
  }
}

/**
 * Reads the next lines of the comments of a DAF.
 * @param buffln - buffer length for buffer
 * @param buffer - output: strings
 */
export function dafec_c(
  handle: number,
  bufsiz: number,
  buffln: number,
  n: Ref<number>,
  buffer: OutputArray<string>,
  done: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bufsizArg = args.readInt(bufsiz, 'bufsiz');
    const bufflnArg = internal.readBufferLength(buffln, 'buffln');
    args.checkRef(n, 'n');
    args.checkArray(buffer, 'buffer', 0);
    args.checkRef(done, 'done');
    const result = internal.nextComments(
      core.currentContext(),
      handleArg,
      bufsizArg,
      bufflnArg - 1,
    );
    n.value = result.lines.length;
    args.writeStrings(buffer, 'buffer', result.lines, bufflnArg);
    done.value = result.done;
  } catch (error) {
    internal.signal(error, 'dafec_c');
  }
}
