import { expectClose, repositoryPath } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { cellItems } from '../collections/cell';
import { createContext } from '../kernels/context';
import { loadKernel, loadPoolLines } from '../kernels/load';
import { parseTime } from '../time';
import { findOccultations } from './conditions';

const view = { front: 'MOON', back: 'SUN', observer: 'EARTH', correction: 'LT' };

function eclipseDay() {
  const context = createContext();
  loadKernel(context, repositoryPath('tools/cli/kernels/samples.tm'));
  const at = (time) => parseTime(context, `2024-04-08T${time}`);
  return { context, at, options: { within: [at('00:00'), at('23:00')], step: 600 } };
}

it("finds CSPICE's eclipse after a search whose callback threw", () => {
  const { context, at, options } = eclipseDay();
  const onProgress = (share) => {
    if (share > 0.78) throw new Error('Enough');
  };
  expect(() => findOccultations(context, view, { ...options, onProgress })).toThrow('Enough');
  const found = cellItems(findOccultations(context, view, options));
  expectClose(found, [at('17:34:43.262'), at('18:59:57.859')], 1e-12);
});

it('follows a change that a callback makes to the pool', () => {
  const { context, at, options } = eclipseDay();
  const onProgress = () => loadPoolLines(context, ['BODY301_RADII = ( 2e5 2e5 2e5 )']);
  const found = findOccultations(context, view, { ...options, onProgress });
  expect(cellItems(found)).toEqual([at('00:00'), at('23:00')]);
});
