// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, OutputArray } from '../types';

const buffer4A = new Float64Array(4);
const buffer6A = new Float64Array(6);
const buffer9A = new Float64Array(9);
const buffer36A = new Float64Array(36);

/** Frames of every class. */
export const ALL = -1;

/** The class of inertial frames. */
export const INERTL = 1;

/** The class of body-fixed frames. */
export const PCK = 2;

/** The class of frames that CKs point. */
export const CK = 3;

/** The class of fixed-offset frames. */
export const TK = 4;

/** The class of dynamic frames. */
export const DYN = 5;

/** The class of switch frames. */
export const SWTCH = 6;

/** How many built-in frames are inertial. */
export const NINERT = 21;

/** How many built-in frames are not inertial. */
export const NNINRT = 124;

/**
 * The matrix that takes a position from one frame to another.
 * @param ROTATE - output: 3 by 3 matrix
 */
export function PXFORM(
  FROM: Input<string>,
  TO: Input<string>,
  ET: Input<number>,
  ROTATE: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const fromArg = args.readString(FROM, 'FROM');
    const toArg = args.readString(TO, 'TO');
    const etArg = args.readDouble(ET, 'ET');
    args.checkMatrix(ROTATE, 'ROTATE', 3, 9);
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    prepared.rotation(etArg, buffer9A);
    args.writeMatrix(ROTATE, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'PXFORM');
  }
}

/**
 * The matrix that takes a state from one frame to another.
 * @param XFORM - output: 6 by 6 matrix
 */
export function SXFORM(
  FROM: Input<string>,
  TO: Input<string>,
  ET: Input<number>,
  XFORM: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const fromArg = args.readString(FROM, 'FROM');
    const toArg = args.readString(TO, 'TO');
    const etArg = args.readDouble(ET, 'ET');
    args.checkMatrix(XFORM, 'XFORM', 6, 36);
    const prepared = core.frameQuery(core.currentContext(), fromArg, toArg);
    prepared.stateTransform(etArg, buffer36A);
    args.writeMatrix(XFORM, 6, buffer36A);
  } catch (error) {
    internal.signal(error, 'SXFORM');
  }
}

/**
 * The matrix that takes a position from one frame at one epoch to another at another.
 * @param ROTATE - output: 3 by 3 matrix
 */
export function PXFRM2(
  FROM: Input<string>,
  TO: Input<string>,
  ETFROM: Input<number>,
  ETTO: Input<number>,
  ROTATE: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const fromArg = args.readString(FROM, 'FROM');
    const toArg = args.readString(TO, 'TO');
    const etfromArg = args.readDouble(ETFROM, 'ETFROM');
    const ettoArg = args.readDouble(ETTO, 'ETTO');
    args.checkMatrix(ROTATE, 'ROTATE', 3, 9);
    core.rotationBetweenEpochs(core.currentContext(), fromArg, toArg, etfromArg, ettoArg, buffer9A);
    args.writeMatrix(ROTATE, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'PXFRM2');
  }
}

/**
 * The matrix that takes a position from one frame to another, by their IDs.
 * @param ROTATE - output: 3 by 3 matrix
 */
export function REFCHG(
  FRAME1: Input<number>,
  FRAME2: Input<number>,
  ET: Input<number>,
  ROTATE: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const frame1Arg = args.readInt(FRAME1, 'FRAME1');
    const frame2Arg = args.readInt(FRAME2, 'FRAME2');
    const etArg = args.readDouble(ET, 'ET');
    args.checkMatrix(ROTATE, 'ROTATE', 3, 9);
    core.rotationBetween(core.currentContext(), frame1Arg, frame2Arg, etArg, buffer9A);
    args.writeMatrix(ROTATE, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'REFCHG');
  }
}

/**
 * The matrix that takes a state from one frame to another, by their IDs.
 * @param XFORM - output: 6 by 6 matrix
 */
export function FRMCHG(
  FRAME1: Input<number>,
  FRAME2: Input<number>,
  ET: Input<number>,
  XFORM: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const frame1Arg = args.readInt(FRAME1, 'FRAME1');
    const frame2Arg = args.readInt(FRAME2, 'FRAME2');
    const etArg = args.readDouble(ET, 'ET');
    args.checkMatrix(XFORM, 'XFORM', 6, 36);
    core.stateTransformBetween(core.currentContext(), frame1Arg, frame2Arg, etArg, buffer36A);
    args.writeMatrix(XFORM, 6, buffer36A);
  } catch (error) {
    internal.signal(error, 'FRMCHG');
  }
}

