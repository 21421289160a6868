export { createContext, currentContext, withContext, type Context } from './context';
export { fetchKernel, type FetchOptions, type FetchProgress } from './fetch';
export { findLoadedKernel, loadedKernels, type KernelType, type LoadedKernel } from './kernel-list';
export { kernelFormat, loadKernel, loadPoolFile, loadPoolLines } from './load';
export { clearPool, deletePoolVariable, setPoolNumbers, setPoolStrings } from './pool';
export { poolVariableInfo, poolVariableNames, type PoolVariableInfo } from './pool-queries';
export {
  getContinuedPoolStrings,
  getPoolIntegers,
  getPoolNumbers,
  getPoolStrings,
} from './pool-values';
export { mountKernel, unmountKernel } from './sources';
export { clearKernels, unloadKernel } from './unload';
export { takePoolUpdate, watchPool } from './watchers';
export { kernelComments } from './binary-kernels';
export { createKernelDraft, draftBytes, editKernel, kernelBytes, saveKernel } from './drafts';
