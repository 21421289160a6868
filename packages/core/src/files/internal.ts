export { memorySource } from './byte-source';
export type { DafArray } from './daf/daf-array';
export { openDaf } from './daf/daf-file';
export { decodeText } from './decode-text';
