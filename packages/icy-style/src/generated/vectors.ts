// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer3C = new Float64Array(3);
const buffer3D = new Float64Array(3);
const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer6C = new Float64Array(6);

/**
 * The unit cross product of two states' positions, and its derivative.
 * @param s1 - 6 doubles, or n of them
 * @param s2 - 6 doubles, or n of them
 * @param sout - output: 6 doubles
 */
export function cspice_ducrss(
  s1: Input<Vector | ArrayLike<Vector>>,
  s2: Input<Vector | ArrayLike<Vector>>,
  sout: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(s1, 1)) return ducrssVectorized(s1, s2, sout);
  try {
    const s1Arg = args.readVector(s1, 's1', buffer6A);
    const s2Arg = args.readVector(s2, 's2', buffer6B);
    args.checkRef(sout, 'sout');
    core.unitCrossState(s1Arg, s2Arg, buffer6C);
    sout.value = internal.toVector(buffer6C);
  } catch (error) {
    throw args.raise(error, 'cspice_ducrss');
  }
}

function ducrssVectorized(
  s1: Input<Vector | ArrayLike<Vector>>,
  s2: Input<Vector | ArrayLike<Vector>>,
  sout: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(sout, 'sout');
    const s1List = args.readList(s1, 's1', 's1');
    const s2List = args.readList(s2, 's2', 's1');
    const length = internal.commonMeasure({ s1: s1List, s2: s2List });
    const soutList: number[][] = [];
    for (at = 0; at < length; at++) {
      const s1Arg = args.readVector(s1List[at], 's1', buffer6A);
      const s2Arg = args.readVector(s2List[at], 's2', buffer6B);
      core.unitCrossState(s1Arg, s2Arg, buffer6C);
      soutList.push(internal.toVector(buffer6C));
    }
    sout.value = soutList;
  } catch (error) {
    throw args.raise(error, 'cspice_ducrss', at);
  }
}

/**
 * The cross product of two states' positions, and its derivative.
 * @param s1 - 6 doubles, or n of them
 * @param s2 - 6 doubles, or n of them
 * @param sout - output: 6 doubles
 */
export function cspice_dvcrss(
  s1: Input<Vector | ArrayLike<Vector>>,
  s2: Input<Vector | ArrayLike<Vector>>,
  sout: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(s1, 1)) return dvcrssVectorized(s1, s2, sout);
  try {
    const s1Arg = args.readVector(s1, 's1', buffer6A);
    const s2Arg = args.readVector(s2, 's2', buffer6B);
    args.checkRef(sout, 'sout');
    core.crossState(s1Arg, s2Arg, buffer6C);
    sout.value = internal.toVector(buffer6C);
  } catch (error) {
    throw args.raise(error, 'cspice_dvcrss');
  }
}

function dvcrssVectorized(
  s1: Input<Vector | ArrayLike<Vector>>,
  s2: Input<Vector | ArrayLike<Vector>>,
  sout: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(sout, 'sout');
    const s1List = args.readList(s1, 's1', 's1');
    const s2List = args.readList(s2, 's2', 's1');
    const length = internal.commonMeasure({ s1: s1List, s2: s2List });
    const soutList: number[][] = [];
    for (at = 0; at < length; at++) {
      const s1Arg = args.readVector(s1List[at], 's1', buffer6A);
      const s2Arg = args.readVector(s2List[at], 's2', buffer6B);
      core.crossState(s1Arg, s2Arg, buffer6C);
      soutList.push(internal.toVector(buffer6C));
    }
    sout.value = soutList;
  } catch (error) {
    throw args.raise(error, 'cspice_dvcrss', at);
  }
}

/**
 * The derivative of the dot product of two states' positions.
 * @param s1 - 6 doubles, or n of them
 * @param s2 - 6 doubles, or n of them
 */
