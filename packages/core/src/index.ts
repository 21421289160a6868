/**
 * NAIF's SPICE algorithms as a TypeScript library: 0-based, row-major, in km, s and radians.
 *
 * @packageDocumentation
 */

export * from './errors';
export * from './collections';
export * from './math';
export * from './geometry';
export * from './calendar';
export * from './files';
export * from './kernels';
export * from './time';
export * from './clocks';
export * from './bodies';
export * from './frames';
export * from './ephemeris';
export * from './observation';
export * from './events';
