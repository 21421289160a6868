// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, Logical } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer3C = new Float64Array(3);
const buffer5A = new Float64Array(5);
const buffer8A = new Float64Array(8);
const buffer9A = new Float64Array(9);

/** Opens a new SPK. The file appears when it is closed. */
export function SPKOPN(
  FNAME: Input<string>,
  IFNAME: Input<string>,
  NCOMCH: Input<number>,
  HANDLE: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(FNAME, 'FNAME');
    const ifnameArg = args.readString(IFNAME, 'IFNAME');
    const ncomchArg = args.readInt(NCOMCH, 'NCOMCH');
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.openNewKernel(
      core.currentContext(),
      fnameArg,
      'SPK',
      ifnameArg,
      ncomchArg,
    );
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'SPKOPN');
  }
}

/** Saves and closes an open SPK, which must have a segment. */
export function SPKCLS(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.closeKernel(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'SPKCLS');
  }
}

/** Opens an SPK to add segments to. The file changes only when it is closed. */
export function SPKOPA(FILE: Input<string>, HANDLE: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const fileArg = args.readString(FILE, 'FILE');
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.openDafToWrite(core.currentContext(), fileArg, 'SPK');
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'SPKOPA');
  }
}

/**
 * Copies part of an SPK segment to another file.
 * @param DESCR - 5 doubles
 */
export function SPKSUB(
  HANDLE: Input<number>,
  DESCR: InputArray,
  IDENT: Input<string>,
  BEGIN: Input<number>,
  END: Input<number>,
  NEWH: Input<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const identArg = args.readString(IDENT, 'IDENT');
    const beginArg = args.readDouble(BEGIN, 'BEGIN');
    const endArg = args.readDouble(END, 'END');
    const newhArg = args.readInt(NEWH, 'NEWH');
    const descrArg = args.readVector(DESCR, 'DESCR', buffer5A);
    internal.copySegmentPart(
      core.currentContext(),
      handleArg,
      descrArg,
      { name: identArg, start: beginArg, end: endArg },
      newhArg,
    );
  } catch (error) {
    internal.signal(error, 'SPKSUB');
  }
}

/**
 * Writes an SPK segment of type 2: Chebyshev series of the position.
 * @param CDATA - n * 3 * (polydg + 1) doubles
 */
export function SPKW02(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  INTLEN: Input<number>,
  N: Input<number>,
  POLYDG: Input<number>,
  CDATA: InputArray,
  BTIME: Input<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const intlenArg = args.readDouble(INTLEN, 'INTLEN');
    const nArg = args.readInt(N, 'N');
    const polydgArg = args.readInt(POLYDG, 'POLYDG');
    const btimeArg = args.readDouble(BTIME, 'BTIME');
    const cdataArg = args.readArray(CDATA, 'CDATA', internal.NUMBERS, nArg * 3 * (polydgArg + 1));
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
    internal.signal(error, 'SPKW02');
  }
}

/**
 * Writes an SPK segment of type 3: Chebyshev series of the state.
 * @param CDATA - n * 6 * (polydg + 1) doubles
 */
export function SPKW03(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  INTLEN: Input<number>,
  N: Input<number>,
  POLYDG: Input<number>,
  CDATA: InputArray,
  BTIME: Input<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const intlenArg = args.readDouble(INTLEN, 'INTLEN');
    const nArg = args.readInt(N, 'N');
    const polydgArg = args.readInt(POLYDG, 'POLYDG');
    const btimeArg = args.readDouble(BTIME, 'BTIME');
    const cdataArg = args.readArray(CDATA, 'CDATA', internal.NUMBERS, nArg * 6 * (polydgArg + 1));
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
    internal.signal(error, 'SPKW03');
  }
}

/**
 * Writes an SPK segment of type 5: states for two-body propagation.
 * @param STATES - list of vectors, (6,n)
 * @param EPOCHS - n doubles
 */
