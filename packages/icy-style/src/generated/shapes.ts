// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Ellipse, Input, Plane, Rows, Vector } from '../types';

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
export function cspice_cgv2el(
  center: Input<Vector>,
  vec1: Input<Vector>,
  vec2: Input<Vector>,
  ellips: Ref<Ellipse>,
): void {
  try {
    const centerArg = args.readVector(center, 'center', buffer3A);
    const vec1Arg = args.readVector(vec1, 'vec1', buffer3B);
    const vec2Arg = args.readVector(vec2, 'vec2', buffer3C);
    args.checkRef(ellips, 'ellips');
    core.ellipseFromGenerators(centerArg, vec1Arg, vec2Arg, ellipseA);
    ellips.value = args.toEllipse(ellipseA);
  } catch (error) {
    throw args.raise(error, 'cspice_cgv2el');
  }
}

/**
 * The state of the point of an ellipsoid that is nearest to a moving point.
 * @param state - 6 doubles
 * @param dnear - output: 6 doubles
 * @param dalt - output: 2 doubles
 */
export function cspice_dnearp(
  state: Input<Vector>,
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  dnear: Ref<number[]>,
  dalt: Ref<number[]>,
  found: Ref<boolean>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const stateArg = args.readVector(state, 'state', buffer6A);
    args.checkRef(dnear, 'dnear');
    args.checkRef(dalt, 'dalt');
    args.checkRef(found, 'found');
    const result = core.nearestPointState(stateArg, aArg, bArg, cArg, buffer6B, buffer2A);
    dnear.value = internal.toVector(buffer6B);
    dalt.value = internal.toVector(buffer2A);
    found.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_dnearp');
  }
}

/**
 * The limb of an ellipsoid as seen from a point.
 * @param viewpt - 3 doubles
 * @param limb - output: ellipse
 */
export function cspice_edlimb(
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  viewpt: Input<Vector>,
  limb: Ref<Ellipse>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const viewptArg = args.readVector(viewpt, 'viewpt', buffer3A);
    args.checkRef(limb, 'limb');
    core.ellipsoidLimb(aArg, bArg, cArg, viewptArg, ellipseA);
    limb.value = args.toEllipse(ellipseA);
  } catch (error) {
    throw args.raise(error, 'cspice_edlimb');
  }
}

/**
 * The point of an ellipsoid that has a given outward normal.
 * @param normal - 3 doubles
 * @param point - output: 3 doubles
 */
export function cspice_ednmpt(
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  normal: Input<Vector>,
  point: Ref<number[]>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const normalArg = args.readVector(normal, 'normal', buffer3A);
    args.checkRef(point, 'point');
    core.ellipsoidPointWithNormal(aArg, bArg, cArg, normalArg, buffer3B);
    point.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_ednmpt');
  }
}

/**
 * Scales a point so that it lies on an ellipsoid.
 * @param p - 3 doubles
 * @param ep - output: 3 doubles
 */
export function cspice_edpnt(
  p: Input<Vector>,
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  ep: Ref<number[]>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const pArg = args.readVector(p, 'p', buffer3A);
    args.checkRef(ep, 'ep');
    core.scaleToEllipsoid(pArg, aArg, bArg, cArg, buffer3B);
    ep.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_edpnt');
  }
}

/**
 * The centre and the semi-axes of an ellipse.
 * @param ellips - ellipse
 * @param center - output: 3 doubles
 * @param smajor - output: 3 doubles
 * @param sminor - output: 3 doubles
 */
export function cspice_el2cgv(
  ellips: Input<Ellipse>,
  center: Ref<number[]>,
  smajor: Ref<number[]>,
  sminor: Ref<number[]>,
): void {
  try {
    const ellipsArg = args.readEllipse(ellips, 'ellips', ellipseA);
    args.checkRef(center, 'center');
    args.checkRef(smajor, 'smajor');
    args.checkRef(sminor, 'sminor');
    core.ellipseToGenerators(ellipsArg, buffer3A, buffer3B, buffer3C);
    center.value = internal.toVector(buffer3A);
    smajor.value = internal.toVector(buffer3B);
    sminor.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_el2cgv');
  }
}

