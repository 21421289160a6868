import { ArgumentError } from './argument-error';

export function isInt(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

export function isLogical(value: unknown): boolean {
  return typeof value === 'boolean' || value === 0 || value === 1;
}

export function readDouble(value: unknown, name: string): number {
  if (typeof value !== 'number') throw new ArgumentError(name, 'a number', value);
  return value;
}

export function readInt(value: unknown, name: string): number {
  if (!isInt(value)) throw new ArgumentError(name, 'a 32-bit integer', value);
  return value | 0;
}

export function readBoolean(value: unknown, name: string): boolean {
  if (!isLogical(value)) throw new ArgumentError(name, 'true, false, 1 or 0', value);
  return Boolean(value);
}

/** A string that may be empty. */
export function readText(value: unknown, name: string): string {
  if (typeof value !== 'string') throw new ArgumentError(name, 'a string', value);
  return value;
}

export function readCharacter(value: unknown, name: string): string {
  if (typeof value !== 'string' || value.length !== 1) {
    throw new ArgumentError(name, 'one character', value);
  }
  return value;
}
