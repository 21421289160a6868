// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

export * from './constants';
export * from './vectors';
export * from './matrices';
export * from './rotations';
export * from './coordinates';
export * from './sets';
export * from './windows';
export * from './arrays';
export * from './numerics';
export * from './shapes';
export * from './conics';
export * from './strings';
export * from './errors';
export * from './kernels';
export * from './bodies';
export * from './time';
export * from './clocks';
export * from './frames';
export * from './pointing';
export * from './ephemeris';
export * from './daf';
export * from './writers';
export * from './observation';
export * from './events';
