// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type {
  InputArray,
  InputRows,
  OutputArray,
  OutputRows,
  SpiceEllipse,
  SpicePlane,
} from '../types';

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
 * @param center - 3 doubles
 * @param vec1 - 3 doubles
 * @param vec2 - 3 doubles
 * @param ellips - output: ellipse
 */
export function cgv2el_c(
  center: InputArray,
  vec1: InputArray,
  vec2: InputArray,
  ellips: SpiceEllipse,
): void {
  try {
    const centerArg = internal.isDoubles(center, 3)
      ? center
      : args.readVector(center, 'center', buffer3A);
    const vec1Arg = internal.isDoubles(vec1, 3) ? vec1 : args.readVector(vec1, 'vec1', buffer3B);
    const vec2Arg = internal.isDoubles(vec2, 3) ? vec2 : args.readVector(vec2, 'vec2', buffer3C);
    args.checkEllipse(ellips, 'ellips');
    core.ellipseFromGenerators(centerArg, vec1Arg, vec2Arg, ellipseA);
    args.writeEllipse(ellips, ellipseA);
  } catch (error) {
    internal.signal(error, 'cgv2el_c');
  }
}

/**
 * The state of the point of an ellipsoid that is nearest to a moving point.
 * @param state - 6 doubles
 * @param dnear - output: 6 doubles
 * @param dalt - output: 2 doubles
 */
export function dnearp_c(
  state: InputArray,
  a: number,
  b: number,
  c: number,
  dnear: OutputArray,
  dalt: OutputArray,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const stateArg = internal.isDoubles(state, 6)
      ? state
      : args.readVector(state, 'state', buffer6A);
    args.checkArray(dnear, 'dnear', 6);
    args.checkArray(dalt, 'dalt', 2);
    args.checkRef(found, 'found');
    const result = core.nearestPointState(stateArg, aArg, bArg, cArg, buffer6B, buffer2A);
    args.writeVector(dnear, buffer6B);
    args.writeVector(dalt, buffer2A);
    found.value = result;
  } catch (error) {
    internal.signal(error, 'dnearp_c');
  }
}

/**
 * The limb of an ellipsoid as seen from a point.
 * @param viewpt - 3 doubles
 * @param limb - output: ellipse
 */
export function edlimb_c(
  a: number,
  b: number,
  c: number,
  viewpt: InputArray,
  limb: SpiceEllipse,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const viewptArg = internal.isDoubles(viewpt, 3)
      ? viewpt
      : args.readVector(viewpt, 'viewpt', buffer3A);
    args.checkEllipse(limb, 'limb');
    core.ellipsoidLimb(aArg, bArg, cArg, viewptArg, ellipseA);
    args.writeEllipse(limb, ellipseA);
  } catch (error) {
    internal.signal(error, 'edlimb_c');
  }
}

/**
 * The point of an ellipsoid that has a given outward normal.
 * @param normal - 3 doubles
 * @param point - output: 3 doubles
 */
export function ednmpt_c(
  a: number,
  b: number,
  c: number,
  normal: InputArray,
  point: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const normalArg = internal.isDoubles(normal, 3)
      ? normal
      : args.readVector(normal, 'normal', buffer3A);
    args.checkArray(point, 'point', 3);
    core.ellipsoidPointWithNormal(aArg, bArg, cArg, normalArg, buffer3B);
    args.writeVector(point, buffer3B);
  } catch (error) {
    internal.signal(error, 'ednmpt_c');
  }
}

/**
 * Scales a point so that it lies on an ellipsoid.
 * @param p - 3 doubles
 * @param ep - output: 3 doubles
 */
export function edpnt_c(p: InputArray, a: number, b: number, c: number, ep: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const pArg = internal.isDoubles(p, 3) ? p : args.readVector(p, 'p', buffer3A);
    args.checkArray(ep, 'ep', 3);
    core.scaleToEllipsoid(pArg, aArg, bArg, cArg, buffer3B);
    args.writeVector(ep, buffer3B);
  } catch (error) {
    internal.signal(error, 'edpnt_c');
  }
}

