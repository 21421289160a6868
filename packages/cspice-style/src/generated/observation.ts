// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { InputArray, InputRows, Logical, OutputArray, OutputRows } from '../types';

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
 * @param spoint - output: 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function subpnt_c(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  spoint: OutputArray,
  trgepc: Ref<number>,
  srfvec: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkArray(spoint, 'spoint', 3);
    args.checkRef(trgepc, 'trgepc');
    args.checkArray(srfvec, 'srfvec', 3);
    const result = internal.subObserverByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
    );
    args.writeVector(spoint, result.point);
    trgepc.value = result.epoch;
    args.writeVector(srfvec, result.fromObserver);
  } catch (error) {
    internal.signal(error, 'subpnt_c');
  }
}

/**
 * Finds the point of a body that is under the Sun.
 * @param spoint - output: 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function subslr_c(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  spoint: OutputArray,
  trgepc: Ref<number>,
  srfvec: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkArray(spoint, 'spoint', 3);
    args.checkRef(trgepc, 'trgepc');
    args.checkArray(srfvec, 'srfvec', 3);
    const result = internal.subSolarByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
    );
    args.writeVector(spoint, result.point);
    trgepc.value = result.epoch;
    args.writeVector(srfvec, result.fromObserver);
  } catch (error) {
    internal.signal(error, 'subslr_c');
  }
}

/**
 * Finds where a ray from an observer meets a body.
 * @param dvec - 3 doubles
 * @param spoint - output: 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function sincpt_c(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: InputArray,
  spoint: OutputArray,
  trgepc: Ref<number>,
  srfvec: OutputArray,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = internal.isDoubles(dvec, 3) ? dvec : args.readVector(dvec, 'dvec', buffer3A);
    args.checkArray(spoint, 'spoint', 3);
    args.checkRef(trgepc, 'trgepc');
    args.checkArray(srfvec, 'srfvec', 3);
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
    if (result !== undefined) {
      args.writeVector(spoint, result.point);
      trgepc.value = result.epoch;
      args.writeVector(srfvec, result.fromObserver);
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'sincpt_c');
  }
}

/**
 * Gives the phase, solar incidence and emission angles at a point of a body.
 * @param spoint - 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function ilumin_c(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  spoint: InputArray,
  trgepc: Ref<number>,
  srfvec: OutputArray,
  phase: Ref<number>,
  incdnc: Ref<number>,
  emissn: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = internal.isDoubles(spoint, 3)
      ? spoint
      : args.readVector(spoint, 'spoint', buffer3A);
    args.checkRef(trgepc, 'trgepc');
    args.checkArray(srfvec, 'srfvec', 3);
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
    args.writeVector(srfvec, result.fromObserver);
    phase.value = result.phase;
    incdnc.value = result.incidence;
    emissn.value = result.emission;
  } catch (error) {
    internal.signal(error, 'ilumin_c');
  }
}

/**
 * Gives the phase, incidence and emission angles at a point, for any source of light.
 * @param spoint - 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function illumg_c(
  method: string,
  target: string,
  ilusrc: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  spoint: InputArray,
  trgepc: Ref<number>,
  srfvec: OutputArray,
  phase: Ref<number>,
  incdnc: Ref<number>,
  emissn: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const ilusrcArg = args.readString(ilusrc, 'ilusrc');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = internal.isDoubles(spoint, 3)
      ? spoint
      : args.readVector(spoint, 'spoint', buffer3A);
    args.checkRef(trgepc, 'trgepc');
    args.checkArray(srfvec, 'srfvec', 3);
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
    args.writeVector(srfvec, result.fromObserver);
    phase.value = result.phase;
    incdnc.value = result.incidence;
    emissn.value = result.emission;
  } catch (error) {
    internal.signal(error, 'illumg_c');
  }
}

/**
 * Gives the illumination angles at a point, and whether it is seen and lit.
 * @param spoint - 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function illumf_c(
  method: string,
  target: string,
  ilusrc: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  spoint: InputArray,
  trgepc: Ref<number>,
  srfvec: OutputArray,
  phase: Ref<number>,
  incdnc: Ref<number>,
  emissn: Ref<number>,
  visibl: Ref<boolean>,
  lit: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const ilusrcArg = args.readString(ilusrc, 'ilusrc');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = internal.isDoubles(spoint, 3)
      ? spoint
      : args.readVector(spoint, 'spoint', buffer3A);
    args.checkRef(trgepc, 'trgepc');
    args.checkArray(srfvec, 'srfvec', 3);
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
    args.writeVector(srfvec, result.fromObserver);
    phase.value = result.phase;
    incdnc.value = result.incidence;
    emissn.value = result.emission;
    visibl.value = result.isVisible;
    lit.value = result.isLit;
  } catch (error) {
    internal.signal(error, 'illumf_c');
  }
}

/**
 * Finds the point of a ray that is nearest to a body, and the surface point under it.
 * @param dvec - 3 doubles
 * @param tanpt - output: 3 doubles
 * @param srfpt - output: 3 doubles
 * @param srfvec - output: 3 doubles
 */
