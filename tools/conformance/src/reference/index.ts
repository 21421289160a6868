export { cspiceLibraryPath, de421Path, referenceFolder } from './install';
export { Toolkit } from './toolkit';