export function cspice_dvdot(s1: Input<Vector>, s2: Input<Vector>): number;
export function cspice_dvdot(s1: Input<ArrayLike<Vector>>, s2: Input<ArrayLike<Vector>>): number[];
export function cspice_dvdot(
  s1: Input<Vector | ArrayLike<Vector>>,
  s2: Input<Vector | ArrayLike<Vector>>,
): number | number[] {
  if (args.isVectorized(s1, 1)) return dvdotVectorized(s1, s2);
  try {
    const s1Arg = args.readVector(s1, 's1', buffer6A);
    const s2Arg = args.readVector(s2, 's2', buffer6B);
    return core.dotRate(s1Arg, s2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_dvdot');
  }
}

function dvdotVectorized(
  s1: Input<Vector | ArrayLike<Vector>>,
  s2: Input<Vector | ArrayLike<Vector>>,
): number | number[] {
  let at = -1;
  try {
    const s1List = args.readList(s1, 's1', 's1');
    const s2List = args.readList(s2, 's2', 's1');
    const length = internal.commonMeasure({ s1: s1List, s2: s2List });
    const dvdotList: number[] = [];
    for (at = 0; at < length; at++) {
      const s1Arg = args.readVector(s1List[at], 's1', buffer6A);
      const s2Arg = args.readVector(s2List[at], 's2', buffer6B);
      const result = core.dotRate(s1Arg, s2Arg);
      dvdotList.push(result);
    }
    return dvdotList;
  } catch (error) {
    throw args.raise(error, 'cspice_dvdot', at);
  }
}

/**
 * The unit vector along a state's position, and its derivative.
 * @param s1 - 6 doubles, or n of them
 * @param sout - output: 6 doubles
 */
export function cspice_dvhat(
  s1: Input<Vector | ArrayLike<Vector>>,
  sout: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(s1, 1)) return dvhatVectorized(s1, sout);
  try {
    const s1Arg = args.readVector(s1, 's1', buffer6A);
    args.checkRef(sout, 'sout');
    core.unitState(s1Arg, buffer6B);
    sout.value = internal.toVector(buffer6B);
  } catch (error) {
    throw args.raise(error, 'cspice_dvhat');
  }
}

function dvhatVectorized(
  s1: Input<Vector | ArrayLike<Vector>>,
  sout: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(sout, 'sout');
    const s1List = args.readList(s1, 's1', 's1');
    const length = s1List.length;
    const soutList: number[][] = [];
    for (at = 0; at < length; at++) {
      const s1Arg = args.readVector(s1List[at], 's1', buffer6A);
      core.unitState(s1Arg, buffer6B);
      soutList.push(internal.toVector(buffer6B));
    }
    sout.value = soutList;
  } catch (error) {
    throw args.raise(error, 'cspice_dvhat', at);
  }
}

/**
 * The derivative of the length of a state's position.
 * @param state - 6 doubles, or n of them
 */
export function cspice_dvnorm(state: Input<Vector>): number;
export function cspice_dvnorm(state: Input<ArrayLike<Vector>>): number[];
export function cspice_dvnorm(state: Input<Vector | ArrayLike<Vector>>): number | number[] {
  if (args.isVectorized(state, 1)) return dvnormVectorized(state);
  try {
    const stateArg = args.readVector(state, 'state', buffer6A);
    return core.normRate(stateArg);
  } catch (error) {
    throw args.raise(error, 'cspice_dvnorm');
  }
}

function dvnormVectorized(state: Input<Vector | ArrayLike<Vector>>): number | number[] {
  let at = -1;
  try {
    const stateList = args.readList(state, 'state', 'state');
    const length = stateList.length;
    const dvnormList: number[] = [];
    for (at = 0; at < length; at++) {
      const stateArg = args.readVector(stateList[at], 'state', buffer6A);
      const result = core.normRate(stateArg);
      dvnormList.push(result);
    }
    return dvnormList;
  } catch (error) {
    throw args.raise(error, 'cspice_dvnorm', at);
  }
}

/**
 * The derivative of the angle between two states' positions.
 * @param s1 - 6 doubles, or n of them
 * @param s2 - 6 doubles, or n of them
 */
