import { ArgumentError, isArray } from './arguments/argument-error';

/** A variable that a routine can assign: any object with a `value`. */
export interface Ref<T> {
  value: T;
}

/** Has a shape of its own, so that the engine stores the number in place and makes no garbage. */
class NumberRef {
  declare value: number;

  constructor(initial: number) {
    this.value = initial;
  }
}

class AnyRef {
  declare value: unknown;

  constructor(initial: unknown) {
    this.value = initial;
  }
}

/** A variable that holds `initial`. With none it fits any output; `ref<string>()` gives it a type. */
export function ref<T = never>(initial?: T): Ref<T> {
  return (typeof initial === 'number' ? new NumberRef(initial) : new AnyRef(initial)) as Ref<T>;
}

/** A variable that reads and writes an array element or a field: C's `&holder[key]`. */
export function refTo<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
): Ref<Holder[Key]> {
  if (Object(holder) !== holder) throw new ArgumentError('holder', 'an array or an object', holder);
  if (typeof key === 'number' && 'length' in holder && !(key >= 0 && key < Number(holder.length))) {
    throw new ArgumentError(
      'key',
      `an index below ${holder.length}`,
      key,
      'SPICE(INDEXOUTOFRANGE)',
    );
  }
  return {
    get value() {
      return holder[key];
    },
    set value(value) {
      holder[key] = value;
    },
  };
}

function isOtherRef(value: unknown): boolean {
  if (value instanceof AnyRef) return true;
  return typeof value === 'object' && value !== null && !isArray(value) && 'value' in value;
}

/** Asking for the class is several times faster than asking for the property. */
export function isRef(value: unknown): value is Ref<unknown> {
  return value instanceof NumberRef || isOtherRef(value);
}

/** What a variable holds, or `value` itself where it is no variable. */
export function dereference(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  if (value instanceof NumberRef) return value.value;
  return isOtherRef(value) ? (value as Ref<unknown>).value : value;
}

export function checkRef(value: unknown, name: string): void {
  if (!(value instanceof NumberRef)) checkOtherRef(value, name);
}

function checkOtherRef(value: unknown, name: string): void {
  if (!isOtherRef(value)) throw new ArgumentError(name, 'a variable from ref()', value);
}