/**
 * The centre and the semi-axes of an ellipse.
 * @param ellips - ellipse
 * @param center - output: 3 doubles
 * @param smajor - output: 3 doubles
 * @param sminor - output: 3 doubles
 */
export function el2cgv_c(
  ellips: SpiceEllipse,
  center: OutputArray,
  smajor: OutputArray,
  sminor: OutputArray,
): void {
  try {
    const ellipsArg = args.readEllipse(ellips, 'ellips', ellipseA);
    const centerOut = internal.isDoubles(center, 3)
      ? center
      : args.vectorStandIn(center, 'center', buffer3A);
    const smajorOut = internal.isDoubles(smajor, 3)
      ? smajor
      : args.vectorStandIn(smajor, 'smajor', buffer3B);
    const sminorOut = internal.isDoubles(sminor, 3)
      ? sminor
      : args.vectorStandIn(sminor, 'sminor', buffer3C);
    core.ellipseToGenerators(ellipsArg, centerOut, smajorOut, sminorOut);
    if (centerOut !== center) args.writeVector(center, centerOut);
    if (smajorOut !== smajor) args.writeVector(smajor, smajorOut);
    if (sminorOut !== sminor) args.writeVector(sminor, sminorOut);
  } catch (error) {
    internal.signal(error, 'el2cgv_c');
  }
}

/**
 * The ellipse in which a plane cuts an ellipsoid.
 * @param plane - plane
 * @param ellips - output: ellipse
 */
export function inedpl_c(
  a: number,
  b: number,
  c: number,
  plane: SpicePlane,
  ellips: SpiceEllipse,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkEllipse(ellips, 'ellips');
    args.checkRef(found, 'found');
    const result = core.intersectEllipsoidPlane(aArg, bArg, cArg, planeArg, ellipseA);
    if (result) {
      args.writeEllipse(ellips, ellipseA);
    }
    found.value = result;
  } catch (error) {
    internal.signal(error, 'inedpl_c');
  }
}

/**
 * The points where an ellipse meets a plane.
 * @param ellips - ellipse
 * @param plane - plane
 * @param xpt1 - output: 3 doubles
 * @param xpt2 - output: 3 doubles
 */
export function inelpl_c(
  ellips: SpiceEllipse,
  plane: SpicePlane,
  nxpts: Ref<number>,
  xpt1: OutputArray,
  xpt2: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const ellipsArg = args.readEllipse(ellips, 'ellips', ellipseA);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkRef(nxpts, 'nxpts');
    args.checkArray(xpt1, 'xpt1', 3);
    args.checkArray(xpt2, 'xpt2', 3);
    const result = core.intersectEllipsePlane(ellipsArg, planeArg, buffer3A, buffer3B);
    nxpts.value = result;
    args.writeVector(xpt1, buffer3A);
    args.writeVector(xpt2, buffer3B);
  } catch (error) {
    internal.signal(error, 'inelpl_c');
  }
}

/**
 * The point where a ray meets a plane.
 * @param vertex - 3 doubles
 * @param dir - 3 doubles
 * @param plane - plane
 * @param xpt - output: 3 doubles
 */
export function inrypl_c(
  vertex: InputArray,
  dir: InputArray,
  plane: SpicePlane,
  nxpts: Ref<number>,
  xpt: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const vertexArg = internal.isDoubles(vertex, 3)
      ? vertex
      : args.readVector(vertex, 'vertex', buffer3A);
    const dirArg = internal.isDoubles(dir, 3) ? dir : args.readVector(dir, 'dir', buffer3B);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkRef(nxpts, 'nxpts');
    args.checkArray(xpt, 'xpt', 3);
    const result = core.intersectRayPlane(vertexArg, dirArg, planeArg, buffer3C);
    nxpts.value = result;
    args.writeVector(xpt, buffer3C);
  } catch (error) {
    internal.signal(error, 'inrypl_c');
  }
}