export function cspice_dvsep(s1: Input<Vector>, s2: Input<Vector>): number;
export function cspice_dvsep(s1: Input<ArrayLike<Vector>>, s2: Input<ArrayLike<Vector>>): number[];
export function cspice_dvsep(
  s1: Input<Vector | ArrayLike<Vector>>,
  s2: Input<Vector | ArrayLike<Vector>>,
): number | number[] {
  if (args.isVectorized(s1, 1)) return dvsepVectorized(s1, s2);
  try {
    const s1Arg = args.readVector(s1, 's1', buffer6A);
    const s2Arg = args.readVector(s2, 's2', buffer6B);
    return core.separationRate(s1Arg, s2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_dvsep');
  }
}

function dvsepVectorized(
  s1: Input<Vector | ArrayLike<Vector>>,
  s2: Input<Vector | ArrayLike<Vector>>,
): number | number[] {
  let at = -1;
  try {
    const s1List = args.readList(s1, 's1', 's1');
    const s2List = args.readList(s2, 's2', 's1');
    const length = internal.commonMeasure({ s1: s1List, s2: s2List });
    const dvsepList: number[] = [];
    for (at = 0; at < length; at++) {
      const s1Arg = args.readVector(s1List[at], 's1', buffer6A);
      const s2Arg = args.readVector(s2List[at], 's2', buffer6B);
      const result = core.separationRate(s1Arg, s2Arg);
      dvsepList.push(result);
    }
    return dvsepList;
  } catch (error) {
    throw args.raise(error, 'cspice_dvsep', at);
  }
}

/**
 * Completes a right-handed orthonormal basis from its first vector.
 * @param x - 3 doubles
 * @param y - output: 3 doubles
 * @param z - output: 3 doubles
 */
export function cspice_frame(x: Ref<number[]>, y: Ref<number[]>, z: Ref<number[]>): void {
  try {
    const xArg = args.readVector(x, 'x', buffer3A);
    args.checkRef(x, 'x');
    args.checkRef(y, 'y');
    args.checkRef(z, 'z');
    core.completeBasis(xArg, buffer3B, buffer3C);
    x.value = internal.toVector(xArg);
    y.value = internal.toVector(buffer3B);
    z.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_frame');
  }
}

/**
 * The unit vector along a cross product.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function cspice_ucrss(v1: Input<Vector>, v2: Input<Vector>, vout: Ref<number[]>): void {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    args.checkRef(vout, 'vout');
    core.unitCross(v1Arg, v2Arg, buffer3C);
    vout.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_ucrss');
  }
}

/**
 * The unit vector along a vector, and its length.
 * @param v1 - 3 doubles, or n of them
 * @param vout - output: 3 doubles
 */
export function cspice_unorm(
  v1: Input<Vector | ArrayLike<Vector>>,
  vout: Ref<number[] | number[][]>,
  vmag: Ref<number | number[]>,
): void {
  if (args.isVectorized(v1, 1)) return unormVectorized(v1, vout, vmag);
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    args.checkRef(vout, 'vout');
    args.checkRef(vmag, 'vmag');
    const result = core.unitAndNorm(v1Arg, buffer3B);
    vout.value = internal.toVector(buffer3B);
    vmag.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_unorm');
  }
}

function unormVectorized(
  v1: Input<Vector | ArrayLike<Vector>>,
  vout: Ref<number[] | number[][]>,
  vmag: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(vout, 'vout');
    args.checkRef(vmag, 'vmag');
    const v1List = args.readList(v1, 'v1', 'v1');
    const length = v1List.length;
    const voutList: number[][] = [];
    const vmagList: number[] = [];
    for (at = 0; at < length; at++) {
      const v1Arg = args.readVector(v1List[at], 'v1', buffer3A);
      const result = core.unitAndNorm(v1Arg, buffer3B);
      voutList.push(internal.toVector(buffer3B));
      vmagList.push(result);
    }
    vout.value = voutList;
    vmag.value = vmagList;
  } catch (error) {
    throw args.raise(error, 'cspice_unorm', at);
  }
}

/**
 * The sum of two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function cspice_vadd(v1: Input<Vector>, v2: Input<Vector>, vout: Ref<number[]>): void {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    args.checkRef(vout, 'vout');
    core.addVectors(v1Arg, v2Arg, buffer3C);
    vout.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_vadd');
  }
}

/**
 * The cross product of two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function cspice_vcrss(v1: Input<Vector>, v2: Input<Vector>, vout: Ref<number[]>): void {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    args.checkRef(vout, 'vout');
    core.cross(v1Arg, v2Arg, buffer3C);
    vout.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_vcrss');
  }
}

/**
 * The distance between two points.
 * @param v1 - 3 doubles, or n of them
 * @param v2 - 3 doubles, or n of them
 */
