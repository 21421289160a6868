// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ellipse, Matrix, Plane, RowLike, Vector } from '../types';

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
 * @returns ellips: ellipse
 */
export function cspice_cgv2el(center: Vector, vec1: Vector, vec2: Vector): [ellips: Ellipse] {
  try {
    const centerArg = args.readVector(center, 'center', buffer3A);
    const vec1Arg = args.readVector(vec1, 'vec1', buffer3B);
    const vec2Arg = args.readVector(vec2, 'vec2', buffer3C);
    core.ellipseFromGenerators(centerArg, vec1Arg, vec2Arg, ellipseA);
    return [args.toEllipse(ellipseA)];
  } catch (error) {
    throw args.raise(error, 'cspice_cgv2el');
  }
}

/**
 * The state of the point of an ellipsoid that is nearest to a moving point.
 * @param state - 6 doubles
 * @returns dnear: 6 doubles; dalt: 2 doubles
 */
export function cspice_dnearp(
  state: Vector,
  a: number,
  b: number,
  c: number,
): [dnear: number[], dalt: number[], found: boolean] {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const stateArg = args.readVector(state, 'state', buffer6A);
    const result = core.nearestPointState(stateArg, aArg, bArg, cArg, buffer6B, buffer2A);
    return [internal.toVector(buffer6B), internal.toVector(buffer2A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_dnearp');
  }
}

/**
 * The limb of an ellipsoid as seen from a point.
 * @param viewpt - 3 doubles
 * @returns limb: ellipse
 */
export function cspice_edlimb(a: number, b: number, c: number, viewpt: Vector): [limb: Ellipse] {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const viewptArg = args.readVector(viewpt, 'viewpt', buffer3A);
    core.ellipsoidLimb(aArg, bArg, cArg, viewptArg, ellipseA);
    return [args.toEllipse(ellipseA)];
  } catch (error) {
    throw args.raise(error, 'cspice_edlimb');
  }
}

/**
 * The point of an ellipsoid that has a given outward normal.
 * @param normal - 3 doubles
 * @returns point: 3 doubles
 */
export function cspice_ednmpt(a: number, b: number, c: number, normal: Vector): [point: number[]] {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const normalArg = args.readVector(normal, 'normal', buffer3A);
    core.ellipsoidPointWithNormal(aArg, bArg, cArg, normalArg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_ednmpt');
  }
}

/**
 * Scales a point so that it lies on an ellipsoid.
 * @param p - 3 doubles
 * @returns ep: 3 doubles
 */
export function cspice_edpnt(p: Vector, a: number, b: number, c: number): [ep: number[]] {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const pArg = args.readVector(p, 'p', buffer3A);
    core.scaleToEllipsoid(pArg, aArg, bArg, cArg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_edpnt');
  }
}

/**
 * The centre and the semi-axes of an ellipse.
 * @param ellips - ellipse
 * @returns center: 3 doubles; smajor: 3 doubles; sminor: 3 doubles
 */
export function cspice_el2cgv(
  ellips: Ellipse,
): [center: number[], smajor: number[], sminor: number[]] {
  try {
    const ellipsArg = args.readEllipse(ellips, 'ellips', ellipseA);
    core.ellipseToGenerators(ellipsArg, buffer3A, buffer3B, buffer3C);
    return [internal.toVector(buffer3A), internal.toVector(buffer3B), internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_el2cgv');
  }
}

/**
 * The ellipse in which a plane cuts an ellipsoid.
 * @param plane - plane
 * @returns ellips: ellipse
 */
export function cspice_inedpl(
  a: number,
  b: number,
  c: number,
  plane: Plane,
): [ellips: Ellipse, found: boolean] {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const planeArg = args.readPlane(plane, 'plane', planeA);
    const result = core.intersectEllipsoidPlane(aArg, bArg, cArg, planeArg, ellipseA);
    return [result ? args.toEllipse(ellipseA) : args.toEllipse(core.createEllipse()), result];
  } catch (error) {
    throw args.raise(error, 'cspice_inedpl');
  }
}

