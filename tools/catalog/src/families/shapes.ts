import type { Family } from '../schema';

export const shapesFamily: Family = { name: 'shapes', routines: [] };
