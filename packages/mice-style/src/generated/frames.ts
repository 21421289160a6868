// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { RowLike, Vector } from '../types';

const buffer9A = new Float64Array(9);
const buffer36A = new Float64Array(36);

/** Frames of every class. */
export const SPICE_FRMTYP_ALL = -1;

/** The class of inertial frames. */
export const SPICE_FRMTYP_INERTL = 1;

/** The class of body-fixed frames. */
export const SPICE_FRMTYP_PCK = 2;

/** The class of frames that CKs point. */
export const SPICE_FRMTYP_CK = 3;

/** The class of fixed-offset frames. */
export const SPICE_FRMTYP_TK = 4;

/** The class of dynamic frames. */
export const SPICE_FRMTYP_DYN = 5;

/** The class of switch frames. */
export const SPICE_FRMTYP_SWTCH = 6;

/** How many built-in frames are inertial. */
export const SPICE_NFRAME_NINERT = 21;

/** How many built-in frames are not inertial. */
export const SPICE_NFRAME_NNINRT = 124;

/**
 * The matrix that takes a position from one frame to another.
 * @param et - double, or n of them
 * @returns rotate: 3 by 3 matrix
 */
export function cspice_pxform(from: string, to: string, et: number): [rotate: number[][]];
/** The matrix that takes a position from one frame to another. Vectorized over et. */
export function cspice_pxform<Row extends Vector>(
  from: string,
  to: string,
  et: Row,
): [rotate: RowLike<Row>[][]];
export function cspice_pxform(from: string, to: string, et: unknown): unknown[] {
  if (args.isVectorized(et, 0)) return pxformVectorized(from, to, et);
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etArg = args.readDouble(et, 'et');
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    prepared.rotation(etArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_pxform');
  }
}