/**
 * The points where an ellipse meets a plane.
 * @param ellips - ellipse
 * @param plane - plane
 * @returns xpt1: 3 doubles; xpt2: 3 doubles
 */
export function cspice_inelpl(
  ellips: Ellipse,
  plane: Plane,
): [nxpts: number, xpt1: number[], xpt2: number[]] {
  try {
    const ellipsArg = args.readEllipse(ellips, 'ellips', ellipseA);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    const result = core.intersectEllipsePlane(ellipsArg, planeArg, buffer3A, buffer3B);
    return [result, internal.toVector(buffer3A), internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_inelpl');
  }
}

/**
 * The point where a ray meets a plane.
 * @param vertex - 3 doubles
 * @param dir - 3 doubles
 * @param plane - plane
 * @returns xpt: 3 doubles
 */
export function cspice_inrypl(
  vertex: Vector,
  dir: Vector,
  plane: Plane,
): [nxpts: number, xpt: number[]] {
  try {
    const vertexArg = args.readVector(vertex, 'vertex', buffer3A);
    const dirArg = args.readVector(dir, 'dir', buffer3B);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    const result = core.intersectRayPlane(vertexArg, dirArg, planeArg, buffer3C);
    return [result, internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_inrypl');
  }
}

/**
 * The point of an ellipsoid that is nearest to a point, and the altitude over it.
 * @param positn - 3 doubles, or n of them
 * @returns npoint: 3 doubles
 */
export function cspice_nearpt(
  positn: Vector,
  a: number,
  b: number,
  c: number,
): [npoint: number[], alt: number];
/** The point of an ellipsoid that is nearest to a point, and the altitude over it. Vectorized over positn. */
export function cspice_nearpt<Row extends Vector>(
  positn: readonly Row[],
  a: number,
  b: number,
  c: number,
): [npoint: RowLike<Row>[], alt: RowLike<Row>];
export function cspice_nearpt(positn: unknown, a: number, b: number, c: number): unknown[] {
  if (args.isVectorized(positn, 1)) return nearptVectorized(positn, a, b, c);
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const positnArg = args.readVector(positn, 'positn', buffer3A);
    const result = core.nearestPointOnEllipsoid(positnArg, aArg, bArg, cArg, buffer3B);
    return [internal.toVector(buffer3B), result];
  } catch (error) {
    throw args.raise(error, 'cspice_nearpt');
  }
}

function nearptVectorized(positn: unknown, a: number, b: number, c: number): unknown[] {
  let at = -1;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const positnRows = args.readRows(positn, 'positn', 3);
    const length = positnRows[0].length;
    const npointRows = args.newRows(3, length);
    const altRows = new Float64Array(length);
    const [positnRow1, positnRow2, positnRow3] = positnRows;
    const [npointRow1, npointRow2, npointRow3] = npointRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = positnRow1[at];
      buffer3A[1] = positnRow2[at];
      buffer3A[2] = positnRow3[at];
      const result = core.nearestPointOnEllipsoid(buffer3A, aArg, bArg, cArg, buffer3B);
      npointRow1[at] = buffer3B[0];
      npointRow2[at] = buffer3B[1];
      npointRow3[at] = buffer3B[2];
      altRows[at] = result;
    }
    const typed = args.hasTypedRows(positn);
    return [args.asRows(npointRows, typed), args.asRow(altRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_nearpt', at);
  }
}

/**
 * The point of an ellipsoid that is nearest to a point, and the altitude over it.
 * @param positn - 3 doubles, or n of them
 * @returns pos: 3 doubles
 */
export function mice_nearpt(
  positn: Vector,
  a: number,
  b: number,
  c: number,
): [npoint: { pos: number[]; alt: number }];
/** The point of an ellipsoid that is nearest to a point, and the altitude over it. Vectorized over positn. */
export function mice_nearpt(
  positn: readonly Vector[],
  a: number,
  b: number,
  c: number,
): [npoint: { pos: number[]; alt: number }[]];
export function mice_nearpt(positn: unknown, a: number, b: number, c: number): unknown[] {
  if (args.isVectorized(positn, 1)) return nearptStructures(positn, a, b, c);
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const positnArg = args.readVector(positn, 'positn', buffer3A);
    const result = core.nearestPointOnEllipsoid(positnArg, aArg, bArg, cArg, buffer3B);
    return [{ pos: internal.toVector(buffer3B), alt: result }];
  } catch (error) {
    throw args.raise(error, 'mice_nearpt');
  }
}