/**
 * The ellipse in which a plane cuts an ellipsoid.
 * @param plane - plane
 * @param ellips - output: ellipse
 */
export function cspice_inedpl(
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  plane: Input<Plane>,
  ellips: Ref<Ellipse>,
  found: Ref<boolean>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkRef(ellips, 'ellips');
    args.checkRef(found, 'found');
    const result = core.intersectEllipsoidPlane(aArg, bArg, cArg, planeArg, ellipseA);
    ellips.value = result ? args.toEllipse(ellipseA) : args.toEllipse(core.createEllipse());
    found.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_inedpl');
  }
}

/**
 * The points where an ellipse meets a plane.
 * @param ellips - ellipse
 * @param plane - plane
 * @param xpt1 - output: 3 doubles
 * @param xpt2 - output: 3 doubles
 */
export function cspice_inelpl(
  ellips: Input<Ellipse>,
  plane: Input<Plane>,
  nxpts: Ref<number>,
  xpt1: Ref<number[]>,
  xpt2: Ref<number[]>,
): void {
  try {
    const ellipsArg = args.readEllipse(ellips, 'ellips', ellipseA);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkRef(nxpts, 'nxpts');
    args.checkRef(xpt1, 'xpt1');
    args.checkRef(xpt2, 'xpt2');
    const result = core.intersectEllipsePlane(ellipsArg, planeArg, buffer3A, buffer3B);
    nxpts.value = result;
    xpt1.value = internal.toVector(buffer3A);
    xpt2.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_inelpl');
  }
}

/**
 * The point where a ray meets a plane.
 * @param vertex - 3 doubles
 * @param dir - 3 doubles
 * @param plane - plane
 * @param xpt - output: 3 doubles
 */
export function cspice_inrypl(
  vertex: Input<Vector>,
  dir: Input<Vector>,
  plane: Input<Plane>,
  nxpts: Ref<number>,
  xpt: Ref<number[]>,
): void {
  try {
    const vertexArg = args.readVector(vertex, 'vertex', buffer3A);
    const dirArg = args.readVector(dir, 'dir', buffer3B);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkRef(nxpts, 'nxpts');
    args.checkRef(xpt, 'xpt');
    const result = core.intersectRayPlane(vertexArg, dirArg, planeArg, buffer3C);
    nxpts.value = result;
    xpt.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_inrypl');
  }
}

/**
 * The point of an ellipsoid that is nearest to a point, and the altitude over it.
 * @param positn - 3 doubles, or n of them
 * @param npoint - output: 3 doubles
 */
export function cspice_nearpt(
  positn: Input<Vector | ArrayLike<Vector>>,
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  npoint: Ref<number[] | number[][]>,
  alt: Ref<number | number[]>,
): void {
  if (args.isVectorized(positn, 1)) return nearptVectorized(positn, a, b, c, npoint, alt);
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const positnArg = args.readVector(positn, 'positn', buffer3A);
    args.checkRef(npoint, 'npoint');
    args.checkRef(alt, 'alt');
    const result = core.nearestPointOnEllipsoid(positnArg, aArg, bArg, cArg, buffer3B);
    npoint.value = internal.toVector(buffer3B);
    alt.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_nearpt');
  }
}

function nearptVectorized(
  positn: Input<Vector | ArrayLike<Vector>>,
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  npoint: Ref<number[] | number[][]>,
  alt: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    args.checkRef(npoint, 'npoint');
    args.checkRef(alt, 'alt');
    const positnList = args.readList(positn, 'positn', 'positn');
    const length = positnList.length;
    const npointList: number[][] = [];
    const altList: number[] = [];
    for (at = 0; at < length; at++) {
      const positnArg = args.readVector(positnList[at], 'positn', buffer3A);
      const result = core.nearestPointOnEllipsoid(positnArg, aArg, bArg, cArg, buffer3B);
      npointList.push(internal.toVector(buffer3B));
      altList.push(result);
    }
    npoint.value = npointList;
    alt.value = altList;
  } catch (error) {
    throw args.raise(error, 'cspice_nearpt', at);
  }
}

