// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, OutputArray } from '../types';

/** Opens a DAF for reading. */
export function DAFOPR(FNAME: Input<string>, HANDLE: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(FNAME, 'FNAME');
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.openDafToRead(core.currentContext(), fnameArg);
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'DAFOPR');
  }
}

/** Opens a DAF for writing. The file changes only when it is closed. */
export function DAFOPW(FNAME: Input<string>, HANDLE: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(FNAME, 'FNAME');
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.openDafToWrite(core.currentContext(), fnameArg);
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'DAFOPW');
  }
}

/** Opens a new DAF of any kind. The file appears when it is closed. */
export function DAFONW(
  FNAME: Input<string>,
  FTYPE: Input<string>,
  ND: Input<number>,
  NI: Input<number>,
  IFNAME: Input<string>,
  RESV: Input<number>,
  HANDLE: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(FNAME, 'FNAME');
    const ftypeArg = args.readString(FTYPE, 'FTYPE');
    const ndArg = args.readInt(ND, 'ND');
    const niArg = args.readInt(NI, 'NI');
    const ifnameArg = args.readString(IFNAME, 'IFNAME');
    const resvArg = args.readInt(RESV, 'RESV');
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.openNewDaf(
      core.currentContext(),
      fnameArg,
      ftypeArg,
      ndArg,
      niArg,
      ifnameArg,
      resvArg,
    );
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'DAFONW');
  }
}

/** Closes a DAF, and saves it if it is open for writing. */
export function DAFCLS(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.closeDaf(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'DAFCLS');
  }
}

/** Gives the name of an open DAF. */
export function DAFHFN(HANDLE: Input<number>, FNAME: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    args.checkRef(FNAME, 'FNAME');
    const result = internal.dafOf(core.currentContext(), handleArg);
    args.writeString(FNAME, result.source.name);
  } catch (error) {
    internal.signal(error, 'DAFHFN');
  }
}

/** Gives how many doubles and integers a DAF's summaries have. */
export function DAFHSF(HANDLE: Input<number>, ND: Ref<number>, NI: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    args.checkRef(ND, 'ND');
    args.checkRef(NI, 'NI');
    const result = internal.dafOf(core.currentContext(), handleArg);
    ND.value = result.header.doubleCount;
    NI.value = result.header.integerCount;
  } catch (error) {
    internal.signal(error, 'DAFHSF');
  }
}

/** Reads the file record of a DAF. */
export function DAFRFR(
  HANDLE: Input<number>,
  ND: Ref<number>,
  NI: Ref<number>,
  IFNAME: Ref<string>,
  FWARD: Ref<number>,
  BWARD: Ref<number>,
  FREE: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    args.checkRef(ND, 'ND');
    args.checkRef(NI, 'NI');
    args.checkRef(IFNAME, 'IFNAME');
    args.checkRef(FWARD, 'FWARD');
    args.checkRef(BWARD, 'BWARD');
    args.checkRef(FREE, 'FREE');
    const result = internal.dafOf(core.currentContext(), handleArg);
    ND.value = result.header.doubleCount;
    NI.value = result.header.integerCount;
    args.writeString(IFNAME, result.header.internalName);
    FWARD.value = result.header.firstSummaryRecord;
    BWARD.value = result.header.lastSummaryRecord;
    FREE.value = result.header.firstFreeAddress;
  } catch (error) {
    internal.signal(error, 'DAFRFR');
  }
}

/**
 * Reads the words of a DAF from one address to another.
 * @param DATA - output: doubles
 */
export function DAFGDA(
  HANDLE: Input<number>,
  BADDR: Input<number>,
  EADDR: Input<number>,
  DATA: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const baddrArg = args.readInt(BADDR, 'BADDR');
    const eaddrArg = args.readInt(EADDR, 'EADDR');
    args.checkArray(DATA, 'DATA', 0);
    const result = internal.readDafWords(
      internal.dafOf(core.currentContext(), handleArg),
      baddrArg,
      eaddrArg,
    );
    args.writeArray(DATA, 'DATA', result);
  } catch (error) {
    internal.signal(error, 'DAFGDA');
  }
}

/**
 * Reads the words of a DAF from one address to another. NAIF prefers `dafgda`.
 * @param DATA - output: doubles
 */
