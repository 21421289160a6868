// C and Fortran: outputs are written in place, and a failure goes to the error subsystem.

import { INDEX_BASES, servant, type Argument, type Form } from '../forms';
import type { Parameter } from '../schema';
import { Bindings, fixedSize, namesIn, variableName } from './bindings';
import { callCore, commitCells, foundCondition, outputValue, prepareCall } from './call-core';
import type { ModuleScope } from './module-scope';
import { inPlaceOr, isSetting, readInputs } from './read-inputs';
import { block, docComment, typeParameters, TYPESCRIPT_TYPES, ZEROS } from './source-text';

function scalarType({ parameter }: Argument, element: string, isC: boolean): string {
  if (isSetting(parameter)) return 'string | Ref<string>';
  if (parameter.direction !== 'in') return `Ref<${element}>`;
  if (parameter.role?.is === 'pointer' && isC) return 'number | Ref<number>';
  const value = element === 'boolean' ? 'Logical' : element;
  return isC ? value : `Input<${value}>`;
}

function argumentType(argument: Argument, isC: boolean): string {
  const { type, direction } = argument.parameter;
  const side = direction === 'in' ? 'Input' : 'Output';
  const arrayOf = (element: string): string =>
    `${side}Array${element === 'number' ? '' : `<${element}>`}`;
  switch (type.kind) {
    case 'scalar':
      return scalarType(argument, TYPESCRIPT_TYPES[type.element], isC);
    case 'array':
      return arrayOf(TYPESCRIPT_TYPES[type.element]);
    case 'matrix':
    case 'vectors':
      return isC ? `${side}Rows` : arrayOf('number');
    case 'cell': {
      const element = type.element === 'any' ? 'T' : TYPESCRIPT_TYPES[type.element];
      return isC ? `SpiceCell<${element}>` : arrayOf(element);
    }
    case 'plane':
      return isC ? 'SpicePlane' : arrayOf('number');
    case 'ellipse':
      return isC ? 'SpiceEllipse' : arrayOf('number');
    case 'callback':
      return type.quantity ? 'TestFunction' : 'ScalarFunction';
    case 'workspace':
      return isC ? 'OutputRows' : 'OutputArray';
  }
}

/** Whether core may write in the caller's own array: not where a failure must leave that alone. */
function isDirect(form: Form, { direction, type, name }: Parameter): boolean {
  const isWritten =
    direction === 'out' && fixedSize(type) !== undefined && namesIn(form.call).includes(name);
  const mayFail =
    !form.routine.errorFree || form.parameters.some(({ role }) => role?.is === 'found');
  return form.flavour === 'cspice' && isWritten && !mayFail;
}

/** Outputs are checked before the call, so that a bad one leaves no side effect behind. */
function checkOutput(bindings: Bindings, { name, parameter }: Argument): string[] {
  const { type, direction } = parameter;
  if (direction === 'in' || direction === 'inout' || type.kind === 'cell') return [];
  const given = `${variableName(name)}, '${name}'`;
  const size = fixedSize(type);
  if (isDirect(bindings.form, parameter)) {
    const standIn =
      type.kind === 'matrix' ? `matrixStandIn(${given}, ${type.columns}` : `vectorStandIn(${given}`;
    return [
      bindings.declare(
        parameter,
        inPlaceOr(bindings, parameter, `args.${standIn}, ${bindings.buffer(type)})`),
      ),
    ];
  }
  if (type.kind === 'scalar') return [`args.checkRef(${given});`];
  if (type.kind === 'plane') return [`args.checkPlane(${given});`];
  if (type.kind === 'ellipse') return [`args.checkEllipse(${given});`];
  if (type.kind === 'array') return [`args.checkArray(${given}, ${size ?? 0});`];
  if (type.kind === 'vectors' && bindings.form.flavour === 'cspice') {
    return [`args.checkVectors(${given}, ${type.width});`];
  }
  const columns = type.kind === 'matrix' && size ? type.columns : 1;
  return [`args.checkMatrix(${given}, ${columns}, ${size ?? 0});`];
}

