// What Icy and Mice share: results that are new plain values, and failures that always throw.

import { hasParameter, servant, type Form } from '../forms';
import type { Parameter, ValueType } from '../schema';
import { fixedSize, variableName, type Bindings } from './bindings';
import { foundCondition, outputValue } from './call-core';
import { TYPESCRIPT_TYPES, ZEROS } from './source-text';

/** How many dimensions one value of a vectorizable type has. */
export function rankOf(type: ValueType): number {
  return type.kind === 'matrix' ? 2 : type.kind === 'array' ? 1 : 0;
}

export function plainType(type: ValueType): string {
  switch (type.kind) {
    case 'scalar':
      return TYPESCRIPT_TYPES[type.element];
    case 'array':
    case 'cell':
      return `${type.element === 'any' ? 'T' : TYPESCRIPT_TYPES[type.element]}[]`;
    case 'plane':
      return 'Plane';
    case 'ellipse':
      return 'Ellipse';
    default:
      return 'number[][]';
  }
}

export function inputType(type: ValueType, rows: 'Rows' | 'Matrix'): string {
  if (type.kind === 'matrix' || type.kind === 'vectors') return rows;
  if (type.kind === 'scalar' && type.element === 'boolean') return 'Logical';
  if (type.kind !== 'array' && type.kind !== 'cell') return plainType(type);
  const element = plainType(type).slice(0, -2);
  const list = element === 'number' ? 'Vector' : `readonly ${element}[]`;
  if (type.kind === 'cell') return element === 'T' ? 'ArrayLike<T>' : list;
  // One element is as good as an array of one.
  return typeof type.length === 'number' ? list : `${element} | ${list}`;
}

function convert(bindings: Bindings, parameter: Parameter, value: string): string {
  const { type, name } = parameter;
  const length = servant(bindings.form.parameters, 'stringLength', name);
  // These flavours hand the length to CSPICE as it is, so it counts a terminating null.
  const cut = length && hasParameter(bindings.form, length) && `${bindings.valueOf(length)} - 1`;
  switch (type.kind) {
    case 'scalar':
      return cut ? `${value}.slice(0, ${cut})` : value;
    case 'array':
      if (type.element === 'double' || type.element === 'int') return `internal.toVector(${value})`;
      return `Array.from(${value}${cut ? `, (text) => text.slice(0, ${cut})` : ''})`;
    case 'matrix':
      return `internal.toRows(${value}, ${bindings.translate(type.columns)})`;
    case 'vectors':
      return `args.toVectors(${value}, ${type.width})`;
    case 'cell':
      return `core.cellItems(${value})`;
    default:
      return type.kind === 'plane' ? `internal.toPlane(${value})` : `args.toEllipse(${value})`;
  }
}

/** What an output holds where nothing was found. */
export function emptyValue(bindings: Bindings, parameter: Parameter): string {
  const { type } = parameter;
  if (type.kind === 'scalar') return ZEROS[type.element];
  if (type.kind === 'plane') return convert(bindings, parameter, 'core.createPlane()');
  if (type.kind === 'ellipse') return convert(bindings, parameter, 'core.createEllipse()');
  const size = fixedSize(type);
  return size ? convert(bindings, parameter, `new Float64Array(${size})`) : '[]';
}

export function plainValue(bindings: Bindings, parameter: Parameter): string {
  const value = convert(bindings, parameter, outputValue(bindings, parameter));
  const condition = foundCondition(bindings, parameter);
  return condition ? `${condition} ? ${value} : ${emptyValue(bindings, parameter)}` : value;
}

export function vectorizedParameters(bindings: Bindings): Parameter[] {
  return bindings.form.vectorized.map((name) => bindings.parameter(name));
}

export function throwing(form: Form, statements: string, isLoop = false): string {
  if (form.routine.errorFree && form.arguments.length === 0) return statements;
  return `${isLoop ? 'let at = -1;' : ''}
    try {
      ${statements}
    } catch (error) {
      throw args.raise(error, '${form.name}'${isLoop ? ', at' : ''});
    }`;
}

/** The name of the private function that holds a form's loop. */
export function loopName(form: Form): string {
  return `${form.routine.name}${form.isStructure ? 'Structures' : 'Vectorized'}`;
}

/** The statement that hands a vectorized call to its loop. */
export function dispatch(bindings: Bindings): string {
  const { form } = bindings;
  const [first] = vectorizedParameters(bindings);
  if (!first) return '';
  const call = `${loopName(form)}(${form.arguments.map(({ name }) => variableName(name)).join(', ')})`;
  return `if (args.isVectorized(${bindings.argumentName(first)}, ${rankOf(first.type)})) return ${call};`;
}

/** Declares `length`, which the lists that were read for the vectorized inputs must share. */
export function measure(bindings: Bindings, listOf: (parameter: Parameter) => string): string {
  const parameters = vectorizedParameters(bindings);
  if (parameters.length === 1) return `const length = ${listOf(parameters[0])}.length;`;
  const entries = parameters.map((p) => `${bindings.argumentName(p)}: ${listOf(p)}`);
  return `const length = internal.commonMeasure({ ${entries.join(', ')} });`;
}
