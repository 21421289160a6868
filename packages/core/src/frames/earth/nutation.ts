// The IAU 1980 theory of nutation (Seidelmann 1982, Celestial Mechanics 27, 79).

import { RADIANS_PER_ARCSECOND, SECONDS_PER_CENTURY } from '../../math/constants';
import { sinCos } from '../../math/sin-cos';

const ARCSECONDS_PER_TURN = 1296000;
const RADIANS_PER_UNIT = RADIANS_PER_ARCSECOND / 10000;

/**
 * The mean anomalies of the Moon and of the Sun, the Moon's argument of latitude, its elongation
 * and its node. Each is a cubic in centuries, in arcseconds, with the whole turns of its rate apart.
 */
// prettier-ignore
const ARGUMENTS = new Float64Array([
   485866.733,  715922.633,  31.31,   0.064, 1325,
  1287099.804, 1292581.224,  -0.577, -0.012,   99,
   335778.877,  295263.137, -13.257,  0.011, 1342,
  1072261.307, 1105601.328,  -6.891,  0.019, 1236,
   450160.28,  -482890.539,   7.455,  0.008,   -5,
]);
const ARGUMENT_COUNT = 5;

/**
 * The multiple of each argument, then the amplitudes in longitude and in obliquity, each followed
 * by its change in a century. The unit is 0.0001 arcseconds.
 */
// prettier-ignore
const TERMS = new Float64Array([
   0,  0,  0,  0,  1, -171996, -174.2, 92025,  8.9,
   0,  0,  2, -2,  2,  -13187,   -1.6,  5736, -3.1,
   0,  0,  2,  0,  2,   -2274,   -0.2,   977, -0.5,
   0,  0,  0,  0,  2,    2062,    0.2,  -895,  0.5,
   0,  1,  0,  0,  0,    1426,   -3.4,    54, -0.1,
   1,  0,  0,  0,  0,     712,    0.1,    -7,    0,
   0,  1,  2, -2,  2,    -517,    1.2,   224, -0.6,
   0,  0,  2,  0,  1,    -386,   -0.4,   200,    0,
   1,  0,  2,  0,  2,    -301,      0,   129, -0.1,
   0, -1,  2, -2,  2,     217,   -0.5,   -95,  0.3,
   1,  0,  0, -2,  0,    -158,      0,    -1,    0,
   0,  0,  2, -2,  1,     129,    0.1,   -70,    0,
  -1,  0,  2,  0,  2,     123,      0,   -53,    0,
   0,  0,  0,  2,  0,      63,      0,    -2,    0,
   1,  0,  0,  0,  1,      63,    0.1,   -33,    0,
  -1,  0,  2,  2,  2,     -59,      0,    26,    0,
  -1,  0,  0,  0,  1,     -58,   -0.1,    32,    0,
   1,  0,  2,  0,  1,     -51,      0,    27,    0,
   2,  0,  0, -2,  0,      48,      0,     1,    0,
  -2,  0,  2,  0,  1,      46,      0,   -24,    0,
   0,  0,  2,  2,  2,     -38,      0,    16,    0,
   2,  0,  2,  0,  2,     -31,      0,    13,    0,
   2,  0,  0,  0,  0,      29,      0,    -1,    0,
   1,  0,  2, -2,  2,      29,      0,   -12,    0,
   0,  0,  2,  0,  0,      26,      0,    -1,    0,
   0,  0,  2, -2,  0,     -22,      0,     0,    0,
  -1,  0,  2,  0,  1,      21,      0,   -10,    0,
   0,  2,  0,  0,  0,      17,   -0.1,     0,    0,
   0,  2,  2, -2,  2,     -16,    0.1,     7,    0,
  -1,  0,  0,  2,  1,      16,      0,    -8,    0,
   0,  1,  0,  0,  1,     -15,      0,     9,    0,
   1,  0,  0, -2,  1,     -13,      0,     7,    0,
   0, -1,  0,  0,  1,     -12,      0,     6,    0,
   2,  0, -2,  0,  0,      11,      0,     0,    0,
  -1,  0,  2,  2,  1,     -10,      0,     5,    0,
   1,  0,  2,  2,  2,      -8,      0,     3,    0,
   1,  1,  0, -2,  0,      -7,      0,     0,    0,
   0,  1,  2,  0,  2,       7,      0,    -3,    0,
   0, -1,  2,  0,  2,      -7,      0,     3,    0,
   0,  0,  2,  2,  1,      -7,      0,     3,    0,
  -2,  0,  0,  2,  1,      -6,      0,     3,    0,
   1,  0,  0,  2,  0,       6,      0,     0,    0,
   2,  0,  2, -2,  2,       6,      0,    -3,    0,
   0,  0,  0,  2,  1,      -6,      0,     3,    0,
   1,  0,  2, -2,  1,       6,      0,    -3,    0,
   0, -1,  2, -2,  1,      -5,      0,     3,    0,
   0,  0,  0, -2,  1,      -5,      0,     3,    0,
   1, -1,  0,  0,  0,       5,      0,     0,    0,
   2,  0,  2,  0,  1,      -5,      0,     3,    0,
   2,  0,  0, -2,  1,       4,      0,    -2,    0,
   0,  1,  2, -2,  1,       4,      0,    -2,    0,
   1,  0,  0, -1,  0,      -4,      0,     0,    0,
   0,  1,  0, -2,  0,      -4,      0,     0,    0,
   1,  0, -2,  0,  0,       4,      0,     0,    0,
   0,  0,  0,  1,  0,      -4,      0,     0,    0,
  -2,  0,  2,  0,  2,      -3,      0,     1,    0,
   1, -1,  0, -1,  0,      -3,      0,     0,    0,
   1,  1,  0,  0,  0,      -3,      0,     0,    0,
   1,  0,  2,  0,  0,       3,      0,     0,    0,
   1, -1,  2,  0,  2,      -3,      0,     1,    0,
  -1, -1,  2,  2,  2,      -3,      0,     1,    0,
   3,  0,  2,  0,  2,      -3,      0,     1,    0,
   0, -1,  2,  2,  2,      -3,      0,     1,    0,
   0, -2,  2, -2,  1,      -2,      0,     1,    0,
  -2,  0,  0,  0,  1,      -2,      0,     1,    0,
   1,  1,  2,  0,  2,       2,      0,    -1,    0,
  -1,  0,  2, -2,  1,      -2,      0,     1,    0,
   2,  0,  0,  0,  1,       2,      0,    -1,    0,
   1,  0,  0,  0,  2,      -2,      0,     1,    0,
   3,  0,  0,  0,  0,       2,      0,     0,    0,
   0,  0,  2,  1,  2,       2,      0,    -1,    0,
  -1,  0,  2,  4,  2,      -2,      0,     1,    0,
   2,  0, -2,  0,  1,       1,      0,     0,    0,
   2,  1,  0, -2,  0,       1,      0,     0,    0,
   0,  0, -2,  2,  1,       1,      0,     0,    0,
   0,  1, -2,  2,  0,      -1,      0,     0,    0,
   0,  1,  0,  0,  2,       1,      0,     0,    0,
  -1,  0,  0,  1,  1,       1,      0,     0,    0,
   0,  1,  2, -2,  0,      -1,      0,     0,    0,
  -1,  0,  0,  0,  2,       1,      0,    -1,    0,
   1,  0,  0, -4,  0,      -1,      0,     0,    0,
  -2,  0,  2,  2,  2,       1,      0,    -1,    0,
   2,  0,  0, -4,  0,      -1,      0,     0,    0,
   1,  1,  2, -2,  2,       1,      0,    -1,    0,
   1,  0,  2,  2,  1,      -1,      0,     1,    0,
  -2,  0,  2,  4,  2,      -1,      0,     1,    0,
  -1,  0,  4,  0,  2,       1,      0,     0,    0,
   1, -1,  0, -2,  0,       1,      0,     0,    0,
   2,  0,  2, -2,  1,       1,      0,    -1,    0,
   2,  0,  2,  2,  2,      -1,      0,     0,    0,
   1,  0,  0,  2,  1,      -1,      0,     0,    0,
   0,  0,  4, -2,  2,       1,      0,     0,    0,
   3,  0,  2, -2,  2,       1,      0,     0,    0,
   1,  0,  2, -2,  0,      -1,      0,     0,    0,
   0,  1,  2,  0,  1,       1,      0,     0,    0,
  -1, -1,  0,  2,  1,       1,      0,     0,    0,
   0,  0, -2,  0,  1,      -1,      0,     0,    0,
   0,  0,  2, -1,  2,      -1,      0,     0,    0,
   0,  1,  0,  2,  0,      -1,      0,     0,    0,
   1,  0, -2, -2,  0,      -1,      0,     0,    0,
   0, -1,  2,  0,  1,      -1,      0,     0,    0,
   1,  1,  0, -2,  1,      -1,      0,     0,    0,
   1,  0, -2,  2,  0,      -1,      0,     0,    0,
   2,  0,  0,  2,  0,       1,      0,     0,    0,
   0,  0,  2,  4,  2,      -1,      0,     0,    0,
   0,  1,  0,  1,  0,       1,      0,     0,    0,
]);
const TERM_SIZE = 9;

