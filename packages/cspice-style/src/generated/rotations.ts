// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { OutputRows } from '../types';

const buffer9A = new Float64Array(9);

/**
 * The matrix that turns a frame about one of its axes.
 * @param mout - output: 3 by 3 matrix
 */
export function rotate_c(angle: number, iaxis: number, mout: OutputRows): void {
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    args.checkMatrix(mout, 'mout', 3, 9);
    core.frameRotation(angleArg, iaxisArg, buffer9A);
    args.writeMatrix(mout, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'rotate_c');
  }
}
