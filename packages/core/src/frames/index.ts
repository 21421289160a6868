export { pckCoverage, pckFrames, pckSummaries, type PckSummary } from './body-fixed/pck-segments';
export { findFrame, frameId, frameName } from './find-frame';
export { fixedOffsetRotation } from './fixed-offset';
export { FrameClass, type Frame } from './frame';
export {
  bodyFrame,
  builtInFrameIds,
  findFrameByClassId,
  kernelFrameIds,
  type FrameLabel,
} from './frame-lists';
export { createAttitude, type Attitude } from './pointing/attitude';
export {
  ckCoverage,
  ckInstruments,
  ckSummaries,
  type CkCoverageOptions,
} from './pointing/ck-contents';
export type { CkSummary } from './pointing/ck-segment';
export { instrumentClock, instrumentSpacecraft } from './pointing/instruments';
export * from './writers';