/**
 * The point of an ellipsoid that is nearest to a point, and the altitude over it.
 * @param positn - 3 doubles
 * @param npoint - output: 3 doubles
 */
export function nearpt_c(
  positn: InputArray,
  a: number,
  b: number,
  c: number,
  npoint: OutputArray,
  alt: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const positnArg = internal.isDoubles(positn, 3)
      ? positn
      : args.readVector(positn, 'positn', buffer3A);
    args.checkArray(npoint, 'npoint', 3);
    args.checkRef(alt, 'alt');
    const result = core.nearestPointOnEllipsoid(positnArg, aArg, bArg, cArg, buffer3B);
    args.writeVector(npoint, buffer3B);
    alt.value = result;
  } catch (error) {
    internal.signal(error, 'nearpt_c');
  }
}

/**
 * The point of an ellipsoid that is nearest to a line.
 * @param linept - 3 doubles
 * @param linedr - 3 doubles
 * @param pnear - output: 3 doubles
 */
export function npedln_c(
  a: number,
  b: number,
  c: number,
  linept: InputArray,
  linedr: InputArray,
  pnear: OutputArray,
  dist: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const lineptArg = internal.isDoubles(linept, 3)
      ? linept
      : args.readVector(linept, 'linept', buffer3A);
    const linedrArg = internal.isDoubles(linedr, 3)
      ? linedr
      : args.readVector(linedr, 'linedr', buffer3B);
    args.checkArray(pnear, 'pnear', 3);
    args.checkRef(dist, 'dist');
    const result = core.nearestEllipsoidPointToLine(
      aArg,
      bArg,
      cArg,
      lineptArg,
      linedrArg,
      buffer3C,
    );
    args.writeVector(pnear, buffer3C);
    dist.value = result;
  } catch (error) {
    internal.signal(error, 'npedln_c');
  }
}

/**
 * The point of an ellipse that is nearest to a point.
 * @param point - 3 doubles
 * @param ellips - ellipse
 * @param pnear - output: 3 doubles
 */
export function npelpt_c(
  point: InputArray,
  ellips: SpiceEllipse,
  pnear: OutputArray,
  dist: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const pointArg = internal.isDoubles(point, 3)
      ? point
      : args.readVector(point, 'point', buffer3A);
    const ellipsArg = args.readEllipse(ellips, 'ellips', ellipseA);
    args.checkArray(pnear, 'pnear', 3);
    args.checkRef(dist, 'dist');
    const result = core.nearestPointOnEllipse(pointArg, ellipsArg, buffer3B);
    args.writeVector(pnear, buffer3B);
    dist.value = result;
  } catch (error) {
    internal.signal(error, 'npelpt_c');
  }
}

/**
 * The point of a line that is nearest to a point.
 * @param linpt - 3 doubles
 * @param lindir - 3 doubles
 * @param point - 3 doubles
 * @param pnear - output: 3 doubles
 */
export function nplnpt_c(
  linpt: InputArray,
  lindir: InputArray,
  point: InputArray,
  pnear: OutputArray,
  dist: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const linptArg = internal.isDoubles(linpt, 3)
      ? linpt
      : args.readVector(linpt, 'linpt', buffer3A);
    const lindirArg = internal.isDoubles(lindir, 3)
      ? lindir
      : args.readVector(lindir, 'lindir', buffer3B);
    const pointArg = internal.isDoubles(point, 3)
      ? point
      : args.readVector(point, 'point', buffer3C);
    args.checkArray(pnear, 'pnear', 3);
    args.checkRef(dist, 'dist');
    const result = core.nearestPointOnLine(linptArg, lindirArg, pointArg, buffer3D);
    args.writeVector(pnear, buffer3D);
    dist.value = result;
  } catch (error) {
    internal.signal(error, 'nplnpt_c');
  }
}

/**
 * The plane with a normal and a constant.
 * @param normal - 3 doubles
 * @param plane - output: plane
 */
