// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, Logical, OutputArray } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer9A = new Float64Array(9);

/** The second body hides all of the first. */
export const TOTAL1 = -3;

/** The second body is in transit of the first. */
export const ANNLR1 = -2;

/** The second body hides part of the first. */
export const PARTL1 = -1;

/** Neither body hides the other. */
export const NOOCC = 0;

/** The first body hides part of the second. */
export const PARTL2 = 1;

/** The first body is in transit of the second. */
export const ANNLR2 = 2;

/** The first body hides all of the second. */
export const TOTAL2 = 3;

/**
 * Finds the point of a body that is under an observer.
 * @param SPOINT - output: 3 doubles
 * @param SRFVEC - output: 3 doubles
 */
export function SUBPNT(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  SPOINT: OutputArray,
  TRGEPC: Ref<number>,
  SRFVEC: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    args.checkArray(SPOINT, 'SPOINT', 3);
    args.checkRef(TRGEPC, 'TRGEPC');
    args.checkArray(SRFVEC, 'SRFVEC', 3);
    const result = internal.subObserverByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
    );
    args.writeVector(SPOINT, result.point);
    TRGEPC.value = result.epoch;
    args.writeVector(SRFVEC, result.fromObserver);
  } catch (error) {
    internal.signal(error, 'SUBPNT');
  }
}

/**
 * Finds the point of a body that is under the Sun.
 * @param SPOINT - output: 3 doubles
 * @param SRFVEC - output: 3 doubles
 */
export function SUBSLR(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  SPOINT: OutputArray,
  TRGEPC: Ref<number>,
  SRFVEC: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    args.checkArray(SPOINT, 'SPOINT', 3);
    args.checkRef(TRGEPC, 'TRGEPC');
    args.checkArray(SRFVEC, 'SRFVEC', 3);
    const result = internal.subSolarByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
    );
    args.writeVector(SPOINT, result.point);
    TRGEPC.value = result.epoch;
    args.writeVector(SRFVEC, result.fromObserver);
  } catch (error) {
    internal.signal(error, 'SUBSLR');
  }
}

/**
 * Finds where a ray from an observer meets a body.
 * @param DVEC - 3 doubles
 * @param SPOINT - output: 3 doubles
 * @param SRFVEC - output: 3 doubles
 */
export function SINCPT(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  DREF: Input<string>,
  DVEC: InputArray,
  SPOINT: OutputArray,
  TRGEPC: Ref<number>,
  SRFVEC: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const drefArg = args.readString(DREF, 'DREF');
    const dvecArg = args.readVector(DVEC, 'DVEC', buffer3A);
    args.checkArray(SPOINT, 'SPOINT', 3);
    args.checkRef(TRGEPC, 'TRGEPC');
    args.checkArray(SRFVEC, 'SRFVEC', 3);
    args.checkRef(FOUND, 'FOUND');
    const result = internal.interceptByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
      drefArg,
      dvecArg,
    );
    if (result !== undefined) {
      args.writeVector(SPOINT, result.point);
      TRGEPC.value = result.epoch;
      args.writeVector(SRFVEC, result.fromObserver);
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'SINCPT');
  }
}

/**
 * Gives the phase, solar incidence and emission angles at a point of a body.
 * @param SPOINT - 3 doubles
 * @param SRFVEC - output: 3 doubles
 */
export function ILUMIN(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  SPOINT: InputArray,
  TRGEPC: Ref<number>,
  SRFVEC: OutputArray,
  PHASE: Ref<number>,
  INCDNC: Ref<number>,
  EMISSN: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const spointArg = args.readVector(SPOINT, 'SPOINT', buffer3A);
    args.checkRef(TRGEPC, 'TRGEPC');
    args.checkArray(SRFVEC, 'SRFVEC', 3);
    args.checkRef(PHASE, 'PHASE');
    args.checkRef(INCDNC, 'INCDNC');
    args.checkRef(EMISSN, 'EMISSN');
    const result = internal.illuminationByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      10,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
      spointArg,
    );
    TRGEPC.value = result.epoch;
    args.writeVector(SRFVEC, result.fromObserver);
    PHASE.value = result.phase;
    INCDNC.value = result.incidence;
    EMISSN.value = result.emission;
  } catch (error) {
    internal.signal(error, 'ILUMIN');
  }
}

/**
 * Gives the phase, incidence and emission angles at a point, for any source of light.
 * @param SPOINT - 3 doubles
 * @param SRFVEC - output: 3 doubles
 */
