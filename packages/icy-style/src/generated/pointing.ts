// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Cell } from '../cells';
import type { Input, Logical, Vector } from '../types';

const buffer5A = new Float64Array(5);
const buffer9A = new Float64Array(9);
const buffer36A = new Float64Array(36);

/**
 * An instrument's attitude at a clock time, or within a tolerance of it.
 * @param sclkdp - double, or n of them
 * @param cmat - output: 3 by 3 matrix
 */
export function cspice_ckgp(
  inst: Input<number>,
  sclkdp: Input<number | ArrayLike<number>>,
  tol: Input<number>,
  ref: Input<string>,
  cmat: Ref<number[][] | number[][][]>,
  clkout: Ref<number | number[]>,
  found: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(sclkdp, 0))
    return ckgpVectorized(inst, sclkdp, tol, ref, cmat, clkout, found);
  try {
    const instArg = args.readInt(inst, 'inst');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    const tolArg = args.readDouble(tol, 'tol');
    const refArg = args.readString(ref, 'ref');
    args.checkRef(cmat, 'cmat');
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
    cmat.value =
      result !== undefined
        ? internal.toRows(result.rotation, 3)
        : internal.toRows(new Float64Array(9), 3);
    clkout.value = result !== undefined ? result.ticks : 0;
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_ckgp');
  }
}

function ckgpVectorized(
  inst: Input<number>,
  sclkdp: Input<number | ArrayLike<number>>,
  tol: Input<number>,
  ref: Input<string>,
  cmat: Ref<number[][] | number[][][]>,
  clkout: Ref<number | number[]>,
  found: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    const instArg = args.readInt(inst, 'inst');
    const tolArg = args.readDouble(tol, 'tol');
    const refArg = args.readString(ref, 'ref');
    args.checkRef(cmat, 'cmat');
    args.checkRef(clkout, 'clkout');
    args.checkRef(found, 'found');
    const sclkdpList = args.readList(sclkdp, 'sclkdp', 'sclkdp');
    const length = sclkdpList.length;
    internal.checkEach(sclkdpList, 'sclkdp', internal.NUMBERS, 0);
    const cmatList: number[][][] = [];
    const clkoutList: number[] = [];
    const foundList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const sclkdpArg = args.readDouble(sclkdpList[at], 'sclkdp');
      const result = internal.foundAttitude(
        core.currentContext(),
        instArg,
        sclkdpArg,
        tolArg,
        refArg,
        false,
      );
      cmatList.push(
        result !== undefined
          ? internal.toRows(result.rotation, 3)
          : internal.toRows(new Float64Array(9), 3),
      );
      clkoutList.push(result !== undefined ? result.ticks : 0);
      foundList.push(result !== undefined);
    }
    cmat.value = cmatList;
    clkout.value = clkoutList;
    found.value = foundList;
  } catch (error) {
    throw args.raise(error, 'cspice_ckgp', at);
  }
}

/**
 * An instrument's attitude and angular velocity at a clock time, or near it.
 * @param sclkdp - double, or n of them
 * @param cmat - output: 3 by 3 matrix
 * @param av - output: 3 doubles
 */
export function cspice_ckgpav(
  inst: Input<number>,
  sclkdp: Input<number | ArrayLike<number>>,
  tol: Input<number>,
  ref: Input<string>,
  cmat: Ref<number[][] | number[][][]>,
  av: Ref<number[] | number[][]>,
  clkout: Ref<number | number[]>,
  found: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(sclkdp, 0))
    return ckgpavVectorized(inst, sclkdp, tol, ref, cmat, av, clkout, found);
  try {
    const instArg = args.readInt(inst, 'inst');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    const tolArg = args.readDouble(tol, 'tol');
    const refArg = args.readString(ref, 'ref');
    args.checkRef(cmat, 'cmat');
    args.checkRef(av, 'av');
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
    cmat.value =
      result !== undefined
        ? internal.toRows(result.rotation, 3)
        : internal.toRows(new Float64Array(9), 3);
    av.value =
      result !== undefined
        ? internal.toVector(result.angularVelocity)
        : internal.toVector(new Float64Array(3));
    clkout.value = result !== undefined ? result.ticks : 0;
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_ckgpav');
  }
}

