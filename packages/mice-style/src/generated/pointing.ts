// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Logical, RowLike, Vector } from '../types';

const buffer5A = new Float64Array(5);
const buffer9A = new Float64Array(9);
const buffer36A = new Float64Array(36);

/**
 * An instrument's attitude at a clock time, or within a tolerance of it.
 * @param sclkdp - double, or n of them
 * @returns cmat: 3 by 3 matrix
 */
export function cspice_ckgp(
  inst: number,
  sclkdp: number,
  tol: number,
  ref: string,
): [cmat: number[][], clkout: number, found: boolean];
/** An instrument's attitude at a clock time, or within a tolerance of it. Vectorized over sclkdp. */
export function cspice_ckgp<Row extends Vector>(
  inst: number,
  sclkdp: Row,
  tol: number,
  ref: string,
): [cmat: RowLike<Row>[][], clkout: RowLike<Row>, found: boolean[]];
export function cspice_ckgp(inst: number, sclkdp: unknown, tol: number, ref: string): unknown[] {
  if (args.isVectorized(sclkdp, 0)) return ckgpVectorized(inst, sclkdp, tol, ref);
  try {
    const instArg = args.readInt(inst, 'inst');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    const tolArg = args.readDouble(tol, 'tol');
    const refArg = args.readString(ref, 'ref');
    const result = internal.foundAttitude(
      core.currentContext(),
      instArg,
      sclkdpArg,
      tolArg,
      refArg,
      false,
    );
    return [
      result !== undefined
        ? internal.toRows(result.rotation, 3)
        : internal.toRows(new Float64Array(9), 3),
      result !== undefined ? result.ticks : 0,
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_ckgp');
  }
}

function ckgpVectorized(inst: number, sclkdp: unknown, tol: number, ref: string): unknown[] {
  let at = -1;
  try {
    const instArg = args.readInt(inst, 'inst');
    const tolArg = args.readDouble(tol, 'tol');
    const refArg = args.readString(ref, 'ref');
    const sclkdpRows = args.readRow(sclkdp, 'sclkdp');
    const length = sclkdpRows.length;
    const cmatRows = args.newRows(9, length);
    const clkoutRows = new Float64Array(length);
    const foundRows: boolean[] = [];
    for (at = 0; at < length; at++) {
      const sclkdpArg = sclkdpRows[at];
      const result = internal.foundAttitude(
        core.currentContext(),
        instArg,
        sclkdpArg,
        tolArg,
        refArg,
        false,
      );
      if (result !== undefined) {
        args.setColumn(cmatRows, at, result.rotation);
      }
      clkoutRows[at] = result !== undefined ? result.ticks : 0;
      foundRows.push(result !== undefined);
    }
    const typed = args.hasTypedRows(sclkdp);
    return [args.asMatrices(cmatRows, 3, typed), args.asRow(clkoutRows, typed), foundRows];
  } catch (error) {
    throw args.raise(error, 'cspice_ckgp', at);
  }
}

/**
 * An instrument's attitude and angular velocity at a clock time, or near it.
 * @param sclkdp - double, or n of them
 * @returns cmat: 3 by 3 matrix; av: 3 doubles
 */
export function cspice_ckgpav(
  inst: number,
  sclkdp: number,
  tol: number,
  ref: string,
): [cmat: number[][], av: number[], clkout: number, found: boolean];
/** An instrument's attitude and angular velocity at a clock time, or near it. Vectorized over sclkdp. */
export function cspice_ckgpav<Row extends Vector>(
  inst: number,
  sclkdp: Row,
  tol: number,
  ref: string,
): [cmat: RowLike<Row>[][], av: RowLike<Row>[], clkout: RowLike<Row>, found: boolean[]];
export function cspice_ckgpav(inst: number, sclkdp: unknown, tol: number, ref: string): unknown[] {
  if (args.isVectorized(sclkdp, 0)) return ckgpavVectorized(inst, sclkdp, tol, ref);
  try {
    const instArg = args.readInt(inst, 'inst');
    const sclkdpArg = args.readDouble(sclkdp, 'sclkdp');
    const tolArg = args.readDouble(tol, 'tol');
    const refArg = args.readString(ref, 'ref');
    const result = internal.foundAttitude(
      core.currentContext(),
      instArg,
      sclkdpArg,
      tolArg,
      refArg,
      true,
    );
    return [
      result !== undefined
        ? internal.toRows(result.rotation, 3)
        : internal.toRows(new Float64Array(9), 3),
      result !== undefined
        ? internal.toVector(result.angularVelocity)
        : internal.toVector(new Float64Array(3)),
      result !== undefined ? result.ticks : 0,
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_ckgpav');
  }
}

function ckgpavVectorized(inst: number, sclkdp: unknown, tol: number, ref: string): unknown[] {
  let at = -1;
  try {
    const instArg = args.readInt(inst, 'inst');
    const tolArg = args.readDouble(tol, 'tol');
    const refArg = args.readString(ref, 'ref');
    const sclkdpRows = args.readRow(sclkdp, 'sclkdp');
    const length = sclkdpRows.length;
    const cmatRows = args.newRows(9, length);
    const avRows = args.newRows(3, length);
    const clkoutRows = new Float64Array(length);
    const foundRows: boolean[] = [];
    const [avRow1, avRow2, avRow3] = avRows;
    for (at = 0; at < length; at++) {
      const sclkdpArg = sclkdpRows[at];
      const result = internal.foundAttitude(
        core.currentContext(),
        instArg,
        sclkdpArg,
        tolArg,
        refArg,
        true,
      );
      if (result !== undefined) {
        args.setColumn(cmatRows, at, result.rotation);
      }
      if (result !== undefined) {
        avRow1[at] = result.angularVelocity[0];
        avRow2[at] = result.angularVelocity[1];
        avRow3[at] = result.angularVelocity[2];
      }
      clkoutRows[at] = result !== undefined ? result.ticks : 0;
      foundRows.push(result !== undefined);
    }
    const typed = args.hasTypedRows(sclkdp);
    return [
      args.asMatrices(cmatRows, 3, typed),
      args.asRows(avRows, typed),
      args.asRow(clkoutRows, typed),
      foundRows,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_ckgpav', at);
  }
}

/**
 * The rotation from an instrument's frame to the frame of its pointing data.
 * @returns rotate: 3 by 3 matrix
 */
export function cspice_ckfrot(
  inst: number,
  et: number,
): [rotate: number[][], ref: number, found: boolean] {
  try {
    const instArg = args.readInt(inst, 'inst');
    const etArg = args.readDouble(et, 'et');
    const result = internal.pointingToBase(core.currentContext(), instArg, etArg, buffer9A);
    return [
      result !== undefined ? internal.toRows(buffer9A, 3) : internal.toRows(new Float64Array(9), 3),
      result !== undefined ? result : 0,
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_ckfrot');
  }
}

/**
 * The state transformation from an instrument's frame to the frame of its pointing data.
 * @returns xform: 6 by 6 matrix
 */
export function cspice_ckfxfm(
  inst: number,
  et: number,
): [xform: number[][], ref: number, found: boolean] {
  try {
    const instArg = args.readInt(inst, 'inst');
    const etArg = args.readDouble(et, 'et');
    const result = internal.pointingToBase(core.currentContext(), instArg, etArg, buffer36A);
    return [
      result !== undefined
        ? internal.toRows(buffer36A, 6)
        : internal.toRows(new Float64Array(36), 6),
      result !== undefined ? result : 0,
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_ckfxfm');
  }
}

/** The ID of the clock (SCLK) or of the spacecraft (SPK) that goes with an instrument. */
export function cspice_ckmeta(ckid: number, meta: string): [idcode: number] {
  try {
    const ckidArg = args.readInt(ckid, 'ckid');
    const metaArg = args.readString(meta, 'meta');
    const result = internal.instrumentMeta(core.currentContext(), ckidArg, metaArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_ckmeta');
  }
}

/**
 * Adds the IDs of the instruments in a CK to a set.
 * @param ckfnm - string, or n of them
 * @param ids_i - array of integers
 * @returns ids: array of integers
 */
export function cspice_ckobj(
  ckfnm: string | readonly string[],
  room: number,
  ids_i: Vector = [],
): [ids: number[]] {
  if (args.isVectorized(ckfnm, 0)) return ckobjVectorized(ckfnm, room, ids_i);
  try {
    const ckfnmArg = args.readString(ckfnm, 'ckfnm');
    const roomArg = args.readInt(room, 'room');
    const idsArg = args.readCell(ids_i, 'ids_i', 'int', roomArg);
    core.ckInstruments(core.currentContext(), ckfnmArg, idsArg);
    return [core.cellItems(idsArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_ckobj');
  }
}

function ckobjVectorized(
  ckfnm: string | readonly string[],
  room: number,
  ids_i: Vector = [],
): [ids: number[]] {
  let at = -1;
  try {
    const roomArg = args.readInt(room, 'room');
    const idsArg = args.readCell(ids_i, 'ids_i', 'int', roomArg);
    const ckfnmRows = args.readList(ckfnm, 'ckfnm');
    const length = ckfnmRows.length;
    internal.checkEach(ckfnmRows, 'ckfnm', internal.STRINGS, 1);
    for (at = 0; at < length; at++) {
      const ckfnmArg = args.readString(ckfnmRows[at], 'ckfnm');
      core.ckInstruments(core.currentContext(), ckfnmArg, idsArg);
    }
    return [core.cellItems(idsArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_ckobj', at);
  }
}

/**
 * Adds the times that a CK covers for an instrument to a window.
 * @param ckfnm - string, or n of them
 * @param cover_i - window
 * @returns cover: window
 */
export function cspice_ckcov(
  ckfnm: string | readonly string[],
  idcode: number,
  needav: Logical,
  level: string,
  tol: number,
  timsys: string,
  room: number,
  cover_i: Vector = [],
): [cover: number[]] {
  if (args.isVectorized(ckfnm, 0))
    return ckcovVectorized(ckfnm, idcode, needav, level, tol, timsys, room, cover_i);
  try {
    const ckfnmArg = args.readString(ckfnm, 'ckfnm');
    const idcodeArg = args.readInt(idcode, 'idcode');
    const needavArg = args.readBoolean(needav, 'needav');
    const levelArg = args.readString(level, 'level');
    const tolArg = args.readDouble(tol, 'tol');
    const timsysArg = args.readString(timsys, 'timsys');
    const roomArg = args.readInt(room, 'room');
    const coverArg = args.readWindow(cover_i, 'cover_i', 2 * roomArg);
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
    return [core.cellItems(coverArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_ckcov');
  }
}

function ckcovVectorized(
  ckfnm: string | readonly string[],
  idcode: number,
  needav: Logical,
  level: string,
  tol: number,
  timsys: string,
  room: number,
  cover_i: Vector = [],
): [cover: number[]] {
  let at = -1;
  try {
    const idcodeArg = args.readInt(idcode, 'idcode');
    const needavArg = args.readBoolean(needav, 'needav');
    const levelArg = args.readString(level, 'level');
    const tolArg = args.readDouble(tol, 'tol');
    const timsysArg = args.readString(timsys, 'timsys');
    const roomArg = args.readInt(room, 'room');
    const coverArg = args.readWindow(cover_i, 'cover_i', 2 * roomArg);
    const ckfnmRows = args.readList(ckfnm, 'ckfnm');
    const length = ckfnmRows.length;
    internal.checkEach(ckfnmRows, 'ckfnm', internal.STRINGS, 1);
    for (at = 0; at < length; at++) {
      const ckfnmArg = args.readString(ckfnmRows[at], 'ckfnm');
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
    }
    return [core.cellItems(coverArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_ckcov', at);
  }
}

/** Loads a CK, apart from the list of kernels. */
export function cspice_cklpf(fname: string): [handle: number] {
  try {
    const fnameArg = args.readString(fname, 'fname');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'CK');
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_cklpf');
  }
}

/** Unloads a CK by its handle. */
export function cspice_ckupf(handle: number): void {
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
export function cspice_cknr02(handle: number, descr: Vector): [nrec: number] {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    const result = internal.pointingRecordCount(core.currentContext(), handleArg, descrArg, 2);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_cknr02');
  }
}

/**
 * A record of a CK segment of type 2, counted from 1 in every flavour.
 * @param descr - 5 doubles
 * @returns record: doubles
 */
export function cspice_ckgr02(handle: number, descr: Vector, recno: number): [record: number[]] {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const recnoArg = args.readInt(recno, 'recno');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    const result = internal.pointingRecord(core.currentContext(), handleArg, descrArg, 2, recnoArg);
    return [internal.toVector(result)];
  } catch (error) {
    throw args.raise(error, 'cspice_ckgr02');
  }
}

/**
 * How many records a CK segment of type 3 has.
 * @param descr - 5 doubles
 */
export function cspice_cknr03(handle: number, descr: Vector): [nrec: number] {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    const result = internal.pointingRecordCount(core.currentContext(), handleArg, descrArg, 3);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_cknr03');
  }
}

/**
 * A record of a CK segment of type 3, counted from 1 in every flavour.
 * @param descr - 5 doubles
 * @returns record: doubles
 */
export function cspice_ckgr03(handle: number, descr: Vector, recno: number): [record: number[]] {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const recnoArg = args.readInt(recno, 'recno');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    const result = internal.pointingRecord(core.currentContext(), handleArg, descrArg, 3, recnoArg);
    return [internal.toVector(result)];
  } catch (error) {
    throw args.raise(error, 'cspice_ckgr03');
  }
}
