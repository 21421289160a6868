import type { Family } from '../schema';

export const stringsFamily: Family = { name: 'strings', routines: [] };
