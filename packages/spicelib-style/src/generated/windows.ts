// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, OutputArray } from '../types';

const buffer2A = new Float64Array(2);

/**
 * How many intervals a window has.
 * @param WINDOW - window
 */
export function WNCARD(WINDOW: InputArray): number {
  if (internal.mustReturn()) return 0;
  try {
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    return core.intervalCount(windowArg);
  } catch (error) {
    internal.signal(error, 'WNCARD');
    return 0;
  }
}

/**
 * The part of an interval that a window leaves uncovered.
 * @param WINDOW - window
 * @param RESULT - output: window
 */
export function WNCOMD(
  LEFT: Input<number>,
  RIGHT: Input<number>,
  WINDOW: InputArray,
  RESULT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const leftArg = args.readDouble(LEFT, 'LEFT');
    const rightArg = args.readDouble(RIGHT, 'RIGHT');
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    const complementOut = args.readCell(RESULT, 'RESULT', 'double');
    core.windowComplement(leftArg, rightArg, windowArg, complementOut);
    args.writeCell(RESULT, complementOut);
  } catch (error) {
    internal.signal(error, 'WNCOMD');
  }
}

/**
 * Shortens each interval of a window at both ends.
 * @param WINDOW - window
 */
export function WNCOND(LEFT: Input<number>, RIGHT: Input<number>, WINDOW: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const leftArg = args.readDouble(LEFT, 'LEFT');
    const rightArg = args.readDouble(RIGHT, 'RIGHT');
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    core.contractWindow(leftArg, rightArg, windowArg);
    args.writeCell(WINDOW, windowArg);
  } catch (error) {
    internal.signal(error, 'WNCOND');
  }
}

/**
 * The part of one window that another leaves uncovered.
 * @param A - window
 * @param B - window
 * @param C - output: window
 */
export function WNDIFD(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'double');
    const bArg = args.readCell(B, 'B', 'double');
    const cOut = args.readCell(C, 'C', 'double');
    core.windowDifference(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'WNDIFD');
  }
}

/**
 * Whether a point is in a window.
 * @param WINDOW - window
 */
export function WNELMD(POINT: Input<number>, WINDOW: InputArray): boolean {
  if (internal.mustReturn()) return false;
  try {
    const pointArg = args.readDouble(POINT, 'POINT');
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    return core.isInWindow(pointArg, windowArg);
  } catch (error) {
    internal.signal(error, 'WNELMD');
    return false;
  }
}

/**
 * Lengthens each interval of a window at both ends.
 * @param WINDOW - window
 */
export function WNEXPD(LEFT: Input<number>, RIGHT: Input<number>, WINDOW: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const leftArg = args.readDouble(LEFT, 'LEFT');
    const rightArg = args.readDouble(RIGHT, 'RIGHT');
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    core.expandWindow(leftArg, rightArg, windowArg);
    args.writeCell(WINDOW, windowArg);
  } catch (error) {
    internal.signal(error, 'WNEXPD');
  }
}

/**
 * Shrinks each interval of a window to its left or right endpoint.
 * @param WINDOW - window
 */
export function WNEXTD(SIDE: Input<string>, WINDOW: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const sideArg = args.readCharacter(SIDE, 'SIDE');
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    core.extractEndpoints(sideArg, windowArg);
    args.writeCell(WINDOW, windowArg);
  } catch (error) {
    internal.signal(error, 'WNEXTD');
  }
}

/**
 * The endpoints of one interval of a window.
 * @param WINDOW - window
 * @param N - index counted from 1
 */
export function WNFETD(
  WINDOW: InputArray,
  N: Input<number>,
  LEFT: Ref<number>,
  RIGHT: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(N, 'N') - 1;
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    args.checkRef(LEFT, 'LEFT');
    args.checkRef(RIGHT, 'RIGHT');
    core.intervalAt(windowArg, nArg, buffer2A);
    LEFT.value = buffer2A[0];
    RIGHT.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'WNFETD');
  }
}

/**
 * Fills the short gaps of a window.
 * @param WINDOW - window
 */
export function WNFILD(SMLGAP: Input<number>, WINDOW: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const smlgapArg = args.readDouble(SMLGAP, 'SMLGAP');
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    core.fillWindowGaps(smlgapArg, windowArg);
    args.writeCell(WINDOW, windowArg);
  } catch (error) {
    internal.signal(error, 'WNFILD');
  }
}

/**
 * Removes the short intervals of a window.
 * @param WINDOW - window
 */
