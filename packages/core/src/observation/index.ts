export { angularSeparation, phaseAngle } from './angles';
export type { PhaseView, RoundBody, SeparationView } from './angles';
export { convertState, type CoordinateSystem } from './coordinate-systems';
export type { Cuts } from './cuts';
export { fieldOfView, type FieldOfView, type FieldShape } from './field-of-view';
export type { ShapedBody } from './figure';
export { horizonState, type HorizonView, type Site } from './horizon';
export { createIllumination, illuminationAt, type Illumination } from './illumination';
export { surfaceIntercept } from './intercept';
export { limbPoints } from './limb';
export type { Sight } from './line-of-sight';
export { occultationAt, type OccultationKind, type OccultationView } from './occultation';
export {
  planetographicToRectangular,
  planetographicToRectangularJacobian,
  rectangularToPlanetographic,
  rectangularToPlanetographicJacobian,
} from './planetographic';
export type { Ray } from './ray';
export { createSurfacePoint, type SurfacePoint, type SurfaceView } from './scene';
export { localSolarTime, solarLongitude } from './solar-time';
export { subObserverPoint, subSolarPoint, type SubPointKind } from './sub-points';
export { surfaceNormalAt, surfacePointAt } from './surface-geometry';
export { tangentPoint, type TangentLocus, type TangentPoint } from './tangent-point';
export { terminatorPoints, type Shadow, type TerminatorCuts } from './terminator';
export { isRayInView, isTargetInView, type RayInView, type TargetInView } from './visibility';