export function nvc2pl_c(normal: InputArray, konst: number, plane: SpicePlane): void {
  if (internal.mustReturn()) return;
  try {
    const konstArg = args.readDouble(konst, 'konst');
    const normalArg = internal.isDoubles(normal, 3)
      ? normal
      : args.readVector(normal, 'normal', buffer3A);
    args.checkPlane(plane, 'plane');
    core.planeFromNormalAndConstant(normalArg, konstArg, planeA);
    args.writePlane(plane, planeA);
  } catch (error) {
    internal.signal(error, 'nvc2pl_c');
  }
}

/**
 * The plane with a normal, through a point.
 * @param normal - 3 doubles
 * @param point - 3 doubles
 * @param plane - output: plane
 */
export function nvp2pl_c(normal: InputArray, point: InputArray, plane: SpicePlane): void {
  if (internal.mustReturn()) return;
  try {
    const normalArg = internal.isDoubles(normal, 3)
      ? normal
      : args.readVector(normal, 'normal', buffer3A);
    const pointArg = internal.isDoubles(point, 3)
      ? point
      : args.readVector(point, 'point', buffer3B);
    args.checkPlane(plane, 'plane');
    core.planeFromNormalAndPoint(normalArg, pointArg, planeA);
    args.writePlane(plane, planeA);
  } catch (error) {
    internal.signal(error, 'nvp2pl_c');
  }
}

/**
 * Projects an ellipse orthogonally onto a plane.
 * @param elin - ellipse
 * @param plane - plane
 * @param elout - output: ellipse
 */
export function pjelpl_c(elin: SpiceEllipse, plane: SpicePlane, elout: SpiceEllipse): void {
  if (internal.mustReturn()) return;
  try {
    const elinArg = args.readEllipse(elin, 'elin', ellipseA);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkEllipse(elout, 'elout');
    core.projectEllipse(elinArg, planeArg, ellipseB);
    args.writeEllipse(elout, ellipseB);
  } catch (error) {
    internal.signal(error, 'pjelpl_c');
  }
}

/**
 * The unit normal of a plane, and its distance from the origin.
 * @param plane - plane
 * @param normal - output: 3 doubles
 */
export function pl2nvc_c(plane: SpicePlane, normal: OutputArray, konst: Ref<number>): void {
  try {
    const planeArg = args.readPlane(plane, 'plane', planeA);
    const normalOut = internal.isDoubles(normal, 3)
      ? normal
      : args.vectorStandIn(normal, 'normal', buffer3A);
    args.checkRef(konst, 'konst');
    const result = core.planeToNormalAndConstant(planeArg, normalOut);
    if (normalOut !== normal) args.writeVector(normal, normalOut);
    konst.value = result;
  } catch (error) {
    internal.signal(error, 'pl2nvc_c');
  }
}

/**
 * The unit normal of a plane, and its nearest point to the origin.
 * @param plane - plane
 * @param normal - output: 3 doubles
 * @param point - output: 3 doubles
 */
export function pl2nvp_c(plane: SpicePlane, normal: OutputArray, point: OutputArray): void {
  try {
    const planeArg = args.readPlane(plane, 'plane', planeA);
    const normalOut = internal.isDoubles(normal, 3)
      ? normal
      : args.vectorStandIn(normal, 'normal', buffer3A);
    const pointOut = internal.isDoubles(point, 3)
      ? point
      : args.vectorStandIn(point, 'point', buffer3B);
    core.planeToNormalAndPoint(planeArg, normalOut, pointOut);
    if (normalOut !== normal) args.writeVector(normal, normalOut);
    if (pointOut !== point) args.writeVector(point, pointOut);
  } catch (error) {
    internal.signal(error, 'pl2nvp_c');
  }
}

/**
 * A point of a plane, and two orthonormal vectors that span it.
 * @param plane - plane
 * @param point - output: 3 doubles
 * @param span1 - output: 3 doubles
 * @param span2 - output: 3 doubles
 */
