// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, OutputArray } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);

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
