// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as args from '../arguments';

/**
 * Reads a time string as TDB seconds past J2000.
 * @param timstr - string, or n of them
 */
export function cspice_str2et(timstr: string): [et: number];
/** Reads a time string as TDB seconds past J2000. Vectorized over timstr. */
export function cspice_str2et(timstr: readonly string[]): [et: number[]];
export function cspice_str2et(timstr: unknown): unknown[] {
  if (args.isVectorized(timstr, 0)) return str2etVectorized(timstr);
  try {
    const timstrArg = args.readString(timstr, 'timstr');
    const result = core.parseTime(core.currentContext(), timstrArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_str2et');
  }
}

function str2etVectorized(timstr: unknown): unknown[] {
  let at = -1;
  try {
    const timstrRows = args.readList(timstr, 'timstr');
    const length = timstrRows.length;
    const etRows = new Float64Array(length);
    for (at = 0; at < length; at++) {
      const timstrArg = args.readString(timstrRows[at], 'timstr');
      const result = core.parseTime(core.currentContext(), timstrArg);
      etRows[at] = result;
    }
    return [args.asRow(etRows, false)];
  } catch (error) {
    throw args.raise(error, 'cspice_str2et', at);
  }
}