export function cspice_vdist(v1: Input<Vector>, v2: Input<Vector>): number;
export function cspice_vdist(v1: Input<ArrayLike<Vector>>, v2: Input<ArrayLike<Vector>>): number[];
export function cspice_vdist(
  v1: Input<Vector | ArrayLike<Vector>>,
  v2: Input<Vector | ArrayLike<Vector>>,
): number | number[] {
  if (args.isVectorized(v1, 1)) return vdistVectorized(v1, v2);
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    return core.distance(v1Arg, v2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_vdist');
  }
}

function vdistVectorized(
  v1: Input<Vector | ArrayLike<Vector>>,
  v2: Input<Vector | ArrayLike<Vector>>,
): number | number[] {
  let at = -1;
  try {
    const v1List = args.readList(v1, 'v1', 'v1');
    const v2List = args.readList(v2, 'v2', 'v1');
    const length = internal.commonMeasure({ v1: v1List, v2: v2List });
    const vdistList: number[] = [];
    for (at = 0; at < length; at++) {
      const v1Arg = args.readVector(v1List[at], 'v1', buffer3A);
      const v2Arg = args.readVector(v2List[at], 'v2', buffer3B);
      const result = core.distance(v1Arg, v2Arg);
      vdistList.push(result);
    }
    return vdistList;
  } catch (error) {
    throw args.raise(error, 'cspice_vdist', at);
  }
}

/**
 * The dot product of two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 */
export function cspice_vdot(v1: Input<Vector>, v2: Input<Vector>): number {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    return core.dot(v1Arg, v2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_vdot');
  }
}

/**
 * Copies a vector.
 * @param vin - 3 doubles
 * @param vout - output: 3 doubles
 */
export function cspice_vequ(vin: Input<Vector>, vout: Ref<number[]>): void {
  try {
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    args.checkRef(vout, 'vout');
    core.copyVector(vinArg, buffer3B);
    vout.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_vequ');
  }
}

/**
 * The unit vector along a vector; zero where that is zero.
 * @param v1 - 3 doubles, or n of them
 * @param vout - output: 3 doubles
 */
export function cspice_vhat(
  v1: Input<Vector | ArrayLike<Vector>>,
  vout: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(v1, 1)) return vhatVectorized(v1, vout);
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    args.checkRef(vout, 'vout');
    core.unitVector(v1Arg, buffer3B);
    vout.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_vhat');
  }
}

function vhatVectorized(
  v1: Input<Vector | ArrayLike<Vector>>,
  vout: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(vout, 'vout');
    const v1List = args.readList(v1, 'v1', 'v1');
    const length = v1List.length;
    const voutList: number[][] = [];
    for (at = 0; at < length; at++) {
      const v1Arg = args.readVector(v1List[at], 'v1', buffer3A);
      core.unitVector(v1Arg, buffer3B);
      voutList.push(internal.toVector(buffer3B));
    }
    vout.value = voutList;
  } catch (error) {
    throw args.raise(error, 'cspice_vhat', at);
  }
}

/**
 * A linear combination of two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param sum - output: 3 doubles
 */
export function cspice_vlcom(
  a: Input<number>,
  v1: Input<Vector>,
  b: Input<number>,
  v2: Input<Vector>,
  sum: Ref<number[]>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    args.checkRef(sum, 'sum');
    core.combineVectors(aArg, v1Arg, bArg, v2Arg, buffer3C);
    sum.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_vlcom');
  }
}

/**
 * A linear combination of three vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param v3 - 3 doubles
 * @param sum - output: 3 doubles
 */
export function cspice_vlcom3(
  a: Input<number>,
  v1: Input<Vector>,
  b: Input<number>,
  v2: Input<Vector>,
  c: Input<number>,
  v3: Input<Vector>,
  sum: Ref<number[]>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    const v3Arg = args.readVector(v3, 'v3', buffer3C);
    args.checkRef(sum, 'sum');
    core.combineThreeVectors(aArg, v1Arg, bArg, v2Arg, cArg, v3Arg, buffer3D);
    sum.value = internal.toVector(buffer3D);
  } catch (error) {
    throw args.raise(error, 'cspice_vlcom3');
  }
}

