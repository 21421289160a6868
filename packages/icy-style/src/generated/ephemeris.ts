// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Cell } from '../cells';
import type { Input, Vector } from '../types';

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
 * @param et - double, or n of them
 * @param starg - output: 6 doubles
 */
export function cspice_spkezr(
  targ: Input<string>,
  et: Input<number | ArrayLike<number>>,
  ref: Input<string>,
  abcorr: Input<string>,
  obs: Input<string>,
  starg: Ref<number[] | number[][]>,
  lt: Ref<number | number[]>,
): void {
  if (args.isVectorized(et, 0)) return spkezrVectorized(targ, et, ref, abcorr, obs, starg, lt);
  try {
    const targArg = args.readString(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    args.checkRef(starg, 'starg');
    args.checkRef(lt, 'lt');
    const prepared = core.stateQuery(core.currentContext(), targArg, refArg, abcorrArg, obsArg);
    const result = prepared.state(etArg, buffer6A);
    starg.value = internal.toVector(buffer6A);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkezr');
  }
}

function spkezrVectorized(
  targ: Input<string>,
  et: Input<number | ArrayLike<number>>,
  ref: Input<string>,
  abcorr: Input<string>,
  obs: Input<string>,
  starg: Ref<number[] | number[][]>,
  lt: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const targArg = args.readString(targ, 'targ');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    args.checkRef(starg, 'starg');
    args.checkRef(lt, 'lt');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const stargList: number[][] = [];
    const ltList: number[] = [];
    const prepared = core.stateQuery(core.currentContext(), targArg, refArg, abcorrArg, obsArg);
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = prepared.state(etArg, buffer6A);
      stargList.push(internal.toVector(buffer6A));
      ltList.push(result);
    }
    starg.value = stargList;
    lt.value = ltList;
  } catch (error) {
    throw args.raise(error, 'cspice_spkezr', at);
  }
}

/**
 * Gives the position of a named target relative to an observer, and the light time.
 * @param et - double, or n of them
 * @param ptarg - output: 3 doubles
 */
export function cspice_spkpos(
  targ: Input<string>,
  et: Input<number | ArrayLike<number>>,
  ref: Input<string>,
  abcorr: Input<string>,
  obs: Input<string>,
  ptarg: Ref<number[] | number[][]>,
  lt: Ref<number | number[]>,
): void {
  if (args.isVectorized(et, 0)) return spkposVectorized(targ, et, ref, abcorr, obs, ptarg, lt);
  try {
    const targArg = args.readString(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    args.checkRef(ptarg, 'ptarg');
    args.checkRef(lt, 'lt');
    const prepared = internal.positionQuery(
      core.currentContext(),
      targArg,
      refArg,
      abcorrArg,
      obsArg,
    );
    const result = prepared.position(etArg, buffer3A);
    ptarg.value = internal.toVector(buffer3A);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkpos');
  }
}

function spkposVectorized(
  targ: Input<string>,
  et: Input<number | ArrayLike<number>>,
  ref: Input<string>,
  abcorr: Input<string>,
  obs: Input<string>,
  ptarg: Ref<number[] | number[][]>,
  lt: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const targArg = args.readString(targ, 'targ');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    args.checkRef(ptarg, 'ptarg');
    args.checkRef(lt, 'lt');
    const etList = args.readList(et, 'et', 'et');
    const length = etList.length;
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const ptargList: number[][] = [];
    const ltList: number[] = [];
    const prepared = internal.positionQuery(
      core.currentContext(),
      targArg,
      refArg,
      abcorrArg,
      obsArg,
    );
    for (at = 0; at < length; at++) {
      const etArg = args.readDouble(etList[at], 'et');
      const result = prepared.position(etArg, buffer3A);
      ptargList.push(internal.toVector(buffer3A));
      ltList.push(result);
    }
    ptarg.value = ptargList;
    lt.value = ltList;
  } catch (error) {
    throw args.raise(error, 'cspice_spkpos', at);
  }
}

