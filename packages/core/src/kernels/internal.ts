export { checkPoolVariable } from './pool-queries';
export { fileExists } from './sources';
export {};
export { loadDaf, unloadDaf } from './loaded-files';
export { revisionOf } from './context';
export { candidatePaths, listedFiles } from './meta-kernel';
export { poolValues } from './pool-values';
