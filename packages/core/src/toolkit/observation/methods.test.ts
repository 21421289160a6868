import { failureOf } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { createContext } from '../../kernels/context';
import { requireEllipsoid, subPointKind } from './methods';
import { occultingBody } from './reports';

it.each([
  () => requireEllipsoid(createContext(), 'DSK/UNPRIORITIZED'),
  () => subPointKind(createContext(), 'nadir / dsk / unprioritized / surfaces = "A/B", 2'),
  () => occultingBody('PHOBOS', 'DSK/UNPRIORITIZED', 'IAU_PHOBOS'),
])('refuses a plate model, and says why (%#)', (call) => {
  expect(failureOf(call)).toMatchObject({
    short: 'SPICE(NOTSUPPORTED)',
    long: expect.stringContaining('does not read plate models'),
  });
});
