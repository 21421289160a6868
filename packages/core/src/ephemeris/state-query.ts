import { requireBodyCode } from '../bodies/body-names';
import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { supplyEphemerides } from '../frames/dynamic/ephemeris-source';
import { requireFrame } from '../frames/find-frame';
import type { Frame } from '../frames/frame';
import { contextCache, revisionOf, type Context } from '../kernels/context';
import { SPEED_OF_LIGHT } from '../math/constants';
import type { Vector } from '../math/types';
import { magnitude } from '../math/magnitude';
import { apparentBodyMotion, type ApparentMotion } from './apparent-motion';
import { Chain } from './chain';
import { parseCorrection, type Correction } from './correction';
import { createSighting, LIGHT_TIME, LIGHT_TIME_RATE } from './light-time';
import { aberratePosition } from './stellar-aberration';

/** A body or a frame, by name or by NAIF ID code. */
export type NameOrCode = string | number;

/**
 * A target as seen by an observer, ready to evaluate at any epoch.
 * It may be kept: it follows later loads, unloads and changes to the pool.
 */
export interface StateQuery {
  readonly target: number;
  readonly frame: Frame;
  readonly correction: Correction;
  readonly observer: number;
  /** Writes the position in km and the velocity in km/s, and returns the light time in s. */
  state(et: number, out: Vector): number;
  /** Writes the position in km, and returns the light time in s. */
  position(et: number, out: Vector): number;
  /** The rate of change of the light time that `state` has just returned. */
  lightTimeRate(): number;
}

/** What the names of a query meant at one revision of its context. */
class Resolution {
  readonly revision: number;
  readonly target: number;
  readonly observer: number;
  readonly frame: Frame;
  readonly correction: Correction;
  /** One of these two is set. Kept apart, they leave each call site with one receiver. */
  readonly geometric: Chain | undefined;
  readonly apparent: ApparentMotion | undefined;

  constructor(context: Context, names: QueryNames, short?: ShortMessage) {
    const target = (this.target = resolveBody(context, names.targetName, 'target'));
    const observer = (this.observer = resolveBody(context, names.observerName, 'observer'));
    const correction = (this.correction = parseCorrection(names.correctionName, short));
    const frame = (this.frame = requireFrame(context, names.frameName));
    const isGeometric = correction.sign === 0;
    this.revision = revisionOf(context);
    this.geometric = isGeometric ? new Chain(context, target, frame.id, observer) : undefined;
    this.apparent = isGeometric
      ? undefined
      : apparentBodyMotion(context, target, frame, correction, observer);
  }
}

interface QueryNames {
  readonly targetName: NameOrCode;
  readonly frameName: NameOrCode;
  readonly correctionName: string;
  readonly observerName: NameOrCode;
}

class Query implements StateQuery, QueryNames {
  readonly targetName: NameOrCode;
  readonly frameName: NameOrCode;
  readonly correctionName: string;
  readonly observerName: NameOrCode;
  private readonly context: Context;
  private readonly sighting = createSighting();
  private resolution: Resolution;

  constructor(context: Context, names: QueryNames, short?: ShortMessage) {
    this.targetName = names.targetName;
    this.frameName = names.frameName;
    this.correctionName = names.correctionName;
    this.observerName = names.observerName;
    this.context = context;
    this.resolution = new Resolution(context, names, short);
  }

  get target(): number {
    return this.current().target;
  }

  get frame(): Frame {
    return this.current().frame;
  }

  get correction(): Correction {
    return this.resolution.correction;
  }

  get observer(): number {
    return this.current().observer;
  }

  // These two are small enough to inline, so that the light time they return is never boxed.

  state(et: number, out: Vector): number {
    this.writeState(et, out);
    return this.sighting[LIGHT_TIME];
  }

  position(et: number, out: Vector): number {
    this.writePosition(et, out);
    return this.sighting[LIGHT_TIME];
  }

  lightTimeRate(): number {
    const { sighting } = this;
    if (this.resolution.apparent) return sighting[LIGHT_TIME_RATE];
    const range = magnitude(sighting[0], sighting[1], sighting[2]);
    const closing =
      sighting[0] * sighting[3] + sighting[1] * sighting[4] + sighting[2] * sighting[5];
    return range === 0 ? 0 : closing / (range * SPEED_OF_LIGHT);
  }

