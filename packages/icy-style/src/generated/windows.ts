// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Cell } from '../cells';
import type { Input } from '../types';

const buffer2A = new Float64Array(2);

/**
 * How many intervals a window has.
 * @param window - window
 */
export function cspice_wncard(window: Input<Cell<number>>): number {
  try {
    const windowArg = args.readCell(window, 'window', 'double');
    return core.intervalCount(windowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wncard');
  }
}

/**
 * The part of an interval that a window leaves uncovered.
 * @param window - window
 * @param result - output: window
 */
export function cspice_wncomd(
  left: Input<number>,
  right: Input<number>,
  window: Input<Cell<number>>,
  result_: Input<Cell<number>>,
): void {
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readCell(window, 'window', 'double');
    const complementOut = args.readCell(result_, 'result', 'double');
    core.windowComplement(leftArg, rightArg, windowArg, complementOut);
    args.writeCell(result_, complementOut);
  } catch (error) {
    throw args.raise(error, 'cspice_wncomd');
  }
}

/**
 * Shortens each interval of a window at both ends.
 * @param window - window
 */
export function cspice_wncond(
  left: Input<number>,
  right: Input<number>,
  window: Input<Cell<number>>,
): void {
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readCell(window, 'window', 'double');
    core.contractWindow(leftArg, rightArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wncond');
  }
}

/**
 * The part of one window that another leaves uncovered.
 * @param a - window
 * @param b - window
 * @param c - output: window
 */
