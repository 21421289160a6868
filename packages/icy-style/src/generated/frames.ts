// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Cell } from '../cells';
import type { Input } from '../types';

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
 * @param rotate - output: 3 by 3 matrix
 */
export function cspice_pxform(
  from: Input<string>,
  to: Input<string>,
  et: Input<number | ArrayLike<number>>,
  rotate: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(et, 0)) return pxformVectorized(from, to, et, rotate);
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(rotate, 'rotate');
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    prepared.rotation(etArg, buffer9A);
    rotate.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_pxform');
  }
}

function pxformVectorized(
  from: Input<string>,
  to: Input<string>,
  et: Input<number | ArrayLike<number>>,
  rotate: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    args.checkRef(rotate, 'rotate');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const rotateList: number[][][] = [];
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      prepared.rotation(etArg, buffer9A);
      rotateList.push(internal.toRows(buffer9A, 3));
    }
    rotate.value = rotateList;
  } catch (error) {
    throw args.raise(error, 'cspice_pxform', at);
  }
}

/**
 * The matrix that takes a state from one frame to another.
 * @param et - double, or n of them
 * @param xform - output: 6 by 6 matrix
 */
export function cspice_sxform(
  from: Input<string>,
  to: Input<string>,
  et: Input<number | ArrayLike<number>>,
  xform: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(et, 0)) return sxformVectorized(from, to, et, xform);
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(xform, 'xform');
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    prepared.stateTransform(etArg, buffer36A);
    xform.value = internal.toRows(buffer36A, 6);
  } catch (error) {
    throw args.raise(error, 'cspice_sxform');
  }
}

function sxformVectorized(
  from: Input<string>,
  to: Input<string>,
  et: Input<number | ArrayLike<number>>,
  xform: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    args.checkRef(xform, 'xform');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const xformList: number[][][] = [];
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      prepared.stateTransform(etArg, buffer36A);
      xformList.push(internal.toRows(buffer36A, 6));
    }
    xform.value = xformList;
  } catch (error) {
    throw args.raise(error, 'cspice_sxform', at);
  }
}

/**
 * The matrix that takes a position from one frame at one epoch to another at another.
 * @param etfrom - double, or n of them
 * @param etto - double, or n of them
 * @param rotate - output: 3 by 3 matrix
 */
export function cspice_pxfrm2(
  from: Input<string>,
  to: Input<string>,
  etfrom: Input<number | ArrayLike<number>>,
  etto: Input<number | ArrayLike<number>>,
  rotate: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(etfrom, 0)) return pxfrm2Vectorized(from, to, etfrom, etto, rotate);
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etfromArg = args.readDouble(etfrom, 'etfrom');
    const ettoArg = args.readDouble(etto, 'etto');
    args.checkRef(rotate, 'rotate');
    core.rotationBetweenEpochs(core.currentContext(), fromArg, toArg, etfromArg, ettoArg, buffer9A);
    rotate.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_pxfrm2');
  }
}

function pxfrm2Vectorized(
  from: Input<string>,
  to: Input<string>,
  etfrom: Input<number | ArrayLike<number>>,
  etto: Input<number | ArrayLike<number>>,
  rotate: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    args.checkRef(rotate, 'rotate');
    const etfromList = args.readList(etfrom, 'etfrom', 'etfrom');
    const ettoList = args.readList(etto, 'etto', 'etfrom');
    const length = internal.commonMeasure({ etfrom: etfromList, etto: ettoList });
    internal.checkEach(etfromList, 'etfrom', internal.NUMBERS, 0);
    internal.checkEach(ettoList, 'etto', internal.NUMBERS, 0);
    const rotateList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const etfromArg = args.readDouble(etfromList[at], 'etfrom');
      const ettoArg = args.readDouble(ettoList[at], 'etto');
      core.rotationBetweenEpochs(
        core.currentContext(),
        fromArg,
        toArg,
        etfromArg,
        ettoArg,
        buffer9A,
      );
      rotateList.push(internal.toRows(buffer9A, 3));
    }
    rotate.value = rotateList;
  } catch (error) {
    throw args.raise(error, 'cspice_pxfrm2', at);
  }
}

