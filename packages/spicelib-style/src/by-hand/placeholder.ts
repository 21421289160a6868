import { signal, type Ref } from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Input } from '../types';

/** Does nothing. It is the function to give GFUDB where the test needs none. */
export function UDF(X: Input<number>, VALUE: Ref<number>): void {
  try {
    args.readDouble(X, 'X');
    args.checkRef(VALUE, 'VALUE');
  } catch (error) {
    signal(error, 'UDF');
  }
}