export function ILLUMG(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ILUSRC: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  SPOINT: InputArray,
  TRGEPC: Ref<number>,
  SRFVEC: OutputArray,
  PHASE: Ref<number>,
  INCDNC: Ref<number>,
  EMISSN: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const ilusrcArg = args.readString(ILUSRC, 'ILUSRC');
    const etArg = args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const spointArg = args.readVector(SPOINT, 'SPOINT', buffer3A);
    args.checkRef(TRGEPC, 'TRGEPC');
    args.checkArray(SRFVEC, 'SRFVEC', 3);
    args.checkRef(PHASE, 'PHASE');
    args.checkRef(INCDNC, 'INCDNC');
    args.checkRef(EMISSN, 'EMISSN');
    const result = internal.illuminationByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      ilusrcArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
      spointArg,
    );
    TRGEPC.value = result.epoch;
    args.writeVector(SRFVEC, result.fromObserver);
    PHASE.value = result.phase;
    INCDNC.value = result.incidence;
    EMISSN.value = result.emission;
  } catch (error) {
    internal.signal(error, 'ILLUMG');
  }
}

/**
 * Gives the illumination angles at a point, and whether it is seen and lit.
 * @param SPOINT - 3 doubles
 * @param SRFVEC - output: 3 doubles
 */
export function ILLUMF(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ILUSRC: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  SPOINT: InputArray,
  TRGEPC: Ref<number>,
  SRFVEC: OutputArray,
  PHASE: Ref<number>,
  INCDNC: Ref<number>,
  EMISSN: Ref<number>,
  VISIBL: Ref<boolean>,
  LIT: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const ilusrcArg = args.readString(ILUSRC, 'ILUSRC');
    const etArg = args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const spointArg = args.readVector(SPOINT, 'SPOINT', buffer3A);
    args.checkRef(TRGEPC, 'TRGEPC');
    args.checkArray(SRFVEC, 'SRFVEC', 3);
    args.checkRef(PHASE, 'PHASE');
    args.checkRef(INCDNC, 'INCDNC');
    args.checkRef(EMISSN, 'EMISSN');
    args.checkRef(VISIBL, 'VISIBL');
    args.checkRef(LIT, 'LIT');
    const result = internal.illuminationByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      ilusrcArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
      spointArg,
    );
    TRGEPC.value = result.epoch;
    args.writeVector(SRFVEC, result.fromObserver);
    PHASE.value = result.phase;
    INCDNC.value = result.incidence;
    EMISSN.value = result.emission;
    VISIBL.value = result.isVisible;
    LIT.value = result.isLit;
  } catch (error) {
    internal.signal(error, 'ILLUMF');
  }
}

/**
 * Finds the point of a ray that is nearest to a body, and the surface point under it.
 * @param DVEC - 3 doubles
 * @param TANPT - output: 3 doubles
 * @param SRFPT - output: 3 doubles
 * @param SRFVEC - output: 3 doubles
 */
export function TANGPT(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  CORLOC: Input<string>,
  OBSRVR: Input<string>,
  DREF: Input<string>,
  DVEC: InputArray,
  TANPT: OutputArray,
  ALT: Ref<number>,
  RANGE: Ref<number>,
  SRFPT: OutputArray,
  TRGEPC: Ref<number>,
  SRFVEC: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const corlocArg = args.readString(CORLOC, 'CORLOC');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const drefArg = args.readString(DREF, 'DREF');
    const dvecArg = args.readVector(DVEC, 'DVEC', buffer3A);
    args.checkArray(TANPT, 'TANPT', 3);
    args.checkRef(ALT, 'ALT');
    args.checkRef(RANGE, 'RANGE');
    args.checkArray(SRFPT, 'SRFPT', 3);
    args.checkRef(TRGEPC, 'TRGEPC');
    args.checkArray(SRFVEC, 'SRFVEC', 3);
    const result = internal.tangentByMethod(
      core.currentContext(),
      methodArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      { frame: drefArg, direction: dvecArg },
      corlocArg,
    );
    args.writeVector(TANPT, result.tangent);
    ALT.value = result.altitude;
    RANGE.value = result.range;
    args.writeVector(SRFPT, result.point);
    TRGEPC.value = result.epoch;
    args.writeVector(SRFVEC, result.fromObserver);
  } catch (error) {
    internal.signal(error, 'TANGPT');
  }
}

/**
 * Finds the point under an observer, and its altitude. NAIF now recommends subpnt.
 * @param SPOINT - output: 3 doubles
 */
