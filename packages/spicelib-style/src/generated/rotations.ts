// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, OutputArray } from '../types';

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
 * @param AXIS - 3 doubles
 * @param R - output: 3 by 3 matrix
 */
export function AXISAR(AXIS: InputArray, ANGLE: Input<number>, R: OutputArray): void {
  try {
    const angleArg = args.readDouble(ANGLE, 'ANGLE');
    const axisArg = args.readVector(AXIS, 'AXIS', buffer3A);
    args.checkMatrix(R, 'R', 3, 9);
    core.axisAngleToMatrix(axisArg, angleArg, buffer9A);
    args.writeMatrix(R, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'AXISAR');
  }
}

/**
 * The derivative, by its angle, of the rotation of a frame about one of its axes.
 * @param DMOUT - output: 3 by 3 matrix
 */
export function DROTAT(ANGLE: Input<number>, IAXIS: Input<number>, DMOUT: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const angleArg = args.readDouble(ANGLE, 'ANGLE');
    const iaxisArg = args.readInt(IAXIS, 'IAXIS');
    args.checkMatrix(DMOUT, 'DMOUT', 3, 9);
    core.frameRotationDerivative(angleArg, iaxisArg, buffer9A);
    args.writeMatrix(DMOUT, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'DROTAT');
  }
}

/**
 * The rotation for three Euler angles.
 * @param R - output: 3 by 3 matrix
 */
export function EUL2M(
  ANGLE3: Input<number>,
  ANGLE2: Input<number>,
  ANGLE1: Input<number>,
  AXIS3: Input<number>,
  AXIS2: Input<number>,
  AXIS1: Input<number>,
  R: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const angle3Arg = args.readDouble(ANGLE3, 'ANGLE3');
    const angle2Arg = args.readDouble(ANGLE2, 'ANGLE2');
    const angle1Arg = args.readDouble(ANGLE1, 'ANGLE1');
    const axis3Arg = args.readInt(AXIS3, 'AXIS3');
    const axis2Arg = args.readInt(AXIS2, 'AXIS2');
    const axis1Arg = args.readInt(AXIS1, 'AXIS1');
    args.checkMatrix(R, 'R', 3, 9);
    core.eulerToMatrix(angle3Arg, angle2Arg, angle1Arg, axis3Arg, axis2Arg, axis1Arg, buffer9A);
    args.writeMatrix(R, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'EUL2M');
  }
}

/**
 * The state transformation for three Euler angles and their rates.
 * @param EULANG - 6 doubles
 * @param XFORM - output: 6 by 6 matrix
 */
export function EUL2XF(
  EULANG: InputArray,
  AXISA: Input<number>,
  AXISB: Input<number>,
  AXISC: Input<number>,
  XFORM: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const axisaArg = args.readInt(AXISA, 'AXISA');
    const axisbArg = args.readInt(AXISB, 'AXISB');
    const axiscArg = args.readInt(AXISC, 'AXISC');
    const eulangArg = args.readVector(EULANG, 'EULANG', buffer6A);
    args.checkMatrix(XFORM, 'XFORM', 6, 36);
    core.eulerToStateTransform(eulangArg, axisaArg, axisbArg, axiscArg, buffer36A);
    args.writeMatrix(XFORM, 6, buffer36A);
  } catch (error) {
    internal.signal(error, 'EUL2XF');
  }
}

/**
 * The inverse of a state transformation.
 * @param MAT - 6 by 6 matrix
 * @param INVMAT - output: 6 by 6 matrix
 */
export function INVSTM(MAT: InputArray, INVMAT: OutputArray): void {
  try {
    const matArg = args.readMatrix(MAT, 'MAT', 6, buffer36A);
    args.checkMatrix(INVMAT, 'INVMAT', 6, 36);
    core.invertStateTransform(matArg, buffer36B);
    args.writeMatrix(INVMAT, 6, buffer36B);
  } catch (error) {
    internal.signal(error, 'INVSTM');
  }
}

