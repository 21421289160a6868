// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, OutputArray } from '../types';

const buffer2A = new Float64Array(2);
const buffer3A = new Float64Array(3);
const buffer3B = new Float64Array(3);
const buffer3C = new Float64Array(3);
const buffer3D = new Float64Array(3);
const buffer3E = new Float64Array(3);
const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer6C = new Float64Array(6);
const ellipseA = core.createEllipse();
const ellipseB = core.createEllipse();
const planeA = core.createPlane();
const planeB = core.createPlane();

/**
 * The ellipse with a centre and two generating vectors.
 * @param CENTER - 3 doubles
 * @param VEC1 - 3 doubles
 * @param VEC2 - 3 doubles
 * @param ELLIPS - output: ellipse
 */
export function CGV2EL(
  CENTER: InputArray,
  VEC1: InputArray,
  VEC2: InputArray,
  ELLIPS: OutputArray,
): void {
  try {
    const centerArg = args.readVector(CENTER, 'CENTER', buffer3A);
    const vec1Arg = args.readVector(VEC1, 'VEC1', buffer3B);
    const vec2Arg = args.readVector(VEC2, 'VEC2', buffer3C);
    args.checkEllipse(ELLIPS, 'ELLIPS');
    core.ellipseFromGenerators(centerArg, vec1Arg, vec2Arg, ellipseA);
    args.writeEllipse(ELLIPS, ellipseA);
  } catch (error) {
    internal.signal(error, 'CGV2EL');
  }
}

/**
 * The state of the point of an ellipsoid that is nearest to a moving point.
 * @param STATE - 6 doubles
 * @param DNEAR - output: 6 doubles
 * @param DALT - output: 2 doubles
 */
export function DNEARP(
  STATE: InputArray,
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  DNEAR: OutputArray,
  DALT: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const stateArg = args.readVector(STATE, 'STATE', buffer6A);
    args.checkArray(DNEAR, 'DNEAR', 6);
    args.checkArray(DALT, 'DALT', 2);
    args.checkRef(FOUND, 'FOUND');
    const result = core.nearestPointState(stateArg, aArg, bArg, cArg, buffer6B, buffer2A);
    args.writeVector(DNEAR, buffer6B);
    args.writeVector(DALT, buffer2A);
    FOUND.value = result;
  } catch (error) {
    internal.signal(error, 'DNEARP');
  }
}

/**
 * The limb of an ellipsoid as seen from a point.
 * @param VIEWPT - 3 doubles
 * @param LIMB - output: ellipse
 */
export function EDLIMB(
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  VIEWPT: InputArray,
  LIMB: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const viewptArg = args.readVector(VIEWPT, 'VIEWPT', buffer3A);
    args.checkEllipse(LIMB, 'LIMB');
    core.ellipsoidLimb(aArg, bArg, cArg, viewptArg, ellipseA);
    args.writeEllipse(LIMB, ellipseA);
  } catch (error) {
    internal.signal(error, 'EDLIMB');
  }
}

/**
 * The point of an ellipsoid that has a given outward normal.
 * @param NORMAL - 3 doubles
 * @param POINT - output: 3 doubles
 */
export function EDNMPT(
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  NORMAL: InputArray,
  POINT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const normalArg = args.readVector(NORMAL, 'NORMAL', buffer3A);
    args.checkArray(POINT, 'POINT', 3);
    core.ellipsoidPointWithNormal(aArg, bArg, cArg, normalArg, buffer3B);
    args.writeVector(POINT, buffer3B);
  } catch (error) {
    internal.signal(error, 'EDNMPT');
  }
}

/**
 * Scales a point so that it lies on an ellipsoid.
 * @param P - 3 doubles
 * @param EP - output: 3 doubles
 */
export function EDPNT(
  P: InputArray,
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  EP: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const pArg = args.readVector(P, 'P', buffer3A);
    args.checkArray(EP, 'EP', 3);
    core.scaleToEllipsoid(pArg, aArg, bArg, cArg, buffer3B);
    args.writeVector(EP, buffer3B);
  } catch (error) {
    internal.signal(error, 'EDPNT');
  }
}

/**
 * The centre and the semi-axes of an ellipse.
 * @param ELLIPS - ellipse
 * @param CENTER - output: 3 doubles
 * @param SMAJOR - output: 3 doubles
 * @param SMINOR - output: 3 doubles
 */