export function SPKW05(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  GM: Input<number>,
  N: Input<number>,
  STATES: InputArray,
  EPOCHS: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const gmArg = args.readDouble(GM, 'GM');
    const nArg = args.readInt(N, 'N');
    const statesArg = args.readVectors(STATES, 'STATES', internal.NUMBERS, 6, nArg);
    const epochsArg = args.readArray(EPOCHS, 'EPOCHS', internal.NUMBERS, nArg);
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
    internal.signal(error, 'SPKW05');
  }
}

/**
 * Writes an SPK segment of type 8: evenly spaced states for Lagrange interpolation.
 * @param STATES - list of vectors, (6,n)
 */
export function SPKW08(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  DEGREE: Input<number>,
  N: Input<number>,
  STATES: InputArray,
  BEGTIM: Input<number>,
  STEP: Input<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const degreeArg = args.readInt(DEGREE, 'DEGREE');
    const nArg = args.readInt(N, 'N');
    const begtimArg = args.readDouble(BEGTIM, 'BEGTIM');
    const stepArg = args.readDouble(STEP, 'STEP');
    const statesArg = args.readVectors(STATES, 'STATES', internal.NUMBERS, 6, nArg);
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
    internal.signal(error, 'SPKW08');
  }
}

/**
 * Writes an SPK segment of type 9: states for Lagrange interpolation.
 * @param STATES - list of vectors, (6,n)
 * @param EPOCHS - n doubles
 */
export function SPKW09(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  DEGREE: Input<number>,
  N: Input<number>,
  STATES: InputArray,
  EPOCHS: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const degreeArg = args.readInt(DEGREE, 'DEGREE');
    const nArg = args.readInt(N, 'N');
    const statesArg = args.readVectors(STATES, 'STATES', internal.NUMBERS, 6, nArg);
    const epochsArg = args.readArray(EPOCHS, 'EPOCHS', internal.NUMBERS, nArg);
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
    internal.signal(error, 'SPKW09');
  }
}

/**
 * Writes an SPK segment of type 10: two-line element sets.
 * @param CONSTS - 8 doubles
 * @param ELEMS - 10 * n doubles
 * @param EPOCHS - n doubles
 */
export function SPKW10(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  CONSTS: InputArray,
  N: Input<number>,
  ELEMS: InputArray,
  EPOCHS: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const nArg = args.readInt(N, 'N');
    const constsArg = args.readVector(CONSTS, 'CONSTS', buffer8A);
    const elemsArg = args.readArray(ELEMS, 'ELEMS', internal.NUMBERS, 10 * nArg);
    const epochsArg = args.readArray(EPOCHS, 'EPOCHS', internal.NUMBERS, nArg);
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
    internal.signal(error, 'SPKW10');
  }
}

/**
 * Writes an SPK segment of type 12: evenly spaced states for Hermite interpolation.
 * @param STATES - list of vectors, (6,n)
 */
export function SPKW12(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  DEGREE: Input<number>,
  N: Input<number>,
  STATES: InputArray,
  BEGTIM: Input<number>,
  STEP: Input<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const degreeArg = args.readInt(DEGREE, 'DEGREE');
    const nArg = args.readInt(N, 'N');
    const begtimArg = args.readDouble(BEGTIM, 'BEGTIM');
    const stepArg = args.readDouble(STEP, 'STEP');
    const statesArg = args.readVectors(STATES, 'STATES', internal.NUMBERS, 6, nArg);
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
    internal.signal(error, 'SPKW12');
  }
}

/**
 * Writes an SPK segment of type 13: states for Hermite interpolation.
 * @param STATES - list of vectors, (6,n)
 * @param EPOCHS - n doubles
 */
export function SPKW13(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  DEGREE: Input<number>,
  N: Input<number>,
  STATES: InputArray,
  EPOCHS: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const degreeArg = args.readInt(DEGREE, 'DEGREE');
    const nArg = args.readInt(N, 'N');
    const statesArg = args.readVectors(STATES, 'STATES', internal.NUMBERS, 6, nArg);
    const epochsArg = args.readArray(EPOCHS, 'EPOCHS', internal.NUMBERS, nArg);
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
    internal.signal(error, 'SPKW13');
  }
}

