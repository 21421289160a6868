// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input, OutputArray } from '../types';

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