/**
 * The opposite of a vector.
 * @param v1 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function cspice_vminus(v1: Input<Vector>, vout: Ref<number[]>): void {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    args.checkRef(vout, 'vout');
    core.negateVector(v1Arg, buffer3B);
    vout.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_vminus');
  }
}

/**
 * The length of a vector.
 * @param v1 - 3 doubles, or n of them
 */
export function cspice_vnorm(v1: Input<Vector>): number;
export function cspice_vnorm(v1: Input<ArrayLike<Vector>>): number[];
export function cspice_vnorm(v1: Input<Vector | ArrayLike<Vector>>): number | number[] {
  if (args.isVectorized(v1, 1)) return vnormVectorized(v1);
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    return core.norm(v1Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_vnorm');
  }
}

function vnormVectorized(v1: Input<Vector | ArrayLike<Vector>>): number | number[] {
  let at = -1;
  try {
    const v1List = args.readList(v1, 'v1', 'v1');
    const length = v1List.length;
    const vnormList: number[] = [];
    for (at = 0; at < length; at++) {
      const v1Arg = args.readVector(v1List[at], 'v1', buffer3A);
      const result = core.norm(v1Arg);
      vnormList.push(result);
    }
    return vnormList;
  } catch (error) {
    throw args.raise(error, 'cspice_vnorm', at);
  }
}

/**
 * Makes a vector from its three components.
 * @param v - output: 3 doubles
 */
export function cspice_vpack(
  x: Input<number>,
  y: Input<number>,
  z: Input<number>,
  v: Ref<number[]>,
): void {
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    args.checkRef(v, 'v');
    core.setVector(xArg, yArg, zArg, buffer3A);
    v.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_vpack');
  }
}

/**
 * The part of one vector that is perpendicular to another.
 * @param a - 3 doubles, or n of them
 * @param b - 3 doubles, or n of them
 * @param p - output: 3 doubles
 */
export function cspice_vperp(
  a: Input<Vector | ArrayLike<Vector>>,
  b: Input<Vector | ArrayLike<Vector>>,
  p: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(a, 1)) return vperpVectorized(a, b, p);
  try {
    const aArg = args.readVector(a, 'a', buffer3A);
    const bArg = args.readVector(b, 'b', buffer3B);
    args.checkRef(p, 'p');
    core.perpendicular(aArg, bArg, buffer3C);
    p.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_vperp');
  }
}

function vperpVectorized(
  a: Input<Vector | ArrayLike<Vector>>,
  b: Input<Vector | ArrayLike<Vector>>,
  p: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(p, 'p');
    const aList = args.readList(a, 'a', 'a');
    const bList = args.readList(b, 'b', 'a');
    const length = internal.commonMeasure({ a: aList, b: bList });
    const pList: number[][] = [];
    for (at = 0; at < length; at++) {
      const aArg = args.readVector(aList[at], 'a', buffer3A);
      const bArg = args.readVector(bList[at], 'b', buffer3B);
      core.perpendicular(aArg, bArg, buffer3C);
      pList.push(internal.toVector(buffer3C));
    }
    p.value = pList;
  } catch (error) {
    throw args.raise(error, 'cspice_vperp', at);
  }
}

/**
 * The part of one vector that is parallel to another.
 * @param a - 3 doubles, or n of them
 * @param b - 3 doubles, or n of them
 * @param p - output: 3 doubles
 */
export function cspice_vproj(
  a: Input<Vector | ArrayLike<Vector>>,
  b: Input<Vector | ArrayLike<Vector>>,
  p: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(a, 1)) return vprojVectorized(a, b, p);
  try {
    const aArg = args.readVector(a, 'a', buffer3A);
    const bArg = args.readVector(b, 'b', buffer3B);
    args.checkRef(p, 'p');
    core.project(aArg, bArg, buffer3C);
    p.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_vproj');
  }
}

