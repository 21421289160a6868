import { SpiceError } from '../errors/spice-error';
import { DEGREES_PER_RADIAN, SECONDS_PER_DAY, SECONDS_PER_JULIAN_YEAR } from './constants';

interface Unit {
  readonly measures: 'angle' | 'distance' | 'time';
  /** In degrees, metres or seconds. */
  readonly size: number;
}

/** NAIF converts with this rounded figure, which is 1.6 ms longer than its `tyear`. */
const DAYS_PER_TROPICAL_YEAR = 365.2421988;

const METRES_PER_LIGHT_SECOND = 299792458;

/** NAIF's astronomical unit, which is 86 m short of the IAU's 2012 value. */
const METRES_PER_AU = 1.4959787061368887e11;

function listUnits(): Map<string, Unit> {
  const units = new Map<string, Unit>();
  const define = (measures: Unit['measures'], sizes: Record<string, number>): void => {
    for (const [name, size] of Object.entries(sizes)) units.set(name, { measures, size });
  };
  define('angle', {
    RADIANS: DEGREES_PER_RADIAN,
    DEGREES: 1,
    ARCMINUTES: 1 / 60,
    ARCSECONDS: 1 / 3600,
    HOURANGLE: 15,
    MINUTEANGLE: 15 / 60,
    SECONDANGLE: 15 / 3600,
  });
  define('distance', {
    METERS: 1,
    M: 1,
    KILOMETERS: 1000,
    KM: 1000,
    CENTIMETERS: 0.01,
    CM: 0.01,
    MILLIMETERS: 0.001,
    MM: 0.001,
    FEET: 0.3048,
    INCHES: 0.0254,
    YARDS: 0.9144,
    STATUTE_MILES: 1609.344,
    NAUTICAL_MILES: 1852,
    AU: METRES_PER_AU,
    PARSECS: METRES_PER_AU / Math.sin(1 / 3600 / DEGREES_PER_RADIAN),
    LIGHTSECS: METRES_PER_LIGHT_SECOND,
    LIGHTYEARS: METRES_PER_LIGHT_SECOND * SECONDS_PER_JULIAN_YEAR,
  });
  define('time', {
    SECONDS: 1,
    MINUTES: 60,
    HOURS: 3600,
    DAYS: SECONDS_PER_DAY,
    JULIAN_YEARS: SECONDS_PER_JULIAN_YEAR,
    TROPICAL_YEARS: DAYS_PER_TROPICAL_YEAR * SECONDS_PER_DAY,
    YEARS: SECONDS_PER_JULIAN_YEAR,
  });
  return units;
}

const UNITS = listUnits();

function unitNamed(name: string): Unit {
  const unit = UNITS.get(name) ?? UNITS.get(name.trim().toUpperCase());
  if (unit) return unit;
  throw new SpiceError(
    'SPICE(UNITSNOTREC)',
    `'${name}' is not a known unit. Use one of ${[...UNITS.keys()].join(', ')}.`,
  );
}

/** Converts an angle, a distance or a time between units named in any case. SPICE: `convrt`. */
export function convertUnits(value: number, from: string, to: string): number {
  const source = unitNamed(from);
  const target = unitNamed(to);
  if (source.measures !== target.measures) {
    throw new SpiceError(
      'SPICE(INCOMPATIBLEUNITS)',
      `${from} measures ${source.measures} and ${to} measures ${target.measures}.`,
    );
  }
  return source.size === target.size ? value : (value * source.size) / target.size;
}