/**
 * The point of an ellipsoid that is nearest to a line.
 * @param linept - 3 doubles
 * @param linedr - 3 doubles
 * @param pnear - output: 3 doubles
 */
export function cspice_npedln(
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  linept: Input<Vector>,
  linedr: Input<Vector>,
  pnear: Ref<number[]>,
  dist: Ref<number>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const lineptArg = args.readVector(linept, 'linept', buffer3A);
    const linedrArg = args.readVector(linedr, 'linedr', buffer3B);
    args.checkRef(pnear, 'pnear');
    args.checkRef(dist, 'dist');
    const result = core.nearestEllipsoidPointToLine(
      aArg,
      bArg,
      cArg,
      lineptArg,
      linedrArg,
      buffer3C,
    );
    pnear.value = internal.toVector(buffer3C);
    dist.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_npedln');
  }
}

/**
 * The point of an ellipse that is nearest to a point.
 * @param point - 3 doubles
 * @param ellips - ellipse
 * @param pnear - output: 3 doubles
 */
export function cspice_npelpt(
  point: Input<Vector>,
  ellips: Input<Ellipse>,
  pnear: Ref<number[]>,
  dist: Ref<number>,
): void {
  try {
    const pointArg = args.readVector(point, 'point', buffer3A);
    const ellipsArg = args.readEllipse(ellips, 'ellips', ellipseA);
    args.checkRef(pnear, 'pnear');
    args.checkRef(dist, 'dist');
    const result = core.nearestPointOnEllipse(pointArg, ellipsArg, buffer3B);
    pnear.value = internal.toVector(buffer3B);
    dist.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_npelpt');
  }
}

/**
 * The point of a line that is nearest to a point.
 * @param linpt - 3 doubles
 * @param lindir - 3 doubles
 * @param point - 3 doubles
 * @param pnear - output: 3 doubles
 */
export function cspice_nplnpt(
  linpt: Input<Vector>,
  lindir: Input<Vector>,
  point: Input<Vector>,
  pnear: Ref<number[]>,
  dist: Ref<number>,
): void {
  try {
    const linptArg = args.readVector(linpt, 'linpt', buffer3A);
    const lindirArg = args.readVector(lindir, 'lindir', buffer3B);
    const pointArg = args.readVector(point, 'point', buffer3C);
    args.checkRef(pnear, 'pnear');
    args.checkRef(dist, 'dist');
    const result = core.nearestPointOnLine(linptArg, lindirArg, pointArg, buffer3D);
    pnear.value = internal.toVector(buffer3D);
    dist.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_nplnpt');
  }
}

/**
 * The plane with a normal and a constant.
 * @param normal - 3 doubles
 * @param plane - output: plane
 */
export function cspice_nvc2pl(
  normal: Input<Vector>,
  konst: Input<number>,
  plane: Ref<Plane>,
): void {
  try {
    const konstArg = args.readDouble(konst, 'konst');
    const normalArg = args.readVector(normal, 'normal', buffer3A);
    args.checkRef(plane, 'plane');
    core.planeFromNormalAndConstant(normalArg, konstArg, planeA);
    plane.value = internal.toPlane(planeA);
  } catch (error) {
    throw args.raise(error, 'cspice_nvc2pl');
  }
}

/**
 * The plane with a normal, through a point.
 * @param normal - 3 doubles
 * @param point - 3 doubles
 * @param plane - output: plane
 */
export function cspice_nvp2pl(
  normal: Input<Vector>,
  point: Input<Vector>,
  plane: Ref<Plane>,
): void {
  try {
    const normalArg = args.readVector(normal, 'normal', buffer3A);
    const pointArg = args.readVector(point, 'point', buffer3B);
    args.checkRef(plane, 'plane');
    core.planeFromNormalAndPoint(normalArg, pointArg, planeA);
    plane.value = internal.toPlane(planeA);
  } catch (error) {
    throw args.raise(error, 'cspice_nvp2pl');
  }
}

/**
 * Projects an ellipse orthogonally onto a plane.
 * @param elin - ellipse
 * @param plane - plane
 * @param elout - output: ellipse
 */
