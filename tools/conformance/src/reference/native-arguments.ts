import { servant, type Form, type Parameter } from '@fourspice/catalog';
import {
  elementOf,
  flatten,
  SAMPLE_FUNCTIONS,
  unflatten,
  type CellValue,
  type Values,
} from '@fourspice/catalog/drivers';
import koffi from 'koffi';
import { cellStorage, CONTROL_SIZE, decode, encode, nativeCell, type StringLayout } from './memory';

/** One argument of a native call. */
export interface NativeArgument {
  readonly type: string | koffi.IKoffiCType;
  readonly value: unknown;
  /** The hidden length that follows Fortran's arguments for each string. */
  readonly stringLength?: number;
  readonly read?: () => unknown;
  readonly release?: () => void;
}

const POINTER = 'void *';
const UNSTATED_STRING_LENGTH = 2048;
export const BY_VALUE = { double: 'double', int: 'int', boolean: 'int', string: 'str' };

const SCALAR_FUNCTION = koffi.pointer(koffi.proto('void ScalarFunction(double x, void *value)'));
const TEST_FUNCTION = koffi.pointer(
  koffi.proto('void TestFunction(void *f, double x, void *holds)'),
);

function callback(name: string, isTest: boolean): NativeArgument {
  const evaluate = SAMPLE_FUNCTIONS[name];
  const type = isTest ? TEST_FUNCTION : SCALAR_FUNCTION;
  const value = koffi.register(
    isTest
      ? (_: unknown, x: number, out: unknown) => koffi.encode(out, 'int', Number(evaluate(x)))
      : (x: number, out: unknown) => koffi.encode(out, 'double', evaluate(x)),
    type,
  );
  return { type, value, release: () => koffi.unregister(value) };
}

function stringLayout(form: Form, parameter: Parameter, inputs: Values): StringLayout {
  const { name, direction, type } = parameter;
  const texts = [inputs[name]].flat().map(String);
  const longest = Math.max(1, ...texts.map((text) => Buffer.byteLength(text)));
  const stated = inputs[servant(form.parameters, 'stringLength', name)?.name ?? ''] as number;
  if (form.flavour === 'spicelib') {
    return { length: direction === 'in' ? longest : UNSTATED_STRING_LENGTH, filler: ' ' };
  }
  const length =
    type.kind === 'scalar' ? Math.max(longest + 1, stated ?? 0, UNSTATED_STRING_LENGTH) : stated;
  return { length: Math.max(length, 1), filler: '\0' };
}

function inMemory(
  form: Form,
  parameter: Parameter,
  value: unknown,
  inputs: Values,
): NativeArgument {
  const element = elementOf(parameter);
  const isFortran = form.flavour === 'spicelib';
  const isScalar = parameter.type.kind === 'scalar';
  const layout = stringLayout(form, parameter, inputs);
  const items = isScalar
    ? [value ?? (element === 'string' ? '' : 0)]
    : flatten(parameter, value, isFortran);
  const bytes = encode(element, items, layout);
  const read = (): unknown => {
    const stored = decode(element, bytes, items.length, layout);
    if (!isScalar) return unflatten(parameter, stored, inputs, isFortran);
    return element === 'boolean' ? stored[0] !== 0 : stored[0];
  };
  const stringLength = isFortran && element === 'string' ? layout.length : undefined;
  return { type: POINTER, value: bytes, stringLength, read };
}

/** The size and cardinality of a character cell are five base-128 digits, highest first. */
function encodedCount(count: number): string {
  return String.fromCharCode(...[28, 21, 14, 7, 0].map((shift) => (count >> shift) & 127));
}

function fortranCell(cell: CellValue): NativeArgument {
  const layout: StringLayout = { length: cell.length - 1, filler: ' ' };
  const storage = cellStorage(cell);
  const isText = cell.type === 'string';
  if (isText) storage.splice(4, 2, encodedCount(cell.size), encodedCount(cell.items.length));
  const bytes = encode(cell.type, storage, layout);
  const read = (): unknown => {
    const stored = decode(cell.type, bytes, storage.length, layout);
    const digits = [...bytes.subarray(5 * layout.length, 5 * layout.length + 5)];
    const count = isText ? digits.reduce((sum, digit) => sum * 128 + digit) : Number(stored[5]);
    return stored.slice(CONTROL_SIZE, CONTROL_SIZE + count);
  };
  return { type: POINTER, value: bytes, stringLength: isText ? layout.length : undefined, read };
}

export function nativeArgument(
  form: Form,
  parameter: Parameter,
  value: unknown,
  inputs: Values,
): NativeArgument {
  const { type, direction, role } = parameter;
  const isC = form.flavour === 'cspice';
  if (type.kind === 'callback') return callback(value as string, type.quantity !== undefined);
  if (type.kind === 'cell') {
    if (!isC) return fortranCell(value as CellValue);
    const { bytes, ...rest } = nativeCell(value as CellValue);
    return { type: POINTER, value: bytes, ...rest };
  }
  if (isC && type.kind === 'scalar' && direction === 'in' && role?.is !== 'pointer') {
    if (type.meaning === 'character') return { type: 'char', value: String(value).charCodeAt(0) };
    return {
      type: BY_VALUE[type.element],
      value: type.element === 'string' ? value : Number(value),
    };
  }
  return inMemory(form, parameter, value, inputs);
}
