export { MAX_DOUBLE, MAX_INTEGER, MIN_DOUBLE, MIN_INTEGER, PI } from './constants';
export { isDecreasing } from './differences';
export { clamp, haveOppositeSigns, haveSameSign } from './scalars';
