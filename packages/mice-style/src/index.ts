/**
 * SPICE with the calling conventions of Mice.
 *
 * @packageDocumentation
 */

export { createContext, currentContext, SpiceError, withContext } from '@fourspice/core';
export type { Context, ShortMessage } from '@fourspice/core';
export * from './by-hand';
export * from './columns';
export * from './generated';
export * from './types';
