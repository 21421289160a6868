export { findFrame } from './find-frame';
export { FrameClass, type Frame, type FrameTransform } from './frame';
export { frameTransform } from './frame-transform';
