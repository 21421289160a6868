// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Rows, Vector } from '../types';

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
 * @param r - output: 3 by 3 matrix
 */
export function cspice_axisar(axis: Input<Vector>, angle: Input<number>, r: Ref<number[][]>): void {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const axisArg = args.readVector(axis, 'axis', buffer3A);
    args.checkRef(r, 'r');
    core.axisAngleToMatrix(axisArg, angleArg, buffer9A);
    r.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_axisar');
  }
}

/**
 * The rotation for three Euler angles.
 * @param angle3 - double, or n of them
 * @param angle2 - double, or n of them
 * @param angle1 - double, or n of them
 * @param r - output: 3 by 3 matrix
 */
export function cspice_eul2m(
  angle3: Input<number | ArrayLike<number>>,
  angle2: Input<number | ArrayLike<number>>,
  angle1: Input<number | ArrayLike<number>>,
  axis3: Input<number>,
  axis2: Input<number>,
  axis1: Input<number>,
  r: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(angle3, 0))
    return eul2mVectorized(angle3, angle2, angle1, axis3, axis2, axis1, r);
  try {
    const angle3Arg = args.readDouble(angle3, 'angle3');
    const angle2Arg = args.readDouble(angle2, 'angle2');
    const angle1Arg = args.readDouble(angle1, 'angle1');
    const axis3Arg = args.readInt(axis3, 'axis3');
    const axis2Arg = args.readInt(axis2, 'axis2');
    const axis1Arg = args.readInt(axis1, 'axis1');
    args.checkRef(r, 'r');
    core.eulerToMatrix(angle3Arg, angle2Arg, angle1Arg, axis3Arg, axis2Arg, axis1Arg, buffer9A);
    r.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_eul2m');
  }
}

function eul2mVectorized(
  angle3: Input<number | ArrayLike<number>>,
  angle2: Input<number | ArrayLike<number>>,
  angle1: Input<number | ArrayLike<number>>,
  axis3: Input<number>,
  axis2: Input<number>,
  axis1: Input<number>,
  r: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const axis3Arg = args.readInt(axis3, 'axis3');
    const axis2Arg = args.readInt(axis2, 'axis2');
    const axis1Arg = args.readInt(axis1, 'axis1');
    args.checkRef(r, 'r');
    const angle3List = args.readList(angle3, 'angle3', 'angle3');
    const angle2List = args.readList(angle2, 'angle2', 'angle3');
    const angle1List = args.readList(angle1, 'angle1', 'angle3');
    const length = internal.commonMeasure({
      angle3: angle3List,
      angle2: angle2List,
      angle1: angle1List,
    });
    internal.checkEach(angle3List, 'angle3', internal.NUMBERS, 0);
    internal.checkEach(angle2List, 'angle2', internal.NUMBERS, 0);
    internal.checkEach(angle1List, 'angle1', internal.NUMBERS, 0);
    const rList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const angle3Arg = args.readDouble(angle3List[at], 'angle3');
      const angle2Arg = args.readDouble(angle2List[at], 'angle2');
      const angle1Arg = args.readDouble(angle1List[at], 'angle1');
      core.eulerToMatrix(angle3Arg, angle2Arg, angle1Arg, axis3Arg, axis2Arg, axis1Arg, buffer9A);
      rList.push(internal.toRows(buffer9A, 3));
    }
    r.value = rList;
  } catch (error) {
    throw args.raise(error, 'cspice_eul2m', at);
  }
}

/**
 * The state transformation for three Euler angles and their rates.
 * @param eulang - 6 doubles, or n of them
 * @param xform - output: 6 by 6 matrix
 */
