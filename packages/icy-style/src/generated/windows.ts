// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as args from '../arguments';
import type { Cell } from '../cells';
import type { Input } from '../types';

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
