// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);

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
    const v1List = args.readList(v1, 'v1');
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
    const v1List = args.readList(v1, 'v1');
    const v2List = args.readList(v2, 'v2');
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
