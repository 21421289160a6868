// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { SpiceCell } from '../cells';
import type { InputArray, OutputArray } from '../types';

const buffer2A = new Float64Array(2);
const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer3C = new Float64Array(3);
const buffer5A = new Float64Array(5);
const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer8A = new Float64Array(8);
const buffer10A = new Float64Array(10);

/**
 * Gives the state of a named target relative to an observer, and the light time.
 * @param starg - output: 6 doubles
 */
export function spkezr_c(
  targ: string,
  et: number,
  ref: string,
  abcorr: string,
  obs: string,
  starg: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readString(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    args.checkArray(starg, 'starg', 6);
    args.checkRef(lt, 'lt');
    const prepared = core.stateQuery(core.currentContext(), targArg, refArg, abcorrArg, obsArg);
    const result = prepared.state(etArg, buffer6A);
    args.writeVector(starg, buffer6A);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkezr_c');
  }
}

/**
 * Gives the position of a named target relative to an observer, and the light time.
 * @param ptarg - output: 3 doubles
 */
export function spkpos_c(
  targ: string,
  et: number,
  ref: string,
  abcorr: string,
  obs: string,
  ptarg: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readString(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    args.checkArray(ptarg, 'ptarg', 3);
    args.checkRef(lt, 'lt');
    const prepared = internal.positionQuery(
      core.currentContext(),
      targArg,
      refArg,
      abcorrArg,
      obsArg,
    );
    const result = prepared.position(etArg, buffer3A);
    args.writeVector(ptarg, buffer3A);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkpos_c');
  }
}

/**
 * Gives the state of a target relative to an observer, both by ID code.
 * @param starg - output: 6 doubles
 */
export function spkez_c(
  targ: number,
  et: number,
  ref: string,
  abcorr: string,
  obs: number,
  starg: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readInt(obs, 'obs');
    args.checkArray(starg, 'starg', 6);
    args.checkRef(lt, 'lt');
    const result = core.bodyState(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      abcorrArg,
      obsArg,
      buffer6A,
    );
    args.writeVector(starg, buffer6A);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkez_c');
  }
}

/**
 * Gives the position of a target relative to an observer, both by ID code.
 * @param ptarg - output: 3 doubles
 */
export function spkezp_c(
  targ: number,
  et: number,
  ref: string,
  abcorr: string,
  obs: number,
  ptarg: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readInt(obs, 'obs');
    args.checkArray(ptarg, 'ptarg', 3);
    args.checkRef(lt, 'lt');
    const result = core.bodyPosition(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      abcorrArg,
      obsArg,
      buffer3A,
    );
    args.writeVector(ptarg, buffer3A);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkezp_c');
  }
}

/**
 * Gives the geometric state of a target relative to an observer.
 * @param state - output: 6 doubles
 */
export function spkgeo_c(
  targ: number,
  et: number,
  ref: string,
  obs: number,
  state: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const obsArg = args.readInt(obs, 'obs');
    args.checkArray(state, 'state', 6);
    args.checkRef(lt, 'lt');
    const result = core.bodyState(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      'NONE',
      obsArg,
      buffer6A,
    );
    args.writeVector(state, buffer6A);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkgeo_c');
  }
}

/**
 * Gives the geometric position of a target relative to an observer.
 * @param pos - output: 3 doubles
 */
export function spkgps_c(
  targ: number,
  et: number,
  ref: string,
  obs: number,
  pos: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const obsArg = args.readInt(obs, 'obs');
    args.checkArray(pos, 'pos', 3);
    args.checkRef(lt, 'lt');
    const result = core.bodyPosition(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      'NONE',
      obsArg,
      buffer3A,
    );
    args.writeVector(pos, buffer3A);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkgps_c');
  }
}

/**
 * Gives the state of a target relative to the solar system's barycentre.
 * @param starg - output: 6 doubles
 */
export function spkssb_c(targ: number, et: number, ref: string, starg: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    args.checkArray(starg, 'starg', 6);
    core.bodyState(core.currentContext(), targArg, etArg, refArg, 'NONE', 0, buffer6A);
    args.writeVector(starg, buffer6A);
  } catch (error) {
    internal.signal(error, 'spkssb_c');
  }
}

/** Gives the epoch at the other end of a signal, and its time in flight. */
export function ltime_c(
  etobs: number,
  obs: number,
  dir: string,
  targ: number,
  ettarg: Ref<number>,
  elapsd: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const etobsArg = args.readDouble(etobs, 'etobs');
    const obsArg = args.readInt(obs, 'obs');
    const dirArg = args.readString(dir, 'dir');
    const targArg = args.readInt(targ, 'targ');
    args.checkRef(ettarg, 'ettarg');
    args.checkRef(elapsd, 'elapsd');
    core.signalTime(core.currentContext(), etobsArg, obsArg, dirArg, targArg, buffer2A);
    ettarg.value = buffer2A[0];
    elapsd.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'ltime_c');
  }
}