export function SUBPT(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  SPOINT: OutputArray,
  ALT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    args.checkArray(SPOINT, 'SPOINT', 3);
    args.checkRef(ALT, 'ALT');
    const result = internal.centeredSubObserver(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      buffer3A,
    );
    args.writeVector(SPOINT, buffer3A);
    ALT.value = result;
  } catch (error) {
    internal.signal(error, 'SUBPT');
  }
}

/**
 * Finds the point under the Sun. NAIF now recommends subslr.
 * @param SPOINT - output: 3 doubles
 */
export function SUBSOL(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  SPOINT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    args.checkArray(SPOINT, 'SPOINT', 3);
    internal.centeredSubSolar(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      buffer3A,
    );
    args.writeVector(SPOINT, buffer3A);
  } catch (error) {
    internal.signal(error, 'SUBSOL');
  }
}

/**
 * Finds where a ray meets a body. NAIF now recommends sincpt.
 * @param DVEC - 3 doubles
 * @param SPOINT - output: 3 doubles
 * @param OBSPOS - output: 3 doubles
 */
export function SRFXPT(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  DREF: Input<string>,
  DVEC: InputArray,
  SPOINT: OutputArray,
  DIST: Ref<number>,
  TRGEPC: Ref<number>,
  OBSPOS: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const drefArg = args.readString(DREF, 'DREF');
    const dvecArg = args.readVector(DVEC, 'DVEC', buffer3A);
    args.checkArray(SPOINT, 'SPOINT', 3);
    args.checkRef(DIST, 'DIST');
    args.checkRef(TRGEPC, 'TRGEPC');
    args.checkArray(OBSPOS, 'OBSPOS', 3);
    args.checkRef(FOUND, 'FOUND');
    const result = internal.interceptAndViewpoint(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      { frame: drefArg, direction: dvecArg },
    );
    if (result !== undefined) {
      args.writeVector(SPOINT, result.point);
      DIST.value = result.range;
      TRGEPC.value = result.epoch;
      args.writeVector(OBSPOS, result.viewpoint);
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'SRFXPT');
  }
}

/**
 * Gives the illumination angles at a point. NAIF now recommends ilumin.
 * @param SPOINT - 3 doubles
 */
export function ILLUM(
  TARGET: Input<string>,
  ET: Input<number>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  SPOINT: InputArray,
  PHASE: Ref<number>,
  SOLAR: Ref<number>,
  EMISSN: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const spointArg = args.readVector(SPOINT, 'SPOINT', buffer3A);
    args.checkRef(PHASE, 'PHASE');
    args.checkRef(SOLAR, 'SOLAR');
    args.checkRef(EMISSN, 'EMISSN');
    const result = internal.centeredIllumination(
      core.currentContext(),
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      spointArg,
    );
    PHASE.value = result.phase;
    SOLAR.value = result.incidence;
    EMISSN.value = result.emission;
  } catch (error) {
    internal.signal(error, 'ILLUM');
  }
}

/**
 * Finds points of a body's limb, in half-planes about the line of sight.
 * @param REFVEC - 3 doubles
 * @param NPTS - output: ncuts integers
 * @param POINTS - output: list of vectors, (3,ncuts)
 * @param EPOCHS - output: ncuts doubles
 * @param TANGTS - output: list of vectors, (3,ncuts)
 */
export function LIMBPT(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  CORLOC: Input<string>,
  OBSRVR: Input<string>,
  REFVEC: InputArray,
  ROLSTP: Input<number>,
  NCUTS: Input<number>,
  SCHSTP: Input<number>,
  SOLTOL: Input<number>,
  MAXN: Input<number>,
  NPTS: OutputArray,
  POINTS: OutputArray,
  EPOCHS: OutputArray,
  TANGTS: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const corlocArg = args.readString(CORLOC, 'CORLOC');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const rolstpArg = args.readDouble(ROLSTP, 'ROLSTP');
    const ncutsArg = args.readInt(NCUTS, 'NCUTS');
    args.readDouble(SCHSTP, 'SCHSTP');
    args.readDouble(SOLTOL, 'SOLTOL');
    const maxnArg = args.readInt(MAXN, 'MAXN');
    const refvecArg = args.readVector(REFVEC, 'REFVEC', buffer3A);
    args.checkArray(NPTS, 'NPTS', 0);
    args.checkMatrix(POINTS, 'POINTS', 1, 0);
    args.checkArray(EPOCHS, 'EPOCHS', 0);
    args.checkMatrix(TANGTS, 'TANGTS', 1, 0);
    const result = internal.limbByMethod(
      core.currentContext(),
      methodArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      corlocArg,
      { count: ncutsArg, reference: refvecArg, step: rolstpArg },
      maxnArg,
    );
    args.writeArray(NPTS, 'NPTS', result.counts);
    args.writeVectors(POINTS, 'POINTS', 3, result.points);
    args.writeArray(EPOCHS, 'EPOCHS', result.epochs);
    args.writeVectors(TANGTS, 'TANGTS', 3, result.fromObserver);
  } catch (error) {
    internal.signal(error, 'LIMBPT');
  }
}

