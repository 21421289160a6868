import { expectClose, forAll, vectorOf } from '@fourspice/test-support';
import { describe, it } from 'vitest';
import * as m from '.';

describe.each(['Latitudinal', 'Cylindrical', 'Spherical'])('%s coordinates', (name) => {
  const system = name.toLowerCase();

  it.each([1, 1e299, 1e-299])('give back a point at a scale of %d', (scale) => {
    forAll([vectorOf(3, 10 * scale)], (point) => {
      expectClose(m[`${system}ToRectangular`](...m[`rectangularTo${name}`](point, []), []), point);
    });
  });

  it('have a Jacobian that matches differences of their values', () => {
    forAll([vectorOf(3, 1)], ([x, y, z]) => {
      const point = [x - 0.5, y + 2, z];
      const slopes = Array.from({ length: 9 }, (_, at) =>
        m.numericalDerivative(
          (t) => m[`rectangularTo${name}`](point.with(at % 3, t), [])[Math.floor(at / 3)],
          point[at % 3],
          1e-5,
        ),
      );
      expectClose(m[`rectangularTo${name}Jacobian`](...point, []), slopes, 1e-9);
    });
  });
});
