// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { RowLike, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);

/**
 * The unit vector along a vector, and its length.
 * @param v1 - 3 doubles, or n of them
 * @returns vout: 3 doubles
 */
export function cspice_unorm(v1: Vector): [vout: number[], vmag: number];
/** The unit vector along a vector, and its length. Vectorized over v1. */
export function cspice_unorm<Row extends Vector>(
  v1: readonly Row[],
): [vout: RowLike<Row>[], vmag: RowLike<Row>];
export function cspice_unorm(v1: unknown): unknown[] {
  if (args.isVectorized(v1, 1)) return unormVectorized(v1);
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const result = core.unitAndNorm(v1Arg, buffer3B);
    return [internal.toVector(buffer3B), result];
  } catch (error) {
    throw args.raise(error, 'cspice_unorm');
  }
}

function unormVectorized(v1: unknown): unknown[] {
  let at = -1;
  try {
    const v1Rows = args.readRows(v1, 'v1', 3);
    const length = v1Rows[0].length;
    const voutRows = args.newRows(3, length);
    const vmagRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const v1Arg = args.getColumn(v1Rows, at, buffer3A);
      const result = core.unitAndNorm(v1Arg, buffer3B);
      args.setColumn(voutRows, at, buffer3B);
      vmagRows[at] = result;
    }
    const typed = args.hasTypedRows(v1);
    return [args.asRows(voutRows, typed), args.asRow(vmagRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_unorm', at);
  }
}

/**
 * The angle between two vectors; zero where either is zero.
 * @param v1 - 3 doubles, or n of them
 * @param v2 - 3 doubles, or n of them
 */
export function cspice_vsep(v1: Vector, v2: Vector): [vsep: number];
/** The angle between two vectors; zero where either is zero. Vectorized over v1, v2. */
export function cspice_vsep<Row extends Vector>(
  v1: readonly Row[],
  v2: readonly Vector[],
): [vsep: RowLike<Row>];
export function cspice_vsep(v1: unknown, v2: unknown): unknown[] {
  if (args.isVectorized(v1, 1)) return vsepVectorized(v1, v2);
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    const result = core.separation(v1Arg, v2Arg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vsep');
  }
}

function vsepVectorized(v1: unknown, v2: unknown): unknown[] {
  let at = -1;
  try {
    const v1Rows = args.readRows(v1, 'v1', 3);
    const v2Rows = args.readRows(v2, 'v2', 3);
    const length = internal.commonMeasure({ v1: v1Rows[0], v2: v2Rows[0] });
    const vsepRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const v1Arg = args.getColumn(v1Rows, at, buffer3A);
      const v2Arg = args.getColumn(v2Rows, at, buffer3B);
      const result = core.separation(v1Arg, v2Arg);
      vsepRows[at] = result;
    }
    const typed = args.hasTypedRows(v1);
    return [args.asRow(vsepRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_vsep', at);
  }
}

/**
 * The part of one vector that is parallel to another, in any dimension.
 * @param a - ndim doubles
 * @param b - ndim doubles
 * @returns p: ndim doubles
 */
export function cspice_vprojg(a: number | Vector, b: number | Vector): [p: number[]] {
  try {
    const ndimArg = args.outerLength(a, 'a');
    const aArg = args.readArray(a, 'a', internal.NUMBERS, ndimArg);
    const bArg = args.readArray(b, 'b', internal.NUMBERS, ndimArg);
    const pOut = internal.scratchNumbers(0, ndimArg);
    core.projectN(aArg, bArg, ndimArg, pOut);
    return [internal.toVector(pOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_vprojg');
  }
}
