// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Vector } from '../types';

const buffer3A = new Float64Array(3);

/** The finders' tolerance until gfstol sets another. */
export const SPICE_GF_CNVTOL = 0.000001;

/** Room for the corners of any field of view. */
export const SPICE_GF_MAXVRT = 10000;

/** How far short of a hemisphere a field of view must be. */
export const SPICE_GF_MARGIN = 1e-12;

/** A finder's count of work windows. */
export const SPICE_GF_NWMAX = 15;

/** A finder's count of work windows. */
export const SPICE_GF_NWDIST = 5;

/** A finder's count of work windows. */
export const SPICE_GF_NWSEP = 5;

/** A finder's count of work windows. */
export const SPICE_GF_NWRR = 5;

/** A finder's count of work windows. */
export const SPICE_GF_NWUDS = 5;

/** A finder's count of work windows. */
export const SPICE_GF_NWPA = 5;

/** A finder's count of work windows. */
export const SPICE_GF_NWILUM = 5;

/**
 * Finds when a body's distance meets a constraint.
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gfdist(
  target: string,
  abcorr: string,
  obsrvr: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: Vector,
): [result: number[]] {
  try {
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    internal.findRelation(
      core.currentContext(),
      core.distanceQuantity(core.currentContext(), {
        target: targetArg,
        correction: abcorrArg,
        observer: obsrvrArg,
      }),
      relateArg,
      refvalArg,
      adjustArg,
      nintvlsArg,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gfdist');
  }
}

/**
 * Finds when a body's range rate meets a constraint.
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gfrr(
  target: string,
  abcorr: string,
  obsrvr: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: Vector,
): [result: number[]] {
  try {
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    internal.findRelation(
      core.currentContext(),
      core.rangeRateQuantity(core.currentContext(), {
        target: targetArg,
        correction: abcorrArg,
        observer: obsrvrArg,
      }),
      relateArg,
      refvalArg,
      adjustArg,
      nintvlsArg,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gfrr');
  }
}

/**
 * Finds when a body's phase angle meets a constraint.
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gfpa(
  target: string,
  illmn: string,
  abcorr: string,
  obsrvr: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: Vector,
): [result: number[]] {
  try {
    const targetArg = args.readString(target, 'target');
    const illmnArg = args.readString(illmn, 'illmn');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    internal.findRelation(
      core.currentContext(),
      core.phaseAngleQuantity(core.currentContext(), {
        target: targetArg,
        source: illmnArg,
        correction: abcorrArg,
        observer: obsrvrArg,
      }),
      relateArg,
      refvalArg,
      adjustArg,
      nintvlsArg,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gfpa');
  }
}

/**
 * Finds when the angle between two bodies meets a constraint.
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gfsep(
  targ1: string,
  shape1: string,
  frame1: string,
  targ2: string,
  shape2: string,
  frame2: string,
  abcorr: string,
  obsrvr: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: Vector,
): [result: number[]] {
  try {
    const targ1Arg = args.readString(targ1, 'targ1');
    const shape1Arg = args.readString(shape1, 'shape1');
    args.readString(frame1, 'frame1');
    const targ2Arg = args.readString(targ2, 'targ2');
    const shape2Arg = args.readString(shape2, 'shape2');
    args.readString(frame2, 'frame2');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    internal.findRelation(
      core.currentContext(),
      core.separationQuantity(core.currentContext(), {
        first: internal.roundBody(targ1Arg, shape1Arg),
        second: internal.roundBody(targ2Arg, shape2Arg),
        correction: abcorrArg,
        observer: obsrvrArg,
      }),
      relateArg,
      refvalArg,
      adjustArg,
      nintvlsArg,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gfsep');
  }
}

/**
 * Finds when a coordinate of a body's position meets a constraint.
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gfposc(
  target: string,
  frame: string,
  abcorr: string,
  obsrvr: string,
  crdsys: string,
  coord: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: Vector,
): [result: number[]] {
  try {
    const targetArg = args.readString(target, 'target');
    const frameArg = args.readString(frame, 'frame');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const crdsysArg = args.readString(crdsys, 'crdsys');
    const coordArg = args.readString(coord, 'coord');
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    internal.findRelation(
      core.currentContext(),
      internal.positionCoordinate(
        core.currentContext(),
        { target: targetArg, frame: frameArg, correction: abcorrArg, observer: obsrvrArg },
        crdsysArg,
        coordArg,
      ),
      relateArg,
      refvalArg,
      adjustArg,
      nintvlsArg,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gfposc');
  }
}

/**
 * Finds when a coordinate of the point under an observer meets a constraint.
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gfsubc(
  target: string,
  fixref: string,
  method: string,
  abcorr: string,
  obsrvr: string,
  crdsys: string,
  coord: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: Vector,
): [result: number[]] {
  try {
    const targetArg = args.readString(target, 'target');
    const fixrefArg = args.readString(fixref, 'fixref');
    const methodArg = args.readString(method, 'method');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const crdsysArg = args.readString(crdsys, 'crdsys');
    const coordArg = args.readString(coord, 'coord');
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    internal.findRelation(
      core.currentContext(),
      internal.subObserverCoordinate(
        core.currentContext(),
        methodArg,
        { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
        crdsysArg,
        coordArg,
      ),
      relateArg,
      refvalArg,
      adjustArg,
      nintvlsArg,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gfsubc');
  }
}

/**
 * Finds when a coordinate of a ray's intercept meets a constraint.
 * @param dvec - 3 doubles
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gfsntc(
  target: string,
  fixref: string,
  method: string,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: Vector,
  crdsys: string,
  coord: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: Vector,
): [result: number[]] {
  try {
    const targetArg = args.readString(target, 'target');
    const fixrefArg = args.readString(fixref, 'fixref');
    const methodArg = args.readString(method, 'method');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const drefArg = args.readString(dref, 'dref');
    const crdsysArg = args.readString(crdsys, 'crdsys');
    const coordArg = args.readString(coord, 'coord');
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    const dvecArg = args.readVector(dvec, 'dvec', buffer3A);
    internal.findRelation(
      core.currentContext(),
      internal.interceptCoordinate(
        core.currentContext(),
        methodArg,
        { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
        { frame: drefArg, direction: dvecArg },
        crdsysArg,
        coordArg,
      ),
      relateArg,
      refvalArg,
      adjustArg,
      nintvlsArg,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gfsntc');
  }
}

/**
 * Finds when an illumination angle at a point of a body meets a constraint.
 * @param spoint - 3 doubles
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gfilum(
  method: string,
  angtyp: string,
  target: string,
  illmn: string,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  spoint: Vector,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: Vector,
): [result: number[]] {
  try {
    const methodArg = args.readString(method, 'method');
    const angtypArg = args.readString(angtyp, 'angtyp');
    const targetArg = args.readString(target, 'target');
    const illmnArg = args.readString(illmn, 'illmn');
    const fixrefArg = args.readString(fixref, 'fixref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    const spointArg = args.readVector(spoint, 'spoint', buffer3A);
    internal.findRelation(
      core.currentContext(),
      internal.illuminationAngle(
        core.currentContext(),
        methodArg,
        angtypArg,
        { target: targetArg, frame: fixrefArg, correction: abcorrArg, observer: obsrvrArg },
        illmnArg,
        spointArg,
      ),
      relateArg,
      refvalArg,
      adjustArg,
      nintvlsArg,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gfilum');
  }
}

/**
 * Finds when one body hides another from an observer.
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gfoclt(
  occtyp: string,
  front: string,
  fshape: string,
  fframe: string,
  back: string,
  bshape: string,
  bframe: string,
  abcorr: string,
  obsrvr: string,
  step: number,
  cnfine: Vector,
  nintvls: number,
): [result: number[]] {
  try {
    const occtypArg = args.readString(occtyp, 'occtyp');
    const frontArg = args.readString(front, 'front');
    const fshapeArg = args.readString(fshape, 'fshape');
    const fframeArg = args.readText(fframe, 'fframe');
    const backArg = args.readString(back, 'back');
    const bshapeArg = args.readString(bshape, 'bshape');
    const bframeArg = args.readText(bframe, 'bframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    internal.findByOccultation(
      core.currentContext(),
      occtypArg,
      {
        front: internal.occultingBody(frontArg, fshapeArg, fframeArg),
        back: internal.occultingBody(backArg, bshapeArg, bframeArg),
        correction: abcorrArg,
        observer: obsrvrArg,
      },
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gfoclt');
  }
}

/**
 * Finds when a body is in an instrument's field of view.
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gftfov(
  inst: string,
  target: string,
  tshape: string,
  tframe: string,
  abcorr: string,
  obsrvr: string,
  step: number,
  cnfine: Vector,
  nintvls: number,
): [result: number[]] {
  try {
    const instArg = args.readString(inst, 'inst');
    const targetArg = args.readString(target, 'target');
    const tshapeArg = args.readString(tshape, 'tshape');
    const tframeArg = args.readText(tframe, 'tframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    internal.findByTarget(
      core.currentContext(),
      {
        instrument: instArg,
        target: internal.shapedBody(targetArg, tshapeArg, tframeArg),
        correction: abcorrArg,
        observer: obsrvrArg,
      },
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gftfov');
  }
}

/**
 * Finds when a direction is in an instrument's field of view.
 * @param raydir - 3 doubles
 * @param cnfine - window
 * @returns result: window
 */
export function cspice_gfrfov(
  inst: string,
  raydir: Vector,
  rframe: string,
  abcorr: string,
  obsrvr: string,
  step: number,
  cnfine: Vector,
  nintvls: number,
): [result: number[]] {
  try {
    const instArg = args.readString(inst, 'inst');
    const rframeArg = args.readString(rframe, 'rframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readWindow(cnfine, 'cnfine', 0);
    const resultOut = args.newCell('double', 2 * nintvlsArg);
    const raydirArg = args.readVector(raydir, 'raydir', buffer3A);
    internal.findByRay(
      core.currentContext(),
      {
        instrument: instArg,
        ray: { frame: rframeArg, direction: raydirArg },
        correction: abcorrArg,
        observer: obsrvrArg,
      },
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    return [core.cellItems(resultOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_gfrfov');
  }
}

/** Sets how closely the finders locate an epoch, in seconds. */
export function cspice_gfstol(value: number): void {
  try {
    const valueArg = args.readDouble(value, 'value');
    internal.setFinderTolerance(core.currentContext(), valueArg);
  } catch (error) {
    throw args.raise(error, 'cspice_gfstol');
  }
}
