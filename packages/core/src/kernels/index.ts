export { createContext, currentContext, withContext, type Context } from './context';
export { findLoadedKernel, loadedKernels, type KernelType, type LoadedKernel } from './kernel-list';
export { kernelFormat, loadKernel, loadPoolFile, loadPoolLines } from './load';
export { clearPool, deletePoolVariable, setPoolNumbers, setPoolStrings } from './pool';
export {
  getContinuedPoolStrings,
  getPoolIntegers,
  getPoolNumbers,
  getPoolStrings,
} from './pool-values';
export { mountKernel, unmountKernel } from './sources';
export { clearKernels, unloadKernel } from './unload';
export { takePoolUpdate, watchPool } from './watchers';