export function tangpt_c(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  corloc: string,
  obsrvr: string,
  dref: string,
  dvec: InputArray,
  tanpt: OutputArray,
  alt: Ref<number>,
  range: Ref<number>,
  srfpt: OutputArray,
  trgepc: Ref<number>,
  srfvec: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const corlocArg = args.readString(corloc, 'corloc');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = internal.isDoubles(dvec, 3) ? dvec : args.readVector(dvec, 'dvec', buffer3A);
    args.checkArray(tanpt, 'tanpt', 3);
    args.checkRef(alt, 'alt');
    args.checkRef(range, 'range');
    args.checkArray(srfpt, 'srfpt', 3);
    args.checkRef(trgepc, 'trgepc');
    args.checkArray(srfvec, 'srfvec', 3);
    const result = internal.tangentByMethod(
      core.currentContext(),
      methodArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      { frame: drefArg, direction: dvecArg },
      corlocArg,
    );
    args.writeVector(tanpt, result.tangent);
    alt.value = result.altitude;
    range.value = result.range;
    args.writeVector(srfpt, result.point);
    trgepc.value = result.epoch;
    args.writeVector(srfvec, result.fromObserver);
  } catch (error) {
    internal.signal(error, 'tangpt_c');
  }
}

/**
 * Finds the point under an observer, and its altitude. NAIF now recommends subpnt.
 * @param spoint - output: 3 doubles
 */
export function subpt_c(
  method: string,
  target: string,
  et: number,
  abcorr: string,
  obsrvr: string,
  spoint: OutputArray,
  alt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkArray(spoint, 'spoint', 3);
    args.checkRef(alt, 'alt');
    const result = internal.centeredSubObserver(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      buffer3A,
    );
    args.writeVector(spoint, buffer3A);
    alt.value = result;
  } catch (error) {
    internal.signal(error, 'subpt_c');
  }
}

/**
 * Finds the point under the Sun. NAIF now recommends subslr.
 * @param spoint - output: 3 doubles
 */
export function subsol_c(
  method: string,
  target: string,
  et: number,
  abcorr: string,
  obsrvr: string,
  spoint: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    args.checkArray(spoint, 'spoint', 3);
    internal.centeredSubSolar(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      buffer3A,
    );
    args.writeVector(spoint, buffer3A);
  } catch (error) {
    internal.signal(error, 'subsol_c');
  }
}

/**
 * Finds where a ray meets a body. NAIF now recommends sincpt.
 * @param dvec - 3 doubles
 * @param spoint - output: 3 doubles
 * @param obspos - output: 3 doubles
 */
export function srfxpt_c(
  method: string,
  target: string,
  et: number,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: InputArray,
  spoint: OutputArray,
  dist: Ref<number>,
  trgepc: Ref<number>,
  obspos: OutputArray,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = internal.isDoubles(dvec, 3) ? dvec : args.readVector(dvec, 'dvec', buffer3A);
    args.checkArray(spoint, 'spoint', 3);
    args.checkRef(dist, 'dist');
    args.checkRef(trgepc, 'trgepc');
    args.checkArray(obspos, 'obspos', 3);
    args.checkRef(found, 'found');
    const result = internal.interceptAndViewpoint(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      { frame: drefArg, direction: dvecArg },
    );
    if (result !== undefined) {
      args.writeVector(spoint, result.point);
      dist.value = result.range;
      trgepc.value = result.epoch;
      args.writeVector(obspos, result.viewpoint);
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'srfxpt_c');
  }
}

