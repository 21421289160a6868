import { nutate, precess } from '../../frames/earth/precession';
import { Orientation } from '../../frames/orientation';

const fromJ2000 = new Orientation();
const fromMean = new Orientation();
const inTeme = new Float64Array(6);

/** Takes a state, in place, from the true equator and mean equinox of `et` to J2000. */
export function temeToJ2000(et: number, state: Float64Array): void {
  fromMean.reset();
  nutate(et, fromMean);
  // The x axis is the mean equinox, brought onto the true equator.
  const { matrix: m, rate: r } = fromMean;
  const turnRate = (m[0] * r[3] - m[3] * r[0]) / (m[0] * m[0] + m[3] * m[3]);
  fromMean.turn(3, Math.atan2(m[3], m[0]), turnRate);
  fromJ2000.reset();
  precess(et, fromJ2000);
  fromJ2000.follow(fromMean, false, true);

  const { matrix, rate } = fromJ2000;
  for (let k = 0; k < 6; k++) inTeme[k] = state[k];
  state.fill(0, 0, 6);
  for (let k = 0; k < 3; k++) {
    for (let i = 0; i < 3; i++) {
      state[k] += matrix[3 * i + k] * inTeme[i];
      state[k + 3] += rate[3 * i + k] * inTeme[i] + matrix[3 * i + k] * inTeme[i + 3];
    }
  }
}