export function EL2CGV(
  ELLIPS: InputArray,
  CENTER: OutputArray,
  SMAJOR: OutputArray,
  SMINOR: OutputArray,
): void {
  try {
    const ellipsArg = args.readEllipse(ELLIPS, 'ELLIPS', ellipseA);
    args.checkArray(CENTER, 'CENTER', 3);
    args.checkArray(SMAJOR, 'SMAJOR', 3);
    args.checkArray(SMINOR, 'SMINOR', 3);
    core.ellipseToGenerators(ellipsArg, buffer3A, buffer3B, buffer3C);
    args.writeVector(CENTER, buffer3A);
    args.writeVector(SMAJOR, buffer3B);
    args.writeVector(SMINOR, buffer3C);
  } catch (error) {
    internal.signal(error, 'EL2CGV');
  }
}

/**
 * The ellipse in which a plane cuts an ellipsoid.
 * @param PLANE - plane
 * @param ELLIPS - output: ellipse
 */
export function INEDPL(
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  PLANE: InputArray,
  ELLIPS: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const planeArg = args.readPlane(PLANE, 'PLANE', planeA);
    args.checkEllipse(ELLIPS, 'ELLIPS');
    args.checkRef(FOUND, 'FOUND');
    const result = core.intersectEllipsoidPlane(aArg, bArg, cArg, planeArg, ellipseA);
    if (result) {
      args.writeEllipse(ELLIPS, ellipseA);
    }
    FOUND.value = result;
  } catch (error) {
    internal.signal(error, 'INEDPL');
  }
}

/**
 * The points where an ellipse meets a plane.
 * @param ELLIPS - ellipse
 * @param PLANE - plane
 * @param XPT1 - output: 3 doubles
 * @param XPT2 - output: 3 doubles
 */
export function INELPL(
  ELLIPS: InputArray,
  PLANE: InputArray,
  NXPTS: Ref<number>,
  XPT1: OutputArray,
  XPT2: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const ellipsArg = args.readEllipse(ELLIPS, 'ELLIPS', ellipseA);
    const planeArg = args.readPlane(PLANE, 'PLANE', planeA);
    args.checkRef(NXPTS, 'NXPTS');
    args.checkArray(XPT1, 'XPT1', 3);
    args.checkArray(XPT2, 'XPT2', 3);
    const result = core.intersectEllipsePlane(ellipsArg, planeArg, buffer3A, buffer3B);
    NXPTS.value = result;
    args.writeVector(XPT1, buffer3A);
    args.writeVector(XPT2, buffer3B);
  } catch (error) {
    internal.signal(error, 'INELPL');
  }
}

/**
 * The point where a ray meets a plane.
 * @param VERTEX - 3 doubles
 * @param DIR - 3 doubles
 * @param PLANE - plane
 * @param XPT - output: 3 doubles
 */
export function INRYPL(
  VERTEX: InputArray,
  DIR: InputArray,
  PLANE: InputArray,
  NXPTS: Ref<number>,
  XPT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const vertexArg = args.readVector(VERTEX, 'VERTEX', buffer3A);
    const dirArg = args.readVector(DIR, 'DIR', buffer3B);
    const planeArg = args.readPlane(PLANE, 'PLANE', planeA);
    args.checkRef(NXPTS, 'NXPTS');
    args.checkArray(XPT, 'XPT', 3);
    const result = core.intersectRayPlane(vertexArg, dirArg, planeArg, buffer3C);
    NXPTS.value = result;
    args.writeVector(XPT, buffer3C);
  } catch (error) {
    internal.signal(error, 'INRYPL');
  }
}

/**
 * The point of an ellipsoid that is nearest to a point, and the altitude over it.
 * @param POSITN - 3 doubles
 * @param NPOINT - output: 3 doubles
 */
export function NEARPT(
  POSITN: InputArray,
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  NPOINT: OutputArray,
  ALT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const positnArg = args.readVector(POSITN, 'POSITN', buffer3A);
    args.checkArray(NPOINT, 'NPOINT', 3);
    args.checkRef(ALT, 'ALT');
    const result = core.nearestPointOnEllipsoid(positnArg, aArg, bArg, cArg, buffer3B);
    args.writeVector(NPOINT, buffer3B);
    ALT.value = result;
  } catch (error) {
    internal.signal(error, 'NEARPT');
  }
}

/**
 * The point of an ellipsoid that is nearest to a line.
 * @param LINEPT - 3 doubles
 * @param LINEDR - 3 doubles
 * @param PNEAR - output: 3 doubles
 */
