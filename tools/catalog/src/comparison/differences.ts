import { formsOf, INDEX_BASES, isInput, type Argument, type Form } from '../forms';
import type { Flavour, Parameter } from '../schema';
import { variableFor } from './calls';

/** One respect in which the flavours of a routine differ. */
export interface Difference {
  readonly topic: string;
  /** For each flavour that has the routine. */
  readonly inFlavour: Partial<Record<Flavour, string>>;
}

type Describe = (form: Form, all: readonly Form[]) => string | undefined;

/** These return an index, and always have one to return. */
const ALWAYS_FOUND = /^(fetch[cdi]|rtrim)$/;

const MATRICES: Record<Flavour, string> = {
  cspice: 'm[i][j], stored by rows',
  spicelib: 'M(I,J) is M.get(I, J), stored by columns',
  icy: 'm[j,i] is m[i][j], nested by rows',
  mice: 'm(i,j) is m[i-1][j-1]',
};

const VECTOR_LISTS: Record<Flavour, string> = {
  cspice: 'one vector to a row',
  spicelib: 'one vector to a column, stored vector by vector',
  icy: 'one vector to a row',
  mice: 'one vector to a column',
};

const CELLS: Record<Flavour, string> = {
  cspice: 'a SpiceCell, with its items from data[0]',
  spicelib: 'an array from LBCELL, with its items from 1',
  icy: 'a structure, with its items from base[data]',
  mice: 'a plain array',
};

const PLANES: Record<Flavour, string> = {
  cspice: '{ normal, constant }',
  spicelib: 'an array of 4',
  icy: '{ normal, constant }',
  mice: '{ normal, constant }',
};

const ELLIPSES: Record<Flavour, string> = {
  cspice: '{ center, semiMajor, semiMinor }',
  spicelib: 'an array of 9',
  icy: '{ center, semimajor, semiminor }',
  mice: '{ center, semiMajor, semiMinor }',
};

function members(form: Form): Argument[] {
  return [...form.arguments, ...form.results];
}

function variables(form: Form, list: readonly Argument[]): string[] {
  return [...new Set(list.map((member) => variableFor(member, form)))];
}

/** In lower case, so that flavours which are alike read alike. */
function listed(form: Form, list: readonly Argument[]): string {
  return variables(form, list).join(', ').toLowerCase();
}

function having(form: Form, test: (parameter: Parameter) => boolean): string {
  const chosen = members(form).filter(({ parameter }) => test(parameter));
  return listed(form, chosen);
}

function isIndex({ type }: Parameter): boolean {
  return 'meaning' in type && (type.meaning === 'index' || type.meaning === 'indices');
}

function isInAll(all: readonly Form[], name: string): boolean {
  return all.every((form) => members(form).some(({ parameter }) => parameter.name === name));
}

/** The variables of `form` that some other of `all` lacks, or that hold an index. */
export function distinctVariables(form: Form, all: readonly Form[]): string[] {
  const distinct = members(form).filter(
    ({ parameter }) => isIndex(parameter) || !isInAll(all, parameter.name),
  );
  return variables(form, distinct);
}

const indexBase: Describe = (form) => {
  const names = having(form, isIndex);
  return names ? `${names}: counted from ${INDEX_BASES[form.flavour]}` : undefined;
};

const notFound: Describe = (form) => {
  const returnsIndex = having(form, (p) => p.direction === 'return' && isIndex(p));
  if (returnsIndex && !ALWAYS_FOUND.test(form.routine.name)) {
    return `returns ${INDEX_BASES[form.flavour] - 1}`;
  }
  if (!form.parameters.some(({ role }) => role?.is === 'found')) return undefined;
  const flag = having(form, ({ role }) => role?.is === 'found');
  const assignsAll = form.flavour === 'icy' || form.flavour === 'mice';
  const others = assignsAll ? 'are zero or empty' : 'mean nothing';
  return flag ? `${flag} is false, and the other outputs ${others}` : 'there is no flag';
};

function layout(kind: string, layouts: Record<Flavour, string>): Describe {
  return (form) => {
    const names = having(form, ({ type }) => type.kind === kind);
    return names ? `${names}: ${layouts[form.flavour]}` : undefined;
  };
}

function sharedInputs(form: Form, all: readonly Form[]): Argument[] {
  return form.arguments.filter(
    ({ parameter }) => parameter.direction === 'in' && isInAll(all, parameter.name),
  );
}

const argumentList: Describe = (form, all) => {
  const own = having(form, ({ name }) => !isInAll(all, name));
  const optional = form.arguments.filter((argument) => argument.optional);
  const order = (given: Form): string =>
    String(sharedInputs(given, all).map(({ parameter }) => parameter.name));
  const isReordered = all.some((other) => order(other) !== order(form));
  const remarks = [
    own && `adds ${own}`,
    optional.length > 0 && `may leave out ${listed(form, optional)}`,
    isReordered && `takes ${listed(form, sharedInputs(form, all))} in that order`,
  ];
  return remarks.filter(Boolean).join('; ') || 'adds nothing';
};

const outputs: Describe = (form) => {
  if (form.flavour === 'mice' && form.arguments.length > 0 && form.results.length > 0) {
    return 'returned in a tuple';
  }
  const written = form.arguments.filter(({ parameter }) => parameter.direction !== 'in');
  const isAssigned = written.some(({ parameter }) => parameter.type.kind !== 'cell');
  const how = form.flavour === 'icy' && isAssigned ? 'assigned to refs' : 'written in place';
  const ways = [form.results.length > 0 && 'returned', written.length > 0 && how];
  return ways.filter(Boolean).join(' and ') || undefined;
};

const vectorization: Describe = (form) => {
  const names = having(form, (p) => isInput(p) && form.vectorized.includes(p.name));
  if (!names) return 'none';
  return `over ${names}, along the ${form.flavour === 'mice' ? 'last' : 'first'} index`;
};

const otherForms: Describe = ({ routine, flavour, name }) => {
  const others = formsOf(routine, flavour).filter((form) => form.name !== name);
  return others.map((form) => form.name).join(', ') || 'none';
};

const TOPICS: Record<string, Describe> = {
  'Index base': indexBase,
  'Not found': notFound,
  'Matrix layout': layout('matrix', MATRICES),
  'List layout': layout('vectors', VECTOR_LISTS),
  Cells: layout('cell', CELLS),
  Planes: layout('plane', PLANES),
  Ellipses: layout('ellipse', ELLIPSES),
  'Argument list': argumentList,
  Outputs: outputs,
  Vectorization: vectorization,
  'Other forms': otherForms,
};

/** What differs between `forms`, which are one routine in several flavours. */
export function differencesBetween(forms: readonly Form[]): Difference[] {
  return Object.entries(TOPICS).flatMap(([topic, describe]) => {
    const entries = forms.map((form) => [form.flavour, describe(form, forms) ?? 'none'] as const);
    const isAlike = new Set(entries.map(([, text]) => text)).size <= 1;
    return isAlike ? [] : [{ topic, inFlavour: Object.fromEntries(entries) }];
  });
}
