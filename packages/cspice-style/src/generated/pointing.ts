// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { SpiceCell } from '../cells';
import type { InputArray, Logical, OutputArray, OutputRows } from '../types';

const buffer5A = new Float64Array(5);
const buffer9A = new Float64Array(9);
const buffer36A = new Float64Array(36);

/**
 * An instrument's attitude at a clock time, or within a tolerance of it.
 * @param cmat - output: 3 by 3 matrix
 */
export function ckgp_c(
  inst: number,
  sclkdp: number,
  tol: number,
  ref: string,
  cmat: OutputRows,
  clkout: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readInt(inst, 'inst');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    const tolArg = args.readDouble(tol, 'tol');
    const refArg = args.readString(ref, 'ref');
    args.checkMatrix(cmat, 'cmat', 3, 9);
    args.checkRef(clkout, 'clkout');
    args.checkRef(found, 'found');
    const result = internal.foundAttitude(
      core.currentContext(),
      instArg,
      sclkdpArg,
      tolArg,
      refArg,
      false,
    );
    if (result !== undefined) {
      args.writeMatrix(cmat, 3, result.rotation);
      clkout.value = result.ticks;
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'ckgp_c');
  }
}

/**
 * An instrument's attitude and angular velocity at a clock time, or near it.
 * @param cmat - output: 3 by 3 matrix
 * @param av - output: 3 doubles
 */
export function ckgpav_c(
  inst: number,
  sclkdp: number,
  tol: number,
  ref: string,
  cmat: OutputRows,
  av: OutputArray,
  clkout: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readInt(inst, 'inst');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    const tolArg = args.readDouble(tol, 'tol');
    const refArg = args.readString(ref, 'ref');
    args.checkMatrix(cmat, 'cmat', 3, 9);
    args.checkArray(av, 'av', 3);
    args.checkRef(clkout, 'clkout');
    args.checkRef(found, 'found');
    const result = internal.foundAttitude(
      core.currentContext(),
      instArg,
      sclkdpArg,
      tolArg,
      refArg,
      true,
    );
    if (result !== undefined) {
      args.writeMatrix(cmat, 3, result.rotation);
      args.writeVector(av, result.angularVelocity);
      clkout.value = result.ticks;
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'ckgpav_c');
  }
}

/**
 * The rotation from an instrument's frame to the frame of its pointing data.
 * @param rotate - output: 3 by 3 matrix
 */
export function ckfrot_c(
  inst: number,
  et: number,
  rotate: OutputRows,
  ref: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readInt(inst, 'inst');
    const etArg = args.readDouble(et, 'et');
    args.checkMatrix(rotate, 'rotate', 3, 9);
    args.checkRef(ref, 'ref');
    args.checkRef(found, 'found');
    const result = internal.pointingToBase(core.currentContext(), instArg, etArg, buffer9A);
    if (result !== undefined) {
      args.writeMatrix(rotate, 3, buffer9A);
      ref.value = result;
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'ckfrot_c');
  }
}

/**
 * The state transformation from an instrument's frame to the frame of its pointing data.
 * @param xform - output: 6 by 6 matrix
 */
export function ckfxfm_c(
  inst: number,
  et: number,
  xform: OutputRows,
  ref: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readInt(inst, 'inst');
    const etArg = args.readDouble(et, 'et');
    args.checkMatrix(xform, 'xform', 6, 36);
    args.checkRef(ref, 'ref');
    args.checkRef(found, 'found');
    const result = internal.pointingToBase(core.currentContext(), instArg, etArg, buffer36A);
    if (result !== undefined) {
      args.writeMatrix(xform, 6, buffer36A);
      ref.value = result;
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'ckfxfm_c');
  }
}

/** The ID of the clock (SCLK) or of the spacecraft (SPK) that goes with an instrument. */
export function ckmeta_c(ckid: number, meta: string, idcode: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const ckidArg = args.readInt(ckid, 'ckid');
    const metaArg = args.readString(meta, 'meta');
    args.checkRef(idcode, 'idcode');
    const result = internal.instrumentMeta(core.currentContext(), ckidArg, metaArg);
    idcode.value = result;
  } catch (error) {
    internal.signal(error, 'ckmeta_c');
  }
}

/**
 * Adds the IDs of the instruments in a CK to a set.
 * @param ids - cell of integers
 */