export function NPEDLN(
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  LINEPT: InputArray,
  LINEDR: InputArray,
  PNEAR: OutputArray,
  DIST: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const lineptArg = args.readVector(LINEPT, 'LINEPT', buffer3A);
    const linedrArg = args.readVector(LINEDR, 'LINEDR', buffer3B);
    args.checkArray(PNEAR, 'PNEAR', 3);
    args.checkRef(DIST, 'DIST');
    const result = core.nearestEllipsoidPointToLine(
      aArg,
      bArg,
      cArg,
      lineptArg,
      linedrArg,
      buffer3C,
    );
    args.writeVector(PNEAR, buffer3C);
    DIST.value = result;
  } catch (error) {
    internal.signal(error, 'NPEDLN');
  }
}

/**
 * The point of an ellipse that is nearest to a point.
 * @param POINT - 3 doubles
 * @param ELLIPS - ellipse
 * @param PNEAR - output: 3 doubles
 */
export function NPELPT(
  POINT: InputArray,
  ELLIPS: InputArray,
  PNEAR: OutputArray,
  DIST: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const pointArg = args.readVector(POINT, 'POINT', buffer3A);
    const ellipsArg = args.readEllipse(ELLIPS, 'ELLIPS', ellipseA);
    args.checkArray(PNEAR, 'PNEAR', 3);
    args.checkRef(DIST, 'DIST');
    const result = core.nearestPointOnEllipse(pointArg, ellipsArg, buffer3B);
    args.writeVector(PNEAR, buffer3B);
    DIST.value = result;
  } catch (error) {
    internal.signal(error, 'NPELPT');
  }
}

/**
 * The point of a line that is nearest to a point.
 * @param LINPT - 3 doubles
 * @param LINDIR - 3 doubles
 * @param POINT - 3 doubles
 * @param PNEAR - output: 3 doubles
 */
export function NPLNPT(
  LINPT: InputArray,
  LINDIR: InputArray,
  POINT: InputArray,
  PNEAR: OutputArray,
  DIST: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const linptArg = args.readVector(LINPT, 'LINPT', buffer3A);
    const lindirArg = args.readVector(LINDIR, 'LINDIR', buffer3B);
    const pointArg = args.readVector(POINT, 'POINT', buffer3C);
    args.checkArray(PNEAR, 'PNEAR', 3);
    args.checkRef(DIST, 'DIST');
    const result = core.nearestPointOnLine(linptArg, lindirArg, pointArg, buffer3D);
    args.writeVector(PNEAR, buffer3D);
    DIST.value = result;
  } catch (error) {
    internal.signal(error, 'NPLNPT');
  }
}

/**
 * The plane with a normal and a constant.
 * @param NORMAL - 3 doubles
 * @param PLANE - output: plane
 */
export function NVC2PL(NORMAL: InputArray, KONST: Input<number>, PLANE: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const konstArg = args.readDouble(KONST, 'KONST');
    const normalArg = args.readVector(NORMAL, 'NORMAL', buffer3A);
    args.checkPlane(PLANE, 'PLANE');
    core.planeFromNormalAndConstant(normalArg, konstArg, planeA);
    args.writePlane(PLANE, planeA);
  } catch (error) {
    internal.signal(error, 'NVC2PL');
  }
}

/**
 * The plane with a normal, through a point.
 * @param NORMAL - 3 doubles
 * @param POINT - 3 doubles
 * @param PLANE - output: plane
 */
export function NVP2PL(NORMAL: InputArray, POINT: InputArray, PLANE: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const normalArg = args.readVector(NORMAL, 'NORMAL', buffer3A);
    const pointArg = args.readVector(POINT, 'POINT', buffer3B);
    args.checkPlane(PLANE, 'PLANE');
    core.planeFromNormalAndPoint(normalArg, pointArg, planeA);
    args.writePlane(PLANE, planeA);
  } catch (error) {
    internal.signal(error, 'NVP2PL');
  }
}

/**
 * Projects an ellipse orthogonally onto a plane.
 * @param ELIN - ellipse
 * @param PLANE - plane
 * @param ELOUT - output: ellipse
 */
