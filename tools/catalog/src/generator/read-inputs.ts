// The statements that check a function's inputs and put them in core's form.

import { INDEX_BASES, isInput, servant } from '../forms';
import type { ArrayType, CellType, Element, Parameter, ScalarType } from '../schema';
import { fixedSize, type Bindings } from './bindings';

const KINDS: Record<Element, string> = {
  double: 'internal.NUMBERS',
  int: 'internal.INTEGERS',
  boolean: 'internal.LOGICALS',
  string: 'internal.STRINGS',
};

function takesShapes(bindings: Bindings): boolean {
  return bindings.form.flavour === 'icy' || bindings.form.flavour === 'mice';
}

function scalarReader(type: ScalarType, isFortran: boolean): string {
  if (type.meaning === 'character') return 'readCharacter';
  if (type.meaning === 'verbatim') return isFortran ? 'readVerbatim' : 'readText';
  if (type.meaning === 'delimiters' && isFortran) return 'readVerbatim';
  if (type.meaning === 'text') return isFortran ? 'readString' : 'readText';
  const readers = { double: 'readDouble', int: 'readInt', boolean: 'readBoolean' };
  return type.element === 'string' ? 'readString' : readers[type.element];
}

function readScalar(
  bindings: Bindings,
  parameter: Parameter,
  type: ScalarType,
  given: string,
): string {
  const { flavour } = bindings.form;
  const { role, direction } = parameter;
  const served = role && 'of' in role ? bindings.parameter(role.of) : undefined;
  if (type.element === 'string' && direction === 'inout') return `args.readSetting(${given})`;
  if (role?.is === 'stringLength' && flavour !== 'spicelib' && !isSetting(served)) {
    return `internal.readBufferLength(${given})`;
  }
  if (role?.is === 'capacity' && served && flavour !== 'mice') {
    return `args.readCapacity(${given}, ${bindings.valueOf(served)})`;
  }
  if (role?.is === 'pointer' && flavour === 'cspice') {
    return `args.readDouble(${given.replace(/^\w+/, 'internal.dereference($&)')})`;
  }
  const read = `args.${scalarReader(type, flavour === 'spicelib')}(${given})`;
  if (role?.is === 'item' && served)
    return `internal.fitItem(${read}, ${bindings.valueOf(served)})`;
  return type.meaning === 'index' && INDEX_BASES[flavour] ? `${read} - 1` : read;
}

/** The statement that checks a vectorized scalar's `list`, ahead of the loop over it. */
export function checkEach(bindings: Bindings, parameter: Parameter, list: string): string[] {
  const { type } = parameter;
  if (type.kind !== 'scalar') return [];
  const base = INDEX_BASES[bindings.form.flavour];
  return [
    `internal.checkEach(${list}, '${bindings.argumentName(parameter)}', ${KINDS[type.element]}, ${base});`,
  ];
}

/** A string that is an input or an output as another argument says. */
export function isSetting(parameter: Parameter | undefined): boolean {
  if (parameter?.direction !== 'inout') return false;
  return parameter.type.kind === 'scalar' && parameter.type.element === 'string';
}

function readArray(bindings: Bindings, type: ArrayType, given: string): string {
  const length = type.length === undefined ? undefined : bindings.translate(type.length);
  const inPlace = !takesShapes(bindings);
  const reader = type.meaning === 'searched' && inPlace ? 'readSearchedArray' : 'readArray';
  // With no extent, C and Fortran hand over the whole array and core says how much it needs.
  const count = length ?? (inPlace ? `args.wholeLength(${given})` : '');
  const read = `args.${reader}(${given}, ${KINDS[type.element]}, ${count})`;
  const isOneBased = type.meaning === 'indices' && INDEX_BASES[bindings.form.flavour];
  return isOneBased ? `internal.shifted(${read}, -1)` : read;
}

/** The cell that a generic routine's other cells must match, once it has been read. */
function leadingCell(bindings: Bindings): string | undefined {
  const leader = bindings.form.parameters.find(
    (p) => p.type.kind === 'cell' && p.type.element === 'any' && bindings.isBound(p),
  );
  return leader && bindings.valueOf(leader);
}

function cellType(bindings: Bindings, type: CellType): string {
  if (type.element !== 'any') return `'${type.element}'`;
  const leader = leadingCell(bindings);
  return leader ? `${leader}.type` : 'undefined';
}

function roomFor(bindings: Bindings, parameter: Parameter): string {
  if (parameter.direction === 'in') return '0';
  const room = servant(bindings.form.parameters, 'room', parameter.name);
  if (!room) return 'Infinity';
  // Mice counts a window's room in intervals.
  const isWindow = parameter.type.kind === 'cell' && parameter.type.meaning === 'window';
  return `${isWindow ? '2 * ' : ''}${bindings.valueOf(room)}`;
}

