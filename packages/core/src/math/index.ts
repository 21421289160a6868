export { chebyshevDerivatives, chebyshevIntegral, chebyshevValue } from './chebyshev';
export { conicElementsToState, stateToConicElements, stateToExtendedElements } from './conics';
export {
  DEGREES_PER_RADIAN,
  HALF_PI,
  JULIAN_DATE_B1900,
  JULIAN_DATE_B1950,
  JULIAN_DATE_J1900,
  JULIAN_DATE_J1950,
  JULIAN_DATE_J2000,
  JULIAN_DATE_J2100,
  RADIANS_PER_DEGREE,
  SECONDS_PER_DAY,
  SECONDS_PER_JULIAN_YEAR,
  SECONDS_PER_TROPICAL_YEAR,
  SPEED_OF_LIGHT,
  TWO_PI,
} from './constants';
export {
  azElToRectangular,
  cylindricalToLatitudinal,
  cylindricalToRectangular,
  cylindricalToSpherical,
  greatCircleDistance,
  latitudinalToCylindrical,
  latitudinalToRectangular,
  latitudinalToSpherical,
  rectangularToAzEl,
  rectangularToCylindrical,
  rectangularToLatitudinal,
  rectangularToRaDec,
  rectangularToSpherical,
  sphericalToCylindrical,
  sphericalToLatitudinal,
  sphericalToRectangular,
} from './coordinates';
export { centralDifference, numericalDerivative } from './differences';
export { equinoctialElementsToState } from './equinoctial';
export {
  eulerToMatrix,
  eulerToStateTransform,
  matrixToEuler,
  stateTransformToEuler,
} from './euler-angles';
export {
  bilinearFormN,
  copyMatrixN,
  multiplyMatricesN,
  multiplyMatrixTransposeN,
  multiplyMatrixVectorN,
  multiplyTransposeMatrixN,
  multiplyTransposeVectorN,
  transposeN,
} from './general-matrices';
export {
  addVectorsN,
  combineVectorsN,
  copyVectorN,
  distanceN,
  dotN,
  isZeroVectorN,
  negateVectorN,
  normN,
  projectN,
  relativeDifferenceN,
  scaleVectorN,
  separationN,
  subtractVectorsN,
  unitAndNormN,
  unitVectorN,
} from './general-vectors';
export {
  interpolateHermite,
  interpolateHermiteUniform,
  interpolateLagrange,
  interpolateLagrangeUniform,
  interpolateLagrangeWithRate,
} from './interpolation';
export {
  azElToRectangularJacobian,
  cylindricalToRectangularJacobian,
  latitudinalToRectangularJacobian,
  rectangularToAzElJacobian,
  rectangularToCylindricalJacobian,
  rectangularToLatitudinalJacobian,
  rectangularToSphericalJacobian,
  sphericalToRectangularJacobian,
} from './jacobians';
export {
  copyMatrix,
  determinant,
  diagonalizeSymmetric2x2,
  identityMatrix,
  invertMatrix,
  invertOrthogonal,
  multiplyMatrices,
  multiplyMatrixTranspose,
  multiplyTransposeMatrix,
  trace,
  transpose,
} from './matrices';
export { bilinearForm, multiplyMatrixVector, multiplyTransposeVector } from './matrix-vector';
export { polynomialDerivatives, quadraticRoots } from './polynomials';
export {
  matrixToAxisAngle,
  matrixToQuaternion,
  multiplyQuaternions,
  quaternionAngularVelocity,
  quaternionToMatrix,
} from './quaternions';
export {
  applyFrameRotation,
  axisAngleToMatrix,
  frameRotation,
  frameRotationDerivative,
  isRotation,
  twoVectorRotation,
  vectorInRotatedFrame,
} from './rotations';
export {
  invertStateTransform,
  rotationToStateTransform,
  stateTransformToRotation,
  twoVectorStateTransform,
} from './state-transforms';
export { propagateTwoBody } from './two-body';
export type { Matrix, ReadonlyMatrix, ReadonlyVector, Vector } from './types';
export { convertUnits } from './units';
export {
  crossState,
  dotRate,
  normRate,
  separationRate,
  unitCrossState,
  unitState,
} from './vector-rates';
export {
  addVectors,
  combineThreeVectors,
  combineVectors,
  completeBasis,
  copyVector,
  cross,
  distance,
  dot,
  isZeroVector,
  negateVector,
  norm,
  perpendicular,
  project,
  relativeDifference,
  rotateAboutAxis,
  scaleVector,
  separation,
  setVector,
  subtractVectors,
  unitAndNorm,
  unitCross,
  unitVector,
} from './vectors';
