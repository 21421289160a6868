import {
  ArgumentError,
  attribute,
  dereference,
  formatError,
  isArray,
  mismatchError,
  Output,
  parsePrintf,
  printedValues,
  printfFloat,
  printfInteger,
  printfText,
  readText,
  withStars,
  type Conversion,
  type Printed,
} from '@fourspice/core/internal';

/** What `sprintf` writes: a value, or a variable that holds one. */
export type Printable = number | bigint | boolean | string | { readonly value: Printable };

const LETTERS = 'diuoxXfFeEgGcs';

/** The sizes of C's integer types on 64-bit Unix. Any other modifier means 64 bits. */
const BITS: Record<string, number | undefined> = { hh: 8, h: 16, '': 32 };

function integerField(value: Printed, conversion: Conversion): string {
  const { letter, size = '' } = conversion;
  if (typeof value === 'string' || (typeof value === 'number' && !Number.isInteger(value))) {
    throw mismatchError(`%${letter}`, 'an integer', value);
  }
  const wrap = 'di'.includes(letter) ? BigInt.asIntN : BigInt.asUintN;
  return printfInteger(wrap(BITS[size] ?? 64, BigInt(value)), conversion);
}

function field(value: Printed, conversion: Conversion): string {
  const { letter } = conversion;
  if (letter === 's') {
    if (typeof value !== 'string') throw mismatchError('%s', 'a string', value);
    return printfText(value, conversion);
  }
  if (letter === 'c') {
    const text = Number.isInteger(value) ? String.fromCharCode(Number(value)) : value;
    if (typeof text !== 'string' || text.length !== 1)
      throw mismatchError('%c', 'one character', value);
    return printfText(text, conversion);
  }
  if ('diuoxX'.includes(letter)) return integerField(value, conversion);
  if (typeof value !== 'number') throw mismatchError(`%${letter}`, 'a number', value);
  const [nan, inf] = 'FEG'.includes(letter) ? ['NAN', 'INF'] : ['nan', 'inf'];
  return printfFloat(value, conversion, nan, inf);
}

/** The text that C's `printf` writes. It has every conversion but `%a`, `%n` and `%p`. */
export function sprintf(format: string, ...values: Printable[]): string {
  try {
    const output = new Output(readText(format, 'format'));
    let used = 0;
    const next = (): Printed => {
      if (used === values.length)
        throw formatError(format, `needs more values than the ${used} given`);
      const value = dereference(values[used++]);
      if (isArray(value)) throw new ArgumentError(`value ${used}`, 'a scalar', value);
      return printedValues([value])[0];
    };
    for (const part of parsePrintf(format, LETTERS)) {
      if (typeof part === 'string') output.append(part);
      else {
        const conversion = withStars(part, format, next);
        output.append(field(next(), conversion));
      }
    }
    return output.text;
  } catch (error) {
    throw attribute(error, 'sprintf');
  }
}