export function cspice_eul2xf(
  eulang: Input<Vector | ArrayLike<Vector>>,
  axisa: Input<number>,
  axisb: Input<number>,
  axisc: Input<number>,
  xform: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(eulang, 1)) return eul2xfVectorized(eulang, axisa, axisb, axisc, xform);
  try {
    const axisaArg = args.readInt(axisa, 'axisa');
    const axisbArg = args.readInt(axisb, 'axisb');
    const axiscArg = args.readInt(axisc, 'axisc');
    const eulangArg = args.readVector(eulang, 'eulang', buffer6A);
    args.checkRef(xform, 'xform');
    core.eulerToStateTransform(eulangArg, axisaArg, axisbArg, axiscArg, buffer36A);
    xform.value = internal.toRows(buffer36A, 6);
  } catch (error) {
    throw args.raise(error, 'cspice_eul2xf');
  }
}

function eul2xfVectorized(
  eulang: Input<Vector | ArrayLike<Vector>>,
  axisa: Input<number>,
  axisb: Input<number>,
  axisc: Input<number>,
  xform: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const axisaArg = args.readInt(axisa, 'axisa');
    const axisbArg = args.readInt(axisb, 'axisb');
    const axiscArg = args.readInt(axisc, 'axisc');
    args.checkRef(xform, 'xform');
    const eulangList = args.readList(eulang, 'eulang', 'eulang');
    const length = eulangList.length;
    const xformList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const eulangArg = args.readVector(eulangList[at], 'eulang', buffer6A);
      core.eulerToStateTransform(eulangArg, axisaArg, axisbArg, axiscArg, buffer36A);
      xformList.push(internal.toRows(buffer36A, 6));
    }
    xform.value = xformList;
  } catch (error) {
    throw args.raise(error, 'cspice_eul2xf', at);
  }
}

/**
 * The inverse of a state transformation.
 * @param mat - 6 by 6 matrix
 * @param invmat - output: 6 by 6 matrix
 */
export function cspice_invstm(mat: Input<Rows>, invmat: Ref<number[][]>): void {
  try {
    const matArg = args.readMatrix(mat, 'mat', 6, buffer36A);
    args.checkRef(invmat, 'invmat');
    core.invertStateTransform(matArg, buffer36B);
    invmat.value = internal.toRows(buffer36B, 6);
  } catch (error) {
    throw args.raise(error, 'cspice_invstm');
  }
}

/**
 * Whether a matrix is a rotation, within tolerances.
 * @param m - 3 by 3 matrix
 */
export function cspice_isrot(m: Input<Rows>, ntol: Input<number>, dtol: Input<number>): boolean {
  try {
    const ntolArg = args.readDouble(ntol, 'ntol');
    const dtolArg = args.readDouble(dtol, 'dtol');
    const mArg = args.readMatrix(m, 'm', 3, buffer9A);
    return core.isRotation(mArg, ntolArg, dtolArg);
  } catch (error) {
    throw args.raise(error, 'cspice_isrot');
  }
}

/**
 * The Euler angles of a rotation.
 * @param r - 3 by 3 matrix, or n of them
 */
export function cspice_m2eul(
  r: Input<Rows | ArrayLike<Rows>>,
  axis3: Input<number>,
  axis2: Input<number>,
  axis1: Input<number>,
  angle3: Ref<number | number[]>,
  angle2: Ref<number | number[]>,
  angle1: Ref<number | number[]>,
): void {
  if (args.isVectorized(r, 2))
    return m2eulVectorized(r, axis3, axis2, axis1, angle3, angle2, angle1);
  try {
    const axis3Arg = args.readInt(axis3, 'axis3');
    const axis2Arg = args.readInt(axis2, 'axis2');
    const axis1Arg = args.readInt(axis1, 'axis1');
    const rArg = args.readMatrix(r, 'r', 3, buffer9A);
    args.checkRef(angle3, 'angle3');
    args.checkRef(angle2, 'angle2');
    args.checkRef(angle1, 'angle1');
    core.matrixToEuler(rArg, axis3Arg, axis2Arg, axis1Arg, buffer3A);
    angle3.value = buffer3A[0];
    angle2.value = buffer3A[1];
    angle1.value = buffer3A[2];
  } catch (error) {
    throw args.raise(error, 'cspice_m2eul');
  }
}

