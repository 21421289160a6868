import type { Descriptor } from './edit-descriptors';

/** The size of Fortran's `INTEGER` and of IDL's `LONG`. */
export const INTEGER_BITS = 32;

const RADIXES: Record<string, number | undefined> = { I: 10, B: 2, O: 8, Z: 16 };

export function writesInteger({ name }: Descriptor): boolean {
  return RADIXES[name] !== undefined;
}

/** The digits of `value`: its magnitude under `I`, and its bits under `B`, `O` and `Z`. */
export function integerDigits(value: bigint, { name, digits = 1 }: Descriptor): string {
  const negated = name === 'I' ? -value : BigInt.asUintN(INTEGER_BITS, value);
  return (value < 0n ? negated : value).toString(RADIXES[name]).toUpperCase().padStart(digits, '0');
}
