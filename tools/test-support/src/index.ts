export { expectClose, failureOf } from './assertions';
export { hasTestData, repositoryPath, testDataPath } from './paths';
export { temporaryFolder } from './temporary-folder';
export { runExample } from './run-example';
