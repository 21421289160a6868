import { barycentricMotion } from '../ephemeris/apparent-motion';
import { Chain } from '../ephemeris/chain';
import { parseCorrection, type Correction } from '../ephemeris/correction';
import { createSighting, LIGHT_TIME, sightPosition } from '../ephemeris/light-time';
import type { Motion } from '../ephemeris/motion';
import { resolveBody, type NameOrCode } from '../ephemeris/state-query';
import { J2000 } from '../frames/frame';
import type { Context } from '../kernels/context';
import { requireDistinct } from './names';
import { recentlyResolved } from './recent';

/** One body as another sees it. */
export interface Sight {
  readonly target: NameOrCode;
  readonly observer: NameOrCode;
  /** An aberration correction, such as `LT+S`. `NONE` by default. */
  readonly correction?: string;
}

/** The way from an observer to a target's centre in J2000, with light time but no aberration. */
export class LineOfSight {
  readonly target: number;
  readonly observer: number;
  readonly correction: Correction;
  /** Barycentric. It is idle without a correction, and its velocity without stellar aberration. */
  readonly observerState = new Float64Array(6);
  /** Its first three places are the target's position. */
  readonly position = createSighting();
  /** When the observer looks. */
  et = NaN;
  /** When light leaves, or reaches, the part of the target that is being looked at. */
  epoch = NaN;
  /** Barycentric, or with no correction relative to the observer. */
  private readonly targetMotion: Motion;
  private readonly observerMotion: Motion;

  constructor(context: Context, target: NameOrCode, correction: string, observer: NameOrCode) {
    this.target = resolveBody(context, target, 'target');
    this.observer = resolveBody(context, observer, 'observer');
    requireDistinct(context, this.target, this.observer);
    this.correction = parseCorrection(correction);
    this.observerMotion = barycentricMotion(context, this.observer);
    this.targetMotion =
      this.correction.sign === 0
        ? new Chain(context, this.target, J2000, this.observer)
        : barycentricMotion(context, this.target);
  }

  look(et: number): void {
    if (this.correction.stellar) this.observerMotion.state(et, this.observerState);
    else if (this.correction.sign !== 0) this.observerMotion.position(et, this.observerState);
    this.et = et;
    this.findTarget();
  }

  /** Like `look`, with the epoch and the observer's state that `other` has just found. */
  lookWith(other: LineOfSight): void {
    for (let k = 0; k < 6; k++) this.observerState[k] = other.observerState[k];
    this.et = other.et;
    this.findTarget();
  }

  /** Puts the target where it is at `epoch`. */
  moveTarget(): void {
    this.targetMotion.position(this.epoch, this.position);
    for (let k = 0; k < 3; k++) this.position[k] -= this.observerState[k];
  }

  private findTarget(): void {
    const { correction, position, et } = this;
    sightPosition(this.targetMotion, et, correction, this.observerState, position);
    this.epoch = et + correction.sign * position[LIGHT_TIME];
  }
}

export const lineOfSight = recentlyResolved(
  (context: Context, target: NameOrCode, correction: string, observer: NameOrCode) =>
    new LineOfSight(context, target, correction, observer),
);