/**
 * Gives the illumination angles at a point. NAIF now recommends ilumin.
 * @param spoint - 3 doubles
 */
export function illum_c(
  target: string,
  et: number,
  abcorr: string,
  obsrvr: string,
  spoint: InputArray,
  phase: Ref<number>,
  solar: Ref<number>,
  emissn: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = internal.isDoubles(spoint, 3)
      ? spoint
      : args.readVector(spoint, 'spoint', buffer3A);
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
    internal.signal(error, 'illum_c');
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
export function limbpt_c(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  corloc: string,
  obsrvr: string,
  refvec: InputArray,
  rolstp: number,
  ncuts: number,
  schstp: number,
  soltol: number,
  maxn: number,
  npts: OutputArray,
  points: OutputRows,
  epochs: OutputArray,
  tangts: OutputRows,
): void {
  if (internal.mustReturn()) return;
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
    const refvecArg = internal.isDoubles(refvec, 3)
      ? refvec
      : args.readVector(refvec, 'refvec', buffer3A);
    args.checkArray(npts, 'npts', 0);
    args.checkVectors(points, 'points', 3);
    args.checkArray(epochs, 'epochs', 0);
    args.checkVectors(tangts, 'tangts', 3);
    const result = internal.limbByMethod(
      core.currentContext(),
      methodArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      corlocArg,
      { count: ncutsArg, reference: refvecArg, step: rolstpArg },
      maxnArg,
    );
    args.writeArray(npts, 'npts', result.counts);
    args.writeVectors(points, 'points', 3, result.points);
    args.writeArray(epochs, 'epochs', result.epochs);
    args.writeVectors(tangts, 'tangts', 3, result.fromObserver);
  } catch (error) {
    internal.signal(error, 'limbpt_c');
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
export function termpt_c(
  method: string,
  ilusrc: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  corloc: string,
  obsrvr: string,
  refvec: InputArray,
  rolstp: number,
  ncuts: number,
  schstp: number,
  soltol: number,
  maxn: number,
  npts: OutputArray,
  points: OutputRows,
  epochs: OutputArray,
  trmvcs: OutputRows,
): void {
  if (internal.mustReturn()) return;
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
    const refvecArg = internal.isDoubles(refvec, 3)
      ? refvec
      : args.readVector(refvec, 'refvec', buffer3A);
    args.checkArray(npts, 'npts', 0);
    args.checkVectors(points, 'points', 3);
    args.checkArray(epochs, 'epochs', 0);
    args.checkVectors(trmvcs, 'trmvcs', 3);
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
    args.writeArray(npts, 'npts', result.counts);
    args.writeVectors(points, 'points', 3, result.points);
    args.writeArray(epochs, 'epochs', result.epochs);
    args.writeVectors(trmvcs, 'trmvcs', 3, result.fromObserver);
  } catch (error) {
    internal.signal(error, 'termpt_c');
  }
}

/**
 * Finds points all round the umbral or penumbral terminator of an ellipsoid.
 * @param obspos - output: 3 doubles
 * @param trmpts - output: list of vectors, [npts][3]
 */
export function edterm_c(
  trmtyp: string,
  source: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  npts: number,
  trgepc: Ref<number>,
  obspos: OutputArray,
  trmpts: OutputRows,
): void {
  if (internal.mustReturn()) return;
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
    args.checkArray(obspos, 'obspos', 3);
    args.checkVectors(trmpts, 'trmpts', 3);
    const result = internal.evenTerminator(
      core.currentContext(),
      trmtypArg,
      sourceArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      nptsArg,
    );
    trgepc.value = result.epoch;
    args.writeVector(obspos, result.viewpoint);
    args.writeVectors(trmpts, 'trmpts', 3, result.points);
  } catch (error) {
    internal.signal(error, 'edterm_c');
  }
}

/**
 * Gives the field of view of an instrument, by ID code.
 * @param shapelen - buffer length for shape
 * @param framelen - buffer length for frame
 * @param bsight - output: 3 doubles
 * @param bounds - output: list of vectors, [n][3]
 */
