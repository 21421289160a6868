/**
 * What the facades need from core and users don't. Any release may change it.
 *
 * @internal
 * @packageDocumentation
 */

export * from './errors/internal';
export * from './text/internal';
export * from './collections/internal';
export * from './math/internal';
export * from './geometry/internal';
export * from './calendar/internal';
export * from './files/internal';
export * from './kernels/internal';
export * from './time/internal';
export * from './clocks/internal';
export * from './bodies/internal';
export * from './frames/internal';
export * from './ephemeris/internal';
export * from './observation/internal';
export * from './events/internal';
export * from './toolkit/internal';
