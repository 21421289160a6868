import { SOLAR_SYSTEM_BARYCENTER } from '../bodies/built-in-bodies';
import { FrameClass, J2000, type Frame } from '../frames/frame';
import { contextCache, type Context } from '../kernels/context';
import { Chain } from './chain';
import type { Correction } from './correction';
import { frameChange, type FrameChange } from './frame-change';
import {
  createSighting,
  LIGHT_TIME,
  LIGHT_TIME_RATE,
  sightPosition,
  sightState,
} from './light-time';
import type { Motion } from './motion';
import { aberratePosition, aberrateState } from './stellar-aberration';

/** Half the span, in seconds, over which the observer's velocity is differenced. */
const ACCELERATION_STEP = 1;

const MAX_CHAINS = 16384;

/** Whose light time sets the epoch at which a rotating output frame is evaluated. */
export type Locus = 'observer' | 'target' | Motion;

/** A target as an observer sees it. Both methods write a sighting. */
export class ApparentMotion implements Motion {
  private readonly target: Motion;
  private readonly observer: Motion;
  private readonly correction: Correction;
  private readonly change: FrameChange | undefined;
  private readonly locus: Locus;
  private readonly observerState = new Float64Array(6);
  private readonly acceleration = new Float64Array(6);
  private readonly other = createSighting();

  /** The motions are barycentric and in one inertial frame, which `change` leads from. */
  constructor(
    target: Motion,
    observer: Motion,
    correction: Correction,
    change: FrameChange | undefined,
    locus: Locus,
  ) {
    this.target = target;
    this.observer = observer;
    this.correction = correction;
    this.change = change;
    this.locus = correction.sign === 0 ? 'observer' : locus;
  }

  state(et: number, out: Float64Array): void {
    const { correction, observerState, change, locus } = this;
    this.observer.state(et, observerState);
    sightState(this.target, et, correction, observerState, out);
    if (correction.stellar) {
      accelerationOf(this.observer, et, this.other, this.acceleration);
      aberrateState(out, observerState, this.acceleration, correction.sign);
    }
    if (!change) return;
    if (locus === 'observer') return change.applyToState(et, out, 1);
    const sighting = locus === 'target' ? out : this.other;
    if (locus !== 'target') sightState(locus, et, correction, observerState, sighting);
    const { sign } = correction;
    change.applyToState(
      et + sign * sighting[LIGHT_TIME],
      out,
      1 + sign * sighting[LIGHT_TIME_RATE],
    );
  }

  /** With `asInState` it is the very position that `state` gives. */
  position(et: number, out: Float64Array, asInState = false): void {
    const { correction, observerState, change, locus } = this;
    if (correction.stellar) this.observer.state(et, observerState);
    else this.observer.position(et, observerState);
    sightPosition(this.target, et, correction, observerState, out, asInState);
    if (correction.stellar) aberratePosition(out, observerState, 3, correction.sign, out);
    if (!change) return;
    if (locus === 'observer') return change.applyToPosition(et, out);
    const sighting = locus === 'target' ? out : this.other;
    if (locus !== 'target')
      sightPosition(locus, et, correction, observerState, sighting, asInState);
    change.applyToPosition(et + correction.sign * sighting[LIGHT_TIME], out);
  }
}

/** Writes the first three places of `out`. It and `scratch` each need room for a state. */
export function accelerationOf(
  motion: Motion,
  et: number,
  scratch: Float64Array,
  out: Float64Array,
): void {
  motion.state(et - ACCELERATION_STEP, scratch);
  motion.state(et + ACCELERATION_STEP, out);
  for (let k = 0; k < 3; k++) out[k] = (out[k + 3] - scratch[k + 3]) / (2 * ACCELERATION_STEP);
}

/** By inertial frame, then by body. */
const chainsOf = contextCache((): (Map<number, Chain> | undefined)[] => []);

/** The motion of a body about the solar system's barycentre, in an inertial frame. */
export function barycentricMotion(context: Context, body: number, frame = J2000): Motion {
  const chains = (chainsOf(context)[frame] ??= new Map<number, Chain>());
  const known = chains.get(body);
  if (known) return known;
  const chain = new Chain(context, body, frame, SOLAR_SYSTEM_BARYCENTER);
  if (chains.size < MAX_CHAINS) chains.set(body, chain);
  return chain;
}

/** One body as another sees it. A rotating frame is seen as it was when light left its centre. */
export function apparentBodyMotion(
  context: Context,
  target: number,
  frame: Frame,
  correction: Correction,
  observer: number,
): ApparentMotion {
  const { center } = frame;
  const inertial = frame.frameClass === FrameClass.inertial ? frame.id : J2000;
  const ownLocus = center === observer ? 'observer' : center === target ? 'target' : undefined;
  return new ApparentMotion(
    barycentricMotion(context, target, inertial),
    barycentricMotion(context, observer, inertial),
    correction,
    frameChange(context, inertial, frame.id),
    ownLocus ?? barycentricMotion(context, center),
  );
}
