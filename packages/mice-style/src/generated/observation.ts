// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Logical, Matrix, RowLike, Vector } from '../types';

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
 * @returns spoint: 3 doubles; srfvec: 3 doubles
 */
export function cspice_subpnt(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): [spoint: number[], trgepc: number, srfvec: number[]];
/** Finds the point of a body that is under an observer. Vectorized over et. */
export function cspice_subpnt<Row extends Vector>(
  method: string,
  target: string,
  et: Row,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): [spoint: RowLike<Row>[], trgepc: RowLike<Row>, srfvec: RowLike<Row>[]];
export function cspice_subpnt(
  method: string,
  target: string,
  et: unknown,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return subpntVectorized(method, target, et, fixref, abcorr, obsrvr);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const result = internal.subObserverByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
    );
    return [internal.toVector(result.point), result.epoch, internal.toVector(result.fromObserver)];
  } catch (error) {
    throw args.raise(error, 'cspice_subpnt');
  }
}

function subpntVectorized(
  method: string,
  target: string,
  et: unknown,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const spointRows = args.newRows(3, length);
    const trgepcRows = new Float64Array(length);
    const srfvecRows = args.newRows(3, length);
    const [spointRow1, spointRow2, spointRow3] = spointRows;
    const [srfvecRow1, srfvecRow2, srfvecRow3] = srfvecRows;
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.subObserverByMethod(
        core.currentContext(),
        methodArg,
        targetArg,
        etArg,
        fixrefArg,
        abcorrArg,
        obsrvrArg,
      );
      spointRow1[at] = result.point[0];
      spointRow2[at] = result.point[1];
      spointRow3[at] = result.point[2];
      trgepcRows[at] = result.epoch;
      srfvecRow1[at] = result.fromObserver[0];
      srfvecRow2[at] = result.fromObserver[1];
      srfvecRow3[at] = result.fromObserver[2];
    }
    const typed = args.hasTypedRows(et);
    return [
      args.asRows(spointRows, typed),
      args.asRow(trgepcRows, typed),
      args.asRows(srfvecRows, typed),
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_subpnt', at);
  }
}

/**
 * Finds the point of a body that is under an observer.
 * @param et - double, or n of them
 * @returns spoint: 3 doubles; srfvec: 3 doubles
 */
export function mice_subpnt(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): [subpnt: { spoint: number[]; trgepc: number; srfvec: number[] }];
/** Finds the point of a body that is under an observer. Vectorized over et. */
export function mice_subpnt(
  method: string,
  target: string,
  et: Vector,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): [subpnt: { spoint: number[]; trgepc: number; srfvec: number[] }[]];
export function mice_subpnt(
  method: string,
  target: string,
  et: unknown,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return subpntStructures(method, target, et, fixref, abcorr, obsrvr);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const result = internal.subObserverByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
    );
    return [
      {
        spoint: internal.toVector(result.point),
        trgepc: result.epoch,
        srfvec: internal.toVector(result.fromObserver),
      },
    ];
  } catch (error) {
    throw args.raise(error, 'mice_subpnt');
  }
}

function subpntStructures(
  method: string,
  target: string,
  et: unknown,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const structures = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.subObserverByMethod(
        core.currentContext(),
        methodArg,
        targetArg,
        etArg,
        fixrefArg,
        abcorrArg,
        obsrvrArg,
      );
      structures.push({
        spoint: internal.toVector(result.point),
        trgepc: result.epoch,
        srfvec: internal.toVector(result.fromObserver),
      });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_subpnt', at);
  }
}

/**
 * Finds the point of a body that is under the Sun.
 * @param et - double, or n of them
 * @returns spoint: 3 doubles; srfvec: 3 doubles
 */
export function cspice_subslr(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): [spoint: number[], trgepc: number, srfvec: number[]];
/** Finds the point of a body that is under the Sun. Vectorized over et. */
export function cspice_subslr<Row extends Vector>(
  method: string,
  target: string,
  et: Row,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): [spoint: RowLike<Row>[], trgepc: RowLike<Row>, srfvec: RowLike<Row>[]];
export function cspice_subslr(
  method: string,
  target: string,
  et: unknown,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return subslrVectorized(method, target, et, fixref, abcorr, obsrvr);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const result = internal.subSolarByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
    );
    return [internal.toVector(result.point), result.epoch, internal.toVector(result.fromObserver)];
  } catch (error) {
    throw args.raise(error, 'cspice_subslr');
  }
}

function subslrVectorized(
  method: string,
  target: string,
  et: unknown,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const spointRows = args.newRows(3, length);
    const trgepcRows = new Float64Array(length);
    const srfvecRows = args.newRows(3, length);
    const [spointRow1, spointRow2, spointRow3] = spointRows;
    const [srfvecRow1, srfvecRow2, srfvecRow3] = srfvecRows;
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.subSolarByMethod(
        core.currentContext(),
        methodArg,
        targetArg,
        etArg,
        fixrefArg,
        abcorrArg,
        obsrvrArg,
      );
      spointRow1[at] = result.point[0];
      spointRow2[at] = result.point[1];
      spointRow3[at] = result.point[2];
      trgepcRows[at] = result.epoch;
      srfvecRow1[at] = result.fromObserver[0];
      srfvecRow2[at] = result.fromObserver[1];
      srfvecRow3[at] = result.fromObserver[2];
    }
    const typed = args.hasTypedRows(et);
    return [
      args.asRows(spointRows, typed),
      args.asRow(trgepcRows, typed),
      args.asRows(srfvecRows, typed),
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_subslr', at);
  }
}

/**
 * Finds the point of a body that is under the Sun.
 * @param et - double, or n of them
 * @returns spoint: 3 doubles; srfvec: 3 doubles
 */
export function mice_subslr(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): [subslr: { spoint: number[]; trgepc: number; srfvec: number[] }];
/** Finds the point of a body that is under the Sun. Vectorized over et. */
export function mice_subslr(
  method: string,
  target: string,
  et: Vector,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): [subslr: { spoint: number[]; trgepc: number; srfvec: number[] }[]];
export function mice_subslr(
  method: string,
  target: string,
  et: unknown,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return subslrStructures(method, target, et, fixref, abcorr, obsrvr);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const result = internal.subSolarByMethod(
      core.currentContext(),
      methodArg,
      targetArg,
      etArg,
      fixrefArg,
      abcorrArg,
      obsrvrArg,
    );
    return [
      {
        spoint: internal.toVector(result.point),
        trgepc: result.epoch,
        srfvec: internal.toVector(result.fromObserver),
      },
    ];
  } catch (error) {
    throw args.raise(error, 'mice_subslr');
  }
}

