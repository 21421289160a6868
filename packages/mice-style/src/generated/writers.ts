// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Logical, Matrix, Vector } from '../types';

const buffer8A = new Float64Array(8);

/** Opens a new SPK. The file appears when it is closed. */
export function cspice_spkopn(fname: string, ifname: string, ncomch: number): [handle: number] {
  try {
    const fnameArg = args.readString(fname, 'fname');
    const ifnameArg = args.readString(ifname, 'ifname');
    const ncomchArg = args.readInt(ncomch, 'ncomch');
    const result = internal.openNewKernel(
      core.currentContext(),
      fnameArg,
      'SPK',
      ifnameArg,
      ncomchArg,
    );
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_spkopn');
  }
}

/** Saves and closes an open SPK, which must have a segment. */
export function cspice_spkcls(handle: number): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.closeKernel(core.currentContext(), handleArg);
  } catch (error) {
    throw args.raise(error, 'cspice_spkcls');
  }
}

/**
 * Writes an SPK segment of type 8: evenly spaced states for Lagrange interpolation.
 * @param states - list of vectors, (6,n)
 */
export function cspice_spkw08(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  degree: number,
  states: Matrix,
  begtim: number,
  step: number,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const degreeArg = args.readInt(degree, 'degree');
    const nArg = args.vectorCount(states, 'states');
    const begtimArg = args.readDouble(begtim, 'begtim');
    const stepArg = args.readDouble(step, 'step');
    const statesArg = args.readVectors(states, 'states', internal.NUMBERS, 6, nArg);
    core.addSpkSegment(
      core.currentContext(),
      internal.draftOf(core.currentContext(), handleArg),
      {
        body: bodyArg,
        center: centerArg,
        frame: frameArg,
        start: firstArg,
        end: lastArg,
        name: segidArg,
      },
      { type: 8, degree: degreeArg, states: statesArg, firstEpoch: begtimArg, step: stepArg },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_spkw08');
  }
}

/**
 * Writes an SPK segment of type 9: states for Lagrange interpolation.
 * @param states - list of vectors, (6,n)
 * @param epochs - n doubles
 */
export function cspice_spkw09(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  degree: number,
  states: Matrix,
  epochs: number | Vector,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const degreeArg = args.readInt(degree, 'degree');
    const nArg = args.vectorCount(states, 'states');
    const statesArg = args.readVectors(states, 'states', internal.NUMBERS, 6, nArg);
    const epochsArg = args.readArray(epochs, 'epochs', internal.NUMBERS, nArg);
    core.addSpkSegment(
      core.currentContext(),
      internal.draftOf(core.currentContext(), handleArg),
      {
        body: bodyArg,
        center: centerArg,
        frame: frameArg,
        start: firstArg,
        end: lastArg,
        name: segidArg,
      },
      { type: 9, degree: degreeArg, states: statesArg, epochs: epochsArg },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_spkw09');
  }
}

/**
 * Writes an SPK segment of type 10: two-line element sets.
 * @param consts - 8 doubles
 * @param elems - 10 * n doubles
 * @param epochs - n doubles
 */
export function cspice_spkw10(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  consts: Vector,
  n: number,
  elems: number | Vector,
  epochs: number | Vector,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const nArg = args.readInt(n, 'n');
    const constsArg = args.readVector(consts, 'consts', buffer8A);
    const elemsArg = args.readArray(elems, 'elems', internal.NUMBERS, 10 * nArg);
    const epochsArg = args.readArray(epochs, 'epochs', internal.NUMBERS, nArg);
    core.addSpkSegment(
      core.currentContext(),
      internal.draftOf(core.currentContext(), handleArg),
      {
        body: bodyArg,
        center: centerArg,
        frame: frameArg,
        start: firstArg,
        end: lastArg,
        name: segidArg,
      },
      { type: 10, constants: constsArg, elements: elemsArg, epochs: epochsArg },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_spkw10');
  }
}

/**
 * Writes an SPK segment of type 13: states for Hermite interpolation.
 * @param states - list of vectors, (6,n)
 * @param epochs - n doubles
 */
export function cspice_spkw13(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  degree: number,
  states: Matrix,
  epochs: number | Vector,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const degreeArg = args.readInt(degree, 'degree');
    const nArg = args.vectorCount(states, 'states');
    const statesArg = args.readVectors(states, 'states', internal.NUMBERS, 6, nArg);
    const epochsArg = args.readArray(epochs, 'epochs', internal.NUMBERS, nArg);
    core.addSpkSegment(
      core.currentContext(),
      internal.draftOf(core.currentContext(), handleArg),
      {
        body: bodyArg,
        center: centerArg,
        frame: frameArg,
        start: firstArg,
        end: lastArg,
        name: segidArg,
      },
      { type: 13, degree: degreeArg, states: statesArg, epochs: epochsArg },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_spkw13');
  }
}

/** Opens a new CK. The file appears when it is closed. */
export function cspice_ckopn(fname: string, ifname: string, ncomch: number): [handle: number] {
  try {
    const fnameArg = args.readString(fname, 'fname');
    const ifnameArg = args.readString(ifname, 'ifname');
    const ncomchArg = args.readInt(ncomch, 'ncomch');
    const result = internal.openNewKernel(
      core.currentContext(),
      fnameArg,
      'CK',
      ifnameArg,
      ncomchArg,
    );
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_ckopn');
  }
}

/** Saves and closes an open CK, which must have a segment. */
export function cspice_ckcls(handle: number): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.closeKernel(core.currentContext(), handleArg);
  } catch (error) {
    throw args.raise(error, 'cspice_ckcls');
  }
}

