// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { InputArray, OutputArray } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer3C = new Float64Array(3);
const buffer3D = new Float64Array(3);
const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer6C = new Float64Array(6);

/**
 * The unit cross product of two states' positions, and its derivative.
 * @param s1 - 6 doubles
 * @param s2 - 6 doubles
 * @param sout - output: 6 doubles
 */
export function ducrss_c(s1: InputArray, s2: InputArray, sout: OutputArray): void {
  try {
    const s1Arg = internal.isDoubles(s1, 6) ? s1 : args.readVector(s1, 's1', buffer6A);
    const s2Arg = internal.isDoubles(s2, 6) ? s2 : args.readVector(s2, 's2', buffer6B);
    const soutOut = internal.isDoubles(sout, 6) ? sout : args.vectorStandIn(sout, 'sout', buffer6C);
    core.unitCrossState(s1Arg, s2Arg, soutOut);
    if (soutOut !== sout) args.writeVector(sout, soutOut);
  } catch (error) {
    internal.signal(error, 'ducrss_c');
  }
}

/**
 * The cross product of two states' positions, and its derivative.
 * @param s1 - 6 doubles
 * @param s2 - 6 doubles
 * @param sout - output: 6 doubles
 */
export function dvcrss_c(s1: InputArray, s2: InputArray, sout: OutputArray): void {
  try {
    const s1Arg = internal.isDoubles(s1, 6) ? s1 : args.readVector(s1, 's1', buffer6A);
    const s2Arg = internal.isDoubles(s2, 6) ? s2 : args.readVector(s2, 's2', buffer6B);
    const soutOut = internal.isDoubles(sout, 6) ? sout : args.vectorStandIn(sout, 'sout', buffer6C);
    core.crossState(s1Arg, s2Arg, soutOut);
    if (soutOut !== sout) args.writeVector(sout, soutOut);
  } catch (error) {
    internal.signal(error, 'dvcrss_c');
  }
}

/**
 * The derivative of the dot product of two states' positions.
 * @param s1 - 6 doubles
 * @param s2 - 6 doubles
 */
export function dvdot_c(s1: InputArray, s2: InputArray): number {
  try {
    const s1Arg = internal.isDoubles(s1, 6) ? s1 : args.readVector(s1, 's1', buffer6A);
    const s2Arg = internal.isDoubles(s2, 6) ? s2 : args.readVector(s2, 's2', buffer6B);
    return core.dotRate(s1Arg, s2Arg);
  } catch (error) {
    internal.signal(error, 'dvdot_c');
    return 0;
  }
}

/**
 * The unit vector along a state's position, and its derivative.
 * @param s1 - 6 doubles
 * @param sout - output: 6 doubles
 */
export function dvhat_c(s1: InputArray, sout: OutputArray): void {
  try {
    const s1Arg = internal.isDoubles(s1, 6) ? s1 : args.readVector(s1, 's1', buffer6A);
    const soutOut = internal.isDoubles(sout, 6) ? sout : args.vectorStandIn(sout, 'sout', buffer6B);
    core.unitState(s1Arg, soutOut);
    if (soutOut !== sout) args.writeVector(sout, soutOut);
  } catch (error) {
    internal.signal(error, 'dvhat_c');
  }
}

/**
 * The derivative of the length of a state's position.
 * @param state - 6 doubles
 */
export function dvnorm_c(state: InputArray): number {
  try {
    const stateArg = internal.isDoubles(state, 6)
      ? state
      : args.readVector(state, 'state', buffer6A);
    return core.normRate(stateArg);
  } catch (error) {
    internal.signal(error, 'dvnorm_c');
    return 0;
  }
}

/**
 * The derivative of the angle between two states' positions.
 * @param s1 - 6 doubles
 * @param s2 - 6 doubles
 */
export function dvsep_c(s1: InputArray, s2: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const s1Arg = internal.isDoubles(s1, 6) ? s1 : args.readVector(s1, 's1', buffer6A);
    const s2Arg = internal.isDoubles(s2, 6) ? s2 : args.readVector(s2, 's2', buffer6B);
    return core.separationRate(s1Arg, s2Arg);
  } catch (error) {
    internal.signal(error, 'dvsep_c');
    return 0;
  }
}

