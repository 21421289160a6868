import type { Family } from '../schema';

export const clocksFamily: Family = { name: 'clocks', routines: [] };
