import type { Family } from '../schema';
import { constant } from '../vocabulary';
import { bodyCoordinateRoutines } from './observation/body-coordinates';
import { outlineRoutines } from './observation/outlines';
import { skyRoutines } from './observation/sky';
import { surfacePointRoutines } from './observation/surface-points';

export const observationFamily: Family = {
  name: 'observation',
  routines: [
    ...surfacePointRoutines,
    ...outlineRoutines,
    ...skyRoutines,
    ...bodyCoordinateRoutines,
  ],
  constants: [
    constant('SPICE_OCCULT_TOTAL1', 'TOTAL1', -3, 'The second body hides all of the first.'),
    constant('SPICE_OCCULT_ANNLR1', 'ANNLR1', -2, 'The second body is in transit of the first.'),
    constant('SPICE_OCCULT_PARTL1', 'PARTL1', -1, 'The second body hides part of the first.'),
    constant('SPICE_OCCULT_NOOCC', 'NOOCC', 0, 'Neither body hides the other.'),
    constant('SPICE_OCCULT_PARTL2', 'PARTL2', 1, 'The first body hides part of the second.'),
    constant('SPICE_OCCULT_ANNLR2', 'ANNLR2', 2, 'The first body is in transit of the second.'),
    constant('SPICE_OCCULT_TOTAL2', 'TOTAL2', 3, 'The first body hides all of the second.'),
  ],
};
