// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { ScalarFunction, TestFunction } from '@fourspice/core/internal';
import type { SpiceCell } from '../cells';
import type { InputArray } from '../types';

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
 * @param result - output: window
 */
export function gfdist_c(
  target: string,
  abcorr: string,
  obsrvr: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfdist_c');
  }
}

/**
 * Finds when a body's range rate meets a constraint.
 * @param cnfine - window
 * @param result - output: window
 */
export function gfrr_c(
  target: string,
  abcorr: string,
  obsrvr: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(target, 'target');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfrr_c');
  }
}

/**
 * Finds when a body's phase angle meets a constraint.
 * @param cnfine - window
 * @param result - output: window
 */
export function gfpa_c(
  target: string,
  illmn: string,
  abcorr: string,
  obsrvr: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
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
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfpa_c');
  }
}

/**
 * Finds when the angle between two bodies meets a constraint.
 * @param cnfine - window
 * @param result - output: window
 */
export function gfsep_c(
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
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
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
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfsep_c');
  }
}

/**
 * Finds when a coordinate of a body's position meets a constraint.
 * @param cnfine - window
 * @param result - output: window
 */
export function gfposc_c(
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
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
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
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfposc_c');
  }
}

/**
 * Finds when a coordinate of the point under an observer meets a constraint.
 * @param cnfine - window
 * @param result - output: window
 */
export function gfsubc_c(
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
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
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
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfsubc_c');
  }
}

/**
 * Finds when a coordinate of a ray's intercept meets a constraint.
 * @param dvec - 3 doubles
 * @param cnfine - window
 * @param result - output: window
 */
export function gfsntc_c(
  target: string,
  fixref: string,
  method: string,
  abcorr: string,
  obsrvr: string,
  dref: string,
  dvec: InputArray,
  crdsys: string,
  coord: string,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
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
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
    const dvecArg = internal.isDoubles(dvec, 3) ? dvec : args.readVector(dvec, 'dvec', buffer3A);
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfsntc_c');
  }
}

/**
 * Finds when an illumination angle at a point of a body meets a constraint.
 * @param spoint - 3 doubles
 * @param cnfine - window
 * @param result - output: window
 */
export function gfilum_c(
  method: string,
  angtyp: string,
  target: string,
  illmn: string,
  fixref: string,
  abcorr: string,
  obsrvr: string,
  spoint: InputArray,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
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
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
    const spointArg = internal.isDoubles(spoint, 3)
      ? spoint
      : args.readVector(spoint, 'spoint', buffer3A);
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfilum_c');
  }
}

/**
 * Finds when the user's function meets a constraint.
 * @param udfuns - function
 * @param udqdec - function
 * @param cnfine - window
 * @param result - output: window
 */
export function gfuds_c(
  udfuns: ScalarFunction,
  udqdec: TestFunction,
  relate: string,
  refval: number,
  adjust: number,
  step: number,
  nintvls: number,
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const relateArg = args.readString(relate, 'relate');
    const refvalArg = args.readDouble(refval, 'refval');
    const adjustArg = args.readDouble(adjust, 'adjust');
    const stepArg = args.readDouble(step, 'step');
    const nintvlsArg = args.readInt(nintvls, 'nintvls');
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
    const udfunsArg = internal.readScalarFunction(udfuns, 'udfuns');
    const udqdecArg = internal.readTestFunction(udqdec, 'udqdec', udfuns);
    internal.findRelation(
      core.currentContext(),
      internal.userQuantity(udfunsArg, udqdecArg),
      relateArg,
      refvalArg,
      adjustArg,
      nintvlsArg,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfuds_c');
  }
}

/**
 * Finds when one body hides another from an observer.
 * @param cnfine - window
 * @param result - output: window
 */
export function gfoclt_c(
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
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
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
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfoclt_c');
  }
}

/**
 * Finds when a body is in an instrument's field of view.
 * @param cnfine - window
 * @param result - output: window
 */
export function gftfov_c(
  inst: string,
  target: string,
  tshape: string,
  tframe: string,
  abcorr: string,
  obsrvr: string,
  step: number,
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readString(inst, 'inst');
    const targetArg = args.readString(target, 'target');
    const tshapeArg = args.readString(tshape, 'tshape');
    const tframeArg = args.readText(tframe, 'tframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const stepArg = args.readDouble(step, 'step');
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gftfov_c');
  }
}

/**
 * Finds when a direction is in an instrument's field of view.
 * @param raydir - 3 doubles
 * @param cnfine - window
 * @param result - output: window
 */
export function gfrfov_c(
  inst: string,
  raydir: InputArray,
  rframe: string,
  abcorr: string,
  obsrvr: string,
  step: number,
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readString(inst, 'inst');
    const rframeArg = args.readString(rframe, 'rframe');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const stepArg = args.readDouble(step, 'step');
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
    const raydirArg = internal.isDoubles(raydir, 3)
      ? raydir
      : args.readVector(raydir, 'raydir', buffer3A);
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
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfrfov_c');
  }
}

/**
 * Finds when the user's test holds.
 * @param udfuns - function
 * @param udfunb - function
 * @param cnfine - window
 * @param result - output: window
 */
export function gfudb_c(
  udfuns: ScalarFunction,
  udfunb: TestFunction,
  step: number,
  cnfine: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const stepArg = args.readDouble(step, 'step');
    const cnfineArg = args.readCell(cnfine, 'cnfine', 'double');
    const resultOut = args.readCell(result_, 'result', 'double');
    internal.readScalarFunction(udfuns, 'udfuns');
    const udfunbArg = internal.readTestFunction(udfunb, 'udfunb', udfuns);
    internal.findByTest(core.currentContext(), udfunbArg, {
      step: stepArg,
      within: cnfineArg,
      out: resultOut,
    });
    args.writeCell(result_, resultOut);
  } catch (error) {
    internal.signal(error, 'gfudb_c');
  }
}

/** Sets how closely the finders locate an epoch, in seconds. */
export function gfstol_c(value: number): void {
  if (internal.mustReturn()) return;
  try {
    const valueArg = args.readDouble(value, 'value');
    internal.setFinderTolerance(core.currentContext(), valueArg);
  } catch (error) {
    internal.signal(error, 'gfstol_c');
  }
}
