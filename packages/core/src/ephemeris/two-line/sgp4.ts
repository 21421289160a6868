import { SpiceError, type ShortMessage } from '../../errors/spice-error';
import { PI, TWO_PI } from '../../math/constants';
import type { ReadonlyVector, Vector } from '../../math/types';
import { Drag } from './drag';
import type { Edition } from './editions';
import { Element, Geophysical, MeanElements } from './elements';
import { LunarSolarTerms } from './lunar-solar';
import { osculatingState } from './osculating-state';
import { Resonance, resonantTurns } from './resonance';

// The theory behind two-line elements: Hoots and Roehrich, Spacetrack Report 3 (1980), as revised
// by Vallado, Crawford, Hujsak and Kelso, AIAA 2006-6753. Units are Earth radii and minutes.

/** From this period in minutes, the Sun, the Moon and resonances are included. */
const DEEP_SPACE_PERIOD = 225;

const DAYS_FROM_1900_TO_1950 = 18261.5;

const SMALLEST_ECCENTRICITY = 1e-6;

/** Propagates one set of elements. States are in the frame of the true equator and mean equinox. */
export class Sgp4 {
  private readonly constants: ReadonlyVector;
  private readonly edition: Edition;
  private readonly epoch: number;
  private readonly orbit = new MeanElements();
  private readonly now = new MeanElements();
  private readonly axis: number;
  private readonly zonalRates: MeanElements;
  private readonly drag: Drag;
  private readonly lunarSolar: LunarSolarTerms | undefined;
  private readonly resonance: Resonance | undefined;

  /** `day` is the epoch of the elements in days of UTC from 1950 January 0.0. */
  constructor(constants: ReadonlyVector, elements: ReadonlyVector, day: number, edition: Edition) {
    const { orbit } = this;
    orbit.eccentricity = elements[Element.eccentricity];
    orbit.inclination = elements[Element.inclination];
    orbit.node = elements[Element.node];
    orbit.perigee = elements[Element.perigee];
    orbit.meanAnomaly = elements[Element.meanAnomaly];
    const kozai = elements[Element.meanMotion];
    if (!(kozai > 0)) throw breakdown('SPICE(BADMEANMOTION)', 0, 'mean motion', kozai);
    if (!(Math.abs(orbit.eccentricity) < 1)) {
      throw breakdown('SPICE(BADMECCENTRICITY)', 0, 'mean eccentricity', orbit.eccentricity);
    }
    const [kozaiAxis, delta] = kozaiCorrection(constants, orbit, kozai);
    orbit.meanMotion = kozai / (1 + delta);
    const { isOriginal } = edition;
    const axis = isOriginal ? kozaiAxis / (1 - delta) : semiMajorAxis(constants, orbit.meanMotion);
    if (axis * (1 - orbit.eccentricity) < 1) {
      throw new SpiceError('SPICE(SUBORBITAL)', 'the elements put the perigee inside the Earth.');
    }
    const isDeepSpace = edition.deepSpace ?? TWO_PI / orbit.meanMotion >= DEEP_SPACE_PERIOD;
    const nodeRate = -firstOrderRate(constants, orbit, axis) * Math.cos(orbit.inclination);
    this.constants = constants;
    this.edition = edition;
    this.epoch = elements[Element.epoch];
    this.axis = axis;
    this.zonalRates = zonalRates(constants, orbit, axis);
    const bStar = elements[Element.drag];
    this.drag = new Drag(constants, orbit, axis, bStar, nodeRate, { isDeepSpace, isOriginal });
    if (!isDeepSpace) return;
    this.lunarSolar = new LunarSolarTerms(orbit, day + DAYS_FROM_1900_TO_1950, isOriginal);
    if (resonantTurns(orbit) === 0) return;
    const { rates } = this.lunarSolar;
    this.resonance = new Resonance(orbit, axis, this.zonalRates, rates, day, edition);
  }

  state(et: number, out: Vector): void {
    const { now, lunarSolar, edition } = this;
    const minutes = (et - this.epoch) / 60;
    const axis = this.advance(minutes);
    if (lunarSolar) {
      lunarSolar.addPeriodics(minutes, now);
      if (now.inclination < 0 && !edition.isOriginal) {
        now.inclination = -now.inclination;
        now.node += PI;
        now.perigee -= PI;
      }
      if ((now.eccentricity < 0 && !edition.isOriginal) || now.eccentricity > 1) {
        throw breakdown('SPICE(BADPECCENTRICITY)', minutes, 'eccentricity', now.eccentricity);
      }
    }
    const { inclination } = edition.isOriginal ? this.orbit : now;
    const distance = osculatingState(this.constants, now, axis, inclination, edition, out);
    if (distance < 1) throw breakdown('SPICE(ORBITDECAY)', minutes, 'distance in radii', distance);
  }

