import type { Family } from '../schema';

export const conicsFamily: Family = { name: 'conics', routines: [] };
