import { checkRef, readDouble, signal, type Ref } from '@fourspice/core/internal';

/** Does nothing. It is the function to give gfudb where the test needs none. */
export function udf_c(x: number, value: Ref<number>): void {
  try {
    readDouble(x, 'x');
    checkRef(value, 'value');
  } catch (error) {
    signal(error, 'udf_c');
  }
}