export function WNFLTD(SMLINT: Input<number>, WINDOW: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const smlintArg = args.readDouble(SMLINT, 'SMLINT');
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    core.dropShortIntervals(smlintArg, windowArg);
    args.writeCell(WINDOW, windowArg);
  } catch (error) {
    internal.signal(error, 'WNFLTD');
  }
}

/**
 * Whether an interval lies within a window.
 * @param WINDOW - window
 */
export function WNINCD(LEFT: Input<number>, RIGHT: Input<number>, WINDOW: InputArray): boolean {
  if (internal.mustReturn()) return false;
  try {
    const leftArg = args.readDouble(LEFT, 'LEFT');
    const rightArg = args.readDouble(RIGHT, 'RIGHT');
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    return core.windowIncludes(leftArg, rightArg, windowArg);
  } catch (error) {
    internal.signal(error, 'WNINCD');
    return false;
  }
}

/**
 * Adds an interval to a window.
 * @param WINDOW - window
 */
export function WNINSD(LEFT: Input<number>, RIGHT: Input<number>, WINDOW: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const leftArg = args.readDouble(LEFT, 'LEFT');
    const rightArg = args.readDouble(RIGHT, 'RIGHT');
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    core.insertInterval(leftArg, rightArg, windowArg);
    args.writeCell(WINDOW, windowArg);
  } catch (error) {
    internal.signal(error, 'WNINSD');
  }
}

/**
 * The intersection of two windows.
 * @param A - window
 * @param B - window
 * @param C - output: window
 */
export function WNINTD(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'double');
    const bArg = args.readCell(B, 'B', 'double');
    const cOut = args.readCell(C, 'C', 'double');
    core.windowIntersection(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'WNINTD');
  }
}

/**
 * Whether a relation holds between two windows.
 * @param A - window
 * @param B - window
 */
export function WNRELD(A: InputArray, OP: Input<string>, B: InputArray): boolean {
  if (internal.mustReturn()) return false;
  try {
    const opArg = args.readString(OP, 'OP');
    const aArg = args.readCell(A, 'A', 'double');
    const bArg = args.readCell(B, 'B', 'double');
    return core.compareWindows(aArg, opArg, bArg);
  } catch (error) {
    internal.signal(error, 'WNRELD');
    return false;
  }
}

/**
 * The sum, mean, spread and extremes of the lengths of a window's intervals.
 * @param WINDOW - window
 * @param IDXSML - output: index counted from 1
 * @param IDXLON - output: index counted from 1
 */
export function WNSUMD(
  WINDOW: InputArray,
  MEAS: Ref<number>,
  AVG: Ref<number>,
  STDDEV: Ref<number>,
  IDXSML: Ref<number>,
  IDXLON: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const windowArg = args.readCell(WINDOW, 'WINDOW', 'double');
    args.checkRef(MEAS, 'MEAS');
    args.checkRef(AVG, 'AVG');
    args.checkRef(STDDEV, 'STDDEV');
    args.checkRef(IDXSML, 'IDXSML');
    args.checkRef(IDXLON, 'IDXLON');
    const result = core.summarizeWindow(windowArg);
    MEAS.value = result.measure;
    AVG.value = result.average;
    STDDEV.value = result.standardDeviation;
    IDXSML.value = result.shortest + 1;
    IDXLON.value = result.longest + 1;
  } catch (error) {
    internal.signal(error, 'WNSUMD');
  }
}

/**
 * The union of two windows.
 * @param A - window
 * @param B - window
 * @param C - output: window
 */
export function WNUNID(A: InputArray, B: InputArray, C: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(A, 'A', 'double');
    const bArg = args.readCell(B, 'B', 'double');
    const cOut = args.readCell(C, 'C', 'double');
    core.windowUnion(aArg, bArg, cOut);
    args.writeCell(C, cOut);
  } catch (error) {
    internal.signal(error, 'WNUNID');
  }
}

/**
 * Sorts and joins the first n endpoints of a cell, to make a window.
 * @param WINDOW - cell of doubles
 */
export function WNVALD(SIZE: Input<number>, N: Input<number>, WINDOW: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(N, 'N');
    const windowArg = args.readRawCell(WINDOW, 'WINDOW', 'double');
    const sizeArg = args.readCapacity(SIZE, 'SIZE', windowArg);
    core.validateWindow(windowArg, nArg, sizeArg);
    args.writeCell(WINDOW, windowArg);
  } catch (error) {
    internal.signal(error, 'WNVALD');
  }
}
