// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { InputArray, InputRows, OutputArray, OutputRows } from '../types';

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
export function axisar_c(axis: InputArray, angle: number, r: OutputRows): void {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const axisArg = internal.isDoubles(axis, 3) ? axis : args.readVector(axis, 'axis', buffer3A);
    const rOut = internal.isDoubles(r, 9) ? r : args.matrixStandIn(r, 'r', 3, buffer9A);
    core.axisAngleToMatrix(axisArg, angleArg, rOut);
    if (rOut !== r) args.writeMatrix(r, 3, rOut);
  } catch (error) {
    internal.signal(error, 'axisar_c');
  }
}

/**
 * The rotation for three Euler angles.
 * @param r - output: 3 by 3 matrix
 */
export function eul2m_c(
  angle3: number,
  angle2: number,
  angle1: number,
  axis3: number,
  axis2: number,
  axis1: number,
  r: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const angle3Arg = args.readDouble(angle3, 'angle3');
    const angle2Arg = args.readDouble(angle2, 'angle2');
    const angle1Arg = args.readDouble(angle1, 'angle1');
    const axis3Arg = args.readInt(axis3, 'axis3');
    const axis2Arg = args.readInt(axis2, 'axis2');
    const axis1Arg = args.readInt(axis1, 'axis1');
    args.checkMatrix(r, 'r', 3, 9);
    core.eulerToMatrix(angle3Arg, angle2Arg, angle1Arg, axis3Arg, axis2Arg, axis1Arg, buffer9A);
    args.writeMatrix(r, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'eul2m_c');
  }
}

/**
 * The state transformation for three Euler angles and their rates.
 * @param eulang - 6 doubles
 * @param xform - output: 6 by 6 matrix
 */
export function eul2xf_c(
  eulang: InputArray,
  axisa: number,
  axisb: number,
  axisc: number,
  xform: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const axisaArg = args.readInt(axisa, 'axisa');
    const axisbArg = args.readInt(axisb, 'axisb');
    const axiscArg = args.readInt(axisc, 'axisc');
    const eulangArg = internal.isDoubles(eulang, 6)
      ? eulang
      : args.readVector(eulang, 'eulang', buffer6A);
    args.checkMatrix(xform, 'xform', 6, 36);
    core.eulerToStateTransform(eulangArg, axisaArg, axisbArg, axiscArg, buffer36A);
    args.writeMatrix(xform, 6, buffer36A);
  } catch (error) {
    internal.signal(error, 'eul2xf_c');
  }
}

/**
 * The inverse of a state transformation.
 * @param mat - 6 by 6 matrix
 * @param invmat - output: 6 by 6 matrix
 */
export function invstm_c(mat: InputRows, invmat: OutputRows): void {
  try {
    const matArg = internal.isDoubles(mat, 36) ? mat : args.readMatrix(mat, 'mat', 6, buffer36A);
    const invmatOut = internal.isDoubles(invmat, 36)
      ? invmat
      : args.matrixStandIn(invmat, 'invmat', 6, buffer36B);
    core.invertStateTransform(matArg, invmatOut);
    if (invmatOut !== invmat) args.writeMatrix(invmat, 6, invmatOut);
  } catch (error) {
    internal.signal(error, 'invstm_c');
  }
}

/**
 * Whether a matrix is a rotation, within tolerances.
 * @param m - 3 by 3 matrix
 */
export function isrot_c(m: InputRows, ntol: number, dtol: number): boolean {
  if (internal.mustReturn()) return false;
  try {
    const ntolArg = args.readDouble(ntol, 'ntol');
    const dtolArg = args.readDouble(dtol, 'dtol');
    const mArg = internal.isDoubles(m, 9) ? m : args.readMatrix(m, 'm', 3, buffer9A);
    return core.isRotation(mArg, ntolArg, dtolArg);
  } catch (error) {
    internal.signal(error, 'isrot_c');
    return false;
  }
}