function vprojVectorized(
  a: Input<Vector | ArrayLike<Vector>>,
  b: Input<Vector | ArrayLike<Vector>>,
  p: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(p, 'p');
    const aList = args.readList(a, 'a', 'a');
    const bList = args.readList(b, 'b', 'a');
    const length = internal.commonMeasure({ a: aList, b: bList });
    const pList: number[][] = [];
    for (at = 0; at < length; at++) {
      const aArg = args.readVector(aList[at], 'a', buffer3A);
      const bArg = args.readVector(bList[at], 'b', buffer3B);
      core.project(aArg, bArg, buffer3C);
      pList.push(internal.toVector(buffer3C));
    }
    p.value = pList;
  } catch (error) {
    throw args.raise(error, 'cspice_vproj', at);
  }
}

/**
 * The relative difference between two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 */
export function cspice_vrel(v1: Input<Vector>, v2: Input<Vector>): number {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    return core.relativeDifference(v1Arg, v2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_vrel');
  }
}

/**
 * Turns a vector about an axis.
 * @param v - 3 doubles
 * @param axis - 3 doubles
 * @param r - output: 3 doubles
 */
export function cspice_vrotv(
  v: Input<Vector>,
  axis: Input<Vector>,
  theta: Input<number>,
  r: Ref<number[]>,
): void {
  try {
    const thetaArg = args.readDouble(theta, 'theta');
    const vArg = args.readVector(v, 'v', buffer3A);
    const axisArg = args.readVector(axis, 'axis', buffer3B);
    args.checkRef(r, 'r');
    core.rotateAboutAxis(vArg, axisArg, thetaArg, buffer3C);
    r.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_vrotv');
  }
}

/**
 * Multiplies a vector by a number.
 * @param v1 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function cspice_vscl(s: Input<number>, v1: Input<Vector>, vout: Ref<number[]>): void {
  try {
    const sArg = args.readDouble(s, 's');
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    args.checkRef(vout, 'vout');
    core.scaleVector(sArg, v1Arg, buffer3B);
    vout.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_vscl');
  }
}

/**
 * The angle between two vectors; zero where either is zero.
 * @param v1 - 3 doubles, or n of them
 * @param v2 - 3 doubles, or n of them
 */
export function cspice_vsep(v1: Input<Vector>, v2: Input<Vector>): number;
export function cspice_vsep(v1: Input<ArrayLike<Vector>>, v2: Input<ArrayLike<Vector>>): number[];
export function cspice_vsep(
  v1: Input<Vector | ArrayLike<Vector>>,
  v2: Input<Vector | ArrayLike<Vector>>,
): number | number[] {
  if (args.isVectorized(v1, 1)) return vsepVectorized(v1, v2);
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    return core.separation(v1Arg, v2Arg);
  } catch (error) {
    throw args.raise(error, 'cspice_vsep');
  }
}

function vsepVectorized(
  v1: Input<Vector | ArrayLike<Vector>>,
  v2: Input<Vector | ArrayLike<Vector>>,
): number | number[] {
  let at = -1;
  try {
    const v1List = args.readList(v1, 'v1', 'v1');
    const v2List = args.readList(v2, 'v2', 'v1');
    const length = internal.commonMeasure({ v1: v1List, v2: v2List });
    const vsepList: number[] = [];
    for (at = 0; at < length; at++) {
      const v1Arg = args.readVector(v1List[at], 'v1', buffer3A);
      const v2Arg = args.readVector(v2List[at], 'v2', buffer3B);
      const result = core.separation(v1Arg, v2Arg);
      vsepList.push(result);
    }
    return vsepList;
  } catch (error) {
    throw args.raise(error, 'cspice_vsep', at);
  }
}

/**
 * The difference of two vectors.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function cspice_vsub(v1: Input<Vector>, v2: Input<Vector>, vout: Ref<number[]>): void {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    args.checkRef(vout, 'vout');
    core.subtractVectors(v1Arg, v2Arg, buffer3C);
    vout.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_vsub');
  }
}

/**
 * The three components of a vector.
 * @param v - 3 doubles
 */
