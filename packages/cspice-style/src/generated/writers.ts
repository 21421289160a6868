// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { InputArray, InputRows, Logical } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer3C = new Float64Array(3);
const buffer5A = new Float64Array(5);
const buffer8A = new Float64Array(8);
const buffer9A = new Float64Array(9);

/** Opens a new SPK. The file appears when it is closed. */
export function spkopn_c(fname: string, ifname: string, ncomch: number, handle: Ref<number>): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'spkopn_c');
  }
}

/** Saves and closes an open SPK, which must have a segment. */
export function spkcls_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.closeKernel(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'spkcls_c');
  }
}

/** Opens an SPK to add segments to. The file changes only when it is closed. */
export function spkopa_c(file: string, handle: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(file, 'file');
    args.checkRef(handle, 'handle');
    const result = internal.openDafToWrite(core.currentContext(), fileArg, 'SPK');
    handle.value = result;
  } catch (error) {
    internal.signal(error, 'spkopa_c');
  }
}

/**
 * Copies part of an SPK segment to another file.
 * @param descr - 5 doubles
 */
export function spksub_c(
  handle: number,
  descr: InputArray,
  ident: string,
  begin: number,
  end: number,
  newh: number,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const identArg = args.readString(ident, 'ident');
    const beginArg = args.readDouble(begin, 'begin');
    const endArg = args.readDouble(end, 'end');
    const newhArg = args.readInt(newh, 'newh');
    const descrArg = internal.isDoubles(descr, 5)
      ? descr
      : args.readVector(descr, 'descr', buffer5A);
    internal.copySegmentPart(
      core.currentContext(),
      handleArg,
      descrArg,
      { name: identArg, start: beginArg, end: endArg },
      newhArg,
    );
  } catch (error) {
    internal.signal(error, 'spksub_c');
  }
}

/**
 * Writes an SPK segment of type 2: Chebyshev series of the position.
 * @param cdata - n * 3 * (polydg + 1) doubles
 */
export function spkw02_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  intlen: number,
  n: number,
  polydg: number,
  cdata: InputArray,
  btime: number,
): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'spkw02_c');
  }
}

/**
 * Writes an SPK segment of type 3: Chebyshev series of the state.
 * @param cdata - n * 6 * (polydg + 1) doubles
 */
export function spkw03_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  intlen: number,
  n: number,
  polydg: number,
  cdata: InputArray,
  btime: number,
): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'spkw03_c');
  }
}

/**
 * Writes an SPK segment of type 5: states for two-body propagation.
 * @param states - list of vectors, [n][6]
 * @param epochs - n doubles
 */
export function spkw05_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  gm: number,
  n: number,
  states: InputRows,
  epochs: InputArray,
): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'spkw05_c');
  }
}

/**
 * Writes an SPK segment of type 8: evenly spaced states for Lagrange interpolation.
 * @param states - list of vectors, [n][6]
 */
export function spkw08_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  degree: number,
  n: number,
  states: InputRows,
  begtim: number,
  step: number,
): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'spkw08_c');
  }
}

/**
 * Writes an SPK segment of type 9: states for Lagrange interpolation.
 * @param states - list of vectors, [n][6]
 * @param epochs - n doubles
 */
export function spkw09_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  degree: number,
  n: number,
  states: InputRows,
  epochs: InputArray,
): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'spkw09_c');
  }
}

/**
 * Writes an SPK segment of type 10: two-line element sets.
 * @param consts - 8 doubles
 * @param elems - 10 * n doubles
 * @param epochs - n doubles
 */
export function spkw10_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  consts: InputArray,
  n: number,
  elems: InputArray,
  epochs: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const nArg = args.readInt(n, 'n');
    const constsArg = internal.isDoubles(consts, 8)
      ? consts
      : args.readVector(consts, 'consts', buffer8A);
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
    internal.signal(error, 'spkw10_c');
  }
}

/**
 * Writes an SPK segment of type 12: evenly spaced states for Hermite interpolation.
 * @param states - list of vectors, [n][6]
 */
export function spkw12_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  degree: number,
  n: number,
  states: InputRows,
  begtim: number,
  step: number,
): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'spkw12_c');
  }
}

/**
 * Writes an SPK segment of type 13: states for Hermite interpolation.
 * @param states - list of vectors, [n][6]
 * @param epochs - n doubles
 */
export function spkw13_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  degree: number,
  n: number,
  states: InputRows,
  epochs: InputArray,
): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'spkw13_c');
  }
}

