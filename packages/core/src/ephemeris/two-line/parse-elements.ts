import { SpiceError } from '../../errors/spice-error';
import type { Context } from '../../kernels/context';
import { RADIANS_PER_DEGREE, TWO_PI } from '../../math/constants';
import type { Vector } from '../../math/types';
import { epochOfYearDay } from './element-epoch';
import { Element } from './elements';

const MINUTES_PER_DAY = 1440;
const MAX_TURNS_PER_DAY = 20;

/** A line has 69 columns, but the last, its checksum, is often left off. */
const SHORTEST_LINE = 68;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)$/;

/** A sign, five digits after an implied point, and a power of ten. */
const SCALED = /^([ +-])([ \d]{5})([ +-])([ \d])$/;

/** One of the two lines, whose columns count from 1 as in the format's definition. */
class Line {
  private readonly text: string;
  private readonly number: number;

  constructor(text: string, number: number) {
    this.text = String(text).replaceAll('\u00a0', ' ').replaceAll('\u2212', '-').trim();
    this.number = number;
    if (this.text.length < SHORTEST_LINE) {
      throw badElements(
        `line ${number} has ${this.text.length} characters, and should have 69. ` +
          'Check that no blanks were lost in copying it.',
      );
    }
  }

  columns(first: number, last: number): string {
    return this.text.slice(first - 1, last);
  }

  decimal(first: number, last: number, what: string): number {
    const field = this.columns(first, last).replaceAll(' ', '');
    if (!DECIMAL.test(field)) throw this.fault(first, last, what, 'a number');
    return Number(field);
  }

  bounded(first: number, last: number, what: string, below: number): number {
    const value = this.decimal(first, last, what);
    if (value >= 0 && value < below) return value;
    throw this.fault(first, last, what, `from 0 to below ${below}`);
  }

  /** Digits after an implied decimal point. */
  fraction(first: number, last: number, what: string): number {
    const digits = this.columns(first, last).replaceAll(' ', '0');
    if (!/^\d+$/.test(digits)) throw this.fault(first, last, what, 'digits');
    return Number(`0.${digits}`);
  }

  scaled(first: number, last: number, what: string): number {
    const match = SCALED.exec(this.columns(first, last));
    if (!match) throw this.fault(first, last, what, 'of the form -12345-6');
    const [, sign, digits, powerSign, power] = match;
    const unsigned = `0.${digits}e${powerSign.trim()}${power}`.replaceAll(' ', '0');
    return Number(sign.trim() + unsigned);
  }

  private fault(first: number, last: number, what: string, wanted: string): SpiceError {
    return badElements(
      `the ${what}, in columns ${first} to ${last} of line ${this.number}, is ` +
        `"${this.columns(first, last)}". It must be ${wanted}.`,
    );
  }
}

/**
 * Reads a two-line element set into ten numbers: half the rate and a sixth of the acceleration of
 * the mean motion, B*, inclination, node, eccentricity, argument of perigee, mean anomaly, mean
 * motion (all in radians and minutes) and the TDB epoch. A two-digit year is taken to be
 * `firstYear` or later. Needs leap seconds. SPICE: `getelm`.
 */
export function parseTwoLineElements(
  context: Context,
  firstLine: string,
  secondLine: string,
  firstYear: number,
  out: Vector,
): Vector {
  const [first, second] = [new Line(firstLine, 1), new Line(secondLine, 2)];
  if (first.columns(2, 7) !== second.columns(2, 7)) {
    const [a, b] = [first, second].map((line) => line.columns(2, 7).trim());
    throw badElements(`line 1 is for satellite ${a} and line 2 for satellite ${b}.`);
  }
  const perTurnPerDay = TWO_PI / MINUTES_PER_DAY;
  const angle = (column: number, what: string, below = 360): number =>
    second.bounded(column, column + 7, what, below) * RADIANS_PER_DEGREE;
  const elements: number[] = [];
  elements[Element.halfMeanMotionRate] =
    (first.decimal(34, 43, 'rate of the mean motion') * perTurnPerDay) / MINUTES_PER_DAY;
  elements[Element.sixthMeanMotionAcceleration] =
    (first.scaled(45, 52, 'acceleration of the mean motion') * perTurnPerDay) /
    MINUTES_PER_DAY ** 2;
  elements[Element.drag] = first.scaled(54, 61, 'drag term');
  elements[Element.inclination] = angle(9, 'inclination', 180);
  elements[Element.node] = angle(18, 'node');
  elements[Element.eccentricity] = second.fraction(27, 33, 'eccentricity');
  elements[Element.perigee] = angle(35, 'argument of perigee');
  elements[Element.meanAnomaly] = angle(44, 'mean anomaly');
  elements[Element.meanMotion] =
    second.bounded(53, 63, 'mean motion', MAX_TURNS_PER_DAY) * perTurnPerDay;
  const givenYear = Math.trunc(first.decimal(18, 20, 'year')) + 100 * Math.trunc(firstYear / 100);
  const year = givenYear < firstYear ? givenYear + 100 : givenYear;
  elements[Element.epoch] = epochOfYearDay(context, year, first.decimal(21, 32, 'day of the year'));
  for (let i = 0; i < elements.length; i++) out[i] = elements[i];
  return out;
}

function badElements(cause: string): SpiceError {
  return new SpiceError('SPICE(BADTLE)', `in the two-line elements, ${cause}`);
}
