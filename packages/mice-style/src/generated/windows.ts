// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as args from '../arguments';
import type { Vector } from '../types';

const buffer2A = new Float64Array(2);

/**
 * How many intervals a window has.
 * @param window - window
 */
export function cspice_wncard(window: Vector): [wncard: number] {
  try {
    const windowArg = args.readWindow(window, 'window', 0);
    const result = core.intervalCount(windowArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_wncard');
  }
}

/**
 * The part of an interval that a window leaves uncovered.
 * @param window - window
 * @returns result: window
 */
export function cspice_wncomd(left: number, right: number, window: Vector): [result: number[]] {
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readWindow(window, 'window', 0);
    const complementOut = args.newCell('double', Infinity);
    core.windowComplement(leftArg, rightArg, windowArg, complementOut);
    return [core.cellItems(complementOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_wncomd');
  }
}

/**
 * Shortens each interval of a window at both ends.
 * @param window - window
 * @returns window_f: window
 */
export function cspice_wncond(left: number, right: number, window: Vector): [window_f: number[]] {
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readWindow(window, 'window', Infinity);
    core.contractWindow(leftArg, rightArg, windowArg);
    return [core.cellItems(windowArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_wncond');
  }
}

/**
 * The part of one window that another leaves uncovered.
 * @param a - window
 * @param b - window
 * @returns c: window
 */
export function cspice_wndifd(a: Vector, b: Vector): [c: number[]] {
  try {
    const aArg = args.readWindow(a, 'a', 0);
    const bArg = args.readWindow(b, 'b', 0);
    const cOut = args.newCell('double', Infinity);
    core.windowDifference(aArg, bArg, cOut);
    return [core.cellItems(cOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_wndifd');
  }
}

/**
 * Whether a point is in a window.
 * @param window - window
 */
export function cspice_wnelmd(point: number, window: Vector): [wnelmd: boolean] {
  try {
    const pointArg = args.readDouble(point, 'point');
    const windowArg = args.readWindow(window, 'window', 0);
    const result = core.isInWindow(pointArg, windowArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_wnelmd');
  }
}

/**
 * Lengthens each interval of a window at both ends.
 * @param window - window
 * @returns window_f: window
 */
export function cspice_wnexpd(left: number, right: number, window: Vector): [window_f: number[]] {
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readWindow(window, 'window', Infinity);
    core.expandWindow(leftArg, rightArg, windowArg);
    return [core.cellItems(windowArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_wnexpd');
  }
}

/**
 * Shrinks each interval of a window to its left or right endpoint.
 * @param window - window
 * @returns window_f: window
 */
export function cspice_wnextd(side: string, window: Vector): [window_f: number[]] {
  try {
    const sideArg = args.readCharacter(side, 'side');
    const windowArg = args.readWindow(window, 'window', Infinity);
    core.extractEndpoints(sideArg, windowArg);
    return [core.cellItems(windowArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_wnextd');
  }
}

/**
 * The endpoints of one interval of a window.
 * @param window - window
 * @param n - index counted from 1
 */
export function cspice_wnfetd(window: Vector, n: number): [left: number, right: number] {
  try {
    const nArg = args.readInt(n, 'n') - 1;
    const windowArg = args.readWindow(window, 'window', 0);
    core.intervalAt(windowArg, nArg, buffer2A);
    return [buffer2A[0], buffer2A[1]];
  } catch (error) {
    throw args.raise(error, 'cspice_wnfetd');
  }
}

/**
 * Fills the short gaps of a window.
 * @param window_i - window
 * @returns window_f: window
 */
export function cspice_wnfild(smlgap: number, window_i: Vector): [window_f: number[]] {
  try {
    const smlgapArg = args.readDouble(smlgap, 'smlgap');
    const windowArg = args.readWindow(window_i, 'window_i', Infinity);
    core.fillWindowGaps(smlgapArg, windowArg);
    return [core.cellItems(windowArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_wnfild');
  }
}

/**
 * Removes the short intervals of a window.
 * @param window_i - window
 * @returns window_f: window
 */
export function cspice_wnfltd(smlint: number, window_i: Vector): [window_f: number[]] {
  try {
    const smlintArg = args.readDouble(smlint, 'smlint');
    const windowArg = args.readWindow(window_i, 'window_i', Infinity);
    core.dropShortIntervals(smlintArg, windowArg);
    return [core.cellItems(windowArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_wnfltd');
  }
}

/**
 * Whether an interval lies within a window.
 * @param window - window
 */
export function cspice_wnincd(left: number, right: number, window: Vector): [wnincd: boolean] {
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readWindow(window, 'window', 0);
    const result = core.windowIncludes(leftArg, rightArg, windowArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_wnincd');
  }
}

/**
 * Adds an interval to a window.
 * @param window_i - window
 * @returns window_f: window
 */
export function cspice_wninsd(
  left: number,
  right: number,
  window_i: Vector = [],
): [window_f: number[]] {
  try {
    const leftArg = args.readDouble(left, 'left');
    const rightArg = args.readDouble(right, 'right');
    const windowArg = args.readWindow(window_i, 'window_i', Infinity);
    core.insertInterval(leftArg, rightArg, windowArg);
    return [core.cellItems(windowArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_wninsd');
  }
}

/**
 * The intersection of two windows.
 * @param a - window
 * @param b - window
 * @returns c: window
 */
export function cspice_wnintd(a: Vector, b: Vector): [c: number[]] {
  try {
    const aArg = args.readWindow(a, 'a', 0);
    const bArg = args.readWindow(b, 'b', 0);
    const cOut = args.newCell('double', Infinity);
    core.windowIntersection(aArg, bArg, cOut);
    return [core.cellItems(cOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_wnintd');
  }
}

/**
 * Whether a relation holds between two windows.
 * @param a - window
 * @param b - window
 */
export function cspice_wnreld(a: Vector, op: string, b: Vector): [wnreld: boolean] {
  try {
    const opArg = args.readString(op, 'op');
    const aArg = args.readWindow(a, 'a', 0);
    const bArg = args.readWindow(b, 'b', 0);
    const result = core.compareWindows(aArg, opArg, bArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_wnreld');
  }
}

/**
 * The sum, mean, spread and extremes of the lengths of a window's intervals.
 * @param window - window
 * @returns idxsml: index counted from 1; idxlon: index counted from 1
 */
export function cspice_wnsumd(
  window: Vector,
): [meas: number, avg: number, stddev: number, idxsml: number, idxlon: number] {
  try {
    const windowArg = args.readWindow(window, 'window', 0);
    const result = core.summarizeWindow(windowArg);
    return [
      result.measure,
      result.average,
      result.standardDeviation,
      result.shortest + 1,
      result.longest + 1,
    ];
  } catch (error) {
    throw args.raise(error, 'cspice_wnsumd');
  }
}

/**
 * The union of two windows.
 * @param a - window
 * @param b - window
 * @returns c: window
 */
export function cspice_wnunid(a: Vector, b: Vector): [c: number[]] {
  try {
    const aArg = args.readWindow(a, 'a', 0);
    const bArg = args.readWindow(b, 'b', 0);
    const cOut = args.newCell('double', Infinity);
    core.windowUnion(aArg, bArg, cOut);
    return [core.cellItems(cOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_wnunid');
  }
}

/**
 * Sorts and joins the first n endpoints of a cell, to make a window.
 * @param window_i - array of doubles
 * @returns window_f: array of doubles
 */
export function cspice_wnvald(window_i: Vector): [window_f: number[]] {
  try {
    const windowArg = args.readCell(window_i, 'window_i', 'double', Infinity);
    core.validateWindow(windowArg, undefined, undefined);
    return [core.cellItems(windowArg)];
  } catch (error) {
    throw args.raise(error, 'cspice_wnvald');
  }
}