function subslrStructures(
  method: string,
  target: string,
  et: unknown,
  fixref: string,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const structures = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.subSolarByMethod(
        core.currentContext(),
        methodArg,
        targetArg,
        etArg,
        fixrefArg,
        abcorrArg,
        obsrvrArg,
      );
      structures.push({
        spoint: internal.toVector(result.point),
        trgepc: result.epoch,
        srfvec: internal.toVector(result.fromObserver),
      });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_subslr', at);
  }
}

/**
 * Finds where a ray from an observer meets a body.
 * @param dvec - 3 doubles
 * @returns spoint: 3 doubles; srfvec: 3 doubles
 */
export function cspice_sincpt(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
): [spoint: number[], trgepc: number, srfvec: number[], found: boolean] {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = args.readVector(dvec, 'dvec', buffer3A);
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
    return [
      result !== undefined
        ? internal.toVector(result.point)
        : internal.toVector(new Float64Array(3)),
      result !== undefined ? result.epoch : 0,
      result !== undefined
        ? internal.toVector(result.fromObserver)
        : internal.toVector(new Float64Array(3)),
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_sincpt');
  }
}

/**
 * Gives the phase, solar incidence and emission angles at a point of a body.
 * @param spoint - 3 doubles
 * @returns srfvec: 3 doubles
 */
export function cspice_ilumin(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  spoint: Vector,
): [trgepc: number, srfvec: number[], phase: number, incdnc: number, emissn: number] {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = args.readVector(spoint, 'spoint', buffer3A);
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
    return [
      result.epoch,
      internal.toVector(result.fromObserver),
      result.phase,
      result.incidence,
      result.emission,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_ilumin');
  }
}

/**
 * Gives the phase, incidence and emission angles at a point, for any source of light.
 * @param spoint - 3 doubles
 * @returns srfvec: 3 doubles
 */
export function cspice_illumg(
  method: string,
  target: string,
  ilusrc: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  spoint: Vector,
): [trgepc: number, srfvec: number[], phase: number, incdnc: number, emissn: number] {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const ilusrcArg = args.readString(ilusrc, 'ilusrc');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = args.readVector(spoint, 'spoint', buffer3A);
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
    return [
      result.epoch,
      internal.toVector(result.fromObserver),
      result.phase,
      result.incidence,
      result.emission,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_illumg');
  }
}

/**
 * Gives the illumination angles at a point, and whether it is seen and lit.
 * @param spoint - 3 doubles
 * @returns srfvec: 3 doubles
 */
export function cspice_illumf(
  method: string,
  target: string,
  ilusrc: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  spoint: Vector,
): [
  trgepc: number,
  srfvec: number[],
  phase: number,
  incdnc: number,
  emissn: number,
  visibl: boolean,
  lit: boolean,
] {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const ilusrcArg = args.readString(ilusrc, 'ilusrc');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = args.readVector(spoint, 'spoint', buffer3A);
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
    return [
      result.epoch,
      internal.toVector(result.fromObserver),
      result.phase,
      result.incidence,
      result.emission,
      result.isVisible,
      result.isLit,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_illumf');
  }
}

/**
 * Finds the point of a ray that is nearest to a body, and the surface point under it.
 * @param dvec - 3 doubles
 * @returns tanpt: 3 doubles; srfpt: 3 doubles; srfvec: 3 doubles
 */
export function cspice_tangpt(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  corloc: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
): [
  tanpt: number[],
  alt: number,
  range: number,
  srfpt: number[],
  trgepc: number,
  srfvec: number[],
] {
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
    const result = internal.tangentByMethod(
      core.currentContext(),
      methodArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      { frame: drefArg, direction: dvecArg },
      corlocArg,
    );
    return [
      internal.toVector(result.tangent),
      result.altitude,
      result.range,
      internal.toVector(result.point),
      result.epoch,
      internal.toVector(result.fromObserver),
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_tangpt');
  }
}

/**
 * Finds the point under an observer, and its altitude. NAIF now recommends subpnt.
 * @param et - double, or n of them
 * @returns spoint: 3 doubles
 */
export function cspice_subpt(
  method: string,
  target: string,
  et: number,
  abcorr: string,
  obsrvr: string,
): [spoint: number[], alt: number];
/** Finds the point under an observer, and its altitude. NAIF now recommends subpnt. Vectorized over et. */
export function cspice_subpt<Row extends Vector>(
  method: string,
  target: string,
  et: Row,
  abcorr: string,
  obsrvr: string,
): [spoint: RowLike<Row>[], alt: RowLike<Row>];
export function cspice_subpt(
  method: string,
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return subptVectorized(method, target, et, abcorr, obsrvr);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const result = internal.centeredSubObserver(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      buffer3A,
    );
    return [internal.toVector(buffer3A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_subpt');
  }
}

function subptVectorized(
  method: string,
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const spointRows = args.newRows(3, length);
    const altRows = new Float64Array(length);
    const [spointRow1, spointRow2, spointRow3] = spointRows;
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.centeredSubObserver(
        core.currentContext(),
        methodArg,
        { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
        buffer3A,
      );
      spointRow1[at] = buffer3A[0];
      spointRow2[at] = buffer3A[1];
      spointRow3[at] = buffer3A[2];
      altRows[at] = result;
    }
    const typed = args.hasTypedRows(et);
    return [args.asRows(spointRows, typed), args.asRow(altRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_subpt', at);
  }
}

/**
 * Finds the point under an observer, and its altitude. NAIF now recommends subpnt.
 * @param et - double, or n of them
 * @returns pos: 3 doubles
 */
export function mice_subpt(
  method: string,
  target: string,
  et: number,
  abcorr: string,
  obsrvr: string,
): [spoint: { pos: number[]; alt: number }];
/** Finds the point under an observer, and its altitude. NAIF now recommends subpnt. Vectorized over et. */
export function mice_subpt(
  method: string,
  target: string,
  et: Vector,
  abcorr: string,
  obsrvr: string,
): [spoint: { pos: number[]; alt: number }[]];
export function mice_subpt(
  method: string,
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return subptStructures(method, target, et, abcorr, obsrvr);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const result = internal.centeredSubObserver(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      buffer3A,
    );
    return [{ pos: internal.toVector(buffer3A), alt: result }];
  } catch (error) {
    throw args.raise(error, 'mice_subpt');
  }
}

function subptStructures(
  method: string,
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const structures = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.centeredSubObserver(
        core.currentContext(),
        methodArg,
        { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
        buffer3A,
      );
      structures.push({ pos: internal.toVector(buffer3A), alt: result });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_subpt', at);
  }
}

/**
 * Finds the point under the Sun. NAIF now recommends subslr.
 * @param et - double, or n of them
 * @returns spoint: 3 doubles
 */
export function cspice_subsol(
  method: string,
  target: string,
  et: number,
  abcorr: string,
  obsrvr: string,
): [spoint: number[]];
/** Finds the point under the Sun. NAIF now recommends subslr. Vectorized over et. */
export function cspice_subsol<Row extends Vector>(
  method: string,
  target: string,
  et: Row,
  abcorr: string,
  obsrvr: string,
): [spoint: RowLike<Row>[]];
export function cspice_subsol(
  method: string,
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return subsolVectorized(method, target, et, abcorr, obsrvr);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    internal.centeredSubSolar(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      buffer3A,
    );
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_subsol');
  }
}