export function cspice_pjelpl(
  elin: Input<Ellipse>,
  plane: Input<Plane>,
  elout: Ref<Ellipse>,
): void {
  try {
    const elinArg = args.readEllipse(elin, 'elin', ellipseA);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkRef(elout, 'elout');
    core.projectEllipse(elinArg, planeArg, ellipseB);
    elout.value = args.toEllipse(ellipseB);
  } catch (error) {
    throw args.raise(error, 'cspice_pjelpl');
  }
}

/**
 * The unit normal of a plane, and its distance from the origin.
 * @param plane - plane
 * @param normal - output: 3 doubles
 */
export function cspice_pl2nvc(
  plane: Input<Plane>,
  normal: Ref<number[]>,
  konst: Ref<number>,
): void {
  try {
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkRef(normal, 'normal');
    args.checkRef(konst, 'konst');
    const result = core.planeToNormalAndConstant(planeArg, buffer3A);
    normal.value = internal.toVector(buffer3A);
    konst.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_pl2nvc');
  }
}

/**
 * The unit normal of a plane, and its nearest point to the origin.
 * @param plane - plane
 * @param normal - output: 3 doubles
 * @param point - output: 3 doubles
 */
export function cspice_pl2nvp(
  plane: Input<Plane>,
  normal: Ref<number[]>,
  point: Ref<number[]>,
): void {
  try {
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkRef(normal, 'normal');
    args.checkRef(point, 'point');
    core.planeToNormalAndPoint(planeArg, buffer3A, buffer3B);
    normal.value = internal.toVector(buffer3A);
    point.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_pl2nvp');
  }
}

/**
 * A point of a plane, and two orthonormal vectors that span it.
 * @param plane - plane
 * @param point - output: 3 doubles
 * @param span1 - output: 3 doubles
 * @param span2 - output: 3 doubles
 */
export function cspice_pl2psv(
  plane: Input<Plane>,
  point: Ref<number[]>,
  span1: Ref<number[]>,
  span2: Ref<number[]>,
): void {
  try {
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkRef(point, 'point');
    args.checkRef(span1, 'span1');
    args.checkRef(span2, 'span2');
    core.planeToSpan(planeArg, buffer3A, buffer3B, buffer3C);
    point.value = internal.toVector(buffer3A);
    span1.value = internal.toVector(buffer3B);
    span2.value = internal.toVector(buffer3C);
  } catch (error) {
    throw args.raise(error, 'cspice_pl2psv');
  }
}

/**
 * The area of a plate model.
 * @param vrtces - list of vectors, [nv][3]
 * @param plates - list of vectors, [np][3]
 */
export function cspice_pltar(vrtces: Input<Rows>, plates: Input<Rows>): number {
  try {
    const nvArg = args.vectorCount(vrtces, 'vrtces');
    const npArg = args.vectorCount(plates, 'plates');
    const vrtcesArg = args.readVectors(vrtces, 'vrtces', internal.NUMBERS, 3, nvArg);
    const platesArg = args.readVectors(plates, 'plates', internal.INTEGERS, 3, npArg);
    return core.plateModelArea(vrtcesArg, platesArg, nvArg, npArg);
  } catch (error) {
    throw args.raise(error, 'cspice_pltar');
  }
}

/**
 * Scales a triangular plate about its centroid.
 * @param iverts - list of vectors, [3][3]
 * @param overts - output: list of vectors, [3][3]
 */
