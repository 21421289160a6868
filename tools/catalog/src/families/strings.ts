import type { Family } from '../schema';
import { searchingRoutines } from './strings/searching';
import { editingRoutines } from './strings/editing';

export const stringsFamily: Family = {
  name: 'strings',
  routines: [...editingRoutines, ...searchingRoutines],
};
