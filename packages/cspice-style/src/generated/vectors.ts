// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { InputArray, OutputArray } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);

/**
 * The unit vector along a vector, and its length.
 * @param v1 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function unorm_c(v1: InputArray, vout: OutputArray, vmag: Ref<number>): void {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    args.checkArray(vout, 'vout', 3);
    args.checkRef(vmag, 'vmag');
    const result = core.unitAndNorm(v1Arg, buffer3B);
    args.writeVector(vout, buffer3B);
    vmag.value = result;
  } catch (error) {
    internal.signal(error, 'unorm_c');
  }
}

/**
 * The angle between two vectors; zero where either is zero.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 */
export function vsep_c(v1: InputArray, v2: InputArray): number {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    return core.separation(v1Arg, v2Arg);
  } catch (error) {
    internal.signal(error, 'vsep_c');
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
