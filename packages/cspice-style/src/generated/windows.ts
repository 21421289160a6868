// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { SpiceCell } from '../cells';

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
