export { checkPoolVariable } from './pool-queries';
export { fileExists } from './sources';
