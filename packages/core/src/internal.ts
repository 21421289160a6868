/**
 * What the facades need from core and users don't. Any release may change it.
 *
 * @internal
 * @packageDocumentation
 */

export * from './text/internal';
export * from './collections/internal';
export * from './math/internal';
export * from './calendar/internal';
export * from './files/internal';
export * from './kernels/internal';
export * from './clocks/internal';
export * from './bodies/internal';
export * from './ephemeris/internal';
export * from './toolkit/internal';