/**
 * Writes an SPK segment of type 15: a precessing conic.
 * @param TP - 3 doubles
 * @param PA - 3 doubles
 * @param PV - 3 doubles
 */
export function SPKW15(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  EPOCH: Input<number>,
  TP: InputArray,
  PA: InputArray,
  P: Input<number>,
  ECC: Input<number>,
  J2FLG: Input<number>,
  PV: InputArray,
  GM: Input<number>,
  J2: Input<number>,
  RADIUS: Input<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const epochArg = args.readDouble(EPOCH, 'EPOCH');
    const pArg = args.readDouble(P, 'P');
    const eccArg = args.readDouble(ECC, 'ECC');
    const j2flgArg = args.readDouble(J2FLG, 'J2FLG');
    const gmArg = args.readDouble(GM, 'GM');
    const j2Arg = args.readDouble(J2, 'J2');
    const radiusArg = args.readDouble(RADIUS, 'RADIUS');
    const tpArg = args.readVector(TP, 'TP', buffer3A);
    const paArg = args.readVector(PA, 'PA', buffer3B);
    const pvArg = args.readVector(PV, 'PV', buffer3C);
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
    internal.signal(error, 'SPKW15');
  }
}

/**
 * Writes an SPK segment of type 17: equinoctial elements.
 * @param EQEL - 9 doubles
 */
export function SPKW17(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  EPOCH: Input<number>,
  EQEL: InputArray,
  RAPOL: Input<number>,
  DECPOL: Input<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const epochArg = args.readDouble(EPOCH, 'EPOCH');
    const rapolArg = args.readDouble(RAPOL, 'RAPOL');
    const decpolArg = args.readDouble(DECPOL, 'DECPOL');
    const eqelArg = args.readVector(EQEL, 'EQEL', buffer9A);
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
    internal.signal(error, 'SPKW17');
  }
}

/**
 * Writes an SPK segment of type 18: ESA's packets for Hermite or Lagrange interpolation.
 * @param PACKTS - n * (subtyp === 0 ? 12 : 6) doubles
 * @param EPOCHS - n doubles
 */
export function SPKW18(
  HANDLE: Input<number>,
  SUBTYP: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  DEGREE: Input<number>,
  N: Input<number>,
  PACKTS: InputArray,
  EPOCHS: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const subtypArg = args.readInt(SUBTYP, 'SUBTYP');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const degreeArg = args.readInt(DEGREE, 'DEGREE');
    const nArg = args.readInt(N, 'N');
    const packtsArg = args.readArray(
      PACKTS,
      'PACKTS',
      internal.NUMBERS,
      nArg * (subtypArg === 0 ? 12 : 6),
    );
    const epochsArg = args.readArray(EPOCHS, 'EPOCHS', internal.NUMBERS, nArg);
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
    internal.signal(error, 'SPKW18');
  }
}

/**
 * Writes an SPK segment of type 20: Chebyshev series of the velocity.
 * @param CDATA - n * 3 * (polydg + 2) doubles
 */
export function SPKW20(
  HANDLE: Input<number>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  INTLEN: Input<number>,
  N: Input<number>,
  POLYDG: Input<number>,
  CDATA: InputArray,
  DSCALE: Input<number>,
  TSCALE: Input<number>,
  INITJD: Input<number>,
  INITFR: Input<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const intlenArg = args.readDouble(INTLEN, 'INTLEN');
    const nArg = args.readInt(N, 'N');
    const polydgArg = args.readInt(POLYDG, 'POLYDG');
    const dscaleArg = args.readDouble(DSCALE, 'DSCALE');
    const tscaleArg = args.readDouble(TSCALE, 'TSCALE');
    const initjdArg = args.readDouble(INITJD, 'INITJD');
    const initfrArg = args.readDouble(INITFR, 'INITFR');
    const cdataArg = args.readArray(CDATA, 'CDATA', internal.NUMBERS, nArg * 3 * (polydgArg + 2));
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
    internal.signal(error, 'SPKW20');
  }
}

