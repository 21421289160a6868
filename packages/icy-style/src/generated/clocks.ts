// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input } from '../types';

/**
 * The epoch of a reading of a spacecraft's clock.
 * @param sclkch - string, or n of them
 */
export function cspice_scs2e(
  sc: Input<number>,
  sclkch: Input<string | readonly string[]>,
  et: Ref<number | number[]>,
): void {
  if (args.isVectorized(sclkch, 0)) return scs2eVectorized(sc, sclkch, et);
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkchArg = args.readString(sclkch, 'sclkch');
    args.checkRef(et, 'et');
    const result = core.parseClockTime(core.currentContext(), scArg, sclkchArg);
    et.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_scs2e');
  }
}

function scs2eVectorized(
  sc: Input<number>,
  sclkch: Input<string | readonly string[]>,
  et: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    args.checkRef(et, 'et');
    const sclkchList = args.readList(sclkch, 'sclkch', 'sclkch');
    const length = sclkchList.length;
    internal.checkEach(sclkchList, 'sclkch', internal.STRINGS, 0);
    const etList: number[] = [];
    for (at = 0; at < length; at++) {
      const sclkchArg = args.readString(sclkchList[at], 'sclkch');
      const result = core.parseClockTime(core.currentContext(), scArg, sclkchArg);
      etList.push(result);
    }
    et.value = etList;
  } catch (error) {
    throw args.raise(error, 'cspice_scs2e', at);
  }
}

/**
 * What a spacecraft's clock reads at an epoch.
 * @param et - double, or n of them
 */
export function cspice_sce2s(
  sc: Input<number>,
  et: Input<number | ArrayLike<number>>,
  sclkch: Ref<string | string[]>,
): void {
  if (args.isVectorized(et, 0)) return sce2sVectorized(sc, et, sclkch);
  try {
    const scArg = args.readInt(sc, 'sc');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(sclkch, 'sclkch');
    const result = internal.boundedClockString(
      core.formatClockTime(core.currentContext(), scArg, etArg),
      Infinity,
    );
    sclkch.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_sce2s');
  }
}

function sce2sVectorized(
  sc: Input<number>,
  et: Input<number | ArrayLike<number>>,
  sclkch: Ref<string | string[]>,
): void {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    args.checkRef(sclkch, 'sclkch');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const sclkchList: string[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = internal.boundedClockString(
        core.formatClockTime(core.currentContext(), scArg, etArg),
        Infinity,
      );
      sclkchList.push(result);
    }
    sclkch.value = sclkchList;
  } catch (error) {
    throw args.raise(error, 'cspice_sce2s', at);
  }
}

/**
 * The epoch of a clock's encoded ticks.
 * @param sclkdp - double, or n of them
 */
export function cspice_sct2e(
  sc: Input<number>,
  sclkdp: Input<number | ArrayLike<number>>,
  et: Ref<number | number[]>,
): void {
  if (args.isVectorized(sclkdp, 0)) return sct2eVectorized(sc, sclkdp, et);
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    args.checkRef(et, 'et');
    const result = core.ticksToTdb(core.currentContext(), scArg, sclkdpArg);
    et.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_sct2e');
  }
}

function sct2eVectorized(
  sc: Input<number>,
  sclkdp: Input<number | ArrayLike<number>>,
  et: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    args.checkRef(et, 'et');
    const sclkdpList = args.readList(sclkdp, 'sclkdp', 'sclkdp');
    const length = sclkdpList.length;
    internal.checkEach(sclkdpList, 'sclkdp', internal.NUMBERS, 0);
    const etList: number[] = [];
    for (at = 0; at < length; at++) {
      const sclkdpArg = args.readDouble(sclkdpList[at], 'sclkdp');
      const result = core.ticksToTdb(core.currentContext(), scArg, sclkdpArg);
      etList.push(result);
    }
    et.value = etList;
  } catch (error) {
    throw args.raise(error, 'cspice_sct2e', at);
  }
}

/**
 * A clock's encoded ticks at an epoch, with their fraction.
 * @param et - double, or n of them
 */
export function cspice_sce2c(
  sc: Input<number>,
  et: Input<number | ArrayLike<number>>,
  sclkdp: Ref<number | number[]>,
): void {
  if (args.isVectorized(et, 0)) return sce2cVectorized(sc, et, sclkdp);
  try {
    const scArg = args.readInt(sc, 'sc');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(sclkdp, 'sclkdp');
    const result = core.tdbToTicks(core.currentContext(), scArg, etArg);
    sclkdp.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_sce2c');
  }
}

function sce2cVectorized(
  sc: Input<number>,
  et: Input<number | ArrayLike<number>>,
  sclkdp: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    args.checkRef(sclkdp, 'sclkdp');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const sclkdpList: number[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = core.tdbToTicks(core.currentContext(), scArg, etArg);
      sclkdpList.push(result);
    }
    sclkdp.value = sclkdpList;
  } catch (error) {
    throw args.raise(error, 'cspice_sce2c', at);
  }
}

/** A clock's encoded ticks at an epoch, to the nearest whole tick. */
export function cspice_sce2t(sc: Input<number>, et: Input<number>, sclkdp: Ref<number>): void {
  try {
    const scArg = args.readInt(sc, 'sc');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(sclkdp, 'sclkdp');
    const result = internal.tdbToNearestTick(core.currentContext(), scArg, etArg);
    sclkdp.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_sce2t');
  }
}

/**
 * Encodes a reading of a spacecraft's clock as ticks since the clock's start.
 * @param sclkch - string, or n of them
 */
