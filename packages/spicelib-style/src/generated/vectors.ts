// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, OutputArray } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer3C = new Float64Array(3);
const buffer3D = new Float64Array(3);
const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer6C = new Float64Array(6);

/**
 * The unit cross product of two states' positions, and its derivative.
 * @param S1 - 6 doubles
 * @param S2 - 6 doubles
 * @param SOUT - output: 6 doubles
 */
export function DUCRSS(S1: InputArray, S2: InputArray, SOUT: OutputArray): void {
  try {
    const s1Arg = args.readVector(S1, 'S1', buffer6A);
    const s2Arg = args.readVector(S2, 'S2', buffer6B);
    args.checkArray(SOUT, 'SOUT', 6);
    core.unitCrossState(s1Arg, s2Arg, buffer6C);
    args.writeVector(SOUT, buffer6C);
  } catch (error) {
    internal.signal(error, 'DUCRSS');
  }
}

/**
 * The cross product of two states' positions, and its derivative.
 * @param S1 - 6 doubles
 * @param S2 - 6 doubles
 * @param SOUT - output: 6 doubles
 */
export function DVCRSS(S1: InputArray, S2: InputArray, SOUT: OutputArray): void {
  try {
    const s1Arg = args.readVector(S1, 'S1', buffer6A);
    const s2Arg = args.readVector(S2, 'S2', buffer6B);
    args.checkArray(SOUT, 'SOUT', 6);
    core.crossState(s1Arg, s2Arg, buffer6C);
    args.writeVector(SOUT, buffer6C);
  } catch (error) {
    internal.signal(error, 'DVCRSS');
  }
}

/**
 * The derivative of the dot product of two states' positions.
 * @param S1 - 6 doubles
 * @param S2 - 6 doubles
 */
export function DVDOT(S1: InputArray, S2: InputArray): number {
  try {
    const s1Arg = args.readVector(S1, 'S1', buffer6A);
    const s2Arg = args.readVector(S2, 'S2', buffer6B);
    return core.dotRate(s1Arg, s2Arg);
  } catch (error) {
    internal.signal(error, 'DVDOT');
    return 0;
  }
}

/**
 * The unit vector along a state's position, and its derivative.
 * @param S1 - 6 doubles
 * @param SOUT - output: 6 doubles
 */
export function DVHAT(S1: InputArray, SOUT: OutputArray): void {
  try {
    const s1Arg = args.readVector(S1, 'S1', buffer6A);
    args.checkArray(SOUT, 'SOUT', 6);
    core.unitState(s1Arg, buffer6B);
    args.writeVector(SOUT, buffer6B);
  } catch (error) {
    internal.signal(error, 'DVHAT');
  }
}

/**
 * The derivative of the length of a state's position.
 * @param STATE - 6 doubles
 */
export function DVNORM(STATE: InputArray): number {
  try {
    const stateArg = args.readVector(STATE, 'STATE', buffer6A);
    return core.normRate(stateArg);
  } catch (error) {
    internal.signal(error, 'DVNORM');
    return 0;
  }
}

/**
 * The derivative of the angle between two states' positions.
 * @param S1 - 6 doubles
 * @param S2 - 6 doubles
 */
export function DVSEP(S1: InputArray, S2: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const s1Arg = args.readVector(S1, 'S1', buffer6A);
    const s2Arg = args.readVector(S2, 'S2', buffer6B);
    return core.separationRate(s1Arg, s2Arg);
  } catch (error) {
    internal.signal(error, 'DVSEP');
    return 0;
  }
}

/**
 * Completes a right-handed orthonormal basis from its first vector.
 * @param X - 3 doubles
 * @param Y - output: 3 doubles
 * @param Z - output: 3 doubles
 */
export function FRAME(X: OutputArray, Y: OutputArray, Z: OutputArray): void {
  try {
    const xArg = args.readVector(X, 'X', buffer3A);
    args.checkArray(Y, 'Y', 3);
    args.checkArray(Z, 'Z', 3);
    core.completeBasis(xArg, buffer3B, buffer3C);
    args.writeVector(X, xArg);
    args.writeVector(Y, buffer3B);
    args.writeVector(Z, buffer3C);
  } catch (error) {
    internal.signal(error, 'FRAME');
  }
}