/** Begins an SPK segment of type 14: Chebyshev series over unequal intervals. */
export function SPK14B(
  HANDLE: Input<number>,
  SEGID: Input<string>,
  BODY: Input<number>,
  CENTER: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  CHBDEG: Input<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const segidArg = args.readString(SEGID, 'SEGID');
    const bodyArg = args.readInt(BODY, 'BODY');
    const centerArg = args.readInt(CENTER, 'CENTER');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const chbdegArg = args.readInt(CHBDEG, 'CHBDEG');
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
    internal.signal(error, 'SPK14B');
  }
}

/**
 * Adds packets to the segment of type 14 that was begun.
 * @param COEFFS - doubles
 * @param EPOCHS - ncsets doubles
 */
export function SPK14A(
  HANDLE: Input<number>,
  NCSETS: Input<number>,
  COEFFS: InputArray,
  EPOCHS: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const ncsetsArg = args.readInt(NCSETS, 'NCSETS');
    const coeffsArg = args.readArray(
      COEFFS,
      'COEFFS',
      internal.NUMBERS,
      args.wholeLength(COEFFS, 'COEFFS'),
    );
    const epochsArg = args.readArray(EPOCHS, 'EPOCHS', internal.NUMBERS, ncsetsArg);
    internal.addPackets(core.currentContext(), handleArg, coeffsArg, epochsArg);
  } catch (error) {
    internal.signal(error, 'SPK14A');
  }
}

/** Ends the segment of type 14 that was begun. */
export function SPK14E(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.endPackets(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'SPK14E');
  }
}

/** Opens a new CK. The file appears when it is closed. */
export function CKOPN(
  FNAME: Input<string>,
  IFNAME: Input<string>,
  NCOMCH: Input<number>,
  HANDLE: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const fnameArg = args.readString(FNAME, 'FNAME');
    const ifnameArg = args.readString(IFNAME, 'IFNAME');
    const ncomchArg = args.readInt(NCOMCH, 'NCOMCH');
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.openNewKernel(
      core.currentContext(),
      fnameArg,
      'CK',
      ifnameArg,
      ncomchArg,
    );
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'CKOPN');
  }
}

/** Saves and closes an open CK, which must have a segment. */
export function CKCLS(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.closeKernel(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'CKCLS');
  }
}

/**
 * Writes a CK segment of type 1: attitudes at separate instants.
 * @param SCLKDP - nrec doubles
 * @param QUATS - list of vectors, (4,nrec)
 * @param AVVS - list of vectors, (3,nrec)
 */
export function CKW01(
  HANDLE: Input<number>,
  BEGTIM: Input<number>,
  ENDTIM: Input<number>,
  INST: Input<number>,
  REF: Input<string>,
  AVFLAG: Input<Logical>,
  SEGID: Input<string>,
  NREC: Input<number>,
  SCLKDP: InputArray,
  QUATS: InputArray,
  AVVS: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const begtimArg = args.readDouble(BEGTIM, 'BEGTIM');
    const endtimArg = args.readDouble(ENDTIM, 'ENDTIM');
    const instArg = args.readInt(INST, 'INST');
    const refArg = args.readString(REF, 'REF');
    const avflagArg = args.readBoolean(AVFLAG, 'AVFLAG');
    const segidArg = args.readString(SEGID, 'SEGID');
    const nrecArg = args.readInt(NREC, 'NREC');
    const sclkdpArg = args.readArray(SCLKDP, 'SCLKDP', internal.NUMBERS, nrecArg);
    const quatsArg = args.readVectors(QUATS, 'QUATS', internal.NUMBERS, 4, nrecArg);
    const avvsArg = args.readVectors(AVVS, 'AVVS', internal.NUMBERS, 3, nrecArg);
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
    internal.signal(error, 'CKW01');
  }
}

