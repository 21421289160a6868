import type { Family } from '../schema';
import { searchingRoutines } from './arrays/searching';
import { wholeArrayRoutines } from './arrays/whole-arrays';

export const arraysFamily: Family = {
  name: 'arrays',
  routines: [...wholeArrayRoutines, ...searchingRoutines],
};
