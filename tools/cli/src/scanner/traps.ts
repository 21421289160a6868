// What a line-for-line port of a call can get wrong.

import {
  INDEX_BASES,
  returnsBareValue,
  type Argument,
  type Flavour,
  type Form,
} from '@fourspice/catalog';
import type { Site } from './code';

export interface Trap {
  readonly kind: 'index' | 'layout' | 'result' | 'element' | 'arguments';
  readonly advice: string;
}

const MATRIX_LAYOUTS: Record<Flavour, string> = {
  cspice: 'rows, as from doubles(rows, columns), or flat and row by row',
  spicelib: 'stored by columns: declare DOUBLE(rows, columns), since nested arrays are refused',
  icy: "nested rows: IDL's m[k,i] is m[i][k]",
  mice: "nested rows: MATLAB's m(i,j) is m[i-1][j-1]",
};

const LIST_LAYOUTS: Record<Flavour, string> = {
  cspice: 'a vector to a row: v[i] is a vector',
  spicelib: 'a vector to a column: V(1,I) is V.from(1, I)',
  icy: "a vector to a row: IDL's v[*,i] is v[i]",
  mice: "a vector to a column: MATLAB's v(:,i) is column(v, i)",
};

function namesOf(form: Form, test: (type: Argument['parameter']['type']) => boolean): string {
  const matches = [...form.arguments, ...form.results].filter(({ parameter }) =>
    test(parameter.type),
  );
  const names = matches.map(({ name, parameter }) =>
    parameter.direction === 'return' ? 'the result' : name,
  );
  return [...new Set(names)].join(', ');
}

function* routineTraps(form: Form): Iterable<Trap> {
  const { flavour } = form;
  const indices = namesOf(
    form,
    (type) => 'meaning' in type && /^ind(ex|ices)$/.test(type.meaning ?? ''),
  );
  if (indices) {
    const base = INDEX_BASES[flavour]
      ? '1, so take 1 off for a JavaScript array or string'
      : '0, unlike in Fortran and MATLAB';
    yield { kind: 'index', advice: `${indices}: counted from ${base}` };
  }
  const matrices = namesOf(form, ({ kind }) => kind === 'matrix');
  if (matrices) yield { kind: 'layout', advice: `${matrices}: ${MATRIX_LAYOUTS[flavour]}` };
  const lists = namesOf(form, ({ kind }) => kind === 'vectors');
  if (lists) yield { kind: 'layout', advice: `${lists}: ${LIST_LAYOUTS[flavour]}` };
}

function* miceTraps(form: Form, { name, use, isBare }: Site): Iterable<Trap> {
  if (isBare) yield { kind: 'arguments', advice: `a call needs its parentheses: ${name}()` };
  if (form.results.length === 0) return;
  if (returnsBareValue(form)) {
    if (use === 'bracketed')
      yield { kind: 'result', advice: 'a constant is a bare number: drop the brackets' };
  } else if (use === 'assigned') {
    yield {
      kind: 'result',
      advice: `outputs are a tuple, also a single one: const [x] = ${name}(...)`,
    };
  } else if (use === 'expression') {
    yield {
      kind: 'result',
      advice: `outputs are a tuple, so in an expression write ${name}(...)[0]`,
    };
  }
}

/** An element of an array that stands for the rest of it, or receives an output. */
function elementAdvice(
  flavour: Flavour,
  given: string,
  { name, parameter }: Argument,
): string | undefined {
  const { kind } = parameter.type;
  const isArray = kind === 'array' || kind === 'matrix' || kind === 'vectors';
  const isScalarOutput = kind === 'scalar' && parameter.direction !== 'in';
  if (flavour === 'cspice') {
    const isElement = /^&.*]$|^\w+\s*\+/s.test(given);
    if (isElement && isArray) return `${name}: a pointer into an array is a.subarray(i)`;
    if (isElement && isScalarOutput) return `${name}: &a[i] is refTo(a, i)`;
  } else if (flavour === 'spicelib' && /^\w+\([^:]*\)$/.test(given)) {
    if (isArray) return `${name}: an element passed as an array is A.from(I)`;
    if (isScalarOutput) return `${name}: an element as an output is refTo(A.data, I - 1)`;
  }
  return undefined;
}

function* argumentTraps(form: Form, given: readonly string[]): Iterable<Trap> {
  const wanted = form.arguments;
  if (
    wanted.some(({ parameter: { type } }) => type.kind === 'array' && type.meaning === 'variadic')
  )
    return;
  if (
    given.length > wanted.length ||
    given.length < wanted.filter(({ optional }) => !optional).length
  ) {
    const list = wanted.map(({ name }) => name).join(', ');
    yield { kind: 'arguments', advice: `the call has ${given.length}, but ours takes (${list})` };
    return;
  }
  for (const [i, text] of given.entries()) {
    const advice = elementAdvice(form.flavour, text, wanted[i]);
    if (advice) yield { kind: 'element', advice };
  }
}

export function trapsAt(site: Site, form: Form): Trap[] {
  const traps = [...routineTraps(form)];
  if (form.flavour === 'mice') traps.push(...miceTraps(form, site));
  if (site.isEntryPoint) {
    traps.push({
      kind: 'arguments',
      advice: "a Fortran entry point: drop f2c's string lengths, and pass inputs by value",
    });
  } else if (site.arguments) traps.push(...argumentTraps(form, site.arguments));
  return traps;
}