function nearptStructures(positn: unknown, a: number, b: number, c: number): unknown[] {
  let at = -1;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const positnRows = args.readRows(positn, 'positn', 3);
    const length = positnRows[0].length;
    const structures = [];
    const [positnRow1, positnRow2, positnRow3] = positnRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = positnRow1[at];
      buffer3A[1] = positnRow2[at];
      buffer3A[2] = positnRow3[at];
      const result = core.nearestPointOnEllipsoid(buffer3A, aArg, bArg, cArg, buffer3B);
      structures.push({ pos: internal.toVector(buffer3B), alt: result });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_nearpt', at);
  }
}

/**
 * The point of an ellipsoid that is nearest to a line.
 * @param linept - 3 doubles
 * @param linedr - 3 doubles
 * @returns pnear: 3 doubles
 */
export function cspice_npedln(
  a: number,
  b: number,
  c: number,
  linept: Vector,
  linedr: Vector,
): [pnear: number[], dist: number] {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const lineptArg = args.readVector(linept, 'linept', buffer3A);
    const linedrArg = args.readVector(linedr, 'linedr', buffer3B);
    const result = core.nearestEllipsoidPointToLine(
      aArg,
      bArg,
      cArg,
      lineptArg,
      linedrArg,
      buffer3C,
    );
    return [internal.toVector(buffer3C), result];
  } catch (error) {
    throw args.raise(error, 'cspice_npedln');
  }
}

/**
 * The point of an ellipse that is nearest to a point.
 * @param point - 3 doubles
 * @param ellips - ellipse
 * @returns pnear: 3 doubles
 */
export function cspice_npelpt(point: Vector, ellips: Ellipse): [pnear: number[], dist: number] {
  try {
    const pointArg = args.readVector(point, 'point', buffer3A);
    const ellipsArg = args.readEllipse(ellips, 'ellips', ellipseA);
    const result = core.nearestPointOnEllipse(pointArg, ellipsArg, buffer3B);
    return [internal.toVector(buffer3B), result];
  } catch (error) {
    throw args.raise(error, 'cspice_npelpt');
  }
}

/**
 * The point of a line that is nearest to a point.
 * @param linpt - 3 doubles
 * @param lindir - 3 doubles
 * @param point - 3 doubles
 * @returns pnear: 3 doubles
 */
export function cspice_nplnpt(
  linpt: Vector,
  lindir: Vector,
  point: Vector,
): [pnear: number[], dist: number] {
  try {
    const linptArg = args.readVector(linpt, 'linpt', buffer3A);
    const lindirArg = args.readVector(lindir, 'lindir', buffer3B);
    const pointArg = args.readVector(point, 'point', buffer3C);
    const result = core.nearestPointOnLine(linptArg, lindirArg, pointArg, buffer3D);
    return [internal.toVector(buffer3D), result];
  } catch (error) {
    throw args.raise(error, 'cspice_nplnpt');
  }
}

/**
 * The plane with a normal and a constant.
 * @param normal - 3 doubles
 * @returns plane: plane
 */
export function cspice_nvc2pl(normal: Vector, konst: number): [plane: Plane] {
  try {
    const konstArg = args.readDouble(konst, 'konst');
    const normalArg = args.readVector(normal, 'normal', buffer3A);
    core.planeFromNormalAndConstant(normalArg, konstArg, planeA);
    return [internal.toPlane(planeA)];
  } catch (error) {
    throw args.raise(error, 'cspice_nvc2pl');
  }
}

/**
 * The plane with a normal, through a point.
 * @param normal - 3 doubles
 * @param point - 3 doubles
 * @returns plane: plane
 */