/**
 * Gives the state of a target relative to an observer, both by ID code.
 * @param starg - output: 6 doubles
 */
export function cspice_spkez(
  targ: Input<number>,
  et: Input<number>,
  ref: Input<string>,
  abcorr: Input<string>,
  obs: Input<number>,
  starg: Ref<number[]>,
  lt: Ref<number>,
): void {
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readInt(obs, 'obs');
    args.checkRef(starg, 'starg');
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
    starg.value = internal.toVector(buffer6A);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkez');
  }
}

/**
 * Gives the position of a target relative to an observer, both by ID code.
 * @param ptarg - output: 3 doubles
 */
export function cspice_spkezp(
  targ: Input<number>,
  et: Input<number>,
  ref: Input<string>,
  abcorr: Input<string>,
  obs: Input<number>,
  ptarg: Ref<number[]>,
  lt: Ref<number>,
): void {
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readInt(obs, 'obs');
    args.checkRef(ptarg, 'ptarg');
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
    ptarg.value = internal.toVector(buffer3A);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkezp');
  }
}

/**
 * Gives the geometric state of a target relative to an observer.
 * @param state - output: 6 doubles
 */
export function cspice_spkgeo(
  targ: Input<number>,
  et: Input<number>,
  ref: Input<string>,
  obs: Input<number>,
  state: Ref<number[]>,
  lt: Ref<number>,
): void {
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const obsArg = args.readInt(obs, 'obs');
    args.checkRef(state, 'state');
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
    state.value = internal.toVector(buffer6A);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkgeo');
  }
}

/**
 * Gives the state of a target relative to the solar system's barycentre.
 * @param starg - output: 6 doubles
 */
export function cspice_spkssb(
  targ: Input<number>,
  et: Input<number>,
  ref: Input<string>,
  starg: Ref<number[]>,
): void {
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    args.checkRef(starg, 'starg');
    core.bodyState(core.currentContext(), targArg, etArg, refArg, 'NONE', 0, buffer6A);
    starg.value = internal.toVector(buffer6A);
  } catch (error) {
    throw args.raise(error, 'cspice_spkssb');
  }
}

/**
 * Gives the epoch at the other end of a signal, and its time in flight.
 * @param etobs - double, or n of them
 */
export function cspice_ltime(
  etobs: Input<number | ArrayLike<number>>,
  obs: Input<number>,
  dir: Input<string>,
  targ: Input<number>,
  ettarg: Ref<number | number[]>,
  elapsd: Ref<number | number[]>,
): void {
  if (args.isVectorized(etobs, 0)) return ltimeVectorized(etobs, obs, dir, targ, ettarg, elapsd);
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
    throw args.raise(error, 'cspice_ltime');
  }
}

function ltimeVectorized(
  etobs: Input<number | ArrayLike<number>>,
  obs: Input<number>,
  dir: Input<string>,
  targ: Input<number>,
  ettarg: Ref<number | number[]>,
  elapsd: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const obsArg = args.readInt(obs, 'obs');
    const dirArg = args.readString(dir, 'dir');
    const targArg = args.readInt(targ, 'targ');
    args.checkRef(ettarg, 'ettarg');
    args.checkRef(elapsd, 'elapsd');
    const etobsList = args.readList(etobs, 'etobs', 'etobs');
    const length = etobsList.length;
    internal.checkEach(etobsList, 'etobs', internal.NUMBERS, 0);
    const ettargList: number[] = [];
    const elapsdList: number[] = [];
    for (at = 0; at < length; at++) {
      const etobsArg = args.readDouble(etobsList[at], 'etobs');
      core.signalTime(core.currentContext(), etobsArg, obsArg, dirArg, targArg, buffer2A);
      ettargList.push(buffer2A[0]);
      elapsdList.push(buffer2A[1]);
    }
    ettarg.value = ettargList;
    elapsd.value = elapsdList;
  } catch (error) {
    throw args.raise(error, 'cspice_ltime', at);
  }
}

