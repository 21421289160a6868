import { SpiceError } from '../errors/spice-error';
import { encodeGenericSegment, SearchRule } from '../files/daf/generic-segment';
import type { TimedSegment } from '../files/daf/timeline';
import { joinWords } from '../files/daf/words';
import { encodeChebyshevRecords } from '../frames/writers/chebyshev-records';
import {
  checkCoverage,
  checkDegree,
  checkIncreasing,
  checkLength,
  checkPositive,
  countOf,
  windowSize,
} from '../frames/writers/segment-checks';
import { JULIAN_DATE_J2000, SECONDS_PER_DAY } from '../math/constants';
import { requirePositiveMass } from '../math/two-body';
import { encodePrecessingConic } from './segments/precessing-conic';
import { encodeSampledStates, Scheme } from './segments/sampled-states';
import { encodeTwoBodyStates } from './segments/two-body-states';
import { encodeTwoLineSets } from './segments/two-line-sets';
import type * as Data from './spk-data';
import { ELEMENT_COUNT, GEOPHYSICAL_COUNT } from './two-line/elements';

// SPICE's readers have room for no more than these degrees.
const MAX_DEGREE = 27;
const MAX_PACKET_DEGREE = 15;
const MAX_VELOCITY_DEGREE = 50;

const MAX_EQUINOCTIAL_ECCENTRICITY = 0.9;

/** Checks the data of a segment that is to cover `span`, and lays out its words. */
export function encodeSpkData(span: TimedSegment, data: Data.SpkData): Float64Array {
  switch (data.type) {
    case 2:
    case 3:
      checkDegree(data.degree, 0, MAX_DEGREE);
      return encodeChebyshevRecords(span, data, data.type === 2 ? 3 : 6, 'SPICE(COVERAGEGAP)');
    case 5:
      return encodeTwoBody(data);
    case 8:
    case 12:
      return encodeEvenlySpaced(span, data);
    case 9:
    case 13:
      return encodeSampled(span, data);
    case 10:
      return encodeTwoLine(data);
    case 14:
      return encodeChebyshevPackets(data);
    case 15:
      return encodePrecessingConic(data);
    case 17:
      return encodeEquinoctial(data);
    case 18:
      return encodePackets(span, data);
    case 20:
      return encodeChebyshevVelocities(span, data);
    default:
      throw new SpiceError(
        'SPICE(SPKTYPENOTSUPP)',
        `the type is ${(data as Data.SpkData).type}. ` +
          'Types 2, 3, 5, 8, 9, 10, 12, 13, 14, 15, 17, 18 and 20 can be written.',
      );
  }
}

function encodeTwoBody({ gm, states, epochs }: Data.TwoBodyData): Float64Array {
  requirePositiveMass(gm);
  checkLength(states, 6 * countOf(epochs, 1, 1, 'SPICE(NUMSTATESNOTPOS)', 'states'), 'states');
  checkIncreasing(epochs, 'SPICE(UNORDEREDTIMES)');
  return encodeTwoBodyStates(gm, states, epochs);
}

function encodeEvenlySpaced(span: TimedSegment, data: Data.EvenlySpacedData): Float64Array {
  const { states, firstEpoch, step } = data;
  const size = windowSize(data.degree, MAX_DEGREE, data.type === 12, false);
  const count = countOf(states, 6, size, 'SPICE(TOOFEWSTATES)', 'states');
  checkPositive(step, 'SPICE(INVALIDSTEPSIZE)', 'step');
  checkCoverage(span, firstEpoch, firstEpoch + (count - 1) * step, 'SPICE(COVERAGEGAP)');
  return joinWords([states, [firstEpoch, step, size - 1, count]]);
}

function encodeSampled(span: TimedSegment, data: Data.SampledData): Float64Array {
  const { states, epochs } = data;
  const size = windowSize(data.degree, MAX_DEGREE, data.type === 13, false);
  checkSamples(span, states, 6, epochs, size);
  return encodeSampledStates(states, epochs, [size - 1]);
}

