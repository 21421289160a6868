import type { Family } from '../schema';

export const numericsFamily: Family = { name: 'numerics', routines: [] };