export function PJELPL(ELIN: InputArray, PLANE: InputArray, ELOUT: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const elinArg = args.readEllipse(ELIN, 'ELIN', ellipseA);
    const planeArg = args.readPlane(PLANE, 'PLANE', planeA);
    args.checkEllipse(ELOUT, 'ELOUT');
    core.projectEllipse(elinArg, planeArg, ellipseB);
    args.writeEllipse(ELOUT, ellipseB);
  } catch (error) {
    internal.signal(error, 'PJELPL');
  }
}

/**
 * The unit normal of a plane, and its distance from the origin.
 * @param PLANE - plane
 * @param NORMAL - output: 3 doubles
 */
export function PL2NVC(PLANE: InputArray, NORMAL: OutputArray, KONST: Ref<number>): void {
  try {
    const planeArg = args.readPlane(PLANE, 'PLANE', planeA);
    args.checkArray(NORMAL, 'NORMAL', 3);
    args.checkRef(KONST, 'KONST');
    const result = core.planeToNormalAndConstant(planeArg, buffer3A);
    args.writeVector(NORMAL, buffer3A);
    KONST.value = result;
  } catch (error) {
    internal.signal(error, 'PL2NVC');
  }
}

/**
 * The unit normal of a plane, and its nearest point to the origin.
 * @param PLANE - plane
 * @param NORMAL - output: 3 doubles
 * @param POINT - output: 3 doubles
 */
export function PL2NVP(PLANE: InputArray, NORMAL: OutputArray, POINT: OutputArray): void {
  try {
    const planeArg = args.readPlane(PLANE, 'PLANE', planeA);
    args.checkArray(NORMAL, 'NORMAL', 3);
    args.checkArray(POINT, 'POINT', 3);
    core.planeToNormalAndPoint(planeArg, buffer3A, buffer3B);
    args.writeVector(NORMAL, buffer3A);
    args.writeVector(POINT, buffer3B);
  } catch (error) {
    internal.signal(error, 'PL2NVP');
  }
}

/**
 * A point of a plane, and two orthonormal vectors that span it.
 * @param PLANE - plane
 * @param POINT - output: 3 doubles
 * @param SPAN1 - output: 3 doubles
 * @param SPAN2 - output: 3 doubles
 */
export function PL2PSV(
  PLANE: InputArray,
  POINT: OutputArray,
  SPAN1: OutputArray,
  SPAN2: OutputArray,
): void {
  try {
    const planeArg = args.readPlane(PLANE, 'PLANE', planeA);
    args.checkArray(POINT, 'POINT', 3);
    args.checkArray(SPAN1, 'SPAN1', 3);
    args.checkArray(SPAN2, 'SPAN2', 3);
    core.planeToSpan(planeArg, buffer3A, buffer3B, buffer3C);
    args.writeVector(POINT, buffer3A);
    args.writeVector(SPAN1, buffer3B);
    args.writeVector(SPAN2, buffer3C);
  } catch (error) {
    internal.signal(error, 'PL2PSV');
  }
}

/**
 * The area of a plate model.
 * @param VRTCES - list of vectors, (3,nv)
 * @param PLATES - list of vectors, (3,np)
 */
export function PLTAR(
  NV: Input<number>,
  VRTCES: InputArray,
  NP: Input<number>,
  PLATES: InputArray,
): number {
  if (internal.mustReturn()) return 0;
  try {
    const nvArg = args.readInt(NV, 'NV');
    const npArg = args.readInt(NP, 'NP');
    const vrtcesArg = args.readVectors(VRTCES, 'VRTCES', internal.NUMBERS, 3, nvArg);
    const platesArg = args.readVectors(PLATES, 'PLATES', internal.INTEGERS, 3, npArg);
    return core.plateModelArea(vrtcesArg, platesArg, nvArg, npArg);
  } catch (error) {
    internal.signal(error, 'PLTAR');
    return 0;
  }
}

/**
 * Scales a triangular plate about its centroid.
 * @param IVERTS - list of vectors, (3,3)
 * @param OVERTS - output: list of vectors, (3,3)
 */
export function PLTEXP(IVERTS: InputArray, DELTA: Input<number>, OVERTS: OutputArray): void {
  try {
    const deltaArg = args.readDouble(DELTA, 'DELTA');
    const ivertsArg = args.readVectors(IVERTS, 'IVERTS', internal.NUMBERS, 3, 3);
    args.checkMatrix(OVERTS, 'OVERTS', 1, 0);
    const overtsOut = internal.scratchNumbers(0, 3 * 3);
    core.expandPlate(ivertsArg, deltaArg, overtsOut);
    args.writeVectors(OVERTS, 'OVERTS', 3, overtsOut);
  } catch (error) {
    internal.signal(error, 'PLTEXP');
  }
}