function encodeTwoLine({ constants, elements, epochs }: Data.TwoLineData): Float64Array {
  const count = countOf(epochs, 1, 1, 'SPICE(INVALIDARGUMENT)', 'sets of elements');
  checkLength(constants, GEOPHYSICAL_COUNT, 'constants');
  checkLength(elements, count * ELEMENT_COUNT, 'elements');
  checkIncreasing(epochs, 'SPICE(UNORDEREDREFS)');
  return encodeTwoLineSets(constants, elements, epochs);
}

function encodePackets(span: TimedSegment, data: Data.PacketData): Float64Array {
  const { subtype, packets, epochs } = data;
  const isHermite = subtype === Scheme.separateHermite;
  if (!isHermite && subtype !== Scheme.lagrange) {
    throw new SpiceError('SPICE(INVALIDVALUE)', `the subtype is ${subtype}. Use 0 or 1.`);
  }
  const size = windowSize(data.degree, MAX_PACKET_DEGREE, isHermite, true);
  checkSamples(span, packets, isHermite ? 12 : 6, epochs, 2);
  return encodeSampledStates(packets, epochs, [subtype, size]);
}

function checkSamples(
  span: TimedSegment,
  packets: ArrayLike<number>,
  width: number,
  epochs: ArrayLike<number>,
  fewest: number,
): void {
  const count = countOf(epochs, 1, fewest, 'SPICE(TOOFEWSTATES)', 'states');
  checkLength(packets, width * count, 'states');
  checkIncreasing(epochs, 'SPICE(TIMESOUTOFORDER)');
  checkCoverage(span, epochs[0], epochs[count - 1], 'SPICE(BADDESCRTIMES)', 0);
}

function encodeChebyshevPackets({
  degree,
  packets,
  epochs,
}: Data.ChebyshevPacketData): Float64Array {
  const count = countOf(epochs, 1, 1, 'SPICE(INVALIDARGUMENT)', 'packets');
  checkLength(packets, count * chebyshevPacketSize(degree), 'packets');
  checkIncreasing(epochs, 'SPICE(UNORDEREDREFS)');
  return encodeGenericSegment([degree + 1], packets, epochs, SearchRule.lastAtOrBefore);
}

export function chebyshevPacketSize(degree: number): number {
  if (Number.isInteger(degree) && degree >= 0) return 2 + 6 * (degree + 1);
  throw new SpiceError('SPICE(INVALIDARGUMENT)', `the degree is ${degree}; it must be 0 or more.`);
}

function encodeEquinoctial({
  epoch,
  elements,
  poleRa,
  poleDec,
}: Data.EquinoctialData): Float64Array {
  checkLength(elements, 9, 'elements');
  checkPositive(elements[0], 'SPICE(BADSEMIAXIS)', 'semi-major axis');
  const eccentricity = Math.hypot(elements[1], elements[2]);
  if (eccentricity > MAX_EQUINOCTIAL_ECCENTRICITY) {
    throw new SpiceError(
      'SPICE(BADECCENTRICITY)',
      `the eccentricity is ${eccentricity}; type 17 takes up to ${MAX_EQUINOCTIAL_ECCENTRICITY}.`,
    );
  }
  return joinWords([[epoch], elements, [poleRa, poleDec]]);
}

function encodeChebyshevVelocities(
  span: TimedSegment,
  data: Data.ChebyshevVelocityData,
): Float64Array {
  const { coefficients, firstDay, firstFraction, intervalDays, distanceScale, timeScale } = data;
  checkDegree(data.degree, 0, MAX_VELOCITY_DEGREE);
  const size = 3 * (data.degree + 2);
  const count = countOf(coefficients, size, 1, 'SPICE(INVALIDCOUNT)', 'records');
  checkPositive(intervalDays, 'SPICE(INTLENNOTPOS)', 'interval length');
  checkPositive(distanceScale, 'SPICE(NONPOSITIVESCALE)', 'distance scale');
  checkPositive(timeScale, 'SPICE(NONPOSITIVESCALE)', 'time scale');
  const epochAfter = (days: number): number =>
    (firstDay - JULIAN_DATE_J2000 + firstFraction + days) * SECONDS_PER_DAY;
  checkCoverage(span, epochAfter(0), epochAfter(count * intervalDays), 'SPICE(COVERAGEGAP)');
  const trailer = [distanceScale, timeScale, firstDay, firstFraction, intervalDays, size, count];
  return joinWords([coefficients, trailer]);
}
