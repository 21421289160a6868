/**
 * SPICE with the calling conventions of Icy.
 *
 * @packageDocumentation
 */

export { createContext, currentContext, SpiceError, withContext } from '@fourspice/core';
export type { Context, ShortMessage } from '@fourspice/core';
export { ref, refTo } from '@fourspice/core/internal';
export type { Ref } from '@fourspice/core/internal';
export * from './by-hand';
export * from './generated';
export * from './types';
export * from './cells';