/**
 * The Euler angles of a rotation.
 * @param r - 3 by 3 matrix
 */
export function m2eul_c(
  r: InputRows,
  axis3: number,
  axis2: number,
  axis1: number,
  angle3: Ref<number>,
  angle2: Ref<number>,
  angle1: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const axis3Arg = args.readInt(axis3, 'axis3');
    const axis2Arg = args.readInt(axis2, 'axis2');
    const axis1Arg = args.readInt(axis1, 'axis1');
    const rArg = internal.isDoubles(r, 9) ? r : args.readMatrix(r, 'r', 3, buffer9A);
    args.checkRef(angle3, 'angle3');
    args.checkRef(angle2, 'angle2');
    args.checkRef(angle1, 'angle1');
    core.matrixToEuler(rArg, axis3Arg, axis2Arg, axis1Arg, buffer3A);
    angle3.value = buffer3A[0];
    angle2.value = buffer3A[1];
    angle1.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'm2eul_c');
  }
}

/**
 * The unit quaternion of a rotation.
 * @param r - 3 by 3 matrix
 * @param q - output: 4 doubles
 */
export function m2q_c(r: InputRows, q: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const rArg = internal.isDoubles(r, 9) ? r : args.readMatrix(r, 'r', 3, buffer9A);
    args.checkArray(q, 'q', 4);
    core.matrixToQuaternion(rArg, buffer4A);
    args.writeVector(q, buffer4A);
  } catch (error) {
    internal.signal(error, 'm2q_c');
  }
}

/**
 * The rotation for a quaternion.
 * @param q - 4 doubles
 * @param r - output: 3 by 3 matrix
 */
export function q2m_c(q: InputArray, r: OutputRows): void {
  try {
    const qArg = internal.isDoubles(q, 4) ? q : args.readVector(q, 'q', buffer4A);
    const rOut = internal.isDoubles(r, 9) ? r : args.matrixStandIn(r, 'r', 3, buffer9A);
    core.quaternionToMatrix(qArg, rOut);
    if (rOut !== r) args.writeMatrix(r, 3, rOut);
  } catch (error) {
    internal.signal(error, 'q2m_c');
  }
}

/**
 * The angular velocity that a quaternion and its derivative imply.
 * @param q - 4 doubles
 * @param dq - 4 doubles
 * @param av - output: 3 doubles
 */
export function qdq2av_c(q: InputArray, dq: InputArray, av: OutputArray): void {
  try {
    const qArg = internal.isDoubles(q, 4) ? q : args.readVector(q, 'q', buffer4A);
    const dqArg = internal.isDoubles(dq, 4) ? dq : args.readVector(dq, 'dq', buffer4B);
    const avOut = internal.isDoubles(av, 3) ? av : args.vectorStandIn(av, 'av', buffer3A);
    core.quaternionAngularVelocity(qArg, dqArg, avOut);
    if (avOut !== av) args.writeVector(av, avOut);
  } catch (error) {
    internal.signal(error, 'qdq2av_c');
  }
}

/**
 * Multiplies two quaternions.
 * @param q1 - 4 doubles
 * @param q2 - 4 doubles
 * @param qout - output: 4 doubles
 */
export function qxq_c(q1: InputArray, q2: InputArray, qout: OutputArray): void {
  try {
    const q1Arg = internal.isDoubles(q1, 4) ? q1 : args.readVector(q1, 'q1', buffer4A);
    const q2Arg = internal.isDoubles(q2, 4) ? q2 : args.readVector(q2, 'q2', buffer4B);
    const qoutOut = internal.isDoubles(qout, 4) ? qout : args.vectorStandIn(qout, 'qout', buffer4C);
    core.multiplyQuaternions(q1Arg, q2Arg, qoutOut);
    if (qoutOut !== qout) args.writeVector(qout, qoutOut);
  } catch (error) {
    internal.signal(error, 'qxq_c');
  }
}

