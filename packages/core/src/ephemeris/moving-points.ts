import { SpiceError } from '../errors/spice-error';
import { requireFrame } from '../frames/find-frame';
import { J2000 } from '../frames/frame';
import { contextCache, type Context } from '../kernels/context';
import type { ReadonlyVector, Vector } from '../math/types';
import { ApparentMotion, barycentricMotion, type Locus } from './apparent-motion';
import { Chain } from './chain';
import { parseCorrection, type Correction } from './correction';
import { frameChange, type FrameChange } from './frame-change';
import { createSighting, LIGHT_TIME } from './light-time';
import type { Motion } from './motion';
import { resolveBody, serveDynamicFrames, type NameOrCode } from './state-query';

/** A point that needs no SPK, such as a site on a planet: at rest or in steady motion in a frame. */
export interface MovingPoint {
  readonly center: NameOrCode;
  readonly frame: NameOrCode;
  /** Its position relative to `center` in km, and then its velocity in km/s if it has an `epoch`. */
  readonly state: ReadonlyVector;
  /** When it has that position. Without one, it is at rest. */
  readonly epoch?: number;
}

/**
 * Writes the state of a point as a body sees it, and returns the light time. `locus` says where a
 * rotating `frame` is taken to be: at the `OBSERVER`, the `TARGET` or its own `CENTER`.
 * SPICE: `spkcpt`, `spkcvt`.
 */
export function pointState(
  context: Context,
  target: MovingPoint,
  et: number,
  frame: NameOrCode,
  locus: string,
  correction: string,
  observer: NameOrCode,
  out: Vector,
): number {
  return viewOf(context, 'target', target, observer, frame, locus, correction).state(
    target,
    et,
    out,
  );
}

/** Like `pointState`, for a body as it is seen from a point. SPICE: `spkcpo`, `spkcvo`. */
export function bodyStateFromPoint(
  context: Context,
  target: NameOrCode,
  et: number,
  frame: NameOrCode,
  locus: string,
  correction: string,
  observer: MovingPoint,
  out: Vector,
): number {
  const view = viewOf(context, 'observer', observer, target, frame, locus, correction);
  return view.state(observer, et, out);
}

/**
 * A body's motion about the origin from which a point on `center` is sighted. Only a correction
 * needs the barycentre, whose distance costs digits and calls for more ephemerides.
 */
export function motionBesidePoint(
  context: Context,
  body: number,
  center: number,
  correction: Correction,
): Motion {
  if (correction.sign !== 0) return barycentricMotion(context, body);
  return new Chain(context, body, J2000, center);
}

/** The motion of a point, given that of its centre. */
export class PointMotion implements Motion {
  private readonly center: Motion;
  private readonly change: FrameChange | undefined;
  private readonly atEpoch = new Float64Array(6);
  private readonly offset = new Float64Array(6);
  private epoch = 0;

  constructor(context: Context, center: Motion, frame: NameOrCode) {
    this.center = center;
    this.change = frameChange(context, requireFrame(context, frame).id, J2000);
  }

  place({ state, epoch }: MovingPoint): void {
    for (let k = 0; k < 6; k++) this.atEpoch[k] = k < 3 || epoch !== undefined ? state[k] : 0;
    this.epoch = epoch ?? 0;
  }

  state(et: number, out: Float64Array): void {
    this.center.state(et, out);
    const offset = this.offsetAt(et);
    this.change?.applyToState(et, offset, 1);
    for (let k = 0; k < 6; k++) out[k] += offset[k];
  }

  position(et: number, out: Float64Array): void {
    this.center.position(et, out);
    const offset = this.offsetAt(et);
    this.change?.applyToPosition(et, offset);
    for (let k = 0; k < 3; k++) out[k] += offset[k];
  }

  private offsetAt(et: number): Float64Array {
    const { atEpoch, offset } = this;
    for (let k = 0; k < 3; k++) {
      offset[k] = atEpoch[k] + (et - this.epoch) * atEpoch[k + 3];
      offset[k + 3] = atEpoch[k + 3];
    }
    return offset;
  }
}

type Role = 'target' | 'observer';

/** The names of one call, resolved. The point's own state may differ from call to call. */
class View {
  readonly names: readonly NameOrCode[];
  private readonly point: PointMotion;
  private readonly motion: ApparentMotion;
  private readonly sighting = createSighting();

  constructor(
    context: Context,
    role: Role,
    point: MovingPoint,
    bodyName: NameOrCode,
    frameName: NameOrCode,
    locus: string,
    correction: string,
  ) {
    const isTarget = role === 'target';
    const code = resolveBody(context, bodyName, isTarget ? 'observer' : 'target');
    const center = resolveBody(context, point.center, 'centre');
    const parsed = parseCorrection(correction);
    const body = motionBesidePoint(context, code, center, parsed);
    this.names = [role, point.center, point.frame, bodyName, frameName, locus, correction];
    this.point = new PointMotion(
      context,
      motionBesidePoint(context, center, center, parsed),
      point.frame,
    );
    const frame = requireFrame(context, frameName);
    this.motion = new ApparentMotion(
      isTarget ? this.point : body,
      isTarget ? body : this.point,
      parsed,
      frameChange(context, J2000, frame.id),
      parseLocus(context, locus, frame.center),
    );
  }

  state(point: MovingPoint, et: number, out: Vector): number {
    const { sighting } = this;
    this.point.place(point);
    this.motion.state(et, sighting);
    for (let k = 0; k < 6; k++) out[k] = sighting[k];
    return sighting[LIGHT_TIME];
  }
}

function parseLocus(context: Context, text: string, center: number): Locus {
  const locus = String(text).replace(/\s/g, '').toLowerCase();
  if (locus === 'observer' || locus === 'target') return locus;
  if (locus === 'center') return barycentricMotion(context, center);
  throw new SpiceError(
    'SPICE(NOTSUPPORTED)',
    `"${text}" is not a place to evaluate a frame at. Use OBSERVER, TARGET or CENTER.`,
  );
}

const MAX_VIEWS = 16;

const viewsOf = contextCache((context): View[] => {
  serveDynamicFrames(context);
  return [];
});

function viewOf(
  context: Context,
  role: Role,
  point: MovingPoint,
  body: NameOrCode,
  frame: NameOrCode,
  locus: string,
  correction: string,
): View {
  const views = viewsOf(context);
  for (let i = 0; i < views.length; i++) {
    const { names } = views[i];
    const isSamePoint = names[0] === role && names[1] === point.center && names[2] === point.frame;
    const isSameView = names[3] === body && names[4] === frame && names[5] === locus;
    if (isSamePoint && isSameView && names[6] === correction) return views[i];
  }
  const view = new View(context, role, point, body, frame, locus, correction);
  if (views.unshift(view) > MAX_VIEWS) views.pop();
  return view;
}
