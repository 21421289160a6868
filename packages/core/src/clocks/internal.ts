export { tdbToNearestTick } from './clock';