/**
 * Writes a CK segment of type 2: intervals of steady rotation.
 * @param START - nrec doubles
 * @param STOP - nrec doubles
 * @param QUATS - list of vectors, (4,nrec)
 * @param AVVS - list of vectors, (3,nrec)
 * @param RATES - nrec doubles
 */
export function CKW02(
  HANDLE: Input<number>,
  BEGTIM: Input<number>,
  ENDTIM: Input<number>,
  INST: Input<number>,
  REF: Input<string>,
  SEGID: Input<string>,
  NREC: Input<number>,
  START: InputArray,
  STOP: InputArray,
  QUATS: InputArray,
  AVVS: InputArray,
  RATES: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const begtimArg = args.readDouble(BEGTIM, 'BEGTIM');
    const endtimArg = args.readDouble(ENDTIM, 'ENDTIM');
    const instArg = args.readInt(INST, 'INST');
    const refArg = args.readString(REF, 'REF');
    const segidArg = args.readString(SEGID, 'SEGID');
    const nrecArg = args.readInt(NREC, 'NREC');
    const startArg = args.readArray(START, 'START', internal.NUMBERS, nrecArg);
    const stopArg = args.readArray(STOP, 'STOP', internal.NUMBERS, nrecArg);
    const quatsArg = args.readVectors(QUATS, 'QUATS', internal.NUMBERS, 4, nrecArg);
    const avvsArg = args.readVectors(AVVS, 'AVVS', internal.NUMBERS, 3, nrecArg);
    const ratesArg = args.readArray(RATES, 'RATES', internal.NUMBERS, nrecArg);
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
    internal.signal(error, 'CKW02');
  }
}

/**
 * Writes a CK segment of type 3: attitudes for linear interpolation.
 * @param SCLKDP - nrec doubles
 * @param QUATS - list of vectors, (4,nrec)
 * @param AVVS - list of vectors, (3,nrec)
 * @param STARTS - nints doubles
 */
export function CKW03(
  HANDLE: Input<number>,
  BEGTIM: Input<number>,
  ENDTIM: Input<number>,
  INST: Input<number>,
  REF: Input<string>,
  AVFLAG: Input<Logical>,
  SEGID: Input<string>,
  NREC: Input<number>,
  SCLKDP: InputArray,
  QUATS: InputArray,
  AVVS: InputArray,
  NINTS: Input<number>,
  STARTS: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const begtimArg = args.readDouble(BEGTIM, 'BEGTIM');
    const endtimArg = args.readDouble(ENDTIM, 'ENDTIM');
    const instArg = args.readInt(INST, 'INST');
    const refArg = args.readString(REF, 'REF');
    const avflagArg = args.readBoolean(AVFLAG, 'AVFLAG');
    const segidArg = args.readString(SEGID, 'SEGID');
    const nrecArg = args.readInt(NREC, 'NREC');
    const nintsArg = args.readInt(NINTS, 'NINTS');
    const sclkdpArg = args.readArray(SCLKDP, 'SCLKDP', internal.NUMBERS, nrecArg);
    const quatsArg = args.readVectors(QUATS, 'QUATS', internal.NUMBERS, 4, nrecArg);
    const avvsArg = args.readVectors(AVVS, 'AVVS', internal.NUMBERS, 3, nrecArg);
    const startsArg = args.readArray(STARTS, 'STARTS', internal.NUMBERS, nintsArg);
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
    internal.signal(error, 'CKW03');
  }
}

/**
 * Writes a CK segment of type 5: packets for Hermite or Lagrange interpolation.
 * @param SCLKDP - n doubles
 * @param PACKTS - n * ckPacketSize(subtyp) doubles
 * @param STARTS - nints doubles
 */
