// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Logical, Rows, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer9A = new Float64Array(9);

/** The second body hides all of the first. */
export const SPICE_OCCULT_TOTAL1 = -3;

/** The second body is in transit of the first. */
export const SPICE_OCCULT_ANNLR1 = -2;

/** The second body hides part of the first. */
export const SPICE_OCCULT_PARTL1 = -1;

/** Neither body hides the other. */
export const SPICE_OCCULT_NOOCC = 0;

/** The first body hides part of the second. */
export const SPICE_OCCULT_PARTL2 = 1;

/** The first body is in transit of the second. */
export const SPICE_OCCULT_ANNLR2 = 2;

/** The first body hides all of the second. */
export const SPICE_OCCULT_TOTAL2 = 3;

/**
 * Finds the point of a body that is under an observer.
 * @param et - double, or n of them
 * @param spoint - output: 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function cspice_subpnt(
  method: Input<string>,
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  fixref: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Ref<number[] | number[][]>,
  trgepc: Ref<number | number[]>,
  srfvec: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(et, 0))
    return subpntVectorized(method, target, et, fixref, abcorr, obsrvr, spoint, trgepc, srfvec);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(spoint, 'spoint');
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(srfvec, 'srfvec');
    const result = internal.subObserverByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
    );
    spoint.value = internal.toVector(result.point);
    trgepc.value = result.epoch;
    srfvec.value = internal.toVector(result.fromObserver);
  } catch (error) {
    throw args.raise(error, 'cspice_subpnt');
  }
}

function subpntVectorized(
  method: Input<string>,
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  fixref: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Ref<number[] | number[][]>,
  trgepc: Ref<number | number[]>,
  srfvec: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(spoint, 'spoint');
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(srfvec, 'srfvec');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const spointList: number[][] = [];
    const trgepcList: number[] = [];
    const srfvecList: number[][] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = internal.subObserverByMethod(
        core.currentContext(),
        methodArg,
        targetArg,
        etArg,
        fixrefArg,
        abcorrArg,
        obsrvrArg,
      );
      spointList.push(internal.toVector(result.point));
      trgepcList.push(result.epoch);
      srfvecList.push(internal.toVector(result.fromObserver));
    }
    spoint.value = spointList;
    trgepc.value = trgepcList;
    srfvec.value = srfvecList;
  } catch (error) {
    throw args.raise(error, 'cspice_subpnt', at);
  }
}

/**
 * Finds the point of a body that is under the Sun.
 * @param et - double, or n of them
 * @param spoint - output: 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function cspice_subslr(
  method: Input<string>,
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  fixref: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Ref<number[] | number[][]>,
  trgepc: Ref<number | number[]>,
  srfvec: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(et, 0))
    return subslrVectorized(method, target, et, fixref, abcorr, obsrvr, spoint, trgepc, srfvec);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(spoint, 'spoint');
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(srfvec, 'srfvec');
    const result = internal.subSolarByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
    );
    spoint.value = internal.toVector(result.point);
    trgepc.value = result.epoch;
    srfvec.value = internal.toVector(result.fromObserver);
  } catch (error) {
    throw args.raise(error, 'cspice_subslr');
  }
}

function subslrVectorized(
  method: Input<string>,
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  fixref: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Ref<number[] | number[][]>,
  trgepc: Ref<number | number[]>,
  srfvec: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(spoint, 'spoint');
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(srfvec, 'srfvec');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const spointList: number[][] = [];
    const trgepcList: number[] = [];
    const srfvecList: number[][] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = internal.subSolarByMethod(
        core.currentContext(),
        methodArg,
        targetArg,
        etArg,
        fixrefArg,
        abcorrArg,
        obsrvrArg,
      );
      spointList.push(internal.toVector(result.point));
      trgepcList.push(result.epoch);
      srfvecList.push(internal.toVector(result.fromObserver));
    }
    spoint.value = spointList;
    trgepc.value = trgepcList;
    srfvec.value = srfvecList;
  } catch (error) {
    throw args.raise(error, 'cspice_subslr', at);
  }
}

/**
 * Finds where a ray from an observer meets a body.
 * @param dvec - 3 doubles
 * @param spoint - output: 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function cspice_sincpt(
  method: Input<string>,
  target: Input<string>,
  et: Input<number>,
  fixref: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  dref: Input<string>,
  dvec: Input<Vector>,
  spoint: Ref<number[]>,
  trgepc: Ref<number>,
  srfvec: Ref<number[]>,
  found: Ref<boolean>,
): void {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = args.readVector(dvec, 'dvec', buffer3A);
    args.checkRef(spoint, 'spoint');
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(srfvec, 'srfvec');
    args.checkRef(found, 'found');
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
    spoint.value =
      result !== undefined
        ? internal.toVector(result.point)
        : internal.toVector(new Float64Array(3));
    trgepc.value = result !== undefined ? result.epoch : 0;
    srfvec.value =
      result !== undefined
        ? internal.toVector(result.fromObserver)
        : internal.toVector(new Float64Array(3));
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_sincpt');
  }
}

/**
 * Gives the phase, solar incidence and emission angles at a point of a body.
 * @param spoint - 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function cspice_ilumin(
  method: Input<string>,
  target: Input<string>,
  et: Input<number>,
  fixref: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Input<Vector>,
  trgepc: Ref<number>,
  srfvec: Ref<number[]>,
  phase: Ref<number>,
  incdnc: Ref<number>,
  emissn: Ref<number>,
): void {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = args.readVector(spoint, 'spoint', buffer3A);
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(srfvec, 'srfvec');
    args.checkRef(phase, 'phase');
    args.checkRef(incdnc, 'incdnc');
    args.checkRef(emissn, 'emissn');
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
    trgepc.value = result.epoch;
    srfvec.value = internal.toVector(result.fromObserver);
    phase.value = result.phase;
    incdnc.value = result.incidence;
    emissn.value = result.emission;
  } catch (error) {
    throw args.raise(error, 'cspice_ilumin');
  }
}

/**
 * Gives the phase, incidence and emission angles at a point, for any source of light.
 * @param spoint - 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function cspice_illumg(
  method: Input<string>,
  target: Input<string>,
  ilusrc: Input<string>,
  et: Input<number>,
  fixref: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Input<Vector>,
  trgepc: Ref<number>,
  srfvec: Ref<number[]>,
  phase: Ref<number>,
  incdnc: Ref<number>,
  emissn: Ref<number>,
): void {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const ilusrcArg = args.readString(ilusrc, 'ilusrc');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = args.readVector(spoint, 'spoint', buffer3A);
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(srfvec, 'srfvec');
    args.checkRef(phase, 'phase');
    args.checkRef(incdnc, 'incdnc');
    args.checkRef(emissn, 'emissn');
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
    trgepc.value = result.epoch;
    srfvec.value = internal.toVector(result.fromObserver);
    phase.value = result.phase;
    incdnc.value = result.incidence;
    emissn.value = result.emission;
  } catch (error) {
    throw args.raise(error, 'cspice_illumg');
  }
}

/**
 * Gives the illumination angles at a point, and whether it is seen and lit.
 * @param spoint - 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function cspice_illumf(
  method: Input<string>,
  target: Input<string>,
  ilusrc: Input<string>,
  et: Input<number>,
  fixref: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Input<Vector>,
  trgepc: Ref<number>,
  srfvec: Ref<number[]>,
  phase: Ref<number>,
  incdnc: Ref<number>,
  emissn: Ref<number>,
  visibl: Ref<boolean>,
  lit: Ref<boolean>,
): void {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const ilusrcArg = args.readString(ilusrc, 'ilusrc');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = args.readVector(spoint, 'spoint', buffer3A);
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(srfvec, 'srfvec');
    args.checkRef(phase, 'phase');
    args.checkRef(incdnc, 'incdnc');
    args.checkRef(emissn, 'emissn');
    args.checkRef(visibl, 'visibl');
    args.checkRef(lit, 'lit');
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
    trgepc.value = result.epoch;
    srfvec.value = internal.toVector(result.fromObserver);
    phase.value = result.phase;
    incdnc.value = result.incidence;
    emissn.value = result.emission;
    visibl.value = result.isVisible;
    lit.value = result.isLit;
  } catch (error) {
    throw args.raise(error, 'cspice_illumf');
  }
}

/**
 * Finds the point of a ray that is nearest to a body, and the surface point under it.
 * @param dvec - 3 doubles
 * @param tanpt - output: 3 doubles
 * @param srfpt - output: 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function cspice_tangpt(
  method: Input<string>,
  target: Input<string>,
  et: Input<number>,
  fixref: Input<string>,
  abcorr: Input<string>,
  corloc: Input<string>,
  obsrvr: Input<string>,
  dref: Input<string>,
  dvec: Input<Vector>,
  tanpt: Ref<number[]>,
  alt: Ref<number>,
  range: Ref<number>,
  srfpt: Ref<number[]>,
  trgepc: Ref<number>,
  srfvec: Ref<number[]>,
): void {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const corlocArg = args.readString(corloc, 'corloc');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = args.readVector(dvec, 'dvec', buffer3A);
    args.checkRef(tanpt, 'tanpt');
    args.checkRef(alt, 'alt');
    args.checkRef(range, 'range');
    args.checkRef(srfpt, 'srfpt');
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(srfvec, 'srfvec');
    const result = internal.tangentByMethod(
      core.currentContext(),
      methodArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      { frame: drefArg, direction: dvecArg },
      corlocArg,
    );
    tanpt.value = internal.toVector(result.tangent);
    alt.value = result.altitude;
    range.value = result.range;
    srfpt.value = internal.toVector(result.point);
    trgepc.value = result.epoch;
    srfvec.value = internal.toVector(result.fromObserver);
  } catch (error) {
    throw args.raise(error, 'cspice_tangpt');
  }
}

/**
 * Finds the point under an observer, and its altitude. NAIF now recommends subpnt.
 * @param et - double, or n of them
 * @param spoint - output: 3 doubles
 */
