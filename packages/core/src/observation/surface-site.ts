import { ApparentMotion } from '../ephemeris/apparent-motion';
import { frameChange } from '../ephemeris/frame-change';
import { createSighting } from '../ephemeris/light-time';
import { motionBesidePoint, PointMotion } from '../ephemeris/moving-points';
import { resolveBody, type NameOrCode } from '../ephemeris/state-query';
import { J2000 } from '../frames/frame';
import type { Context } from '../kernels/context';
import type { ReadonlyVector } from '../math/types';
import { recentlyResolved } from './recent';
import type { Scene } from './scene';

/** A point on a scene's target, and what is seen of it and from it, in the body-fixed frame. */
export class SurfaceSite {
  /** The site as the observer sees it. */
  readonly fromObserver: ApparentMotion;
  /** The source of light as it is seen from the site. */
  readonly toSource: ApparentMotion;
  /** Room for a sighting by each of those. */
  readonly siteSighting = createSighting();
  readonly sourceSighting = createSighting();
  private readonly motion: PointMotion;
  private readonly point;

  constructor(context: Context, { line, frame }: Scene, source: NameOrCode) {
    const { target, observer, correction } = line;
    const change = frameChange(context, J2000, frame.id);
    const [light, eye, center] = [
      resolveBody(context, source, 'source of light'),
      observer,
      target,
    ].map((body) => motionBesidePoint(context, body, target, correction));
    this.point = { center: target, frame: frame.id, state: new Float64Array(3) };
    this.motion = new PointMotion(context, center, frame.id);
    this.fromObserver = new ApparentMotion(this.motion, eye, correction, change, 'target');
    this.toSource = new ApparentMotion(light, this.motion, correction, change, 'observer');
  }

  /** Puts it at rest at a position. */
  place(position: ReadonlyVector): void {
    const { point } = this;
    for (let k = 0; k < 3; k++) point.state[k] = position[k];
    this.motion.place(point);
  }
}

export const siteOn = recentlyResolved(
  (context: Context, scene: Scene, source: NameOrCode) => new SurfaceSite(context, scene, source),
);