/**
 * The state transformation for a rotation and an angular velocity.
 * @param rot - 3 by 3 matrix
 * @param av - 3 doubles
 * @param xform - output: 6 by 6 matrix
 */
export function rav2xf_c(rot: InputRows, av: InputArray, xform: OutputRows): void {
  try {
    const rotArg = internal.isDoubles(rot, 9) ? rot : args.readMatrix(rot, 'rot', 3, buffer9A);
    const avArg = internal.isDoubles(av, 3) ? av : args.readVector(av, 'av', buffer3A);
    const xformOut = internal.isDoubles(xform, 36)
      ? xform
      : args.matrixStandIn(xform, 'xform', 6, buffer36A);
    core.rotationToStateTransform(rotArg, avArg, xformOut);
    if (xformOut !== xform) args.writeMatrix(xform, 6, xformOut);
  } catch (error) {
    internal.signal(error, 'rav2xf_c');
  }
}

/**
 * The axis and the angle of a rotation.
 * @param matrix - 3 by 3 matrix
 * @param axis - output: 3 doubles
 */
export function raxisa_c(matrix: InputRows, axis: OutputArray, angle: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const matrixArg = internal.isDoubles(matrix, 9)
      ? matrix
      : args.readMatrix(matrix, 'matrix', 3, buffer9A);
    args.checkArray(axis, 'axis', 3);
    args.checkRef(angle, 'angle');
    const result = core.matrixToAxisAngle(matrixArg, buffer3A);
    args.writeVector(axis, buffer3A);
    angle.value = result;
  } catch (error) {
    internal.signal(error, 'raxisa_c');
  }
}

/**
 * The matrix that turns a frame about one of its axes.
 * @param mout - output: 3 by 3 matrix
 */
export function rotate_c(angle: number, iaxis: number, mout: OutputRows): void {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    const moutOut = internal.isDoubles(mout, 9)
      ? mout
      : args.matrixStandIn(mout, 'mout', 3, buffer9A);
    core.frameRotation(angleArg, iaxisArg, moutOut);
    if (moutOut !== mout) args.writeMatrix(mout, 3, moutOut);
  } catch (error) {
    internal.signal(error, 'rotate_c');
  }
}

/**
 * Follows a matrix with the rotation of a frame about one of its axes.
 * @param m1 - 3 by 3 matrix
 * @param mout - output: 3 by 3 matrix
 */
export function rotmat_c(m1: InputRows, angle: number, iaxis: number, mout: OutputRows): void {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    const m1Arg = internal.isDoubles(m1, 9) ? m1 : args.readMatrix(m1, 'm1', 3, buffer9A);
    const moutOut = internal.isDoubles(mout, 9)
      ? mout
      : args.matrixStandIn(mout, 'mout', 3, buffer9B);
    core.applyFrameRotation(m1Arg, angleArg, iaxisArg, moutOut);
    if (moutOut !== mout) args.writeMatrix(mout, 3, moutOut);
  } catch (error) {
    internal.signal(error, 'rotmat_c');
  }
}

/**
 * The coordinates of a vector in a frame turned about one of its axes.
 * @param v1 - 3 doubles
 * @param vout - output: 3 doubles
 */
export function rotvec_c(v1: InputArray, angle: number, iaxis: number, vout: OutputArray): void {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const voutOut = internal.isDoubles(vout, 3) ? vout : args.vectorStandIn(vout, 'vout', buffer3B);
    core.vectorInRotatedFrame(v1Arg, angleArg, iaxisArg, voutOut);
    if (voutOut !== vout) args.writeVector(vout, voutOut);
  } catch (error) {
    internal.signal(error, 'rotvec_c');
  }
}

/**
 * The rotation into the frame that two vectors define.
 * @param axdef - 3 doubles
 * @param plndef - 3 doubles
 * @param mout - output: 3 by 3 matrix
 */