/**
 * The rotation from a fixed-offset frame to the frame that it is defined from.
 * @param rot - output: 3 by 3 matrix
 */
export function cspice_tkfram(
  frcode: Input<number>,
  rot: Ref<number[][]>,
  frame: Ref<number>,
  found: Ref<boolean>,
): void {
  try {
    const frcodeArg = args.readInt(frcode, 'frcode');
    args.checkRef(rot, 'rot');
    args.checkRef(frame, 'frame');
    args.checkRef(found, 'found');
    const result = core.fixedOffsetRotation(core.currentContext(), frcodeArg, buffer9A);
    rot.value =
      result !== 0 ? internal.toRows(buffer9A, 3) : internal.toRows(new Float64Array(9), 3);
    frame.value = result !== 0 ? result : 0;
    found.value = result !== 0;
  } catch (error) {
    throw args.raise(error, 'cspice_tkfram');
  }
}

/**
 * The matrix that takes a position from an inertial frame to a body's own.
 * @param tipm - output: 3 by 3 matrix
 */
export function cspice_tipbod(
  ref: Input<string>,
  body: Input<number>,
  et: Input<number>,
  tipm: Ref<number[][]>,
): void {
  try {
    const refArg = args.readString(ref, 'ref');
    const bodyArg = args.readInt(body, 'body');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(tipm, 'tipm');
    internal.bodyRotation(core.currentContext(), refArg, bodyArg, etArg, buffer9A);
    tipm.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_tipbod');
  }
}

/**
 * The matrix that takes a state from an inertial frame to a body's own.
 * @param tsipm - output: 6 by 6 matrix
 */
export function cspice_tisbod(
  ref: Input<string>,
  body: Input<number>,
  et: Input<number>,
  tsipm: Ref<number[][]>,
): void {
  try {
    const refArg = args.readString(ref, 'ref');
    const bodyArg = args.readInt(body, 'body');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(tsipm, 'tsipm');
    internal.bodyStateTransform(core.currentContext(), refArg, bodyArg, etArg, buffer36A);
    tsipm.value = internal.toRows(buffer36A, 6);
  } catch (error) {
    throw args.raise(error, 'cspice_tisbod');
  }
}

/** Loads a binary PCK, apart from the list of kernels. */
export function cspice_pcklof(fname: Input<string>, handle: Ref<number>): void {
  try {
    const fnameArg = args.readString(fname, 'fname');
    args.checkRef(handle, 'handle');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'PCK');
    handle.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_pcklof');
  }
}

/** Unloads a binary PCK by its handle. */
export function cspice_pckuof(handle: Input<number>): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.unloadDaf(core.currentContext(), handleArg, 'PCK');
  } catch (error) {
    throw args.raise(error, 'cspice_pckuof');
  }
}

/**
 * Adds the class IDs of the frames in a binary PCK to a set.
 * @param pckfnm - string, or n of them
 * @param ids - cell of integers
 */
export function cspice_pckfrm(
  pckfnm: Input<string | readonly string[]>,
  ids: Input<Cell<number>>,
): void {
  if (args.isVectorized(pckfnm, 0)) return pckfrmVectorized(pckfnm, ids);
  try {
    const pckfnmArg = args.readString(pckfnm, 'pckfnm');
    const idsArg = args.readCell(ids, 'ids', 'int');
    core.pckFrames(core.currentContext(), pckfnmArg, idsArg);
    args.writeCell(ids, idsArg);
  } catch (error) {
    throw args.raise(error, 'cspice_pckfrm');
  }
}

