export type {
  CkData,
  DiscretePointingData,
  LinearPointingData,
  PolynomialPointingData,
  SteadyPointingData,
} from './ck-data';
export { addCkSegment, type CkHeader } from './ck-writer';
export { addPckSegment, type PckData, type PckHeader } from './pck-writer';
