// MATLAB: outputs come back as a labelled tuple, with vectorized ones as rows of n.

import { returnsBareValue, type Argument, type Form } from '../forms';
import type { Parameter } from '../schema';
import { Bindings, fixedSize, variableName } from './bindings';
import { callCore, foundCondition, outputValue, prepareCall } from './call-core';
import type { ModuleScope } from './module-scope';
import {
  dispatch,
  inputType,
  loopName,
  measure,
  plainType,
  plainValue,
  rankOf,
  throwing,
  vectorizedParameters,
} from './plain-values';
import { checkEach, readExpression, readInputs } from './read-inputs';
import { block, docComment, typeParameters } from './source-text';

/** Whether a vectorized value is held as rows of numbers, and not as a list. */
function isNumeric({ type }: Parameter): boolean {
  if (type.kind === 'scalar') return type.element === 'double' || type.element === 'int';
  return fixedSize(type) !== undefined;
}

/** The first vectorized input, where the kind of its rows decides that of the results. */
function rowSetter(form: Form): Parameter | undefined {
  const first = form.parameters.find(({ name }) => name === form.vectorized[0]);
  const hasRows = !form.isStructure && form.results.some(({ parameter }) => isNumeric(parameter));
  return first && hasRows && isNumeric(first) ? first : undefined;
}

function vectorizedInputType(parameter: Parameter, form: Form): string {
  if (!isNumeric(parameter)) return 'readonly string[]';
  const row = parameter === rowSetter(form) ? 'Row' : 'Vector';
  return [row, `readonly ${row}[]`, `readonly (readonly ${row}[])[]`][rankOf(parameter.type)];
}

function vectorizedResultType({ parameter }: Argument, form: Form): string {
  if (parameter.type.kind === 'cell') return plainType(parameter.type);
  if (!isNumeric(parameter)) return `${plainType(parameter.type)}[]`;
  return (rowSetter(form) ? 'RowLike<Row>' : 'number[]') + '[]'.repeat(rankOf(parameter.type));
}

function structureType(form: Form): string {
  const fields = form.results.map(({ name, parameter }) => `${name}: ${plainType(parameter.type)}`);
  return `{ ${fields.join('; ')} }`;
}

function returnType(form: Form, isVectorized: boolean): string {
  if (form.results.length === 0) return 'void';
  if (returnsBareValue(form)) return plainType(form.results[0].parameter.type);
  if (form.isStructure) {
    return `[${form.routine.structure?.name}: ${structureType(form)}${isVectorized ? '[]' : ''}]`;
  }
  const members = form.results.map(
    (result) =>
      `${result.name}: ${isVectorized ? vectorizedResultType(result, form) : plainType(result.parameter.type)}`,
  );
  return `[${members.join(', ')}]`;
}

function argumentList(
  form: Form,
  typeOfVectorized: (p: Parameter) => string,
  isOverload: boolean,
): string {
  const list = form.arguments.map(({ name, parameter, optional }) => {
    const isVarying = form.vectorized.includes(parameter.name);
    const type = isVarying ? typeOfVectorized(parameter) : inputType(parameter.type, 'Matrix');
    if (!optional) return `${variableName(name)}: ${type}`;
    return isOverload ? `${name}?: ${type}` : `${name}: ${type} = []`;
  });
  return `(${list.join(', ')})`;
}

function structure(bindings: Bindings): string {
  const fields = bindings.form.results.map(
    ({ name, parameter }) => `${name}: ${plainValue(bindings, parameter)}`,
  );
  return `{ ${fields.join(', ')} }`;
}

function returnStatement(form: Form, values: string[]): string[] {
  if (values.length === 0) return [];
  return [returnsBareValue(form) ? `return ${values[0]};` : `return [${values.join(', ')}];`];
}

function singleBody(bindings: Bindings): string {
  const { form } = bindings;
  const call = [...readInputs(bindings), ...prepareCall(bindings), ...callCore(bindings)];
  const values = form.isStructure
    ? [structure(bindings)]
    : form.results.map(({ parameter }) => plainValue(bindings, parameter));
  const statements = block([...call, ...returnStatement(form, values)]);
  return (
    dispatch(bindings) +
    throwing(form, statements.replace(/^const result = (.*)\nreturn result;$/m, 'return $1'))
  );
}

function rowsOf({ name }: Parameter): string {
  return `${name}Rows`;
}

/** A vector of up to this many elements has each row in a local, which spares an inner loop. */
const MOST_NAMED_ROWS = 6;

function namedRows(parameter: Parameter): string[] {
  const size = parameter.type.kind === 'array' ? (fixedSize(parameter.type) ?? 0) : 0;
  return Array.from(
    { length: size > MOST_NAMED_ROWS ? 0 : size },
    (_, k) => `${parameter.name}Row${k + 1}`,
  );
}

function nameRows(parameter: Parameter): string[] {
  const names = namedRows(parameter);
  return names.length > 0 ? [`const [${names.join(', ')}] = ${rowsOf(parameter)};`] : [];
}

function readRows(bindings: Bindings, parameter: Parameter): string {
  const { type } = parameter;
  const name = bindings.argumentName(parameter);
  const given = `${name}, '${name}'`;
  const shape = type.kind === 'matrix' ? `${type.rows}, ${type.columns}` : fixedSize(type);
  const reader = isNumeric(parameter) ? 'readRow' : 'readList';
  const read = shape ? `readRows(${given}, ${shape})` : `${reader}(${given})`;
  return `const ${rowsOf(parameter)} = args.${read};`;
}

