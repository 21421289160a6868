import { describeArgument } from '../describe';
import { isInput, LANGUAGES, type Form } from '../forms';
import type { Element } from '../schema';

export const TYPESCRIPT_TYPES: Record<Element, string> = {
  double: 'number',
  int: 'number',
  boolean: 'boolean',
  string: 'string',
};

export const ZEROS: Record<Element, string> = {
  double: '0',
  int: '0',
  boolean: 'false',
  string: "''",
};

export function docComment(form: Form): string {
  const extension = `An extension: NAIF's ${LANGUAGES[form.flavour]} toolkit doesn't have it.`;
  const parameters = form.arguments
    .filter(({ parameter: { type, role, name } }) => {
      const isPlain = type.kind === 'scalar' && type.meaning !== 'index';
      return !isPlain || role?.is === 'stringLength' || form.vectorized.includes(name);
    })
    .map((argument) => {
      const direction = isInput(argument.parameter) ? '' : 'output: ';
      return `@param ${argument.name} - ${direction}${describeArgument(argument, form)}`;
    });
  const results = form.results
    .filter(({ parameter: { type } }) => type.kind !== 'scalar' || type.meaning === 'index')
    .map((result) => `${result.name}: ${describeArgument(result, form)}`);
  const lines = [
    form.routine.summary,
    ...(form.isExtension ? [extension] : []),
    ...parameters,
    ...(results.length > 0 ? [`@returns ${results.join('; ')}`] : []),
  ];
  return lines.length === 1 ? `/** ${lines[0]} */` : `/**\n * ${lines.join('\n * ')}\n */`;
}

/** `<T>` where the routine takes cells of any one type. */
export function typeParameters(form: Form): string {
  const isGeneric = form.parameters.some(
    ({ type }) => type.kind === 'cell' && type.element === 'any',
  );
  return isGeneric ? '<T extends number | string>' : '';
}

/** Joins statements. A local that nothing uses goes, and the check that made it stays. */
export function block(statements: readonly string[]): string {
  const text = statements.join('\n');
  return text.replace(/^const (\w+) = (.*)$/gm, (statement, name: string, value: string) =>
    text.split(new RegExp(`(?<![\\w.'])${name}\\b`)).length > 2
      ? statement
      : value.replace(/ - 1;$/, ';').replace(/^internal\.isDoubles.*? : /, ''),
  );
}
