export { expectClose, failureOf } from './assertions';
export { hasTestData, repositoryPath, temporaryFolder, testDataPath } from './folders';