function readColumn(bindings: Bindings, parameter: Parameter): string[] {
  const { type } = parameter;
  const element = `${rowsOf(parameter)}[at]`;
  if (type.kind === 'scalar') {
    return [
      bindings.declare(
        parameter,
        type.element === 'double' ? element : readExpression(bindings, parameter, element),
      ),
    ];
  }
  const buffer = bindings.buffer(type) as string;
  bindings.bind(parameter, buffer);
  const copies = namedRows(parameter).map((row, k) => `${buffer}[${k}] = ${row}[at];`);
  return copies.length > 0 ? copies : [`args.getColumn(${rowsOf(parameter)}, at, ${buffer});`];
}

function declareRows(parameter: Parameter): string {
  const name = rowsOf(parameter);
  const size = fixedSize(parameter.type);
  if (size) return `const ${name} = args.newRows(${size}, length);`;
  if (isNumeric(parameter)) return `const ${name} = new Float64Array(length);`;
  return `const ${name}: ${plainType(parameter.type)}[] = [];`;
}

function storeColumn(bindings: Bindings, parameter: Parameter): string {
  const name = rowsOf(parameter);
  if (!isNumeric(parameter)) return `${name}.push(${plainValue(bindings, parameter)});`;
  if (parameter.type.kind === 'scalar') return `${name}[at] = ${plainValue(bindings, parameter)};`;
  const condition = foundCondition(bindings, parameter);
  const value = outputValue(bindings, parameter);
  const copies = namedRows(parameter).map((row, k) => `${row}[at] = ${value}[${k}];`);
  const store = copies.join('\n') || `args.setColumn(${name}, at, ${value});`;
  return condition ? `if (${condition}) {\n${store}\n}` : store;
}

function finishRows(bindings: Bindings, parameter: Parameter): string {
  const { type } = parameter;
  const typed = rowSetter(bindings.form) ? 'typed' : 'false';
  if (type.kind === 'cell') return plainValue(bindings, parameter);
  if (!isNumeric(parameter)) return rowsOf(parameter);
  if (type.kind === 'matrix')
    return `args.asMatrices(${rowsOf(parameter)}, ${type.columns}, ${typed})`;
  return `args.${type.kind === 'array' ? 'asRows' : 'asRow'}(${rowsOf(parameter)}, ${typed})`;
}

function loopBody(bindings: Bindings): string {
  const { form } = bindings;
  const varying = vectorizedParameters(bindings);
  const setter = rowSetter(form);
  const results = form.results.map(({ parameter }) => parameter);
  const gathered = form.isStructure ? [] : results.filter(({ type }) => type.kind !== 'cell');
  const statements = block([
    ...readInputs(bindings, form.vectorized),
    ...varying.map((parameter) => readRows(bindings, parameter)),
    measure(bindings, (p) => rowsOf(p) + (p.type.kind === 'scalar' ? '' : '[0]')),
    ...varying.flatMap((p) => (isNumeric(p) ? [] : checkEach(bindings, p, rowsOf(p)))),
    ...(form.isStructure ? ['const structures = [];'] : gathered.map(declareRows)),
    ...[...varying, ...gathered].flatMap(nameRows),
    ...prepareCall(bindings),
    'for (at = 0; at < length; at++) {',
    ...varying.flatMap((parameter) => readColumn(bindings, parameter)),
    ...callCore(bindings),
    ...(form.isStructure ? [`structures.push(${structure(bindings)});`] : []),
    ...gathered.map((parameter) => storeColumn(bindings, parameter)),
    '}',
    ...(setter ? [`const typed = args.hasTypedRows(${bindings.argumentName(setter)});`] : []),
    ...returnStatement(
      form,
      form.isStructure ? ['structures'] : results.map((p) => finishRows(bindings, p)),
    ),
  ]);
  return throwing(form, statements, true);
}

export function miceFunction(form: Form, scope: ModuleScope): string {
  const body = singleBody(new Bindings(form, scope));
  const singleType = ({ type }: Parameter): string => inputType(type, 'Matrix');
  const head = `${docComment(form)}\nexport function ${form.name}${typeParameters(form)}`;
  if (form.vectorized.length === 0) {
    return `${head}${argumentList(form, singleType, false)}: ${returnType(form, false)} {${body}}`;
  }
  const manyType = (parameter: Parameter): string => vectorizedInputType(parameter, form);
  const loosely = `${argumentList(form, () => 'unknown', false)}: ${form.results.length > 0 ? 'unknown[]' : 'void'}`;
  const loop = `function ${loopName(form)}${loosely} {${loopBody(new Bindings(form, scope))}}`;
  if (returnType(form, true) === returnType(form, false)) {
    const eitherType = (p: Parameter): string => `${singleType(p)} | ${manyType(p)}`;
    const signature = `${argumentList(form, eitherType, false)}: ${returnType(form, false)}`;
    return `${head}${signature} {${body}}\n\n${loop.replace(loosely, signature)}`;
  }
  const generic = rowSetter(form) ? '<Row extends Vector>' : '';
  return `${head}${argumentList(form, singleType, true)}: ${returnType(form, false)};
    /** ${form.routine.summary} Vectorized over ${form.vectorized.join(', ')}. */
    export function ${form.name}${generic}${argumentList(form, manyType, true)}: ${returnType(form, true)};
    export function ${form.name}${loosely} {${body}}

    ${loop}`;
}