/**
 * Gives the state of a target relative to an observer at rest in a frame.
 * @param obspos - 3 doubles
 * @param state - output: 6 doubles
 */
export function cspice_spkcpo(
  target: Input<string>,
  et: Input<number>,
  outref: Input<string>,
  refloc: Input<string>,
  abcorr: Input<string>,
  obspos: Input<Vector>,
  obsctr: Input<string>,
  obsref: Input<string>,
  state: Ref<number[]>,
  lt: Ref<number>,
): void {
  try {
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const outrefArg = args.readString(outref, 'outref');
    const reflocArg = args.readString(refloc, 'refloc');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsctrArg = args.readString(obsctr, 'obsctr');
    const obsrefArg = args.readString(obsref, 'obsref');
    const obsposArg = args.readVector(obspos, 'obspos', buffer3A);
    args.checkRef(state, 'state');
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
    state.value = internal.toVector(buffer6A);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkcpo');
  }
}

/**
 * Gives the state of a target relative to an observer in steady motion in a frame.
 * @param obssta - 6 doubles
 * @param state - output: 6 doubles
 */
export function cspice_spkcvo(
  target: Input<string>,
  et: Input<number>,
  outref: Input<string>,
  refloc: Input<string>,
  abcorr: Input<string>,
  obssta: Input<Vector>,
  obsepc: Input<number>,
  obsctr: Input<string>,
  obsref: Input<string>,
  state: Ref<number[]>,
  lt: Ref<number>,
): void {
  try {
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const outrefArg = args.readString(outref, 'outref');
    const reflocArg = args.readString(refloc, 'refloc');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsepcArg = args.readDouble(obsepc, 'obsepc');
    const obsctrArg = args.readString(obsctr, 'obsctr');
    const obsrefArg = args.readString(obsref, 'obsref');
    const obsstaArg = args.readVector(obssta, 'obssta', buffer6A);
    args.checkRef(state, 'state');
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
    state.value = internal.toVector(buffer6B);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkcvo');
  }
}

/**
 * Gives the state of a target at rest in a frame, relative to an observer.
 * @param trgpos - 3 doubles
 * @param state - output: 6 doubles
 */
export function cspice_spkcpt(
  trgpos: Input<Vector>,
  trgctr: Input<string>,
  trgref: Input<string>,
  et: Input<number>,
  outref: Input<string>,
  refloc: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  state: Ref<number[]>,
  lt: Ref<number>,
): void {
  try {
    const trgctrArg = args.readString(trgctr, 'trgctr');
    const trgrefArg = args.readString(trgref, 'trgref');
    const etArg = args.readDouble(et, 'et');
    const outrefArg = args.readString(outref, 'outref');
    const reflocArg = args.readString(refloc, 'refloc');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const trgposArg = args.readVector(trgpos, 'trgpos', buffer3A);
    args.checkRef(state, 'state');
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
    state.value = internal.toVector(buffer6A);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkcpt');
  }
}

/**
 * Gives the state of a target in steady motion in a frame, relative to an observer.
 * @param trgsta - 6 doubles
 * @param state - output: 6 doubles
 */
export function cspice_spkcvt(
  trgsta: Input<Vector>,
  trgepc: Input<number>,
  trgctr: Input<string>,
  trgref: Input<string>,
  et: Input<number>,
  outref: Input<string>,
  refloc: Input<string>,
  abcorr: Input<string>,
  obsrvr: Input<string>,
  state: Ref<number[]>,
  lt: Ref<number>,
): void {
  try {
    const trgepcArg = args.readDouble(trgepc, 'trgepc');
    const trgctrArg = args.readString(trgctr, 'trgctr');
    const trgrefArg = args.readString(trgref, 'trgref');
    const etArg = args.readDouble(et, 'et');
    const outrefArg = args.readString(outref, 'outref');
    const reflocArg = args.readString(refloc, 'refloc');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const trgstaArg = args.readVector(trgsta, 'trgsta', buffer6A);
    args.checkRef(state, 'state');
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
    state.value = internal.toVector(buffer6B);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkcvt');
  }
}

