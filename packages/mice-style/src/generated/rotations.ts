// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { RowLike, Vector } from '../types';

const buffer9A = new Float64Array(9);

/**
 * The matrix that turns a frame about one of its axes.
 * @param angle - double, or n of them
 * @returns mout: 3 by 3 matrix
 */
export function cspice_rotate(angle: number, iaxis: number): [mout: number[][]];
/** The matrix that turns a frame about one of its axes. Vectorized over angle. */
export function cspice_rotate<Row extends Vector>(
  angle: Row,
  iaxis: number,
): [mout: RowLike<Row>[][]];
export function cspice_rotate(angle: unknown, iaxis: number): unknown[] {
  if (args.isVectorized(angle, 0)) return rotateVectorized(angle, iaxis);
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    core.frameRotation(angleArg, iaxisArg, buffer9A);
    return [internal.toRows(buffer9A, 3)];
  } catch (error) {
    throw args.raise(error, 'cspice_rotate');
  }
}

function rotateVectorized(angle: unknown, iaxis: number): unknown[] {
  let at = -1;
  try {
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    const angleRows = args.readRow(angle, 'angle');
    const length = angleRows.length;
    const moutRows = args.newRows(9, length);
    for (at = 0; at < length; at++) {
      const angleArg = angleRows[at];
      core.frameRotation(angleArg, iaxisArg, buffer9A);
      args.setColumn(moutRows, at, buffer9A);
    }
    const typed = args.hasTypedRows(angle);
    return [args.asMatrices(moutRows, 3, typed)];
  } catch (error) {
    throw args.raise(error, 'cspice_rotate', at);
  }
}