/**
 * Finds points of a body's terminator, in half-planes about the line to the source.
 * @param REFVEC - 3 doubles
 * @param NPTS - output: ncuts integers
 * @param POINTS - output: list of vectors, (3,ncuts)
 * @param EPOCHS - output: ncuts doubles
 * @param TRMVCS - output: list of vectors, (3,ncuts)
 */
export function TERMPT(
  METHOD: Input<string>,
  ILUSRC: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  CORLOC: Input<string>,
  OBSRVR: Input<string>,
  REFVEC: InputArray,
  ROLSTP: Input<number>,
  NCUTS: Input<number>,
  SCHSTP: Input<number>,
  SOLTOL: Input<number>,
  MAXN: Input<number>,
  NPTS: OutputArray,
  POINTS: OutputArray,
  EPOCHS: OutputArray,
  TRMVCS: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const ilusrcArg = args.readString(ILUSRC, 'ILUSRC');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const corlocArg = args.readString(CORLOC, 'CORLOC');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const rolstpArg = args.readDouble(ROLSTP, 'ROLSTP');
    const ncutsArg = args.readInt(NCUTS, 'NCUTS');
    args.readDouble(SCHSTP, 'SCHSTP');
    args.readDouble(SOLTOL, 'SOLTOL');
    const maxnArg = args.readInt(MAXN, 'MAXN');
    const refvecArg = args.readVector(REFVEC, 'REFVEC', buffer3A);
    args.checkArray(NPTS, 'NPTS', 0);
    args.checkMatrix(POINTS, 'POINTS', 1, 0);
    args.checkArray(EPOCHS, 'EPOCHS', 0);
    args.checkMatrix(TRMVCS, 'TRMVCS', 1, 0);
    const result = internal.terminatorByMethod(
      core.currentContext(),
      methodArg,
      ilusrcArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      corlocArg,
      { count: ncutsArg, reference: refvecArg, step: rolstpArg },
      maxnArg,
    );
    args.writeArray(NPTS, 'NPTS', result.counts);
    args.writeVectors(POINTS, 'POINTS', 3, result.points);
    args.writeArray(EPOCHS, 'EPOCHS', result.epochs);
    args.writeVectors(TRMVCS, 'TRMVCS', 3, result.fromObserver);
  } catch (error) {
    internal.signal(error, 'TERMPT');
  }
}

/**
 * Finds points all round the umbral or penumbral terminator of an ellipsoid.
 * @param OBSPOS - output: 3 doubles
 * @param TRMPTS - output: list of vectors, (3,npts)
 */
export function EDTERM(
  TRMTYP: Input<string>,
  SOURCE: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  NPTS: Input<number>,
  TRGEPC: Ref<number>,
  OBSPOS: OutputArray,
  TRMPTS: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const trmtypArg = args.readString(TRMTYP, 'TRMTYP');
    const sourceArg = args.readString(SOURCE, 'SOURCE');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const nptsArg = args.readInt(NPTS, 'NPTS');
    args.checkRef(TRGEPC, 'TRGEPC');
    args.checkArray(OBSPOS, 'OBSPOS', 3);
    args.checkMatrix(TRMPTS, 'TRMPTS', 1, 0);
    const result = internal.evenTerminator(
      core.currentContext(),
      trmtypArg,
      sourceArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      nptsArg,
    );
    TRGEPC.value = result.epoch;
    args.writeVector(OBSPOS, result.viewpoint);
    args.writeVectors(TRMPTS, 'TRMPTS', 3, result.points);
  } catch (error) {
    internal.signal(error, 'EDTERM');
  }
}

/**
 * Gives the field of view of an instrument, by ID code.
 * @param BSIGHT - output: 3 doubles
 * @param BOUNDS - output: list of vectors, (3,n)
 */
