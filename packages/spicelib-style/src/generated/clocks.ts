// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, OutputArray } from '../types';

/** The epoch of a reading of a spacecraft's clock. */
export function SCS2E(SC: Input<number>, SCLKCH: Input<string>, ET: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(SC, 'SC');
    const sclkchArg = args.readString(SCLKCH, 'SCLKCH');
    args.checkRef(ET, 'ET');
    const result = core.parseClockTime(core.currentContext(), scArg, sclkchArg);
    ET.value = result;
  } catch (error) {
    internal.signal(error, 'SCS2E');
  }
}

/** What a spacecraft's clock reads at an epoch. */
export function SCE2S(SC: Input<number>, ET: Input<number>, SCLKCH: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(SC, 'SC');
    const etArg = args.readDouble(ET, 'ET');
    args.checkRef(SCLKCH, 'SCLKCH');
    const result = internal.boundedClockString(
      core.formatClockTime(core.currentContext(), scArg, etArg),
      Infinity,
    );
    args.writeString(SCLKCH, result);
  } catch (error) {
    internal.signal(error, 'SCE2S');
  }
}

/** The epoch of a clock's encoded ticks. */
export function SCT2E(SC: Input<number>, SCLKDP: Input<number>, ET: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(SC, 'SC');
    const sclkdpArg = args.readDouble(SCLKDP, 'SCLKDP');
    args.checkRef(ET, 'ET');
    const result = core.ticksToTdb(core.currentContext(), scArg, sclkdpArg);
    ET.value = result;
  } catch (error) {
    internal.signal(error, 'SCT2E');
  }
}

/** A clock's encoded ticks at an epoch, with their fraction. */
export function SCE2C(SC: Input<number>, ET: Input<number>, SCLKDP: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(SC, 'SC');
    const etArg = args.readDouble(ET, 'ET');
    args.checkRef(SCLKDP, 'SCLKDP');
    const result = core.tdbToTicks(core.currentContext(), scArg, etArg);
    SCLKDP.value = result;
  } catch (error) {
    internal.signal(error, 'SCE2C');
  }
}

/** A clock's encoded ticks at an epoch, to the nearest whole tick. */
export function SCE2T(SC: Input<number>, ET: Input<number>, SCLKDP: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(SC, 'SC');
    const etArg = args.readDouble(ET, 'ET');
    args.checkRef(SCLKDP, 'SCLKDP');
    const result = internal.tdbToNearestTick(core.currentContext(), scArg, etArg);
    SCLKDP.value = result;
  } catch (error) {
    internal.signal(error, 'SCE2T');
  }
}

/** Encodes a reading of a spacecraft's clock as ticks since the clock's start. */
export function SCENCD(SC: Input<number>, SCLKCH: Input<string>, SCLKDP: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(SC, 'SC');
    const sclkchArg = args.readString(SCLKCH, 'SCLKCH');
    args.checkRef(SCLKDP, 'SCLKDP');
    const result = core.parseClockTicks(core.currentContext(), scArg, sclkchArg);
    SCLKDP.value = result;
  } catch (error) {
    internal.signal(error, 'SCENCD');
  }
}

/** Decodes ticks since a clock's start as a reading, with its partition. */
export function SCDECD(SC: Input<number>, SCLKDP: Input<number>, SCLKCH: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(SC, 'SC');
    const sclkdpArg = args.readDouble(SCLKDP, 'SCLKDP');
    args.checkRef(SCLKCH, 'SCLKCH');
    const result = internal.boundedClockString(
      core.formatClockTicks(core.currentContext(), scArg, sclkdpArg),
      Infinity,
    );
    args.writeString(SCLKCH, result);
  } catch (error) {
    internal.signal(error, 'SCDECD');
  }
}

/** The ticks in a clock string that has no partition. */
export function SCTIKS(SC: Input<number>, CLKSTR: Input<string>, TICKS: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(SC, 'SC');
    const clkstrArg = args.readString(CLKSTR, 'CLKSTR');
    args.checkRef(TICKS, 'TICKS');
    const result = core.parseClockCount(core.currentContext(), scArg, clkstrArg);
    TICKS.value = result;
  } catch (error) {
    internal.signal(error, 'SCTIKS');
  }
}

/** Writes a number of ticks as a clock string with no partition. */
export function SCFMT(SC: Input<number>, TICKS: Input<number>, CLKSTR: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(SC, 'SC');
    const ticksArg = args.readDouble(TICKS, 'TICKS');
    args.checkRef(CLKSTR, 'CLKSTR');
    const result = internal.boundedClockString(
      core.formatClockCount(core.currentContext(), scArg, ticksArg),
      Infinity,
    );
    args.writeString(CLKSTR, result);
  } catch (error) {
    internal.signal(error, 'SCFMT');
  }
}

/**
 * The counts, in ticks, at which the partitions of a spacecraft's clock start and end.
 * @param PSTART - output: doubles
 * @param PSTOP - output: doubles
 */
export function SCPART(
  SC: Input<number>,
  NPARTS: Ref<number>,
  PSTART: OutputArray,
  PSTOP: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const scArg = args.readInt(SC, 'SC');
    args.checkRef(NPARTS, 'NPARTS');
    args.checkArray(PSTART, 'PSTART', 0);
    args.checkArray(PSTOP, 'PSTOP', 0);
    const result = internal.partitionLists(core.currentContext(), scArg);
    NPARTS.value = result.starts.length;
    args.writeArray(PSTART, 'PSTART', result.starts);
    args.writeArray(PSTOP, 'PSTOP', result.ends);
  } catch (error) {
    internal.signal(error, 'SCPART');
  }
}
