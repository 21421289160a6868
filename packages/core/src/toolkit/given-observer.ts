// SPICE's low-level corrections, which work in inertial frames only and mostly take the observer's
// barycentric state from the caller. `times` receives the light time and its rate.

import { accelerationOf, barycentricMotion } from '../ephemeris/apparent-motion';
import { parseCorrection } from '../ephemeris/correction';
import { requireInertialFrame } from '../ephemeris/frame-change';
import {
  createSighting,
  LIGHT_TIME,
  LIGHT_TIME_RATE,
  sightPosition,
  sightState,
  TARGET_EPOCH,
} from '../ephemeris/light-time';
import type { Motion } from '../ephemeris/motion';
import { serveDynamicFrames } from '../ephemeris/state-query';
import { aberratePosition, aberrateState } from '../ephemeris/stellar-aberration';
import type { Context } from '../kernels/context';
import type { Vector } from '../math/types';

const sighting = createSighting();
const observerState = new Float64Array(6);
const observerAcceleration = new Float64Array(6);

function motionOf(context: Context, body: number, frame: string): Motion {
  serveDynamicFrames(context);
  return barycentricMotion(context, body, requireInertialFrame(context, frame).id);
}

/** With an `acceleration`, stellar aberration is corrected. SPICE: `spkltc`, `spkaps`. */
export function stateFromGivenObserver(
  context: Context,
  target: number,
  et: number,
  frame: string,
  correctionName: string,
  observer: Float64Array,
  acceleration: Float64Array | undefined,
  out: Vector,
  times: Vector,
): void {
  const correction = parseCorrection(correctionName);
  sightState(motionOf(context, target, frame), et, correction, observer, sighting);
  if (correction.stellar && acceleration) {
    aberrateState(sighting, observer, acceleration, correction.sign);
  }
  for (let k = 0; k < 6; k++) out[k] = sighting[k];
  times[0] = sighting[LIGHT_TIME];
  times[1] = sighting[LIGHT_TIME_RATE];
}

/** SPICE: `spkacs`. */
export function stateInInertialFrame(
  context: Context,
  target: number,
  et: number,
  frame: string,
  correction: string,
  observer: number,
  out: Vector,
  times: Vector,
): void {
  const { stellar } = parseCorrection(correction);
  const motion = motionOf(context, observer, frame);
  const acceleration = observerAcceleration;
  if (stellar) accelerationOf(motion, et, observerState, acceleration);
  motion.state(et, observerState);
  stateFromGivenObserver(
    context,
    target,
    et,
    frame,
    correction,
    observerState,
    acceleration,
    out,
    times,
  );
}

/** Returns the light time. SPICE: `spkapo`. */
export function positionFromGivenObserver(
  context: Context,
  target: number,
  et: number,
  frame: string,
  observer: Float64Array,
  correctionName: string,
  out: Vector,
): number {
  const correction = parseCorrection(correctionName, 'SPICE(SPKINVALIDOPTION)');
  sightPosition(motionOf(context, target, frame), et, correction, observer, sighting);
  if (correction.stellar) aberratePosition(sighting, observer, 3, correction.sign, sighting);
  for (let k = 0; k < 3; k++) out[k] = sighting[k];
  return sighting[LIGHT_TIME];
}

/** The velocity is the plain difference, with no correction of its own. SPICE: `spkapp`. */
export function roughStateFromGivenObserver(
  context: Context,
  target: number,
  et: number,
  frame: string,
  observer: Float64Array,
  correction: string,
  out: Vector,
): number {
  const time = positionFromGivenObserver(context, target, et, frame, observer, correction, out);
  motionOf(context, target, frame).state(sighting[TARGET_EPOCH], sighting);
  for (let k = 3; k < 6; k++) out[k] = sighting[k] - observer[k];
  return time;
}