export function cspice_nvp2pl(normal: Vector, point: Vector): [plane: Plane] {
  try {
    const normalArg = args.readVector(normal, 'normal', buffer3A);
    const pointArg = args.readVector(point, 'point', buffer3B);
    core.planeFromNormalAndPoint(normalArg, pointArg, planeA);
    return [internal.toPlane(planeA)];
  } catch (error) {
    throw args.raise(error, 'cspice_nvp2pl');
  }
}

/**
 * Projects an ellipse orthogonally onto a plane.
 * @param elin - ellipse
 * @param plane - plane
 * @returns elout: ellipse
 */
export function cspice_pjelpl(elin: Ellipse, plane: Plane): [elout: Ellipse] {
  try {
    const elinArg = args.readEllipse(elin, 'elin', ellipseA);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    core.projectEllipse(elinArg, planeArg, ellipseB);
    return [args.toEllipse(ellipseB)];
  } catch (error) {
    throw args.raise(error, 'cspice_pjelpl');
  }
}

/**
 * The unit normal of a plane, and its distance from the origin.
 * @param plane - plane
 * @returns normal: 3 doubles
 */
export function cspice_pl2nvc(plane: Plane): [normal: number[], konst: number] {
  try {
    const planeArg = args.readPlane(plane, 'plane', planeA);
    const result = core.planeToNormalAndConstant(planeArg, buffer3A);
    return [internal.toVector(buffer3A), result];
  } catch (error) {
    throw args.raise(error, 'cspice_pl2nvc');
  }
}

/**
 * The unit normal of a plane, and its nearest point to the origin.
 * @param plane - plane
 * @returns normal: 3 doubles; point: 3 doubles
 */
