import type { Ellipse, Plane } from '../../geometry/types';
import { ArgumentError, isArray } from './argument-error';
import { readExactVector } from './fixed-arrays';
import { readDouble } from './scalars';

/** The fields of a structure, for the flavours that have structures. */
export function readFields(value: unknown, name: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || isArray(value)) {
    throw new ArgumentError(name, 'an object', value);
  }
  return value as Record<string, unknown>;
}

export function readPlane(value: unknown, name: string, out: Plane): Plane {
  const fields = readFields(value, name);
  readExactVector(fields.normal, `${name}.normal`, out.normal as Float64Array);
  out.constant = readDouble(fields.constant, `${name}.constant`);
  return out;
}

/** Reads an ellipse whose semi-axes are in the fields named `major` and `minor`. */
export function readEllipse(
  value: unknown,
  name: string,
  out: Ellipse,
  major = 'semiMajor',
  minor = 'semiMinor',
): Ellipse {
  const fields = readFields(value, name);
  readExactVector(fields.center, `${name}.center`, out.center as Float64Array);
  readExactVector(fields[major], `${name}.${major}`, out.semiMajor as Float64Array);
  readExactVector(fields[minor], `${name}.${minor}`, out.semiMinor as Float64Array);
  return out;
}
