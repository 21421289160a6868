import type { Family } from '../schema';

export const pointingFamily: Family = { name: 'pointing', routines: [] };
