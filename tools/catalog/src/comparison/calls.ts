// A call as a program in the flavour's own language writes it, and as its port does.

import { returnsBareValue, type Argument, type Form } from '../forms';
import { ZEROS } from '../generator/source-text';
import type { Element, Extent, Parameter } from '../schema';

/** Keywords of TypeScript, IDL or MATLAB; and `ref`, which would hide the function of that name. */
const RENAMED = new Map(
  Object.entries({ in: 'input', lt: 'ltime', begin: 'begins', end: 'ends', ref: 'refframe' }),
);

/** Stands for a size that is the caller's choice. */
const ROOM = 'ROOM';

const C_CELLS = { double: 'SPICEDOUBLE_CELL', int: 'SPICEINT_CELL', string: 'SPICECHAR_CELL' };
const ICY_CELLS = { double: 'cspice_celld', int: 'cspice_celli', string: 'cspice_cellc' };
const FORTRAN_TYPES = { double: 'DOUBLE', int: 'INTEGER', boolean: 'LOGICAL', string: 'CHARACTER' };
const STRING_LENGTH = 80;

/** The variable that the calls here use for an argument or a result. */
export function variableFor({ name, parameter }: Argument, { flavour }: Form): string {
  const plain = name.toLowerCase();
  const variable = parameter.direction === 'return' ? 'result' : (RENAMED.get(plain) ?? plain);
  return flavour === 'spicelib' ? variable.toUpperCase() : variable;
}

function isPassedByAddress({ type, direction, role }: Parameter): boolean {
  if (type.kind !== 'scalar') return ['cell', 'plane', 'ellipse'].includes(type.kind);
  return role?.is === 'pointer' || (direction !== 'in' && type.element !== 'string');
}

function resultVariables(form: Form): string[] {
  const structure = form.isStructure ? form.routine.structure : undefined;
  return structure ? [structure.name] : form.results.map((result) => variableFor(result, form));
}

function argumentVariables(form: Form): string[] {
  return form.arguments.map((argument) => variableFor(argument, form));
}

/** Mice gives back a changed copy of an input, under the same name. */
function reassigns(form: Form): boolean {
  return resultVariables(form).some((variable) => argumentVariables(form).includes(variable));
}

/** The call in C, Fortran, IDL or MATLAB. */
export function originalCall(form: Form): string {
  const { name, flavour } = form;
  const results = resultVariables(form).join(', ');
  const list = argumentVariables(form).map((variable, i) =>
    flavour === 'cspice' && isPassedByAddress(form.arguments[i].parameter)
      ? `&${variable}`
      : variable,
  );
  const call = `${name}(${list.join(', ')})`;
  switch (flavour) {
    case 'cspice':
      return results ? `${results} = ${call};` : `${call};`;
    case 'spicelib':
      return results ? `${results} = ${call}` : `CALL ${list.length > 0 ? call : name}`;
    case 'icy':
      return results ? `${results} = ${call}` : [name, ...list].join(', ');
    case 'mice':
      if (!results) return `${call};`;
      return returnsBareValue(form) ? `${results} = ${call};` : `[${results}] = ${call};`;
  }
}

/** The same call through the flavour's facade. */
export function portedCall(form: Form): string {
  const list = argumentVariables(form).map((variable, i) => {
    const { type } = form.arguments[i].parameter;
    const isSpread = type.kind === 'array' && type.meaning === 'variadic';
    return isSpread ? `...${variable}` : variable;
  });
  const call = `${form.name}(${list.join(', ')});`;
  const results = resultVariables(form).join(', ');
  if (!results) return call;
  if (reassigns(form)) return `[${results}] = ${call}`;
  return returnsBareValue(form) ? `const ${results} = ${call}` : `const [${results}] = ${call}`;
}

function extent(form: Form, given: Extent | undefined): string {
  const names = form.arguments.map(({ parameter }) => parameter.name);
  const isKnown = String(given)
    .match(/[a-z]\w*/gi)
    ?.every((word) => names.includes(word));
  return isKnown === false
    ? ROOM
    : String(given).replace(/[a-z]\w*/gi, (word) =>
        variableFor(form.arguments[names.indexOf(word)], form),
      );
}

function cellDeclaration(constructors: typeof C_CELLS, element: string): string {
  if (element === 'string') return `${constructors.string}(${ROOM}, ${STRING_LENGTH})`;
  return `${element === 'int' ? constructors.int : constructors.double}(${ROOM})`;
}

function inC(form: Form, { type }: Parameter): string {
  const numbers = (element: Element, ...extents: (Extent | undefined)[]): string =>
    `${element === 'int' ? 'ints' : 'doubles'}(${extents.map((e) => extent(form, e)).join(', ')})`;
  switch (type.kind) {
    case 'array':
      if (type.element !== 'string') return numbers(type.element, type.length);
      return `Array(${extent(form, type.length)}).fill('')`;
    case 'matrix':
      return numbers('double', type.rows, type.columns);
    case 'vectors':
      return numbers(type.element, type.count, type.width);
    case 'cell':
      return cellDeclaration(C_CELLS, type.element);
    case 'plane':
      return '{ normal: doubles(3), constant: 0 }';
    default:
      return '{ center: doubles(3), semiMajor: doubles(3), semiMinor: doubles(3) }';
  }
}

function inFortran(form: Form, { type }: Parameter): string {
  const declare = (element: Element, ...dimensions: string[]): string => {
    const length = element === 'string' ? [STRING_LENGTH] : [];
    return `${FORTRAN_TYPES[element]}(${[...length, ...dimensions].join(', ')})`;
  };
  switch (type.kind) {
    case 'array':
      return declare(type.element, extent(form, type.length));
    case 'matrix':
      return declare('double', extent(form, type.rows), extent(form, type.columns));
    case 'vectors':
      return declare(type.element, String(type.width), extent(form, type.count));
    case 'cell':
      return declare(type.element === 'any' ? 'double' : type.element, `[LBCELL, ${ROOM}]`);
    default:
      return declare('double', type.kind === 'plane' ? '4' : '9');
  }
}

function initializer(form: Form, parameter: Parameter): string {
  const { type } = parameter;
  if (form.flavour === 'icy') {
    return type.kind === 'cell' ? cellDeclaration(ICY_CELLS, type.element) : 'ref()';
  }
  if (type.kind === 'scalar') return `ref(${ZEROS[type.element]})`;
  return form.flavour === 'cspice' ? inC(form, parameter) : inFortran(form, parameter);
}

/** The statements that make the outputs of `portedCall`. `ROOM` is a size of the caller's choice. */
export function portedDeclarations(form: Form): string[] {
  if (form.flavour === 'mice') {
    const fresh = resultVariables(form).filter((name) => !argumentVariables(form).includes(name));
    return reassigns(form) && fresh.length > 0 ? [`let ${fresh.join(', ')};`] : [];
  }
  return form.arguments.flatMap((argument) => {
    const { parameter } = argument;
    if (parameter.direction !== 'out' && parameter.direction !== 'return') return [];
    const variable = variableFor(argument, form);
    const declaration = `const ${variable} = ${initializer(form, parameter)};`;
    const { type } = parameter;
    if (form.flavour !== 'spicelib' || type.kind !== 'cell') return [declaration];
    const suffix = { string: 'C', int: 'I', double: 'D', any: 'D' }[type.element];
    return [declaration, `SSIZE${suffix}(${ROOM}, ${variable});`];
  });
}