/**
 * Completes a right-handed orthonormal basis from its first vector.
 * @param x - 3 doubles
 * @param y - output: 3 doubles
 * @param z - output: 3 doubles
 */
export function frame_c(x: OutputArray, y: OutputArray, z: OutputArray): void {
  try {
    const xArg = args.readVector(x, 'x', buffer3A);
    const yOut = internal.isDoubles(y, 3) ? y : args.vectorStandIn(y, 'y', buffer3B);
    const zOut = internal.isDoubles(z, 3) ? z : args.vectorStandIn(z, 'z', buffer3C);
    core.completeBasis(xArg, yOut, zOut);
    args.writeVector(x, xArg);
    if (yOut !== y) args.writeVector(y, yOut);
    if (zOut !== z) args.writeVector(z, zOut);
  } catch (error) {
    internal.signal(error, 'frame_c');
  }
}

/**
 * The unit vector along a cross product.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function ucrss_c(v1: InputArray, v2: InputArray, vout: OutputArray): void {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3C);
    core.unitCross(v1Arg, v2Arg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'ucrss_c');
  }
}

/**
 * The unit vector along a vector, and its length.
 * @param v1 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function unorm_c(v1: InputArray, vout: OutputArray, vmag: Ref<number>): void {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3B);
    args.checkRef(vmag, 'vmag');
    const result = core.unitAndNorm(v1Arg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
    vmag.value = result;
  } catch (error) {
    internal.signal(error, 'unorm_c');
  }
}

/**
 * The sum of two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function vadd_c(v1: InputArray, v2: InputArray, vout: OutputArray): void {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3C);
    core.addVectors(v1Arg, v2Arg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'vadd_c');
  }
}

/**
 * The cross product of two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function vcrss_c(v1: InputArray, v2: InputArray, vout: OutputArray): void {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3C);
    core.cross(v1Arg, v2Arg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'vcrss_c');
  }
}

/**
 * The distance between two points.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 */
export function vdist_c(v1: InputArray, v2: InputArray): number {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    return core.distance(v1Arg, v2Arg);
  } catch (error) {
    internal.signal(error, 'vdist_c');
    return 0;
  }
}

/**
 * The dot product of two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 */
export function vdot_c(v1: InputArray, v2: InputArray): number {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    return core.dot(v1Arg, v2Arg);
  } catch (error) {
    internal.signal(error, 'vdot_c');
    return 0;
  }
}

/**
 * Copies a vector.
 * @param vin - 3 doubles
 * @param vout - output: 3 doubles
 */
export function vequ_c(vin: InputArray, vout: OutputArray): void {
  try {
    const vinArg = internal.isDoubles(vin, 3) ? vin : args.readVector(vin, 'vin', buffer3A);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3B);
    core.copyVector(vinArg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'vequ_c');
  }
}

/**
 * The unit vector along a vector; zero where that is zero.
 * @param v1 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function vhat_c(v1: InputArray, vout: OutputArray): void {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3B);
    core.unitVector(v1Arg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'vhat_c');
  }
}

/**
 * A linear combination of two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param sum - output: 3 doubles
 */
export function vlcom_c(
  a: number,
  v1: InputArray,
  b: number,
  v2: InputArray,
  sum: OutputArray,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    const sumOut = internal.isDoubles(sum, 3) ? sum : args.vectorStandIn(sum, 'sum', buffer3C);
    core.combineVectors(aArg, v1Arg, bArg, v2Arg, sumOut);
    if (sumOut !== sum) args.writeVector(sum, sumOut);
  } catch (error) {
    internal.signal(error, 'vlcom_c');
  }
}

/**
 * A linear combination of three vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param v3 - 3 doubles
 * @param sum - output: 3 doubles
 */
export function vlcom3_c(
  a: number,
  v1: InputArray,
  b: number,
  v2: InputArray,
  c: number,
  v3: InputArray,
  sum: OutputArray,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    const v3Arg = internal.isDoubles(v3, 3) ? v3 : args.readVector(v3, 'v3', buffer3C);
    const sumOut = internal.isDoubles(sum, 3) ? sum : args.vectorStandIn(sum, 'sum', buffer3D);
    core.combineThreeVectors(aArg, v1Arg, bArg, v2Arg, cArg, v3Arg, sumOut);
    if (sumOut !== sum) args.writeVector(sum, sumOut);
  } catch (error) {
    internal.signal(error, 'vlcom3_c');
  }
}