/**
 * The unit vector along a cross product.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function UCRSS(V1: InputArray, V2: InputArray, VOUT: OutputArray): void {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    args.checkArray(VOUT, 'VOUT', 3);
    core.unitCross(v1Arg, v2Arg, buffer3C);
    args.writeVector(VOUT, buffer3C);
  } catch (error) {
    internal.signal(error, 'UCRSS');
  }
}

/**
 * The unit vector along a vector, and its length.
 * @param V1 - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function UNORM(V1: InputArray, VOUT: OutputArray, VMAG: Ref<number>): void {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    args.checkArray(VOUT, 'VOUT', 3);
    args.checkRef(VMAG, 'VMAG');
    const result = core.unitAndNorm(v1Arg, buffer3B);
    args.writeVector(VOUT, buffer3B);
    VMAG.value = result;
  } catch (error) {
    internal.signal(error, 'UNORM');
  }
}

/**
 * The sum of two vectors.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function VADD(V1: InputArray, V2: InputArray, VOUT: OutputArray): void {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    args.checkArray(VOUT, 'VOUT', 3);
    core.addVectors(v1Arg, v2Arg, buffer3C);
    args.writeVector(VOUT, buffer3C);
  } catch (error) {
    internal.signal(error, 'VADD');
  }
}

/**
 * The cross product of two vectors.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function VCRSS(V1: InputArray, V2: InputArray, VOUT: OutputArray): void {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    args.checkArray(VOUT, 'VOUT', 3);
    core.cross(v1Arg, v2Arg, buffer3C);
    args.writeVector(VOUT, buffer3C);
  } catch (error) {
    internal.signal(error, 'VCRSS');
  }
}

/**
 * The distance between two points.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 */
export function VDIST(V1: InputArray, V2: InputArray): number {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    return core.distance(v1Arg, v2Arg);
  } catch (error) {
    internal.signal(error, 'VDIST');
    return 0;
  }
}

/**
 * The dot product of two vectors.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 */
export function VDOT(V1: InputArray, V2: InputArray): number {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    return core.dot(v1Arg, v2Arg);
  } catch (error) {
    internal.signal(error, 'VDOT');
    return 0;
  }
}

/**
 * Copies a vector.
 * @param VIN - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function VEQU(VIN: InputArray, VOUT: OutputArray): void {
  try {
    const vinArg = args.readVector(VIN, 'VIN', buffer3A);
    args.checkArray(VOUT, 'VOUT', 3);
    core.copyVector(vinArg, buffer3B);
    args.writeVector(VOUT, buffer3B);
  } catch (error) {
    internal.signal(error, 'VEQU');
  }
}

/**
 * The unit vector along a vector; zero where that is zero.
 * @param V1 - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function VHAT(V1: InputArray, VOUT: OutputArray): void {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    args.checkArray(VOUT, 'VOUT', 3);
    core.unitVector(v1Arg, buffer3B);
    args.writeVector(VOUT, buffer3B);
  } catch (error) {
    internal.signal(error, 'VHAT');
  }
}

/**
 * A linear combination of two vectors.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 * @param SUM - output: 3 doubles
 */
export function VLCOM(
  A: Input<number>,
  V1: InputArray,
  B: Input<number>,
  V2: InputArray,
  SUM: OutputArray,
): void {
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    args.checkArray(SUM, 'SUM', 3);
    core.combineVectors(aArg, v1Arg, bArg, v2Arg, buffer3C);
    args.writeVector(SUM, buffer3C);
  } catch (error) {
    internal.signal(error, 'VLCOM');
  }
}

/**
 * A linear combination of three vectors.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 * @param V3 - 3 doubles
 * @param SUM - output: 3 doubles
 */
export function VLCOM3(
  A: Input<number>,
  V1: InputArray,
  B: Input<number>,
  V2: InputArray,
  C: Input<number>,
  V3: InputArray,
  SUM: OutputArray,
): void {
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    const v3Arg = args.readVector(V3, 'V3', buffer3C);
    args.checkArray(SUM, 'SUM', 3);
    core.combineThreeVectors(aArg, v1Arg, bArg, v2Arg, cArg, v3Arg, buffer3D);
    args.writeVector(SUM, buffer3D);
  } catch (error) {
    internal.signal(error, 'VLCOM3');
  }
}

/**
 * The opposite of a vector.
 * @param V1 - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function VMINUS(V1: InputArray, VOUT: OutputArray): void {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    args.checkArray(VOUT, 'VOUT', 3);
    core.negateVector(v1Arg, buffer3B);
    args.writeVector(VOUT, buffer3B);
  } catch (error) {
    internal.signal(error, 'VMINUS');
  }
}

/**
 * The length of a vector.
 * @param V1 - 3 doubles
 */
