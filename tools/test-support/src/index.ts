export { expectClose, failureOf } from './assertions';
export { hasTestData, repositoryPath, testDataPath } from './paths';
export { temporaryFolder } from './temporary-folder';
export { runExample } from './run-example';
export { printed } from './printing';
export { between, forAll, vectorOf } from './properties';
