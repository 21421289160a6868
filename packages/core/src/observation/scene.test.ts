import { between, expectClose, forAll, repositoryPath } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { createContext } from '../kernels/context';
import { loadKernel, loadPoolLines } from '../kernels/load';
import { norm } from '../math/vectors';
import { illuminationAt, limbPoints, subObserverPoint, subSolarPoint, surfaceIntercept } from '.';

const moon = { target: 'MOON', observer: 'EARTH' };

function samples(radii = '1737.4 1737.4 1737.4') {
  const context = createContext();
  loadKernel(context, repositoryPath('tools/cli/kernels/samples.tm'));
  loadPoolLines(context, [`BODY301_RADII = ( ${radii} )`]);
  return context;
}

it('hits the sub-observer point with a ray that is aimed at it', () => {
  const context = samples('3000 2000 1000');
  forAll([between(0, 9e8)], (et) => {
    const { point, fromObserver } = subObserverPoint(context, moon, et);
    const hit = surfaceIntercept(context, moon, et, { frame: 'IAU_MOON', direction: fromObserver });
    expectClose(hit.point, point, 1e-11);
  });
});

it('has the Sun overhead at the sub-solar point, and the observer on the horizon at the limb', () => {
  const context = samples('3000 2000 1000');
  const view = { ...moon, correction: 'CN+S' };
  const { point } = subSolarPoint(context, view, 1e8);
  expect(illuminationAt(context, view, 1e8, point).incidence).toBeLessThan(1e-10);
  const limb = limbPoints(context, moon, 1e8, { count: 5 });
  const emissions = limb.map((edge) => illuminationAt(context, moon, 1e8, edge.point).emission);
  expectClose(emissions, Array(5).fill(Math.PI / 2), 1e-12);
});

it('follows the pool of its own context, and leaves earlier results alone', () => {
  const [changed, other] = [samples(), samples()];
  const before = subObserverPoint(changed, moon, 0);
  loadPoolLines(changed, ['BODY301_RADII = ( 5 5 5 )']);
  const after = [subObserverPoint(changed, moon, 0), subObserverPoint(other, moon, 0)];
  expectClose(
    [before, ...after].map(({ point }) => norm(point)),
    [1737.4, 5, 1737.4],
  );
});
