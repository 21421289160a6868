import type { Family } from '../schema';
import { generalRoutines } from './vectors/general';
import { threeDimensionalRoutines } from './vectors/three-dimensional';

export const vectorsFamily: Family = {
  name: 'vectors',
  routines: [...threeDimensionalRoutines, ...generalRoutines],
};
