// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { SpiceCell } from '../cells';
import type { OutputRows } from '../types';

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
 * @param rotate - output: 3 by 3 matrix
 */
export function pxform_c(from: string, to: string, et: number, rotate: OutputRows): void {
  if (internal.mustReturn()) return;
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etArg = args.readDouble(et, 'et');
    args.checkMatrix(rotate, 'rotate', 3, 9);
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    prepared.rotation(etArg, buffer9A);
    args.writeMatrix(rotate, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'pxform_c');
  }
}

/**
 * The matrix that takes a state from one frame to another.
 * @param xform - output: 6 by 6 matrix
 */
export function sxform_c(from: string, to: string, et: number, xform: OutputRows): void {
  if (internal.mustReturn()) return;
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etArg = args.readDouble(et, 'et');
    args.checkMatrix(xform, 'xform', 6, 36);
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    prepared.stateTransform(etArg, buffer36A);
    args.writeMatrix(xform, 6, buffer36A);
  } catch (error) {
    internal.signal(error, 'sxform_c');
  }
}

/**
 * The matrix that takes a position from one frame at one epoch to another at another.
 * @param rotate - output: 3 by 3 matrix
 */
export function pxfrm2_c(
  from: string,
  to: string,
  etfrom: number,
  etto: number,
  rotate: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const fromArg = args.readString(from, 'from');
    const toArg = args.readString(to, 'to');
    const etfromArg = args.readDouble(etfrom, 'etfrom');
    const ettoArg = args.readDouble(etto, 'etto');
    args.checkMatrix(rotate, 'rotate', 3, 9);
    core.rotationBetweenEpochs(core.currentContext(), fromArg, toArg, etfromArg, ettoArg, buffer9A);
    args.writeMatrix(rotate, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'pxfrm2_c');
  }
}

/**
 * The rotation from a fixed-offset frame to the frame that it is defined from.
 * @param rot - output: 3 by 3 matrix
 */
export function tkfram_c(
  frcode: number,
  rot: OutputRows,
  frame: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const frcodeArg = args.readInt(frcode, 'frcode');
    args.checkMatrix(rot, 'rot', 3, 9);
    args.checkRef(frame, 'frame');
    args.checkRef(found, 'found');
    const result = core.fixedOffsetRotation(core.currentContext(), frcodeArg, buffer9A);
    if (result !== 0) {
      args.writeMatrix(rot, 3, buffer9A);
      frame.value = result;
    }
    found.value = result !== 0;
  } catch (error) {
    internal.signal(error, 'tkfram_c');
  }
}

/**
 * The matrix that takes a position from an inertial frame to a body's own.
 * @param tipm - output: 3 by 3 matrix
 */
export function tipbod_c(ref: string, body: number, et: number, tipm: OutputRows): void {
  if (internal.mustReturn()) return;
  try {
    const refArg = args.readString(ref, 'ref');
    const bodyArg = args.readInt(body, 'body');
    const etArg = args.readDouble(et, 'et');
    args.checkMatrix(tipm, 'tipm', 3, 9);
    internal.bodyRotation(core.currentContext(), refArg, bodyArg, etArg, buffer9A);
    args.writeMatrix(tipm, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'tipbod_c');
  }
}

/**
 * The matrix that takes a state from an inertial frame to a body's own.
 * @param tsipm - output: 6 by 6 matrix
 */
export function tisbod_c(ref: string, body: number, et: number, tsipm: OutputRows): void {
  if (internal.mustReturn()) return;
  try {
    const refArg = args.readString(ref, 'ref');
    const bodyArg = args.readInt(body, 'body');
    const etArg = args.readDouble(et, 'et');
    args.checkMatrix(tsipm, 'tsipm', 6, 36);
    internal.bodyStateTransform(core.currentContext(), refArg, bodyArg, etArg, buffer36A);
    args.writeMatrix(tsipm, 6, buffer36A);
  } catch (error) {
    internal.signal(error, 'tisbod_c');
  }
}

/** Loads a binary PCK, apart from the list of kernels. */
export function pcklof_c(fname: string, handle: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(fname, 'fname');
    args.checkRef(handle, 'handle');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'PCK');
    handle.value = result;
  } catch (error) {
    internal.signal(error, 'pcklof_c');
  }
}

/** Unloads a binary PCK by its handle. */
export function pckuof_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.unloadDaf(core.currentContext(), handleArg, 'PCK');
  } catch (error) {
    internal.signal(error, 'pckuof_c');
  }
}

/**
 * Adds the class IDs of the frames in a binary PCK to a set.
 * @param ids - cell of integers
 */
export function pckfrm_c(pckfnm: string, ids: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const pckfnmArg = args.readString(pckfnm, 'pckfnm');
    const idsArg = args.readCell(ids, 'ids', 'int');
    core.pckFrames(core.currentContext(), pckfnmArg, idsArg);
    args.writeCell(ids, idsArg);
  } catch (error) {
    internal.signal(error, 'pckfrm_c');
  }
}

/**
 * Adds the times that a binary PCK covers for a frame to a window.
 * @param cover - window
 */