export function cspice_vupack(
  v: Input<Vector>,
  x: Ref<number>,
  y: Ref<number>,
  z: Ref<number>,
): void {
  try {
    const vArg = args.readVector(v, 'v', buffer3A);
    args.checkRef(x, 'x');
    args.checkRef(y, 'y');
    args.checkRef(z, 'z');
    core.copyVector(vArg, buffer3B);
    x.value = buffer3B[0];
    y.value = buffer3B[1];
    z.value = buffer3B[2];
  } catch (error) {
    throw args.raise(error, 'cspice_vupack');
  }
}

/**
 * Whether a vector is zero.
 * @param v - 3 doubles
 */
export function cspice_vzero(v: Input<Vector>): boolean {
  try {
    const vArg = args.readVector(v, 'v', buffer3A);
    return core.isZeroVector(vArg);
  } catch (error) {
    throw args.raise(error, 'cspice_vzero');
  }
}

/**
 * The unit vector along a vector, and its length, in any dimension.
 * @param v1 - ndim doubles
 * @param vout - output: ndim doubles
 */
export function cspice_unormg(
  v1: Input<number | Vector>,
  vout: Ref<number[]>,
  vmag: Ref<number>,
): void {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    args.checkRef(vout, 'vout');
    args.checkRef(vmag, 'vmag');
    const voutOut = internal.scratchNumbers(0, ndimArg);
    const result = core.unitAndNormN(v1Arg, ndimArg, voutOut);
    vout.value = internal.toVector(voutOut);
    vmag.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_unormg');
  }
}

/**
 * The sum of two vectors, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 * @param vout - output: ndim doubles
 */
export function cspice_vaddg(
  v1: Input<number | Vector>,
  v2: Input<number | Vector>,
  vout: Ref<number[]>,
): void {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    args.checkRef(vout, 'vout');
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.addVectorsN(v1Arg, v2Arg, ndimArg, voutOut);
    vout.value = internal.toVector(voutOut);
  } catch (error) {
    throw args.raise(error, 'cspice_vaddg');
  }
}

/**
 * The distance between two points, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function cspice_vdistg(v1: Input<number | Vector>, v2: Input<number | Vector>): number {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    return core.distanceN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    throw args.raise(error, 'cspice_vdistg');
  }
}

/**
 * The dot product of two vectors, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function cspice_vdotg(v1: Input<number | Vector>, v2: Input<number | Vector>): number {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    return core.dotN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    throw args.raise(error, 'cspice_vdotg');
  }
}

/**
 * Copies a vector, in any dimension.
 * @param vin - ndim doubles
 * @param vout - output: ndim doubles
 */
export function cspice_vequg(vin: Input<number | Vector>, vout: Ref<number[]>): void {
  try {
    const ndimArg = args.outerLength(vin, 'vin');
    const vinArg = args.readArray(vin, 'vin', internal.NUMBERS, ndimArg);
    args.checkRef(vout, 'vout');
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.copyVectorN(vinArg, ndimArg, voutOut);
    vout.value = internal.toVector(voutOut);
  } catch (error) {
    throw args.raise(error, 'cspice_vequg');
  }
}

/**
 * The unit vector along a vector, in any dimension.
 * @param v1 - ndim doubles
 * @param vout - output: ndim doubles
 */
export function cspice_vhatg(v1: Input<number | Vector>, vout: Ref<number[]>): void {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    args.checkRef(vout, 'vout');
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.unitVectorN(v1Arg, ndimArg, voutOut);
    vout.value = internal.toVector(voutOut);
  } catch (error) {
    throw args.raise(error, 'cspice_vhatg');
  }
}

/**
 * A linear combination of two vectors, in any dimension.
 * @param v1 - n doubles
 * @param v2 - n doubles
 * @param sum - output: n doubles
 */
export function cspice_vlcomg(
  a: Input<number>,
  v1: Input<number | Vector>,
  b: Input<number>,
  v2: Input<number | Vector>,
  sum: Ref<number[]>,
): void {
  try {
    const nArg = args.outerLength(v1, 'v1');
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, nArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, nArg);
    args.checkRef(sum, 'sum');
    const sumOut = internal.scratchNumbers(0, nArg);
    core.combineVectorsN(aArg, v1Arg, bArg, v2Arg, nArg, sumOut);
    sum.value = internal.toVector(sumOut);
  } catch (error) {
    throw args.raise(error, 'cspice_vlcomg');
  }
}