export function cspice_subpt(
  method: Input<string>,
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Ref<number[] | number[][]>,
  alt: Ref<number | number[]>,
): void {
  if (args.isVectorized(et, 0))
    return subptVectorized(method, target, et, abcorr, obsrvr, spoint, alt);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(spoint, 'spoint');
    args.checkRef(alt, 'alt');
    const result = internal.centeredSubObserver(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      buffer3A,
    );
    spoint.value = internal.toVector(buffer3A);
    alt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_subpt');
  }
}

function subptVectorized(
  method: Input<string>,
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Ref<number[] | number[][]>,
  alt: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(spoint, 'spoint');
    args.checkRef(alt, 'alt');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const spointList: number[][] = [];
    const altList: number[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = internal.centeredSubObserver(
        core.currentContext(),
        methodArg,
        { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
        buffer3A,
      );
      spointList.push(internal.toVector(buffer3A));
      altList.push(result);
    }
    spoint.value = spointList;
    alt.value = altList;
  } catch (error) {
    throw args.raise(error, 'cspice_subpt', at);
  }
}

/**
 * Finds the point under the Sun. NAIF now recommends subslr.
 * @param et - double, or n of them
 * @param spoint - output: 3 doubles
 */
export function cspice_subsol(
  method: Input<string>,
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(et, 0)) return subsolVectorized(method, target, et, abcorr, obsrvr, spoint);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(spoint, 'spoint');
    internal.centeredSubSolar(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      buffer3A,
    );
    spoint.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_subsol');
  }
}

function subsolVectorized(
  method: Input<string>,
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(spoint, 'spoint');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const spointList: number[][] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      internal.centeredSubSolar(
        core.currentContext(),
        methodArg,
        { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
        buffer3A,
      );
      spointList.push(internal.toVector(buffer3A));
    }
    spoint.value = spointList;
  } catch (error) {
    throw args.raise(error, 'cspice_subsol', at);
  }
}

/**
 * Finds where a ray meets a body. NAIF now recommends sincpt.
 * @param et - double, or n of them
 * @param dvec - 3 doubles
 * @param spoint - output: 3 doubles
 * @param obspos - output: 3 doubles
 */