export function cspice_pl2nvp(plane: Plane): [normal: number[], point: number[]] {
  try {
    const planeArg = args.readPlane(plane, 'plane', planeA);
    core.planeToNormalAndPoint(planeArg, buffer3A, buffer3B);
    return [internal.toVector(buffer3A), internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_pl2nvp');
  }
}

/**
 * A point of a plane, and two orthonormal vectors that span it.
 * @param plane - plane
 * @returns point: 3 doubles; span1: 3 doubles; span2: 3 doubles
 */
export function cspice_pl2psv(plane: Plane): [point: number[], span1: number[], span2: number[]] {
  try {
    const planeArg = args.readPlane(plane, 'plane', planeA);
    core.planeToSpan(planeArg, buffer3A, buffer3B, buffer3C);
    return [internal.toVector(buffer3A), internal.toVector(buffer3B), internal.toVector(buffer3C)];
  } catch (error) {
    throw args.raise(error, 'cspice_pl2psv');
  }
}

/**
 * The area of a plate model.
 * @param vrtces - list of vectors, (3,nv)
 * @param plates - list of vectors, (3,np)
 */
export function cspice_pltar(vrtces: Matrix, plates: Matrix): [pltar: number] {
  try {
    const nvArg = args.vectorCount(vrtces, 'vrtces');
    const npArg = args.vectorCount(plates, 'plates');
    const vrtcesArg = args.readVectors(vrtces, 'vrtces', internal.NUMBERS, 3, nvArg);
    const platesArg = args.readVectors(plates, 'plates', internal.INTEGERS, 3, npArg);
    const result = core.plateModelArea(vrtcesArg, platesArg, nvArg, npArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_pltar');
  }
}

/**
 * Scales a triangular plate about its centroid.
 * @param iverts - list of vectors, (3,3)
 * @returns overts: list of vectors, (3,3)
 */
export function cspice_pltexp(iverts: Matrix, delta: number): [overts: number[][]] {
  try {
    const deltaArg = args.readDouble(delta, 'delta');
    const ivertsArg = args.readVectors(iverts, 'iverts', internal.NUMBERS, 3, 3);
    const overtsOut = internal.scratchNumbers(0, 3 * 3);
    core.expandPlate(ivertsArg, deltaArg, overtsOut);
    return [args.toVectors(overtsOut, 3)];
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
 * @returns pnear: 3 doubles
 */
export function cspice_pltnp(
  point: Vector,
  v1: Vector,
  v2: Vector,
  v3: Vector,
): [pnear: number[], dist: number] {
  try {
    const pointArg = args.readVector(point, 'point', buffer3A);
    const v1Arg = args.readVector(v1, 'v1', buffer3B);
    const v2Arg = args.readVector(v2, 'v2', buffer3C);
    const v3Arg = args.readVector(v3, 'v3', buffer3D);
    const result = core.nearestPointOnPlate(pointArg, v1Arg, v2Arg, v3Arg, buffer3E);
    return [internal.toVector(buffer3E), result];
  } catch (error) {
    throw args.raise(error, 'cspice_pltnp');
  }
}

/**
 * An outward normal of a triangular plate, not of unit length.
 * @param v1 - 3 doubles
 * @param v2 - 3 doubles
 * @param v3 - 3 doubles
 * @returns normal: 3 doubles
 */
export function cspice_pltnrm(v1: Vector, v2: Vector, v3: Vector): [normal: number[]] {
  try {
    const v1Arg = args.readVector(v1, 'v1', buffer3A);
    const v2Arg = args.readVector(v2, 'v2', buffer3B);
    const v3Arg = args.readVector(v3, 'v3', buffer3C);
    core.plateNormal(v1Arg, v2Arg, v3Arg, buffer3D);
    return [internal.toVector(buffer3D)];
  } catch (error) {
    throw args.raise(error, 'cspice_pltnrm');
  }
}

/**
 * The volume inside a closed plate model.
 * @param vrtces - list of vectors, (3,nv)
 * @param plates - list of vectors, (3,np)
 */
export function cspice_pltvol(vrtces: Matrix, plates: Matrix): [pltvol: number] {
  try {
    const nvArg = args.vectorCount(vrtces, 'vrtces');
    const npArg = args.vectorCount(plates, 'plates');
    const vrtcesArg = args.readVectors(vrtces, 'vrtces', internal.NUMBERS, 3, nvArg);
    const platesArg = args.readVectors(plates, 'plates', internal.INTEGERS, 3, npArg);
    const result = core.plateModelVolume(vrtcesArg, platesArg, nvArg, npArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_pltvol');
  }
}

/**
 * The plane through a point that two vectors span.
 * @param point - 3 doubles
 * @param span1 - 3 doubles
 * @param span2 - 3 doubles
 * @returns plane: plane
 */
export function cspice_psv2pl(point: Vector, span1: Vector, span2: Vector): [plane: Plane] {
  try {
    const pointArg = args.readVector(point, 'point', buffer3A);
    const span1Arg = args.readVector(span1, 'span1', buffer3B);
    const span2Arg = args.readVector(span2, 'span2', buffer3C);
    core.planeFromSpan(pointArg, span1Arg, span2Arg, planeA);
    return [internal.toPlane(planeA)];
  } catch (error) {
    throw args.raise(error, 'cspice_psv2pl');
  }
}

/**
 * The semi-axes of the ellipse that two vectors generate.
 * @param vec1 - 3 doubles
 * @param vec2 - 3 doubles
 * @returns smajor: 3 doubles; sminor: 3 doubles
 */
export function cspice_saelgv(vec1: Vector, vec2: Vector): [smajor: number[], sminor: number[]] {
  try {
    const vec1Arg = args.readVector(vec1, 'vec1', buffer3A);
    const vec2Arg = args.readVector(vec2, 'vec2', buffer3B);
    core.ellipseSemiAxes(vec1Arg, vec2Arg, buffer3C, buffer3D);
    return [internal.toVector(buffer3C), internal.toVector(buffer3D)];
  } catch (error) {
    throw args.raise(error, 'cspice_saelgv');
  }
}

/**
 * The outward unit normal at a point on an ellipsoid.
 * @param point - 3 doubles, or n of them
 * @returns normal: 3 doubles
 */
export function cspice_surfnm(a: number, b: number, c: number, point: Vector): [normal: number[]];
/** The outward unit normal at a point on an ellipsoid. Vectorized over point. */
export function cspice_surfnm<Row extends Vector>(
  a: number,
  b: number,
  c: number,
  point: readonly Row[],
): [normal: RowLike<Row>[]];
export function cspice_surfnm(a: number, b: number, c: number, point: unknown): unknown[] {
  if (args.isVectorized(point, 1)) return surfnmVectorized(a, b, c, point);
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const pointArg = args.readVector(point, 'point', buffer3A);
    core.ellipsoidNormal(aArg, bArg, cArg, pointArg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_surfnm');
  }
}

function surfnmVectorized(a: number, b: number, c: number, point: unknown): unknown[] {
  let at = -1;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const pointRows = args.readRows(point, 'point', 3);
    const length = pointRows[0].length;
    const normalRows = args.newRows(3, length);
    const [pointRow1, pointRow2, pointRow3] = pointRows;
    const [normalRow1, normalRow2, normalRow3] = normalRows;
    for (at = 0; at < length; at++) {
      buffer3A[0] = pointRow1[at];
      buffer3A[1] = pointRow2[at];
      buffer3A[2] = pointRow3[at];
      core.ellipsoidNormal(aArg, bArg, cArg, buffer3A, buffer3B);
      normalRow1[at] = buffer3B[0];
      normalRow2[at] = buffer3B[1];
      normalRow3[at] = buffer3B[2];
    }
    const typed = args.hasTypedRows(point);
    return [args.asRows(normalRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_surfnm', at);
  }
}

/**
 * The point where a ray first meets an ellipsoid; zero where it misses.
 * @param positn - 3 doubles
 * @param u - 3 doubles
 * @returns point: 3 doubles
 */
export function cspice_surfpt(
  positn: Vector,
  u: Vector,
  a: number,
  b: number,
  c: number,
): [point: number[], found: boolean] {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const positnArg = args.readVector(positn, 'positn', buffer3A);
    const uArg = args.readVector(u, 'u', buffer3B);
    const result = core.intersectRayEllipsoid(positnArg, uArg, aArg, bArg, cArg, buffer3C);
    return [internal.toVector(buffer3C), result];
  } catch (error) {
    throw args.raise(error, 'cspice_surfpt');
  }
}

/**
 * The state of the point where a moving ray first meets an ellipsoid.
 * @param stvrtx - 6 doubles
 * @param stdir - 6 doubles
 * @returns stx: 6 doubles
 */
export function cspice_surfpv(
  stvrtx: Vector,
  stdir: Vector,
  a: number,
  b: number,
  c: number,
): [stx: number[], found: boolean] {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    const stvrtxArg = args.readVector(stvrtx, 'stvrtx', buffer6A);
    const stdirArg = args.readVector(stdir, 'stdir', buffer6B);
    const result = core.rayEllipsoidInterceptState(stvrtxArg, stdirArg, aArg, bArg, cArg, buffer6C);
    return [result ? internal.toVector(buffer6C) : internal.toVector(new Float64Array(6)), result];
  } catch (error) {
    throw args.raise(error, 'cspice_surfpv');
  }
}

/**
 * Projects a point orthogonally onto a plane.
 * @param vin - 3 doubles
 * @param plane - plane
 * @returns vout: 3 doubles
 */
export function cspice_vprjp(vin: Vector, plane: Plane): [vout: number[]] {
  try {
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    const planeArg = args.readPlane(plane, 'plane', planeA);
    core.projectOntoPlane(vinArg, planeArg, buffer3B);
    return [internal.toVector(buffer3B)];
  } catch (error) {
    throw args.raise(error, 'cspice_vprjp');
  }
}

/**
 * The point of one plane that projects to a given point of another.
 * @param vin - 3 doubles
 * @param projpl - plane
 * @param invpl - plane
 * @returns vout: 3 doubles
 */
export function cspice_vprjpi(
  vin: Vector,
  projpl: Plane,
  invpl: Plane,
): [vout: number[], found: boolean] {
  try {
    const vinArg = args.readVector(vin, 'vin', buffer3A);
    const projplArg = args.readPlane(projpl, 'projpl', planeA);
    const invplArg = args.readPlane(invpl, 'invpl', planeB);
    const result = core.invertPlaneProjection(vinArg, projplArg, invplArg, buffer3B);
    return [result ? internal.toVector(buffer3B) : internal.toVector(new Float64Array(3)), result];
  } catch (error) {
    throw args.raise(error, 'cspice_vprjpi');
  }
}