export function GETFOV(
  INSTID: Input<number>,
  ROOM: Input<number>,
  SHAPE: Ref<string>,
  FRAME: Ref<string>,
  BSIGHT: OutputArray,
  N: Ref<number>,
  BOUNDS: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const instidArg = args.readInt(INSTID, 'INSTID');
    const roomArg = args.readInt(ROOM, 'ROOM');
    args.checkRef(SHAPE, 'SHAPE');
    args.checkRef(FRAME, 'FRAME');
    args.checkArray(BSIGHT, 'BSIGHT', 3);
    args.checkRef(N, 'N');
    args.checkMatrix(BOUNDS, 'BOUNDS', 1, 0);
    const result = internal.boundedFieldOfView(core.currentContext(), instidArg, roomArg);
    args.writeString(SHAPE, result.shape);
    args.writeString(FRAME, result.frame);
    args.writeVector(BSIGHT, result.boresight);
    N.value = result.bounds.length / 3;
    args.writeVectors(BOUNDS, 'BOUNDS', 3, result.bounds);
  } catch (error) {
    internal.signal(error, 'GETFOV');
  }
}

/**
 * Gives the field of view of an instrument, by name.
 * @param BSIGHT - output: 3 doubles
 * @param BOUNDS - output: list of vectors, (3,n)
 */
export function GETFVN(
  INST: Input<string>,
  ROOM: Input<number>,
  SHAPE: Ref<string>,
  FRAME: Ref<string>,
  BSIGHT: OutputArray,
  N: Ref<number>,
  BOUNDS: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readString(INST, 'INST');
    const roomArg = args.readInt(ROOM, 'ROOM');
    args.checkRef(SHAPE, 'SHAPE');
    args.checkRef(FRAME, 'FRAME');
    args.checkArray(BSIGHT, 'BSIGHT', 3);
    args.checkRef(N, 'N');
    args.checkMatrix(BOUNDS, 'BOUNDS', 1, 0);
    const result = internal.boundedFieldOfView(core.currentContext(), instArg, roomArg);
    args.writeString(SHAPE, result.shape);
    args.writeString(FRAME, result.frame);
    args.writeVector(BSIGHT, result.boresight);
    N.value = result.bounds.length / 3;
    args.writeVectors(BOUNDS, 'BOUNDS', 3, result.bounds);
  } catch (error) {
    internal.signal(error, 'GETFVN');
  }
}

/**
 * Whether a direction is in an instrument's field of view.
 * @param RAYDIR - 3 doubles
 */
export function FOVRAY(
  INST: Input<string>,
  RAYDIR: InputArray,
  RFRAME: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  ET: Input<number>,
  VISIBL: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readString(INST, 'INST');
    const rframeArg = args.readString(RFRAME, 'RFRAME');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const etArg = args.readDouble(ET, 'ET');
    const raydirArg = args.readVector(RAYDIR, 'RAYDIR', buffer3A);
    args.checkRef(VISIBL, 'VISIBL');
    const result = core.isRayInView(
      core.currentContext(),
      {
        instrument: instArg,
        ray: { frame: rframeArg, direction: raydirArg },
        correction: abcorrArg,
        observer: obsrvrArg,
      },
      etArg,
    );
    VISIBL.value = result;
  } catch (error) {
    internal.signal(error, 'FOVRAY');
  }
}

/** Whether any of a body is in an instrument's field of view. */
export function FOVTRG(
  INST: Input<string>,
  TARGET: Input<string>,
  TSHAPE: Input<string>,
  TFRAME: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  ET: Input<number>,
  VISIBL: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readString(INST, 'INST');
    const targetArg = args.readString(TARGET, 'TARGET');
    const tshapeArg = args.readString(TSHAPE, 'TSHAPE');
    const tframeArg = args.readString(TFRAME, 'TFRAME');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const etArg = args.readDouble(ET, 'ET');
    args.checkRef(VISIBL, 'VISIBL');
    const result = core.isTargetInView(
      core.currentContext(),
      {
        instrument: instArg,
        target: internal.shapedBody(targetArg, tshapeArg, tframeArg),
        correction: abcorrArg,
        observer: obsrvrArg,
      },
      etArg,
    );
    VISIBL.value = result;
  } catch (error) {
    internal.signal(error, 'FOVTRG');
  }
}

