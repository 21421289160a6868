export {
  appendToCell,
  cellItems,
  copyCell,
  createCell,
  setCellCapacity,
  setCellCount,
  type Cell,
} from './cell';
export type { Item, ItemStorage } from './items';
export { orderVector, reorder, sortItems } from './ordering';
export { binarySearch, binarySearchByOrder, lastIndexAtMost, lastIndexBelow } from './searching';
export {
  compareSets,
  indexInSet,
  indexOfRank,
  insertIntoSet,
  isInSet,
  removeFromSet,
  setDifference,
  setIntersection,
  setSymmetricDifference,
  setUnion,
  validateSet,
} from './sets';
export {
  compareWindows,
  contractWindow,
  dropShortIntervals,
  expandWindow,
  extractEndpoints,
  fillWindowGaps,
  windowComplement,
  windowDifference,
  windowIntersection,
  windowUnion,
} from './window-algebra';
export {
  insertInterval,
  intervalAt,
  intervalCount,
  isInWindow,
  summarizeWindow,
  validateWindow,
  windowIncludes,
  type WindowSummary,
} from './windows';
