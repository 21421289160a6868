import type { Family } from '../schema';

export const eventsFamily: Family = { name: 'events', routines: [] };