export function VNORM(V1: InputArray): number {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    return core.norm(v1Arg);
  } catch (error) {
    internal.signal(error, 'VNORM');
    return 0;
  }
}

/**
 * Makes a vector from its three components.
 * @param V - output: 3 doubles
 */
export function VPACK(X: Input<number>, Y: Input<number>, Z: Input<number>, V: OutputArray): void {
  try {
    const xArg = args.readDouble(X, 'X');
    const yArg = args.readDouble(Y, 'Y');
    const zArg = args.readDouble(Z, 'Z');
    args.checkArray(V, 'V', 3);
    core.setVector(xArg, yArg, zArg, buffer3A);
    args.writeVector(V, buffer3A);
  } catch (error) {
    internal.signal(error, 'VPACK');
  }
}

/**
 * The part of one vector that is perpendicular to another.
 * @param A - 3 doubles
 * @param B - 3 doubles
 * @param P - output: 3 doubles
 */
export function VPERP(A: InputArray, B: InputArray, P: OutputArray): void {
  try {
    const aArg = args.readVector(A, 'A', buffer3A);
    const bArg = args.readVector(B, 'B', buffer3B);
    args.checkArray(P, 'P', 3);
    core.perpendicular(aArg, bArg, buffer3C);
    args.writeVector(P, buffer3C);
  } catch (error) {
    internal.signal(error, 'VPERP');
  }
}

/**
 * The part of one vector that is parallel to another.
 * @param A - 3 doubles
 * @param B - 3 doubles
 * @param P - output: 3 doubles
 */
export function VPROJ(A: InputArray, B: InputArray, P: OutputArray): void {
  try {
    const aArg = args.readVector(A, 'A', buffer3A);
    const bArg = args.readVector(B, 'B', buffer3B);
    args.checkArray(P, 'P', 3);
    core.project(aArg, bArg, buffer3C);
    args.writeVector(P, buffer3C);
  } catch (error) {
    internal.signal(error, 'VPROJ');
  }
}

/**
 * The relative difference between two vectors.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 */
export function VREL(V1: InputArray, V2: InputArray): number {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    return core.relativeDifference(v1Arg, v2Arg);
  } catch (error) {
    internal.signal(error, 'VREL');
    return 0;
  }
}

/**
 * Turns a vector about an axis.
 * @param V - 3 doubles
 * @param AXIS - 3 doubles
 * @param R - output: 3 doubles
 */
export function VROTV(V: InputArray, AXIS: InputArray, THETA: Input<number>, R: OutputArray): void {
  try {
    const thetaArg = args.readDouble(THETA, 'THETA');
    const vArg = args.readVector(V, 'V', buffer3A);
    const axisArg = args.readVector(AXIS, 'AXIS', buffer3B);
    args.checkArray(R, 'R', 3);
    core.rotateAboutAxis(vArg, axisArg, thetaArg, buffer3C);
    args.writeVector(R, buffer3C);
  } catch (error) {
    internal.signal(error, 'VROTV');
  }
}

/**
 * Multiplies a vector by a number.
 * @param V1 - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function VSCL(S: Input<number>, V1: InputArray, VOUT: OutputArray): void {
  try {
    const sArg = args.readDouble(S, 'S');
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    args.checkArray(VOUT, 'VOUT', 3);
    core.scaleVector(sArg, v1Arg, buffer3B);
    args.writeVector(VOUT, buffer3B);
  } catch (error) {
    internal.signal(error, 'VSCL');
  }
}

/**
 * The angle between two vectors; zero where either is zero.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 */
export function VSEP(V1: InputArray, V2: InputArray): number {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    return core.separation(v1Arg, v2Arg);
  } catch (error) {
    internal.signal(error, 'VSEP');
    return 0;
  }
}

/**
 * The difference of two vectors.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function VSUB(V1: InputArray, V2: InputArray, VOUT: OutputArray): void {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    args.checkArray(VOUT, 'VOUT', 3);
    core.subtractVectors(v1Arg, v2Arg, buffer3C);
    args.writeVector(VOUT, buffer3C);
  } catch (error) {
    internal.signal(error, 'VSUB');
  }
}

/**
 * The three components of a vector.
 * @param V - 3 doubles
 */
export function VUPACK(V: InputArray, X: Ref<number>, Y: Ref<number>, Z: Ref<number>): void {
  try {
    const vArg = args.readVector(V, 'V', buffer3A);
    args.checkRef(X, 'X');
    args.checkRef(Y, 'Y');
    args.checkRef(Z, 'Z');
    core.copyVector(vArg, buffer3B);
    X.value = buffer3B[0];
    Y.value = buffer3B[1];
    Z.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'VUPACK');
  }
}

