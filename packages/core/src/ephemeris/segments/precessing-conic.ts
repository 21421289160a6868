import { SpiceError, type ShortMessage } from '../../errors/spice-error';
import type { DafArray } from '../../files/daf/daf-array';
import { joinWords } from '../../files/daf/words';
import { PI, TWO_PI } from '../../math/constants';
import { propagateTwoBody, requirePositiveMass } from '../../math/two-body';
import type { ReadonlyVector } from '../../math/types';
import {
  cross,
  dot,
  isZeroVector,
  rotateAboutAxis,
  scaleVector,
  separation,
  unitVector,
} from '../../math/vectors';
import type { SpkReader } from './spk-reader';

/** A conic about an oblate body. Vectors are in the segment's frame, and need not be of unit length. */
export interface PrecessingConicData {
  readonly type: 15;
  /** An epoch of periapsis, from which precession is counted. */
  readonly epoch: number;
  readonly orbitPole: ReadonlyVector;
  readonly periapsis: ReadonlyVector;
  readonly semiLatusRectum: number;
  readonly eccentricity: number;
  /** What J2 turns: 1 for the node, 2 for the apsides, 3 for neither; any other value, both. */
  readonly precession: number;
  readonly bodyPole: ReadonlyVector;
  readonly gm: number;
  readonly j2: number;
  /** The central body's equatorial radius. */
  readonly radius: number;
}

const WORDS = 16;
enum Precession {
  nodeOnly = 1,
  apsidesOnly = 2,
  none = 3,
}

/** The largest cosine between the orbit's pole and its periapsis that is not a blunder. */
const MAX_SKEW = 1e-5;

/** Type 15: a conic whose node and apsides turn, at first order in J2, with the true anomaly. */
export class PrecessingConic implements SpkReader {
  private readonly words: Float64Array;
  private readonly orbit: PrecessingConicData;
  private readonly atPeriapsis = new Float64Array(6);
  private readonly precesses: boolean;
  private readonly velocity = new Float64Array(3);

  constructor(array: DafArray) {
    array.expectLength(WORDS);
    for (let i = 0; i < WORDS; i++) array.finite(i, `word ${i + 1}`);
    const words = (this.words = array.slice(0, WORDS));
    const orbit = (this.orbit = normalized({
      type: 15,
      epoch: words[0],
      orbitPole: words.subarray(1, 4),
      periapsis: words.subarray(4, 7),
      semiLatusRectum: words[7],
      eccentricity: words[8],
      precession: Math.trunc(words[9]),
      bodyPole: words.subarray(10, 13),
      gm: words[13],
      j2: words[14],
      radius: words[15],
    }));
    const { semiLatusRectum: p, eccentricity: e } = orbit;
    const velocity = this.atPeriapsis.subarray(3);
    scaleVector(p / (1 + e), orbit.periapsis, this.atPeriapsis);
    cross(orbit.orbitPole, orbit.periapsis, velocity);
    scaleVector(Math.sqrt(orbit.gm / p) * (1 + e), velocity, velocity);
    this.precesses =
      orbit.precession !== Precession.none && orbit.j2 !== 0 && e < 1 && p / (1 + e) > orbit.radius;
  }

  evaluate(et: number, out: Float64Array): void {
    const { orbit } = this;
    propagateTwoBody(orbit.gm, this.atPeriapsis, et - orbit.epoch, out);
    if (!this.precesses) return;
    const reach = orbit.radius / orbit.semiLatusRectum;
    const turn = this.anomalySwept(et, out) * 1.5 * orbit.j2 * (reach * reach);
    const cosine = dot(orbit.bodyPole, orbit.orbitPole);
    if (orbit.precession !== Precession.nodeOnly) {
      this.rotate(orbit.orbitPole, turn * (2.5 * cosine * cosine - 0.5), out);
    }
    if (orbit.precession !== Precession.apsidesOnly)
      this.rotate(orbit.bodyPole, -turn * cosine, out);
  }

  /** The true anomaly at `position`, with the whole turns since the epoch. */
  private anomalySwept(et: number, position: Float64Array): number {
    const { epoch, gm, semiLatusRectum: p, eccentricity: e, periapsis } = this.orbit;
    const inverseAxis = (1 - e * e) / p;
    const meanAnomaly = inverseAxis * Math.sqrt(gm * inverseAxis) * (et - epoch);
    let rest = meanAnomaly % TWO_PI;
    if (Math.abs(rest) > PI) rest -= Math.sign(rest) * TWO_PI;
    return (rest < 0 ? -1 : 1) * separation(periapsis, position) + (meanAnomaly - rest);
  }

  private rotate(axis: ReadonlyVector, angle: number, state: Float64Array): void {
    const { velocity } = this;
    for (let k = 0; k < 3; k++) velocity[k] = state[k + 3];
    rotateAboutAxis(state, axis, angle, state);
    rotateAboutAxis(velocity, axis, angle, velocity);
    state.set(velocity, 3);
  }
}

export function encodePrecessingConic(data: PrecessingConicData): Float64Array {
  const orbit = normalized(data);
  return joinWords([
    [orbit.epoch],
    orbit.orbitPole,
    orbit.periapsis,
    [orbit.semiLatusRectum, orbit.eccentricity, orbit.precession],
    orbit.bodyPole,
    [orbit.gm, orbit.j2, orbit.radius],
  ]);
}

/** Checks an orbit, and makes its vectors of unit length. */
function normalized(orbit: PrecessingConicData): PrecessingConicData {
  const insist = (holds: boolean, short: ShortMessage, fault: string): void => {
    if (!holds) throw new SpiceError(short, `the precessing conic's ${fault}.`);
  };
  const { semiLatusRectum: p, eccentricity: e, radius } = orbit;
  insist(p > 0, 'SPICE(BADLATUSRECTUM)', `semi-latus rectum is ${p}; it must be positive`);
  insist(e >= 0, 'SPICE(BADECCENTRICITY)', `eccentricity is ${e}; it cannot be negative`);
  requirePositiveMass(orbit.gm);
  const [orbitPole, periapsis, bodyPole] = (['orbitPole', 'periapsis', 'bodyPole'] as const).map(
    (name) => {
      insist(!isZeroVector(orbit[name]), 'SPICE(BADVECTOR)', `vector ${name} is zero`);
      return unitVector(orbit[name], new Float64Array(3));
    },
  );
  insist(radius >= 0, 'SPICE(BADRADIUS)', `body has a radius of ${radius}`);
  const isSquare = Math.abs(dot(orbitPole, periapsis)) <= MAX_SKEW;
  insist(isSquare, 'SPICE(BADINITSTATE)', 'pole and periapsis are not at right angles');
  return { ...orbit, orbitPole, periapsis, bodyPole };
}
