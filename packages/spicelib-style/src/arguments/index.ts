// How Fortran's arguments become core's, and core's results Fortran's. Generated code calls these.

export { checkRef } from '@fourspice/core/internal';
export * from './arrays';
export * from './cells';
export * from './matrices';
export * from './scalars';
export * from './shapes';