/**
 * The opposite of a vector.
 * @param v1 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function vminus_c(v1: InputArray, vout: OutputArray): void {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3B);
    core.negateVector(v1Arg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'vminus_c');
  }
}

/**
 * The length of a vector.
 * @param v1 - 3 doubles
 */
export function vnorm_c(v1: InputArray): number {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    return core.norm(v1Arg);
  } catch (error) {
    internal.signal(error, 'vnorm_c');
    return 0;
  }
}

/**
 * Makes a vector from its three components.
 * @param v - output: 3 doubles
 */
export function vpack_c(x: number, y: number, z: number, v: OutputArray): void {
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    const vOut = internal.isDoubles(v, 3) ? v : args.vectorStandIn(v, 'v', buffer3A);
    core.setVector(xArg, yArg, zArg, vOut);
    if (vOut !== v) args.writeVector(v, vOut);
  } catch (error) {
    internal.signal(error, 'vpack_c');
  }
}

/**
 * The part of one vector that is perpendicular to another.
 * @param a - 3 doubles
 * @param b - 3 doubles
 * @param p - output: 3 doubles
 */
export function vperp_c(a: InputArray, b: InputArray, p: OutputArray): void {
  try {
    const aArg = internal.isDoubles(a, 3) ? a : args.readVector(a, 'a', buffer3A);
    const bArg = internal.isDoubles(b, 3) ? b : args.readVector(b, 'b', buffer3B);
    const pOut = internal.isDoubles(p, 3) ? p : args.vectorStandIn(p, 'p', buffer3C);
    core.perpendicular(aArg, bArg, pOut);
    if (pOut !== p) args.writeVector(p, pOut);
  } catch (error) {
    internal.signal(error, 'vperp_c');
  }
}

/**
 * The part of one vector that is parallel to another.
 * @param a - 3 doubles
 * @param b - 3 doubles
 * @param p - output: 3 doubles
 */
export function vproj_c(a: InputArray, b: InputArray, p: OutputArray): void {
  try {
    const aArg = internal.isDoubles(a, 3) ? a : args.readVector(a, 'a', buffer3A);
    const bArg = internal.isDoubles(b, 3) ? b : args.readVector(b, 'b', buffer3B);
    const pOut = internal.isDoubles(p, 3) ? p : args.vectorStandIn(p, 'p', buffer3C);
    core.project(aArg, bArg, pOut);
    if (pOut !== p) args.writeVector(p, pOut);
  } catch (error) {
    internal.signal(error, 'vproj_c');
  }
}

/**
 * The relative difference between two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 */
export function vrel_c(v1: InputArray, v2: InputArray): number {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    return core.relativeDifference(v1Arg, v2Arg);
  } catch (error) {
    internal.signal(error, 'vrel_c');
    return 0;
  }
}

/**
 * Turns a vector about an axis.
 * @param v - 3 doubles
 * @param axis - 3 doubles
 * @param r - output: 3 doubles
 */
export function vrotv_c(v: InputArray, axis: InputArray, theta: number, r: OutputArray): void {
  try {
    const thetaArg = args.readDouble(theta, 'theta');
    const vArg = internal.isDoubles(v, 3) ? v : args.readVector(v, 'v', buffer3A);
    const axisArg = internal.isDoubles(axis, 3) ? axis : args.readVector(axis, 'axis', buffer3B);
    const rOut = internal.isDoubles(r, 3) ? r : args.vectorStandIn(r, 'r', buffer3C);
    core.rotateAboutAxis(vArg, axisArg, thetaArg, rOut);
    if (rOut !== r) args.writeVector(r, rOut);
  } catch (error) {
    internal.signal(error, 'vrotv_c');
  }
}

/**
 * Multiplies a vector by a number.
 * @param v1 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function vscl_c(s: number, v1: InputArray, vout: OutputArray): void {
  try {
    const sArg = args.readDouble(s, 's');
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3B);
    core.scaleVector(sArg, v1Arg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'vscl_c');
  }
}

/**
 * The angle between two vectors; zero where either is zero.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 */
