// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { InputArray, OutputArray } from '../types';

const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer8A = new Float64Array(8);
const buffer9A = new Float64Array(9);
const buffer20A = new Float64Array(20);

/** The length of the array that oscltx fills. */
export const SPICE_OSCLTX_NELTS = 20;

/**
 * The state on the orbit that conic elements describe.
 * @param elts - 8 doubles
 * @param state - output: 6 doubles
 */
export function conics_c(elts: InputArray, et: number, state: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(et, 'et');
    const eltsArg = internal.isDoubles(elts, 8) ? elts : args.readVector(elts, 'elts', buffer8A);
    args.checkArray(state, 'state', 6);
    core.conicElementsToState(eltsArg, etArg, buffer6A);
    args.writeVector(state, buffer6A);
  } catch (error) {
    internal.signal(error, 'conics_c');
  }
}

/**
 * The state on the precessing orbit that equinoctial elements describe.
 * @param eqel - 9 doubles
 * @param state - output: 6 doubles
 */
export function eqncpv_c(
  et: number,
  epoch: number,
  eqel: InputArray,
  rapol: number,
  decpol: number,
  state: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(et, 'et');
    const epochArg = args.readDouble(epoch, 'epoch');
    const rapolArg = args.readDouble(rapol, 'rapol');
    const decpolArg = args.readDouble(decpol, 'decpol');
    const eqelArg = internal.isDoubles(eqel, 9) ? eqel : args.readVector(eqel, 'eqel', buffer9A);
    args.checkArray(state, 'state', 6);
    core.equinoctialElementsToState(etArg, epochArg, eqelArg, rapolArg, decpolArg, buffer6A);
    args.writeVector(state, buffer6A);
  } catch (error) {
    internal.signal(error, 'eqncpv_c');
  }
}

/**
 * The conic elements of the orbit through a state.
 * @param state - 6 doubles
 * @param elts - output: 8 doubles
 */
export function oscelt_c(state: InputArray, et: number, mu: number, elts: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(et, 'et');
    const muArg = args.readDouble(mu, 'mu');
    const stateArg = internal.isDoubles(state, 6)
      ? state
      : args.readVector(state, 'state', buffer6A);
    args.checkArray(elts, 'elts', 8);
    core.stateToConicElements(stateArg, etArg, muArg, buffer8A);
    args.writeVector(elts, buffer8A);
  } catch (error) {
    internal.signal(error, 'oscelt_c');
  }
}

/**
 * The conic elements of a state, then its true anomaly, semi-major axis and period.
 * @param state - 6 doubles
 * @param elts - output: 20 doubles
 */
export function oscltx_c(state: InputArray, et: number, mu: number, elts: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(et, 'et');
    const muArg = args.readDouble(mu, 'mu');
    const stateArg = internal.isDoubles(state, 6)
      ? state
      : args.readVector(state, 'state', buffer6A);
    args.checkArray(elts, 'elts', 20);
    core.stateToExtendedElements(stateArg, etArg, muArg, buffer20A);
    args.writeVector(elts, buffer20A);
  } catch (error) {
    internal.signal(error, 'oscltx_c');
  }
}

/**
 * Follows a state through time under the gravity of a point mass.
 * @param pvinit - 6 doubles
 * @param pvprop - output: 6 doubles
 */
export function prop2b_c(gm: number, pvinit: InputArray, dt: number, pvprop: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const gmArg = args.readDouble(gm, 'gm');
    const dtArg = args.readDouble(dt, 'dt');
    const pvinitArg = internal.isDoubles(pvinit, 6)
      ? pvinit
      : args.readVector(pvinit, 'pvinit', buffer6A);
    args.checkArray(pvprop, 'pvprop', 6);
    core.propagateTwoBody(gmArg, pvinitArg, dtArg, buffer6B);
    args.writeVector(pvprop, buffer6B);
  } catch (error) {
    internal.signal(error, 'prop2b_c');
  }
}