/**
 * Gives the state of a target relative to an observer at rest in a frame.
 * @param obspos - 3 doubles
 * @param state - output: 6 doubles
 */
export function spkcpo_c(
  target: string,
  et: number,
  outref: string,
  refloc: string,
  abcorr: string,
  obspos: InputArray,
  obsctr: string,
  obsref: string,
  state: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const outrefArg = args.readString(outref, 'outref');
    const reflocArg = args.readString(refloc, 'refloc');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsctrArg = args.readString(obsctr, 'obsctr');
    const obsrefArg = args.readString(obsref, 'obsref');
    const obsposArg = internal.isDoubles(obspos, 3)
      ? obspos
      : args.readVector(obspos, 'obspos', buffer3A);
    args.checkArray(state, 'state', 6);
    args.checkRef(lt, 'lt');
    const result = core.bodyStateFromPoint(
      core.currentContext(),
      targetArg,
      etArg,
      outrefArg,
      reflocArg,
      abcorrArg,
      { center: obsctrArg, frame: obsrefArg, state: obsposArg },
      buffer6A,
    );
    args.writeVector(state, buffer6A);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkcpo_c');
  }
}

/**
 * Gives the state of a target relative to an observer in steady motion in a frame.
 * @param obssta - 6 doubles
 * @param state - output: 6 doubles
 */
export function spkcvo_c(
  target: string,
  et: number,
  outref: string,
  refloc: string,
  abcorr: string,
  obssta: InputArray,
  obsepc: number,
  obsctr: string,
  obsref: string,
  state: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const outrefArg = args.readString(outref, 'outref');
    const reflocArg = args.readString(refloc, 'refloc');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsepcArg = args.readDouble(obsepc, 'obsepc');
    const obsctrArg = args.readString(obsctr, 'obsctr');
    const obsrefArg = args.readString(obsref, 'obsref');
    const obsstaArg = internal.isDoubles(obssta, 6)
      ? obssta
      : args.readVector(obssta, 'obssta', buffer6A);
    args.checkArray(state, 'state', 6);
    args.checkRef(lt, 'lt');
    const result = core.bodyStateFromPoint(
      core.currentContext(),
      targetArg,
      etArg,
      outrefArg,
      reflocArg,
      abcorrArg,
      { center: obsctrArg, frame: obsrefArg, state: obsstaArg, epoch: obsepcArg },
      buffer6B,
    );
    args.writeVector(state, buffer6B);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkcvo_c');
  }
}

/**
 * Gives the state of a target at rest in a frame, relative to an observer.
 * @param trgpos - 3 doubles
 * @param state - output: 6 doubles
 */
export function spkcpt_c(
  trgpos: InputArray,
  trgctr: string,
  trgref: string,
  et: number,
  outref: string,
  refloc: string,
  abcorr: string,
  obsrvr: string,
  state: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const trgctrArg = args.readString(trgctr, 'trgctr');
    const trgrefArg = args.readString(trgref, 'trgref');
    const etArg = args.readDouble(et, 'et');
    const outrefArg = args.readString(outref, 'outref');
    const reflocArg = args.readString(refloc, 'refloc');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const trgposArg = internal.isDoubles(trgpos, 3)
      ? trgpos
      : args.readVector(trgpos, 'trgpos', buffer3A);
    args.checkArray(state, 'state', 6);
    args.checkRef(lt, 'lt');
    const result = core.pointState(
      core.currentContext(),
      { center: trgctrArg, frame: trgrefArg, state: trgposArg },
      etArg,
      outrefArg,
      reflocArg,
      abcorrArg,
      obsrvrArg,
      buffer6A,
    );
    args.writeVector(state, buffer6A);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkcpt_c');
  }
}

/**
 * Gives the state of a target in steady motion in a frame, relative to an observer.
 * @param trgsta - 6 doubles
 * @param state - output: 6 doubles
 */
