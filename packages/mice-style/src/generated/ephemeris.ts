// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { RowLike, Vector } from '../types';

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
 * @returns starg: 6 doubles
 */
export function cspice_spkezr(
  targ: string,
  et: number,
  ref: string,
  abcorr: string,
  obs: string,
): [starg: number[], lt: number];
/** Gives the state of a named target relative to an observer, and the light time. Vectorized over et. */
export function cspice_spkezr<Row extends Vector>(
  targ: string,
  et: Row,
  ref: string,
  abcorr: string,
  obs: string,
): [starg: RowLike<Row>[], lt: RowLike<Row>];
export function cspice_spkezr(
  targ: string,
  et: unknown,
  ref: string,
  abcorr: string,
  obs: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return spkezrVectorized(targ, et, ref, abcorr, obs);
  try {
    const targArg = args.readString(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    const prepared = core.stateQuery(core.currentContext(), targArg, refArg, abcorrArg, obsArg);
    const result = prepared.state(etArg, buffer6A);
    return [internal.toVector(buffer6A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_spkezr');
  }
}

function spkezrVectorized(
  targ: string,
  et: unknown,
  ref: string,
  abcorr: string,
  obs: string,
): unknown[] {
  let at = -1;
  try {
    const targArg = args.readString(targ, 'targ');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const stargRows = args.newRows(6, length);
    const ltRows = new Float64Array(length);
    const [stargRow1, stargRow2, stargRow3, stargRow4, stargRow5, stargRow6] = stargRows;
    const prepared = core.stateQuery(core.currentContext(), targArg, refArg, abcorrArg, obsArg);
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = prepared.state(etArg, buffer6A);
      stargRow1[at] = buffer6A[0];
      stargRow2[at] = buffer6A[1];
      stargRow3[at] = buffer6A[2];
      stargRow4[at] = buffer6A[3];
      stargRow5[at] = buffer6A[4];
      stargRow6[at] = buffer6A[5];
      ltRows[at] = result;
    }
    const typed = args.hasTypedRows(et);
    return [args.asRows(stargRows, typed), args.asRow(ltRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_spkezr', at);
  }
}

/**
 * Gives the state of a named target relative to an observer, and the light time.
 * @param et - double, or n of them
 * @returns state: 6 doubles
 */
export function mice_spkezr(
  targ: string,
  et: number,
  ref: string,
  abcorr: string,
  obs: string,
): [starg: { state: number[]; lt: number }];
/** Gives the state of a named target relative to an observer, and the light time. Vectorized over et. */
export function mice_spkezr(
  targ: string,
  et: Vector,
  ref: string,
  abcorr: string,
  obs: string,
): [starg: { state: number[]; lt: number }[]];
export function mice_spkezr(
  targ: string,
  et: unknown,
  ref: string,
  abcorr: string,
  obs: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return spkezrStructures(targ, et, ref, abcorr, obs);
  try {
    const targArg = args.readString(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    const prepared = core.stateQuery(core.currentContext(), targArg, refArg, abcorrArg, obsArg);
    const result = prepared.state(etArg, buffer6A);
    return [{ state: internal.toVector(buffer6A), lt: result }];
  } catch (error) {
    throw args.raise(error, 'mice_spkezr');
  }
}

function spkezrStructures(
  targ: string,
  et: unknown,
  ref: string,
  abcorr: string,
  obs: string,
): unknown[] {
  let at = -1;
  try {
    const targArg = args.readString(targ, 'targ');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const structures = [];
    const prepared = core.stateQuery(core.currentContext(), targArg, refArg, abcorrArg, obsArg);
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = prepared.state(etArg, buffer6A);
      structures.push({ state: internal.toVector(buffer6A), lt: result });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_spkezr', at);
  }
}

/**
 * Gives the position of a named target relative to an observer, and the light time.
 * @param et - double, or n of them
 * @returns ptarg: 3 doubles
 */
export function cspice_spkpos(
  targ: string,
  et: number,
  ref: string,
  abcorr: string,
  obs: string,
): [ptarg: number[], lt: number];
/** Gives the position of a named target relative to an observer, and the light time. Vectorized over et. */
export function cspice_spkpos<Row extends Vector>(
  targ: string,
  et: Row,
  ref: string,
  abcorr: string,
  obs: string,
): [ptarg: RowLike<Row>[], lt: RowLike<Row>];
export function cspice_spkpos(
  targ: string,
  et: unknown,
  ref: string,
  abcorr: string,
  obs: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return spkposVectorized(targ, et, ref, abcorr, obs);
  try {
    const targArg = args.readString(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    const prepared = internal.positionQuery(
      core.currentContext(),
      targArg,
      refArg,
      abcorrArg,
      obsArg,
    );
    const result = prepared.position(etArg, buffer3A);
    return [internal.toVector(buffer3A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_spkpos');
  }
}

function spkposVectorized(
  targ: string,
  et: unknown,
  ref: string,
  abcorr: string,
  obs: string,
): unknown[] {
  let at = -1;
  try {
    const targArg = args.readString(targ, 'targ');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const ptargRows = args.newRows(3, length);
    const ltRows = new Float64Array(length);
    const [ptargRow1, ptargRow2, ptargRow3] = ptargRows;
    const prepared = internal.positionQuery(
      core.currentContext(),
      targArg,
      refArg,
      abcorrArg,
      obsArg,
    );
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = prepared.position(etArg, buffer3A);
      ptargRow1[at] = buffer3A[0];
      ptargRow2[at] = buffer3A[1];
      ptargRow3[at] = buffer3A[2];
      ltRows[at] = result;
    }
    const typed = args.hasTypedRows(et);
    return [args.asRows(ptargRows, typed), args.asRow(ltRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_spkpos', at);
  }
}

/**
 * Gives the position of a named target relative to an observer, and the light time.
 * @param et - double, or n of them
 * @returns pos: 3 doubles
 */
export function mice_spkpos(
  targ: string,
  et: number,
  ref: string,
  abcorr: string,
  obs: string,
): [ptarg: { pos: number[]; lt: number }];
/** Gives the position of a named target relative to an observer, and the light time. Vectorized over et. */
export function mice_spkpos(
  targ: string,
  et: Vector,
  ref: string,
  abcorr: string,
  obs: string,
): [ptarg: { pos: number[]; lt: number }[]];
export function mice_spkpos(
  targ: string,
  et: unknown,
  ref: string,
  abcorr: string,
  obs: string,
): unknown[] {
  if (args.isVectorized(et, 0)) return spkposStructures(targ, et, ref, abcorr, obs);
  try {
    const targArg = args.readString(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    const prepared = internal.positionQuery(
      core.currentContext(),
      targArg,
      refArg,
      abcorrArg,
      obsArg,
    );
    const result = prepared.position(etArg, buffer3A);
    return [{ pos: internal.toVector(buffer3A), lt: result }];
  } catch (error) {
    throw args.raise(error, 'mice_spkpos');
  }
}

function spkposStructures(
  targ: string,
  et: unknown,
  ref: string,
  abcorr: string,
  obs: string,
): unknown[] {
  let at = -1;
  try {
    const targArg = args.readString(targ, 'targ');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readString(obs, 'obs');
    const etRows = args.readRow(et, 'et');
    const length = etRows.length;
    const structures = [];
    const prepared = internal.positionQuery(
      core.currentContext(),
      targArg,
      refArg,
      abcorrArg,
      obsArg,
    );
    for (at = 0; at < length; at++) {
      const etArg = etRows[at];
      const result = prepared.position(etArg, buffer3A);
      structures.push({ pos: internal.toVector(buffer3A), lt: result });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_spkpos', at);
  }
}

/**
 * Gives the state of a target relative to an observer, both by ID code.
 * @returns starg: 6 doubles
 */
export function cspice_spkez(
  targ: number,
  et: number,
  ref: string,
  abcorr: string,
  obs: number,
): [starg: number[], lt: number] {
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsArg = args.readInt(obs, 'obs');
    const result = core.bodyState(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      abcorrArg,
      obsArg,
      buffer6A,
    );
    return [internal.toVector(buffer6A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_spkez');
  }
}

/**
 * Gives the geometric state of a target relative to an observer.
 * @returns state: 6 doubles
 */
export function cspice_spkgeo(
  targ: number,
  et: number,
  ref: string,
  obs: number,
): [state: number[], lt: number] {
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const obsArg = args.readInt(obs, 'obs');
    const result = core.bodyState(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      'NONE',
      obsArg,
      buffer6A,
    );
    return [internal.toVector(buffer6A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_spkgeo');
  }
}

/**
 * Gives the state of a target relative to the solar system's barycentre.
 * @returns starg: 6 doubles
 */
export function cspice_spkssb(targ: number, et: number, ref: string): [starg: number[]] {
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    core.bodyState(core.currentContext(), targArg, etArg, refArg, 'NONE', 0, buffer6A);
    return [internal.toVector(buffer6A)];
  } catch (error) {
    throw args.raise(error, 'cspice_spkssb');
  }
}

/**
 * Gives the epoch at the other end of a signal, and its time in flight.
 * @param etobs - double, or n of them
 */
export function cspice_ltime(
  etobs: number,
  obs: number,
  dir: string,
  targ: number,
): [ettarg: number, elapsd: number];
/** Gives the epoch at the other end of a signal, and its time in flight. Vectorized over etobs. */
export function cspice_ltime<Row extends Vector>(
  etobs: Row,
  obs: number,
  dir: string,
  targ: number,
): [ettarg: RowLike<Row>, elapsd: RowLike<Row>];
export function cspice_ltime(etobs: unknown, obs: number, dir: string, targ: number): unknown[] {
  if (args.isVectorized(etobs, 0)) return ltimeVectorized(etobs, obs, dir, targ);
  try {
    const etobsArg = args.readDouble(etobs, 'etobs');
    const obsArg = args.readInt(obs, 'obs');
    const dirArg = args.readString(dir, 'dir');
    const targArg = args.readInt(targ, 'targ');
    core.signalTime(core.currentContext(), etobsArg, obsArg, dirArg, targArg, buffer2A);
    return [buffer2A[0], buffer2A[1]];
  } catch (error) {
    throw args.raise(error, 'cspice_ltime');
  }
}

function ltimeVectorized(etobs: unknown, obs: number, dir: string, targ: number): unknown[] {
  let at = -1;
  try {
    const obsArg = args.readInt(obs, 'obs');
    const dirArg = args.readString(dir, 'dir');
    const targArg = args.readInt(targ, 'targ');
    const etobsRows = args.readRow(etobs, 'etobs');
    const length = etobsRows.length;
    const ettargRows = new Float64Array(length);
    const elapsdRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const etobsArg = etobsRows[at];
      core.signalTime(core.currentContext(), etobsArg, obsArg, dirArg, targArg, buffer2A);
      ettargRows[at] = buffer2A[0];
      elapsdRows[at] = buffer2A[1];
    }
    const typed = args.hasTypedRows(etobs);
    return [args.asRow(ettargRows, typed), args.asRow(elapsdRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_ltime', at);
  }
}

/**
 * Gives the state of a target relative to an observer at rest in a frame.
 * @param obspos - 3 doubles
 * @returns state: 6 doubles
 */
export function cspice_spkcpo(
  target: string,
  et: number,
  outref: string,
  refloc: string,
  abcorr: string,
  obspos: Vector,
  obsctr: string,
  obsref: string,
): [state: number[], lt: number] {
  try {
    const targetArg = args.readString(target, 'target');
    const etArg = args.readDouble(et, 'et');
    const outrefArg = args.readString(outref, 'outref');
    const reflocArg = args.readString(refloc, 'refloc');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsctrArg = args.readString(obsctr, 'obsctr');
    const obsrefArg = args.readString(obsref, 'obsref');
    const obsposArg = args.readVector(obspos, 'obspos', buffer3A);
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
    return [internal.toVector(buffer6A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_spkcpo');
  }
}

/**
 * Gives the state of a target relative to an observer in steady motion in a frame.
 * @param obssta - 6 doubles
 * @returns state: 6 doubles
 */
export function cspice_spkcvo(
  target: string,
  et: number,
  outref: string,
  refloc: string,
  abcorr: string,
  obssta: Vector,
  obsepc: number,
  obsctr: string,
  obsref: string,
): [state: number[], lt: number] {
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
    return [internal.toVector(buffer6B), result];
  } catch (error) {
    throw args.raise(error, 'cspice_spkcvo');
  }
}

/**
 * Gives the state of a target at rest in a frame, relative to an observer.
 * @param trgpos - 3 doubles
 * @returns state: 6 doubles
 */
export function cspice_spkcpt(
  trgpos: Vector,
  trgctr: string,
  trgref: string,
  et: number,
  outref: string,
  refloc: string,
  abcorr: string,
  obsrvr: string,
): [state: number[], lt: number] {
  try {
    const trgctrArg = args.readString(trgctr, 'trgctr');
    const trgrefArg = args.readString(trgref, 'trgref');
    const etArg = args.readDouble(et, 'et');
    const outrefArg = args.readString(outref, 'outref');
    const reflocArg = args.readString(refloc, 'refloc');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const obsrvrArg = args.readString(obsrvr, 'obsrvr');
    const trgposArg = args.readVector(trgpos, 'trgpos', buffer3A);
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
    return [internal.toVector(buffer6A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_spkcpt');
  }
}

/**
 * Gives the state of a target in steady motion in a frame, relative to an observer.
 * @param trgsta - 6 doubles
 * @returns state: 6 doubles
 */
export function cspice_spkcvt(
  trgsta: Vector,
  trgepc: number,
  trgctr: string,
  trgref: string,
  et: number,
  outref: string,
  refloc: string,
  abcorr: string,
  obsrvr: string,
): [state: number[], lt: number] {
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
    return [internal.toVector(buffer6B), result];
  } catch (error) {
    throw args.raise(error, 'cspice_spkcvt');
  }
}

/**
 * Gives a corrected position from the observer's barycentric state.
 * @param sobs - 6 doubles
 * @returns ptarg: 3 doubles
 */
export function cspice_spkapo(
  targ: number,
  et: number,
  ref: string,
  sobs: Vector,
  abcorr: string,
): [ptarg: number[], lt: number] {
  try {
    const targArg = args.readInt(targ, 'targ');
    const etArg = args.readDouble(et, 'et');
    const refArg = args.readString(ref, 'ref');
    const abcorrArg = args.readString(abcorr, 'abcorr');
    const sobsArg = args.readVector(sobs, 'sobs', buffer6A);
    const result = internal.positionFromGivenObserver(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      sobsArg,
      abcorrArg,
      buffer3A,
    );
    return [internal.toVector(buffer3A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_spkapo');
  }
}

/**
 * Corrects a position for the stellar aberration of light that is received.
 * @param pobj - 3 doubles
 * @param vobs - 3 doubles
 * @returns appobj: 3 doubles
 */
export function cspice_stelab(pobj: Vector, vobs: Vector): [appobj: number[]] {
  try {
    const pobjArg = args.readVector(pobj, 'pobj', buffer3A);
    const vobsArg = args.readVector(vobs, 'vobs', buffer3B);
    core.correctForAberration(pobjArg, vobsArg, buffer3C);
    return [internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_stelab');
  }
}

/**
 * Corrects a position for the stellar aberration of light that is sent.
 * @param pobj - 3 doubles
 * @param vobs - 3 doubles
 * @returns corpos: 3 doubles
 */
export function cspice_stlabx(pobj: Vector, vobs: Vector): [corpos: number[]] {
  try {
    const pobjArg = args.readVector(pobj, 'pobj', buffer3A);
    const vobsArg = args.readVector(vobs, 'vobs', buffer3B);
    core.correctForTransmission(pobjArg, vobsArg, buffer3C);
    return [internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_stlabx');
  }
}

/**
 * Adds the ID codes of the bodies in an SPK to a set.
 * @param spkfnm - string, or n of them
 * @param ids_i - array of integers
 * @returns ids: array of integers
 */
export function cspice_spkobj(
  spkfnm: string | readonly string[],
  room: number,
  ids_i: Vector = [],
): [ids: number[]] {
  if (args.isVectorized(spkfnm, 0)) return spkobjVectorized(spkfnm, room, ids_i);
  try {
    const spkfnmArg = args.readString(spkfnm, 'spkfnm');
    const roomArg = args.readInt(room, 'room');
    const idsArg = args.readCell(ids_i, 'ids_i', 'int', roomArg);
    core.spkBodies(core.currentContext(), spkfnmArg, idsArg);
    return [core.cellItems(idsArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_spkobj');
  }
}

function spkobjVectorized(
  spkfnm: string | readonly string[],
  room: number,
  ids_i: Vector = [],
): [ids: number[]] {
  let at = -1;
  try {
    const roomArg = args.readInt(room, 'room');
    const idsArg = args.readCell(ids_i, 'ids_i', 'int', roomArg);
    const spkfnmRows = args.readList(spkfnm, 'spkfnm');
    const length = spkfnmRows.length;
    internal.checkEach(spkfnmRows, 'spkfnm', internal.STRINGS, 1);
    for (at = 0; at < length; at++) {
      const spkfnmArg = args.readString(spkfnmRows[at], 'spkfnm');
      core.spkBodies(core.currentContext(), spkfnmArg, idsArg);
    }
    return [core.cellItems(idsArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_spkobj', at);
  }
}

/**
 * Adds the times that an SPK covers for a body to a window.
 * @param spkfnm - string, or n of them
 * @param cover_i - window
 * @returns cover: window
 */
export function cspice_spkcov(
  spkfnm: string | readonly string[],
  idcode: number,
  room: number,
  cover_i: Vector = [],
): [cover: number[]] {
  if (args.isVectorized(spkfnm, 0)) return spkcovVectorized(spkfnm, idcode, room, cover_i);
  try {
    const spkfnmArg = args.readString(spkfnm, 'spkfnm');
    const idcodeArg = args.readInt(idcode, 'idcode');
    const roomArg = args.readInt(room, 'room');
    const coverArg = args.readWindow(cover_i, 'cover_i', 2 * roomArg);
    core.spkCoverage(core.currentContext(), spkfnmArg, idcodeArg, coverArg);
    return [core.cellItems(coverArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_spkcov');
  }
}

function spkcovVectorized(
  spkfnm: string | readonly string[],
  idcode: number,
  room: number,
  cover_i: Vector = [],
): [cover: number[]] {
  let at = -1;
  try {
    const idcodeArg = args.readInt(idcode, 'idcode');
    const roomArg = args.readInt(room, 'room');
    const coverArg = args.readWindow(cover_i, 'cover_i', 2 * roomArg);
    const spkfnmRows = args.readList(spkfnm, 'spkfnm');
    const length = spkfnmRows.length;
    internal.checkEach(spkfnmRows, 'spkfnm', internal.STRINGS, 1);
    for (at = 0; at < length; at++) {
      const spkfnmArg = args.readString(spkfnmRows[at], 'spkfnm');
      core.spkCoverage(core.currentContext(), spkfnmArg, idcodeArg, coverArg);
    }
    return [core.cellItems(coverArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_spkcov', at);
  }
}

/** Loads an SPK, apart from the list of kernels. */
export function cspice_spklef(fname: string): [handle: number] {
  try {
    const fnameArg = args.readString(fname, 'fname');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'SPK');
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_spklef');
  }
}

/** Unloads an SPK by its handle. */
export function cspice_spkuef(handle: number): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.unloadDaf(core.currentContext(), handleArg, 'SPK');
  } catch (error) {
    throw args.raise(error, 'cspice_spkuef');
  }
}

/**
 * Finds the loaded segment of highest priority for a body at an epoch.
 * @returns descr: 5 doubles
 */
export function cspice_spksfs(
  body: number,
  et: number,
): [handle: number, descr: number[], ident: string, found: boolean] {
  try {
    const bodyArg = args.readInt(body, 'body');
    const etArg = args.readDouble(et, 'et');
    const result = internal.findSpkDescriptor(core.currentContext(), bodyArg, etArg);
    return [
      result !== undefined ? result.handle : 0,
      result !== undefined
        ? internal.toVector(result.descr)
        : internal.toVector(new Float64Array(5)),
      result !== undefined ? result.ident : '',
      result !== undefined,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_spksfs');
  }
}

/**
 * Gives the state from one segment, relative to that segment's centre and frame.
 * @param descr - 5 doubles
 * @returns state: 6 doubles
 */
export function cspice_spkpvn(
  handle: number,
  descr: Vector,
  et: number,
): [ref: number, state: number[], center: number] {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const etArg = args.readDouble(et, 'et');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    const result = internal.describedState(
      core.currentContext(),
      handleArg,
      descrArg,
      etArg,
      buffer6A,
    );
    return [result.frame, internal.toVector(buffer6A), result.center];
  } catch (error) {
    throw args.raise(error, 'cspice_spkpvn');
  }
}

/**
 * Reads a two-line element set.
 * @param lines - 2 strings
 * @returns elems: 10 doubles
 */
export function cspice_getelm(
  frstyr: number,
  lines: readonly string[],
): [epoch: number, elems: number[]] {
  try {
    const frstyrArg = args.readInt(frstyr, 'frstyr');
    const linesArg = args.readArray(lines, 'lines', internal.STRINGS, 2);
    const result = core.parseTwoLineElements(
      core.currentContext(),
      linesArg[0],
      linesArg[1],
      frstyrArg,
      buffer10A,
    );
    return [result[9], internal.toVector(buffer10A)];
  } catch (error) {
    throw args.raise(error, 'cspice_getelm');
  }
}

/**
 * Propagates two-line elements by SGP4 and SDP4, as Vallado revised them.
 * @param geophs - 8 doubles
 * @param elems - 10 doubles
 * @returns state: 6 doubles
 */
export function cspice_evsgp4(et: number, geophs: Vector, elems: Vector): [state: number[]] {
  try {
    const etArg = args.readDouble(et, 'et');
    const geophsArg = args.readVector(geophs, 'geophs', buffer8A);
    const elemsArg = args.readVector(elems, 'elems', buffer10A);
    core.twoLineState(core.currentContext(), etArg, geophsArg, elemsArg, buffer6A);
    return [internal.toVector(buffer6A)];
  } catch (error) {
    throw args.raise(error, 'cspice_evsgp4');
  }
}
