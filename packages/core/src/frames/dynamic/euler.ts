import { polynomialDerivatives } from '../../math/polynomials';
import { convertUnits } from '../../math/units';
import type { FrameKeywords } from '../keywords';
import type { Model } from './model';

const angle = new Float64Array(2);

/** Three Euler angles, each a polynomial in time, which turn the frame into its parent. */
export function readEulerModel(keywords: FrameKeywords): Model {
  const epoch = keywords.number('EPOCH');
  const axes = keywords.integers('AXES', 3);
  if (axes.some((axis) => axis < 1 || axis > 3)) {
    throw keywords.error(
      'SPICE(BADAXISNUMBERS)',
      `its axes are ${axes.join(', ')}; each must be 1, 2 or 3`,
    );
  }
  const radians = convertUnits(1, keywords.word('UNITS'), 'RADIANS');
  const polynomials = [1, 2, 3].map((n) => keywords.numbers(`ANGLE_${n}_COEFFS`));
  return (et, out) => {
    out.reset();
    for (let i = 0; i < 3; i++) {
      polynomialDerivatives(polynomials[i], polynomials[i].length - 1, 1, et - epoch, angle);
      out.turn(axes[i], -angle[0] * radians, -angle[1] * radians);
    }
  };
}
