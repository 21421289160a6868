// SPICE's finders take a relation as three arguments, and fill the caller's window.

import { cellItems, type Cell } from '../collections/cell';
import { storeWindow } from '../collections/windows';
import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { findOccultations, findRayInView, findTargetInView } from '../events/conditions';
import {
  interceptQuantity,
  positionQuantity,
  subObserverQuantity,
} from '../events/coordinate-quantities';
import type { Coordinate } from '../events/coordinate-quantities';
import { illuminationQuantity } from '../events/quantities';
import { findEvents, type Constraint, type Quantity } from '../events/relations';
import {
  checkTolerance,
  DEFAULT_TOLERANCE,
  findIntervals,
  type SearchOptions,
} from '../events/search';
import { contextState, type Context } from '../kernels/context';
import type { ReadonlyVector } from '../math/types';
import { chooseKeyword } from '../observation/names';
import type { OccultationView } from '../observation/occultation';
import type { Ray } from '../observation/ray';
import type { SurfaceView } from '../observation/scene';
import type { RayInView, TargetInView } from '../observation/visibility';
import { requireEllipsoidWord, subPointKind } from './observation/methods';

const RELATIONS = {
  '<': 'below',
  '=': 'equal',
  '>': 'above',
  LOCMIN: 'localMinimum',
  LOCMAX: 'localMaximum',
  ABSMIN: 'minimum',
  ABSMAX: 'maximum',
} as const;

const settingsOf = contextState(() => ({ tolerance: DEFAULT_TOLERANCE }));

/** SPICE: `gfstol`. */
export function setFinderTolerance(context: Context, tolerance: number): void {
  settingsOf(context).tolerance = checkTolerance(tolerance);
}

/** The arguments that every finder ends with. */
export interface Finding {
  readonly step: number;
  readonly within: Cell;
  readonly out: Cell;
}

/** `out` is written only once the search has succeeded, so it may be `within`. */
function run(
  context: Context,
  { step, within, out }: Finding,
  tooSmall: ShortMessage,
  find: (options: SearchOptions) => Cell,
): void {
  if (out.capacity < 2) {
    throw new SpiceError(tooSmall, `the result's size is ${out.capacity}; it must be at least 2.`);
  }
  storeWindow(cellItems(find({ step, within, tolerance: settingsOf(context).tolerance })), out);
}

function constraintOf(relate: string, value: number, margin: number): Constraint {
  const names = Object.keys(RELATIONS) as (keyof typeof RELATIONS)[];
  const is = RELATIONS[chooseKeyword(relate, names, 'a relation', 'SPICE(NOTRECOGNIZED)')];
  if (margin > 0 && is !== 'minimum' && is !== 'maximum') {
    throw new SpiceError(
      'SPICE(INVALIDVALUE)',
      `adjust is ${margin}, but only ABSMIN and ABSMAX take one.`,
    );
  }
  const constraint = { is, value, margin };
  return constraint;
}

/** `room` is that of the work space, which isn't needed. */
export function findRelation(
  context: Context,
  quantity: Quantity,
  relate: string,
  value: number,
  margin: number,
  room: number,
  finding: Finding,
): void {
  if (room < 1)
    throw new SpiceError('SPICE(VALUEOUTOFRANGE)', `nintvls is ${room}; it must be positive.`);
  const constraint = constraintOf(relate, value, margin);
  run(context, finding, 'SPICE(INVALIDDIMENSION)', (options) =>
    findEvents(quantity, constraint, options),
  );
}

/** SPICE: `gfudb`. */
export function findByTest(
  context: Context,
  test: (et: number) => boolean,
  finding: Finding,
): void {
  run(context, finding, 'SPICE(INVALIDDIMENSION)', (options) => findIntervals(test, options));
}

/** SPICE: `gfoclt`. */
export function findByOccultation(
  context: Context,
  type: string,
  view: OccultationView,
  finding: Finding,
): void {
  const search = { ...view, kind: type as 'any' };
  run(context, finding, 'SPICE(WINDOWTOOSMALL)', (options) =>
    findOccultations(context, search, options),
  );
}

/** SPICE: `gftfov`. */
export function findByTarget(context: Context, view: TargetInView, finding: Finding): void {
  run(context, finding, 'SPICE(WINDOWTOOSMALL)', (options) =>
    findTargetInView(context, view, options),
  );
}

/** SPICE: `gfrfov`. */
export function findByRay(context: Context, view: RayInView, finding: Finding): void {
  run(context, finding, 'SPICE(WINDOWTOOSMALL)', (options) =>
    findRayInView(context, view, options),
  );
}

export function userQuantity(
  value: (et: number) => number,
  isFalling: (et: number) => boolean,
): Quantity {
  return { value, rate: (et) => (isFalling(et) ? -1 : 1) };
}

function coordinateNamed(system: string, name: string): Coordinate {
  return [system, name] as unknown as Coordinate;
}

export function positionCoordinate(
  context: Context,
  view: SurfaceView & { readonly frame: string },
  system: string,
  name: string,
): Quantity {
  return positionQuantity(context, view, coordinateNamed(system, name));
}

export function subObserverCoordinate(
  context: Context,
  method: string,
  view: SurfaceView,
  system: string,
  name: string,
): Quantity {
  const kind = subPointKind(context, method);
  return subObserverQuantity(context, view, coordinateNamed(system, name), kind);
}

export function interceptCoordinate(
  context: Context,
  method: string,
  view: SurfaceView,
  ray: Ray,
  system: string,
  name: string,
): Quantity {
  requireEllipsoidWord(method, 'SPICE(NOTSUPPORTED)');
  return interceptQuantity(context, view, ray, coordinateNamed(system, name));
}

export function illuminationAngle(
  context: Context,
  method: string,
  angle: string,
  view: SurfaceView,
  source: string,
  point: ReadonlyVector,
): Quantity {
  requireEllipsoidWord(method, 'SPICE(INVALIDMETHOD)');
  return illuminationQuantity(context, { ...view, angle: angle as 'phase', source, point });
}