export function cspice_srfxpt(
  method: Input<string>,
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  dref: Input<string>,
  dvec: Input<Vector>,
  spoint: Ref<number[] | number[][]>,
  dist: Ref<number | number[]>,
  trgepc: Ref<number | number[]>,
  obspos: Ref<number[] | number[][]>,
  found: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(et, 0))
    return srfxptVectorized(
      method,
      target,
      et,
      abcorr,
      obsrvr,
      dref,
      dvec,
      spoint,
      dist,
      trgepc,
      obspos,
      found,
    );
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = args.readVector(dvec, 'dvec', buffer3A);
    args.checkRef(spoint, 'spoint');
    args.checkRef(dist, 'dist');
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(obspos, 'obspos');
    args.checkRef(found, 'found');
    const result = internal.interceptAndViewpoint(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      { frame: drefArg, direction: dvecArg },
    );
    spoint.value =
      result !== undefined
        ? internal.toVector(result.point)
        : internal.toVector(new Float64Array(3));
    dist.value = result !== undefined ? result.range : 0;
    trgepc.value = result !== undefined ? result.epoch : 0;
    obspos.value =
      result !== undefined
        ? internal.toVector(result.viewpoint)
        : internal.toVector(new Float64Array(3));
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_srfxpt');
  }
}

function srfxptVectorized(
  method: Input<string>,
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  dref: Input<string>,
  dvec: Input<Vector>,
  spoint: Ref<number[] | number[][]>,
  dist: Ref<number | number[]>,
  trgepc: Ref<number | number[]>,
  obspos: Ref<number[] | number[][]>,
  found: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = args.readVector(dvec, 'dvec', buffer3A);
    args.checkRef(spoint, 'spoint');
    args.checkRef(dist, 'dist');
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(obspos, 'obspos');
    args.checkRef(found, 'found');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const spointList: number[][] = [];
    const distList: number[] = [];
    const trgepcList: number[] = [];
    const obsposList: number[][] = [];
    const foundList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = internal.interceptAndViewpoint(
        core.currentContext(),
        methodArg,
        { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
        { frame: drefArg, direction: dvecArg },
      );
      spointList.push(
        result !== undefined
          ? internal.toVector(result.point)
          : internal.toVector(new Float64Array(3)),
      );
      distList.push(result !== undefined ? result.range : 0);
      trgepcList.push(result !== undefined ? result.epoch : 0);
      obsposList.push(
        result !== undefined
          ? internal.toVector(result.viewpoint)
          : internal.toVector(new Float64Array(3)),
      );
      foundList.push(result !== undefined);
    }
    spoint.value = spointList;
    dist.value = distList;
    trgepc.value = trgepcList;
    obspos.value = obsposList;
    found.value = foundList;
  } catch (error) {
    throw args.raise(error, 'cspice_srfxpt', at);
  }
}

/**
 * Gives the illumination angles at a point. NAIF now recommends ilumin.
 * @param et - double, or n of them
 * @param spoint - 3 doubles, or n of them
 */
export function cspice_illum(
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Input<Vector | ArrayLike<Vector>>,
  phase: Ref<number | number[]>,
  solar: Ref<number | number[]>,
  emissn: Ref<number | number[]>,
): void {
  if (args.isVectorized(et, 0))
    return illumVectorized(target, et, abcorr, obsrvr, spoint, phase, solar, emissn);
  try {
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = args.readVector(spoint, 'spoint', buffer3A);
    args.checkRef(phase, 'phase');
    args.checkRef(solar, 'solar');
    args.checkRef(emissn, 'emissn');
    const result = internal.centeredIllumination(
      core.currentContext(),
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      spointArg,
    );
    phase.value = result.phase;
    solar.value = result.incidence;
    emissn.value = result.emission;
  } catch (error) {
    throw args.raise(error, 'cspice_illum');
  }
}

function illumVectorized(
  target: Input<string>,
  et: Input<number | ArrayLike<number>>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  spoint: Input<Vector | ArrayLike<Vector>>,
  phase: Ref<number | number[]>,
  solar: Ref<number | number[]>,
  emissn: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(phase, 'phase');
    args.checkRef(solar, 'solar');
    args.checkRef(emissn, 'emissn');
    const etList = args.readList(et, 'et', 'et');
    const spointList = args.readList(spoint, 'spoint', 'et');
    const length = internal.commonMeasure({ et: etList, spoint: spointList });
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const phaseList: number[] = [];
    const solarList: number[] = [];
    const emissnList: number[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const spointArg = args.readVector(spointList[at], 'spoint', buffer3A);
      const result = internal.centeredIllumination(
        core.currentContext(),
        { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
        spointArg,
      );
      phaseList.push(result.phase);
      solarList.push(result.incidence);
      emissnList.push(result.emission);
    }
    phase.value = phaseList;
    solar.value = solarList;
    emissn.value = emissnList;
  } catch (error) {
    throw args.raise(error, 'cspice_illum', at);
  }
}

/**
 * Finds points of a body's limb, in half-planes about the line of sight.
 * @param refvec - 3 doubles
 * @param npts - output: ncuts integers
 * @param points - output: list of vectors, [ncuts][3]
 * @param epochs - output: ncuts doubles
 * @param tangts - output: list of vectors, [ncuts][3]
 */
export function cspice_limbpt(
  method: Input<string>,
  target: Input<string>,
  et: Input<number>,
  fixref: Input<string>,
  abcorr: Input<string>,
  corloc: Input<string>,
  obsrvr: Input<string>,
  refvec: Input<Vector>,
  rolstp: Input<number>,
  ncuts: Input<number>,
  schstp: Input<number>,
  soltol: Input<number>,
  maxn: Input<number>,
  npts: Ref<number[]>,
  points: Ref<number[][]>,
  epochs: Ref<number[]>,
  tangts: Ref<number[][]>,
): void {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const corlocArg = args.readString(corloc, 'corloc');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const rolstpArg = args.readDouble(rolstp, 'rolstp');
    const ncutsArg = args.readInt(ncuts, 'ncuts');
    args.readDouble(schstp, 'schstp');
    args.readDouble(soltol, 'soltol');
    const maxnArg = args.readInt(maxn, 'maxn');
    const refvecArg = args.readVector(refvec, 'refvec', buffer3A);
    args.checkRef(npts, 'npts');
    args.checkRef(points, 'points');
    args.checkRef(epochs, 'epochs');
    args.checkRef(tangts, 'tangts');
    const result = internal.limbByMethod(
      core.currentContext(),
      methodArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      corlocArg,
      { count: ncutsArg, reference: refvecArg, step: rolstpArg },
      maxnArg,
    );
    npts.value = internal.toVector(result.counts);
    points.value = args.toVectors(result.points, 3);
    epochs.value = internal.toVector(result.epochs);
    tangts.value = args.toVectors(result.fromObserver, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_limbpt');
  }
}

