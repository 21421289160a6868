// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, OutputArray } from '../types';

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
 * @param STARG - output: 6 doubles
 */
export function SPKEZR(
  TARG: Input<string>,
  ET: Input<number>,
  REF: Input<string>,
  ABCORR: Input<string>,
  OBS: Input<string>,
  STARG: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readString(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsArg = args.readString(OBS, 'OBS');
    args.checkArray(STARG, 'STARG', 6);
    args.checkRef(LT, 'LT');
    const prepared = core.stateQuery(core.currentContext(), targArg, refArg, abcorrArg, obsArg);
    const result = prepared.state(etArg, buffer6A);
    args.writeVector(STARG, buffer6A);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKEZR');
  }
}

/**
 * Gives the position of a named target relative to an observer, and the light time.
 * @param PTARG - output: 3 doubles
 */
export function SPKPOS(
  TARG: Input<string>,
  ET: Input<number>,
  REF: Input<string>,
  ABCORR: Input<string>,
  OBS: Input<string>,
  PTARG: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readString(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsArg = args.readString(OBS, 'OBS');
    args.checkArray(PTARG, 'PTARG', 3);
    args.checkRef(LT, 'LT');
    const prepared = internal.positionQuery(
      core.currentContext(),
      targArg,
      refArg,
      abcorrArg,
      obsArg,
    );
    const result = prepared.position(etArg, buffer3A);
    args.writeVector(PTARG, buffer3A);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKPOS');
  }
}

/**
 * Gives the state of a target relative to an observer, both by ID code.
 * @param STARG - output: 6 doubles
 */
export function SPKEZ(
  TARG: Input<number>,
  ET: Input<number>,
  REF: Input<string>,
  ABCORR: Input<string>,
  OBS: Input<number>,
  STARG: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsArg = args.readInt(OBS, 'OBS');
    args.checkArray(STARG, 'STARG', 6);
    args.checkRef(LT, 'LT');
    const result = core.bodyState(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      abcorrArg,
      obsArg,
      buffer6A,
    );
    args.writeVector(STARG, buffer6A);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKEZ');
  }
}

/**
 * Gives the position of a target relative to an observer, both by ID code.
 * @param PTARG - output: 3 doubles
 */
export function SPKEZP(
  TARG: Input<number>,
  ET: Input<number>,
  REF: Input<string>,
  ABCORR: Input<string>,
  OBS: Input<number>,
  PTARG: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsArg = args.readInt(OBS, 'OBS');
    args.checkArray(PTARG, 'PTARG', 3);
    args.checkRef(LT, 'LT');
    const result = core.bodyPosition(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      abcorrArg,
      obsArg,
      buffer3A,
    );
    args.writeVector(PTARG, buffer3A);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKEZP');
  }
}

/**
 * Gives the geometric state of a target relative to an observer.
 * @param STATE - output: 6 doubles
 */
export function SPKGEO(
  TARG: Input<number>,
  ET: Input<number>,
  REF: Input<string>,
  OBS: Input<number>,
  STATE: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const obsArg = args.readInt(OBS, 'OBS');
    args.checkArray(STATE, 'STATE', 6);
    args.checkRef(LT, 'LT');
    const result = core.bodyState(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      'NONE',
      obsArg,
      buffer6A,
    );
    args.writeVector(STATE, buffer6A);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKGEO');
  }
}

/**
 * Gives the geometric position of a target relative to an observer.
 * @param POS - output: 3 doubles
 */
export function SPKGPS(
  TARG: Input<number>,
  ET: Input<number>,
  REF: Input<string>,
  OBS: Input<number>,
  POS: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const obsArg = args.readInt(OBS, 'OBS');
    args.checkArray(POS, 'POS', 3);
    args.checkRef(LT, 'LT');
    const result = core.bodyPosition(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      'NONE',
      obsArg,
      buffer3A,
    );
    args.writeVector(POS, buffer3A);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKGPS');
  }
}

/**
 * Gives the state of a target relative to the solar system's barycentre.
 * @param STARG - output: 6 doubles
 */