function m2eulVectorized(
  r: Input<Rows | ArrayLike<Rows>>,
  axis3: Input<number>,
  axis2: Input<number>,
  axis1: Input<number>,
  angle3: Ref<number | number[]>,
  angle2: Ref<number | number[]>,
  angle1: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const axis3Arg = args.readInt(axis3, 'axis3');
    const axis2Arg = args.readInt(axis2, 'axis2');
    const axis1Arg = args.readInt(axis1, 'axis1');
    args.checkRef(angle3, 'angle3');
    args.checkRef(angle2, 'angle2');
    args.checkRef(angle1, 'angle1');
    const rList = args.readList(r, 'r', 'r');
    const length = rList.length;
    const angle3List: number[] = [];
    const angle2List: number[] = [];
    const angle1List: number[] = [];
    for (at = 0; at < length; at++) {
      const rArg = args.readMatrix(rList[at], 'r', 3, buffer9A);
      core.matrixToEuler(rArg, axis3Arg, axis2Arg, axis1Arg, buffer3A);
      angle3List.push(buffer3A[0]);
      angle2List.push(buffer3A[1]);
      angle1List.push(buffer3A[2]);
    }
    angle3.value = angle3List;
    angle2.value = angle2List;
    angle1.value = angle1List;
  } catch (error) {
    throw args.raise(error, 'cspice_m2eul', at);
  }
}

/**
 * The unit quaternion of a rotation.
 * @param r - 3 by 3 matrix, or n of them
 * @param q - output: 4 doubles
 */
export function cspice_m2q(r: Input<Rows | ArrayLike<Rows>>, q: Ref<number[] | number[][]>): void {
  if (args.isVectorized(r, 2)) return m2qVectorized(r, q);
  try {
    const rArg = args.readMatrix(r, 'r', 3, buffer9A);
    args.checkRef(q, 'q');
    core.matrixToQuaternion(rArg, buffer4A);
    q.value = internal.toVector(buffer4A);
  } catch (error) {
    throw args.raise(error, 'cspice_m2q');
  }
}

function m2qVectorized(r: Input<Rows | ArrayLike<Rows>>, q: Ref<number[] | number[][]>): void {
  let at = -1;
  try {
    args.checkRef(q, 'q');
    const rList = args.readList(r, 'r', 'r');
    const length = rList.length;
    const qList: number[][] = [];
    for (at = 0; at < length; at++) {
      const rArg = args.readMatrix(rList[at], 'r', 3, buffer9A);
      core.matrixToQuaternion(rArg, buffer4A);
      qList.push(internal.toVector(buffer4A));
    }
    q.value = qList;
  } catch (error) {
    throw args.raise(error, 'cspice_m2q', at);
  }
}

/**
 * The rotation for a quaternion.
 * @param q - 4 doubles, or n of them
 * @param r - output: 3 by 3 matrix
 */
export function cspice_q2m(
  q: Input<Vector | ArrayLike<Vector>>,
  r: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(q, 1)) return q2mVectorized(q, r);
  try {
    const qArg = args.readVector(q, 'q', buffer4A);
    args.checkRef(r, 'r');
    core.quaternionToMatrix(qArg, buffer9A);
    r.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_q2m');
  }
}

function q2mVectorized(
  q: Input<Vector | ArrayLike<Vector>>,
  r: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    args.checkRef(r, 'r');
    const qList = args.readList(q, 'q', 'q');
    const length = qList.length;
    const rList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const qArg = args.readVector(qList[at], 'q', buffer4A);
      core.quaternionToMatrix(qArg, buffer9A);
      rList.push(internal.toRows(buffer9A, 3));
    }
    r.value = rList;
  } catch (error) {
    throw args.raise(error, 'cspice_q2m', at);
  }
}