export function getfov_c(
  instid: number,
  room: number,
  shapelen: number,
  framelen: number,
  shape: Ref<string>,
  frame: Ref<string>,
  bsight: OutputArray,
  n: Ref<number>,
  bounds: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const instidArg = args.readInt(instid, 'instid');
    const roomArg = args.readInt(room, 'room');
    const shapelenArg = internal.readBufferLength(shapelen, 'shapelen');
    const framelenArg = internal.readBufferLength(framelen, 'framelen');
    args.checkRef(shape, 'shape');
    args.checkRef(frame, 'frame');
    args.checkArray(bsight, 'bsight', 3);
    args.checkRef(n, 'n');
    args.checkVectors(bounds, 'bounds', 3);
    const result = internal.boundedFieldOfView(core.currentContext(), instidArg, roomArg);
    args.writeString(shape, result.shape, shapelenArg);
    args.writeString(frame, result.frame, framelenArg);
    args.writeVector(bsight, result.boresight);
    n.value = result.bounds.length / 3;
    args.writeVectors(bounds, 'bounds', 3, result.bounds);
  } catch (error) {
    internal.signal(error, 'getfov_c');
  }
}

/**
 * Gives the field of view of an instrument, by name.
 * @param shalen - buffer length for shape
 * @param fralen - buffer length for frame
 * @param bsight - output: 3 doubles
 * @param bounds - output: list of vectors, [n][3]
 */
export function getfvn_c(
  inst: string,
  room: number,
  shalen: number,
  fralen: number,
  shape: Ref<string>,
  frame: Ref<string>,
  bsight: OutputArray,
  n: Ref<number>,
  bounds: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readString(inst, 'inst');
    const roomArg = args.readInt(room, 'room');
    const shalenArg = internal.readBufferLength(shalen, 'shalen');
    const fralenArg = internal.readBufferLength(fralen, 'fralen');
    args.checkRef(shape, 'shape');
    args.checkRef(frame, 'frame');
    args.checkArray(bsight, 'bsight', 3);
    args.checkRef(n, 'n');
    args.checkVectors(bounds, 'bounds', 3);
    const result = internal.boundedFieldOfView(core.currentContext(), instArg, roomArg);
    args.writeString(shape, result.shape, shalenArg);
    args.writeString(frame, result.frame, fralenArg);
    args.writeVector(bsight, result.boresight);
    n.value = result.bounds.length / 3;
    args.writeVectors(bounds, 'bounds', 3, result.bounds);
  } catch (error) {
    internal.signal(error, 'getfvn_c');
  }
}

/**
 * Whether a direction is in an instrument's field of view.
 * @param raydir - 3 doubles
 */
export function fovray_c(
  inst: string,
  raydir: InputArray,
  rframe: string,
  abcorr: string,
  obsrvr: string,
  et: number | Ref<number>,
  visibl: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readString(inst, 'inst');
    const rframeArg = args.readText(rframe, 'rframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etArg = args.readDouble(internal.dereference(et), 'et');
    const raydirArg = internal.isDoubles(raydir, 3)
      ? raydir
      : args.readVector(raydir, 'raydir', buffer3A);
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
    internal.signal(error, 'fovray_c');
  }
}

/** Whether any of a body is in an instrument's field of view. */
export function fovtrg_c(
  inst: string,
  target: string,
  tshape: string,
  tframe: string,
  abcorr: string,
  obsrvr: string,
  et: number | Ref<number>,
  visibl: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readString(inst, 'inst');
    const targetArg = args.readString(target, 'target');
    const tshapeArg = args.readString(tshape, 'tshape');
    const tframeArg = args.readText(tframe, 'tframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etArg = args.readDouble(internal.dereference(et), 'et');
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
    internal.signal(error, 'fovtrg_c');
  }
}

/** Says which of two bodies hides the other from an observer, and how. */
export function occult_c(
  targ1: string,
  shape1: string,
  frame1: string,
  targ2: string,
  shape2: string,
  frame2: string,
  abcorr: string,
  obsrvr: string,
  et: number,
  ocltid: Ref<number>,
): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'occult_c');
  }
}

