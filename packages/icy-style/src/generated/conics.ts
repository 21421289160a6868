// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Vector } from '../types';

const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer8A = new Float64Array(8);
const buffer9A = new Float64Array(9);
const buffer20A = new Float64Array(20);

/** The length of the array that oscltx fills. */
export const SPICE_OSCLTX_NELTS = 20;

/**
 * The state on the orbit that conic elements describe.
 * @param elts - 8 doubles, or n of them
 * @param et - double, or n of them
 * @param state - output: 6 doubles
 */
export function cspice_conics(
  elts: Input<Vector | ArrayLike<Vector>>,
  et: Input<number | ArrayLike<number>>,
  state: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(elts, 1)) return conicsVectorized(elts, et, state);
  try {
    const etArg = args.readDouble(et, 'et');
    const eltsArg = args.readVector(elts, 'elts', buffer8A);
    args.checkRef(state, 'state');
    core.conicElementsToState(eltsArg, etArg, buffer6A);
    state.value = internal.toVector(buffer6A);
  } catch (error) {
    throw args.raise(error, 'cspice_conics');
  }
}

function conicsVectorized(
  elts: Input<Vector | ArrayLike<Vector>>,
  et: Input<number | ArrayLike<number>>,
  state: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    args.checkRef(state, 'state');
    const eltsList = args.readList(elts, 'elts', 'elts');
    const etList = args.readList(et, 'et', 'elts');
    const length = internal.commonMeasure({ elts: eltsList, et: etList });
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const stateList: number[][] = [];
    for (at = 0; at < length; at++) {
      const eltsArg = args.readVector(eltsList[at], 'elts', buffer8A);
      const etArg = args.readDouble(etList[at], 'et');
      core.conicElementsToState(eltsArg, etArg, buffer6A);
      stateList.push(internal.toVector(buffer6A));
    }
    state.value = stateList;
  } catch (error) {
    throw args.raise(error, 'cspice_conics', at);
  }
}

/**
 * The state on the precessing orbit that equinoctial elements describe.
 * @param eqel - 9 doubles
 * @param state - output: 6 doubles
 */
export function cspice_eqncpv(
  et: Input<number>,
  epoch: Input<number>,
  eqel: Input<Vector>,
  rapol: Input<number>,
  decpol: Input<number>,
  state: Ref<number[]>,
): void {
  try {
    const etArg = args.readDouble(et, 'et');
    const epochArg = args.readDouble(epoch, 'epoch');
    const rapolArg = args.readDouble(rapol, 'rapol');
    const decpolArg = args.readDouble(decpol, 'decpol');
    const eqelArg = args.readVector(eqel, 'eqel', buffer9A);
    args.checkRef(state, 'state');
    core.equinoctialElementsToState(etArg, epochArg, eqelArg, rapolArg, decpolArg, buffer6A);
    state.value = internal.toVector(buffer6A);
  } catch (error) {
    throw args.raise(error, 'cspice_eqncpv');
  }
}

/**
 * The conic elements of the orbit through a state.
 * @param state - 6 doubles, or n of them
 * @param et - double, or n of them
 * @param elts - output: 8 doubles
 */
export function cspice_oscelt(
  state: Input<Vector | ArrayLike<Vector>>,
  et: Input<number | ArrayLike<number>>,
  mu: Input<number>,
  elts: Ref<number[] | number[][]>,
): void {
  if (args.isVectorized(state, 1)) return osceltVectorized(state, et, mu, elts);
  try {
    const etArg = args.readDouble(et, 'et');
    const muArg = args.readDouble(mu, 'mu');
    const stateArg = args.readVector(state, 'state', buffer6A);
    args.checkRef(elts, 'elts');
    core.stateToConicElements(stateArg, etArg, muArg, buffer8A);
    elts.value = internal.toVector(buffer8A);
  } catch (error) {
    throw args.raise(error, 'cspice_oscelt');
  }
}

function osceltVectorized(
  state: Input<Vector | ArrayLike<Vector>>,
  et: Input<number | ArrayLike<number>>,
  mu: Input<number>,
  elts: Ref<number[] | number[][]>,
): void {
  let at = -1;
  try {
    const muArg = args.readDouble(mu, 'mu');
    args.checkRef(elts, 'elts');
    const stateList = args.readList(state, 'state', 'state');
    const etList = args.readList(et, 'et', 'state');
    const length = internal.commonMeasure({ state: stateList, et: etList });
    internal.checkEach(etList, 'et', internal.NUMBERS, 0);
    const eltsList: number[][] = [];
    for (at = 0; at < length; at++) {
      const stateArg = args.readVector(stateList[at], 'state', buffer6A);
      const etArg = args.readDouble(etList[at], 'et');
      core.stateToConicElements(stateArg, etArg, muArg, buffer8A);
      eltsList.push(internal.toVector(buffer8A));
    }
    elts.value = eltsList;
  } catch (error) {
    throw args.raise(error, 'cspice_oscelt', at);
  }
}

/**
 * The conic elements of a state, then its true anomaly, semi-major axis and period.
 * @param state - 6 doubles
 * @param elts - output: 20 doubles
 */
export function cspice_oscltx(
  state: Input<Vector>,
  et: Input<number>,
  mu: Input<number>,
  elts: Ref<number[]>,
): void {
  try {
    const etArg = args.readDouble(et, 'et');
    const muArg = args.readDouble(mu, 'mu');
    const stateArg = args.readVector(state, 'state', buffer6A);
    args.checkRef(elts, 'elts');
    core.stateToExtendedElements(stateArg, etArg, muArg, buffer20A);
    elts.value = internal.toVector(buffer20A);
  } catch (error) {
    throw args.raise(error, 'cspice_oscltx');
  }
}

/**
 * Follows a state through time under the gravity of a point mass.
 * @param pvinit - 6 doubles
 * @param pvprop - output: 6 doubles
 */
export function cspice_prop2b(
  gm: Input<number>,
  pvinit: Input<Vector>,
  dt: Input<number>,
  pvprop: Ref<number[]>,
): void {
  try {
    const gmArg = args.readDouble(gm, 'gm');
    const dtArg = args.readDouble(dt, 'dt');
    const pvinitArg = args.readVector(pvinit, 'pvinit', buffer6A);
    args.checkRef(pvprop, 'pvprop');
    core.propagateTwoBody(gmArg, pvinitArg, dtArg, buffer6B);
    pvprop.value = internal.toVector(buffer6B);
  } catch (error) {
    throw args.raise(error, 'cspice_prop2b');
  }
}
