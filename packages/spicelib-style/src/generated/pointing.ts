// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, Logical, OutputArray } from '../types';

const buffer5A = new Float64Array(5);
const buffer9A = new Float64Array(9);
const buffer36A = new Float64Array(36);

/**
 * An instrument's attitude at a clock time, or within a tolerance of it.
 * @param CMAT - output: 3 by 3 matrix
 */
export function CKGP(
  INST: Input<number>,
  SCLKDP: Input<number>,
  TOL: Input<number>,
  REF: Input<string>,
  CMAT: OutputArray,
  CLKOUT: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readInt(INST, 'INST');
    const sclkdpArg = args.readDouble(SCLKDP, 'SCLKDP');
    const tolArg = args.readDouble(TOL, 'TOL');
    const refArg = args.readString(REF, 'REF');
    args.checkMatrix(CMAT, 'CMAT', 3, 9);
    args.checkRef(CLKOUT, 'CLKOUT');
    args.checkRef(FOUND, 'FOUND');
    const result = internal.foundAttitude(
      core.currentContext(),
      instArg,
      sclkdpArg,
      tolArg,
      refArg,
      false,
    );
    if (result !== undefined) {
      args.writeMatrix(CMAT, 3, result.rotation);
      CLKOUT.value = result.ticks;
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'CKGP');
  }
}

/**
 * An instrument's attitude and angular velocity at a clock time, or near it.
 * @param CMAT - output: 3 by 3 matrix
 * @param AV - output: 3 doubles
 */
export function CKGPAV(
  INST: Input<number>,
  SCLKDP: Input<number>,
  TOL: Input<number>,
  REF: Input<string>,
  CMAT: OutputArray,
  AV: OutputArray,
  CLKOUT: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readInt(INST, 'INST');
    const sclkdpArg = args.readDouble(SCLKDP, 'SCLKDP');
    const tolArg = args.readDouble(TOL, 'TOL');
    const refArg = args.readString(REF, 'REF');
    args.checkMatrix(CMAT, 'CMAT', 3, 9);
    args.checkArray(AV, 'AV', 3);
    args.checkRef(CLKOUT, 'CLKOUT');
    args.checkRef(FOUND, 'FOUND');
    const result = internal.foundAttitude(
      core.currentContext(),
      instArg,
      sclkdpArg,
      tolArg,
      refArg,
      true,
    );
    if (result !== undefined) {
      args.writeMatrix(CMAT, 3, result.rotation);
      args.writeVector(AV, result.angularVelocity);
      CLKOUT.value = result.ticks;
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'CKGPAV');
  }
}

/**
 * The rotation from an instrument's frame to the frame of its pointing data.
 * @param ROTATE - output: 3 by 3 matrix
 */
export function CKFROT(
  INST: Input<number>,
  ET: Input<number>,
  ROTATE: OutputArray,
  REF: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readInt(INST, 'INST');
    const etArg = args.readDouble(ET, 'ET');
    args.checkMatrix(ROTATE, 'ROTATE', 3, 9);
    args.checkRef(REF, 'REF');
    args.checkRef(FOUND, 'FOUND');
    const result = internal.pointingToBase(core.currentContext(), instArg, etArg, buffer9A);
    if (result !== undefined) {
      args.writeMatrix(ROTATE, 3, buffer9A);
      REF.value = result;
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'CKFROT');
  }
}

/**
 * The state transformation from an instrument's frame to the frame of its pointing data.
 * @param XFORM - output: 6 by 6 matrix
 */
export function CKFXFM(
  INST: Input<number>,
  ET: Input<number>,
  XFORM: OutputArray,
  REF: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readInt(INST, 'INST');
    const etArg = args.readDouble(ET, 'ET');
    args.checkMatrix(XFORM, 'XFORM', 6, 36);
    args.checkRef(REF, 'REF');
    args.checkRef(FOUND, 'FOUND');
    const result = internal.pointingToBase(core.currentContext(), instArg, etArg, buffer36A);
    if (result !== undefined) {
      args.writeMatrix(XFORM, 6, buffer36A);
      REF.value = result;
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'CKFXFM');
  }
}

/** The ID of the clock (SCLK) or of the spacecraft (SPK) that goes with an instrument. */
export function CKMETA(CKID: Input<number>, META: Input<string>, IDCODE: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const ckidArg = args.readInt(CKID, 'CKID');
    const metaArg = args.readString(META, 'META');
    args.checkRef(IDCODE, 'IDCODE');
    const result = internal.instrumentMeta(core.currentContext(), ckidArg, metaArg);
    IDCODE.value = result;
  } catch (error) {
    internal.signal(error, 'CKMETA');
  }
}

