import { ArgumentError } from './arguments/argument-error';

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

/** A variable that holds `initial`. With none it fits any output; `ref<string>()` gives it a type. */
export function ref<T = never>(initial?: T): Ref<T> {
  return (typeof initial === 'number' ? new NumberRef(initial) : { value: initial }) as Ref<T>;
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

export function isRef(value: unknown): value is Ref<unknown> {
  return typeof value === 'object' && value !== null && 'value' in value;
}

/** What a variable holds, or `value` itself where it is no variable. */
export function dereference(value: unknown): unknown {
  return isRef(value) ? value.value : value;
}

export function checkRef(value: unknown, name: string): void {
  if (!isRef(value)) throw new ArgumentError(name, 'a variable from ref()', value);
}
