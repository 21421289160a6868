import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { poolValues } from '../kernels/pool-values';
import { describeBody, requireBodyCode } from './body-names';

/** Whether the pool has the variable `BODY<code>_<item>`. SPICE: `bodfnd`. */
export function hasBodyConstant(context: Context, code: number, item: string): boolean {
  return poolValues(context, `BODY${code}_${item.trim()}`) !== undefined;
}

/**
 * The values of a constant such as `RADII` or `GM`, for a body given by name or by code.
 * SPICE: `bodvrd`, `bodvcd`.
 */
export function bodyConstant(context: Context, body: string | number, item: string): number[] {
  const code =
    typeof body === 'number'
      ? body
      : requireBodyCode(context, body, 'body', 'SPICE(NOTRANSLATION)');
  const name = `BODY${code}_${item.trim()}`;
  const values = poolValues(context, name);
  if (values instanceof Float64Array) return Array.from(values);
  if (values) {
    throw new SpiceError('SPICE(TYPEMISMATCH)', `${name} holds strings where numbers are needed.`);
  }
  throw new SpiceError(
    'SPICE(KERNELVARNOTFOUND)',
    `no loaded kernel gives ${name}, the ${item.trim()} of ${describeBody(context, code)}. ` +
      'Load a text PCK that has it.',
  );
}
