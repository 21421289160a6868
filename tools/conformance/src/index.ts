export { readRecording, suiteModules, type RecordedScript } from './recordings';
export { Random } from './random';
