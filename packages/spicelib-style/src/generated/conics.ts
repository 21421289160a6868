// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input, InputArray, OutputArray } from '../types';

const buffer6A = new Float64Array(6);
const buffer6B = new Float64Array(6);
const buffer8A = new Float64Array(8);
const buffer9A = new Float64Array(9);
const buffer20A = new Float64Array(20);

/** The length of the array that oscltx fills. */
export const OSCXSZ = 20;

/**
 * The state on the orbit that conic elements describe.
 * @param ELTS - 8 doubles
 * @param STATE - output: 6 doubles
 */
export function CONICS(ELTS: InputArray, ET: Input<number>, STATE: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const eltsArg = args.readVector(ELTS, 'ELTS', buffer8A);
    args.checkArray(STATE, 'STATE', 6);
    core.conicElementsToState(eltsArg, etArg, buffer6A);
    args.writeVector(STATE, buffer6A);
  } catch (error) {
    internal.signal(error, 'CONICS');
  }
}

/**
 * The state on the precessing orbit that equinoctial elements describe.
 * @param EQEL - 9 doubles
 * @param STATE - output: 6 doubles
 */
export function EQNCPV(
  ET: Input<number>,
  EPOCH: Input<number>,
  EQEL: InputArray,
  RAPOL: Input<number>,
  DECPOL: Input<number>,
  STATE: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const epochArg = args.readDouble(EPOCH, 'EPOCH');
    const rapolArg = args.readDouble(RAPOL, 'RAPOL');
    const decpolArg = args.readDouble(DECPOL, 'DECPOL');
    const eqelArg = args.readVector(EQEL, 'EQEL', buffer9A);
    args.checkArray(STATE, 'STATE', 6);
    core.equinoctialElementsToState(etArg, epochArg, eqelArg, rapolArg, decpolArg, buffer6A);
    args.writeVector(STATE, buffer6A);
  } catch (error) {
    internal.signal(error, 'EQNCPV');
  }
}

/**
 * The conic elements of the orbit through a state.
 * @param STATE - 6 doubles
 * @param ELTS - output: 8 doubles
 */
export function OSCELT(
  STATE: InputArray,
  ET: Input<number>,
  MU: Input<number>,
  ELTS: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const muArg = args.readDouble(MU, 'MU');
    const stateArg = args.readVector(STATE, 'STATE', buffer6A);
    args.checkArray(ELTS, 'ELTS', 8);
    core.stateToConicElements(stateArg, etArg, muArg, buffer8A);
    args.writeVector(ELTS, buffer8A);
  } catch (error) {
    internal.signal(error, 'OSCELT');
  }
}

/**
 * The conic elements of a state, then its true anomaly, semi-major axis and period.
 * @param STATE - 6 doubles
 * @param ELTS - output: 20 doubles
 */
export function OSCLTX(
  STATE: InputArray,
  ET: Input<number>,
  MU: Input<number>,
  ELTS: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const etArg = args.readDouble(ET, 'ET');
    const muArg = args.readDouble(MU, 'MU');
    const stateArg = args.readVector(STATE, 'STATE', buffer6A);
    args.checkArray(ELTS, 'ELTS', 20);
    core.stateToExtendedElements(stateArg, etArg, muArg, buffer20A);
    args.writeVector(ELTS, buffer20A);
  } catch (error) {
    internal.signal(error, 'OSCLTX');
  }
}

/**
 * Follows a state through time under the gravity of a point mass.
 * @param PVINIT - 6 doubles
 * @param PVPROP - output: 6 doubles
 */
export function PROP2B(
  GM: Input<number>,
  PVINIT: InputArray,
  DT: Input<number>,
  PVPROP: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const gmArg = args.readDouble(GM, 'GM');
    const dtArg = args.readDouble(DT, 'DT');
    const pvinitArg = args.readVector(PVINIT, 'PVINIT', buffer6A);
    args.checkArray(PVPROP, 'PVPROP', 6);
    core.propagateTwoBody(gmArg, pvinitArg, dtArg, buffer6B);
    args.writeVector(PVPROP, buffer6B);
  } catch (error) {
    internal.signal(error, 'PROP2B');
  }
}