export function SPKSSB(
  TARG: Input<number>,
  ET: Input<number>,
  REF: Input<string>,
  STARG: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    args.checkArray(STARG, 'STARG', 6);
    core.bodyState(core.currentContext(), targArg, etArg, refArg, 'NONE', 0, buffer6A);
    args.writeVector(STARG, buffer6A);
  } catch (error) {
    internal.signal(error, 'SPKSSB');
  }
}

/** Gives the epoch at the other end of a signal, and its time in flight. */
export function LTIME(
  ETOBS: Input<number>,
  OBS: Input<number>,
  DIR: Input<string>,
  TARG: Input<number>,
  ETTARG: Ref<number>,
  ELAPSD: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const etobsArg = args.readDouble(ETOBS, 'ETOBS');
    const obsArg = args.readInt(OBS, 'OBS');
    const dirArg = args.readString(DIR, 'DIR');
    const targArg = args.readInt(TARG, 'TARG');
    args.checkRef(ETTARG, 'ETTARG');
    args.checkRef(ELAPSD, 'ELAPSD');
    core.signalTime(core.currentContext(), etobsArg, obsArg, dirArg, targArg, buffer2A);
    ETTARG.value = buffer2A[0];
    ELAPSD.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'LTIME');
  }
}

/**
 * Gives the state of a target relative to an observer at rest in a frame.
 * @param OBSPOS - 3 doubles
 * @param STATE - output: 6 doubles
 */
export function SPKCPO(
  TARGET: Input<string>,
  ET: Input<number>,
  OUTREF: Input<string>,
  REFLOC: Input<string>,
  ABCORR: Input<string>,
  OBSPOS: InputArray,
  OBSCTR: Input<string>,
  OBSREF: Input<string>,
  STATE: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const outrefArg = args.readString(OUTREF, 'OUTREF');
    const reflocArg = args.readString(REFLOC, 'REFLOC');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsctrArg = args.readString(OBSCTR, 'OBSCTR');
    const obsrefArg = args.readString(OBSREF, 'OBSREF');
    const obsposArg = args.readVector(OBSPOS, 'OBSPOS', buffer3A);
    args.checkArray(STATE, 'STATE', 6);
    args.checkRef(LT, 'LT');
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
    args.writeVector(STATE, buffer6A);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKCPO');
  }
}

/**
 * Gives the state of a target relative to an observer in steady motion in a frame.
 * @param OBSSTA - 6 doubles
 * @param STATE - output: 6 doubles
 */
export function SPKCVO(
  TARGET: Input<string>,
  ET: Input<number>,
  OUTREF: Input<string>,
  REFLOC: Input<string>,
  ABCORR: Input<string>,
  OBSSTA: InputArray,
  OBSEPC: Input<number>,
  OBSCTR: Input<string>,
  OBSREF: Input<string>,
  STATE: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targetArg = args.readString(TARGET, 'TARGET');
    const etArg = args.readDouble(ET, 'ET');
    const outrefArg = args.readString(OUTREF, 'OUTREF');
    const reflocArg = args.readString(REFLOC, 'REFLOC');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsepcArg = args.readDouble(OBSEPC, 'OBSEPC');
    const obsctrArg = args.readString(OBSCTR, 'OBSCTR');
    const obsrefArg = args.readString(OBSREF, 'OBSREF');
    const obsstaArg = args.readVector(OBSSTA, 'OBSSTA', buffer6A);
    args.checkArray(STATE, 'STATE', 6);
    args.checkRef(LT, 'LT');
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
    args.writeVector(STATE, buffer6B);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKCVO');
  }
}

/**
 * Gives the state of a target at rest in a frame, relative to an observer.
 * @param TRGPOS - 3 doubles
 * @param STATE - output: 6 doubles
 */
export function SPKCPT(
  TRGPOS: InputArray,
  TRGCTR: Input<string>,
  TRGREF: Input<string>,
  ET: Input<number>,
  OUTREF: Input<string>,
  REFLOC: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  STATE: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const trgctrArg = args.readString(TRGCTR, 'TRGCTR');
    const trgrefArg = args.readString(TRGREF, 'TRGREF');
    const etArg = args.readDouble(ET, 'ET');
    const outrefArg = args.readString(OUTREF, 'OUTREF');
    const reflocArg = args.readString(REFLOC, 'REFLOC');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const trgposArg = args.readVector(TRGPOS, 'TRGPOS', buffer3A);
    args.checkArray(STATE, 'STATE', 6);
    args.checkRef(LT, 'LT');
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
    args.writeVector(STATE, buffer6A);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKCPT');
  }
}