function pckfrmVectorized(
  pckfnm: Input<string | readonly string[]>,
  ids: Input<Cell<number>>,
): void {
  let at = -1;
  try {
    const idsArg = args.readCell(ids, 'ids', 'int');
    const pckfnmList = args.readList(pckfnm, 'pckfnm', 'pckfnm');
    const length = pckfnmList.length;
    internal.checkEach(pckfnmList, 'pckfnm', internal.STRINGS, 0);
    for (at = 0; at < length; at++) {
      const pckfnmArg = args.readString(pckfnmList[at], 'pckfnm');
      core.pckFrames(core.currentContext(), pckfnmArg, idsArg);
      args.writeCell(ids, idsArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_pckfrm', at);
  }
}

/**
 * Adds the times that a binary PCK covers for a frame to a window.
 * @param pckfnm - string, or n of them
 * @param cover - window
 */
export function cspice_pckcov(
  pckfnm: Input<string | readonly string[]>,
  idcode: Input<number>,
  cover: Input<Cell<number>>,
): void {
  if (args.isVectorized(pckfnm, 0)) return pckcovVectorized(pckfnm, idcode, cover);
  try {
    const pckfnmArg = args.readString(pckfnm, 'pckfnm');
    const idcodeArg = args.readInt(idcode, 'idcode');
    const coverArg = args.readCell(cover, 'cover', 'double');
    core.pckCoverage(core.currentContext(), pckfnmArg, idcodeArg, coverArg);
    args.writeCell(cover, coverArg);
  } catch (error) {
    throw args.raise(error, 'cspice_pckcov');
  }
}

function pckcovVectorized(
  pckfnm: Input<string | readonly string[]>,
  idcode: Input<number>,
  cover: Input<Cell<number>>,
): void {
  let at = -1;
  try {
    const idcodeArg = args.readInt(idcode, 'idcode');
    const coverArg = args.readCell(cover, 'cover', 'double');
    const pckfnmList = args.readList(pckfnm, 'pckfnm', 'pckfnm');
    const length = pckfnmList.length;
    internal.checkEach(pckfnmList, 'pckfnm', internal.STRINGS, 0);
    for (at = 0; at < length; at++) {
      const pckfnmArg = args.readString(pckfnmList[at], 'pckfnm');
      core.pckCoverage(core.currentContext(), pckfnmArg, idcodeArg, coverArg);
      args.writeCell(cover, coverArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_pckcov', at);
  }
}

/**
 * The ID of the frame with a name; zero where there is none.
 * @param frname - string, or n of them
 */
export function cspice_namfrm(
  frname: Input<string | readonly string[]>,
  frcode: Ref<number | number[]>,
): void {
  if (args.isVectorized(frname, 0)) return namfrmVectorized(frname, frcode);
  try {
    const frnameArg = args.readString(frname, 'frname');
    args.checkRef(frcode, 'frcode');
    const result = core.frameId(core.currentContext(), frnameArg);
    frcode.value = result ?? 0;
  } catch (error) {
    throw args.raise(error, 'cspice_namfrm');
  }
}

function namfrmVectorized(
  frname: Input<string | readonly string[]>,
  frcode: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(frcode, 'frcode');
    const frnameList = args.readList(frname, 'frname', 'frname');
    const length = frnameList.length;
    internal.checkEach(frnameList, 'frname', internal.STRINGS, 0);
    const frcodeList: number[] = [];
    for (at = 0; at < length; at++) {
      const frnameArg = args.readString(frnameList[at], 'frname');
      const result = core.frameId(core.currentContext(), frnameArg);
      frcodeList.push(result ?? 0);
    }
    frcode.value = frcodeList;
  } catch (error) {
    throw args.raise(error, 'cspice_namfrm', at);
  }
}

/**
 * The name of the frame with an ID; empty where there is none.
 * @param frcode - integer, or n of them
 */
export function cspice_frmnam(
  frcode: Input<number | ArrayLike<number>>,
  frname: Ref<string | string[]>,
): void {
  if (args.isVectorized(frcode, 0)) return frmnamVectorized(frcode, frname);
  try {
    const frcodeArg = args.readInt(frcode, 'frcode');
    args.checkRef(frname, 'frname');
    const result = core.frameName(core.currentContext(), frcodeArg);
    frname.value = result ?? '';
  } catch (error) {
    throw args.raise(error, 'cspice_frmnam');
  }
}

function frmnamVectorized(
  frcode: Input<number | ArrayLike<number>>,
  frname: Ref<string | string[]>,
): void {
  let at = -1;
  try {
    args.checkRef(frname, 'frname');
    const frcodeList = args.readList(frcode, 'frcode', 'frcode');
    const length = frcodeList.length;
    internal.checkEach(frcodeList, 'frcode', internal.INTEGERS, 0);
    const frnameList: string[] = [];
    for (at = 0; at < length; at++) {
      const frcodeArg = args.readInt(frcodeList[at], 'frcode');
      const result = core.frameName(core.currentContext(), frcodeArg);
      frnameList.push(result ?? '');
    }
    frname.value = frnameList;
  } catch (error) {
    throw args.raise(error, 'cspice_frmnam', at);
  }
}

/**
 * A frame's centre, class and class ID.
 * @param frcode - integer, or n of them
 */
export function cspice_frinfo(
  frcode: Input<number | ArrayLike<number>>,
  cent: Ref<number | number[]>,
  frclss: Ref<number | number[]>,
  clssid: Ref<number | number[]>,
  found: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(frcode, 0)) return frinfoVectorized(frcode, cent, frclss, clssid, found);
  try {
    const frcodeArg = args.readInt(frcode, 'frcode');
    args.checkRef(cent, 'cent');
    args.checkRef(frclss, 'frclss');
    args.checkRef(clssid, 'clssid');
    args.checkRef(found, 'found');
    const result = core.findFrame(core.currentContext(), frcodeArg);
    cent.value = result !== undefined ? result.center : 0;
    frclss.value = result !== undefined ? result.frameClass : 0;
    clssid.value = result !== undefined ? result.classId : 0;
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_frinfo');
  }
}

function frinfoVectorized(
  frcode: Input<number | ArrayLike<number>>,
  cent: Ref<number | number[]>,
  frclss: Ref<number | number[]>,
  clssid: Ref<number | number[]>,
  found: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    args.checkRef(cent, 'cent');
    args.checkRef(frclss, 'frclss');
    args.checkRef(clssid, 'clssid');
    args.checkRef(found, 'found');
    const frcodeList = args.readList(frcode, 'frcode', 'frcode');
    const length = frcodeList.length;
    internal.checkEach(frcodeList, 'frcode', internal.INTEGERS, 0);
    const centList: number[] = [];
    const frclssList: number[] = [];
    const clssidList: number[] = [];
    const foundList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const frcodeArg = args.readInt(frcodeList[at], 'frcode');
      const result = core.findFrame(core.currentContext(), frcodeArg);
      centList.push(result !== undefined ? result.center : 0);
      frclssList.push(result !== undefined ? result.frameClass : 0);
      clssidList.push(result !== undefined ? result.classId : 0);
      foundList.push(result !== undefined);
    }
    cent.value = centList;
    frclss.value = frclssList;
    clssid.value = clssidList;
    found.value = foundList;
  } catch (error) {
    throw args.raise(error, 'cspice_frinfo', at);
  }
}