/**
 * Whether a vector is zero.
 * @param V - 3 doubles
 */
export function VZERO(V: InputArray): boolean {
  try {
    const vArg = args.readVector(V, 'V', buffer3A);
    return core.isZeroVector(vArg);
  } catch (error) {
    internal.signal(error, 'VZERO');
    return false;
  }
}

/**
 * The unit vector along a vector, and its length, in any dimension.
 * @param V1 - ndim doubles
 * @param VOUT - output: ndim doubles
 */
export function UNORMG(
  V1: InputArray,
  NDIM: Input<number>,
  VOUT: OutputArray,
  VMAG: Ref<number>,
): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, ndimArg);
    args.checkArray(VOUT, 'VOUT', 0);
    args.checkRef(VMAG, 'VMAG');
    const voutOut = internal.scratchNumbers(0, ndimArg);
    const result = core.unitAndNormN(v1Arg, ndimArg, voutOut);
    args.writeArray(VOUT, 'VOUT', voutOut);
    VMAG.value = result;
  } catch (error) {
    internal.signal(error, 'UNORMG');
  }
}

/**
 * The sum of two vectors, in any dimension.
 * @param V1 - ndim doubles
 * @param V2 - ndim doubles
 * @param VOUT - output: ndim doubles
 */
export function VADDG(
  V1: InputArray,
  V2: InputArray,
  NDIM: Input<number>,
  VOUT: OutputArray,
): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(V2, 'V2', internal.NUMBERS, ndimArg);
    args.checkArray(VOUT, 'VOUT', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.addVectorsN(v1Arg, v2Arg, ndimArg, voutOut);
    args.writeArray(VOUT, 'VOUT', voutOut);
  } catch (error) {
    internal.signal(error, 'VADDG');
  }
}

/**
 * The distance between two points, in any dimension.
 * @param V1 - ndim doubles
 * @param V2 - ndim doubles
 */
export function VDISTG(V1: InputArray, V2: InputArray, NDIM: Input<number>): number {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(V2, 'V2', internal.NUMBERS, ndimArg);
    return core.distanceN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    internal.signal(error, 'VDISTG');
    return 0;
  }
}

/**
 * The dot product of two vectors, in any dimension.
 * @param V1 - ndim doubles
 * @param V2 - ndim doubles
 */
export function VDOTG(V1: InputArray, V2: InputArray, NDIM: Input<number>): number {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(V2, 'V2', internal.NUMBERS, ndimArg);
    return core.dotN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    internal.signal(error, 'VDOTG');
    return 0;
  }
}

/**
 * Copies a vector, in any dimension.
 * @param VIN - ndim doubles
 * @param VOUT - output: ndim doubles
 */
export function VEQUG(VIN: InputArray, NDIM: Input<number>, VOUT: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const vinArg = args.readArray(VIN, 'VIN', internal.NUMBERS, ndimArg);
    args.checkArray(VOUT, 'VOUT', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.copyVectorN(vinArg, ndimArg, voutOut);
    args.writeArray(VOUT, 'VOUT', voutOut);
  } catch (error) {
    internal.signal(error, 'VEQUG');
  }
}

/**
 * The unit vector along a vector, in any dimension.
 * @param V1 - ndim doubles
 * @param VOUT - output: ndim doubles
 */
export function VHATG(V1: InputArray, NDIM: Input<number>, VOUT: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, ndimArg);
    args.checkArray(VOUT, 'VOUT', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.unitVectorN(v1Arg, ndimArg, voutOut);
    args.writeArray(VOUT, 'VOUT', voutOut);
  } catch (error) {
    internal.signal(error, 'VHATG');
  }
}

/**
 * A linear combination of two vectors, in any dimension.
 * @param V1 - n doubles
 * @param V2 - n doubles
 * @param SUM - output: n doubles
 */
export function VLCOMG(
  N: Input<number>,
  A: Input<number>,
  V1: InputArray,
  B: Input<number>,
  V2: InputArray,
  SUM: OutputArray,
): void {
  try {
    const nArg = args.readInt(N, 'N');
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, nArg);
    const v2Arg = args.readArray(V2, 'V2', internal.NUMBERS, nArg);
    args.checkArray(SUM, 'SUM', 0);
    const sumOut = internal.scratchNumbers(0, nArg);
    core.combineVectorsN(aArg, v1Arg, bArg, v2Arg, nArg, sumOut);
    args.writeArray(SUM, 'SUM', sumOut);
  } catch (error) {
    internal.signal(error, 'VLCOMG');
  }
}

