// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as args from '../arguments';
import type { Vector } from '../types';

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
