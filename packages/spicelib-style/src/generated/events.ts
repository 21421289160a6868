// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { ScalarFunction, TestFunction } from '@fourspice/core/internal';
import type { Input, InputArray, OutputArray } from '../types';

const buffer3A = new Float64Array(3);

/** The finders' tolerance until gfstol sets another. */
export const CNVTOL = 0.000001;

/** Room for the corners of any field of view. */
export const MAXVRT = 10000;

/** How far short of a hemisphere a field of view must be. */
export const MARGIN = 1e-12;

/** A finder's count of work windows. */
export const NWMAX = 15;

/** A finder's count of work windows. */
export const NWDIST = 5;

/** A finder's count of work windows. */
export const NWSEP = 5;

/** A finder's count of work windows. */
export const NWRR = 5;

/** A finder's count of work windows. */
export const NWUDS = 5;

/** A finder's count of work windows. */
export const NWPA = 5;

/** A finder's count of work windows. */
export const NWILUM = 5;

/**
 * Finds when a body's distance meets a constraint.
 * @param CNFINE - window
 * @param WORK - workspace, which is left alone
 * @param RESULT - output: window
 */
export function GFDIST(
  TARGET: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  RELATE: Input<string>,
  REFVAL: Input<number>,
  ADJUST: Input<number>,
  STEP: Input<number>,
  CNFINE: InputArray,
  MW: Input<number>,
  NW: Input<number>,
  WORK: OutputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(TARGET, 'TARGET');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const relateArg = args.readString(RELATE, 'RELATE');
    const refvalArg = args.readDouble(REFVAL, 'REFVAL');
    const adjustArg = args.readDouble(ADJUST, 'ADJUST');
    const stepArg = args.readDouble(STEP, 'STEP');
    args.readInt(MW, 'MW');
    args.readInt(NW, 'NW');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    internal.checkWorkspace(WORK, 'WORK');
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
      Infinity,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFDIST');
  }
}

/**
 * Finds when a body's range rate meets a constraint.
 * @param CNFINE - window
 * @param WORK - workspace, which is left alone
 * @param RESULT - output: window
 */
export function GFRR(
  TARGET: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  RELATE: Input<string>,
  REFVAL: Input<number>,
  ADJUST: Input<number>,
  STEP: Input<number>,
  CNFINE: InputArray,
  MW: Input<number>,
  NW: Input<number>,
  WORK: OutputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(TARGET, 'TARGET');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const relateArg = args.readString(RELATE, 'RELATE');
    const refvalArg = args.readDouble(REFVAL, 'REFVAL');
    const adjustArg = args.readDouble(ADJUST, 'ADJUST');
    const stepArg = args.readDouble(STEP, 'STEP');
    args.readInt(MW, 'MW');
    args.readInt(NW, 'NW');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    internal.checkWorkspace(WORK, 'WORK');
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
      Infinity,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFRR');
  }
}

/**
 * Finds when a body's phase angle meets a constraint.
 * @param CNFINE - window
 * @param WORK - workspace, which is left alone
 * @param RESULT - output: window
 */
export function GFPA(
  TARGET: Input<string>,
  ILLMN: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  RELATE: Input<string>,
  REFVAL: Input<number>,
  ADJUST: Input<number>,
  STEP: Input<number>,
  CNFINE: InputArray,
  MW: Input<number>,
  NW: Input<number>,
  WORK: OutputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(TARGET, 'TARGET');
    const illmnArg = args.readString(ILLMN, 'ILLMN');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const relateArg = args.readString(RELATE, 'RELATE');
    const refvalArg = args.readDouble(REFVAL, 'REFVAL');
    const adjustArg = args.readDouble(ADJUST, 'ADJUST');
    const stepArg = args.readDouble(STEP, 'STEP');
    args.readInt(MW, 'MW');
    args.readInt(NW, 'NW');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    internal.checkWorkspace(WORK, 'WORK');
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
      Infinity,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFPA');
  }
}

/**
 * Finds when the angle between two bodies meets a constraint.
 * @param CNFINE - window
 * @param WORK - workspace, which is left alone
 * @param RESULT - output: window
 */