/**
 * Whether a matrix is a rotation, within tolerances.
 * @param M - 3 by 3 matrix
 */
export function ISROT(M: InputArray, NTOL: Input<number>, DTOL: Input<number>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const ntolArg = args.readDouble(NTOL, 'NTOL');
    const dtolArg = args.readDouble(DTOL, 'DTOL');
    const mArg = args.readMatrix(M, 'M', 3, buffer9A);
    return core.isRotation(mArg, ntolArg, dtolArg);
  } catch (error) {
    internal.signal(error, 'ISROT');
    return false;
  }
}

/**
 * The Euler angles of a rotation.
 * @param R - 3 by 3 matrix
 */
export function M2EUL(
  R: InputArray,
  AXIS3: Input<number>,
  AXIS2: Input<number>,
  AXIS1: Input<number>,
  ANGLE3: Ref<number>,
  ANGLE2: Ref<number>,
  ANGLE1: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const axis3Arg = args.readInt(AXIS3, 'AXIS3');
    const axis2Arg = args.readInt(AXIS2, 'AXIS2');
    const axis1Arg = args.readInt(AXIS1, 'AXIS1');
    const rArg = args.readMatrix(R, 'R', 3, buffer9A);
    args.checkRef(ANGLE3, 'ANGLE3');
    args.checkRef(ANGLE2, 'ANGLE2');
    args.checkRef(ANGLE1, 'ANGLE1');
    core.matrixToEuler(rArg, axis3Arg, axis2Arg, axis1Arg, buffer3A);
    ANGLE3.value = buffer3A[0];
    ANGLE2.value = buffer3A[1];
    ANGLE1.value = buffer3A[2];
  } catch (error) {
    internal.signal(error, 'M2EUL');
  }
}

/**
 * The unit quaternion of a rotation.
 * @param R - 3 by 3 matrix
 * @param Q - output: 4 doubles
 */
export function M2Q(R: InputArray, Q: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const rArg = args.readMatrix(R, 'R', 3, buffer9A);
    args.checkArray(Q, 'Q', 4);
    core.matrixToQuaternion(rArg, buffer4A);
    args.writeVector(Q, buffer4A);
  } catch (error) {
    internal.signal(error, 'M2Q');
  }
}

/**
 * The rotation for a quaternion.
 * @param Q - 4 doubles
 * @param R - output: 3 by 3 matrix
 */
export function Q2M(Q: InputArray, R: OutputArray): void {
  try {
    const qArg = args.readVector(Q, 'Q', buffer4A);
    args.checkMatrix(R, 'R', 3, 9);
    core.quaternionToMatrix(qArg, buffer9A);
    args.writeMatrix(R, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'Q2M');
  }
}

/**
 * The angular velocity that a quaternion and its derivative imply.
 * @param Q - 4 doubles
 * @param DQ - 4 doubles
 * @param AV - output: 3 doubles
 */
export function QDQ2AV(Q: InputArray, DQ: InputArray, AV: OutputArray): void {
  try {
    const qArg = args.readVector(Q, 'Q', buffer4A);
    const dqArg = args.readVector(DQ, 'DQ', buffer4B);
    args.checkArray(AV, 'AV', 3);
    core.quaternionAngularVelocity(qArg, dqArg, buffer3A);
    args.writeVector(AV, buffer3A);
  } catch (error) {
    internal.signal(error, 'QDQ2AV');
  }
}

/**
 * Multiplies two quaternions.
 * @param Q1 - 4 doubles
 * @param Q2 - 4 doubles
 * @param QOUT - output: 4 doubles
 */
export function QXQ(Q1: InputArray, Q2: InputArray, QOUT: OutputArray): void {
  try {
    const q1Arg = args.readVector(Q1, 'Q1', buffer4A);
    const q2Arg = args.readVector(Q2, 'Q2', buffer4B);
    args.checkArray(QOUT, 'QOUT', 4);
    core.multiplyQuaternions(q1Arg, q2Arg, buffer4C);
    args.writeVector(QOUT, buffer4C);
  } catch (error) {
    internal.signal(error, 'QXQ');
  }
}