export function pckcov_c(pckfnm: string, idcode: number, cover: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const pckfnmArg = args.readString(pckfnm, 'pckfnm');
    const idcodeArg = args.readInt(idcode, 'idcode');
    const coverArg = args.readCell(cover, 'cover', 'double');
    core.pckCoverage(core.currentContext(), pckfnmArg, idcodeArg, coverArg);
    args.writeCell(cover, coverArg);
  } catch (error) {
    internal.signal(error, 'pckcov_c');
  }
}

/** The ID of the frame with a name; zero where there is none. */
export function namfrm_c(frname: string, frcode: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const frnameArg = args.readString(frname, 'frname');
    args.checkRef(frcode, 'frcode');
    const result = core.frameId(core.currentContext(), frnameArg);
    frcode.value = result ?? 0;
  } catch (error) {
    internal.signal(error, 'namfrm_c');
  }
}

/**
 * The name of the frame with an ID; empty where there is none.
 * @param frnlen - buffer length for frname
 */
export function frmnam_c(frcode: number, frnlen: number, frname: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const frcodeArg = args.readInt(frcode, 'frcode');
    const frnlenArg = internal.readBufferLength(frnlen, 'frnlen');
    args.checkRef(frname, 'frname');
    const result = core.frameName(core.currentContext(), frcodeArg);
    args.writeString(frname, result ?? '', frnlenArg);
  } catch (error) {
    internal.signal(error, 'frmnam_c');
  }
}

/** A frame's centre, class and class ID. */
export function frinfo_c(
  frcode: number,
  cent: Ref<number>,
  frclss: Ref<number>,
  clssid: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const frcodeArg = args.readInt(frcode, 'frcode');
    args.checkRef(cent, 'cent');
    args.checkRef(frclss, 'frclss');
    args.checkRef(clssid, 'clssid');
    args.checkRef(found, 'found');
    const result = core.findFrame(core.currentContext(), frcodeArg);
    if (result !== undefined) {
      cent.value = result.center;
      frclss.value = result.frameClass;
      clssid.value = result.classId;
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'frinfo_c');
  }
}

/**
 * The frame that is fixed to the body with an ID code.
 * @param namlen - buffer length for frname
 */
export function cidfrm_c(
  cent: number,
  namlen: number,
  frcode: Ref<number>,
  frname: Ref<string>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const centArg = args.readInt(cent, 'cent');
    const namlenArg = internal.readBufferLength(namlen, 'namlen');
    args.checkRef(frcode, 'frcode');
    args.checkRef(frname, 'frname');
    args.checkRef(found, 'found');
    const result = core.bodyFrame(core.currentContext(), centArg);
    if (result !== undefined) {
      frcode.value = result.id;
      args.writeString(frname, result.name, namlenArg);
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'cidfrm_c');
  }
}

/**
 * The frame that is fixed to the body with a name.
 * @param frnlen - buffer length for frname
 */
export function cnmfrm_c(
  cname: string,
  frnlen: number,
  frcode: Ref<number>,
  frname: Ref<string>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const cnameArg = args.readString(cname, 'cname');
    const frnlenArg = internal.readBufferLength(frnlen, 'frnlen');
    args.checkRef(frcode, 'frcode');
    args.checkRef(frname, 'frname');
    args.checkRef(found, 'found');
    const result = core.bodyFrame(core.currentContext(), cnameArg);
    if (result !== undefined) {
      frcode.value = result.id;
      args.writeString(frname, result.name, frnlenArg);
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'cnmfrm_c');
  }
}

/**
 * The frame that has a class and a class ID.
 * @param frnlen - buffer length for frname
 */
export function ccifrm_c(
  frclss: number,
  clssid: number,
  frnlen: number,
  frcode: Ref<number>,
  frname: Ref<string>,
  cent: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const frclssArg = args.readInt(frclss, 'frclss');
    const clssidArg = args.readInt(clssid, 'clssid');
    const frnlenArg = internal.readBufferLength(frnlen, 'frnlen');
    args.checkRef(frcode, 'frcode');
    args.checkRef(frname, 'frname');
    args.checkRef(cent, 'cent');
    args.checkRef(found, 'found');
    const result = core.findFrameByClassId(core.currentContext(), frclssArg, clssidArg);
    if (result !== undefined) {
      frcode.value = result.id;
      args.writeString(frname, result.name, frnlenArg);
      cent.value = result.center;
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'ccifrm_c');
  }
}

/**
 * The set of IDs of the built-in frames of a class.
 * @param idset - output: cell of integers
 */
export function bltfrm_c(frmcls: number, idset: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const frmclsArg = args.readInt(frmcls, 'frmcls');
    const idsetOut = args.readCell(idset, 'idset', 'int');
    core.builtInFrameIds(frmclsArg, idsetOut);
    args.writeCell(idset, idsetOut);
  } catch (error) {
    internal.signal(error, 'bltfrm_c');
  }
}

/**
 * The set of IDs of the frames of a class that kernels define.
 * @param idset - output: cell of integers
 */
export function kplfrm_c(frmcls: number, idset: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const frmclsArg = args.readInt(frmcls, 'frmcls');
    const idsetOut = args.readCell(idset, 'idset', 'int');
    core.kernelFrameIds(core.currentContext(), frmclsArg, idsetOut);
    args.writeCell(idset, idsetOut);
  } catch (error) {
    internal.signal(error, 'kplfrm_c');
  }
}