export function cspice_scencd(
  sc: Input<number>,
  sclkch: Input<string | readonly string[]>,
  sclkdp: Ref<number | number[]>,
): void {
  if (args.isVectorized(sclkch, 0)) return scencdVectorized(sc, sclkch, sclkdp);
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkchArg = args.readString(sclkch, 'sclkch');
    args.checkRef(sclkdp, 'sclkdp');
    const result = core.parseClockTicks(core.currentContext(), scArg, sclkchArg);
    sclkdp.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_scencd');
  }
}

function scencdVectorized(
  sc: Input<number>,
  sclkch: Input<string | readonly string[]>,
  sclkdp: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    args.checkRef(sclkdp, 'sclkdp');
    const sclkchList = args.readList(sclkch, 'sclkch', 'sclkch');
    const length = sclkchList.length;
    internal.checkEach(sclkchList, 'sclkch', internal.STRINGS, 0);
    const sclkdpList: number[] = [];
    for (at = 0; at < length; at++) {
      const sclkchArg = args.readString(sclkchList[at], 'sclkch');
      const result = core.parseClockTicks(core.currentContext(), scArg, sclkchArg);
      sclkdpList.push(result);
    }
    sclkdp.value = sclkdpList;
  } catch (error) {
    throw args.raise(error, 'cspice_scencd', at);
  }
}

/**
 * Decodes ticks since a clock's start as a reading, with its partition.
 * @param sclkdp - double, or n of them
 */
export function cspice_scdecd(
  sc: Input<number>,
  sclkdp: Input<number | ArrayLike<number>>,
  sclkch: Ref<string | string[]>,
): void {
  if (args.isVectorized(sclkdp, 0)) return scdecdVectorized(sc, sclkdp, sclkch);
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    args.checkRef(sclkch, 'sclkch');
    const result = internal.boundedClockString(
      core.formatClockTicks(core.currentContext(), scArg, sclkdpArg),
      Infinity,
    );
    sclkch.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_scdecd');
  }
}

function scdecdVectorized(
  sc: Input<number>,
  sclkdp: Input<number | ArrayLike<number>>,
  sclkch: Ref<string | string[]>,
): void {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    args.checkRef(sclkch, 'sclkch');
    const sclkdpList = args.readList(sclkdp, 'sclkdp', 'sclkdp');
    const length = sclkdpList.length;
    internal.checkEach(sclkdpList, 'sclkdp', internal.NUMBERS, 0);
    const sclkchList: string[] = [];
    for (at = 0; at < length; at++) {
      const sclkdpArg = args.readDouble(sclkdpList[at], 'sclkdp');
      const result = internal.boundedClockString(
        core.formatClockTicks(core.currentContext(), scArg, sclkdpArg),
        Infinity,
      );
      sclkchList.push(result);
    }
    sclkch.value = sclkchList;
  } catch (error) {
    throw args.raise(error, 'cspice_scdecd', at);
  }
}

/**
 * The ticks in a clock string that has no partition.
 * @param clkstr - string, or n of them
 */
export function cspice_sctiks(
  sc: Input<number>,
  clkstr: Input<string | readonly string[]>,
  ticks: Ref<number | number[]>,
): void {
  if (args.isVectorized(clkstr, 0)) return sctiksVectorized(sc, clkstr, ticks);
  try {
    const scArg = args.readInt(sc, 'sc');
    const clkstrArg = args.readString(clkstr, 'clkstr');
    args.checkRef(ticks, 'ticks');
    const result = core.parseClockCount(core.currentContext(), scArg, clkstrArg);
    ticks.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_sctiks');
  }
}

function sctiksVectorized(
  sc: Input<number>,
  clkstr: Input<string | readonly string[]>,
  ticks: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    args.checkRef(ticks, 'ticks');
    const clkstrList = args.readList(clkstr, 'clkstr', 'clkstr');
    const length = clkstrList.length;
    internal.checkEach(clkstrList, 'clkstr', internal.STRINGS, 0);
    const ticksList: number[] = [];
    for (at = 0; at < length; at++) {
      const clkstrArg = args.readString(clkstrList[at], 'clkstr');
      const result = core.parseClockCount(core.currentContext(), scArg, clkstrArg);
      ticksList.push(result);
    }
    ticks.value = ticksList;
  } catch (error) {
    throw args.raise(error, 'cspice_sctiks', at);
  }
}

/** Writes a number of ticks as a clock string with no partition. */
export function cspice_scfmt(sc: Input<number>, ticks: Input<number>, clkstr: Ref<string>): void {
  try {
    const scArg = args.readInt(sc, 'sc');
    const ticksArg = args.readDouble(ticks, 'ticks');
    args.checkRef(clkstr, 'clkstr');
    const result = internal.boundedClockString(
      core.formatClockCount(core.currentContext(), scArg, ticksArg),
      Infinity,
    );
    clkstr.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_scfmt');
  }
}

/**
 * The counts, in ticks, at which the partitions of a spacecraft's clock start and end.
 * @param pstart - output: doubles
 * @param pstop - output: doubles
 */
export function cspice_scpart(
  sc: Input<number>,
  pstart: Ref<number[]>,
  pstop: Ref<number[]>,
): void {
  try {
    const scArg = args.readInt(sc, 'sc');
    args.checkRef(pstart, 'pstart');
    args.checkRef(pstop, 'pstop');
    const result = internal.partitionLists(core.currentContext(), scArg);
    pstart.value = internal.toVector(result.starts);
    pstop.value = internal.toVector(result.ends);
  } catch (error) {
    throw args.raise(error, 'cspice_scpart');
  }
}
