import { SpiceError, type ReadonlyVector } from '@fourspice/core';
import * as shared from '@fourspice/core/internal';

const SMALLEST_INT = -0x80000000;
const LARGEST_INT = 0x7fffffff;

export function notFinite(name: string, value: number): SpiceError {
  return new SpiceError('MICE(NOTFINITE)', `${name} holds ${value}; every number must be finite.`);
}

export function checkFinite<T extends ReadonlyVector>(numbers: T, name: string): T {
  for (let i = 0; i < numbers.length; i++) {
    if (!Number.isFinite(numbers[i])) throw notFinite(name, numbers[i]);
  }
  return numbers;
}

/** MATLAB's `int32`, which rounds halves away from zero and saturates. */
export function int32(value: number): number {
  const rounded = value < 0 ? -Math.round(-value) : Math.round(value);
  return Math.min(Math.max(rounded, SMALLEST_INT), LARGEST_INT) | 0;
}

export function readDouble(value: unknown, name: string): number {
  if (Number.isFinite(value)) return value as number;
  throw notFinite(name, shared.readDouble(value, name));
}

export function readInt(value: unknown, name: string): number {
  return int32(readDouble(value, name));
}
