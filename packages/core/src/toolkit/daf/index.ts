export * from './comment-pages';
export * from './growing-arrays';
export * from './handles';
export * from './records';
export * from './search';
export * from './spk-descriptors';
export * from './summaries';
export { ckPacketSize } from '../../frames/writers/ck-writer';