/**
 * Finds points of a body's terminator, in half-planes about the line to the source.
 * @param refvec - 3 doubles
 * @param npts - output: ncuts integers
 * @param points - output: list of vectors, [ncuts][3]
 * @param epochs - output: ncuts doubles
 * @param trmvcs - output: list of vectors, [ncuts][3]
 */
export function cspice_termpt(
  method: Input<string>,
  ilusrc: Input<string>,
  target: Input<string>,
  et: Input<number>,
  fixref: Input<string>,
  abcorr: Input<string>,
  corloc: Input<string>,
  obsrvr: Input<string>,
  refvec: Input<Vector>,
  rolstp: Input<number>,
  ncuts: Input<number>,
  schstp: Input<number>,
  soltol: Input<number>,
  maxn: Input<number>,
  npts: Ref<number[]>,
  points: Ref<number[][]>,
  epochs: Ref<number[]>,
  trmvcs: Ref<number[][]>,
): void {
  try {
    const methodArg = args.readString(method, 'method');
    const ilusrcArg = args.readString(ilusrc, 'ilusrc');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const corlocArg = args.readString(corloc, 'corloc');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const rolstpArg = args.readDouble(rolstp, 'rolstp');
    const ncutsArg = args.readInt(ncuts, 'ncuts');
    args.readDouble(schstp, 'schstp');
    args.readDouble(soltol, 'soltol');
    const maxnArg = args.readInt(maxn, 'maxn');
    const refvecArg = args.readVector(refvec, 'refvec', buffer3A);
    args.checkRef(npts, 'npts');
    args.checkRef(points, 'points');
    args.checkRef(epochs, 'epochs');
    args.checkRef(trmvcs, 'trmvcs');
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
    npts.value = internal.toVector(result.counts);
    points.value = args.toVectors(result.points, 3);
    epochs.value = internal.toVector(result.epochs);
    trmvcs.value = args.toVectors(result.fromObserver, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_termpt');
  }
}

/**
 * Finds points all round the umbral or penumbral terminator of an ellipsoid.
 * @param obspos - output: 3 doubles
 * @param trmpts - output: list of vectors, [npts][3]
 */
export function cspice_edterm(
  trmtyp: Input<string>,
  source: Input<string>,
  target: Input<string>,
  et: Input<number>,
  fixref: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  npts: Input<number>,
  trgepc: Ref<number>,
  obspos: Ref<number[]>,
  trmpts: Ref<number[][]>,
): void {
  try {
    const trmtypArg = args.readString(trmtyp, 'trmtyp');
    const sourceArg = args.readString(source, 'source');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const nptsArg = args.readInt(npts, 'npts');
    args.checkRef(trgepc, 'trgepc');
    args.checkRef(obspos, 'obspos');
    args.checkRef(trmpts, 'trmpts');
    const result = internal.evenTerminator(
      core.currentContext(),
      trmtypArg,
      sourceArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      nptsArg,
    );
    trgepc.value = result.epoch;
    obspos.value = internal.toVector(result.viewpoint);
    trmpts.value = args.toVectors(result.points, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_edterm');
  }
}

/**
 * Gives the field of view of an instrument, by ID code.
 * @param bsight - output: 3 doubles
 * @param bounds - output: list of vectors, [n][3]
 */
export function cspice_getfov(
  instid: Input<number>,
  room: Input<number>,
  shape: Ref<string>,
  frame: Ref<string>,
  bsight: Ref<number[]>,
  bounds: Ref<number[][]>,
): void {
  try {
    const instidArg = args.readInt(instid, 'instid');
    const roomArg = args.readInt(room, 'room');
    args.checkRef(shape, 'shape');
    args.checkRef(frame, 'frame');
    args.checkRef(bsight, 'bsight');
    args.checkRef(bounds, 'bounds');
    const result = internal.boundedFieldOfView(core.currentContext(), instidArg, roomArg);
    shape.value = result.shape;
    frame.value = result.frame;
    bsight.value = internal.toVector(result.boresight);
    bounds.value = args.toVectors(result.bounds, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_getfov');
  }
}

/**
 * Gives the field of view of an instrument, by name.
 * @param bsight - output: 3 doubles
 * @param bounds - output: list of vectors, [n][3]
 */
export function cspice_getfvn(
  inst: Input<string>,
  room: Input<number>,
  shape: Ref<string>,
  frame: Ref<string>,
  bsight: Ref<number[]>,
  bounds: Ref<number[][]>,
): void {
  try {
    const instArg = args.readString(inst, 'inst');
    const roomArg = args.readInt(room, 'room');
    args.checkRef(shape, 'shape');
    args.checkRef(frame, 'frame');
    args.checkRef(bsight, 'bsight');
    args.checkRef(bounds, 'bounds');
    const result = internal.boundedFieldOfView(core.currentContext(), instArg, roomArg);
    shape.value = result.shape;
    frame.value = result.frame;
    bsight.value = internal.toVector(result.boresight);
    bounds.value = args.toVectors(result.bounds, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_getfvn');
  }
}

/**
 * Whether a direction is in an instrument's field of view.
 * @param raydir - 3 doubles
 * @param et - double, or n of them
 */
export function cspice_fovray(
  inst: Input<string>,
  raydir: Input<Vector>,
  rframe: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  et: Input<number | ArrayLike<number>>,
  visibl: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(et, 0))
    return fovrayVectorized(inst, raydir, rframe, abcorr, obsrvr, et, visibl);
  try {
    const instArg = args.readString(inst, 'inst');
    const rframeArg = args.readText(rframe, 'rframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etArg = args.readDouble(et, 'et');
    const raydirArg = args.readVector(raydir, 'raydir', buffer3A);
    args.checkRef(visibl, 'visibl');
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
    visibl.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_fovray');
  }
}

function fovrayVectorized(
  inst: Input<string>,
  raydir: Input<Vector>,
  rframe: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  et: Input<number | ArrayLike<number>>,
  visibl: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    const instArg = args.readString(inst, 'inst');
    const rframeArg = args.readText(rframe, 'rframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const raydirArg = args.readVector(raydir, 'raydir', buffer3A);
    args.checkRef(visibl, 'visibl');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const visiblList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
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
      visiblList.push(result);
    }
    visibl.value = visiblList;
  } catch (error) {
    throw args.raise(error, 'cspice_fovray', at);
  }
}

/**
 * Whether any of a body is in an instrument's field of view.
 * @param et - double, or n of them
 */
export function cspice_fovtrg(
  inst: Input<string>,
  target: Input<string>,
  tshape: Input<string>,
  tframe: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  et: Input<number | ArrayLike<number>>,
  visibl: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(et, 0))
    return fovtrgVectorized(inst, target, tshape, tframe, abcorr, obsrvr, et, visibl);
  try {
    const instArg = args.readString(inst, 'inst');
    const targetArg = args.readString(target, 'target');
    const tshapeArg = args.readString(tshape, 'tshape');
    const tframeArg = args.readText(tframe, 'tframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(visibl, 'visibl');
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
    visibl.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_fovtrg');
  }
}

function fovtrgVectorized(
  inst: Input<string>,
  target: Input<string>,
  tshape: Input<string>,
  tframe: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  et: Input<number | ArrayLike<number>>,
  visibl: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    const instArg = args.readString(inst, 'inst');
    const targetArg = args.readString(target, 'target');
    const tshapeArg = args.readString(tshape, 'tshape');
    const tframeArg = args.readText(tframe, 'tframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(visibl, 'visibl');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const visiblList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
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
      visiblList.push(result);
    }
    visibl.value = visiblList;
  } catch (error) {
    throw args.raise(error, 'cspice_fovtrg', at);
  }
}

/**
 * Says which of two bodies hides the other from an observer, and how.
 * @param et - double, or n of them
 */
export function cspice_occult(
  targ1: Input<string>,
  shape1: Input<string>,
  frame1: Input<string>,
  targ2: Input<string>,
  shape2: Input<string>,
  frame2: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  et: Input<number | ArrayLike<number>>,
  ocltid: Ref<number | number[]>,
): void {
  if (args.isVectorized(et, 0))
    return occultVectorized(
      targ1,
      shape1,
      frame1,
      targ2,
      shape2,
      frame2,
      abcorr,
      obsrvr,
      et,
      ocltid,
    );
  try {
    const targ1Arg = args.readString(targ1, 'targ1');
    const shape1Arg = args.readString(shape1, 'shape1');
    const frame1Arg = args.readString(frame1, 'frame1');
    const targ2Arg = args.readString(targ2, 'targ2');
    const shape2Arg = args.readString(shape2, 'shape2');
    const frame2Arg = args.readString(frame2, 'frame2');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(ocltid, 'ocltid');
    const result = internal.occultationCode(
      core.currentContext(),
      internal.occultingBody(targ1Arg, shape1Arg, frame1Arg),
      internal.occultingBody(targ2Arg, shape2Arg, frame2Arg),
      abcorrArg,
      obsrvrArg,
      etArg,
    );
    ocltid.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_occult');
  }
}

function occultVectorized(
  targ1: Input<string>,
  shape1: Input<string>,
  frame1: Input<string>,
  targ2: Input<string>,
  shape2: Input<string>,
  frame2: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  et: Input<number | ArrayLike<number>>,
  ocltid: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const targ1Arg = args.readString(targ1, 'targ1');
    const shape1Arg = args.readString(shape1, 'shape1');
    const frame1Arg = args.readString(frame1, 'frame1');
    const targ2Arg = args.readString(targ2, 'targ2');
    const shape2Arg = args.readString(shape2, 'shape2');
    const frame2Arg = args.readString(frame2, 'frame2');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkRef(ocltid, 'ocltid');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const ocltidList: number[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = internal.occultationCode(
        core.currentContext(),
        internal.occultingBody(targ1Arg, shape1Arg, frame1Arg),
        internal.occultingBody(targ2Arg, shape2Arg, frame2Arg),
        abcorrArg,
        obsrvrArg,
        etArg,
      );
      ocltidList.push(result);
    }
    ocltid.value = ocltidList;
  } catch (error) {
    throw args.raise(error, 'cspice_occult', at);
  }
}

/**
 * The angle at a body's centre between a source of light and an observer.
 * @param et - double, or n of them
 */
export function cspice_phaseq(
  et: Input<number>,
  target: Input<string>,
  illmn: Input<string>,
  obsrvr: Input<string>,
  abcorr: Input<string>,
): number;
export function cspice_phaseq(
  et: Input<ArrayLike<number>>,
  target: Input<string>,
  illmn: Input<string>,
  obsrvr: Input<string>,
  abcorr: Input<string>,
): number[];
export function cspice_phaseq(
  et: Input<number | ArrayLike<number>>,
  target: Input<string>,
  illmn: Input<string>,
  obsrvr: Input<string>,
  abcorr: Input<string>,
): number | number[] {
  if (args.isVectorized(et, 0)) return phaseqVectorized(et, target, illmn, obsrvr, abcorr);
  try {
    const etArg = args.readDouble(et, 'et');
    const targetArg = args.readString(target, 'target');
    const illmnArg = args.readString(illmn, 'illmn');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    return core.phaseAngle(
      core.currentContext(),
      { target: targetArg, source: illmnArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
    );
  } catch (error) {
    throw args.raise(error, 'cspice_phaseq');
  }
}

function phaseqVectorized(
  et: Input<number | ArrayLike<number>>,
  target: Input<string>,
  illmn: Input<string>,
  obsrvr: Input<string>,
  abcorr: Input<string>,
): number | number[] {
  let at = -1;
  try {
    const targetArg = args.readString(target, 'target');
    const illmnArg = args.readString(illmn, 'illmn');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const phaseqList: number[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = core.phaseAngle(
        core.currentContext(),
        { target: targetArg, source: illmnArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
      );
      phaseqList.push(result);
    }
    return phaseqList;
  } catch (error) {
    throw args.raise(error, 'cspice_phaseq', at);
  }
}

/** The angle between two bodies, as points or spheres. */
export function cspice_trgsep(
  et: Input<number>,
  targ1: Input<string>,
  shape1: Input<string>,
  frame1: Input<string>,
  targ2: Input<string>,
  shape2: Input<string>,
  frame2: Input<string>,
  obsrvr: Input<string>,
  abcorr: Input<string>,
): number {
  try {
    const etArg = args.readDouble(et, 'et');
    const targ1Arg = args.readString(targ1, 'targ1');
    const shape1Arg = args.readString(shape1, 'shape1');
    args.readString(frame1, 'frame1');
    const targ2Arg = args.readString(targ2, 'targ2');
    const shape2Arg = args.readString(shape2, 'shape2');
    args.readString(frame2, 'frame2');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const abcorrArg = args.readString(abcorr, 'abcorr');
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
    throw args.raise(error, 'cspice_trgsep');
  }
}

/**
 * Gives the range, azimuth and elevation of a body from a fixed site, with their rates.
 * @param obspos - 3 doubles
 * @param azlsta - output: 6 doubles
 */
export function cspice_azlcpo(
  method: Input<string>,
  target: Input<string>,
  et: Input<number>,
  abcorr: Input<string>,
  azccw: Input<Logical>,
  elplsz: Input<Logical>,
  obspos: Input<Vector>,
  obsctr: Input<string>,
  obsref: Input<string>,
  azlsta: Ref<number[]>,
  lt: Ref<number>,
): void {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    const obsctrArg = args.readString(obsctr, 'obsctr');
    const obsrefArg = args.readString(obsref, 'obsref');
    const obsposArg = args.readVector(obspos, 'obspos', buffer3A);
    args.checkRef(azlsta, 'azlsta');
    args.checkRef(lt, 'lt');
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
    azlsta.value = internal.toVector(buffer6A);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_azlcpo');
  }
}

/**
 * Gives the local solar time at a longitude on a body.
 * @param et - double, or n of them
 */
export function cspice_et2lst(
  et: Input<number | ArrayLike<number>>,
  body: Input<number>,
  lon: Input<number>,
  type: Input<string>,
  hr: Ref<number | number[]>,
  mn: Ref<number | number[]>,
  sc: Ref<number | number[]>,
  time: Ref<string | string[]>,
  ampm: Ref<string | string[]>,
): void {
  if (args.isVectorized(et, 0))
    return et2lstVectorized(et, body, lon, type, hr, mn, sc, time, ampm);
  try {
    const etArg = args.readDouble(et, 'et');
    const bodyArg = args.readInt(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const typeArg = args.readString(type, 'type');
    args.checkRef(hr, 'hr');
    args.checkRef(mn, 'mn');
    args.checkRef(sc, 'sc');
    args.checkRef(time, 'time');
    args.checkRef(ampm, 'ampm');
    const result = internal.sundialReading(core.currentContext(), etArg, bodyArg, lonArg, typeArg);
    hr.value = result.hr;
    mn.value = result.mn;
    sc.value = result.sc;
    time.value = result.time;
    ampm.value = result.ampm;
  } catch (error) {
    throw args.raise(error, 'cspice_et2lst');
  }
}

function et2lstVectorized(
  et: Input<number | ArrayLike<number>>,
  body: Input<number>,
  lon: Input<number>,
  type: Input<string>,
  hr: Ref<number | number[]>,
  mn: Ref<number | number[]>,
  sc: Ref<number | number[]>,
  time: Ref<string | string[]>,
  ampm: Ref<string | string[]>,
): void {
  let at = -1;
  try {
    const bodyArg = args.readInt(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const typeArg = args.readString(type, 'type');
    args.checkRef(hr, 'hr');
    args.checkRef(mn, 'mn');
    args.checkRef(sc, 'sc');
    args.checkRef(time, 'time');
    args.checkRef(ampm, 'ampm');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const hrList: number[] = [];
    const mnList: number[] = [];
    const scList: number[] = [];
    const timeList: string[] = [];
    const ampmList: string[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = internal.sundialReading(
        core.currentContext(),
        etArg,
        bodyArg,
        lonArg,
        typeArg,
      );
      hrList.push(result.hr);
      mnList.push(result.mn);
      scList.push(result.sc);
      timeList.push(result.time);
      ampmList.push(result.ampm);
    }
    hr.value = hrList;
    mn.value = mnList;
    sc.value = scList;
    time.value = timeList;
    ampm.value = ampmList;
  } catch (error) {
    throw args.raise(error, 'cspice_et2lst', at);
  }
}

/**
 * The Sun's longitude from a body's spring equinox, which tells the season.
 * @param et - double, or n of them
 */
export function cspice_lspcn(body: Input<string>, et: Input<number>, abcorr: Input<string>): number;
export function cspice_lspcn(
  body: Input<string>,
  et: Input<ArrayLike<number>>,
  abcorr: Input<string>,
): number[];
export function cspice_lspcn(
  body: Input<string>,
  et: Input<number | ArrayLike<number>>,
  abcorr: Input<string>,
): number | number[] {
  if (args.isVectorized(et, 0)) return lspcnVectorized(body, et, abcorr);
  try {
    const bodyArg = args.readString(body, 'body');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    return core.solarLongitude(core.currentContext(), bodyArg, etArg, abcorrArg);
  } catch (error) {
    throw args.raise(error, 'cspice_lspcn');
  }
}

function lspcnVectorized(
  body: Input<string>,
  et: Input<number | ArrayLike<number>>,
  abcorr: Input<string>,
): number | number[] {
  let at = -1;
  try {
    const bodyArg = args.readString(body, 'body');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const lspcnList: number[] = [];
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = core.solarLongitude(core.currentContext(), bodyArg, etArg, abcorrArg);
      lspcnList.push(result);
    }
    return lspcnList;
  } catch (error) {
    throw args.raise(error, 'cspice_lspcn', at);
  }
}

/**
 * Converts planetographic coordinates to rectangular ones.
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param alt - double, or n of them
 * @param rectan - output: 3 doubles
 */
export function cspice_pgrrec(
  body: Input<string>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  alt: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  rectan: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(lon, 0)) return pgrrecVectorized(body, lon, lat, alt, re, f, rectan);
  try {
    const bodyArg = args.readString(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(rectan, 'rectan');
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
    rectan.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_pgrrec');
  }
}

function pgrrecVectorized(
  body: Input<string>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  alt: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  rectan: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(rectan, 'rectan');
    const lonList = args.readList(lon, 'lon', 'lon');
    const latList = args.readList(lat, 'lat', 'lon');
    const altList = args.readList(alt, 'alt', 'lon');
    const length = internal.commonMeasure({ lon: lonList, lat: latList, alt: altList });
    internal.checkEach(lonList, 'lon', internal.NUMBERS, 0);
    internal.checkEach(latList, 'lat', internal.NUMBERS, 0);
    internal.checkEach(altList, 'alt', internal.NUMBERS, 0);
    const rectanList: number[][] = [];
    for (at = 0; at < length; at++) {
      const lonArg = args.readDouble(lonList[at], 'lon');
      const latArg = args.readDouble(latList[at], 'lat');
      const altArg = args.readDouble(altList[at], 'alt');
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
      rectanList.push(internal.toVector(buffer3A));
    }
    rectan.value = rectanList;
  } catch (error) {
    throw args.raise(error, 'cspice_pgrrec', at);
  }
}

/**
 * Converts rectangular coordinates to planetographic ones.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_recpgr(
  body: Input<string>,
  rectan: Input<Vector | ArrayLike<Vector>>,
  re: Input<number>,
  f: Input<number>,
  lon: Ref<number | number[]>,
  lat: Ref<number | number[]>,
  alt: Ref<number | number[]>,
): void {
  if (args.isVectorized(rectan, 1)) return recpgrVectorized(body, rectan, re, f, lon, lat, alt);
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    args.checkRef(alt, 'alt');
    core.rectangularToPlanetographic(
      core.currentContext(),
      bodyArg,
      rectanArg,
      reArg,
      fArg,
      buffer3B,
    );
    lon.value = buffer3B[0];
    lat.value = buffer3B[1];
    alt.value = buffer3B[2];
  } catch (error) {
    throw args.raise(error, 'cspice_recpgr');
  }
}

function recpgrVectorized(
  body: Input<string>,
  rectan: Input<Vector | ArrayLike<Vector>>,
  re: Input<number>,
  f: Input<number>,
  lon: Ref<number | number[]>,
  lat: Ref<number | number[]>,
  alt: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(lon, 'lon');
    args.checkRef(lat, 'lat');
    args.checkRef(alt, 'alt');
    const rectanList = args.readList(rectan, 'rectan', 'rectan');
    const length = rectanList.length;
    const lonList: number[] = [];
    const latList: number[] = [];
    const altList: number[] = [];
    for (at = 0; at < length; at++) {
      const rectanArg = args.readVector(rectanList[at], 'rectan', buffer3A);
      core.rectangularToPlanetographic(
        core.currentContext(),
        bodyArg,
        rectanArg,
        reArg,
        fArg,
        buffer3B,
      );
      lonList.push(buffer3B[0]);
      latList.push(buffer3B[1]);
      altList.push(buffer3B[2]);
    }
    lon.value = lonList;
    lat.value = latList;
    alt.value = altList;
  } catch (error) {
    throw args.raise(error, 'cspice_recpgr', at);
  }
}

/**
 * Gives the Jacobian of rectangular coordinates in planetographic ones.
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param alt - double, or n of them
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_drdpgr(
  body: Input<string>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  alt: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(lon, 0)) return drdpgrVectorized(body, lon, lat, alt, re, f, jacobi);
  try {
    const bodyArg = args.readString(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(jacobi, 'jacobi');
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
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_drdpgr');
  }
}

function drdpgrVectorized(
  body: Input<string>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  alt: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(jacobi, 'jacobi');
    const lonList = args.readList(lon, 'lon', 'lon');
    const latList = args.readList(lat, 'lat', 'lon');
    const altList = args.readList(alt, 'alt', 'lon');
    const length = internal.commonMeasure({ lon: lonList, lat: latList, alt: altList });
    internal.checkEach(lonList, 'lon', internal.NUMBERS, 0);
    internal.checkEach(latList, 'lat', internal.NUMBERS, 0);
    internal.checkEach(altList, 'alt', internal.NUMBERS, 0);
    const jacobiList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const lonArg = args.readDouble(lonList[at], 'lon');
      const latArg = args.readDouble(latList[at], 'lat');
      const altArg = args.readDouble(altList[at], 'alt');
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
      jacobiList.push(internal.toRows(buffer9A, 3));
    }
    jacobi.value = jacobiList;
  } catch (error) {
    throw args.raise(error, 'cspice_drdpgr', at);
  }
}

/**
 * Gives the Jacobian of planetographic coordinates in rectangular ones.
 * @param x - double, or n of them
 * @param y - double, or n of them
 * @param z - double, or n of them
 * @param jacobi - output: 3 by 3 matrix
 */
export function cspice_dpgrdr(
  body: Input<string>,
  x: Input<number | ArrayLike<number>>,
  y: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(x, 0)) return dpgrdrVectorized(body, x, y, z, re, f, jacobi);
  try {
    const bodyArg = args.readString(body, 'body');
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(jacobi, 'jacobi');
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
    jacobi.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_dpgrdr');
  }
}

function dpgrdrVectorized(
  body: Input<string>,
  x: Input<number | ArrayLike<number>>,
  y: Input<number | ArrayLike<number>>,
  z: Input<number | ArrayLike<number>>,
  re: Input<number>,
  f: Input<number>,
  jacobi: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkRef(jacobi, 'jacobi');
    const xList = args.readList(x, 'x', 'x');
    const yList = args.readList(y, 'y', 'x');
    const zList = args.readList(z, 'z', 'x');
    const length = internal.commonMeasure({ x: xList, y: yList, z: zList });
    internal.checkEach(xList, 'x', internal.NUMBERS, 0);
    internal.checkEach(yList, 'y', internal.NUMBERS, 0);
    internal.checkEach(zList, 'z', internal.NUMBERS, 0);
    const jacobiList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const xArg = args.readDouble(xList[at], 'x');
      const yArg = args.readDouble(yList[at], 'y');
      const zArg = args.readDouble(zList[at], 'z');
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
      jacobiList.push(internal.toRows(buffer9A, 3));
    }
    jacobi.value = jacobiList;
  } catch (error) {
    throw args.raise(error, 'cspice_dpgrdr', at);
  }
}