/**
 * Gives a corrected position from the observer's barycentric state.
 * @param sobs - 6 doubles
 * @param ptarg - output: 3 doubles
 */
export function cspice_spkapo(
  targ: Input<number>,
  et: Input<number>,
  ref: Input<string>,
  sobs: Input<Vector>,
  abcorr: Input<string>,
  ptarg: Ref<number[]>,
  lt: Ref<number>,
): void {
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const sobsArg = args.readVector(sobs, 'sobs', buffer6A);
    args.checkRef(ptarg, 'ptarg');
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
    ptarg.value = internal.toVector(buffer3A);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkapo');
  }
}

/**
 * Gives a corrected position with an uncorrected velocity. NAIF prefers `spkaps`.
 * @param sobs - 6 doubles
 * @param starg - output: 6 doubles
 */
export function cspice_spkapp(
  targ: Input<number>,
  et: Input<number>,
  ref: Input<string>,
  sobs: Input<Vector>,
  abcorr: Input<string>,
  starg: Ref<number[]>,
  lt: Ref<number>,
): void {
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const sobsArg = args.readVector(sobs, 'sobs', buffer6A);
    args.checkRef(starg, 'starg');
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
    starg.value = internal.toVector(buffer6B);
    lt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkapp');
  }
}

/**
 * Corrects a position for the stellar aberration of light that is received.
 * @param pobj - 3 doubles
 * @param vobs - 3 doubles
 * @param appobj - output: 3 doubles
 */
export function cspice_stelab(
  pobj: Input<Vector>,
  vobs: Input<Vector>,
  appobj: Ref<number[]>,
): void {
  try {
    const pobjArg = args.readVector(pobj, 'pobj', buffer3A);
    const vobsArg = args.readVector(vobs, 'vobs', buffer3B);
    args.checkRef(appobj, 'appobj');
    core.correctForAberration(pobjArg, vobsArg, buffer3C);
    appobj.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_stelab');
  }
}

/**
 * Corrects a position for the stellar aberration of light that is sent.
 * @param pobj - 3 doubles
 * @param vobs - 3 doubles
 * @param corpos - output: 3 doubles
 */
export function cspice_stlabx(
  pobj: Input<Vector>,
  vobs: Input<Vector>,
  corpos: Ref<number[]>,
): void {
  try {
    const pobjArg = args.readVector(pobj, 'pobj', buffer3A);
    const vobsArg = args.readVector(vobs, 'vobs', buffer3B);
    args.checkRef(corpos, 'corpos');
    core.correctForTransmission(pobjArg, vobsArg, buffer3C);
    corpos.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_stlabx');
  }
}

/**
 * Adds the ID codes of the bodies in an SPK to a set.
 * @param spkfnm - string, or n of them
 * @param ids - cell of integers
 */
export function cspice_spkobj(
  spkfnm: Input<string | readonly string[]>,
  ids: Input<Cell<number>>,
): void {
  if (args.isVectorized(spkfnm, 0)) return spkobjVectorized(spkfnm, ids);
  try {
    const spkfnmArg = args.readString(spkfnm, 'spkfnm');
    const idsArg = args.readCell(ids, 'ids', 'int');
    core.spkBodies(core.currentContext(), spkfnmArg, idsArg);
    args.writeCell(ids, idsArg);
  } catch (error) {
    throw args.raise(error, 'cspice_spkobj');
  }
}