/**
 * The state transformation for a rotation and an angular velocity.
 * @param ROT - 3 by 3 matrix
 * @param AV - 3 doubles
 * @param XFORM - output: 6 by 6 matrix
 */
export function RAV2XF(ROT: InputArray, AV: InputArray, XFORM: OutputArray): void {
  try {
    const rotArg = args.readMatrix(ROT, 'ROT', 3, buffer9A);
    const avArg = args.readVector(AV, 'AV', buffer3A);
    args.checkMatrix(XFORM, 'XFORM', 6, 36);
    core.rotationToStateTransform(rotArg, avArg, buffer36A);
    args.writeMatrix(XFORM, 6, buffer36A);
  } catch (error) {
    internal.signal(error, 'RAV2XF');
  }
}

/**
 * The axis and the angle of a rotation.
 * @param MATRIX - 3 by 3 matrix
 * @param AXIS - output: 3 doubles
 */
export function RAXISA(MATRIX: InputArray, AXIS: OutputArray, ANGLE: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const matrixArg = args.readMatrix(MATRIX, 'MATRIX', 3, buffer9A);
    args.checkArray(AXIS, 'AXIS', 3);
    args.checkRef(ANGLE, 'ANGLE');
    const result = core.matrixToAxisAngle(matrixArg, buffer3A);
    args.writeVector(AXIS, buffer3A);
    ANGLE.value = result;
  } catch (error) {
    internal.signal(error, 'RAXISA');
  }
}

/**
 * The matrix that turns a frame about one of its axes.
 * @param MOUT - output: 3 by 3 matrix
 */
export function ROTATE(ANGLE: Input<number>, IAXIS: Input<number>, MOUT: OutputArray): void {
  try {
    const angleArg = args.readDouble(ANGLE, 'ANGLE');
    const iaxisArg = args.readInt(IAXIS, 'IAXIS');
    args.checkMatrix(MOUT, 'MOUT', 3, 9);
    core.frameRotation(angleArg, iaxisArg, buffer9A);
    args.writeMatrix(MOUT, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'ROTATE');
  }
}

/**
 * Follows a matrix with the rotation of a frame about one of its axes.
 * @param M1 - 3 by 3 matrix
 * @param MOUT - output: 3 by 3 matrix
 */
export function ROTMAT(
  M1: InputArray,
  ANGLE: Input<number>,
  IAXIS: Input<number>,
  MOUT: OutputArray,
): void {
  try {
    const angleArg = args.readDouble(ANGLE, 'ANGLE');
    const iaxisArg = args.readInt(IAXIS, 'IAXIS');
    const m1Arg = args.readMatrix(M1, 'M1', 3, buffer9A);
    args.checkMatrix(MOUT, 'MOUT', 3, 9);
    core.applyFrameRotation(m1Arg, angleArg, iaxisArg, buffer9B);
    args.writeMatrix(MOUT, 3, buffer9B);
  } catch (error) {
    internal.signal(error, 'ROTMAT');
  }
}

/**
 * The coordinates of a vector in a frame turned about one of its axes.
 * @param V1 - 3 doubles
 * @param VOUT - output: 3 doubles
 */
export function ROTVEC(
  V1: InputArray,
  ANGLE: Input<number>,
  IAXIS: Input<number>,
  VOUT: OutputArray,
): void {
  try {
    const angleArg = args.readDouble(ANGLE, 'ANGLE');
    const iaxisArg = args.readInt(IAXIS, 'IAXIS');
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    args.checkArray(VOUT, 'VOUT', 3);
    core.vectorInRotatedFrame(v1Arg, angleArg, iaxisArg, buffer3B);
    args.writeVector(VOUT, buffer3B);
  } catch (error) {
    internal.signal(error, 'ROTVEC');
  }
}

