/** The places in a set of two-line elements. Angles are in radians, and rates are per minute. */
export enum Element {
  halfMeanMotionRate = 0,
  sixthMeanMotionAcceleration = 1,
  /** B*, per Earth radius. */
  drag = 2,
  inclination = 3,
  node = 4,
  eccentricity = 5,
  perigee = 6,
  meanAnomaly = 7,
  meanMotion = 8,
  /** In TDB seconds past J2000. */
  epoch = 9,
}

export const ELEMENT_COUNT = 10;

/** The places in the geophysical constants that two-line elements go with. */
export enum Geophysical {
  j2 = 0,
  j3 = 1,
  j4 = 2,
  /** The square root of GM, in Earth radii and minutes. */
  rootGm = 3,
  /** The two altitudes, in km, that fix the power law of the air's density. */
  upperAltitude = 4,
  lowerAltitude = 5,
  /** The equatorial radius in km. */
  radius = 6,
  unitsPerRadius = 7,
}

export const GEOPHYSICAL_COUNT = 8;

/** Mean orbital elements, or their rates, in radians and minutes. */
export class MeanElements {
  meanMotion = 0;
  eccentricity = 0;
  inclination = 0;
  node = 0;
  perigee = 0;
  meanAnomaly = 0;
}