/**
 * The opposite of a vector, in any dimension.
 * @param vin - ndim doubles
 * @param vout - output: ndim doubles
 */
export function cspice_vminug(vin: Input<number | Vector>, vout: Ref<number[]>): void {
  try {
    const ndimArg = args.outerLength(vin, 'vin');
    const vinArg = args.readArray(vin, 'vin', internal.NUMBERS, ndimArg);
    args.checkRef(vout, 'vout');
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.negateVectorN(vinArg, ndimArg, voutOut);
    vout.value = internal.toVector(voutOut);
  } catch (error) {
    throw args.raise(error, 'cspice_vminug');
  }
}

/**
 * The length of a vector, in any dimension.
 * @param v1 - ndim doubles
 */
export function cspice_vnormg(v1: Input<number | Vector>): number {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    return core.normN(v1Arg, ndimArg);
  } catch (error) {
    throw args.raise(error, 'cspice_vnormg');
  }
}

/**
 * The part of one vector that is parallel to another, in any dimension.
 * @param a - ndim doubles
 * @param b - ndim doubles
 * @param p - output: ndim doubles
 */
export function cspice_vprojg(
  a: Input<number | Vector>,
  b: Input<number | Vector>,
  p: Ref<number[]>,
): void {
  try {
    const ndimArg = args.outerLength(a, 'a');
    const aArg = args.readArray(a, 'a', internal.NUMBERS, ndimArg);
    const bArg = args.readArray(b, 'b', internal.NUMBERS, ndimArg);
    args.checkRef(p, 'p');
    const pOut = internal.scratchNumbers(0, ndimArg);
    core.projectN(aArg, bArg, ndimArg, pOut);
    p.value = internal.toVector(pOut);
  } catch (error) {
    throw args.raise(error, 'cspice_vprojg');
  }
}

/**
 * The relative difference between two vectors, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function cspice_vrelg(v1: Input<number | Vector>, v2: Input<number | Vector>): number {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    return core.relativeDifferenceN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    throw args.raise(error, 'cspice_vrelg');
  }
}

/**
 * Multiplies a vector by a number, in any dimension.
 * @param v1 - ndim doubles
 * @param vout - output: ndim doubles
 */
export function cspice_vsclg(
  s: Input<number>,
  v1: Input<number | Vector>,
  vout: Ref<number[]>,
): void {
  try {
    const sArg = args.readDouble(s, 's');
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    args.checkRef(vout, 'vout');
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.scaleVectorN(sArg, v1Arg, ndimArg, voutOut);
    vout.value = internal.toVector(voutOut);
  } catch (error) {
    throw args.raise(error, 'cspice_vsclg');
  }
}

/**
 * The angle between two vectors, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function cspice_vsepg(v1: Input<number | Vector>, v2: Input<number | Vector>): number {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    return core.separationN(v1Arg, v2Arg, ndimArg);
  } catch (error) {
    throw args.raise(error, 'cspice_vsepg');
  }
}

/**
 * The difference of two vectors, in any dimension.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 * @param vout - output: ndim doubles
 */
export function cspice_vsubg(
  v1: Input<number | Vector>,
  v2: Input<number | Vector>,
  vout: Ref<number[]>,
): void {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    args.checkRef(vout, 'vout');
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.subtractVectorsN(v1Arg, v2Arg, ndimArg, voutOut);
    vout.value = internal.toVector(voutOut);
  } catch (error) {
    throw args.raise(error, 'cspice_vsubg');
  }
}

/**
 * Whether a vector is zero, in any dimension.
 * @param v - ndim doubles
 */
export function cspice_vzerog(v: Input<number | Vector>): boolean {
  try {
    const ndimArg = args.outerLength(v, 'v');
    const vArg = args.readArray(v, 'v', internal.NUMBERS, ndimArg);
    return core.isZeroVectorN(vArg, ndimArg);
  } catch (error) {
    throw args.raise(error, 'cspice_vzerog');
  }
}
