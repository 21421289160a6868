// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { RowLike, Vector } from '../types';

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
 * @returns sout: 6 doubles
 */
export function cspice_ducrss(s1: Vector, s2: Vector): [sout: number[]];
/** The unit cross product of two states' positions, and its derivative. Vectorized over s1, s2. */
export function cspice_ducrss<Row extends Vector>(
  s1: readonly Row[],
  s2: readonly Vector[],
): [sout: RowLike<Row>[]];
export function cspice_ducrss(s1: unknown, s2: unknown): unknown[] {
  if (args.isVectorized(s1, 1)) return ducrssVectorized(s1, s2);
  try {
    const s1Arg = args.readVector(s1, 's1', buffer6A);
    const s2Arg = args.readVector(s2, 's2', buffer6B);
    core.unitCrossState(s1Arg, s2Arg, buffer6C);
    return [internal.toVector(buffer6C)];
  } catch (error) {
    throw args.raise(error, 'cspice_ducrss');
  }
}

function ducrssVectorized(s1: unknown, s2: unknown): unknown[] {
  let at = -1;
  try {
    const s1Rows = args.readRows(s1, 's1', 6);
    const s2Rows = args.readRows(s2, 's2', 6);
    const length = internal.commonMeasure({ s1: s1Rows[0], s2: s2Rows[0] });
    const soutRows = args.newRows(6, length);
    const [s1Row1, s1Row2, s1Row3, s1Row4, s1Row5, s1Row6] = s1Rows;
    const [s2Row1, s2Row2, s2Row3, s2Row4, s2Row5, s2Row6] = s2Rows;
    const [soutRow1, soutRow2, soutRow3, soutRow4, soutRow5, soutRow6] = soutRows;
    for (at = 0; at < length; at++) {
      buffer6A[0] = s1Row1[at];
      buffer6A[1] = s1Row2[at];
      buffer6A[2] = s1Row3[at];
      buffer6A[3] = s1Row4[at];
      buffer6A[4] = s1Row5[at];
      buffer6A[5] = s1Row6[at];
      buffer6B[0] = s2Row1[at];
      buffer6B[1] = s2Row2[at];
      buffer6B[2] = s2Row3[at];
      buffer6B[3] = s2Row4[at];
      buffer6B[4] = s2Row5[at];
      buffer6B[5] = s2Row6[at];
      core.unitCrossState(buffer6A, buffer6B, buffer6C);
      soutRow1[at] = buffer6C[0];
      soutRow2[at] = buffer6C[1];
      soutRow3[at] = buffer6C[2];
      soutRow4[at] = buffer6C[3];
      soutRow5[at] = buffer6C[4];
      soutRow6[at] = buffer6C[5];
    }
    const typed = args.hasTypedRows(s1);
    return [args.asRows(soutRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_ducrss', at);
  }
}

/**
 * The cross product of two states' positions, and its derivative.
 * @param s1 - 6 doubles, or n of them
 * @param s2 - 6 doubles, or n of them
 * @returns sout: 6 doubles
 */
export function cspice_dvcrss(s1: Vector, s2: Vector): [sout: number[]];
/** The cross product of two states' positions, and its derivative. Vectorized over s1, s2. */
export function cspice_dvcrss<Row extends Vector>(
  s1: readonly Row[],
  s2: readonly Vector[],
): [sout: RowLike<Row>[]];
export function cspice_dvcrss(s1: unknown, s2: unknown): unknown[] {
  if (args.isVectorized(s1, 1)) return dvcrssVectorized(s1, s2);
  try {
    const s1Arg = args.readVector(s1, 's1', buffer6A);
    const s2Arg = args.readVector(s2, 's2', buffer6B);
    core.crossState(s1Arg, s2Arg, buffer6C);
    return [internal.toVector(buffer6C)];
  } catch (error) {
    throw args.raise(error, 'cspice_dvcrss');
  }
}

function dvcrssVectorized(s1: unknown, s2: unknown): unknown[] {
  let at = -1;
  try {
    const s1Rows = args.readRows(s1, 's1', 6);
    const s2Rows = args.readRows(s2, 's2', 6);
    const length = internal.commonMeasure({ s1: s1Rows[0], s2: s2Rows[0] });
    const soutRows = args.newRows(6, length);
    const [s1Row1, s1Row2, s1Row3, s1Row4, s1Row5, s1Row6] = s1Rows;
    const [s2Row1, s2Row2, s2Row3, s2Row4, s2Row5, s2Row6] = s2Rows;
    const [soutRow1, soutRow2, soutRow3, soutRow4, soutRow5, soutRow6] = soutRows;
    for (at = 0; at < length; at++) {
      buffer6A[0] = s1Row1[at];
      buffer6A[1] = s1Row2[at];
      buffer6A[2] = s1Row3[at];
      buffer6A[3] = s1Row4[at];
      buffer6A[4] = s1Row5[at];
      buffer6A[5] = s1Row6[at];
      buffer6B[0] = s2Row1[at];
      buffer6B[1] = s2Row2[at];
      buffer6B[2] = s2Row3[at];
      buffer6B[3] = s2Row4[at];
      buffer6B[4] = s2Row5[at];
      buffer6B[5] = s2Row6[at];
      core.crossState(buffer6A, buffer6B, buffer6C);
      soutRow1[at] = buffer6C[0];
      soutRow2[at] = buffer6C[1];
      soutRow3[at] = buffer6C[2];
      soutRow4[at] = buffer6C[3];
      soutRow5[at] = buffer6C[4];
      soutRow6[at] = buffer6C[5];
    }
    const typed = args.hasTypedRows(s1);
    return [args.asRows(soutRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_dvcrss', at);
  }
}

/**
 * The derivative of the dot product of two states' positions.
 * @param s1 - 6 doubles, or n of them
 * @param s2 - 6 doubles, or n of them
 */
export function cspice_dvdot(s1: Vector, s2: Vector): [dvdot: number];
/** The derivative of the dot product of two states' positions. Vectorized over s1, s2. */
export function cspice_dvdot<Row extends Vector>(
  s1: readonly Row[],
  s2: readonly Vector[],
): [dvdot: RowLike<Row>];
export function cspice_dvdot(s1: unknown, s2: unknown): unknown[] {
  if (args.isVectorized(s1, 1)) return dvdotVectorized(s1, s2);
  try {
    const s1Arg = args.readVector(s1, 's1', buffer6A);
    const s2Arg = args.readVector(s2, 's2', buffer6B);
    const result = core.dotRate(s1Arg, s2Arg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_dvdot');
  }
}

function dvdotVectorized(s1: unknown, s2: unknown): unknown[] {
  let at = -1;
  try {
    const s1Rows = args.readRows(s1, 's1', 6);
    const s2Rows = args.readRows(s2, 's2', 6);
    const length = internal.commonMeasure({ s1: s1Rows[0], s2: s2Rows[0] });
    const dvdotRows = new Float64Array(length);
    const [s1Row1, s1Row2, s1Row3, s1Row4, s1Row5, s1Row6] = s1Rows;
    const [s2Row1, s2Row2, s2Row3, s2Row4, s2Row5, s2Row6] = s2Rows;
    for (at = 0; at < length; at++) {
      buffer6A[0] = s1Row1[at];
      buffer6A[1] = s1Row2[at];
      buffer6A[2] = s1Row3[at];
      buffer6A[3] = s1Row4[at];
      buffer6A[4] = s1Row5[at];
      buffer6A[5] = s1Row6[at];
      buffer6B[0] = s2Row1[at];
      buffer6B[1] = s2Row2[at];
      buffer6B[2] = s2Row3[at];
      buffer6B[3] = s2Row4[at];
      buffer6B[4] = s2Row5[at];
      buffer6B[5] = s2Row6[at];
      const result = core.dotRate(buffer6A, buffer6B);
      dvdotRows[at] = result;
    }
    const typed = args.hasTypedRows(s1);
    return [args.asRow(dvdotRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_dvdot', at);
  }
}

/**
 * The unit vector along a state's position, and its derivative.
 * @param s1 - 6 doubles, or n of them
 * @returns sout: 6 doubles
 */
export function cspice_dvhat(s1: Vector): [sout: number[]];
/** The unit vector along a state's position, and its derivative. Vectorized over s1. */
export function cspice_dvhat<Row extends Vector>(s1: readonly Row[]): [sout: RowLike<Row>[]];
export function cspice_dvhat(s1: unknown): unknown[] {
  if (args.isVectorized(s1, 1)) return dvhatVectorized(s1);
  try {
    const s1Arg = args.readVector(s1, 's1', buffer6A);
    core.unitState(s1Arg, buffer6B);
    return [internal.toVector(buffer6B)];
  } catch (error) {
    throw args.raise(error, 'cspice_dvhat');
  }
}

function dvhatVectorized(s1: unknown): unknown[] {
  let at = -1;
  try {
    const s1Rows = args.readRows(s1, 's1', 6);
    const length = s1Rows[0].length;
    const soutRows = args.newRows(6, length);
    const [s1Row1, s1Row2, s1Row3, s1Row4, s1Row5, s1Row6] = s1Rows;
    const [soutRow1, soutRow2, soutRow3, soutRow4, soutRow5, soutRow6] = soutRows;
    for (at = 0; at < length; at++) {
      buffer6A[0] = s1Row1[at];
      buffer6A[1] = s1Row2[at];
      buffer6A[2] = s1Row3[at];
      buffer6A[3] = s1Row4[at];
      buffer6A[4] = s1Row5[at];
      buffer6A[5] = s1Row6[at];
      core.unitState(buffer6A, buffer6B);
      soutRow1[at] = buffer6B[0];
      soutRow2[at] = buffer6B[1];
      soutRow3[at] = buffer6B[2];
      soutRow4[at] = buffer6B[3];
      soutRow5[at] = buffer6B[4];
      soutRow6[at] = buffer6B[5];
    }
    const typed = args.hasTypedRows(s1);
    return [args.asRows(soutRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_dvhat', at);
  }
}

/**
 * The derivative of the length of a state's position.
 * @param state - 6 doubles, or n of them
 */
export function cspice_dvnorm(state: Vector): [dvnorm: number];
/** The derivative of the length of a state's position. Vectorized over state. */
export function cspice_dvnorm<Row extends Vector>(state: readonly Row[]): [dvnorm: RowLike<Row>];
export function cspice_dvnorm(state: unknown): unknown[] {
  if (args.isVectorized(state, 1)) return dvnormVectorized(state);
  try {
    const stateArg = args.readVector(state, 'state', buffer6A);
    const result = core.normRate(stateArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_dvnorm');
  }
}

function dvnormVectorized(state: unknown): unknown[] {
  let at = -1;
  try {
    const stateRows = args.readRows(state, 'state', 6);
    const length = stateRows[0].length;
    const dvnormRows = new Float64Array(length);
    const [stateRow1, stateRow2, stateRow3, stateRow4, stateRow5, stateRow6] = stateRows;
    for (at = 0; at < length; at++) {
      buffer6A[0] = stateRow1[at];
      buffer6A[1] = stateRow2[at];
      buffer6A[2] = stateRow3[at];
      buffer6A[3] = stateRow4[at];
      buffer6A[4] = stateRow5[at];
      buffer6A[5] = stateRow6[at];
      const result = core.normRate(buffer6A);
      dvnormRows[at] = result;
    }
    const typed = args.hasTypedRows(state);
    return [args.asRow(dvnormRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_dvnorm', at);
  }
}

/**
 * The derivative of the angle between two states' positions.
 * @param s1 - 6 doubles, or n of them
 * @param s2 - 6 doubles, or n of them
 */
export function cspice_dvsep(s1: Vector, s2: Vector): [dvsep: number];
/** The derivative of the angle between two states' positions. Vectorized over s1, s2. */
export function cspice_dvsep<Row extends Vector>(
  s1: readonly Row[],
  s2: readonly Vector[],
): [dvsep: RowLike<Row>];
export function cspice_dvsep(s1: unknown, s2: unknown): unknown[] {
  if (args.isVectorized(s1, 1)) return dvsepVectorized(s1, s2);
  try {
    const s1Arg = args.readVector(s1, 's1', buffer6A);
    const s2Arg = args.readVector(s2, 's2', buffer6B);
    const result = core.separationRate(s1Arg, s2Arg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_dvsep');
  }
}

function dvsepVectorized(s1: unknown, s2: unknown): unknown[] {
  let at = -1;
  try {
    const s1Rows = args.readRows(s1, 's1', 6);
    const s2Rows = args.readRows(s2, 's2', 6);
    const length = internal.commonMeasure({ s1: s1Rows[0], s2: s2Rows[0] });
    const dvsepRows = new Float64Array(length);
    const [s1Row1, s1Row2, s1Row3, s1Row4, s1Row5, s1Row6] = s1Rows;
    const [s2Row1, s2Row2, s2Row3, s2Row4, s2Row5, s2Row6] = s2Rows;
    for (at = 0; at < length; at++) {
      buffer6A[0] = s1Row1[at];
      buffer6A[1] = s1Row2[at];
      buffer6A[2] = s1Row3[at];
      buffer6A[3] = s1Row4[at];
      buffer6A[4] = s1Row5[at];
      buffer6A[5] = s1Row6[at];
      buffer6B[0] = s2Row1[at];
      buffer6B[1] = s2Row2[at];
      buffer6B[2] = s2Row3[at];
      buffer6B[3] = s2Row4[at];
      buffer6B[4] = s2Row5[at];
      buffer6B[5] = s2Row6[at];
      const result = core.separationRate(buffer6A, buffer6B);
      dvsepRows[at] = result;
    }
    const typed = args.hasTypedRows(s1);
    return [args.asRow(dvsepRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_dvsep', at);
  }
}

/**
 * Completes a right-handed orthonormal basis from its first vector.
 * @param x - 3 doubles
 * @returns x: 3 doubles; y: 3 doubles; z: 3 doubles
 */
export function cspice_frame(x: Vector): [x: number[], y: number[], z: number[]] {
  try {
    const xArg = args.readVector(x, 'x', buffer3A);
    core.completeBasis(xArg, buffer3B, buffer3C);
    return [internal.toVector(xArg), internal.toVector(buffer3B), internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_frame');
  }
}

/**
 * The unit vector along a cross product.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @returns vout: 3 doubles
 */
export function cspice_ucrss(v1: Vector, v2: Vector): [vout: number[]] {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    core.unitCross(v1Arg, v2Arg, buffer3C);
    return [internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_ucrss');
  }
}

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
    const [v1Row1, v1Row2, v1Row3] = v1Rows;
    const [voutRow1, voutRow2, voutRow3] = voutRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = v1Row1[at];
      buffer3A[1] = v1Row2[at];
      buffer3A[2] = v1Row3[at];
      const result = core.unitAndNorm(buffer3A, buffer3B);
      voutRow1[at] = buffer3B[0];
      voutRow2[at] = buffer3B[1];
      voutRow3[at] = buffer3B[2];
      vmagRows[at] = result;
    }
    const typed = args.hasTypedRows(v1);
    return [args.asRows(voutRows, typed), args.asRow(vmagRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_unorm', at);
  }
}

/**
 * The sum of two vectors.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @returns vout: 3 doubles
 */
export function cspice_vadd(v1: Vector, v2: Vector): [vout: number[]] {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    core.addVectors(v1Arg, v2Arg, buffer3C);
    return [internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_vadd');
  }
}

/**
 * The cross product of two vectors.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @returns vout: 3 doubles
 */
export function cspice_vcrss(v1: Vector, v2: Vector): [vout: number[]] {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    core.cross(v1Arg, v2Arg, buffer3C);
    return [internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_vcrss');
  }
}

/**
 * The distance between two points.
 * @param v1 - 3 doubles, or n of them
 * @param v2 - 3 doubles, or n of them
 */
export function cspice_vdist(v1: Vector, v2: Vector): [vdist: number];
/** The distance between two points. Vectorized over v1, v2. */
export function cspice_vdist<Row extends Vector>(
  v1: readonly Row[],
  v2: readonly Vector[],
): [vdist: RowLike<Row>];
export function cspice_vdist(v1: unknown, v2: unknown): unknown[] {
  if (args.isVectorized(v1, 1)) return vdistVectorized(v1, v2);
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    const result = core.distance(v1Arg, v2Arg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vdist');
  }
}

function vdistVectorized(v1: unknown, v2: unknown): unknown[] {
  let at = -1;
  try {
    const v1Rows = args.readRows(v1, 'v1', 3);
    const v2Rows = args.readRows(v2, 'v2', 3);
    const length = internal.commonMeasure({ v1: v1Rows[0], v2: v2Rows[0] });
    const vdistRows = new Float64Array(length);
    const [v1Row1, v1Row2, v1Row3] = v1Rows;
    const [v2Row1, v2Row2, v2Row3] = v2Rows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = v1Row1[at];
      buffer3A[1] = v1Row2[at];
      buffer3A[2] = v1Row3[at];
      buffer3B[0] = v2Row1[at];
      buffer3B[1] = v2Row2[at];
      buffer3B[2] = v2Row3[at];
      const result = core.distance(buffer3A, buffer3B);
      vdistRows[at] = result;
    }
    const typed = args.hasTypedRows(v1);
    return [args.asRow(vdistRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_vdist', at);
  }
}

/**
 * The dot product of two vectors.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 */
export function cspice_vdot(v1: Vector, v2: Vector): [vdot: number] {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    const result = core.dot(v1Arg, v2Arg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vdot');
  }
}

/**
 * Copies a vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param vin - 3 doubles
 * @returns vout: 3 doubles
 */
export function cspice_vequ(vin: Vector): [vout: number[]] {
  try {
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    core.copyVector(vinArg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_vequ');
  }
}

/**
 * The unit vector along a vector; zero where that is zero.
 * @param v1 - 3 doubles, or n of them
 * @returns vout: 3 doubles
 */
export function cspice_vhat(v1: Vector): [vout: number[]];
/** The unit vector along a vector; zero where that is zero. Vectorized over v1. */
export function cspice_vhat<Row extends Vector>(v1: readonly Row[]): [vout: RowLike<Row>[]];
export function cspice_vhat(v1: unknown): unknown[] {
  if (args.isVectorized(v1, 1)) return vhatVectorized(v1);
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    core.unitVector(v1Arg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_vhat');
  }
}

function vhatVectorized(v1: unknown): unknown[] {
  let at = -1;
  try {
    const v1Rows = args.readRows(v1, 'v1', 3);
    const length = v1Rows[0].length;
    const voutRows = args.newRows(3, length);
    const [v1Row1, v1Row2, v1Row3] = v1Rows;
    const [voutRow1, voutRow2, voutRow3] = voutRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = v1Row1[at];
      buffer3A[1] = v1Row2[at];
      buffer3A[2] = v1Row3[at];
      core.unitVector(buffer3A, buffer3B);
      voutRow1[at] = buffer3B[0];
      voutRow2[at] = buffer3B[1];
      voutRow3[at] = buffer3B[2];
    }
    const typed = args.hasTypedRows(v1);
    return [args.asRows(voutRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_vhat', at);
  }
}

/**
 * A linear combination of two vectors.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @returns sum: 3 doubles
 */
export function cspice_vlcom(a: number, v1: Vector, b: number, v2: Vector): [sum: number[]] {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    core.combineVectors(aArg, v1Arg, bArg, v2Arg, buffer3C);
    return [internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_vlcom');
  }
}

/**
 * A linear combination of three vectors.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param v3 - 3 doubles
 * @returns sum: 3 doubles
 */
export function cspice_vlcom3(
  a: number,
  v1: Vector,
  b: number,
  v2: Vector,
  c: number,
  v3: Vector,
): [sum: number[]] {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    const v3Arg = args.readVector(v3, 'v3', buffer3C);
    core.combineThreeVectors(aArg, v1Arg, bArg, v2Arg, cArg, v3Arg, buffer3D);
    return [internal.toVector(buffer3D)];
  } catch (error) {
    throw args.raise(error, 'cspice_vlcom3');
  }
}

/**
 * The opposite of a vector.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @returns vout: 3 doubles
 */
export function cspice_vminus(v1: Vector): [vout: number[]] {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    core.negateVector(v1Arg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_vminus');
  }
}

/**
 * The length of a vector.
 * @param v1 - 3 doubles, or n of them
 */
export function cspice_vnorm(v1: Vector): [vnorm: number];
/** The length of a vector. Vectorized over v1. */
export function cspice_vnorm<Row extends Vector>(v1: readonly Row[]): [vnorm: RowLike<Row>];
export function cspice_vnorm(v1: unknown): unknown[] {
  if (args.isVectorized(v1, 1)) return vnormVectorized(v1);
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const result = core.norm(v1Arg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vnorm');
  }
}

function vnormVectorized(v1: unknown): unknown[] {
  let at = -1;
  try {
    const v1Rows = args.readRows(v1, 'v1', 3);
    const length = v1Rows[0].length;
    const vnormRows = new Float64Array(length);
    const [v1Row1, v1Row2, v1Row3] = v1Rows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = v1Row1[at];
      buffer3A[1] = v1Row2[at];
      buffer3A[2] = v1Row3[at];
      const result = core.norm(buffer3A);
      vnormRows[at] = result;
    }
    const typed = args.hasTypedRows(v1);
    return [args.asRow(vnormRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_vnorm', at);
  }
}

/**
 * Makes a vector from its three components.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @returns v: 3 doubles
 */
export function cspice_vpack(x: number, y: number, z: number): [v: number[]] {
  try {
    const xArg = args.readDouble(x, 'x');
    const yArg = args.readDouble(y, 'y');
    const zArg = args.readDouble(z, 'z');
    core.setVector(xArg, yArg, zArg, buffer3A);
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_vpack');
  }
}

/**
 * The part of one vector that is perpendicular to another.
 * @param a - 3 doubles, or n of them
 * @param b - 3 doubles, or n of them
 * @returns p: 3 doubles
 */
export function cspice_vperp(a: Vector, b: Vector): [p: number[]];
/** The part of one vector that is perpendicular to another. Vectorized over a, b. */
export function cspice_vperp<Row extends Vector>(
  a: readonly Row[],
  b: readonly Vector[],
): [p: RowLike<Row>[]];
export function cspice_vperp(a: unknown, b: unknown): unknown[] {
  if (args.isVectorized(a, 1)) return vperpVectorized(a, b);
  try {
    const aArg = args.readVector(a, 'a', buffer3A);
    const bArg = args.readVector(b, 'b', buffer3B);
    core.perpendicular(aArg, bArg, buffer3C);
    return [internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_vperp');
  }
}

function vperpVectorized(a: unknown, b: unknown): unknown[] {
  let at = -1;
  try {
    const aRows = args.readRows(a, 'a', 3);
    const bRows = args.readRows(b, 'b', 3);
    const length = internal.commonMeasure({ a: aRows[0], b: bRows[0] });
    const pRows = args.newRows(3, length);
    const [aRow1, aRow2, aRow3] = aRows;
    const [bRow1, bRow2, bRow3] = bRows;
    const [pRow1, pRow2, pRow3] = pRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = aRow1[at];
      buffer3A[1] = aRow2[at];
      buffer3A[2] = aRow3[at];
      buffer3B[0] = bRow1[at];
      buffer3B[1] = bRow2[at];
      buffer3B[2] = bRow3[at];
      core.perpendicular(buffer3A, buffer3B, buffer3C);
      pRow1[at] = buffer3C[0];
      pRow2[at] = buffer3C[1];
      pRow3[at] = buffer3C[2];
    }
    const typed = args.hasTypedRows(a);
    return [args.asRows(pRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_vperp', at);
  }
}

/**
 * The part of one vector that is parallel to another.
 * @param a - 3 doubles, or n of them
 * @param b - 3 doubles, or n of them
 * @returns p: 3 doubles
 */
export function cspice_vproj(a: Vector, b: Vector): [p: number[]];
/** The part of one vector that is parallel to another. Vectorized over a, b. */
export function cspice_vproj<Row extends Vector>(
  a: readonly Row[],
  b: readonly Vector[],
): [p: RowLike<Row>[]];
export function cspice_vproj(a: unknown, b: unknown): unknown[] {
  if (args.isVectorized(a, 1)) return vprojVectorized(a, b);
  try {
    const aArg = args.readVector(a, 'a', buffer3A);
    const bArg = args.readVector(b, 'b', buffer3B);
    core.project(aArg, bArg, buffer3C);
    return [internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_vproj');
  }
}

function vprojVectorized(a: unknown, b: unknown): unknown[] {
  let at = -1;
  try {
    const aRows = args.readRows(a, 'a', 3);
    const bRows = args.readRows(b, 'b', 3);
    const length = internal.commonMeasure({ a: aRows[0], b: bRows[0] });
    const pRows = args.newRows(3, length);
    const [aRow1, aRow2, aRow3] = aRows;
    const [bRow1, bRow2, bRow3] = bRows;
    const [pRow1, pRow2, pRow3] = pRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = aRow1[at];
      buffer3A[1] = aRow2[at];
      buffer3A[2] = aRow3[at];
      buffer3B[0] = bRow1[at];
      buffer3B[1] = bRow2[at];
      buffer3B[2] = bRow3[at];
      core.project(buffer3A, buffer3B, buffer3C);
      pRow1[at] = buffer3C[0];
      pRow2[at] = buffer3C[1];
      pRow3[at] = buffer3C[2];
    }
    const typed = args.hasTypedRows(a);
    return [args.asRows(pRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_vproj', at);
  }
}

/**
 * The relative difference between two vectors.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 */
export function cspice_vrel(v1: Vector, v2: Vector): [vrel: number] {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    const result = core.relativeDifference(v1Arg, v2Arg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vrel');
  }
}

/**
 * Turns a vector about an axis.
 * @param v - 3 doubles
 * @param axis - 3 doubles
 * @returns r: 3 doubles
 */
export function cspice_vrotv(v: Vector, axis: Vector, theta: number): [r: number[]] {
  try {
    const thetaArg = args.readDouble(theta, 'theta');
    const vArg = args.readVector(v, 'v', buffer3A);
    const axisArg = args.readVector(axis, 'axis', buffer3B);
    core.rotateAboutAxis(vArg, axisArg, thetaArg, buffer3C);
    return [internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_vrotv');
  }
}

/**
 * Multiplies a vector by a number.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @returns vout: 3 doubles
 */
export function cspice_vscl(s: number, v1: Vector): [vout: number[]] {
  try {
    const sArg = args.readDouble(s, 's');
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    core.scaleVector(sArg, v1Arg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_vscl');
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
    const [v1Row1, v1Row2, v1Row3] = v1Rows;
    const [v2Row1, v2Row2, v2Row3] = v2Rows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = v1Row1[at];
      buffer3A[1] = v1Row2[at];
      buffer3A[2] = v1Row3[at];
      buffer3B[0] = v2Row1[at];
      buffer3B[1] = v2Row2[at];
      buffer3B[2] = v2Row3[at];
      const result = core.separation(buffer3A, buffer3B);
      vsepRows[at] = result;
    }
    const typed = args.hasTypedRows(v1);
    return [args.asRow(vsepRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_vsep', at);
  }
}

/**
 * The difference of two vectors.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @returns vout: 3 doubles
 */
export function cspice_vsub(v1: Vector, v2: Vector): [vout: number[]] {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    core.subtractVectors(v1Arg, v2Arg, buffer3C);
    return [internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_vsub');
  }
}

/**
 * The three components of a vector.
 * @param v - 3 doubles
 */
export function cspice_vupack(v: Vector): [x: number, y: number, z: number] {
  try {
    const vArg = args.readVector(v, 'v', buffer3A);
    core.copyVector(vArg, buffer3B);
    return [buffer3B[0], buffer3B[1], buffer3B[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_vupack');
  }
}

/**
 * Whether a vector is zero.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v - 3 doubles
 */
export function cspice_vzero(v: Vector): [vzero: boolean] {
  try {
    const vArg = args.readVector(v, 'v', buffer3A);
    const result = core.isZeroVector(vArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vzero');
  }
}

/**
 * The unit vector along a vector, and its length, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - ndim doubles
 * @returns vout: ndim doubles
 */
export function cspice_unormg(v1: number | Vector): [vout: number[], vmag: number] {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    const result = core.unitAndNormN(v1Arg, ndimArg, voutOut);
    return [internal.toVector(voutOut), result];
  } catch (error) {
    throw args.raise(error, 'cspice_unormg');
  }
}

/**
 * The sum of two vectors, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 * @returns vout: ndim doubles
 */
export function cspice_vaddg(v1: number | Vector, v2: number | Vector): [vout: number[]] {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.addVectorsN(v1Arg, v2Arg, ndimArg, voutOut);
    return [internal.toVector(voutOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_vaddg');
  }
}

/**
 * The distance between two points, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function cspice_vdistg(v1: number | Vector, v2: number | Vector): [vdistg: number] {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    const result = core.distanceN(v1Arg, v2Arg, ndimArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vdistg');
  }
}

/**
 * The dot product of two vectors, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function cspice_vdotg(v1: number | Vector, v2: number | Vector): [vdotg: number] {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    const result = core.dotN(v1Arg, v2Arg, ndimArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vdotg');
  }
}

/**
 * Copies a vector, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param vin - ndim doubles
 * @returns vout: ndim doubles
 */
export function cspice_vequg(vin: number | Vector): [vout: number[]] {
  try {
    const ndimArg = args.outerLength(vin, 'vin');
    const vinArg = args.readArray(vin, 'vin', internal.NUMBERS, ndimArg);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.copyVectorN(vinArg, ndimArg, voutOut);
    return [internal.toVector(voutOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_vequg');
  }
}

/**
 * The unit vector along a vector, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - ndim doubles
 * @returns vout: ndim doubles
 */
export function cspice_vhatg(v1: number | Vector): [vout: number[]] {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.unitVectorN(v1Arg, ndimArg, voutOut);
    return [internal.toVector(voutOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_vhatg');
  }
}

/**
 * A linear combination of two vectors, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - n doubles
 * @param v2 - n doubles
 * @returns sum: n doubles
 */
export function cspice_vlcomg(
  a: number,
  v1: number | Vector,
  b: number,
  v2: number | Vector,
): [sum: number[]] {
  try {
    const nArg = args.outerLength(v1, 'v1');
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, nArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, nArg);
    const sumOut = internal.scratchNumbers(0, nArg);
    core.combineVectorsN(aArg, v1Arg, bArg, v2Arg, nArg, sumOut);
    return [internal.toVector(sumOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_vlcomg');
  }
}

/**
 * The opposite of a vector, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param vin - ndim doubles
 * @returns vout: ndim doubles
 */
export function cspice_vminug(vin: number | Vector): [vout: number[]] {
  try {
    const ndimArg = args.outerLength(vin, 'vin');
    const vinArg = args.readArray(vin, 'vin', internal.NUMBERS, ndimArg);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.negateVectorN(vinArg, ndimArg, voutOut);
    return [internal.toVector(voutOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_vminug');
  }
}

/**
 * The length of a vector, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - ndim doubles
 */
export function cspice_vnormg(v1: number | Vector): [vnormg: number] {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const result = core.normN(v1Arg, ndimArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vnormg');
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

/**
 * The relative difference between two vectors, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function cspice_vrelg(v1: number | Vector, v2: number | Vector): [vrelg: number] {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    const result = core.relativeDifferenceN(v1Arg, v2Arg, ndimArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vrelg');
  }
}

/**
 * Multiplies a vector by a number, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - ndim doubles
 * @returns vout: ndim doubles
 */
export function cspice_vsclg(s: number, v1: number | Vector): [vout: number[]] {
  try {
    const sArg = args.readDouble(s, 's');
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.scaleVectorN(sArg, v1Arg, ndimArg, voutOut);
    return [internal.toVector(voutOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_vsclg');
  }
}

/**
 * The angle between two vectors, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 */
export function cspice_vsepg(v1: number | Vector, v2: number | Vector): [vsepg: number] {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    const result = core.separationN(v1Arg, v2Arg, ndimArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vsepg');
  }
}

/**
 * The difference of two vectors, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v1 - ndim doubles
 * @param v2 - ndim doubles
 * @returns vout: ndim doubles
 */
export function cspice_vsubg(v1: number | Vector, v2: number | Vector): [vout: number[]] {
  try {
    const ndimArg = args.outerLength(v1, 'v1');
    const v1Arg = args.readArray(v1, 'v1', internal.NUMBERS, ndimArg);
    const v2Arg = args.readArray(v2, 'v2', internal.NUMBERS, ndimArg);
    const voutOut = internal.scratchNumbers(0, ndimArg);
    core.subtractVectorsN(v1Arg, v2Arg, ndimArg, voutOut);
    return [internal.toVector(voutOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_vsubg');
  }
}

/**
 * Whether a vector is zero, in any dimension.
 * An extension: NAIF's MATLAB toolkit doesn't have it.
 * @param v - ndim doubles
 */
export function cspice_vzerog(v: number | Vector): [vzerog: boolean] {
  try {
    const ndimArg = args.outerLength(v, 'v');
    const vArg = args.readArray(v, 'v', internal.NUMBERS, ndimArg);
    const result = core.isZeroVectorN(vArg, ndimArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_vzerog');
  }
}