export function GFSEP(
  TARG1: Input<string>,
  SHAPE1: Input<string>,
  FRAME1: Input<string>,
  TARG2: Input<string>,
  SHAPE2: Input<string>,
  FRAME2: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  RELATE: Input<string>,
  REFVAL: Input<number>,
  ADJUST: Input<number>,
  STEP: Input<number>,
  CNFINE: InputArray,
  MW: Input<number>,
  NW: Input<number>,
  WORK: OutputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const targ1Arg = args.readString(TARG1, 'TARG1');
    const shape1Arg = args.readString(SHAPE1, 'SHAPE1');
    args.readString(FRAME1, 'FRAME1');
    const targ2Arg = args.readString(TARG2, 'TARG2');
    const shape2Arg = args.readString(SHAPE2, 'SHAPE2');
    args.readString(FRAME2, 'FRAME2');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const relateArg = args.readString(RELATE, 'RELATE');
    const refvalArg = args.readDouble(REFVAL, 'REFVAL');
    const adjustArg = args.readDouble(ADJUST, 'ADJUST');
    const stepArg = args.readDouble(STEP, 'STEP');
    args.readInt(MW, 'MW');
    args.readInt(NW, 'NW');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    internal.checkWorkspace(WORK, 'WORK');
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
      Infinity,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFSEP');
  }
}

/**
 * Finds when a coordinate of a body's position meets a constraint.
 * @param CNFINE - window
 * @param WORK - workspace, which is left alone
 * @param RESULT - output: window
 */
export function GFPOSC(
  TARGET: Input<string>,
  FRAME: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  CRDSYS: Input<string>,
  COORD: Input<string>,
  RELATE: Input<string>,
  REFVAL: Input<number>,
  ADJUST: Input<number>,
  STEP: Input<number>,
  CNFINE: InputArray,
  MW: Input<number>,
  NW: Input<number>,
  WORK: OutputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(TARGET, 'TARGET');
    const frameArg = args.readString(FRAME, 'FRAME');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const crdsysArg = args.readString(CRDSYS, 'CRDSYS');
    const coordArg = args.readString(COORD, 'COORD');
    const relateArg = args.readString(RELATE, 'RELATE');
    const refvalArg = args.readDouble(REFVAL, 'REFVAL');
    const adjustArg = args.readDouble(ADJUST, 'ADJUST');
    const stepArg = args.readDouble(STEP, 'STEP');
    args.readInt(MW, 'MW');
    args.readInt(NW, 'NW');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    internal.checkWorkspace(WORK, 'WORK');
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
      Infinity,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFPOSC');
  }
}

/**
 * Finds when a coordinate of the point under an observer meets a constraint.
 * @param CNFINE - window
 * @param WORK - workspace, which is left alone
 * @param RESULT - output: window
 */
export function GFSUBC(
  TARGET: Input<string>,
  FIXREF: Input<string>,
  METHOD: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  CRDSYS: Input<string>,
  COORD: Input<string>,
  RELATE: Input<string>,
  REFVAL: Input<number>,
  ADJUST: Input<number>,
  STEP: Input<number>,
  CNFINE: InputArray,
  MW: Input<number>,
  NW: Input<number>,
  WORK: OutputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(TARGET, 'TARGET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const methodArg = args.readString(METHOD, 'METHOD');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const crdsysArg = args.readString(CRDSYS, 'CRDSYS');
    const coordArg = args.readString(COORD, 'COORD');
    const relateArg = args.readString(RELATE, 'RELATE');
    const refvalArg = args.readDouble(REFVAL, 'REFVAL');
    const adjustArg = args.readDouble(ADJUST, 'ADJUST');
    const stepArg = args.readDouble(STEP, 'STEP');
    args.readInt(MW, 'MW');
    args.readInt(NW, 'NW');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    internal.checkWorkspace(WORK, 'WORK');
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
      Infinity,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFSUBC');
  }
}

/**
 * Finds when a coordinate of a ray's intercept meets a constraint.
 * @param DVEC - 3 doubles
 * @param CNFINE - window
 * @param WORK - workspace, which is left alone
 * @param RESULT - output: window
 */
