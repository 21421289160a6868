export { positionQuery } from './body-state';
export { originalTwoLineState } from './two-line/propagate';
