import { ArgumentError, readDouble, signal, type Ref } from '@fourspice/core/internal';

/** Does nothing. It is the function to give gfudb where the test needs none. */
export function UDF(x: number, value: Ref<number>): void {
  try {
    readDouble(x, 'x');
    if (typeof value !== 'object' || value === null)
      throw new ArgumentError('value', 'a ref', value);
  } catch (error) {
    signal(error, 'UDF');
  }
}
