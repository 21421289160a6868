import type { Cell } from '../collections/cell';
import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { chooseKeyword } from '../observation/names';
import { occulterOf } from '../observation/occultation';
import type { OccultationKind, OccultationView, Occulter } from '../observation/occultation';
import { isRayInView, targetClearance } from '../observation/visibility';
import type { RayInView, TargetInView } from '../observation/visibility';
import { perRevision } from './per-revision';
import { findIntervals, findNegative, type SearchOptions } from './search';

/** Which occultations to look for. */
export interface OccultationSearch extends OccultationView {
  /** `any` by default, and the only choice where one body is a point. */
  readonly kind?: OccultationKind | 'any';
}

const MEASURES = {
  any: ({ overlap }: Occulter) => overlap,
  full: ({ full }: Occulter) => full,
  annular: ({ annular }: Occulter) => annular,
  partial: ({ overlap, full, annular }: Occulter) => Math.max(overlap, -full, -annular),
};

/** The window in which one body hides another: eclipses, occultations and transits. SPICE: `gfoclt`. */
export function findOccultations(
  context: Context,
  view: OccultationSearch,
  options: SearchOptions,
): Cell {
  const kinds = Object.keys(MEASURES) as (keyof typeof MEASURES)[];
  const kind = chooseKeyword(view.kind ?? 'any', kinds, 'an occultation', 'SPICE(INVALIDOCCTYPE)');
  const current = perRevision(context, () => occulterOf(context, view));
  if (current().hasPoint && kind !== 'any') {
    throw new SpiceError('SPICE(BADTYPESHAPECOMBO)', `a point has no ${kind} phase. Ask for any.`);
  }
  const measureOf = MEASURES[kind];
  return findNegative((et) => {
    const occulter = current();
    occulter.measure(et);
    return measureOf(occulter);
  }, options);
}

/** The window in which any of a body is in an instrument's field of view. SPICE: `gftfov`. */
export function findTargetInView(
  context: Context,
  view: TargetInView,
  options: SearchOptions,
): Cell {
  return findNegative((et) => targetClearance(context, view, et), options);
}

/** The window in which a direction is in an instrument's field of view. SPICE: `gfrfov`. */
export function findRayInView(context: Context, view: RayInView, options: SearchOptions): Cell {
  return findIntervals((et) => isRayInView(context, view, et), options);
}
