import type { Family } from '../schema';

export const dafFamily: Family = { name: 'daf', routines: [] };
