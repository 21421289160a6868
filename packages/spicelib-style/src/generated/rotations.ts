// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input, OutputArray } from '../types';

const buffer9A = new Float64Array(9);

/**
 * The matrix that turns a frame about one of its axes.
 * @param MOUT - output: 3 by 3 matrix
 */
export function ROTATE(ANGLE: Input<number>, IAXIS: Input<number>, MOUT: OutputArray): void {
  try {
    const angleArg = args.readDouble(ANGLE, 'ANGLE');
    const iaxisArg = args.readInt(IAXIS, 'IAXIS');
    args.checkMatrix(MOUT, 'MOUT', 3, 9);
    core.frameRotation(angleArg, iaxisArg, buffer9A);
    args.writeMatrix(MOUT, 3, buffer9A);
  } catch (error) {
    internal.signal(error, 'ROTATE');
  }
}
