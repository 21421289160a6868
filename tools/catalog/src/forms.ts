import type { Flavour, Parameter, Routine, Variation } from './schema';

/** A parameter as one flavour spells it. */
export interface Argument {
  readonly name: string;
  readonly parameter: Parameter;
  readonly optional: boolean;
}

/** One exported function of a facade. */
export interface Form {
  readonly routine: Routine;
  readonly flavour: Flavour;
  /** As the flavour spells it: `spkezr_c`, `CARDI`, `mice_spkezr`. */
  readonly name: string;
  /** All of the routine's parameters, also those that this flavour lacks. */
  readonly parameters: readonly Parameter[];
  readonly arguments: readonly Argument[];
  /** What the function returns: its value, or Mice's outputs. */
  readonly results: readonly Argument[];
  readonly call: string;
  readonly vectorized: readonly string[];
  readonly isExtension: boolean;
  readonly isByHand: boolean;
  /** Whether it is a `mice_*` form, whose results are the fields of one structure. */
  readonly isStructure: boolean;
}

export const LANGUAGES: Record<Flavour, string> = {
  cspice: 'C',
  spicelib: 'Fortran',
  icy: 'IDL',
  mice: 'MATLAB',
};

export const INDEX_BASES: Record<Flavour, 0 | 1> = { cspice: 0, spicelib: 1, icy: 0, mice: 1 };

const FORTRAN_SUFFIXES = { C: 'string', D: 'double', I: 'int' } as const;

export function isInput({ direction }: Parameter): boolean {
  return direction === 'in' || direction === 'inout';
}

export function isOutput({ direction }: Parameter): boolean {
  return direction !== 'in';
}

function isGeneric({ type }: Parameter): boolean {
  return type.kind === 'cell' && type.element === 'any';
}

/** The routine's parameters, with its value named after it. */
export function parametersOf(routine: Routine): Parameter[] {
  return routine.parameters.map((parameter) => ({
    ...parameter,
    name: parameter.name || routine.name,
  }));
}

function parseList(list: string, parameters: readonly Parameter[], routine: Routine): Argument[] {
  return (list.match(/\S+/g) ?? []).map((word) => {
    const [name, source = name] = word.replace(/\?$/, '').split('=');
    const parameter = parameters.find((candidate) => candidate.name === source);
    if (!parameter) throw new Error(`${routine.name} has no parameter ${source}.`);
    return { name, parameter, optional: word.endsWith('?') };
  });
}

function defaultList(parameters: readonly Parameter[], flavour: Flavour): string {
  const present = parameters.filter(({ only }) => only?.includes(flavour) ?? true);
  const names = (keep: (parameter: Parameter) => boolean): string =>
    present
      .filter(keep)
      .map(({ name }) => name)
      .join(' ');
  if (flavour === 'mice') return `${names(isInput)} -> ${names(isOutput)}`;
  if (flavour === 'icy') return `${names(isInput)} ${names((p) => p.direction === 'out')}`;
  return names(({ direction }) => direction !== 'return');
}

/** A plain name as `flavour` writes it. */
export function spell(name: string, flavour: Flavour): string {
  if (flavour === 'cspice') return `${name}_c`;
  return flavour === 'spicelib' ? name.toUpperCase() : `cspice_${name}`;
}

function formOf(routine: Routine, flavour: Flavour, name: string, parameters: Parameter[]): Form {
  const given = routine.variations?.[flavour];
  const variation: Variation = typeof given === 'string' ? { arguments: given } : (given ?? {});
  const [before, after] = (variation.arguments ?? defaultList(parameters, flavour)).split('->');
  const listed = parseList(before, parameters, routine);
  const value = parameters.find(({ direction }) => direction === 'return');
  const isListed = listed.some(({ parameter }) => parameter === value);
  const results =
    after ?? (flavour === 'mice' ? defaultList(parameters, flavour).split('->')[1] : undefined);
  return {
    routine,
    flavour,
    name,
    parameters,
    arguments: listed.map((argument) =>
      flavour === 'spicelib' ? { ...argument, name: argument.name.toUpperCase() } : argument,
    ),
    results: parseList(results ?? (value && !isListed ? value.name : ''), parameters, routine),
    call: variation.call ?? routine.call,
    vectorized: flavour === 'icy' || flavour === 'mice' ? (routine.vectorized ?? []) : [],
    isExtension: routine.extensionIn?.includes(flavour) ?? false,
    isByHand: routine.byHandIn?.includes(flavour) ?? false,
    isStructure: false,
  };
}

function structureForm(plain: Form, fields: Record<string, string>): Form {
  const list = Object.entries(fields).map(([field, source]) => `${field}=${source}`);
  return {
    ...plain,
    name: `mice_${plain.routine.name}`,
    results: parseList(list.join(' '), plain.parameters, plain.routine),
    isStructure: true,
  };
}

/** The functions that `flavour` exports for `routine`: none, one, or its typed or `mice_*` forms. */
export function formsOf(routine: Routine, flavour: Flavour): Form[] {
  if (routine.absentFrom?.includes(flavour)) return [];
  const parameters = parametersOf(routine);
  const name = spell(routine.name, flavour);
  if (flavour === 'spicelib' && parameters.some(isGeneric)) {
    return Object.entries(FORTRAN_SUFFIXES).map(([suffix, element]) => {
      const typed = parameters.map((parameter) =>
        isGeneric(parameter)
          ? ({ ...parameter, type: { ...parameter.type, element } } as Parameter)
          : parameter,
      );
      return formOf(routine, flavour, name + suffix, typed);
    });
  }
  const form = formOf(routine, flavour, name, parameters);
  const fields = flavour === 'mice' ? routine.structure?.fields : undefined;
  return fields ? [form, structureForm(form, fields)] : [form];
}

/** Mice's constants stand in expressions, so they return a bare number. */
export function returnsBareValue(form: Form): boolean {
  if (form.flavour !== 'mice') return true;
  const [first] = form.results;
  return form.arguments.length === 0 && first?.parameter.direction === 'return';
}

/** Whether the form has `parameter` among its arguments or its results. */
export function hasParameter(form: Form, parameter: Parameter): boolean {
  return [...form.arguments, ...form.results].some((given) => given.parameter === parameter);
}

/** The parameter that serves the one named `of` in the way that `role` says. */
export function servant(
  parameters: readonly Parameter[],
  role: 'stringLength' | 'count' | 'room',
  of: string,
): Parameter | undefined {
  return parameters.find((p) => p.role?.is === role && p.role.of === of);
}