/**
 * Converts a state from one coordinate system to another.
 * @param istate - 6 doubles, or n of them
 * @param ostate - output: 6 doubles
 */
export function cspice_xfmsta(
  istate: Input<Vector | ArrayLike<Vector>>,
  icosys: Input<string>,
  ocosys: Input<string>,
  body: Input<string>,
  ostate: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(istate, 1)) return xfmstaVectorized(istate, icosys, ocosys, body, ostate);
  try {
    const icosysArg = args.readString(icosys, 'icosys');
    const ocosysArg = args.readString(ocosys, 'ocosys');
    const bodyArg = args.readString(body, 'body');
    const istateArg = args.readVector(istate, 'istate', buffer6A);
    args.checkRef(ostate, 'ostate');
    internal.convertStateByName(
      core.currentContext(),
      istateArg,
      icosysArg,
      ocosysArg,
      bodyArg,
      buffer6B,
    );
    ostate.value = internal.toVector(buffer6B);
  } catch (error) {
    throw args.raise(error, 'cspice_xfmsta');
  }
}

function xfmstaVectorized(
  istate: Input<Vector | ArrayLike<Vector>>,
  icosys: Input<string>,
  ocosys: Input<string>,
  body: Input<string>,
  ostate: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    const icosysArg = args.readString(icosys, 'icosys');
    const ocosysArg = args.readString(ocosys, 'ocosys');
    const bodyArg = args.readString(body, 'body');
    args.checkRef(ostate, 'ostate');
    const istateList = args.readList(istate, 'istate', 'istate');
    const length = istateList.length;
    const ostateList: number[][] = [];
    for (at = 0; at < length; at++) {
      const istateArg = args.readVector(istateList[at], 'istate', buffer6A);
      internal.convertStateByName(
        core.currentContext(),
        istateArg,
        icosysArg,
        ocosysArg,
        bodyArg,
        buffer6B,
      );
      ostateList.push(internal.toVector(buffer6B));
    }
    ostate.value = ostateList;
  } catch (error) {
    throw args.raise(error, 'cspice_xfmsta', at);
  }
}

