export { positionQuery } from './body-state';