/**
 * The frame that is fixed to the body with an ID code.
 * @param cent - integer, or n of them
 */
export function cspice_cidfrm(
  cent: Input<number | ArrayLike<number>>,
  frcode: Ref<number | number[]>,
  frname: Ref<string | string[]>,
  found: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(cent, 0)) return cidfrmVectorized(cent, frcode, frname, found);
  try {
    const centArg = args.readInt(cent, 'cent');
    args.checkRef(frcode, 'frcode');
    args.checkRef(frname, 'frname');
    args.checkRef(found, 'found');
    const result = core.bodyFrame(core.currentContext(), centArg);
    frcode.value = result !== undefined ? result.id : 0;
    frname.value = result !== undefined ? result.name : '';
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_cidfrm');
  }
}

function cidfrmVectorized(
  cent: Input<number | ArrayLike<number>>,
  frcode: Ref<number | number[]>,
  frname: Ref<string | string[]>,
  found: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    args.checkRef(frcode, 'frcode');
    args.checkRef(frname, 'frname');
    args.checkRef(found, 'found');
    const centList = args.readList(cent, 'cent', 'cent');
    const length = centList.length;
    internal.checkEach(centList, 'cent', internal.INTEGERS, 0);
    const frcodeList: number[] = [];
    const frnameList: string[] = [];
    const foundList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const centArg = args.readInt(centList[at], 'cent');
      const result = core.bodyFrame(core.currentContext(), centArg);
      frcodeList.push(result !== undefined ? result.id : 0);
      frnameList.push(result !== undefined ? result.name : '');
      foundList.push(result !== undefined);
    }
    frcode.value = frcodeList;
    frname.value = frnameList;
    found.value = foundList;
  } catch (error) {
    throw args.raise(error, 'cspice_cidfrm', at);
  }
}