/**
 * Gives the state of a target in steady motion in a frame, relative to an observer.
 * @param TRGSTA - 6 doubles
 * @param STATE - output: 6 doubles
 */
export function SPKCVT(
  TRGSTA: InputArray,
  TRGEPC: Input<number>,
  TRGCTR: Input<string>,
  TRGREF: Input<string>,
  ET: Input<number>,
  OUTREF: Input<string>,
  REFLOC: Input<string>,
  ABCORR: Input<string>,
  OBSRVR: Input<string>,
  STATE: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const trgepcArg = args.readDouble(TRGEPC, 'TRGEPC');
    const trgctrArg = args.readString(TRGCTR, 'TRGCTR');
    const trgrefArg = args.readString(TRGREF, 'TRGREF');
    const etArg = args.readDouble(ET, 'ET');
    const outrefArg = args.readString(OUTREF, 'OUTREF');
    const reflocArg = args.readString(REFLOC, 'REFLOC');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsrvrArg = args.readString(OBSRVR, 'OBSRVR');
    const trgstaArg = args.readVector(TRGSTA, 'TRGSTA', buffer6A);
    args.checkArray(STATE, 'STATE', 6);
    args.checkRef(LT, 'LT');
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
    args.writeVector(STATE, buffer6B);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKCVT');
  }
}

/**
 * Gives a corrected state in an inertial frame, with the light time and its rate.
 * @param STARG - output: 6 doubles
 */
export function SPKACS(
  TARG: Input<number>,
  ET: Input<number>,
  REF: Input<string>,
  ABCORR: Input<string>,
  OBS: Input<number>,
  STARG: OutputArray,
  LT: Ref<number>,
  DLT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const obsArg = args.readInt(OBS, 'OBS');
    args.checkArray(STARG, 'STARG', 6);
    args.checkRef(LT, 'LT');
    args.checkRef(DLT, 'DLT');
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
    args.writeVector(STARG, buffer6A);
    LT.value = buffer2A[0];
    DLT.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'SPKACS');
  }
}

/**
 * Gives a corrected state from the observer's barycentric state and acceleration.
 * @param STOBS - 6 doubles
 * @param ACCOBS - 3 doubles
 * @param STARG - output: 6 doubles
 */
export function SPKAPS(
  TARG: Input<number>,
  ET: Input<number>,
  REF: Input<string>,
  ABCORR: Input<string>,
  STOBS: InputArray,
  ACCOBS: InputArray,
  STARG: OutputArray,
  LT: Ref<number>,
  DLT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const stobsArg = args.readVector(STOBS, 'STOBS', buffer6A);
    const accobsArg = args.readVector(ACCOBS, 'ACCOBS', buffer3A);
    args.checkArray(STARG, 'STARG', 6);
    args.checkRef(LT, 'LT');
    args.checkRef(DLT, 'DLT');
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
    args.writeVector(STARG, buffer6B);
    LT.value = buffer2A[0];
    DLT.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'SPKAPS');
  }
}

/**
 * Gives a state corrected for light time alone, from the observer's barycentric state.
 * @param STOBS - 6 doubles
 * @param STARG - output: 6 doubles
 */
export function SPKLTC(
  TARG: Input<number>,
  ET: Input<number>,
  REF: Input<string>,
  ABCORR: Input<string>,
  STOBS: InputArray,
  STARG: OutputArray,
  LT: Ref<number>,
  DLT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const stobsArg = args.readVector(STOBS, 'STOBS', buffer6A);
    args.checkArray(STARG, 'STARG', 6);
    args.checkRef(LT, 'LT');
    args.checkRef(DLT, 'DLT');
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
    args.writeVector(STARG, buffer6B);
    LT.value = buffer2A[0];
    DLT.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'SPKLTC');
  }
}