/** Says which of two bodies hides the other from an observer, and how. */
export function OCCULT(
  TARG1: Input<string>,
  SHAPE1: Input<string>,
  FRAME1: Input<string>,
  TARG2: Input<string>,
  SHAPE2: Input<string>,
  FRAME2: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  ET: Input<number>,
  OCLTID: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targ1Arg = args.readString(TARG1, 'TARG1');
    const shape1Arg = args.readString(SHAPE1, 'SHAPE1');
    const frame1Arg = args.readString(FRAME1, 'FRAME1');
    const targ2Arg = args.readString(TARG2, 'TARG2');
    const shape2Arg = args.readString(SHAPE2, 'SHAPE2');
    const frame2Arg = args.readString(FRAME2, 'FRAME2');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const etArg = args.readDouble(ET, 'ET');
    args.checkRef(OCLTID, 'OCLTID');
    const result = internal.occultationCode(
      core.currentContext(),
      internal.occultingBody(targ1Arg, shape1Arg, frame1Arg),
      internal.occultingBody(targ2Arg, shape2Arg, frame2Arg),
      abcorrArg,
      obsrvrArg,
      etArg,
    );
    OCLTID.value = result;
  } catch (error) {
    internal.signal(error, 'OCCULT');
  }
}

/** The angle at a body's centre between a source of light and an observer. */
export function PHASEQ(
  ET: Input<number>,
  TARGET: Input<string>,
  ILLMN: Input<string>,
  OBSRVR: Input<string>,
  ABCORR: Input<string>,
): number {
  if (internal.mustReturn()) return 0;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const targetArg = args.readString(TARGET, 'TARGET');
    const illmnArg = args.readString(ILLMN, 'ILLMN');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    return core.phaseAngle(
      core.currentContext(),
      { target: targetArg, source: illmnArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
    );
  } catch (error) {
    internal.signal(error, 'PHASEQ');
    return 0;
  }
}

/** The angle between two bodies, as points or spheres. */
export function TRGSEP(
  ET: Input<number>,
  TARG1: Input<string>,
  SHAPE1: Input<string>,
  FRAME1: Input<string>,
  TARG2: Input<string>,
  SHAPE2: Input<string>,
  FRAME2: Input<string>,
  OBSRVR: Input<string>,
  ABCORR: Input<string>,
): number {
  if (internal.mustReturn()) return 0;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const targ1Arg = args.readString(TARG1, 'TARG1');
    const shape1Arg = args.readString(SHAPE1, 'SHAPE1');
    args.readString(FRAME1, 'FRAME1');
    const targ2Arg = args.readString(TARG2, 'TARG2');
    const shape2Arg = args.readString(SHAPE2, 'SHAPE2');
    args.readString(FRAME2, 'FRAME2');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    return core.angularSeparation(
      core.currentContext(),
      {
        first: internal.roundBody(targ1Arg, shape1Arg),
        second: internal.roundBody(targ2Arg, shape2Arg),
        correction: abcorrArg,
        observer: obsrvrArg,
      },
      etArg,
    );
  } catch (error) {
    internal.signal(error, 'TRGSEP');
    return 0;
  }
}

/**
 * Gives the range, azimuth and elevation of a body from a fixed site, with their rates.
 * @param OBSPOS - 3 doubles
 * @param AZLSTA - output: 6 doubles
 */
export function AZLCPO(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  ABCORR: Input<string>,
  AZCCW: Input<Logical>,
  ELPLSZ: Input<Logical>,
  OBSPOS: InputArray,
  OBSCTR: Input<string>,
  OBSREF: Input<string>,
  AZLSTA: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const azccwArg = args.readBoolean(AZCCW, 'AZCCW');
    const elplszArg = args.readBoolean(ELPLSZ, 'ELPLSZ');
    const obsctrArg = args.readString(OBSCTR, 'OBSCTR');
    const obsrefArg = args.readString(OBSREF, 'OBSREF');
    const obsposArg = args.readVector(OBSPOS, 'OBSPOS', buffer3A);
    args.checkArray(AZLSTA, 'AZLSTA', 6);
    args.checkRef(LT, 'LT');
    const result = internal.horizonByMethod(
      core.currentContext(),
      methodArg,
      {
        target: targetArg,
        site: { body: obsctrArg, frame: obsrefArg, position: obsposArg },
        correction: abcorrArg,
        counterclockwise: azccwArg,
        upward: elplszArg,
      },
      etArg,
      buffer6A,
    );
    args.writeVector(AZLSTA, buffer6A);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'AZLCPO');
  }
}

