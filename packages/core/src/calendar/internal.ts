export { describeEpoch } from './date-text';
