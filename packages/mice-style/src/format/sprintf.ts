import {
  formatError,
  Output,
  parsePrintf,
  printfFloat,
  printfInteger,
  printfText,
  readText,
  unescaped,
  withStars,
  type Conversion,
} from '@fourspice/core/internal';
import { raise } from '../arguments/raise';
import { DataStream } from './data-stream';

/** What `sprintf` writes: a value, or an array of any dimensions. */
export type Printable = number | bigint | boolean | string | ArrayLike<Printable>;

const LETTERS = 'diuoxXfeEgGcs';

/** Whether a conversion for integers or characters can show `value`. */
function suits(value: number | bigint, letter: string): boolean {
  if (typeof value === 'number' && !Number.isInteger(value)) return false;
  if ('cs'.includes(letter)) return value >= 0 && value < 2 ** 16;
  if ('di'.includes(letter)) return value >= -(2 ** 63) && value < 2 ** 63;
  return value >= 0 && value < 2 ** 64;
}

function field(value: number | bigint | string, conversion: Conversion): string {
  if (typeof value === 'string') return printfText(value, conversion);
  const { letter } = conversion;
  const isFloat = 'feEgG'.includes(letter);
  if (isFloat || !suits(value, letter)) {
    // MATLAB falls back on %e where the conversion doesn't suit the value.
    const style = isFloat ? conversion : { ...conversion, letter: 'e' };
    return printfFloat(Number(value), style, 'NaN', 'Inf');
  }
  if ('cs'.includes(letter)) return printfText(String.fromCharCode(Number(value)), conversion);
  return printfInteger(BigInt(value), conversion);
}

/**
 * The text that MATLAB's `sprintf` makes. Arrays are taken by columns, and the format is used again
 * until they run out.
 */
export function sprintf(format: string, ...values: Printable[]): string {
  try {
    const output = new Output(readText(format, 'format'));
    const parts = parsePrintf(format, LETTERS).map((part) =>
      typeof part === 'string' ? unescaped(part) : part,
    );
    const data = new DataStream(values);
    const count = (): unknown => {
      if (data.isEmpty) throw formatError(format, 'has a * for which no value is left');
      return data.next(false);
    };
    const hasConversion = parts.some((part) => typeof part !== 'string');
    do {
      for (const part of parts) {
        if (typeof part === 'string') output.append(part);
        else if (data.isEmpty && values.length > 0) return output.text;
        else {
          const conversion = withStars(part, format, count);
          output.append(field(data.next(part.letter === 's'), conversion));
        }
      }
    } while (hasConversion && !data.isEmpty);
    return output.text;
  } catch (error) {
    throw raise(error, 'sprintf');
  }
}