export function cspice_wndifd(
  a: Input<Cell<number>>,
  b: Input<Cell<number>>,
  c: Input<Cell<number>>,
): void {
  try {
    const aArg = args.readCell(a, 'a', 'double');
    const bArg = args.readCell(b, 'b', 'double');
    const cOut = args.readCell(c, 'c', 'double');
    core.windowDifference(aArg, bArg, cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    throw args.raise(error, 'cspice_wndifd');
  }
}

/**
 * Whether a point is in a window.
 * @param window - window
 */
export function cspice_wnelmd(point: Input<number>, window: Input<Cell<number>>): boolean {
  try {
    const pointArg = args.readDouble(point, 'point');
    const windowArg = args.readCell(window, 'window', 'double');
    return core.isInWindow(pointArg, windowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wnelmd');
  }
}

/**
 * Lengthens each interval of a window at both ends.
 * @param window - window
 */
export function cspice_wnexpd(
  left: Input<number>,
  right: Input<number>,
  window: Input<Cell<number>>,
): void {
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readCell(window, 'window', 'double');
    core.expandWindow(leftArg, rightArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wnexpd');
  }
}

/**
 * Shrinks each interval of a window to its left or right endpoint.
 * @param window - window
 */
export function cspice_wnextd(side: Input<string>, window: Input<Cell<number>>): void {
  try {
    const sideArg = args.readCharacter(side, 'side');
    const windowArg = args.readCell(window, 'window', 'double');
    core.extractEndpoints(sideArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wnextd');
  }
}

/**
 * The endpoints of one interval of a window.
 * @param window - window
 * @param n - index counted from 0
 */
export function cspice_wnfetd(
  window: Input<Cell<number>>,
  n: Input<number>,
  left: Ref<number>,
  right: Ref<number>,
): void {
  try {
    const nArg = args.readInt(n, 'n');
    const windowArg = args.readCell(window, 'window', 'double');
    args.checkRef(left, 'left');
    args.checkRef(right, 'right');
    core.intervalAt(windowArg, nArg, buffer2A);
    left.value = buffer2A[0];
    right.value = buffer2A[1];
  } catch (error) {
    throw args.raise(error, 'cspice_wnfetd');
  }
}

/**
 * Fills the short gaps of a window.
 * @param window - window
 */
export function cspice_wnfild(smlgap: Input<number>, window: Input<Cell<number>>): void {
  try {
    const smlgapArg = args.readDouble(smlgap, 'smlgap');
    const windowArg = args.readCell(window, 'window', 'double');
    core.fillWindowGaps(smlgapArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wnfild');
  }
}

/**
 * Removes the short intervals of a window.
 * @param window - window
 */
export function cspice_wnfltd(smlint: Input<number>, window: Input<Cell<number>>): void {
  try {
    const smlintArg = args.readDouble(smlint, 'smlint');
    const windowArg = args.readCell(window, 'window', 'double');
    core.dropShortIntervals(smlintArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wnfltd');
  }
}

/**
 * Whether an interval lies within a window.
 * @param window - window
 */
export function cspice_wnincd(
  left: Input<number>,
  right: Input<number>,
  window: Input<Cell<number>>,
): boolean {
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readCell(window, 'window', 'double');
    return core.windowIncludes(leftArg, rightArg, windowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wnincd');
  }
}

/**
 * Adds an interval to a window.
 * @param window - window
 */
export function cspice_wninsd(
  left: Input<number>,
  right: Input<number>,
  window: Input<Cell<number>>,
): void {
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readCell(window, 'window', 'double');
    core.insertInterval(leftArg, rightArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wninsd');
  }
}

/**
 * The intersection of two windows.
 * @param a - window
 * @param b - window
 * @param c - output: window
 */
export function cspice_wnintd(
  a: Input<Cell<number>>,
  b: Input<Cell<number>>,
  c: Input<Cell<number>>,
): void {
  try {
    const aArg = args.readCell(a, 'a', 'double');
    const bArg = args.readCell(b, 'b', 'double');
    const cOut = args.readCell(c, 'c', 'double');
    core.windowIntersection(aArg, bArg, cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    throw args.raise(error, 'cspice_wnintd');
  }
}

/**
 * Whether a relation holds between two windows.
 * @param a - window
 * @param b - window
 */
export function cspice_wnreld(
  a: Input<Cell<number>>,
  op: Input<string>,
  b: Input<Cell<number>>,
): boolean {
  try {
    const opArg = args.readString(op, 'op');
    const aArg = args.readCell(a, 'a', 'double');
    const bArg = args.readCell(b, 'b', 'double');
    return core.compareWindows(aArg, opArg, bArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wnreld');
  }
}

/**
 * The sum, mean, spread and extremes of the lengths of a window's intervals.
 * @param window - window
 * @param idxsml - output: index counted from 0
 * @param idxlon - output: index counted from 0
 */
export function cspice_wnsumd(
  window: Input<Cell<number>>,
  meas: Ref<number>,
  avg: Ref<number>,
  stddev: Ref<number>,
  idxsml: Ref<number>,
  idxlon: Ref<number>,
): void {
  try {
    const windowArg = args.readCell(window, 'window', 'double');
    args.checkRef(meas, 'meas');
    args.checkRef(avg, 'avg');
    args.checkRef(stddev, 'stddev');
    args.checkRef(idxsml, 'idxsml');
    args.checkRef(idxlon, 'idxlon');
    const result = core.summarizeWindow(windowArg);
    meas.value = result.measure;
    avg.value = result.average;
    stddev.value = result.standardDeviation;
    idxsml.value = result.shortest;
    idxlon.value = result.longest;
  } catch (error) {
    throw args.raise(error, 'cspice_wnsumd');
  }
}

/**
 * The union of two windows.
 * @param a - window
 * @param b - window
 * @param c - output: window
 */
export function cspice_wnunid(
  a: Input<Cell<number>>,
  b: Input<Cell<number>>,
  c: Input<Cell<number>>,
): void {
  try {
    const aArg = args.readCell(a, 'a', 'double');
    const bArg = args.readCell(b, 'b', 'double');
    const cOut = args.readCell(c, 'c', 'double');
    core.windowUnion(aArg, bArg, cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    throw args.raise(error, 'cspice_wnunid');
  }
}

/**
 * Sorts and joins the first n endpoints of a cell, to make a window.
 * @param window - cell of doubles
 */
export function cspice_wnvald(
  size: Input<number>,
  n: Input<number>,
  window: Input<Cell<number>>,
): void {
  try {
    const nArg = args.readInt(n, 'n');
    const windowArg = args.readRawCell(window, 'window', 'double');
    const sizeArg = args.readCapacity(size, 'size', windowArg);
    core.validateWindow(windowArg, nArg, sizeArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    throw args.raise(error, 'cspice_wnvald');
  }
}