/**
 * Gives a corrected position from the observer's barycentric state.
 * @param SOBS - 6 doubles
 * @param PTARG - output: 3 doubles
 */
export function SPKAPO(
  TARG: Input<number>,
  ET: Input<number>,
  REF: Input<string>,
  SOBS: InputArray,
  ABCORR: Input<string>,
  PTARG: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const sobsArg = args.readVector(SOBS, 'SOBS', buffer6A);
    args.checkArray(PTARG, 'PTARG', 3);
    args.checkRef(LT, 'LT');
    const result = internal.positionFromGivenObserver(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      sobsArg,
      abcorrArg,
      buffer3A,
    );
    args.writeVector(PTARG, buffer3A);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKAPO');
  }
}

/**
 * Gives a corrected position with an uncorrected velocity. NAIF prefers `spkaps`.
 * @param SOBS - 6 doubles
 * @param STARG - output: 6 doubles
 */
export function SPKAPP(
  TARG: Input<number>,
  ET: Input<number>,
  REF: Input<string>,
  SOBS: InputArray,
  ABCORR: Input<string>,
  STARG: OutputArray,
  LT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const targArg = args.readInt(TARG, 'TARG');
    const etArg = args.readDouble(ET, 'ET');
    const refArg = args.readString(REF, 'REF');
    const abcorrArg = args.readString(ABCORR, 'ABCORR');
    const sobsArg = args.readVector(SOBS, 'SOBS', buffer6A);
    args.checkArray(STARG, 'STARG', 6);
    args.checkRef(LT, 'LT');
    const result = internal.roughStateFromGivenObserver(
      core.currentContext(),
      targArg,
      etArg,
      refArg,
      sobsArg,
      abcorrArg,
      buffer6B,
    );
    args.writeVector(STARG, buffer6B);
    LT.value = result;
  } catch (error) {
    internal.signal(error, 'SPKAPP');
  }
}

/**
 * Corrects a position for the stellar aberration of light that is received.
 * @param POBJ - 3 doubles
 * @param VOBS - 3 doubles
 * @param APPOBJ - output: 3 doubles
 */
export function STELAB(POBJ: InputArray, VOBS: InputArray, APPOBJ: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const pobjArg = args.readVector(POBJ, 'POBJ', buffer3A);
    const vobsArg = args.readVector(VOBS, 'VOBS', buffer3B);
    args.checkArray(APPOBJ, 'APPOBJ', 3);
    core.correctForAberration(pobjArg, vobsArg, buffer3C);
    args.writeVector(APPOBJ, buffer3C);
  } catch (error) {
    internal.signal(error, 'STELAB');
  }
}

/**
 * Corrects a position for the stellar aberration of light that is sent.
 * @param POBJ - 3 doubles
 * @param VOBS - 3 doubles
 * @param CORPOS - output: 3 doubles
 */
export function STLABX(POBJ: InputArray, VOBS: InputArray, CORPOS: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const pobjArg = args.readVector(POBJ, 'POBJ', buffer3A);
    const vobsArg = args.readVector(VOBS, 'VOBS', buffer3B);
    args.checkArray(CORPOS, 'CORPOS', 3);
    core.correctForTransmission(pobjArg, vobsArg, buffer3C);
    args.writeVector(CORPOS, buffer3C);
  } catch (error) {
    internal.signal(error, 'STLABX');
  }
}

/**
 * Adds the ID codes of the bodies in an SPK to a set.
 * @param IDS - cell of integers
 */
export function SPKOBJ(SPKFNM: Input<string>, IDS: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const spkfnmArg = args.readString(SPKFNM, 'SPKFNM');
    const idsArg = args.readCell(IDS, 'IDS', 'int');
    core.spkBodies(core.currentContext(), spkfnmArg, idsArg);
    args.writeCell(IDS, idsArg);
  } catch (error) {
    internal.signal(error, 'SPKOBJ');
  }
}

/**
 * Adds the times that an SPK covers for a body to a window.
 * @param COVER - window
 */
