import { hasParameter, isOutput, type Form } from '../forms';
import type { Extent, Parameter, ValueType } from '../schema';
import { coreReference, type ModuleScope } from './module-scope';

/** A string literal, a member access, an object's key, or a name, which is captured. */
const TOKEN = /'[^']*'|\.\s*\w+|(?<=[{,]\s*)\w+(?=\s*:)|\b([A-Za-z_]\w*)(\s*\()?/g;
const PLAIN_NAMES = new Set(
  'result prepared undefined true false Infinity NaN Math Number String Array as const'.split(' '),
);

export function namesIn(expression: string): string[] {
  return [...expression.matchAll(TOKEN)]
    .filter(([, name, called]) => name && !(called && coreReference(name)))
    .map(([, name]) => parameterName(name));
}

/** An expression spells a parameter named `result` as `result_`. */
function parameterName(name: string): string {
  return name === 'result_' ? 'result' : name;
}

/** How many numbers a value has, where the catalog fixes that. */
export function fixedSize(type: ValueType): number | undefined {
  if (type.kind === 'array' && type.element === 'double' && typeof type.length === 'number') {
    return type.length;
  }
  if (type.kind === 'matrix' && typeof type.rows === 'number' && typeof type.columns === 'number') {
    return type.rows * type.columns;
  }
  return undefined;
}

/** What each parameter is called, in core's form, inside one generated function. */
export class Bindings {
  private readonly values = new Map<string, string>();
  private readonly allocate: ReturnType<ModuleScope['allocator']>;
  private scratchSlots = 0;

  constructor(
    readonly form: Form,
    scope: ModuleScope,
  ) {
    this.allocate = scope.allocator();
  }

  parameter(name: string): Parameter {
    const parameter = this.form.parameters.find((candidate) => candidate.name === name);
    if (!parameter) throw new Error(`${this.form.name} has no parameter ${name}.`);
    return parameter;
  }

  /** The name of the TypeScript argument for `parameter`, if the flavour has one. */
  argumentName(parameter: Parameter): string | undefined {
    const name = this.form.arguments.find((given) => given.parameter === parameter)?.name;
    return name && variableName(name);
  }

  bind(parameter: Parameter, value: string): void {
    this.values.set(parameter.name, value);
  }

  /** Binds `parameter` to a new local, and gives the statement that declares it. */
  declare(parameter: Parameter, initializer: string): string {
    const local = parameter.name + (parameter.direction === 'out' ? 'Out' : 'Arg');
    this.bind(parameter, local);
    return `const ${local} = ${initializer};`;
  }

  valueOf(parameter: Parameter): string {
    const value = this.values.get(parameter.name);
    if (value === undefined) throw new Error(`${this.form.name}: ${parameter.name} has no value.`);
    return value;
  }

  isBound(parameter: Parameter): boolean {
    return this.values.has(parameter.name);
  }

  numbers(count: number): string {
    return this.allocate(`buffer${count}`, `new Float64Array(${count})`);
  }

  /** A module-level buffer for a value of a fixed size. */
  buffer(type: ValueType): string | undefined {
    if (type.kind === 'plane') return this.allocate('plane', 'core.createPlane()');
    if (type.kind === 'ellipse') return this.allocate('ellipse', 'core.createEllipse()');
    const size = fixedSize(type);
    return size === undefined ? undefined : this.numbers(size);
  }

  scratch(count: string): string {
    return `internal.scratchNumbers(${this.scratchSlots++}, ${count})`;
  }

  /** A catalog expression as TypeScript. */
  translate(expression: Extent): string {
    return String(expression).replace(TOKEN, (token, name?: string, called?: string) => {
      if (name === undefined || PLAIN_NAMES.has(name)) return token;
      if (name === 'context') return 'core.currentContext()';
      const local = this.values.get(parameterName(name));
      const resolved = called ? (coreReference(name) ?? local) : (local ?? coreReference(name));
      if (resolved === undefined) {
        throw new Error(`${this.form.name}: ${name} is no parameter, and core doesn't export it.`);
      }
      return resolved + (called ?? '');
    });
  }

  product(...extents: Extent[]): string {
    return extents.map((extent) => `(${this.translate(extent)})`).join(' * ');
  }

  /** The outputs that the flavour has. */
  outputs(): Parameter[] {
    return this.form.parameters.filter((p) => isOutput(p) && hasParameter(this.form, p));
  }
}

/** NAIF has arguments named `in`, which TypeScript reserves, and `result`, which we do. */
export function variableName(name: string): string {
  return name === 'in' || name === 'result' ? `${name}_` : name;
}