/**
 * The point of a triangular plate that is nearest to a point.
 * @param POINT - 3 doubles
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 * @param V3 - 3 doubles
 * @param PNEAR - output: 3 doubles
 */
export function PLTNP(
  POINT: InputArray,
  V1: InputArray,
  V2: InputArray,
  V3: InputArray,
  PNEAR: OutputArray,
  DIST: Ref<number>,
): void {
  try {
    const pointArg = args.readVector(POINT, 'POINT', buffer3A);
    const v1Arg = args.readVector(V1, 'V1', buffer3B);
    const v2Arg = args.readVector(V2, 'V2', buffer3C);
    const v3Arg = args.readVector(V3, 'V3', buffer3D);
    args.checkArray(PNEAR, 'PNEAR', 3);
    args.checkRef(DIST, 'DIST');
    const result = core.nearestPointOnPlate(pointArg, v1Arg, v2Arg, v3Arg, buffer3E);
    args.writeVector(PNEAR, buffer3E);
    DIST.value = result;
  } catch (error) {
    internal.signal(error, 'PLTNP');
  }
}

/**
 * An outward normal of a triangular plate, not of unit length.
 * @param V1 - 3 doubles
 * @param V2 - 3 doubles
 * @param V3 - 3 doubles
 * @param NORMAL - output: 3 doubles
 */
export function PLTNRM(V1: InputArray, V2: InputArray, V3: InputArray, NORMAL: OutputArray): void {
  try {
    const v1Arg = args.readVector(V1, 'V1', buffer3A);
    const v2Arg = args.readVector(V2, 'V2', buffer3B);
    const v3Arg = args.readVector(V3, 'V3', buffer3C);
    args.checkArray(NORMAL, 'NORMAL', 3);
    core.plateNormal(v1Arg, v2Arg, v3Arg, buffer3D);
    args.writeVector(NORMAL, buffer3D);
  } catch (error) {
    internal.signal(error, 'PLTNRM');
  }
}

/**
 * The volume inside a closed plate model.
 * @param VRTCES - list of vectors, (3,nv)
 * @param PLATES - list of vectors, (3,np)
 */
export function PLTVOL(
  NV: Input<number>,
  VRTCES: InputArray,
  NP: Input<number>,
  PLATES: InputArray,
): number {
  if (internal.mustReturn()) return 0;
  try {
    const nvArg = args.readInt(NV, 'NV');
    const npArg = args.readInt(NP, 'NP');
    const vrtcesArg = args.readVectors(VRTCES, 'VRTCES', internal.NUMBERS, 3, nvArg);
    const platesArg = args.readVectors(PLATES, 'PLATES', internal.INTEGERS, 3, npArg);
    return core.plateModelVolume(vrtcesArg, platesArg, nvArg, npArg);
  } catch (error) {
    internal.signal(error, 'PLTVOL');
    return 0;
  }
}

/**
 * The plane through a point that two vectors span.
 * @param POINT - 3 doubles
 * @param SPAN1 - 3 doubles
 * @param SPAN2 - 3 doubles
 * @param PLANE - output: plane
 */
export function PSV2PL(
  POINT: InputArray,
  SPAN1: InputArray,
  SPAN2: InputArray,
  PLANE: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const pointArg = args.readVector(POINT, 'POINT', buffer3A);
    const span1Arg = args.readVector(SPAN1, 'SPAN1', buffer3B);
    const span2Arg = args.readVector(SPAN2, 'SPAN2', buffer3C);
    args.checkPlane(PLANE, 'PLANE');
    core.planeFromSpan(pointArg, span1Arg, span2Arg, planeA);
    args.writePlane(PLANE, planeA);
  } catch (error) {
    internal.signal(error, 'PSV2PL');
  }
}

/**
 * The semi-axes of the ellipse that two vectors generate.
 * @param VEC1 - 3 doubles
 * @param VEC2 - 3 doubles
 * @param SMAJOR - output: 3 doubles
 * @param SMINOR - output: 3 doubles
 */
