// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Logical, Rows, Vector } from '../types';

const buffer5A = new Float64Array(5);
const buffer8A = new Float64Array(8);
const buffer9A = new Float64Array(9);

/** Opens a new SPK. The file appears when it is closed. */
export function cspice_spkopn(
  fname: Input<string>,
  ifname: Input<string>,
  ncomch: Input<number>,
  handle: Ref<number>,
): void {
  try {
    const fnameArg = args.readString(fname, 'fname');
    const ifnameArg = args.readString(ifname, 'ifname');
    const ncomchArg = args.readInt(ncomch, 'ncomch');
    args.checkRef(handle, 'handle');
    const result = internal.openNewKernel(
      core.currentContext(),
      fnameArg,
      'SPK',
      ifnameArg,
      ncomchArg,
    );
    handle.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkopn');
  }
}

/** Saves and closes an open SPK, which must have a segment. */
export function cspice_spkcls(handle: Input<number>): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.closeKernel(core.currentContext(), handleArg);
  } catch (error) {
    throw args.raise(error, 'cspice_spkcls');
  }
}

/** Opens an SPK to add segments to. The file changes only when it is closed. */
export function cspice_spkopa(file: Input<string>, handle: Ref<number>): void {
  try {
    const fileArg = args.readString(file, 'file');
    args.checkRef(handle, 'handle');
    const result = internal.openDafToWrite(core.currentContext(), fileArg, 'SPK');
    handle.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_spkopa');
  }
}

/**
 * Copies part of an SPK segment to another file.
 * @param descr - 5 doubles
 */
export function cspice_spksub(
  handle: Input<number>,
  descr: Input<Vector>,
  ident: Input<string>,
  begin: Input<number>,
  end: Input<number>,
  newh: Input<number>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const identArg = args.readString(ident, 'ident');
    const beginArg = args.readDouble(begin, 'begin');
    const endArg = args.readDouble(end, 'end');
    const newhArg = args.readInt(newh, 'newh');
    const descrArg = args.readVector(descr, 'descr', buffer5A);
    internal.copySegmentPart(
      core.currentContext(),
      handleArg,
      descrArg,
      { name: identArg, start: beginArg, end: endArg },
      newhArg,
    );
  } catch (error) {
    throw args.raise(error, 'cspice_spksub');
  }
}

/**
 * Writes an SPK segment of type 2: Chebyshev series of the position.
 * @param cdata - n * 3 * (polydg + 1) doubles
 */
export function cspice_spkw02(
  handle: Input<number>,
  body: Input<number>,
  center: Input<number>,
  frame: Input<string>,
  first: Input<number>,
  last: Input<number>,
  segid: Input<string>,
  intlen: Input<number>,
  n: Input<number>,
  polydg: Input<number>,
  cdata: Input<number | Vector>,
  btime: Input<number>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const intlenArg = args.readDouble(intlen, 'intlen');
    const nArg = args.readInt(n, 'n');
    const polydgArg = args.readInt(polydg, 'polydg');
    const btimeArg = args.readDouble(btime, 'btime');
    const cdataArg = args.readArray(cdata, 'cdata', internal.NUMBERS, nArg * 3 * (polydgArg + 1));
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
      {
        type: 2,
        firstEpoch: btimeArg,
        intervalLength: intlenArg,
        degree: polydgArg,
        coefficients: cdataArg,
      },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_spkw02');
  }
}

/**
 * Writes an SPK segment of type 3: Chebyshev series of the state.
 * @param cdata - n * 6 * (polydg + 1) doubles
 */
export function cspice_spkw03(
  handle: Input<number>,
  body: Input<number>,
  center: Input<number>,
  frame: Input<string>,
  first: Input<number>,
  last: Input<number>,
  segid: Input<string>,
  intlen: Input<number>,
  n: Input<number>,
  polydg: Input<number>,
  cdata: Input<number | Vector>,
  btime: Input<number>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const intlenArg = args.readDouble(intlen, 'intlen');
    const nArg = args.readInt(n, 'n');
    const polydgArg = args.readInt(polydg, 'polydg');
    const btimeArg = args.readDouble(btime, 'btime');
    const cdataArg = args.readArray(cdata, 'cdata', internal.NUMBERS, nArg * 6 * (polydgArg + 1));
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
      {
        type: 3,
        firstEpoch: btimeArg,
        intervalLength: intlenArg,
        degree: polydgArg,
        coefficients: cdataArg,
      },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_spkw03');
  }
}

/**
 * Writes an SPK segment of type 5: states for two-body propagation.
 * @param states - list of vectors, [n][6]
 * @param epochs - n doubles
 */
export function cspice_spkw05(
  handle: Input<number>,
  body: Input<number>,
  center: Input<number>,
  frame: Input<string>,
  first: Input<number>,
  last: Input<number>,
  segid: Input<string>,
  gm: Input<number>,
  n: Input<number>,
  states: Input<Rows>,
  epochs: Input<number | Vector>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const gmArg = args.readDouble(gm, 'gm');
    const nArg = args.readInt(n, 'n');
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
      { type: 5, gm: gmArg, states: statesArg, epochs: epochsArg },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_spkw05');
  }
}

/**
 * Writes an SPK segment of type 8: evenly spaced states for Lagrange interpolation.
 * @param states - list of vectors, [n][6]
 */