function bufferLength(bindings: Bindings, parameter: Parameter): string {
  if (bindings.form.flavour !== 'cspice') return '';
  const length = servant(bindings.form.parameters, 'stringLength', parameter.name);
  return `, ${length ? bindings.valueOf(length) : 'Infinity'}`;
}

function writeOutput(bindings: Bindings, { name, parameter }: Argument): string {
  const { type } = parameter;
  const target = variableName(name);
  const given = `${target}, '${name}'`;
  const value = outputValue(bindings, parameter);
  const cut = bufferLength(bindings, parameter);
  switch (type.kind) {
    case 'scalar':
      if (isSetting(parameter)) return `args.writeSetting(${given}, ${value}${cut});`;
      if (type.element === 'string') return `args.writeString(${target}, ${value}${cut});`;
      return `${target}.value = ${value};`;
    case 'array':
      if (fixedSize(type)) return `args.writeVector(${target}, ${value});`;
      if (type.element === 'string') return `args.writeStrings(${given}, ${value}${cut});`;
      return `args.writeArray(${given}, ${value});`;
    case 'matrix':
      if (fixedSize(type)) return `args.writeMatrix(${target}, ${type.columns}, ${value});`;
      return `args.writeGeneralMatrix(${given}, ${bindings.translate(type.rows)}, ${value});`;
    case 'vectors':
      return `args.writeVectors(${given}, ${type.width}, ${value});`;
    default:
      return `args.write${type.kind === 'plane' ? 'Plane' : 'Ellipse'}(${target}, ${value});`;
  }
}

function writeOutputs(bindings: Bindings): string[] {
  const outputs = bindings.form.arguments.filter(
    ({ parameter }) => parameter.direction !== 'in' && parameter.type.kind !== 'cell',
  );
  const governed = outputs.filter(({ parameter }) => foundCondition(bindings, parameter));
  const write = (argument: Argument): string => {
    const statement = writeOutput(bindings, argument);
    if (!isDirect(bindings.form, argument.parameter)) return statement;
    return `if (${bindings.valueOf(argument.parameter)} !== ${variableName(argument.name)}) ${statement}`;
  };
  const always = outputs.filter((argument) => !governed.includes(argument)).map(write);
  if (governed.length === 0) return always;
  const condition = foundCondition(bindings, governed[0].parameter);
  return [`if (${condition}) {`, ...governed.map(write), '}', ...always];
}

/** What a function returns after a failure in RETURN mode. */
function valueOnFailure(form: Form): string {
  const type = form.results[0]?.parameter.type;
  if (type?.kind !== 'scalar') return '';
  if (form.routine.valueOnFailure) return form.routine.valueOnFailure;
  return type.meaning === 'index' ? String(INDEX_BASES[form.flavour] - 1) : ZEROS[type.element];
}

export function inPlaceFunction(form: Form, scope: ModuleScope): string {
  const bindings = new Bindings(form, scope);
  const result = form.results[0]?.parameter;
  const fallback = valueOnFailure(form);
  const body = block([
    ...readInputs(bindings),
    ...form.arguments.flatMap((argument) => checkOutput(bindings, argument)),
    ...prepareCall(bindings),
    ...callCore(bindings),
    ...commitCells(bindings),
    ...writeOutputs(bindings),
    ...(result ? [`return ${outputValue(bindings, result)};`] : []),
  ]).replace(/^const result = (.*)\nreturn result;$/m, 'return $1');
  const list = form.arguments.map(
    (argument) =>
      `${variableName(argument.name)}: ${argumentType(argument, form.flavour === 'cspice')}`,
  );
  const returned = result?.type.kind === 'scalar' ? TYPESCRIPT_TYPES[result.type.element] : 'void';
  const guarded = `${form.routine.errorFree ? '' : `if (internal.mustReturn()) return ${fallback};`}
    try {
      ${body}
    } catch (error) {
      internal.signal(error, '${form.name}');${result ? `\nreturn ${fallback};` : ''}
    }`;
  const cannotFail = form.routine.errorFree && form.arguments.length === 0;
  return `${docComment(form)}
    export function ${form.name}${typeParameters(form)}(${list.join(', ')}): ${returned} {
      ${cannotFail ? body : guarded}
    }`;
}
