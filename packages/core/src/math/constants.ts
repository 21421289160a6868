/** The ratio of a circle's circumference to its diameter. SPICE: `pi`. */
export const PI = 3.141592653589793;

/** A right angle in radians. SPICE: `halfpi`. */
export const HALF_PI = 1.5707963267948966;

/** A full turn in radians. SPICE: `twopi`. */
export const TWO_PI = 6.283185307179586;

/** 180 / π. SPICE: `dpr`. */
export const DEGREES_PER_RADIAN = 57.29577951308232;

/** π / 180. SPICE: `rpd`. */
export const RADIANS_PER_DEGREE = 0.017453292519943295;

/** The speed of light in a vacuum, in km/s. SPICE: `clight`. */
export const SPEED_OF_LIGHT = 299792.458;

/** The length of a day with no leap second. SPICE: `spd`. */
export const SECONDS_PER_DAY = 86400;

/** The length of 365.25 days. SPICE: `jyear`. */
export const SECONDS_PER_JULIAN_YEAR = 31557600;

/** The length of the tropical year at B1900. SPICE: `tyear`. */
export const SECONDS_PER_TROPICAL_YEAR = 31556925.9747;

/** The Julian date of the Besselian epoch 1900.0. SPICE: `b1900`. */
export const JULIAN_DATE_B1900 = 2415020.31352;

/** The Julian date of the Besselian epoch 1950.0. SPICE: `b1950`. */
export const JULIAN_DATE_B1950 = 2433282.42345905;

/** The Julian date of noon on 1899 December 31. SPICE: `j1900`. */
export const JULIAN_DATE_J1900 = 2415020;

/** The Julian date of the start of 1950 January 1. SPICE: `j1950`. */
export const JULIAN_DATE_J1950 = 2433282.5;

/** The Julian date of noon on 2000 January 1. SPICE: `j2000`. */
export const JULIAN_DATE_J2000 = 2451545;

/** The Julian date of noon on 2100 January 1. SPICE: `j2100`. */
export const JULIAN_DATE_J2100 = 2488070;

/** The largest finite double. SPICE: `dpmax`. */
export const MAX_DOUBLE = 1.7976931348623157e308;

/** The most negative finite double. SPICE: `dpmin`. */
export const MIN_DOUBLE = -1.7976931348623157e308;

/** The largest 32-bit integer. SPICE: `intmax`. */
export const MAX_INTEGER = 2147483647;

/** The most negative 32-bit integer. SPICE: `intmin`. */
export const MIN_INTEGER = -2147483648;

export const RADIANS_PER_ARCSECOND = PI / 648000;

export const SECONDS_PER_CENTURY = 100 * SECONDS_PER_JULIAN_YEAR;
