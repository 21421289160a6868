export { checkPoolVariable } from './pool-queries';
export { fileExists } from './sources';
export { loadDaf, unloadDaf } from './loaded-files';
export { revisionOf } from './context';
export { metaKernelFiles } from './listing';
export { candidatePaths } from './meta-kernel';