/**
 * Gives the point of a body's ellipsoid at a planetocentric longitude and latitude.
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param rectan - output: 3 doubles
 */
export function cspice_srfrec(
  body: Input<number>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  rectan: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(lon, 0)) return srfrecVectorized(body, lon, lat, rectan);
  try {
    const bodyArg = args.readInt(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    args.checkRef(rectan, 'rectan');
    core.surfacePointAt(core.currentContext(), bodyArg, lonArg, latArg, buffer3A);
    rectan.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_srfrec');
  }
}

function srfrecVectorized(
  body: Input<number>,
  lon: Input<number | ArrayLike<number>>,
  lat: Input<number | ArrayLike<number>>,
  rectan: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    const bodyArg = args.readInt(body, 'body');
    args.checkRef(rectan, 'rectan');
    const lonList = args.readList(lon, 'lon', 'lon');
    const latList = args.readList(lat, 'lat', 'lon');
    const length = internal.commonMeasure({ lon: lonList, lat: latList });
    internal.checkEach(lonList, 'lon', internal.NUMBERS, 0);
    internal.checkEach(latList, 'lat', internal.NUMBERS, 0);
    const rectanList: number[][] = [];
    for (at = 0; at < length; at++) {
      const lonArg = args.readDouble(lonList[at], 'lon');
      const latArg = args.readDouble(latList[at], 'lat');
      core.surfacePointAt(core.currentContext(), bodyArg, lonArg, latArg, buffer3A);
      rectanList.push(internal.toVector(buffer3A));
    }
    rectan.value = rectanList;
  } catch (error) {
    throw args.raise(error, 'cspice_srfrec', at);
  }
}