export function pl2psv_c(
  plane: SpicePlane,
  point: OutputArray,
  span1: OutputArray,
  span2: OutputArray,
): void {
  try {
    const planeArg = args.readPlane(plane, 'plane', planeA);
    const pointOut = internal.isDoubles(point, 3)
      ? point
      : args.vectorStandIn(point, 'point', buffer3A);
    const span1Out = internal.isDoubles(span1, 3)
      ? span1
      : args.vectorStandIn(span1, 'span1', buffer3B);
    const span2Out = internal.isDoubles(span2, 3)
      ? span2
      : args.vectorStandIn(span2, 'span2', buffer3C);
    core.planeToSpan(planeArg, pointOut, span1Out, span2Out);
    if (pointOut !== point) args.writeVector(point, pointOut);
    if (span1Out !== span1) args.writeVector(span1, span1Out);
    if (span2Out !== span2) args.writeVector(span2, span2Out);
  } catch (error) {
    internal.signal(error, 'pl2psv_c');
  }
}

/**
 * The area of a plate model.
 * @param vrtces - list of vectors, [nv][3]
 * @param plates - list of vectors, [np][3]
 */
export function pltar_c(nv: number, vrtces: InputRows, np: number, plates: InputRows): number {
  if (internal.mustReturn()) return 0;
  try {
    const nvArg = args.readInt(nv, 'nv');
    const npArg = args.readInt(np, 'np');
    const vrtcesArg = args.readVectors(vrtces, 'vrtces', internal.NUMBERS, 3, nvArg);
    const platesArg = args.readVectors(plates, 'plates', internal.INTEGERS, 3, npArg);
    return core.plateModelArea(vrtcesArg, platesArg, nvArg, npArg);
  } catch (error) {
    internal.signal(error, 'pltar_c');
    return 0;
  }
}

/**
 * Scales a triangular plate about its centroid.
 * @param iverts - list of vectors, [3][3]
 * @param overts - output: list of vectors, [3][3]
 */
export function pltexp_c(iverts: InputRows, delta: number, overts: OutputRows): void {
  try {
    const deltaArg = args.readDouble(delta, 'delta');
    const ivertsArg = args.readVectors(iverts, 'iverts', internal.NUMBERS, 3, 3);
    args.checkVectors(overts, 'overts', 3);
    const overtsOut = internal.scratchNumbers(0, 3 * 3);
    core.expandPlate(ivertsArg, deltaArg, overtsOut);
    args.writeVectors(overts, 'overts', 3, overtsOut);
  } catch (error) {
    internal.signal(error, 'pltexp_c');
  }
}

/**
 * The point of a triangular plate that is nearest to a point.
 * @param point - 3 doubles
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param v3 - 3 doubles
 * @param pnear - output: 3 doubles
 */
export function pltnp_c(
  point: InputArray,
  v1: InputArray,
  v2: InputArray,
  v3: InputArray,
  pnear: OutputArray,
  dist: Ref<number>,
): void {
  try {
    const pointArg = internal.isDoubles(point, 3)
      ? point
      : args.readVector(point, 'point', buffer3A);
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3B);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3C);
    const v3Arg = internal.isDoubles(v3, 3) ? v3 : args.readVector(v3, 'v3', buffer3D);
    const pnearOut = internal.isDoubles(pnear, 3)
      ? pnear
      : args.vectorStandIn(pnear, 'pnear', buffer3E);
    args.checkRef(dist, 'dist');
    const result = core.nearestPointOnPlate(pointArg, v1Arg, v2Arg, v3Arg, pnearOut);
    if (pnearOut !== pnear) args.writeVector(pnear, pnearOut);
    dist.value = result;
  } catch (error) {
    internal.signal(error, 'pltnp_c');
  }
}

/**
 * An outward normal of a triangular plate, not of unit length.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param v3 - 3 doubles
 * @param normal - output: 3 doubles
 */