/** The angle at a body's centre between a source of light and an observer. */
export function phaseq_c(
  et: number,
  target: string,
  illmn: string,
  obsrvr: string,
  abcorr: string,
): number {
  if (internal.mustReturn()) return 0;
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
    internal.signal(error, 'phaseq_c');
    return 0;
  }
}

/** The angle between two bodies, as points or spheres. */
export function trgsep_c(
  et: number,
  targ1: string,
  shape1: string,
  frame1: string,
  targ2: string,
  shape2: string,
  frame2: string,
  obsrvr: string,
  abcorr: string,
): number {
  if (internal.mustReturn()) return 0;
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
    internal.signal(error, 'trgsep_c');
    return 0;
  }
}

/**
 * Gives the range, azimuth and elevation of a body from a fixed site, with their rates.
 * @param obspos - 3 doubles
 * @param azlsta - output: 6 doubles
 */
export function azlcpo_c(
  method: string,
  target: string,
  et: number,
  abcorr: string,
  azccw: Logical,
  elplsz: Logical,
  obspos: InputArray,
  obsctr: string,
  obsref: string,
  azlsta: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const azccwArg = args.readBoolean(azccw, 'azccw');
    const elplszArg = args.readBoolean(elplsz, 'elplsz');
    const obsctrArg = args.readString(obsctr, 'obsctr');
    const obsrefArg = args.readString(obsref, 'obsref');
    const obsposArg = internal.isDoubles(obspos, 3)
      ? obspos
      : args.readVector(obspos, 'obspos', buffer3A);
    args.checkArray(azlsta, 'azlsta', 6);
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
    args.writeVector(azlsta, buffer6A);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'azlcpo_c');
  }
}

/**
 * Gives the local solar time at a longitude on a body.
 * @param timlen - buffer length for time
 * @param ampmlen - buffer length for ampm
 */
export function et2lst_c(
  et: number,
  body: number,
  lon: number,
  type: string,
  timlen: number,
  ampmlen: number,
  hr: Ref<number>,
  mn: Ref<number>,
  sc: Ref<number>,
  time: Ref<string>,
  ampm: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(et, 'et');
    const bodyArg = args.readInt(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const typeArg = args.readString(type, 'type');
    const timlenArg = internal.readBufferLength(timlen, 'timlen');
    const ampmlenArg = internal.readBufferLength(ampmlen, 'ampmlen');
    args.checkRef(hr, 'hr');
    args.checkRef(mn, 'mn');
    args.checkRef(sc, 'sc');
    args.checkRef(time, 'time');
    args.checkRef(ampm, 'ampm');
    const result = internal.sundialReading(core.currentContext(), etArg, bodyArg, lonArg, typeArg);
    hr.value = result.hr;
    mn.value = result.mn;
    sc.value = result.sc;
    args.writeString(time, result.time, timlenArg);
    args.writeString(ampm, result.ampm, ampmlenArg);
  } catch (error) {
    internal.signal(error, 'et2lst_c');
  }
}

/** The Sun's longitude from a body's spring equinox, which tells the season. */
export function lspcn_c(body: string, et: number, abcorr: string): number {
  if (internal.mustReturn()) return 0;
  try {
    const bodyArg = args.readString(body, 'body');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    return core.solarLongitude(core.currentContext(), bodyArg, etArg, abcorrArg);
  } catch (error) {
    internal.signal(error, 'lspcn_c');
    return 0;
  }
}

/**
 * Converts planetographic coordinates to rectangular ones.
 * @param rectan - output: 3 doubles
 */
export function pgrrec_c(
  body: string,
  lon: number,
  lat: number,
  alt: number,
  re: number,
  f: number,
  rectan: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readString(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkArray(rectan, 'rectan', 3);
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
    args.writeVector(rectan, buffer3A);
  } catch (error) {
    internal.signal(error, 'pgrrec_c');
  }
}

/**
 * Converts rectangular coordinates to planetographic ones.
 * @param rectan - 3 doubles
 */
export function recpgr_c(
  body: string,
  rectan: InputArray,
  re: number,
  f: number,
  lon: Ref<number>,
  lat: Ref<number>,
  alt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const rectanArg = internal.isDoubles(rectan, 3)
      ? rectan
      : args.readVector(rectan, 'rectan', buffer3A);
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
    internal.signal(error, 'recpgr_c');
  }
}