function spkobjVectorized(
  spkfnm: Input<string | readonly string[]>,
  ids: Input<Cell<number>>,
): void {
  let at = -1;
  try {
    const idsArg = args.readCell(ids, 'ids', 'int');
    const spkfnmList = args.readList(spkfnm, 'spkfnm', 'spkfnm');
    const length = spkfnmList.length;
    internal.checkEach(spkfnmList, 'spkfnm', internal.STRINGS, 0);
    for (at = 0; at < length; at++) {
      const spkfnmArg = args.readString(spkfnmList[at], 'spkfnm');
      core.spkBodies(core.currentContext(), spkfnmArg, idsArg);
      args.writeCell(ids, idsArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_spkobj', at);
  }
}

/**
 * Adds the times that an SPK covers for a body to a window.
 * @param spkfnm - string, or n of them
 * @param cover - window
 */
export function cspice_spkcov(
  spkfnm: Input<string | readonly string[]>,
  idcode: Input<number>,
  cover: Input<Cell<number>>,
): void {
  if (args.isVectorized(spkfnm, 0)) return spkcovVectorized(spkfnm, idcode, cover);
  try {
    const spkfnmArg = args.readString(spkfnm, 'spkfnm');
    const idcodeArg = args.readInt(idcode, 'idcode');
    const coverArg = args.readCell(cover, 'cover', 'double');
    core.spkCoverage(core.currentContext(), spkfnmArg, idcodeArg, coverArg);
    args.writeCell(cover, coverArg);
  } catch (error) {
    throw args.raise(error, 'cspice_spkcov');
  }
}

function spkcovVectorized(
  spkfnm: Input<string | readonly string[]>,
  idcode: Input<number>,
  cover: Input<Cell<number>>,
): void {
  let at = -1;
  try {
    const idcodeArg = args.readInt(idcode, 'idcode');
    const coverArg = args.readCell(cover, 'cover', 'double');
    const spkfnmList = args.readList(spkfnm, 'spkfnm', 'spkfnm');
    const length = spkfnmList.length;
    internal.checkEach(spkfnmList, 'spkfnm', internal.STRINGS, 0);
    for (at = 0; at < length; at++) {
      const spkfnmArg = args.readString(spkfnmList[at], 'spkfnm');
      core.spkCoverage(core.currentContext(), spkfnmArg, idcodeArg, coverArg);
      args.writeCell(cover, coverArg);
    }
  } catch (error) {
    throw args.raise(error, 'cspice_spkcov', at);
  }
}

/** Loads an SPK, apart from the list of kernels. */
export function cspice_spklef(fname: Input<string>, handle: Ref<number>): void {
  try {
    const fnameArg = args.readString(fname, 'fname');
    args.checkRef(handle, 'handle');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'SPK');
    handle.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spklef');
  }
}

/** Unloads an SPK by its handle. */
export function cspice_spkuef(handle: Input<number>): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.unloadDaf(core.currentContext(), handleArg, 'SPK');
  } catch (error) {
    throw args.raise(error, 'cspice_spkuef');
  }
}

/**
 * Finds the loaded segment of highest priority for a body at an epoch.
 * @param descr - output: 5 doubles
 */
export function cspice_spksfs(
  body: Input<number>,
  et: Input<number>,
  handle: Ref<number>,
  descr: Ref<number[]>,
  ident: Ref<string>,
  found: Ref<boolean>,
): void {
  try {
    const bodyArg = args.readInt(body, 'body');
    const etArg = args.readDouble(et, 'et');
    args.checkRef(handle, 'handle');
    args.checkRef(descr, 'descr');
    args.checkRef(ident, 'ident');
    args.checkRef(found, 'found');
    const result = internal.findSpkDescriptor(core.currentContext(), bodyArg, etArg);
    handle.value = result !== undefined ? result.handle : 0;
    descr.value =
      result !== undefined
        ? internal.toVector(result.descr)
        : internal.toVector(new Float64Array(5));
    ident.value = result !== undefined ? result.ident : '';
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_spksfs');
  }
}

/**
 * Gives the state from one segment, relative to that segment's centre and frame.
 * @param descr - 5 doubles
 * @param state - output: 6 doubles
 */
export function cspice_spkpvn(
  handle: Input<number>,
  descr: Input<Vector>,
  et: Input<number>,
  ref: Ref<number>,
  state: Ref<number[]>,
  center: Ref<number>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const etArg = args.readDouble(et, 'et');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    args.checkRef(ref, 'ref');
    args.checkRef(state, 'state');
    args.checkRef(center, 'center');
    const result = internal.describedState(
      core.currentContext(),
      handleArg,
      descrArg,
      etArg,
      buffer6A,
    );
    ref.value = result.frame;
    state.value = internal.toVector(buffer6A);
    center.value = result.center;
  } catch (error) {
    throw args.raise(error, 'cspice_spkpvn');
  }
}