export function spkcvt_c(
  trgsta: InputArray,
  trgepc: number,
  trgctr: string,
  trgref: string,
  et: number,
  outref: string,
  refloc: string,
  abcorr: string,
  obsrvr: string,
  state: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const trgepcArg = args.readDouble(trgepc, 'trgepc');
    const trgctrArg = args.readString(trgctr, 'trgctr');
    const trgrefArg = args.readString(trgref, 'trgref');
    const etArg = args.readDouble(et, 'et');
    const outrefArg = args.readString(outref, 'outref');
    const reflocArg = args.readString(refloc, 'refloc');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const trgstaArg = internal.isDoubles(trgsta, 6)
      ? trgsta
      : args.readVector(trgsta, 'trgsta', buffer6A);
    args.checkArray(state, 'state', 6);
    args.checkRef(lt, 'lt');
    const result = core.pointState(
      core.currentContext(),
      { center: trgctrArg, frame: trgrefArg, state: trgstaArg, epoch: trgepcArg },
      etArg,
      outrefArg,
      reflocArg,
      abcorrArg,
      obsrvrArg,
      buffer6B,
    );
    args.writeVector(state, buffer6B);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkcvt_c');
  }
}

/**
 * Gives a corrected state in an inertial frame, with the light time and its rate.
 * @param starg - output: 6 doubles
 */
export function spkacs_c(
  targ: number,
  et: number,
  ref: string,
  abcorr: string,
  obs: number,
  starg: OutputArray,
  lt: Ref<number>,
  dlt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readInt(obs, 'obs');
    args.checkArray(starg, 'starg', 6);
    args.checkRef(lt, 'lt');
    args.checkRef(dlt, 'dlt');
    internal.stateInInertialFrame(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      abcorrArg,
      obsArg,
      buffer6A,
      buffer2A,
    );
    args.writeVector(starg, buffer6A);
    lt.value = buffer2A[0];
    dlt.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'spkacs_c');
  }
}

/**
 * Gives a corrected state from the observer's barycentric state and acceleration.
 * @param stobs - 6 doubles
 * @param accobs - 3 doubles
 * @param starg - output: 6 doubles
 */
export function spkaps_c(
  targ: number,
  et: number,
  ref: string,
  abcorr: string,
  stobs: InputArray,
  accobs: InputArray,
  starg: OutputArray,
  lt: Ref<number>,
  dlt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const stobsArg = internal.isDoubles(stobs, 6)
      ? stobs
      : args.readVector(stobs, 'stobs', buffer6A);
    const accobsArg = internal.isDoubles(accobs, 3)
      ? accobs
      : args.readVector(accobs, 'accobs', buffer3A);
    args.checkArray(starg, 'starg', 6);
    args.checkRef(lt, 'lt');
    args.checkRef(dlt, 'dlt');
    internal.stateFromGivenObserver(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      abcorrArg,
      stobsArg,
      accobsArg,
      buffer6B,
      buffer2A,
    );
    args.writeVector(starg, buffer6B);
    lt.value = buffer2A[0];
    dlt.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'spkaps_c');
  }
}

/**
 * Gives a state corrected for light time alone, from the observer's barycentric state.
 * @param stobs - 6 doubles
 * @param starg - output: 6 doubles
 */
export function spkltc_c(
  targ: number,
  et: number,
  ref: string,
  abcorr: string,
  stobs: InputArray,
  starg: OutputArray,
  lt: Ref<number>,
  dlt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const stobsArg = internal.isDoubles(stobs, 6)
      ? stobs
      : args.readVector(stobs, 'stobs', buffer6A);
    args.checkArray(starg, 'starg', 6);
    args.checkRef(lt, 'lt');
    args.checkRef(dlt, 'dlt');
    internal.stateFromGivenObserver(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      abcorrArg,
      stobsArg,
      undefined,
      buffer6B,
      buffer2A,
    );
    args.writeVector(starg, buffer6B);
    lt.value = buffer2A[0];
    dlt.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'spkltc_c');
  }
}

/**
 * Gives a corrected position from the observer's barycentric state.
 * @param sobs - 6 doubles
 * @param ptarg - output: 3 doubles
 */
export function spkapo_c(
  targ: number,
  et: number,
  ref: string,
  sobs: InputArray,
  abcorr: string,
  ptarg: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const sobsArg = internal.isDoubles(sobs, 6) ? sobs : args.readVector(sobs, 'sobs', buffer6A);
    args.checkArray(ptarg, 'ptarg', 3);
    args.checkRef(lt, 'lt');
    const result = internal.positionFromGivenObserver(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      sobsArg,
      abcorrArg,
      buffer3A,
    );
    args.writeVector(ptarg, buffer3A);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkapo_c');
  }
}

/**
 * Gives a corrected position with an uncorrected velocity. NAIF prefers `spkaps`.
 * @param sobs - 6 doubles
 * @param starg - output: 6 doubles
 */
