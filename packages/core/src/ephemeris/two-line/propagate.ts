import { checkEpoch } from '../../calendar/epoch';
import { SpiceError } from '../../errors/spice-error';
import { contextCache, type Context } from '../../kernels/context';
import type { ReadonlyVector, Vector } from '../../math/types';
import { ORIGINAL_DEEP_SPACE, ORIGINAL_NEAR_EARTH, originalDay, REVISED } from './editions';
import type { Edition } from './editions';
import { utcDayOf } from './element-epoch';
import { Element, ELEMENT_COUNT, GEOPHYSICAL_COUNT } from './elements';
import { Sgp4 } from './sgp4';

/** The last propagator and what it was made from, since one satellite is followed at a time. */
interface Latest {
  edition?: Edition;
  propagator?: Sgp4;
  readonly constants: Float64Array;
  readonly elements: Float64Array;
  readonly state: Float64Array;
}

const latestOf = contextCache((): Latest => ({
  edition: undefined,
  propagator: undefined,
  constants: new Float64Array(GEOPHYSICAL_COUNT),
  elements: new Float64Array(ELEMENT_COUNT),
  state: new Float64Array(6),
}));

/**
 * The state at `et` from two-line elements, by SGP4 and SDP4 as Vallado revised them, in the frame
 * of the true equator and mean equinox of date. The constants are J2, J3, J4, the square root of GM
 * in Earth radii and minutes, the upper and lower altitudes of the air model in km, the Earth's
 * radius in km, and 1. Needs leap seconds. SPICE: `evsgp4`.
 */
export function twoLineState(
  context: Context,
  et: number,
  constants: ReadonlyVector,
  elements: ReadonlyVector,
  out: Vector,
): Vector {
  return propagate(context, REVISED, et, constants, elements, out);
}

/** Like `twoLineState`, by Spacetrack Report 3 as printed. SPICE: `ev2lin`, `dpspce`. */
export function originalTwoLineState(
  context: Context,
  deepSpace: boolean,
  et: number,
  constants: ReadonlyVector,
  elements: ReadonlyVector,
  out: Vector,
): Vector {
  const edition = deepSpace ? ORIGINAL_DEEP_SPACE : ORIGINAL_NEAR_EARTH;
  return propagate(context, edition, et, constants, elements, out);
}

/** The propagator keeps `constants`, and does not copy them. */
export function createPropagator(
  context: Context,
  constants: Float64Array,
  elements: Float64Array,
  edition = REVISED,
): Sgp4 {
  if (!constants.every(Number.isFinite) || !elements.every(Number.isFinite)) {
    throw new SpiceError(
      'SPICE(INVALIDVALUE)',
      'the two-line elements and the geophysical constants must all be finite numbers.',
    );
  }
  const epoch = elements[Element.epoch];
  const day = edition.isOriginal ? originalDay(epoch) : utcDayOf(context, epoch);
  return new Sgp4(constants, elements, day, edition);
}

function propagate(
  context: Context,
  edition: Edition,
  et: number,
  constants: ReadonlyVector,
  elements: ReadonlyVector,
  out: Vector,
): Vector {
  checkEpoch(et);
  const latest = latestOf(context);
  const hasNewConstants = update(latest.constants, constants);
  if (update(latest.elements, elements) || hasNewConstants || edition !== latest.edition) {
    latest.propagator = undefined;
    latest.edition = edition;
  }
  latest.propagator ??= createPropagator(context, latest.constants, latest.elements, edition);
  latest.propagator.state(et, latest.state);
  for (let k = 0; k < 6; k++) out[k] = latest.state[k];
  return out;
}

/** Copies `given` into `kept`, and says whether that changed it. */
function update(kept: Float64Array, given: ReadonlyVector): boolean {
  let changed = false;
  for (let i = 0; i < kept.length; i++) {
    changed ||= kept[i] !== given[i];
    kept[i] = given[i];
  }
  return changed;
}