/**
 * Packs the descriptor of an SPK segment.
 * @param descr - output: 5 doubles
 */
export function cspice_spkpds(
  body: Input<number>,
  center: Input<number>,
  frame: Input<string>,
  type: Input<number>,
  first: Input<number>,
  last: Input<number>,
  descr: Ref<number[]>,
): void {
  try {
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const typeArg = args.readInt(type, 'type');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    args.checkRef(descr, 'descr');
    const result = internal.packSpkDescriptor(
      core.currentContext(),
      { body: bodyArg, center: centerArg, frame: frameArg, start: firstArg, end: lastArg },
      typeArg,
    );
    descr.value = internal.toVector(result);
  } catch (error) {
    throw args.raise(error, 'cspice_spkpds');
  }
}

/** Unpacks the descriptor of an SPK segment; in IDL, that of the search's current array. */
export function cspice_spkuds(
  body: Ref<number>,
  center: Ref<number>,
  frame: Ref<number>,
  type: Ref<number>,
  first: Ref<number>,
  last: Ref<number>,
  baddrs: Ref<number>,
  eaddrs: Ref<number>,
): void {
  try {
    args.checkRef(body, 'body');
    args.checkRef(center, 'center');
    args.checkRef(frame, 'frame');
    args.checkRef(type, 'type');
    args.checkRef(first, 'first');
    args.checkRef(last, 'last');
    args.checkRef(baddrs, 'baddrs');
    args.checkRef(eaddrs, 'eaddrs');
    const result = internal.unpackSpkDescriptor(internal.currentSummary(core.currentContext()));
    body.value = result.body;
    center.value = result.center;
    frame.value = result.frame;
    type.value = result.type;
    first.value = result.first;
    last.value = result.last;
    baddrs.value = result.baddrs;
    eaddrs.value = result.eaddrs;
  } catch (error) {
    throw args.raise(error, 'cspice_spkuds');
  }
}

/**
 * Reads a two-line element set.
 * @param lines - 2 strings
 * @param elems - output: 10 doubles
 */
export function cspice_getelm(
  frstyr: Input<number>,
  lines: Input<readonly string[]>,
  epoch: Ref<number>,
  elems: Ref<number[]>,
): void {
  try {
    const frstyrArg = args.readInt(frstyr, 'frstyr');
    const linesArg = args.readArray(lines, 'lines', internal.STRINGS, 2);
    args.checkRef(epoch, 'epoch');
    args.checkRef(elems, 'elems');
    const result = core.parseTwoLineElements(
      core.currentContext(),
      linesArg[0],
      linesArg[1],
      frstyrArg,
      buffer10A,
    );
    epoch.value = result[9];
    elems.value = internal.toVector(buffer10A);
  } catch (error) {
    throw args.raise(error, 'cspice_getelm');
  }
}

/**
 * Propagates two-line elements by SGP4 and SDP4, as Vallado revised them.
 * @param geophs - 8 doubles
 * @param elems - 10 doubles
 * @param state - output: 6 doubles
 */
export function cspice_evsgp4(
  et: Input<number>,
  geophs: Input<Vector>,
  elems: Input<Vector>,
  state: Ref<number[]>,
): void {
  try {
    const etArg = args.readDouble(et, 'et');
    const geophsArg = args.readVector(geophs, 'geophs', buffer8A);
    const elemsArg = args.readVector(elems, 'elems', buffer10A);
    args.checkRef(state, 'state');
    core.twoLineState(core.currentContext(), etArg, geophsArg, elemsArg, buffer6A);
    state.value = internal.toVector(buffer6A);
  } catch (error) {
    throw args.raise(error, 'cspice_evsgp4');
  }
}
