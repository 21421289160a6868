import { PI, TWO_PI } from '../../math/constants';
import { MeanElements } from './elements';

// The pull of the Sun and the Moon on an Earth satellite, averaged over the satellite's orbit.
// Hoots and Roehrich, Spacetrack Report 3 (1980); Vallado and others, AIAA 2006-6753.

const COS_OBLIQUITY = 0.91744867;
const SIN_OBLIQUITY = 0.39785416;

/** Within this of the equator's plane, 3 degrees, the node is given no drift. */
const EQUATORIAL_INCLINATION = 5.2359877e-2;

/** Below this inclination the node is ill defined, and Lyddane's variables are used. */
const LYDDANE_INCLINATION = 0.2;

type Direction = readonly [number, number, number];
type CosineAndSine = readonly [number, number];

/** The orbit of the Sun or the Moon about the Earth, referred to the equator. */
interface Perturber {
  /** The scale of its effect, in rad/min. */
  readonly strength: number;
  readonly meanMotion: number;
  readonly eccentricity: number;
  readonly meanAnomaly: number;
  readonly inclination: CosineAndSine;
  readonly node: CosineAndSine;
  readonly perigee: CosineAndSine;
}

/** `day` counts from 1900 January 0.5. */
function sunAt(day: number): Perturber {
  return {
    strength: 2.9864797e-6,
    meanMotion: 1.19459e-5,
    eccentricity: 0.01675,
    meanAnomaly: (6.2565837 + 0.017201977 * day) % TWO_PI,
    inclination: [COS_OBLIQUITY, SIN_OBLIQUITY],
    node: [1, 0],
    perigee: [0.1945905, -0.98088458],
  };
}

function moonAt(day: number): Perturber {
  const eclipticNode = (4.523602 - 9.2422029e-4 * day) % TWO_PI;
  const [cosine, sine] = cosineAndSine(eclipticNode);
  const cosInclination = 0.91375164 - 0.03568096 * cosine;
  const sinInclination = Math.sqrt(1 - cosInclination * cosInclination);
  const sinNode = (0.089683511 * sine) / sinInclination;
  const cosNode = Math.sqrt(1 - sinNode * sinNode);
  const perigeeLongitude = 5.8351514 + 0.001944368 * day;
  const betweenNodes = Math.atan2(
    (SIN_OBLIQUITY * sine) / sinInclination,
    cosNode * cosine + COS_OBLIQUITY * sinNode * sine,
  );
  return {
    strength: 4.7968065e-7,
    meanMotion: 1.5835218e-4,
    eccentricity: 0.0549,
    meanAnomaly: (4.7199672 + 0.2299715 * day - perigeeLongitude) % TWO_PI,
    inclination: [cosInclination, sinInclination],
    node: [cosNode, sinNode],
    perigee: cosineAndSine(perigeeLongitude + betweenNodes - eclipticNode),
  };
}

function cosineAndSine(angle: number): CosineAndSine {
  return [Math.cos(angle), Math.sin(angle)];
}

/** The directions of a perturber at true anomalies of 0 and 90 degrees, in the orbit's frame. */
function perturberAxes(body: Perturber, orbit: MeanElements): Direction[] {
  const [cosNode, sinNode] = cosineAndSine(orbit.node);
  const cosGap = body.node[0] * cosNode + body.node[1] * sinNode;
  const sinGap = sinNode * body.node[0] - cosNode * body.node[1];
  const [cosTilt, sinTilt] = cosineAndSine(orbit.inclination);
  const [cosPerigee, sinPerigee] = body.perigee;
  const direction = (along: number, across: number): Direction => {
    const level = across * body.inclination[0];
    const north = across * body.inclination[1];
    const east = level * cosGap - along * sinGap;
    const towardNode = along * cosGap + level * sinGap;
    return [towardNode, cosTilt * east + sinTilt * north, cosTilt * north - sinTilt * east];
  };
  return [direction(cosPerigee, sinPerigee), direction(-sinPerigee, cosPerigee)];
}

// The five perturbed quantities. The last two stay finite at zero inclination.
const ECCENTRICITY = 0;
const INCLINATION = 1;
const MEAN_ANOMALY = 2;
/** The change of the perigee plus cos(i) times that of the node. */
const APSIDES = 3;
/** The change of the node times sin(i). */
const POLE = 4;

/** How hard a perturber in a given direction drives each quantity: five quadratic forms. */
function forcing([x, y, z]: Direction, orbit: MeanElements): number[] {
  const e2 = orbit.eccentricity * orbit.eccentricity;
  const beta = Math.sqrt(1 - e2);
  const [cosine, sine] = cosineAndSine(orbit.perigee);
  const alongApsides = x * cosine + y * sine;
  const acrossApsides = y * cosine - x * sine;
  const apsidal = 12 * alongApsides * alongApsides - 3 * acrossApsides * acrossApsides;
  return [
    -15 * orbit.eccentricity * beta * alongApsides * acrossApsides,
    (z * (3 * x + e2 * (12 * alongApsides * cosine + 3 * acrossApsides * sine))) / beta,
    -(6 * (x * x + y * y) + (1 + e2) * apsidal),
    beta * apsidal,
    (z * (3 * y + e2 * (12 * alongApsides * sine - 3 * acrossApsides * cosine))) / beta,
  ];
}

