// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { SpiceCell } from '../cells';

const buffer2A = new Float64Array(2);

/**
 * How many intervals a window has.
 * @param window - window
 */
export function wncard_c(window: SpiceCell<number>): number {
  if (internal.mustReturn()) return 0;
  try {
    const windowArg = args.readCell(window, 'window', 'double');
    return core.intervalCount(windowArg);
  } catch (error) {
    internal.signal(error, 'wncard_c');
    return 0;
  }
}

/**
 * The part of an interval that a window leaves uncovered.
 * @param window - window
 * @param result - output: window
 */
export function wncomd_c(
  left: number,
  right: number,
  window: SpiceCell<number>,
  result_: SpiceCell<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readCell(window, 'window', 'double');
    const complementOut = args.readCell(result_, 'result', 'double');
    core.windowComplement(leftArg, rightArg, windowArg, complementOut);
    args.writeCell(result_, complementOut);
  } catch (error) {
    internal.signal(error, 'wncomd_c');
  }
}

/**
 * Shortens each interval of a window at both ends.
 * @param window - window
 */
export function wncond_c(left: number, right: number, window: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readCell(window, 'window', 'double');
    core.contractWindow(leftArg, rightArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    internal.signal(error, 'wncond_c');
  }
}

/**
 * The part of one window that another leaves uncovered.
 * @param a - window
 * @param b - window
 * @param c - output: window
 */
export function wndifd_c(a: SpiceCell<number>, b: SpiceCell<number>, c: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(a, 'a', 'double');
    const bArg = args.readCell(b, 'b', 'double');
    const cOut = args.readCell(c, 'c', 'double');
    core.windowDifference(aArg, bArg, cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    internal.signal(error, 'wndifd_c');
  }
}

/**
 * Whether a point is in a window.
 * @param window - window
 */
export function wnelmd_c(point: number, window: SpiceCell<number>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const pointArg = args.readDouble(point, 'point');
    const windowArg = args.readCell(window, 'window', 'double');
    return core.isInWindow(pointArg, windowArg);
  } catch (error) {
    internal.signal(error, 'wnelmd_c');
    return false;
  }
}

/**
 * Lengthens each interval of a window at both ends.
 * @param window - window
 */
export function wnexpd_c(left: number, right: number, window: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readCell(window, 'window', 'double');
    core.expandWindow(leftArg, rightArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    internal.signal(error, 'wnexpd_c');
  }
}

/**
 * Shrinks each interval of a window to its left or right endpoint.
 * @param window - window
 */
export function wnextd_c(side: string, window: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const sideArg = args.readCharacter(side, 'side');
    const windowArg = args.readCell(window, 'window', 'double');
    core.extractEndpoints(sideArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    internal.signal(error, 'wnextd_c');
  }
}

/**
 * The endpoints of one interval of a window.
 * @param window - window
 * @param n - index counted from 0
 */
export function wnfetd_c(
  window: SpiceCell<number>,
  n: number,
  left: Ref<number>,
  right: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(n, 'n');
    const windowArg = args.readCell(window, 'window', 'double');
    args.checkRef(left, 'left');
    args.checkRef(right, 'right');
    core.intervalAt(windowArg, nArg, buffer2A);
    left.value = buffer2A[0];
    right.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'wnfetd_c');
  }
}

/**
 * Fills the short gaps of a window.
 * @param window - window
 */
export function wnfild_c(smlgap: number, window: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const smlgapArg = args.readDouble(smlgap, 'smlgap');
    const windowArg = args.readCell(window, 'window', 'double');
    core.fillWindowGaps(smlgapArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    internal.signal(error, 'wnfild_c');
  }
}

/**
 * Removes the short intervals of a window.
 * @param window - window
 */
export function wnfltd_c(smlint: number, window: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const smlintArg = args.readDouble(smlint, 'smlint');
    const windowArg = args.readCell(window, 'window', 'double');
    core.dropShortIntervals(smlintArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    internal.signal(error, 'wnfltd_c');
  }
}

/**
 * Whether an interval lies within a window.
 * @param window - window
 */
export function wnincd_c(left: number, right: number, window: SpiceCell<number>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readCell(window, 'window', 'double');
    return core.windowIncludes(leftArg, rightArg, windowArg);
  } catch (error) {
    internal.signal(error, 'wnincd_c');
    return false;
  }
}

/**
 * Adds an interval to a window.
 * @param window - window
 */
export function wninsd_c(left: number, right: number, window: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readCell(window, 'window', 'double');
    core.insertInterval(leftArg, rightArg, windowArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    internal.signal(error, 'wninsd_c');
  }
}

/**
 * The intersection of two windows.
 * @param a - window
 * @param b - window
 * @param c - output: window
 */
export function wnintd_c(a: SpiceCell<number>, b: SpiceCell<number>, c: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(a, 'a', 'double');
    const bArg = args.readCell(b, 'b', 'double');
    const cOut = args.readCell(c, 'c', 'double');
    core.windowIntersection(aArg, bArg, cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    internal.signal(error, 'wnintd_c');
  }
}

/**
 * Whether a relation holds between two windows.
 * @param a - window
 * @param b - window
 */
export function wnreld_c(a: SpiceCell<number>, op: string, b: SpiceCell<number>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const opArg = args.readString(op, 'op');
    const aArg = args.readCell(a, 'a', 'double');
    const bArg = args.readCell(b, 'b', 'double');
    return core.compareWindows(aArg, opArg, bArg);
  } catch (error) {
    internal.signal(error, 'wnreld_c');
    return false;
  }
}

/**
 * The sum, mean, spread and extremes of the lengths of a window's intervals.
 * @param window - window
 * @param idxsml - output: index counted from 0
 * @param idxlon - output: index counted from 0
 */
export function wnsumd_c(
  window: SpiceCell<number>,
  meas: Ref<number>,
  avg: Ref<number>,
  stddev: Ref<number>,
  idxsml: Ref<number>,
  idxlon: Ref<number>,
): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'wnsumd_c');
  }
}

/**
 * The union of two windows.
 * @param a - window
 * @param b - window
 * @param c - output: window
 */
export function wnunid_c(a: SpiceCell<number>, b: SpiceCell<number>, c: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readCell(a, 'a', 'double');
    const bArg = args.readCell(b, 'b', 'double');
    const cOut = args.readCell(c, 'c', 'double');
    core.windowUnion(aArg, bArg, cOut);
    args.writeCell(c, cOut);
  } catch (error) {
    internal.signal(error, 'wnunid_c');
  }
}

/**
 * Sorts and joins the first n endpoints of a cell, to make a window.
 * @param window - cell of doubles
 */
export function wnvald_c(size: number, n: number, window: SpiceCell<number>): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(n, 'n');
    const windowArg = args.readRawCell(window, 'window', 'double');
    const sizeArg = args.readCapacity(size, 'size', windowArg);
    core.validateWindow(windowArg, nArg, sizeArg);
    args.writeCell(window, windowArg);
  } catch (error) {
    internal.signal(error, 'wnvald_c');
  }
}
