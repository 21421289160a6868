// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { RowLike, Vector } from '../types';

/**
 * The epoch of a reading of a spacecraft's clock.
 * @param sclkch - string, or n of them
 */
export function cspice_scs2e(sc: number, sclkch: string): [et: number];
/** The epoch of a reading of a spacecraft's clock. Vectorized over sclkch. */
export function cspice_scs2e(sc: number, sclkch: readonly string[]): [et: number[]];
export function cspice_scs2e(sc: number, sclkch: unknown): unknown[] {
  if (args.isVectorized(sclkch, 0)) return scs2eVectorized(sc, sclkch);
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkchArg = args.readString(sclkch, 'sclkch');
    const result = core.parseClockTime(core.currentContext(), scArg, sclkchArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_scs2e');
  }
}

function scs2eVectorized(sc: number, sclkch: unknown): unknown[] {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkchRows = args.readList(sclkch, 'sclkch');
    const length = sclkchRows.length;
    internal.checkEach(sclkchRows, 'sclkch', internal.STRINGS, 1);
    const etRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const sclkchArg = args.readString(sclkchRows[at], 'sclkch');
      const result = core.parseClockTime(core.currentContext(), scArg, sclkchArg);
      etRows[at] = result;
    }
    return [args.asRow(etRows, false)];
  } catch (error) {
    throw args.raise(error, 'cspice_scs2e', at);
  }
}

/**
 * What a spacecraft's clock reads at an epoch.
 * @param et - double, or n of them
 */
export function cspice_sce2s(sc: number, et: number): [sclkch: string];
/** What a spacecraft's clock reads at an epoch. Vectorized over et. */
export function cspice_sce2s(sc: number, et: Vector): [sclkch: string[]];
export function cspice_sce2s(sc: number, et: unknown): unknown[] {
  if (args.isVectorized(et, 0)) return sce2sVectorized(sc, et);
  try {
    const scArg = args.readInt(sc, 'sc');
    const etArg = args.readDouble(et, 'et');
    const result = internal.boundedClockString(
      core.formatClockTime(core.currentContext(), scArg, etArg),
      Infinity,
    );
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_sce2s');
  }
}

function sce2sVectorized(sc: number, et: unknown): unknown[] {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const sclkchRows: string[] = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.boundedClockString(
        core.formatClockTime(core.currentContext(), scArg, etArg),
        Infinity,
      );
      sclkchRows.push(result);
    }
    return [sclkchRows];
  } catch (error) {
    throw args.raise(error, 'cspice_sce2s', at);
  }
}

/**
 * The epoch of a clock's encoded ticks.
 * @param sclkdp - double, or n of them
 */
export function cspice_sct2e(sc: number, sclkdp: number): [et: number];
/** The epoch of a clock's encoded ticks. Vectorized over sclkdp. */
export function cspice_sct2e<Row extends Vector>(sc: number, sclkdp: Row): [et: RowLike<Row>];
export function cspice_sct2e(sc: number, sclkdp: unknown): unknown[] {
  if (args.isVectorized(sclkdp, 0)) return sct2eVectorized(sc, sclkdp);
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    const result = core.ticksToTdb(core.currentContext(), scArg, sclkdpArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_sct2e');
  }
}

function sct2eVectorized(sc: number, sclkdp: unknown): unknown[] {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkdpRows = args.readRow(sclkdp, 'sclkdp');
    const length = sclkdpRows.length;
    const etRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const sclkdpArg = sclkdpRows[at];
      const result = core.ticksToTdb(core.currentContext(), scArg, sclkdpArg);
      etRows[at] = result;
    }
    const typed = args.hasTypedRows(sclkdp);
    return [args.asRow(etRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_sct2e', at);
  }
}

/**
 * A clock's encoded ticks at an epoch, with their fraction.
 * @param et - double, or n of them
 */
export function cspice_sce2c(sc: number, et: number): [sclkdp: number];
/** A clock's encoded ticks at an epoch, with their fraction. Vectorized over et. */
export function cspice_sce2c<Row extends Vector>(sc: number, et: Row): [sclkdp: RowLike<Row>];
export function cspice_sce2c(sc: number, et: unknown): unknown[] {
  if (args.isVectorized(et, 0)) return sce2cVectorized(sc, et);
  try {
    const scArg = args.readInt(sc, 'sc');
    const etArg = args.readDouble(et, 'et');
    const result = core.tdbToTicks(core.currentContext(), scArg, etArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_sce2c');
  }
}

function sce2cVectorized(sc: number, et: unknown): unknown[] {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const sclkdpRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = core.tdbToTicks(core.currentContext(), scArg, etArg);
      sclkdpRows[at] = result;
    }
    const typed = args.hasTypedRows(et);
    return [args.asRow(sclkdpRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_sce2c', at);
  }
}

/**
 * Encodes a reading of a spacecraft's clock as ticks since the clock's start.
 * @param sclkch - string, or n of them
 */
export function cspice_scencd(sc: number, sclkch: string): [sclkdp: number];
/** Encodes a reading of a spacecraft's clock as ticks since the clock's start. Vectorized over sclkch. */
export function cspice_scencd(sc: number, sclkch: readonly string[]): [sclkdp: number[]];
export function cspice_scencd(sc: number, sclkch: unknown): unknown[] {
  if (args.isVectorized(sclkch, 0)) return scencdVectorized(sc, sclkch);
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkchArg = args.readString(sclkch, 'sclkch');
    const result = core.parseClockTicks(core.currentContext(), scArg, sclkchArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_scencd');
  }
}

function scencdVectorized(sc: number, sclkch: unknown): unknown[] {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkchRows = args.readList(sclkch, 'sclkch');
    const length = sclkchRows.length;
    internal.checkEach(sclkchRows, 'sclkch', internal.STRINGS, 1);
    const sclkdpRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const sclkchArg = args.readString(sclkchRows[at], 'sclkch');
      const result = core.parseClockTicks(core.currentContext(), scArg, sclkchArg);
      sclkdpRows[at] = result;
    }
    return [args.asRow(sclkdpRows, false)];
  } catch (error) {
    throw args.raise(error, 'cspice_scencd', at);
  }
}