/**
 * Writes an SPK segment of type 15: a precessing conic.
 * @param tp - 3 doubles
 * @param pa - 3 doubles
 * @param pv - 3 doubles
 */
export function spkw15_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  epoch: number,
  tp: InputArray,
  pa: InputArray,
  p: number,
  ecc: number,
  j2flg: number,
  pv: InputArray,
  gm: number,
  j2: number,
  radius: number,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const epochArg = args.readDouble(epoch, 'epoch');
    const pArg = args.readDouble(p, 'p');
    const eccArg = args.readDouble(ecc, 'ecc');
    const j2flgArg = args.readDouble(j2flg, 'j2flg');
    const gmArg = args.readDouble(gm, 'gm');
    const j2Arg = args.readDouble(j2, 'j2');
    const radiusArg = args.readDouble(radius, 'radius');
    const tpArg = internal.isDoubles(tp, 3) ? tp : args.readVector(tp, 'tp', buffer3A);
    const paArg = internal.isDoubles(pa, 3) ? pa : args.readVector(pa, 'pa', buffer3B);
    const pvArg = internal.isDoubles(pv, 3) ? pv : args.readVector(pv, 'pv', buffer3C);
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
        type: 15,
        epoch: epochArg,
        orbitPole: tpArg,
        periapsis: paArg,
        semiLatusRectum: pArg,
        eccentricity: eccArg,
        precession: j2flgArg,
        bodyPole: pvArg,
        gm: gmArg,
        j2: j2Arg,
        radius: radiusArg,
      },
    );
  } catch (error) {
    internal.signal(error, 'spkw15_c');
  }
}

/**
 * Writes an SPK segment of type 17: equinoctial elements.
 * @param eqel - 9 doubles
 */
export function spkw17_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  epoch: number,
  eqel: InputArray,
  rapol: number,
  decpol: number,
): void {
  if (internal.mustReturn()) return;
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
    const eqelArg = internal.isDoubles(eqel, 9) ? eqel : args.readVector(eqel, 'eqel', buffer9A);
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
    internal.signal(error, 'spkw17_c');
  }
}

/**
 * Writes an SPK segment of type 18: ESA's packets for Hermite or Lagrange interpolation.
 * @param packts - n * (subtyp === 0 ? 12 : 6) doubles
 * @param epochs - n doubles
 */
export function spkw18_c(
  handle: number,
  subtyp: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  degree: number,
  n: number,
  packts: InputArray,
  epochs: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const subtypArg = args.readInt(subtyp, 'subtyp');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const degreeArg = args.readInt(degree, 'degree');
    const nArg = args.readInt(n, 'n');
    const packtsArg = args.readArray(
      packts,
      'packts',
      internal.NUMBERS,
      nArg * (subtypArg === 0 ? 12 : 6),
    );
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
      { type: 18, subtype: subtypArg, degree: degreeArg, packets: packtsArg, epochs: epochsArg },
    );
  } catch (error) {
    internal.signal(error, 'spkw18_c');
  }
}

/**
 * Writes an SPK segment of type 20: Chebyshev series of the velocity.
 * @param cdata - n * 3 * (polydg + 2) doubles
 */
export function spkw20_c(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  intlen: number,
  n: number,
  polydg: number,
  cdata: InputArray,
  dscale: number,
  tscale: number,
  initjd: number,
  initfr: number,
): void {
  if (internal.mustReturn()) return;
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
    const dscaleArg = args.readDouble(dscale, 'dscale');
    const tscaleArg = args.readDouble(tscale, 'tscale');
    const initjdArg = args.readDouble(initjd, 'initjd');
    const initfrArg = args.readDouble(initfr, 'initfr');
    const cdataArg = args.readArray(cdata, 'cdata', internal.NUMBERS, nArg * 3 * (polydgArg + 2));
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
        type: 20,
        firstDay: initjdArg,
        firstFraction: initfrArg,
        intervalDays: intlenArg,
        degree: polydgArg,
        coefficients: cdataArg,
        distanceScale: dscaleArg,
        timeScale: tscaleArg,
      },
    );
  } catch (error) {
    internal.signal(error, 'spkw20_c');
  }
}

