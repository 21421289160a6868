// Values as they lie in the memory of a C or a Fortran program.

import type { Element, Parameter } from '../schema';
import { inRows, transposed, type Values } from './values';

/** Marks what a routine left alone, which shows how long an output is. */
const UNWRITTEN: Record<Element, unknown> = {
  double: -987654321,
  int: -987654321,
  boolean: -987654321,
  string: '\u0001',
};
const OUTPUT_ROOM = { numbers: 20_000, strings: 1000 };

export function elementOf({ type }: Parameter): Element {
  return 'element' in type && type.element !== 'any' ? type.element : 'double';
}

/** An input's elements in storage order, or room for an output's. */
export function flatten(parameter: Parameter, value: unknown, byColumns: boolean): unknown[] {
  const { type, direction } = parameter;
  const element = elementOf(parameter);
  if (type.kind === 'plane' || type.kind === 'ellipse') {
    if (direction === 'out') return new Array(type.kind === 'plane' ? 4 : 9).fill(0);
    const { normal, constant, center, semiMajor, semiMinor } = value as Values;
    return (type.kind === 'plane' ? [normal, constant] : [center, semiMajor, semiMinor]).flat();
  }
  if (direction === 'out' || type.kind === 'workspace') {
    const room = element === 'string' ? OUTPUT_ROOM.strings : OUTPUT_ROOM.numbers;
    return new Array(fixedCount(parameter) ?? room).fill(UNWRITTEN[element]);
  }
  const rows = value as unknown[][];
  return (type.kind === 'matrix' && byColumns ? transposed(rows) : rows).flat();
}

function fixedCount({ type }: Parameter): number | undefined {
  if (type.kind === 'array' && typeof type.length === 'number') return type.length;
  if (type.kind !== 'matrix') return undefined;
  return Number(type.rows) * Number(type.columns) || undefined;
}

/** The value that `stored` holds after a call. */
export function unflatten(
  parameter: Parameter,
  stored: readonly unknown[],
  inputs: Values,
  byColumns: boolean,
): unknown {
  const { type } = parameter;
  const element = elementOf(parameter);
  const flat = stored.slice(0, stored.findLastIndex((item) => item !== UNWRITTEN[element]) + 1);
  switch (type.kind) {
    case 'plane':
      return { normal: flat.slice(0, 3), constant: flat[3] };
    case 'ellipse':
      return { center: flat.slice(0, 3), semiMajor: flat.slice(3, 6), semiMinor: flat.slice(6) };
    case 'vectors':
      return inRows(flat, type.width);
    case 'matrix': {
      const extent = byColumns ? type.rows : type.columns;
      const rows = inRows(flat, Number(inputs[extent] ?? extent));
      return byColumns ? transposed(rows) : rows;
    }
    default:
      return element === 'boolean' ? flat.map(Boolean) : flat;
  }
}
