// How C's arguments become core's, and core's results become C's. Generated code calls these.

export {
  checkArray,
  checkRef,
  outputVector,
  readArray,
  readBoolean,
  readCapacity,
  readCharacter,
  readCopy,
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
  wholeLength,
  writeArray,
  writeVector,
} from '@fourspice/core/internal';
export * from './cells';
export * from './matrices';
export * from './shapes';
export * from './strings';