export function vsep_c(v1: InputArray, v2: InputArray): number {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    return core.separation(v1Arg, v2Arg);
  } catch (error) {
    internal.signal(error, 'vsep_c');
    return 0;
  }
}

/**
 * The difference of two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function vsub_c(v1: InputArray, v2: InputArray, vout: OutputArray): void {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3C);
    core.subtractVectors(v1Arg, v2Arg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'vsub_c');
  }
}

/**
 * The three components of a vector.
 * @param v - 3 doubles
 */
export function vupack_c(v: InputArray, x: Ref<number>, y: Ref<number>, z: Ref<number>): void {
  try {
    const vArg = internal.isDoubles(v, 3) ? v : args.readVector(v, 'v', buffer3A);
    args.checkRef(x, 'x');
    args.checkRef(y, 'y');
    args.checkRef(z, 'z');
    core.copyVector(vArg, buffer3B);
    x.value = buffer3B[0];
    y.value = buffer3B[1];
    z.value = buffer3B[2];
  } catch (error) {
    internal.signal(error, 'vupack_c');
  }
}

/**
 * Whether a vector is zero.
 * @param v - 3 doubles
 */
export function vzero_c(v: InputArray): boolean {
  try {
    const vArg = internal.isDoubles(v, 3) ? v : args.readVector(v, 'v', buffer3A);
    return core.isZeroVector(vArg);
  } catch (error) {
    internal.signal(error, 'vzero_c');
    return false;
  }
}

/**
 * The unit vector along a vector, and its length, in any dimension.
 * @param v1 - ndim doubles
 * @param vout - output: ndim doubles
 */
export function unormg_c(v1: InputArray, ndim: number, vout: OutputArray, vmag: Ref<number>): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    args.checkArray(vout, 'vout', 0);
    args.checkRef(vmag, 'vmag');
    const voutOut = internal.scratchNumbers(0, ndimArg);
    const result = core.unitAndNormN(v1Arg, ndimArg, voutOut);
    args.writeArray(vout, 'vout', voutOut);
    vmag.value = result;
  } catch (error) {
    internal.signal(error, 'unormg_c');
  }
}

/**
 * The sum of two vectors, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 * @param vout - output: ndim doubles
 */
export function vaddg_c(v1: InputArray, v2: InputArray, ndim: number, vout: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    args.checkArray(vout, 'vout', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.addVectorsN(v1Arg, v2Arg, ndimArg, voutOut);
    args.writeArray(vout, 'vout', voutOut);
  } catch (error) {
    internal.signal(error, 'vaddg_c');
  }
}

/**
 * The distance between two points, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function vdistg_c(v1: InputArray, v2: InputArray, ndim: number): number {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    return core.distanceN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    internal.signal(error, 'vdistg_c');
    return 0;
  }
}

/**
 * The dot product of two vectors, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function vdotg_c(v1: InputArray, v2: InputArray, ndim: number): number {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    return core.dotN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    internal.signal(error, 'vdotg_c');
    return 0;
  }
}

/**
 * Copies a vector, in any dimension.
 * @param vin - ndim doubles
 * @param vout - output: ndim doubles
 */
export function vequg_c(vin: InputArray, ndim: number, vout: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const vinArg = args.readArray(vin, 'vin', internal.NUMBERS, ndimArg);
    args.checkArray(vout, 'vout', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.copyVectorN(vinArg, ndimArg, voutOut);
    args.writeArray(vout, 'vout', voutOut);
  } catch (error) {
    internal.signal(error, 'vequg_c');
  }
}

/**
 * The unit vector along a vector, in any dimension.
 * @param v1 - ndim doubles
 * @param vout - output: ndim doubles
 */
export function vhatg_c(v1: InputArray, ndim: number, vout: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    args.checkArray(vout, 'vout', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.unitVectorN(v1Arg, ndimArg, voutOut);
    args.writeArray(vout, 'vout', voutOut);
  } catch (error) {
    internal.signal(error, 'vhatg_c');
  }
}

/**
 * A linear combination of two vectors, in any dimension.
 * @param v1 - n doubles
 * @param v2 - n doubles
 * @param sum - output: n doubles
 */