/** Gives the local solar time at a longitude on a body. */
export function ET2LST(
  ET: Input<number>,
  BODY: Input<number>,
  LON: Input<number>,
  TYPE: Input<string>,
  HR: Ref<number>,
  MN: Ref<number>,
  SC: Ref<number>,
  TIME: Ref<string>,
  AMPM: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const bodyArg = args.readInt(BODY, 'BODY');
    const lonArg = args.readDouble(LON, 'LON');
    const typeArg = args.readString(TYPE, 'TYPE');
    args.checkRef(HR, 'HR');
    args.checkRef(MN, 'MN');
    args.checkRef(SC, 'SC');
    args.checkRef(TIME, 'TIME');
    args.checkRef(AMPM, 'AMPM');
    const result = internal.sundialReading(core.currentContext(), etArg, bodyArg, lonArg, typeArg);
    HR.value = result.hr;
    MN.value = result.mn;
    SC.value = result.sc;
    args.writeString(TIME, result.time);
    args.writeString(AMPM, result.ampm);
  } catch (error) {
    internal.signal(error, 'ET2LST');
  }
}

/** The Sun's longitude from a body's spring equinox, which tells the season. */
export function LSPCN(BODY: Input<string>, ET: Input<number>, ABCORR: Input<string>): number {
  if (internal.mustReturn()) return 0;
  try {
    const bodyArg = args.readString(BODY, 'BODY');
    const etArg = args.readDouble(ET, 'ET');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    return core.solarLongitude(core.currentContext(), bodyArg, etArg, abcorrArg);
  } catch (error) {
    internal.signal(error, 'LSPCN');
    return 0;
  }
}

/**
 * Converts planetographic coordinates to rectangular ones.
 * @param RECTAN - output: 3 doubles
 */
export function PGRREC(
  BODY: Input<string>,
  LON: Input<number>,
  LAT: Input<number>,
  ALT: Input<number>,
  RE: Input<number>,
  F: Input<number>,
  RECTAN: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readString(BODY, 'BODY');
    const lonArg = args.readDouble(LON, 'LON');
    const latArg = args.readDouble(LAT, 'LAT');
    const altArg = args.readDouble(ALT, 'ALT');
    const reArg = args.readDouble(RE, 'RE');
    const fArg = args.readDouble(F, 'F');
    args.checkArray(RECTAN, 'RECTAN', 3);
    core.planetographicToRectangular(
      core.currentContext(),
      bodyArg,
      lonArg,
      latArg,
      altArg,
      reArg,
      fArg,
      buffer3A,
    );
    args.writeVector(RECTAN, buffer3A);
  } catch (error) {
    internal.signal(error, 'PGRREC');
  }
}

/**
 * Converts rectangular coordinates to planetographic ones.
 * @param RECTAN - 3 doubles
 */
export function RECPGR(
  BODY: Input<string>,
  RECTAN: InputArray,
  RE: Input<number>,
  F: Input<number>,
  LON: Ref<number>,
  LAT: Ref<number>,
  ALT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readString(BODY, 'BODY');
    const reArg = args.readDouble(RE, 'RE');
    const fArg = args.readDouble(F, 'F');
    const rectanArg = args.readVector(RECTAN, 'RECTAN', buffer3A);
    args.checkRef(LON, 'LON');
    args.checkRef(LAT, 'LAT');
    args.checkRef(ALT, 'ALT');
    core.rectangularToPlanetographic(
      core.currentContext(),
      bodyArg,
      rectanArg,
      reArg,
      fArg,
      buffer3B,
    );
    LON.value = buffer3B[0];
    LAT.value = buffer3B[1];
    ALT.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'RECPGR');
  }
}

/**
 * Gives the Jacobian of rectangular coordinates in planetographic ones.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DRDPGR(
  BODY: Input<string>,
  LON: Input<number>,
  LAT: Input<number>,
  ALT: Input<number>,
  RE: Input<number>,
  F: Input<number>,
  JACOBI: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readString(BODY, 'BODY');
    const lonArg = args.readDouble(LON, 'LON');
    const latArg = args.readDouble(LAT, 'LAT');
    const altArg = args.readDouble(ALT, 'ALT');
    const reArg = args.readDouble(RE, 'RE');
    const fArg = args.readDouble(F, 'F');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.planetographicToRectangularJacobian(
      core.currentContext(),
      bodyArg,
      lonArg,
      latArg,
      altArg,
      reArg,
      fArg,
      buffer9A,
    );
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DRDPGR');
  }
}

/**
 * Gives the Jacobian of planetographic coordinates in rectangular ones.
 * @param JACOBI - output: 3 by 3 matrix
 */