/**
 * Gives the Jacobian of rectangular coordinates in planetographic ones.
 * @param jacobi - output: 3 by 3 matrix
 */
export function drdpgr_c(
  body: string,
  lon: number,
  lat: number,
  alt: number,
  re: number,
  f: number,
  jacobi: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readString(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkMatrix(jacobi, 'jacobi', 3, 9);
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
    args.writeMatrix(jacobi, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'drdpgr_c');
  }
}

/**
 * Gives the Jacobian of planetographic coordinates in rectangular ones.
 * @param jacobi - output: 3 by 3 matrix
 */
export function dpgrdr_c(
  body: string,
  x: number,
  y: number,
  z: number,
  re: number,
  f: number,
  jacobi: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readString(body, 'body');
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    args.checkMatrix(jacobi, 'jacobi', 3, 9);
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
    args.writeMatrix(jacobi, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'dpgrdr_c');
  }
}

/**
 * Converts a state from one coordinate system to another.
 * @param istate - 6 doubles
 * @param ostate - output: 6 doubles
 */
export function xfmsta_c(
  istate: InputArray,
  icosys: string,
  ocosys: string,
  body: string,
  ostate: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const icosysArg = args.readString(icosys, 'icosys');
    const ocosysArg = args.readString(ocosys, 'ocosys');
    const bodyArg = args.readString(body, 'body');
    const istateArg = internal.isDoubles(istate, 6)
      ? istate
      : args.readVector(istate, 'istate', buffer6A);
    args.checkArray(ostate, 'ostate', 6);
    internal.convertStateByName(
      core.currentContext(),
      istateArg,
      icosysArg,
      ocosysArg,
      bodyArg,
      buffer6B,
    );
    args.writeVector(ostate, buffer6B);
  } catch (error) {
    internal.signal(error, 'xfmsta_c');
  }
}

/**
 * Gives the point of a body's ellipsoid at a planetocentric longitude and latitude.
 * @param rectan - output: 3 doubles
 */
export function srfrec_c(body: number, lon: number, lat: number, rectan: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    args.checkArray(rectan, 'rectan', 3);
    core.surfacePointAt(core.currentContext(), bodyArg, lonArg, latArg, buffer3A);
    args.writeVector(rectan, buffer3A);
  } catch (error) {
    internal.signal(error, 'srfrec_c');
  }
}

/**
 * Gives the points of a body's surface at pairs of planetocentric coordinates.
 * @param lonlat - list of vectors, [npts][2]
 * @param srfpts - output: list of vectors, [npts][3]
 */
export function latsrf_c(
  method: string,
  target: string,
  et: number,
  fixref: string,
  npts: number,
  lonlat: InputRows,
  srfpts: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const nptsArg = args.readInt(npts, 'npts');
    const lonlatArg = args.readVectors(lonlat, 'lonlat', internal.NUMBERS, 2, nptsArg);
    args.checkVectors(srfpts, 'srfpts', 3);
    const result = internal.surfacePointList(
      core.currentContext(),
      methodArg,
      targetArg,
      fixrefArg,
      lonlatArg,
    );
    args.writeVectors(srfpts, 'srfpts', 3, result);
  } catch (error) {
    internal.signal(error, 'latsrf_c');
  }
}

/**
 * Gives the outward normals at points of a body's surface.
 * @param srfpts - list of vectors, [npts][3]
 * @param normls - output: list of vectors, [npts][3]
 */
export function srfnrm_c(
  method: string,
  target: string,
  et: number,
  fixref: string,
  npts: number,
  srfpts: InputRows,
  normls: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const nptsArg = args.readInt(npts, 'npts');
    const srfptsArg = args.readVectors(srfpts, 'srfpts', internal.NUMBERS, 3, nptsArg);
    args.checkVectors(normls, 'normls', 3);
    const result = internal.surfaceNormalList(
      core.currentContext(),
      methodArg,
      targetArg,
      fixrefArg,
      srfptsArg,
    );
    args.writeVectors(normls, 'normls', 3, result);
  } catch (error) {
    internal.signal(error, 'srfnrm_c');
  }
}