export function cspice_spkw08(
  handle: Input<number>,
  body: Input<number>,
  center: Input<number>,
  frame: Input<string>,
  first: Input<number>,
  last: Input<number>,
  segid: Input<string>,
  degree: Input<number>,
  n: Input<number>,
  states: Input<Rows>,
  begtim: Input<number>,
  step: Input<number>,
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
    const nArg = args.readInt(n, 'n');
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
 * @param states - list of vectors, [n][6]
 * @param epochs - n doubles
 */
export function cspice_spkw09(
  handle: Input<number>,
  body: Input<number>,
  center: Input<number>,
  frame: Input<string>,
  first: Input<number>,
  last: Input<number>,
  segid: Input<string>,
  degree: Input<number>,
  n: Input<number>,
  states: Input<Rows>,
  epochs: Input<number | Vector>,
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
    const nArg = args.readInt(n, 'n');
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
  handle: Input<number>,
  body: Input<number>,
  center: Input<number>,
  frame: Input<string>,
  first: Input<number>,
  last: Input<number>,
  segid: Input<string>,
  consts: Input<Vector>,
  n: Input<number>,
  elems: Input<number | Vector>,
  epochs: Input<number | Vector>,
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
 * Writes an SPK segment of type 12: evenly spaced states for Hermite interpolation.
 * @param states - list of vectors, [n][6]
 */
export function cspice_spkw12(
  handle: Input<number>,
  body: Input<number>,
  center: Input<number>,
  frame: Input<string>,
  first: Input<number>,
  last: Input<number>,
  segid: Input<string>,
  degree: Input<number>,
  n: Input<number>,
  states: Input<Rows>,
  begtim: Input<number>,
  step: Input<number>,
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
    const nArg = args.readInt(n, 'n');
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
      { type: 12, degree: degreeArg, states: statesArg, firstEpoch: begtimArg, step: stepArg },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_spkw12');
  }
}

/**
 * Writes an SPK segment of type 13: states for Hermite interpolation.
 * @param states - list of vectors, [n][6]
 * @param epochs - n doubles
 */
export function cspice_spkw13(
  handle: Input<number>,
  body: Input<number>,
  center: Input<number>,
  frame: Input<string>,
  first: Input<number>,
  last: Input<number>,
  segid: Input<string>,
  degree: Input<number>,
  n: Input<number>,
  states: Input<Rows>,
  epochs: Input<number | Vector>,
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
    const nArg = args.readInt(n, 'n');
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

/**
 * Writes an SPK segment of type 17: equinoctial elements.
 * @param eqel - 9 doubles
 */
export function cspice_spkw17(
  handle: Input<number>,
  body: Input<number>,
  center: Input<number>,
  frame: Input<string>,
  first: Input<number>,
  last: Input<number>,
  segid: Input<string>,
  epoch: Input<number>,
  eqel: Input<Vector>,
  rapol: Input<number>,
  decpol: Input<number>,
): void {
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const epochArg = args.readDouble(epoch, 'epoch');
    const rapolArg = args.readDouble(rapol, 'rapol');
    const decpolArg = args.readDouble(decpol, 'decpol');
    const eqelArg = args.readVector(eqel, 'eqel', buffer9A);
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
      { type: 17, epoch: epochArg, elements: eqelArg, poleRa: rapolArg, poleDec: decpolArg },
    );
  } catch (error) {
    throw args.raise(error, 'cspice_spkw17');
  }
}

/** Opens a new CK. The file appears when it is closed. */
export function cspice_ckopn(
  fname: Input<string>,
  ifname: Input<string>,
  ncomch: Input<number>,
  handle: Ref<number>,
): void {
  try {
    const fnameArg = args.readString(fname, 'fname');
    const ifnameArg = args.readString(ifname, 'ifname');
    const ncomchArg = args.readInt(ncomch, 'ncomch');
    args.checkRef(handle, 'handle');
    const result = internal.openNewKernel(
      core.currentContext(),
      fnameArg,
      'CK',
      ifnameArg,
      ncomchArg,
    );
    handle.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_ckopn');
  }
}

/** Saves and closes an open CK, which must have a segment. */
export function cspice_ckcls(handle: Input<number>): void {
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
 * @param quats - list of vectors, [nrec][4]
 * @param avvs - list of vectors, [nrec][3]
 */
export function cspice_ckw01(
  handle: Input<number>,
  begtim: Input<number>,
  endtim: Input<number>,
  inst: Input<number>,
  ref: Input<string>,
  avflag: Input<Logical>,
  segid: Input<string>,
  sclkdp: Input<number | Vector>,
  quats: Input<Rows>,
  avvs: Input<Rows>,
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
 * @param quats - list of vectors, [nrec][4]
 * @param avvs - list of vectors, [nrec][3]
 * @param rates - nrec doubles
 */
export function cspice_ckw02(
  handle: Input<number>,
  begtim: Input<number>,
  endtim: Input<number>,
  inst: Input<number>,
  ref: Input<string>,
  segid: Input<string>,
  start: Input<number | Vector>,
  stop: Input<number | Vector>,
  quats: Input<Rows>,
  avvs: Input<Rows>,
  rates: Input<number | Vector>,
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
 * @param quats - list of vectors, [nrec][4]
 * @param avvs - list of vectors, [nrec][3]
 * @param starts - nints doubles
 */
export function cspice_ckw03(
  handle: Input<number>,
  begtim: Input<number>,
  endtim: Input<number>,
  inst: Input<number>,
  ref: Input<string>,
  avflag: Input<Logical>,
  segid: Input<string>,
  sclkdp: Input<number | Vector>,
  quats: Input<Rows>,
  avvs: Input<Rows>,
  starts: Input<number | Vector>,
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