export function SPKCOV(SPKFNM: Input<string>, IDCODE: Input<number>, COVER: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const spkfnmArg = args.readString(SPKFNM, 'SPKFNM');
    const idcodeArg = args.readInt(IDCODE, 'IDCODE');
    const coverArg = args.readCell(COVER, 'COVER', 'double');
    core.spkCoverage(core.currentContext(), spkfnmArg, idcodeArg, coverArg);
    args.writeCell(COVER, coverArg);
  } catch (error) {
    internal.signal(error, 'SPKCOV');
  }
}

/** Loads an SPK, apart from the list of kernels. */
export function SPKLEF(FNAME: Input<string>, HANDLE: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(FNAME, 'FNAME');
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.loadDaf(core.currentContext(), fnameArg, 'SPK');
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'SPKLEF');
  }
}

/** Unloads an SPK by its handle. */
export function SPKUEF(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.unloadDaf(core.currentContext(), handleArg, 'SPK');
  } catch (error) {
    internal.signal(error, 'SPKUEF');
  }
}

/**
 * Finds the loaded segment of highest priority for a body at an epoch.
 * @param DESCR - output: 5 doubles
 */
export function SPKSFS(
  BODY: Input<number>,
  ET: Input<number>,
  HANDLE: Ref<number>,
  DESCR: OutputArray,
  IDENT: Ref<string>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(BODY, 'BODY');
    const etArg = args.readDouble(ET, 'ET');
    args.checkRef(HANDLE, 'HANDLE');
    args.checkArray(DESCR, 'DESCR', 5);
    args.checkRef(IDENT, 'IDENT');
    args.checkRef(FOUND, 'FOUND');
    const result = internal.findSpkDescriptor(core.currentContext(), bodyArg, etArg);
    if (result !== undefined) {
      HANDLE.value = result.handle;
      args.writeVector(DESCR, result.descr);
      args.writeString(IDENT, result.ident);
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'SPKSFS');
  }
}

/**
 * Gives the state from one segment, relative to that segment's centre and frame.
 * @param DESCR - 5 doubles
 * @param STATE - output: 6 doubles
 */
export function SPKPVN(
  HANDLE: Input<number>,
  DESCR: InputArray,
  ET: Input<number>,
  REF: Ref<number>,
  STATE: OutputArray,
  CENTER: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const etArg = args.readDouble(ET, 'ET');
    const descrArg = args.readVector(DESCR, 'DESCR', buffer5A);
    args.checkRef(REF, 'REF');
    args.checkArray(STATE, 'STATE', 6);
    args.checkRef(CENTER, 'CENTER');
    const result = internal.describedState(
      core.currentContext(),
      handleArg,
      descrArg,
      etArg,
      buffer6A,
    );
    REF.value = result.frame;
    args.writeVector(STATE, buffer6A);
    CENTER.value = result.center;
  } catch (error) {
    internal.signal(error, 'SPKPVN');
  }
}

/**
 * Packs the descriptor of an SPK segment.
 * @param DESCR - output: 5 doubles
 */
export function SPKPDS(
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  TYPE: Input<number>,
  FIRST: Input<number>,
  LAST: Input<number>,
  DESCR: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const typeArg = args.readInt(TYPE, 'TYPE');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    args.checkArray(DESCR, 'DESCR', 5);
    const result = internal.packSpkDescriptor(
      core.currentContext(),
      { body: bodyArg, center: centerArg, frame: frameArg, start: firstArg, end: lastArg },
      typeArg,
    );
    args.writeVector(DESCR, result);
  } catch (error) {
    internal.signal(error, 'SPKPDS');
  }
}

/**
 * Unpacks the descriptor of an SPK segment; in IDL, that of the search's current array.
 * @param DESCR - 5 doubles
 */
