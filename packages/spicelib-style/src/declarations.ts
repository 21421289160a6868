import {
  ArgumentError,
  attribute,
  dereference,
  isInt,
  newIntegers,
  newList,
  newNumbers,
  readBoolean,
  readDouble,
  readInt,
  readText,
  type Ref,
} from '@fourspice/core/internal';
import {
  DeclaredArray,
  type Dimension,
  type ElementType,
  type FortranArray,
} from './fortran-array';

/** Far above any real declaration, and low enough that padding can't exhaust memory. */
const LONGEST_CHARACTER = 2 ** 24;

function numericType<T>(
  name: ElementType<T>['name'],
  read: (value: unknown, name: string) => T,
): ElementType<T> {
  return { name, length: 0, store: (value, label) => read(dereference(value), label) };
}

const DOUBLE_TYPE = numericType('double', readDouble);
const INTEGER_TYPE = numericType('int', readInt);
const LOGICAL_TYPE = numericType('logical', readBoolean);

function characterType(length: number): ElementType<string> {
  if (!isInt(length) || length < 1 || length > LONGEST_CHARACTER) {
    const expected = `an integer from 1 to ${LONGEST_CHARACTER}`;
    throw attribute(new ArgumentError('length', expected, length), 'CHARACTER');
  }
  return {
    name: 'string',
    length,
    store: (value, label) => readText(dereference(value), label).slice(0, length).padEnd(length),
  };
}

function boundsOf(dimension: Dimension): readonly [number, number] {
  const [low, high] = Array.isArray(dimension) ? dimension : [1, dimension];
  if (!isInt(low) || !isInt(high) || high < low - 1) {
    throw new ArgumentError('a dimension', 'a count or [low, high]', dimension);
  }
  return [low, high];
}

function declare<T>(
  statement: string,
  type: ElementType<T>,
  allocate: (count: number) => FortranArray<T>['data'],
  dimensions: Dimension[],
): FortranArray<T> {
  try {
    if (dimensions.length === 0) throw new ArgumentError('a dimension', 'given', undefined);
    const bounds = dimensions.map(boundsOf);
    const count = bounds.reduce((product, [low, high]) => product * (high - low + 1), 1);
    return new DeclaredArray(allocate(count), bounds, type);
  } catch (error) {
    throw attribute(error, statement);
  }
}

/** `DOUBLE PRECISION A(3, 3)` is `DOUBLE(3, 3)`. A scalar is a `ref(0)`. */
export function DOUBLE(...dimensions: [Dimension, ...Dimension[]]): FortranArray {
  return declare('DOUBLE', DOUBLE_TYPE, newNumbers, dimensions);
}

/** `INTEGER SET(LBCELL:10)` is `INTEGER([LBCELL, 10])`. */
export function INTEGER(...dimensions: [Dimension, ...Dimension[]]): FortranArray {
  return declare('INTEGER', INTEGER_TYPE, newIntegers, dimensions);
}

/** `LOGICAL FLAGS(4)` is `LOGICAL(4)`. */
export function LOGICAL(...dimensions: [Dimension, ...Dimension[]]): FortranArray<boolean> {
  return declare('LOGICAL', LOGICAL_TYPE, (count) => newList(count, false), dimensions);
}

/** A `CHARACTER` scalar. */
class CharacterVariable implements Ref<string> {
  private text: string;

  constructor(private readonly type: ElementType<string>) {
    this.text = type.store('', 'value');
  }

  get value(): string {
    return this.text;
  }

  set value(text: string) {
    this.text = this.type.store(text, 'value');
  }
}

/** `CHARACTER*(length) NAME`: a variable that pads and cuts what it is given. */
export function CHARACTER(length: number): Ref<string>;
/** `CHARACTER*(length) NAMES(n)`. */
export function CHARACTER(
  length: number,
  ...dimensions: [Dimension, ...Dimension[]]
): FortranArray<string>;
export function CHARACTER(
  length: number,
  ...dimensions: Dimension[]
): Ref<string> | FortranArray<string> {
  const type = characterType(length);
  if (dimensions.length === 0) return new CharacterVariable(type);
  return declare('CHARACTER', type, (count) => newList(count, ' '.repeat(length)), dimensions);
}