export function ckobj_c(ckfnm: string, ids: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const ckfnmArg = args.readString(ckfnm, 'ckfnm');
    const idsArg = args.readCell(ids, 'ids', 'int');
    core.ckInstruments(core.currentContext(), ckfnmArg, idsArg);
    args.writeCell(ids, idsArg);
  } catch (error) {
    internal.signal(error, 'ckobj_c');
  }
}

/**
 * Adds the times that a CK covers for an instrument to a window.
 * @param cover - window
 */
export function ckcov_c(
  ckfnm: string,
  idcode: number,
  needav: Logical,
  level: string,
  tol: number,
  timsys: string,
  cover: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const ckfnmArg = args.readString(ckfnm, 'ckfnm');
    const idcodeArg = args.readInt(idcode, 'idcode');
    const needavArg = args.readBoolean(needav, 'needav');
    const levelArg = args.readString(level, 'level');
    const tolArg = args.readDouble(tol, 'tol');
    const timsysArg = args.readString(timsys, 'timsys');
    const coverArg = args.readCell(cover, 'cover', 'double');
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
    args.writeCell(cover, coverArg);
  } catch (error) {
    internal.signal(error, 'ckcov_c');
  }
}

/** Loads a CK, apart from the list of kernels. */
export function cklpf_c(fname: string, handle: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(fname, 'fname');
    args.checkRef(handle, 'handle');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'CK');
    handle.value = result;
  } catch (error) {
    internal.signal(error, 'cklpf_c');
  }
}

/** Unloads a CK by its handle. */
export function ckupf_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.unloadDaf(core.currentContext(), handleArg, 'CK');
  } catch (error) {
    internal.signal(error, 'ckupf_c');
  }
}

/**
 * How many records a CK segment of type 2 has.
 * @param descr - 5 doubles
 */
export function cknr02_c(handle: number, descr: InputArray, nrec: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const descrArg = internal.isDoubles(descr, 5)
      ? descr
      : args.readVector(descr, 'descr', buffer5A);
    args.checkRef(nrec, 'nrec');
    const result = internal.pointingRecordCount(core.currentContext(), handleArg, descrArg, 2);
    nrec.value = result;
  } catch (error) {
    internal.signal(error, 'cknr02_c');
  }
}

/**
 * A record of a CK segment of type 2, counted from 1 in every flavour.
 * @param descr - 5 doubles
 * @param record - output: doubles
 */
export function ckgr02_c(
  handle: number,
  descr: InputArray,
  recno: number,
  record: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const recnoArg = args.readInt(recno, 'recno');
    const descrArg = internal.isDoubles(descr, 5)
      ? descr
      : args.readVector(descr, 'descr', buffer5A);
    args.checkArray(record, 'record', 0);
    const result = internal.pointingRecord(core.currentContext(), handleArg, descrArg, 2, recnoArg);
    args.writeArray(record, 'record', result);
  } catch (error) {
    internal.signal(error, 'ckgr02_c');
  }
}

/**
 * How many records a CK segment of type 3 has.
 * @param descr - 5 doubles
 */
export function cknr03_c(handle: number, descr: InputArray, nrec: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const descrArg = internal.isDoubles(descr, 5)
      ? descr
      : args.readVector(descr, 'descr', buffer5A);
    args.checkRef(nrec, 'nrec');
    const result = internal.pointingRecordCount(core.currentContext(), handleArg, descrArg, 3);
    nrec.value = result;
  } catch (error) {
    internal.signal(error, 'cknr03_c');
  }
}

/**
 * A record of a CK segment of type 3, counted from 1 in every flavour.
 * @param descr - 5 doubles
 * @param record - output: doubles
 */
export function ckgr03_c(
  handle: number,
  descr: InputArray,
  recno: number,
  record: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const recnoArg = args.readInt(recno, 'recno');
    const descrArg = internal.isDoubles(descr, 5)
      ? descr
      : args.readVector(descr, 'descr', buffer5A);
    args.checkArray(record, 'record', 0);
    const result = internal.pointingRecord(core.currentContext(), handleArg, descrArg, 3, recnoArg);
    args.writeArray(record, 'record', result);
  } catch (error) {
    internal.signal(error, 'ckgr03_c');
  }
}