export function cspice_pltexp(
  iverts: Input<Rows>,
  delta: Input<number>,
  overts: Ref<number[][]>,
): void {
  try {
    const deltaArg = args.readDouble(delta, 'delta');
    const ivertsArg = args.readVectors(iverts, 'iverts', internal.NUMBERS, 3, 3);
    args.checkRef(overts, 'overts');
    const overtsOut = internal.scratchNumbers(0, 3 * 3);
    core.expandPlate(ivertsArg, deltaArg, overtsOut);
    overts.value = args.toVectors(overtsOut, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_pltexp');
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
export function cspice_pltnp(
  point: Input<Vector>,
  v1: Input<Vector>,
  v2: Input<Vector>,
  v3: Input<Vector>,
  pnear: Ref<number[]>,
  dist: Ref<number>,
): void {
  try {
    const pointArg = args.readVector(point, 'point', buffer3A);
    const v1Arg = args.readVector(v1, 'v1', buffer3B);
    const v2Arg = args.readVector(v2, 'v2', buffer3C);
    const v3Arg = args.readVector(v3, 'v3', buffer3D);
    args.checkRef(pnear, 'pnear');
    args.checkRef(dist, 'dist');
    const result = core.nearestPointOnPlate(pointArg, v1Arg, v2Arg, v3Arg, buffer3E);
    pnear.value = internal.toVector(buffer3E);
    dist.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_pltnp');
  }
}

/**
 * An outward normal of a triangular plate, not of unit length.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param v3 - 3 doubles
 * @param normal - output: 3 doubles
 */
export function cspice_pltnrm(
  v1: Input<Vector>,
  v2: Input<Vector>,
  v3: Input<Vector>,
  normal: Ref<number[]>,
): void {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    const v3Arg = args.readVector(v3, 'v3', buffer3C);
    args.checkRef(normal, 'normal');
    core.plateNormal(v1Arg, v2Arg, v3Arg, buffer3D);
    normal.value = internal.toVector(buffer3D);
  } catch (error) {
    throw args.raise(error, 'cspice_pltnrm');
  }
}

/**
 * The volume inside a closed plate model.
 * @param vrtces - list of vectors, [nv][3]
 * @param plates - list of vectors, [np][3]
 */
export function cspice_pltvol(vrtces: Input<Rows>, plates: Input<Rows>): number {
  try {
    const nvArg = args.vectorCount(vrtces, 'vrtces');
    const npArg = args.vectorCount(plates, 'plates');
    const vrtcesArg = args.readVectors(vrtces, 'vrtces', internal.NUMBERS, 3, nvArg);
    const platesArg = args.readVectors(plates, 'plates', internal.INTEGERS, 3, npArg);
    return core.plateModelVolume(vrtcesArg, platesArg, nvArg, npArg);
  } catch (error) {
    throw args.raise(error, 'cspice_pltvol');
  }
}

/**
 * The plane through a point that two vectors span.
 * @param point - 3 doubles
 * @param span1 - 3 doubles
 * @param span2 - 3 doubles
 * @param plane - output: plane
 */
export function cspice_psv2pl(
  point: Input<Vector>,
  span1: Input<Vector>,
  span2: Input<Vector>,
  plane: Ref<Plane>,
): void {
  try {
    const pointArg = args.readVector(point, 'point', buffer3A);
    const span1Arg = args.readVector(span1, 'span1', buffer3B);
    const span2Arg = args.readVector(span2, 'span2', buffer3C);
    args.checkRef(plane, 'plane');
    core.planeFromSpan(pointArg, span1Arg, span2Arg, planeA);
    plane.value = internal.toPlane(planeA);
  } catch (error) {
    throw args.raise(error, 'cspice_psv2pl');
  }
}

/**
 * The semi-axes of the ellipse that two vectors generate.
 * @param vec1 - 3 doubles
 * @param vec2 - 3 doubles
 * @param smajor - output: 3 doubles
 * @param sminor - output: 3 doubles
 */
export function cspice_saelgv(
  vec1: Input<Vector>,
  vec2: Input<Vector>,
  smajor: Ref<number[]>,
  sminor: Ref<number[]>,
): void {
  try {
    const vec1Arg = args.readVector(vec1, 'vec1', buffer3A);
    const vec2Arg = args.readVector(vec2, 'vec2', buffer3B);
    args.checkRef(smajor, 'smajor');
    args.checkRef(sminor, 'sminor');
    core.ellipseSemiAxes(vec1Arg, vec2Arg, buffer3C, buffer3D);
    smajor.value = internal.toVector(buffer3C);
    sminor.value = internal.toVector(buffer3D);
  } catch (error) {
    throw args.raise(error, 'cspice_saelgv');
  }
}

/**
 * The outward unit normal at a point on an ellipsoid.
 * @param point - 3 doubles, or n of them
 * @param normal - output: 3 doubles
 */
export function cspice_surfnm(
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  point: Input<Vector | ArrayLike<Vector>>,
  normal: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(point, 1)) return surfnmVectorized(a, b, c, point, normal);
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const pointArg = args.readVector(point, 'point', buffer3A);
    args.checkRef(normal, 'normal');
    core.ellipsoidNormal(aArg, bArg, cArg, pointArg, buffer3B);
    normal.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_surfnm');
  }
}

