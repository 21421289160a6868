// Readers for Fortran and IDL, where an input may be a value or a variable that holds one.

import { dereference } from '../ref';
import { readCapacity, type CellView } from './cells';
import { readBoolean, readDouble, readInt } from './scalars';

export function readDoubleOrRef(value: unknown, name: string): number {
  return readDouble(dereference(value), name);
}

export function readIntOrRef(value: unknown, name: string): number {
  return readInt(dereference(value), name);
}

export function readBooleanOrRef(value: unknown, name: string): boolean {
  return readBoolean(dereference(value), name);
}

export function readCapacityOrRef(value: unknown, name: string, cell: CellView): number {
  return readCapacity(dereference(value), name, cell);
}