export function vlcomg_c(
  n: number,
  a: number,
  v1: InputArray,
  b: number,
  v2: InputArray,
  sum: OutputArray,
): void {
  try {
    const nArg = args.readInt(n, 'n');
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, nArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, nArg);
    args.checkArray(sum, 'sum', 0);
    const sumOut = internal.scratchNumbers(0, nArg);
    core.combineVectorsN(aArg, v1Arg, bArg, v2Arg, nArg, sumOut);
    args.writeArray(sum, 'sum', sumOut);
  } catch (error) {
    internal.signal(error, 'vlcomg_c');
  }
}

/**
 * The opposite of a vector, in any dimension.
 * @param vin - ndim doubles
 * @param vout - output: ndim doubles
 */
export function vminug_c(vin: InputArray, ndim: number, vout: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const vinArg = args.readArray(vin, 'vin', internal.NUMBERS, ndimArg);
    args.checkArray(vout, 'vout', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.negateVectorN(vinArg, ndimArg, voutOut);
    args.writeArray(vout, 'vout', voutOut);
  } catch (error) {
    internal.signal(error, 'vminug_c');
  }
}

/**
 * The length of a vector, in any dimension.
 * @param v1 - ndim doubles
 */
export function vnormg_c(v1: InputArray, ndim: number): number {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    return core.normN(v1Arg, ndimArg);
  } catch (error) {
    internal.signal(error, 'vnormg_c');
    return 0;
  }
}

/**
 * The part of one vector that is parallel to another, in any dimension.
 * @param a - ndim doubles
 * @param b - ndim doubles
 * @param p - output: ndim doubles
 */
export function vprojg_c(a: InputArray, b: InputArray, ndim: number, p: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const aArg = args.readArray(a, 'a', internal.NUMBERS, ndimArg);
    const bArg = args.readArray(b, 'b', internal.NUMBERS, ndimArg);
    args.checkArray(p, 'p', 0);
    const pOut = internal.scratchNumbers(0, ndimArg);
    core.projectN(aArg, bArg, ndimArg, pOut);
    args.writeArray(p, 'p', pOut);
  } catch (error) {
    internal.signal(error, 'vprojg_c');
  }
}

/**
 * The relative difference between two vectors, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function vrelg_c(v1: InputArray, v2: InputArray, ndim: number): number {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    return core.relativeDifferenceN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    internal.signal(error, 'vrelg_c');
    return 0;
  }
}

/**
 * Multiplies a vector by a number, in any dimension.
 * @param v1 - ndim doubles
 * @param vout - output: ndim doubles
 */
export function vsclg_c(s: number, v1: InputArray, ndim: number, vout: OutputArray): void {
  try {
    const sArg = args.readDouble(s, 's');
    const ndimArg = args.readInt(ndim, 'ndim');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    args.checkArray(vout, 'vout', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.scaleVectorN(sArg, v1Arg, ndimArg, voutOut);
    args.writeArray(vout, 'vout', voutOut);
  } catch (error) {
    internal.signal(error, 'vsclg_c');
  }
}

/**
 * The angle between two vectors, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function vsepg_c(v1: InputArray, v2: InputArray, ndim: number): number {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    return core.separationN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    internal.signal(error, 'vsepg_c');
    return 0;
  }
}

/**
 * The difference of two vectors, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 * @param vout - output: ndim doubles
 */
export function vsubg_c(v1: InputArray, v2: InputArray, ndim: number, vout: OutputArray): void {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    args.checkArray(vout, 'vout', 0);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.subtractVectorsN(v1Arg, v2Arg, ndimArg, voutOut);
    args.writeArray(vout, 'vout', voutOut);
  } catch (error) {
    internal.signal(error, 'vsubg_c');
  }
}

/**
 * Whether a vector is zero, in any dimension.
 * @param v - ndim doubles
 */
export function vzerog_c(v: InputArray, ndim: number): boolean {
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const vArg = args.readArray(v, 'v', internal.NUMBERS, ndimArg);
    return core.isZeroVectorN(vArg, ndimArg);
  } catch (error) {
    internal.signal(error, 'vzerog_c');
    return false;
  }
}