/**
 * The angular velocity that a quaternion and its derivative imply.
 * @param q - 4 doubles
 * @param dq - 4 doubles
 * @param av - output: 3 doubles
 */
export function cspice_qdq2av(q: Input<Vector>, dq: Input<Vector>, av: Ref<number[]>): void {
  try {
    const qArg = args.readVector(q, 'q', buffer4A);
    const dqArg = args.readVector(dq, 'dq', buffer4B);
    args.checkRef(av, 'av');
    core.quaternionAngularVelocity(qArg, dqArg, buffer3A);
    av.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_qdq2av');
  }
}

/**
 * Multiplies two quaternions.
 * @param q1 - 4 doubles
 * @param q2 - 4 doubles
 * @param qout - output: 4 doubles
 */
export function cspice_qxq(q1: Input<Vector>, q2: Input<Vector>, qout: Ref<number[]>): void {
  try {
    const q1Arg = args.readVector(q1, 'q1', buffer4A);
    const q2Arg = args.readVector(q2, 'q2', buffer4B);
    args.checkRef(qout, 'qout');
    core.multiplyQuaternions(q1Arg, q2Arg, buffer4C);
    qout.value = internal.toVector(buffer4C);
  } catch (error) {
    throw args.raise(error, 'cspice_qxq');
  }
}

/**
 * The state transformation for a rotation and an angular velocity.
 * @param rot - 3 by 3 matrix, or n of them
 * @param av - 3 doubles, or n of them
 * @param xform - output: 6 by 6 matrix
 */
export function cspice_rav2xf(
  rot: Input<Rows | ArrayLike<Rows>>,
  av: Input<Vector | ArrayLike<Vector>>,
  xform: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(rot, 2)) return rav2xfVectorized(rot, av, xform);
  try {
    const rotArg = args.readMatrix(rot, 'rot', 3, buffer9A);
    const avArg = args.readVector(av, 'av', buffer3A);
    args.checkRef(xform, 'xform');
    core.rotationToStateTransform(rotArg, avArg, buffer36A);
    xform.value = internal.toRows(buffer36A, 6);
  } catch (error) {
    throw args.raise(error, 'cspice_rav2xf');
  }
}

function rav2xfVectorized(
  rot: Input<Rows | ArrayLike<Rows>>,
  av: Input<Vector | ArrayLike<Vector>>,
  xform: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    args.checkRef(xform, 'xform');
    const rotList = args.readList(rot, 'rot', 'rot');
    const avList = args.readList(av, 'av', 'rot');
    const length = internal.commonMeasure({ rot: rotList, av: avList });
    const xformList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const rotArg = args.readMatrix(rotList[at], 'rot', 3, buffer9A);
      const avArg = args.readVector(avList[at], 'av', buffer3A);
      core.rotationToStateTransform(rotArg, avArg, buffer36A);
      xformList.push(internal.toRows(buffer36A, 6));
    }
    xform.value = xformList;
  } catch (error) {
    throw args.raise(error, 'cspice_rav2xf', at);
  }
}

/**
 * The axis and the angle of a rotation.
 * @param matrix - 3 by 3 matrix
 * @param axis - output: 3 doubles
 */
export function cspice_raxisa(matrix: Input<Rows>, axis: Ref<number[]>, angle: Ref<number>): void {
  try {
    const matrixArg = args.readMatrix(matrix, 'matrix', 3, buffer9A);
    args.checkRef(axis, 'axis');
    args.checkRef(angle, 'angle');
    const result = core.matrixToAxisAngle(matrixArg, buffer3A);
    axis.value = internal.toVector(buffer3A);
    angle.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_raxisa');
  }
}

/**
 * The matrix that turns a frame about one of its axes.
 * @param angle - double, or n of them
 * @param mout - output: 3 by 3 matrix
 */
