import type { Family } from '../schema';

export const observationFamily: Family = { name: 'observation', routines: [] };