export function GFSNTC(
  TARGET: Input<string>,
  FIXREF: Input<string>,
  METHOD: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  DREF: Input<string>,
  DVEC: InputArray,
  CRDSYS: Input<string>,
  COORD: Input<string>,
  RELATE: Input<string>,
  REFVAL: Input<number>,
  ADJUST: Input<number>,
  STEP: Input<number>,
  CNFINE: InputArray,
  MW: Input<number>,
  NW: Input<number>,
  WORK: OutputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(TARGET, 'TARGET');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const methodArg = args.readString(METHOD, 'METHOD');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const drefArg = args.readString(DREF, 'DREF');
    const crdsysArg = args.readString(CRDSYS, 'CRDSYS');
    const coordArg = args.readString(COORD, 'COORD');
    const relateArg = args.readString(RELATE, 'RELATE');
    const refvalArg = args.readDouble(REFVAL, 'REFVAL');
    const adjustArg = args.readDouble(ADJUST, 'ADJUST');
    const stepArg = args.readDouble(STEP, 'STEP');
    args.readInt(MW, 'MW');
    args.readInt(NW, 'NW');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    const dvecArg = args.readVector(DVEC, 'DVEC', buffer3A);
    internal.checkWorkspace(WORK, 'WORK');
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
      Infinity,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFSNTC');
  }
}

/**
 * Finds when an illumination angle at a point of a body meets a constraint.
 * @param SPOINT - 3 doubles
 * @param CNFINE - window
 * @param WORK - workspace, which is left alone
 * @param RESULT - output: window
 */
export function GFILUM(
  METHOD: Input<string>,
  ANGTYP: Input<string>,
  TARGET: Input<string>,
  ILLMN: Input<string>,
  FIXREF: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  SPOINT: InputArray,
  RELATE: Input<string>,
  REFVAL: Input<number>,
  ADJUST: Input<number>,
  STEP: Input<number>,
  CNFINE: InputArray,
  MW: Input<number>,
  NW: Input<number>,
  WORK: OutputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const methodArg = args.readString(METHOD, 'METHOD');
    const angtypArg = args.readString(ANGTYP, 'ANGTYP');
    const targetArg = args.readString(TARGET, 'TARGET');
    const illmnArg = args.readString(ILLMN, 'ILLMN');
    const fixrefArg = args.readString(FIXREF, 'FIXREF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const relateArg = args.readString(RELATE, 'RELATE');
    const refvalArg = args.readDouble(REFVAL, 'REFVAL');
    const adjustArg = args.readDouble(ADJUST, 'ADJUST');
    const stepArg = args.readDouble(STEP, 'STEP');
    args.readInt(MW, 'MW');
    args.readInt(NW, 'NW');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    const spointArg = args.readVector(SPOINT, 'SPOINT', buffer3A);
    internal.checkWorkspace(WORK, 'WORK');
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
      Infinity,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFILUM');
  }
}

/**
 * Finds when the user's function meets a constraint.
 * @param UDFUNS - function
 * @param UDQDEC - function
 * @param CNFINE - window
 * @param WORK - workspace, which is left alone
 * @param RESULT - output: window
 */
export function GFUDS(
  UDFUNS: ScalarFunction,
  UDQDEC: TestFunction,
  RELATE: Input<string>,
  REFVAL: Input<number>,
  ADJUST: Input<number>,
  STEP: Input<number>,
  CNFINE: InputArray,
  MW: Input<number>,
  NW: Input<number>,
  WORK: OutputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const relateArg = args.readString(RELATE, 'RELATE');
    const refvalArg = args.readDouble(REFVAL, 'REFVAL');
    const adjustArg = args.readDouble(ADJUST, 'ADJUST');
    const stepArg = args.readDouble(STEP, 'STEP');
    args.readInt(MW, 'MW');
    args.readInt(NW, 'NW');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    const udfunsArg = internal.readScalarFunction(UDFUNS, 'UDFUNS');
    const udqdecArg = internal.readTestFunction(UDQDEC, 'UDQDEC', UDFUNS);
    internal.checkWorkspace(WORK, 'WORK');
    internal.findRelation(
      core.currentContext(),
      internal.userQuantity(udfunsArg, udqdecArg),
      relateArg,
      refvalArg,
      adjustArg,
      Infinity,
      { step: stepArg, within: cnfineArg, out: resultOut },
    );
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFUDS');
  }
}