function surfnmVectorized(
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  point: Input<Vector | ArrayLike<Vector>>,
  normal: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    args.checkRef(normal, 'normal');
    const pointList = args.readList(point, 'point', 'point');
    const length = pointList.length;
    const normalList: number[][] = [];
    for (at = 0; at < length; at++) {
      const pointArg = args.readVector(pointList[at], 'point', buffer3A);
      core.ellipsoidNormal(aArg, bArg, cArg, pointArg, buffer3B);
      normalList.push(internal.toVector(buffer3B));
    }
    normal.value = normalList;
  } catch (error) {
    throw args.raise(error, 'cspice_surfnm', at);
  }
}

/**
 * The point where a ray first meets an ellipsoid; zero where it misses.
 * @param positn - 3 doubles
 * @param u - 3 doubles
 * @param point - output: 3 doubles
 */
export function cspice_surfpt(
  positn: Input<Vector>,
  u: Input<Vector>,
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  point: Ref<number[]>,
  found: Ref<boolean>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const positnArg = args.readVector(positn, 'positn', buffer3A);
    const uArg = args.readVector(u, 'u', buffer3B);
    args.checkRef(point, 'point');
    args.checkRef(found, 'found');
    const result = core.intersectRayEllipsoid(positnArg, uArg, aArg, bArg, cArg, buffer3C);
    point.value = internal.toVector(buffer3C);
    found.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_surfpt');
  }
}

/**
 * The state of the point where a moving ray first meets an ellipsoid.
 * @param stvrtx - 6 doubles
 * @param stdir - 6 doubles
 * @param stx - output: 6 doubles
 */
export function cspice_surfpv(
  stvrtx: Input<Vector>,
  stdir: Input<Vector>,
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  stx: Ref<number[]>,
  found: Ref<boolean>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const stvrtxArg = args.readVector(stvrtx, 'stvrtx', buffer6A);
    const stdirArg = args.readVector(stdir, 'stdir', buffer6B);
    args.checkRef(stx, 'stx');
    args.checkRef(found, 'found');
    const result = core.rayEllipsoidInterceptState(stvrtxArg, stdirArg, aArg, bArg, cArg, buffer6C);
    stx.value = result ? internal.toVector(buffer6C) : internal.toVector(new Float64Array(6));
    found.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_surfpv');
  }
}

/**
 * Projects a point orthogonally onto a plane.
 * @param vin - 3 doubles
 * @param plane - plane
 * @param vout - output: 3 doubles
 */
export function cspice_vprjp(vin: Input<Vector>, plane: Input<Plane>, vout: Ref<number[]>): void {
  try {
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    args.checkRef(vout, 'vout');
    core.projectOntoPlane(vinArg, planeArg, buffer3B);
    vout.value = internal.toVector(buffer3B);
  } catch (error) {
    throw args.raise(error, 'cspice_vprjp');
  }
}

/**
 * The point of one plane that projects to a given point of another.
 * @param vin - 3 doubles
 * @param projpl - plane
 * @param invpl - plane
 * @param vout - output: 3 doubles
 */
export function cspice_vprjpi(
  vin: Input<Vector>,
  projpl: Input<Plane>,
  invpl: Input<Plane>,
  vout: Ref<number[]>,
  found: Ref<boolean>,
): void {
  try {
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    const projplArg = args.readPlane(projpl, 'projpl', planeA);
    const invplArg = args.readPlane(invpl, 'invpl', planeB);
    args.checkRef(vout, 'vout');
    args.checkRef(found, 'found');
    const result = core.invertPlaneProjection(vinArg, projplArg, invplArg, buffer3B);
    vout.value = result ? internal.toVector(buffer3B) : internal.toVector(new Float64Array(3));
    found.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_vprjpi');
  }
}