function pxformVectorized(from: string, to: string, et: unknown): unknown[] {
  let at = -1;
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const rotateRows = args.newRows(9, length);
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      prepared.rotation(etArg, buffer9A);
      args.setColumn(rotateRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(et);
    return [args.asMatrices(rotateRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_pxform', at);
  }
}

/**
 * The matrix that takes a state from one frame to another.
 * @param et - double, or n of them
 * @returns xform: 6 by 6 matrix
 */
export function cspice_sxform(from: string, to: string, et: number): [xform: number[][]];
/** The matrix that takes a state from one frame to another. Vectorized over et. */
export function cspice_sxform<Row extends Vector>(
  from: string,
  to: string,
  et: Row,
): [xform: RowLike<Row>[][]];
export function cspice_sxform(from: string, to: string, et: unknown): unknown[] {
  if (args.isVectorized(et, 0)) return sxformVectorized(from, to, et);
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etArg = args.readDouble(et, 'et');
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    prepared.stateTransform(etArg, buffer36A);
    return [internal.toRows(buffer36A, 6)];
  } catch (error) {
    throw args.raise(error, 'cspice_sxform');
  }
}

function sxformVectorized(from: string, to: string, et: unknown): unknown[] {
  let at = -1;
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const xformRows = args.newRows(36, length);
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      prepared.stateTransform(etArg, buffer36A);
      args.setColumn(xformRows, at, buffer36A);
    }
    const typed = args.hasTypedRows(et);
    return [args.asMatrices(xformRows, 6, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_sxform', at);
  }
}

/**
 * The matrix that takes a position from one frame at one epoch to another at another.
 * @param etfrom - double, or n of them
 * @param etto - double, or n of them
 * @returns rotate: 3 by 3 matrix
 */
export function cspice_pxfrm2(
  from: string,
  to: string,
  etfrom: number,
  etto: number,
): [rotate: number[][]];
/** The matrix that takes a position from one frame at one epoch to another at another. Vectorized over etfrom, etto. */
export function cspice_pxfrm2<Row extends Vector>(
  from: string,
  to: string,
  etfrom: Row,
  etto: Vector,
): [rotate: RowLike<Row>[][]];
export function cspice_pxfrm2(from: string, to: string, etfrom: unknown, etto: unknown): unknown[] {
  if (args.isVectorized(etfrom, 0)) return pxfrm2Vectorized(from, to, etfrom, etto);
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etfromArg = args.readDouble(etfrom, 'etfrom');
    const ettoArg = args.readDouble(etto, 'etto');
    core.rotationBetweenEpochs(core.currentContext(), fromArg, toArg, etfromArg, ettoArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_pxfrm2');
  }
}

function pxfrm2Vectorized(from: string, to: string, etfrom: unknown, etto: unknown): unknown[] {
  let at = -1;
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etfromRows = args.readRow(etfrom, 'etfrom');
    const ettoRows = args.readRow(etto, 'etto');
    const length = internal.commonMeasure({ etfrom: etfromRows, etto: ettoRows });
    const rotateRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const etfromArg = etfromRows[at];
      const ettoArg = ettoRows[at];
      core.rotationBetweenEpochs(
        core.currentContext(),
        fromArg,
        toArg,
        etfromArg,
        ettoArg,
        buffer9A,
      );
      args.setColumn(rotateRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(etfrom);
    return [args.asMatrices(rotateRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_pxfrm2', at);
  }
}

/**
 * The rotation from a fixed-offset frame to the frame that it is defined from.
 * @returns rot: 3 by 3 matrix
 */
export function cspice_tkfram(frcode: number): [rot: number[][], frame: number, found: boolean] {
  try {
    const frcodeArg = args.readInt(frcode, 'frcode');
    const result = core.fixedOffsetRotation(core.currentContext(), frcodeArg, buffer9A);
    return [
      result !== 0 ? internal.toRows(buffer9A, 3) : internal.toRows(new Float64Array(9), 3),
      result !== 0 ? result : 0,
      result !== 0,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_tkfram');
  }
}

/**
 * The matrix that takes a position from an inertial frame to a body's own.
 * @returns tipm: 3 by 3 matrix
 */
export function cspice_tipbod(ref: string, body: number, et: number): [tipm: number[][]] {
  try {
    const refArg = args.readString(ref, 'ref');
    const bodyArg = args.readInt(body, 'body');
    const etArg = args.readDouble(et, 'et');
    internal.bodyRotation(core.currentContext(), refArg, bodyArg, etArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_tipbod');
  }
}

/**
 * The matrix that takes a state from an inertial frame to a body's own.
 * @returns tsipm: 6 by 6 matrix
 */
export function cspice_tisbod(ref: string, body: number, et: number): [tsipm: number[][]] {
  try {
    const refArg = args.readString(ref, 'ref');
    const bodyArg = args.readInt(body, 'body');
    const etArg = args.readDouble(et, 'et');
    internal.bodyStateTransform(core.currentContext(), refArg, bodyArg, etArg, buffer36A);
    return [internal.toRows(buffer36A, 6)];
  } catch (error) {
    throw args.raise(error, 'cspice_tisbod');
  }
}

/**
 * Adds the class IDs of the frames in a binary PCK to a set.
 * @param pckfnm - string, or n of them
 * @param ids_i - array of integers
 * @returns ids: array of integers
 */
export function cspice_pckfrm(
  pckfnm: string | readonly string[],
  room: number,
  ids_i: Vector = [],
): [ids: number[]] {
  if (args.isVectorized(pckfnm, 0)) return pckfrmVectorized(pckfnm, room, ids_i);
  try {
    const pckfnmArg = args.readString(pckfnm, 'pckfnm');
    const roomArg = args.readInt(room, 'room');
    const idsArg = args.readCell(ids_i, 'ids_i', 'int', roomArg);
    core.pckFrames(core.currentContext(), pckfnmArg, idsArg);
    return [core.cellItems(idsArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_pckfrm');
  }
}

function pckfrmVectorized(
  pckfnm: string | readonly string[],
  room: number,
  ids_i: Vector = [],
): [ids: number[]] {
  let at = -1;
  try {
    const roomArg = args.readInt(room, 'room');
    const idsArg = args.readCell(ids_i, 'ids_i', 'int', roomArg);
    const pckfnmRows = args.readList(pckfnm, 'pckfnm');
    const length = pckfnmRows.length;
    internal.checkEach(pckfnmRows, 'pckfnm', internal.STRINGS, 1);
    for (at = 0; at < length; at++) {
      const pckfnmArg = args.readString(pckfnmRows[at], 'pckfnm');
      core.pckFrames(core.currentContext(), pckfnmArg, idsArg);
    }
    return [core.cellItems(idsArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_pckfrm', at);
  }
}

/**
 * Adds the times that a binary PCK covers for a frame to a window.
 * @param pckfnm - string, or n of them
 * @param cover_i - window
 * @returns cover: window
 */
export function cspice_pckcov(
  pckfnm: string | readonly string[],
  idcode: number,
  room: number,
  cover_i: Vector = [],
): [cover: number[]] {
  if (args.isVectorized(pckfnm, 0)) return pckcovVectorized(pckfnm, idcode, room, cover_i);
  try {
    const pckfnmArg = args.readString(pckfnm, 'pckfnm');
    const idcodeArg = args.readInt(idcode, 'idcode');
    const roomArg = args.readInt(room, 'room');
    const coverArg = args.readWindow(cover_i, 'cover_i', 2 * roomArg);
    core.pckCoverage(core.currentContext(), pckfnmArg, idcodeArg, coverArg);
    return [core.cellItems(coverArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_pckcov');
  }
}

function pckcovVectorized(
  pckfnm: string | readonly string[],
  idcode: number,
  room: number,
  cover_i: Vector = [],
): [cover: number[]] {
  let at = -1;
  try {
    const idcodeArg = args.readInt(idcode, 'idcode');
    const roomArg = args.readInt(room, 'room');
    const coverArg = args.readWindow(cover_i, 'cover_i', 2 * roomArg);
    const pckfnmRows = args.readList(pckfnm, 'pckfnm');
    const length = pckfnmRows.length;
    internal.checkEach(pckfnmRows, 'pckfnm', internal.STRINGS, 1);
    for (at = 0; at < length; at++) {
      const pckfnmArg = args.readString(pckfnmRows[at], 'pckfnm');
      core.pckCoverage(core.currentContext(), pckfnmArg, idcodeArg, coverArg);
    }
    return [core.cellItems(coverArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_pckcov', at);
  }
}

/**
 * The ID of the frame with a name; zero where there is none.
 * @param frname - string, or n of them
 */
export function cspice_namfrm(frname: string): [frcode: number];
/** The ID of the frame with a name; zero where there is none. Vectorized over frname. */
export function cspice_namfrm(frname: readonly string[]): [frcode: number[]];
export function cspice_namfrm(frname: unknown): unknown[] {
  if (args.isVectorized(frname, 0)) return namfrmVectorized(frname);
  try {
    const frnameArg = args.readString(frname, 'frname');
    const result = core.frameId(core.currentContext(), frnameArg);
    return [result ?? 0];
  } catch (error) {
    throw args.raise(error, 'cspice_namfrm');
  }
}

function namfrmVectorized(frname: unknown): unknown[] {
  let at = -1;
  try {
    const frnameRows = args.readList(frname, 'frname');
    const length = frnameRows.length;
    internal.checkEach(frnameRows, 'frname', internal.STRINGS, 1);
    const frcodeRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const frnameArg = args.readString(frnameRows[at], 'frname');
      const result = core.frameId(core.currentContext(), frnameArg);
      frcodeRows[at] = result ?? 0;
    }
    return [args.asRow(frcodeRows, false)];
  } catch (error) {
    throw args.raise(error, 'cspice_namfrm', at);
  }
}

/**
 * The name of the frame with an ID; empty where there is none.
 * @param frcode - integer, or n of them
 */
export function cspice_frmnam(frcode: number): [frname: string];
/** The name of the frame with an ID; empty where there is none. Vectorized over frcode. */
export function cspice_frmnam(frcode: Vector): [frname: string[]];
export function cspice_frmnam(frcode: unknown): unknown[] {
  if (args.isVectorized(frcode, 0)) return frmnamVectorized(frcode);
  try {
    const frcodeArg = args.readInt(frcode, 'frcode');
    const result = core.frameName(core.currentContext(), frcodeArg);
    return [result ?? ''];
  } catch (error) {
    throw args.raise(error, 'cspice_frmnam');
  }
}

function frmnamVectorized(frcode: unknown): unknown[] {
  let at = -1;
  try {
    const frcodeRows = args.readRow(frcode, 'frcode');
    const length = frcodeRows.length;
    const frnameRows: string[] = [];
    for (at = 0; at < length; at++) {
      const frcodeArg = args.readInt(frcodeRows[at], 'frcode');
      const result = core.frameName(core.currentContext(), frcodeArg);
      frnameRows.push(result ?? '');
    }
    return [frnameRows];
  } catch (error) {
    throw args.raise(error, 'cspice_frmnam', at);
  }
}

/**
 * A frame's centre, class and class ID.
 * @param frcode - integer, or n of them
 */
export function cspice_frinfo(
  frcode: number,
): [cent: number, frclss: number, clssid: number, found: boolean];
/** A frame's centre, class and class ID. Vectorized over frcode. */
export function cspice_frinfo<Row extends Vector>(
  frcode: Row,
): [cent: RowLike<Row>, frclss: RowLike<Row>, clssid: RowLike<Row>, found: boolean[]];
export function cspice_frinfo(frcode: unknown): unknown[] {
  if (args.isVectorized(frcode, 0)) return frinfoVectorized(frcode);
  try {
    const frcodeArg = args.readInt(frcode, 'frcode');
    const result = core.findFrame(core.currentContext(), frcodeArg);
    return [
      result !== undefined ? result.center : 0,
      result !== undefined ? result.frameClass : 0,
      result !== undefined ? result.classId : 0,
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_frinfo');
  }
}

function frinfoVectorized(frcode: unknown): unknown[] {
  let at = -1;
  try {
    const frcodeRows = args.readRow(frcode, 'frcode');
    const length = frcodeRows.length;
    const centRows = new Float64Array(length);
    const frclssRows = new Float64Array(length);
    const clssidRows = new Float64Array(length);
    const foundRows: boolean[] = [];
    for (at = 0; at < length; at++) {
      const frcodeArg = args.readInt(frcodeRows[at], 'frcode');
      const result = core.findFrame(core.currentContext(), frcodeArg);
      centRows[at] = result !== undefined ? result.center : 0;
      frclssRows[at] = result !== undefined ? result.frameClass : 0;
      clssidRows[at] = result !== undefined ? result.classId : 0;
      foundRows.push(result !== undefined);
    }
    const typed = args.hasTypedRows(frcode);
    return [
      args.asRow(centRows, typed),
      args.asRow(frclssRows, typed),
      args.asRow(clssidRows, typed),
      foundRows,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_frinfo', at);
  }
}

/**
 * The frame that is fixed to the body with an ID code.
 * @param cent - integer, or n of them
 */
export function cspice_cidfrm(cent: number): [frcode: number, frname: string, found: boolean];
/** The frame that is fixed to the body with an ID code. Vectorized over cent. */
export function cspice_cidfrm<Row extends Vector>(
  cent: Row,
): [frcode: RowLike<Row>, frname: string[], found: boolean[]];
export function cspice_cidfrm(cent: unknown): unknown[] {
  if (args.isVectorized(cent, 0)) return cidfrmVectorized(cent);
  try {
    const centArg = args.readInt(cent, 'cent');
    const result = core.bodyFrame(core.currentContext(), centArg);
    return [
      result !== undefined ? result.id : 0,
      result !== undefined ? result.name : '',
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_cidfrm');
  }
}

function cidfrmVectorized(cent: unknown): unknown[] {
  let at = -1;
  try {
    const centRows = args.readRow(cent, 'cent');
    const length = centRows.length;
    const frcodeRows = new Float64Array(length);
    const frnameRows: string[] = [];
    const foundRows: boolean[] = [];
    for (at = 0; at < length; at++) {
      const centArg = args.readInt(centRows[at], 'cent');
      const result = core.bodyFrame(core.currentContext(), centArg);
      frcodeRows[at] = result !== undefined ? result.id : 0;
      frnameRows.push(result !== undefined ? result.name : '');
      foundRows.push(result !== undefined);
    }
    const typed = args.hasTypedRows(cent);
    return [args.asRow(frcodeRows, typed), frnameRows, foundRows];
  } catch (error) {
    throw args.raise(error, 'cspice_cidfrm', at);
  }
}

/**
 * The frame that is fixed to the body with a name.
 * @param cname - string, or n of them
 */
export function cspice_cnmfrm(cname: string): [frcode: number, frname: string, found: boolean];
/** The frame that is fixed to the body with a name. Vectorized over cname. */
export function cspice_cnmfrm(
  cname: readonly string[],
): [frcode: number[], frname: string[], found: boolean[]];
export function cspice_cnmfrm(cname: unknown): unknown[] {
  if (args.isVectorized(cname, 0)) return cnmfrmVectorized(cname);
  try {
    const cnameArg = args.readString(cname, 'cname');
    const result = core.bodyFrame(core.currentContext(), cnameArg);
    return [
      result !== undefined ? result.id : 0,
      result !== undefined ? result.name : '',
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_cnmfrm');
  }
}

function cnmfrmVectorized(cname: unknown): unknown[] {
  let at = -1;
  try {
    const cnameRows = args.readList(cname, 'cname');
    const length = cnameRows.length;
    internal.checkEach(cnameRows, 'cname', internal.STRINGS, 1);
    const frcodeRows = new Float64Array(length);
    const frnameRows: string[] = [];
    const foundRows: boolean[] = [];
    for (at = 0; at < length; at++) {
      const cnameArg = args.readString(cnameRows[at], 'cname');
      const result = core.bodyFrame(core.currentContext(), cnameArg);
      frcodeRows[at] = result !== undefined ? result.id : 0;
      frnameRows.push(result !== undefined ? result.name : '');
      foundRows.push(result !== undefined);
    }
    return [args.asRow(frcodeRows, false), frnameRows, foundRows];
  } catch (error) {
    throw args.raise(error, 'cspice_cnmfrm', at);
  }
}

/** The frame that has a class and a class ID. */
export function cspice_ccifrm(
  frclss: number,
  clssid: number,
): [frcode: number, frname: string, cent: number, found: boolean] {
  try {
    const frclssArg = args.readInt(frclss, 'frclss');
    const clssidArg = args.readInt(clssid, 'clssid');
    const result = core.findFrameByClassId(core.currentContext(), frclssArg, clssidArg);
    return [
      result !== undefined ? result.id : 0,
      result !== undefined ? result.name : '',
      result !== undefined ? result.center : 0,
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_ccifrm');
  }
}

/**
 * The set of IDs of the built-in frames of a class.
 * @returns idset: array of integers
 */
export function cspice_bltfrm(frmcls: number, room: number): [idset: number[]] {
  try {
    const frmclsArg = args.readInt(frmcls, 'frmcls');
    const roomArg = args.readInt(room, 'room');
    const idsetOut = args.newCell('int', roomArg);
    core.builtInFrameIds(frmclsArg, idsetOut);
    return [core.cellItems(idsetOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_bltfrm');
  }
}

/**
 * The set of IDs of the frames of a class that kernels define.
 * @returns idset: array of integers
 */
export function cspice_kplfrm(frmcls: number, room: number): [idset: number[]] {
  try {
    const frmclsArg = args.readInt(frmcls, 'frmcls');
    const roomArg = args.readInt(room, 'room');
    const idsetOut = args.newCell('int', roomArg);
    core.kernelFrameIds(core.currentContext(), frmclsArg, idsetOut);
    return [core.cellItems(idsetOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_kplfrm');
  }
}
