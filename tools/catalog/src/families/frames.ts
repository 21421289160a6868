import type { Family } from '../schema';

export const framesFamily: Family = { name: 'frames', routines: [] };