/**
 * The frame that is fixed to the body with a name.
 * @param cname - string, or n of them
 */
export function cspice_cnmfrm(
  cname: Input<string | readonly string[]>,
  frcode: Ref<number | number[]>,
  frname: Ref<string | string[]>,
  found: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(cname, 0)) return cnmfrmVectorized(cname, frcode, frname, found);
  try {
    const cnameArg = args.readString(cname, 'cname');
    args.checkRef(frcode, 'frcode');
    args.checkRef(frname, 'frname');
    args.checkRef(found, 'found');
    const result = core.bodyFrame(core.currentContext(), cnameArg);
    frcode.value = result !== undefined ? result.id : 0;
    frname.value = result !== undefined ? result.name : '';
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_cnmfrm');
  }
}

function cnmfrmVectorized(
  cname: Input<string | readonly string[]>,
  frcode: Ref<number | number[]>,
  frname: Ref<string | string[]>,
  found: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    args.checkRef(frcode, 'frcode');
    args.checkRef(frname, 'frname');
    args.checkRef(found, 'found');
    const cnameList = args.readList(cname, 'cname', 'cname');
    const length = cnameList.length;
    internal.checkEach(cnameList, 'cname', internal.STRINGS, 0);
    const frcodeList: number[] = [];
    const frnameList: string[] = [];
    const foundList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const cnameArg = args.readString(cnameList[at], 'cname');
      const result = core.bodyFrame(core.currentContext(), cnameArg);
      frcodeList.push(result !== undefined ? result.id : 0);
      frnameList.push(result !== undefined ? result.name : '');
      foundList.push(result !== undefined);
    }
    frcode.value = frcodeList;
    frname.value = frnameList;
    found.value = foundList;
  } catch (error) {
    throw args.raise(error, 'cspice_cnmfrm', at);
  }
}

/** The frame that has a class and a class ID. */
export function cspice_ccifrm(
  frclss: Input<number>,
  clssid: Input<number>,
  frcode: Ref<number>,
  frname: Ref<string>,
  cent: Ref<number>,
  found: Ref<boolean>,
): void {
  try {
    const frclssArg = args.readInt(frclss, 'frclss');
    const clssidArg = args.readInt(clssid, 'clssid');
    args.checkRef(frcode, 'frcode');
    args.checkRef(frname, 'frname');
    args.checkRef(cent, 'cent');
    args.checkRef(found, 'found');
    const result = core.findFrameByClassId(core.currentContext(), frclssArg, clssidArg);
    frcode.value = result !== undefined ? result.id : 0;
    frname.value = result !== undefined ? result.name : '';
    cent.value = result !== undefined ? result.center : 0;
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_ccifrm');
  }
}

/**
 * The set of IDs of the built-in frames of a class.
 * @param idset - output: cell of integers
 */
export function cspice_bltfrm(frmcls: Input<number>, idset: Input<Cell<number>>): void {
  try {
    const frmclsArg = args.readInt(frmcls, 'frmcls');
    const idsetOut = args.readCell(idset, 'idset', 'int');
    core.builtInFrameIds(frmclsArg, idsetOut);
    args.writeCell(idset, idsetOut);
  } catch (error) {
    throw args.raise(error, 'cspice_bltfrm');
  }
}

/**
 * The set of IDs of the frames of a class that kernels define.
 * @param idset - output: cell of integers
 */
export function cspice_kplfrm(frmcls: Input<number>, idset: Input<Cell<number>>): void {
  try {
    const frmclsArg = args.readInt(frmcls, 'frmcls');
    const idsetOut = args.readCell(idset, 'idset', 'int');
    core.kernelFrameIds(core.currentContext(), frmclsArg, idsetOut);
    args.writeCell(idset, idsetOut);
  } catch (error) {
    throw args.raise(error, 'cspice_kplfrm');
  }
}