export function pltnrm_c(
  v1: InputArray,
  v2: InputArray,
  v3: InputArray,
  normal: OutputArray,
): void {
  try {
    const v1Arg = internal.isDoubles(v1, 3) ? v1 : args.readVector(v1, 'v1', buffer3A);
    const v2Arg = internal.isDoubles(v2, 3) ? v2 : args.readVector(v2, 'v2', buffer3B);
    const v3Arg = internal.isDoubles(v3, 3) ? v3 : args.readVector(v3, 'v3', buffer3C);
    const normalOut = internal.isDoubles(normal, 3)
      ? normal
      : args.vectorStandIn(normal, 'normal', buffer3D);
    core.plateNormal(v1Arg, v2Arg, v3Arg, normalOut);
    if (normalOut !== normal) args.writeVector(normal, normalOut);
  } catch (error) {
    internal.signal(error, 'pltnrm_c');
  }
}

/**
 * The volume inside a closed plate model.
 * @param vrtces - list of vectors, [nv][3]
 * @param plates - list of vectors, [np][3]
 */
export function pltvol_c(nv: number, vrtces: InputRows, np: number, plates: InputRows): number {
  if (internal.mustReturn()) return 0;
  try {
    const nvArg = args.readInt(nv, 'nv');
    const npArg = args.readInt(np, 'np');
    const vrtcesArg = args.readVectors(vrtces, 'vrtces', internal.NUMBERS, 3, nvArg);
    const platesArg = args.readVectors(plates, 'plates', internal.INTEGERS, 3, npArg);
    return core.plateModelVolume(vrtcesArg, platesArg, nvArg, npArg);
  } catch (error) {
    internal.signal(error, 'pltvol_c');
    return 0;
  }
}

/**
 * The plane through a point that two vectors span.
 * @param point - 3 doubles
 * @param span1 - 3 doubles
 * @param span2 - 3 doubles
 * @param plane - output: plane
 */
export function psv2pl_c(
  point: InputArray,
  span1: InputArray,
  span2: InputArray,
  plane: SpicePlane,
): void {
  if (internal.mustReturn()) return;
  try {
    const pointArg = internal.isDoubles(point, 3)
      ? point
      : args.readVector(point, 'point', buffer3A);
    const span1Arg = internal.isDoubles(span1, 3)
      ? span1
      : args.readVector(span1, 'span1', buffer3B);
    const span2Arg = internal.isDoubles(span2, 3)
      ? span2
      : args.readVector(span2, 'span2', buffer3C);
    args.checkPlane(plane, 'plane');
    core.planeFromSpan(pointArg, span1Arg, span2Arg, planeA);
    args.writePlane(plane, planeA);
  } catch (error) {
    internal.signal(error, 'psv2pl_c');
  }
}

/**
 * The semi-axes of the ellipse that two vectors generate.
 * @param vec1 - 3 doubles
 * @param vec2 - 3 doubles
 * @param smajor - output: 3 doubles
 * @param sminor - output: 3 doubles
 */
export function saelgv_c(
  vec1: InputArray,
  vec2: InputArray,
  smajor: OutputArray,
  sminor: OutputArray,
): void {
  try {
    const vec1Arg = internal.isDoubles(vec1, 3) ? vec1 : args.readVector(vec1, 'vec1', buffer3A);
    const vec2Arg = internal.isDoubles(vec2, 3) ? vec2 : args.readVector(vec2, 'vec2', buffer3B);
    const smajorOut = internal.isDoubles(smajor, 3)
      ? smajor
      : args.vectorStandIn(smajor, 'smajor', buffer3C);
    const sminorOut = internal.isDoubles(sminor, 3)
      ? sminor
      : args.vectorStandIn(sminor, 'sminor', buffer3D);
    core.ellipseSemiAxes(vec1Arg, vec2Arg, smajorOut, sminorOut);
    if (smajorOut !== smajor) args.writeVector(smajor, smajorOut);
    if (sminorOut !== sminor) args.writeVector(sminor, sminorOut);
  } catch (error) {
    internal.signal(error, 'saelgv_c');
  }
}

/**
 * The outward unit normal at a point on an ellipsoid.
 * @param point - 3 doubles
 * @param normal - output: 3 doubles
 */