export function cspice_rotate(
  angle: Input<number | ArrayLike<number>>,
  iaxis: Input<number>,
  mout: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(angle, 0)) return rotateVectorized(angle, iaxis, mout);
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    args.checkRef(mout, 'mout');
    core.frameRotation(angleArg, iaxisArg, buffer9A);
    mout.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_rotate');
  }
}

function rotateVectorized(
  angle: Input<number | ArrayLike<number>>,
  iaxis: Input<number>,
  mout: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    args.checkRef(mout, 'mout');
    const angleList = args.readList(angle, 'angle', 'angle');
    const length = angleList.length;
    internal.checkEach(angleList, 'angle', internal.NUMBERS, 0);
    const moutList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const angleArg = args.readDouble(angleList[at], 'angle');
      core.frameRotation(angleArg, iaxisArg, buffer9A);
      moutList.push(internal.toRows(buffer9A, 3));
    }
    mout.value = moutList;
  } catch (error) {
    throw args.raise(error, 'cspice_rotate', at);
  }
}

/**
 * Follows a matrix with the rotation of a frame about one of its axes.
 * @param m1 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function cspice_rotmat(
  m1: Input<Rows>,
  angle: Input<number>,
  iaxis: Input<number>,
  mout: Ref<number[][]>,
): void {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    const m1Arg = args.readMatrix(m1, 'm1', 3, buffer9A);
    args.checkRef(mout, 'mout');
    core.applyFrameRotation(m1Arg, angleArg, iaxisArg, buffer9B);
    mout.value = internal.toRows(buffer9B, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_rotmat');
  }
}

/**
 * The coordinates of a vector in a frame turned about one of its axes.
 * @param v1 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function cspice_rotvec(
  v1: Input<Vector>,
  angle: Input<number>,
  iaxis: Input<number>,
  vout: Ref<number[]>,
): void {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    args.checkRef(vout, 'vout');
    core.vectorInRotatedFrame(v1Arg, angleArg, iaxisArg, buffer3B);
    vout.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_rotvec');
  }
}

/**
 * The rotation into the frame that two vectors define.
 * @param axdef - 3 doubles
 * @param plndef - 3 doubles
 * @param mout - output: 3 by 3 matrix
 */
export function cspice_twovec(
  axdef: Input<Vector>,
  indexa: Input<number>,
  plndef: Input<Vector>,
  indexp: Input<number>,
  mout: Ref<number[][]>,
): void {
  try {
    const indexaArg = args.readInt(indexa, 'indexa');
    const indexpArg = args.readInt(indexp, 'indexp');
    const axdefArg = args.readVector(axdef, 'axdef', buffer3A);
    const plndefArg = args.readVector(plndef, 'plndef', buffer3B);
    args.checkRef(mout, 'mout');
    core.twoVectorRotation(axdefArg, indexaArg, plndefArg, indexpArg, buffer9A);
    mout.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_twovec');
  }
}

/**
 * The state transformation into the frame that two states define.
 * @param axdef - 6 doubles
 * @param plndef - 6 doubles
 * @param xform - output: 6 by 6 matrix
 */
export function cspice_twovxf(
  axdef: Input<Vector>,
  indexa: Input<number>,
  plndef: Input<Vector>,
  indexp: Input<number>,
  xform: Ref<number[][]>,
): void {
  try {
    const indexaArg = args.readInt(indexa, 'indexa');
    const indexpArg = args.readInt(indexp, 'indexp');
    const axdefArg = args.readVector(axdef, 'axdef', buffer6A);
    const plndefArg = args.readVector(plndef, 'plndef', buffer6B);
    args.checkRef(xform, 'xform');
    core.twoVectorStateTransform(axdefArg, indexaArg, plndefArg, indexpArg, buffer36A);
    xform.value = internal.toRows(buffer36A, 6);
  } catch (error) {
    throw args.raise(error, 'cspice_twovxf');
  }
}

/**
 * The Euler angles of a state transformation, and their rates.
 * @param xform - 6 by 6 matrix, or n of them
 * @param eulang - output: 6 doubles
 */