export function SAELGV(
  VEC1: InputArray,
  VEC2: InputArray,
  SMAJOR: OutputArray,
  SMINOR: OutputArray,
): void {
  try {
    const vec1Arg = args.readVector(VEC1, 'VEC1', buffer3A);
    const vec2Arg = args.readVector(VEC2, 'VEC2', buffer3B);
    args.checkArray(SMAJOR, 'SMAJOR', 3);
    args.checkArray(SMINOR, 'SMINOR', 3);
    core.ellipseSemiAxes(vec1Arg, vec2Arg, buffer3C, buffer3D);
    args.writeVector(SMAJOR, buffer3C);
    args.writeVector(SMINOR, buffer3D);
  } catch (error) {
    internal.signal(error, 'SAELGV');
  }
}

/**
 * The outward unit normal at a point on an ellipsoid.
 * @param POINT - 3 doubles
 * @param NORMAL - output: 3 doubles
 */
export function SURFNM(
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  POINT: InputArray,
  NORMAL: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const pointArg = args.readVector(POINT, 'POINT', buffer3A);
    args.checkArray(NORMAL, 'NORMAL', 3);
    core.ellipsoidNormal(aArg, bArg, cArg, pointArg, buffer3B);
    args.writeVector(NORMAL, buffer3B);
  } catch (error) {
    internal.signal(error, 'SURFNM');
  }
}

/**
 * The point where a ray first meets an ellipsoid; zero where it misses.
 * @param POSITN - 3 doubles
 * @param U - 3 doubles
 * @param POINT - output: 3 doubles
 */
export function SURFPT(
  POSITN: InputArray,
  U: InputArray,
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  POINT: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const positnArg = args.readVector(POSITN, 'POSITN', buffer3A);
    const uArg = args.readVector(U, 'U', buffer3B);
    args.checkArray(POINT, 'POINT', 3);
    args.checkRef(FOUND, 'FOUND');
    const result = core.intersectRayEllipsoid(positnArg, uArg, aArg, bArg, cArg, buffer3C);
    args.writeVector(POINT, buffer3C);
    FOUND.value = result;
  } catch (error) {
    internal.signal(error, 'SURFPT');
  }
}

/**
 * The state of the point where a moving ray first meets an ellipsoid.
 * @param STVRTX - 6 doubles
 * @param STDIR - 6 doubles
 * @param STX - output: 6 doubles
 */
export function SURFPV(
  STVRTX: InputArray,
  STDIR: InputArray,
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  STX: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    const stvrtxArg = args.readVector(STVRTX, 'STVRTX', buffer6A);
    const stdirArg = args.readVector(STDIR, 'STDIR', buffer6B);
    args.checkArray(STX, 'STX', 6);
    args.checkRef(FOUND, 'FOUND');
    const result = core.rayEllipsoidInterceptState(stvrtxArg, stdirArg, aArg, bArg, cArg, buffer6C);
    if (result) {
      args.writeVector(STX, buffer6C);
    }
    FOUND.value = result;
  } catch (error) {
    internal.signal(error, 'SURFPV');
  }
}

/**
 * Projects a point orthogonally onto a plane.
 * @param VIN - 3 doubles
 * @param PLANE - plane
 * @param VOUT - output: 3 doubles
 */
export function VPRJP(VIN: InputArray, PLANE: InputArray, VOUT: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const vinArg = args.readVector(VIN, 'VIN', buffer3A);
    const planeArg = args.readPlane(PLANE, 'PLANE', planeA);
    args.checkArray(VOUT, 'VOUT', 3);
    core.projectOntoPlane(vinArg, planeArg, buffer3B);
    args.writeVector(VOUT, buffer3B);
  } catch (error) {
    internal.signal(error, 'VPRJP');
  }
}

/**
 * The point of one plane that projects to a given point of another.
 * @param VIN - 3 doubles
 * @param PROJPL - plane
 * @param INVPL - plane
 * @param VOUT - output: 3 doubles
 */
export function VPRJPI(
  VIN: InputArray,
  PROJPL: InputArray,
  INVPL: InputArray,
  VOUT: OutputArray,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const vinArg = args.readVector(VIN, 'VIN', buffer3A);
    const projplArg = args.readPlane(PROJPL, 'PROJPL', planeA);
    const invplArg = args.readPlane(INVPL, 'INVPL', planeB);
    args.checkArray(VOUT, 'VOUT', 3);
    args.checkRef(FOUND, 'FOUND');
    const result = core.invertPlaneProjection(vinArg, projplArg, invplArg, buffer3B);
    if (result) {
      args.writeVector(VOUT, buffer3B);
    }
    FOUND.value = result;
  } catch (error) {
    internal.signal(error, 'VPRJPI');
  }
}
