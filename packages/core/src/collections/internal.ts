export { fillItems, greatestOf, leastOf, sumOf } from './arrays';
export { cellCapacity, cellCount } from './cell';
export { isOrderVector } from './ordering';
export { linearSearch, searchEquivalent } from './searching';
