// How MATLAB's arguments become core's, and core's results MATLAB's. Generated code calls these.

export {
  innerLength,
  innerLength as vectorCount,
  isVectorized,
  outerLength,
  readBoolean,
  readCharacter,
  readString,
  readText,
} from '@fourspice/core/internal';
export * from './arrays';
export * from './cells';
export * from './numbers';
export * from './raise';
export * from './vectorized';