/**
 * Writes a CK segment of type 1: attitudes at separate instants.
 * @param sclkdp - nrec doubles
 * @param quats - list of vectors, (4,nrec)
 * @param avvs - list of vectors, (3,nrec)
 */
export function cspice_ckw01(
  handle: number,
  begtim: number,
  endtim: number,
  inst: number,
  ref: string,
  avflag: Logical,
  segid: string,
  sclkdp: number | Vector,
  quats: Matrix,
  avvs: Matrix,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const begtimArg = args.readDouble(begtim, 'begtim');
    const endtimArg = args.readDouble(endtim, 'endtim');
    const instArg = args.readInt(inst, 'inst');
    const refArg = args.readString(ref, 'ref');
    const avflagArg = args.readBoolean(avflag, 'avflag');
    const segidArg = args.readString(segid, 'segid');
    const nrecArg = args.outerLength(sclkdp, 'sclkdp');
    const sclkdpArg = args.readArray(sclkdp, 'sclkdp', internal.NUMBERS, nrecArg);
    const quatsArg = args.readVectors(quats, 'quats', internal.NUMBERS, 4, nrecArg);
    const avvsArg = args.readVectors(avvs, 'avvs', internal.NUMBERS, 3, nrecArg);
    core.addCkSegment(
      core.currentContext(),
      internal.draftOf(core.currentContext(), handleArg),
      { instrument: instArg, frame: refArg, start: begtimArg, end: endtimArg, name: segidArg },
      {
        type: 1,
        ticks: sclkdpArg,
        quaternions: quatsArg,
        angularVelocities: avflagArg ? avvsArg : undefined,
      },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_ckw01');
  }
}

/**
 * Writes a CK segment of type 2: intervals of steady rotation.
 * @param start - nrec doubles
 * @param stop - nrec doubles
 * @param quats - list of vectors, (4,nrec)
 * @param avvs - list of vectors, (3,nrec)
 * @param rates - nrec doubles
 */
export function cspice_ckw02(
  handle: number,
  begtim: number,
  endtim: number,
  inst: number,
  ref: string,
  segid: string,
  start: number | Vector,
  stop: number | Vector,
  quats: Matrix,
  avvs: Matrix,
  rates: number | Vector,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const begtimArg = args.readDouble(begtim, 'begtim');
    const endtimArg = args.readDouble(endtim, 'endtim');
    const instArg = args.readInt(inst, 'inst');
    const refArg = args.readString(ref, 'ref');
    const segidArg = args.readString(segid, 'segid');
    const nrecArg = args.outerLength(start, 'start');
    const startArg = args.readArray(start, 'start', internal.NUMBERS, nrecArg);
    const stopArg = args.readArray(stop, 'stop', internal.NUMBERS, nrecArg);
    const quatsArg = args.readVectors(quats, 'quats', internal.NUMBERS, 4, nrecArg);
    const avvsArg = args.readVectors(avvs, 'avvs', internal.NUMBERS, 3, nrecArg);
    const ratesArg = args.readArray(rates, 'rates', internal.NUMBERS, nrecArg);
    core.addCkSegment(
      core.currentContext(),
      internal.draftOf(core.currentContext(), handleArg),
      { instrument: instArg, frame: refArg, start: begtimArg, end: endtimArg, name: segidArg },
      {
        type: 2,
        starts: startArg,
        stops: stopArg,
        quaternions: quatsArg,
        angularVelocities: avvsArg,
        secondsPerTick: ratesArg,
      },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_ckw02');
  }
}

/**
 * Writes a CK segment of type 3: attitudes for linear interpolation.
 * @param sclkdp - nrec doubles
 * @param quats - list of vectors, (4,nrec)
 * @param avvs - list of vectors, (3,nrec)
 * @param starts - nints doubles
 */
export function cspice_ckw03(
  handle: number,
  begtim: number,
  endtim: number,
  inst: number,
  ref: string,
  avflag: Logical,
  segid: string,
  sclkdp: number | Vector,
  quats: Matrix,
  avvs: Matrix,
  starts: number | Vector,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const begtimArg = args.readDouble(begtim, 'begtim');
    const endtimArg = args.readDouble(endtim, 'endtim');
    const instArg = args.readInt(inst, 'inst');
    const refArg = args.readString(ref, 'ref');
    const avflagArg = args.readBoolean(avflag, 'avflag');
    const segidArg = args.readString(segid, 'segid');
    const nrecArg = args.outerLength(sclkdp, 'sclkdp');
    const nintsArg = args.outerLength(starts, 'starts');
    const sclkdpArg = args.readArray(sclkdp, 'sclkdp', internal.NUMBERS, nrecArg);
    const quatsArg = args.readVectors(quats, 'quats', internal.NUMBERS, 4, nrecArg);
    const avvsArg = args.readVectors(avvs, 'avvs', internal.NUMBERS, 3, nrecArg);
    const startsArg = args.readArray(starts, 'starts', internal.NUMBERS, nintsArg);
    core.addCkSegment(
      core.currentContext(),
      internal.draftOf(core.currentContext(), handleArg),
      { instrument: instArg, frame: refArg, start: begtimArg, end: endtimArg, name: segidArg },
      {
        type: 3,
        ticks: sclkdpArg,
        quaternions: quatsArg,
        angularVelocities: avflagArg ? avvsArg : undefined,
        starts: startsArg,
      },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_ckw03');
  }
}
