// IDL: outputs are variables that are assigned new values, and a function returns its own.

import type { Argument, Form } from '../forms';
import type { Parameter } from '../schema';
import { Bindings, variableName } from './bindings';
import { callCore, commitCells, prepareCall } from './call-core';
import type { ModuleScope } from './module-scope';
import {
  dispatch,
  inputType,
  loopName,
  measure,
  plainType,
  plainValue,
  throwing,
  vectorizedParameters,
} from './plain-values';
import { checkEach, isSetting, readExpression, readInputs } from './read-inputs';
import { block, docComment, typeParameters } from './source-text';

/** Which calls a signature stands for. */
type Calls = 'single' | 'vectorized' | 'either';

function choose(calls: Calls, single: string, vectorized: string): string {
  return { single, vectorized, either: `${single} | ${vectorized}` }[calls];
}

function resultType({ type }: Parameter, calls: Calls): string {
  return choose(calls, plainType(type), `${plainType(type)}[]`);
}

function argumentType({ parameter }: Argument, form: Form, calls: Calls): string {
  const { type, direction, name } = parameter;
  if (type.kind === 'cell') return `Input<Cell<${plainType(type).slice(0, -2)}>>`;
  if (isSetting(parameter)) return 'Input<string>';
  if (direction !== 'in') return `Ref<${resultType(parameter, calls)}>`;
  const single = inputType(type, 'Rows');
  if (!form.vectorized.includes(name)) return `Input<${single}>`;
  return `Input<${choose(calls, single, single === 'string' ? 'readonly string[]' : `ArrayLike<${single}>`)}>`;
}

function signature(form: Form, name: string, calls: Calls): string {
  const list = form.arguments.map(
    (argument) => `${variableName(argument.name)}: ${argumentType(argument, form, calls)}`,
  );
  const result = form.results[0]?.parameter;
  const returned = result ? resultType(result, calls) : 'void';
  return `function ${name}${typeParameters(form)}(${list.join(', ')}): ${returned}`;
}

function variables(form: Form): Argument[] {
  return form.arguments.filter(
    ({ parameter }) => parameter.direction !== 'in' && parameter.type.kind !== 'cell',
  );
}

function checkVariables(form: Form): string[] {
  return variables(form)
    .filter(({ parameter }) => !isSetting(parameter))
    .map(({ name }) => `args.checkRef(${variableName(name)}, '${name}');`);
}

function deliver(form: Form, valueOf: (parameter: Parameter) => string): string[] {
  return [
    ...variables(form).map(({ name, parameter }) =>
      isSetting(parameter)
        ? `args.writeSetting(${name}, '${name}', ${valueOf(parameter)});`
        : `${variableName(name)}.value = ${valueOf(parameter)};`,
    ),
    ...form.results.map(({ parameter }) => `return ${valueOf(parameter)};`),
  ];
}

function singleBody(bindings: Bindings): string {
  const { form } = bindings;
  const statements = block([
    ...readInputs(bindings),
    ...checkVariables(form),
    ...prepareCall(bindings),
    ...callCore(bindings),
    ...commitCells(bindings),
    ...deliver(form, (parameter) => plainValue(bindings, parameter)),
  ]).replace(/^const result = (.*)\nreturn result;$/m, 'return $1');
  return dispatch(bindings) + throwing(form, statements);
}

function loopBody(bindings: Bindings): string {
  const { form } = bindings;
  const listOf = ({ name }: Parameter): string => `${name}List`;
  const varying = vectorizedParameters(bindings);
  const results = [...variables(form), ...form.results].map(({ parameter }) => parameter);
  const statements = block([
    ...readInputs(bindings, form.vectorized),
    ...checkVariables(form),
    ...varying.map((p) => {
      const name = bindings.argumentName(p);
      return `const ${listOf(p)} = args.readList(${name}, '${name}', '${form.vectorized[0]}');`;
    }),
    measure(bindings, listOf),
    ...varying.flatMap((p) => checkEach(bindings, p, listOf(p))),
    ...results.map((p) => `const ${listOf(p)}: ${plainType(p.type)}[] = [];`),
    ...prepareCall(bindings),
    'for (at = 0; at < length; at++) {',
    ...varying.map((p) => bindings.declare(p, readExpression(bindings, p, `${listOf(p)}[at]`))),
    ...callCore(bindings),
    ...commitCells(bindings),
    ...results.map((p) => `${listOf(p)}.push(${plainValue(bindings, p)});`),
    '}',
    ...deliver(form, listOf),
  ]);
  return throwing(form, statements, true);
}

export function icyFunction(form: Form, scope: ModuleScope): string {
  const body = singleBody(new Bindings(form, scope));
  if (form.vectorized.length === 0) {
    return `${docComment(form)}\nexport ${signature(form, form.name, 'single')} {${body}}`;
  }
  // A function's value needs overloads to say which it is; a variable takes either.
  const overloads = (['single', 'vectorized'] as const)
    .filter(() => form.results.length > 0)
    .map((calls) => `export ${signature(form, form.name, calls)};\n`);
  return `${docComment(form)}
    ${overloads.join('')}export ${signature(form, form.name, 'either')} {${body}}

    ${signature(form, loopName(form), 'either')} {${loopBody(new Bindings(form, scope))}}`;
}
