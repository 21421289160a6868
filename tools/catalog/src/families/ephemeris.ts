import type { Family } from '../schema';

export const ephemerisFamily: Family = { name: 'ephemeris', routines: [] };