/**
 * Finds when one body hides another from an observer.
 * @param CNFINE - window
 * @param RESULT - output: window
 */
export function GFOCLT(
  OCCTYP: Input<string>,
  FRONT: Input<string>,
  FSHAPE: Input<string>,
  FFRAME: Input<string>,
  BACK: Input<string>,
  BSHAPE: Input<string>,
  BFRAME: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  STEP: Input<number>,
  CNFINE: InputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const occtypArg = args.readString(OCCTYP, 'OCCTYP');
    const frontArg = args.readString(FRONT, 'FRONT');
    const fshapeArg = args.readString(FSHAPE, 'FSHAPE');
    const fframeArg = args.readString(FFRAME, 'FFRAME');
    const backArg = args.readString(BACK, 'BACK');
    const bshapeArg = args.readString(BSHAPE, 'BSHAPE');
    const bframeArg = args.readString(BFRAME, 'BFRAME');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const stepArg = args.readDouble(STEP, 'STEP');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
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
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFOCLT');
  }
}

/**
 * Finds when a body is in an instrument's field of view.
 * @param CNFINE - window
 * @param RESULT - output: window
 */
export function GFTFOV(
  INST: Input<string>,
  TARGET: Input<string>,
  TSHAPE: Input<string>,
  TFRAME: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  STEP: Input<number>,
  CNFINE: InputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readString(INST, 'INST');
    const targetArg = args.readString(TARGET, 'TARGET');
    const tshapeArg = args.readString(TSHAPE, 'TSHAPE');
    const tframeArg = args.readString(TFRAME, 'TFRAME');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const stepArg = args.readDouble(STEP, 'STEP');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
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
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFTFOV');
  }
}

/**
 * Finds when a direction is in an instrument's field of view.
 * @param RAYDIR - 3 doubles
 * @param CNFINE - window
 * @param RESULT - output: window
 */
export function GFRFOV(
  INST: Input<string>,
  RAYDIR: InputArray,
  RFRAME: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  STEP: Input<number>,
  CNFINE: InputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const instArg = args.readString(INST, 'INST');
    const rframeArg = args.readString(RFRAME, 'RFRAME');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const stepArg = args.readDouble(STEP, 'STEP');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    const raydirArg = args.readVector(RAYDIR, 'RAYDIR', buffer3A);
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
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFRFOV');
  }
}

/**
 * Finds when the user's test holds.
 * @param UDFUNS - function
 * @param UDFUNB - function
 * @param CNFINE - window
 * @param RESULT - output: window
 */
export function GFUDB(
  UDFUNS: ScalarFunction,
  UDFUNB: TestFunction,
  STEP: Input<number>,
  CNFINE: InputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const stepArg = args.readDouble(STEP, 'STEP');
    const cnfineArg = args.readCell(CNFINE, 'CNFINE', 'double');
    const resultOut = args.readCell(RESULT, 'RESULT', 'double');
    internal.readScalarFunction(UDFUNS, 'UDFUNS');
    const udfunbArg = internal.readTestFunction(UDFUNB, 'UDFUNB', UDFUNS);
    internal.findByTest(core.currentContext(), udfunbArg, {
      step: stepArg,
      within: cnfineArg,
      out: resultOut,
    });
    args.writeCell(RESULT, resultOut);
  } catch (error) {
    internal.signal(error, 'GFUDB');
  }
}

/** Sets how closely the finders locate an epoch, in seconds. */
export function GFSTOL(VALUE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const valueArg = args.readDouble(VALUE, 'VALUE');
    internal.setFinderTolerance(core.currentContext(), valueArg);
  } catch (error) {
    internal.signal(error, 'GFSTOL');
  }
}
