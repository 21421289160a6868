// The call of core, and where each output is to be found after it.

import { INDEX_BASES, isOutput } from '../forms';
import type { Parameter } from '../schema';
import { namesIn, type Bindings } from './bindings';
import { isSetting } from './read-inputs';

const BLANKS = { string: "''", boolean: 'false' };

/** Room for an output that core writes in place. */
function allocation(bindings: Bindings, { name, type }: Parameter): string {
  if (type.kind === 'matrix') return bindings.scratch(bindings.product(type.rows, type.columns));
  if (type.kind === 'vectors' && type.count !== undefined) {
    return bindings.scratch(bindings.product(type.width, type.count));
  }
  if (type.kind === 'array' && type.length !== undefined) {
    const length = bindings.translate(type.length);
    if (type.element === 'double' || type.element === 'int') return bindings.scratch(length);
    return `internal.newList(${length}, ${BLANKS[type.element]})`;
  }
  throw new Error(`${bindings.form.name}: the call can't write ${name}, whose size is unknown.`);
}

/** Replaces each `[radius, lon, lat]` with one buffer, whose elements those outputs then are. */
function packScalars(bindings: Bindings, call: string): { call: string; buffers: string[] } {
  const buffers: string[] = [];
  const packed = call.replace(/(?<![\w)])\[([\w\s,]+)\]/g, (literal, list: string) => {
    const members = list
      .split(',')
      .map((name) => bindings.form.parameters.find((p) => p.name === name.trim()));
    if (!members.every((member) => member && isOutput(member))) return literal;
    const buffer = bindings.numbers(members.length);
    members.forEach((member, i) => bindings.bind(member as Parameter, `${buffer}[${i}]`));
    buffers.push(buffer);
    return `'@${buffers.length - 1}'`;
  });
  return { call: packed, buffers };
}

function bindResults(bindings: Bindings): void {
  const { parameters } = bindings.form;
  const computed = bindings
    .outputs()
    .filter((p) => !p.role && (p.from !== undefined || isSetting(p) || !bindings.isBound(p)));
  for (const parameter of computed) {
    const from = parameter.from ?? (computed.length === 1 ? 'result' : `result.${parameter.name}`);
    const value = bindings.translate(from);
    bindings.bind(parameter, /^[\w.[\]]+$/.test(value) ? value : `(${value})`);
  }
  for (const parameter of parameters) {
    const { role } = parameter;
    if (role?.is === 'found') bindings.bind(parameter, bindings.translate(role.when));
    if (role?.is !== 'count') continue;
    const counted = bindings.parameter(role.of);
    const divisor = counted.type.kind === 'vectors' ? ` / ${counted.type.width}` : '';
    bindings.bind(parameter, `${bindings.valueOf(counted)}.length${divisor}`);
  }
}

export function prepareCall(bindings: Bindings): string[] {
  const { prepare } = bindings.form.routine;
  return prepare ? [`const prepared = ${bindings.translate(prepare)};`] : [];
}

export function callCore(bindings: Bindings): string[] {
  const { call, buffers } = packScalars(bindings, bindings.form.call);
  const statements: string[] = [];
  const named = namesIn(call);
  for (const parameter of bindings.form.parameters) {
    if (bindings.isBound(parameter) || !isOutput(parameter)) continue;
    if (!named.includes(parameter.name)) continue;
    const buffer = bindings.buffer(parameter.type);
    if (buffer) bindings.bind(parameter, buffer);
    else statements.push(bindings.declare(parameter, allocation(bindings, parameter)));
  }
  const translated = bindings.translate(call).replace(/'@(\d+)'/g, (_, i) => buffers[Number(i)]);
  bindResults(bindings);
  return [...statements, `const result = ${translated};`];
}

/** An output's value, with indices moved to the flavour's base. */
export function outputValue(bindings: Bindings, parameter: Parameter): string {
  const { type } = parameter;
  const value = bindings.valueOf(parameter);
  if (!INDEX_BASES[bindings.form.flavour] || !('meaning' in type)) return value;
  if (type.meaning === 'index') return `${value} + 1`;
  return type.meaning === 'indices' ? `internal.shifted(${value}, 1)` : value;
}

/** The condition on which `parameter` has a value, where a found flag governs it. */
export function foundCondition(bindings: Bindings, parameter: Parameter): string | undefined {
  const flag = bindings.form.parameters.find(({ role }) => role?.is === 'found');
  const governed = flag !== parameter && parameter.direction === 'out';
  return flag && governed ? bindings.valueOf(flag) : undefined;
}

/** Stores the size and cardinality of each cell that the call may have changed. */
export function commitCells(bindings: Bindings): string[] {
  return bindings.outputs().flatMap((parameter) => {
    const { type, direction } = parameter;
    if (type.kind !== 'cell' || bindings.form.flavour === 'mice') return [];
    const view = bindings.valueOf(parameter);
    const mayOverflow = direction === 'out' && ['string', 'any'].includes(type.element);
    return [
      ...(mayOverflow ? [`internal.fitItems(${view});`] : []),
      `args.writeCell(${bindings.argumentName(parameter)}, ${view});`,
    ];
  });
}