export function DPGRDR(
  BODY: Input<string>,
  X: Input<number>,
  Y: Input<number>,
  Z: Input<number>,
  RE: Input<number>,
  F: Input<number>,
  JACOBI: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readString(BODY, 'BODY');
    const xArg = args.readDouble(X, 'X');
    const yArg = args.readDouble(Y, 'Y');
    const zArg = args.readDouble(Z, 'Z');
    const reArg = args.readDouble(RE, 'RE');
    const fArg = args.readDouble(F, 'F');
    args.checkMatrix(JACOBI, 'JACOBI', 3, 9);
    core.rectangularToPlanetographicJacobian(
      core.currentContext(),
      bodyArg,
      xArg,
      yArg,
      zArg,
      reArg,
      fArg,
      buffer9A,
    );
    args.writeMatrix(JACOBI, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DPGRDR');
  }
}

/**
 * Converts a state from one coordinate system to another.
 * @param ISTATE - 6 doubles
 * @param OSTATE - output: 6 doubles
 */
export function XFMSTA(
  ISTATE: InputArray,
  ICOSYS: Input<string>,
  OCOSYS: Input<string>,
  BODY: Input<string>,
  OSTATE: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const icosysArg = args.readString(ICOSYS, 'ICOSYS');
    const ocosysArg = args.readString(OCOSYS, 'OCOSYS');
    const bodyArg = args.readString(BODY, 'BODY');
    const istateArg = args.readVector(ISTATE, 'ISTATE', buffer6A);
    args.checkArray(OSTATE, 'OSTATE', 6);
    internal.convertStateByName(
      core.currentContext(),
      istateArg,
      icosysArg,
      ocosysArg,
      bodyArg,
      buffer6B,
    );
    args.writeVector(OSTATE, buffer6B);
  } catch (error) {
    internal.signal(error, 'XFMSTA');
  }
}

/**
 * Gives the point of a body's ellipsoid at a planetocentric longitude and latitude.
 * @param RECTAN - output: 3 doubles
 */
export function SRFREC(
  BODY: Input<number>,
  LON: Input<number>,
  LAT: Input<number>,
  RECTAN: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(BODY, 'BODY');
    const lonArg = args.readDouble(LON, 'LON');
    const latArg = args.readDouble(LAT, 'LAT');
    args.checkArray(RECTAN, 'RECTAN', 3);
    core.surfacePointAt(core.currentContext(), bodyArg, lonArg, latArg, buffer3A);
    args.writeVector(RECTAN, buffer3A);
  } catch (error) {
    internal.signal(error, 'SRFREC');
  }
}

/**
 * Gives the points of a body's surface at pairs of planetocentric coordinates.
 * @param LONLAT - list of vectors, (2,npts)
 * @param SRFPTS - output: list of vectors, (3,npts)
 */
export function LATSRF(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  NPTS: Input<number>,
  LONLAT: InputArray,
  SRFPTS: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const nptsArg = args.readInt(NPTS, 'NPTS');
    const lonlatArg = args.readVectors(LONLAT, 'LONLAT', internal.NUMBERS, 2, nptsArg);
    args.checkMatrix(SRFPTS, 'SRFPTS', 1, 0);
    const result = internal.surfacePointList(
      core.currentContext(),
      methodArg,
      targetArg,
      fixrefArg,
      lonlatArg,
    );
    args.writeVectors(SRFPTS, 'SRFPTS', 3, result);
  } catch (error) {
    internal.signal(error, 'LATSRF');
  }
}

/**
 * Gives the outward normals at points of a body's surface.
 * @param SRFPTS - list of vectors, (3,npts)
 * @param NORMLS - output: list of vectors, (3,npts)
 */
export function SRFNRM(
  METHOD: Input<string>,
  TARGET: Input<string>,
  ET: Input<number>,
  FIXREF: Input<string>,
  NPTS: Input<number>,
  SRFPTS: InputArray,
  NORMLS: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const targetArg = args.readString(TARGET, 'TARGET');
    args.readDouble(ET, 'ET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const nptsArg = args.readInt(NPTS, 'NPTS');
    const srfptsArg = args.readVectors(SRFPTS, 'SRFPTS', internal.NUMBERS, 3, nptsArg);
    args.checkMatrix(NORMLS, 'NORMLS', 1, 0);
    const result = internal.surfaceNormalList(
      core.currentContext(),
      methodArg,
      targetArg,
      fixrefArg,
      srfptsArg,
    );
    args.writeVectors(NORMLS, 'NORMLS', 3, result);
  } catch (error) {
    internal.signal(error, 'SRFNRM');
  }
}