/**
 * The matrix that takes a vector from one built-in inertial frame to another.
 * @param ROTAB - output: 3 by 3 matrix
 */
export function IRFROT(REFA: Input<number>, REFB: Input<number>, ROTAB: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const refaArg = args.readInt(REFA, 'REFA');
    const refbArg = args.readInt(REFB, 'REFB');
    args.checkMatrix(ROTAB, 'ROTAB', 3, 9);
    internal.rotationBetweenInertial(refaArg, refbArg, buffer9A);
    args.writeMatrix(ROTAB, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'IRFROT');
  }
}

/**
 * The rotation from a fixed-offset frame to the frame that it is defined from.
 * @param ROT - output: 3 by 3 matrix
 */
export function TKFRAM(
  FRCODE: Input<number>,
  ROT: OutputArray,
  FRAME: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const frcodeArg = args.readInt(FRCODE, 'FRCODE');
    args.checkMatrix(ROT, 'ROT', 3, 9);
    args.checkRef(FRAME, 'FRAME');
    args.checkRef(FOUND, 'FOUND');
    const result = core.fixedOffsetRotation(core.currentContext(), frcodeArg, buffer9A);
    if (result !== 0) {
      args.writeMatrix(ROT, 3, buffer9A);
      FRAME.value = result;
    }
    FOUND.value = result !== 0;
  } catch (error) {
    internal.signal(error, 'TKFRAM');
  }
}

/**
 * The matrix that takes a position from an inertial frame to a body's own.
 * @param TIPM - output: 3 by 3 matrix
 */
export function TIPBOD(
  REF: Input<string>,
  BODY: Input<number>,
  ET: Input<number>,
  TIPM: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const refArg = args.readString(REF, 'REF');
    const bodyArg = args.readInt(BODY, 'BODY');
    const etArg = args.readDouble(ET, 'ET');
    args.checkMatrix(TIPM, 'TIPM', 3, 9);
    internal.bodyRotation(core.currentContext(), refArg, bodyArg, etArg, buffer9A);
    args.writeMatrix(TIPM, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'TIPBOD');
  }
}

/**
 * The matrix that takes a state from an inertial frame to a body's own.
 * @param TSIPM - output: 6 by 6 matrix
 */
export function TISBOD(
  REF: Input<string>,
  BODY: Input<number>,
  ET: Input<number>,
  TSIPM: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const refArg = args.readString(REF, 'REF');
    const bodyArg = args.readInt(BODY, 'BODY');
    const etArg = args.readDouble(ET, 'ET');
    args.checkMatrix(TSIPM, 'TSIPM', 6, 36);
    internal.bodyStateTransform(core.currentContext(), refArg, bodyArg, etArg, buffer36A);
    args.writeMatrix(TSIPM, 6, buffer36A);
  } catch (error) {
    internal.signal(error, 'TISBOD');
  }
}

/**
 * The matrix that takes a position from J2000 to a body's own frame.
 * @param TIPM - output: 3 by 3 matrix
 */
export function BODMAT(BODY: Input<number>, ET: Input<number>, TIPM: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(BODY, 'BODY');
    const etArg = args.readDouble(ET, 'ET');
    args.checkMatrix(TIPM, 'TIPM', 3, 9);
    internal.bodyRotation(core.currentContext(), 'J2000', bodyArg, etArg, buffer9A);
    args.writeMatrix(TIPM, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'BODMAT');
  }
}

/** A body's pole in J2000, its prime meridian, and the offset of its long axis. */
export function BODEUL(
  BODY: Input<number>,
  ET: Input<number>,
  RA: Ref<number>,
  DEC: Ref<number>,
  W: Ref<number>,
  LAMBDA: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(BODY, 'BODY');
    const etArg = args.readDouble(ET, 'ET');
    args.checkRef(RA, 'RA');
    args.checkRef(DEC, 'DEC');
    args.checkRef(W, 'W');
    args.checkRef(LAMBDA, 'LAMBDA');
    internal.bodyAngles(core.currentContext(), bodyArg, etArg, buffer4A);
    RA.value = buffer4A[0];
    DEC.value = buffer4A[1];
    W.value = buffer4A[2];
    LAMBDA.value = buffer4A[3];
  } catch (error) {
    internal.signal(error, 'BODEUL');
  }
}

