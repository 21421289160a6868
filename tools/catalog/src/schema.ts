export const FLAVOURS = ['cspice', 'spicelib', 'icy', 'mice'] as const;
export type Flavour = (typeof FLAVOURS)[number];

export type Element = 'double' | 'int' | 'boolean' | 'string';

/** A number, or an expression in the routine's integer inputs, such as `degp + 1`. */
export type Extent = number | string;

export interface ScalarType {
  readonly kind: 'scalar';
  readonly element: Element;
  readonly meaning?: 'index' | 'handle' | 'character' | 'text' | 'verbatim' | 'delimiters';
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Element;
  /** Absent where only the result says how long it is. */
  readonly length?: Extent;
  /** `indices` move with the flavour's base; a `searched` array is neither copied nor cut. */
  readonly meaning?: 'indices' | 'searched' | 'variadic';
}

/** Keeps its mathematical orientation in every flavour. */
export interface MatrixType {
  readonly kind: 'matrix';
  readonly rows: Extent;
  readonly columns: Extent;
}

/** `[count][width]` in C and IDL's literals; `(width, count)` in Fortran and MATLAB. */
export interface VectorListType {
  readonly kind: 'vectors';
  readonly element: 'double' | 'int';
  readonly width: number;
  readonly count?: Extent;
}

export interface CellType {
  readonly kind: 'cell';
  /** `any` makes a generic routine, which has the typed forms `C`, `D` and `I` in Fortran. */
  readonly element: 'double' | 'int' | 'string' | 'any';
  /** A `raw` cell is one whose size the routine sets, so that it needn't be valid on entry. */
  readonly meaning?: 'window' | 'raw';
}

export interface CallbackType {
  readonly kind: 'callback';
  /** For a test function, the parameter that holds the scalar function that it is given. */
  readonly quantity?: string;
}

export type ValueType =
  | ScalarType
  | ArrayType
  | MatrixType
  | VectorListType
  | CellType
  | CallbackType
  | { readonly kind: 'plane' }
  | { readonly kind: 'ellipse' }
  | { readonly kind: 'workspace' };

/** How a parameter serves another. */
export type Role =
  | { readonly is: 'size' | 'pointer' }
  | { readonly is: 'found'; readonly when: string }
  | { readonly is: 'stringLength' | 'count' | 'room' | 'capacity' | 'item'; readonly of: string };

export interface Parameter {
  readonly name: string;
  readonly direction: 'in' | 'out' | 'inout' | 'return';
  readonly type: ValueType;
  readonly role?: Role;
  /** For an output that the call doesn't write itself: its value, as an expression. */
  readonly from?: string;
  /** The flavours that have it, where not all do. */
  readonly only?: readonly Flavour[];
  /** For an input: its value, as an expression, in a flavour that lacks it. */
  readonly otherwise?: string;
}

/** What differs in one flavour. */
export interface Variation {
  /**
   * The whole argument list, with `->` before Mice's outputs. `window_i=window` renames a
   * parameter, and a final `?` makes it optional.
   */
  readonly arguments?: string;
  readonly call?: string;
}

export interface Routine {
  /** In lower case, with no prefix or suffix: `spkezr`. */
  readonly name: string;
  readonly summary: string;
  /** In C's order, with those of other flavours where they fall. */
  readonly parameters: readonly Parameter[];
  /** One call of core, as an expression in the parameters, `context` and `prepared`. */
  readonly call: string;
  /** An expression that a vectorized call evaluates once, before its loop, as `prepared`. */
  readonly prepare?: string;
  /** The inputs that take one more dimension in Icy and Mice. */
  readonly vectorized?: readonly string[];
  /** NAIF documents no error, so it runs in RETURN mode after a failure. */
  readonly errorFree?: true;
  /** What a function returns after a failure in RETURN mode, where that is not zero or false. */
  readonly valueOnFailure?: string;
  readonly absentFrom?: readonly Flavour[];
  /** The flavours in which we have it and NAIF doesn't. */
  readonly extensionIn?: readonly Flavour[];
  /** The flavours in whose `by-hand` folder it is written. */
  readonly byHandIn?: readonly Flavour[];
  /** A string is short for `{ arguments }`. */
  readonly variations?: Partial<Record<Flavour, string | Variation>>;
  /** Mice's `mice_*` form: its output's name, and the parameter behind each of its fields. */
  readonly structure?: { readonly name: string; readonly fields: Record<string, string> };
}

export interface NamedConstant {
  readonly value: number | string | boolean;
  readonly summary: string;
  /** Its name in each flavour that has it. */
  readonly names: Partial<Record<Flavour, string>>;
}

export interface Family {
  readonly name: string;
  readonly routines: readonly Routine[];
  readonly constants?: readonly NamedConstant[];
}