/**
 * Decodes ticks since a clock's start as a reading, with its partition.
 * @param sclkdp - double, or n of them
 */
export function cspice_scdecd(sc: number, sclkdp: number): [sclkch: string];
/** Decodes ticks since a clock's start as a reading, with its partition. Vectorized over sclkdp. */
export function cspice_scdecd(sc: number, sclkdp: Vector): [sclkch: string[]];
export function cspice_scdecd(sc: number, sclkdp: unknown): unknown[] {
  if (args.isVectorized(sclkdp, 0)) return scdecdVectorized(sc, sclkdp);
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    const result = internal.boundedClockString(
      core.formatClockTicks(core.currentContext(), scArg, sclkdpArg),
      Infinity,
    );
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_scdecd');
  }
}

function scdecdVectorized(sc: number, sclkdp: unknown): unknown[] {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    const sclkdpRows = args.readRow(sclkdp, 'sclkdp');
    const length = sclkdpRows.length;
    const sclkchRows: string[] = [];
    for (at = 0; at < length; at++) {
      const sclkdpArg = sclkdpRows[at];
      const result = internal.boundedClockString(
        core.formatClockTicks(core.currentContext(), scArg, sclkdpArg),
        Infinity,
      );
      sclkchRows.push(result);
    }
    return [sclkchRows];
  } catch (error) {
    throw args.raise(error, 'cspice_scdecd', at);
  }
}

/**
 * The ticks in a clock string that has no partition.
 * @param clkstr - string, or n of them
 */
export function cspice_sctiks(sc: number, clkstr: string): [ticks: number];
/** The ticks in a clock string that has no partition. Vectorized over clkstr. */
export function cspice_sctiks(sc: number, clkstr: readonly string[]): [ticks: number[]];
export function cspice_sctiks(sc: number, clkstr: unknown): unknown[] {
  if (args.isVectorized(clkstr, 0)) return sctiksVectorized(sc, clkstr);
  try {
    const scArg = args.readInt(sc, 'sc');
    const clkstrArg = args.readString(clkstr, 'clkstr');
    const result = core.parseClockCount(core.currentContext(), scArg, clkstrArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_sctiks');
  }
}

function sctiksVectorized(sc: number, clkstr: unknown): unknown[] {
  let at = -1;
  try {
    const scArg = args.readInt(sc, 'sc');
    const clkstrRows = args.readList(clkstr, 'clkstr');
    const length = clkstrRows.length;
    internal.checkEach(clkstrRows, 'clkstr', internal.STRINGS, 1);
    const ticksRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const clkstrArg = args.readString(clkstrRows[at], 'clkstr');
      const result = core.parseClockCount(core.currentContext(), scArg, clkstrArg);
      ticksRows[at] = result;
    }
    return [args.asRow(ticksRows, false)];
  } catch (error) {
    throw args.raise(error, 'cspice_sctiks', at);
  }
}

/** Writes a number of ticks as a clock string with no partition. */
export function cspice_scfmt(sc: number, ticks: number): [clkstr: string] {
  try {
    const scArg = args.readInt(sc, 'sc');
    const ticksArg = args.readDouble(ticks, 'ticks');
    const result = internal.boundedClockString(
      core.formatClockCount(core.currentContext(), scArg, ticksArg),
      Infinity,
    );
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_scfmt');
  }
}

/**
 * The counts, in ticks, at which the partitions of a spacecraft's clock start and end.
 * @returns pstart: doubles; pstop: doubles
 */
export function cspice_scpart(sc: number): [pstart: number[], pstop: number[]] {
  try {
    const scArg = args.readInt(sc, 'sc');
    const result = internal.partitionLists(core.currentContext(), scArg);
    return [internal.toVector(result.starts), internal.toVector(result.ends)];
  } catch (error) {
    throw args.raise(error, 'cspice_scpart');
  }
}