export function SPKUDS(
  DESCR: InputArray,
  BODY: Ref<number>,
  CENTER: Ref<number>,
  FRAME: Ref<number>,
  TYPE: Ref<number>,
  FIRST: Ref<number>,
  LAST: Ref<number>,
  BADDRS: Ref<number>,
  EADDRS: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const descrArg = args.readVector(DESCR, 'DESCR', buffer5A);
    args.checkRef(BODY, 'BODY');
    args.checkRef(CENTER, 'CENTER');
    args.checkRef(FRAME, 'FRAME');
    args.checkRef(TYPE, 'TYPE');
    args.checkRef(FIRST, 'FIRST');
    args.checkRef(LAST, 'LAST');
    args.checkRef(BADDRS, 'BADDRS');
    args.checkRef(EADDRS, 'EADDRS');
    const result = internal.unpackSpkDescriptor(descrArg);
    BODY.value = result.body;
    CENTER.value = result.center;
    FRAME.value = result.frame;
    TYPE.value = result.type;
    FIRST.value = result.first;
    LAST.value = result.last;
    BADDRS.value = result.baddrs;
    EADDRS.value = result.eaddrs;
  } catch (error) {
    internal.signal(error, 'SPKUDS');
  }
}

/**
 * Reads a two-line element set.
 * @param LINES - 2 strings
 * @param ELEMS - output: 10 doubles
 */
export function GETELM(
  FRSTYR: Input<number>,
  LINES: InputArray<string>,
  EPOCH: Ref<number>,
  ELEMS: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const frstyrArg = args.readInt(FRSTYR, 'FRSTYR');
    const linesArg = args.readArray(LINES, 'LINES', internal.STRINGS, 2);
    args.checkRef(EPOCH, 'EPOCH');
    args.checkArray(ELEMS, 'ELEMS', 10);
    const result = core.parseTwoLineElements(
      core.currentContext(),
      linesArg[0],
      linesArg[1],
      frstyrArg,
      buffer10A,
    );
    EPOCH.value = result[9];
    args.writeVector(ELEMS, buffer10A);
  } catch (error) {
    internal.signal(error, 'GETELM');
  }
}

/**
 * Propagates two-line elements by SGP4 and SDP4, as Vallado revised them.
 * @param GEOPHS - 8 doubles
 * @param ELEMS - 10 doubles
 * @param STATE - output: 6 doubles
 */
export function EVSGP4(
  ET: Input<number>,
  GEOPHS: InputArray,
  ELEMS: InputArray,
  STATE: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const geophsArg = args.readVector(GEOPHS, 'GEOPHS', buffer8A);
    const elemsArg = args.readVector(ELEMS, 'ELEMS', buffer10A);
    args.checkArray(STATE, 'STATE', 6);
    core.twoLineState(core.currentContext(), etArg, geophsArg, elemsArg, buffer6A);
    args.writeVector(STATE, buffer6A);
  } catch (error) {
    internal.signal(error, 'EVSGP4');
  }
}

/**
 * Propagates two-line elements by the SGP4 of Spacetrack Report 3.
 * @param GEOPHS - 8 doubles
 * @param ELEMS - 10 doubles
 * @param STATE - output: 6 doubles
 */
export function EV2LIN(
  ET: Input<number>,
  GEOPHS: InputArray,
  ELEMS: InputArray,
  STATE: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const geophsArg = args.readVector(GEOPHS, 'GEOPHS', buffer8A);
    const elemsArg = args.readVector(ELEMS, 'ELEMS', buffer10A);
    args.checkArray(STATE, 'STATE', 6);
    internal.originalTwoLineState(
      core.currentContext(),
      false,
      etArg,
      geophsArg,
      elemsArg,
      buffer6A,
    );
    args.writeVector(STATE, buffer6A);
  } catch (error) {
    internal.signal(error, 'EV2LIN');
  }
}

/**
 * Propagates two-line elements by the SDP4 of Spacetrack Report 3.
 * @param GEOPHS - 8 doubles
 * @param ELEMS - 10 doubles
 * @param STATE - output: 6 doubles
 */
export function DPSPCE(
  ET: Input<number>,
  GEOPHS: InputArray,
  ELEMS: InputArray,
  STATE: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const geophsArg = args.readVector(GEOPHS, 'GEOPHS', buffer8A);
    const elemsArg = args.readVector(ELEMS, 'ELEMS', buffer10A);
    args.checkArray(STATE, 'STATE', 6);
    internal.originalTwoLineState(
      core.currentContext(),
      true,
      etArg,
      geophsArg,
      elemsArg,
      buffer6A,
    );
    args.writeVector(STATE, buffer6A);
  } catch (error) {
    internal.signal(error, 'DPSPCE');
  }
}