function ckgpavVectorized(
  inst: Input<number>,
  sclkdp: Input<number | ArrayLike<number>>,
  tol: Input<number>,
  ref: Input<string>,
  cmat: Ref<number[][] | number[][][]>,
  av: Ref<number[] | number[][]>,
  clkout: Ref<number | number[]>,
  found: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    const instArg = args.readInt(inst, 'inst');
    const tolArg = args.readDouble(tol, 'tol');
    const refArg = args.readString(ref, 'ref');
    args.checkRef(cmat, 'cmat');
    args.checkRef(av, 'av');
    args.checkRef(clkout, 'clkout');
    args.checkRef(found, 'found');
    const sclkdpList = args.readList(sclkdp, 'sclkdp', 'sclkdp');
    const length = sclkdpList.length;
    internal.checkEach(sclkdpList, 'sclkdp', internal.NUMBERS, 0);
    const cmatList: number[][][] = [];
    const avList: number[][] = [];
    const clkoutList: number[] = [];
    const foundList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const sclkdpArg = args.readDouble(sclkdpList[at], 'sclkdp');
      const result = internal.foundAttitude(
        core.currentContext(),
        instArg,
        sclkdpArg,
        tolArg,
        refArg,
        true,
      );
      cmatList.push(
        result !== undefined
          ? internal.toRows(result.rotation, 3)
          : internal.toRows(new Float64Array(9), 3),
      );
      avList.push(
        result !== undefined
          ? internal.toVector(result.angularVelocity)
          : internal.toVector(new Float64Array(3)),
      );
      clkoutList.push(result !== undefined ? result.ticks : 0);
      foundList.push(result !== undefined);
    }
    cmat.value = cmatList;
    av.value = avList;
    clkout.value = clkoutList;
    found.value = foundList;
  } catch (error) {
    throw args.raise(error, 'cspice_ckgpav', at);
  }
}

/**
 * The rotation from an instrument's frame to the frame of its pointing data.
 * @param rotate - output: 3 by 3 matrix
 */
export function cspice_ckfrot(
  inst: Input<number>,
  et: Input<number>,
  rotate: Ref<number[][]>,
  ref: Ref<number>,
  found: Ref<boolean>,
): void {
  try {
    const instArg = args.readInt(inst, 'inst');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(rotate, 'rotate');
    args.checkRef(ref, 'ref');
    args.checkRef(found, 'found');
    const result = internal.pointingToBase(core.currentContext(), instArg, etArg, buffer9A);
    rotate.value =
      result !== undefined ? internal.toRows(buffer9A, 3) : internal.toRows(new Float64Array(9), 3);
    ref.value = result !== undefined ? result : 0;
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_ckfrot');
  }
}

/**
 * The state transformation from an instrument's frame to the frame of its pointing data.
 * @param xform - output: 6 by 6 matrix
 */
export function cspice_ckfxfm(
  inst: Input<number>,
  et: Input<number>,
  xform: Ref<number[][]>,
  ref: Ref<number>,
  found: Ref<boolean>,
): void {
  try {
    const instArg = args.readInt(inst, 'inst');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(xform, 'xform');
    args.checkRef(ref, 'ref');
    args.checkRef(found, 'found');
    const result = internal.pointingToBase(core.currentContext(), instArg, etArg, buffer36A);
    xform.value =
      result !== undefined
        ? internal.toRows(buffer36A, 6)
        : internal.toRows(new Float64Array(36), 6);
    ref.value = result !== undefined ? result : 0;
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_ckfxfm');
  }
}

/** The ID of the clock (SCLK) or of the spacecraft (SPK) that goes with an instrument. */
export function cspice_ckmeta(ckid: Input<number>, meta: Input<string>, idcode: Ref<number>): void {
  try {
    const ckidArg = args.readInt(ckid, 'ckid');
    const metaArg = args.readString(meta, 'meta');
    args.checkRef(idcode, 'idcode');
    const result = internal.instrumentMeta(core.currentContext(), ckidArg, metaArg);
    idcode.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_ckmeta');
  }
}

/**
 * Adds the IDs of the instruments in a CK to a set.
 * @param ckfnm - string, or n of them
 * @param ids - cell of integers
 */
export function cspice_ckobj(
  ckfnm: Input<string | readonly string[]>,
  ids: Input<Cell<number>>,
): void {
  if (args.isVectorized(ckfnm, 0)) return ckobjVectorized(ckfnm, ids);
  try {
    const ckfnmArg = args.readString(ckfnm, 'ckfnm');
    const idsArg = args.readCell(ids, 'ids', 'int');
    core.ckInstruments(core.currentContext(), ckfnmArg, idsArg);
    args.writeCell(ids, idsArg);
  } catch (error) {
    throw args.raise(error, 'cspice_ckobj');
  }
}

