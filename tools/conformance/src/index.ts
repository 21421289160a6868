export { remember, resolveEarlier, suiteName, type Script } from './case';
export { isExpressible } from './expressible';
export { importSuites, readRecording, suiteModules, type RecordedScript } from './recordings';
export { kernelFiles, needsTestData } from './setting';
