// How C's arguments become core's, and core's results become C's. Generated code calls these.

export {
  checkArray,
  checkRef,
  readArray,
  readBoolean,
  readCapacity,
  readCharacter,
  readDouble,
  readEllipse,
  readFields as checkEllipse,
  readFields as checkPlane,
  readInt,
  readPlane,
  readSearchedArray,
  readString,
  readText,
  readVector,
  vectorStandIn,
  wholeLength,
  writeArray,
  writeVector,
} from '@fourspice/core/internal';
export * from './cells';
export * from './matrices';
export * from './shapes';
export * from './strings';