export function DAFRDA(
  HANDLE: Input<number>,
  BEGIN: Input<number>,
  END: Input<number>,
  DATA: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const beginArg = args.readInt(BEGIN, 'BEGIN');
    const endArg = args.readInt(END, 'END');
    args.checkArray(DATA, 'DATA', 0);
    const result = internal.readDafWords(
      internal.dafOf(core.currentContext(), handleArg),
      beginArg,
      endArg,
    );
    args.writeArray(DATA, 'DATA', result);
  } catch (error) {
    internal.signal(error, 'DAFRDA');
  }
}

/**
 * Reads part of a summary record of a DAF.
 * @param DATA - output: doubles
 */
export function DAFGSR(
  HANDLE: Input<number>,
  RECNO: Input<number>,
  BEGIN: Input<number>,
  END: Input<number>,
  DATA: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const recnoArg = args.readInt(RECNO, 'RECNO');
    const beginArg = args.readInt(BEGIN, 'BEGIN');
    const endArg = args.readInt(END, 'END');
    args.checkArray(DATA, 'DATA', 0);
    args.checkRef(FOUND, 'FOUND');
    const result = internal.readSummaryRecord(
      internal.dafOf(core.currentContext(), handleArg),
      recnoArg,
      beginArg,
      endArg,
    );
    if (result !== undefined) {
      args.writeArray(DATA, 'DATA', result);
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'DAFGSR');
  }
}

/** Begins a forward search of a DAF's arrays. */
export function DAFBFS(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.beginArraySearch(core.currentContext(), handleArg, true);
  } catch (error) {
    internal.signal(error, 'DAFBFS');
  }
}

/** Begins a backward search of a DAF's arrays. */
export function DAFBBS(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.beginArraySearch(core.currentContext(), handleArg, false);
  } catch (error) {
    internal.signal(error, 'DAFBBS');
  }
}

/** Goes back to the search of a DAF that was begun earlier. */
export function DAFCS(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.continueArraySearch(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'DAFCS');
  }
}

/** Moves the search to the next array. */
export function DAFFNA(FOUND: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    args.checkRef(FOUND, 'FOUND');
    const result = internal.stepArraySearch(core.currentContext(), 1);
    FOUND.value = result;
  } catch (error) {
    internal.signal(error, 'DAFFNA');
  }
}

/** Moves the search to the previous array. */
export function DAFFPA(FOUND: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    args.checkRef(FOUND, 'FOUND');
    const result = internal.stepArraySearch(core.currentContext(), -1);
    FOUND.value = result;
  } catch (error) {
    internal.signal(error, 'DAFFPA');
  }
}

/** Gives the handle of the DAF that is being searched. */
export function DAFGH(HANDLE: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.searchedHandle(core.currentContext());
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'DAFGH');
  }
}

/** Gives the name of the current array. */
export function DAFGN(NAME: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    args.checkRef(NAME, 'NAME');
    const result = internal.currentArray(core.currentContext());
    args.writeString(NAME, result.name);
  } catch (error) {
    internal.signal(error, 'DAFGN');
  }
}

/**
 * Gives the summary of the current array.
 * @param SUM - output: doubles
 */
export function DAFGS(SUM: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    args.checkArray(SUM, 'SUM', 0);
    const result = internal.currentSummary(core.currentContext());
    args.writeArray(SUM, 'SUM', result);
  } catch (error) {
    internal.signal(error, 'DAFGS');
  }
}

/**
 * Replaces the summary of the current array, but for its addresses.
 * @param SUM - doubles
 */
export function DAFRS(SUM: InputArray): void {
  if (internal.mustReturn()) return;
  try {
    const sumArg = args.readArray(SUM, 'SUM', internal.NUMBERS, args.wholeLength(SUM, 'SUM'));
    internal.replaceSummary(core.currentContext(), sumArg);
  } catch (error) {
    internal.signal(error, 'DAFRS');
  }
}

/**
 * Packs doubles and integers into a summary.
 * @param DC - nd doubles
 * @param IC - ni integers
 * @param SUM - output: doubles
 */
