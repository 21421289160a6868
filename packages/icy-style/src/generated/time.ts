// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input } from '../types';

/**
 * Reads a time string as TDB seconds past J2000.
 * @param timstr - string, or n of them
 */
export function cspice_str2et(
  timstr: Input<string | readonly string[]>,
  et: Ref<number | number[]>,
): void {
  if (args.isVectorized(timstr, 0)) return str2etVectorized(timstr, et);
  try {
    const timstrArg = args.readString(timstr, 'timstr');
    args.checkRef(et, 'et');
    const result = core.parseTime(core.currentContext(), timstrArg);
    et.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_str2et');
  }
}

function str2etVectorized(
  timstr: Input<string | readonly string[]>,
  et: Ref<number | number[]>,
): void {
  let at = -1;
  try {
    args.checkRef(et, 'et');
    const timstrList = args.readList(timstr, 'timstr');
    const length = timstrList.length;
    const etList: number[] = [];
    for (at = 0; at < length; at++) {
      const timstrArg = args.readString(timstrList[at], 'timstr');
      const result = core.parseTime(core.currentContext(), timstrArg);
      etList.push(result);
    }
    et.value = etList;
  } catch (error) {
    throw args.raise(error, 'cspice_str2et', at);
  }
}