/** Begins an SPK segment of type 14: Chebyshev series over unequal intervals. */
export function spk14b_c(
  handle: number,
  segid: string,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  chbdeg: number,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const segidArg = args.readString(segid, 'segid');
    const bodyArg = args.readInt(body, 'body');
    const centerArg = args.readInt(center, 'center');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const chbdegArg = args.readInt(chbdeg, 'chbdeg');
    internal.beginPackets(
      core.currentContext(),
      handleArg,
      {
        body: bodyArg,
        center: centerArg,
        frame: frameArg,
        start: firstArg,
        end: lastArg,
        name: segidArg,
      },
      chbdegArg,
    );
  } catch (error) {
    internal.signal(error, 'spk14b_c');
  }
}

/**
 * Adds packets to the segment of type 14 that was begun.
 * @param coeffs - doubles
 * @param epochs - ncsets doubles
 */
export function spk14a_c(
  handle: number,
  ncsets: number,
  coeffs: InputArray,
  epochs: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const ncsetsArg = args.readInt(ncsets, 'ncsets');
    const coeffsArg = args.readArray(
      coeffs,
      'coeffs',
      internal.NUMBERS,
      args.wholeLength(coeffs, 'coeffs'),
    );
    const epochsArg = args.readArray(epochs, 'epochs', internal.NUMBERS, ncsetsArg);
    internal.addPackets(core.currentContext(), handleArg, coeffsArg, epochsArg);
  } catch (error) {
    internal.signal(error, 'spk14a_c');
  }
}

/** Ends the segment of type 14 that was begun. */
export function spk14e_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.endPackets(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'spk14e_c');
  }
}

/** Opens a new CK. The file appears when it is closed. */
export function ckopn_c(fname: string, ifname: string, ncomch: number, handle: Ref<number>): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'ckopn_c');
  }
}

/** Saves and closes an open CK, which must have a segment. */
export function ckcls_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.closeKernel(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'ckcls_c');
  }
}

/**
 * Writes a CK segment of type 1: attitudes at separate instants.
 * @param sclkdp - nrec doubles
 * @param quats - list of vectors, [nrec][4]
 * @param avvs - list of vectors, [nrec][3]
 */
export function ckw01_c(
  handle: number,
  begtim: number,
  endtim: number,
  inst: number,
  ref: string,
  avflag: Logical,
  segid: string,
  nrec: number,
  sclkdp: InputArray,
  quats: InputRows,
  avvs: InputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const begtimArg = args.readDouble(begtim, 'begtim');
    const endtimArg = args.readDouble(endtim, 'endtim');
    const instArg = args.readInt(inst, 'inst');
    const refArg = args.readString(ref, 'ref');
    const avflagArg = args.readBoolean(avflag, 'avflag');
    const segidArg = args.readString(segid, 'segid');
    const nrecArg = args.readInt(nrec, 'nrec');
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
    internal.signal(error, 'ckw01_c');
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
export function ckw02_c(
  handle: number,
  begtim: number,
  endtim: number,
  inst: number,
  ref: string,
  segid: string,
  nrec: number,
  start: InputArray,
  stop: InputArray,
  quats: InputRows,
  avvs: InputRows,
  rates: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const begtimArg = args.readDouble(begtim, 'begtim');
    const endtimArg = args.readDouble(endtim, 'endtim');
    const instArg = args.readInt(inst, 'inst');
    const refArg = args.readString(ref, 'ref');
    const segidArg = args.readString(segid, 'segid');
    const nrecArg = args.readInt(nrec, 'nrec');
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
    internal.signal(error, 'ckw02_c');
  }
}

/**
 * Writes a CK segment of type 3: attitudes for linear interpolation.
 * @param sclkdp - nrec doubles
 * @param quats - list of vectors, [nrec][4]
 * @param avvs - list of vectors, [nrec][3]
 * @param starts - nints doubles
 */
export function ckw03_c(
  handle: number,
  begtim: number,
  endtim: number,
  inst: number,
  ref: string,
  avflag: Logical,
  segid: string,
  nrec: number,
  sclkdp: InputArray,
  quats: InputRows,
  avvs: InputRows,
  nints: number,
  starts: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const begtimArg = args.readDouble(begtim, 'begtim');
    const endtimArg = args.readDouble(endtim, 'endtim');
    const instArg = args.readInt(inst, 'inst');
    const refArg = args.readString(ref, 'ref');
    const avflagArg = args.readBoolean(avflag, 'avflag');
    const segidArg = args.readString(segid, 'segid');
    const nrecArg = args.readInt(nrec, 'nrec');
    const nintsArg = args.readInt(nints, 'nints');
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
    internal.signal(error, 'ckw03_c');
  }
}