function subsolVectorized(
  method: string,
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
): unknown[] {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const spointRows = args.newRows(3, length);
    const [spointRow1, spointRow2, spointRow3] = spointRows;
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      internal.centeredSubSolar(
        core.currentContext(),
        methodArg,
        { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
        buffer3A,
      );
      spointRow1[at] = buffer3A[0];
      spointRow2[at] = buffer3A[1];
      spointRow3[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(et);
    return [args.asRows(spointRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_subsol', at);
  }
}

/**
 * Finds where a ray meets a body. NAIF now recommends sincpt.
 * @param et - double, or n of them
 * @param dvec - 3 doubles
 * @returns spoint: 3 doubles; obspos: 3 doubles
 */
export function cspice_srfxpt(
  method: string,
  target: string,
  et: number,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
): [spoint: number[], dist: number, trgepc: number, obspos: number[], found: boolean];
/** Finds where a ray meets a body. NAIF now recommends sincpt. Vectorized over et. */
export function cspice_srfxpt<Row extends Vector>(
  method: string,
  target: string,
  et: Row,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
): [
  spoint: RowLike<Row>[],
  dist: RowLike<Row>,
  trgepc: RowLike<Row>,
  obspos: RowLike<Row>[],
  found: boolean[],
];
export function cspice_srfxpt(
  method: string,
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
): unknown[] {
  if (args.isVectorized(et, 0))
    return srfxptVectorized(method, target, et, abcorr, obsrvr, dref, dvec);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = args.readVector(dvec, 'dvec', buffer3A);
    const result = internal.interceptAndViewpoint(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      { frame: drefArg, direction: dvecArg },
    );
    return [
      result !== undefined
        ? internal.toVector(result.point)
        : internal.toVector(new Float64Array(3)),
      result !== undefined ? result.range : 0,
      result !== undefined ? result.epoch : 0,
      result !== undefined
        ? internal.toVector(result.viewpoint)
        : internal.toVector(new Float64Array(3)),
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_srfxpt');
  }
}

function srfxptVectorized(
  method: string,
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
): unknown[] {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = args.readVector(dvec, 'dvec', buffer3A);
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const spointRows = args.newRows(3, length);
    const distRows = new Float64Array(length);
    const trgepcRows = new Float64Array(length);
    const obsposRows = args.newRows(3, length);
    const foundRows: boolean[] = [];
    const [spointRow1, spointRow2, spointRow3] = spointRows;
    const [obsposRow1, obsposRow2, obsposRow3] = obsposRows;
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.interceptAndViewpoint(
        core.currentContext(),
        methodArg,
        { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
        { frame: drefArg, direction: dvecArg },
      );
      if (result !== undefined) {
        spointRow1[at] = result.point[0];
        spointRow2[at] = result.point[1];
        spointRow3[at] = result.point[2];
      }
      distRows[at] = result !== undefined ? result.range : 0;
      trgepcRows[at] = result !== undefined ? result.epoch : 0;
      if (result !== undefined) {
        obsposRow1[at] = result.viewpoint[0];
        obsposRow2[at] = result.viewpoint[1];
        obsposRow3[at] = result.viewpoint[2];
      }
      foundRows.push(result !== undefined);
    }
    const typed = args.hasTypedRows(et);
    return [
      args.asRows(spointRows, typed),
      args.asRow(distRows, typed),
      args.asRow(trgepcRows, typed),
      args.asRows(obsposRows, typed),
      foundRows,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_srfxpt', at);
  }
}

/**
 * Finds where a ray meets a body. NAIF now recommends sincpt.
 * @param et - double, or n of them
 * @param dvec - 3 doubles
 * @returns spoint: 3 doubles; obspos: 3 doubles
 */
export function mice_srfxpt(
  method: string,
  target: string,
  et: number,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
): [surf: { spoint: number[]; dist: number; trgepc: number; obspos: number[]; found: boolean }];
/** Finds where a ray meets a body. NAIF now recommends sincpt. Vectorized over et. */
export function mice_srfxpt(
  method: string,
  target: string,
  et: Vector,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
): [surf: { spoint: number[]; dist: number; trgepc: number; obspos: number[]; found: boolean }[]];
export function mice_srfxpt(
  method: string,
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
): unknown[] {
  if (args.isVectorized(et, 0))
    return srfxptStructures(method, target, et, abcorr, obsrvr, dref, dvec);
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = args.readVector(dvec, 'dvec', buffer3A);
    const result = internal.interceptAndViewpoint(
      core.currentContext(),
      methodArg,
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      { frame: drefArg, direction: dvecArg },
    );
    return [
      {
        spoint:
          result !== undefined
            ? internal.toVector(result.point)
            : internal.toVector(new Float64Array(3)),
        dist: result !== undefined ? result.range : 0,
        trgepc: result !== undefined ? result.epoch : 0,
        obspos:
          result !== undefined
            ? internal.toVector(result.viewpoint)
            : internal.toVector(new Float64Array(3)),
        found: result !== undefined,
      },
    ];
  } catch (error) {
    throw args.raise(error, 'mice_srfxpt');
  }
}

function srfxptStructures(
  method: string,
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
): unknown[] {
  let at = -1;
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const dvecArg = args.readVector(dvec, 'dvec', buffer3A);
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const structures = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.interceptAndViewpoint(
        core.currentContext(),
        methodArg,
        { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
        { frame: drefArg, direction: dvecArg },
      );
      structures.push({
        spoint:
          result !== undefined
            ? internal.toVector(result.point)
            : internal.toVector(new Float64Array(3)),
        dist: result !== undefined ? result.range : 0,
        trgepc: result !== undefined ? result.epoch : 0,
        obspos:
          result !== undefined
            ? internal.toVector(result.viewpoint)
            : internal.toVector(new Float64Array(3)),
        found: result !== undefined,
      });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_srfxpt', at);
  }
}

/**
 * Gives the illumination angles at a point. NAIF now recommends ilumin.
 * @param et - double, or n of them
 * @param spoint - 3 doubles, or n of them
 */
export function cspice_illum(
  target: string,
  et: number,
  abcorr: string,
  obsrvr: string,
  spoint: Vector,
): [phase: number, solar: number, emissn: number];
/** Gives the illumination angles at a point. NAIF now recommends ilumin. Vectorized over et, spoint. */
export function cspice_illum<Row extends Vector>(
  target: string,
  et: Row,
  abcorr: string,
  obsrvr: string,
  spoint: readonly Vector[],
): [phase: RowLike<Row>, solar: RowLike<Row>, emissn: RowLike<Row>];
export function cspice_illum(
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
  spoint: unknown,
): unknown[] {
  if (args.isVectorized(et, 0)) return illumVectorized(target, et, abcorr, obsrvr, spoint);
  try {
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const spointArg = args.readVector(spoint, 'spoint', buffer3A);
    const result = internal.centeredIllumination(
      core.currentContext(),
      { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      spointArg,
    );
    return [result.phase, result.incidence, result.emission];
  } catch (error) {
    throw args.raise(error, 'cspice_illum');
  }
}

function illumVectorized(
  target: string,
  et: unknown,
  abcorr: string,
  obsrvr: string,
  spoint: unknown,
): unknown[] {
  let at = -1;
  try {
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etRows = args.readRow(et, 'et');
    const spointRows = args.readRows(spoint, 'spoint', 3);
    const length = internal.commonMeasure({ et: etRows, spoint: spointRows[0] });
    const phaseRows = new Float64Array(length);
    const solarRows = new Float64Array(length);
    const emissnRows = new Float64Array(length);
    const [spointRow1, spointRow2, spointRow3] = spointRows;
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      buffer3A[0] = spointRow1[at];
      buffer3A[1] = spointRow2[at];
      buffer3A[2] = spointRow3[at];
      const result = internal.centeredIllumination(
        core.currentContext(),
        { target: targetArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
        buffer3A,
      );
      phaseRows[at] = result.phase;
      solarRows[at] = result.incidence;
      emissnRows[at] = result.emission;
    }
    const typed = args.hasTypedRows(et);
    return [
      args.asRow(phaseRows, typed),
      args.asRow(solarRows, typed),
      args.asRow(emissnRows, typed),
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_illum', at);
  }
}

/**
 * Finds points of a body's limb, in half-planes about the line of sight.
 * @param refvec - 3 doubles
 * @returns npts: ncuts integers; points: list of vectors, (3,ncuts); epochs: ncuts doubles; tangts: list of vectors, (3,ncuts)
 */
export function cspice_limbpt(
  method: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  corloc: string,
  obsrvr: string,
  refvec: Vector,
  rolstp: number,
  ncuts: number,
  schstp: number,
  soltol: number,
  maxn: number,
): [npts: number[], points: number[][], epochs: number[], tangts: number[][]] {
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
    const result = internal.limbByMethod(
      core.currentContext(),
      methodArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      corlocArg,
      { count: ncutsArg, reference: refvecArg, step: rolstpArg },
      maxnArg,
    );
    return [
      internal.toVector(result.counts),
      args.toVectors(result.points, 3),
      internal.toVector(result.epochs),
      args.toVectors(result.fromObserver, 3),
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_limbpt');
  }
}

/**
 * Finds points of a body's terminator, in half-planes about the line to the source.
 * @param refvec - 3 doubles
 * @returns npts: ncuts integers; points: list of vectors, (3,ncuts); epochs: ncuts doubles; trmvcs: list of vectors, (3,ncuts)
 */
export function cspice_termpt(
  method: string,
  ilusrc: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  corloc: string,
  obsrvr: string,
  refvec: Vector,
  rolstp: number,
  ncuts: number,
  schstp: number,
  soltol: number,
  maxn: number,
): [npts: number[], points: number[][], epochs: number[], trmvcs: number[][]] {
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
    return [
      internal.toVector(result.counts),
      args.toVectors(result.points, 3),
      internal.toVector(result.epochs),
      args.toVectors(result.fromObserver, 3),
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_termpt');
  }
}

/**
 * Finds points all round the umbral or penumbral terminator of an ellipsoid.
 * @returns obspos: 3 doubles; trmpts: list of vectors, (3,npts)
 */
export function cspice_edterm(
  trmtyp: string,
  source: string,
  target: string,
  et: number,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  npts: number,
): [trgepc: number, obspos: number[], trmpts: number[][]] {
  try {
    const trmtypArg = args.readString(trmtyp, 'trmtyp');
    const sourceArg = args.readString(source, 'source');
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const nptsArg = args.readInt(npts, 'npts');
    const result = internal.evenTerminator(
      core.currentContext(),
      trmtypArg,
      sourceArg,
      { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
      nptsArg,
    );
    return [result.epoch, internal.toVector(result.viewpoint), args.toVectors(result.points, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_edterm');
  }
}

/**
 * Gives the field of view of an instrument, by ID code.
 * @returns bsight: 3 doubles; bounds: list of vectors, (3,n)
 */
export function cspice_getfov(
  instid: number,
  room: number,
): [shape: string, frame: string, bsight: number[], bounds: number[][]] {
  try {
    const instidArg = args.readInt(instid, 'instid');
    const roomArg = args.readInt(room, 'room');
    const result = internal.boundedFieldOfView(core.currentContext(), instidArg, roomArg);
    return [
      result.shape,
      result.frame,
      internal.toVector(result.boresight),
      args.toVectors(result.bounds, 3),
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_getfov');
  }
}

/**
 * Gives the field of view of an instrument, by name.
 * @returns bsight: 3 doubles; bounds: list of vectors, (3,n)
 */
export function cspice_getfvn(
  inst: string,
  room: number,
): [shape: string, frame: string, bsight: number[], bounds: number[][]] {
  try {
    const instArg = args.readString(inst, 'inst');
    const roomArg = args.readInt(room, 'room');
    const result = internal.boundedFieldOfView(core.currentContext(), instArg, roomArg);
    return [
      result.shape,
      result.frame,
      internal.toVector(result.boresight),
      args.toVectors(result.bounds, 3),
    ];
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
  inst: string,
  raydir: Vector,
  rframe: string,
  abcorr: string,
  obsrvr: string,
  et: number,
): [visibl: boolean];
/** Whether a direction is in an instrument's field of view. Vectorized over et. */
export function cspice_fovray(
  inst: string,
  raydir: Vector,
  rframe: string,
  abcorr: string,
  obsrvr: string,
  et: Vector,
): [visibl: boolean[]];
export function cspice_fovray(
  inst: string,
  raydir: Vector,
  rframe: string,
  abcorr: string,
  obsrvr: string,
  et: unknown,
): unknown[] {
  if (args.isVectorized(et, 0)) return fovrayVectorized(inst, raydir, rframe, abcorr, obsrvr, et);
  try {
    const instArg = args.readString(inst, 'inst');
    const rframeArg = args.readText(rframe, 'rframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etArg = args.readDouble(et, 'et');
    const raydirArg = args.readVector(raydir, 'raydir', buffer3A);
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
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_fovray');
  }
}

function fovrayVectorized(
  inst: string,
  raydir: Vector,
  rframe: string,
  abcorr: string,
  obsrvr: string,
  et: unknown,
): unknown[] {
  let at = -1;
  try {
    const instArg = args.readString(inst, 'inst');
    const rframeArg = args.readText(rframe, 'rframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const raydirArg = args.readVector(raydir, 'raydir', buffer3A);
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const visiblRows: boolean[] = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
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
      visiblRows.push(result);
    }
    return [visiblRows];
  } catch (error) {
    throw args.raise(error, 'cspice_fovray', at);
  }
}

/**
 * Whether any of a body is in an instrument's field of view.
 * @param et - double, or n of them
 */
export function cspice_fovtrg(
  inst: string,
  target: string,
  tshape: string,
  tframe: string,
  abcorr: string,
  obsrvr: string,
  et: number,
): [visibl: boolean];
/** Whether any of a body is in an instrument's field of view. Vectorized over et. */
export function cspice_fovtrg(
  inst: string,
  target: string,
  tshape: string,
  tframe: string,
  abcorr: string,
  obsrvr: string,
  et: Vector,
): [visibl: boolean[]];
export function cspice_fovtrg(
  inst: string,
  target: string,
  tshape: string,
  tframe: string,
  abcorr: string,
  obsrvr: string,
  et: unknown,
): unknown[] {
  if (args.isVectorized(et, 0))
    return fovtrgVectorized(inst, target, tshape, tframe, abcorr, obsrvr, et);
  try {
    const instArg = args.readString(inst, 'inst');
    const targetArg = args.readString(target, 'target');
    const tshapeArg = args.readString(tshape, 'tshape');
    const tframeArg = args.readText(tframe, 'tframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etArg = args.readDouble(et, 'et');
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
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_fovtrg');
  }
}

function fovtrgVectorized(
  inst: string,
  target: string,
  tshape: string,
  tframe: string,
  abcorr: string,
  obsrvr: string,
  et: unknown,
): unknown[] {
  let at = -1;
  try {
    const instArg = args.readString(inst, 'inst');
    const targetArg = args.readString(target, 'target');
    const tshapeArg = args.readString(tshape, 'tshape');
    const tframeArg = args.readText(tframe, 'tframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const visiblRows: boolean[] = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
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
      visiblRows.push(result);
    }
    return [visiblRows];
  } catch (error) {
    throw args.raise(error, 'cspice_fovtrg', at);
  }
}

/**
 * Says which of two bodies hides the other from an observer, and how.
 * @param et - double, or n of them
 */
export function cspice_occult(
  targ1: string,
  shape1: string,
  frame1: string,
  targ2: string,
  shape2: string,
  frame2: string,
  abcorr: string,
  obsrvr: string,
  et: number,
): [ocltid: number];
/** Says which of two bodies hides the other from an observer, and how. Vectorized over et. */
export function cspice_occult<Row extends Vector>(
  targ1: string,
  shape1: string,
  frame1: string,
  targ2: string,
  shape2: string,
  frame2: string,
  abcorr: string,
  obsrvr: string,
  et: Row,
): [ocltid: RowLike<Row>];
export function cspice_occult(
  targ1: string,
  shape1: string,
  frame1: string,
  targ2: string,
  shape2: string,
  frame2: string,
  abcorr: string,
  obsrvr: string,
  et: unknown,
): unknown[] {
  if (args.isVectorized(et, 0))
    return occultVectorized(targ1, shape1, frame1, targ2, shape2, frame2, abcorr, obsrvr, et);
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
    const result = internal.occultationCode(
      core.currentContext(),
      internal.occultingBody(targ1Arg, shape1Arg, frame1Arg),
      internal.occultingBody(targ2Arg, shape2Arg, frame2Arg),
      abcorrArg,
      obsrvrArg,
      etArg,
    );
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_occult');
  }
}

function occultVectorized(
  targ1: string,
  shape1: string,
  frame1: string,
  targ2: string,
  shape2: string,
  frame2: string,
  abcorr: string,
  obsrvr: string,
  et: unknown,
): unknown[] {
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
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const ocltidRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.occultationCode(
        core.currentContext(),
        internal.occultingBody(targ1Arg, shape1Arg, frame1Arg),
        internal.occultingBody(targ2Arg, shape2Arg, frame2Arg),
        abcorrArg,
        obsrvrArg,
        etArg,
      );
      ocltidRows[at] = result;
    }
    const typed = args.hasTypedRows(et);
    return [args.asRow(ocltidRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_occult', at);
  }
}

/**
 * The angle at a body's centre between a source of light and an observer.
 * @param et - double, or n of them
 */
export function cspice_phaseq(
  et: number,
  target: string,
  illmn: string,
  obsrvr: string,
  abcorr: string,
): [phaseq: number];
/** The angle at a body's centre between a source of light and an observer. Vectorized over et. */
export function cspice_phaseq<Row extends Vector>(
  et: Row,
  target: string,
  illmn: string,
  obsrvr: string,
  abcorr: string,
): [phaseq: RowLike<Row>];
export function cspice_phaseq(
  et: unknown,
  target: string,
  illmn: string,
  obsrvr: string,
  abcorr: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return phaseqVectorized(et, target, illmn, obsrvr, abcorr);
  try {
    const etArg = args.readDouble(et, 'et');
    const targetArg = args.readString(target, 'target');
    const illmnArg = args.readString(illmn, 'illmn');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const result = core.phaseAngle(
      core.currentContext(),
      { target: targetArg, source: illmnArg, correction: abcorrArg, observer: obsrvrArg },
      etArg,
    );
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_phaseq');
  }
}

function phaseqVectorized(
  et: unknown,
  target: string,
  illmn: string,
  obsrvr: string,
  abcorr: string,
): unknown[] {
  let at = -1;
  try {
    const targetArg = args.readString(target, 'target');
    const illmnArg = args.readString(illmn, 'illmn');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const phaseqRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = core.phaseAngle(
        core.currentContext(),
        { target: targetArg, source: illmnArg, correction: abcorrArg, observer: obsrvrArg },
        etArg,
      );
      phaseqRows[at] = result;
    }
    const typed = args.hasTypedRows(et);
    return [args.asRow(phaseqRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_phaseq', at);
  }
}

/** The angle between two bodies, as points or spheres. */
export function cspice_trgsep(
  et: number,
  targ1: string,
  shape1: string,
  frame1: string,
  targ2: string,
  shape2: string,
  frame2: string,
  obsrvr: string,
  abcorr: string,
): [trgsep: number] {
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
    const result = core.angularSeparation(
      core.currentContext(),
      {
        first: internal.roundBody(targ1Arg, shape1Arg),
        second: internal.roundBody(targ2Arg, shape2Arg),
        correction: abcorrArg,
        observer: obsrvrArg,
      },
      etArg,
    );
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_trgsep');
  }
}

/**
 * Gives the range, azimuth and elevation of a body from a fixed site, with their rates.
 * @param obspos - 3 doubles
 * @returns azlsta: 6 doubles
 */
export function cspice_azlcpo(
  method: string,
  target: string,
  et: number,
  abcorr: string,
  azccw: Logical,
  elplsz: Logical,
  obspos: Vector,
  obsctr: string,
  obsref: string,
): [azlsta: number[], lt: number] {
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
    return [internal.toVector(buffer6A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_azlcpo');
  }
}

/**
 * Gives the local solar time at a longitude on a body.
 * @param et - double, or n of them
 */
export function cspice_et2lst(
  et: number,
  body: number,
  lon: number,
  type: string,
): [hr: number, mn: number, sc: number, time: string, ampm: string];
/** Gives the local solar time at a longitude on a body. Vectorized over et. */
export function cspice_et2lst<Row extends Vector>(
  et: Row,
  body: number,
  lon: number,
  type: string,
): [hr: RowLike<Row>, mn: RowLike<Row>, sc: RowLike<Row>, time: string[], ampm: string[]];
export function cspice_et2lst(et: unknown, body: number, lon: number, type: string): unknown[] {
  if (args.isVectorized(et, 0)) return et2lstVectorized(et, body, lon, type);
  try {
    const etArg = args.readDouble(et, 'et');
    const bodyArg = args.readInt(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const typeArg = args.readString(type, 'type');
    const result = internal.sundialReading(core.currentContext(), etArg, bodyArg, lonArg, typeArg);
    return [result.hr, result.mn, result.sc, result.time, result.ampm];
  } catch (error) {
    throw args.raise(error, 'cspice_et2lst');
  }
}

function et2lstVectorized(et: unknown, body: number, lon: number, type: string): unknown[] {
  let at = -1;
  try {
    const bodyArg = args.readInt(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const typeArg = args.readString(type, 'type');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const hrRows = new Float64Array(length);
    const mnRows = new Float64Array(length);
    const scRows = new Float64Array(length);
    const timeRows: string[] = [];
    const ampmRows: string[] = [];
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = internal.sundialReading(
        core.currentContext(),
        etArg,
        bodyArg,
        lonArg,
        typeArg,
      );
      hrRows[at] = result.hr;
      mnRows[at] = result.mn;
      scRows[at] = result.sc;
      timeRows.push(result.time);
      ampmRows.push(result.ampm);
    }
    const typed = args.hasTypedRows(et);
    return [
      args.asRow(hrRows, typed),
      args.asRow(mnRows, typed),
      args.asRow(scRows, typed),
      timeRows,
      ampmRows,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_et2lst', at);
  }
}

/**
 * The Sun's longitude from a body's spring equinox, which tells the season.
 * @param et - double, or n of them
 */
export function cspice_lspcn(body: string, et: number, abcorr: string): [lspcn: number];
/** The Sun's longitude from a body's spring equinox, which tells the season. Vectorized over et. */
export function cspice_lspcn<Row extends Vector>(
  body: string,
  et: Row,
  abcorr: string,
): [lspcn: RowLike<Row>];
export function cspice_lspcn(body: string, et: unknown, abcorr: string): unknown[] {
  if (args.isVectorized(et, 0)) return lspcnVectorized(body, et, abcorr);
  try {
    const bodyArg = args.readString(body, 'body');
    const etArg = args.readDouble(et, 'et');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const result = core.solarLongitude(core.currentContext(), bodyArg, etArg, abcorrArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_lspcn');
  }
}

function lspcnVectorized(body: string, et: unknown, abcorr: string): unknown[] {
  let at = -1;
  try {
    const bodyArg = args.readString(body, 'body');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const lspcnRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = core.solarLongitude(core.currentContext(), bodyArg, etArg, abcorrArg);
      lspcnRows[at] = result;
    }
    const typed = args.hasTypedRows(et);
    return [args.asRow(lspcnRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_lspcn', at);
  }
}

/**
 * Converts planetographic coordinates to rectangular ones.
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param alt - double, or n of them
 * @returns rectan: 3 doubles
 */
export function cspice_pgrrec(
  body: string,
  lon: number,
  lat: number,
  alt: number,
  re: number,
  f: number,
): [rectan: number[]];
/** Converts planetographic coordinates to rectangular ones. Vectorized over lon, lat, alt. */
export function cspice_pgrrec<Row extends Vector>(
  body: string,
  lon: Row,
  lat: Vector,
  alt: Vector,
  re: number,
  f: number,
): [rectan: RowLike<Row>[]];
export function cspice_pgrrec(
  body: string,
  lon: unknown,
  lat: unknown,
  alt: unknown,
  re: number,
  f: number,
): unknown[] {
  if (args.isVectorized(lon, 0)) return pgrrecVectorized(body, lon, lat, alt, re, f);
  try {
    const bodyArg = args.readString(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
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
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_pgrrec');
  }
}

function pgrrecVectorized(
  body: string,
  lon: unknown,
  lat: unknown,
  alt: unknown,
  re: number,
  f: number,
): unknown[] {
  let at = -1;
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const lonRows = args.readRow(lon, 'lon');
    const latRows = args.readRow(lat, 'lat');
    const altRows = args.readRow(alt, 'alt');
    const length = internal.commonMeasure({ lon: lonRows, lat: latRows, alt: altRows });
    const rectanRows = args.newRows(3, length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      const lonArg = lonRows[at];
      const latArg = latRows[at];
      const altArg = altRows[at];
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
      rectanRow1[at] = buffer3A[0];
      rectanRow2[at] = buffer3A[1];
      rectanRow3[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(lon);
    return [args.asRows(rectanRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_pgrrec', at);
  }
}

/**
 * Converts rectangular coordinates to planetographic ones.
 * @param rectan - 3 doubles, or n of them
 */
export function cspice_recpgr(
  body: string,
  rectan: Vector,
  re: number,
  f: number,
): [lon: number, lat: number, alt: number];
/** Converts rectangular coordinates to planetographic ones. Vectorized over rectan. */
export function cspice_recpgr<Row extends Vector>(
  body: string,
  rectan: readonly Row[],
  re: number,
  f: number,
): [lon: RowLike<Row>, lat: RowLike<Row>, alt: RowLike<Row>];
export function cspice_recpgr(body: string, rectan: unknown, re: number, f: number): unknown[] {
  if (args.isVectorized(rectan, 1)) return recpgrVectorized(body, rectan, re, f);
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const rectanArg = args.readVector(rectan, 'rectan', buffer3A);
    core.rectangularToPlanetographic(
      core.currentContext(),
      bodyArg,
      rectanArg,
      reArg,
      fArg,
      buffer3B,
    );
    return [buffer3B[0], buffer3B[1], buffer3B[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_recpgr');
  }
}

function recpgrVectorized(body: string, rectan: unknown, re: number, f: number): unknown[] {
  let at = -1;
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const rectanRows = args.readRows(rectan, 'rectan', 3);
    const length = rectanRows[0].length;
    const lonRows = new Float64Array(length);
    const latRows = new Float64Array(length);
    const altRows = new Float64Array(length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = rectanRow1[at];
      buffer3A[1] = rectanRow2[at];
      buffer3A[2] = rectanRow3[at];
      core.rectangularToPlanetographic(
        core.currentContext(),
        bodyArg,
        buffer3A,
        reArg,
        fArg,
        buffer3B,
      );
      lonRows[at] = buffer3B[0];
      latRows[at] = buffer3B[1];
      altRows[at] = buffer3B[2];
    }
    const typed = args.hasTypedRows(rectan);
    return [args.asRow(lonRows, typed), args.asRow(latRows, typed), args.asRow(altRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_recpgr', at);
  }
}

/**
 * Gives the Jacobian of rectangular coordinates in planetographic ones.
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @param alt - double, or n of them
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_drdpgr(
  body: string,
  lon: number,
  lat: number,
  alt: number,
  re: number,
  f: number,
): [jacobi: number[][]];
/** Gives the Jacobian of rectangular coordinates in planetographic ones. Vectorized over lon, lat, alt. */
export function cspice_drdpgr<Row extends Vector>(
  body: string,
  lon: Row,
  lat: Vector,
  alt: Vector,
  re: number,
  f: number,
): [jacobi: RowLike<Row>[][]];
export function cspice_drdpgr(
  body: string,
  lon: unknown,
  lat: unknown,
  alt: unknown,
  re: number,
  f: number,
): unknown[] {
  if (args.isVectorized(lon, 0)) return drdpgrVectorized(body, lon, lat, alt, re, f);
  try {
    const bodyArg = args.readString(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    const altArg = args.readDouble(alt, 'alt');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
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
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdpgr');
  }
}

function drdpgrVectorized(
  body: string,
  lon: unknown,
  lat: unknown,
  alt: unknown,
  re: number,
  f: number,
): unknown[] {
  let at = -1;
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const lonRows = args.readRow(lon, 'lon');
    const latRows = args.readRow(lat, 'lat');
    const altRows = args.readRow(alt, 'alt');
    const length = internal.commonMeasure({ lon: lonRows, lat: latRows, alt: altRows });
    const jacobiRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const lonArg = lonRows[at];
      const latArg = latRows[at];
      const altArg = altRows[at];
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
      args.setColumn(jacobiRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(lon);
    return [args.asMatrices(jacobiRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_drdpgr', at);
  }
}

/**
 * Gives the Jacobian of planetographic coordinates in rectangular ones.
 * @param x - double, or n of them
 * @param y - double, or n of them
 * @param z - double, or n of them
 * @returns jacobi: 3 by 3 matrix
 */
export function cspice_dpgrdr(
  body: string,
  x: number,
  y: number,
  z: number,
  re: number,
  f: number,
): [jacobi: number[][]];
/** Gives the Jacobian of planetographic coordinates in rectangular ones. Vectorized over x, y, z. */
export function cspice_dpgrdr<Row extends Vector>(
  body: string,
  x: Row,
  y: Vector,
  z: Vector,
  re: number,
  f: number,
): [jacobi: RowLike<Row>[][]];
export function cspice_dpgrdr(
  body: string,
  x: unknown,
  y: unknown,
  z: unknown,
  re: number,
  f: number,
): unknown[] {
  if (args.isVectorized(x, 0)) return dpgrdrVectorized(body, x, y, z, re, f);
  try {
    const bodyArg = args.readString(body, 'body');
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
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
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_dpgrdr');
  }
}

function dpgrdrVectorized(
  body: string,
  x: unknown,
  y: unknown,
  z: unknown,
  re: number,
  f: number,
): unknown[] {
  let at = -1;
  try {
    const bodyArg = args.readString(body, 'body');
    const reArg = args.readDouble(re, 're');
    const fArg = args.readDouble(f, 'f');
    const xRows = args.readRow(x, 'x');
    const yRows = args.readRow(y, 'y');
    const zRows = args.readRow(z, 'z');
    const length = internal.commonMeasure({ x: xRows, y: yRows, z: zRows });
    const jacobiRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const xArg = xRows[at];
      const yArg = yRows[at];
      const zArg = zRows[at];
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
      args.setColumn(jacobiRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(x);
    return [args.asMatrices(jacobiRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_dpgrdr', at);
  }
}

/**
 * Converts a state from one coordinate system to another.
 * @param istate - 6 doubles, or n of them
 * @returns ostate: 6 doubles
 */
export function cspice_xfmsta(
  istate: Vector,
  icosys: string,
  ocosys: string,
  body: string,
): [ostate: number[]];
/** Converts a state from one coordinate system to another. Vectorized over istate. */
export function cspice_xfmsta<Row extends Vector>(
  istate: readonly Row[],
  icosys: string,
  ocosys: string,
  body: string,
): [ostate: RowLike<Row>[]];
export function cspice_xfmsta(
  istate: unknown,
  icosys: string,
  ocosys: string,
  body: string,
): unknown[] {
  if (args.isVectorized(istate, 1)) return xfmstaVectorized(istate, icosys, ocosys, body);
  try {
    const icosysArg = args.readString(icosys, 'icosys');
    const ocosysArg = args.readString(ocosys, 'ocosys');
    const bodyArg = args.readString(body, 'body');
    const istateArg = args.readVector(istate, 'istate', buffer6A);
    internal.convertStateByName(
      core.currentContext(),
      istateArg,
      icosysArg,
      ocosysArg,
      bodyArg,
      buffer6B,
    );
    return [internal.toVector(buffer6B)];
  } catch (error) {
    throw args.raise(error, 'cspice_xfmsta');
  }
}

function xfmstaVectorized(
  istate: unknown,
  icosys: string,
  ocosys: string,
  body: string,
): unknown[] {
  let at = -1;
  try {
    const icosysArg = args.readString(icosys, 'icosys');
    const ocosysArg = args.readString(ocosys, 'ocosys');
    const bodyArg = args.readString(body, 'body');
    const istateRows = args.readRows(istate, 'istate', 6);
    const length = istateRows[0].length;
    const ostateRows = args.newRows(6, length);
    const [istateRow1, istateRow2, istateRow3, istateRow4, istateRow5, istateRow6] = istateRows;
    const [ostateRow1, ostateRow2, ostateRow3, ostateRow4, ostateRow5, ostateRow6] = ostateRows;
    for (at = 0; at < length; at++) {
      buffer6A[0] = istateRow1[at];
      buffer6A[1] = istateRow2[at];
      buffer6A[2] = istateRow3[at];
      buffer6A[3] = istateRow4[at];
      buffer6A[4] = istateRow5[at];
      buffer6A[5] = istateRow6[at];
      internal.convertStateByName(
        core.currentContext(),
        buffer6A,
        icosysArg,
        ocosysArg,
        bodyArg,
        buffer6B,
      );
      ostateRow1[at] = buffer6B[0];
      ostateRow2[at] = buffer6B[1];
      ostateRow3[at] = buffer6B[2];
      ostateRow4[at] = buffer6B[3];
      ostateRow5[at] = buffer6B[4];
      ostateRow6[at] = buffer6B[5];
    }
    const typed = args.hasTypedRows(istate);
    return [args.asRows(ostateRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_xfmsta', at);
  }
}

/**
 * Gives the point of a body's ellipsoid at a planetocentric longitude and latitude.
 * @param lon - double, or n of them
 * @param lat - double, or n of them
 * @returns rectan: 3 doubles
 */
export function cspice_srfrec(body: number, lon: number, lat: number): [rectan: number[]];
/** Gives the point of a body's ellipsoid at a planetocentric longitude and latitude. Vectorized over lon, lat. */
export function cspice_srfrec<Row extends Vector>(
  body: number,
  lon: Row,
  lat: Vector,
): [rectan: RowLike<Row>[]];
export function cspice_srfrec(body: number, lon: unknown, lat: unknown): unknown[] {
  if (args.isVectorized(lon, 0)) return srfrecVectorized(body, lon, lat);
  try {
    const bodyArg = args.readInt(body, 'body');
    const lonArg = args.readDouble(lon, 'lon');
    const latArg = args.readDouble(lat, 'lat');
    core.surfacePointAt(core.currentContext(), bodyArg, lonArg, latArg, buffer3A);
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_srfrec');
  }
}

function srfrecVectorized(body: number, lon: unknown, lat: unknown): unknown[] {
  let at = -1;
  try {
    const bodyArg = args.readInt(body, 'body');
    const lonRows = args.readRow(lon, 'lon');
    const latRows = args.readRow(lat, 'lat');
    const length = internal.commonMeasure({ lon: lonRows, lat: latRows });
    const rectanRows = args.newRows(3, length);
    const [rectanRow1, rectanRow2, rectanRow3] = rectanRows;
    for (at = 0; at < length; at++) {
      const lonArg = lonRows[at];
      const latArg = latRows[at];
      core.surfacePointAt(core.currentContext(), bodyArg, lonArg, latArg, buffer3A);
      rectanRow1[at] = buffer3A[0];
      rectanRow2[at] = buffer3A[1];
      rectanRow3[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(lon);
    return [args.asRows(rectanRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_srfrec', at);
  }
}

/**
 * Gives the points of a body's surface at pairs of planetocentric coordinates.
 * @param lonlat - list of vectors, (2,npts)
 * @returns srfpts: list of vectors, (3,npts)
 */
export function cspice_latsrf(
  method: string,
  target: string,
  et: number,
  fixref: string,
  lonlat: Matrix,
): [srfpts: number[][]] {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const nptsArg = args.vectorCount(lonlat, 'lonlat');
    const lonlatArg = args.readVectors(lonlat, 'lonlat', internal.NUMBERS, 2, nptsArg);
    const result = internal.surfacePointList(
      core.currentContext(),
      methodArg,
      targetArg,
      fixrefArg,
      lonlatArg,
    );
    return [args.toVectors(result, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_latsrf');
  }
}

/**
 * Gives the outward normals at points of a body's surface.
 * @param srfpts - list of vectors, (3,npts)
 * @returns normls: list of vectors, (3,npts)
 */
export function cspice_srfnrm(
  method: string,
  target: string,
  et: number,
  fixref: string,
  srfpts: Matrix,
): [normls: number[][]] {
  try {
    const methodArg = args.readString(method, 'method');
    const targetArg = args.readString(target, 'target');
    args.readDouble(et, 'et');
    const fixrefArg = args.readString(fixref, 'fixref');
    const nptsArg = args.vectorCount(srfpts, 'srfpts');
    const srfptsArg = args.readVectors(srfpts, 'srfpts', internal.NUMBERS, 3, nptsArg);
    const result = internal.surfaceNormalList(
      core.currentContext(),
      methodArg,
      targetArg,
      fixrefArg,
      srfptsArg,
    );
    return [args.toVectors(result, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_srfnrm');
  }
}