/**
 * A body's Euler angles and their rates, from a binary PCK of type 2.
 * @param EULANG - output: 6 doubles
 */
export function PCKEUL(
  BODY: Input<number>,
  ET: Input<number>,
  FOUND: Ref<boolean>,
  REF: Ref<string>,
  EULANG: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(BODY, 'BODY');
    const etArg = args.readDouble(ET, 'ET');
    args.checkRef(FOUND, 'FOUND');
    args.checkRef(REF, 'REF');
    args.checkArray(EULANG, 'EULANG', 6);
    const result = internal.binaryPckAngles(core.currentContext(), bodyArg, etArg, buffer6A);
    if (result !== undefined) {
      args.writeString(REF, result);
      args.writeVector(EULANG, buffer6A);
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'PCKEUL');
  }
}

/** Loads a binary PCK, apart from the list of kernels. */
export function PCKLOF(FNAME: Input<string>, HANDLE: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(FNAME, 'FNAME');
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'PCK');
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'PCKLOF');
  }
}

/** Unloads a binary PCK by its handle. */
export function PCKUOF(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.unloadDaf(core.currentContext(), handleArg, 'PCK');
  } catch (error) {
    internal.signal(error, 'PCKUOF');
  }
}

/**
 * Adds the class IDs of the frames in a binary PCK to a set.
 * @param IDS - cell of integers
 */
export function PCKFRM(PCKFNM: Input<string>, IDS: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const pckfnmArg = args.readString(PCKFNM, 'PCKFNM');
    const idsArg = args.readCell(IDS, 'IDS', 'int');
    core.pckFrames(core.currentContext(), pckfnmArg, idsArg);
    args.writeCell(IDS, idsArg);
  } catch (error) {
    internal.signal(error, 'PCKFRM');
  }
}

/**
 * Adds the times that a binary PCK covers for a frame to a window.
 * @param COVER - window
 */
export function PCKCOV(PCKFNM: Input<string>, IDCODE: Input<number>, COVER: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const pckfnmArg = args.readString(PCKFNM, 'PCKFNM');
    const idcodeArg = args.readInt(IDCODE, 'IDCODE');
    const coverArg = args.readCell(COVER, 'COVER', 'double');
    core.pckCoverage(core.currentContext(), pckfnmArg, idcodeArg, coverArg);
    args.writeCell(COVER, coverArg);
  } catch (error) {
    internal.signal(error, 'PCKCOV');
  }
}

/** The ID of the frame with a name; zero where there is none. */
export function NAMFRM(FRNAME: Input<string>, FRCODE: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const frnameArg = args.readString(FRNAME, 'FRNAME');
    args.checkRef(FRCODE, 'FRCODE');
    const result = core.frameId(core.currentContext(), frnameArg);
    FRCODE.value = result ?? 0;
  } catch (error) {
    internal.signal(error, 'NAMFRM');
  }
}

/** The name of the frame with an ID; empty where there is none. */
export function FRMNAM(FRCODE: Input<number>, FRNAME: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const frcodeArg = args.readInt(FRCODE, 'FRCODE');
    args.checkRef(FRNAME, 'FRNAME');
    const result = core.frameName(core.currentContext(), frcodeArg);
    args.writeString(FRNAME, result ?? '');
  } catch (error) {
    internal.signal(error, 'FRMNAM');
  }
}

/** A frame's centre, class and class ID. */
export function FRINFO(
  FRCODE: Input<number>,
  CENT: Ref<number>,
  FRCLSS: Ref<number>,
  CLSSID: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const frcodeArg = args.readInt(FRCODE, 'FRCODE');
    args.checkRef(CENT, 'CENT');
    args.checkRef(FRCLSS, 'FRCLSS');
    args.checkRef(CLSSID, 'CLSSID');
    args.checkRef(FOUND, 'FOUND');
    const result = core.findFrame(core.currentContext(), frcodeArg);
    if (result !== undefined) {
      CENT.value = result.center;
      FRCLSS.value = result.frameClass;
      CLSSID.value = result.classId;
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'FRINFO');
  }
}

