import type { ReadonlyVector } from '../../math/types';
import { Geophysical, type MeanElements } from './elements';

/** Below this eccentricity, the terms that divide by it are left out. */
const NEARLY_CIRCULAR = 1e-4;

/** Below this height of perigee, in km, only the leading terms are kept. */
const LOW_PERIGEE = 220;

/** The altitude in km where the power law has its pole, which moves down under a low perigee. */
function densityFloor(perigeeHeight: number, usual: number): number {
  return perigeeHeight >= 156 ? usual : perigeeHeight < 98 ? 20 : perigeeHeight - usual;
}

/** The decay of an orbit in air whose density falls with the fourth power of height. */
export class Drag {
  /** These three are set by `apply`, and take effect after any deep-space terms. */
  axisFactor = 1;
  eccentricityLoss = 0;
  /** The gain in mean anomaly, divided by the mean motion. */
  timeGained = 0;

  private readonly isFull: boolean;
  private readonly eta: number;
  /** The coefficients of t to t^4 in the square root of the semi-major axis' shrinkage. */
  private readonly shrinkage: Float64Array;
  /** The coefficients of t^2 to t^5 in `timeGained`. */
  private readonly gain: Float64Array;
  private readonly eccentricityRate: number;
  private readonly eccentricitySwing: number;
  private readonly nodeAcceleration: number;
  private readonly perigeeRate: number;
  private readonly anomalySwing: number;
  private readonly firstDensity: number;
  private readonly firstSine: number;

  /** `a` is the semi-major axis in Earth radii, and `nodeRate` the node's first-order rate. */
  constructor(
    constants: ReadonlyVector,
    orbit: MeanElements,
    a: number,
    bStar: number,
    nodeRate: number,
    { isDeepSpace, isOriginal }: { isDeepSpace: boolean; isOriginal: boolean },
  ) {
    const { meanMotion: n, eccentricity: e, inclination, perigee, meanAnomaly } = orbit;
    const radius = constants[Geophysical.radius];
    const j2 = constants[Geophysical.j2];
    const perigeeHeight = (a * (1 - e) - 1) * radius;
    const floor = densityFloor(perigeeHeight, constants[Geophysical.lowerAltitude]);
    const s = floor / radius + 1;
    const xi = 1 / (a - s);
    const eta = a * e * xi;
    const eta2 = eta * eta;
    const eEta = e * eta;
    const psi2 = Math.abs(1 - eta2);
    const beta2 = 1 - e * e;
    const cos2 = Math.cos(inclination) ** 2;
    const density = ((constants[Geophysical.upperAltitude] - floor) / radius) ** 4 * xi ** 4;
    const meanDensity = density / psi2 ** 3.5;
    const oblateness = (j2 * xi) / psi2;

    const spherical = a * (1 + 1.5 * eta2 + eEta * (4 + eta2));
    const flattened = 0.375 * oblateness * (3 * cos2 - 1) * (8 + 3 * eta2 * (8 + eta2));
    const c1 = bStar * meanDensity * n * (spherical + flattened);
    const d2 = 4 * a * xi * c1 * c1;
    const d3 = ((17 * a + s) * d2 * xi * c1) / 3;
    const d4 = ((221 * a + 31 * s) * d2 * a * xi * xi * c1 * c1) / 6;
    this.shrinkage = Float64Array.of(c1, d2, d3, d4);
    this.gain = Float64Array.of(
      1.5 * c1,
      d2 + 2 * c1 * c1,
      0.25 * (3 * d3 + c1 * (12 * d2 + 10 * c1 * c1)),
      0.2 * (3 * d4 + 12 * c1 * d3 + 6 * d2 * d2 + 15 * c1 * c1 * (2 * d2 + c1 * c1)),
    );

    const steady = -3 * (3 * cos2 - 1) * (1 - 2 * eEta + eta2 * (1.5 - 0.5 * eEta));
    const apsidal = 0.75 * (1 - cos2) * (2 * eta2 - eEta * (1 + eta2)) * Math.cos(2 * perigee);
    const rounding = eta * (2 + 0.5 * eta2) + e * (0.5 + 2 * eta2);
    const scale = 2 * bStar * meanDensity * a * beta2;
    this.eccentricityRate = scale * n * (rounding - (oblateness / a) * (steady + apsidal));
    this.eccentricitySwing = scale * (1 + 2.75 * (eta2 + eEta) + eEta * eta2);

    const pear = (-2 * xi * (constants[Geophysical.j3] / j2) * n * Math.sin(inclination)) / e;
    const isEccentric = e > (isOriginal ? 0 : NEARLY_CIRCULAR);
    this.perigeeRate = isEccentric ? bStar * density * pear * Math.cos(perigee) : 0;
    this.anomalySwing = isEccentric ? ((-2 / 3) * density * bStar) / eEta : 0;
    this.nodeAcceleration = 3.5 * beta2 * nodeRate * c1;
    this.isFull = !isDeepSpace && perigeeHeight >= LOW_PERIGEE;
    this.eta = eta;
    this.firstDensity = this.densityAt(meanAnomaly);
    this.firstSine = Math.sin(meanAnomaly);
  }

  /** Moves the angles of `now`, `t` minutes from the epoch, and sets the three public fields. */
  apply(t: number, now: MeanElements): void {
    const { shrinkage, gain } = this;
    const t2 = t * t;
    let root = 1 - shrinkage[0] * t;
    now.node += this.nodeAcceleration * t2;
    this.eccentricityLoss = this.eccentricityRate * t;
    this.timeGained = gain[0] * t2;
    if (this.isFull) {
      const swing = this.anomalySwing * (this.densityAt(now.meanAnomaly) - this.firstDensity);
      const shift = this.perigeeRate * t + swing;
      now.meanAnomaly += shift;
      now.perigee -= shift;
      root -= t2 * (shrinkage[1] + t * (shrinkage[2] + t * shrinkage[3]));
      this.eccentricityLoss +=
        this.eccentricitySwing * (Math.sin(now.meanAnomaly) - this.firstSine);
      this.timeGained += t2 * t * (gain[1] + t * (gain[2] + t * gain[3]));
    }
    this.axisFactor = root * root;
  }

  private densityAt(meanAnomaly: number): number {
    const nearness = 1 + this.eta * Math.cos(meanAnomaly);
    return nearness * nearness * nearness;
  }
}
