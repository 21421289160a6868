import type { Family } from '../schema';

export const writersFamily: Family = { name: 'writers', routines: [] };
