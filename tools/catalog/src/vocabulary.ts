// The words in which the family files describe their routines.

import type {
  ArrayType,
  CellType,
  Element,
  Extent,
  Flavour,
  NamedConstant,
  Parameter,
  ScalarType,
  ValueType,
} from './schema';

export const double: ScalarType = { kind: 'scalar', element: 'double' };
export const int: ScalarType = { kind: 'scalar', element: 'int' };
export const logical: ScalarType = { kind: 'scalar', element: 'boolean' };
/** A string that CSPICE refuses where it is empty, as it does most. */
export const string: ScalarType = { kind: 'scalar', element: 'string' };
/** A string that may be empty. */
export const text: ScalarType = { ...string, meaning: 'text' };
/** A string that may be empty, and whose trailing blanks count even in Fortran. */
export const verbatim: ScalarType = { ...string, meaning: 'verbatim' };
/** Like `verbatim`, but CSPICE refuses it where it is empty. */
export const delimiters: ScalarType = { ...string, meaning: 'delimiters' };
export const character: ScalarType = { ...string, meaning: 'character' };
/** Counted from 0 in core, C and IDL, and from 1 in Fortran and MATLAB; "none" is one less. */
export const index: ScalarType = { ...int, meaning: 'index' };
/** A file handle, whose value is not comparable with CSPICE's. */
export const handle: ScalarType = { ...int, meaning: 'handle' };

export function array(
  element: Element,
  length?: Extent,
  meaning?: ArrayType['meaning'],
): ArrayType {
  return { kind: 'array', element, length, meaning };
}

export function vector(length?: Extent): ArrayType {
  return array('double', length);
}

export function matrix(rows: Extent, columns: Extent): ValueType {
  return { kind: 'matrix', rows, columns };
}

export function vectors(
  width: number,
  count?: Extent,
  element: 'double' | 'int' = 'double',
): ValueType {
  return { kind: 'vectors', element, width, count };
}

export function cell(element: CellType['element'], meaning?: CellType['meaning']): CellType {
  return { kind: 'cell', element, meaning };
}

export const vector3 = vector(3);
export const vector6 = vector(6);
export const matrix3 = matrix(3, 3);
export const matrix6 = matrix(6, 6);
export const window = cell('double', 'window');
export const plane: ValueType = { kind: 'plane' };
export const ellipse: ValueType = { kind: 'ellipse' };
export const scalarFunction: ValueType = { kind: 'callback' };

export function testFunction(quantity: string): ValueType {
  return { kind: 'callback', quantity };
}

export function input(name: string, type: ValueType): Parameter {
  return { name, direction: 'in', type };
}

/** Inputs of one type: `...inputs('x y z', double)`. */
export function inputs(names: string, type: ValueType): Parameter[] {
  return names.split(' ').map((name) => input(name, type));
}

/**
 * An output. One that the call names is written by it. Any other is `from`, which by default is
 * `result` where it is the only such output, and `result.<name>` where it is not.
 */
export function output(name: string, type: ValueType, from?: string): Parameter {
  return { name, direction: 'out', type, from };
}

export function outputs(names: string, type: ValueType): Parameter[] {
  return names.split(' ').map((name) => output(name, type));
}

/** An array or a cell that the call changes in place, or a string that it may answer with. */
export function inout(name: string, type: ValueType, from?: string): Parameter {
  return { name, direction: 'inout', type, from };
}

/** A function's value. Argument lists and conformance cases know it by the routine's name. */
export function returns(type: ValueType, from?: string): Parameter {
  return { name: '', direction: 'return', type, from };
}

/** Limits `parameter` to `flavours`. In the others an input has the value `otherwise`. */
export function only(flavours: Flavour[], parameter: Parameter, otherwise?: string): Parameter {
  return { ...parameter, only: flavours, otherwise };
}

/** An array's size, which Icy and Mice take from the first input whose extent is just `name`. */
export function size(name: string): Parameter {
  return { ...input(name, int), role: { is: 'size' }, only: ['cspice', 'spicelib'] };
}

/** C's buffer length for the string, or the strings, `of`. */
export function stringLength(name: string, of: string): Parameter {
  return only(['cspice'], { ...input(name, int), role: { is: 'stringLength', of } }, 'Infinity');
}

/** How many elements, or vectors, the output `of` has. Icy and Mice leave it out. */
export function count(name: string, of: string): Parameter {
  return { ...output(name, int), role: { is: 'count', of }, only: ['cspice', 'spicelib'] };
}

/** The flag on which the other outputs depend. */
export function found(when = 'result !== undefined', name = 'found'): Parameter {
  return { ...output(name, logical), role: { is: 'found', when } };
}

/** Mice's argument for how many items, or intervals, the cell `of` may gain. */
export function room(name: string, of: string): Parameter {
  return only(['mice'], { ...input(name, int), role: { is: 'room', of } }, 'Infinity');
}

/** A new size for the cell `of`, which can't pass its declared one. */
export function capacity(name: string, of: string): Parameter {
  return { ...input(name, int), role: { is: 'capacity', of } };
}

/** A string that goes into the character cell `of`, and is cut to fit it. */
export function item(name: string, of: string): Parameter {
  return { ...input(name, text), role: { is: 'item', of } };
}

/** A double that C takes by address although it is an input. */
export function pointer(name: string): Parameter {
  return { ...input(name, double), role: { is: 'pointer' } };
}

/** Scratch space that NAIF asks the caller for. It is accepted and left alone. */
export function workspace(name: string, flavours: Flavour[] = ['cspice', 'spicelib']): Parameter {
  return only(flavours, input(name, { kind: 'workspace' }));
}

/** A constant that C, IDL and MATLAB spell `name`, and that Fortran has as `fortranName`. */
export function constant(
  name: string,
  fortranName: string | undefined,
  value: number | string,
  summary: string,
): NamedConstant {
  return { value, summary, names: { cspice: name, spicelib: fortranName, icy: name, mice: name } };
}