export function cspice_xf2eul(
  xform: Input<Rows | ArrayLike<Rows>>,
  axisa: Input<number>,
  axisb: Input<number>,
  axisc: Input<number>,
  eulang: Ref<number[] | number[][]>,
  unique: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(xform, 2))
    return xf2eulVectorized(xform, axisa, axisb, axisc, eulang, unique);
  try {
    const axisaArg = args.readInt(axisa, 'axisa');
    const axisbArg = args.readInt(axisb, 'axisb');
    const axiscArg = args.readInt(axisc, 'axisc');
    const xformArg = args.readMatrix(xform, 'xform', 6, buffer36A);
    args.checkRef(eulang, 'eulang');
    args.checkRef(unique, 'unique');
    const result = core.stateTransformToEuler(xformArg, axisaArg, axisbArg, axiscArg, buffer6A);
    eulang.value = internal.toVector(buffer6A);
    unique.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_xf2eul');
  }
}

function xf2eulVectorized(
  xform: Input<Rows | ArrayLike<Rows>>,
  axisa: Input<number>,
  axisb: Input<number>,
  axisc: Input<number>,
  eulang: Ref<number[] | number[][]>,
  unique: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    const axisaArg = args.readInt(axisa, 'axisa');
    const axisbArg = args.readInt(axisb, 'axisb');
    const axiscArg = args.readInt(axisc, 'axisc');
    args.checkRef(eulang, 'eulang');
    args.checkRef(unique, 'unique');
    const xformList = args.readList(xform, 'xform', 'xform');
    const length = xformList.length;
    const eulangList: number[][] = [];
    const uniqueList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const xformArg = args.readMatrix(xformList[at], 'xform', 6, buffer36A);
      const result = core.stateTransformToEuler(xformArg, axisaArg, axisbArg, axiscArg, buffer6A);
      eulangList.push(internal.toVector(buffer6A));
      uniqueList.push(result);
    }
    eulang.value = eulangList;
    unique.value = uniqueList;
  } catch (error) {
    throw args.raise(error, 'cspice_xf2eul', at);
  }
}

/**
 * The rotation and the angular velocity of a state transformation.
 * @param xform - 6 by 6 matrix, or n of them
 * @param rot - output: 3 by 3 matrix
 * @param av - output: 3 doubles
 */
export function cspice_xf2rav(
  xform: Input<Rows | ArrayLike<Rows>>,
  rot: Ref<number[][] | number[][][]>,
  av: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(xform, 2)) return xf2ravVectorized(xform, rot, av);
  try {
    const xformArg = args.readMatrix(xform, 'xform', 6, buffer36A);
    args.checkRef(rot, 'rot');
    args.checkRef(av, 'av');
    core.stateTransformToRotation(xformArg, buffer9A, buffer3A);
    rot.value = internal.toRows(buffer9A, 3);
    av.value = internal.toVector(buffer3A);
  } catch (error) {
    throw args.raise(error, 'cspice_xf2rav');
  }
}

function xf2ravVectorized(
  xform: Input<Rows | ArrayLike<Rows>>,
  rot: Ref<number[][] | number[][][]>,
  av: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(rot, 'rot');
    args.checkRef(av, 'av');
    const xformList = args.readList(xform, 'xform', 'xform');
    const length = xformList.length;
    const rotList: number[][][] = [];
    const avList: number[][] = [];
    for (at = 0; at < length; at++) {
      const xformArg = args.readMatrix(xformList[at], 'xform', 6, buffer36A);
      core.stateTransformToRotation(xformArg, buffer9A, buffer3A);
      rotList.push(internal.toRows(buffer9A, 3));
      avList.push(internal.toVector(buffer3A));
    }
    rot.value = rotList;
    av.value = avList;
  } catch (error) {
    throw args.raise(error, 'cspice_xf2rav', at);
  }
}