export function spkapp_c(
  targ: number,
  et: number,
  ref: string,
  sobs: InputArray,
  abcorr: string,
  starg: OutputArray,
  lt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const sobsArg = internal.isDoubles(sobs, 6) ? sobs : args.readVector(sobs, 'sobs', buffer6A);
    args.checkArray(starg, 'starg', 6);
    args.checkRef(lt, 'lt');
    const result = internal.roughStateFromGivenObserver(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      sobsArg,
      abcorrArg,
      buffer6B,
    );
    args.writeVector(starg, buffer6B);
    lt.value = result;
  } catch (error) {
    internal.signal(error, 'spkapp_c');
  }
}

/**
 * Corrects a position for the stellar aberration of light that is received.
 * @param pobj - 3 doubles
 * @param vobs - 3 doubles
 * @param appobj - output: 3 doubles
 */
export function stelab_c(pobj: InputArray, vobs: InputArray, appobj: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const pobjArg = internal.isDoubles(pobj, 3) ? pobj : args.readVector(pobj, 'pobj', buffer3A);
    const vobsArg = internal.isDoubles(vobs, 3) ? vobs : args.readVector(vobs, 'vobs', buffer3B);
    args.checkArray(appobj, 'appobj', 3);
    core.correctForAberration(pobjArg, vobsArg, buffer3C);
    args.writeVector(appobj, buffer3C);
  } catch (error) {
    internal.signal(error, 'stelab_c');
  }
}

/**
 * Corrects a position for the stellar aberration of light that is sent.
 * @param pobj - 3 doubles
 * @param vobs - 3 doubles
 * @param corpos - output: 3 doubles
 */
export function stlabx_c(pobj: InputArray, vobs: InputArray, corpos: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const pobjArg = internal.isDoubles(pobj, 3) ? pobj : args.readVector(pobj, 'pobj', buffer3A);
    const vobsArg = internal.isDoubles(vobs, 3) ? vobs : args.readVector(vobs, 'vobs', buffer3B);
    args.checkArray(corpos, 'corpos', 3);
    core.correctForTransmission(pobjArg, vobsArg, buffer3C);
    args.writeVector(corpos, buffer3C);
  } catch (error) {
    internal.signal(error, 'stlabx_c');
  }
}

/**
 * Adds the ID codes of the bodies in an SPK to a set.
 * @param ids - cell of integers
 */
export function spkobj_c(spkfnm: string, ids: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const spkfnmArg = args.readString(spkfnm, 'spkfnm');
    const idsArg = args.readCell(ids, 'ids', 'int');
    core.spkBodies(core.currentContext(), spkfnmArg, idsArg);
    args.writeCell(ids, idsArg);
  } catch (error) {
    internal.signal(error, 'spkobj_c');
  }
}

/**
 * Adds the times that an SPK covers for a body to a window.
 * @param cover - window
 */
export function spkcov_c(spkfnm: string, idcode: number, cover: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const spkfnmArg = args.readString(spkfnm, 'spkfnm');
    const idcodeArg = args.readInt(idcode, 'idcode');
    const coverArg = args.readCell(cover, 'cover', 'double');
    core.spkCoverage(core.currentContext(), spkfnmArg, idcodeArg, coverArg);
    args.writeCell(cover, coverArg);
  } catch (error) {
    internal.signal(error, 'spkcov_c');
  }
}

/** Loads an SPK, apart from the list of kernels. */
export function spklef_c(fname: string, handle: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(fname, 'fname');
    args.checkRef(handle, 'handle');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'SPK');
    handle.value = result;
  } catch (error) {
    internal.signal(error, 'spklef_c');
  }
}

/** Unloads an SPK by its handle. */
export function spkuef_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.unloadDaf(core.currentContext(), handleArg, 'SPK');
  } catch (error) {
    internal.signal(error, 'spkuef_c');
  }
}

/**
 * Finds the loaded segment of highest priority for a body at an epoch.
 * @param idlen - buffer length for ident
 * @param descr - output: 5 doubles
 */
export function spksfs_c(
  body: number,
  et: number,
  idlen: number,
  handle: Ref<number>,
  descr: OutputArray,
  ident: Ref<string>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(body, 'body');
    const etArg = args.readDouble(et, 'et');
    const idlenArg = internal.readBufferLength(idlen, 'idlen');
    args.checkRef(handle, 'handle');
    args.checkArray(descr, 'descr', 5);
    args.checkRef(ident, 'ident');
    args.checkRef(found, 'found');
    const result = internal.findSpkDescriptor(core.currentContext(), bodyArg, etArg);
    if (result !== undefined) {
      handle.value = result.handle;
      args.writeVector(descr, result.descr);
      args.writeString(ident, result.ident, idlenArg);
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'spksfs_c');
  }
}