/**
 * Gives the points of a body's surface at pairs of planetocentric coordinates.
 * @param lonlat - list of vectors, [npts][2]
 * @param srfpts - output: list of vectors, [npts][3]
 */
export function cspice_latsrf(
  method: Input<string>,
  target: Input<string>,
  et: Input<number>,
  fixref: Input<string>,
  lonlat: Input<Rows>,
  srfpts: Ref<number[][]>,
): void {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const nptsArg = args.vectorCount(lonlat, 'lonlat');
    const lonlatArg = args.readVectors(lonlat, 'lonlat', internal.NUMBERS, 2, nptsArg);
    args.checkRef(srfpts, 'srfpts');
    const result = internal.surfacePointList(
      core.currentContext(),
      methodArg,
      targetArg,
      fixrefArg,
      lonlatArg,
    );
    srfpts.value = args.toVectors(result, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_latsrf');
  }
}

/**
 * Gives the outward normals at points of a body's surface.
 * @param srfpts - list of vectors, [npts][3]
 * @param normls - output: list of vectors, [npts][3]
 */
export function cspice_srfnrm(
  method: Input<string>,
  target: Input<string>,
  et: Input<number>,
  fixref: Input<string>,
  srfpts: Input<Rows>,
  normls: Ref<number[][]>,
): void {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const nptsArg = args.vectorCount(srfpts, 'srfpts');
    const srfptsArg = args.readVectors(srfpts, 'srfpts', internal.NUMBERS, 3, nptsArg);
    args.checkRef(normls, 'normls');
    const result = internal.surfaceNormalList(
      core.currentContext(),
      methodArg,
      targetArg,
      fixrefArg,
      srfptsArg,
    );
    normls.value = args.toVectors(result, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_srfnrm');
  }
}
