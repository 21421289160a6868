export { bodyPosition, bodyState } from './body-state';
export type { Correction } from './correction';
export { stateQuery, type NameOrCode, type StateQuery } from './state-query';
export { correctForAberration, correctForTransmission } from './stellar-aberration';
export { excerptSpk, type SpkSelection } from './excerpt';
export type { SpkSummary } from './segment';
export { findSpkSegment, spkBodies, spkCoverage, spkSummaries } from './spk-contents';
export { findAttitude } from './attitude';
export {
  frameQuery,
  rotationBetween,
  rotationBetweenEpochs,
  stateTransformBetween,
  type FrameQuery,
} from './frame-query';
