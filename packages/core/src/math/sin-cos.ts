import { TWO_PI } from './constants';

// π/2 in three parts, the first two short enough that their multiples are exact (Cody and Waite).
const HALF_PI_HIGH = 1.5707963267341256;
const HALF_PI_MIDDLE = 6.077100506303966e-11;
const HALF_PI_LOW = 2.0222662487959506e-21;
const QUADRANTS_PER_RADIAN = 0.6366197723675814;
const LARGEST_REDUCED_ANGLE = 1e6;

/**
 * Writes the sine and then the cosine at `out[at]`, to an ulp or so. Sharing the reduction makes
 * it some three times as fast as `Math.sin` and `Math.cos`, which dominate a body's rotation.
 */
export function sinCos(angle: number, out: Float64Array, at: number): void {
  if (!(Math.abs(angle) < LARGEST_REDUCED_ANGLE)) {
    out[at] = Math.sin(angle);
    out[at + 1] = Math.cos(angle);
    return;
  }
  const quadrants = Math.floor(angle * QUADRANTS_PER_RADIAN + 0.5);
  const x = angle - quadrants * HALF_PI_HIGH - quadrants * HALF_PI_MIDDLE - quadrants * HALF_PI_LOW;
  // Taylor's series, in pairs of terms that the processor can work on side by side.
  const z = x * x;
  const z2 = z * z;
  const z4 = z2 * z2;
  const sinTail =
    -1 / 6 +
    z * (1 / 120) +
    z2 * (-1 / 5040 + z * (1 / 362880)) +
    z4 *
      (-1 / 39916800 +
        z * (1 / 6227020800) +
        z2 * (-1 / 1307674368000 + z * (1 / 355687428096000)));
  const cosTail =
    1 / 24 -
    z * (1 / 720) +
    z2 * (1 / 40320 - z * (1 / 3628800)) +
    z4 * (1 / 479001600 - z * (1 / 87178291200) + z2 * (1 / 20922789888000));
  const sin = x + x * z * sinTail;
  const cos = 1 - (0.5 * z - z2 * cosTail);
  const swap = quadrants & 1;
  const sign = 1 - (quadrants & 2);
  out[at + swap] = sign * (1 - 2 * swap) * sin;
  out[at + 1 - swap] = sign * cos;
}

/**
 * `angle % TWO_PI`, with the whole turns rounded as CSPICE rounds them. That moves it by less than
 * the last place of `angle`, but from the Earth the last place of Mars's meridian is a metre.
 */
export function withinOneTurn(angle: number): number {
  return angle - Math.trunc(angle / TWO_PI) * TWO_PI;
}
