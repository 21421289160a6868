export { readRecording, suiteModules, type RecordedScript } from './recordings';
