// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { RowLike, Vector } from '../types';

const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer8A = new Float64Array(8);
const buffer20A = new Float64Array(20);

/** The length of the array that oscltx fills. */
export const SPICE_OSCLTX_NELTS = 20;

/**
 * The state on the orbit that conic elements describe.
 * @param elts - 8 doubles, or n of them
 * @param et - double, or n of them
 * @returns state: 6 doubles
 */
export function cspice_conics(elts: Vector, et: number): [state: number[]];
/** The state on the orbit that conic elements describe. Vectorized over elts, et. */
export function cspice_conics<Row extends Vector>(
  elts: readonly Row[],
  et: Vector,
): [state: RowLike<Row>[]];
export function cspice_conics(elts: unknown, et: unknown): unknown[] {
  if (args.isVectorized(elts, 1)) return conicsVectorized(elts, et);
  try {
    const etArg = args.readDouble(et, 'et');
    const eltsArg = args.readVector(elts, 'elts', buffer8A);
    core.conicElementsToState(eltsArg, etArg, buffer6A);
    return [internal.toVector(buffer6A)];
  } catch (error) {
    throw args.raise(error, 'cspice_conics');
  }
}

function conicsVectorized(elts: unknown, et: unknown): unknown[] {
  let at = -1;
  try {
    const eltsRows = args.readRows(elts, 'elts', 8);
    const etRows = args.readRow(et, 'et');
    const length = internal.commonMeasure({ elts: eltsRows[0], et: etRows });
    const stateRows = args.newRows(6, length);
    const [stateRow1, stateRow2, stateRow3, stateRow4, stateRow5, stateRow6] = stateRows;
    for (at = 0; at < length; at++) {
      args.getColumn(eltsRows, at, buffer8A);
      const etArg = etRows[at];
      core.conicElementsToState(buffer8A, etArg, buffer6A);
      stateRow1[at] = buffer6A[0];
      stateRow2[at] = buffer6A[1];
      stateRow3[at] = buffer6A[2];
      stateRow4[at] = buffer6A[3];
      stateRow5[at] = buffer6A[4];
      stateRow6[at] = buffer6A[5];
    }
    const typed = args.hasTypedRows(elts);
    return [args.asRows(stateRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_conics', at);
  }
}

/**
 * The conic elements of the orbit through a state.
 * @param state - 6 doubles, or n of them
 * @param et - double, or n of them
 * @returns elts: 8 doubles
 */
export function cspice_oscelt(state: Vector, et: number, mu: number): [elts: number[]];
/** The conic elements of the orbit through a state. Vectorized over state, et. */
export function cspice_oscelt<Row extends Vector>(
  state: readonly Row[],
  et: Vector,
  mu: number,
): [elts: RowLike<Row>[]];
export function cspice_oscelt(state: unknown, et: unknown, mu: number): unknown[] {
  if (args.isVectorized(state, 1)) return osceltVectorized(state, et, mu);
  try {
    const etArg = args.readDouble(et, 'et');
    const muArg = args.readDouble(mu, 'mu');
    const stateArg = args.readVector(state, 'state', buffer6A);
    core.stateToConicElements(stateArg, etArg, muArg, buffer8A);
    return [internal.toVector(buffer8A)];
  } catch (error) {
    throw args.raise(error, 'cspice_oscelt');
  }
}

function osceltVectorized(state: unknown, et: unknown, mu: number): unknown[] {
  let at = -1;
  try {
    const muArg = args.readDouble(mu, 'mu');
    const stateRows = args.readRows(state, 'state', 6);
    const etRows = args.readRow(et, 'et');
    const length = internal.commonMeasure({ state: stateRows[0], et: etRows });
    const eltsRows = args.newRows(8, length);
    const [stateRow1, stateRow2, stateRow3, stateRow4, stateRow5, stateRow6] = stateRows;
    for (at = 0; at < length; at++) {
      buffer6A[0] = stateRow1[at];
      buffer6A[1] = stateRow2[at];
      buffer6A[2] = stateRow3[at];
      buffer6A[3] = stateRow4[at];
      buffer6A[4] = stateRow5[at];
      buffer6A[5] = stateRow6[at];
      const etArg = etRows[at];
      core.stateToConicElements(buffer6A, etArg, muArg, buffer8A);
      args.setColumn(eltsRows, at, buffer8A);
    }
    const typed = args.hasTypedRows(state);
    return [args.asRows(eltsRows, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_oscelt', at);
  }
}

/**
 * The conic elements of a state, then its true anomaly, semi-major axis and period.
 * @param state - 6 doubles
 * @returns elts: 20 doubles
 */
export function cspice_oscltx(state: Vector, et: number, mu: number): [elts: number[]] {
  try {
    const etArg = args.readDouble(et, 'et');
    const muArg = args.readDouble(mu, 'mu');
    const stateArg = args.readVector(state, 'state', buffer6A);
    core.stateToExtendedElements(stateArg, etArg, muArg, buffer20A);
    return [internal.toVector(buffer20A)];
  } catch (error) {
    throw args.raise(error, 'cspice_oscltx');
  }
}

/**
 * Follows a state through time under the gravity of a point mass.
 * @param pvinit - 6 doubles
 * @returns pvprop: 6 doubles
 */
export function cspice_prop2b(gm: number, pvinit: Vector, dt: number): [pvprop: number[]] {
  try {
    const gmArg = args.readDouble(gm, 'gm');
    const dtArg = args.readDouble(dt, 'dt');
    const pvinitArg = args.readVector(pvinit, 'pvinit', buffer6A);
    core.propagateTwoBody(gmArg, pvinitArg, dtArg, buffer6B);
    return [internal.toVector(buffer6B)];
  } catch (error) {
    throw args.raise(error, 'cspice_prop2b');
  }
}
