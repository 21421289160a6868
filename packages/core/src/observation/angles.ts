// Angles between bodies, and their rates.

import { resolveBody, stateQuery } from '../ephemeris/state-query';
import type { NameOrCode, StateQuery } from '../ephemeris/state-query';
import { SpiceError } from '../errors/spice-error';
import { J2000 } from '../frames/frame';
import type { Context } from '../kernels/context';
import { PI } from '../math/constants';
import { normRate, separationRate } from '../math/vector-rates';
import { norm, separation } from '../math/vectors';
import type { Sight } from './line-of-sight';
import { chooseKeyword, requireDistinct, SUN } from './names';
import { requireReception } from './scene';
import { ellipsoidOf } from './surface';

/** A body that is lit by another. */
export interface PhaseView extends Sight {
  /** The Sun by default. */
  readonly source?: NameOrCode;
}

/** A body as a point, which a bare name or code stands for, or as a sphere of its largest radius. */
export type RoundBody =
  NameOrCode | { readonly body: NameOrCode; readonly shape: 'point' | 'sphere' };

/** Two bodies in an observer's sky. */
export interface SeparationView {
  readonly first: RoundBody;
  readonly second: RoundBody;
  readonly observer: NameOrCode;
  /** `NONE` by default. */
  readonly correction?: string;
}

const SHAPES = ['point', 'sphere'] as const;

const one = new Float64Array(6);
const other = new Float64Array(6);

/** The way from the observer to the target, and on from the target to the source. */
function legsOf(context: Context, view: PhaseView): [StateQuery, StateQuery] {
  const { target, observer, source = SUN, correction = 'NONE' } = view;
  const sight = stateQuery(context, target, J2000, correction, observer);
  const light = stateQuery(context, source, J2000, correction, target);
  requireReception(sight.correction, 'SPICE(INVALIDOPTION)');
  requireDistinct(context, sight.target, sight.observer);
  requireDistinct(context, light.target, sight.observer);
  requireDistinct(context, light.target, sight.target);
  return [sight, light];
}

/** The angle at the target's centre between the source and the observer. SPICE: `phaseq`. */
export function phaseAngle(context: Context, view: PhaseView, et: number): number {
  const [sight, light] = legsOf(context, view);
  light.position(et + sight.correction.sign * sight.position(et, one), other);
  return PI - separation(one, other);
}

export function phaseAngleRate(context: Context, view: PhaseView, et: number): number {
  const [sight, light] = legsOf(context, view);
  const { sign } = sight.correction;
  light.state(et + sign * sight.state(et, one), other);
  const clockRate = 1 + sign * sight.lightTimeRate();
  for (let k = 3; k < 6; k++) other[k] *= clockRate;
  return -separationRate(one, other);
}

interface Disc {
  readonly query: StateQuery;
  readonly radius: number;
}

function discOf(context: Context, round: RoundBody, view: SeparationView): Disc {
  const { body, shape } =
    typeof round === 'object' && round !== null ? round : { body: round, shape: 'point' };
  const code = resolveBody(context, body, 'target');
  const query = stateQuery(context, code, J2000, view.correction ?? 'NONE', view.observer);
  requireDistinct(context, code, query.observer);
  const isPoint = chooseKeyword(shape, SHAPES, 'a shape', 'SPICE(NOTRECOGNIZED)') === 'point';
  return { query, radius: isPoint ? 0 : ellipsoidOf(context, code).boundingRadius };
}

function discsOf(context: Context, view: SeparationView): [Disc, Disc] {
  const [first, second] = [discOf(context, view.first, view), discOf(context, view.second, view)];
  requireDistinct(context, first.query.target, second.query.target);
  return [first, second];
}

function angularRadius(radius: number, position: Float64Array): number {
  const range = norm(position);
  if (range > radius) return Math.asin(radius / range);
  throw new SpiceError('SPICE(INSIDEBODY)', 'the observer is inside one of the bodies.');
}

function angularRadiusRate(radius: number, state: Float64Array): number {
  return (-Math.tan(angularRadius(radius, state)) * normRate(state)) / norm(state);
}

/** The angle between two bodies' limbs, which is negative where they overlap. SPICE: `trgsep`. */
export function angularSeparation(context: Context, view: SeparationView, et: number): number {
  const [first, second] = discsOf(context, view);
  first.query.position(et, one);
  second.query.position(et, other);
  return (
    separation(one, other) - angularRadius(first.radius, one) - angularRadius(second.radius, other)
  );
}

export function angularSeparationRate(context: Context, view: SeparationView, et: number): number {
  const [first, second] = discsOf(context, view);
  first.query.state(et, one);
  second.query.state(et, other);
  const growth = angularRadiusRate(first.radius, one) + angularRadiusRate(second.radius, other);
  return separationRate(one, other) - growth;
}