/**
 * Writes a CK segment of type 5: packets for Hermite or Lagrange interpolation.
 * @param sclkdp - n doubles
 * @param packts - n * ckPacketSize(subtyp) doubles
 * @param starts - nints doubles
 */
export function ckw05_c(
  handle: number,
  subtyp: number,
  degree: number,
  begtim: number,
  endtim: number,
  inst: number,
  ref: string,
  avflag: Logical,
  segid: string,
  n: number,
  sclkdp: InputArray,
  packts: InputArray,
  rate: number,
  nints: number,
  starts: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const subtypArg = args.readInt(subtyp, 'subtyp');
    const degreeArg = args.readInt(degree, 'degree');
    const begtimArg = args.readDouble(begtim, 'begtim');
    const endtimArg = args.readDouble(endtim, 'endtim');
    const instArg = args.readInt(inst, 'inst');
    const refArg = args.readString(ref, 'ref');
    const avflagArg = args.readBoolean(avflag, 'avflag');
    const segidArg = args.readString(segid, 'segid');
    const nArg = args.readInt(n, 'n');
    const rateArg = args.readDouble(rate, 'rate');
    const nintsArg = args.readInt(nints, 'nints');
    const sclkdpArg = args.readArray(sclkdp, 'sclkdp', internal.NUMBERS, nArg);
    const packtsArg = args.readArray(
      packts,
      'packts',
      internal.NUMBERS,
      nArg * internal.ckPacketSize(subtypArg),
    );
    const startsArg = args.readArray(starts, 'starts', internal.NUMBERS, nintsArg);
    core.addCkSegment(
      core.currentContext(),
      internal.draftOf(core.currentContext(), handleArg),
      { instrument: instArg, frame: refArg, start: begtimArg, end: endtimArg, name: segidArg },
      {
        type: 5,
        subtype: subtypArg,
        degree: degreeArg,
        hasAngularVelocity: avflagArg,
        ticks: sclkdpArg,
        packets: packtsArg,
        secondsPerTick: rateArg,
        starts: startsArg,
      },
    );
  } catch (error) {
    internal.signal(error, 'ckw05_c');
  }
}

/** Opens a new PCK. The file appears when it is closed. */
export function pckopn_c(name: string, ifname: string, ncomch: number, handle: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    const ifnameArg = args.readString(ifname, 'ifname');
    const ncomchArg = args.readInt(ncomch, 'ncomch');
    args.checkRef(handle, 'handle');
    const result = internal.openNewKernel(
      core.currentContext(),
      nameArg,
      'PCK',
      ifnameArg,
      ncomchArg,
    );
    handle.value = result;
  } catch (error) {
    internal.signal(error, 'pckopn_c');
  }
}

/** Saves and closes an open PCK, which must have a segment. */
export function pckcls_c(handle: number): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    internal.closeKernel(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'pckcls_c');
  }
}

/**
 * Writes a PCK segment of type 2: Chebyshev series of three Euler angles.
 * @param cdata - n * 3 * (polydg + 1) doubles
 */
export function pckw02_c(
  handle: number,
  clssid: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  intlen: number,
  n: number,
  polydg: number,
  cdata: InputArray,
  btime: number,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(handle, 'handle');
    const clssidArg = args.readInt(clssid, 'clssid');
    const frameArg = args.readString(frame, 'frame');
    const firstArg = args.readDouble(first, 'first');
    const lastArg = args.readDouble(last, 'last');
    const segidArg = args.readString(segid, 'segid');
    const intlenArg = args.readDouble(intlen, 'intlen');
    const nArg = args.readInt(n, 'n');
    const polydgArg = args.readInt(polydg, 'polydg');
    const btimeArg = args.readDouble(btime, 'btime');
    const cdataArg = args.readArray(cdata, 'cdata', internal.NUMBERS, nArg * 3 * (polydgArg + 1));
    core.addPckSegment(
      core.currentContext(),
      internal.draftOf(core.currentContext(), handleArg),
      { classId: clssidArg, frame: frameArg, start: firstArg, end: lastArg, name: segidArg },
      {
        type: 2,
        firstEpoch: btimeArg,
        intervalLength: intlenArg,
        degree: polydgArg,
        coefficients: cdataArg,
      },
    );
  } catch (error) {
    internal.signal(error, 'pckw02_c');
  }
}
