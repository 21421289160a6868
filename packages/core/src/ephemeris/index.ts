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
export { bodyStateFromPoint, pointState, type MovingPoint } from './moving-points';
export type { PrecessingConicData } from './segments/precessing-conic';
export { signalTime } from './signal-time';
export type {
  ChebyshevData,
  ChebyshevPacketData,
  ChebyshevVelocityData,
  EquinoctialData,
  EvenlySpacedData,
  PacketData,
  SampledData,
  SpkData,
  TwoBodyData,
  TwoLineData,
} from './spk-data';
export { parseTwoLineElements } from './two-line/parse-elements';
export { twoLineState } from './two-line/propagate';
export { addSpkSegment, type SpkHeader } from './write-segment';
