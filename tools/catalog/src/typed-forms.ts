import type { Element, Parameter, Routine, ScalarType } from './schema';
import { stringLength, text } from './vocabulary';

/** What differs between a routine's forms for strings, doubles, integers and logical values. */
interface ItemType {
  readonly element: Element;
  /** For a summary: `an integer`. */
  readonly one: string;
  /** For a summary: `integers`. */
  readonly many: string;
}

const ITEM_TYPES = {
  c: { element: 'string', one: 'a string', many: 'strings' },
  d: { element: 'double', one: 'a double', many: 'doubles' },
  i: { element: 'int', one: 'an integer', many: 'integers' },
  l: { element: 'boolean', one: 'a logical value', many: 'logical values' },
} as const satisfies Record<string, ItemType>;

/** The routines that NAIF names `stem` and one of `suffixes`, such as `ordc`, `ordd` and `ordi`. */
export function typedForms<Suffix extends keyof typeof ITEM_TYPES>(
  stem: string,
  suffixes: readonly Suffix[],
  describe: (type: (typeof ITEM_TYPES)[Suffix]) => Omit<Routine, 'name'>,
): Routine[] {
  return suffixes.map((suffix) => ({ name: stem + suffix, ...describe(ITEM_TYPES[suffix]) }));
}

export function scalar(element: Element): ScalarType {
  return element === 'string' ? text : { kind: 'scalar', element };
}

/** The argument that C adds where `array` is of strings. */
export function itemLength(element: Element): Parameter[] {
  return element === 'string' ? [stringLength('arrlen', 'array')] : [];
}