/**
 * The rotation into the frame that two vectors define.
 * @param AXDEF - 3 doubles
 * @param PLNDEF - 3 doubles
 * @param MOUT - output: 3 by 3 matrix
 */
export function TWOVEC(
  AXDEF: InputArray,
  INDEXA: Input<number>,
  PLNDEF: InputArray,
  INDEXP: Input<number>,
  MOUT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const indexaArg = args.readInt(INDEXA, 'INDEXA');
    const indexpArg = args.readInt(INDEXP, 'INDEXP');
    const axdefArg = args.readVector(AXDEF, 'AXDEF', buffer3A);
    const plndefArg = args.readVector(PLNDEF, 'PLNDEF', buffer3B);
    args.checkMatrix(MOUT, 'MOUT', 3, 9);
    core.twoVectorRotation(axdefArg, indexaArg, plndefArg, indexpArg, buffer9A);
    args.writeMatrix(MOUT, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'TWOVEC');
  }
}

/**
 * The state transformation into the frame that two states define.
 * @param AXDEF - 6 doubles
 * @param PLNDEF - 6 doubles
 * @param XFORM - output: 6 by 6 matrix
 */
export function TWOVXF(
  AXDEF: InputArray,
  INDEXA: Input<number>,
  PLNDEF: InputArray,
  INDEXP: Input<number>,
  XFORM: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const indexaArg = args.readInt(INDEXA, 'INDEXA');
    const indexpArg = args.readInt(INDEXP, 'INDEXP');
    const axdefArg = args.readVector(AXDEF, 'AXDEF', buffer6A);
    const plndefArg = args.readVector(PLNDEF, 'PLNDEF', buffer6B);
    args.checkMatrix(XFORM, 'XFORM', 6, 36);
    core.twoVectorStateTransform(axdefArg, indexaArg, plndefArg, indexpArg, buffer36A);
    args.writeMatrix(XFORM, 6, buffer36A);
  } catch (error) {
    internal.signal(error, 'TWOVXF');
  }
}

/**
 * The Euler angles of a state transformation, and their rates.
 * @param XFORM - 6 by 6 matrix
 * @param EULANG - output: 6 doubles
 */
export function XF2EUL(
  XFORM: InputArray,
  AXISA: Input<number>,
  AXISB: Input<number>,
  AXISC: Input<number>,
  EULANG: OutputArray,
  UNIQUE: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const axisaArg = args.readInt(AXISA, 'AXISA');
    const axisbArg = args.readInt(AXISB, 'AXISB');
    const axiscArg = args.readInt(AXISC, 'AXISC');
    const xformArg = args.readMatrix(XFORM, 'XFORM', 6, buffer36A);
    args.checkArray(EULANG, 'EULANG', 6);
    args.checkRef(UNIQUE, 'UNIQUE');
    const result = core.stateTransformToEuler(xformArg, axisaArg, axisbArg, axiscArg, buffer6A);
    args.writeVector(EULANG, buffer6A);
    UNIQUE.value = result;
  } catch (error) {
    internal.signal(error, 'XF2EUL');
  }
}

/**
 * The rotation and the angular velocity of a state transformation.
 * @param XFORM - 6 by 6 matrix
 * @param ROT - output: 3 by 3 matrix
 * @param AV - output: 3 doubles
 */
export function XF2RAV(XFORM: InputArray, ROT: OutputArray, AV: OutputArray): void {
  try {
    const xformArg = args.readMatrix(XFORM, 'XFORM', 6, buffer36A);
    args.checkMatrix(ROT, 'ROT', 3, 9);
    args.checkArray(AV, 'AV', 3);
    core.stateTransformToRotation(xformArg, buffer9A, buffer3A);
    args.writeMatrix(ROT, 3, buffer9A);
    args.writeVector(AV, buffer3A);
  } catch (error) {
    internal.signal(error, 'XF2RAV');
  }
}
