// How IDL's arguments become core's, and core's results become IDL's. Generated code calls these.

export { checkRef, toRows as toVectors } from '@fourspice/core/internal';
export * from './cells';
export * from './inputs';
export * from './outputs';
export * from './raise';