  private writeState(et: number, out: Vector): void {
    const { sighting } = this;
    const { geometric, apparent } = this.current();
    if (geometric) {
      geometric.state(et, sighting);
      sighting[LIGHT_TIME] = magnitude(sighting[0], sighting[1], sighting[2]) / SPEED_OF_LIGHT;
    } else {
      apparent?.state(et, sighting);
    }
    for (let k = 0; k < 6; k++) out[k] = sighting[k];
  }

  private writePosition(et: number, out: Vector): void {
    const { sighting } = this;
    const { geometric, apparent } = this.current();
    if (geometric) {
      geometric.position(et, sighting);
      sighting[LIGHT_TIME] = magnitude(sighting[0], sighting[1], sighting[2]) / SPEED_OF_LIGHT;
    } else {
      apparent?.position(et, sighting);
    }
    for (let k = 0; k < 3; k++) out[k] = sighting[k];
  }

  private current(): Resolution {
    const { context, resolution } = this;
    if (resolution.revision === revisionOf(context)) return resolution;
    return (this.resolution = new Resolution(context, this));
  }
}

export function resolveBody(context: Context, body: NameOrCode, role: string): number {
  if (typeof body === 'string') return requireBodyCode(context, body, role);
  if (Number.isInteger(body)) return body;
  throw new SpiceError(
    'SPICE(IDCODENOTFOUND)',
    `the ${role} is ${String(body)}. Give a name or a whole NAIF ID code.`,
  );
}

/** Past this many, the remembered queries are dropped, which bounds their memory. */
const MAX_QUERIES = 16384;

class Queries {
  last: Query | undefined = undefined;
  count = 0;
  readonly byTargetAndObserver = new Map<NameOrCode, Map<NameOrCode, Query[]>>();
}

const queriesOf = contextCache((context) => {
  serveDynamicFrames(context);
  return new Queries();
});

/** Lets two-vector frames ask for states. Whatever may evaluate a frame calls this first. */
export function serveDynamicFrames(context: Context): void {
  supplyEphemerides(context, { query: stateQuery, aberrate: aberratePosition });
}

/**
 * Resolves names once, for a target's state or position at many epochs. Asking again for the same
 * query costs a few comparisons. SPICE: `spkezr`, `spkpos`.
 */
export function stateQuery(
  context: Context,
  target: NameOrCode,
  frame: NameOrCode,
  correction: string,
  observer: NameOrCode,
): StateQuery {
  return findQuery(context, target, frame, correction, observer, undefined);
}

/** `short` is the failure for an unknown correction, where that isn't the usual one. */
export function findQuery(
  context: Context,
  target: NameOrCode,
  frame: NameOrCode,
  correction: string,
  observer: NameOrCode,
  short: ShortMessage | undefined,
): StateQuery {
  const queries = queriesOf(context);
  const { last } = queries;
  const isLast =
    last !== undefined &&
    last.targetName === target &&
    last.observerName === observer &&
    last.frameName === frame &&
    last.correctionName === correction;
  if (isLast) return last;
  return (queries.last = lookUp(context, target, frame, correction, observer, short));
}

function lookUp(
  context: Context,
  targetName: NameOrCode,
  frameName: NameOrCode,
  correctionName: string,
  observerName: NameOrCode,
  short: ShortMessage | undefined,
): Query {
  const queries = queriesOf(context);
  const known = queries.byTargetAndObserver.get(targetName)?.get(observerName);
  for (let i = 0; known && i < known.length; i++) {
    const query = known[i];
    if (query.frameName === frameName && query.correctionName === correctionName) return query;
  }
  const query = new Query(context, { targetName, frameName, correctionName, observerName }, short);
  remember(queries, query);
  return query;
}

function remember(queries: Queries, query: Query): void {
  if (++queries.count > MAX_QUERIES) {
    queries.byTargetAndObserver.clear();
    queries.count = 1;
  }
  const byObserver = queries.byTargetAndObserver.get(query.targetName) ?? new Map();
  queries.byTargetAndObserver.set(query.targetName, byObserver);
  byObserver.set(query.observerName, [...(byObserver.get(query.observerName) ?? []), query]);
}
