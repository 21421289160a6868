// The IAU's model of a body's pole and prime meridian, from a text PCK.

import { describeBody } from '../../bodies/body-names';
import { SpiceError, type ShortMessage } from '../../errors/spice-error';
import type { Context } from '../../kernels/context';
import { poolNumbers } from '../../kernels/pool-values';
import {
  HALF_PI,
  JULIAN_DATE_J2000,
  RADIANS_PER_DEGREE,
  SECONDS_PER_CENTURY,
  SECONDS_PER_DAY,
} from '../../math/constants';
import { sinCos, withinOneTurn } from '../../math/sin-cos';
import { J2000 } from '../frame';

const HIGHEST_PHASE_DEGREE = 3;
/** A term is a cubic for its phase, then its amplitudes in right ascension, declination and W. */
const TERM_SIZE = 7;

const trig = new Float64Array(2);

/** The body under whose code a planet and its satellites share constants. */
function systemOf(body: number): number {
  if (body >= 100 && body <= 999) return Math.trunc(body / 100);
  return body >= 10000 && body <= 99999 ? Math.trunc(body / 10000) : body;
}

class Constants {
  readonly system: number;

  constructor(
    private readonly context: Context,
    readonly body: number,
  ) {
    this.system = systemOf(body);
  }

  of(owner: number, item: string): Float64Array | undefined {
    return poolNumbers(this.context, `BODY${owner}_${item}`);
  }

  quadratic(item: string): Float64Array {
    const values = this.of(this.body, item);
    if (!values)
      throw this.error(
        'SPICE(KERNELVARNOTFOUND)',
        `BODY${this.body}_${item} is not in the kernel pool`,
      );
    if (values.length > 3)
      throw this.error('SPICE(ARRAYTOOSMALL)', `BODY${this.body}_${item} has more than 3 values`);
    return Float64Array.from([0, 1, 2], (i) => values[i] ?? 0);
  }

  /** A setting of the whole system, which has a long and a short spelling. */
  setting(item: string, short: ShortMessage): number | undefined {
    const [long, brief] = ['CONSTANTS', 'CONSTS'].map((word) =>
      this.of(this.system, `${word}_${item}`),
    );
    if (long && brief)
      throw this.error(short, `its ${item} is set under both CONSTANTS and CONSTS`);
    return (long ?? brief)?.[0];
  }

  /** The trigonometric terms that are not all zero. */
  terms(): Float64Array {
    const degree = Math.round(this.of(this.system, 'MAX_PHASE_DEGREE')?.[0] ?? 1);
    if (!(degree >= 1 && degree <= HIGHEST_PHASE_DEGREE)) {
      throw this.error('SPICE(DEGREEOUTOFRANGE)', `its phases are of degree ${degree}, not 1 to 3`);
    }
    const phases = this.of(this.system, 'NUT_PREC_ANGLES') ?? new Float64Array(0);
    const amplitudes = ['RA', 'DEC', 'PM'].map(
      (item) => this.of(this.body, `NUT_PREC_${item}`) ?? [],
    );
    const count = Math.max(...amplitudes.map(({ length }) => length));
    if (count * (degree + 1) > phases.length) {
      throw this.error(
        'SPICE(INSUFFICIENTANGLES)',
        `it has ${count} terms, and BODY${this.system}_NUT_PREC_ANGLES has too few phases for them`,
      );
    }
    const terms = Array.from({ length: count }, (_, i) => [
      ...[0, 1, 2, 3].map((power) => (power <= degree ? phases[i * (degree + 1) + power] : 0)),
      ...amplitudes.map((list) => list[i] ?? 0),
    ]);
    return Float64Array.from(terms.filter((term) => term.slice(4).some(Boolean)).flat());
  }

  private error(short: ShortMessage, fault: string): SpiceError {
    return new SpiceError(
      short,
      `the rotation of ${describeBody(this.context, this.body)} can't be computed: ${fault}.`,
    );
  }
}

export function hasRotationModel(context: Context, body: number): boolean {
  return poolNumbers(context, `BODY${body}_PM`) !== undefined;
}

export class RotationModel {
  /** The ID of the inertial frame of the constants. */
  readonly frame: number;
  private readonly epoch: number;
  private readonly rightAscension: Float64Array;
  private readonly declination: Float64Array;
  private readonly meridian: Float64Array;
  private readonly terms: Float64Array;

  constructor(context: Context, body: number) {
    const constants = new Constants(context, body);
    const julianDate =
      constants.setting('JED_EPOCH', 'SPICE(COMPETINGEPOCHSPEC)') ?? JULIAN_DATE_J2000;
    this.epoch = SECONDS_PER_DAY * (julianDate - JULIAN_DATE_J2000);
    this.frame = Math.round(constants.setting('REF_FRAME', 'SPICE(COMPETINGFRAMESPEC)') ?? J2000);
    this.rightAscension = constants.quadratic('POLE_RA');
    this.declination = constants.quadratic('POLE_DEC');
    this.meridian = constants.quadratic('PM');
    this.terms = constants.terms();
  }

  /** Writes the Euler angles `[phi, delta, w]` and their rates. */
  evaluate(et: number, out: Float64Array): void {
    const { rightAscension: a, declination: b, meridian: c, terms } = this;
    const seconds = et - this.epoch;
    const t = seconds / SECONDS_PER_CENTURY;
    const d = seconds / SECONDS_PER_DAY;
    let ra = a[0] + t * (a[1] + t * a[2]);
    let dec = b[0] + t * (b[1] + t * b[2]);
    // The terms are summed apart from W, which is large and would round each of them.
    let libration = 0;
    // In degrees a century.
    let raRate = a[1] + 2 * t * a[2];
    let decRate = b[1] + 2 * t * b[2];
    let wRate = 0;
    for (let i = 0; i < terms.length; i += TERM_SIZE) {
      const phase = terms[i] + t * (terms[i + 1] + t * (terms[i + 2] + t * terms[i + 3]));
      const phaseRate =
        (terms[i + 1] + t * (2 * terms[i + 2] + 3 * t * terms[i + 3])) * RADIANS_PER_DEGREE;
      sinCos(phase * RADIANS_PER_DEGREE, trig, 0);
      ra += terms[i + 4] * trig[0];
      dec += terms[i + 5] * trig[1];
      libration += terms[i + 6] * trig[0];
      raRate += terms[i + 4] * trig[1] * phaseRate;
      decRate -= terms[i + 5] * trig[0] * phaseRate;
      wRate += terms[i + 6] * trig[1] * phaseRate;
    }
    const perCentury = RADIANS_PER_DEGREE / SECONDS_PER_CENTURY;
    out[0] = ra * RADIANS_PER_DEGREE + HALF_PI;
    out[1] = HALF_PI - dec * RADIANS_PER_DEGREE;
    out[2] = withinOneTurn((c[0] + d * (c[1] + d * c[2]) + libration) * RADIANS_PER_DEGREE);
    out[3] = raRate * perCentury;
    out[4] = -decRate * perCentury;
    out[5] = (c[1] + 2 * d * c[2]) * (RADIANS_PER_DEGREE / SECONDS_PER_DAY) + wRate * perCentury;
  }
}
