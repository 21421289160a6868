export {
  findOccultations,
  findRayInView,
  findTargetInView,
  type OccultationSearch,
} from './conditions';
export {
  interceptQuantity,
  positionQuantity,
  subObserverQuantity,
  type Coordinate,
} from './coordinate-quantities';
export {
  distanceQuantity,
  illuminationQuantity,
  phaseAngleQuantity,
  rangeRateQuantity,
  separationQuantity,
  type IlluminationAngle,
} from './quantities';
export { findEvents, type Constraint, type Quantity } from './relations';
export { findIntervals, type SearchOptions } from './search';