/**
 * Adds the IDs of the instruments in a CK to a set.
 * @param IDS - cell of integers
 */
export function CKOBJ(CKFNM: Input<string>, IDS: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const ckfnmArg = args.readString(CKFNM, 'CKFNM');
    const idsArg = args.readCell(IDS, 'IDS', 'int');
    core.ckInstruments(core.currentContext(), ckfnmArg, idsArg);
    args.writeCell(IDS, idsArg);
  } catch (error) {
    internal.signal(error, 'CKOBJ');
  }
}

/**
 * Adds the times that a CK covers for an instrument to a window.
 * @param COVER - window
 */
export function CKCOV(
  CKFNM: Input<string>,
  IDCODE: Input<number>,
  NEEDAV: Input<Logical>,
  LEVEL: Input<string>,
  TOL: Input<number>,
  TIMSYS: Input<string>,
  COVER: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const ckfnmArg = args.readString(CKFNM, 'CKFNM');
    const idcodeArg = args.readInt(IDCODE, 'IDCODE');
    const needavArg = args.readBoolean(NEEDAV, 'NEEDAV');
    const levelArg = args.readString(LEVEL, 'LEVEL');
    const tolArg = args.readDouble(TOL, 'TOL');
    const timsysArg = args.readString(TIMSYS, 'TIMSYS');
    const coverArg = args.readCell(COVER, 'COVER', 'double');
    core.ckCoverage(
      core.currentContext(),
      ckfnmArg,
      idcodeArg,
      {
        needsAngularVelocity: needavArg,
        level: levelArg,
        tolerance: tolArg,
        timeSystem: timsysArg,
      },
      coverArg,
    );
    args.writeCell(COVER, coverArg);
  } catch (error) {
    internal.signal(error, 'CKCOV');
  }
}

/** Loads a CK, apart from the list of kernels. */
export function CKLPF(FNAME: Input<string>, HANDLE: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(FNAME, 'FNAME');
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'CK');
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'CKLPF');
  }
}

/** Unloads a CK by its handle. */
export function CKUPF(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.unloadDaf(core.currentContext(), handleArg, 'CK');
  } catch (error) {
    internal.signal(error, 'CKUPF');
  }
}

/**
 * How many records a CK segment of type 2 has.
 * @param DESCR - 5 doubles
 */
export function CKNR02(HANDLE: Input<number>, DESCR: InputArray, NREC: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const descrArg = args.readVector(DESCR, 'DESCR', buffer5A);
    args.checkRef(NREC, 'NREC');
    const result = internal.pointingRecordCount(core.currentContext(), handleArg, descrArg, 2);
    NREC.value = result;
  } catch (error) {
    internal.signal(error, 'CKNR02');
  }
}

/**
 * A record of a CK segment of type 2, counted from 1 in every flavour.
 * @param DESCR - 5 doubles
 * @param RECORD - output: doubles
 */
export function CKGR02(
  HANDLE: Input<number>,
  DESCR: InputArray,
  RECNO: Input<number>,
  RECORD: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const recnoArg = args.readInt(RECNO, 'RECNO');
    const descrArg = args.readVector(DESCR, 'DESCR', buffer5A);
    args.checkArray(RECORD, 'RECORD', 0);
    const result = internal.pointingRecord(core.currentContext(), handleArg, descrArg, 2, recnoArg);
    args.writeArray(RECORD, 'RECORD', result);
  } catch (error) {
    internal.signal(error, 'CKGR02');
  }
}

/**
 * How many records a CK segment of type 3 has.
 * @param DESCR - 5 doubles
 */
export function CKNR03(HANDLE: Input<number>, DESCR: InputArray, NREC: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const descrArg = args.readVector(DESCR, 'DESCR', buffer5A);
    args.checkRef(NREC, 'NREC');
    const result = internal.pointingRecordCount(core.currentContext(), handleArg, descrArg, 3);
    NREC.value = result;
  } catch (error) {
    internal.signal(error, 'CKNR03');
  }
}

/**
 * A record of a CK segment of type 3, counted from 1 in every flavour.
 * @param DESCR - 5 doubles
 * @param RECORD - output: doubles
 */
export function CKGR03(
  HANDLE: Input<number>,
  DESCR: InputArray,
  RECNO: Input<number>,
  RECORD: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const recnoArg = args.readInt(RECNO, 'RECNO');
    const descrArg = args.readVector(DESCR, 'DESCR', buffer5A);
    args.checkArray(RECORD, 'RECORD', 0);
    const result = internal.pointingRecord(core.currentContext(), handleArg, descrArg, 3, recnoArg);
    args.writeArray(RECORD, 'RECORD', result);
  } catch (error) {
    internal.signal(error, 'CKGR03');
  }
}