export function twovec_c(
  axdef: InputArray,
  indexa: number,
  plndef: InputArray,
  indexp: number,
  mout: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const indexaArg = args.readInt(indexa, 'indexa');
    const indexpArg = args.readInt(indexp, 'indexp');
    const axdefArg = internal.isDoubles(axdef, 3)
      ? axdef
      : args.readVector(axdef, 'axdef', buffer3A);
    const plndefArg = internal.isDoubles(plndef, 3)
      ? plndef
      : args.readVector(plndef, 'plndef', buffer3B);
    args.checkMatrix(mout, 'mout', 3, 9);
    core.twoVectorRotation(axdefArg, indexaArg, plndefArg, indexpArg, buffer9A);
    args.writeMatrix(mout, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'twovec_c');
  }
}

/**
 * The state transformation into the frame that two states define.
 * @param axdef - 6 doubles
 * @param plndef - 6 doubles
 * @param xform - output: 6 by 6 matrix
 */
export function twovxf_c(
  axdef: InputArray,
  indexa: number,
  plndef: InputArray,
  indexp: number,
  xform: OutputRows,
): void {
  if (internal.mustReturn()) return;
  try {
    const indexaArg = args.readInt(indexa, 'indexa');
    const indexpArg = args.readInt(indexp, 'indexp');
    const axdefArg = internal.isDoubles(axdef, 6)
      ? axdef
      : args.readVector(axdef, 'axdef', buffer6A);
    const plndefArg = internal.isDoubles(plndef, 6)
      ? plndef
      : args.readVector(plndef, 'plndef', buffer6B);
    args.checkMatrix(xform, 'xform', 6, 36);
    core.twoVectorStateTransform(axdefArg, indexaArg, plndefArg, indexpArg, buffer36A);
    args.writeMatrix(xform, 6, buffer36A);
  } catch (error) {
    internal.signal(error, 'twovxf_c');
  }
}

/**
 * The Euler angles of a state transformation, and their rates.
 * @param xform - 6 by 6 matrix
 * @param eulang - output: 6 doubles
 */
export function xf2eul_c(
  xform: InputRows,
  axisa: number,
  axisb: number,
  axisc: number,
  eulang: OutputArray,
  unique: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const axisaArg = args.readInt(axisa, 'axisa');
    const axisbArg = args.readInt(axisb, 'axisb');
    const axiscArg = args.readInt(axisc, 'axisc');
    const xformArg = internal.isDoubles(xform, 36)
      ? xform
      : args.readMatrix(xform, 'xform', 6, buffer36A);
    args.checkArray(eulang, 'eulang', 6);
    args.checkRef(unique, 'unique');
    const result = core.stateTransformToEuler(xformArg, axisaArg, axisbArg, axiscArg, buffer6A);
    args.writeVector(eulang, buffer6A);
    unique.value = result;
  } catch (error) {
    internal.signal(error, 'xf2eul_c');
  }
}

/**
 * The rotation and the angular velocity of a state transformation.
 * @param xform - 6 by 6 matrix
 * @param rot - output: 3 by 3 matrix
 * @param av - output: 3 doubles
 */
export function xf2rav_c(xform: InputRows, rot: OutputRows, av: OutputArray): void {
  try {
    const xformArg = internal.isDoubles(xform, 36)
      ? xform
      : args.readMatrix(xform, 'xform', 6, buffer36A);
    const rotOut = internal.isDoubles(rot, 9) ? rot : args.matrixStandIn(rot, 'rot', 3, buffer9A);
    const avOut = internal.isDoubles(av, 3) ? av : args.vectorStandIn(av, 'av', buffer3A);
    core.stateTransformToRotation(xformArg, rotOut, avOut);
    if (rotOut !== rot) args.writeMatrix(rot, 3, rotOut);
    if (avOut !== av) args.writeVector(av, avOut);
  } catch (error) {
    internal.signal(error, 'xf2rav_c');
  }
}
