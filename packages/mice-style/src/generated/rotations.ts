// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Matrix, RowLike, Vector } from '../types';

const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer4A = new Float64Array(4);
const buffer4B = new Float64Array(4);
const buffer4C = new Float64Array(4);
const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer9A = new Float64Array(9);
const buffer9B = new Float64Array(9);
const buffer36A = new Float64Array(36);
const buffer36B = new Float64Array(36);

/**
 * The matrix that turns vectors by an angle about an axis.
 * @param axis - 3 doubles
 * @returns r: 3 by 3 matrix
 */
export function cspice_axisar(axis: Vector, angle: number): [r: number[][]] {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const axisArg = args.readVector(axis, 'axis', buffer3A);
    core.axisAngleToMatrix(axisArg, angleArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_axisar');
  }
}

/**
 * The rotation for three Euler angles.
 * @param angle3 - double, or n of them
 * @param angle2 - double, or n of them
 * @param angle1 - double, or n of them
 * @returns r: 3 by 3 matrix
 */
export function cspice_eul2m(
  angle3: number,
  angle2: number,
  angle1: number,
  axis3: number,
  axis2: number,
  axis1: number,
): [r: number[][]];
/** The rotation for three Euler angles. Vectorized over angle3, angle2, angle1. */
export function cspice_eul2m<Row extends Vector>(
  angle3: Row,
  angle2: Vector,
  angle1: Vector,
  axis3: number,
  axis2: number,
  axis1: number,
): [r: RowLike<Row>[][]];
export function cspice_eul2m(
  angle3: unknown,
  angle2: unknown,
  angle1: unknown,
  axis3: number,
  axis2: number,
  axis1: number,
): unknown[] {
  if (args.isVectorized(angle3, 0))
    return eul2mVectorized(angle3, angle2, angle1, axis3, axis2, axis1);
  try {
    const angle3Arg = args.readDouble(angle3, 'angle3');
    const angle2Arg = args.readDouble(angle2, 'angle2');
    const angle1Arg = args.readDouble(angle1, 'angle1');
    const axis3Arg = args.readInt(axis3, 'axis3');
    const axis2Arg = args.readInt(axis2, 'axis2');
    const axis1Arg = args.readInt(axis1, 'axis1');
    core.eulerToMatrix(angle3Arg, angle2Arg, angle1Arg, axis3Arg, axis2Arg, axis1Arg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_eul2m');
  }
}

function eul2mVectorized(
  angle3: unknown,
  angle2: unknown,
  angle1: unknown,
  axis3: number,
  axis2: number,
  axis1: number,
): unknown[] {
  let at = -1;
  try {
    const axis3Arg = args.readInt(axis3, 'axis3');
    const axis2Arg = args.readInt(axis2, 'axis2');
    const axis1Arg = args.readInt(axis1, 'axis1');
    const angle3Rows = args.readRow(angle3, 'angle3');
    const angle2Rows = args.readRow(angle2, 'angle2');
    const angle1Rows = args.readRow(angle1, 'angle1');
    const length = internal.commonMeasure({
      angle3: angle3Rows,
      angle2: angle2Rows,
      angle1: angle1Rows,
    });
    const rRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const angle3Arg = angle3Rows[at];
      const angle2Arg = angle2Rows[at];
      const angle1Arg = angle1Rows[at];
      core.eulerToMatrix(angle3Arg, angle2Arg, angle1Arg, axis3Arg, axis2Arg, axis1Arg, buffer9A);
      args.setColumn(rRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(angle3);
    return [args.asMatrices(rRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_eul2m', at);
  }
}

/**
 * The state transformation for three Euler angles and their rates.
 * @param eulang - 6 doubles, or n of them
 * @returns xform: 6 by 6 matrix
 */
export function cspice_eul2xf(
  eulang: Vector,
  axisa: number,
  axisb: number,
  axisc: number,
): [xform: number[][]];
/** The state transformation for three Euler angles and their rates. Vectorized over eulang. */
export function cspice_eul2xf<Row extends Vector>(
  eulang: readonly Row[],
  axisa: number,
  axisb: number,
  axisc: number,
): [xform: RowLike<Row>[][]];
export function cspice_eul2xf(
  eulang: unknown,
  axisa: number,
  axisb: number,
  axisc: number,
): unknown[] {
  if (args.isVectorized(eulang, 1)) return eul2xfVectorized(eulang, axisa, axisb, axisc);
  try {
    const axisaArg = args.readInt(axisa, 'axisa');
    const axisbArg = args.readInt(axisb, 'axisb');
    const axiscArg = args.readInt(axisc, 'axisc');
    const eulangArg = args.readVector(eulang, 'eulang', buffer6A);
    core.eulerToStateTransform(eulangArg, axisaArg, axisbArg, axiscArg, buffer36A);
    return [internal.toRows(buffer36A, 6)];
  } catch (error) {
    throw args.raise(error, 'cspice_eul2xf');
  }
}

function eul2xfVectorized(eulang: unknown, axisa: number, axisb: number, axisc: number): unknown[] {
  let at = -1;
  try {
    const axisaArg = args.readInt(axisa, 'axisa');
    const axisbArg = args.readInt(axisb, 'axisb');
    const axiscArg = args.readInt(axisc, 'axisc');
    const eulangRows = args.readRows(eulang, 'eulang', 6);
    const length = eulangRows[0].length;
    const xformRows = args.newRows(36, length);
    const [eulangRow1, eulangRow2, eulangRow3, eulangRow4, eulangRow5, eulangRow6] = eulangRows;
    for (at = 0; at < length; at++) {
      buffer6A[0] = eulangRow1[at];
      buffer6A[1] = eulangRow2[at];
      buffer6A[2] = eulangRow3[at];
      buffer6A[3] = eulangRow4[at];
      buffer6A[4] = eulangRow5[at];
      buffer6A[5] = eulangRow6[at];
      core.eulerToStateTransform(buffer6A, axisaArg, axisbArg, axiscArg, buffer36A);
      args.setColumn(xformRows, at, buffer36A);
    }
    const typed = args.hasTypedRows(eulang);
    return [args.asMatrices(xformRows, 6, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_eul2xf', at);
  }
}

/**
 * The inverse of a state transformation.
 * @param mat - 6 by 6 matrix
 * @returns invmat: 6 by 6 matrix
 */
export function cspice_invstm(mat: Matrix): [invmat: number[][]] {
  try {
    const matArg = args.readMatrix(mat, 'mat', 6, buffer36A);
    core.invertStateTransform(matArg, buffer36B);
    return [internal.toRows(buffer36B, 6)];
  } catch (error) {
    throw args.raise(error, 'cspice_invstm');
  }
}

/**
 * The Euler angles of a rotation.
 * @param r - 3 by 3 matrix, or n of them
 */
export function cspice_m2eul(
  r: Matrix,
  axis3: number,
  axis2: number,
  axis1: number,
): [angle3: number, angle2: number, angle1: number];
/** The Euler angles of a rotation. Vectorized over r. */
export function cspice_m2eul<Row extends Vector>(
  r: readonly (readonly Row[])[],
  axis3: number,
  axis2: number,
  axis1: number,
): [angle3: RowLike<Row>, angle2: RowLike<Row>, angle1: RowLike<Row>];
export function cspice_m2eul(r: unknown, axis3: number, axis2: number, axis1: number): unknown[] {
  if (args.isVectorized(r, 2)) return m2eulVectorized(r, axis3, axis2, axis1);
  try {
    const axis3Arg = args.readInt(axis3, 'axis3');
    const axis2Arg = args.readInt(axis2, 'axis2');
    const axis1Arg = args.readInt(axis1, 'axis1');
    const rArg = args.readMatrix(r, 'r', 3, buffer9A);
    core.matrixToEuler(rArg, axis3Arg, axis2Arg, axis1Arg, buffer3A);
    return [buffer3A[0], buffer3A[1], buffer3A[2]];
  } catch (error) {
    throw args.raise(error, 'cspice_m2eul');
  }
}

function m2eulVectorized(r: unknown, axis3: number, axis2: number, axis1: number): unknown[] {
  let at = -1;
  try {
    const axis3Arg = args.readInt(axis3, 'axis3');
    const axis2Arg = args.readInt(axis2, 'axis2');
    const axis1Arg = args.readInt(axis1, 'axis1');
    const rRows = args.readRows(r, 'r', 3, 3);
    const length = rRows[0].length;
    const angle3Rows = new Float64Array(length);
    const angle2Rows = new Float64Array(length);
    const angle1Rows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      args.getColumn(rRows, at, buffer9A);
      core.matrixToEuler(buffer9A, axis3Arg, axis2Arg, axis1Arg, buffer3A);
      angle3Rows[at] = buffer3A[0];
      angle2Rows[at] = buffer3A[1];
      angle1Rows[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(r);
    return [
      args.asRow(angle3Rows, typed),
      args.asRow(angle2Rows, typed),
      args.asRow(angle1Rows, typed),
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_m2eul', at);
  }
}

/**
 * The unit quaternion of a rotation.
 * @param r - 3 by 3 matrix, or n of them
 * @returns q: 4 doubles
 */
export function cspice_m2q(r: Matrix): [q: number[]];
/** The unit quaternion of a rotation. Vectorized over r. */
export function cspice_m2q<Row extends Vector>(r: readonly (readonly Row[])[]): [q: RowLike<Row>[]];
export function cspice_m2q(r: unknown): unknown[] {
  if (args.isVectorized(r, 2)) return m2qVectorized(r);
  try {
    const rArg = args.readMatrix(r, 'r', 3, buffer9A);
    core.matrixToQuaternion(rArg, buffer4A);
    return [internal.toVector(buffer4A)];
  } catch (error) {
    throw args.raise(error, 'cspice_m2q');
  }
}

function m2qVectorized(r: unknown): unknown[] {
  let at = -1;
  try {
    const rRows = args.readRows(r, 'r', 3, 3);
    const length = rRows[0].length;
    const qRows = args.newRows(4, length);
    const [qRow1, qRow2, qRow3, qRow4] = qRows;
    for (at = 0; at < length; at++) {
      args.getColumn(rRows, at, buffer9A);
      core.matrixToQuaternion(buffer9A, buffer4A);
      qRow1[at] = buffer4A[0];
      qRow2[at] = buffer4A[1];
      qRow3[at] = buffer4A[2];
      qRow4[at] = buffer4A[3];
    }
    const typed = args.hasTypedRows(r);
    return [args.asRows(qRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_m2q', at);
  }
}

/**
 * The rotation for a quaternion.
 * @param q - 4 doubles, or n of them
 * @returns r: 3 by 3 matrix
 */
export function cspice_q2m(q: Vector): [r: number[][]];
/** The rotation for a quaternion. Vectorized over q. */
export function cspice_q2m<Row extends Vector>(q: readonly Row[]): [r: RowLike<Row>[][]];
export function cspice_q2m(q: unknown): unknown[] {
  if (args.isVectorized(q, 1)) return q2mVectorized(q);
  try {
    const qArg = args.readVector(q, 'q', buffer4A);
    core.quaternionToMatrix(qArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_q2m');
  }
}

function q2mVectorized(q: unknown): unknown[] {
  let at = -1;
  try {
    const qRows = args.readRows(q, 'q', 4);
    const length = qRows[0].length;
    const rRows = args.newRows(9, length);
    const [qRow1, qRow2, qRow3, qRow4] = qRows;
    for (at = 0; at < length; at++) {
      buffer4A[0] = qRow1[at];
      buffer4A[1] = qRow2[at];
      buffer4A[2] = qRow3[at];
      buffer4A[3] = qRow4[at];
      core.quaternionToMatrix(buffer4A, buffer9A);
      args.setColumn(rRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(q);
    return [args.asMatrices(rRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_q2m', at);
  }
}

/**
 * The angular velocity that a quaternion and its derivative imply.
 * @param q - 4 doubles
 * @param dq - 4 doubles
 * @returns av: 3 doubles
 */
export function cspice_qdq2av(q: Vector, dq: Vector): [av: number[]] {
  try {
    const qArg = args.readVector(q, 'q', buffer4A);
    const dqArg = args.readVector(dq, 'dq', buffer4B);
    core.quaternionAngularVelocity(qArg, dqArg, buffer3A);
    return [internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_qdq2av');
  }
}

/**
 * Multiplies two quaternions.
 * @param q1 - 4 doubles
 * @param q2 - 4 doubles
 * @returns qout: 4 doubles
 */
export function cspice_qxq(q1: Vector, q2: Vector): [qout: number[]] {
  try {
    const q1Arg = args.readVector(q1, 'q1', buffer4A);
    const q2Arg = args.readVector(q2, 'q2', buffer4B);
    core.multiplyQuaternions(q1Arg, q2Arg, buffer4C);
    return [internal.toVector(buffer4C)];
  } catch (error) {
    throw args.raise(error, 'cspice_qxq');
  }
}

/**
 * The state transformation for a rotation and an angular velocity.
 * @param rot - 3 by 3 matrix, or n of them
 * @param av - 3 doubles, or n of them
 * @returns xform: 6 by 6 matrix
 */
export function cspice_rav2xf(rot: Matrix, av: Vector): [xform: number[][]];
/** The state transformation for a rotation and an angular velocity. Vectorized over rot, av. */
export function cspice_rav2xf<Row extends Vector>(
  rot: readonly (readonly Row[])[],
  av: readonly Vector[],
): [xform: RowLike<Row>[][]];
export function cspice_rav2xf(rot: unknown, av: unknown): unknown[] {
  if (args.isVectorized(rot, 2)) return rav2xfVectorized(rot, av);
  try {
    const rotArg = args.readMatrix(rot, 'rot', 3, buffer9A);
    const avArg = args.readVector(av, 'av', buffer3A);
    core.rotationToStateTransform(rotArg, avArg, buffer36A);
    return [internal.toRows(buffer36A, 6)];
  } catch (error) {
    throw args.raise(error, 'cspice_rav2xf');
  }
}

function rav2xfVectorized(rot: unknown, av: unknown): unknown[] {
  let at = -1;
  try {
    const rotRows = args.readRows(rot, 'rot', 3, 3);
    const avRows = args.readRows(av, 'av', 3);
    const length = internal.commonMeasure({ rot: rotRows[0], av: avRows[0] });
    const xformRows = args.newRows(36, length);
    const [avRow1, avRow2, avRow3] = avRows;
    for (at = 0; at < length; at++) {
      args.getColumn(rotRows, at, buffer9A);
      buffer3A[0] = avRow1[at];
      buffer3A[1] = avRow2[at];
      buffer3A[2] = avRow3[at];
      core.rotationToStateTransform(buffer9A, buffer3A, buffer36A);
      args.setColumn(xformRows, at, buffer36A);
    }
    const typed = args.hasTypedRows(rot);
    return [args.asMatrices(xformRows, 6, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_rav2xf', at);
  }
}

/**
 * The axis and the angle of a rotation.
 * @param matrix - 3 by 3 matrix
 * @returns axis: 3 doubles
 */
export function cspice_raxisa(matrix: Matrix): [axis: number[], angle: number] {
  try {
    const matrixArg = args.readMatrix(matrix, 'matrix', 3, buffer9A);
    const result = core.matrixToAxisAngle(matrixArg, buffer3A);
    return [internal.toVector(buffer3A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_raxisa');
  }
}

/**
 * The matrix that turns a frame about one of its axes.
 * @param angle - double, or n of them
 * @returns mout: 3 by 3 matrix
 */
export function cspice_rotate(angle: number, iaxis: number): [mout: number[][]];
/** The matrix that turns a frame about one of its axes. Vectorized over angle. */
export function cspice_rotate<Row extends Vector>(
  angle: Row,
  iaxis: number,
): [mout: RowLike<Row>[][]];
export function cspice_rotate(angle: unknown, iaxis: number): unknown[] {
  if (args.isVectorized(angle, 0)) return rotateVectorized(angle, iaxis);
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    core.frameRotation(angleArg, iaxisArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_rotate');
  }
}

function rotateVectorized(angle: unknown, iaxis: number): unknown[] {
  let at = -1;
  try {
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    const angleRows = args.readRow(angle, 'angle');
    const length = angleRows.length;
    const moutRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const angleArg = angleRows[at];
      core.frameRotation(angleArg, iaxisArg, buffer9A);
      args.setColumn(moutRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(angle);
    return [args.asMatrices(moutRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_rotate', at);
  }
}

/**
 * Follows a matrix with the rotation of a frame about one of its axes.
 * @param m1 - 3 by 3 matrix
 * @returns mout: 3 by 3 matrix
 */
export function cspice_rotmat(m1: Matrix, angle: number, iaxis: number): [mout: number[][]] {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    core.applyFrameRotation(m1Arg, angleArg, iaxisArg, buffer9B);
    return [internal.toRows(buffer9B, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_rotmat');
  }
}

/**
 * The coordinates of a vector in a frame turned about one of its axes.
 * @param v1 - 3 doubles
 * @returns vout: 3 doubles
 */
export function cspice_rotvec(v1: Vector, angle: number, iaxis: number): [vout: number[]] {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    core.vectorInRotatedFrame(v1Arg, angleArg, iaxisArg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_rotvec');
  }
}

/**
 * The rotation into the frame that two vectors define.
 * @param axdef - 3 doubles
 * @param plndef - 3 doubles
 * @returns mout: 3 by 3 matrix
 */
export function cspice_twovec(
  axdef: Vector,
  indexa: number,
  plndef: Vector,
  indexp: number,
): [mout: number[][]] {
  try {
    const indexaArg = args.readInt(indexa, 'indexa');
    const indexpArg = args.readInt(indexp, 'indexp');
    const axdefArg = args.readVector(axdef, 'axdef', buffer3A);
    const plndefArg = args.readVector(plndef, 'plndef', buffer3B);
    core.twoVectorRotation(axdefArg, indexaArg, plndefArg, indexpArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_twovec');
  }
}

/**
 * The state transformation into the frame that two states define.
 * @param axdef - 6 doubles
 * @param plndef - 6 doubles
 * @returns xform: 6 by 6 matrix
 */
export function cspice_twovxf(
  axdef: Vector,
  indexa: number,
  plndef: Vector,
  indexp: number,
): [xform: number[][]] {
  try {
    const indexaArg = args.readInt(indexa, 'indexa');
    const indexpArg = args.readInt(indexp, 'indexp');
    const axdefArg = args.readVector(axdef, 'axdef', buffer6A);
    const plndefArg = args.readVector(plndef, 'plndef', buffer6B);
    core.twoVectorStateTransform(axdefArg, indexaArg, plndefArg, indexpArg, buffer36A);
    return [internal.toRows(buffer36A, 6)];
  } catch (error) {
    throw args.raise(error, 'cspice_twovxf');
  }
}

/**
 * The Euler angles of a state transformation, and their rates.
 * @param xform - 6 by 6 matrix, or n of them
 * @returns eulang: 6 doubles
 */
export function cspice_xf2eul(
  xform: Matrix,
  axisa: number,
  axisb: number,
  axisc: number,
): [eulang: number[], unique: boolean];
/** The Euler angles of a state transformation, and their rates. Vectorized over xform. */
export function cspice_xf2eul<Row extends Vector>(
  xform: readonly (readonly Row[])[],
  axisa: number,
  axisb: number,
  axisc: number,
): [eulang: RowLike<Row>[], unique: boolean[]];
export function cspice_xf2eul(
  xform: unknown,
  axisa: number,
  axisb: number,
  axisc: number,
): unknown[] {
  if (args.isVectorized(xform, 2)) return xf2eulVectorized(xform, axisa, axisb, axisc);
  try {
    const axisaArg = args.readInt(axisa, 'axisa');
    const axisbArg = args.readInt(axisb, 'axisb');
    const axiscArg = args.readInt(axisc, 'axisc');
    const xformArg = args.readMatrix(xform, 'xform', 6, buffer36A);
    const result = core.stateTransformToEuler(xformArg, axisaArg, axisbArg, axiscArg, buffer6A);
    return [internal.toVector(buffer6A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_xf2eul');
  }
}

function xf2eulVectorized(xform: unknown, axisa: number, axisb: number, axisc: number): unknown[] {
  let at = -1;
  try {
    const axisaArg = args.readInt(axisa, 'axisa');
    const axisbArg = args.readInt(axisb, 'axisb');
    const axiscArg = args.readInt(axisc, 'axisc');
    const xformRows = args.readRows(xform, 'xform', 6, 6);
    const length = xformRows[0].length;
    const eulangRows = args.newRows(6, length);
    const uniqueRows: boolean[] = [];
    const [eulangRow1, eulangRow2, eulangRow3, eulangRow4, eulangRow5, eulangRow6] = eulangRows;
    for (at = 0; at < length; at++) {
      args.getColumn(xformRows, at, buffer36A);
      const result = core.stateTransformToEuler(buffer36A, axisaArg, axisbArg, axiscArg, buffer6A);
      eulangRow1[at] = buffer6A[0];
      eulangRow2[at] = buffer6A[1];
      eulangRow3[at] = buffer6A[2];
      eulangRow4[at] = buffer6A[3];
      eulangRow5[at] = buffer6A[4];
      eulangRow6[at] = buffer6A[5];
      uniqueRows.push(result);
    }
    const typed = args.hasTypedRows(xform);
    return [args.asRows(eulangRows, typed), uniqueRows];
  } catch (error) {
    throw args.raise(error, 'cspice_xf2eul', at);
  }
}

/**
 * The rotation and the angular velocity of a state transformation.
 * @param xform - 6 by 6 matrix, or n of them
 * @returns rot: 3 by 3 matrix; av: 3 doubles
 */
export function cspice_xf2rav(xform: Matrix): [rot: number[][], av: number[]];
/** The rotation and the angular velocity of a state transformation. Vectorized over xform. */
export function cspice_xf2rav<Row extends Vector>(
  xform: readonly (readonly Row[])[],
): [rot: RowLike<Row>[][], av: RowLike<Row>[]];
export function cspice_xf2rav(xform: unknown): unknown[] {
  if (args.isVectorized(xform, 2)) return xf2ravVectorized(xform);
  try {
    const xformArg = args.readMatrix(xform, 'xform', 6, buffer36A);
    core.stateTransformToRotation(xformArg, buffer9A, buffer3A);
    return [internal.toRows(buffer9A, 3), internal.toVector(buffer3A)];
  } catch (error) {
    throw args.raise(error, 'cspice_xf2rav');
  }
}

function xf2ravVectorized(xform: unknown): unknown[] {
  let at = -1;
  try {
    const xformRows = args.readRows(xform, 'xform', 6, 6);
    const length = xformRows[0].length;
    const rotRows = args.newRows(9, length);
    const avRows = args.newRows(3, length);
    const [avRow1, avRow2, avRow3] = avRows;
    for (at = 0; at < length; at++) {
      args.getColumn(xformRows, at, buffer36A);
      core.stateTransformToRotation(buffer36A, buffer9A, buffer3A);
      args.setColumn(rotRows, at, buffer9A);
      avRow1[at] = buffer3A[0];
      avRow2[at] = buffer3A[1];
      avRow3[at] = buffer3A[2];
    }
    const typed = args.hasTypedRows(xform);
    return [args.asMatrices(rotRows, 3, typed), args.asRows(avRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_xf2rav', at);
  }
}
