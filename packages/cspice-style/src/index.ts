/**
 * SPICE with the calling conventions of CSPICE.
 *
 * @packageDocumentation
 */

export { createContext, currentContext, SpiceError, withContext } from '@fourspice/core';
export type { Context, ShortMessage } from '@fourspice/core';
export { ref, refTo } from '@fourspice/core/internal';
export type { Ref, ScalarFunction, TestFunction } from '@fourspice/core/internal';
export * from './by-hand';
export * from './generated';
export * from './types';
export * from './arrays';
export * from './cell-macros';
export * from './cells';
