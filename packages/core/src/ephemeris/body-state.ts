import type { Context } from '../kernels/context';
import type { Vector } from '../math/types';
import { findQuery, type NameOrCode, type StateQuery } from './state-query';

/**
 * Writes the position (km) and velocity (km/s) of `target` relative to `observer`, and returns the
 * one-way light time (s). SPICE: `spkezr`, `spkez`, `spkgeo`, `spkssb`.
 */
export function bodyState(
  context: Context,
  target: NameOrCode,
  et: number,
  frame: NameOrCode,
  correction: string,
  observer: NameOrCode,
  out: Vector,
): number {
  return findQuery(context, target, frame, correction, observer, undefined).state(et, out);
}

/**
 * Writes the position (km) of `target` relative to `observer`, and returns the one-way light
 * time (s). SPICE: `spkpos`, `spkezp`, `spkgps`.
 */
export function bodyPosition(
  context: Context,
  target: NameOrCode,
  et: number,
  frame: NameOrCode,
  correction: string,
  observer: NameOrCode,
  out: Vector,
): number {
  return positionQuery(context, target, frame, correction, observer).position(et, out);
}

/** `stateQuery`, with the name that SPICE's position routines give to an unknown correction. */
export function positionQuery(
  context: Context,
  target: NameOrCode,
  frame: NameOrCode,
  correction: string,
  observer: NameOrCode,
): StateQuery {
  return findQuery(context, target, frame, correction, observer, 'SPICE(SPKINVALIDOPTION)');
}