  /** Sets `now` to the mean elements at `minutes`, and returns their semi-major axis. */
  private advance(minutes: number): number {
    const { orbit, now, zonalRates, drag, constants, resonance } = this;
    now.meanMotion = orbit.meanMotion;
    now.eccentricity = orbit.eccentricity;
    now.inclination = orbit.inclination;
    now.meanAnomaly = orbit.meanAnomaly + zonalRates.meanAnomaly * minutes;
    now.perigee = orbit.perigee + zonalRates.perigee * minutes;
    now.node = orbit.node + zonalRates.node * minutes;
    drag.apply(minutes, now);
    this.lunarSolar?.addDrift(minutes, now);
    resonance?.apply(minutes, now);
    if (!(now.meanMotion > 0)) {
      throw breakdown('SPICE(BADMEANMOTION)', minutes, 'mean motion', now.meanMotion);
    }
    const axis =
      (resonance ? semiMajorAxis(constants, now.meanMotion) : this.axis) * drag.axisFactor;
    const eccentricity = now.eccentricity - drag.eccentricityLoss;
    if (!(eccentricity < 1 && eccentricity >= -0.001)) {
      throw breakdown('SPICE(BADMECCENTRICITY)', minutes, 'mean eccentricity', eccentricity);
    }
    if (axis < 0.95) throw breakdown('SPICE(BADMSEMIMAJOR)', minutes, 'mean axis in radii', axis);
    now.meanMotion = constants[Geophysical.rootGm] / (axis * Math.sqrt(axis));
    const least = this.edition.isOriginal ? -1 : SMALLEST_ECCENTRICITY;
    now.eccentricity = Math.max(eccentricity, least);
    now.meanAnomaly = (now.meanAnomaly + orbit.meanMotion * drag.timeGained) % TWO_PI;
    now.perigee %= TWO_PI;
    return axis;
  }
}

function semiMajorAxis(constants: ReadonlyVector, meanMotion: number): number {
  return (constants[Geophysical.rootGm] / meanMotion) ** (2 / 3);
}

/** Elements are published with Kozai's mean motion, but the theory is Brouwer's. */
function kozaiCorrection(
  constants: ReadonlyVector,
  orbit: MeanElements,
  kozai: number,
): [axis: number, excess: number] {
  const beta2 = 1 - orbit.eccentricity ** 2;
  const polar = 3 * Math.cos(orbit.inclination) ** 2 - 1;
  const bulge = (0.75 * constants[Geophysical.j2] * polar) / (Math.sqrt(beta2) * beta2);
  const first = semiMajorAxis(constants, kozai);
  const delta = bulge / (first * first);
  const second = first * (1 - delta * delta - delta * (1 / 3 + (134 * delta * delta) / 81));
  return [second, bulge / (second * second)];
}

function firstOrderRate(constants: ReadonlyVector, orbit: MeanElements, axis: number): number {
  const p = axis * (1 - orbit.eccentricity ** 2);
  return (1.5 * constants[Geophysical.j2] * orbit.meanMotion) / (p * p);
}

/** The steady rates that J2, to second order, and J4 give the three angles. */
function zonalRates(constants: ReadonlyVector, orbit: MeanElements, axis: number): MeanElements {
  const beta2 = 1 - orbit.eccentricity ** 2;
  const beta = Math.sqrt(beta2);
  const p2 = (axis * beta2) ** 2;
  const c = Math.cos(orbit.inclination);
  const c2 = c * c;
  const c4 = c2 * c2;
  const j2 = firstOrderRate(constants, orbit, axis);
  const j22 = (0.5 * j2 * constants[Geophysical.j2]) / p2;
  const j4 = (-0.46875 * constants[Geophysical.j4] * orbit.meanMotion) / (p2 * p2);
  const rates = new MeanElements();
  rates.meanAnomaly =
    orbit.meanMotion +
    0.5 * j2 * beta * (3 * c2 - 1) +
    0.0625 * j22 * beta * (13 - 78 * c2 + 137 * c4);
  rates.perigee =
    -0.5 * j2 * (1 - 5 * c2) +
    0.0625 * j22 * (7 - 114 * c2 + 395 * c4) +
    j4 * (3 - 36 * c2 + 49 * c4);
  rates.node = -j2 * c + (0.5 * j22 * (4 - 19 * c2) + 2 * j4 * (3 - 7 * c2)) * c;
  return rates;
}

function breakdown(short: ShortMessage, minutes: number, what: string, value: number): SpiceError {
  return new SpiceError(
    short,
    `${(minutes / 1440).toFixed(2)} days from the epoch of the two-line elements, the orbit's ` +
      `${what} is ${value}. The satellite may have decayed: use elements from nearer to that time.`,
  );
}