export function surfnm_c(
  a: number,
  b: number,
  c: number,
  point: InputArray,
  normal: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const pointArg = internal.isDoubles(point, 3)
      ? point
      : args.readVector(point, 'point', buffer3A);
    args.checkArray(normal, 'normal', 3);
    core.ellipsoidNormal(aArg, bArg, cArg, pointArg, buffer3B);
    args.writeVector(normal, buffer3B);
  } catch (error) {
    internal.signal(error, 'surfnm_c');
  }
}

/**
 * The point where a ray first meets an ellipsoid; zero where it misses.
 * @param positn - 3 doubles
 * @param u - 3 doubles
 * @param point - output: 3 doubles
 */
export function surfpt_c(
  positn: InputArray,
  u: InputArray,
  a: number,
  b: number,
  c: number,
  point: OutputArray,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const positnArg = internal.isDoubles(positn, 3)
      ? positn
      : args.readVector(positn, 'positn', buffer3A);
    const uArg = internal.isDoubles(u, 3) ? u : args.readVector(u, 'u', buffer3B);
    args.checkArray(point, 'point', 3);
    args.checkRef(found, 'found');
    const result = core.intersectRayEllipsoid(positnArg, uArg, aArg, bArg, cArg, buffer3C);
    args.writeVector(point, buffer3C);
    found.value = result;
  } catch (error) {
    internal.signal(error, 'surfpt_c');
  }
}

/**
 * The state of the point where a moving ray first meets an ellipsoid.
 * @param stvrtx - 6 doubles
 * @param stdir - 6 doubles
 * @param stx - output: 6 doubles
 */
export function surfpv_c(
  stvrtx: InputArray,
  stdir: InputArray,
  a: number,
  b: number,
  c: number,
  stx: OutputArray,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const stvrtxArg = internal.isDoubles(stvrtx, 6)
      ? stvrtx
      : args.readVector(stvrtx, 'stvrtx', buffer6A);
    const stdirArg = internal.isDoubles(stdir, 6)
      ? stdir
      : args.readVector(stdir, 'stdir', buffer6B);
    args.checkArray(stx, 'stx', 6);
    args.checkRef(found, 'found');
    const result = core.rayEllipsoidInterceptState(stvrtxArg, stdirArg, aArg, bArg, cArg, buffer6C);
    if (result) {
      args.writeVector(stx, buffer6C);
    }
    found.value = result;
  } catch (error) {
    internal.signal(error, 'surfpv_c');
  }
}

/**
 * Projects a point orthogonally onto a plane.
 * @param vin - 3 doubles
 * @param plane - plane
 * @param vout - output: 3 doubles
 */
export function vprjp_c(vin: InputArray, plane: SpicePlane, vout: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const vinArg = internal.isDoubles(vin, 3) ? vin : args.readVector(vin, 'vin', buffer3A);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkArray(vout, 'vout', 3);
    core.projectOntoPlane(vinArg, planeArg, buffer3B);
    args.writeVector(vout, buffer3B);
  } catch (error) {
    internal.signal(error, 'vprjp_c');
  }
}

/**
 * The point of one plane that projects to a given point of another.
 * @param vin - 3 doubles
 * @param projpl - plane
 * @param invpl - plane
 * @param vout - output: 3 doubles
 */
export function vprjpi_c(
  vin: InputArray,
  projpl: SpicePlane,
  invpl: SpicePlane,
  vout: OutputArray,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const vinArg = internal.isDoubles(vin, 3) ? vin : args.readVector(vin, 'vin', buffer3A);
    const projplArg = args.readPlane(projpl, 'projpl', planeA);
    const invplArg = args.readPlane(invpl, 'invpl', planeB);
    args.checkArray(vout, 'vout', 3);
    args.checkRef(found, 'found');
    const result = core.invertPlaneProjection(vinArg, projplArg, invplArg, buffer3B);
    if (result) {
      args.writeVector(vout, buffer3B);
    }
    found.value = result;
  } catch (error) {
    internal.signal(error, 'vprjpi_c');
  }
}