function ckobjVectorized(ckfnm: Input<string | readonly string[]>, ids: Input<Cell<number>>): void {
  let at = -1;
  try {
    const idsArg = args.readCell(ids, 'ids', 'int');
    const ckfnmList = args.readList(ckfnm, 'ckfnm', 'ckfnm');
    const length = ckfnmList.length;
    internal.checkEach(ckfnmList, 'ckfnm', internal.STRINGS, 0);
    for (at = 0; at < length; at++) {
      const ckfnmArg = args.readString(ckfnmList[at], 'ckfnm');
      core.ckInstruments(core.currentContext(), ckfnmArg, idsArg);
      args.writeCell(ids, idsArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_ckobj', at);
  }
}

/**
 * Adds the times that a CK covers for an instrument to a window.
 * @param ckfnm - string, or n of them
 * @param cover - window
 */
export function cspice_ckcov(
  ckfnm: Input<string | readonly string[]>,
  idcode: Input<number>,
  needav: Input<Logical>,
  level: Input<string>,
  tol: Input<number>,
  timsys: Input<string>,
  cover: Input<Cell<number>>,
): void {
  if (args.isVectorized(ckfnm, 0))
    return ckcovVectorized(ckfnm, idcode, needav, level, tol, timsys, cover);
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
    throw args.raise(error, 'cspice_ckcov');
  }
}

function ckcovVectorized(
  ckfnm: Input<string | readonly string[]>,
  idcode: Input<number>,
  needav: Input<Logical>,
  level: Input<string>,
  tol: Input<number>,
  timsys: Input<string>,
  cover: Input<Cell<number>>,
): void {
  let at = -1;
  try {
    const idcodeArg = args.readInt(idcode, 'idcode');
    const needavArg = args.readBoolean(needav, 'needav');
    const levelArg = args.readString(level, 'level');
    const tolArg = args.readDouble(tol, 'tol');
    const timsysArg = args.readString(timsys, 'timsys');
    const coverArg = args.readCell(cover, 'cover', 'double');
    const ckfnmList = args.readList(ckfnm, 'ckfnm', 'ckfnm');
    const length = ckfnmList.length;
    internal.checkEach(ckfnmList, 'ckfnm', internal.STRINGS, 0);
    for (at = 0; at < length; at++) {
      const ckfnmArg = args.readString(ckfnmList[at], 'ckfnm');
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
    }
  } catch (error) {
    throw args.raise(error, 'cspice_ckcov', at);
  }
}

/** Loads a CK, apart from the list of kernels. */
export function cspice_cklpf(fname: Input<string>, handle: Ref<number>): void {
  try {
    const fnameArg = args.readString(fname, 'fname');
    args.checkRef(handle, 'handle');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'CK');
    handle.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_cklpf');
  }
}

/** Unloads a CK by its handle. */
export function cspice_ckupf(handle: Input<number>): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.unloadDaf(core.currentContext(), handleArg, 'CK');
  } catch (error) {
    throw args.raise(error, 'cspice_ckupf');
  }
}

/**
 * How many records a CK segment of type 2 has.
 * @param descr - 5 doubles
 */
export function cspice_cknr02(
  handle: Input<number>,
  descr: Input<Vector>,
  nrec: Ref<number>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    args.checkRef(nrec, 'nrec');
    const result = internal.pointingRecordCount(core.currentContext(), handleArg, descrArg, 2);
    nrec.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_cknr02');
  }
}

/**
 * A record of a CK segment of type 2, counted from 1 in every flavour.
 * @param descr - 5 doubles
 * @param record - output: doubles
 */
export function cspice_ckgr02(
  handle: Input<number>,
  descr: Input<Vector>,
  recno: Input<number>,
  record: Ref<number[]>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const recnoArg = args.readInt(recno, 'recno');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    args.checkRef(record, 'record');
    const result = internal.pointingRecord(core.currentContext(), handleArg, descrArg, 2, recnoArg);
    record.value = internal.toVector(result);
  } catch (error) {
    throw args.raise(error, 'cspice_ckgr02');
  }
}

/**
 * How many records a CK segment of type 3 has.
 * @param descr - 5 doubles
 */
export function cspice_cknr03(
  handle: Input<number>,
  descr: Input<Vector>,
  nrec: Ref<number>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    args.checkRef(nrec, 'nrec');
    const result = internal.pointingRecordCount(core.currentContext(), handleArg, descrArg, 3);
    nrec.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_cknr03');
  }
}

/**
 * A record of a CK segment of type 3, counted from 1 in every flavour.
 * @param descr - 5 doubles
 * @param record - output: doubles
 */
export function cspice_ckgr03(
  handle: Input<number>,
  descr: Input<Vector>,
  recno: Input<number>,
  record: Ref<number[]>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const recnoArg = args.readInt(recno, 'recno');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    args.checkRef(record, 'record');
    const result = internal.pointingRecord(core.currentContext(), handleArg, descrArg, 3, recnoArg);
    record.value = internal.toVector(result);
  } catch (error) {
    throw args.raise(error, 'cspice_ckgr03');
  }
}
