export {
  ellipseFromGenerators,
  ellipseSemiAxes,
  ellipseToGenerators,
  ellipsoidLimb,
  intersectEllipsePlane,
  intersectEllipsoidPlane,
  nearestPointOnEllipse,
  projectEllipse,
} from './ellipses';
export {
  ellipsoidNormal,
  ellipsoidPointWithNormal,
  intersectRayEllipsoid,
  rayEllipsoidInterceptState,
  scaleToEllipsoid,
} from './ellipsoid';
export {
  geodeticToRectangular,
  geodeticToRectangularJacobian,
  rectangularToGeodetic,
  rectangularToGeodeticJacobian,
} from './geodetic';
export { nearestPointOnLine } from './lines';
export {
  nearestEllipsoidPointToLine,
  nearestPointOnEllipsoid,
  nearestPointState,
} from './near-point';
export {
  intersectRayPlane,
  invertPlaneProjection,
  planeFromNormalAndConstant,
  planeFromNormalAndPoint,
  planeFromSpan,
  planeToNormalAndConstant,
  planeToNormalAndPoint,
  planeToSpan,
  projectOntoPlane,
} from './planes';
export { plateModelArea, plateModelVolume } from './plate-models';
export { expandPlate, nearestPointOnPlate, plateNormal } from './plates';
export { createEllipse, createPlane, type Ellipse, type Plane } from './types';
