// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { OutputArray } from '../types';

/** The epoch of a reading of a spacecraft's clock. */
export function scs2e_c(sc: number, sclkch: string, et: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkchArg = args.readString(sclkch, 'sclkch');
    args.checkRef(et, 'et');
    const result = core.parseClockTime(core.currentContext(), scArg, sclkchArg);
    et.value = result;
  } catch (error) {
    internal.signal(error, 'scs2e_c');
  }
}

/**
 * What a spacecraft's clock reads at an epoch.
 * @param scllen - buffer length for sclkch
 */
export function sce2s_c(sc: number, et: number, scllen: number, sclkch: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(sc, 'sc');
    const etArg = args.readDouble(et, 'et');
    const scllenArg = internal.readBufferLength(scllen, 'scllen');
    args.checkRef(sclkch, 'sclkch');
    const result = internal.boundedClockString(
      core.formatClockTime(core.currentContext(), scArg, etArg),
      scllenArg,
    );
    args.writeString(sclkch, result, scllenArg);
  } catch (error) {
    internal.signal(error, 'sce2s_c');
  }
}

/** The epoch of a clock's encoded ticks. */
export function sct2e_c(sc: number, sclkdp: number, et: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    args.checkRef(et, 'et');
    const result = core.ticksToTdb(core.currentContext(), scArg, sclkdpArg);
    et.value = result;
  } catch (error) {
    internal.signal(error, 'sct2e_c');
  }
}

/** A clock's encoded ticks at an epoch, with their fraction. */
export function sce2c_c(sc: number, et: number, sclkdp: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(sc, 'sc');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(sclkdp, 'sclkdp');
    const result = core.tdbToTicks(core.currentContext(), scArg, etArg);
    sclkdp.value = result;
  } catch (error) {
    internal.signal(error, 'sce2c_c');
  }
}

/** A clock's encoded ticks at an epoch, to the nearest whole tick. */
export function sce2t_c(sc: number, et: number, sclkdp: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(sc, 'sc');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(sclkdp, 'sclkdp');
    const result = internal.tdbToNearestTick(core.currentContext(), scArg, etArg);
    sclkdp.value = result;
  } catch (error) {
    internal.signal(error, 'sce2t_c');
  }
}

/** Encodes a reading of a spacecraft's clock as ticks since the clock's start. */
export function scencd_c(sc: number, sclkch: string, sclkdp: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkchArg = args.readString(sclkch, 'sclkch');
    args.checkRef(sclkdp, 'sclkdp');
    const result = core.parseClockTicks(core.currentContext(), scArg, sclkchArg);
    sclkdp.value = result;
  } catch (error) {
    internal.signal(error, 'scencd_c');
  }
}

/**
 * Decodes ticks since a clock's start as a reading, with its partition.
 * @param scllen - buffer length for sclkch
 */
export function scdecd_c(sc: number, sclkdp: number, scllen: number, sclkch: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    const scllenArg = internal.readBufferLength(scllen, 'scllen');
    args.checkRef(sclkch, 'sclkch');
    const result = internal.boundedClockString(
      core.formatClockTicks(core.currentContext(), scArg, sclkdpArg),
      scllenArg,
    );
    args.writeString(sclkch, result, scllenArg);
  } catch (error) {
    internal.signal(error, 'scdecd_c');
  }
}

/** The ticks in a clock string that has no partition. */
export function sctiks_c(sc: number, clkstr: string, ticks: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(sc, 'sc');
    const clkstrArg = args.readString(clkstr, 'clkstr');
    args.checkRef(ticks, 'ticks');
    const result = core.parseClockCount(core.currentContext(), scArg, clkstrArg);
    ticks.value = result;
  } catch (error) {
    internal.signal(error, 'sctiks_c');
  }
}

/**
 * Writes a number of ticks as a clock string with no partition.
 * @param clklen - buffer length for clkstr
 */
export function scfmt_c(sc: number, ticks: number, clklen: number, clkstr: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(sc, 'sc');
    const ticksArg = args.readDouble(ticks, 'ticks');
    const clklenArg = internal.readBufferLength(clklen, 'clklen');
    args.checkRef(clkstr, 'clkstr');
    const result = internal.boundedClockString(
      core.formatClockCount(core.currentContext(), scArg, ticksArg),
      clklenArg,
    );
    args.writeString(clkstr, result, clklenArg);
  } catch (error) {
    internal.signal(error, 'scfmt_c');
  }
}

/**
 * The counts, in ticks, at which the partitions of a spacecraft's clock start and end.
 * @param pstart - output: doubles
 * @param pstop - output: doubles
 */
export function scpart_c(
  sc: number,
  nparts: Ref<number>,
  pstart: OutputArray,
  pstop: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(sc, 'sc');
    args.checkRef(nparts, 'nparts');
    args.checkArray(pstart, 'pstart', 0);
    args.checkArray(pstop, 'pstop', 0);
    const result = internal.partitionLists(core.currentContext(), scArg);
    nparts.value = result.starts.length;
    args.writeArray(pstart, 'pstart', result.starts);
    args.writeArray(pstop, 'pstop', result.ends);
  } catch (error) {
    internal.signal(error, 'scpart_c');
  }
}