function readCell(bindings: Bindings, parameter: Parameter, type: CellType, given: string): string {
  if (bindings.form.flavour !== 'mice') {
    const reader = type.meaning === 'raw' ? 'readRawCell' : 'readCell';
    return `args.${reader}(${given}, ${cellType(bindings, type)})`;
  }
  const room = roomFor(bindings, parameter);
  const leader = type.element === 'any' ? leadingCell(bindings) : undefined;
  if (type.meaning === 'window') return `args.readWindow(${given}, ${room})`;
  if (leader) return `args.readLikeCell(${given}, ${leader})`;
  return `args.readCell(${given}, ${cellType(bindings, type)}, ${room})`;
}

/**
 * In C, a Float64Array of the right size is used where it lies, and anything else goes through
 * `fallback`. The test stands in the function itself, where no call can slow it.
 */
export function inPlaceOr(bindings: Bindings, parameter: Parameter, fallback: string): string {
  // Core changes an array that is both input and output, which a failure must leave as it was.
  if (bindings.form.flavour !== 'cspice' || parameter.direction === 'inout') return fallback;
  const name = bindings.argumentName(parameter);
  return `internal.isDoubles(${name}, ${fixedSize(parameter.type)}) ? ${name} : ${fallback}`;
}

/** The expression that reads `source`, an argument or one element of a vectorized one. */
export function readExpression(bindings: Bindings, parameter: Parameter, source: string): string {
  const { type } = parameter;
  const label = bindings.form.arguments.find((given) => given.parameter === parameter)?.name;
  const given = `${source}, '${label}'`;
  const buffer = bindings.buffer(type);
  switch (type.kind) {
    case 'scalar':
      return readScalar(bindings, parameter, type, given);
    case 'array':
      if (!buffer) return readArray(bindings, type, given);
      return inPlaceOr(bindings, parameter, `args.readVector(${given}, ${buffer})`);
    case 'matrix': {
      if (buffer)
        return inPlaceOr(
          bindings,
          parameter,
          `args.readMatrix(${given}, ${type.columns}, ${buffer})`,
        );
      const shape = [type.rows, type.columns].map((extent) => bindings.translate(extent));
      return `args.readGeneralMatrix(${given}, ${shape.join(', ')})`;
    }
    case 'vectors': {
      const count = type.count ? bindings.translate(type.count) : `args.vectorCount(${given})`;
      return `args.readVectors(${given}, ${KINDS[type.element]}, ${type.width}, ${count})`;
    }
    case 'cell':
      return readCell(bindings, parameter, type, given);
    case 'plane':
      return `args.readPlane(${given}, ${buffer})`;
    case 'ellipse':
      return `args.readEllipse(${given}, ${buffer})`;
    case 'callback': {
      if (!type.quantity) return `internal.readScalarFunction(${given})`;
      const quantity = bindings.argumentName(bindings.parameter(type.quantity));
      return `internal.readTestFunction(${given}, ${quantity})`;
    }
    case 'workspace':
      return `internal.checkWorkspace(${given})`;
  }
}

/** A size that the flavour has no argument for, taken from the array that it measures. */
function derivedSize(bindings: Bindings, size: Parameter): string {
  for (const { name, parameter } of bindings.form.arguments) {
    const { type } = parameter;
    if (!isInput(parameter)) continue;
    const given = `${bindings.argumentName(parameter)}, '${name}'`;
    if (type.kind === 'array' && type.length === size.name) return `args.outerLength(${given})`;
    if (type.kind === 'matrix' && type.rows === size.name) return `args.outerLength(${given})`;
    if (type.kind === 'matrix' && type.columns === size.name) return `args.innerLength(${given})`;
    if (type.kind === 'vectors' && type.count === size.name) return `args.vectorCount(${given})`;
  }
  throw new Error(`${bindings.form.name}: no input has the extent ${size.name}.`);
}

/** Sizes come before the arrays that they measure, and a cell before what must fit in it. */
function readingOrder({ type, role }: Parameter): number {
  if (role?.is === 'capacity' || role?.is === 'item') return 2;
  if (type.kind === 'scalar') return 0;
  return type.kind === 'cell' ? 1 : 3;
}

function readParameter(bindings: Bindings, parameter: Parameter): string[] {
  const source = bindings.argumentName(parameter);
  const { type, role, otherwise } = parameter;
  if (source) return [bindings.declare(parameter, readExpression(bindings, parameter, source))];
  if (type.kind === 'cell') {
    const item = { any: '<T>', string: '<string>', double: '', int: '' }[type.element];
    const room = roomFor(bindings, parameter);
    return [
      bindings.declare(parameter, `args.newCell${item}(${cellType(bindings, type)}, ${room})`),
    ];
  }
  if (otherwise !== undefined) bindings.bind(parameter, bindings.translate(otherwise));
  else if (role?.is === 'size')
    return [bindings.declare(parameter, derivedSize(bindings, parameter))];
  return [];
}

/** Reads every input, and every cell, but for those named in `except`. */
export function readInputs(bindings: Bindings, except: readonly string[] = []): string[] {
  return bindings.form.parameters
    .filter((parameter) => isInput(parameter) || parameter.type.kind === 'cell')
    .filter(({ name }) => !except.includes(name))
    .sort((a, b) => readingOrder(a) - readingOrder(b))
    .flatMap((parameter) => readParameter(bindings, parameter));
}