const angles = new Float64Array(ARGUMENT_COUNT);
const rates = new Float64Array(ARGUMENT_COUNT);
const trig = new Float64Array(2);

/** Writes the nutation in longitude and in obliquity, then their rates, in radians and seconds. */
export function nutationAngles(et: number, out: Float64Array): void {
  const t = et / SECONDS_PER_CENTURY;
  for (let i = 0, at = 0; i < ARGUMENT_COUNT; i++, at += 5) {
    const linear = ARGUMENTS[at + 1] + ARGUMENTS[at + 4] * ARCSECONDS_PER_TURN;
    const square = ARGUMENTS[at + 2];
    const cube = ARGUMENTS[at + 3];
    angles[i] = (ARGUMENTS[at] + t * (linear + t * (square + t * cube))) * RADIANS_PER_ARCSECOND;
    rates[i] = (linear + t * (2 * square + 3 * t * cube)) * RADIANS_PER_ARCSECOND;
  }
  out.fill(0, 0, 4);
  for (let at = 0; at < TERMS.length; at += TERM_SIZE) {
    let phase = 0;
    let phaseRate = 0;
    for (let i = 0; i < ARGUMENT_COUNT; i++) {
      phase += TERMS[at + i] * angles[i];
      phaseRate += TERMS[at + i] * rates[i];
    }
    sinCos(phase, trig, 0);
    const longitude = TERMS[at + 5] + t * TERMS[at + 6];
    const obliquity = TERMS[at + 7] + t * TERMS[at + 8];
    out[0] += longitude * trig[0];
    out[1] += obliquity * trig[1];
    // As in SPICE, the rates leave out the slow change of the amplitudes.
    out[2] += longitude * trig[1] * phaseRate;
    out[3] -= obliquity * trig[0] * phaseRate;
  }
  for (let k = 0; k < 4; k++)
    out[k] *= k < 2 ? RADIANS_PER_UNIT : RADIANS_PER_UNIT / SECONDS_PER_CENTURY;
}