/**
 * The opposite of a vector, in any dimension.
 * @param VIN - ndim doubles
 * @param VOUT - output: ndim doubles
 */
export function VMINUG(VIN: InputArray, NDIM: Input<number>, VOUT: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const vinArg = args.readArray(VIN, 'VIN', internal.NUMBERS, ndimArg);
    args.checkArray(VOUT, 'VOUT', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.negateVectorN(vinArg, ndimArg, voutOut);
    args.writeArray(VOUT, 'VOUT', voutOut);
  } catch (error) {
    internal.signal(error, 'VMINUG');
  }
}

/**
 * The length of a vector, in any dimension.
 * @param V1 - ndim doubles
 */
export function VNORMG(V1: InputArray, NDIM: Input<number>): number {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, ndimArg);
    return core.normN(v1Arg, ndimArg);
  } catch (error) {
    internal.signal(error, 'VNORMG');
    return 0;
  }
}

/**
 * The part of one vector that is parallel to another, in any dimension.
 * @param A - ndim doubles
 * @param B - ndim doubles
 * @param P - output: ndim doubles
 */
export function VPROJG(A: InputArray, B: InputArray, NDIM: Input<number>, P: OutputArray): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const aArg = args.readArray(A, 'A', internal.NUMBERS, ndimArg);
    const bArg = args.readArray(B, 'B', internal.NUMBERS, ndimArg);
    args.checkArray(P, 'P', 0);
    const pOut = internal.scratchNumbers(0, ndimArg);
    core.projectN(aArg, bArg, ndimArg, pOut);
    args.writeArray(P, 'P', pOut);
  } catch (error) {
    internal.signal(error, 'VPROJG');
  }
}

/**
 * The relative difference between two vectors, in any dimension.
 * @param V1 - ndim doubles
 * @param V2 - ndim doubles
 */
export function VRELG(V1: InputArray, V2: InputArray, NDIM: Input<number>): number {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(V2, 'V2', internal.NUMBERS, ndimArg);
    return core.relativeDifferenceN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    internal.signal(error, 'VRELG');
    return 0;
  }
}

/**
 * Multiplies a vector by a number, in any dimension.
 * @param V1 - ndim doubles
 * @param VOUT - output: ndim doubles
 */
export function VSCLG(
  S: Input<number>,
  V1: InputArray,
  NDIM: Input<number>,
  VOUT: OutputArray,
): void {
  try {
    const sArg = args.readDouble(S, 'S');
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, ndimArg);
    args.checkArray(VOUT, 'VOUT', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.scaleVectorN(sArg, v1Arg, ndimArg, voutOut);
    args.writeArray(VOUT, 'VOUT', voutOut);
  } catch (error) {
    internal.signal(error, 'VSCLG');
  }
}

/**
 * The angle between two vectors, in any dimension.
 * @param V1 - ndim doubles
 * @param V2 - ndim doubles
 */
export function VSEPG(V1: InputArray, V2: InputArray, NDIM: Input<number>): number {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(V2, 'V2', internal.NUMBERS, ndimArg);
    return core.separationN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    internal.signal(error, 'VSEPG');
    return 0;
  }
}

/**
 * The difference of two vectors, in any dimension.
 * @param V1 - ndim doubles
 * @param V2 - ndim doubles
 * @param VOUT - output: ndim doubles
 */
export function VSUBG(
  V1: InputArray,
  V2: InputArray,
  NDIM: Input<number>,
  VOUT: OutputArray,
): void {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const v1Arg = args.readArray(V1, 'V1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(V2, 'V2', internal.NUMBERS, ndimArg);
    args.checkArray(VOUT, 'VOUT', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.subtractVectorsN(v1Arg, v2Arg, ndimArg, voutOut);
    args.writeArray(VOUT, 'VOUT', voutOut);
  } catch (error) {
    internal.signal(error, 'VSUBG');
  }
}

/**
 * Whether a vector is zero, in any dimension.
 * @param V - ndim doubles
 */
export function VZEROG(V: InputArray, NDIM: Input<number>): boolean {
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const vArg = args.readArray(V, 'V', internal.NUMBERS, ndimArg);
    return core.isZeroVectorN(vArg, ndimArg);
  } catch (error) {
    internal.signal(error, 'VZEROG');
    return false;
  }
}