export function CKW05(
  HANDLE: Input<number>,
  SUBTYP: Input<number>,
  DEGREE: Input<number>,
  BEGTIM: Input<number>,
  ENDTIM: Input<number>,
  INST: Input<number>,
  REF: Input<string>,
  AVFLAG: Input<Logical>,
  SEGID: Input<string>,
  N: Input<number>,
  SCLKDP: InputArray,
  PACKTS: InputArray,
  RATE: Input<number>,
  NINTS: Input<number>,
  STARTS: InputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const subtypArg = args.readInt(SUBTYP, 'SUBTYP');
    const degreeArg = args.readInt(DEGREE, 'DEGREE');
    const begtimArg = args.readDouble(BEGTIM, 'BEGTIM');
    const endtimArg = args.readDouble(ENDTIM, 'ENDTIM');
    const instArg = args.readInt(INST, 'INST');
    const refArg = args.readString(REF, 'REF');
    const avflagArg = args.readBoolean(AVFLAG, 'AVFLAG');
    const segidArg = args.readString(SEGID, 'SEGID');
    const nArg = args.readInt(N, 'N');
    const rateArg = args.readDouble(RATE, 'RATE');
    const nintsArg = args.readInt(NINTS, 'NINTS');
    const sclkdpArg = args.readArray(SCLKDP, 'SCLKDP', internal.NUMBERS, nArg);
    const packtsArg = args.readArray(
      PACKTS,
      'PACKTS',
      internal.NUMBERS,
      nArg * internal.ckPacketSize(subtypArg),
    );
    const startsArg = args.readArray(STARTS, 'STARTS', internal.NUMBERS, nintsArg);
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
    internal.signal(error, 'CKW05');
  }
}

/** Opens a new PCK. The file appears when it is closed. */
export function PCKOPN(
  NAME: Input<string>,
  IFNAME: Input<string>,
  NCOMCH: Input<number>,
  HANDLE: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    const ifnameArg = args.readString(IFNAME, 'IFNAME');
    const ncomchArg = args.readInt(NCOMCH, 'NCOMCH');
    args.checkRef(HANDLE, 'HANDLE');
    const result = internal.openNewKernel(
      core.currentContext(),
      nameArg,
      'PCK',
      ifnameArg,
      ncomchArg,
    );
    HANDLE.value = result;
  } catch (error) {
    internal.signal(error, 'PCKOPN');
  }
}

/** Saves and closes an open PCK, which must have a segment. */
export function PCKCLS(HANDLE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    internal.closeKernel(core.currentContext(), handleArg);
  } catch (error) {
    internal.signal(error, 'PCKCLS');
  }
}

/**
 * Writes a PCK segment of type 2: Chebyshev series of three Euler angles.
 * @param CDATA - n * 3 * (polydg + 1) doubles
 */
export function PCKW02(
  HANDLE: Input<number>,
  CLSSID: Input<number>,
  FRAME: Input<string>,
  FIRST: Input<number>,
  LAST: Input<number>,
  SEGID: Input<string>,
  INTLEN: Input<number>,
  N: Input<number>,
  POLYDG: Input<number>,
  CDATA: InputArray,
  BTIME: Input<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const handleArg = args.readInt(HANDLE, 'HANDLE');
    const clssidArg = args.readInt(CLSSID, 'CLSSID');
    const frameArg = args.readString(FRAME, 'FRAME');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const lastArg = args.readDouble(LAST, 'LAST');
    const segidArg = args.readString(SEGID, 'SEGID');
    const intlenArg = args.readDouble(INTLEN, 'INTLEN');
    const nArg = args.readInt(N, 'N');
    const polydgArg = args.readInt(POLYDG, 'POLYDG');
    const btimeArg = args.readDouble(BTIME, 'BTIME');
    const cdataArg = args.readArray(CDATA, 'CDATA', internal.NUMBERS, nArg * 3 * (polydgArg + 1));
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
    internal.signal(error, 'PCKW02');
  }
}