/** The frame that is fixed to the body with an ID code. */
export function CIDFRM(
  CENT: Input<number>,
  FRCODE: Ref<number>,
  FRNAME: Ref<string>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const centArg = args.readInt(CENT, 'CENT');
    args.checkRef(FRCODE, 'FRCODE');
    args.checkRef(FRNAME, 'FRNAME');
    args.checkRef(FOUND, 'FOUND');
    const result = core.bodyFrame(core.currentContext(), centArg);
    if (result !== undefined) {
      FRCODE.value = result.id;
      args.writeString(FRNAME, result.name);
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'CIDFRM');
  }
}

/** The frame that is fixed to the body with a name. */
export function CNMFRM(
  CNAME: Input<string>,
  FRCODE: Ref<number>,
  FRNAME: Ref<string>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const cnameArg = args.readString(CNAME, 'CNAME');
    args.checkRef(FRCODE, 'FRCODE');
    args.checkRef(FRNAME, 'FRNAME');
    args.checkRef(FOUND, 'FOUND');
    const result = core.bodyFrame(core.currentContext(), cnameArg);
    if (result !== undefined) {
      FRCODE.value = result.id;
      args.writeString(FRNAME, result.name);
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'CNMFRM');
  }
}

/** The frame that has a class and a class ID. */
export function CCIFRM(
  FRCLSS: Input<number>,
  CLSSID: Input<number>,
  FRCODE: Ref<number>,
  FRNAME: Ref<string>,
  CENT: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const frclssArg = args.readInt(FRCLSS, 'FRCLSS');
    const clssidArg = args.readInt(CLSSID, 'CLSSID');
    args.checkRef(FRCODE, 'FRCODE');
    args.checkRef(FRNAME, 'FRNAME');
    args.checkRef(CENT, 'CENT');
    args.checkRef(FOUND, 'FOUND');
    const result = core.findFrameByClassId(core.currentContext(), frclssArg, clssidArg);
    if (result !== undefined) {
      FRCODE.value = result.id;
      args.writeString(FRNAME, result.name);
      CENT.value = result.center;
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'CCIFRM');
  }
}

/**
 * The set of IDs of the built-in frames of a class.
 * @param IDSET - output: cell of integers
 */
export function BLTFRM(FRMCLS: Input<number>, IDSET: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const frmclsArg = args.readInt(FRMCLS, 'FRMCLS');
    const idsetOut = args.readCell(IDSET, 'IDSET', 'int');
    core.builtInFrameIds(frmclsArg, idsetOut);
    args.writeCell(IDSET, idsetOut);
  } catch (error) {
    internal.signal(error, 'BLTFRM');
  }
}

/**
 * The set of IDs of the frames of a class that kernels define.
 * @param IDSET - output: cell of integers
 */
export function KPLFRM(FRMCLS: Input<number>, IDSET: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const frmclsArg = args.readInt(FRMCLS, 'FRMCLS');
    const idsetOut = args.readCell(IDSET, 'IDSET', 'int');
    core.kernelFrameIds(core.currentContext(), frmclsArg, idsetOut);
    args.writeCell(IDSET, idsetOut);
  } catch (error) {
    internal.signal(error, 'KPLFRM');
  }
}

/** The ID of a built-in inertial frame; zero where there is none. */
export function IRFNUM(NAME: Input<string>, INDEX: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    args.checkRef(INDEX, 'INDEX');
    const result = internal.inertialFrameIndex(nameArg);
    INDEX.value = result;
  } catch (error) {
    internal.signal(error, 'IRFNUM');
  }
}

/** The name of a built-in inertial frame; blank where there is none. */
export function IRFNAM(INDEX: Input<number>, NAME: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const indexArg = args.readInt(INDEX, 'INDEX');
    args.checkRef(NAME, 'NAME');
    const result = internal.inertialFrameName(indexArg);
    args.writeString(NAME, result);
  } catch (error) {
    internal.signal(error, 'IRFNAM');
  }
}
