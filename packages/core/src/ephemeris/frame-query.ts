// Any frame may rest on a dynamic one, and so on ephemerides. Hence these stand in this layer.

import type { OrientationSource } from '../frames/dynamic/model';
import { requireFrame } from '../frames/find-frame';
import { J2000 } from '../frames/frame';
import { transformBetween } from '../frames/frame-transform';
import type { Orientation } from '../frames/orientation';
import { contextCache, revisionOf, type Context } from '../kernels/context';
import { copyMatrix, multiplyMatrices } from '../math/matrices';
import { assembleStateTransform } from '../math/state-transforms';
import type { Matrix } from '../math/types';
import { serveDynamicFrames, type NameOrCode } from './state-query';

/**
 * The way from one frame to another, ready to evaluate at any epoch.
 * It may be kept: it follows later loads, unloads and changes to the pool.
 */
export interface FrameQuery {
  /** The 3x3 matrix that takes a position from the first frame to the second. */
  rotation(et: number, out: Matrix): Matrix;
  /** The 6x6 matrix that takes a state from the first frame to the second. */
  stateTransform(et: number, out: Matrix): Matrix;
}

export class OrientationQuery implements FrameQuery {
  private revision = -1;
  private transform: OrientationSource;

  constructor(
    private readonly context: Context,
    readonly from: NameOrCode,
    readonly to: NameOrCode,
  ) {
    this.transform = this.resolve();
  }

  rotation(et: number, out: Matrix): Matrix {
    return copyMatrix(this.at(et, false).matrix, out);
  }

  stateTransform(et: number, out: Matrix): Matrix {
    const { matrix, rate } = this.at(et, true);
    return assembleStateTransform(matrix, rate, out);
  }

  /** The result is shared, and holds until the same two frames are next asked for. */
  at(et: number, withRate: boolean): Orientation {
    if (this.revision !== revisionOf(this.context)) this.transform = this.resolve();
    return this.transform.at(et, withRate);
  }

  private resolve(): OrientationSource {
    const { context } = this;
    const transform = transformBetween(
      context,
      requireFrame(context, this.from).id,
      requireFrame(context, this.to).id,
    );
    this.revision = revisionOf(context);
    return transform;
  }
}

/** How many pairs of names are remembered, each in place of the oldest. */
const RECENT_COUNT = 8;

const recentOf = contextCache((context): OrientationQuery[] => {
  serveDynamicFrames(context);
  return [];
});

/** `frameQuery`, with the shared `Orientation` that the layers above work on. */
export function orientationQuery(
  context: Context,
  from: NameOrCode,
  to: NameOrCode,
): OrientationQuery {
  const recent = recentOf(context);
  for (let i = 0; i < recent.length; i++) {
    if (recent[i].from === from && recent[i].to === to) return recent[i];
  }
  const query = new OrientationQuery(context, from, to);
  if (recent.unshift(query) > RECENT_COUNT) recent.pop();
  return query;
}

/** Resolves two frames once, for the transform between them at many epochs. */
export function frameQuery(context: Context, from: NameOrCode, to: NameOrCode): FrameQuery {
  return orientationQuery(context, from, to);
}

/** The matrix that takes a position from one frame to another. SPICE: `pxform`. */
export function rotationBetween(
  context: Context,
  from: NameOrCode,
  to: NameOrCode,
  et: number,
  out: Matrix,
): Matrix {
  return orientationQuery(context, from, to).rotation(et, out);
}

/** The 6x6 matrix that takes a state from one frame to another. SPICE: `sxform`. */
export function stateTransformBetween(
  context: Context,
  from: NameOrCode,
  to: NameOrCode,
  et: number,
  out: Matrix,
): Matrix {
  return orientationQuery(context, from, to).stateTransform(et, out);
}

/** Like `rotationBetween`, with each frame at an epoch of its own. SPICE: `pxfrm2`. */
export function rotationBetweenEpochs(
  context: Context,
  from: NameOrCode,
  to: NameOrCode,
  fromEpoch: number,
  toEpoch: number,
  out: Matrix,
): Matrix {
  const outward = orientationQuery(context, J2000, to);
  orientationQuery(context, from, J2000).rotation(fromEpoch, out);
  return multiplyMatrices(outward.at(toEpoch, false).matrix, out, out);
}