export function DAFPS(
  ND: Input<number>,
  NI: Input<number>,
  DC: InputArray,
  IC: InputArray,
  SUM: OutputArray,
): void {
  try {
    const ndArg = args.readInt(ND, 'ND');
    const niArg = args.readInt(NI, 'NI');
    const dcArg = args.readArray(DC, 'DC', internal.NUMBERS, ndArg);
    const icArg = args.readArray(IC, 'IC', internal.INTEGERS, niArg);
    args.checkArray(SUM, 'SUM', 0);
    const result = internal.packSummary(dcArg, icArg);
    args.writeArray(SUM, 'SUM', result);
  } catch (error) {
    internal.signal(error, 'DAFPS');
  }
}

/**
 * Unpacks a summary into its doubles and integers.
 * @param SUM - doubles
 * @param DC - output: doubles
 * @param IC - output: integers
 */
export function DAFUS(
  SUM: InputArray,
  ND: Input<number>,
  NI: Input<number>,
  DC: OutputArray,
  IC: OutputArray,
): void {
  try {
    const ndArg = args.readInt(ND, 'ND');
    const niArg = args.readInt(NI, 'NI');
    const sumArg = args.readArray(SUM, 'SUM', internal.NUMBERS, args.wholeLength(SUM, 'SUM'));
    args.checkArray(DC, 'DC', 0);
    args.checkArray(IC, 'IC', 0);
    const result = internal.unpackSummary(sumArg, ndArg, niArg);
    args.writeArray(DC, 'DC', result.doubles);
    args.writeArray(IC, 'IC', result.integers);
  } catch (error) {
    internal.signal(error, 'DAFUS');
  }
}

/**
 * Adds lines to the comments of a DAF.
 * @param BUFFER - n strings
 */
export function DAFAC(HANDLE: Input<number>, N: Input<number>, BUFFER: InputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const nArg = args.readInt(N, 'N');
    const bufferArg = args.readArray(BUFFER, 'BUFFER', internal.STRINGS, nArg);
    internal.appendComments(core.currentContext(), handleArg, bufferArg);
  } catch (error) {
    internal.signal(error, 'DAFAC');
  }
}

/** Deletes the comments of a DAF. */
export function DAFDC(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.deleteComments(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'DAFDC');
  }
}

/**
 * Reads the next lines of the comments of a DAF.
 * @param BUFFER - output: strings
 */
export function DAFEC(
  HANDLE: Input<number>,
  BUFSIZ: Input<number>,
  N: Ref<number>,
  BUFFER: OutputArray<string>,
  DONE: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bufsizArg = args.readInt(BUFSIZ, 'BUFSIZ');
    args.checkRef(N, 'N');
    args.checkArray(BUFFER, 'BUFFER', 0);
    args.checkRef(DONE, 'DONE');
    const result = internal.nextComments(core.currentContext(), handleArg, bufsizArg, Infinity);
    N.value = result.lines.length;
    args.writeStrings(BUFFER, 'BUFFER', result.lines);
    DONE.value = result.done;
  } catch (error) {
    internal.signal(error, 'DAFEC');
  }
}

/**
 * Begins a new array in a DAF.
 * @param SUM - doubles
 */
export function DAFBNA(HANDLE: Input<number>, SUM: InputArray, NAME: Input<string>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const nameArg = args.readString(NAME, 'NAME');
    const sumArg = args.readArray(SUM, 'SUM', internal.NUMBERS, args.wholeLength(SUM, 'SUM'));
    internal.beginArray(core.currentContext(), handleArg, sumArg, nameArg);
  } catch (error) {
    internal.signal(error, 'DAFBNA');
  }
}

/**
 * Adds words to the array that was begun last.
 * @param DATA - n doubles
 */
export function DAFADA(DATA: InputArray, N: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(N, 'N');
    const dataArg = args.readArray(DATA, 'DATA', internal.NUMBERS, nArg);
    internal.addToArray(core.currentContext(), dataArg);
  } catch (error) {
    internal.signal(error, 'DAFADA');
  }
}

/** Ends the array that was begun last. */
export function DAFENA(): void {
  if (internal.mustReturn()) return;
  try {
    internal.endArray(core.currentContext());
  } catch (error) {
    internal.signal(error, 'DAFENA');
  }
}
