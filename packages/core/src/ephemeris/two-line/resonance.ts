import { SpiceError } from '../../errors/spice-error';
import { TWO_PI } from '../../math/constants';
import type { Edition } from './editions';
import type { MeanElements } from './elements';

// An orbit of one day, or an eccentric one of half a day, meets the same bumps of the Earth's
// field on every turn. Their effect on the mean motion is integrated numerically.

const STEP_MINUTES = 720;

/** About 270 years, which bounds the time that an evaluation can take. */
const MAX_MINUTES = 200_000 * STEP_MINUTES;

/** Adds `amplitude * sin(perigees * perigee + longitudes * longitude - phase)` to dn/dt. */
type Term = readonly [amplitude: number, perigees: number, longitudes: number, phase: number];

function polynomial(x: number, ...coefficients: number[]): number {
  return coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

/** The terms of each degree of the field are scaled by `scale(degree)`. */
function synchronousTerms(orbit: MeanElements, scale: (degree: number) => number): Term[] {
  const e2 = orbit.eccentricity * orbit.eccentricity;
  const c = Math.cos(orbit.inclination);
  const s = Math.sin(orbit.inclination);
  const j31 = (0.9375 * s * s * (1 + 3 * c) - 0.75 * (1 + c)) * (1 + 2 * e2);
  const j22 = 0.75 * (1 + c) ** 2 * polynomial(e2, 1, -2.5, 0.8125);
  const j33 = 1.875 * (1 + c) ** 3 * polynomial(e2, 1, -6, 6.60937);
  return [
    [scale(3) * 2.1460748e-6 * j31, 0, 1, 0.13130908],
    [2 * scale(2) * 1.7891679e-6 * j22, 0, 2, 2 * 2.8843198],
    [3 * scale(3) * 2.2123015e-7 * j33, 0, 3, 3 * 0.37448087],
  ];
}

/** Fits to Kaula's eccentricity functions G(l, p, q), for eccentricities from 0.5. */
function eccentricityFunctions(e: number, { isOriginal }: Edition): Record<`g${number}`, number> {
  const fit = (limit: boolean, below: number[], above: number[]): number =>
    polynomial(e, ...(limit ? below : above));
  const low = e <= 0.65;
  // prettier-ignore
  return {
    g201: -0.306 - (e - 0.64) * 0.44,
    g211: fit(low, [3.616, -13.247, 16.29], [-72.099, 331.819, -508.738, 266.724]),
    g310: fit(low, [-19.302, 117.39, -228.419, 156.591], [-346.844, 1582.851, -2415.925, 1246.113]),
    g322: fit(low, [-18.9068, 109.7927, -214.6334, 146.5816],
      [-342.585, 1554.908, -2366.899, 1215.972]),
    g410: fit(low, [-41.122, 242.694, -471.094, 313.953],
      [-1052.797, 4758.686, -7193.992, 3651.957]),
    g422: fit(low, [-146.407, 841.88, -1629.014, 1083.435],
      [-3581.69, 16178.11, -24462.77, 12422.52]),
    g520: fit(low, [-532.114, 3017.977, isOriginal ? -5740 : -5740.032, 3708.276],
      e > 0.715 ? [-5149.66, 29936.92, -54087.36, 31324.56] : [1464.74, -4664.75, 3763.64]),
    g521: fit(e < 0.7, [-822.71072, 4568.6173, -8491.4146, 5337.524],
      [-51752.104, 218913.95, -309468.16, 146349.42]),
    g532: fit(e < 0.7, [-853.666, 4690.25, -8624.77, 5341.4],
      [-40023.88, 170470.89, -242699.48, 115605.82]),
    g533: fit(e < 0.7, [-919.2277, 4988.61, -9064.77, 5542.21],
      [-37995.78, 161616.52, -229838.2, 109377.94]),
  };
}

/** Kaula's inclination functions F(l, m, p), with the rounding of the published model. */
function inclinationFunctions(inclination: number): Record<`f${number}`, number> {
  const c = Math.cos(inclination);
  const s = Math.sin(inclination);
  const s2 = s * s;
  const f220 = 0.75 * polynomial(c, 1, 2, 1);
  return {
    f220,
    f221: 1.5 * s2,
    f321: 1.875 * s * polynomial(c, 1, -2, -3),
    f322: -1.875 * s * polynomial(c, 1, 2, -3),
    f441: 35 * s2 * f220,
    f442: 39.375 * s2 * s2,
    f522: 9.84375 * s * (s2 * polynomial(c, 1, -2, -5) + 0.33333333 * polynomial(c, -2, 4, 6)),
    f523: s * (4.92187512 * s2 * polynomial(c, -2, -4, 10) + 6.56250012 * polynomial(c, 1, 2, -3)),
    f542: 29.53125 * s * polynomial(c, 2, -8, -12, 8, 10),
    f543: 29.53125 * s * polynomial(c, -2, -8, 12, 8, -10),
  };
}

function halfDayTerms(
  orbit: MeanElements,
  scale: (degree: number) => number,
  edition: Edition,
): Term[] {
  const f = inclinationFunctions(orbit.inclination);
  const g = eccentricityFunctions(orbit.eccentricity, edition);
  const j22 = scale(2) * 1.7891679e-6;
  const j32 = scale(3) * 3.7393792e-7;
  const j44 = 2 * scale(4) * 7.3636953e-9;
  const j52 = scale(5) * 1.1428639e-7;
  const j54 = 2 * scale(5) * 2.1765803e-9;
  return [
    [j22 * f.f220 * g.g201, 2, 1, 5.7686396],
    [j22 * f.f221 * g.g211, 0, 1, 5.7686396],
    [j32 * f.f321 * g.g310, 1, 1, 0.95240898],
    [j32 * f.f322 * g.g322, -1, 1, 0.95240898],
    [j44 * f.f441 * g.g410, 2, 2, 1.8014998],
    [j44 * f.f442 * g.g422, 0, 2, 1.8014998],
    [j52 * f.f522 * g.g520, 1, 1, 1.050833],
    [j52 * f.f523 * g.g532, -1, 1, 1.050833],
    [j54 * f.f542 * g.g521, 1, 2, 4.4108898],
    [j54 * f.f543 * g.g533, -1, 2, 4.4108898],
  ];
}

/** How many turns a day the orbit is in resonance at: 1, 2, or 0 for none. */
export function resonantTurns({ meanMotion, eccentricity }: MeanElements): number {
  if (meanMotion > 0.0034906585 && meanMotion < 0.0052359877) return 1;
  return meanMotion >= 8.26e-3 && meanMotion <= 9.24e-3 && eccentricity >= 0.5 ? 2 : 0;
}

/** Integrates the resonant longitude, `M + turns * (node - sidereal time)`, plus ω for one turn. */
export class Resonance {
  private readonly orbit: MeanElements;
  private readonly turns: number;
  private readonly terms: readonly Term[];
  private readonly siderealTime: number;
  private readonly isOriginal: boolean;
  private readonly earthSpin: number;
  private readonly perigeeRate: number;
  private readonly firstLongitude: number;
  /** The longitude's rate less the mean motion. */
  private readonly drift: number;
  // The last whole step, from which a later epoch carries on, and the derivatives there.
  private minutes = 0;
  private longitude: number;
  private meanMotion: number;
  private meanMotionRate = 0;
  private meanMotionAcceleration = 0;

  /** `zonal` and `lunarSolar` are the steady rates of `orbit`, whose semi-major axis is `axis`. */
  constructor(
    orbit: MeanElements,
    axis: number,
    zonal: MeanElements,
    lunarSolar: MeanElements,
    day: number,
    edition: Edition,
  ) {
    const siderealTime = edition.siderealTime(day);
    const turns = resonantTurns(orbit);
    const scale = (degree: number): number => (3 * orbit.meanMotion ** 2) / axis ** degree;
    const angle = ({ meanAnomaly, node, perigee }: MeanElements): number =>
      meanAnomaly + (turns === 1 ? node + perigee : 2 * node);
    this.orbit = orbit;
    this.turns = turns;
    this.terms = turns === 1 ? synchronousTerms(orbit, scale) : halfDayTerms(orbit, scale, edition);
    this.siderealTime = siderealTime;
    this.isOriginal = edition.isOriginal;
    this.earthSpin = edition.earthSpin;
    this.perigeeRate = zonal.perigee;
    this.firstLongitude = this.longitude = (angle(orbit) - turns * siderealTime) % TWO_PI;
    this.drift = angle(zonal) + angle(lunarSolar) - turns * this.earthSpin - orbit.meanMotion;
    this.meanMotion = orbit.meanMotion;
    this.differentiate();
  }

  /** Sets the mean motion and the mean anomaly of `now`, whose node and perigee are up to date. */
  apply(minutes: number, now: MeanElements): void {
    if (!(Math.abs(minutes) <= MAX_MINUTES)) throw tooFar();
    if (minutes * this.minutes < 0 || Math.abs(minutes) < Math.abs(this.minutes)) this.restart();
    const step = minutes > 0 ? STEP_MINUTES : -STEP_MINUTES;
    while (Math.abs(minutes - this.minutes) >= STEP_MINUTES) {
      this.longitude = this.longitudeAfter(step);
      this.meanMotion = this.meanMotionAfter(step);
      this.minutes += step;
      this.differentiate();
    }
    const rest = minutes - this.minutes;
    const siderealTime = (this.siderealTime + minutes * this.earthSpin) % TWO_PI;
    const others = this.turns === 1 ? now.node + now.perigee : 2 * now.node;
    now.meanAnomaly = this.longitudeAfter(rest) - others + this.turns * siderealTime;
    now.meanMotion = this.meanMotionAfter(rest);
  }

  private longitudeAfter(t: number): number {
    return this.longitude + (this.meanMotion + this.drift) * t + (this.meanMotionRate * t * t) / 2;
  }

  private meanMotionAfter(t: number): number {
    return this.meanMotion + this.meanMotionRate * t + (this.meanMotionAcceleration * t * t) / 2;
  }

  private restart(): void {
    this.minutes = 0;
    this.longitude = this.firstLongitude;
    this.meanMotion = this.orbit.meanMotion;
    this.differentiate();
  }

  private differentiate(): void {
    const perigee = this.orbit.perigee + this.perigeeRate * this.minutes;
    let rate = 0;
    let slope = 0;
    for (const [amplitude, perigees, longitudes, phase] of this.terms) {
      const angle = perigees * perigee + longitudes * this.longitude - phase;
      rate += amplitude * Math.sin(angle);
      // Report 3 prints one term of this derivative with the wrong sign of the perigee.
      const misprint = this.isOriginal && perigees < 0 && longitudes === 2 ? 2 * perigee : 0;
      slope += longitudes * amplitude * Math.cos(angle + misprint);
    }
    this.meanMotionRate = rate;
    this.meanMotionAcceleration = slope * (this.meanMotion + this.drift);
  }
}

function tooFar(): SpiceError {
  return new SpiceError(
    'SPICE(VALUEOUTOFRANGE)',
    'the epoch is centuries from that of the two-line elements, which hold for days or weeks.',
  );
}
