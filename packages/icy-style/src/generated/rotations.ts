// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input } from '../types';

const buffer9A = new Float64Array(9);

/**
 * The matrix that turns a frame about one of its axes.
 * @param angle - double, or n of them
 * @param mout - output: 3 by 3 matrix
 */
export function cspice_rotate(
  angle: Input<number | ArrayLike<number>>,
  iaxis: Input<number>,
  mout: Ref<number[][] | number[][][]>,
): void {
  if (args.isVectorized(angle, 0)) return rotateVectorized(angle, iaxis, mout);
  try {
    const angleArg = args.readDouble(angle, 'angle');
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    args.checkRef(mout, 'mout');
    core.frameRotation(angleArg, iaxisArg, buffer9A);
    mout.value = internal.toRows(buffer9A, 3);
  } catch (error) {
    throw args.raise(error, 'cspice_rotate');
  }
}

function rotateVectorized(
  angle: Input<number | ArrayLike<number>>,
  iaxis: Input<number>,
  mout: Ref<number[][] | number[][][]>,
): void {
  let at = -1;
  try {
    const iaxisArg = args.readInt(iaxis, 'iaxis');
    args.checkRef(mout, 'mout');
    const angleList = args.readList(angle, 'angle');
    const length = angleList.length;
    const moutList: number[][][] = [];
    for (at = 0; at < length; at++) {
      const angleArg = args.readDouble(angleList[at], 'angle');
      core.frameRotation(angleArg, iaxisArg, buffer9A);
      moutList.push(internal.toRows(buffer9A, 3));
    }
    mout.value = moutList;
  } catch (error) {
    throw args.raise(error, 'cspice_rotate', at);
  }
}