/**
 * Gives the state from one segment, relative to that segment's centre and frame.
 * @param descr - 5 doubles
 * @param state - output: 6 doubles
 */
export function spkpvn_c(
  handle: number,
  descr: InputArray,
  et: number,
  ref: Ref<number>,
  state: OutputArray,
  center: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const etArg = args.readDouble(et, 'et');
    const descrArg = internal.isDoubles(descr, 5)
      ? descr
      : args.readVector(descr, 'descr', buffer5A);
    args.checkRef(ref, 'ref');
    args.checkArray(state, 'state', 6);
    args.checkRef(center, 'center');
    const result = internal.describedState(
      core.currentContext(),
      handleArg,
      descrArg,
      etArg,
      buffer6A,
    );
    ref.value = result.frame;
    args.writeVector(state, buffer6A);
    center.value = result.center;
  } catch (error) {
    internal.signal(error, 'spkpvn_c');
  }
}

/**
 * Packs the descriptor of an SPK segment.
 * @param descr - output: 5 doubles
 */
export function spkpds_c(
  body: number,
  center: number,
  frame: string,
  type: number,
  first: number,
  last: number,
  descr: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const typeArg = args.readInt(type, 'type');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    args.checkArray(descr, 'descr', 5);
    const result = internal.packSpkDescriptor(
      core.currentContext(),
      { body: bodyArg, center: centerArg, frame: frameArg, start: firstArg, end: lastArg },
      typeArg,
    );
    args.writeVector(descr, result);
  } catch (error) {
    internal.signal(error, 'spkpds_c');
  }
}

/**
 * Unpacks the descriptor of an SPK segment; in IDL, that of the search's current array.
 * @param descr - 5 doubles
 */
export function spkuds_c(
  descr: InputArray,
  body: Ref<number>,
  center: Ref<number>,
  frame: Ref<number>,
  type: Ref<number>,
  first: Ref<number>,
  last: Ref<number>,
  baddrs: Ref<number>,
  eaddrs: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const descrArg = internal.isDoubles(descr, 5)
      ? descr
      : args.readVector(descr, 'descr', buffer5A);
    args.checkRef(body, 'body');
    args.checkRef(center, 'center');
    args.checkRef(frame, 'frame');
    args.checkRef(type, 'type');
    args.checkRef(first, 'first');
    args.checkRef(last, 'last');
    args.checkRef(baddrs, 'baddrs');
    args.checkRef(eaddrs, 'eaddrs');
    const result = internal.unpackSpkDescriptor(descrArg);
    body.value = result.body;
    center.value = result.center;
    frame.value = result.frame;
    type.value = result.type;
    first.value = result.first;
    last.value = result.last;
    baddrs.value = result.baddrs;
    eaddrs.value = result.eaddrs;
  } catch (error) {
    internal.signal(error, 'spkuds_c');
  }
}

/**
 * Reads a two-line element set.
 * @param lineln - buffer length for lines
 * @param lines - 2 strings
 * @param elems - output: 10 doubles
 */
export function getelm_c(
  frstyr: number,
  lineln: number,
  lines: InputArray<string>,
  epoch: Ref<number>,
  elems: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const frstyrArg = args.readInt(frstyr, 'frstyr');
    internal.readBufferLength(lineln, 'lineln');
    const linesArg = args.readArray(lines, 'lines', internal.STRINGS, 2);
    args.checkRef(epoch, 'epoch');
    args.checkArray(elems, 'elems', 10);
    const result = core.parseTwoLineElements(
      core.currentContext(),
      linesArg[0],
      linesArg[1],
      frstyrArg,
      buffer10A,
    );
    epoch.value = result[9];
    args.writeVector(elems, buffer10A);
  } catch (error) {
    internal.signal(error, 'getelm_c');
  }
}

/**
 * Propagates two-line elements by SGP4 and SDP4, as Vallado revised them.
 * @param geophs - 8 doubles
 * @param elems - 10 doubles
 * @param state - output: 6 doubles
 */
export function evsgp4_c(
  et: number,
  geophs: InputArray,
  elems: InputArray,
  state: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(et, 'et');
    const geophsArg = internal.isDoubles(geophs, 8)
      ? geophs
      : args.readVector(geophs, 'geophs', buffer8A);
    const elemsArg = internal.isDoubles(elems, 10)
      ? elems
      : args.readVector(elems, 'elems', buffer10A);
    args.checkArray(state, 'state', 6);
    core.twoLineState(core.currentContext(), etArg, geophsArg, elemsArg, buffer6A);
    args.writeVector(state, buffer6A);
  } catch (error) {
    internal.signal(error, 'evsgp4_c');
  }
}