/** One perturber's effect on each of the five quantities. */
interface Effect {
  readonly body: Perturber;
  readonly rates: number[];
  /** The amplitudes of cos 2f, sin 2f and sin f, for the perturber's true anomaly f. */
  readonly cos2f: number[];
  readonly sin2f: number[];
  readonly sinF: number[];
}

function effectOf(body: Perturber, orbit: MeanElements): Effect {
  const [p, q] = perturberAxes(body, orbit);
  const atP = forcing(p, orbit);
  const atQ = forcing(q, orbit);
  const atSum = forcing([p[0] + q[0], p[1] + q[1], p[2] + q[2]], orbit);
  const e2 = orbit.eccentricity * orbit.eccentricity;
  const isotropic = [0, 0, 14 + 6 * e2, -6 * Math.sqrt(1 - e2), 0];
  const scale = body.strength / orbit.meanMotion;
  return {
    body,
    rates: isotropic.map((term, k) => scale * body.meanMotion * (atP[k] + atQ[k] + term)),
    cos2f: atSum.map((sum, k) => (-scale * (sum - atP[k] - atQ[k])) / 2),
    sin2f: atP.map((value, k) => (scale * (value - atQ[k])) / 2),
    sinF: isotropic.map((term) => 3 * scale * body.eccentricity * term),
  };
}

export class LunarSolarTerms {
  /** The steady drift of each element. */
  readonly rates = new MeanElements();
  private readonly effects: readonly Effect[];
  private readonly fixedInclination: number | undefined;
  private readonly changes = new Float64Array(5);

  /** `day` is the epoch of `orbit`, counted from 1900 January 0.5. */
  constructor(orbit: MeanElements, day: number, isOriginal: boolean) {
    this.fixedInclination = isOriginal ? orbit.inclination : undefined;
    const [sun, moon] = (this.effects = [sunAt(day), moonAt(day)].map((b) => effectOf(b, orbit)));
    const total = sun.rates.map((rate, k) => rate + moon.rates[k]);
    const { inclination } = orbit;
    const isEquatorial = Math.min(inclination, PI - inclination) < EQUATORIAL_INCLINATION;
    this.rates.eccentricity = total[ECCENTRICITY];
    this.rates.inclination = total[INCLINATION];
    this.rates.meanAnomaly = total[MEAN_ANOMALY];
    this.rates.node = isEquatorial ? 0 : total[POLE] / Math.sin(inclination);
    this.rates.perigee = total[APSIDES] - Math.cos(inclination) * this.rates.node;
  }

  addDrift(minutes: number, orbit: MeanElements): void {
    const { rates } = this;
    orbit.eccentricity += rates.eccentricity * minutes;
    orbit.inclination += rates.inclination * minutes;
    orbit.perigee += rates.perigee * minutes;
    orbit.node += rates.node * minutes;
    orbit.meanAnomaly += rates.meanAnomaly * minutes;
  }

  /** Adds the terms that follow the Sun and the Moon round their orbits. */
  addPeriodics(minutes: number, orbit: MeanElements): void {
    const changes = this.periodicChanges(minutes);
    orbit.eccentricity += changes[ECCENTRICITY];
    orbit.inclination += changes[INCLINATION];
    orbit.meanAnomaly += changes[MEAN_ANOMALY];
    const inclination = this.fixedInclination ?? orbit.inclination;
    if (inclination >= LYDDANE_INCLINATION) {
      const nodeChange = changes[POLE] / Math.sin(inclination);
      orbit.perigee += changes[APSIDES] - Math.cos(inclination) * nodeChange;
      orbit.node += nodeChange;
    } else {
      if (this.fixedInclination === undefined) orbit.node %= TWO_PI;
      movePole(changes, orbit);
    }
  }

  private periodicChanges(minutes: number): Float64Array {
    const changes = this.changes.fill(0);
    for (const { body, cos2f, sin2f, sinF } of this.effects) {
      const meanAnomaly = body.meanAnomaly + body.meanMotion * minutes;
      const f = meanAnomaly + 2 * body.eccentricity * Math.sin(meanAnomaly);
      const sine = Math.sin(f);
      const cosine = Math.cos(f);
      for (let k = 0; k < 5; k++) {
        changes[k] += cos2f[k] * (1 - 2 * sine * sine) + (2 * sin2f[k] * cosine + sinF[k]) * sine;
      }
    }
    return changes;
  }
}

/** Lyddane's form: the change is made to the pole's projection on the equator. */
function movePole(changes: Float64Array, orbit: MeanElements): void {
  const sinInclination = Math.sin(orbit.inclination);
  const cosInclination = Math.cos(orbit.inclination);
  const outward = sinInclination + changes[INCLINATION] * cosInclination;
  const turn = Math.atan2(changes[POLE], outward);
  const node = orbit.node < 0 ? orbit.node + TWO_PI : orbit.node;
  const tilting = changes[INCLINATION] * node * sinInclination;
  orbit.perigee += changes[APSIDES] - tilting - cosInclination * turn;
  orbit.node = node + turn;
}
